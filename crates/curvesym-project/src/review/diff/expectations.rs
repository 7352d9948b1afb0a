//! The `expect` lines that a change removed or weakened.

use std::collections::HashMap;
use std::mem::discriminant;

use curvesym_render::json;

use super::matching::Item;
use crate::Source;
use crate::expectations::{Demand, Verdict, Wanted, at_values};
use crate::lang::{Claim, Expectation};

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

    fn demand(&self) -> Option<Demand<'a>> {
        Demand::new(&self.source.document, self.line).ok()?
    }

    /// Whether it is of the sort that may have been meant to replace a former line.
    fn is_like(&self, old: Self) -> bool {
        let sort = |line: &Self| {
            line.demand().map(|demand| match demand.wanted {
                Wanted::Symmetry(stated) => (Some(discriminant(&stated)), true),
                _ => (None, demand.is_traced),
            })
        };
        sort(self) == sort(&old) && self.line.at == old.line.at
    }

    /// Whether it asks at least as much of the same curves as a former line did.
    fn implies(&self, old: Self, heir: &Item) -> bool {
        let (new, former) = match (self.demand(), old.demand()) {
            (Some(new), Some(former)) => (new, former),
            _ => {
                return matches!(
                    (&self.line.claim, &old.line.claim),
                    (Claim::Congruent(..), Claim::Congruent(..) | Claim::Similar(..))
                        | (Claim::Similar(..), Claim::Similar(..))
                ) || self.text() == old.text();
            }
        };
        let is_as_tight = match (&new.tolerance, &former.tolerance) {
            (Some(new), Some(former)) => {
                new.is_percentage == former.is_percentage && new.value <= former.value
            }
            (new, _) => new.is_none(),
        };
        if !is_as_tight || self.line.at != old.line.at {
            return false;
        }
        match (&new.wanted, &former.wanted) {
            (wanted, was) if wanted == was && new.is_traced == former.is_traced => true,
            (Wanted::Exactly(name) | Wanted::AtLeast(name), Wanted::Exactly(was) | Wanted::AtLeast(was)) => {
                let Ok((known, analysis)) = at_values(&heir.source.document, heir.curve, self.line) else {
                    return false;
                };
                let found =
                    known.groups.map(|groups| if new.is_traced { groups.traced() } else { groups.whole });
                let stated =
                    found.filter(|found| found.is_named(*name)).or(name.finite(analysis.dimension()));
                (new.is_traced == former.is_traced || known.groups.is_none_or(|groups| groups.part.is_none()))
                    && stated.is_some_and(|stated| stated.has(*was))
            }
            _ => false,
        }
    }

    /// Whether its curve had the symmetries that it states, and the heir of that curve lacks one.
    fn is_lost(&self, heir: &Item) -> bool {
        let Some(mut demand) = self.demand() else { return false };
        if let Wanted::Exactly(name) = demand.wanted {
            demand.wanted = Wanted::AtLeast(name);
        }
        let verdict = |source: &Source, curve| {
            let (known, analysis) = at_values(&source.document, curve, self.line).ok()?;
            demand.verdict(known, Some(&analysis)).ok()
        };
        let former = &self.source.document.curves()[demand.subject.curve];
        matches!(verdict(heir.source, heir.curve), Some(Verdict::Fails(_)))
            && matches!(verdict(self.source, former), Some(Verdict::Holds))
    }
}
