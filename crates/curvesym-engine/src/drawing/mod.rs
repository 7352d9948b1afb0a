//! Drawings: their exact group, the group that fits within a tolerance, and what almost fits.
//!
//! `exact` and `near` search, each on its own, and `write` spells what they find. `docs/claims/drawing.md` has
//! the mathematics.

mod exact;
mod near;
mod results;
mod within;
mod write;

use curvesym_algebra::{Number, ProjectiveArc};
use curvesym_model::drawing::{Drawing, Piece};
use curvesym_model::{Group, Groups, Isometry, Parametric, Stated, Substitution};
use curvesym_verify::v2::{Certificate, Entry};
use curvesym_verify::{Accepted, Check, drawing as claim};

pub use curvesym_model::drawing::Tolerance;

use crate::Error;
use crate::analysis::Symmetries;
pub use exact::Exact;
use near::Finder;
pub use near::{Outline, Placement, significant};
pub use results::{Fit, Flaw, Near};
pub use within::{Goal, Within};

/// The verified symmetries of a drawing.
#[derive(Clone, Debug)]
pub struct Analysis {
    exact: Result<Exact, &'static str>,
    near: Near,
}

/// Finds and proves the exact group of a drawing, and the groups that nearly fit it.
pub fn analyze(name: &str, drawing: &Drawing, tolerance: &Tolerance) -> Result<Analysis, Error> {
    if drawing.pieces.is_empty() {
        return Err(Error::NotACurve);
    }
    let (drawing, figure) = write::in_order(drawing);
    let outline = Outline::new(&drawing);
    let prove = |exact: Result<Exact, &'static str>| {
        let mut claim = claim::Drawing { figure: figure.clone(), ..Default::default() };
        if let Ok(exact) = &exact {
            claim.figure.field = crate::parametric::write::field(&exact.field);
            claim.exact = Some(write::exact(exact));
        }
        let known = exact.as_ref().ok().map(|exact| exact.group);
        Ok(Analysis { near: search(name, claim, known, outline.clone(), tolerance)?, exact })
    };
    match prove(exact::find(&drawing)) {
        Err(Error::Limit(_)) if drawing.error == 0 => prove(Err("checking that would take too long")),
        result => result,
    }
}

/// What nearly fits a curve whose traced part has the group `known`, if that part is a plane Bézier curve.
pub(crate) fn near_bezier(
    name: &str,
    curve: &Parametric,
    known: Group,
    tolerance: &Tolerance,
) -> Result<Option<Near>, Error> {
    let unit = ProjectiveArc { start: Some(Number::from(0)), end: Some(Number::from(1)) };
    let is_piece = curve.arc == Some(unit)
        && curve.substitution == Substitution::None
        && curve.map.degree() <= Drawing::MAX_DEGREE;
    let Some(piece) = is_piece.then(|| Piece::of_map(&curve.map)).flatten() else { return Ok(None) };
    let (drawing, figure) = write::in_order(&Drawing::new(vec![piece]));
    let claim = claim::Drawing { figure, ..Default::default() };
    match search(name, claim, Some(known), Outline::new(&drawing), tolerance) {
        Err(Error::Limit(_)) => Ok(None),
        found => found.map(Some),
    }
}

/// The digest that a certificate of this drawing has.
pub(crate) fn digest(drawing: &Drawing) -> String {
    write::in_order(drawing).1.digest()
}

/// Adds to a claim the groups above `known` that fit or almost fit, and has it all verified.
fn search(
    name: &str,
    bare: claim::Drawing,
    known: Option<Group>,
    outline: Option<Outline>,
    tolerance: &Tolerance,
) -> Result<Near, Error> {
    let length = outline.as_ref().map_or(0.0, |outline| outline.length_of(tolerance));
    let (mut claim, mut size, mut group) = (bare.clone(), 0.0, known.unwrap_or(Group::Cyclic(1)));
    if let Some(outline) = outline.as_ref().filter(|_| group.order().is_some()) {
        let mut finder = Finder::new(outline, bare.figure.error.as_ref().map_or(0.0, write::double), length);
        if let Some((larger, fit)) = finder.near(group) {
            (group, claim.near) = (larger, Some(fit));
        }
        if let Some((fit, miss, measured)) = finder.almost(group) {
            (claim.almost, claim.miss, size) = (Some(fit), Some(miss), measured);
        }
    }
    let stated = known.filter(|_| bare.exact.is_some());
    let (certificate, is_searched) = match accept(name, stated, claim) {
        Err(Error::Limit(_)) => (accept(name, stated, bare)?, false),
        accepted => (accepted?, outline.is_some() || group.order().is_none()),
    };
    Ok(Near::new(certificate, known, outline, length, size, is_searched))
}

fn accept(
    name: &str,
    group: Option<Group>,
    claim: claim::Drawing,
) -> Result<Accepted<Certificate<claim::Drawing>>, Error> {
    let group = group.map(|group| curvesym_verify::Group::new(group.to_string(), group.order()));
    match crate::verdict::accept(Certificate::new(name, group, claim)) {
        Err(rejection) if rejection.check == Check::Limit => Err(Error::Limit(rejection.message)),
        verdict => verdict.map_err(|rejection| Error::Unproved(Some(rejection))),
    }
}

impl Analysis {
    /// The exact group in its place, or why none is claimed.
    pub fn exact(&self) -> Result<&Exact, &'static str> {
        self.exact.as_ref().map_err(|reason| *reason)
    }

    /// What holds within the tolerance.
    pub fn near(&self) -> &Near {
        &self.near
    }
}

impl Symmetries for Analysis {
    fn certificate(&self) -> Accepted<Entry> {
        self.near.certificate.to_entry()
    }

    fn groups(&self) -> Option<Groups> {
        self.exact().ok().map(|exact| exact.group.into())
    }

    fn degree(&self) -> Option<usize> {
        None
    }

    fn isometries(&self) -> Vec<Isometry> {
        self.exact().ok().and_then(Exact::point_group).map(|group| group.isometries()).unwrap_or_default()
    }

    fn has(&self, stated: &Stated) -> Result<bool, Error> {
        let refuse = |reason| {
            Error::Limit(format!(
                "this drawing has no exact group, as {reason}; add `within` and a tolerance"
            ))
        };
        self.exact().map_err(refuse)?.has(stated)
    }
}
