//! The envelope: a file of either version, as certificates and comparisons of any kind.
//!
//! These types serve the other crates of curvesym, and may change in any release.

mod claim;
mod entry;
mod kinds;
mod outline;
mod strict;

use std::collections::BTreeMap;

pub use claim::{Certificate, Claim, Comparison, PairClaim};
pub use entry::{Entry, Pair};
pub use kinds::{AnyClaim, AnyPairClaim};
pub use outline::Outline;
use serde::Serialize;

use crate::accepted::Checkable;
use crate::format::{self, FORMAT};
use crate::{Cancellation, Check, Rule, Verdict, within};

/// The newest version of the format.
pub const VERSION: u64 = 2;

const NAMES: Rule = Rule::new(Check::Format, "certificate.md#names");
const VERSIONS: Rule = Rule::new(Check::Version, "certificate.md#versions");

/// A certificate file of either version.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct File {
    format: &'static str,
    /// 1 or 2.
    pub version: u64,
    /// One for each figure.
    pub certificates: Vec<Entry>,
    /// Claims about pairs of those figures.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub comparisons: Vec<Pair>,
}

impl File {
    /// A file of the oldest version, from `least_version` on, that can hold these.
    pub fn new(certificates: Vec<Entry>, comparisons: Vec<Pair>, least_version: u64) -> Self {
        let version = needed_version(&certificates, &comparisons).max(least_version);
        Self { format: FORMAT, version, certificates, comparisons }
    }

    /// Parses a file without checking its claims.
    pub fn read(bytes: &[u8]) -> Verdict<Self> {
        let outline = Outline::read(bytes)?;
        let certificates = (0..outline.len()).map(|index| outline.entry(index)).collect::<Verdict<_>>()?;
        Ok(Self::new(certificates, outline.pairs()?, outline.version()))
    }
}

impl From<format::File> for File {
    fn from(file: format::File) -> Self {
        let certificates = file.certificates.into_iter().map(Entry::from).collect();
        Self::new(certificates, file.comparisons.into_iter().map(Pair::from).collect(), 1)
    }
}

fn needed_version(certificates: &[Entry], comparisons: &[Pair]) -> u64 {
    certificates.iter().map(Entry::version).chain(comparisons.iter().map(Pair::version)).fold(1, u64::max)
}

impl Checkable for File {
    fn check_unless(&self, is_cancelled: &Cancellation) -> Verdict {
        let Self { certificates, comparisons, .. } = self;
        let fits = (needed_version(certificates, comparisons)..=VERSION).contains(&self.version);
        VERSIONS.require(fits, "/version", "this version cannot hold these claims")?;
        let names = Names::new(certificates.iter().map(Entry::name))?;
        each("certificates", certificates, |entry| entry.check_unless(is_cancelled))?;
        each("comparisons", comparisons, |pair| {
            pair.check(names.find(pair.names())?.map(|index| &certificates[index]), is_cancelled)
        })
    }
}

impl Checkable for format::File {
    fn check_unless(&self, is_cancelled: &Cancellation) -> Verdict {
        File::from(self.clone()).check_unless(is_cancelled)
    }
}

impl format::File {
    /// Checks every claim in the file.
    pub fn check(&self) -> Verdict {
        self.check_unless(&crate::budget::never_cancelled())
    }
}

/// Runs a check on each item of one of the file's lists, in its place.
fn each<T>(key: &str, items: &[T], mut check: impl FnMut(&T) -> Verdict) -> Verdict {
    items
        .iter()
        .enumerate()
        .try_for_each(|(index, item)| within(format_args!("/{key}/{index}"), || check(item)))
}

/// The index of each certificate, by its name. There is at least one, and no two share a name.
struct Names<'a>(BTreeMap<&'a str, usize>);

impl<'a> Names<'a> {
    fn new(names: impl Iterator<Item = &'a str>) -> Verdict<Self> {
        let mut indices = BTreeMap::new();
        for (index, name) in names.enumerate() {
            if indices.insert(name, index).is_some() {
                let place = format!("/certificates/{index}/name");
                return Err(NAMES.failed(&place, "an earlier certificate has this name"));
            }
        }
        NAMES.require(!indices.is_empty(), "/certificates", "there is nothing to prove")?;
        Ok(Self(indices))
    }

    fn find(&self, [first, second]: [&str; 2]) -> Verdict<[usize; 2]> {
        let find = |name, place| {
            self.0.get(name).copied().ok_or_else(|| NAMES.failed(place, "no certificate has this name"))
        };
        Ok([find(first, "/first")?, find(second, "/second")?])
    }
}
