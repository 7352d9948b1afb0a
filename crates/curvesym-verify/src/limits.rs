//! How large a claim may be.

use std::ops::Range;

use crate::{Check, Rule, Verdict};

/// The length of a file.
pub const FILE_BYTES: usize = 256 << 20;
/// The digits of a number.
pub const DIGITS: usize = 1_000_000;
/// Any exponent.
pub const EXPONENT: usize = 2048;
/// The degree of a parametrization.
pub const DEGREE: usize = 1000;
/// The degree of theta's polynomial.
pub const FIELD_DEGREE: usize = 32;
/// The product of those two degrees.
pub const DEGREE_TIMES_FIELD: usize = 2048;
/// The primes. They exceed the degree of every invariant, as the proof needs.
pub const PRIMES: Range<u64> = 1 << 20..1 << 23;
/// The terms of a polynomial in several variables, at any step of a check.
pub(crate) const TERMS: usize = 1 << 20;
/// The products of machine words that any claim may cost. Only long claims may cost much more.
pub(crate) const WORK: u64 = 1 << 33;

pub(crate) const SIZE: Rule = Rule::new(Check::Limit, "certificate.md#2-shape-and-size");

/// The allowance of a parametric claim whose coefficients have this length.
pub(crate) fn work_for_bits(bits: u64) -> u64 {
    WORK + (bits << 16)
}

/// The allowance of any other claim, by the length of its JSON.
pub(crate) fn work_for_bytes(bytes: usize) -> u64 {
    WORK + ((bytes as u64) << 17)
}

pub(crate) fn at_most(rule: Rule, limit: usize, value: usize, place: &str, what: &str) -> Verdict {
    if value <= limit { Ok(()) } else { Err(rule.failed(place, format!("{what} exceeds {limit}"))) }
}
