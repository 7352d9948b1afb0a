//! Whether `expect` lines are true.
//!
//! A line about a group or a comparison is settled by what a certificate states: see [`check_expectations`].
//! One about a mirror, a turn, a tolerance or values of constants needs the engine: see [`test_expectations`].

mod certified;
mod demand;
mod pinned;
mod tested;

pub use certified::{Known, Pair, check_expectations, expected_pairs};
pub(crate) use demand::{Demand, Verdict, Wanted};
pub use pinned::pinned;
pub(crate) use tested::at_values;
pub use tested::{failed_flaw, test_expectations, tested_expectations};
