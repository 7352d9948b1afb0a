//! A figure to its symmetries and their certificate. This crate knows no text and no files.
//!
//! Each kind of figure has a folder, which searches, writes a claim, and has the verifier check it. Nothing
//! else can make an [`Analysis`] or a [`Comparison`].
//!
//! It is a part of curvesym's implementation: use the `curvesym` crate for a stable interface.

mod analysis;
mod comparison;
pub mod drawing;
mod error;
pub mod family;
pub mod fourier;
pub mod implicit;
pub mod parametric;
mod revolution;
mod verdict;
mod versions;

pub use analysis::{Analysis, Form, analyze, analyze_within, digest, stated_groups};
pub use comparison::{Comparison, Similarities, compare, equation_key, shape_key};
pub use curvesym_verify::format::Relation;
pub use error::Error;
pub use verdict::stop_if_cancelled;
pub use versions::{analyze_for_version, compare_for_version, digests, rational_form};
