//! Forged claims about parts whose ends are enclosed.

use curvesym_verify::Check;
use serde_json::json;

use crate::support::{COMPARISON, forge};

const CLAIM: &str = "/certificates/0/claim/enclosed";

#[test]
fn the_formula_must_stay_within_the_outer_arc() {
    for name in ["v2/enclosed-segment", "v2/enclosed-arc"] {
        let genuine = forge(name).at(CLAIM);
        genuine.expect_accepted();
        genuine.clone().set("/outer/1", json!(["1", "1000000"])).expect_rejected(Check::Arc, "/bounds/1");
        genuine.clone().set("/bounds/0/cuts", json!([])).expect_rejected(Check::Arc, "/bounds/0/cuts");
        genuine
            .clone()
            .set("/inner/0", json!(["2", "1"]))
            .expect_rejected(Check::Arc, "outside the curve's arc");
        genuine.clone().set("/inner/0", genuine.get("/inner/1")).expect_rejected(Check::Arc, "not in order");
        genuine.clone().set("/inner/0/0", "theta").expect_rejected(Check::Format, "no field");
        genuine.set("/curve/numerators/1", "t").expect_rejected(Check::Curve, "this is not the curve");
    }
}

/// As t runs from −1 to 1, so does 2t³ − t, and the arc of the parabola has a mirror.
#[test]
fn a_mirror_cannot_be_hidden() {
    let whole = forge("parabola").get("");
    let bound = |rest: &str| json!({ "scale": "1", "square": "1", "rest": rest, "cuts": [["-1", "2"], ["0", "1"], ["1", "2"]] });
    let curve = json!({
        "numerators": ["2*t^3 - t", "4*t^6 - 4*t^4 + t^2"], "denominator": "1", "arc": [["-1", "1"], ["1", "1"]],
    });
    let claim = json!({
        "curve": curve, "whole": whole, "substitution": ["2*t^3 - t", "1"],
        "inner": [["-1", "1"], ["1", "1"]], "outer": [["-2", "1"], ["3", "1"]],
        "bounds": [bound("2*t^3 - t + 2"), bound("-2*t^3 + t + 3")],
    });
    forge("v2/enclosed-arc").set("/claim/enclosed", claim).expect_rejected(Check::Arc, "shown neither");
}

#[test]
fn a_line_through_its_pole_is_no_segment() {
    let line = forge("line").get("");
    let curve = json!({
        "numerators": line["curve"]["numerators"], "denominator": "1", "arc": [["1", "1"], ["1", "-1"]],
    });
    let bound = |rest: &str| json!({ "scale": "1", "square": "1", "rest": rest, "cuts": [] });
    let claim = json!({
        "curve": curve, "whole": line, "substitution": ["t", "1"], "inner": curve["arc"], "outer": curve["arc"],
        "bounds": [bound("t - 1"), bound("t + 1")],
    });
    forge("v2/enclosed-segment").set("/claim/enclosed", claim).expect_rejected(Check::Arc, "shown neither");
}

#[test]
fn segments_are_similar_only_if_their_lengths_differ() {
    let pair = || forge("v2/enclosed-segments").at(COMPARISON);
    pair().set("/second", "a").expect_rejected(Check::Completeness, "the lengths are not shown to differ");
    pair().set("/relation", "congruent").expect_rejected(Check::Label, "/relation");
    pair().set("/count", 2).expect_rejected(Check::Label, "/count");
}
