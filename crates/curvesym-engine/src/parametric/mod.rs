//! Rational curves.
//!
//! A `Problem` makes the curve proper and finds what part is traced. `search` finds the maps modulo
//! primes, or `elementary` does for lines and circles. `write` spells them as a certificate, and
//! `attempt` returns nothing until the verifier has accepted it. `isometries` reads their geometry.

mod affine;
mod analysis;
mod angles;
mod attempt;
mod centre;
mod comparison;
mod elementary;
pub(crate) mod enclosed;
mod group;
mod hodograph;
mod isometries;
mod key;
mod members;
mod part;
mod positive;
mod problem;
mod projective;
pub(crate) mod proper;
mod readers;
mod results;
mod search;
pub(crate) mod segment;
mod stated;
mod trace;
mod vector;
pub(crate) mod write;

pub use analysis::analyze;
pub use comparison::compare;
pub use curvesym_verify::format::{Kind, Orientation, Relation};
pub use enclosed::{Enclosure, End};
pub(crate) use group::stated_groups;
pub use hodograph::{curvature_forms, is_pythagorean_hodograph};
pub use isometries::{Reading, approximate, read};
pub(crate) use key::{KEYED_DEGREE, key_of};
pub use key::{degree_key, shape_key};
pub use readers::Readers;
pub use results::{Analysis, Comparison, Family, Map, Part, Shape};
pub use segment::Segment;
pub use write::statement;
