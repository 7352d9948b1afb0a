//! Which file became which, and which curve. Curves are known by their digests, so this takes no search.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap, HashSet, VecDeque};

use crate::lang::Curve;

use crate::{Source, evaluate, in_parallel};

/// The least share of their pairs of letters that two formulas must have in common to be one curve.
const LIKENESS: f64 = 0.6;
/// The most pairs of formulas that are compared for that.
const COMPARISONS: usize = 100_000;

/// A curve in one version of the files.
pub struct Item<'a> {
    pub source: &'a Source,
    pub curve: &'a Curve,
    /// Its digest, or if its formula has an error, a hash of that formula.
    pub identity: String,
}

impl Item<'_> {
    /// Whether someone chose its name. An SVG or DXF file gives its own to its curve.
    fn is_named(&self) -> bool {
        self.curve.name_span.is_some() || self.source.document.is_drawing()
    }
}

pub fn items(sources: &[Source]) -> Vec<Item<'_>> {
    let curves =
        sources.iter().flat_map(|source| source.document.curves().iter().map(move |curve| (source, curve)));
    in_parallel(&curves.collect::<Vec<_>>(), |&(source, curve)| {
        let digest = evaluate(&source.document, curve).0.map(|figure| curvesym_engine::digest(&figure));
        Item { source, curve, identity: digest.unwrap_or_else(|| format!("{:x?}", curve.fingerprint)) }
    })
}

/// The new name of each renamed file. A file that is gone became the new one that shares most with it.
pub fn renamed_files<'a>(
    before: &[Item<'a>],
    after: &[Item<'a>],
    is_kept: impl Fn(&str) -> bool,
) -> BTreeMap<&'a str, &'a str> {
    // A shared curve weighs more than a shared name, and `curve1` is nobody's name.
    let marks = |item: &Item| {
        let name = item.is_named().then(|| (item.curve.name.clone(), 1));
        [Some((item.identity.clone(), 2)), name].into_iter().flatten()
    };
    let mut holders: HashMap<_, Vec<&str>> = HashMap::new();
    for item in after.iter().filter(|item| !is_kept(&item.source.name)) {
        marks(item).for_each(|mark| holders.entry(mark).or_default().push(&item.source.name));
    }
    let mut scores: BTreeMap<(&str, &str), usize> = BTreeMap::new();
    for item in before.iter().filter(|item| !is_kept(&item.source.name)) {
        for mark in marks(item) {
            for new in holders.get(&mark).into_iter().flatten() {
                *scores.entry((&item.source.name, new)).or_default() += mark.1;
            }
        }
    }
    let mut ranked: Vec<_> = scores.into_iter().collect();
    ranked.sort_by_key(|&((old, new), score)| {
        (Reverse(score), old.rsplit('/').next() != new.rsplit('/').next())
    });
    let (mut renamed, mut taken) = (BTreeMap::new(), HashSet::new());
    for ((old, new), _) in ranked {
        if !renamed.contains_key(old) && taken.insert(new) {
            renamed.insert(old, new);
        }
    }
    renamed
}

/// What two items must share to be paired, in order of preference.
#[derive(Clone, Copy)]
enum Rule {
    Everything,
    /// Before the digest, so that curves that swap their names are seen to change.
    WrittenName,
    /// Before the name, because `curve2` becomes `curve3` when a curve is put above it.
    Digest,
    AnyName,
    DigestAcrossFiles,
    /// So that a move does not hide a loss.
    WrittenNameAcrossFiles,
}

impl Rule {
    const ALL: [Self; 6] = [
        Self::Everything,
        Self::WrittenName,
        Self::Digest,
        Self::AnyName,
        Self::DigestAcrossFiles,
        Self::WrittenNameAcrossFiles,
    ];

    fn key<'k>(self, file: &'k str, item: &'k Item) -> Option<[&'k str; 3]> {
        let (name, identity) = (item.curve.name.as_str(), item.identity.as_str());
        let is_written = item.is_named();
        match self {
            Self::Everything => Some([file, name, identity]),
            Self::WrittenName => is_written.then_some([file, name, ""]),
            Self::Digest => Some([file, "", identity]),
            Self::AnyName => Some([file, name, ""]),
            Self::DigestAcrossFiles => Some(["", "", identity]),
            Self::WrittenNameAcrossFiles => is_written.then_some(["", name, ""]),
        }
    }
}

/// Every item once: those after the change in their order, each with what it was, then the removed ones.
pub fn pairs<'i, 'a>(
    before: &'i [Item<'a>],
    after: &'i [Item<'a>],
    renamed: &BTreeMap<&'a str, &'a str>,
) -> Vec<[Option<&'i Item<'a>>; 2]> {
    let mut unpaired: Vec<_> = before.iter().map(Some).collect();
    let mut origins = vec![None; after.len()];
    for rule in Rule::ALL {
        let mut waiting: HashMap<_, VecDeque<usize>> = HashMap::new();
        for (index, item) in before.iter().enumerate().filter(|(index, _)| unpaired[*index].is_some()) {
            let file = item.source.name.as_str();
            if let Some(key) = rule.key(renamed.get(file).unwrap_or(&file), item) {
                waiting.entry(key).or_default().push_back(index);
            }
        }
        for (item, origin) in after.iter().zip(&mut origins).filter(|(_, origin)| origin.is_none()) {
            let index = rule.key(&item.source.name, item).and_then(|key| waiting.get_mut(&key)?.pop_front());
            *origin = index.and_then(|index| unpaired[index].take());
        }
    }
    for (index, origin) in look_alikes(&unpaired, after, &origins, renamed) {
        origins[index] = origins[index].or_else(|| unpaired[origin].take());
    }
    let present = origins.into_iter().zip(after).map(|(origin, item)| [origin, Some(item)]);
    present.chain(unpaired.into_iter().flatten().map(|item| [Some(item), None])).collect()
}

/// Pairs of a new curve and a removed one of the same file whose formulas are much alike, the likest first.
/// Without them, to rename a curve would hide that it was broken.
fn look_alikes(
    unpaired: &[Option<&Item>],
    after: &[Item],
    origins: &[Option<&Item>],
    renamed: &BTreeMap<&str, &str>,
) -> Vec<(usize, usize)> {
    let mut removed: HashMap<&str, Vec<_>> = HashMap::new();
    for (index, old) in unpaired.iter().enumerate().filter_map(|(index, old)| Some((index, (*old)?))) {
        let file = old.source.name.as_str();
        removed.entry(renamed.get(file).unwrap_or(&file)).or_default().push((index, formula(old)));
    }
    let added = after.iter().enumerate().filter(|(index, _)| origins[*index].is_none());
    let pairs = added.flat_map(|(index, new)| {
        let (candidates, new) = (removed.get(new.source.name.as_str()).into_iter().flatten(), formula(new));
        candidates.map(move |(origin, old)| (strsim::sorensen_dice(old, &new), index, *origin))
    });
    let mut alike: Vec<_> = pairs.take(COMPARISONS).filter(|(likeness, ..)| *likeness >= LIKENESS).collect();
    alike.sort_by(|a, b| b.0.total_cmp(&a.0));
    alike.into_iter().map(|(_, index, origin)| (index, origin)).collect()
}

/// The start of a curve's text, after its name.
fn formula(Item { source, curve, .. }: &Item) -> String {
    let start = curve
        .name_span
        .as_ref()
        .map_or(curve.span.start, |name| name.end)
        .clamp(curve.span.start, curve.span.end);
    source.document.source()[start..curve.span.end].chars().take(1000).collect()
}
