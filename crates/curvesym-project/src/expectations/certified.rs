//! The lines that certificates settle: those about exact groups, and comparisons.

use std::collections::{BTreeMap, HashSet};

use curvesym_engine::Relation;
use curvesym_model::{Code, Diagnostic, Fallible, Groups, Span};

use super::Demand;
use super::tested::is_tested;
use crate::lang::{Claim, Document, Expectation, Subject};

/// Two indices into a document's curves, the smaller first.
pub type Pair = [usize; 2];

/// What is proved of a curve.
#[derive(Clone, Copy, Debug)]
pub struct Known {
    /// `None` if its numbers are not exact.
    pub groups: Option<Groups>,
    /// Whether the whole curve stands in for an arc that could not be stated.
    lacks_interval: bool,
}

impl Known {
    /// The `diagnostics` are those of the curve's evaluation.
    pub fn new(groups: Option<Groups>, diagnostics: &[Diagnostic]) -> Self {
        Self { groups, lacks_interval: diagnostics.iter().any(|found| found.code == Code::InexactArc) }
    }

    pub(super) fn require_interval(self, Subject { name, span, .. }: &Subject) -> Fallible<()> {
        if !self.lacks_interval {
            return Ok(());
        }
        let message = format!("this cannot be checked: the interval of `{name}` was left out");
        Err(Diagnostic::error(Code::UndecidedExpectation, span.clone(), message)
            .help("give the interval exact ends, or remove it to speak of the whole curve"))
    }
}

/// The pairs of curves that `expect` lines compare, each with the first line that does.
pub fn expected_pairs(document: &Document) -> BTreeMap<Pair, Span> {
    let mut pairs = BTreeMap::new();
    for expectation in document.expectations() {
        if let Claim::Similar(first, second) | Claim::Congruent(first, second) = &expectation.claim {
            pairs.entry(pair(first, second)).or_insert(expectation.span.clone());
        }
    }
    pairs
}

fn pair(first: &Subject, second: &Subject) -> Pair {
    [first.curve.min(second.curve), first.curve.max(second.curve)]
}

/// What is wrong with these lines. A line about a curve or a pair of which nothing is known is passed over,
/// since that is reported itself.
pub fn check_expectations(
    document: &Document,
    known: impl Fn(usize) -> Option<Known>,
    relation: impl Fn(Pair) -> Option<Relation>,
) -> Vec<Diagnostic> {
    let with_traced_line: HashSet<_> = (document.expectations().iter())
        .filter_map(|line| match &line.claim {
            Claim::Group { subject, traced: true, .. } | Claim::Has { subject, .. } => Some(subject.curve),
            _ => None,
        })
        .collect();
    let check = |line: &Expectation| match &line.claim {
        Claim::Similar(first, second) | Claim::Congruent(first, second) => [first, second]
            .into_iter()
            .find_map(|subject| known(subject.curve)?.require_interval(subject).err())
            .or_else(|| false_comparison(line, [first, second], relation(pair(first, second))?)),
        _ => {
            let demand = Demand::new(document, line).ok()??;
            let known = known(demand.subject.curve)?;
            let is_unstated = !with_traced_line.contains(&demand.subject.curve);
            demand
                .error(known, None)
                .or_else(|| other_part(line, demand.subject, known.groups.filter(|_| is_unstated)?))
        }
    };
    document.expectations().iter().filter(|line| !is_tested(line)).filter_map(check).collect()
}

fn false_comparison(
    line: &Expectation,
    [first, second]: [&Subject; 2],
    found: Relation,
) -> Option<Diagnostic> {
    let (a, b) = (&first.name, &second.name);
    let error = |message| Diagnostic::error(Code::FalseExpectation, line.span.clone(), message);
    match (found, &line.claim) {
        (Relation::Different, _) => Some(error(format!("`{a}` and `{b}` have different shapes")).fix(
            "Remove the expectation",
            line.span.clone(),
            "",
        )),
        (Relation::Similar, Claim::Congruent(..)) => {
            Some(error(format!("`{a}` and `{b}` are similar, but not congruent")).fix(
                format!("Expect {a} ~ {b}"),
                first.span.end..second.span.start,
                " ~ ",
            ))
        }
        _ => None,
    }
}

/// A true line about the whole curve misleads a reader who sees an arc with another group.
fn other_part(line: &Expectation, Subject { name, .. }: &Subject, groups: Groups) -> Option<Diagnostic> {
    let part = groups.part.filter(|part| *part != groups.whole)?;
    let message =
        format!("this is about the whole curve, but the part of `{name}` that is traced has group {part}");
    let added = format!("expect traced {name}: {part}");
    let warning =
        Diagnostic::warning(Code::Ambiguous, line.span.clone(), message).help(format!("add `{added}`"));
    Some(warning.fix(format!("Add {added}"), line.span.start..line.span.start, &format!("{added}\n")))
}
