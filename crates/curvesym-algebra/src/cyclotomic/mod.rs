//! Complex numbers that are short sums of roots of unity. No field that holds the roots is ever built.

mod circle;
mod vanishing;

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::ops::{Add, Mul, Neg, Sub};

use malachite_base::num::arithmetic::traits::{Floor, Parity};
use malachite_base::num::basic::traits::{OneHalf, Zero};
use malachite_base::num::logic::traits::SignificantBits;
use malachite_q::Rational;

use crate::{Field, Number};

/// The sum Σ c · e^(iπq), with each q rational and each c in one real field. The default is 0.
///
/// One number has many such sums, and `==` compares the sums. [`Self::is_zero`] is about the number.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Cyclotomic(BTreeMap<Rational, Number>);

impl Cyclotomic {
    /// e^(iπ · `phase`).
    pub fn root(phase: Rational) -> Self {
        [(phase, 1.into())].into_iter().collect()
    }

    /// The imaginary unit.
    pub fn i() -> Self {
        Self::root(Rational::ONE_HALF)
    }

    /// Each q, rising from 0 to below 1, with its c, which is not zero.
    pub fn terms(&self) -> impl Iterator<Item = (&Rational, &Number)> + Clone {
        self.0.iter()
    }

    /// The field of its coefficients.
    pub fn field(&self) -> Field {
        self.0.values().fold(Field::rationals(), |field, c| field.shared_with(c.field()))
    }

    /// The same sum, with each coefficient changed.
    pub fn map(&self, mut change: impl FnMut(&Number) -> Number) -> Self {
        self.terms().map(|(phase, c)| (phase.clone(), change(c))).collect()
    }

    /// The complex conjugate.
    pub fn conjugate(&self) -> Self {
        self.terms().map(|(phase, c)| (-phase, c.clone())).collect()
    }

    /// The real part.
    pub fn re(&self) -> Self {
        (self + self.conjugate()) * Self::from(Number::from(Rational::ONE_HALF))
    }

    /// The imaginary part.
    pub fn im(&self) -> Self {
        (self * -&Self::i()).re()
    }

    /// The square of the absolute value.
    pub fn norm(&self) -> Self {
        self * self.conjugate()
    }

    /// The number raised to a power.
    pub fn pow(&self, exponent: u64) -> Self {
        crate::number::power(self, exponent, 1.into())
    }

    /// The real and the imaginary part, if it has no root of unity but ±1 and ±i.
    pub fn as_parts(&self) -> Option<[Number; 2]> {
        let part = |phase| self.0.get(&phase).cloned().unwrap_or_else(|| 0.into());
        let has_no_other = self.0.keys().all(|phase| *phase.denominator_ref() <= 2u32);
        has_no_other.then(|| [Rational::ZERO, Rational::ONE_HALF].map(part))
    }

    /// The element of the real field that it plainly is.
    pub fn as_number(&self) -> Option<Number> {
        self.as_parts().and_then(|[re, im]| im.is_zero().then_some(re))
    }

    /// The length of its longest integer.
    pub fn bits(&self) -> u64 {
        let values = || self.0.values().map(Number::value);
        let above = values().flat_map(|value| value.numerator_ref().coefficients_asc());
        let below = values().map(|value| value.denominator_ref().significant_bits());
        above.map(SignificantBits::significant_bits).chain(below).max().unwrap_or(0)
    }
}

impl FromIterator<(Rational, Number)> for Cyclotomic {
    /// The sum of the terms c · e^(iπq), each given as (q, c).
    fn from_iter<T: IntoIterator<Item = (Rational, Number)>>(terms: T) -> Self {
        let mut sum = BTreeMap::<Rational, Number>::new();
        for (phase, c) in terms {
            let half_turns = (&phase).floor();
            let c = if half_turns.odd() { -&c } else { c };
            match sum.entry(phase - Rational::from(half_turns)) {
                Entry::Vacant(place) => drop(place.insert(c)),
                Entry::Occupied(mut place) => drop(place.insert(place.get() + c)),
            }
        }
        sum.retain(|_, c| !c.is_zero());
        Self(sum)
    }
}

impl From<Number> for Cyclotomic {
    fn from(number: Number) -> Self {
        [(Rational::ZERO, number)].into_iter().collect()
    }
}

impl From<i64> for Cyclotomic {
    fn from(integer: i64) -> Self {
        Number::from(integer).into()
    }
}

impl Add for &Cyclotomic {
    type Output = Cyclotomic;
    fn add(self, other: Self) -> Cyclotomic {
        self.0.clone().into_iter().chain(other.0.clone()).collect()
    }
}

impl Sub for &Cyclotomic {
    type Output = Cyclotomic;
    fn sub(self, other: Self) -> Cyclotomic {
        self + -other
    }
}

impl Mul for &Cyclotomic {
    type Output = Cyclotomic;
    fn mul(self, other: Self) -> Cyclotomic {
        crate::cancel::checkpoint();
        self.terms().flat_map(|(p, a)| other.terms().map(move |(q, b)| (p + q, a * b))).collect()
    }
}

impl Neg for &Cyclotomic {
    type Output = Cyclotomic;
    fn neg(self) -> Cyclotomic {
        self.map(|c| -c)
    }
}

owned_operators!(Cyclotomic: Add add, Sub sub, Mul mul);

impl std::iter::Sum for Cyclotomic {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.flat_map(|term| term.0).collect()
    }
}
