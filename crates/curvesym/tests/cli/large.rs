//! Large groups, the two versions of a certificate, and inputs that were once slow.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::schemas::assert_valid;
use crate::support::{Folder, each, project};

const GEAR: &str = "gear(t) = polar(10 + cos(13t))\n";

fn analyzed(text: &str) -> Value {
    Folder::with(&[("a.curve", text)]).run("analyze a.curve --format json").exits(0).json()["curves"][0]
        .clone()
}

fn slow(name: &str) -> Folder {
    let path = project(&format!("tests/benchmarks/slow/{name}.curve"));
    Folder::with(&[("a.curve", &std::fs::read_to_string(path).unwrap())])
}

#[test]
fn version_1_is_written_unless_version_2_is_asked_for_and_a_refresh_keeps_it() {
    let source = format!("{GEAR}flower(t) = polar(3 + 0.5cos(5t))\nbig(t) = 2gear(-t)\nexpect gear ~ big\n");
    let folder = Folder::with(&[("a.curve", &source)]);
    let version = || folder.json("a.cert.json")["version"].as_u64().unwrap();
    assert_eq!(folder.run("certify a.curve").exits(0).err, "");
    assert!(curvesym::verify(folder.read("a.cert.json").as_bytes()).is_ok());
    assert_eq!(folder.json("a.cert.json")["certificates"][0]["digest"], analyzed(GEAR)["digest"]);
    folder.run("check").exits(0);

    folder.run("certify a.curve --certificate-version 2").exits(0);
    assert!(folder.read("a.cert.json").contains("\"3*cos(t) + 1/4*cos(4*t) + 1/4*cos(6*t)\""));
    assert_eq!(each(&folder.json("a.cert.json")["certificates"], "name"), ["gear", "flower", "big"]);
    folder.run("check").exits(0);
    folder.run("certify a.curve").exits(0).says("unchanged");
    folder.edit("a.curve", "13t", "14t");
    folder.edit("a.curve", "5t", "6t");
    assert_eq!(folder.run("check --format json").exits(1).codes(), ["stale-certificate"; 3]);
    folder.run("check --fix").exits(0);
    assert_eq!(version(), 2);

    folder.run("certify a.curve --certificate-version 1").exits(0);
    assert_eq!(version(), 1);
    folder.run("certify a.curve --certificate-version 3").exits(2);
}

/// A frequency of 1 + √2 gives the same rational curve, but only by the general way.
#[test]
fn version_1_has_the_digest_of_the_general_way() {
    for formula in [
        "polar(10 + cos(13u), u)",
        "polar(2 + cos(3u + pi/7), u)",
        "polar(3 + sqrt(2) cos(4u + pi/4), u + pi/3)",
        "polar(1/(3 + cos(9u + pi/3)), u)",
        "(cos(pi/5) cos u + 1, sin(3u/2), tan(pi/5) cos 3u)",
        "((cos u + cos 2u) cos 7u/cos 7u, (sin u - sin 2u)/cos(pi/12))",
        "(cos(u + pi/12), sin(u + pi/12))",
        "(tan(7u + pi/4), cos 14u)",
    ] {
        let source = format!("c(u) = {formula}\nd(t) = c((1 + sqrt(2)) t)\n");
        let file = Folder::with(&[("a.curve", &source)]).run("certify a.curve -o -").exits(0).json();
        let digests = each(&file["certificates"], "digest");
        assert_eq!((&file["version"], &digests[0]), (&1.into(), &digests[1]), "{formula}");
    }
}

#[test]
fn version_2_is_written_where_version_1_cannot_be() {
    let folder = Folder::with(&[("a.curve", "a(t) = polar(10 + cos(10000t + pi/180))\nb(t) = (t, t^2)")]);
    folder
        .run("certify a.curve --certificate-version 1")
        .exits(1)
        .says("version 1 of the certificate format cannot");
    assert_eq!(folder.run("certify a.curve").exits(0).err, "");
    assert!(folder.read("a.cert.json").len() < 3000);
    folder.run("verify a.cert.json").exits(0).says("D10000");
    folder.run("check").exits(0);
}

#[test]
fn a_slow_version_1_says_how_to_get_the_other() {
    let folder = Folder::with(&[("a.curve", "c(t) = (cos t + cos 101t, sin 2t)")]);
    folder.run("certify a.curve").exits(0).says("`curvesym certify --certificate-version 2`");
    assert_eq!(folder.json("a.cert.json")["version"], 1);
}

#[test]
fn a_fourier_curve_in_another_parameter_is_found_for_version_2() {
    let source = "u = (2t - 1)/(t + 3)\nz = (1 + i u)/(1 - i u)\nc(t) = 5z + z^14 + 2/z^12";
    let folder = Folder::with(&[("a.curve", source)]);
    folder.run("certify a.curve --certificate-version 2").exits(0);
    let entry = &folder.json("a.cert.json")["certificates"][0];
    assert!(entry["claim"]["fourier"].is_object());
    assert_eq!([&entry["group"], &analyzed(source)["group"]], ["D13"; 2]);
    folder.run("check").exits(0);
    folder.edit("a.curve", "5z", "6z");
    folder.run("check").exits(1).says("stale");
}

#[test]
fn long_lists_are_summarized() {
    let folder =
        Folder::with(&[("a.curve", "a(t) = polar(10 + cos(5000t))\nb(t) = polar(20 + 2sin(5000t))")]);
    let run = folder
        .run("analyze a.curve")
        .exits(0)
        .says("D5000")
        .says("… and 9992 more")
        .says("rotation by 1/5000 turn");
    assert!(run.out.lines().count() < 60);
    let run = folder.run("compare a.curve").exits(0).says("similar, with ratio 2").says("10000 similarities");
    assert!(run.says("… and 9992 more").out.lines().count() < 20);
}

#[test]
fn roots_of_unity_hide_no_zero_and_no_exact_end() {
    let codes = |text: &str| Folder::with(&[("a.curve", text)]).run("analyze a.curve --format json").codes();
    let zero = "z = cos(pi/180)^2 - cos(pi/90)/2 - 1/2 + cos(pi/3) - 1/2\n";
    assert_eq!(codes(&format!("{zero}c(t) = polar(10 + z cos(30t)/z)")), ["division-by-zero"]);
    assert_eq!(analyzed(&format!("{zero}c(t) = polar(10 + cos(30t) + z sin(7t))"))["group"], "D30");
    let arc = analyzed("c(t) = polar(10 + cos(6t + pi/3)), t in [0, acos(1/2)]");
    assert_eq!([&arc["group"], &arc["traces"]], ["D6", "part"]);
    assert_eq!(codes("c(t) = polar(10 + cos(30t + pi/180)), t in [0, 6.28]"), ["inexact-arc"]);
    assert_eq!(codes("c(t) = polar(10 + cos(40000t))"), ["limit"]);
}

#[test]
fn the_ends_of_a_part_that_turns_back_are_enclosed() {
    for (name, whole, traced) in
        [("collinear-bezier10", "infinite", "D2"), ("parabola-trig-generic4", "D1", "C1")]
    {
        let folder = slow(name);
        let curve = analyzed(&folder.read("a.curve"));
        assert_eq!([&curve["group"], &curve["traced"]["group"]], [whole, traced]);
        folder.write("a.curve", format!("{}\nexpect traced c: {traced}\n", folder.read("a.curve")));
        folder.run("certify a.curve").exits(0);
        assert_eq!(folder.json("a.cert.json")["certificates"][0]["digest"], curve["digest"]);
        folder.run("check").exits(0);
        folder.run("plot a.curve -o a.svg").exits(0);
    }
    let folder = slow("compare-collinear7-vs-segment");
    folder.run("compare a.curve -o pair.json").exits(0).says("4 similarities");
    folder.run("verify pair.json").exits(0);
}

#[test]
fn the_fast_ways_meet_the_schemas() {
    for name in ["deltoid-rot-1deg", "collinear-bezier10"] {
        let folder = slow(name);
        assert_valid("analyze", &folder.run("analyze a.curve --format json").json());
        assert_valid("certificate", &folder.run("certify a.curve -o -").json());
    }
}

#[test]
fn both_versions_state_the_same_centre_and_mirrors() {
    for formula in
        ["polar(3 + cos 5t) + (1, 2)", "polar(1/(3 + sin 4t))", "(2 + i)(3e^(i t) + (3 + 4i) e^(-2i t)/5)"]
    {
        let folder = Folder::with(&[("a.curve", &format!("c(t) = {formula}"))]);
        let [first, second] = [1, 2].map(|version| {
            folder.run(&format!("certify a.curve --certificate-version {version}")).exits(0);
            let statement = folder.run("verify a.cert.json").exits(0).out;
            let is_place = |line: &&str| line.contains(" mirror ") || line.contains(" centre ");
            BTreeSet::from_iter(statement.lines().filter(is_place).map(String::from))
        });
        assert!(first.len() > 3);
        assert_eq!(first, second, "{formula}");
    }
}
