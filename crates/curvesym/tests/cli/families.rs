//! Free constants on the command line.

use serde_json::json;

use crate::schemas::assert_valid;
use crate::support::{Folder, Run};

const FAMILY: &str = "c(t) = (2cos t + cos 2t, a sin t - sin 2t)\nexpect c: D1\nexpect c at a = 2: D3\n";

fn analyze(text: &str) -> Run {
    Folder::with(&[]).call(&["analyze", "-e", text])
}

#[test]
fn symmetries_are_given_in_terms_of_the_constants() {
    analyze("(t, a t^2 + b t + c)").exits(0).says("D1 for general a, b, c").says("reflection in x = −b/(2a)");
    analyze("polar(2 + cos(5θ + φ))").exits(0).says("reflection in y = tan(−φ/5) x");
    analyze("(a cos t + b sin t, c sin t)")
        .exits(0)
        .says("Let angle = atan(2b c/(a² + b² − c²))/2.")
        .says("y = tan(angle) x");
    analyze("(a cos t + b sin t, c cos t + d sin t, f cos t + g sin t)")
        .exits(0)
        .says("(x, y, z) ↦ (−x, −y, −z)");
    analyze("polar(p/(1 + ε cos(θ - φ)))").exits(0).says("D1 at ε = ±1").says("φ only turns the curve");
    analyze("(x - h)^2 + (y - k)^2 = R^2").exits(0).says("Its centre is (h, k).");
    analyze("(a cos t, b sin t)").exits(0).says("a circle at a = ±b").says("At b = 0: D2 · a segment");
    analyze("(a cos t, b sin t), t in [0, pi]").exits(0).says("D1 (part of D2) for general a, b");
}

#[test]
fn the_general_answer_comes_before_the_special_values() {
    let folder = Folder::with(&[("c.curve", FAMILY)]);
    let (general, all) =
        (folder.run("analyze c.curve --general").exits(0), folder.run("analyze c.curve").exits(0));
    assert!(general.out.starts_with("c: D1 for general a\n") && !general.out.contains("D3"));
    assert!(all.out.strip_prefix(&general.out).unwrap().starts_with("\nc: D1 for general a; D3 at a = 2\n"));
    let report = folder.run("analyze c.curve --format json").exits(0).json();
    assert_valid("analyze", &report);
    let curve = &report["curves"][0];
    assert_eq!((&curve["constants"], &curve["special_proved"]), (&json!(["a"]), &json!(true)));
    assert_eq!((&curve["special"][0]["value"], &curve["special"][0]["group"]), (&json!("2"), &json!("D3")));
    folder.run("explain c.curve").exits(0).says("the general group is no larger").says("At a = 2: D3");
}

#[test]
fn numbers_that_are_not_known_to_be_independent_get_no_more_than_the_general_group() {
    analyze("(pi cos t, sin t)").exits(0).says("D2 · 2 mirrors").says("the answer is exact");
    analyze("(pi cos t, e sin t)").exits(0).says("D2 for general").says("it is not proved");
    analyze("(cos 2t, cos(3t + 0.56099), cos(7t + 2.58059))").exits(0).says("C2 for general tan(");
    analyze("(cos(3t + 1.5708), sin 2t)")
        .exits(0)
        .says("with pi/2 for 1.5708, `curve1` would have the group D2, not D1");
}

#[test]
fn what_cannot_stay_free_asks_for_a_value() {
    let cases = [
        ("polar(cos(k θ))", "k=3", "D3"),
        ("(t, t^n)", "n=3", "C2"),
        ("(a cos t, a sin t), t in [0, pi]", "a=1", "D1"),
    ];
    for (text, value, group) in cases {
        analyze(text).exits(1).says("undefined-name").says(&format!("--set {}=2", &value[..1]));
        Folder::with(&[])
            .call(&["analyze", "-e", text, "--set", value])
            .exits(0)
            .says(&format!("curve1: {group}"));
    }
}

#[test]
fn a_real_branch_is_sought_far_out_and_formulas_cannot_grow_without_end() {
    analyze("x^2 + y^2 = a - 5000").exits(0).says("a circle for general a");
    analyze("x^2 + y^2 + a^2 = 0").exits(1).says("no real branch");
    let huge = "(t, (a + b + c + d + f + g + h + k)^5 t^3 + (a - b + c - d + f - g + h - k)^5 t^2)";
    analyze(huge).exits(1).says("error[limit]").says("give some of them values");
}

#[test]
fn set_gives_values_and_every_output_names_them() {
    let folder =
        Folder::with(&[("c.curve", FAMILY), ("pair.curve", "p = (a cos t, sin t)\nq = (2cos t, α sin t)\n")]);
    folder.run("analyze c.curve --set a=2").exits(0).says("c: D3").says("With a = 2.");
    folder.run("analyze c.curve --set a=1 --set a=rootof((1,0,-4),2)").exits(0).says("c: D3");
    folder.run("analyze c.curve --set b=2").exits(2).says("no curve has the free constant `b`");
    folder.run("analyze c.curve --set a").exits(2).says("like a=2");
    folder.run("analyze c.curve --set a=t").exits(1).says("is no value for `a`");
    folder.run("plot c.curve -o -").exits(0).says("Drawn at a = 3.");
    folder.run("plot c.curve -o - --set a=1/2").exits(0).says("With a = 1/2.");
    folder.run("certify c.curve --set a=2").exits(2).says("-o");
    assert_eq!(
        folder.run("certify c.curve --set a=2 -o -").exits(0).json()["certificates"][0]["group"],
        "D3"
    );
    folder.run("compare pair.curve").exits(1).says("--set a=2");
    folder.run("compare pair.curve --set a=3,alpha=6").exits(0).says("similar");
    folder.run("classify pair.curve").exits(1).says("--set α=2");
    folder.run("classify pair.curve --set a=3,α=6").exits(0).says("2 curves in 1 class");
}

#[test]
fn a_family_is_certified_checked_and_reviewed() {
    let folder = Folder::repository(&[("c.curve", FAMILY)]);
    folder.run("certify c.curve").exits(0);
    folder.run("verify c.cert.json").exits(0).says("for general values").says("at a1 = 2 the group is D3");
    folder.run("check").exits(0);
    folder.run("report -o -").exits(0).says("D3 at a = 2");
    folder.edit("c.curve", "a sin t", "a sin t + cos 3t");
    folder.run("check").exits(1).says("stale").says("false-expectation");
    folder.run("diff HEAD").exits(0).says("D1 for general a → C1 for general a");
}
