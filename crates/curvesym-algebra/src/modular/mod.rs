//! Arithmetic modulo word-size primes, and the way back to exact numbers.

mod extension;
mod lift;
mod polynomial;
mod prime;

use std::fmt::Debug;

pub use extension::ExtensionField;
pub use lift::Lift;
pub use polynomial::ModPolynomial;
pub use prime::{PrimeField, primes};

pub use crate::factor::FactorDegrees;
use crate::{Field, Number, Polynomial};

/// A number field modulo a prime. It is treated as a field; where it fails to be one,
/// [`Residues::inverse`] says so and the caller moves on to another prime.
pub trait Residues: Sized {
    /// A residue.
    type Element: Clone + PartialEq + Debug;

    /// The residues of `field`.
    fn new(prime: PrimeField, field: &Field) -> Self;
    /// The prime field underneath.
    fn prime(&self) -> PrimeField;
    /// The residue Σ coordinates[i] θ^i, for coordinates below the prime.
    fn element(&self, coordinates: &[u64]) -> Self::Element;
    /// The inverse of [`Residues::element`]: as many coordinates as the field's degree.
    fn coordinates(&self, a: &Self::Element) -> Vec<u64>;
    /// a + b.
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// a − b.
    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// Σ a[i] · b[n − 1 − i] for slices of one length n, reduced once. Products and divisions
    /// of polynomials spend their time here.
    fn convolve(&self, a: &[Self::Element], b: &[Self::Element]) -> Self::Element;
    /// 1 / a, if a is a unit.
    fn inverse(&self, a: &Self::Element) -> Option<Self::Element>;

    /// The residue of an integer.
    fn integer(&self, value: i64) -> Self::Element {
        self.element(&[value.rem_euclid(self.prime().modulus() as i64) as u64])
    }

    /// a · b.
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.convolve(std::slice::from_ref(a), std::slice::from_ref(b))
    }

    /// The residue of a number, unless the prime divides its denominator.
    fn number(&self, number: &Number) -> Option<Self::Element> {
        Some(self.element(&self.prime().reduce(number.value())?))
    }

    /// The residue of a polynomial, unless the prime divides a denominator.
    fn polynomial(&self, polynomial: &Polynomial) -> Option<ModPolynomial<'_, Self>> {
        let parts: Vec<_> =
            polynomial.parts().iter().map(|part| self.prime().reduce(part)).collect::<Option<_>>()?;
        let coefficient = |power: usize| {
            self.element(&parts.iter().map(|part| part.get(power).copied().unwrap_or(0)).collect::<Vec<_>>())
        };
        Some(ModPolynomial::new(self, (0..=polynomial.degree()).map(coefficient).collect()))
    }
}
