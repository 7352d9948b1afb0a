//! Sources, the certificates beside them and their expectations; and what a reviewer asks of them.
//!
//! A command calls [`run`] or [`certify`], which take a whole document and use every core. An editor
//! calls the steps that they are made of, and caches what each returns. `curvesym_algebra::cancel` stops
//! either.
//!
//! It is a part of curvesym's implementation: use the `curvesym` crate for a stable interface.

mod certificate;
mod expectations;
mod files;
mod finding;
mod folder;
mod freshness;
mod outcome;
mod pointer;
pub mod review;
mod run;
mod source;
mod suggestion;
mod write;

pub use certificate::{Certification, Draft, Step, certificate_file, certify, comparison_file};
pub use curvesym_import as lang;
pub use expectations::{
    Known, Pair, check_expectations, expected_pairs, failed_flaw, pinned, test_expectations,
    tested_expectations,
};
pub use files::{
    certificate_path, is_certificate, is_drawing, is_foreign, is_source, read_certificate, source_path,
    stored_version, write_certificate,
};
pub use finding::{Finding, locate};
pub use folder::Folder;
pub use freshness::{Digests, Freshness, Proved, Stored, place};
pub use outcome::{Outcome, describe, evaluate, guarded, relate, with_special_values};
pub use pointer::{line_of, rejection_in};
pub use run::{Run, in_parallel, run};
pub use source::{Source, tidy};
pub use suggestion::{rounded_curves, suggest, suggestions};
pub use write::{Written, rewrite, write_atomically};
