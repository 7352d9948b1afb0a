//! Finding the maps from one curve to another, or to itself, modulo primes.
//!
//! Nothing here is trusted. An unlucky prime or base point gives `None` or a wrong guess, the
//! verifier rejects the guess, and the caller tries again with another [`Attempt`].

mod families;
mod forms;
mod motion;
mod orbit;
mod pieces;

use curvesym_algebra::modular::{ExtensionField, Lift, PrimeField, Residues, primes};
use curvesym_algebra::{Field, Polynomial, RationalMap};
use forms::{Invariant, Poly, Reduced};
use motion::Motion;
use orbit::{Pair, Plan, arbitrary};
use pieces::{Piece, Points};

use crate::parametric::attempt::Attempt;
use crate::parametric::{Family, Kind};

/// Enough for numbers longer than the verifier reads.
const MAX_PRIMES: usize = 120_000;
/// The maps between two curves are factored up to this degree over the rationals, to shorten their formulas.
const FACTORED_DEGREE: usize = 256;

/// What is sought.
#[derive(Clone, Copy, PartialEq)]
pub enum Goal {
    /// The isometries of a curve to itself, by kind.
    Symmetries,
    /// The isometries between two curves.
    Isometries,
    /// The similarities between two curves. For flat curves in space the matrix is zero across
    /// their plane, as the ratio may not be in the field.
    Similarities,
}

/// Candidates for all maps.
pub struct Found {
    pub base_point: i64,
    pub is_flat: bool,
    /// If there is no real map, the polynomial whose roots are the images of the base point under complex ones.
    pub complex: Polynomial,
    /// The quadratic whose roots the Möbius maps fix or swap, if one of them has order three or more.
    pub fixed_points: Option<Polynomial>,
    /// Those with a real member. Symmetries have their kind.
    pub families: Vec<(Family, Option<Kind>)>,
}

/// Searches two proper parametrizations of one dimension, neither a line nor a circle.
pub fn search(source: &RationalMap, target: &RationalMap, goal: Goal, attempt: &Attempt) -> Option<Found> {
    let search = Search { source, target, goal, field: field_of(&[source, target]) };
    if search.field.degree() == 1 {
        search.run::<PrimeField>(attempt, MAX_PRIMES)
    } else {
        search.run::<ExtensionField>(attempt, MAX_PRIMES)
    }
}

/// How often a parametrization covers its curve. It is too high only by a rare accident.
pub fn covering(map: &RationalMap, seed: u64) -> usize {
    fn count<R: Residues>(map: &RationalMap, ring: &R) -> Option<usize> {
        Reduced::new(ring, map)?.preimages(&ring.integer(arbitrary(ring))).filter(|&count| count > 0)
    }
    let field = field_of(&[map]);
    let attempt = |prime| match field.degree() {
        1 => count(map, &prime),
        _ => count(map, &ExtensionField::new(prime, &field)),
    };
    primes(seed).find_map(attempt).expect("the primes never end")
}

/// The field of the maps, or the rationals if they need no more.
fn field_of(maps: &[&RationalMap]) -> Field {
    let irrational = maps.iter().flat_map(|map| map.polynomials()).find(|p| p.as_rational().is_none());
    irrational.map(|p| p.field().clone()).unwrap_or_default()
}

struct Search<'a> {
    source: &'a RationalMap,
    target: &'a RationalMap,
    goal: Goal,
    field: Field,
}

impl Search<'_> {
    /// Each prime adds to two lifts: that of the points b, and that of the formulas in b.
    /// Once the points are known, primes no longer cost a gcd.
    fn run<R: Residues>(&self, attempt: &Attempt, most_primes: usize) -> Option<Found> {
        let (mut plan, mut known) = (None, None::<Points<Polynomial>>);
        let (mut points_lift, mut formulas_lift) = (Lift::default(), Lift::default());
        for prime in primes(attempt.seed).take(most_primes) {
            let ring = R::new(prime, &self.field);
            let pair = Pair::new(&ring, self.source, self.target)?;
            let plan = match &mut plan {
                None => plan.insert(pair.plan(self.invariants(), attempt.base_points())?),
                Some(plan) => plan,
            };
            let orbit = match &known {
                None => pair.orbit(plan)?,
                Some(points) => ring.polynomial(&points.orbit)?,
            };
            if orbit.degree() == 0 {
                return Some(Found::without_maps(plan, Polynomial::one()));
            }
            let motion = pair.motion(plan, &orbit)?;
            let mut split = None;
            if known.is_none() {
                let split = split.insert(self.split(plan, &motion, orbit)?);
                known = self.lift(&mut points_lift, split).map(|points| self.refine(points));
            }
            let images = match (&known, split) {
                (Some(points), _) if points.pieces.is_empty() => {
                    return Some(Found::without_maps(plan, points.orbit.clone()));
                }
                (Some(points), _) => points.try_map(|polynomial| ring.polynomial(polynomial))?,
                // Only in a large group can the formulas be known before the points.
                (None, Some(split)) if !split.fixed_points.is_zero() => split,
                (None, _) => continue,
            };
            let formulas = formulas_lift.extend_polynomials(&self.field, &self.formulas(&motion, &images)?);
            let found = formulas.and_then(|formulas| self.assemble(plan, formulas, &images, known.as_ref()));
            if found.is_some() {
                return found;
            }
        }
        None
    }

    fn invariants(&self) -> &[Invariant] {
        if self.goal == Goal::Similarities { Invariant::OF_SIMILARITIES } else { Invariant::OF_ISOMETRIES }
    }

    fn split<'r, R: Residues>(
        &self,
        plan: &Plan,
        motion: &Motion<'r, R>,
        orbit: Poly<'r, R>,
    ) -> Option<Points<Poly<'r, R>>> {
        let dimension = self.source.dimension();
        let sides: &[i64] = match self.goal {
            Goal::Similarities => &[0],
            _ if plan.is_flat && dimension == 3 => &[1, -1],
            _ => &[1],
        };
        if self.goal != Goal::Symmetries {
            // Together, maps of both orientations have no short formulas. Fewer are parted by factoring.
            let parts = match dimension == 2 && orbit.degree() > self.factored_degree() {
                true => pieces::by_orientation(motion, &orbit)?,
                false => vec![orbit.clone()],
            };
            let piece = |side| move |points: &Poly<'r, R>| Piece { points: points.clone(), side, kind: None };
            let pieces = sides.iter().flat_map(|&side| parts.iter().map(piece(side))).collect();
            return Some(Points { fixed_points: orbit.times(0), orbit, pieces });
        }
        let fixed_points = pieces::fixed_points(motion, &orbit)?;
        let pieces = pieces::by_kind(motion, &orbit, &fixed_points, dimension, sides)?;
        Some(Points { orbit, fixed_points, pieces })
    }

    fn lift<R: Residues>(&self, lift: &mut Lift, points: &Points<Poly<'_, R>>) -> Option<Points<Polynomial>> {
        let images = points.pieces.iter().map(|piece| &piece.points).chain([&points.fixed_points]);
        let mut lifted = lift.extend_polynomials(&self.field, &images.cloned().collect::<Vec<_>>())?;
        let fixed_points = lifted.pop()?;
        let pieces: Vec<_> =
            points.pieces.iter().zip(lifted).map(|(piece, points)| piece.with(points)).collect();
        let one_side = pieces.iter().filter(|piece| piece.side >= 0);
        let orbit = one_side.fold(Polynomial::one(), |product, piece| product * &piece.points);
        Some(Points { orbit, fixed_points, pieces })
    }

    fn factored_degree(&self) -> usize {
        (FACTORED_DEGREE / self.field.degree().pow(2)).max(1)
    }

    /// Factors the pieces where that pays, and drops those that have no real map.
    fn refine(&self, points: Points<Polynomial>) -> Points<Polynomial> {
        // A few rational symmetries are easier to read apart.
        let limit = match self.goal {
            Goal::Symmetries if self.field.degree() == 1 && points.fixed_points.is_zero() => 3,
            Goal::Symmetries => 1,
            _ if points.orbit.degree() > self.factored_degree() => 1,
            _ => self.factored_degree(),
        };
        let factors = |piece: &Piece<Polynomial>| {
            let is_factored = (2..=limit).contains(&piece.points.degree());
            let factors = if is_factored { piece.points.factors() } else { vec![piece.points.clone()] };
            let is_real =
                |factor: &Polynomial| self.goal == Goal::Symmetries || !factor.real_roots().is_empty();
            factors.into_iter().filter(is_real).map(|factor| piece.with(factor)).collect::<Vec<_>>()
        };
        Points { pieces: points.pieces.iter().flat_map(factors).collect(), ..points }
    }
}

impl Found {
    fn without_maps(plan: &Plan, complex: Polynomial) -> Self {
        Self {
            base_point: plan.base_point,
            is_flat: plan.is_flat,
            complex,
            fixed_points: None,
            families: Vec::new(),
        }
    }
}
