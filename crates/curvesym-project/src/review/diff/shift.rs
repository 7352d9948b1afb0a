//! The symmetries that a group has lost and gained.

use std::collections::BTreeMap;

use curvesym_model::{Group, Infinite, Kind, Member};
use curvesym_render::json;

use crate::review::count;

/// Some symmetries, by kind.
#[derive(Clone, Debug, PartialEq)]
pub enum Tally {
    Finite(BTreeMap<Kind, usize>),
    /// What they are, in words.
    Infinite(String),
}

/// The difference between two groups. Where a symmetry acts does not count, so a moved curve loses nothing.
#[derive(Clone, Debug, PartialEq)]
pub struct Shift {
    pub lost: Tally,
    pub gained: Tally,
}

impl Shift {
    pub fn between(before: Group, after: Group) -> Self {
        Self { lost: excess(before, after), gained: excess(after, before) }
    }

    /// Like "lost 6 mirrors", and like "gained 1 rotation"; those that apply.
    pub fn phrases(&self) -> impl Iterator<Item = String> {
        let tallies = [("lost", &self.lost), ("gained", &self.gained)].into_iter();
        tallies
            .filter(|(_, tally)| !tally.is_empty())
            .map(|(verb, tally)| format!("{verb} {}", tally.words()))
    }

    pub fn json(&self) -> json::Shift {
        let [lost, gained] = [&self.lost, &self.gained].map(|tally| match tally {
            Tally::Finite(counts) => json::Tally::Finite(counts.clone()),
            Tally::Infinite(_) => json::Tally::Infinite("infinite"),
        });
        json::Shift { lost, gained }
    }
}

impl Tally {
    pub fn is_empty(&self) -> bool {
        matches!(self, Self::Finite(counts) if counts.is_empty())
    }

    fn words(&self) -> String {
        let counts = match self {
            Self::Finite(counts) => counts,
            Self::Infinite(words) => return words.clone(),
        };
        let noun = |kind| match kind {
            Kind::Identity | Kind::Rotation => "rotation",
            Kind::Reflection => "mirror",
            Kind::Inversion => "inversion",
            Kind::Rotoreflection => "rotoreflection",
        };
        counts.iter().map(|(&kind, &number)| count(number, noun(kind))).collect::<Vec<_>>().join(" and ")
    }
}

/// A kind, with the order of its turn: C3 → C4 loses the thirds of a turn.
type Sort = (Kind, Option<usize>);

const TRANSLATIONS: &str = "translations";
const ROTATIONS: &str = "rotations by any angle";
const HALF_TURNS: &str = "half-turns";
const ROTOREFLECTIONS: &str = "rotoreflections";

/// What one group has beyond another.
fn excess(of: Group, over: Group) -> Tally {
    if let Group::Infinite(own) = of {
        let Group::Infinite(other) = over else {
            return Tally::Infinite("infinitely many symmetries".into());
        };
        let extra: Vec<_> =
            continua(own).iter().copied().filter(|sort| !continua(other).contains(sort)).collect();
        if !extra.is_empty() {
            return Tally::Infinite(extra.join(" and "));
        }
    }
    let (mut extra, others) = (BTreeMap::new(), sorts(over));
    for (sort, number) in sorts(of) {
        let available = match over {
            Group::Infinite(infinite) => room(infinite, sort),
            _ => others.get(&sort).copied().unwrap_or(0),
        };
        if number > available {
            *extra.entry(sort.0).or_default() += number - available;
        }
    }
    Tally::Finite(extra)
}

/// How many members of a finite group are of each sort.
fn sorts(group: Group) -> BTreeMap<Sort, usize> {
    let mut counts = BTreeMap::new();
    for (kind, turn) in group.members().into_iter().map(Member::kind) {
        *counts.entry((kind, turn.map(|turn| turn.denominator))).or_default() += 1;
    }
    counts
}

/// What an infinite group has infinitely many of, besides mirrors.
fn continua(group: Infinite) -> &'static [&'static str] {
    match group {
        Infinite::Circle | Infinite::Cone => &[ROTATIONS],
        Infinite::Cylinder => &[ROTATIONS, HALF_TURNS, ROTOREFLECTIONS],
        Infinite::UnevenLines => &[TRANSLATIONS],
        Infinite::Line => &[TRANSLATIONS, HALF_TURNS],
        Infinite::LineInSpace => &[TRANSLATIONS, ROTATIONS, HALF_TURNS, ROTOREFLECTIONS],
    }
}

/// How many symmetries of a sort an infinite group has; `usize::MAX` if as many as any finite group.
fn room(group: Infinite, sort: Sort) -> usize {
    let all_if = |continuum| if continua(group).contains(&continuum) { usize::MAX } else { 0 };
    match sort {
        (Kind::Identity | Kind::Reflection, _) => usize::MAX,
        (Kind::Rotation, Some(2)) => all_if(HALF_TURNS).max(all_if(ROTATIONS).min(1)),
        (Kind::Rotation, _) => all_if(ROTATIONS),
        (Kind::Inversion | Kind::Rotoreflection, _) => all_if(ROTOREFLECTIONS),
    }
}
