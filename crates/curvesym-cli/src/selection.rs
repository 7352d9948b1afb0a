//! The curves of a source that a command names.

use std::sync::Arc;

use curvesym_engine::Analysis;
use curvesym_model::Diagnostic;
use curvesym_project::lang::Curve;
use curvesym_project::{Finding, Outcome, Source, in_parallel, tidy};

use crate::output::Stop;

/// The most names that an error lists.
const NAMES: usize = 12;

/// The curve of this name, or without a name all curves.
pub fn select<'a>(source: &'a Source, name: Option<&str>) -> Result<&'a [Curve], Stop> {
    let curves = source.document.curves();
    if curves.is_empty() {
        return Err(source.locate(tidy(&source.document, source.emptiness())).into());
    }
    let Some(name) = name else { return Ok(curves) };
    match curves.iter().position(|curve| curve.name == name) {
        Some(index) => Ok(&curves[index..=index]),
        None => {
            Err(Stop::WrongCall(format!("{} has no curve `{name}`, only {}", source.name, names(curves))))
        }
    }
}

pub fn names(curves: &[Curve]) -> String {
    let names: Vec<_> = curves.iter().take(NAMES).map(|curve| curve.name.as_str()).collect();
    names.join(", ") + if curves.len() > NAMES { ", …" } else { "" }
}

/// Solves the [selected](select) curves, and keeps what `keep` makes of each. Expectations are left alone.
pub fn solve<T: Send>(
    source: &Source,
    name: Option<&str>,
    keep: impl Fn(&Curve, &Arc<Analysis>) -> T + Sync,
) -> Result<(Vec<T>, Vec<Finding>), Stop> {
    let solved = in_parallel(select(source, name)?, |curve| {
        let outcome = Outcome::new(&source.document, curve);
        (outcome.analysis().map(|analysis| keep(curve, analysis)), outcome.diagnostics)
    });
    let (kept, diagnostics): (Vec<_>, Vec<Vec<Diagnostic>>) = solved.into_iter().unzip();
    Ok((kept.into_iter().flatten().collect(), source.locate(tidy(&source.document, diagnostics.concat()))))
}
