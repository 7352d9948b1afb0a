//! The lines that the engine must test: a mirror or a turn, a tolerance, values of free constants.

use std::collections::BTreeMap;

use curvesym_engine::drawing::Flaw;
use curvesym_engine::{self as engine, Analysis};
use curvesym_model::{Diagnostic, Fallible};

use super::{Demand, Known, Verdict};
use crate::lang::{Claim, Curve, Document, Expectation, Symmetry};
use crate::outcome::{Outcome, guarded};

pub(super) fn is_tested(line: &Expectation) -> bool {
    let is_placed =
        matches!(line.claim, Claim::Has { symmetry: Symmetry::Mirror(_) | Symmetry::Turn(_), .. });
    is_placed || line.within.is_some() || !line.at.is_empty()
}

/// These lines, by the index of the curve that they are about.
pub fn tested_expectations(document: &Document) -> BTreeMap<usize, Vec<&Expectation>> {
    let mut lines = BTreeMap::<_, Vec<_>>::new();
    for line in document.expectations().iter().filter(|line| is_tested(line)) {
        if let Claim::Group { subject, .. } | Claim::Has { subject, .. } = &line.claim {
            lines.entry(subject.curve).or_default().push(line);
        }
    }
    lines
}

/// What is wrong with some lines about the curve that has this outcome. It may search, and can be cancelled.
pub fn test_expectations(document: &Document, lines: &[&Expectation], outcome: &Outcome) -> Vec<Diagnostic> {
    let test = |line: &Expectation| -> Fallible<Option<Diagnostic>> {
        let Some(demand) = Demand::new(document, line)? else { return Ok(None) };
        if line.at.is_empty() {
            return Ok(outcome
                .known()
                .and_then(|known| demand.error(known, outcome.analysis().map(|found| &**found))));
        }
        let (known, analysis) = at_values(document, &document.curves()[demand.subject.curve], line)?;
        Ok(demand.error(known, Some(&analysis)))
    };
    let error = |line: &&Expectation| match guarded(|| test(line)) {
        Ok(found) => found.unwrap_or_else(Some),
        Err(failure) => Some(failure.at(line.span.clone())),
    };
    lines.iter().filter_map(error).collect()
}

/// The answer for a curve at the values that a line gives. An error is placed on that line.
pub(crate) fn at_values(
    document: &Document,
    curve: &Curve,
    line: &Expectation,
) -> Fallible<(Known, Analysis)> {
    let placed = |error: Diagnostic| Diagnostic { fix: None, ..error.at(line.span.clone()) };
    let answer = || -> Fallible<_> {
        let evaluation = document.evaluate_at(curve, &line.at)?;
        let analysis = engine::analyze(&curve.name, &evaluation.figure)?;
        Ok((Known::new(analysis.groups(), &evaluation.warnings), analysis))
    };
    guarded(answer).flatten().map_err(placed)
}

/// Where a curve first misses the tolerance of an `expect` line, for its picture to mark.
pub fn failed_flaw(document: &Document, curve: &Curve, analysis: &Analysis) -> Option<Flaw> {
    let lines = document.expectations().iter().filter(|line| line.within.is_some() && line.at.is_empty());
    let demands = lines.filter_map(|line| Demand::new(document, line).ok()?);
    demands.filter(|demand| demand.subject.name == curve.name).find_map(|demand| {
        match demand.verdict(Known::new(analysis.groups(), &[]), Some(analysis)) {
            Ok(Verdict::Fails(flaw)) => flaw,
            _ => None,
        }
    })
}
