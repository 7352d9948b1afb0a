use std::fs;

use serde_json::json;

use crate::support::{DELTOID, Folder, GEAR, RATCHET, each};

fn certified(text: &str) -> Folder {
    let folder = Folder::with(&[("a.curve", text)]);
    folder.run("certify a.curve").exits(0);
    folder
}

#[track_caller]
fn faults(folder: &Folder) -> Vec<String> {
    folder.run("check --format json").exits(1).codes()
}

#[test]
fn finding_no_files_is_said_plainly() {
    let folder = Folder::with(&[(".gitignore", "old/"), ("old/a.curve", GEAR), ("old/b.cert.json", "")]);
    for format in ["text", "json", "sarif", "github", "markdown"] {
        folder.call(&["check", "--format", format]).exits(0).says("no .curve files found");
    }
    folder.run("check absent").exits(2);
    folder.run("check absent.cert.json").exits(2);
}

#[test]
fn an_ignore_rule_does_not_hide_a_tracked_file() {
    let folder = Folder::repository(&[("sub/a.curve", GEAR)]);
    folder.write(".gitignore", "sub/");
    folder.write("sub/untracked.curve", GEAR);
    assert_eq!(faults(&folder), ["missing-certificate"]);
}

#[test]
fn hidden_files_are_checked() {
    assert_eq!(
        faults(&Folder::with(&[(".hidden/a.curve", GEAR), (".ignore", "*")])),
        ["missing-certificate"]
    );
}

#[test]
fn an_equal_formula_stays_fresh() {
    let folder = certified("c(t) = (t, t^2 + sqrt(2) t^3), t in [0, 1]");
    folder.write("a.curve", "k = sqrt(8)/2 # tidier\r\nc(u) = (2u/2, u^2 (1 + k u)), u in [0, 3/3]\r\n");
    folder.run("check").exits(0).says("1 curve in 1 file: every certificate is verified and fresh");
}

#[test]
fn a_changed_interval_is_stale() {
    let folder = certified("c(t) = (t, t^2), t in [-1, 1]");
    folder.edit("a.curve", "-1", "0");
    assert_eq!(faults(&folder), ["stale-certificate"]);
}

#[test]
fn a_genuine_certificate_of_another_curve_does_not_pass() {
    let folder = certified(GEAR);
    folder.write("a.curve", RATCHET);
    let json = folder.run("check --format json").exits(1).json();
    assert_eq!(json["files"][0]["curves"], json!([{ "name": "gear", "status": "stale" }]));

    // Nor does it help to copy the right digest into it.
    let digest = folder.run("certify a.curve -o -").json()["certificates"][0]["digest"].to_string();
    folder.edit("a.cert.json", &folder.json("a.cert.json")["certificates"][0]["digest"].to_string(), &digest);
    assert_eq!(faults(&folder), ["rejected-certificate"]);
}

#[test]
fn added_and_removed_curves_are_missing_and_orphaned() {
    let folder = certified(&format!("{DELTOID}{GEAR}"));
    folder.edit("a.curve", "gear", "cog");
    assert_eq!(faults(&folder), ["missing-certificate", "orphaned-certificate"]);
    folder.run("check").says("\"name\": \"gear\"");
    folder.run("check --fix").exits(0).says("a.cert.json: refreshed");
    assert_eq!(each(&folder.json("a.cert.json")["certificates"], "name"), ["deltoid", "cog"]);
}

#[test]
fn a_certificate_on_the_command_line_stands_for_its_source() {
    let folder = certified(GEAR);
    folder.run("check a.cert.json").exits(0).says("1 curve in 1 file");
    folder.run("check a.cert.json ./a.curve").exits(0).says("1 curve in 1 file");
    fs::remove_file(folder.path("a.curve")).unwrap();
    assert_eq!(
        folder.run("check --fix a.cert.json --format json").exits(1).codes(),
        ["orphaned-certificate"]
    );
    assert!(folder.path("a.cert.json").exists());
}

#[test]
fn comparisons_are_certified_even_across_number_fields() {
    let folder =
        certified("a(t) = (t, t^3)\nb(t) = (sqrt(2) t, sqrt(2) t^3)\nc(t) = (t^3, t)\nexpect a ~ b\n");
    folder.run("check").exits(0);
    assert!(each(&folder.json("a.cert.json")["certificates"], "name").contains(&"a (beside b)".into()));

    folder.edit("a.curve", "a ~ b", "b == a");
    assert_eq!(faults(&folder), ["false-expectation"]);
    folder.edit("a.curve", "b == a", "a == c\nexpect c ~ c");
    assert_eq!(faults(&folder), ["missing-certificate"; 2]);
    folder.run("check --fix").exits(0);
}

#[test]
fn a_comparison_of_other_curves_proves_no_expectation() {
    let folder = certified("a(t) = (t, t^3)\nb(t) = (sqrt(2) t, sqrt(2) t^3)\nexpect a ~ b\n");
    let mut spliced = folder.json("a.cert.json");
    folder.write("a.curve", "a(t) = (t, t^5)\nb(t) = (sqrt(2) t, sqrt(2) t^3)\n");
    spliced["certificates"][0] = folder.run("certify a.curve -o -").json()["certificates"][0].take();
    folder.write("a.cert.json", spliced.to_string());
    folder.run("verify a.cert.json").exits(0);
    folder.write("a.curve", folder.read("a.curve") + "expect a ~ b\n");
    assert_eq!(faults(&folder), ["missing-certificate", "orphaned-certificate"]);
}

#[test]
fn fix_leaves_what_it_cannot_mend() {
    let folder = certified(GEAR);
    folder.edit("a.cert.json", "\"version\": 1", "\"version\": 3");
    let newer = folder.read("a.cert.json");
    folder.run("check --fix").exits(1).says("upgrade curvesym");
    assert_eq!(folder.read("a.cert.json"), newer);

    let folder = certified(GEAR);
    let old = folder.read("a.cert.json");
    folder.write("a.curve", format!("{RATCHET}c(t) = (t, ln t)"));
    assert_eq!(
        folder.run("check --fix --format json").exits(1).codes(),
        ["stale-certificate", "not-rational"]
    );
    assert_eq!(folder.read("a.cert.json"), old);
}

#[test]
fn a_merge_conflict_is_located_and_mended() {
    let folder = certified(GEAR);
    folder.edit("a.cert.json", "      \"group\"", "<<<<<<< HEAD\n      \"group\"");
    folder.run("check").exits(1).says("a.cert.json:7:1");
    folder.run("check --fix").exits(0);
}

#[test]
fn sarif_has_places_and_fingerprints_that_survive_edits() {
    let folder = certified(GEAR);
    let result = |text: String| {
        folder.write("a.curve", text);
        folder.run("check --format sarif").exits(1).json()["runs"][0]["results"][0].take()
    };
    let first = result(RATCHET.into());
    let moved = result(format!("# Two\n# lines\n{RATCHET}"));
    let other = result(format!("{GEAR}expect gear: D5"));
    assert_eq!(moved["ruleId"], "stale-certificate");
    assert_eq!(
        moved["locations"][0]["physicalLocation"],
        json!({
            "artifactLocation": { "uri": "a.curve" },
            "region": { "startLine": 3, "startColumn": 1, "endLine": 3, "endColumn": 5 },
        })
    );
    assert_eq!(first["partialFingerprints"], moved["partialFingerprints"]);
    assert_ne!(first["partialFingerprints"], other["partialFingerprints"]);
    assert_eq!(other["fixes"][0]["artifactChanges"][0]["replacements"][0]["insertedContent"]["text"], "D6");
}

#[test]
fn github_annotations_have_columns_only_within_a_line() {
    let folder = certified(GEAR);
    folder.write("a.curve", format!("{GEAR}expect gear: D5\n(t,\n t^2)\n"));
    let out = folder.run("check --format github").exits(1).out;
    let places: Vec<_> = out.lines().filter_map(|line| line.strip_prefix("::")?.split("::").next()).collect();
    assert_eq!(
        places,
        [
            "error file=a.curve,line=2,col=14,endColumn=15,title=curvesym false-expectation",
            "error file=a.curve,line=3,endLine=4,title=curvesym missing-certificate",
        ]
    );
}

#[test]
fn a_second_certificate_passes_only_under_its_exact_name() {
    let folder =
        certified("a(t) = (t, t^3)\nb(t) = (sqrt(2) t, sqrt(2) t^3)\nc(t) = (t, t^2)\nexpect a ~ b\n");
    let genuine = folder.read("a.cert.json");
    for name in ["a (beside b) has group D6", "a (beside anything)", "a (beside c)", "a (beside b\u{200b})"] {
        folder.write("a.cert.json", genuine.replace("a (beside b)", name));
        folder.run("verify a.cert.json").exits(0);
        assert_eq!(faults(&folder), ["orphaned-certificate"], "{name}");
    }
}

#[test]
fn a_curve_over_a_field_is_compared_with_itself() {
    certified("a(t) = (t, sqrt(2) t^9 + t^5)\nb(t) = (sqrt(3) t, t)\nexpect a ~ a\nexpect b == b\n")
        .run("check")
        .exits(0);
}
