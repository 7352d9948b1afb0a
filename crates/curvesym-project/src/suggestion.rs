//! Decimals that stand for exact constants, and cost a curve its symmetries.

use std::cmp::Reverse;

use crate::lang::Document;
use crate::{evaluate, in_parallel};
use curvesym_engine as engine;
use curvesym_model::{Code, Constant, Diagnostic, Figure, Fix, Groups, Severity};

use super::outcome::guarded;

/// The replacements tried for one curve.
const CANDIDATES: usize = 5;
/// The largest product of a candidate's degree and its field's that is searched.
const SIZE: usize = 256;
/// The most curves of one document that get a suggestion.
const CURVES: usize = 100;
/// Each trial reads the whole text again, so a long text has fewer: this many bytes' worth.
const BYTES: usize = 1 << 20;

/// The indices of the first curves of a document that have rounded constants. The effort is bounded
/// by counts and not by time, so that equal input gives equal output.
pub fn rounded_curves(document: &Document) -> Vec<usize> {
    let budget = (BYTES / document.source().len().max(1)).clamp(1, CURVES);
    let curves = document.curves();
    (0..curves.len()).filter(|&index| !document.roundings(&curves[index]).is_empty()).take(budget).collect()
}

/// [`suggest`] for each of the [`rounded_curves`].
pub fn suggestions(document: &Document, groups: &[Option<Groups>]) -> Vec<Diagnostic> {
    in_parallel(&rounded_curves(document), |&index| suggest(document, index, groups[index].as_ref()))
        .into_iter()
        .flatten()
        .collect()
}

/// Suggests exact constants for the curve at `index`, if they are proved to give it more symmetries
/// than its `present` groups have, to make it a curve at all, or to leave no phase in radians.
pub fn suggest(document: &Document, index: usize, present: Option<&Groups>) -> Option<Diagnostic> {
    let curve = &document.curves()[index];
    let candidates = document.roundings(curve).into_iter().take(CANDIDATES);
    let had_phase = evaluate(document, curve).0.is_some_and(|figure| has_phase(&figure));
    let is_larger = |groups: &Groups| Some(size(groups)) > present.map(size);
    let ((groups, _), fix) = candidates
        .filter_map(|fix| Some((groups_after(document, index, &fix)?, fix)))
        .filter(|((groups, has_phase), _)| is_larger(groups) || had_phase && !has_phase)
        .min_by_key(|((groups, _), fix)| (Reverse(size(groups)), fix.edits.len()))?;

    let mut changes: Vec<String> = Vec::new();
    for edit in &fix.edits {
        let change = format!("{} for {}", edit.replacement, &document.source()[edit.span.clone()]);
        if !changes.contains(&change) {
            changes.push(change);
        }
    }
    let effect = match present {
        Some(present) if is_larger(&groups) => format!("would have the group {groups}, not {present}"),
        Some(_) => format!("would have no angle in radians, and the group {groups}"),
        None => format!("would be a rational curve, with the group {groups}"),
    };
    let message = format!("with {}, `{}` {effect}", changes.join(" and "), curve.name);
    let suggestion = Diagnostic::error(Code::RoundedConstant, fix.edits.first()?.span.clone(), message)
        .help("a decimal means exactly what it says: write the exact constant if you meant it");
    Some(Diagnostic { severity: Severity::Suggestion, fix: Some(fix), ..suggestion })
}

fn size(groups: &Groups) -> [usize; 2] {
    [groups.whole, groups.traced()].map(|group| group.order().unwrap_or(usize::MAX))
}

fn has_phase(figure: &Figure) -> bool {
    matches!(figure, Figure::Family(family) if family.constants().iter().any(|own| matches!(own, Constant::Tangent(_, None))))
}

/// The groups of the edited curve, and whether it has a phase in radians.
fn groups_after(document: &Document, index: usize, fix: &Fix) -> Option<(Groups, bool)> {
    let edited = document.edited(&fix.apply(document.source()));
    let curve = &edited.curves().get(index)?.at(&document.curves()[index].values);
    let figure = evaluate(&edited, curve).0?;
    if matches!(&figure, Figure::Parametric(curve) if curve.map.degree() * curve.map.field().degree() > SIZE)
    {
        return None;
    }
    Some((guarded(|| engine::analyze(&curve.name, &figure)).ok()?.ok()?.groups()?, has_phase(&figure)))
}
