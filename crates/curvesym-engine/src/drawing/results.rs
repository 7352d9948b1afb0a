//! What an accepted certificate says of the groups that nearly fit.

use curvesym_model::Group;
use curvesym_verify::format::Decimal;
use curvesym_verify::v2::Certificate;
use curvesym_verify::{Accepted, drawing as claim};
use kurbo::{Affine, Point, Vec2};

use super::near::{Member, Outline, Placement};
use super::write::double;

/// The groups that fit a drawing within a tolerance, or almost do. It is never claimed that no larger one does.
#[derive(Clone, Debug)]
pub struct Near {
    pub(super) certificate: Accepted<Certificate<claim::Drawing>>,
    known: Option<Group>,
    outline: Option<Outline>,
    tolerance: f64,
    fit: Option<Fit>,
    almost: Option<(Fit, Flaw)>,
    is_searched: bool,
}

/// A group, each member of which is proved to move a drawing by at most `bound`.
#[derive(Clone, Copy, Debug)]
pub struct Fit {
    /// The group in its place. The certificate has these numbers as they print.
    pub placement: Placement,
    /// In Hausdorff distance.
    pub bound: f64,
}

/// A place where a map is proved to take a drawing off itself.
#[derive(Clone, Copy, Debug)]
pub struct Flaw {
    /// A group that has the map.
    pub placement: Placement,
    /// The map.
    pub map: Affine,
    /// A point of the drawing, to a few digits.
    pub at: Point,
    /// Its image is proved to be farther than this from the drawing.
    pub gap: f64,
    /// That distance as it was measured.
    pub size: f64,
}

impl Near {
    pub(super) fn new(
        certificate: Accepted<Certificate<claim::Drawing>>,
        known: Option<Group>,
        outline: Option<Outline>,
        tolerance: f64,
        size: f64,
        is_searched: bool,
    ) -> Self {
        let claim::Drawing { near, almost, miss, .. } = &certificate.claim;
        let almost =
            almost.as_ref().zip(miss.as_ref()).map(|(fit, miss)| (Fit::new(fit), Flaw::new(miss, size)));
        Self { fit: near.as_ref().map(Fit::new), almost, certificate, known, outline, tolerance, is_searched }
    }

    /// The tolerance, as a length.
    pub fn tolerance(&self) -> f64 {
        self.tolerance
    }

    /// The largest group that was found within the tolerance: the exact one, if no other.
    pub fn group(&self) -> Group {
        self.fit.map(|fit| fit.placement.group()).or(self.known).unwrap_or(Group::Cyclic(1))
    }

    /// That group, if it is larger than the exact one.
    pub fn fit(&self) -> Option<&Fit> {
        self.fit.as_ref()
    }

    /// A larger group that misses the tolerance, and where.
    pub fn almost(&self) -> Option<&(Fit, Flaw)> {
        self.almost.as_ref()
    }

    /// False if the drawing's sizes or weights are too extreme for a search.
    pub fn is_searched(&self) -> bool {
        self.is_searched
    }

    /// The drawing in doubles, if they can show it.
    pub fn outline(&self) -> Option<&Outline> {
        self.outline.as_ref()
    }

    /// The number of different pieces.
    pub fn pieces(&self) -> usize {
        self.certificate.claim.figure.pieces.len()
    }
}

fn vector(pair: &[Decimal; 2]) -> Vec2 {
    Vec2::new(double(&pair[0]), double(&pair[1]))
}

impl Fit {
    pub(super) fn new(fit: &claim::Fit) -> Self {
        let turns = fit.turns.map(|turns| turns as usize);
        let placement =
            Placement::new(vector(&fit.centre).to_point(), turns, fit.mirror.as_ref().map(vector));
        Self { placement, bound: double(&fit.bound) }
    }
}

impl Flaw {
    pub(super) fn new(miss: &claim::Miss, size: f64) -> Self {
        let (turn, mirror) = (miss.turn.map(|part| part as usize), miss.mirror.as_ref().map(vector));
        let placement = Placement::new(vector(&miss.centre).to_point(), Some(turn[1]), mirror);
        let map = placement.map(Member { is_mirror: mirror.is_some(), turn });
        Self { placement, map, at: vector(&miss.at).to_point(), gap: double(&miss.gap), size }
    }
}
