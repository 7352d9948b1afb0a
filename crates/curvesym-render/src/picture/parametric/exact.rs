//! A piece of a rational Bézier curve in integers, and where it is best cut.
//!
//! A coefficient of 9,000 digits can crowd all that a curve does into 10⁻⁹⁰⁰⁰ of its parameter's range.
//! Halving would take 30,000 steps to get there. The cuts here double their precision instead.

use std::ops::Range;

use curvesym_algebra::{Integer, Number, Polynomial, Rational};
use malachite_base::num::arithmetic::traits::Floor;
use malachite_base::num::logic::traits::SignificantBits;

use super::budget::Budget;
use super::integral::Integral;
use super::place::{Cut, Place};
use crate::picture::wide::Wide;

/// A piece is cut off its middle only for a feature that is narrower than 2^-this of it.
const NARROW_BITS: u64 = 32;

pub struct Exact {
    /// The control points, in homogeneous coordinates.
    integral: Integral,
    /// The same, rounded.
    pub points: Vec<[Wide; 4]>,
    pub place: Place,
}

impl Exact {
    /// The curve that four polynomials trace, in homogeneous coordinates, from z = 0 to ∞.
    pub fn new(forms: &[Polynomial; 4]) -> Self {
        let degree = forms.iter().map(Polynomial::degree).max().unwrap_or(0);
        let mut reciprocal_binomials = vec![Rational::from(1)];
        for i in 0..degree {
            let next = &reciprocal_binomials[i] * Rational::from_unsigneds(i + 1, degree - i);
            reciprocal_binomials.push(next);
        }
        let bernstein = forms.each_ref().map(|form| {
            let terms = form.coefficients().into_iter().zip(&reciprocal_binomials);
            Polynomial::from_coefficients(
                &terms.map(|(c, r)| c * Number::from(r.clone())).collect::<Vec<_>>(),
            )
        });
        Self::at(Place::whole(), Integral::new(&bernstein))
    }

    fn at(place: Place, integral: Integral) -> Self {
        let points =
            (0..=integral.degree).map(|index| integral.at(index).each_ref().map(Wide::new)).collect();
        Self { integral, points, place }
    }

    /// Two shorter pieces, cut towards where the `watched` coordinates all but vanish together. They must
    /// have no common zero. `None` once the budget is spent.
    pub fn split(mut self, watched: Range<usize>, budget: &mut Budget) -> Option<[Self; 2]> {
        let cut = self.near_end(&watched).or_else(|| self.at_cluster(watched)).unwrap_or_else(Cut::middle);
        let degree = self.integral.degree;
        let words = |row: &Vec<Integer>| {
            row.iter().map(|c| (c.significant_bits() + cut.bits * degree as u64 / 2) / 64 + 8).max()
        };
        // Long numbers are multiplied in far fewer steps than the product of their lengths.
        let passes = if cut.bits == 1 { 1 } else { 4 + 8 * (cut.count.significant_bits() / 64).isqrt() };
        if !budget.allows(degree + 1, passes * self.integral.rows().filter_map(words).sum::<u64>()) {
            return None;
        }
        let first = self.integral.split_off(|row| split_off(row, &cut));
        let [before, after] = self.place.split(&cut);
        Some([Self::at(before, first), Self::at(after, self.integral)])
    }

    /// If the control points grow by k bits a step from one end, a root lies about 2^-k from that end.
    /// The cut halves k.
    fn near_end(&self, watched: &Range<usize>) -> Option<Cut> {
        let size = |point: &[Wide; 4]| point[watched.clone()].iter().map(|c| c.exponent).max();
        let mut sizes: Vec<_> = self.points.iter().filter_map(size).collect();
        let growth = |sizes: &[i64]| (1..sizes.len()).map(|i| (sizes[i] - sizes[0]) / i as i64).max();
        let from_start = growth(&sizes)?;
        sizes.reverse();
        let (bits, is_from_end) = (from_start, false).max((growth(&sizes)?, true));
        (bits >= NARROW_BITS as i64).then(|| Cut { count: 1.into(), bits: bits as u64 / 2, is_from_end })
    }

    /// Where the largest coordinate has a cluster of roots, if the guesses from both ends agree.
    fn at_cluster(&self, watched: Range<usize>) -> Option<Cut> {
        let largest = watched.max_by_key(|&c| self.points.iter().map(|point| point[c].exponent).max())?;
        // The error of a guess shrinks with the piece.
        let (most, last) = (self.place.depth + 2 * NARROW_BITS, self.points.len() - 1);
        let from_start = self.guess(largest, [0, 1, 2.min(last)], most)?;
        let from_end = self.guess(largest, [last, last - 1, last.saturating_sub(2)], most)?;
        let doubt = (&from_start + from_end - (Integer::from(1) << most)).significant_bits();
        let (count, bits) = (from_start >> doubt, most.checked_sub(doubt)?);
        let is_inside = count > 1 && count < (Integer::from(1) << bits) - Integer::from(1);
        (is_inside && bits > NARROW_BITS).then_some(Cut { count, bits, is_from_end: false })
    }

    /// The distance from an end to a root, in units of 2^-bits of the piece. It is Schröder's step
    /// p p′ / (p p″ − p′²), which is as good for many roots together as for one.
    fn guess(&self, coordinate: usize, indices: [usize; 3], bits: u64) -> Option<Integer> {
        let top = indices.map(|index| self.points[index][coordinate]).into_iter().filter(|c| !c.is_zero());
        let shift = bits as i64 + 32 - top.map(|c| c.exponent).max()?;
        let [a, b, c] = indices
            .map(|index| (self.integral.at(index)[coordinate].approximation(bits + 32) << shift).floor());
        let (degree, slope) = (self.points.len() - 1, &b - &a);
        let below =
            &a * (c - b - &slope) * Integer::from(degree - 1) - &slope * &slope * Integer::from(degree);
        (below != 0).then(|| ((a * slope) << bits) / below)
    }
}

/// De Casteljau's algorithm, without its divisions. It returns the first part, and leaves the second.
fn split_off(row: &mut Vec<Integer>, cut: &Cut) -> Vec<Integer> {
    if cut.is_from_end {
        row.reverse();
    }
    let mut near = Vec::with_capacity(row.len());
    for last in (0..row.len()).rev() {
        let shift = cut.bits * last as u64;
        near.push(&row[0] << shift);
        for index in 0..last {
            let [this, next] = row.get_disjoint_mut([index, index + 1]).expect("neighbours differ");
            if cut.bits == 1 {
                *this += &*next;
            } else {
                *this = (&*this << cut.bits) + (&*next - &*this) * &cut.count;
            }
        }
        row[last] <<= shift;
    }
    if cut.is_from_end {
        near.reverse();
        row.reverse();
        std::mem::swap(row, &mut near);
    }
    near
}
