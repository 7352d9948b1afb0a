//! What one `expect` line asks of one curve, and the answer.

use curvesym_engine::Analysis;
use curvesym_engine::drawing::{Flaw, Goal, Tolerance, Within};
use curvesym_model::{Code, Diagnostic, Fallible, Group, GroupName, Groups, Infinite, Span, Stated};
use curvesym_render::describe::but_for;

use super::Known;
use crate::lang::{Claim, Document, Expectation, Subject, Symmetry};

/// A line about one curve, with its formulas worked out.
pub struct Demand<'a> {
    pub subject: &'a Subject,
    pub wanted: Wanted,
    /// Whether it is about the traced part, and not the whole curve.
    pub is_traced: bool,
    pub tolerance: Option<Tolerance>,
    /// The values that it gives to free constants.
    at: &'a [(String, String)],
    /// Where the group or the symmetry is written, and that text.
    span: Span,
    text: &'a str,
}

#[derive(PartialEq)]
pub enum Wanted {
    Exactly(GroupName),
    AtLeast(GroupName),
    Symmetry(Stated),
}

pub enum Verdict {
    Holds,
    /// Within a tolerance, the place where it fails is known.
    Fails(Option<Flaw>),
}

impl<'a> Demand<'a> {
    /// `None` for a line that compares two curves.
    pub fn new(document: &'a Document, line: &'a Expectation) -> Fallible<Option<Self>> {
        let tolerance = (line.within.as_ref())
            .map(|within| Tolerance { value: within.value.clone(), is_percentage: within.is_percentage });
        let (subject, span, wanted, is_traced) = match &line.claim {
            Claim::Group { subject, group, group_span, .. } if tolerance.is_some() => {
                (subject, group_span, Wanted::AtLeast(*group), true)
            }
            Claim::Group { subject, traced, group, group_span } => {
                (subject, group_span, Wanted::Exactly(*group), *traced)
            }
            Claim::Has { subject, symmetry: Symmetry::Group(group), span } => {
                (subject, span, Wanted::AtLeast(*group), true)
            }
            Claim::Has { subject, span, .. } => match document.symmetry(line)? {
                Some(stated) => (subject, span, Wanted::Symmetry(stated), true),
                None => return Ok(None),
            },
            Claim::Similar(..) | Claim::Congruent(..) => return Ok(None),
        };
        let text = &document.source()[span.clone()];
        Ok(Some(Self { subject, wanted, is_traced, tolerance, at: &line.at, span: span.clone(), text }))
    }

    /// An error if the line can be neither proved nor refuted. A symmetry or a tolerance needs the `analysis`.
    pub fn verdict(&self, known: Known, analysis: Option<&Analysis>) -> Fallible<Verdict> {
        if self.is_traced {
            known.require_interval(self.subject)?;
        }
        let holds = match (&self.wanted, &self.tolerance, analysis) {
            (_, Some(tolerance), Some(analysis)) => return self.within(tolerance, analysis),
            (Wanted::Exactly(name), None, _) => self.group(known)?.is_named(*name),
            (Wanted::AtLeast(name), None, _) => self.group(known)?.has(*name),
            (Wanted::Symmetry(stated), None, Some(analysis)) => {
                self.require_dimension(stated, self.group(known)?.dimension())?;
                analysis.has(stated).map_err(|error| self.undecided(error))?
            }
            (.., None) => return Err(self.undecided("the curve has no answer")),
        };
        Ok(if holds { Verdict::Holds } else { Verdict::Fails(None) })
    }

    /// Why the line does not hold, if it does not.
    pub fn error(&self, known: Known, analysis: Option<&Analysis>) -> Option<Diagnostic> {
        match self.verdict(known, analysis) {
            Ok(Verdict::Holds) => None,
            Ok(Verdict::Fails(Some(flaw))) => {
                let (name, text, place) = (&self.subject.name, self.text, but_for(&flaw));
                Some(self.failure(format!("`{name}` misses the tolerance: it has {text} {place}")))
            }
            Ok(Verdict::Fails(None)) => known.groups.map(|groups| self.contradiction(groups)),
            Err(error) => Some(error),
        }
    }

    fn contradiction(&self, groups: Groups) -> Diagnostic {
        let (name, found) = (&self.subject.name, self.among(groups));
        let is_part = self.is_traced && (groups.part.is_some() || matches!(self.wanted, Wanted::Exactly(_)));
        let what = if is_part { format!("the traced part of `{name}`") } else { format!("`{name}`") };
        let values: Vec<_> =
            self.at.iter().map(|(constant, value)| format!("{constant} = {value}")).collect();
        let what = if values.is_empty() { what } else { format!("{what} at {}", values.join(", ")) };
        match self.wanted {
            Wanted::Exactly(stated) => {
                let error = self.failure(format!("the group of {what} is {found}, not {stated}"));
                let error = error.fix(format!("Expect {found}"), self.span.clone(), &found.to_string());
                if !values.is_empty() {
                    error
                } else if groups.traced().is_named(stated) {
                    error.help(format!(
                        "{stated} is the group of the traced part: `expect traced {name}: {stated}`"
                    ))
                } else if found.has(stated) {
                    error.help(format!("to ask for at least {stated}, write `expect {name} has {stated}`"))
                } else {
                    error
                }
            }
            Wanted::AtLeast(stated) => {
                self.failure(format!("the group of {what} is {found}, which does not contain {stated}"))
            }
            Wanted::Symmetry(_) => (self.failure(format!("{what} has no {}", self.text)))
                .help(format!("its group is {found}; `curvesym analyze` lists its symmetries")),
        }
    }

    fn within(&self, tolerance: &Tolerance, analysis: &Analysis) -> Fallible<Verdict> {
        let goal = match &self.wanted {
            Wanted::Symmetry(stated) => {
                self.require_dimension(stated, analysis.dimension())?;
                Goal::Symmetry(stated)
            }
            Wanted::Exactly(GroupName::Infinite) | Wanted::AtLeast(GroupName::Infinite) => {
                Goal::Group(Group::Infinite(Infinite::Circle))
            }
            Wanted::Exactly(name) | Wanted::AtLeast(name) => Goal::Group(
                name.finite(2).ok_or_else(|| self.undecided(format!("{name} is no group of the plane")))?,
            ),
        };
        match analysis.within(goal, tolerance).map_err(|error| self.undecided(error))? {
            Within::Holds => Ok(Verdict::Holds),
            Within::Fails(flaw) => Ok(Verdict::Fails(Some(flaw))),
            Within::TooClose(size) => Err(self
                .undecided(format!("the deviation, about {size:.3e}, is too close to the tolerance"))
                .help("choose a tolerance a little larger or smaller")),
        }
    }

    fn among(&self, groups: Groups) -> Group {
        if self.is_traced { groups.traced() } else { groups.whole }
    }

    fn group(&self, known: Known) -> Fallible<Group> {
        known.groups.map(|groups| self.among(groups)).ok_or_else(|| {
            self.undecided(format!("`{}` has no exact group", self.subject.name))
                .help("add a tolerance, like `within 0.01`")
        })
    }

    fn require_dimension(&self, stated: &Stated, dimension: usize) -> Fallible<()> {
        let (fits, form) = match (stated, dimension) {
            (Stated::Mirror { normal, .. }, 2) => (normal[2].is_zero(), "a mirror is a line, like `y = 2x`"),
            (Stated::Mirror { .. }, _) => (true, ""),
            (Stated::Turn { axis, .. }, 2) => (axis.is_none(), "a turn is about a point, like `(0, 0)`"),
            (Stated::Turn { axis, .. }, _) => {
                (axis.is_some(), "a turn is `about axis (0, 0, 1) through (0, 0, 0)`")
            }
        };
        let place = if dimension == 2 { "the plane" } else { "space" };
        let reason = format!("`{}` lies in {place}, where {form}", self.subject.name);
        if fits { Ok(()) } else { Err(self.undecided(reason)) }
    }

    fn failure(&self, message: String) -> Diagnostic {
        Diagnostic::error(Code::FalseExpectation, self.span.clone(), message)
    }

    fn undecided(&self, reason: impl std::fmt::Display) -> Diagnostic {
        Diagnostic::error(
            Code::UndecidedExpectation,
            self.span.clone(),
            format!("this cannot be checked: {reason}"),
        )
    }
}
