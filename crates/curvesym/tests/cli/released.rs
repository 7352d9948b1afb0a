//! Every key that a command of release 0.1.0 printed keeps its value. The files in `released/` are that output.

use std::fs;

use serde_json::Value;

use crate::support::{Folder, project};

/// These are words for people, and may be improved.
const PROSE: [&str; 4] = ["description", "help", "message", "title"];

fn fixture(name: &str) -> String {
    fs::read_to_string(project("crates/curvesym/tests/cli/released").join(name)).unwrap()
}

fn assert_kept(old: &Value, new: &Value, place: &str) {
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => {
            for (key, value) in old {
                let kept = new.get(key).unwrap_or_else(|| panic!("{place}/{key} is gone"));
                if !PROSE.contains(&key.as_str()) {
                    assert_kept(value, kept, &format!("{place}/{key}"));
                }
            }
        }
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            (0..old.len()).for_each(|i| assert_kept(&old[i], &new[i], &format!("{place}/{i}")));
        }
        (Value::Number(old), Value::Number(new)) => {
            assert!(
                (old.as_f64().unwrap() - new.as_f64().unwrap()).abs() < 1e-12,
                "{place}: {old} is now {new}"
            );
        }
        _ => assert_eq!(old, new, "{place}"),
    }
}

#[test]
fn every_command_prints_what_it_did() {
    let folder = Folder::with(&[("a.curve", &fixture("before.curve"))]);
    folder.run("certify a.curve").exits(0);
    folder.git(&["init", "-q"]);
    folder.commit();
    folder.write("a.curve", fixture("after.curve"));
    for line in [
        "analyze a.curve",
        "compare a.curve deltoid larger",
        "classify a.curve",
        "check a.curve",
        "diff HEAD",
    ] {
        let (command, _) = line.split_once(' ').unwrap();
        let old = serde_json::from_str(&fixture(&format!("{command}.json"))).unwrap();
        assert_kept(&old, &folder.run(&format!("{line} --format json")).json(), command);
    }
}

#[test]
fn a_stored_certificate_of_version_2_stays_fresh() {
    let stored = include_str!("released/kinds.cert.json");
    let folder =
        Folder::with(&[("kinds.curve", include_str!("released/kinds.curve")), ("kinds.cert.json", stored)]);
    folder
        .run("check --strict")
        .exits(0)
        .says("14 curves in 1 file: every certificate is verified and fresh");
    for kind in ["fourier", "implicit", "drawing", "family"] {
        assert!(stored.contains(&format!("\"{kind}\": {{")), "{kind}");
    }
}
