//! Whether a drawing has a given group or symmetry within a given tolerance.

use curvesym_algebra::{Number, Rational};
use curvesym_model::{Group, Stated};
use curvesym_verify::drawing as claim;
use kurbo::{Point, Vec2};
use malachite_base::num::arithmetic::traits::Floor;

use super::near::{Finder, MAX_TURNS, Outcome, Outline, Placement, finest};
use super::write::{double, rational};
use super::{Fit, Flaw, Near, Tolerance, accept};
use crate::Error;

/// What is asked for.
#[derive(Clone, Copy, Debug)]
pub enum Goal<'a> {
    /// At least this plane group, anywhere.
    Group(Group),
    /// This mirror or turn.
    Symmetry(&'a Stated),
}

/// The answer.
#[derive(Clone, Copy, Debug)]
pub enum Within {
    /// Each map is proved to move the drawing by no more than the tolerance.
    Holds,
    /// This flaw is proved to be larger than the tolerance. For a group, it is that of the best place found.
    Fails(Flaw),
    /// The measured distance, which is too close to the tolerance for either proof.
    TooClose(f64),
}

impl Near {
    /// Searches for a bound, or for a flaw, and has it verified.
    pub(crate) fn within(&self, goal: Goal, tolerance: &Tolerance) -> Result<Within, Error> {
        let outline = self
            .outline()
            .ok_or_else(|| Error::Limit("the drawing is too small, too large or too far out".into()))?;
        // A stated map is rounded to doubles, which moves its images by less than this.
        let length = outline.length_of(tolerance);
        let shaved = (length - finest(outline)).max(0.0);
        let is_within = |fit: &Fit| {
            matches!(goal, Goal::Group(group) if has(fit.placement.group(), group)) && fit.bound <= shaved
        };
        if self.fit().is_some_and(is_within) {
            return Ok(Within::Holds);
        }
        let figure = self.certificate.claim.figure.clone();
        let mut finder = Finder::new(outline, figure.error.as_ref().map_or(0.0, double), shaved)
            .missing_by(length + finest(outline));
        let outcome = match goal {
            Goal::Group(group) if group.order().is_some_and(|order| order > MAX_TURNS) => {
                return Err(too_many());
            }
            Goal::Group(group) => finder.group(group),
            Goal::Symmetry(stated) => finder.placed(placement(stated, outline)?),
        };
        let bare = claim::Drawing { figure, ..Default::default() };
        match outcome {
            Outcome::Fits(fit) if tolerance.is_percentage || rational(&fit.bound) <= tolerance.value => {
                accept("", None, claim::Drawing { near: Some(*fit), ..bare }).map(|_| Within::Holds)
            }
            Outcome::Fits(fit) => Ok(Within::TooClose(double(&fit.bound))),
            Outcome::Misses(miss, size) => {
                let flaw = Flaw::new(&miss, size);
                accept("", None, claim::Drawing { miss: Some(*miss), ..bare }).map(|_| Within::Fails(flaw))
            }
            Outcome::TooClose(size) => Ok(Within::TooClose(size)),
        }
    }
}

fn has(whole: Group, part: Group) -> bool {
    whole == part || whole.contains(part)
}

fn too_many() -> Error {
    Error::Limit(format!("a group within a tolerance has at most {MAX_TURNS} members"))
}

fn placement(stated: &Stated, outline: &Outline) -> Result<Placement, Error> {
    let placement = match stated {
        Stated::Turn { turn, point, .. } => {
            let turns = usize::try_from(turn.denominator_ref())
                .ok()
                .filter(|turns| *turns <= MAX_TURNS)
                .ok_or_else(too_many)?;
            let share = turn - Rational::from(turn.floor());
            let only = usize::try_from(share.numerator_ref()).ok();
            Placement {
                only,
                ..Placement::new(Point::new(point[0].to_f64(), point[1].to_f64()), Some(turns), None)
            }
        }
        Stated::Mirror { normal, offset } => {
            // The line is v = slope · u + height, where u is the coordinate that it runs most along.
            let is_level = (&normal[1] * &normal[1] - &normal[0] * &normal[0]).sign().is_ge();
            let (along, across) = if is_level { (&normal[0], &normal[1]) } else { (&normal[1], &normal[0]) };
            let scale = across.inverse().unwrap_or(0.into());
            let middle = outline.bounds.center();
            let u = if is_level { middle.x } else { middle.y };
            let exact = Number::from(Rational::try_from(u).unwrap_or_default());
            let (v, slope) = (((offset - along * exact) * &scale).to_f64(), -(along * scale).to_f64());
            let (point, direction) = if is_level { ((u, v), (1.0, slope)) } else { ((v, u), (slope, 1.0)) };
            Placement::new(point.into(), Some(1), Some(Vec2::from(direction)))
        }
    };
    if placement.centre.distance(outline.bounds.center()) < 1e4 * outline.diagonal() {
        Ok(placement)
    } else {
        Err(Error::Limit("this is more than 10,000 diagonals away from the drawing".into()))
    }
}
