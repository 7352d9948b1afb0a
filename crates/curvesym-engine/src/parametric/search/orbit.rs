//! The points of the target that look like the source at its base point: one gcd modulo a prime.

use curvesym_algebra::RationalMap;
use curvesym_algebra::modular::Residues;

use super::forms::{Forms, Invariant, Poly, Reduced};
use super::motion::{Jet, Motion};

/// What is chosen once and then used with every prime.
pub struct Plan {
    pub base_point: i64,
    pub is_flat: bool,
    /// An invariant that is not stationary at the base point.
    guide: Invariant,
    invariants: Vec<Invariant>,
}

/// The source and the target modulo a prime.
pub struct Pair<'r, R: Residues> {
    ring: &'r R,
    source: Reduced<'r, R>,
    target: Reduced<'r, R>,
}

impl<'r, R: Residues> Pair<'r, R> {
    pub fn new(ring: &'r R, source: &RationalMap, target: &RationalMap) -> Option<Self> {
        Some(Self { ring, source: Reduced::new(ring, source)?, target: Reduced::new(ring, target)? })
    }

    fn point(&self, t: i64) -> Poly<'r, R> {
        Poly::from_integers(self.ring, &[-t, 1])
    }

    /// Takes the first base point that is special in no way.
    pub fn plan(&self, invariants: &[Invariant], base_points: impl Iterator<Item = i64>) -> Option<Plan> {
        // What vanishes at an arbitrary point vanishes everywhere.
        let arbitrary = self.point(arbitrary(self.ring));
        let generic = self.source.forms_near(&arbitrary, Invariant::DEEPEST);
        let is_flat = (&generic.volume % &arbitrary).is_zero();
        let mut guides = invariants.iter().copied().filter(|invariant| invariant.can_guide());
        let guide = guides.find(|&guide| Jet::new(&generic, guide, &arbitrary).is_some())?;

        let (zero, mut base_points) = (self.ring.integer(0), base_points);
        let far = self.target.reversed().forms_near(&self.point(0), Invariant::DEEPEST);
        let base_point = base_points.find(|&base_point| {
            let (t, point) = (self.ring.integer(base_point), self.point(base_point));
            let near = self.source.forms_near(&point, Invariant::DEEPEST);
            let reaches_infinity = || {
                let agrees = |&invariant| self.level(&near, &t, &far, invariant).evaluate(&zero) == zero;
                far.is_ordinary_at(&zero) && invariants.iter().all(agrees)
            };
            near.is_ordinary_at(&t)
                && Jet::new(&near, guide, &point).is_some_and(|jet| is_flat || jet.twists())
                && !reaches_infinity()
        })?;
        Some(Plan { base_point, is_flat, guide, invariants: invariants.to_vec() })
    }

    /// Vanishes where an invariant of `target` has the value that it has on `source` at `t`.
    fn level(
        &self,
        source: &Forms<'r, R>,
        t: &R::Element,
        target: &Forms<'r, R>,
        invariant: Invariant,
    ) -> Poly<'r, R> {
        let [top, bottom] = source.invariant(invariant).map(|p| p.evaluate(t));
        let [numerator, denominator] = target.invariant(invariant);
        numerator.scale(&bottom) - denominator.scale(&top)
    }

    /// The monic polynomial P(b). Invariants that add nothing are dropped from the plan.
    pub fn orbit(&self, plan: &mut Plan) -> Option<Poly<'r, R>> {
        let (t, source) = (
            self.ring.integer(plan.base_point),
            self.source.forms_near(&self.point(plan.base_point), Invariant::DEEPEST),
        );
        let (target, mut orbit) = (self.target.forms(), Poly::new(self.ring, Vec::new()));
        let mut useful = Vec::new();
        for &invariant in &plan.invariants {
            let is_settled = orbit == self.point(plan.base_point) && self.source == self.target;
            if is_settled || (orbit.degree() == 0 && !orbit.is_zero()) {
                break;
            }
            let level = self.level(&source, &t, &target.near(&orbit, invariant.derivatives()), invariant);
            let mut narrower = level.gcd(&orbit)?;
            // The first level is long, and its special roots go more cheaply after the second.
            if !orbit.is_zero() && !level.is_zero() {
                target.special().into_iter().try_for_each(|form| strip(&mut narrower, form))?;
            }
            if narrower != orbit {
                useful.push(invariant);
            }
            orbit = narrower;
        }
        plan.invariants = useful;
        (!orbit.is_zero()).then_some(orbit)
    }

    pub fn motion(&self, plan: &Plan, orbit: &Poly<'r, R>) -> Option<Motion<'r, R>> {
        let jet = |curve: &Reduced<'r, R>, points| {
            Jet::new(&curve.forms_near(points, plan.guide.derivatives() + 2), plan.guide, points)
        };
        let base = self.point(plan.base_point);
        Motion::new(&jet(&self.source, &base)?, plan.base_point, jet(&self.target, orbit)?, orbit)
    }
}

/// A residue that no curve was written to be special at, as it depends on the prime.
pub fn arbitrary(ring: &impl Residues) -> i64 {
    (ring.prime().modulus().wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 10) as i64
}

/// Removes the roots of `form`, as often as they occur.
fn strip<'r, R: Residues>(points: &mut Poly<'r, R>, form: &Poly<'r, R>) -> Option<()> {
    let mut shared = form.gcd(points)?;
    while shared.degree() > 0 {
        *points = points.div_rem(&shared)?.0;
        shared = points.gcd(&shared)?;
    }
    Some(())
}
