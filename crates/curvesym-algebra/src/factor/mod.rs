//! Factoring over the rationals and over number fields.
//!
//! The `polyfactor` crate (0.1.6) searches the subsets of the modular factors, and takes over 15 seconds
//! on the polynomial of √2 + √3 + √5 + √7 + √11, so here lattice reduction finds them instead.

mod finite;
mod hensel;
mod lattice;
mod rational;

pub use finite::FactorDegrees;
use finite::{Splitter, roots, small_primes};

use crate::modular::{ModPolynomial, Residues};
use crate::quotient::Quotient;
use crate::{Field, Polynomial};

/// How many primes may fail to prove a polynomial irreducible before it is factored in earnest.
const SIEVE_PRIMES: usize = 12;

impl Polynomial {
    /// The monic irreducible factors of a squarefree polynomial, over the field it is written in.
    pub fn factors(&self) -> Vec<Self> {
        if self.degree() == 0 {
            Vec::new()
        } else if self.least_factor_degree() == self.degree() {
            vec![self.monic()]
        } else {
            self.factors_by_norm()
        }
    }

    /// The same polynomial, written over `field`. It must be rational or already over that field.
    pub fn over(&self, field: &Field) -> Self {
        debug_assert!(self.as_rational().is_some() || self.field() == field);
        Self::from_parts(field, self.parts().to_vec())
    }

    /// Trager's method: each rational factor of a squarefree norm belongs to one factor.
    pub(crate) fn factors_by_norm(&self) -> Vec<Self> {
        if self.field().degree() == 1 {
            return rational::factors(self);
        }
        let ring = Quotient::new(self);
        let primitive = ring.primitive_element();
        let mut norms = rational::factors(&primitive.minimal);
        norms.pop();
        let (mut factors, mut rest) = (Vec::new(), self.monic());
        for norm in norms {
            let factor = rest.gcd(&ring.evaluate(&norm, &primitive.element));
            rest = rest.div_rem(&factor).0;
            factors.push(factor);
        }
        factors.push(rest);
        factors
    }

    /// A degree that no factor over a number field is below. Sending θ to a simple root of its
    /// polynomial modulo a prime sends factors to factors, and those are cheap to count.
    pub fn least_factor_degree(&self) -> usize {
        if self.degree() == 1 || self.field().degree() == 1 {
            return 1;
        }
        let minimal = self.field().modulus();
        // xⁿ − a can stay irreducible only modulo primes that have the n-th roots of unity.
        let binomial = (1..self.degree()).all(|power| self.coefficient(power).is_zero());
        let parts: Vec<_> = self.parts().iter().cloned().map(Self::from).collect();
        let (mut degrees, mut tried) = (FactorDegrees::any(self.degree()), 0);
        for prime in small_primes(if binomial { self.degree() as u64 } else { 1 }) {
            if tried == SIEVE_PRIMES || degrees.least() == self.degree() {
                break;
            }
            let Some(minimal) = prime.polynomial(&minimal) else { continue };
            let Some(parts) = parts.iter().map(|part| prime.polynomial(part)).collect::<Option<Vec<_>>>()
            else {
                continue;
            };
            let places = roots(&minimal);
            tried += usize::from(!places.is_empty());
            for theta in places.iter().filter(|theta| minimal.derivative().evaluate(theta) != 0).take(2) {
                let zero = ModPolynomial::new(&prime, Vec::new());
                let image = parts.iter().rev().fold(zero, |sum, part| sum.scale(theta) + part);
                if let Some(splitter) = Splitter::new(&image, self.degree()) {
                    degrees.restrict(&splitter.degrees());
                }
            }
        }
        degrees.least()
    }
}
