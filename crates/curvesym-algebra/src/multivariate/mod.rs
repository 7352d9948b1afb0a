//! Sparse polynomials in several variables over a real number field.

mod factor;
mod gcd;
mod monomial;
mod product;
mod ratio;
mod resultant;

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::ops::{Add, Neg, Sub};

use malachite_base::num::arithmetic::traits::Lcm;
use malachite_base::num::basic::traits::One;
use malachite_nz::natural::Natural;
pub use monomial::Monomial;

use crate::cancel::{checkpoint, spend};
use crate::number::power;
use crate::{Field, Integer, Number, Polynomial};

/// A polynomial in the variables numbered 0, 1, 2, …
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Multivariate {
    /// No coefficient is zero.
    terms: BTreeMap<Monomial, Number>,
}

impl Multivariate {
    /// The zero polynomial.
    pub fn zero() -> Self {
        Self::default()
    }

    /// The constant one.
    pub fn one() -> Self {
        Number::from(1).into()
    }

    /// A variable.
    pub fn variable(variable: usize) -> Self {
        Self::from_univariate(&Polynomial::variable(), variable)
    }

    /// The sum of these terms.
    pub fn from_terms(terms: impl IntoIterator<Item = (Monomial, Number)>) -> Self {
        let mut sum = Self::zero();
        terms.into_iter().for_each(|(monomial, coefficient)| sum.add_term(monomial, coefficient));
        sum
    }

    /// A polynomial in one of the variables.
    pub fn from_univariate(polynomial: &Polynomial, variable: usize) -> Self {
        let terms = polynomial.coefficients().into_iter().enumerate();
        Self::from_terms(terms.map(|(power, c)| (Monomial::default().with(variable, power), c)))
    }

    /// The terms that are not zero, in increasing order of their monomials.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (&Monomial, &Number)> + ExactSizeIterator + Clone {
        self.terms.iter()
    }

    /// The coefficient of a monomial.
    pub fn coefficient(&self, monomial: &Monomial) -> Number {
        self.terms.get(monomial).cloned().unwrap_or_else(|| Number::from(0))
    }

    /// Whether it is the zero polynomial.
    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    /// The field that its coefficients are written in.
    pub fn field(&self) -> Field {
        self.terms.values().fold(Field::rationals(), |field, c| field.shared_with(c.field()))
    }

    /// One more than the last variable that occurs; 0 for a constant.
    pub fn variables(&self) -> usize {
        self.terms.keys().map(Monomial::variables).max().unwrap_or(0)
    }

    /// The total degree, taken as 0 for the zero polynomial.
    pub fn degree(&self) -> usize {
        self.terms.keys().map(Monomial::degree).max().unwrap_or(0)
    }

    /// The degree in one variable.
    pub fn degree_in(&self, variable: usize) -> usize {
        self.terms.keys().map(|monomial| monomial.exponent(variable)).max().unwrap_or(0)
    }

    /// Its value, if it is a constant.
    pub fn as_constant(&self) -> Option<Number> {
        (self.variables() == 0).then(|| self.coefficient(&Monomial::default()))
    }

    /// The same as a polynomial in one variable, if no other occurs.
    pub fn as_univariate(&self, variable: usize) -> Option<Polynomial> {
        let coefficients = self.coefficients_in(variable);
        let numbers: Option<Vec<_>> = coefficients.iter().map(Self::as_constant).collect();
        Some(Polynomial::from_coefficients(&numbers?))
    }

    /// The coefficients of the powers of one variable, lowest first; one for the zero polynomial.
    pub fn coefficients_in(&self, variable: usize) -> Vec<Self> {
        let mut coefficients = vec![Self::zero(); self.degree_in(variable) + 1];
        for (monomial, c) in self.terms() {
            coefficients[monomial.exponent(variable)].add_term(monomial.with(variable, 0), c.clone());
        }
        coefficients
    }

    /// The terms of one total degree.
    pub fn form(&self, degree: usize) -> Self {
        let terms = self.terms().filter(|(monomial, _)| monomial.degree() == degree);
        Self::from_terms(terms.map(|(monomial, c)| (monomial.clone(), c.clone())))
    }

    /// The polynomial with each coefficient replaced, as by an embedding.
    pub fn map(&self, replace: impl Fn(&Number) -> Number) -> Self {
        Self::from_terms(self.terms().map(|(monomial, c)| (monomial.clone(), replace(c))))
    }

    /// The product with a number.
    pub fn scale(&self, factor: &Number) -> Self {
        self.map(|c| c * factor)
    }

    /// The multiple whose greatest monomial has the coefficient one; zero stays zero.
    pub fn monic(&self) -> Self {
        let inverse = self.terms.values().next_back().and_then(Number::inverse);
        inverse.map_or_else(Self::zero, |inverse| self.scale(&inverse))
    }

    /// The least multiple of [`Self::monic`] whose coefficients have integer coordinates.
    pub fn primitive(&self) -> Self {
        let monic = self.monic();
        let denominators = monic.terms.values().map(|c| c.value().denominator_ref());
        monic.scale(&Integer::from(denominators.fold(Natural::ONE, Lcm::lcm)).into())
    }

    /// The polynomial raised to a power.
    pub fn pow(&self, exponent: u64) -> Self {
        power(self, exponent, Self::one())
    }

    /// The partial derivative.
    pub fn derivative(&self, variable: usize) -> Self {
        Self::from_terms(self.terms().filter_map(|(monomial, c)| {
            let power = monomial.exponent(variable);
            Some((monomial.with(variable, power.checked_sub(1)?), c * Number::from(power as i64)))
        }))
    }

    /// The polynomial with a value for one variable. The others keep their numbers.
    pub fn at(&self, variable: usize, value: &Number) -> Self {
        // Horner's rule spares a gcd for each term.
        if self.degree_in(variable) > 32 && value.as_rational().is_some() {
            return Self::from_terms(
                self.columns(variable).into_iter().map(|(m, column)| (m, column.evaluate(value))),
            );
        }
        let powers = std::iter::successors(Some(Number::from(1)), |power| Some(power * value));
        let powers: Vec<_> = powers.take(self.degree_in(variable) + 1).collect();
        Self::from_terms(self.terms().map(|(m, c)| (m.with(variable, 0), c * &powers[m.exponent(variable)])))
    }

    /// The value at a point.
    ///
    /// # Panics
    /// If a variable that occurs has no coordinate.
    pub fn evaluate(&self, point: &[Number]) -> Number {
        let value = point.iter().enumerate().fold(self.clone(), |rest, (v, value)| rest.at(v, value));
        value.as_constant().expect("a coordinate for each variable")
    }

    /// The polynomial with `images[v]` for each variable v, all at once.
    ///
    /// # Panics
    /// If a variable that occurs has no image.
    pub fn substitute(&self, images: &[Self]) -> Self {
        let Some(last) = self.variables().checked_sub(1) else { return self.clone() };
        self.coefficients_in(last).iter().rev().fold(Self::zero(), |sum, coefficient| {
            checkpoint();
            sum * &images[last] + coefficient.substitute(images)
        })
    }

    fn add_term(&mut self, monomial: Monomial, coefficient: Number) {
        spend(1);
        match self.terms.entry(monomial) {
            _ if coefficient.is_zero() => {}
            Entry::Vacant(place) => drop(place.insert(coefficient)),
            Entry::Occupied(mut place) => match place.get() + coefficient {
                sum if sum.is_zero() => drop(place.remove()),
                sum => drop(place.insert(sum)),
            },
        }
    }
}

impl From<Number> for Multivariate {
    fn from(constant: Number) -> Self {
        Self::from_terms([(Monomial::default(), constant)])
    }
}

/// Adds in place, so that a long sum costs no more than its terms.
impl Add<&Self> for Multivariate {
    type Output = Self;
    fn add(mut self, other: &Self) -> Self {
        other.terms().for_each(|(monomial, c)| self.add_term(monomial.clone(), c.clone()));
        self
    }
}

impl Add for Multivariate {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        self + &other
    }
}

impl<Other: std::borrow::Borrow<Multivariate>> Add<Other> for &Multivariate {
    type Output = Multivariate;
    fn add(self, other: Other) -> Multivariate {
        self.clone() + other.borrow()
    }
}

impl Sub for &Multivariate {
    type Output = Multivariate;
    fn sub(self, other: Self) -> Multivariate {
        -other + self
    }
}

impl Neg for &Multivariate {
    type Output = Multivariate;
    fn neg(self) -> Multivariate {
        self.map(|c| -c)
    }
}

owned_operators!(Multivariate: Sub sub, Mul mul);
