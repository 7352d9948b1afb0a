//! Sums of monomials with real algebraic coefficients.

use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BTreeSet};

use malachite_base::num::logic::traits::SignificantBits;
use malachite_q::rational_polynomial::RationalPolynomial;

use super::monomial::{Atom, Monomial};
use crate::{Cyclotomic, Number, Rational};

/// No coefficient is zero, so equal sums have equal data. The default is 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct MonomialSum(BTreeMap<Monomial, Number>);

/// The bits of the longest integer in a rational polynomial.
pub fn longest_integer(polynomial: &RationalPolynomial) -> u64 {
    let numerators =
        polynomial.numerator_ref().coefficients_asc().iter().map(SignificantBits::significant_bits);
    numerators.fold(polynomial.denominator_ref().significant_bits(), u64::max)
}

/// The bits of the longest integer in it.
pub fn bits(number: &Number) -> u64 {
    longest_integer(number.value())
}

impl MonomialSum {
    /// The sum 1.
    pub fn one() -> Self {
        Number::from(1).into()
    }

    /// A sum of one term.
    pub fn term(monomial: Monomial, coefficient: Number) -> Self {
        let mut sum = Self::default();
        sum.add_term(monomial, coefficient);
        sum
    }

    /// Its terms, in order.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (&Monomial, &Number)> + Clone {
        self.0.iter()
    }

    /// The number of its terms.
    #[expect(clippy::len_without_is_empty, reason = "that is `is_zero`")]
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether it is 0.
    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether it is 1.
    pub fn is_one(&self) -> bool {
        self.as_term()
            .is_some_and(|(monomial, c)| monomial.is_one() && c.as_rational().is_some_and(|c| c == 1u32))
    }

    /// Its term, if it has just one.
    pub fn as_term(&self) -> Option<(&Monomial, &Number)> {
        self.0.first_key_value().filter(|_| self.len() == 1)
    }

    /// The number that it is `monomial` times, if there is one.
    pub fn multiple_of(&self, monomial: &Monomial) -> Option<Number> {
        match self.as_term() {
            Some((own, coefficient)) => (own == monomial).then(|| coefficient.clone()),
            None => self.is_zero().then(|| 0.into()),
        }
    }

    /// The number that it is, if it is one.
    pub fn as_number(&self) -> Option<Number> {
        self.multiple_of(&Monomial::default())
    }

    /// Whether it depends on a variable.
    pub fn varies(&self) -> bool {
        self.0.keys().any(Monomial::varies)
    }

    /// The atoms in any of these sums.
    pub fn atoms<'s>(sums: impl IntoIterator<Item = &'s Self>) -> BTreeSet<Atom> {
        let powers = sums.into_iter().flat_map(|sum| sum.0.keys()).flat_map(Monomial::powers);
        powers.map(|(atom, _)| atom).collect::<BTreeSet<_>>().into_iter().cloned().collect()
    }

    /// The bits of the longest integer in it.
    pub fn bits(&self) -> u64 {
        self.0.values().map(bits).max().unwrap_or(0)
    }

    /// The bits of the longest integer in one coefficient.
    pub fn bits_at(&self, monomial: &Monomial) -> u64 {
        self.0.get(monomial).map_or(0, bits)
    }

    /// Adds a term.
    pub fn add_term(&mut self, monomial: Monomial, coefficient: Number) {
        match self.0.entry(monomial) {
            Entry::Vacant(_) if coefficient.is_zero() => {}
            Entry::Vacant(place) => drop(place.insert(coefficient)),
            Entry::Occupied(mut place) => {
                let total = place.get() + coefficient;
                if total.is_zero() {
                    place.remove()
                } else {
                    place.insert(total)
                };
            }
        }
    }

    /// Takes time in proportion to the shorter one.
    pub fn plus(self, other: Self) -> Self {
        let (mut long, short) = if self.len() < other.len() { (other, self) } else { (self, other) };
        short.0.into_iter().for_each(|(monomial, coefficient)| long.add_term(monomial, coefficient));
        long
    }

    /// Its negative.
    pub fn negated(mut self) -> Self {
        self.0.values_mut().for_each(|coefficient| *coefficient = -&*coefficient);
        self
    }

    /// The product, term by term.
    pub fn times(&self, other: &Self) -> Self {
        let products = self.terms().flat_map(|left| other.terms().map(move |right| (left, right)));
        products
            .map(|((left, a), (right, b))| match left.times(right) {
                (monomial, true) => (monomial, -&(a * b)),
                (monomial, false) => (monomial, a * b),
            })
            .collect()
    }

    /// Its complex conjugate.
    pub fn conjugate(&self) -> Self {
        self.terms().map(|(m, c)| (m.reflected(), if m.imaginary { -c } else { c.clone() })).collect()
    }

    /// Whether it is real for all real values of its variables.
    pub fn is_real(&self) -> bool {
        *self == self.conjugate()
    }

    /// Its real part.
    pub fn real_part(&self) -> Self {
        let half = Number::from(Rational::from_signeds(1, 2));
        self.conjugate().plus(self.clone()).times(&half.into())
    }

    /// Its imaginary part.
    pub fn imaginary_part(&self) -> Self {
        self.times(&Self::term(Monomial::I, (-1).into())).real_part()
    }

    /// Its terms with i and the powers of [`Atom::half_turn`] gathered into their coefficients, without those
    /// that this shows to be zero.
    pub fn with_roots_of_unity(&self) -> Vec<(Monomial, Cyclotomic)> {
        let (root, mut gathered) = (Atom::half_turn(), BTreeMap::<_, Vec<_>>::new());
        for (monomial, c) in self.terms() {
            let phase = monomial.exponent(&root) + Rational::from_unsigneds(u8::from(monomial.imaginary), 2);
            gathered
                .entry(monomial.keeping(|atom| *atom != root).real())
                .or_default()
                .push((phase, c.clone()));
        }
        let terms = gathered.into_iter().map(|(monomial, terms)| (monomial, Cyclotomic::from_iter(terms)));
        terms.filter(|(_, c)| !c.is_zero()).collect()
    }

    /// The coefficient of a power of `atom`.
    pub fn slice(&self, atom: &Atom, exponent: &Rational) -> Self {
        let terms = self.terms().filter(|(monomial, _)| monomial.exponent(atom) == *exponent);
        terms.map(|(monomial, c)| (monomial.keeping(|own| own != atom), c.clone())).collect()
    }
}

impl From<Number> for MonomialSum {
    fn from(number: Number) -> Self {
        Self::term(Monomial::default(), number)
    }
}

impl From<Monomial> for MonomialSum {
    fn from(monomial: Monomial) -> Self {
        Self::term(monomial, 1.into())
    }
}

impl FromIterator<(Monomial, Number)> for MonomialSum {
    fn from_iter<T: IntoIterator<Item = (Monomial, Number)>>(terms: T) -> Self {
        let mut sum = Self::default();
        terms.into_iter().for_each(|(monomial, coefficient)| sum.add_term(monomial, coefficient));
        sum
    }
}
