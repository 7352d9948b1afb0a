//! False claims about drawings.

use curvesym_verify::Check;
use serde_json::{Value, json};

use crate::support::*;

const CLAIM: &str = "/certificates/0/claim/drawing";

fn drawing(name: &str) -> Forgery {
    forge(&format!("v2/drawing-{name}")).at(CLAIM)
}

fn claiming(forgery: Forgery, group: impl Into<Value>, order: impl Into<Value>) -> Forgery {
    forgery.at(FIRST).set("/group", group).set("/order", order).at(CLAIM)
}

#[test]
fn a_bound_that_is_too_small() {
    for (name, pointer, bound) in [
        ("star", "/near/bound", "0.0002"),
        ("house", "/almost/bound", "0.221"),
        ("ring", "/near/bound", "0.0025"),
        ("ring", "/near/motif/reach", "0.0001"),
        ("saw", "/near/bound", "0.003"),
        ("enclosed", "/figure/error", "0.1"),
    ] {
        drawing(name).set(pointer, bound).expect_rejected(Check::Bound, "/bound");
    }
    drawing("star").set("/near/bound", "0.1").expect_accepted();
    let enclosed = claiming(drawing("star").remove("/exact"), Value::Null, Value::Null);
    enclosed.expect_accepted();
    enclosed.set("/figure/error", "0.0003").expect_rejected(Check::Bound, "/bound");
}

#[test]
fn a_group_that_does_not_fit() {
    drawing("star").set("/near/turns", 10).expect_rejected(Check::Bound, "/bound");
    drawing("saw").set("/near/mirror", json!(["1", "0"])).expect_rejected(Check::Bound, "/bound");
    drawing("saw").set("/near/motif/pieces", json!([])).expect_rejected(Check::Bound, "/bound");
    drawing("ring").set("/near/motif/radii", json!([])).expect_rejected(Check::Bound, "/bound");
    drawing("ring").set("/near/motif/radii/-", "5").expect_rejected(Check::Bound, "/bound");
    drawing("ring").remove("/near/motif").expect_rejected(Check::Format, "names no group");
    let tenths = drawing("star").remove("/near/mirror").set("/near/turns", 10);
    tenths.clone().set("/near/only", 4).expect_accepted();
    tenths.set("/near/only", 3).expect_rejected(Check::Bound, "/bound");
}

#[test]
fn a_false_flaw() {
    drawing("house").set("/miss/gap", "0.222").expect_rejected(Check::Bound, "/gap");
    drawing("house").set("/miss/at/0", "21").expect_rejected(Check::Bound, "/at");
}

#[test]
fn a_dropped_piece() {
    let square = drawing("square").remove("/figure/pieces/0");
    assert_rejected(&serde_json::to_vec(&square.file).unwrap(), Check::Digest, "/digest");
    square.expect_rejected(Check::Label, "/order");
    drawing("star").remove("/figure/pieces/0").expect_rejected(Check::Bound, "/bound");
    drawing("circle").remove("/figure/pieces/0").expect_rejected(Check::Completeness, "a mirror is left out");
}

/// Each false group is that of the pieces as they are cut.
#[test]
fn arcs_that_are_not_maximal() {
    let square = claiming(drawing("square").remove("/exact/mirror"), "C1", 1);
    square.expect_rejected(Check::Completeness, "a mirror is left out");
    claiming(drawing("lens"), "D1", 2).expect_rejected(Check::Label, "");
    let circle = claiming(drawing("circle").set("/exact/mirror", json!(["0", "1"])), "D1", 2);
    circle.expect_rejected(Check::Identity, "/exact");
    drawing("folded").set("/exact/roots", json!([])).expect_rejected(Check::Root, "turns back");
}

#[test]
fn a_missing_or_false_map() {
    for (name, group, order) in
        [("square", "D2", 4), ("triangle", "D1", 2), ("lone", "D1", 2), ("star", "D5", 10)]
    {
        claiming(drawing(name), group, order).expect_rejected(Check::Label, "");
    }
    claiming(drawing("triangle").remove("/exact/mirror"), "C3", 3)
        .expect_rejected(Check::Completeness, "mirror");
    claiming(drawing("ring"), "infinite", Value::Null).expect_rejected(Check::Label, "");
    drawing("star").set("/exact/centre/0", "12.001").expect_rejected(Check::Identity, "/exact/mirror");
    drawing("star").set("/figure/error", "0.000000001").expect_rejected(Check::Format, "/figure/error");
}

/// With (theta² − 3)(theta − 5) for the field's polynomial, `3` and `0:0:1` are one number.
#[test]
fn two_spellings_of_a_number_do_not_hide_a_symmetry() {
    let field = json!({ "polynomial": "theta^3 - 5*theta^2 - 3*theta + 15", "interval": ["1.7", "1.8"] });
    let pieces = json!(["bezier 0 0 3 0", "bezier 0 0 0 0:0:1"]);
    let corner = drawing("square").set("/figure", json!({ "field": field, "pieces": pieces }));
    claiming(corner.remove("/exact/mirror"), "C1", 1).expect_rejected(Check::Precision, "zero at theta");
}

#[test]
fn what_is_no_piece() {
    let curves =
        ["", "bezier", "bezier 1", "bezier 1 1/0", "bezier 1 +1", "bezier 1 1:1", "weighted 0 0 1 1 1 0"];
    for piece in curves.into_iter().chain(["arc 0 0 3 0 1 0 1", "arc 0 0 1 0 1 1 1"]) {
        drawing("star").set("/figure/pieces/-", piece).expect_rejected(Check::Format, "/figure/pieces/5");
    }
}
