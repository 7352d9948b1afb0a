//! A curve as its Fourier coefficients, and the proof that it is traced once.

use std::collections::BTreeMap;

use malachite_base::num::arithmetic::traits::{Gcd, Lcm};
use malachite_nz::integer::Integer;

use super::numbers::{Number, Numbers};
use super::{Curve, DEGREE, FORMAT, PROPER};
use crate::Verdict;
use crate::arithmetic::{Modular, Poly};
use crate::limits::{SIZE, at_most};

pub type Vector<'n> = [Number<'n>; 3];

pub fn dot<'n>(a: &Vector<'n>, b: &Vector<'n>) -> Number<'n> {
    &a[0] * &b[0] + &a[1] * &b[1] + &a[2] * &b[2]
}

pub fn cross<'n>(a: &Vector<'n>, b: &Vector<'n>) -> Vector<'n> {
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| &a[i] * &b[j] - &a[j] * &b[i])
}

/// X_k and w_k, for each index k that is written, and so for its negative.
pub struct Coefficients<'n> {
    pub numbers: &'n Numbers,
    pub terms: BTreeMap<i64, (Vector<'n>, Number<'n>)>,
    pub degree: usize,
    pub is_polynomial: bool,
    dimension: usize,
}

impl Curve {
    /// The degree d, and ω as a fraction.
    pub(super) fn degree(&self) -> Verdict<(usize, [u128; 2])> {
        let frequencies =
            || self.series().flat_map(|series| &series.0).map(|term| term.frequency.map(u64::from));
        let mut below = 1;
        for [_, own] in frequencies() {
            below = below.lcm(own);
            at_most(SIZE, u32::MAX as usize, below as usize, "", "the frequencies' denominator")?;
        }
        let whole = || frequencies().map(|[a, b]| u128::from(a * (below / b)));
        let top = whole().max().unwrap_or(0);
        let step = whole().fold(0, |step: u128, f| step.gcd(top - f).gcd(top + f));
        FORMAT.require(step != 0, "", "there is no sine or cosine of t")?;
        let degree = usize::try_from(2 * top / step).unwrap_or(usize::MAX);
        at_most(SIZE, DEGREE, degree, "", "the degree")?;
        Ok((degree, [step, below.into()]))
    }
}

impl<'n> Coefficients<'n> {
    /// `powers` are what the powers of the curve's theta stand for.
    pub fn new(curve: &Curve, numbers: &'n Numbers, powers: &[Vec<Integer>]) -> Verdict<Self> {
        let (dimension, (degree, [above, below])) = (curve.numerators.len(), curve.degree()?);
        FORMAT.require(matches!(dimension, 2 | 3), "/numerators", "there must be two or three")?;
        let index = |[a, b]: [u32; 2]| (2 * u128::from(a) * below / (u128::from(b) * above)) as i64;
        let sums = numbers.read(curve.series(), powers, index)?;
        let at = |sum: Option<&BTreeMap<i64, Number<'n>>>, k: &i64| {
            sum.and_then(|sum| sum.get(k)).cloned().unwrap_or_else(|| numbers.integer(0))
        };
        let term = |k: &i64| (*k, ([0, 1, 2].map(|i| at(sums[..dimension].get(i), k)), at(sums.last(), k)));
        let terms = sums.iter().flat_map(BTreeMap::keys).map(term).collect();
        let is_polynomial = sums[dimension].keys().all(|k| *k == 0);
        Ok(Self { numbers, terms, degree, is_polynomial, dimension })
    }

    /// That the curve is traced once, and that nothing cancels.
    pub fn check_proper(&self, base_point: u64) -> Verdict {
        FORMAT.require(base_point < self.numbers.prime, "/base_point", "this must be below the prime")?;
        let [top, bottom] = [1, -1].map(|sign| &self.terms[&(sign * self.degree as i64)].0);
        let is_proper = if self.is_polynomial && cross(top, bottom).iter().any(Number::is_unit) {
            let indices = self.terms.iter().filter(|(_, (x, _))| x.iter().any(Number::is_unit));
            indices.fold(0, |all: u64, (k, _)| all.gcd(k.unsigned_abs())) == 2
        } else if self.numbers.field.degree() == 1 {
            // The same, many times faster without theta.
            self.fibre(&self.numbers.residues, base_point) == Some(1)
        } else {
            self.fibre(&self.numbers.modular, base_point) == Some(1)
        };
        PROPER.require(is_proper, "/curve", "this is not shown to be traced once, and in lowest terms")
    }

    /// A bound on the number of parameters at which the curve has the same point as at `base_point`.
    fn fibre<R: Modular>(&self, ring: &R, base_point: u64) -> Option<usize> {
        let dense = |row: usize| {
            let mut terms = vec![R::Element::default(); self.degree + 1];
            for (k, (x, w)) in &self.terms {
                terms[(k + self.degree as i64) as usize / 2] = x.get(row).unwrap_or(w).image(ring);
            }
            let polynomial = Poly::new(ring, terms);
            (Poly::constant(ring, polynomial.evaluate(&ring.integer(base_point))), polynomial)
        };
        let (w_there, w) = dense(3);
        let levels: Vec<_> =
            (0..self.dimension).map(dense).map(|(there, x)| &w_there * x - there * &w).collect();
        let common = levels.iter().try_fold(ring.integers([0]), |common, level| level.gcd(&common))?;
        levels.iter().any(|level| level.is_unit_at(self.degree)).then_some(common.degree())
    }
}
