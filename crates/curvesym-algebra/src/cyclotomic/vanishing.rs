//! Whether a sum of roots of unity is zero.

use std::collections::BTreeMap;

use malachite_base::num::arithmetic::traits::{Abs, Ceiling, Lcm};
use malachite_base::num::factorization::traits::Factor;
use malachite_base::num::logic::traits::SignificantBits;
use malachite_nz::natural::Natural;
use malachite_q::Rational;

use super::Cyclotomic;
use crate::cosine::totient;
use crate::{Bounds, Number};

/// Powers of one root of unity, each with its coefficient.
type Terms = Vec<(u64, Number)>;

impl Cyclotomic {
    /// Whether the number is zero, exactly.
    pub fn is_zero(&self) -> bool {
        if self.as_parts().is_some() {
            return self.0.is_empty();
        }
        let order = self.order();
        let exponent = |phase| u64::try_from(&(phase * Rational::from(order / 2))).expect("a whole number");
        let terms = self.terms().map(|(phase, c)| (exponent(phase), c.clone())).collect();
        let primes: Vec<_> = order.factor().into_iter().map(|(p, e)| (p, p.pow(e.into()))).collect();
        // A real field may share numbers with the roots of unity, as √2 = 2 cos(π/4).
        vanishes(terms, &primes) || (self.field().degree() > 1 && self.is_below_any_norm(order))
    }

    /// The least even N such that it is written with N-th roots of unity.
    ///
    /// # Panics
    /// If that is not below 2⁶⁴.
    pub fn order(&self) -> u64 {
        let half = self.0.keys().fold(Natural::from(1u32), |all, phase| all.lcm(phase.denominator_ref()));
        u64::try_from(&(half << 1u32)).expect("phases are limited")
    }

    /// The conjugates of an algebraic integer other than zero have a product of at least 1, so it cannot be
    /// very small unless they are very large.
    fn is_below_any_norm(&self, order: u64) -> bool {
        let field = self.field();
        let theta = field.minimal_polynomial().iter().map(Abs::abs).max().unwrap_or_default();
        let theta = Rational::from(theta) + Rational::from(1);
        let denominator =
            self.0.values().fold(Natural::from(1u32), |all, c| all.lcm(c.value().denominator_ref()));
        let size = |c: &Number| {
            let coordinates = c.value().to_coefficients_asc().into_iter().rev();
            coordinates.fold(Rational::from(0), |sum, coordinate| sum * &theta + coordinate.abs())
        };
        let greatest = self.0.values().map(size).sum::<Rational>() * Rational::from(&denominator);
        let bits = greatest.ceiling().significant_bits() * field.degree() as u64 * totient(order);
        let least = Rational::from(1) >> (bits + denominator.significant_bits() + 1);
        crate::number::raise_precision(|precision| {
            let parts = self.bounds(precision);
            let is_tiny = |part: &Bounds| part.low().abs() < least && part.high().abs() < least;
            let has_sign = |part: &Bounds| part.sign().is_some_and(|sign| sign.is_ne());
            if parts.iter().any(has_sign) { Some(false) } else { parts.iter().all(is_tiny).then_some(true) }
        })
    }
}

/// Whether the sum is zero for formal coefficients, given each prime of the root's order with its power.
///
/// The roots whose order is a power of p have just one kind of relation: the p corners of a regular polygon
/// add up to zero. So within each such polygon, what multiplies the corners must be equal.
fn vanishes(terms: Terms, primes: &[(u64, u64)]) -> bool {
    let Some((&(prime, power), rest)) = primes.split_first() else {
        return terms.into_iter().fold(Number::from(0), |sum, (_, c)| sum + c).is_zero();
    };
    let mut polygons = BTreeMap::<u64, BTreeMap<u64, Terms>>::new();
    for (exponent, c) in terms {
        let polygon = polygons.entry(exponent % (power / prime)).or_default();
        polygon.entry(exponent % power).or_default().push((exponent, c));
    }
    polygons.into_values().all(|mut corners| {
        let first = if corners.len() as u64 == prime { corners.pop_first() } else { None };
        let minus_first = || first.iter().flat_map(|(_, terms)| terms).map(|(exponent, c)| (*exponent, -c));
        corners.into_values().all(|corner| vanishes(corner.into_iter().chain(minus_first()).collect(), rest))
    })
}
