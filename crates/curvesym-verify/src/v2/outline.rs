//! A file whose certificates are still text, so that they can be checked one at a time.

use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;
use std::sync::OnceLock;

use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::Value;
use serde_json::value::RawValue;

use super::strict::{OBJECTS, decode, not_canonical, parse, parse_canonical};
use super::{Entry, Names, Pair, VERSION, VERSIONS, each};
use crate::format::{self, FORMAT};
use crate::{Accepted, Cancellation, Verdict, VerifiedComparison, accept_unless, within};

/// The text of a file, and where its items are. Parsed all at once, they would take twenty times its size.
pub struct Outline {
    text: String,
    version: u64,
    certificates: Vec<Range<usize>>,
    comparisons: Vec<Range<usize>>,
    /// For each certificate, its name once it is accepted.
    accepted: Vec<OnceLock<String>>,
    is_cancelled: fn() -> bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Envelope<'a> {
    #[serde(rename = "format")]
    _format: IgnoredAny,
    #[serde(rename = "version")]
    _version: IgnoredAny,
    #[serde(borrow)]
    certificates: Vec<&'a RawValue>,
    #[serde(borrow, default)]
    comparisons: Vec<&'a RawValue>,
}

/// The keys of an object, with their values still as text. Anything else has none.
fn keys(text: &str) -> BTreeMap<String, &RawValue> {
    serde_json::from_str(text).unwrap_or_default()
}

#[allow(clippy::len_without_is_empty)]
impl Outline {
    /// Reads the keys of a file of either version, and finds its items.
    pub fn read(bytes: &[u8]) -> Verdict<Self> {
        let text = decode(bytes)?;
        parse::<&RawValue>(&text, 0..text.len(), "this is not JSON: ")?;
        let keys = keys(&text);
        let [format, version] = ["format", "version"].map(|key| -> Value {
            keys.get(key).and_then(|value| serde_json::from_str(value.get()).ok()).unwrap_or_default()
        });
        OBJECTS.require(format == FORMAT, "/format", "this is not a curvesym certificate")?;
        let version = version.as_u64().unwrap_or(0);
        let newer =
            format!("version {version} is newer than this verifier, which reads {VERSION}: upgrade curvesym");
        VERSIONS.require(version <= VERSION, "/version", &newer)?;
        VERSIONS.require(version >= 1, "/version", "the version must be 1 or 2")?;

        let envelope: Envelope = parse(&text, 0..text.len(), "")?;
        if envelope.comparisons.is_empty() && keys.contains_key("comparisons") {
            return Err(not_canonical("/comparisons"));
        }
        let range = |item: &&RawValue| {
            let start = item.get().as_ptr().addr() - text.as_ptr().addr();
            start..start + item.get().len()
        };
        let [certificates, comparisons] = [envelope.certificates, envelope.comparisons]
            .map(|list| list.iter().map(range).collect::<Vec<_>>());
        let accepted = vec![OnceLock::new(); certificates.len()];
        Ok(Self { text, version, certificates, comparisons, accepted, is_cancelled: || false })
    }

    /// Makes each check ask this function every few milliseconds, and reject once it says yes.
    pub fn cancelled_when(self, is_cancelled: fn() -> bool) -> Self {
        Self { is_cancelled, ..self }
    }

    /// 1 or 2.
    pub fn version(&self) -> u64 {
        self.version
    }

    /// The number of certificates.
    pub fn len(&self) -> usize {
        self.certificates.len()
    }

    /// Parses one certificate without checking it.
    pub fn entry(&self, index: usize) -> Verdict<Entry> {
        let (range, place) = (self.certificates[index].clone(), format!("/certificates/{index}"));
        if self.has_claim(&range) {
            parse_canonical(&self.text, range, &place).map(Entry::Claimed)
        } else {
            parse_canonical(&self.text, range, &place).map(Entry::Parametric)
        }
    }

    /// Parses the comparisons without checking them.
    pub fn pairs(&self) -> Verdict<Vec<Pair>> {
        let pair = |(index, range): (usize, Range<usize>)| {
            let place = format!("/comparisons/{index}");
            if self.has_claim(&range) {
                parse_canonical(&self.text, range, &place).map(Pair::Claimed)
            } else {
                parse_canonical(&self.text, range, &place).map(Pair::Parametric)
            }
        };
        self.comparisons.iter().cloned().enumerate().map(pair).collect()
    }

    /// Parses and checks one certificate. The file is accepted only once [`Self::verify_all`] succeeds.
    pub fn verify(&self, index: usize) -> Verdict<Accepted<Entry>> {
        let entry = self.entry(index)?;
        let entry =
            within(format_args!("/certificates/{index}"), || accept_unless(entry, self.is_cancelled))?;
        self.accepted[index].get_or_init(|| entry.name().into());
        Ok(entry)
    }

    /// Checks all that [`Self::verify`] has not: the other certificates, the names and the comparisons.
    pub fn verify_all(&self) -> Verdict<Vec<VerifiedComparison>> {
        for index in (0..self.len()).filter(|&index| self.accepted[index].get().is_none()) {
            self.verify(index)?;
        }
        let names = Names::new(self.accepted.iter().filter_map(OnceLock::get).map(String::as_str))?;
        let pairs = self.pairs()?;
        each("comparisons", &pairs, |pair| {
            let [first, second] = names.find(pair.names())?;
            pair.check(
                [&self.entry(first)?, &self.entry(second)?],
                &(Rc::new(self.is_cancelled) as Cancellation),
            )
        })?;
        Ok(pairs.iter().map(Pair::summary).collect())
    }

    /// The file in the types of version 1, which hold no other.
    pub(crate) fn version_1(&self) -> Verdict<format::File> {
        let message = "this function reads version 1 alone: call verify_any";
        VERSIONS.require(self.version == 1, "/version", message)?;
        let mut file = format::File::new(Vec::new());
        for (index, range) in self.certificates.iter().cloned().enumerate() {
            file.certificates.push(parse_canonical(&self.text, range, &format!("/certificates/{index}"))?);
        }
        for (index, range) in self.comparisons.iter().cloned().enumerate() {
            file.comparisons.push(parse_canonical(&self.text, range, &format!("/comparisons/{index}"))?);
        }
        Ok(file)
    }

    fn has_claim(&self, item: &Range<usize>) -> bool {
        self.version >= 2 && keys(&self.text[item.clone()]).contains_key("claim")
    }
}
