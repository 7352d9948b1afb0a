//! Genuine certificates, changed so that they claim something false.

use curvesym_engine::Analysis;
use curvesym_verify::drawing::Drawing;
use curvesym_verify::format::Decimal;
use curvesym_verify::v2::{AnyClaim, Certificate, Entry};
use curvesym_verify::{Check, Group, accept};

use super::near::{HOUSE, STAR};
use super::{analysis, path};

pub fn claim(analysis: &Analysis) -> Certificate<Drawing> {
    let Entry::Claimed(certificate) = analysis.certificate().into_inner() else { unreachable!() };
    let group = certificate.group();
    let AnyClaim::Drawing(claim) = certificate.claim else { unreachable!() };
    Certificate::new("d", group, *claim)
}

fn decimal(text: &str) -> Decimal {
    text.to_owned().try_into().unwrap()
}

/// The check that fails after an edit, with the digest made to match.
fn rejection(data: &str, edit: impl FnOnce(&mut Drawing, &mut Option<Group>)) -> Check {
    let mut genuine = claim(&analysis(&path(data)));
    let mut group = genuine.group();
    edit(&mut genuine.claim, &mut group);
    accept(Certificate::new("d", group, genuine.claim)).unwrap_err().check
}

const CUT_SQUARE: &str = "M4 4H9H20V20H4z";
const CIRCLE: &str = "M22 12C22 17.523 17.523 22 12 22S2 17.523 2 12 6.477 2 12 2 22 6.477 22 12";

#[test]
fn a_bound_that_is_too_small_is_rejected() {
    assert_eq!(
        rejection(STAR, |claim, _| claim.near.as_mut().unwrap().bound = decimal("0.0002")),
        Check::Bound
    );
    assert_eq!(
        rejection(HOUSE, |claim, _| claim.almost.as_mut().unwrap().bound = decimal("0.221")),
        Check::Bound
    );
    assert_eq!(
        rejection(CIRCLE, |claim, _| claim.near.as_mut().unwrap().bound = decimal("0.0025")),
        Check::Bound
    );
    assert_eq!(
        rejection(CIRCLE, |claim, _| claim.near.as_mut().unwrap().motif.as_mut().unwrap().radii.clear()),
        Check::Bound
    );
    assert_eq!(rejection(STAR, |claim, _| claim.near.as_mut().unwrap().turns = Some(10)), Check::Bound);
    let enclosed = |claim: &mut Drawing, group: &mut Option<Group>| {
        (claim.figure.error, claim.exact, *group) = (Some(decimal("0.0003")), None, None);
    };
    assert_eq!(rejection(STAR, enclosed), Check::Bound);
}

#[test]
fn a_false_flaw_is_rejected() {
    assert_eq!(
        rejection(HOUSE, |claim, _| claim.miss.as_mut().unwrap().gap = decimal("0.222")),
        Check::Bound
    );
    assert_eq!(rejection(HOUSE, |claim, _| claim.miss.as_mut().unwrap().at[0] = decimal("21")), Check::Bound);
}

#[test]
fn a_dropped_piece_is_rejected() {
    let mut certificate = claim(&analysis(&path(CUT_SQUARE)));
    certificate.claim.figure.pieces.pop();
    assert_eq!(accept(certificate).unwrap_err().check, Check::Digest);
    assert_eq!(rejection(CUT_SQUARE, |claim, _| _ = claim.figure.pieces.pop()), Check::Identity);
    assert_eq!(rejection(STAR, |claim, _| _ = claim.figure.pieces.pop()), Check::Bound);
}

#[test]
fn the_group_of_arcs_that_are_not_maximal_is_rejected() {
    // As they are cut, these pieces are permuted by no map, and those by one mirror.
    let none = |claim: &mut Drawing, group: &mut Option<Group>| {
        (claim.exact.as_mut().unwrap().mirror, *group) = (None, Some(Group::plane(1, false)));
    };
    assert_eq!(rejection(CUT_SQUARE, none), Check::Completeness);
    let one = |_: &mut Drawing, group: &mut Option<Group>| *group = Some(Group::plane(1, true));
    assert_eq!(rejection("M12 20C4 16 4 8 12 4M12 20C16 18 18 15 18 12C18 9 16 6 12 4", one), Check::Label);
    let folded = "M4 4C-20 4 44 4 20 4V20H4z";
    assert_eq!(rejection(folded, |claim, _| claim.exact.as_mut().unwrap().roots.clear()), Check::Root);
}

#[test]
fn a_missing_or_false_map_is_rejected() {
    assert_eq!(rejection(CUT_SQUARE, |_, group| *group = Some(Group::plane(2, true))), Check::Label);
    assert_eq!(rejection(STAR, |_, group| *group = Some(Group::plane(5, true))), Check::Label);
    assert_eq!(rejection(CIRCLE, |_, group| *group = Some(Group::infinite())), Check::Label);
    assert_eq!(
        rejection(STAR, |claim, _| claim.exact.as_mut().unwrap().centre[0] = "12.001".into()),
        Check::Identity
    );
    assert_eq!(rejection(STAR, |claim, _| claim.figure.error = Some(decimal("0.000000001"))), Check::Format);
}

#[test]
fn what_is_no_piece_is_rejected() {
    for piece in [
        "",
        "bezier",
        "bezier 1",
        "bezier 1 1/0",
        "bezier 1 +1",
        "bezier 1 1:1",
        "weighted 0 0 1 1 1 0",
        "arc 0 0 3 0 1 0 1",
        "arc 0 0 1 0 1 1 1",
    ] {
        assert_eq!(
            rejection(STAR, |claim, _| claim.figure.pieces.push(piece.into())),
            Check::Format,
            "{piece}"
        );
    }
}
