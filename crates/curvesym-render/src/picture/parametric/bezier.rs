//! Cutting a rational Bézier curve until its pieces are simple.
//!
//! A piece lies in the hull of its control points, so no feature can hide between two samples.
//! Cutting is exact until a piece is free of cancellation, and goes on in doubles from there.

use curvesym_algebra::Polynomial;

use super::budget::Budget;
use super::exact::Exact;
use super::place::{Cut, Place};
use crate::picture::wide::RANGE_BITS;

/// The share of its terms that a sum may shrink to by cancellation.
const LEAST_SHARE: f64 = 1e-6;
/// How often a rounded piece is halved to find out whether its doubles will do.
const TRIAL_DEPTH: u64 = 24;
/// The degree from which a control polygon is worth drawing in place of its piece.
const HIGH_DEGREE: usize = 128;

/// A piece on which one coordinate stays well away from zero, so that halving it loses nothing more.
pub struct Piece {
    pub points: Vec<[f64; 4]>,
    pub place: Place,
}

impl Piece {
    /// Evenly spaced control points, each with the share of the piece at which it stands. At a high degree
    /// they follow the piece far more closely than its chord does, which spares most of the halving.
    pub fn outline(&self) -> Option<Vec<(f64, [f64; 4])>> {
        let degree = self.points.len() - 1;
        let indices = (degree >= HIGH_DEGREE).then(|| (0..degree).step_by(self.stride()).chain([degree]))?;
        Some(indices.map(|index| (index as f64 / degree as f64, self.points[index])).collect())
    }

    /// By how much a linear function can differ between the piece and the line through its outline.
    pub fn outline_error(&self, function: impl Fn(&[f64; 4]) -> f64) -> f64 {
        let bend = |three: &[[f64; 4]]| function(&three[0]) - 2.0 * function(&three[1]) + function(&three[2]);
        let largest = self.points.windows(3).map(|three| bend(three).abs()).fold(0.0, f64::max);
        // A piece is within degree / 8 second differences of its control polygon, and that is within
        // stride² / 8 of them of the outline.
        largest * (self.points.len() + self.stride().pow(2)) as f64 / 8.0
    }

    fn stride(&self) -> usize {
        self.points.len().isqrt() / 2
    }
}

enum Pending {
    Exact(Exact),
    Rounded(Piece),
}

/// Shows pieces to `accept`, in order, and halves those that it declines. The polynomials must have no
/// common zero. It says whether it has shown all of the curve, within the limit on work.
pub fn subdivide(forms: &[Polynomial; 4], mut accept: impl FnMut(&Piece) -> bool) -> bool {
    // With a budget of its own, what is cheap is still drawn when what is costly has been given up.
    let (mut exact_work, mut rounded_work) = (Budget::default(), Budget::default());
    let mut pending = vec![Pending::Exact(Exact::new(forms))];
    while let Some(next) = pending.pop() {
        let parts: Vec<_> = match next {
            Pending::Exact(exact) => match rounded(&exact, &mut rounded_work) {
                Some(pieces) => pieces.into_iter().map(Pending::Rounded).collect(),
                None => {
                    exact.split(0..4, &mut exact_work).into_iter().flatten().map(Pending::Exact).collect()
                }
            },
            Pending::Rounded(piece) if accept(&piece) => continue,
            Pending::Rounded(Piece { points, place }) => halves(points, &place, &mut rounded_work)
                .into_iter()
                .flatten()
                .map(|(points, place)| Pending::Rounded(Piece { points, place }))
                .collect(),
        };
        if rounded_work.is_spent() {
            return false;
        }
        pending.extend(parts.into_iter().rev());
    }
    !exact_work.is_spent()
}

/// An exact piece as pieces in doubles, unless too much cancels somewhere on it.
fn rounded(exact: &Exact, budget: &mut Budget) -> Option<Vec<Piece>> {
    let top = exact.points.iter().flatten().map(|c| c.exponent).max()?;
    let size = |point: &[f64]| point.iter().fold(0.0, |size: f64, c| size.max(c.abs()));
    // A fifth coordinate sums the sizes of the terms that the others are made of, and so bounds their errors.
    let points = exact.points.iter().map(|point| {
        let [x, y, z, weight] = point.map(|c| c.over(top));
        [x, y, z, weight, size(&[x, y, z, weight, (-RANGE_BITS as f64).exp2()])]
    });
    let (mut pieces, mut pending) = (Vec::new(), vec![(points.collect::<Vec<_>>(), exact.place.clone())]);
    while let Some((points, place)) = pending.pop() {
        let dominates = |c: usize| points.iter().all(|p| p[c] * points[0][c].signum() >= LEAST_SHARE * p[4]);
        let is_lost = |end: &[f64; 5]| size(&end[..4]) < LEAST_SHARE * end[4];
        if (0..4).any(dominates) {
            let points = points.iter().map(|&[x, y, z, weight, _]| [x, y, z, weight]).collect();
            pieces.push(Piece { points, place });
        } else if is_lost(points.first()?)
            || is_lost(points.last()?)
            || place.depth > exact.place.depth + TRIAL_DEPTH
        {
            return None;
        } else {
            pending.extend(halves(points, &place, budget)?.into_iter().rev());
        }
    }
    Some(pieces)
}

/// De Casteljau's algorithm. `None` once the budget is spent.
fn halves<const N: usize>(
    mut points: Vec<[f64; N]>,
    place: &Place,
    budget: &mut Budget,
) -> Option<[(Vec<[f64; N]>, Place); 2]> {
    budget.allows(points.len(), 2).then_some(())?;
    let mut first = Vec::with_capacity(points.len());
    for last in (0..points.len()).rev() {
        first.push(points[0]);
        let numbers = points[..=last].as_flattened_mut();
        for index in 0..last * N {
            numbers[index] = (numbers[index] + numbers[index + N]) * 0.5;
        }
    }
    let [before, after] = place.split(&Cut::middle());
    Some([(first, before), (points, after)])
}
