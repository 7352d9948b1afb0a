//! Independent logarithms: ln 8 is 3 ln 2, and beside ln 2, ln 6 is ln 2 + ln 3.

use malachite_base::num::arithmetic::traits::{CheckedRoot, DivisibleBy, Gcd, Reciprocal};
use malachite_base::num::logic::traits::SignificantBits;
use malachite_nz::natural::Natural;

use crate::Rational;

/// The numbers whose logarithms are atoms. No two share a prime.
#[derive(Default)]
pub struct Logarithms(Vec<Rational>);

/// The least base above one that `value` is a whole power of. `value` is positive, and not one.
fn least_base(value: Rational) -> Rational {
    let value = if value > 1u32 { value } else { value.reciprocal() };
    (2..=value.significant_bits()).rev().find_map(|n| (&value).checked_root(n)).unwrap_or(value)
}

/// The integer that has the primes of both the numerator and the denominator.
fn primes(value: &Rational) -> Natural {
    value.numerator_ref() * value.denominator_ref()
}

/// The exponent of `base` in `value`.
pub fn exponent(base: &Rational, value: &Rational) -> i64 {
    let factor = base.numerator_ref();
    let count = |whole: Natural| {
        let quotients =
            std::iter::successors(Some(whole), |rest| rest.divisible_by(factor).then(|| rest / factor));
        quotients.count() as i64
    };
    count(value.to_numerator()) - count(value.to_denominator())
}

impl Logarithms {
    /// The bases.
    pub fn bases(&self) -> &[Rational] {
        &self.0
    }

    /// Makes `value` a product of powers of the bases, and says whether a former base had to come apart.
    pub fn admit(&mut self, value: &Rational) -> bool {
        let (before, mut pending) = (self.0.clone(), vec![value.clone()]);
        while let Some(next) = pending.pop() {
            if next == 1u32 {
                continue;
            }
            let new = least_base(next);
            match self.0.iter().position(|old| primes(old).gcd(primes(&new)) != 1u32) {
                None => self.0.push(new),
                Some(at) if self.0[at] == new => {}
                Some(at) => {
                    let old = self.0.remove(at);
                    let [a, b] = [old.to_numerator_and_denominator(), new.to_numerator_and_denominator()];
                    let parts = if a.1 == 1u32 && b.1 == 1u32 {
                        let common = (&a.0).gcd(&b.0);
                        vec![a.0 / &common, b.0 / &common, common]
                    } else {
                        vec![a.0, a.1, b.0, b.1]
                    };
                    pending.extend(parts.into_iter().map(Rational::from));
                }
            }
        }
        before.iter().any(|base| !self.0.contains(base))
    }
}
