//! Keeps the files in `schemas/` equal to the types. `UPDATE_SCHEMAS=1 cargo test` writes them.

use std::path::Path;
use std::{env, fs};

use schemars::JsonSchema;
use schemars::generate::SchemaSettings;

fn assert_current<T: JsonSchema>(name: &str) {
    let schema = SchemaSettings::draft2020_12().for_serialize().into_generator().into_root_schema_for::<T>();
    let text = super::pretty(&schema).replace("\\n", " ");
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("../../schemas/{name}.schema.json"));
    if env::var_os("UPDATE_SCHEMAS").is_some() {
        fs::write(&path, &text).unwrap();
    }
    assert!(fs::read_to_string(path).unwrap() == text, "{name}.schema.json is stale: set UPDATE_SCHEMAS=1");
}

#[test]
fn the_schemas_are_current() {
    assert_current::<super::Analyze>("analyze");
    assert_current::<super::Comparison>("compare");
    assert_current::<super::Check>("check");
    assert_current::<super::Diff>("diff");
    assert_current::<super::Classify>("classify");
}
