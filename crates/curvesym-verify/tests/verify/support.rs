//! Genuine certificates, and ways to forge them.

use std::fs;
use std::path::{Path, PathBuf};

use curvesym_verify::format::Curve;
use curvesym_verify::{Check, v2, verify, verify_any};
use serde_json::Value;

pub fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/v1")
}

/// A name like `v2/implicit-folium` is that of a fixture of version 2.
pub fn path(name: &str) -> PathBuf {
    let folder = if name.contains('/') { folder().with_file_name("") } else { folder() };
    folder.join(format!("{name}.cert.json"))
}

/// The names of all fixtures of version 1, in order.
pub fn names() -> Vec<String> {
    names_in(&folder())
}

/// Likewise for version 2.
pub fn names_v2() -> Vec<String> {
    names_in(&folder().with_file_name("v2")).iter().map(|name| format!("v2/{name}")).collect()
}

fn names_in(folder: &Path) -> Vec<String> {
    let files = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let mut names: Vec<_> =
        files.filter_map(|file| Some(file.strip_suffix(".cert.json")?.to_owned())).collect();
    names.sort();
    names
}

pub fn text(name: &str) -> String {
    fs::read_to_string(path(name)).unwrap()
}

pub fn genuine(name: &str) -> Value {
    serde_json::from_str(&text(name)).unwrap()
}

/// The file with every digest recomputed, so that the mathematics has to reject it and not the hash.
pub fn sealed(mut file: Value) -> Vec<u8> {
    for certificate in file.get_mut("certificates").and_then(Value::as_array_mut).into_iter().flatten() {
        let value = |key| certificate.get(key).cloned().unwrap_or_default();
        let of_curve = serde_json::from_value::<Curve>(value("curve")).map(|curve| curve.digest());
        let of_claim =
            || serde_json::from_value::<v2::AnyClaim>(value("claim")).map(|claim| claim.get().digest());
        if let (Ok(fresh), Some(digest)) = (of_curve.or_else(|_| of_claim()), certificate.get_mut("digest")) {
            *digest = fresh.into();
        }
    }
    serde_json::to_vec(&file).unwrap()
}

/// Keeps a file for other verifiers, if `CURVESYM_FORGERIES` names a folder.
pub fn export(name: &str, bytes: &[u8]) {
    if let Some(folder) = std::env::var_os("CURVESYM_FORGERIES") {
        fs::create_dir_all(&folder).unwrap();
        fs::write(Path::new(&folder).join(format!("{}.cert.json", name.replace('/', "-"))), bytes).unwrap();
    }
}

/// Exports a file under the name of the running test.
pub fn export_named(bytes: &[u8]) {
    let test = std::thread::current().name().unwrap_or("test").replace("::", "-");
    export(&format!("{test}-{}", &blake3::hash(bytes).to_hex()[..8]), bytes);
}

#[track_caller]
pub fn assert_accepted(bytes: &[u8]) {
    export_named(bytes);
    assert_eq!(verify_any(bytes).err(), None);
    assert!(verify(bytes).err().is_none_or(|rejection| rejection.check == Check::Version));
}

/// `reason` is part of what the rejection prints: the end of its place, some of its message, or both.
#[track_caller]
pub fn assert_rejected(bytes: &[u8], check: Check, reason: &str) {
    export_named(bytes);
    assert!(verify(bytes).is_err());
    let rejection = verify_any(bytes).map(drop).expect_err("this forgery was accepted");
    assert!(rejection.check == check && rejection.to_string().contains(reason), "{rejection}");
}

/// A file being edited. Pointers are relative to the place set by [`Forgery::at`].
#[derive(Clone)]
pub struct Forgery {
    pub file: Value,
    place: String,
}

pub const FIRST: &str = "/certificates/0";
pub const SECOND: &str = "/certificates/1";
pub const MAPS: &str = "/certificates/0/proof/finite/maps";
pub const PART: &str = "/certificates/0/traced/part";
pub const COMPARISON: &str = "/comparisons/0";

/// Starts from a fixture, at its first certificate.
pub fn forge(name: &str) -> Forgery {
    Forgery { file: genuine(name), place: FIRST.into() }
}

impl Forgery {
    pub fn at(self, place: &str) -> Self {
        Self { place: place.into(), ..self }
    }

    #[track_caller]
    pub fn get(&self, pointer: &str) -> Value {
        self.file.pointer(&format!("{}{pointer}", self.place)).expect(pointer).clone()
    }

    /// Replaces a value or adds a key; the index `-` appends.
    #[track_caller]
    pub fn set(mut self, pointer: &str, value: impl Into<Value>) -> Self {
        match self.parent(pointer) {
            (Value::Array(list), key) if key == "-" => list.push(value.into()),
            (Value::Array(list), key) => list[key.parse::<usize>().unwrap()] = value.into(),
            (object, key) => object[key] = value.into(),
        }
        self
    }

    #[track_caller]
    pub fn remove(mut self, pointer: &str) -> Self {
        match self.parent(pointer) {
            (Value::Array(list), key) => list.remove(key.parse().unwrap()),
            (object, key) => object.as_object_mut().unwrap().shift_remove(&key).expect(pointer),
        };
        self
    }

    /// Claims a group and its order.
    pub fn claim(self, group: &str, order: impl Into<Value>) -> Self {
        self.set("/group", group).set("/order", order)
    }

    #[track_caller]
    pub fn expect_rejected(&self, check: Check, reason: &str) {
        assert_rejected(&sealed(self.file.clone()), check, reason);
    }

    /// For edits that leave the claim true, and show that a forgery fails by one step only.
    #[track_caller]
    pub fn expect_accepted(&self) {
        assert_accepted(&sealed(self.file.clone()));
    }

    #[track_caller]
    fn parent(&mut self, pointer: &str) -> (&mut Value, String) {
        let pointer = format!("{}{pointer}", self.place);
        let (parent, key) = pointer.rsplit_once('/').unwrap();
        (self.file.pointer_mut(parent).expect(parent), key.into())
    }
}
