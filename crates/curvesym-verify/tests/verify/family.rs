//! Forged claims about families.

use curvesym_verify::Check::{Arc, Completeness, Curve, Field, Format, Identity, Reduction};
use serde_json::{Value, json};

use crate::support::*;

const CLAIM: &str = "/certificates/0/claim/family";

fn family(name: &str) -> Forgery {
    forge(&format!("v2/family-{name}")).at(CLAIM)
}

/// Takes a special value for the sample, and claims its group for general values. The sample's own
/// certificate is genuine.
fn at_special(name: &str, index: usize, group: &str, order: usize, proof: Value) -> Forgery {
    let file = family(name);
    let sample = file.get(&format!("/special/{index}"));
    let file =
        file.set("/sample", sample).set("/special", json!([])).set("/complete", false).set("/proof", proof);
    file.at(FIRST).claim(group, order).at(CLAIM)
}

#[test]
fn a_map_that_holds_only_at_the_sample() {
    // (2cos t + cos 2t, a sin t − sin 2t) is a deltoid at a = 2.
    let deltoid = at_special("deltoid", 0, "D3", 6, family("deltoid").get("/proof"));
    deltoid.expect_rejected(Completeness, "not shown for all values");
    deltoid.set("/proof/turns", 3).expect_rejected(Identity, "/proof/turns");
    // At the sample a = 3 this is the true ratio, 1.
    family("deltoid").set("/proof/reversal", json!(["a1", "3"])).expect_rejected(Identity, "/proof/reversal");
    // The centres and the plane of the sample.
    family("cubic").set("/proof/frame/1", json!(["-1", "6"])).expect_rejected(Identity, "/proof/turns");
    family("equation")
        .set("/proof/centre", json!(["-1", "0", "4"]))
        .expect_rejected(Identity, "/proof/turns");
    family("equation")
        .set("/proof/reversal", json!(["a1", "2"]))
        .expect_rejected(Identity, "/proof/reversal");
    family("flat")
        .set("/proof/plane", json!(["3", "0", "-1", "2"]))
        .expect_rejected(Identity, "/proof/plane");
    family("improper").set("/proof/proper/1", "t^2 + 2*t").expect_rejected(Identity, "/proof/proper");
}

#[test]
fn a_sample_at_which_the_degree_drops() {
    // y = a x³ + x² has a centre, and at a = 0 a mirror instead.
    let frame = json!({"frame": [["1", "0"], ["0", "1"]], "turns": 2});
    at_special("cubic", 0, "D1", 2, frame).expect_rejected(Reduction, "the degree drops");
    let mirror =
        json!({"centre": ["0", "0", "1"], "direction": ["0", "1"], "turns": 1, "reversal": ["-1", "1"]});
    at_special("graph", 0, "D1", 2, mirror).expect_rejected(Reduction, "the degree drops");
}

#[test]
fn a_sample_at_which_a_symmetry_escapes() {
    // Each of these conics is a parabola at one value. Its mirror holds for all values, but the second is gone.
    let mirror = json!({"frame": [["1", "0"], ["0", "1"]], "turns": 2});
    at_special("conic", 2, "D1", 2, mirror).expect_rejected(Reduction, "all poles meet");
    let parabola = at_special(
        "equation",
        1,
        "D1",
        2,
        json!({"centre": ["0", "0", "1"], "turns": 1, "reversal": ["1", "1"]}),
    );
    parabola.expect_rejected(Reduction, "escape to infinity");
    parabola.set("/proof/direction", json!(["1", "0"])).expect_rejected(Reduction, "escape to infinity");
}

#[test]
fn generators_that_degenerate_at_the_sample() {
    let reversal = json!(["a1 - 3", "a1 - 3"]);
    family("deltoid").set("/proof/reversal", reversal).expect_rejected(Identity, "no reversal at the sample");
    family("cubic").set("/proof/frame/0", json!(["a1 - 2", "0"])).expect_rejected(Reduction, "/proof/frame");
    family("flat").set("/proof/plane", json!(["0", "0", "0", "0"])).expect_rejected(Identity, "/proof/plane");
}

#[test]
fn an_instance_must_be_the_family_at_its_values() {
    for place in ["/sample/values/0", "/special/0/values/0"] {
        family("deltoid").set(place, "5").expect_rejected(Curve, "not the family at these values");
        family("equation").set(place, "5").expect_rejected(Curve, "not the family at these values");
    }
    family("deltoid")
        .set("/special/0/result", json!({"none": {}}))
        .expect_rejected(Curve, "there is a curve");
    family("surd").set("/special/0/image", "-theta^2").expect_rejected(Field, "/image");
    family("surd").remove("/special/0/image").expect_rejected(Format, "/image");
    // With one end negated, the arc is the rest of the line.
    family("arc").set("/figure/curve/arc/0", json!(["1", "-1"])).expect_rejected(Curve, "not the family");
}

#[test]
fn the_maps_of_an_arc_have_no_constants() {
    family("arc").set("/proof/frame/0", json!(["a1", "0"])).expect_rejected(Arc, "depend on the constants");
}

#[test]
fn a_complete_list_misses_no_value() {
    for (name, count) in [("deltoid", 1), ("cubic", 1), ("conic", 3)] {
        for index in 0..count {
            let shorter = family(name).remove(&format!("/special/{index}"));
            shorter.expect_rejected(Completeness, "a value may be missing");
            shorter.set("/complete", false).expect_accepted();
        }
    }
    let twice = family("conic").set("/special/0", family("conic").get("/special/2"));
    twice.expect_rejected(Completeness, "must increase");
    for name in ["surd", "flat", "arc"] {
        family(name).set("/complete", true).expect_rejected(Completeness, "/complete");
    }
    family("equation").set("/complete", true).expect_rejected(Format, "/complete");
}
