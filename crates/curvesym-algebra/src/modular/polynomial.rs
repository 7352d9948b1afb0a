//! Polynomials modulo a prime.

use std::ops::{Add, Mul, Neg, Rem, Sub};

use super::Residues;
use crate::cancel::checkpoint;

/// A polynomial over `R`. Methods that return `None` have met a leading coefficient that is no unit.
#[derive(Debug)]
pub struct ModPolynomial<'r, R: Residues> {
    ring: &'r R,
    /// Constant first; the last is not zero.
    terms: Vec<R::Element>,
}

impl<'r, R: Residues> ModPolynomial<'r, R> {
    /// The polynomial with these coefficients, constant first.
    pub fn new(ring: &'r R, mut terms: Vec<R::Element>) -> Self {
        let zero = ring.element(&[]);
        while terms.pop_if(|term| *term == zero).is_some() {}
        Self { ring, terms }
    }

    /// The polynomial with these integer coefficients, constant first.
    pub fn from_integers(ring: &'r R, terms: &[i64]) -> Self {
        Self::new(ring, terms.iter().map(|&term| ring.integer(term)).collect())
    }

    /// The ring of its coefficients.
    pub fn ring(&self) -> &'r R {
        self.ring
    }

    /// The coefficients, constant first; none for zero.
    pub fn coefficients(&self) -> &[R::Element] {
        &self.terms
    }

    /// The coefficient of a power.
    pub fn coefficient(&self, power: usize) -> R::Element {
        self.terms.get(power).cloned().unwrap_or_else(|| self.ring.element(&[]))
    }

    /// Whether it is the zero polynomial.
    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    /// The degree, taken as 0 for the zero polynomial.
    pub fn degree(&self) -> usize {
        self.terms.len().saturating_sub(1)
    }

    /// The product with a residue.
    pub fn scale(&self, factor: &R::Element) -> Self {
        Self::new(self.ring, self.terms.iter().map(|term| self.ring.mul(term, factor)).collect())
    }

    /// The product with an integer.
    pub fn times(&self, factor: i64) -> Self {
        self.scale(&self.ring.integer(factor))
    }

    /// The multiple with leading coefficient one; zero stays zero.
    pub fn monic(&self) -> Option<Self> {
        self.terms.last().map_or_else(|| Some(self.clone()), |top| Some(self.scale(&self.ring.inverse(top)?)))
    }

    /// The derivative.
    pub fn derivative(&self) -> Self {
        let terms = (0..)
            .zip(&self.terms)
            .skip(1)
            .map(|(power, term)| self.ring.mul(term, &self.ring.integer(power)));
        Self::new(self.ring, terms.collect())
    }

    /// The value at a point.
    pub fn evaluate(&self, point: &R::Element) -> R::Element {
        let ring = self.ring;
        self.terms.iter().rev().fold(ring.element(&[]), |sum, term| ring.add(&ring.mul(&sum, point), term))
    }

    /// The quotient and the remainder.
    pub fn div_rem(&self, divisor: &Self) -> Option<(Self, Self)> {
        let ring = self.ring;
        let (top, lower) = divisor.terms.split_last()?;
        let (size, length) = (lower.len(), self.terms.len().saturating_sub(lower.len()));
        if length == 0 {
            return Some((Self::new(ring, Vec::new()), self.clone()));
        }
        checkpoint();
        let inverse = if *top == ring.integer(1) { top.clone() } else { ring.inverse(top)? };
        // Each digit is one sum of products, so it costs one reduction.
        let mut quotient = vec![ring.element(&[]); length];
        for power in (0..length).rev() {
            let known = size.min(length - 1 - power);
            let carried = ring.convolve(&quotient[power + 1..][..known], &lower[size - known..]);
            quotient[power] = ring.mul(&ring.sub(&self.terms[power + size], &carried), &inverse);
        }
        let term = |power: usize| match &quotient[..] {
            // Euclid's quotients are nearly always linear, and a sum of known length needs no loop.
            [_, _] if power > 0 => ring.convolve(&quotient[..2], &lower[power - 1..][..2]),
            _ => product_term(ring, &quotient, lower, power),
        };
        let remainder =
            Self::new(ring, (0..size).map(|power| ring.sub(&self.terms[power], &term(power))).collect());
        Some((Self::new(ring, quotient), remainder))
    }

    /// The monic greatest common divisor; zero if both are zero.
    pub fn gcd(&self, other: &Self) -> Option<Self> {
        let (mut a, mut b) = (self.clone(), other.clone());
        while !b.is_zero() {
            (b, a) = (a.div_rem(&b)?.1, b);
        }
        a.monic()
    }

    /// Euclid's remainders r of `modulus` and `self`, each with the s for which r ≡ s · self.
    pub fn remainder_sequence(&self, modulus: &Self) -> Option<Vec<(Self, Self)>> {
        let mut previous = (modulus.clone(), Self::from_integers(self.ring, &[]));
        let mut current = (self.div_rem(modulus)?.1, Self::from_integers(self.ring, &[1]));
        let mut sequence = Vec::new();
        while !current.0.is_zero() {
            let (quotient, remainder) = previous.0.div_rem(&current.0)?;
            let cofactor = &previous.1 - &quotient * &current.1;
            previous = std::mem::replace(&mut current, (remainder, cofactor));
            sequence.push(previous.clone());
        }
        Some(sequence)
    }

    /// The inverse modulo another polynomial, if they are coprime.
    pub fn inverse_modulo(&self, modulus: &Self) -> Option<Self> {
        let (unit, cofactor) =
            self.remainder_sequence(modulus)?.pop().filter(|(last, _)| last.degree() == 0)?;
        Some(cofactor.scale(&self.ring.inverse(&unit.terms[0])?))
    }

    fn zip_with(&self, other: &Self, combine: impl Fn(&R::Element, &R::Element) -> R::Element) -> Self {
        let zero = self.ring.element(&[]);
        let term = |i| combine(self.terms.get(i).unwrap_or(&zero), other.terms.get(i).unwrap_or(&zero));
        Self::new(self.ring, (0..self.terms.len().max(other.terms.len())).map(term).collect())
    }
}

/// The coefficient of a power in the product of `a` and `b`.
#[inline]
fn product_term<R: Residues>(ring: &R, a: &[R::Element], b: &[R::Element], power: usize) -> R::Element {
    let (first, end) = ((power + 1).saturating_sub(b.len()), a.len().min(power + 1));
    ring.convolve(&a[first..end], &b[power + 1 - end..=power - first])
}

/// Likewise in the square of `a`, where each product comes twice.
fn square_term<R: Residues>(ring: &R, a: &[R::Element], power: usize) -> R::Element {
    let (first, half) = ((power + 1).saturating_sub(a.len()), power.div_ceil(2));
    let once = ring.convolve(&a[first..half], &a[power + 1 - half..power + 1 - first]);
    let twice = ring.add(&once, &once);
    if power.is_multiple_of(2) { ring.add(&twice, &ring.mul(&a[half], &a[half])) } else { twice }
}

impl<R: Residues> Clone for ModPolynomial<'_, R> {
    fn clone(&self) -> Self {
        Self { ring: self.ring, terms: self.terms.clone() }
    }
}

impl<R: Residues> PartialEq for ModPolynomial<'_, R> {
    fn eq(&self, other: &Self) -> bool {
        self.terms == other.terms
    }
}

impl<'r, R: Residues> Neg for &ModPolynomial<'r, R> {
    type Output = ModPolynomial<'r, R>;
    fn neg(self) -> Self::Output {
        self.times(-1)
    }
}

/// Implements an operator for every mix of owned and borrowed operands.
macro_rules! operator {
    ($trait:ident, $method:ident, |$a:ident, $b:ident| $body:expr) => {
        impl<'r, R: Residues, B: std::borrow::Borrow<ModPolynomial<'r, R>>> $trait<B>
            for &ModPolynomial<'r, R>
        {
            type Output = ModPolynomial<'r, R>;
            fn $method(self, other: B) -> Self::Output {
                let ($a, $b) = (self, other.borrow());
                $body
            }
        }
        impl<'r, R: Residues, B: std::borrow::Borrow<Self>> $trait<B> for ModPolynomial<'r, R> {
            type Output = Self;
            fn $method(self, other: B) -> Self {
                (&self).$method(other)
            }
        }
    };
}

operator!(Add, add, |a, b| a.zip_with(b, |x, y| a.ring.add(x, y)));
operator!(Sub, sub, |a, b| a.zip_with(b, |x, y| a.ring.sub(x, y)));
operator!(Rem, rem, |a, b| a.div_rem(b).expect("a monic modulus").1);
operator!(Mul, mul, |a, b| {
    checkpoint();
    let length = if a.is_zero() || b.is_zero() { 0 } else { a.degree() + b.degree() + 1 };
    let is_square = a.terms == b.terms;
    let term = |power| match is_square {
        true => square_term(a.ring, &a.terms, power),
        false => product_term(a.ring, &a.terms, &b.terms, power),
    };
    ModPolynomial::new(a.ring, (0..length).map(term).collect())
});
