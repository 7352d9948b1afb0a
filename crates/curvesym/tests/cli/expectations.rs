//! `expect` lines, as `check` and `diff` judge them.

use crate::support::{DELTOID, Folder};

/// The codes that `check` gives for a curve and some lines about it.
#[track_caller]
fn codes(curve: &str, lines: &str) -> Vec<String> {
    let folder = Folder::with(&[("a.curve", &format!("{curve}\n{lines}\n"))]);
    folder.run("check --fix --format json");
    let run = folder.run("check --format json");
    assert!(folder.path("a.cert.json").exists(), "{}", run.out);
    run.codes()
}

#[track_caller]
fn judges(curve: &str, true_lines: &[&str], false_lines: &[&str]) {
    assert_eq!(codes(curve, &true_lines.join("\n")), [""; 0]);
    assert_eq!(codes(curve, &false_lines.join("\n")), vec!["false-expectation"; false_lines.len()]);
}

#[test]
fn a_mirror_or_a_turn_is_held_to_its_place() {
    judges(
        "c(t) = (t + 12, t^2)",
        &[
            "expect c has mirror x = 12",
            "expect c has mirror 2x - 24 = 0",
            "expect c has D1",
            "expect c has C1",
        ],
        &["expect c has mirror y = 0", "expect c has mirror x = 12.000000000000000001", "expect c has C2"],
    );
    judges(
        DELTOID,
        &[
            "expect deltoid has turn 2/3 about (0, 0)",
            "expect deltoid has mirror y = sqrt(3) x",
            "expect deltoid has D1",
        ],
        &[
            "expect deltoid has turn 1/6 about (0, 0)",
            "expect deltoid has turn 1/3 about (1, 0)",
            "expect deltoid has mirror x = 0",
        ],
    );
    judges(
        "c(t) = (1 + cos t, sin t)",
        &["expect c has turn 1/7 about (1, 0)", "expect c has mirror y = x - 1", "expect c has D9"],
        &["expect c has turn 1/2 about (0, 0)", "expect c has mirror y = x"],
    );
    judges(
        "c(t) = (t, t^2, t^3)",
        &["expect c has turn 1/2 about axis (0, 2, 0) through (0, 5, 0)"],
        &["expect c has turn 1/2 about axis (1, 0, 0) through (0, 0, 0)", "expect c has mirror z = 0"],
    );
}

#[test]
fn has_is_about_what_is_traced() {
    judges(
        "c(t) = (2cos t, sin t), t in [0, pi]",
        &["expect c has mirror x = 0"],
        &["expect c has mirror y = 0", "expect c has D2"],
    );
}

#[test]
fn a_line_that_cannot_be_checked_fails() {
    for (curve, line) in [
        ("c(t) = (t, t^2)", "expect c has mirror z = 0"),
        ("c(t) = (t, t^3)", "expect c has turn 1/2 about axis (0, 0, 1) through (0, 0, 0)"),
        ("c(t) = (t, t^2, t^3)", "expect c has turn 1/2 about (0, 0)"),
        ("c(t) = (t, t^2, t^3)", "expect c has C2 within 0.1"),
    ] {
        assert_eq!(codes(curve, line), ["undecided-expectation"], "{line}");
    }
}

#[test]
fn an_interval_that_was_left_out_proves_nothing() {
    let arcs = "a(t) = (cos t, sin t), t in [0, 0.3]\nb(t) = (cos t, sin t), t in [0, 1.77]";
    for line in [
        "expect a == b",
        "expect a ~ b",
        "expect traced a: infinite",
        "expect a has C2",
        "expect b has mirror y = 0",
    ] {
        assert_eq!(codes(arcs, line), ["inexact-arc", "inexact-arc", "undecided-expectation"], "{line}");
    }
    assert_eq!(codes(arcs, "expect a: infinite"), ["inexact-arc"; 2]);
}

#[test]
fn a_line_about_the_whole_curve_warns_of_another_arc() {
    let arc = "c(t) = (2cos t, sin t), t in [0, pi]";
    assert_eq!(codes(arc, "expect c: D2"), ["ambiguous"]);
    assert_eq!(codes(arc, "expect c: D2\nexpect traced c: D1"), [""; 0]);
    assert_eq!(codes("c(t) = (t, t^2), t in [-1, 1]", "expect c: D1"), [""; 0]);
}

#[test]
fn a_bezier_curve_is_held_to_a_tolerance() {
    let curve = "c = bezier((0, 0), (1, 2), (3, 2.001), (4, 0))";
    judges(
        curve,
        &["expect c has mirror x = 2 within 0.01", "expect c: D1 within 1%"],
        &[
            "expect c has mirror x = 2",
            "expect c has mirror x = 2 within 0.00001",
            "expect c has C2 within 0.01",
        ],
    );
    let folder = Folder::with(&[("a.curve", &format!("{curve}\nexpect c has mirror x = 2.2 within 0.01"))]);
    folder
        .run("analyze a.curve")
        .exits(1)
        .says("`c` misses the tolerance: it has mirror x = 2.2 but for 0.4 at (");
}

#[test]
fn diff_tells_a_weaker_line_from_a_stronger_one() {
    let weakened = |before: &str, after: &str| {
        let folder = Folder::repository(&[("a.curve", before)]);
        folder.write("a.curve", after);
        let report = folder.run("diff HEAD --format json").json();
        (report["expectations"].as_array().map_or(0, Vec::len), report["loss"] == true)
    };
    let ellipse = |line: &str| format!("c(t) = (2cos t, sin t)\nexpect c{line}\n");
    assert_eq!(weakened(&ellipse(" has D1"), &ellipse(": D2")), (0, false));
    assert_eq!(weakened(&ellipse(": D2"), &ellipse(" has D1")), (1, false));
    assert_eq!(weakened(&ellipse(" has mirror x = 0"), &ellipse(" has D1")), (1, false));
    assert_eq!(weakened(&ellipse(" has mirror x = 0"), &ellipse(" has mirror x = 0 # upright")), (0, false));
    let arch = |bound: &str| {
        format!("c = bezier((0, 0), (1, 2), (3, 2.001), (4, 0))\nexpect c has D1 within {bound}\n")
    };
    assert_eq!(weakened(&arch("0.01"), &arch("0.1")), (1, false));
    assert_eq!(weakened(&arch("0.1"), &arch("0.01")), (0, false));
    let turned =
        ["c(t) = (t, t^2)\nexpect c has mirror x = 0\n", "c(t) = (t^2, t)\nexpect c has mirror y = 0\n"];
    assert_eq!(weakened(turned[0], turned[1]), (1, true));
}

#[test]
fn equations_drawings_and_families_are_held_to_their_lines() {
    judges(
        "c = implicit(x^3 + y^3 = 3xy)",
        &["expect c: D1", "expect c has mirror y = x"],
        &["expect c has mirror y = -x", "expect c has C2"],
    );
    judges(
        "c = polygon((0, 0), (2, 0), (2, 1), (0, 1.001))",
        &["expect c: C1", "expect c: D2 within 0.01", "expect c has turn 1/2 about (1, 0.5) within 0.01"],
        &["expect c has D1", "expect c has mirror x = 1.1 within 0.01", "expect c: D4 within 0.01"],
    );
    let limacon = "c = polar(a + cos t)";
    judges(
        limacon,
        &["expect c: D1", "expect c at a = 0: infinite", "expect c at a = 0 has mirror x = 1/2"],
        &["expect c at a = 1 has C2"],
    );
    let folder = Folder::with(&[("a.curve", &format!("{limacon}\nexpect c at a = 1: D2"))]);
    folder.run("analyze a.curve").exits(1).says("the group of `c` at a = 1 is D1, not D2");
}
