//! The products of a curve's coefficients. They fix it up to an isometry, and their weights count its shifts.

use std::collections::BTreeMap;

use malachite_base::num::arithmetic::traits::Gcd;

use super::coefficients::{Coefficients, Vector, cross, dot};
use super::equations::Equation;
use super::numbers::{Number, Numbers};
use super::{PRODUCTS, SHIFTS};
use crate::Verdict;

/// Vectors by index, with the indices of a basis. The denominator is one too, of vectors (w_k, 0, 0).
pub struct Family<'n> {
    pub vectors: BTreeMap<i64, Vector<'n>>,
    pub basis: Vec<i64>,
    /// Σ v_k · v_−k.
    pub norm: Number<'n>,
}

pub struct Products<'n> {
    numbers: &'n Numbers,
    /// Y with its frame, and w with its pivot.
    pub families: [Family<'n>; 2],
    /// The centre, times W.
    pub mean: Vector<'n>,
    /// The number n of shifts, or 0 for all.
    pub shifts: i64,
}

impl<'n> Family<'n> {
    fn new(vectors: BTreeMap<i64, Vector<'n>>, numbers: &'n Numbers) -> Verdict<Self> {
        let first = |test: &dyn Fn(&Vector<'n>) -> bool| vectors.iter().rev().find(|(_, v)| test(v));
        let has_unit = |v: &Vector| v.iter().any(Number::is_unit);
        let (j, along) = first(&has_unit).ok_or_else(|| PRODUCTS.failed("", "no coefficient is a unit"))?;
        let mut basis = vec![*j];
        if let Some((j, across)) = first(&|v| has_unit(&cross(along, v))) {
            let normal = cross(along, across);
            let third = first(&|v| dot(&normal, v).is_unit());
            let is_spanned = third.is_some() || vectors.values().all(|v| dot(&normal, v).is_zero());
            PRODUCTS.require(is_spanned, "", "the curve is not shown to be flat, or not to be")?;
            basis.extend([*j].into_iter().chain(third.map(|(j, _)| *j)));
        }
        let norm = vectors.iter().fold(numbers.integer(0), |sum, (k, v)| sum + dot(v, &vectors[&-k]));
        Ok(Self { vectors, basis, norm })
    }

    /// Each (j, k) of a product, in order, with the indices of `other` among the k.
    fn pairs(&self, other: &Self) -> Vec<(i64, i64)> {
        let mut indices: Vec<_> = self.vectors.keys().chain(other.vectors.keys()).copied().collect();
        indices.sort_by_key(|k| -k);
        indices.dedup();
        self.basis.iter().flat_map(|j| indices.iter().map(|k| (*j, *k))).collect()
    }
}

impl<'n> Products<'n> {
    pub fn new(Coefficients { numbers, terms, .. }: &Coefficients<'n>) -> Verdict<Self> {
        let zero = || numbers.integer(0);
        let below = terms.iter().map(|(k, (_, w))| (*k, [w.clone(), zero(), zero()])).collect();
        let below = Family::new(below, numbers)?;
        let mean =
            [0, 1, 2].map(|i| terms.iter().fold(zero(), |sum, (k, (x, _))| sum + &x[i] * &terms[&-k].1));
        let centred =
            terms.iter().map(|(k, (x, w))| (*k, [0, 1, 2].map(|i| &below.norm * &x[i] - &mean[i] * w)));
        let above = Family::new(centred.collect(), numbers)?;
        PRODUCTS.require(above.basis.len() > 1, "", "the curve is not shown to leave a line")?;

        let mut curve = Self { numbers, families: [above, below], mean, shifts: 0 };
        let places = curve
            .families
            .iter()
            .flat_map(|family| family.pairs(family).into_iter().map(move |at| (family, at)));
        let all: Vec<_> =
            places.map(|(family, (j, k))| (((j + k) / 2).unsigned_abs(), curve.at(family, j, k))).collect();
        let n = all.iter().fold(0, |n: u64, (m, product)| if product.is_unit() { n.gcd(*m) } else { n });
        let is_kept = all.iter().all(|(weight, product)| weight.is_multiple_of(n) || product.is_zero());
        SHIFTS.require(is_kept, "", "a product is neither zero nor a unit")?;
        curve.shifts = n as i64;
        Ok(curve)
    }

    /// Two if the curve is flat, else three.
    pub fn rank(&self) -> usize {
        self.families[0].basis.len()
    }

    fn at(&self, family: &Family<'n>, j: i64, k: i64) -> Number<'n> {
        let both = family.vectors.get(&j).zip(family.vectors.get(&k));
        both.map_or_else(|| self.numbers.integer(0), |(a, b)| dot(a, b))
    }

    /// What λ must satisfy for t ↦ `sign` · t + a to take this curve to `other`, or else to itself.
    pub fn equations(&self, other: Option<&Self>, sign: i64) -> Vec<Equation<'n>> {
        let mut equations = Vec::new();
        for (from, to) in self.families.iter().zip(&other.unwrap_or(self).families) {
            for (j, k) in from.pairs(to).into_iter().filter(|(j, k)| (j + k) / 2 % self.shifts == 0) {
                let (a, b) = (self.at(from, j, k), self.at(to, sign * j, sign * k));
                let (a, b) = if other.is_some() { (a * &to.norm, b * &from.norm) } else { (a, b) };
                equations.push(((j + k) / 2 / self.shifts, a, b));
            }
        }
        equations
    }
}
