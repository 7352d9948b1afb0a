//! Simplification, substitutions and arcs.

use curvesym_lang::print;
use curvesym_model::Substitution;

use crate::{analyze, arc, codes, curve};

#[track_caller]
fn assert_same(text: &str, plain: &str) {
    assert_eq!(curve(text), curve(plain), "{text}");
}

fn substitution(text: &str) -> String {
    match curve(text).substitution {
        Substitution::None => "none".into(),
        Substitution::Tangent(frequency) => format!("tan {frequency}"),
        Substitution::Exponential(frequency) => format!("exp {frequency}"),
        Substitution::Root(formula) => formula,
    }
}

#[test]
fn the_substitutions_give_the_textbook_forms() {
    assert_eq!(print(&curve("(cos t, sin t)").map, "s"), "((-s^2 + 1)/(s^2 + 1), 2*s/(s^2 + 1))");
    assert_eq!(print(&curve("(cosh t, sinh t)").map, "s"), "((s^2 + 1)/(2*s), (s^2 - 1)/(2*s))");
    assert_eq!(print(&curve("(tan t, sec^2 t)").map, "s"), "(s, s^2 + 1)");
}

#[test]
fn the_frequency_is_the_greatest_that_works() {
    for (text, expected) in [
        ("(t, t^2)", "none"),
        ("(cos 4t, sin 6t)", "tan 2"),
        ("polar(cos 5θ)", "tan 2"),
        ("(cos(t/2), sin(-t/3))", "tan 1/6"),
        ("(cos(2pi t), sin(4pi t))", "tan 2*pi"),
        ("(cos(sqrt(2) t), sin(sqrt(8) t))", "tan sqrt(2)"),
        ("(cos((1 - sqrt(2)) t), sin((2 - sqrt(8)) t))", "tan -1 + sqrt(2)"),
        ("(e^(-2t), cosh 4t)", "exp 2"),
        ("(4^t, 8^t)", "exp ln(2)"),
        // A double gets these signs wrong.
        (
            "(e^((sqrt(10^40 + 1) - 10^20) t), 1), t in [0, inf]",
            "exp -100000000000000000000 + sqrt(10000000000000000000000000000000000000001)",
        ),
        ("(e^((pi - 3.1415926535897932) t), 1)", "exp pi - 7853981633974483/2500000000000000"),
        ("(e^((ln 2 - 1) t), 1)", "exp -ln(2) + 1"),
    ] {
        assert_eq!(substitution(text), expected, "{text}");
    }
}

#[test]
fn a_curve_is_judged_after_simplifying() {
    assert_same("(t + sin^2 t + cos^2 t, t^2 e^t e^(-t))", "(t + 1, t^2)");
    assert_same("((t cos t + cos t)/(t + 1), sin 2t + t - t)", "(cos t, sin 2t)");
    assert_same("((pi t + t)/(2pi + 2), t^3 (cos(0.3)^2 + sin(0.3)^2))", "(t/2, t^3)");
    assert_same("(exp(t + 1)/e, sqrt(e^t))", "(e^t, e^(t/2))");
    assert_same("(cos(t + 0.3) cos 0.3 + sin(t + 0.3) sin 0.3, sin 2t)", "(cos t, sin 2t)");
    assert_same("(cos(t + 4atan(1)/3), abs(-2) sin t)", "(cos(t + pi/3), 2sin t)");
    assert_same("(t, t^4 + (sqrt(3 + 2sqrt(2)) - sqrt(2) - 1) t)", "(t, t^4)");
    assert_same("(t, rootof((1, 0, -2), 2) t^2)", "(t, sqrt(2) t^2)");
    assert_same("(t, CRootOf(x^2 - 2, 1) t^2)", "(t, sqrt(2) t^2)");
    assert_same("(coordinate((1, t), 2), same(t^2 - 1, (t - 1)(t + 1)))", "(t, t^2 - 1)");
}

#[test]
fn powers_of_dependent_bases_are_one_exponential() {
    assert_eq!(curve("(6^t, 2^t 3^t + 1/6^t)").map, curve("(t, t + 1/t)").map);
    assert_eq!(curve("(12^t, 18^t/(3/2)^t + 16^t 9^t)").map, curve("(t, t + t^2)").map);
    assert_eq!(curve("((2/3)^t, 3^t/2^t)").map, curve("(1/t, t)").map);
    assert_eq!(curve("(sqrt(2)^t, 2^t)").map, curve("(t, t^2)").map);
    assert_eq!(arc("(6^t, 4^t 9^t), t in [1, 2]"), "6.000 to 36.000");
    assert_eq!(substitution("(6^t, 36^t)"), "exp ln(6)");
}

#[test]
fn an_argument_is_judged_after_cancelling() {
    assert_same("(cos((t^2 + t)/(t + 1)), sin((pi t^2 - pi)/(pi t - pi) - 1))", "(cos t, sin t)");
    assert_same("(exp((t^2 - 2)/(t - sqrt(2)) - sqrt(2)), e^(2t))", "(e^t, e^(2t))");
}

#[test]
fn a_factor_that_cancels_hides_no_frequency() {
    assert_same("((cos 2t + cos t cos 2t)/(1 + cos t), sin 4t + sin 2t)", "(cos 2t, sin 4t + sin 2t)");
    assert_same("((2sin 3t + sin t sin 3t)/(2 + sin t), cos 6t + cos 3t)", "(sin 3t, cos 6t + cos 3t)");
    assert_same("((e^(2t) + e^(3t))/(1 + e^t), e^(4t))", "(e^(2t), e^(4t))");
}

#[test]
fn complex_functions_and_tuples_have_arithmetic() {
    assert_same("w(t) = 1/(t + i)", "(t, -1)/(t^2 + 1)");
    assert_same("w = (t + i)^3 e^(i pi/2)", "(1 - 3t^2, t^3 - 3t)");
    assert_same("w = cis(t) + cis(-2t)/2\n(re(w), im(w))", "(cos t + cos(2t)/2, sin t - sin(2t)/2)");
    assert_same("((e^(it) + e^(-it))/2, sin 2t)", "(cos t, sin 2t)");
    assert_same("P = (1, 2)\nQ = (0, 1)\nc(t) = t P - t^2 Q/2", "(t, 2t - t^2/2)");
}

#[test]
fn a_helper_sees_the_parameter_of_its_user() {
    assert_same("u = t + 1\nf(t) = u^2\nc(s) = (s, f(2s))", "(t, (2t + 1)^2)");
    assert_same("rose(k) = cos(k t) (cos t, sin t)\nc = rose(2)", "polar(cos 2t)");
}

#[test]
fn intervals_become_arcs_of_the_rational_parameter() {
    for (text, expected) in [
        ("(t, t^2), t in [sqrt(2), -1]", "-1.000 to 1.414"),
        ("(t, t^2), t in [1, inf]", "1.000 to inf"),
        ("(t, t^2), t in [-inf, 1]", "inf to 1.000"),
        ("(t, t^2), t in [1, 2]", "1.000 to 2.000"),
        ("(t, t^2), t in [-inf, inf]", "whole"),
        ("(cos t, sin t), t in [pi/2, 3pi/2]", "1.000 to -1.000"),
        ("(cos t, sin t), t in [-pi, pi/3]", "inf to 0.577"),
        ("(cos(-t), sin(-t)), t in [0, pi/2]", "0.000 to 1.000"),
        ("(cos(2pi t), sin(2pi t)), t in [0, 0.25]", "0.000 to 1.000"),
        ("(cos t, sin t), t in [1, 1 + 2pi]", "whole"),
        ("(cos t, sin t), t in [0, 6.2832]", "whole"),
        ("(cos t, sin t), t in [0, inf]", "whole"),
        ("polar(cos 3θ), θ in [0, pi]", "whole"),
        ("(cosh t, sinh t)", "0.000 to inf"),
        ("(cosh t, sinh t), t in [-ln 2, ln 3]", "0.500 to 3.000"),
        ("(e^(-t), e^(-2t)), t in [-inf, 0]", "0.000 to 1.000"),
        ("c = bezier((0, 0), (1, 2), (3, 0)), t in [0, 1/2]", "0.000 to 0.500"),
        ("P = ((0, 0), (1, 2), (3, 0))\nc = 2 bezier(P) + (1, 1)", "0.000 to 1.000"),
    ] {
        assert_eq!(arc(text), expected, "{text}");
    }
}

#[test]
fn an_inexact_interval_leaves_the_whole_curve() {
    for text in [
        "(cos t, sin 2t), t in [0, 6.283185]",
        "(cosh t, sinh t), t in [-1, 1]",
        "(cos t, sin t), t in [0, pi/101]",
    ] {
        assert_eq!(codes(text), ["inexact-arc"], "{text}");
        assert_eq!(analyze(text).0[0].arc, None);
    }
}

#[test]
fn the_ends_of_an_arc_differ() {
    assert_eq!(codes("(cosh t, sinh t), t in [ln 6, ln 2 + ln 3]"), ["not-a-curve"]);
}

#[test]
fn the_ends_lie_in_the_field_of_the_map() {
    let evaluation = curve("(sqrt(2) cos t, sin t), t in [0, 2pi/3]");
    let end = evaluation.arc.unwrap().end.unwrap();
    assert_eq!((end.field().degree(), end.field()), (4, &evaluation.map.field()));
}

#[test]
fn bezier_arcs_are_bernstein_sums() {
    assert_same("bezier((0, 0), (1, 2), (3, 2), (4, 0))", "(3t + 3t^2 - 2t^3, 6t - 6t^2), t in [0, 1]");
    assert_same(
        "bezier((1, 0), (1, 1), (0, 1), weights = (1, 1, 2))",
        "(1 - t^2, 2t)/(1 + t^2), t in [0, 1]",
    );
}

#[test]
fn derivatives_follow_the_chain_rule() {
    for (text, plain) in [
        ("f(t) = t^3/(1 + t)\n(f'(t), f''(t))", "((2t^3 + 3t^2)/(1 + t)^2, (2t^3 + 6t^2 + 6t)/(1 + t)^3)"),
        ("f(u) = sin 2u\n(f'(3t), diff(f(3t), t) + sin 6t)", "(2cos 6t, 6cos 6t + sin 6t)"),
        (
            "g(t) = (cosh t, 2^t/2^t * sinh t)\nc = g'(t)/2\n",
            "g(t) = (cosh t, sinh t)\nc = (sinh t, cosh t)/2",
        ),
        ("f(t) = t^(3/2)\n(t, f'(t))", "(t, 3sqrt(t)/2)"),
    ] {
        assert_eq!(analyze(text), analyze(plain), "{text}");
    }
    // Either of these would mix up a partial derivative with a total one.
    assert_eq!(codes("f(u) = u t\n(t, f'(t))"), ["unsupported"]);
    assert_eq!(codes("f(u, v) = diff(u v, u)\n(t, f(t, t))"), ["unsupported"]);
}
