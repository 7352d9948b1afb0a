//! Where on its curve a piece is.

use curvesym_algebra::{Integer, Rational};
use malachite_base::num::logic::traits::SignificantBits;

/// The share `count` / 2^`bits` of a piece's range, from its start or from its end.
pub struct Cut {
    pub count: Integer,
    pub bits: u64,
    pub is_from_end: bool,
}

impl Cut {
    pub fn middle() -> Self {
        Self { count: 1.into(), bits: 1, is_from_end: false }
    }
}

/// A range of z / (1 + z), in units of 2^-depth.
#[derive(Clone)]
pub struct Place {
    start: Integer,
    length: Integer,
    pub depth: u64,
}

impl Place {
    pub fn whole() -> Self {
        Self { start: 0.into(), length: 1.into(), depth: 0 }
    }

    pub fn split(&self, cut: &Cut) -> [Self; 2] {
        let (start, depth) = (&self.start << cut.bits, self.depth + cut.bits);
        let (whole, share) = (&self.length << cut.bits, &self.length * &cut.count);
        let first = if cut.is_from_end { &whole - share } else { share };
        let second = Self { start: &start + &first, length: whole - &first, depth };
        [Self { start, length: first, depth }, second]
    }

    /// Very nearly the z at a share of the piece below one, with a power of two as its denominator.
    pub fn at(&self, share: f64) -> Rational {
        const FINER: u64 = 20;
        let count = Integer::from((share * f64::from(1 << FINER)) as u64);
        let before = (&self.start << FINER) + &self.length * count;
        let after = (Integer::from(1) << (self.depth + FINER)) - &before;
        // Rounded up, it stays in this piece. The one before may be far shorter.
        let bits = self.depth + FINER - self.length.significant_bits();
        Rational::from(((before << bits) + &after - Integer::from(1)) / after) >> bits
    }
}
