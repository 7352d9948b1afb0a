//! Polynomials in one variable over a real number field.

use std::ops::{Add, Mul, Neg, Sub};

use malachite_base::num::arithmetic::traits::{DivExact, Lcm, Pow};
use malachite_base::num::basic::traits::{One, Zero};
use malachite_base::polynomial::{Derivative, Evaluate, Polynomial as _};
use malachite_nz::integer::Integer;
use malachite_nz::integer_polynomial::IntegerPolynomial;
use malachite_nz::natural::Natural;
use malachite_q::Rational;
use malachite_q::rational_polynomial::RationalPolynomial;

use crate::cancel::checkpoint;
use crate::number::power;
use crate::tangent::transformed;
use crate::{Bounds, Field, Number, linear};

/// A polynomial, kept as Σ parts[i] θ^i so that malachite's fast products do the work.
#[derive(Clone, Debug, Default)]
pub struct Polynomial {
    field: Field,
    /// The last is not zero.
    parts: Vec<RationalPolynomial>,
}

impl Polynomial {
    /// The polynomial Σ parts[i] θ^i.
    pub fn from_parts(field: &Field, mut parts: Vec<RationalPolynomial>) -> Self {
        field.reduce(&mut parts, |part, top, factor| {
            *part -= top * RationalPolynomial::from(Rational::from(factor))
        });
        while parts.pop_if(|part| part.len() == 0).is_some() {}
        Self { field: field.clone(), parts }
    }

    /// The polynomial with these coefficients, constant first.
    pub fn from_coefficients(coefficients: &[Number]) -> Self {
        let field = coefficients.iter().fold(Field::rationals(), |field, c| field.shared_with(c.field()));
        let part = |i| {
            RationalPolynomial::from_coefficients_asc(
                coefficients.iter().map(|c| c.value().coefficient(i)).collect(),
            )
        };
        Self::from_parts(&field, (0..field.degree() as u64).map(part).collect())
    }

    /// The polynomial with these integer coefficients, constant first.
    pub fn from_integers<T: Into<Integer>>(coefficients: impl IntoIterator<Item = T>) -> Self {
        let integral =
            IntegerPolynomial::from_coefficients_asc(coefficients.into_iter().map(Into::into).collect());
        RationalPolynomial::from(integral).into()
    }

    /// The zero polynomial.
    pub fn zero() -> Self {
        Self::default()
    }

    /// The constant one.
    pub fn one() -> Self {
        RationalPolynomial::one().into()
    }

    /// The variable.
    pub fn variable() -> Self {
        RationalPolynomial::x().into()
    }

    /// The field that it is written over.
    pub fn field(&self) -> &Field {
        &self.field
    }

    /// The rational polynomials that multiply 1, θ, θ², …; trailing zeros are left out.
    pub fn parts(&self) -> &[RationalPolynomial] {
        &self.parts
    }

    /// The polynomial over the rationals, if it is one.
    pub fn as_rational(&self) -> Option<&RationalPolynomial> {
        static ZERO: RationalPolynomial = RationalPolynomial::ZERO;
        (self.parts.len() <= 1).then(|| self.parts.first().unwrap_or(&ZERO))
    }

    /// Whether it is the zero polynomial.
    pub fn is_zero(&self) -> bool {
        self.parts.is_empty()
    }

    /// The degree, taken as 0 for the zero polynomial.
    pub fn degree(&self) -> usize {
        self.parts.iter().filter_map(RationalPolynomial::degree).max().unwrap_or(0) as usize
    }

    /// The coefficient of a power.
    pub fn coefficient(&self, power: usize) -> Number {
        Number::from_coordinates(
            &self.field,
            self.parts.iter().map(|part| part.coefficient(power as u64)).collect(),
        )
    }

    /// All coefficients, constant first; one for the zero polynomial.
    pub fn coefficients(&self) -> Vec<Number> {
        (0..=self.degree()).map(|power| self.coefficient(power)).collect()
    }

    /// The coefficient of the highest power.
    pub fn leading(&self) -> Number {
        self.coefficient(self.degree())
    }

    /// The least positive integer that clears all denominators.
    pub fn denominator(&self) -> Natural {
        self.parts.iter().fold(Natural::ONE, |common, part| common.lcm(part.denominator_ref()))
    }

    /// The parts times `multiple`, which [`Self::denominator`] must divide, each padded to the degree.
    pub fn integer_parts(&self, multiple: &Natural) -> Vec<Vec<Integer>> {
        let scaled = |part: &RationalPolynomial| {
            let factor = Integer::from(multiple.div_exact(part.denominator_ref()));
            let mut terms: Vec<_> =
                part.numerator_ref().coefficients_asc().iter().map(|c| c * &factor).collect();
            terms.resize(self.degree() + 1, Integer::ZERO);
            terms
        };
        self.parts.iter().map(scaled).collect()
    }

    /// The product with a number.
    pub fn scale(&self, factor: &Number) -> Self {
        self * &Self::from(factor.clone())
    }

    /// The multiple with leading coefficient one; zero stays zero.
    pub fn monic(&self) -> Self {
        self.leading().inverse().map_or_else(Self::zero, |inverse| self.scale(&inverse))
    }

    /// The derivative.
    pub fn derivative(&self) -> Self {
        Self::from_parts(&self.field, self.parts.iter().map(Derivative::derivative).collect())
    }

    /// The polynomial raised to a power.
    pub fn pow(&self, exponent: u64) -> Self {
        power(self, exponent, Self::one())
    }

    /// The value at a number.
    pub fn evaluate(&self, point: &Number) -> Number {
        match point.as_rational() {
            Some(point) => Number::from_coordinates(
                &self.field,
                self.parts.iter().map(|part| part.evaluate(&point)).collect(),
            ),
            None => self.coefficients().iter().rev().fold(Number::from(0), |sum, c| sum * point + c),
        }
    }

    /// Bounds on the values that it takes within `point`.
    pub fn bounds_at(&self, point: &Bounds) -> Bounds {
        let bounds = |power| self.coefficient(power).bounds(point.precision());
        (0..self.degree()).rev().fold(bounds(self.degree()), |sum, power| sum * point + bounds(power))
    }

    /// `self(numerator / denominator) · denominator^degree`, for a `degree` not below its own.
    pub fn substitute(&self, numerator: &Self, denominator: &Self, degree: usize) -> Self {
        debug_assert!(degree >= self.degree());
        if [numerator, denominator].iter().all(|line| line.degree() <= 1 && line.parts.len() == 1) {
            let common = numerator.denominator().lcm(denominator.denominator());
            let [above, below] = [numerator, denominator].map(|line| {
                let terms = line.integer_parts(&common).remove(0);
                [0, 1].map(|power| terms.get(power).cloned().unwrap_or_default())
            });
            let scale = Number::from(Rational::from(common).pow(-(degree as i64)));
            let field = self.field.shared_with(&numerator.field).shared_with(&denominator.field);
            return transformed(self, |terms| linear::substitute(terms, &above, &below, degree))
                .scale(&scale)
                .over(&field);
        }
        let (mut sum, mut power) = (Self::from(self.coefficient(degree)), Self::one());
        for index in (0..degree).rev() {
            power = power * denominator;
            sum = sum * numerator + power.scale(&self.coefficient(index));
        }
        sum
    }

    fn zip_with(
        &self,
        other: &Self,
        combine: impl Fn(&RationalPolynomial, &RationalPolynomial) -> RationalPolynomial,
    ) -> Self {
        let zero = RationalPolynomial::ZERO;
        let part = |i| combine(self.parts.get(i).unwrap_or(&zero), other.parts.get(i).unwrap_or(&zero));
        let parts = (0..self.parts.len().max(other.parts.len())).map(part).collect();
        Self::from_parts(&self.field.shared_with(&other.field), parts)
    }
}

impl From<RationalPolynomial> for Polynomial {
    fn from(polynomial: RationalPolynomial) -> Self {
        Self::from_parts(&Field::rationals(), vec![polynomial])
    }
}

impl From<Number> for Polynomial {
    fn from(constant: Number) -> Self {
        Self::from_parts(
            constant.field(),
            constant.value().to_coefficients_asc().into_iter().map(Into::into).collect(),
        )
    }
}

impl PartialEq for Polynomial {
    fn eq(&self, other: &Self) -> bool {
        self.parts == other.parts && (self.parts.len() <= 1 || self.field == other.field)
    }
}

impl Eq for Polynomial {}

impl Add for &Polynomial {
    type Output = Polynomial;
    fn add(self, other: Self) -> Polynomial {
        self.zip_with(other, |a, b| a + b)
    }
}

impl Sub for &Polynomial {
    type Output = Polynomial;
    fn sub(self, other: Self) -> Polynomial {
        self.zip_with(other, |a, b| a - b)
    }
}

impl Neg for &Polynomial {
    type Output = Polynomial;
    fn neg(self) -> Polynomial {
        Polynomial { field: self.field.clone(), parts: self.parts.iter().map(Neg::neg).collect() }
    }
}

impl Mul for &Polynomial {
    type Output = Polynomial;
    fn mul(self, other: Self) -> Polynomial {
        let mut parts =
            vec![RationalPolynomial::ZERO; (self.parts.len() + other.parts.len()).saturating_sub(1)];
        for (i, a) in self.parts.iter().enumerate() {
            checkpoint();
            for (part, b) in parts[i..].iter_mut().zip(&other.parts) {
                *part += a * b;
            }
        }
        Polynomial::from_parts(&self.field.shared_with(&other.field), parts)
    }
}

owned_operators!(Polynomial: Add add, Sub sub, Mul mul);
