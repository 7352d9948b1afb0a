//! Every exact form equals its double, and every element belongs to its isometry.

use std::collections::HashMap;
use std::f64::consts::TAU;

use curvesym_engine::parametric::{Shape, approximate};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use crate::{Solved, solve, solve_all};

pub fn doubles(value: &Value) -> Vec<f64> {
    leaves(value).iter().map(|leaf| leaf.as_f64().unwrap()).collect()
}

pub fn leaves(value: &Value) -> Vec<&Value> {
    value.as_array().map_or_else(|| vec![value], |items| items.iter().flat_map(leaves).collect())
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

#[track_caller]
fn assert_near(a: &[f64], b: &[f64], context: &Value) {
    let slack = 1e-9 * dot(b, b).sqrt().max(1.0);
    assert!(
        a.len() == b.len() && a.iter().zip(b).all(|(a, b)| (a - b).abs() <= slack),
        "{a:?} {b:?} {context}"
    );
}

/// The value of a constant, by the language, which shares no code with the forms' writer.
pub fn read_back(text: &str) -> f64 {
    let document = curvesym_import::parse(&format!("k = {text}"));
    assert_eq!(document.diagnostics(), [], "{text}");
    document.value(&document.definitions()[0]).unwrap_or_else(|| panic!("{text}")).approx[0]
}

/// The k and n of ±tan(kπ/n).
fn plain_tangent(text: &str) -> Option<(f64, f64)> {
    let (k, n) = text.trim_start_matches('-').strip_prefix("tan(")?.strip_suffix(')')?.split_once("π/")?;
    Some((if k.is_empty() { 1.0 } else { k.parse().ok()? }, n.parse().ok()?))
}

/// Checks an exact form against a double. Forms that were seen before are not read again.
fn check_form(text: &str, approx: f64, seen: &mut HashMap<String, f64>) {
    if let Some((polynomial, decimal)) = text.strip_prefix("root(").and_then(|rest| rest.split_once(", ")) {
        let at = |x: f64| read_back(&polynomial.replace('x', &format!("({x:e})")));
        assert!(
            at(approx * (1.0 - 1e-14)).signum() != at(approx * (1.0 + 1e-14)).signum(),
            "{text} at {approx}"
        );
        assert!((read_back(decimal.trim_end_matches(')')) / approx - 1.0).abs() < 1e-5, "{text} at {approx}");
    } else if let Some((k, n)) = plain_tangent(text) {
        // The language would need too large a field for some of these.
        assert!((approx.abs().atan() - TAU / 2.0 * k / n).abs() < 1e-15, "{text} is not {approx}");
        assert_eq!(text.starts_with('-'), approx < 0.0);
    } else {
        let value = *seen.entry(text.into()).or_insert_with(|| read_back(text));
        assert!((value - approx).abs() <= 4e-16 * approx.abs(), "{text} is {value}, not {approx}");
    }
}

/// The isometry must be the one that its kind, angle and element describe.
fn check_geometry(symmetry: &Value) {
    let approx = &symmetry["approx"];
    let (matrix, translation) = (doubles(&approx["matrix"]), doubles(&approx["translation"]));
    let (dimension, kind) = (translation.len(), symmetry["kind"].as_str().unwrap());
    let turn = symmetry["turn"].as_str().and_then(|turn| turn.split_once('/'));
    let angle = turn.map_or(0.0, |(k, n)| TAU * k.parse::<f64>().unwrap() / n.parse::<f64>().unwrap());
    let in_space = |value: &Value| [doubles(value), vec![0.0]].concat()[..3].to_vec();
    let expected = |x: &[f64]| -> Vec<f64> {
        let (point, axis) = match kind {
            "identity" => return x.to_vec(),
            "inversion" => {
                return doubles(&approx["centre"]).iter().zip(x).map(|(c, x)| 2.0 * c - x).collect();
            }
            "reflection" => {
                let normal = in_space(&approx["mirror"]["normal"]);
                let height = dot(&normal, x) - approx["mirror"]["offset"].as_f64().unwrap();
                return (0..3).map(|i| x[i] - 2.0 * height * normal[i]).collect();
            }
            _ if dimension == 2 => (in_space(&approx["centre"]), vec![0.0, 0.0, 1.0]),
            _ => (doubles(&approx["axis"]["point"]), doubles(&approx["axis"]["direction"])),
        };
        let arm: Vec<_> = (0..3).map(|i| x[i] - point[i]).collect();
        let along = dot(&axis, &arm) * (if kind == "rotation" { 1.0 } else { -1.0 } - angle.cos());
        let cross = |i: usize| axis[(i + 1) % 3] * arm[(i + 2) % 3] - axis[(i + 2) % 3] * arm[(i + 1) % 3];
        (0..3).map(|i| point[i] + arm[i] * angle.cos() + cross(i) * angle.sin() + along * axis[i]).collect()
    };
    for x in [[0.0, 0.0, 0.0], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]].iter().take(dimension + 1) {
        let image: Vec<_> =
            matrix.chunks(dimension).zip(&translation).map(|(row, v)| dot(row, x) + v).collect();
        assert_near(&image, &expected(x)[..dimension], symmetry);
    }
}

/// Q x(t) + v = x(φ(t)), and a map of the user's parameter is φ in other words.
fn check_parameter(solved: &Solved, symmetry: &Value) {
    let (approx, proper) = (&symmetry["approx"], &solved.parametric().proper);
    let [p, q, r, s] = doubles(&approx["moebius"])[..] else { panic!("{symmetry}") };
    let phi = |t: f64| (p * t + q) / (r * t + s);
    let point = |t: f64| {
        let t = curvesym_algebra::Rational::try_from(t).unwrap().into();
        proper.evaluate(Some(&t)).unwrap().iter().map(|x| x.to_f64()).collect::<Vec<_>>()
    };
    let (t, matrix, translation) = (0.4321, doubles(&approx["matrix"]), doubles(&approx["translation"]));
    let rows = matrix.chunks(translation.len()).zip(&translation);
    assert_near(&rows.map(|(row, v)| dot(row, &point(t)) + v).collect::<Vec<_>>(), &point(phi(t)), symmetry);

    if let (Some(map), curvesym_model::Substitution::Tangent(omega)) =
        (symmetry["parameter_map"].as_str(), &solved.parametric().curve.substitution)
    {
        let (name, image) = map.split_once(" ↦ ").unwrap();
        let image = read_back(&image.replace(name, &t.to_string()).replace('π', "(3.141592653589793)"));
        let rational = |t: f64| (omega.to_f64() * t / 2.0).tan();
        assert_near(&[rational(image)], &[phi(rational(t))], symmetry);
    }
}

fn check(solved: &Solved, seen: &mut HashMap<String, f64>) -> Value {
    let curve = solved.json();
    for symmetry in
        [&curve, &curve["traced"]].iter().filter_map(|list| list["symmetries"].as_array()).flatten()
    {
        for key in ["/matrix", "/translation", "/moebius", "/centre", "/axis/point"] {
            let (Some(exact), Some(approx)) = (symmetry.pointer(key), symmetry["approx"].pointer(key)) else {
                continue;
            };
            for (text, approx) in leaves(exact).into_iter().zip(doubles(approx)) {
                match text.as_str() {
                    Some(text) => check_form(text, approx, seen),
                    None => assert!(symmetry["formulas"].is_object(), "{symmetry}"),
                }
            }
        }
        check_geometry(symmetry);
        check_parameter(solved, symmetry);
    }
    if let Shape::Finite(maps) = &solved.parametric().shape {
        let matrices: Vec<_> = approximate(maps).iter().map(|symmetry| json!(symmetry.matrix)).collect();
        let listed = curve["symmetries"].as_array().unwrap().iter().map(|s| s["approx"]["matrix"].clone());
        assert_eq!(matrices, listed.collect::<Vec<_>>(), "pictures and lists have one order");
    }
    curve
}

#[test]
fn the_gallery() {
    let (folder, mut seen) = (concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/examples"), HashMap::new());
    for file in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if file.extension().is_some_and(|extension| extension == "curve") {
            solve_all(&std::fs::read_to_string(file).unwrap())
                .iter()
                .filter(|solved| matches!(solved.analysis.form(), curvesym_engine::Form::Parametric(_)))
                .for_each(|solved| drop(check(solved, &mut seen)));
        }
    }
    assert!(seen.contains_key("√3/2") && seen.contains_key("sin(2π/5)"));
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 12, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default()
    })]

    #[test]
    fn groups_in_any_position(
        n in 2..8i32,
        height in prop::sample::select(vec!["cos(N t)", "sin(N t)", "cos(2N t) + sin(N t)/2", "0"]),
        [a, b, c, d] in [1..4i32, -3..4, -3..4, -3..4],
        shift in [-5..6i32, -5..6, -5..6],
    ) {
        // The rotation of the quaternion a + bi + cj + dk, times its norm.
        let rows: [[i32; 3]; 3] = [
            [a * a + b * b - c * c - d * d, 2 * (b * c - a * d), 2 * (b * d + a * c)],
            [2 * (b * c + a * d), a * a - b * b + c * c - d * d, 2 * (c * d - a * b)],
            [2 * (b * d - a * c), 2 * (c * d + a * b), a * a - b * b - c * c + d * d],
        ];
        let (m, height) = (n - 1, height.replace('N', &n.to_string()));
        let moved = [0, 1, 2].map(|i| {
            let [p, q, r] = rows[i];
            format!("({p})(3cos t + cos({m}t)) + ({q})(3sin t - sin({m}t)) + ({r})({height}) + ({})", shift[i])
        });
        let curve = check(&solve(&format!("c(t) = ({})", moved.join(", "))), &mut HashMap::new());
        prop_assert!(curve["order"].as_i64() >= Some(n.into()));
    }
}

#[test]
fn a_fourier_curve_has_the_keys_and_the_numbers_of_its_rational_form() {
    for source in
        ["r = 10 + cos(5t + pi/5)", "z(t) = (1 + i)(14e^(i t) + e^(-13i t)) + 1", "(cos t, sin t, sin 13t)"]
    {
        let (fast, general) = (crate::solve_as(source, |figure| figure).remove(0), solve(source));
        assert!(matches!(fast.analysis.form(), curvesym_engine::Form::Fourier(_)));
        let (curve, expected) = (fast.json(), general.json());
        for key in ["group", "order", "degree", "words", "digest", "substitution", "pythagorean_hodograph"] {
            assert_eq!(curve[key], expected[key], "{key} of {source}");
        }
        for (index, symmetry) in curve["symmetries"].as_array().unwrap().iter().enumerate() {
            let matrices =
                [symmetry, &expected["symmetries"][index]].map(|map| doubles(&map["approx"]["matrix"]));
            assert_near(&matrices[0], &matrices[1], symmetry);
            let read: Vec<_> =
                leaves(&symmetry["matrix"]).iter().map(|entry| read_back(entry.as_str().unwrap())).collect();
            assert_near(&read, &matrices[0], symmetry);
            check_geometry(symmetry);
            check_parameter(&general, symmetry);
        }
    }
}

#[test]
fn a_large_rose_keeps_its_cosines_and_tangents() {
    let curve = check(&solve("r = cos 31θ"), &mut HashMap::new());
    assert_eq!(curve["symmetries"][1]["matrix"][1], json!(["sin(2π/31)", "cos(2π/31)"]));
    assert_eq!(curve["symmetries"][32]["mirror"]["equation"], "y = tan(π/31) x");
    assert_eq!(curve["families"], Value::Null);
}

#[test]
fn a_large_family_without_closed_forms_states_its_formulas_once() {
    let curve = check(&solve("z(t) = (2 + i)(29e^(i t) + e^(-28i t))"), &mut HashMap::new());
    let mirror = curve["symmetries"].as_array().unwrap().iter().find(|s| s["formulas"].is_object()).unwrap();
    let family = &curve["families"][mirror["formulas"]["family"].as_u64().unwrap() as usize];
    let root = format!("({:e})", mirror["formulas"]["root"].as_f64().unwrap());
    let at_root = |polynomial: &Value| read_back(&polynomial.as_str().unwrap().replace('b', &root));
    let entries = leaves(&family["matrix"]).into_iter().map(|p| at_root(p) / at_root(&family["denominator"]));
    assert_near(&entries.collect::<Vec<_>>(), &doubles(&mirror["approx"]["matrix"]), mirror);
}

#[test]
fn doubles_survive_heavy_cancellation() {
    // x² − 2y² = 1, so the shift x − y√2 is 1/(x + y√2).
    let (x, y) = (1_180_872_205_318_713_601_u64, 835_002_744_095_575_440_u64);
    let curve = solve(&format!("c(t) = (t + {x} - {y} sqrt(2), t^2)")).json();
    let [shift, zero] = doubles(&curve["symmetries"][1]["approx"]["translation"])[..] else {
        panic!("{curve}")
    };
    assert!((shift * x as f64 - 1.0).abs() < 1e-15 && zero.to_bits() == 0, "{shift} {zero}");
}

#[test]
fn a_number_beyond_doubles_is_null_and_still_exact() {
    let solved = solve("c(t) = (t + 10^400, t^2)");
    let mirror = &solved.json()["symmetries"][1];
    assert_eq!(mirror["approx"]["translation"], json!([null, 0.0]));
    assert_eq!(mirror["translation"][0], format!("2{}", "0".repeat(400)));
    assert_eq!(mirror["mirror"]["equation"], "x = 1.00000…×10⁴⁰⁰");
}
