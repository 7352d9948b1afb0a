//! What happened to one curve.

use crate::lang::Curve;
use curvesym_algebra::{Number, Polynomial, RationalMap, canonical_field};
use curvesym_model::{Groups, Parametric, Reading};
use curvesym_render::json;

use super::matching::Item;
use super::near::NearShift;
use super::shift::Shift;
use crate::{Outcome, Source};
use curvesym_engine::drawing::Flaw;
use curvesym_engine::{Analysis, Form};

/// A curve before or after the change, solved.
pub struct Side<'a> {
    pub source: &'a Source,
    pub curve: &'a Curve,
    pub outcome: Outcome,
}

impl<'a> Side<'a> {
    fn new(&Item { source, curve, .. }: &Item<'a>) -> Self {
        Self { source, curve, outcome: Outcome::new(&source.document, curve) }
    }

    pub fn analysis(&self) -> Option<&Analysis> {
        self.outcome.analysis().map(|analysis| &**analysis)
    }

    fn groups(&self) -> Option<Groups> {
        self.analysis()?.groups()
    }

    /// Like `D6`.
    pub fn label(&self) -> String {
        self.analysis().map_or("error".into(), curvesym_render::describe::label)
    }

    fn json(&self) -> json::Side {
        json::Side {
            file: self.source.name.clone(),
            name: self.curve.name.clone(),
            groups: self.groups().into(),
            near: self.analysis().and_then(Analysis::near).map(|near| near.group().into()),
        }
    }
}

/// A curve that was added, removed, renamed, moved or changed. At least one side is there.
pub struct Change<'a> {
    pub before: Option<Side<'a>>,
    pub after: Option<Side<'a>>,
    /// The present name of its file.
    pub file: &'a str,
    pub name: &'a str,
    /// Whether it is the same curve on both sides.
    is_same: bool,
    is_moved: bool,
    /// Only when both sides are solved.
    difference: Option<Difference>,
}

struct Difference {
    formula: bool,
    interval: bool,
    /// Unless a side has no exact group.
    whole: Option<Shift>,
    /// Unless both sides are whole curves.
    traced: Option<Shift>,
    near: Option<NearShift>,
    /// Between drawings only the near groups count, since every export rounds their numbers anew.
    is_drawing: bool,
}

impl<'a> Change<'a> {
    /// `None` if nothing happened, which takes no search. `present` gives the present name of an old file.
    pub fn new(pair: [Option<&Item<'a>>; 2], present: impl Fn(&'a str) -> &'a str) -> Option<Self> {
        let (file, name) = match pair {
            [_, Some(new)] => (new.source.name.as_str(), &new.curve.name),
            [old, None] => (present(&old?.source.name), &old?.curve.name),
        };
        let (mut is_same, mut is_moved) = (false, false);
        if let [Some(old), Some(new)] = pair {
            (is_same, is_moved) = (old.identity == new.identity, present(&old.source.name) != file);
            let is_unnamed = old.curve.name_span.is_none() && new.curve.name_span.is_none();
            if is_same && !is_moved && (old.curve.name == *name || is_unnamed) {
                return None;
            }
        }
        let [before, after] = pair.map(|item| item.map(Side::new));
        let difference = before.as_ref().zip(after.as_ref()).and_then(|(old, new)| Difference::new(old, new));
        Some(Self { before, after, file, name, is_same, is_moved, difference })
    }

    /// Whether the curve or its traced part has lost a symmetry. To remove a curve is no loss.
    pub fn is_loss(&self) -> bool {
        self.difference.as_ref().is_some_and(|found| {
            let exact = found.traced.iter().chain(&found.whole).filter(|_| !found.is_drawing);
            exact.chain(found.near.as_ref().map(|near| &near.shift)).any(|shift| !shift.lost.is_empty())
        })
    }

    /// Where the group that used to fit within the tolerance now breaks.
    pub fn flaw(&self) -> Option<&Flaw> {
        self.difference.as_ref()?.near.as_ref()?.broken.as_ref().map(|(_, flaw)| flaw)
    }

    /// Whether a reviewer must look at it: it has lost a symmetry, or an error hides whether it has.
    pub fn is_alarming(&self) -> bool {
        self.is_loss() || self.after.as_ref().is_some_and(|side| side.analysis().is_none())
    }

    fn kind(&self) -> &'static str {
        match (&self.before, &self.after) {
            (None, _) => "added",
            (_, None) => "removed",
            _ if self.is_same => "renamed",
            _ => "changed",
        }
    }

    /// Like "D6 → C6, lost 6 mirrors". Names go through `quote`.
    pub fn words(&self, quote: impl Fn(&str) -> String) -> String {
        let (old, new) = match (&self.before, &self.after) {
            (Some(old), Some(new)) => (old, new),
            (Some(old), None) => return format!("removed, was {}", old.label()),
            (None, new) => return format!("added, {}", new.as_ref().map(Side::label).unwrap_or_default()),
        };
        let mut phrases = Vec::new();
        if old.curve.name != self.name {
            // With another formula too, only the likeness of the texts says that it is the same curve.
            let doubt = if self.is_same { "" } else { "probably " };
            phrases.push(format!("{doubt}renamed from {}", quote(&old.curve.name)));
        }
        if self.is_moved {
            phrases.push(format!("moved from {}", quote(&old.source.name)));
        }
        let [was, is] = [old, new].map(Side::label);
        let shifts = self.difference.as_ref().map(Difference::phrases).unwrap_or_default();
        let is_steady = was == is && shifts.is_empty();
        match self.difference {
            Some(Difference { formula: true, interval: true, .. }) => {
                phrases.push("formula and interval changed".into())
            }
            Some(Difference { interval: true, .. }) => phrases.push("interval changed".into()),
            Some(Difference { is_drawing: true, .. }) if is_steady && !self.is_same => {
                phrases.push("redrawn".into())
            }
            _ if is_steady && !self.is_same => phrases.push("formula changed".into()),
            _ => {}
        }
        phrases.push(if is_steady { format!("still {is}") } else { format!("{was} → {is}") });
        [phrases, shifts].concat().join(", ")
    }

    pub fn json(&self) -> json::CurveChange {
        let difference = self.difference.as_ref();
        json::CurveChange {
            file: self.file.into(),
            name: self.name.into(),
            change: self.kind(),
            before: self.before.as_ref().map(Side::json),
            after: self.after.as_ref().map(Side::json),
            loss: self.is_loss(),
            formula_changed: difference.map(|found| found.formula),
            interval_changed: difference.map(|found| found.interval),
            whole: difference.and_then(|found| found.whole.as_ref()).map(Shift::json),
            near: difference.and_then(|found| found.near.as_ref()).map(|near| near.shift.json()),
            traced: difference.and_then(|found| found.traced.as_ref()).map(Shift::json),
        }
    }
}

impl Difference {
    fn new(before: &Side, after: &Side) -> Option<Self> {
        let (old, new) = (before.analysis()?, after.analysis()?);
        let is_written =
            |side: &Side| side.curve.interval_span.is_some() || side.curve.reading == Reading::Bezier;
        let (formula, interval) = match (old.form(), new.form()) {
            (Form::Parametric(old), Form::Parametric(new)) => (
                formula(&old.curve) != formula(&new.curve),
                (is_written(before) || is_written(after)) && interval(&old.curve) != interval(&new.curve),
            ),
            _ => (old.digest() != new.digest(), false),
        };
        // A drawing without an exact group is judged by the one that fits it.
        let groups =
            |analysis: &Analysis| analysis.groups().or(analysis.near().map(|near| near.group().into()));
        let (was, is) = (groups(old)?, groups(new)?);
        let drawings = [old, new].map(|analysis| matches!(analysis.form(), Form::Drawing(_)));
        let is_inexact = old.groups().is_none() || new.groups().is_none();
        let has_fit =
            [old, new].iter().any(|analysis| analysis.near().is_some_and(|near| near.fit().is_some()));
        let near = (has_fit || drawings.contains(&true))
            .then(|| NearShift::between(old, new, after.source.document.tolerance()))
            .flatten();
        let is_drawing = near.is_some() && drawings.contains(&true);
        let whole = (!is_drawing || !is_inexact).then(|| Shift::between(was.whole, is.whole));
        let traced = was.part.or(is.part).map(|_| Shift::between(was.traced(), is.traced()));
        Some(Self { formula, interval, whole, traced, near, is_drawing })
    }

    /// The traced part comes first, since that is what was drawn.
    fn phrases(&self) -> Vec<String> {
        let near = self.near.iter().flat_map(NearShift::phrases);
        let whole = self.whole.iter().flat_map(Shift::phrases);
        let exact: Vec<_> = match &self.traced {
            _ if self.is_drawing => return near.collect(),
            Some(traced) if Some(traced) != self.whole.as_ref() => {
                traced.phrases().chain(whole.map(|phrase| format!("the whole curve {phrase}"))).collect()
            }
            _ => whole.collect(),
        };
        exact.into_iter().chain(near.map(|phrase| format!("within the tolerance {phrase}"))).collect()
    }
}

/// The formula and the interval share a number field. Each is put over its own, to be compared alone.
fn formula(curve: &Parametric) -> RationalMap {
    canonical_field(&curve.map, &[]).0
}

fn interval(curve: &Parametric) -> Option<[Option<Vec<Number>>; 2]> {
    let arc = curve.arc.as_ref()?;
    let rational = RationalMap::new(Vec::new(), Polynomial::one())?;
    Some([&arc.start, &arc.end].map(|end| Some(canonical_field(&rational, &[end.clone()?]).1)))
}
