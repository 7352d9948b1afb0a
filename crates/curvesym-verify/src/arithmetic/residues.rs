//! The integers modulo a small prime.

use malachite_base::num::arithmetic::traits::{Mod, ModInverse};
use malachite_nz::integer::Integer;

use super::convolution::{add_convolution, narrow_product};
use super::{Modular, Ring};
use crate::Budget;
use crate::limits::{DEGREE_TIMES_FIELD, PRIMES};

// Products and `shrink` rely on this size.
const _: () = assert!(PRIMES.start == 1 << 20 && PRIMES.end == 1 << 23);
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

    /// Takes entries below 2⁵² to below 2²⁵ by Barrett's method, which needs no division. The estimate of
    /// the quotient is never too high, and too low by less than 3.
    pub(super) fn shrink(&self, entries: &mut [u64]) {
        let reciprocal = (1 << 52) / self.prime;
        for entry in entries {
            *entry = entry
                .wrapping_sub(narrow_product(narrow_product(*entry >> 20, reciprocal) >> 32, self.prime));
        }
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
        *sum += a * b;
    }

    fn add_list_product(&self, sum: &mut [u64], a: &[u64], b: &[u64]) {
        self.spend_on_lists(a.len(), b.len());
        let [i, j] = [a, b].map(|list| list.iter().position(|entry| *entry != 0));
        if let (Some(i), Some(j)) = (i, j) {
            add_convolution(&mut sum[i + j..], &a[i..], &b[j..]);
        }
    }

    fn normalize(&self, sum: &mut u64) {
        *sum %= self.prime;
    }
}

impl Modular for Residues {
    fn inverse(&self, element: &u64) -> Option<u64> {
        if *element == 0 { None } else { element.mod_inverse(self.prime) }
    }

    fn residues(&self) -> &Residues {
        self
    }

    fn width(&self) -> usize {
        1
    }

    fn entries(element: &u64) -> &[u64] {
        std::slice::from_ref(element)
    }

    fn with_entries(&self, mut entries: impl Iterator<Item = u64>) -> u64 {
        entries.next().unwrap_or(0) % self.prime
    }
}
