//! Every small edit of genuine certificates. What is still accepted must still be true.
//!
//! An edit may change a hint (a prime, a cut, an interval), drop or reorder claims, or turn the curve
//! into another with the same symmetries. Whichever it is, the oracle recomputes each accepted claim.

use curvesym_verify::verify;

use crate::consistency::Record;
use crate::edits::{places, replacements};
use crate::oracle::Oracle;
use crate::support::*;

fn forge_all(names: &[&str]) {
    let (mut oracle, mut forged, mut accepted) = (Oracle::default(), 0, 0);
    for name in names {
        let file = genuine(name);
        // In a pair, the lists of symmetries are like those of single curves, and are most of the work.
        let is_pair = file.get("comparisons").is_some();
        let is_skipped = |place: &str| {
            place.ends_with("/digest")
                || is_pair && place.contains("/maps/") && place.starts_with("/certificates")
        };
        for place in places(&file).iter().filter(|place| !is_skipped(place)) {
            for other in replacements(file.pointer(place).unwrap()) {
                let mut forgery = file.clone();
                *forgery.pointer_mut(place).unwrap() = other.clone();
                let bytes = sealed(forgery);
                forged += 1;
                export(&format!("systematic-{name}-{forged}"), &bytes);
                if let Ok(claims) = verify(&bytes) {
                    accepted += 1;
                    assert_eq!(oracle.judge(&claims), Ok(()), "{name}: {place} = {other}");
                }
            }
        }
    }
    println!("{forged} forgeries, of which {accepted} are accepted and true");
    assert!(0 < accepted && accepted < forged / 4);
}

#[test]
fn whole_curves() {
    forge_all(&[
        "asymmetric",
        "parabola",
        "deltoid",
        "twisted",
        "flat",
        "line",
        "circle",
        "surd",
        "improper",
    ]);
}

#[test]
fn parts() {
    forge_all(&["turning_back", "lopsided", "surd_ends", "segment", "ray", "space_segment", "quarter"]);
}

#[test]
fn curves_that_are_alike() {
    forge_all(&["congruent", "similar", "two_fields", "similar_parts", "lines", "circles"]);
}

#[test]
fn curves_that_differ() {
    forge_all(&["other_poles", "other_angle", "other_parts", "different_in_space", "complex_maps"]);
}

/// A sample of this many edits of each fixture keeps the test quick. `CURVESYM_EVERY_EDIT` asks for all.
const SAMPLE: usize = 200;

#[test]
fn every_fixture_of_version_2() {
    let (mut record, mut forged, mut accepted) = (Record::default(), 0, 0);
    let is_sampled = std::env::var_os("CURVESYM_EVERY_EDIT").is_none();
    for name in names_v2() {
        let file = genuine(&name);
        assert!(record.judge(text(&name).as_bytes()), "{name}");
        let places = places(&file);
        let edits = places.iter().filter(|place| !place.ends_with("/digest")).flat_map(|place| {
            replacements(file.pointer(place).unwrap()).into_iter().map(move |other| (place, other))
        });
        let edits: Vec<_> = edits.collect();
        let count = if is_sampled { edits.len().min(SAMPLE) } else { edits.len() };
        for index in (0..count).map(|step| step * edits.len() / count) {
            let mut forgery = file.clone();
            *forgery.pointer_mut(edits[index].0).unwrap() = edits[index].1.clone();
            let bytes = sealed(forgery);
            export(&format!("systematic-{name}-{index}"), &bytes);
            (forged, accepted) = (forged + 1, accepted + usize::from(record.judge(&bytes)));
        }
    }
    println!("{forged} forgeries of version 2, of which {accepted} are accepted and consistent");
    assert!(0 < accepted && accepted < forged / 2);
}
