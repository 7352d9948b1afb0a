//! Properties of random formulas.

use std::f64::consts::PI;

use curvesym_algebra::{Number, Rational};
use curvesym_lang::{parse, print};
use curvesym_model::{Parametric, Substitution};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::{analyze, curve, gallery};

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
            2 => (format!("({a})*({b})"), x * y),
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
fn evaluate(x: &str, y: &str) -> Option<Parametric> {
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
            Substitution::None => T,
            Substitution::Tangent(frequency) => (frequency.to_f64() * T / 2.0).tan(),
            Substitution::Exponential(frequency) => (frequency.to_f64() * T).exp(),
            Substitution::Root(_) => unreachable!("these formulas have no roots"),
        };
        let point = found.map.evaluate(Some(&Number::from(Rational::try_from(s).unwrap()))).unwrap();
        for (exact, double) in point.iter().zip([x, y]) {
            prop_assert!((exact.to_f64() - double).abs() < 1e-8 * (1.0 + double.abs()), "{exact:?} {double}");
        }
    }

    #[test]
    fn a_printed_curve_reads_back([(a, _), (b, _), _] in formulas()) {
        let Some(found) = evaluate(&a, &b) else { return Ok(()) };
        prop_assert_eq!(curve(&print(&found.map, "t")).map, found.map);
    }

    #[test]
    fn equal_formulas_give_identical_data([(a, _), (b, _), (c, _)] in formulas()) {
        let x = format!("({a} + ({a})*({c})^2)/(1 + ({c})^2)");
        let y = format!("{c} + sqrt(3)^2 * {b}/3 - {c}");
        prop_assert_eq!(evaluate(&x, &y), evaluate(&a, &b));
    }

    /// The line may define any name that the file does not spell, be another curve, or be nonsense.
    #[test]
    fn an_unrelated_line_changes_no_curve(file in 0..6_usize, place: prop::sample::Index, name in NAMES, line in LINES) {
        let text = &gallery()[file];
        let statements: String = text.lines().flat_map(|line| line.split('#').take(1)).collect::<Vec<_>>().join("\n");
        let mut words = statements.split(|c: char| !c.is_alphabetic());
        if words.any(|word| word == name || word.len() == 2 && word.contains(&name) || name == "theta" && word == "θ") {
            return Ok(());
        }
        let mut paragraphs: Vec<_> = text.split("\n\n").map(String::from).collect();
        paragraphs.insert(place.index(paragraphs.len() + 1), line.replace('@', &name));
        let (before, after) = (parse(text), parse(&paragraphs.join("\n\n")));
        for old in before.curves() {
            let new = after.curves().iter().find(|new| new.name == old.name).unwrap();
            prop_assert_eq!((old.fingerprint, old.reading, &old.parameter), (new.fingerprint, new.reading, &new.parameter));
        }
    }
}

const NAMES: &str = "[a-z]|theta|phi|rho|th|sh|x1|tmax|co|in_";
const LINES: &str =
    r"@ = (2|pi/4|cos t|x\^2|\(t, t\^3\)|\(1, )|@\(t\) = t\^2|x\^2 \+ y\^2 = @|@ in \[0, 1\]|\+ @|set polar";
