//! A program with the facts of its items, and a curve while it is put together.

use std::collections::HashSet;

use curvesym_model::{Diagnostic, Reading, Span};

use super::facts::{Facts, Free, Nature};
use crate::pasted::program::{ItemId, Program, Range};
use crate::pasted::snippet::Snippet;
use crate::pasted::vocabulary::{is_letter, is_usual_parameter};

/// The names that are taken for a parameter, the likeliest first.
pub(super) const PARAMETERS: [&str; 8] = ["t", "θ", "x", "y", "φ", "s", "u", "v"];
pub(super) const EXAMPLES: &str =
    "write a tuple `(cos t, sin t)`, a graph `y = x^2` or a polar curve `r = cos 3θ`";

pub(super) struct Draft<'a> {
    /// The definitions that it consists of, in the order of its coordinates.
    pub members: Vec<ItemId>,
    pub assembly: Assembly,
    pub parameter: &'a str,
    pub span: Span,
    pub range: Option<Range<'a>>,
    pub fault: Option<Diagnostic>,
}

/// How the members make the curve.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Assembly {
    Whole,
    /// One function, whose graph takes its place and its name.
    OwnGraph,
    Coordinates,
    /// A radius, and an angle unless that is the parameter.
    Polar,
    /// A radius, an angle unless that is the parameter, and a height.
    Cylindrical,
    GraphOverX,
    GraphOverY,
}

pub(super) struct Finder<'s, 'a> {
    pub snippet: &'s Snippet<'a>,
    pub program: Program<'a>,
    pub facts: Vec<Facts<'a>>,
    /// For each item of the text, whether another one uses it.
    pub used: Vec<bool>,
    /// The names that have an interval with two ends.
    pub bounded: HashSet<&'a str>,
}

impl<'a> Finder<'_, 'a> {
    /// Records an error, and gives it back for the curve that it rules out.
    pub fn report(&self, error: Diagnostic) -> Option<Diagnostic> {
        self.snippet.report(error.clone());
        Some(error)
    }

    pub fn has_errors(&self) -> bool {
        self.snippet.diagnostics.borrow().iter().any(Diagnostic::is_error)
    }

    /// The items of the text that are not local to a function.
    pub fn statements(&self) -> impl Iterator<Item = ItemId> {
        (0..self.used.len()).filter(|&id| self.program.items[id].enclosing.is_none())
    }

    pub fn name(&self, id: ItemId) -> &'a str {
        self.program.items[id].name()
    }

    pub fn span(&self, id: ItemId) -> Span {
        self.program.items[id].span.clone()
    }

    /// Whether an item depends on a parameter. In a definition that is used, an unusual letter is a constant.
    pub fn varies(&self, id: ItemId) -> bool {
        let is_parameter = |free: &Free| {
            !self.used[id]
                || PARAMETERS.contains(&free.name)
                || self.bounded.contains(free.name)
                || !is_letter(free.name)
        };
        !self.program.items[id].parameters.is_empty() || self.facts[id].free.iter().any(is_parameter)
    }

    /// Whether an item is a real number or a real function of one parameter.
    pub fn is_real(&self, id: ItemId) -> bool {
        let shape = self.facts[id].shape;
        shape.reading.is_none()
            && shape.nature != Nature::Complex
            && self.program.items[id].parameters.len() <= 1
    }

    /// Whether an item is all of a curve.
    pub fn is_curve(&self, id: ItemId) -> bool {
        use Reading::{Bezier, Drawing, Equation, Polar};
        let (item, facts) = (&self.program.items[id], &self.facts[id]);
        // Like `rose(k) = (cos(k t) cos t, …)`.
        let is_family = match &item.parameters[..] {
            [] => false,
            [only] => {
                self.used[id]
                    && !is_usual_parameter(only.text)
                    && facts.free.iter().any(|free| is_usual_parameter(free.name))
            }
            _ => true,
        };
        !is_family
            && match facts.shape.reading {
                Some(Bezier | Drawing | Equation | Polar) => true,
                Some(_) => self.varies(id) || item.name.is_none(),
                None if item.formula.is_none() => item.has_commas && !self.used[id],
                None => {
                    item.is_plotted
                        || facts.shape.nature == Nature::Complex && self.varies(id) && !self.used[id]
                }
            }
    }

    /// Orders names by how likely each is to be the parameter.
    pub fn rank(&self, free: &Free) -> (usize, usize) {
        let place = PARAMETERS.iter().position(|&name| name == free.name).unwrap_or(PARAMETERS.len());
        let tests = [
            place < 2,
            self.bounded.contains(free.name),
            place < 4,
            free.is_angle,
            place < PARAMETERS.len(),
            !is_letter(free.name),
        ];
        (tests.iter().position(|&holds| holds).unwrap_or(tests.len()), place)
    }

    pub fn draft(&self, members: Vec<ItemId>, assembly: Assembly) -> Draft<'a> {
        let items = || members.iter().map(|&id| &self.program.items[id]);
        let reading = self.facts[members[0]].shape.reading;
        let is_polar = assembly == Assembly::Polar || reading == Some(Reading::Polar);
        // A radius and a Bézier arc need no parameter in their text, so a letter there is a constant.
        let is_implied = is_polar || reading == Some(Reading::Bezier);
        let free = members
            .iter()
            .flat_map(|&id| &self.facts[id].free)
            .filter(|free| !is_implied || self.rank(free).0 < if is_polar { 6 } else { 2 });
        let free =
            free.filter(|free| reading != Some(Reading::Equation) || PARAMETERS[..4].contains(&free.name));
        let declared = items().find_map(|item| item.parameters.first()).map(|name| name.text);
        let parameter = declared.or(free.min_by_key(|free| self.rank(free)).map(|free| free.name));
        let default = if is_polar {
            "θ"
        } else if assembly == Assembly::OwnGraph {
            "x"
        } else {
            "t"
        };
        let start = items().map(|item| item.span.start).min().unwrap_or(0);
        let span = match assembly {
            Assembly::Polar => self.span(members[0]),
            _ => start..items().map(|item| item.span.end).max().unwrap_or(start),
        };
        let range = items().find_map(|item| item.range.clone());
        Draft { parameter: parameter.unwrap_or(default), members, assembly, span, range, fault: None }
    }
}
