//! That the turns and the reversals are symmetries, whatever the constants are.

use super::Proof;
use super::ring::Ring;
use crate::arithmetic::Sparse;
use crate::limits::{SIZE, at_most};
use crate::{Check, Rule, Verdict};

const GENERATORS: Rule = Rule::new(Check::Identity, "claims/family.md#turns-and-reversals");
const MOST_TURNS: usize = 2000;

/// A quantity that a turn ζ multiplies by ζ^weight.
pub struct Term<'k> {
    pub weight: isize,
    /// The quantity is its value over this power of the pivot.
    pub power: usize,
    /// Its value, and that for the reversed figure.
    pub values: [Sparse<'k>; 2],
}

pub struct Terms<'k> {
    /// The pivot, and that of the reversed figure.
    pub pivots: [Sparse<'k>; 2],
    pub list: Vec<Term<'k>>,
}

impl<'k> Terms<'k> {
    /// Returns the number of turns and reversals; 0 for infinitely many.
    pub fn count(&self, proof: &Proof, ring: &Ring<'k>) -> Verdict<usize> {
        let turns = proof.turns;
        at_most(SIZE, MOST_TURNS, turns, "/proof/turns", "the number of turns")?;
        let fits = |term: &Term| term.weight.unsigned_abs().is_multiple_of(turns);
        let are_kept = self.list.iter().all(|term| fits(term) || term.values[0].is_zero());
        GENERATORS.require(are_kept, "/proof/turns", "these turns are not symmetries for all values")?;
        let Some(reversal) = &proof.reversal else { return Ok(turns) };

        let require = |holds, message| GENERATORS.require(holds, "/proof/reversal", message);
        let ratio = ring.pair(reversal, "/proof/reversal")?;
        for element in [&ratio[0], &ratio[1], &self.pivots[1]] {
            require(turns > 0 && ring.is_regular(element)?, "there is no reversal at the sample")?;
        }
        let are_pivots_equal = (&self.pivots[0] - &self.pivots[1]).is_zero();
        for term in self.list.iter().filter(|term| !term.values.iter().all(Sparse::is_zero)) {
            let side = |own: usize| {
                let power = if are_pivots_equal { 0 } else { term.power };
                let scaled = ring.times_power(&term.values[own], &self.pivots[1 - own], power);
                let factor = &ratio[if term.weight < 0 { 1 - own } else { own }];
                ring.times_power(&scaled, factor, term.weight.unsigned_abs() / turns)
            };
            require(fits(term) && (side(0) - side(1)).is_zero(), "these are not symmetries for all values")?;
        }
        Ok(2 * turns)
    }
}
