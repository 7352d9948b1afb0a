//! What the versions share, and what only version 2 holds.

use curvesym_verify::Check::{Cancelled, Digest, Format, Label, Version};
use curvesym_verify::format::Relation;
use curvesym_verify::v2::{File, Outline};
use curvesym_verify::{accept, accept_unless, read, verify, verify_any};
use serde_json::{Value, json};

use crate::support::*;

#[test]
fn every_fixture_is_accepted_and_written_as_it_is_read() {
    for name in names().into_iter().chain(names_v2()) {
        export(&format!("genuine-{name}"), text(&name).as_bytes());
        let file = accept(File::read(text(&name).as_bytes()).unwrap()).expect(&name);
        assert_eq!(serde_json::to_value(&*file).unwrap(), genuine(&name), "{name}");
    }
}

#[test]
fn version_2_holds_all_that_version_1_does() {
    for name in ["lopsided", "two_fields", "other_parts"] {
        let newer = sealed(forge(name).at("").set("/version", 2).file);
        assert_accepted(&newer);
        let (old, new) = (verify_any(text(name).as_bytes()).unwrap(), verify_any(&newer).unwrap());
        assert_eq!((old.version, new.version), (1, 2));
        assert_eq!((old.curves, old.comparisons), (new.curves, new.comparisons));
        assert_eq!([verify(&newer), read(&newer)].map(|result| result.unwrap_err().check), [Version; 2]);
    }
}

#[test]
fn what_is_proved_is_returned() {
    let curve = verify_any(text("lopsided").as_bytes()).unwrap().curves.remove(0);
    assert_eq!(forge("lopsided").get("/digest"), curve.digest);
    let groups = [curve.group, curve.traced].map(|group| group.map(|group| (group.name, group.order)));
    assert_eq!(groups, [Some(("D1".into(), Some(2))), Some(("C1".into(), Some(1)))]);
    let pair = verify_any(text("similar").as_bytes()).unwrap().comparisons.remove(0);
    assert_eq!(
        (pair.names, pair.relation, pair.count),
        (["a".into(), "b".into()], Relation::Similar, Some(2))
    );
}

#[test]
fn certificates_are_checked_one_at_a_time_and_none_is_missed() {
    let outline = |forgery: Forgery| Outline::read(&sealed(forgery.file)).unwrap();
    let forged = outline(forge("similar").at(SECOND).set("/group", "D2"));
    assert_eq!(forged.verify(0).unwrap().name(), "a");
    assert_eq!(forged.verify_all().unwrap_err().place, "/certificates/1/group");
    let twice = outline(forge("similar").at(SECOND).set("/name", "a"));
    assert!(twice.verify(1).is_ok() && twice.verify(0).is_ok());
    assert_eq!(twice.verify_all().unwrap_err().place, "/certificates/1/name");
}

#[test]
fn an_error_in_a_later_certificate_has_its_line_and_column() {
    for text in [text("similar"), genuine("similar").to_string()] {
        let start = text.rfind("\"degree\"").unwrap();
        let damaged = format!("{}\"degrex{}", &text[..start], &text[start + 7..]);
        let whole = serde_json::from_str::<curvesym_verify::format::File>(&damaged).unwrap_err();
        let rejection = verify_any(damaged.as_bytes()).unwrap_err();
        assert_eq!(rejection.position, Some((whole.line(), whole.column())));
        assert_eq!(rejection.message, whole.to_string());
    }
}

#[test]
fn a_cancelled_check_accepts_nothing() {
    for name in ["line".into(), "similar".into()].into_iter().chain(names_v2()) {
        let file = File::read(text(&name).as_bytes()).unwrap();
        assert_eq!(accept_unless(file, || true).unwrap_err().check, Cancelled);
    }
}

#[test]
fn a_claim_needs_version_2_and_a_known_kind() {
    let entry = json!({"name": "a", "group": "C1", "order": 1, "digest": "", "claim": {"spiral": {}}});
    let file = forge("line").set("", entry).at("");
    file.expect_rejected(Format, "unknown field `claim`");
    file.set("/version", 2).expect_rejected(Format, "unknown variant `spiral`");
}

#[test]
fn the_keys_around_every_claim_are_checked() {
    for name in names_v2() {
        let file = forge(&name);
        if file.get("").get("claim").is_none() {
            continue;
        }
        assert_rejected(file.clone().set("/digest", "0").file.to_string().as_bytes(), Digest, "/0/digest");
        file.clone().set("/group", "C97").expect_rejected(Label, "/0/group");
        file.clone().set("/order", 97).expect_rejected(Label, "/0/order");
        if !file.get("/group").is_null() {
            file.clone().claim("", Value::Null).set("/group", Value::Null).expect_rejected(Label, "/0/");
        }
        file.clone().remove("/group").expect_rejected(Format, "missing field `group`");
        let mut older = File::read(text(&name).as_bytes()).unwrap();
        older.version = 1;
        assert_eq!(accept(older).unwrap_err().check, Version);
    }
}
