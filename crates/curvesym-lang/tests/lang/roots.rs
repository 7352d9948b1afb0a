//! Roots of the parameter: the rational curve is the formula, over exactly the part where that is real.

use curvesym_algebra::{Number, Rational};

use crate::{analyze, arc, codes, curve};

/// The points of a plane arc, at many values inside it.
fn points(text: &str) -> Vec<[f64; 2]> {
    let found = curve(text);
    let ends =
        found.arc.map_or([None, None], |arc| [arc.start, arc.end]).map(|end| Some(end?.to_f64().atan()));
    let quarter = std::f64::consts::FRAC_PI_2;
    let (low, high) = (ends[0].unwrap_or(-quarter), ends[1].unwrap_or(quarter));
    let point = |share: f64| {
        let s = Number::from(Rational::try_from((low + share * (high - low)).tan()).unwrap());
        let point = found.map.evaluate(Some(&s)).unwrap();
        [point[0].to_f64(), point[1].to_f64()]
    };
    [1e-7, 0.1, 0.3, 0.45, 0.7, 0.9, 1.0 - 1e-7].map(point).into()
}

#[test]
fn a_graph_with_roots_has_its_values_and_its_domain() {
    const FAR: f64 = 1e3;
    type Case = (&'static str, fn(f64) -> f64, [f64; 2]);
    let cases: [Case; 19] = [
        ("sqrt(x))", f64::sqrt, [0.0, FAR]),
        ("sqrt(3 - 2x))", |x| (3.0 - 2.0 * x).sqrt(), [-FAR, 1.5]),
        ("x^(2/3))", |x| x.cbrt().powi(2), [-FAR, FAR]),
        ("cbrt(1 - x)), x in [-7, 2]", |x| (1.0 - x).cbrt(), [-7.0, 2.0]),
        ("x^(1/2) + x^(1/3))", |x| x.sqrt() + x.cbrt(), [0.0, FAR]),
        ("x^(-3/2)), x in [-1, 4]", |x| x.powf(-1.5), [0.0, 4.0]),
        ("sqrt(1 - x^2))", |x| (1.0 - x * x).sqrt(), [-1.0, 1.0]),
        ("x sqrt(3 + 2x - x^2)), x in [0, 9]", |x| x * (3.0 + 2.0 * x - x * x).sqrt(), [0.0, 3.0]),
        ("sqrt(4x^2 + 1))", |x| (4.0 * x * x + 1.0).sqrt(), [-FAR, FAR]),
        ("1/sqrt(x^2 + 2)), x in [-1, 1/2]", |x| 1.0 / (x * x + 2.0).sqrt(), [-1.0, 0.5]),
        ("sqrt(x^2 - 1)), x in [0, 3]", |x| (x * x - 1.0).sqrt(), [1.0, 3.0]),
        ("sqrt(x^2 - 1)), x in [-inf, 0]", |x| (x * x - 1.0).sqrt(), [-FAR, -1.0]),
        ("sqrt(x) + sqrt(1 - x))", |x| x.sqrt() + (1.0 - x).sqrt(), [0.0, 1.0]),
        ("sqrt(x^3/(2 - x))), x in [0, 1]", |x| (x.powi(3) / (2.0 - x)).sqrt(), [0.0, 1.0]),
        ("sqrt(1 + sqrt(x)))", |x| (1.0 + x.sqrt()).sqrt(), [0.0, FAR]),
        ("sqrt(x^4 + 2x^2 + 1))", |x| x * x + 1.0, [-FAR, FAR]),
        ("abs(x^3)), x in [-2, 0]", |x| x.powi(3).abs(), [-2.0, 0.0]),
        ("(x^2)^(1/4)), x in [-4, 0]", |x| x.abs().sqrt(), [-4.0, 0.0]),
        ("sqrt(2) sqrt(3x) + sqrt(5))", |x| (6.0 * x).sqrt() + 5_f64.sqrt(), [0.0, FAR]),
    ];
    for (formula, function, domain) in cases {
        let points = points(&format!("(x, {formula}"));
        for [x, y] in &points[1..points.len() - 1] {
            assert!((function(*x) - y).abs() < 1e-9 * (1.0 + y.abs()), "{formula}: {x}, {y}");
        }
        let mut ends = [points[0][0], points[points.len() - 1][0]].map(|x| x.clamp(-FAR, FAR));
        ends.sort_by(f64::total_cmp);
        assert!(
            ends.iter().zip(domain).all(|(found, end)| (found - end).abs() < 1e-4),
            "{formula}: {ends:?}"
        );
    }
}

#[test]
fn the_root_of_a_square_keeps_its_sign() {
    assert_eq!(curve("(cos t, sqrt((sin t - 2)^2))"), curve("(cos t, 2 - sin t)"));
    assert_eq!(curve("(sinh t, sqrt(1 + sinh^2 t))"), curve("(sinh t, cosh t)"));
    let below = ", t in [pi, 3pi/2]";
    assert_eq!(
        curve(&format!("(cos t, sqrt(1 - cos^2 t)){below}")),
        curve(&format!("(cos t, -sin t){below}"))
    );
    assert_eq!(arc("(t, t^2/sqrt((1 - t^2)^2 + 4t^2))"), "whole");
}

#[test]
fn a_root_that_is_no_single_rational_arc_is_refused() {
    for text in [
        "sqrt(t^2)",
        "abs(t)",
        "sqrt(t^3 + 1)",
        "cbrt(t^2 + 1)",
        "cos(sqrt(t))",
        "sqrt(t^2 - t^4)",
        "sqrt(t + i)",
        "sqrt(t^2 - 1) sqrt(t^2)",
    ] {
        assert_eq!(codes(&format!("(t, {text})")), ["not-rational"], "{text}");
    }
    assert_eq!(codes("(cos t, sqrt(sin^2 t)), t in [pi/2, 3pi/2]"), ["not-rational"]);
    for text in ["(t, sqrt(-1 - t^2))", "(t, sqrt(t) + sqrt(-t))", "(t, sqrt(t)), t in [-2, -1]"] {
        assert_eq!(codes(text), ["not-a-curve"], "{text}");
    }
}

#[test]
fn two_separate_arcs_leave_the_whole_curve_and_a_warning() {
    assert_eq!(codes("(x, sqrt(x^2 - 1))"), ["inexact-arc"]);
    assert_eq!(analyze("(x, sqrt(x^2 - 1))").0[0].map, curve("(t + 1/t, t - 1/t)/2").map);
}
