//! The size of a bounded curve, before it is sampled.

use std::collections::VecDeque;

use curvesym_algebra::Number;

use super::budget::Budget;
use super::exact::Exact;
use super::half::Half;
use crate::picture::wide::Wide;

/// The binary logarithm, within a few bits, of how far some bounded halves stray from their `start`.
pub fn extent(halves: &[Half], start: &[Number; 3]) -> i64 {
    const SLACK: i64 = 3;
    let distance =
        |[x, y, z, weight]: &[Wide; 4]| x.exponent.max(y.exponent).max(z.exponent) - weight.exponent;
    let (mut reached, mut budget) = (i64::MIN / 8, Budget::default());
    // Breadth first, so that a good lower bound is known before any piece is examined closely.
    let mut pending: VecDeque<_> = halves.iter().map(|half| Exact::new(&half.forms_from(start))).collect();
    while let Some(piece) = pending.pop_front() {
        let points = &piece.points;
        reached = points.first().into_iter().chain(points.last()).map(distance).fold(reached, i64::max);
        if !points
            .iter()
            .all(|point| point[3].agrees_with(points[0][3]) && distance(point) <= reached + SLACK)
        {
            pending.extend(piece.split(3..4, &mut budget).into_iter().flatten());
        }
    }
    if reached == i64::MIN / 8 { 0 } else { reached }
}
