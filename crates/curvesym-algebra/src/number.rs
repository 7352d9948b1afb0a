//! Elements of a real number field.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

use malachite_base::num::arithmetic::traits::{Reciprocal, Sign, SubMulAssign};
use malachite_base::num::conversion::traits::RoundingFrom;
use malachite_base::polynomial::Polynomial as _;
use malachite_base::rounding_modes::RoundingMode::Nearest;
use malachite_nz::integer::Integer;
use malachite_nz::integer_polynomial::IntegerPolynomial;
use malachite_q::Rational;
use malachite_q::rational_polynomial::RationalPolynomial;

use crate::modular::{ExtensionField, Lift, Residues, primes};
use crate::{Bounds, Field};

/// An exact real number: a polynomial in the generator θ of its field.
#[derive(Clone, Debug)]
pub struct Number {
    field: Field,
    value: RationalPolynomial,
}

impl Number {
    /// The number `value(θ)`.
    pub fn new(field: &Field, value: RationalPolynomial) -> Self {
        if field.degree() == 1 || value.len() <= field.degree() as u64 {
            debug_assert!(value.len() <= field.degree() as u64);
            return Self { field: field.clone(), value };
        }
        let (numerator, denominator) = value.into_numerator_and_denominator();
        let mut parts = numerator.into_coefficients_asc();
        field.reduce(&mut parts, |part, top, factor| part.sub_mul_assign(top, factor));
        let numerator = IntegerPolynomial::from_coefficients_asc(parts);
        Self {
            field: field.clone(),
            value: RationalPolynomial::from_numerator_and_denominator(numerator, denominator),
        }
    }

    /// The number Σ coordinates[i] θ^i.
    pub fn from_coordinates(field: &Field, coordinates: Vec<Rational>) -> Self {
        Self::new(field, RationalPolynomial::from_coefficients_asc(coordinates))
    }

    /// The field that it is written in.
    pub fn field(&self) -> &Field {
        &self.field
    }

    /// The polynomial in θ.
    pub fn value(&self) -> &RationalPolynomial {
        &self.value
    }

    /// The number as a rational, if it is one.
    pub fn as_rational(&self) -> Option<Rational> {
        (self.value.len() <= 1).then(|| self.value.coefficient(0))
    }

    /// Whether it is zero.
    pub fn is_zero(&self) -> bool {
        self.value.len() == 0
    }

    /// The reciprocal, unless it is zero.
    pub fn inverse(&self) -> Option<Self> {
        if let Some(rational) = self.as_rational() {
            return (!self.is_zero()).then(|| Self::new(&self.field, rational.reciprocal().into()));
        }
        // Euclid's algorithm over the rationals swells; modulo primes it does not.
        let mut lift = Lift::default();
        primes(0).find_map(|prime| {
            let ring = ExtensionField::new(prime, &self.field);
            let inverse = ring.inverse(&ring.number(self)?)?;
            let inverse =
                Self::from_coordinates(&self.field, lift.extend(prime, &ring.coordinates(&inverse))?);
            (&inverse * self == Self::from(1)).then_some(inverse)
        })
    }

    /// The number raised to a power.
    pub fn pow(&self, exponent: u64) -> Self {
        power(self, exponent, Self::from(1))
    }

    /// Bounds on the value.
    pub fn bounds(&self, precision: u64) -> Bounds {
        let Some(root) = self.field.root().filter(|_| self.value.len() > 1) else {
            return Bounds::around(&self.value.coefficient(0), precision);
        };
        let theta = root.bounds(precision);
        let terms = self.value.to_coefficients_asc();
        let zero = Bounds::around(&Rational::from(0), precision);
        terms.iter().rev().fold(zero, |sum, term| sum * &theta + Bounds::around(term, precision))
    }

    /// A rational within 2^-bits of the value, relative to its size.
    pub fn approximation(&self, bits: u64) -> Rational {
        self.as_rational()
            .unwrap_or_else(|| raise_precision(|precision| self.bounds(precision).value_to(bits)))
    }

    /// The exact sign.
    pub fn sign(&self) -> Ordering {
        match self.value.numerator_ref().coefficients_asc() {
            [] => Ordering::Equal,
            [numerator] => numerator.sign(),
            _ => raise_precision(|precision| self.bounds(precision).sign()),
        }
    }

    /// The nearest double, give or take its last digit.
    pub fn to_f64(&self) -> f64 {
        f64::rounding_from(self.approximation(60), Nearest).0
    }
}

/// Doubles the precision until `attempt` has an answer.
pub(crate) fn raise_precision<T>(attempt: impl Fn(u64) -> Option<T>) -> T {
    let mut precision = 96;
    loop {
        crate::cancel::checkpoint();
        match attempt(precision) {
            Some(answer) => return answer,
            None => precision *= 2,
        }
    }
}

/// Exponentiation by squaring.
pub(crate) fn power<T>(base: &T, exponent: u64, one: T) -> T
where
    for<'a> &'a T: Mul<Output = T>,
{
    (0..u64::BITS - exponent.leading_zeros()).rev().fold(one, |result, bit| {
        let square = &result * &result;
        if exponent >> bit & 1 == 1 { &square * base } else { square }
    })
}

impl From<Rational> for Number {
    fn from(value: Rational) -> Self {
        Self { field: Field::rationals(), value: value.into() }
    }
}

impl From<Integer> for Number {
    fn from(value: Integer) -> Self {
        Rational::from(value).into()
    }
}

impl From<i64> for Number {
    fn from(value: i64) -> Self {
        Rational::from(value).into()
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value && (self.value.len() <= 1 || self.field == other.field)
    }
}

impl Eq for Number {}

impl std::hash::Hash for Number {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}

impl Add for &Number {
    type Output = Number;
    fn add(self, other: Self) -> Number {
        Number { field: self.field.shared_with(&other.field), value: &self.value + &other.value }
    }
}

impl Sub for &Number {
    type Output = Number;
    fn sub(self, other: Self) -> Number {
        Number { field: self.field.shared_with(&other.field), value: &self.value - &other.value }
    }
}

impl Mul for &Number {
    type Output = Number;
    fn mul(self, other: Self) -> Number {
        Number::new(&self.field.shared_with(&other.field), &self.value * &other.value)
    }
}

impl Neg for &Number {
    type Output = Number;
    fn neg(self) -> Number {
        Number { field: self.field.clone(), value: -&self.value }
    }
}

owned_operators!(Number: Add add, Sub sub, Mul mul);
