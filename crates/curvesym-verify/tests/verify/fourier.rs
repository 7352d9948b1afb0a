//! Claims about sines and cosines, written from the specification, and their forgeries.

use curvesym_verify::fourier::Curve;
use curvesym_verify::{Check, verify_any};
use serde_json::{Value, json};

use crate::support::export_named;

/// It is 1 modulo 2,520, so it has the roots for whole degrees and for sevenths.
const PRIME: u64 = 1_053_361;
const AT_ZERO: [&str; 3] = ["1", "0", "1"];
const GEAR: [&str; 2] =
    ["10*cos(t) + 1/4*cos(399*t) + 1/4*cos(401*t)", "10*sin(t) - 1/4*sin(399*t) + 1/4*sin(401*t)"];
const DELTOID: [&str; 2] = ["2*cos(t) + cos(2*t)", "2*sin(t) - sin(2*t)"];

fn curve(numerators: &[&str]) -> Value {
    json!({ "numerators": numerators, "denominator": "1" })
}

fn certificate(name: &str, curve: Value, group: &str, order: usize, reversal: Option<[&str; 3]>) -> Value {
    let digest = serde_json::from_value::<Curve>(curve.clone()).unwrap().digest();
    let mut claim = json!({ "curve": curve, "prime": PRIME, "base_point": 1000 });
    reversal.into_iter().for_each(|angle| claim["reversal"] = json!(angle));
    let order = Some(order).filter(|order| *order > 0);
    json!({ "name": name, "group": group, "order": order, "digest": digest, "claim": { "fourier": claim } })
}

fn verdict(mut file: Value) -> Result<(), Check> {
    (file["format"], file["version"]) = (json!("curvesym-certificate"), json!(2));
    export_named(file.to_string().as_bytes());
    verify_any(file.to_string().as_bytes()).map(drop).map_err(|rejection| rejection.check)
}

fn claim(curve: Value, group: &str, order: usize, reversal: Option<[&str; 3]>) -> Result<(), Check> {
    verdict(json!({ "certificates": [certificate("c", curve, group, order, reversal)] }))
}

#[test]
fn each_line_of_the_table_names_its_group() {
    let cases: [(&[&str], &str, usize, bool); 22] = [
        (&["cos(t) + sin(3*t)", "cos(2*t)"], "D1", 2, false),
        (&["cos(t) + cos(2*t) + sin(3*t)", "sin(t)"], "C1", 1, false),
        (&["sin(t) + sin(4*t)", "sin(2*t) + sin(3*t)"], "C2", 2, true),
        (&["cos(t) + cos(2*t)", "sin(t)"], "D1", 2, true),
        (&["cos(3*t)", "sin(2*t)"], "D2", 4, true),
        (&GEAR, "D400", 800, true),
        (&["cos(t)", "sin(t)"], "infinite", 0, false),
        (&["cos(t)", "sin(t)", "cos(2*t) + cos(4*t) + sin(4*t)"], "C2", 2, false),
        (&["cos(t) + sin(3*t)", "cos(2*t)", "sin(2*t) + cos(4*t)"], "Cs", 2, false),
        (&["cos(t)", "sin(t) + cos(5*t)", "cos(3*t) + sin(5*t)"], "Ci", 2, false),
        (&["cos(t)", "sin(t)", "cos(3*t) + cos(9*t) + sin(9*t)"], "S6", 6, false),
        (&["cos(2*t)", "sin(2*t)", "cos(3*t) + cos(9*t) + sin(9*t)"], "C3h", 6, false),
        (&["cos(t) + cos(2*t)", "sin(t)", "sin(2*t)"], "C2", 2, true),
        (&["cos(t) + cos(2*t)", "sin(t)", "cos(3*t)"], "Cs", 2, true),
        (&["sin(t) + sin(4*t)", "sin(2*t)", "sin(3*t)"], "Ci", 2, true),
        (&["cos(t)", "cos(2*t) + cos(4*t)", "sin(2*t)"], "C2v", 4, true),
        (&["cos(t)", "sin(t)", "cos(3*t) + cos(5*t)"], "C2h", 4, true),
        (&["cos(t)", "sin(t)", "cos(401*t)"], "D401d", 1604, true),
        (&["cos(2*t)", "sin(2*t)", "cos(3*t)"], "D3h", 12, true),
        (&["cos(t)", "sin(t)", "cos(3*t) + cos(6*t)"], "C3v", 6, true),
        (&["sin(t)", "sin(3*t)", "sin(2*t)"], "C2h", 4, true),
        (&["cos(t)", "sin(t)", "sin(2*t) + sin(4*t)"], "D2", 4, true),
    ];
    for (numerators, group, order, reverses) in cases {
        let reversal = reverses.then_some(AT_ZERO);
        assert_eq!(claim(curve(numerators), group, order, reversal), Ok(()), "{numerators:?}");
    }
    assert_eq!(claim(curve(&[DELTOID[0], DELTOID[1], DELTOID[0]]), "C2v", 4, Some(AT_ZERO)), Ok(()));
    assert_eq!(claim(curve(&[DELTOID[0], DELTOID[1], "7"]), "D3h", 12, Some(AT_ZERO)), Ok(()));
}

#[test]
fn a_forged_order_is_rejected() {
    for (group, order) in [("D200", 400), ("D800", 1600), ("D400", 400), ("C800", 800), ("infinite", 0)] {
        assert_eq!(claim(curve(&GEAR), group, order, Some(AT_ZERO)), Err(Check::Label), "{group}");
    }
}

#[test]
fn a_reversal_can_be_neither_missed_nor_made_up() {
    assert_eq!(claim(curve(&GEAR), "C400", 400, None), Err(Check::Completeness));
    assert_eq!(claim(curve(&GEAR), "D400", 800, Some(["0", "1", "1"])), Err(Check::Identity));
    assert_eq!(claim(curve(&GEAR), "D400", 800, Some(["0", "0", "0"])), Err(Check::Reduction));
    let askew = curve(&["cos(t) + cos(2*t) + sin(3*t)", "sin(t)"]);
    assert_eq!(claim(askew, "D1", 2, Some(AT_ZERO)), Err(Check::Identity));

    let late = ["2*cos(t + 1/180*pi) + cos(2*t + 1/90*pi)", "2*sin(t + 1/180*pi) - sin(2*t + 1/90*pi)"];
    assert_eq!(claim(curve(&late), "D3", 6, Some(["cos(1/30*pi)", "-sin(1/30*pi)", "1"])), Ok(()));
    assert_eq!(claim(curve(&late), "C3", 3, None), Err(Check::Completeness));
}

#[test]
fn an_improper_curve_is_rejected() {
    // An arc of a parabola, traced there and back.
    assert_eq!(claim(curve(&["cos(t)", "cos(2*t)"]), "D2", 4, Some(AT_ZERO)), Err(Check::Curve));
    // (u, u²) for u = cos t + sin 2t, whose mirror is no map of t.
    let square = "1 + sin(t) + 1/2*cos(2*t) + sin(3*t) - 1/2*cos(4*t)";
    assert_eq!(claim(curve(&["cos(t) + sin(2*t)", square]), "C1", 1, None), Err(Check::Curve));
    // A deltoid traced twice, behind terms that cancel.
    let twice =
        ["cos(t) - sin(t + 1/6*pi) - cos(t + 1/3*pi) + 2*cos(2*t) + cos(4*t)", "2*sin(2*t) - sin(4*t)"];
    assert_eq!(claim(curve(&twice), "D6", 12, Some(AT_ZERO)), Err(Check::Curve));
    // A circle, with the factor 2 + cos 3t above and below.
    let above = ["2*cos(t) + 1/2*cos(2*t) + 1/2*cos(4*t)", "2*sin(t) - 1/2*sin(2*t) + 1/2*sin(4*t)"];
    let circle = json!({ "numerators": above, "denominator": "2 + cos(3*t)" });
    assert_eq!(claim(circle, "D3", 6, Some(AT_ZERO)), Err(Check::Curve));
}

#[test]
fn a_denominator_needs_a_shift() {
    let over = |denominator| json!({ "numerators": ["cos(t)", "sin(t)"], "denominator": denominator });
    assert_eq!(claim(over("3 + cos(401*t)"), "D401", 802, Some(AT_ZERO)), Ok(()));
    // An ellipse about its focus has symmetries that are not t ↦ ±t + a.
    assert_eq!(claim(over("3 + cos(t)"), "D1", 2, Some(AT_ZERO)), Err(Check::Completeness));
}

#[test]
fn a_series_has_one_spelling() {
    let reads = |text: &str| serde_json::from_value::<Curve>(curve(&[text, "0"])).is_ok();
    assert!(reads("-2 + theta^2*sin(1/7*pi) + 1/4*theta*cos(61/35*t + 1/7*pi) - sin(3*t)"));
    let misspelt = "|1*cos(t)|cos(2*t) + cos(t)|cos(t) + cos(t)|2/4|3/1|0*cos(t)|cos(0*t)|sin()|sin|cos(-t)|\
        cos(t + 1/2*pi)|cos(t + pi)|cos(1/7*pi + t)|theta^1|theta^0|-0|+1|02|cos(t)*2|cos(t,1/7*pi)|1/0";
    misspelt.split('|').for_each(|text| assert!(!reads(text), "{text}"));
}

#[test]
fn comparisons_are_held_to_their_relation() {
    let compare = |second: Value, relation: &str, count: usize, proof: Value| {
        let certificates = [certificate("a", curve(&DELTOID), "D3", 6, Some(AT_ZERO)), second];
        let pair = json!({
            "first": "a", "second": "b", "relation": relation, "count": count, "claim": { "fourier": proof },
        });
        verdict(json!({ "certificates": certificates, "comparisons": [pair] }))
    };
    let other = |numerators: [&str; 2]| certificate("b", curve(&numerators), "D3", 6, Some(AT_ZERO));
    let larger = || other(["4*sin(t) - 2*sin(2*t)", "1 + 4*cos(t) + 2*cos(2*t)"]);
    let looped = || other(["cos(t) + cos(2*t)", "sin(t) - sin(2*t)"]);
    let refuted = || json!({ "products": { "images": [], "prime": PRIME } });
    let mut mapped = refuted();
    mapped["products"]["map"] = json!({ "reverses": false, "angle": AT_ZERO });

    assert_eq!(compare(larger(), "similar", 6, mapped.clone()), Ok(()));
    assert_eq!(compare(larger(), "congruent", 6, mapped.clone()), Err(Check::Label));
    assert_eq!(compare(larger(), "similar", 3, mapped.clone()), Err(Check::Label));
    assert_eq!(compare(larger(), "different", 0, refuted()), Err(Check::Completeness));
    assert_eq!(compare(larger(), "different", 0, json!({ "degrees": {} })), Err(Check::Completeness));
    assert_eq!(compare(looped(), "different", 0, refuted()), Ok(()));
    assert_eq!(compare(looped(), "similar", 6, mapped), Err(Check::Identity));
    let gear = certificate("b", curve(&GEAR), "D400", 800, Some(AT_ZERO));
    assert_eq!(compare(gear, "different", 0, json!({ "degrees": {} })), Ok(()));
}
