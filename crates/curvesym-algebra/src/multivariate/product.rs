//! Products and exact quotients.

use std::ops::Mul;

use super::{Monomial, Multivariate};
use crate::cancel::checkpoint;
use crate::{Number, Polynomial};

/// Kronecker's substitution pays when it saves this many products of terms for each coefficient that it packs.
const SAVING: usize = 4;

impl Mul for &Multivariate {
    type Output = Multivariate;
    fn mul(self, other: Self) -> Multivariate {
        let variables = 0..self.variables().max(other.variables());
        let packing = Packing(variables.map(|v| self.degree_in(v) + other.degree_in(v) + 1).collect());
        if packing.length().saturating_mul(SAVING) < self.terms.len() * other.terms.len() {
            return packing.unpack(&(packing.pack(self) * packing.pack(other)));
        }
        Multivariate::from_terms(self.terms().flat_map(|(left, a)| {
            checkpoint();
            other.terms().map(move |(right, b)| (left.times(right), a * b))
        }))
    }
}

impl Multivariate {
    /// The quotient, if the divisor is not zero and leaves no remainder.
    pub fn exact_div(&self, divisor: &Self) -> Option<Self> {
        let (top, leading) = divisor.terms.last_key_value()?;
        let inverse = leading.inverse()?;
        let room = (0..self.variables().max(divisor.variables()))
            .map(|v| self.degree_in(v).checked_sub(divisor.degree_in(v)));
        let Some(room) = room.collect::<Option<Vec<_>>>().map(Monomial::new) else {
            return self.is_zero().then(Self::zero);
        };
        let (mut rest, mut quotient) = (self.clone(), Self::zero());
        while let Some((monomial, c)) = rest.terms.pop_last() {
            checkpoint();
            let (step, digit) = (monomial.over(top)?, c * &inverse);
            // A true quotient has the difference of the degrees, in each variable.
            room.over(&step)?;
            let negated = -&digit;
            for (lower, factor) in divisor.terms().rev().skip(1) {
                rest.add_term(step.times(lower), &negated * factor);
            }
            quotient.add_term(step, digit);
        }
        Some(quotient)
    }
}

/// Kronecker's substitution: the exponents, each below its radix, become the digits of one exponent.
struct Packing(Vec<usize>);

impl Packing {
    fn length(&self) -> usize {
        self.0.iter().fold(1, |length, &radix| length.saturating_mul(radix))
    }

    fn pack(&self, polynomial: &Multivariate) -> Polynomial {
        let mut coefficients = vec![Number::from(0); self.length()];
        for (monomial, c) in polynomial.terms() {
            let digits = self.0.iter().enumerate().rev();
            coefficients[digits.fold(0, |index, (v, radix)| index * radix + monomial.exponent(v))] =
                c.clone();
        }
        Polynomial::from_coefficients(&coefficients)
    }

    fn unpack(&self, packed: &Polynomial) -> Multivariate {
        Multivariate::from_terms(packed.coefficients().into_iter().enumerate().map(|(mut index, c)| {
            let digit = |radix: &usize| {
                let exponent = index % radix;
                index /= radix;
                exponent
            };
            (Monomial::new(self.0.iter().map(digit)), c)
        }))
    }
}
