//! Which definitions are curves, and what an editor learns without arithmetic.

use curvesym_import::{Claim, DefinitionKind, Highlight, parse};
use curvesym_model::Reading;

use crate::gallery;

fn names(text: &str) -> Vec<String> {
    parse(text).curves().iter().map(|curve| curve.name.clone()).collect()
}

#[test]
fn curves_are_found_and_named() {
    let document = parse(
        "P = (1, 2)\ncurve2 = 5\n(t, t^2)\nx = s\ny = s^3\ny = x^2\nr = cos 2θ\nw(t) = t + i t^2\nb = bezier(P, (0, 0))",
    );
    let found: Vec<_> =
        document.curves().iter().map(|c| (c.name.as_str(), c.parameter.as_str(), c.reading)).collect();
    assert_eq!(
        found,
        [
            ("curve1", "t", Reading::Tuple),
            ("curve3", "s", Reading::Tuple),
            ("curve4", "x", Reading::Graph),
            ("curve5", "θ", Reading::Polar),
            ("w", "t", Reading::Complex),
            ("b", "t", Reading::Bezier),
        ]
    );
    let kinds: Vec<_> = document.definitions().iter().take(3).map(|definition| definition.kind).collect();
    assert_eq!(kinds, [DefinitionKind::Point, DefinitionKind::Constant, DefinitionKind::Curve(1)]);
}

#[test]
fn what_another_definition_uses_is_no_curve_unless_it_is_a_tuple() {
    assert_eq!(names("x(t) = t; y(t) = t^2; c(t) = (y(t), x(t))"), ["c"]);
    assert_eq!(names("r = 2 + cos t; c = (r, t)"), ["c"]);
    assert_eq!(names("r = 2 + cos t; c = (r, t"), ["c"]);
    assert_eq!(names("r = 2; c = (t, t^2)"), ["c"]);
    assert_eq!(names("gamma = (t, t^2); \\beta_{1} = (t, t^3)"), ["gamma", "β_1"]);
    assert_eq!(names("r = 2"), ["curve1"]);
    assert_eq!(names("a(t) = (t, t^2); b(t) = 2a(t)"), ["a", "b"]);
    assert_eq!(names("r(t) = (t, t^2); r(t) = (t, t^3)"), ["r", "curve1"]);
}

#[test]
fn expectations_name_their_curves() {
    let text = "expect b == a\na = (t, t^2)\nb = (t^2, t)\nr = cos 3θ\nexpect traced r: D_3 # petals";
    let document = parse(text);
    let [pair, group] = document.expectations() else { panic!("{:?}", document.diagnostics()) };
    assert!(matches!(&pair.claim, Claim::Congruent(b, a) if (b.curve, a.curve) == (1, 0)));
    assert!(
        matches!(&group.claim, Claim::Group { subject, traced: true, group, .. } if subject.curve == 2 && group.to_string() == "D3")
    );
    assert_eq!(&text[group.span.clone()], "expect traced r: D_3");
}

#[test]
fn a_fingerprint_follows_the_translation() {
    let fingerprint = |text: &str| parse(text).curves().last().unwrap().fingerprint;
    let text = "n = 7 // 2  # petals\nr = np.cos(n*t)";
    assert_eq!(fingerprint(text), fingerprint(&text.replace("petals", "leaves")));
    assert_ne!(fingerprint(text), fingerprint(&text.replace('7', "9")));
}

#[test]
fn references_and_highlights_reach_into_words() {
    let text = "a = 2 # size\nc(t) = [3at, cos t]\nexpect c: C1";
    let document = parse(text);
    let references: Vec<_> =
        document.references().iter().map(|used| (used.span.start, used.definition)).collect();
    assert_eq!(references, [(text.find("at").unwrap(), 0), (text.find("c:").unwrap(), 1)]);
    let highlights = document.highlights();
    let of = |wanted| {
        let spans = highlights.iter().filter(|(_, highlight)| *highlight == wanted);
        spans.map(|(span, _)| &text[span.clone()]).collect::<Vec<_>>().join(" ")
    };
    use Highlight::*;
    let kinds = [Constant, Curve, Parameter, Builtin, Comment, Keyword, Group];
    assert_eq!(kinds.map(of), ["a a", "c c", "t t t", "cos", "# size", "expect", "C1"]);
}

#[test]
fn the_gallery_is_plain() {
    for text in gallery() {
        let document = parse(&text);
        assert_eq!((document.diagnostics(), document.not_plain()), (&[][..], None));
        assert!((1..=document.expectations().len()).contains(&document.curves().len()));
    }
}
