//! Lists of polynomials of which only the ratios matter.

use malachite_base::num::arithmetic::traits::Lcm;
use malachite_nz::natural::Natural;

use super::{Monomial, Multivariate};
use crate::{Number, Polynomial, Rational};

impl Multivariate {
    /// The monic greatest common divisor of them all; zero if all are zero.
    pub fn gcd_of(polynomials: &[Self]) -> Self {
        let mut shortest_first: Vec<_> = polynomials.iter().collect();
        shortest_first.sort_by_key(|p| p.terms.len());
        // A division is much cheaper than a gcd, and mostly shows that none is needed.
        let narrow =
            |common: Self, p: &Self| if p.exact_div(&common).is_some() { common } else { common.gcd(p) };
        shortest_first.into_iter().fold(Self::zero(), narrow)
    }

    /// The same ratios without a common factor. The last that is not zero is monic.
    pub fn cancelled(polynomials: &[Self]) -> Vec<Self> {
        let Some((_, lead)) = polynomials.iter().rev().find_map(|p| p.terms().next_back()) else {
            return polynomials.to_vec();
        };
        let common = Self::gcd_of(polynomials).scale(lead);
        polynomials.iter().map(|p| p.exact_div(&common).expect("a common divisor")).collect()
    }

    /// The polynomials times the least positive integer that makes all coordinates of their coefficients whole.
    pub fn cleared(polynomials: &[Self]) -> Vec<Self> {
        let denominators = polynomials.iter().flat_map(Self::terms).map(|(_, c)| c.value().denominator_ref());
        let multiple = Number::from(Rational::from(denominators.fold(Natural::from(1u32), Natural::lcm)));
        polynomials.iter().map(|p| p.scale(&multiple)).collect()
    }

    /// A square root over `self`'s field, if there is one.
    pub fn square_root(&self) -> Option<Self> {
        let Some((top, lead)) = self.terms().next_back() else { return Some(Self::zero()) };
        let square = Polynomial::from_coefficients(&[-lead, 0.into(), 1.into()]).over(&self.field());
        let lead = square.factors().iter().find(|factor| factor.degree() == 1)?.coefficient(0);
        let half = Monomial::new((0..top.variables()).map(|variable| top.exponent(variable) / 2));
        let mut root = Self::from_terms([(half, lead)]);
        let (twice, mut rest) = (&root + &root, self - &root * &root);
        while let Some((monomial, c)) = rest.terms.last_key_value() {
            let next = Self::from_terms([(monomial.clone(), c.clone())]).exact_div(&twice)?;
            if 2 * next.degree() > self.degree() || monomial >= top {
                return None;
            }
            rest = rest - &next * (&root + &root + &next);
            root = root + next;
        }
        Some(root)
    }
}
