//! Whether a stored certificate is true, and is about the curves of its source.

use std::collections::HashMap;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::lang::{Curve, Document};
use curvesym_engine::{Relation, stated_groups, stop_if_cancelled};
use curvesym_model::{Code, Diagnostic, Figure, Groups, Span};
use curvesym_verify::Rejection;
use curvesym_verify::v2::Outline;

use super::certificate::{beside, curve_name};
use crate::{expected_pairs, in_parallel};

/// What a figure is known by in a certificate file, from [`Stored::digests`].
pub type Digests = Vec<String>;

/// How a curve stands to the certificate file beside its source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Freshness {
    /// The file proves the symmetries of this very curve.
    Fresh,
    /// There is no file, or it has no certificate of this name.
    Missing,
    /// The certificate of this name is about another curve, or another arc of it.
    Stale,
    /// The verifier rejects the file.
    Rejected,
}

impl Freshness {
    /// The name that users and scripts see.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Fresh => "fresh",
            Self::Missing => "missing",
            Self::Stale => "stale",
            Self::Rejected => "rejected",
        }
    }
}

/// What one accepted certificate proves.
#[derive(Clone, Debug)]
pub struct Proved {
    /// The name of the curve.
    pub name: String,
    /// The digest of the curve.
    pub digest: String,
    /// Its groups, unless it has no exact ones.
    pub groups: Option<Groups>,
}

/// A certificate file, verified and reduced to its claims. The default is a missing file.
#[derive(Clone, Debug, Default)]
pub struct Stored {
    rejection: Option<Rejection>,
    proved: Vec<Proved>,
    /// Indices into `proved`, by the names of the certificates.
    names: HashMap<String, usize>,
    /// The digests of the second certificates, by the names of their curves.
    besides: HashMap<String, Vec<String>>,
    /// By the digests of both curves, in order.
    relations: HashMap<[String; 2], Relation>,
}

impl Stored {
    /// Runs the verifier on the bytes of a file.
    pub fn verify(bytes: &[u8]) -> Self {
        Self::accepted(bytes)
            .unwrap_or_else(|rejection| Self { rejection: Some(rejection), ..Self::default() })
    }

    fn accepted(bytes: &[u8]) -> Result<Self, Rejection> {
        let outline = Outline::read(bytes)?.cancelled_when(stop_if_cancelled);
        let proved = verify_each(&outline)?;
        let names = proved.iter().map(|proved| proved.name.clone()).zip(0..).collect();
        let mut stored = Self { proved, names, ..Self::default() };
        for claim in outline.verify_all()? {
            let [first, second] = &claim.names;
            // A second certificate is about its curve only under exactly the name that its comparison gives
            // it. With any other text after the curve's name, it is an orphan.
            for (name, other) in [(first, second), (second, first)] {
                if *name == beside(name, other) {
                    let proved = &mut stored.proved[stored.names[name]];
                    proved.name = curve_name(name).into();
                    stored.besides.entry(proved.name.clone()).or_default().push(proved.digest.clone());
                }
            }
            let [first, second] = [first, second].map(|name| &stored.proved[stored.names[name]].digest);
            stored.relations.insert(ordered(first, second), claim.relation);
        }
        Ok(stored)
    }

    /// Why the verifier rejects the file, if it does.
    pub fn rejection(&self) -> Option<&Rejection> {
        self.rejection.as_ref()
    }

    /// What each certificate proves, in the order of the file. One whose curve is gone is orphaned.
    pub fn proved(&self) -> &[Proved] {
        &self.proved
    }

    /// What the certificate of this name proves.
    pub fn named(&self, name: &str) -> Option<&Proved> {
        self.names.get(name).map(|&index| &self.proved[index])
    }

    /// The digests of the curve of this name, of which one is `known`. A figure may have one for each way
    /// to state it, and the others are worked out only if this file has another.
    pub fn digests(&self, name: &str, figure: &Figure, known: &str) -> Digests {
        let own = self.named(name).map(|proved| &proved.digest);
        let mut stored = own.into_iter().chain(self.besides.get(name).into_iter().flatten());
        if stored.all(|digest| digest == known) {
            vec![known.into()]
        } else {
            curvesym_engine::digests(figure)
        }
    }

    /// How the curve of this name stands.
    pub fn freshness(&self, name: &str, digests: &[String]) -> Freshness {
        match self.named(name) {
            Some(proved) if digests.contains(&proved.digest) => Freshness::Fresh,
            Some(_) => Freshness::Stale,
            None if self.rejection.is_some() => Freshness::Rejected,
            None => Freshness::Missing,
        }
    }

    /// The proved relation of the curves with these digests.
    pub fn relation(&self, first: &[String], second: &[String]) -> Option<Relation> {
        let mut pairs = first.iter().flat_map(|first| second.iter().map(|second| ordered(first, second)));
        pairs.find_map(|pair| self.relations.get(&pair)).copied()
    }

    /// An error for each curve, and each expected comparison, that an accepted file does not prove.
    /// `digests` has one for each of the document's curves; a curve without is passed over.
    pub fn gaps(&self, document: &Document, digests: &[Option<Digests>]) -> Vec<Diagnostic> {
        let curves = document.curves().iter().zip(digests);
        let gaps = curves.filter_map(|(curve, digest)| self.gap(curve, digest.as_ref()?));
        let fresh = |index| self.fresh_digest(document, digests, index);
        let comparisons = expected_pairs(document).into_iter().filter_map(|([first, second], line)| {
            let message = "the certificate file does not compare these two curves";
            let is_missing = self.relation(fresh(first)?, fresh(second)?).is_none();
            is_missing.then(|| Diagnostic::error(Code::MissingCertificate, line, message))
        });
        gaps.chain(comparisons).collect()
    }

    /// The indices of the certificates about no curve of the document. Those of a stale or broken curve
    /// are left out, since that curve is reported itself.
    pub fn orphans(&self, document: &Document, digests: &[Option<Digests>]) -> Vec<usize> {
        let curves: HashMap<_, _> = document.curves().iter().map(|curve| &curve.name).zip(0..).collect();
        let is_orphan = |proved: &Proved| {
            curves.get(&proved.name).is_none_or(|&index| {
                self.fresh_digest(document, digests, index).is_some_and(|own| !own.contains(&proved.digest))
            })
        };
        (0..self.proved.len()).filter(|&index| is_orphan(&self.proved[index])).collect()
    }

    fn gap(&self, curve: &Curve, digests: &[String]) -> Option<Diagnostic> {
        let name = &curve.name;
        let (code, message) = match self.freshness(name, digests) {
            Freshness::Missing => (Code::MissingCertificate, format!("`{name}` has no certificate")),
            Freshness::Stale => {
                let group =
                    self.named(name)?.groups.map(|groups| format!(", of group {groups}")).unwrap_or_default();
                let message =
                    format!("the certificate of `{name}` is stale: it is about another curve or arc{group}");
                (Code::StaleCertificate, message)
            }
            Freshness::Fresh | Freshness::Rejected => return None,
        };
        Some(Diagnostic::error(code, place(curve), message))
    }

    fn fresh_digest<'a>(
        &self,
        document: &Document,
        digests: &'a [Option<Digests>],
        curve: usize,
    ) -> Option<&'a [String]> {
        let name = &document.curves()[curve].name;
        digests[curve].as_deref().filter(|digest| self.freshness(name, digest) == Freshness::Fresh)
    }
}

/// Checks the certificates on every core, and keeps only what each proves. The first rejection counts.
fn verify_each(outline: &Outline) -> Result<Vec<Proved>, Rejection> {
    let first_rejected = AtomicUsize::new(usize::MAX);
    let verify = |index: usize| {
        let entry =
            outline.verify(index).inspect_err(|_| _ = first_rejected.fetch_min(index, Ordering::Relaxed))?;
        Ok(Proved { name: entry.name().into(), digest: entry.digest().into(), groups: stated_groups(&entry) })
    };
    let indices: Vec<_> = (0..outline.len()).collect();
    let verdicts = in_parallel(&indices, |&index| {
        (index < first_rejected.load(Ordering::Relaxed)).then(|| verify(index))
    });
    verdicts.into_iter().flatten().collect()
}

/// The text that stands for a curve: its name, or all of it if it has none.
pub fn place(curve: &Curve) -> Span {
    curve.name_span.clone().unwrap_or_else(|| curve.span.clone())
}

fn ordered(first: &str, second: &str) -> [String; 2] {
    [first.min(second).into(), first.max(second).into()]
}
