//! A curve's coefficients about its centre. Their products fix it up to an isometry.

use std::collections::{BTreeMap, BTreeSet};

use curvesym_algebra::Cyclotomic;
use curvesym_model::Fourier;
use malachite_base::num::arithmetic::traits::Gcd;

use super::unit::{Unit, solve};
use super::vector::{Vector, combination, cross, dot, is_zero, real_direction};
use crate::Error;

/// x − centre = Y / (weight · w), in the letters of `docs/claims/fourier.md`.
#[derive(Clone, Debug)]
pub struct Centred {
    /// Y_k and w_k, by index.
    terms: BTreeMap<i64, (Vector, Cyclotomic)>,
    /// Σ |w_k|².
    pub weight: Cyclotomic,
    /// Σ |Y_k|².
    pub size: Cyclotomic,
    /// The centre, times the weight.
    pub centre: Vector,
    /// The indices of two or three Y_k that span the rest.
    pub frame: Vec<i64>,
    /// The greatest index of the denominator.
    pub pivot: i64,
    /// How many maps t ↦ t + a are symmetries; 0 if all are.
    pub shifts: i64,
}

impl Centred {
    /// `None` if the curve lies on a line.
    pub(super) fn new(curve: &Fourier) -> Option<Self> {
        let (above, below) = (curve.numerators(), curve.denominator());
        let x =
            |k: &i64| [0, 1, 2].map(|i| above.get(i).and_then(|sum| sum.get(k)).cloned().unwrap_or_default());
        let weight = below.values().map(Cyclotomic::norm).sum();
        let centre = [0, 1, 2].map(|i| below.iter().map(|(k, w)| &x(&-k)[i] * w).sum());
        let term = |k: &i64| {
            let w = below.get(k).cloned().unwrap_or_default();
            (*k, (combination(&weight, &x(k), &-&w, &centre), w))
        };
        let indices: BTreeSet<_> = above.iter().chain([below]).flat_map(BTreeMap::keys).collect();
        let terms: BTreeMap<_, _> = indices.into_iter().map(term).collect();

        let first = |test: &dyn Fn(&Vector) -> bool| terms.iter().rev().find(|(_, (y, _))| test(y));
        let (j, (along, _)) = first(&|y| !is_zero(y))?;
        let (k, (across, _)) = first(&|y| !is_zero(&cross(along, y)))?;
        let normal = cross(along, across);
        let frame =
            [*j, *k].into_iter().chain(first(&|y| !dot(&normal, y).is_zero()).map(|(l, _)| *l)).collect();
        let size = terms.values().flat_map(|(y, _)| y).map(Cyclotomic::norm).sum();
        let pivot = *below.last_key_value()?.0;
        let mut curve = Self { terms, weight, size, centre, frame, pivot, shifts: 0 };
        let places: Vec<_> = curve.places(&curve).collect();
        curve.shifts =
            places.into_iter().fold(0, |n: u64, (is_above, j, k)| match (j + k).unsigned_abs() / 2 {
                weight if weight.is_multiple_of(n) || curve.product(is_above, j, k).is_zero() => n,
                weight => n.gcd(weight),
            }) as i64;
        Some(curve)
    }

    /// Y_k.
    pub fn y(&self, k: i64) -> Vector {
        self.terms.get(&k).map(|(y, _)| y.clone()).unwrap_or_default()
    }

    /// w_k.
    pub fn w(&self, k: i64) -> Cyclotomic {
        self.terms.get(&k).map(|(_, w)| w.clone()).unwrap_or_default()
    }

    /// The k at which Y_k or w_k may not be zero.
    pub fn indices(&self) -> impl Iterator<Item = i64> + Clone {
        self.terms.keys().copied()
    }

    /// A shift by a multiplies Y_j, as a part of the curve, by e^(ia) to this power.
    pub(super) fn exponent(&self, j: i64) -> i64 {
        (j - self.pivot) / 2
    }

    pub(super) fn is_flat(&self) -> bool {
        self.frame.len() == 2
    }

    /// A real vector across a flat curve.
    pub(super) fn normal(&self) -> Vector {
        real_direction(&cross(&self.y(self.frame[0]), &self.y(self.frame[1])))
    }

    /// An index whose Y the shifts turn by more than half-turns, and the axis that they turn it about.
    pub(super) fn turning(&self) -> Option<(i64, Vector)> {
        let turns = |j: &&i64| !(2 * self.exponent(**j)).unsigned_abs().is_multiple_of(self.shifts as u64);
        let j = *self.frame.iter().find(turns)?;
        Some((j, real_direction(&cross(&self.y(j), &self.y(-j)))))
    }

    /// The λ of the similarities that take x(t + a) to the point of `other` at `sign` · t. Both curves have
    /// one rank and one number n of shifts, and λ = e^(ina).
    pub(super) fn matching(&self, other: &Self, sign: i64) -> Result<Option<Unit>, Error> {
        solve(self.places(other).filter(|(_, j, k)| (j + k) / 2 % self.shifts == 0).map(
            |(is_above, j, k)| {
                let [own, others] =
                    [self, other].map(|curve| if is_above { &curve.size } else { &curve.weight });
                let (a, b) = (self.product(is_above, j, k), other.product(is_above, sign * j, sign * k));
                if own == others { ((j + k) / 2, a, b) } else { ((j + k) / 2, a * others, b * own) }
            },
        ))
    }

    /// Where the products are taken: whether of Y or of w, and at which two indices.
    fn places(&self, other: &Self) -> impl Iterator<Item = (bool, i64, i64)> {
        let indices: BTreeSet<_> = self.indices().chain(other.indices()).collect();
        let rows = self.frame.iter().map(|j| (true, *j)).chain([(false, self.pivot)]);
        rows.flat_map(move |(is_above, j)| indices.clone().into_iter().map(move |k| (is_above, j, k)))
    }

    fn product(&self, is_above: bool, j: i64, k: i64) -> Cyclotomic {
        let both = self.terms.get(&j).zip(self.terms.get(&k));
        both.map(|(a, b)| if is_above { dot(&a.0, &b.0) } else { &a.1 * &b.1 }).unwrap_or_default()
    }
}
