//! Trying until the verifier accepts. All choices come from the curve's digest, so runs repeat exactly.

use curvesym_verify::{Accepted, Check, Checkable, Rejection, limits};
use malachite_base::num::factorization::traits::IsPrime;

use crate::Error;
use crate::parametric::Map;

const ATTEMPTS: u64 = 12;
/// Intervals have at least this many decimal places.
const PLACES: usize = 6;

/// The arbitrary choices of one try.
pub struct Attempt {
    /// Fixes the primes.
    pub seed: u64,
    index: u64,
}

impl Attempt {
    /// Small integers, which keep certificates readable. Later attempts start further out.
    pub fn base_points(&self) -> impl Iterator<Item = i64> + use<> {
        let zigzag = |n: i64| if n % 2 == 1 { n / 2 + 1 } else { -n / 2 };
        (4i64.pow(self.index as u32) * 3 - 3..).take(1 << 16).map(zigzag)
    }

    /// A prime of the size that the verifier counts with.
    pub fn prime(&self) -> u64 {
        let half = limits::PRIMES.end / 2;
        (half + self.seed % (half / 2)..).find(IsPrime::is_prime).expect("primes never end")
    }
}

/// The seed that a digest gives.
pub fn seed(digest: &str) -> u64 {
    digest.bytes().fold(0, |seed, byte| seed.wrapping_mul(0x100_0000_01b3) ^ u64::from(byte))
}

/// Why an attempt gave no result.
pub enum Failure {
    /// Another attempt may do better.
    Unlucky(Option<Rejection>),
    /// None will.
    Final(Error),
}

impl<E: Into<Error>> From<E> for Failure {
    fn from(error: E) -> Self {
        Self::Final(error.into())
    }
}

/// The result of the first attempt that has one.
pub fn retry<T>(seed: u64, mut run: impl FnMut(&Attempt) -> Result<T, Failure>) -> Result<T, Error> {
    let mut last = None;
    for index in 0..ATTEMPTS {
        match run(&Attempt { seed: seed.wrapping_add(index.wrapping_mul(0x9E37_79B9)), index }) {
            Ok(result) => return Ok(result),
            Err(Failure::Final(error)) => return Err(error),
            Err(Failure::Unlucky(rejection)) => last = rejection.or(last),
        }
    }
    Err(Error::Unproved(last))
}

/// Writes a claim about `maps` with more and more decimal places until its intervals satisfy the verifier.
pub fn sharpen<T: Checkable, L>(maps: &[Map<L>], write: impl Fn(usize) -> T) -> Result<Accepted<T>, Failure> {
    // An interval widens by about a digit for every five degrees of a formula that it goes through.
    let mut places = PLACES + maps.iter().map(|map| map.family.denominator.degree() / 5).max().unwrap_or(0);
    loop {
        match crate::verdict::accept(write(places)) {
            Ok(claim) => return Ok(claim),
            Err(rejection) => match rejection.check {
                Check::Precision | Check::Root | Check::Distinct if 2 * places <= limits::DIGITS => {
                    places *= 2
                }
                Check::Limit => return Err(Error::Limit(rejection.message).into()),
                _ => return Err(Failure::Unlucky(Some(rejection))),
            },
        }
    }
}
