//! Equations: the polynomial is that of exactly the points that were meant.

use curvesym_lang::{Inputs, parse};
use curvesym_model::{Figure, Implicit};

use crate::{analyze, codes};

#[track_caller]
fn equation(text: &str) -> Implicit {
    let document = parse(text);
    assert_eq!(document.diagnostics(), [], "{text}");
    match document.evaluate(&document.curves()[0], &Inputs::default()).map(|found| found.figure) {
        Ok(Figure::Implicit(curve)) => curve,
        other => panic!("{text}: {other:?}"),
    }
}

#[test]
fn quotients_are_put_in_lowest_terms_and_factors_count_once() {
    for (text, plain) in [
        ("y^2 = x^3/(2 - x)", "2y^2 - x y^2 = x^3"),
        ("1/x + 1/y = 1", "x + y = xy"),
        ("(x^2 - y^2)/(x - y) = 1", "x + y = 1"),
        ("(x^3 - x y)/(x^2 + x) = 1", "x^2 - y = x + 1"),
        ("(x - y)^3 x^2 = 0", "x^2 = xy"),
        ("sqrt(2) x^2 + sqrt(8) y = sqrt(18)", "x^2 + 2y = 3"),
        ("x^2 = rootof((1, 0, -2), 2) y", "x^2 = sqrt(2) y"),
        ("re((x + i y)^3) = 1", "x^3 - 3x y^2 = 1"),
    ] {
        assert_eq!(equation(text), equation(plain), "{text}");
    }
}

#[test]
fn a_polar_equation_holds_for_either_sign_of_the_radius() {
    for (polar, cartesian) in [
        ("r^2 = cos 2θ", "(x^2 + y^2)^2 = x^2 - y^2"),
        ("r^2 = sin θ", "(x^2 + y^2)^3 = y^2"),
        ("r^2 = 4", "x^2 + y^2 = 4"),
        ("r cos θ = 2", "x + 0y = 2"),
        ("r sin(θ + pi/4) = 1", "x + y = sqrt(2)"),
        ("r(2 + cos θ) = 3", "4(x^2 + y^2) = (3 - x)^2"),
        ("r - 1 = cos θ", "(x^2 + y^2 - x)^2 = x^2 + y^2"),
        ("r^2 = tan θ", "x(x^2 + y^2) = y"),
        ("r^2 = cos(θ/2)", "(x^2 + y^2)(2(x^2 + y^2)^2 - 1)^2 = x^2"),
        ("2r = 2cos(θ/3)", "4(x^2 + y^2)^2 - 3(x^2 + y^2) = x"),
        // The sum has cos θ above and below.
        ("r^2 = tan θ + 1/sin 2θ", "2x y (x^2 + y^2) = x^2 + 3y^2"),
        // The divisor is zero on the same circle, but for the other sign of r.
        ("(r - 1)(r - cos θ)/(r + 1) = 0", "(x^2 + y^2 - 1)(x^2 + y^2 - x) = 0"),
        // The origin is a solution, off the line.
        ("r^2 sin θ = r", "(y - 1)(x^2 + y^2) = 0"),
    ] {
        assert_eq!(equation(polar), equation(cartesian), "{polar}");
    }
}

#[test]
fn what_is_no_algebraic_curve_is_refused() {
    for (text, code, words) in [
        ("(x + y)^2 = x^2 + 2x y + y^2", "not-a-curve", "everywhere"),
        ("x + y = y + x + 1", "not-a-curve", "no point"),
        ("1/(x + y) = 0", "not-a-curve", "no point"),
        ("x^2 = y^3, x in [0, 1]", "not-a-curve", "no interval"),
        ("x + i y = 1", "not-a-curve", "not real"),
        ("x^2 + y^2 + z^2 = 1", "not-a-curve", "surface"),
        ("abs(x) + abs(y) = 1", "not-rational", "`abs`"),
        ("x^(2/3) + y^(2/3) = 1", "not-rational", "root"),
        ("x^2 = sin y", "not-rational", "polynomials"),
        ("r^2 = θ", "not-rational", "polynomials"),
        ("r^2 = cos(sqrt(2) θ)", "not-rational", "polynomials"),
        ("r^2 = e^θ", "not-rational", "polynomials"),
    ] {
        assert_eq!(codes(text), [code], "{text}");
        assert!(analyze(text).1[0].message.contains(words), "{text}");
    }
}

#[test]
fn the_degree_may_reach_its_limit_and_no_more() {
    for text in ["(x + y + 1)^128 = x", "x^64 y^64 = 1", "r^2 = cos 126θ"] {
        assert_eq!(equation(text).equation().degree(), Implicit::MAX_DEGREE, "{text}");
    }
    for text in [
        "(x + y + 1)^129 = x",
        "(x + y + 1)^100000 = x",
        "x^65 y^64 = 1",
        "x^(10^15) + y = 1",
        "(x^2 + y^2)^65 = x",
        "r^2 = cos 128θ",
        "r^2 = cos(θ/1000)",
    ] {
        assert!(analyze(text).1[0].message.contains("limit of 128 for an equation"), "{text}");
    }
}
