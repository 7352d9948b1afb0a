//! The items of a file's two lists. Version 2 holds those of version 1 as they are.

use serde::Serialize;

use super::{AnyClaim, Certificate, Comparison};
use crate::accepted::Checkable;
use crate::{Cancellation, Check, Group, Rule, Verdict, VerifiedComparison, VerifiedCurve, format};

const PARAMETRIC: Rule = Rule::new(Check::Format, "certificate.md#12-comparisons");

/// A certificate of any kind. What it states is proved only once it is accepted.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Entry {
    /// For a rational parametrization, as in version 1.
    Parametric(Box<format::Certificate>),
    /// For any other figure.
    Claimed(Certificate),
}

/// A comparison of any kind.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Pair {
    /// Of two rational parametrizations, as in version 1.
    Parametric(Box<format::Comparison>),
    /// Of any other figures.
    Claimed(Comparison),
}

/// The same expression for either variant, whose fields have the same names.
macro_rules! either {
    ($value:expr, |$inner:ident| $result:expr) => {
        match $value {
            Self::Parametric($inner) => $result,
            Self::Claimed($inner) => $result,
        }
    };
}

impl Entry {
    /// What the source calls the figure.
    pub fn name(&self) -> &str {
        either!(self, |certificate| &certificate.name)
    }

    /// The same certificate under another name.
    pub fn renamed(mut self, name: String) -> Self {
        either!(&mut self, |certificate| certificate.name = name);
        self
    }

    /// The hash that ties it to its source.
    pub fn digest(&self) -> &str {
        either!(self, |certificate| &certificate.digest)
    }

    /// The group of the whole figure; `None` if the claim holds only within a tolerance.
    pub fn group(&self) -> Option<Group> {
        match self {
            Self::Parametric(certificate) => Some(Group::new(&certificate.group, certificate.order)),
            Self::Claimed(certificate) => certificate.group(),
        }
    }

    /// The group of the traced part, unless the whole figure is traced.
    pub fn traced(&self) -> Option<Group> {
        match self {
            Self::Parametric(certificate) => {
                certificate.part().map(|part| Group::new(&part.group, part.order))
            }
            Self::Claimed(certificate) => certificate.claim.get().traced(),
        }
    }

    /// Its name, digest and groups.
    pub fn summary(&self) -> VerifiedCurve {
        let (name, digest) = (self.name().into(), self.digest().into());
        VerifiedCurve { name, digest, group: self.group(), traced: self.traced() }
    }

    /// The oldest version of the format that can hold it.
    pub fn version(&self) -> u64 {
        if matches!(self, Self::Parametric(_)) { 1 } else { 2 }
    }
}

impl Checkable for Entry {
    fn check_unless(&self, is_cancelled: &Cancellation) -> Verdict {
        match self {
            Self::Parametric(certificate) => certificate.check_unless(is_cancelled),
            Self::Claimed(certificate) => certificate.check(is_cancelled),
        }
    }
}

impl Pair {
    /// The names of both certificates.
    pub fn names(&self) -> [&str; 2] {
        either!(self, |comparison| [&comparison.first, &comparison.second])
    }

    /// The same comparison of certificates with other names.
    pub fn renamed(mut self, names: [String; 2]) -> Self {
        either!(&mut self, |comparison| [comparison.first, comparison.second] = names);
        self
    }

    /// Its names, relation and count.
    pub fn summary(&self) -> VerifiedComparison {
        let (relation, count) = either!(self, |comparison| (comparison.relation, comparison.count));
        VerifiedComparison { names: self.names().map(String::from), relation, count }
    }

    /// The oldest version of the format that can hold it.
    pub fn version(&self) -> u64 {
        if matches!(self, Self::Parametric(_)) { 1 } else { 2 }
    }

    /// Both entries are accepted.
    pub(super) fn check(&self, pair: [&Entry; 2], is_cancelled: &Cancellation) -> Verdict {
        match (self, pair) {
            (Self::Claimed(comparison), _) => comparison.check(pair, is_cancelled),
            (Self::Parametric(comparison), [Entry::Parametric(first), Entry::Parametric(second)]) => {
                comparison.check([first, second], is_cancelled)
            }
            _ => Err(PARAMETRIC.failed("/proof", "this proof is for two parametric certificates")),
        }
    }
}

impl From<format::Certificate> for Entry {
    fn from(certificate: format::Certificate) -> Self {
        Self::Parametric(Box::new(certificate))
    }
}

impl<C: Into<AnyClaim>> From<Certificate<C>> for Entry {
    fn from(Certificate { name, group, order, digest, claim }: Certificate<C>) -> Self {
        Self::Claimed(Certificate { name, group, order, digest, claim: claim.into() })
    }
}

impl From<format::Comparison> for Pair {
    fn from(comparison: format::Comparison) -> Self {
        Self::Parametric(Box::new(comparison))
    }
}

impl From<Comparison> for Pair {
    fn from(comparison: Comparison) -> Self {
        Self::Claimed(comparison)
    }
}
