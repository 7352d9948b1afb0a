//! Which definitions are curves, and what an editor learns without arithmetic.

use curvesym_lang::{Claim, DefinitionKind, Inputs, Symmetry, parse};
use curvesym_model::{Reading, Stated};

use crate::{analyze, curve, gallery, parametric};

fn names(text: &str) -> Vec<String> {
    parse(text).curves().iter().map(|curve| curve.name.clone()).collect()
}

#[test]
fn curves_are_found_and_named() {
    let document = parse(
        "P = (1, 2)\ncurve2 = 5\nc(s) = (s, s^2)\n(t, t^2)\npolar(cos 2θ)\nw(t) = t + i t^2\nb = bezier(P, (0, 0))\n\
         xy = 1\neight = implicit(r^2 = cos 2θ)\nu = union(b, path(\"M0 0 1 1\"))",
    );
    let found: Vec<_> =
        document.curves().iter().map(|c| (c.name.as_str(), c.parameter.as_str(), c.reading)).collect();
    assert_eq!(document.diagnostics(), []);
    assert_eq!(
        found,
        [
            ("c", "s", Reading::Tuple),
            ("curve1", "t", Reading::Tuple),
            ("curve3", "θ", Reading::Polar),
            ("w", "t", Reading::Complex),
            ("b", "t", Reading::Bezier),
            ("curve4", "x", Reading::Equation),
            ("eight", "θ", Reading::PolarEquation),
            ("u", "t", Reading::Drawing),
        ]
    );
    let kinds: Vec<_> = document.definitions().iter().take(3).map(|definition| definition.kind).collect();
    assert_eq!(kinds, [DefinitionKind::Point, DefinitionKind::Constant, DefinitionKind::Curve(0)]);
}

#[test]
fn what_another_definition_uses_is_no_curve_unless_it_is_a_tuple() {
    assert_eq!(names("x(t) = t\ny(t) = t^2\nc(t) = (y(t), x(t))"), ["c"]);
    assert_eq!(names("r = 2 + cos t\nc = (r, t"), ["c"]);
    assert_eq!(names("w = cis(t)\nc = w^2"), ["c"]);
    assert_eq!(names("a(t) = (t, t^2)\nb(t) = 2a(t)"), ["a", "b"]);
}

#[test]
fn undefined_letters_are_free_constants() {
    for (text, constants) in [
        ("(x, ax^2 + bx + c)", "a b c"),
        ("b = 1\n(x, ax^2 + bx + c)", "a c"),
        ("x^3 + y^3 = 3axy + aby", "a b"),
        ("x^2 + y^2 = r^2", "r"),
        ("r^2 = a^2 cos 2θ", "a"),
        ("polar(2a(1 + cos θ) + omega_1)", "a ω_1"),
        ("(cos t, sin t), t in [0, phi]", "φ"),
        ("P = (h, 0)\nbezier(P, (0, 1), (1, 1))", "h"),
    ] {
        let document = parse(text);
        assert_eq!(document.diagnostics(), [], "{text}");
        assert_eq!(document.curves()[0].constants.join(" "), constants, "{text}");
    }
}

#[test]
fn a_free_constant_can_be_set() {
    let document = parse("c = polar(a + cos kθ)\nexpect c at a = sqrt(2), k = 6/2: D3");
    let at = |values| document.evaluate(&document.curves()[0], &Inputs::with_values(values));
    let found = at(document.expectations()[0].at.clone()).unwrap();
    assert_eq!(parametric(found.figure), Some(curve("polar(sqrt(2) + cos 3θ)")));
    for value in ["t", "i", "(1, 2)", "1\nb = 2", "", "1/0"] {
        let error = at(vec![("a".into(), value.into()), ("k".into(), "1".into())]).unwrap_err();
        assert_eq!(&document.source()[error.span], "a", "{value}");
    }
}

#[test]
fn expectations_name_their_curves() {
    let text =
        "expect b == a\na = (t, t^2)\nb = (t^2, t)\nexpect traced b: D_3 # no\nexpect a has D1 within 0.5%";
    let document = parse(text);
    let [pair, group, has] = document.expectations() else { panic!("{:?}", document.diagnostics()) };
    assert!(matches!(&pair.claim, Claim::Congruent(b, a) if (b.curve, a.curve) == (1, 0)));
    assert!(
        matches!(&group.claim, Claim::Group { subject, traced: true, group, .. } if subject.curve == 1 && group.to_string() == "D3")
    );
    assert_eq!(&text[group.span.clone()], "expect traced b: D_3");
    assert!(matches!(&has.claim, Claim::Has { symmetry: Symmetry::Group(_), .. }));
    assert!(
        has.within.as_ref().is_some_and(|within| within.is_percentage && within.value.to_string() == "1/2")
    );
}

#[test]
fn a_stated_symmetry_is_worked_out() {
    let stated = |text: &str| {
        let document = parse(&format!("P = (1, 2)\nc = (t, a t^2)\nexpect c {text}"));
        document
            .symmetry(&document.expectations()[0])
            .map(Option::unwrap)
            .map_err(|error| error.code.as_str())
    };
    let numbers = |values: &[i64]| values.iter().map(|&value| value.into()).collect::<Vec<_>>();
    let mirror = Stated::Mirror { normal: numbers(&[-2, 1, 0]), offset: 3.into() };
    assert_eq!(stated("at a = 2 has mirror y = ax + 3 within 0.1"), Ok(mirror));
    let turn = |point, axis| Stated::Turn { turn: "1/3".parse().unwrap(), point, axis };
    assert_eq!(stated("has turn 1/3 about P"), Ok(turn(numbers(&[1, 2]), None)));
    assert_eq!(
        stated("has turn 1/3 about axis (0, 0, 1) through (1, 2, 3)"),
        Ok(turn(numbers(&[1, 2, 3]), Some(numbers(&[0, 0, 1]))))
    );
    for text in [
        "mirror xy = 1",
        "mirror x = pi",
        "mirror 1 = 1",
        "turn sqrt(2) about P",
        "turn 1/2 about (0, 0, 0)",
        "turn 1/2 about axis (0, 0, 0) through (0, 0, 0)",
    ] {
        assert_eq!(stated(&format!("has {text}")), Err("not-a-curve"), "{text}");
    }
    assert_eq!(stated("has mirror x = a"), Err("undefined-name"));
}

#[test]
fn a_fingerprint_covers_what_the_value_depends_on_and_nothing_else() {
    let fingerprint = |text: &str| parse(text).curves().last().unwrap().fingerprint;
    let text = "a = 2\nb = 1\nf(t) = a t\nc(t) = (f(t), t^2), t in [0, b]";
    assert_eq!(
        fingerprint(text),
        fingerprint(&format!("# moved\nd = (t, t^3)\n{}", text.replace(" = ", "=")))
    );
    for (old, new) in [
        ("a = 2", "a = 3"),
        ("b = 1", "b = 2"),
        ("[0,", "[-1,"),
        ("t^2", "t*2"),
        ("a t", "a/t"),
        ("a = 2", ""),
    ] {
        assert_ne!(fingerprint(text), fingerprint(&text.replace(old, new)), "{new}");
    }
}

#[test]
fn references_reach_into_words() {
    let text = "a = 2 # size\nc(t) = (3at, cos t)\nexpect c: C1";
    let document = parse(text);
    let references: Vec<_> =
        document.references().iter().map(|used| (used.span.start, used.definition)).collect();
    assert_eq!(references, [(text.find("at").unwrap(), 0), (text.find("c:").unwrap(), 1)]);
    let statements = document.dependencies(&document.curves()[0]).into_iter().map(|span| &text[span]);
    assert_eq!(Vec::from_iter(statements), ["a = 2", "c(t) = (3at, cos t)"]);
}

#[test]
fn definitions_have_exact_values() {
    for (formula, exact) in [
        ("0.125 + 1", "9/8"),
        ("cos(pi/5)", "1/4 + sqrt(5)/4"),
        ("2pi/6", "pi/3"),
        ("(1, sqrt(8))", "(1, 2*sqrt(2))"),
        ("(1 + i)^2", "2*i"),
        ("(t^2 - 1)/(t^2 + t)", "(t - 1)/t"),
        ("2cos^2 t + sin(t + pi)", "cos(2*t) - sin(t) + 1"),
    ] {
        let document = parse(&format!("a = {formula}"));
        assert_eq!(document.value(&document.definitions()[0]).unwrap().exact, exact);
    }
    let document = parse("P = (1/2, pi)\nb = 1/0\nf(u, v) = u v");
    let values: Vec<_> =
        document.definitions().iter().map(|d| document.value(d).map(|value| value.approx)).collect();
    assert_eq!(values, [Some(vec![0.5, std::f64::consts::PI]), None, None]);
}

#[test]
fn the_gallery_reads_without_a_diagnostic() {
    for text in gallery() {
        let (curves, diagnostics) = analyze(&text);
        assert_eq!(diagnostics, []);
        assert!(!curves.is_empty() && parse(&text).expectations().len() >= curves.len());
    }
}
