//! Every JSON output against its schema.

use std::fs;

use jsonschema::Resource;
use serde_json::{Value, json};

use crate::support::{DELTOID, Folder, GEAR, RATCHET, project};

fn schema(name: &str) -> Value {
    serde_json::from_slice(&fs::read(project(&format!("schemas/{name}.schema.json"))).unwrap()).unwrap()
}

#[track_caller]
pub fn assert_valid(name: &str, instance: &Value) {
    let shared = ["analyze", "check"]
        .map(|name| (format!("file:///{name}.schema.json"), Resource::from_contents(schema(name)).unwrap()));
    let options =
        jsonschema::options().with_base_uri("file:///schema.json").with_resources(shared.into_iter());
    let validator = options.build(&schema(name)).unwrap();
    let errors: Vec<_> =
        validator.iter_errors(instance).map(|error| format!("{}: {error}", error.instance_path)).collect();
    assert!(errors.is_empty(), "{errors:#?}");
}

/// Runs a command, whose schema has its name.
#[track_caller]
fn assert_output(folder: &Folder, line: &str, status: i32) {
    let (command, _) = line.split_once(' ').unwrap();
    assert_valid(command, &folder.run(&format!("{line} --format json")).exits(status).json());
}

const PAIRS: &str = "a(t) = (t, t^3)\nb(t) = (sqrt(2) t, sqrt(2) t^3)\nexpect a ~ b\n\
                     arc(t) = (t, t^2), t in [0, 1]\nring(t) = (cos t, sin t, 0)\n";
const FAULTS: &str = "(1/2t, t^2)\n(t, coss t)\n(cos t, sin(t + 1.5708))";

#[test]
fn results_and_comparisons_meet_their_schemas() {
    let folder = Folder::with(&[("a.curve", PAIRS), ("b.curve", FAULTS)]);
    assert_output(&folder, "analyze b.curve absent", 2);
    assert_valid("certificate", &folder.run("certify a.curve -o -").exits(0).json());
    for pair in ["a b", "a arc", "arc arc", "ring ring"] {
        assert_output(&folder, &format!("compare a.curve {pair}"), 0);
    }
    assert_output(&folder, "compare b.curve curve1 curve2", 1);
    assert_output(&folder, "classify .", 1);
}

#[test]
fn reviews_meet_their_schemas() {
    let folder = Folder::repository(&[("a.curve", PAIRS), ("gear.curve", GEAR), ("old.curve", DELTOID)]);
    assert_output(&folder, "check . --fix", 0);
    folder.write("gear.curve", RATCHET);
    folder.write("b.curve", FAULTS);
    folder.edit("a.curve", "[0, 1]", "[-1, 1]");
    folder.edit("a.curve", "sin t, 0", "2sin t, 0");
    folder.edit("a.curve", "sqrt(2) t^3", "oops");
    folder.git(&["mv", "old.curve", "new.curve"]);
    assert_output(&folder, "check .", 1);
    assert_output(&folder, "diff HEAD", 1);
}

#[test]
fn the_certificate_schema_takes_every_fixture_and_a_claim_only_in_version_2() {
    let validator = jsonschema::validator_for(&schema("certificate")).unwrap();
    for version in ["v1", "v2"] {
        let folder =
            fs::read_dir(project(&format!("crates/curvesym-verify/tests/fixtures/{version}"))).unwrap();
        for path in
            folder.map(|entry| entry.unwrap().path()).filter(|path| path.extension().unwrap() == "json")
        {
            assert!(
                validator.is_valid(&serde_json::from_slice(&fs::read(&path).unwrap()).unwrap()),
                "{path:?}"
            );
        }
    }
    let is_valid = |version: u64, kind: &str| {
        let entry =
            json!({"name": "a", "group": null, "order": null, "digest": "0".repeat(64), "claim": {kind: {}}});
        validator
            .is_valid(&json!({"format": "curvesym-certificate", "version": version, "certificates": [entry]}))
    };
    assert_eq!([is_valid(2, "drawing"), is_valid(1, "drawing"), is_valid(2, "spiral")], [true, false, false]);
}
