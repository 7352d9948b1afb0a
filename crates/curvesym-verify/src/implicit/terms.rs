//! An equation about a point, as Σ c(j, k) zʲ z̄ᵏ.

use std::collections::BTreeMap;

use malachite_base::num::arithmetic::traits::Gcd;

use super::equation::{Equation, Point};
use super::{DEGREE, LIMIT, Term};
use crate::Verdict;
use crate::arithmetic::{Complex, NumberField, Poly, Ring};
use crate::format::Constant;
use crate::limits::at_most;

/// The greatest power in a product.
const POWER: usize = 1024;

/// The terms of an expansion, down to some degree.
pub struct Terms<'k> {
    field: &'k NumberField,
    pub occurring: BTreeMap<Term, Complex<'k>>,
}

impl<'k> Terms<'k> {
    pub fn all(equation: &Equation<'k>, point: &Point<'k>) -> Self {
        Self::down_to(0, equation, point)
    }

    /// Enough of them to have those that are named.
    pub fn with(
        named: impl IntoIterator<Item = Term>,
        equation: &Equation<'k>,
        point: &Point<'k>,
    ) -> Verdict<Self> {
        let mut lowest = equation.degree;
        for [j, k] in named {
            at_most(LIMIT, DEGREE, j.saturating_add(k), "", "the degree of a term")?;
            lowest = lowest.min(j + k);
        }
        Ok(Self::down_to(lowest, equation, point))
    }

    fn down_to(lowest: usize, equation: &Equation<'k>, point: &Point<'k>) -> Self {
        let (field, mut occurring) = (equation.field, BTreeMap::new());
        let ring = &field.ring;
        for (d, form) in equation.about(point, lowest).iter().enumerate().filter(|(_, form)| !form.is_zero())
        {
            // With z̄ = 1, x is z + 1 and y is −i (z − 1). These are the two parts of the powers of −i.
            let parts = [[1, 0, -1, 0], [0, -1, 0, 1]].map(|signs| {
                let signed = form.terms.iter().zip(signs.iter().cycle());
                Poly::new(ring, signed.map(|(c, &sign)| ring.multiply(c, &ring.integer(sign))).collect())
            });
            let parts = Poly::substitute(&parts, &ring.integers([-1, 1]), &ring.integers([1, 1]), d);
            for j in 0..=d {
                let [re, im] = [0, 1].map(|part| field.number(&parts[part].coefficient(j).value()));
                occurring.extend(Some(([j, d - j], Complex { re, im })).filter(|(_, c)| !c.is_zero()));
            }
        }
        Self { field, occurring }
    }

    pub fn get(&self, term: Term) -> Complex<'k> {
        self.occurring.get(&term).cloned().unwrap_or_else(|| Complex::real(self.field.integer(0)))
    }

    /// Of the terms of least weight, the one of least degree. The top form is never zero, so there is one.
    pub fn least(&self) -> Term {
        self.occurring.keys().copied().min_by_key(|&term| (weight(term), term)).unwrap_or_default()
    }

    pub fn product(&self, product: &[[usize; 3]]) -> Verdict<Complex<'k>> {
        product.iter().try_fold(Complex::real(self.field.integer(1)), |so_far, &[j, k, power]| {
            at_most(LIMIT, POWER, power, "", "a power")?;
            Ok(so_far * self.get([j, k]).pow(power))
        })
    }
}

pub fn weight([j, k]: Term) -> i64 {
    j as i64 - k as i64
}

pub fn degree([j, k]: Term) -> i64 {
    j as i64 + k as i64
}

/// The gcd of the differences of some numbers; 0 if all are equal.
pub fn spacing(mut numbers: impl Iterator<Item = i64>) -> usize {
    let first = numbers.next().unwrap_or(0);
    numbers.fold(0, |common, number| common.gcd(number.abs_diff(first))) as usize
}

pub fn terms_of(product: &[[usize; 3]]) -> impl Iterator<Item = Term> {
    product.iter().map(|&[j, k, _]| [j, k])
}

/// The sum of a measure of the terms of a product that is within the limits, each as often as its power.
pub fn total(product: &[[usize; 3]], measure: fn(Term) -> i64) -> i64 {
    product.iter().map(|&[j, k, power]| power as i64 * measure([j, k])).sum()
}

/// Whether no turn and no change of the equation's sign changes the product.
pub fn is_balanced(product: &[[usize; 3]]) -> bool {
    total(product, weight) == 0 && total(product, |_| 1) % 2 == 0
}

pub fn is_nonzero(number: &Complex) -> Verdict<bool> {
    Ok(number.re.sign()?.is_ne() | number.im.sign()?.is_ne())
}

pub fn complex<'k>(field: &'k NumberField, [re, im]: &[Constant; 2], place: &str) -> Verdict<Complex<'k>> {
    Ok(Complex { re: field.constant(re, place)?, im: field.constant(im, place)? })
}
