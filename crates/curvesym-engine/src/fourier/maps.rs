//! The n similarities that share one λ, in one formula.

use std::collections::{BTreeMap, HashMap};
use std::f64::consts::{PI, TAU};

use curvesym_algebra::readable::{Angle, Line, Readable};
use curvesym_algebra::{Cyclotomic, Rational};
use malachite_base::num::arithmetic::traits::Mod;

use super::centred::Centred;
use super::unit::{Phase, Unit};
use super::vector::{Matrix, cross, dot, quotient};
use crate::Error;

/// Map number m takes x(t + a) to the other curve's point at ±t, where a = (arg λ + 2πm) / n. Within the span
/// of the curve, its matrix is Σ e^(−ira) · `parts[r]` / `below`.
#[derive(Clone, Debug)]
pub struct Maps {
    pub reverses: bool,
    pub lambda: Unit,
    pub count: i64,
    /// Each r is above −n/2, and at most n/2.
    pub parts: BTreeMap<i64, Matrix>,
    /// A real number.
    pub below: Cyclotomic,
    first: Phase,
}

/// What a map does to the parameter: ωt ↦ angle + ωt, or ωt ↦ angle − ωt.
#[derive(Clone, Debug)]
pub struct Step {
    /// Whether it is the second.
    pub reverses: bool,
    /// The angle in turns, from 0 to below 1, if that is rational.
    pub turn: Option<Rational>,
    /// The tangent of half of the angle; `None` for half a turn.
    pub tangent: Option<Readable>,
}

impl Maps {
    pub fn new(from: &Centred, to: &Centred, sign: i64, lambda: Unit) -> Result<Self, Error> {
        let n = from.shifts;
        let mut frame: Vec<_> = from.frame.iter().map(|j| from.y(*j)).collect();
        frame.push(cross(&frame[0], &frame[1]));
        let duals = [(1, 2), (2, 0), (0, 1)].map(|(i, j)| cross(&frame[i], &frame[j]));
        let divisor = dot(&duals[0], &frame[0]) * &to.weight * to.w(sign * from.pivot);
        let (mut factor, mut below) =
            (&from.weight * from.w(from.pivot) * divisor.conjugate(), divisor.norm());
        let mut parts = BTreeMap::<i64, Matrix>::new();
        for (j, dual) in from.frame.iter().zip(&duals) {
            let class = n / 2 - (n / 2 - from.exponent(*j)).rem_euclid(n);
            let power = lambda.pow((class - from.exponent(*j)) / n, 16 * from.size.bits())?;
            parts.values_mut().flatten().flatten().for_each(|entry| *entry = &*entry * &power.below);
            for (row, image) in parts.entry(class).or_default().iter_mut().zip(to.y(sign * j)) {
                let image = image * &power.above * &factor;
                row.iter_mut().zip(dual).for_each(|(entry, dual)| *entry = &*entry + &image * dual);
            }
            (factor, below) = (factor * &power.below, below * &power.below);
        }
        let first = Phase::of(&lambda.above).times(1, n);
        Ok(Self { reverses: sign < 0, lambda, count: n, parts, below, first })
    }

    /// The a of map number m.
    pub fn phase(&self, m: i64) -> Phase {
        self.first.plus(&Phase::OfPi(Rational::from_signeds(2 * m, self.count)))
    }

    pub fn part(&self, class: i64) -> Matrix {
        self.parts.get(&class).cloned().unwrap_or_default()
    }

    pub fn trace(&self, class: i64) -> Cyclotomic {
        self.part(class).into_iter().enumerate().map(|(i, row)| row[i].clone()).sum()
    }

    /// What the maps with these numbers do to the parameter.
    pub fn steps(&self, numbers: &[i64]) -> Vec<Step> {
        let n = self.count as usize;
        let half = match (&self.first, self.lambda.above.as_parts()) {
            (Phase::Other(_), Some([x, y])) => Angle::argument(&x, &y, 2 * n),
            _ => self.first.times(1, 2).into(),
        };
        let step = |(m, line): (i64, Line)| {
            let turn = match self.phase(m).times(if self.reverses { 1 } else { -1 }, 2) {
                Phase::OfPi(turn) => Some(turn.mod_op(Rational::from(1))),
                Phase::Other(_) => None,
            };
            let tangent = line.slope.map(|slope| if self.reverses { slope } else { -&slope });
            Step { reverses: self.reverses, turn, tangent }
        };
        numbers
            .iter()
            .copied()
            .zip(half.some_lines(n, numbers.iter().map(|m| *m as usize)))
            .map(step)
            .collect()
    }

    /// The same maps in doubles. They must be isometries.
    pub fn to_f64(&self) -> Doubles {
        let entry =
            |entry: &Cyclotomic| [entry, &entry.im()].map(|part| quotient(part, &self.below).to_f64());
        let parts: Vec<_> = self
            .parts
            .iter()
            .map(|(r, part)| (*r, part.each_ref().map(|row| row.each_ref().map(entry))))
            .collect();
        let key = |m: i64| parts.iter().map(|(r, _)| (r * m).rem_euclid(self.count)).collect();
        let numbers = (0..self.count).map(|m| (key(m), m)).collect();
        Doubles { count: self.count, first: self.first.to_f64() * PI, parts, numbers }
    }
}

/// [`Maps`] in doubles, to tell which of them a listed isometry is. Two of them differ by a turn of at least
/// 1/n, far above the error of a double.
pub struct Doubles {
    count: i64,
    first: f64,
    /// With the real and the imaginary part of each entry.
    parts: Vec<(i64, [[[f64; 2]; 3]; 3])>,
    /// Each m, by its products with the r, modulo n.
    numbers: HashMap<Vec<i64>, i64>,
}

impl Doubles {
    /// The number of the map that `matrix` is, if it is one of these; and how well they agree, as the sum of
    /// the products of their entries.
    pub fn nearest(&self, matrix: &[Vec<f64>]) -> (i64, f64) {
        // The parts are orthogonal, so the product with each shows its e^(−ira).
        let products = self.products(matrix);
        let step = |(r, [re, im]): &(i64, [f64; 2])| {
            let angle = im.atan2(*re) - *r as f64 * self.first;
            ((angle / TAU * self.count as f64).round() as i64).rem_euclid(self.count)
        };
        let m = self.numbers.get(&products.iter().map(step).collect::<Vec<_>>()).copied().unwrap_or(0);
        (m, self.agreement(matrix, m))
    }

    /// The sum of the products of the entries of `matrix` with those of map number m.
    pub fn agreement(&self, matrix: &[Vec<f64>], m: i64) -> f64 {
        let angle = self.first + TAU * m as f64 / self.count as f64;
        let term =
            |(r, [re, im]): (i64, [f64; 2])| re * (r as f64 * angle).cos() + im * (r as f64 * angle).sin();
        self.products(matrix).into_iter().map(term).sum()
    }

    fn products(&self, matrix: &[Vec<f64>]) -> Vec<(i64, [f64; 2])> {
        let product = |part: &[[[f64; 2]; 3]; 3], side: usize| {
            let pairs = matrix.iter().zip(part).flat_map(|(row, own)| row.iter().zip(own));
            pairs.map(|(entry, own)| entry * own[side]).sum()
        };
        self.parts.iter().map(|(r, part)| (*r, [0, 1].map(|side| product(part, side)))).collect()
    }
}
