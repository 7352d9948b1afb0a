//! The integers modulo a small prime.

use malachite_base::num::arithmetic::traits::{Mod, ModInverse};
use malachite_nz::integer::Integer;

use super::{Modular, Ring};
use crate::Budget;
use crate::limits::{DEGREE_TIMES_FIELD, PRIMES};

// No polynomial that is reduced has 64 times the curve's degree, so sums of products never overflow.
const _: () = assert!((PRIMES.end * PRIMES.end).checked_mul(64 * DEGREE_TIMES_FIELD as u64).is_some());

#[derive(Clone)]
pub struct Residues {
    prime: u64,
    budget: Budget,
}

impl Residues {
    /// `None` unless `prime` is a prime in the allowed range.
    pub fn new(prime: u64, budget: &Budget) -> Option<Self> {
        let is_prime =
            PRIMES.contains(&prime) && (2..=prime.isqrt()).all(|divisor| !prime.is_multiple_of(divisor));
        is_prime.then(|| Self { prime, budget: budget.clone() })
    }
}

impl Ring for Residues {
    type Element = u64;
    const STEP: u64 = 1;

    fn budget(&self) -> &Budget {
        &self.budget
    }

    fn number(&self, coordinates: &[Integer]) -> u64 {
        coordinates
            .first()
            .and_then(|value| u64::try_from(&value.mod_op(Integer::from(self.prime))).ok())
            .unwrap_or(0)
    }

    fn add_product(&self, sum: &mut u64, a: &u64, b: &u64) {
        // Residues fit 32 bits, and saying so lets the compiler use vector instructions.
        *sum += u64::from(*a as u32) * u64::from(*b as u32);
    }

    fn normalize(&self, sum: &mut u64) {
        *sum %= self.prime;
    }
}

impl Modular for Residues {
    fn inverse(&self, element: &u64) -> Option<u64> {
        if *element == 0 { None } else { element.mod_inverse(self.prime) }
    }
}
