//! The `expect` lines that a change removed or weakened.

use std::collections::HashMap;

use curvesym_model::GroupName;
use curvesym_render::json;

use super::matching::Item;
use crate::lang::{Claim, Expectation};
use crate::{Outcome, Source};

/// A former line that no present one implies.
pub struct Weakening<'a> {
    before: &'a str,
    /// A present line of the same sort about the same curves.
    after: Option<&'a str>,
    /// The file and the name of a curve that had the symmetry that the line stated, and has lost it.
    pub lost_by: Option<(&'a str, &'a str)>,
}

impl Weakening<'_> {
    /// The lines go through `quote`.
    pub fn words(&self, quote: impl Fn(&str) -> String) -> String {
        let fate = self.after.map_or("was removed".into(), |after| format!("became {}", quote(after)));
        format!(
            "{} {fate}{}",
            quote(self.before),
            if self.lost_by.is_some() { ", and no longer holds" } else { "" }
        )
    }

    pub fn json(&self, file: &str) -> json::ExpectationChange {
        let (before, after) = (self.before.into(), self.after.map(Into::into));
        json::ExpectationChange { file: file.into(), before, after, loss: self.lost_by.is_some() }
    }
}

/// An `expect` line in its source.
#[derive(Clone, Copy)]
struct Line<'a> {
    source: &'a Source,
    line: &'a Expectation,
}

/// Each with the former name of its file. `pairs` says which curve became which.
pub fn weakened<'a>(before: &'a [Source], pairs: &[[Option<&Item<'a>>; 2]]) -> Vec<(&'a str, Weakening<'a>)> {
    let successors: HashMap<_, _> = pairs
        .iter()
        .filter_map(|[old, new]| {
            Some(((old.as_ref()?.source.name.as_str(), old.as_ref()?.curve.name.as_str()), (*new)?))
        })
        .collect();
    let mut present: HashMap<&str, HashMap<Vec<&str>, Vec<Line>>> = HashMap::new();
    for new in successors.values() {
        present.entry(&new.source.name).or_insert_with(|| {
            let mut by_subjects: HashMap<_, Vec<_>> = HashMap::new();
            Line::all(new.source).for_each(|line| by_subjects.entry(line.subjects()).or_default().push(line));
            by_subjects
        });
    }
    let weakening = |old: Line<'a>| {
        let heirs: Option<Vec<_>> = old
            .subjects()
            .into_iter()
            .map(|name| successors.get(&(old.source.name.as_str(), name)).copied())
            .collect();
        let heirs = heirs.unwrap_or_default();
        let mut names: Vec<_> = heirs.iter().map(|heir| heir.curve.name.as_str()).collect();
        names.sort_unstable();
        let rivals = heirs
            .first()
            .and_then(|heir| present[heir.source.name.as_str()].get(&names))
            .map_or(&[][..], Vec::as_slice);
        if rivals.iter().any(|new| new.implies(old, heirs[0])) {
            return None;
        }
        let after = rivals.iter().find(|new| new.is_like(old)).map(Line::text);
        let loser = heirs.first().filter(|heir| old.is_lost(heir));
        let lost_by = loser.map(|heir| (heir.source.name.as_str(), heir.curve.name.as_str()));
        Some((old.source.name.as_str(), Weakening { before: old.text(), after, lost_by }))
    };
    before.iter().flat_map(Line::all).filter_map(weakening).collect()
}

impl<'a> Line<'a> {
    fn all(source: &'a Source) -> impl Iterator<Item = Self> {
        source.document.expectations().iter().map(move |line| Self { source, line })
    }

    fn text(&self) -> &'a str {
        &self.source.document.source()[self.line.span.clone()]
    }

    /// The names of the curves that it is about, in order.
    fn subjects(&self) -> Vec<&'a str> {
        let mut names = match &self.line.claim {
            Claim::Group { subject, .. } | Claim::Has { subject, .. } => vec![subject.name.as_str()],
            Claim::Similar(a, b) | Claim::Congruent(a, b) => vec![a.name.as_str(), b.name.as_str()],
        };
        names.sort_unstable();
        names
    }

    /// The group that it asks for, and whether of the traced part.
    fn group(&self) -> Option<(GroupName, bool)> {
        match &self.line.claim {
            Claim::Group { group, traced, .. } => Some((*group, *traced)),
            _ => None,
        }
    }

    fn is_like(&self, old: Self) -> bool {
        self.group().map(|(_, traced)| traced) == old.group().map(|(_, traced)| traced)
    }

    /// Whether it asks at least as much of the same curves as a former line did.
    fn implies(&self, old: Self, heir: &Item) -> bool {
        match (self.group().zip(old.group()), &self.line.claim, &old.line.claim) {
            (Some((new, old)), ..) if new == old => true,
            (Some(((new, is_traced), (old, was_traced))), ..) => {
                let outcome = Outcome::new(&heir.source.document, heir.curve);
                let Some(groups) = outcome.analysis().and_then(|analysis| analysis.groups()) else {
                    return false;
                };
                let found = if is_traced { groups.traced() } else { groups.whole };
                let stated = if found.is_named(new) { Some(found) } else { new.finite(found.dimension()) };
                (is_traced == was_traced || groups.part.is_none())
                    && stated.is_some_and(|stated| stated.has(old))
            }
            (_, Claim::Congruent(..), _) | (_, Claim::Similar(..), Claim::Similar(..)) => true,
            _ => false,
        }
    }

    /// Whether its curve had the symmetries that it states, and the heir of that curve lacks one.
    fn is_lost(&self, heir: &Item) -> bool {
        let (Some((group, traced)), Claim::Group { subject, .. }) = (self.group(), &self.line.claim) else {
            return false;
        };
        let has = |source: &Source, curve| {
            let groups = Outcome::new(&source.document, curve).analysis()?.groups()?;
            Some(if traced { groups.traced() } else { groups.whole }.has(group))
        };
        has(heir.source, heir.curve) == Some(false)
            && has(self.source, &self.source.document.curves()[subject.curve]) == Some(true)
    }
}
