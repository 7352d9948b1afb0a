//! Groups that fit within a tolerance. Doubles find them and propose bounds; the verifier decides.
//!
//! `search` finds a `placement` that seems to fit, `fit` moves it to fit better, and `bounds` writes the claim.

mod bounds;
mod chords;
mod fit;
mod outline;
mod placement;
mod search;

use curvesym_model::Group;
use curvesym_verify::drawing::{Fit, Miss};

use bounds::Prover;
pub(super) use bounds::finest;
use chords::Spare;
use fit::{Aim, Gauge, Measured};
pub use outline::Outline;
pub use placement::{Member, Placement, significant};
pub(super) use search::MAX_TURNS;
use search::Search;

/// How far a group that almost fits may move the drawing, as a share of the diagonal.
const ALMOST: f64 = 0.03;

/// A drawing and a tolerance.
pub(super) struct Finder<'a> {
    outline: &'a Outline,
    error: f64,
    tolerance: f64,
    /// The least distance that counts as a miss.
    floor: f64,
    search: Search,
    spare: Spare,
}

/// What can be claimed of one placement.
pub(super) enum Outcome {
    Fits(Box<Fit>),
    /// With the measured size of the miss.
    Misses(Box<Miss>, f64),
    TooClose(f64),
}

impl<'a> Finder<'a> {
    pub fn new(outline: &'a Outline, error: f64, tolerance: f64) -> Self {
        let flatness = (tolerance / 16.0).clamp(1e-6 * outline.diagonal(), 1e-3 * outline.diagonal());
        let spare = Spare::default();
        Self {
            outline,
            error,
            tolerance,
            floor: tolerance,
            search: Search::new(Gauge::new(outline, flatness, &spare)),
            spare,
        }
    }

    /// The same, but that a miss must be larger than `floor`.
    pub fn missing_by(self, floor: f64) -> Self {
        Self { floor, ..self }
    }

    /// The largest group above `known` that is found to fit.
    pub fn near(&mut self, known: Group) -> Option<(Group, Fit)> {
        let (outline, error, tolerance, mut best) = (self.outline, self.error, self.tolerance, None);
        if tolerance < 16.0 * finest(outline) {
            return None;
        }
        let limit = tolerance + 2.0 * self.search.gauge.chords.error;
        self.search.run(known, limit, Aim::Greatest, |Measured { placement, worst, .. }| {
            let flatness = (worst.distance / 48.0).max(5e-6 * outline.diagonal()).min(tolerance / 32.0);
            let mut prover = Prover::new(outline, error, flatness, &self.spare);
            let placement = prover.polish(placement, Aim::Greatest, tolerance);
            let Outcome::Fits(fit) = decide(prover, placement, [tolerance; 2], 2) else { return false };
            best = Some((placement.group(), *fit));
            true
        });
        best
    }

    /// A group above `known` that misses the tolerance by little, and the place and the size of its miss.
    pub fn almost(&mut self, known: Group) -> Option<(Fit, Miss, f64)> {
        let (limit, mut found) = (ALMOST * self.outline.diagonal(), Vec::new());
        if limit > self.tolerance {
            self.search.run(known, limit, Aim::Sum, |measured| {
                found.extend(Some(measured).filter(|measured| measured.worst.distance > self.tolerance));
                false
            });
        }
        // An octagon is round enough to almost have any number of turns, which says nothing about it.
        if let Group::Cyclic(turns @ 3..) | Group::Dihedral(turns @ 3..) = known {
            found.retain(|&Measured { placement, worst, .. }| {
                let ring =
                    self.search.gauge.score(&Placement::new(placement.centre, None, None), f64::INFINITY);
                let is_flawed_circle = turns <= 4 && worst.distance < limit / 3.0;
                placement.turns == Some(turns) || worst.distance < 0.7 * ring || is_flawed_circle
            });
        }
        // One flaw spoils a group and its subgroups alike. A larger group that misses by far more is chance.
        let least = found.iter().map(|measured| measured.worst.distance).fold(f64::INFINITY, f64::min);
        found.retain(|measured| measured.worst.distance <= 2.5 * least);
        let best = found
            .into_iter()
            .rev()
            .max_by_key(|measured| measured.placement.group().order().unwrap_or(usize::MAX))?;
        let mut prover = Prover::new(self.outline, self.error, best.worst.distance / 128.0, &self.spare);
        let placement = prover.polish(best.placement, Aim::Sum, limit);
        let measured = prover.measure(placement);
        Some((
            prover.fit(measured, 2.0 * limit)?,
            prover.miss(measured, self.tolerance)?,
            measured.worst.distance,
        ))
    }

    /// Whether a group fits somewhere. A miss is that of the best place that was found.
    pub fn group(&mut self, group: Group) -> Outcome {
        let start = self.search.place(group, Aim::Sum);
        let mut outcome = Outcome::TooClose(0.0);
        for aim in [Aim::Greatest, Aim::Sum] {
            let mut prover = self.prover(start);
            let placement = prover.polish(start, aim, self.tolerance);
            outcome = decide(prover, placement, [self.tolerance, self.floor], 8);
            if !matches!(outcome, Outcome::Misses(..)) {
                break;
            }
        }
        outcome
    }

    /// Whether a group fits in a given place.
    pub fn placed(&mut self, placement: Placement) -> Outcome {
        decide(self.prover(placement), placement, [self.tolerance, self.floor], 8)
    }

    /// It is fine enough for the tolerance, or for a miss that is much larger.
    fn prover(&mut self, placement: Placement) -> Prover<'a> {
        let score = self.search.gauge.score(&placement, f64::INFINITY);
        Prover::new(self.outline, self.error, (self.tolerance / 32.0).max(score / 256.0), &self.spare)
    }
}

/// Measures more finely, at most so many times, until the placement is on one side of the tolerance.
fn decide(
    mut prover: Prover,
    placement: Placement,
    limits @ [tolerance, floor]: [f64; 2],
    rounds: usize,
) -> Outcome {
    let measured = prover.measure(placement);
    if let Some(miss) = prover.miss(measured, floor) {
        Outcome::Misses(miss.into(), measured.worst.distance)
    } else if let Some(fit) = prover.fit(measured, tolerance) {
        Outcome::Fits(fit.into())
    } else if let Some(finer) = (rounds > 0 && !measured.worst.is_partial).then(|| prover.finer()).flatten() {
        decide(finer, placement, limits, rounds - 1)
    } else {
        Outcome::TooClose(measured.worst.distance)
    }
}
