//! Pieces as chords between points of a fine grid of integers.

use malachite_base::num::arithmetic::traits::FloorSqrt;
use malachite_nz::integer::Integer;

use super::GRID;
use super::distance::{Chord, Spot};
use super::number::Real;
use super::piece::{self, Arc, Piece, Point, difference};
use crate::{Budget, Verdict};

/// The places after the binary point in the cosines that cut up an arc.
const ARC_BITS: i64 = 256;

/// A control point and its weight.
type Control = (Spot, i128);

/// A grid about a centre, on which the margin is between 2¹⁶ and 2¹⁷ units.
pub struct Grid<'k> {
    centre: Point<'k>,
    bits: i64,
    pub margin: i64,
    budget: &'k Budget,
}

impl<'k> Grid<'k> {
    pub fn new(centre: Point<'k>, margin: &Real<'k>, budget: &'k Budget) -> Verdict<Self> {
        GRID.require(margin.sign().is_gt(), "/margin", "this must be positive")?;
        let mut grid = Self { centre, bits: 16 - margin.magnitude(), margin: 0, budget };
        grid.margin = grid.length(margin);
        Ok(grid)
    }

    /// A length in units. No two spots are as far apart as the greatest that is returned.
    pub fn length(&self, length: &Real<'k>) -> i64 {
        i64::try_from(&length.fixed(self.bits).clamp(Integer::from(-1i64 << 56), Integer::from(1i64 << 56)))
            .unwrap_or(0)
    }

    pub fn spot(&self, point: &Point<'k>) -> Verdict<Spot> {
        on_grid(difference(point, &self.centre).map(|x| x.fixed(self.bits)))
    }

    /// Chords that are within an eighth of the margin of the pieces, and the pieces of them.
    pub fn chords(&self, pieces: &[Piece<'k>]) -> Verdict<Vec<[Spot; 2]>> {
        let mut chords = Vec::new();
        for piece in pieces {
            let curves = match piece {
                Piece::Bezier(points, weights) => vec![self.bezier(points, weights)?],
                Piece::Arc(arc) => self.quarters(arc)?,
            };
            curves.into_iter().try_for_each(|mut curve| self.flatten(&mut curve, 0, &mut chords))?;
        }
        Ok(chords)
    }

    fn bezier(&self, points: &[Point<'k>], weights: &[Real<'k>]) -> Verdict<Vec<Control>> {
        let heaviest = weights.iter().max();
        let control = |(i, point)| {
            let weight = heaviest.map_or(Ok(1 << 70), |top| i128::try_from(&(&weights[i] / top).fixed(70)));
            let weight = weight.ok().filter(|weight| *weight >= 1 << 55);
            Ok((
                self.spot(point)?,
                weight.ok_or_else(|| GRID.failed("", "a piece's weights differ too much"))?,
            ))
        };
        points.iter().enumerate().map(control).collect()
    }

    /// An arc as four conic pieces. Its points are m + (cos φ − cos α) u + (sin φ) v, for φ from −α to α.
    fn quarters(&self, arc: &Arc<'k>) -> Verdict<Vec<Vec<Control>>> {
        let piece::Chord { middle, half, normal, span, determinant } = arc.chord();
        // x / √y, with so many places.
        let over_root = |x: &Real<'k>, y: &Real<'k>, bits| {
            (x * x / y).fixed(2 * bits).max(Integer::from(0)).floor_sqrt() * Integer::from(x.sign() as i8)
        };
        let u = normal.map(|x| over_root(&x, &(&span * &determinant), self.bits));
        let v = half.map(|x| over_root(&x, &span, self.bits));
        let is_small = u.iter().chain(&v).all(|x| *x.unsigned_abs_ref() < 1u128 << 80);
        GRID.require(is_small, "", "an arc's radius is too large for the margin")?;

        let one = Integer::from(1) << ARC_BITS;
        let root_of_half = |x: Integer| (x.max(Integer::from(0)) << (ARC_BITS - 1)).floor_sqrt();
        let squared = span.whole(1) - &span;
        let size = squared.fixed(2 * ARC_BITS).max(Integer::from(0)).floor_sqrt();
        let cosine = if arc.large { -size } else { size };
        let [c, s] = [&one + &cosine, &one - &cosine].map(root_of_half);
        // Tangents that are α/2 apart meet at a distance of tan(α/4) from where they touch.
        let tangent = (&s << ARC_BITS) / (&one + &c);
        let outer = [&c - ((&s * &tangent) >> ARC_BITS), &s + ((&c * &tangent) >> ARC_BITS)];
        let weight = i128::try_from(&(root_of_half(&one + &c) >> (ARC_BITS - 70))).unwrap_or(1 << 70);
        let steps = [[one.clone(), Integer::from(0)], [one, tangent], [c, s], outer];

        let middle = difference(&middle, &self.centre).map(|x| x.fixed(self.bits));
        let mut quarters = Vec::new();
        for (side, end) in [-1, 1].into_iter().zip(&arc.ends) {
            let place = |[cos, sin]: &[Integer; 2]| {
                let offset = |i: usize| (cos - &cosine) * &u[i] + sin * &v[i] * Integer::from(side);
                on_grid([0, 1].map(|i| &middle[i] + (offset(i) >> ARC_BITS)))
            };
            let spots = steps.iter().map(place).chain([self.spot(end)]).collect::<Verdict<Vec<_>>>()?;
            quarters.extend(
                [0, 2].map(|i| vec![(spots[i], 1 << 70), (spots[i + 1], weight), (spots[i + 2], 1 << 70)]),
            );
        }
        Ok(quarters)
    }

    /// Halves a curve by de Casteljau's rule until it is flat.
    fn flatten(&self, curve: &mut [Control], depth: usize, chords: &mut Vec<[Spot; 2]>) -> Verdict {
        self.budget.spend(64 * (curve.len() * curve.len()) as u64);
        GRID.require(depth < 64 && chords.len() < 1 << 23, "", "the margin is too small for these pieces")?;
        let ends = [curve[0].0, curve[curve.len() - 1].0];
        if curve.len() < 3 || {
            let chord = Chord::new(ends);
            curve[1..curve.len() - 1].iter().all(|(spot, _)| chord.is_near(*spot, self.margin / 8))
        } {
            chords.push(ends);
            return Ok(());
        }
        let mut first = Vec::with_capacity(curve.len());
        for last in (0..curve.len()).rev() {
            first.push(curve[0]);
            for i in 0..last {
                let ((p, v), (q, w)) = (curve[i], curve[i + 1]);
                let mean = |a: i64, b: i64| {
                    if v == w { (a + b) >> 1 } else { a + (i128::from(b - a) * w / (v + w)) as i64 }
                };
                curve[i] = ([mean(p[0], q[0]), mean(p[1], q[1])], (v + w) / 2);
            }
        }
        self.flatten(&mut first, depth + 1, chords)?;
        self.flatten(curve, depth + 1, chords)
    }
}

fn on_grid(point: [Integer; 2]) -> Verdict<Spot> {
    match point.map(|x| i64::try_from(&x).ok().filter(|x| x.unsigned_abs() < 1 << 53)) {
        [Some(x), Some(y)] => Ok([x, y]),
        _ => Err(GRID.failed("", "a point is too far from the centre for the margin")),
    }
}
