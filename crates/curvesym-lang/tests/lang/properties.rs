//! Properties of random formulas.

use std::f64::consts::PI;

use curvesym_algebra::{Number, Rational};
use curvesym_lang::{Evaluation, Substitution, format, print};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::{analyze, curve};

/// The parameter at which doubles check the exact results.
const T: f64 = 0.37;

/// A formula, and its value at [`T`].
type Formula = (String, f64);

fn formula(variables: Vec<(&'static str, f64)>) -> impl Strategy<Value = Formula> + Clone {
    let constants = vec![
        ("2", 2.0),
        ("0.3", 0.3),
        ("7", 7.0),
        ("sqrt(2)", 2_f64.sqrt()),
        ("cos(pi/7)", (PI / 7.0).cos()),
    ];
    let leaf = prop_oneof![2 => prop::sample::select(variables), 1 => prop::sample::select(constants)];
    leaf.prop_map(|(text, value)| (text.to_owned(), value)).prop_recursive(3, 8, 2, |inner| {
        (inner.clone(), inner, 0..6).prop_map(|((a, x), (b, y), operation)| match operation {
            0 => (format!("({a}+{b})"), x + y),
            1 => (format!("( {a} -{b})"), x - y),
            2 => (format!("({a})({b})"), x * y),
            3 => (format!("({a}/(1+({b})^2))"), x / (1.0 + y * y)),
            4 => (format!("({a})^2"), x * x),
            _ => (format!("(-{a})"), -x),
        })
    })
}

/// Three formulas of one family: rational, trigonometric or exponential.
fn formulas() -> impl Strategy<Value = [Formula; 3]> {
    let families = vec![
        vec![("t", T), ("(1/t)", 1.0 / T)],
        vec![
            ("cos(t)", T.cos()),
            ("sin(2t)", (2.0 * T).sin()),
            ("tan(t/2)", (T / 2.0).tan()),
            ("sin(t+pi/4)", (T + PI / 4.0).sin()),
        ],
        vec![("cosh(t)", T.cosh()), ("e^(-2t)", (-2.0 * T).exp()), ("tanh(t)", T.tanh())],
    ];
    prop::sample::select(families).prop_flat_map(|variables| [(); 3].map(|()| formula(variables.clone())))
}

/// `None` if the formulas happen to give a point.
fn evaluate(x: &str, y: &str) -> Option<Evaluation> {
    let (mut curves, diagnostics) = analyze(&format!("c(t) = ({x}, {y})"));
    assert!(diagnostics.iter().all(|found| found.message == "this is a single point"), "{diagnostics:?}");
    curves.pop()
}

proptest! {
    #![proptest_config(Config { cases: 96, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn the_map_agrees_with_doubles([(a, x), (b, y), _] in formulas()) {
        let Some(found) = evaluate(&a, &b) else { return Ok(()) };
        let s = match &found.substitution {
            Substitution::None | Substitution::Root(_) => T,
            Substitution::Tangent(frequency) => (frequency.to_f64() * T / 2.0).tan(),
            Substitution::Exponential(frequency) => (frequency.to_f64() * T).exp(),
        };
        let point = found.map.evaluate(Some(&Number::from(Rational::try_from(s).unwrap()))).unwrap();
        for (exact, double) in point.iter().zip([x, y]) {
            prop_assert!((exact.to_f64() - double).abs() < 1e-8 * (1.0 + double.abs()), "{exact:?} {double}");
        }
    }

    #[test]
    fn a_printed_curve_reads_back([(a, _), (b, _), _] in formulas()) {
        let Some(found) = evaluate(&a, &b) else { return Ok(()) };
        prop_assert_eq!(curve(&print(&found.map, "s")).map, found.map);
    }

    #[test]
    fn equal_formulas_give_identical_data([(a, _), (b, _), (c, _)] in formulas()) {
        let x = format!("({a} + ({a})({c})^2)/(1 + ({c})^2)");
        let y = format!("{c} + sqrt(3)^2 * {b}/3 - {c}");
        prop_assert_eq!(evaluate(&x, &y), evaluate(&a, &b));
    }

    #[test]
    fn formatting_keeps_the_meaning([(a, _), (b, _), (c, _)] in formulas()) {
        let text = format!("u={c}  # helper \n\n\n\nx={a};y={b}+u ");
        let tidy = format(&text);
        prop_assert!(tidy.contains("  # helper") && tidy.contains("; y = "));
        prop_assert_eq!(analyze(&tidy).0, analyze(&text).0);
        prop_assert_eq!(format(&tidy), tidy);
    }
}
