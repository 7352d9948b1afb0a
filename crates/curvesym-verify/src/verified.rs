//! What a file of any version proves.

use crate::format::Relation;
use crate::v2::Outline;
use crate::{Group, Rejection};

/// What an accepted file proves.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Verified {
    /// The version of its format.
    pub version: u64,
    /// One for each certificate, in the order of the file.
    pub curves: Vec<VerifiedCurve>,
    /// The claims about pairs of those curves.
    pub comparisons: Vec<VerifiedComparison>,
}

/// What one certificate proves.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct VerifiedCurve {
    /// What the source calls the curve. It is a handle, not a claim.
    pub name: String,
    /// The hash that ties the certificate to its source.
    pub digest: String,
    /// All its symmetries; `None` if the claim holds only within a tolerance.
    pub group: Option<Group>,
    /// Those of the part that its formula traces, unless that is the whole curve.
    pub traced: Option<Group>,
}

/// How two curves, or the parts that their formulas trace, are related.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct VerifiedComparison {
    /// The names of both certificates.
    pub names: [String; 2],
    /// Congruent, similar or different.
    pub relation: Relation,
    /// The number of similarities from the first to the second; `None` if infinite.
    pub count: Option<usize>,
}

/// Reads a certificate file of any version and checks every claim in it, holding one at a time.
pub fn verify_any(bytes: &[u8]) -> Result<Verified, Rejection> {
    let outline = Outline::read(bytes)?;
    let curves = (0..outline.len()).map(|index| Ok(outline.verify(index)?.summary()));
    let curves = curves.collect::<Result<_, Rejection>>()?;
    Ok(Verified { version: outline.version(), curves, comparisons: outline.verify_all()? })
}
