//! Reading a group off coefficients. A turn ζ multiplies each term by ζ to its weight, and must leave it as it is.

use curvesym_algebra::Multivariate;
use malachite_base::num::arithmetic::traits::Gcd;

use super::ring::{Ring, Vector};

#[derive(Clone, Debug)]
pub struct Term {
    pub weight: usize,
    /// Not both zero. A reversal ω takes the first to the second: ω^weight is the second over the first.
    pub values: [Multivariate; 2],
}

impl Term {
    /// The term of any weight, unless it is zero.
    pub fn new(weight: isize, [own, reversed]: [Multivariate; 2]) -> Option<Self> {
        let values = if weight < 0 { [reversed, own] } else { [own, reversed] };
        (!super::ring::is_zero(&values)).then_some(Self { weight: weight.unsigned_abs(), values })
    }
}

/// The number of turns; 0 for infinitely many.
pub fn turns(terms: &[Term]) -> usize {
    terms.iter().fold(0, |common, term| common.gcd(term.weight))
}

/// The numerator and the denominator of ωⁿ, if there are n turns and a reversal ω. Euclid's algorithm on the
/// weights finds the only candidate; whether it suits all terms is for the verifier to say.
pub fn reversal(terms: &[Term], ring: &Ring) -> Option<Vector> {
    let mut simplest_first: Vec<_> = terms.iter().filter(|term| term.weight > 0).collect();
    simplest_first.sort_by_key(|term| (term.weight, term.values[0].terms().len()));
    let mut known = (0, vec![Multivariate::one(); 2]);
    for Term { weight, values: [own, reversed] } in simplest_first {
        if own.is_zero() || reversed.is_zero() {
            return None;
        }
        if weight.is_multiple_of(known.0) {
            continue;
        }
        let mut next = (*weight, ring.rationalized(&[reversed.clone(), own.clone()]));
        while known.0 > 0 {
            let ratio =
                [0, 1].map(|side| ring.times_power(&next.1[side], &known.1[1 - side], next.0 / known.0));
            let rest = next.0 % known.0;
            (next, known) = (known, (rest, if rest == 0 { Vec::new() } else { ring.rationalized(&ratio) }));
        }
        known = next;
    }
    (known.0 > 0).then_some(known.1)
}
