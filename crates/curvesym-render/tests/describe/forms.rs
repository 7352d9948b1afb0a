//! What people read.

use curvesym_model::{Group, GroupName, Infinite};
use curvesym_render::describe::{comparison_json, comparison_text, group_words, hint, latex_table};
use curvesym_render::json::pretty;
use insta::assert_snapshot;

use crate::{Solved, compare, solve, solve_all};

const PAPER: &str = include_str!("../../../../docs/examples/paper.curve");

const SAMPLES: &str = "
deltoid(t) = (2cos t + cos 2t, 2sin t - sin 2t)
trefoil(t) = ((2 + cos 3t) cos 2t, (2 + cos 3t) sin 2t, sin 3t)
cycle(t) = (t, 1/(1 - t), (t - 1)/t)
pringle(t) = (cos t, sin t, sin 2t)
tilted(t) = (cos t, sin t, cos t)
cubic(t) = (t^2, t - t^3/3)
plain(t) = (t^3 + t^2, t^4 + t)
chebyshev(t) = (cos 2t, cos 3t)
branch(t) = (2e^t, e^(-t))
quarter(t) = (1 + sqrt(2) cos t, sqrt(2) sin t), t in [0, pi/2]
ray(t) = (t^2, 1, t^2)
";

fn uncoloured(text: &str) -> String {
    let after_code = |piece: &str| piece.split_once('m').unwrap().1.to_string();
    let mut pieces = text.split('\x1b');
    pieces.next().unwrap().to_string() + &pieces.map(after_code).collect::<String>()
}

fn each(source: &str, form: fn(&Solved) -> String) -> String {
    uncoloured(&solve_all(source).iter().map(form).collect::<Vec<_>>().join("\n"))
}

#[test]
fn text() {
    assert_snapshot!(each(SAMPLES, |solved| solved.describe().text()));
}

#[test]
fn numbers_without_a_short_form_are_decimals_with_notes() {
    let source = "wheel(t) = (1 + 6cos t + cos 6t, 6sin t - sin 6t + 1)\nfar(t) = (t + 10^50/3, t^2)";
    assert_snapshot!(each(source, |solved| solved.describe().text()));
}

#[test]
fn markdown() {
    let source = "three_leaves(θ) = polar(cos 3θ)\narch = bezier((0, 0), (1, 2), (2, 0))";
    assert_snapshot!(each(source, |solved| solved.describe().markdown()));
}

#[test]
fn json() {
    assert_snapshot!(each(
        "cubic(t) = (sqrt(2) + t^2, t^2 + t^6, 1)\narch(t) = (sin t, cos t), t in [0, pi/2]",
        |solved| { pretty(&solved.json()) }
    ));
}

#[test]
fn latex() {
    let mut all = solve_all(&format!("{SAMPLES}rose(θ) = polar(cos 7θ)"));
    all[0].curve.name = r"[a_1] & 50% \input{x} $é^γ~ 花".into();
    assert_snapshot!(latex_table(
        &all.iter().map(|solved| (solved.describe(), solved.plain.clone())).collect::<Vec<_>>()
    ));
}

#[test]
fn the_working_agrees_with_the_paper() {
    let worked = &PAPER[..PAPER.find("# The table of plane curves").unwrap()];
    let text = each(worked, |solved| solved.describe().explanation());
    assert!(text.contains("(b² − 6b + 6)") && text.contains("φ(t) = −t − 2\n"), "{text}");
    // The prime is the engine's free choice.
    let (before, after) = ("modulo the prime ", ',');
    let pieces =
        text.split(before).skip(1).map(|rest| format!("{before}{}", rest.split(after).next().unwrap()));
    assert_snapshot!(pieces.fold(text.clone(), |text, prime| text.replace(&prime, "modulo the prime p")));
}

#[test]
fn the_working_counts_each_moebius_map_of_a_flat_curve_once() {
    let text = uncoloured(&solve("c(t) = (t, t^2, 0)").describe().explanation());
    let polynomial = text.lines().find(|line| line.contains("P(b) = ")).unwrap();
    assert_eq!(polynomial.matches("(b ").count(), 2, "{text}");
    assert!(text.contains("found degree 2") && text.contains("the order is 4"), "{text}");
}

#[test]
fn names_stay_text() {
    let mut solved = solve("c(t) = (t, t^2)");
    solved.curve.name = "a|*b*\n<i>\x1b[2J".into();
    let description = solved.describe();
    assert!(uncoloured(&description.text()).starts_with(r"a|*b*\n<i>\u{1b}[2J: D1"));
    assert!(description.markdown().starts_with(r"**a\|\*b\*\\n\<i\>"));
}

#[test]
fn groups_in_words() {
    let plane = ["C1", "C2", "C12", "D1", "D3", "infinite"].map(|group| (group, 2));
    let space = "Cs Ci C3 C2v C2h C3h S4 S6 D2 D3 D2d D3d D2h D3h D4h".split(' ').map(|group| (group, 3));
    let line = |(name, dimension): (&str, usize)| {
        let group =
            name.parse::<GroupName>().unwrap().finite(dimension).unwrap_or(Group::Infinite(Infinite::Line));
        format!("{dimension} {name}: {}\n", group_words(group))
    };
    assert_snapshot!(plane.into_iter().chain(space).map(line).collect::<String>());
}

#[test]
fn a_part_of_a_line_is_named_whichever_way_its_parameter_runs() {
    for (source, noun) in [
        ("c(t) = (t, 0), t in [1, 2]", "a segment"),
        ("c(t) = (1/t, 0), t in [1, 2]", "a segment"),
        ("c(t) = (1/t, 0), t in [-1, 2]", "two rays"),
        ("c(t) = (1/t, 0), t in [0, 2]", "a ray"),
        ("c(t) = (1/(1 + e^t), 0)", "a segment"),
        ("c(t) = (1/(1 - e^t), 0)", "two rays"),
        ("c(t) = (1/(1 + t^2), 0)", "a segment"),
        ("c(t) = (1/(1 - t^2), 0)", "two rays"),
        ("c(t) = (-t^2, 0)", "a ray"),
        ("c(t) = (t + 1/t, 0)", "two rays"),
        ("c(t) = (1/(2 + tan(t/2)), 0), t in [pi/2, pi]", "a segment"),
        ("c(t) = (1/tan(t/2), 0), t in [-pi, -pi/2]", "a segment"),
        ("c(t) = (1/tan(t/2), 0), t in [pi/2, 3pi/2]", "a segment"),
        ("c(t) = (tan(t/2), 0), t in [pi/2, 3pi/2]", "two rays"),
    ] {
        let hint = hint(&solve(source).analysis);
        assert!(hint.contains(&format!("· {noun},")), "{source}: {hint}");
    }
}

#[test]
fn comparisons() {
    let trefoil = |sign: &str| format!("c(t) = ((2 + cos 3t) cos 2t, (2 + cos 3t) sin 2t, {sign}sin 3t)");
    let pairs = [
        compare(&trefoil(""), &trefoil("-")),
        compare("c(t) = (t, t^2, t^3)", "c(t) = (2t, 2t^2, 2t^3 + 1)"),
        compare("c(t) = (t, t^4)", "c(t) = (t, 2t^4)"),
        compare("c(t) = (t, t^3)", "c(t) = (t - t^3, t + t^3)"),
        compare("c(t) = (cos t, sin t)", "c(t) = (3cos t, 0, 3sin t)"),
        compare("c(t) = (t, t^3)", "c(t) = (t^2, t^3)"),
        compare("c(t) = (t, t^3)", "c(t) = (t, t^2)"),
        compare("c(t) = (t, t^2), t in [0, 1]", "c(t) = (t, t^2), t in [0, 2]"),
    ];
    assert_snapshot!(uncoloured(&pairs.each_ref().map(comparison_text).join("\n")));
    assert_snapshot!("comparison_json", pretty(&comparison_json(&pairs[2])));
}
