//! Why a certificate is rejected.

use std::fmt;

pub type Verdict<T = ()> = Result<T, Rejection>;

/// A sort of check that can fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Check {
    /// The file is not in the format.
    Format,
    /// The file is in another version of the format.
    Version,
    /// The claim is too large to check.
    Limit,
    /// The digest is not that of the curve.
    Digest,
    /// The number field is not pinned down.
    Field,
    /// The curve is no curve, or is not its proper parametrization after the substitution.
    Curve,
    /// An interval is too wide to decide a sign that must not be zero.
    Precision,
    /// An interval does not isolate a root.
    Root,
    /// A map is listed twice.
    Distinct,
    /// A matrix is not orthogonal, or for a similarity not a multiple of such a matrix.
    Orthogonal,
    /// An identity does not hold.
    Identity,
    /// The prime or the base point cannot serve.
    Reduction,
    /// A list of maps is not proved complete, or two curves are not proved different.
    Completeness,
    /// A formula does not trace what is claimed, or a map does not take arc to arc.
    Arc,
    /// A group, order, degree, kind, relation or count is not the one proved.
    Label,
    /// A distance is not within its stated bound.
    Bound,
    /// The caller stopped the check. That says nothing about the claim.
    Cancelled,
}

/// The check that failed, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rejection {
    /// The check.
    pub check: Check,
    /// A JSON pointer to the value at fault; empty for the whole file.
    pub place: String,
    /// The line and column, from 1, where text that could not be parsed went wrong.
    pub position: Option<(usize, usize)>,
    /// What is wrong.
    pub message: String,
    /// The section of the manual that states the broken rule, like `certificate.md#members`.
    pub section: &'static str,
}

/// A requirement of the specification.
#[derive(Clone, Copy)]
pub struct Rule {
    check: Check,
    section: &'static str,
}

impl Rule {
    /// `section` is a link to a heading, relative to `docs/`. A test follows each such link.
    pub const fn new(check: Check, section: &'static str) -> Self {
        Self { check, section }
    }

    pub fn failed(self, place: &str, message: impl Into<String>) -> Rejection {
        let Self { check, section } = self;
        Rejection { check, place: place.into(), position: None, message: message.into(), section }
    }

    pub fn require(self, holds: bool, place: &str, message: &str) -> Verdict {
        if holds { Ok(()) } else { Err(self.failed(place, message)) }
    }
}

/// Runs a check on a part of the file, and puts the part's place before that of a rejection.
pub fn within<T>(place: impl fmt::Display, check: impl FnOnce() -> Verdict<T>) -> Verdict<T> {
    check().map_err(|rejection| Rejection { place: format!("{place}{}", rejection.place), ..rejection })
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let check = format!("{:?}", self.check).to_lowercase();
        let at = if self.place.is_empty() { "" } else { " at " };
        write!(f, "the {check} check failed{at}{}: {}", self.place, self.message)
    }
}

impl std::error::Error for Rejection {}
