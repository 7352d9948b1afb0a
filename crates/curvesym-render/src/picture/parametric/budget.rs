//! The limit on the work of one pass along a curve.

use curvesym_algebra::cancel::checkpoint;

/// The additions of machine words that a pass may cost.
const WORK: u64 = 1 << 33;
/// What a cut costs besides its additions.
const OVERHEAD: u64 = 1 << 12;
/// What it costs to round or test a control point, in additions of it.
const ROUNDING: usize = 16;

#[derive(Default)]
pub struct Budget(u64);

impl Budget {
    /// Whether work has been refused.
    pub fn is_spent(&self) -> bool {
        self.0 > WORK
    }

    /// Whether a piece may be cut, if each step of that costs so many additions of words.
    pub fn allows(&mut self, points: usize, words: u64) -> bool {
        checkpoint();
        let steps = (points * (points / 2 + ROUNDING)) as u64;
        self.0 = self.0.saturating_add(steps.saturating_mul(words)).saturating_add(OVERHEAD);
        !self.is_spent()
    }
}
