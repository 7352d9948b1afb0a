//! All that is known to be wrong with a source.

use curvesym_model::{Code, Diagnostic};
use curvesym_project::lang::{Curve, Document};

use crate::freshness;
use crate::snapshot::{Snapshot, Tested};

/// It may evaluate curves again, to find their errors in the present text, so it belongs on a worker.
pub fn of_source(snapshot: &Snapshot) -> Vec<Diagnostic> {
    let document = snapshot.revision.document();
    let mut found = Vec::new();
    for (curve, job) in document.curves().iter().zip(&snapshot.outcomes) {
        found.extend(
            job.value().into_iter().flat_map(|cached| cached.outcome.moved(document, curve).diagnostics),
        );
        found.extend(
            job.panic().map(|panic| Diagnostic::error(Code::Internal, curve.span.clone(), panic.to_string())),
        );
    }
    let related = |pair| snapshot.relations[&pair].value()?.as_ref();
    for (pair, line) in curvesym_project::expected_pairs(document) {
        found.extend(
            related(pair).and_then(|related| related.as_ref().err()).map(|error| error.clone().at(line)),
        );
    }
    let outcome = |curve: usize| Some(&snapshot.outcomes[curve].value()?.outcome);
    for (&start, job) in &snapshot.tests {
        found.extend(job.value().into_iter().flat_map(|tested| moved_line(tested, start)));
        found.extend(
            job.panic().map(|panic| Diagnostic::error(Code::Internal, start..start, panic.to_string())),
        );
    }
    found.extend(curvesym_project::check_expectations(
        document,
        |curve| outcome(curve)?.known(),
        |pair| related(pair)?.as_ref().ok().copied(),
    ));
    for (&index, job) in &snapshot.suggestions {
        let suggestion = job.value().and_then(Option::as_ref);
        found.extend(suggestion.and_then(|earlier| moved(earlier, document, &document.curves()[index])));
    }
    found.extend(freshness::diagnostics(snapshot));
    curvesym_project::tidy(document, found)
}

/// What is wrong with an `expect` line that was tested in an earlier text, and now starts here.
fn moved_line(Tested { line, diagnostics }: &Tested, start: usize) -> Vec<Diagnostic> {
    let mut moved = diagnostics.clone();
    for Diagnostic { span, fix, .. } in &mut moved {
        let edits = fix.iter_mut().flat_map(|fix| &mut fix.edits).map(|edit| &mut edit.span);
        for span in edits.chain([span]).filter(|span| (line.start..=line.end).contains(&span.start)) {
            *span = span.start - line.start + start..span.end - line.start + start;
        }
    }
    moved
}

/// A suggestion that was made for the same curve in an earlier text.
fn moved(earlier: &Diagnostic, document: &Document, curve: &Curve) -> Option<Diagnostic> {
    let title = &earlier.fix.as_ref()?.title;
    let fix = document.roundings(curve).into_iter().find(|fix| fix.title == *title)?;
    Some(Diagnostic { span: fix.edits.first()?.span.clone(), fix: Some(fix), ..earlier.clone() })
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::planner::{Planner, Preparation};
    use crate::revision::Revision;
    use crate::text::{Encoding, Text};
    use crate::work::{Job, Workers};

    #[tokio::test]
    async fn a_panic_over_one_curve_is_a_diagnostic_and_spares_the_others() {
        let text = Text::new("(t, t^2)\n(t, t^3)".into(), Encoding::Utf8);
        let revision =
            Arc::new(Revision::new("untitled:1".parse().unwrap(), 1, text.into(), Default::default()));
        let workers = Workers::default();
        let facts = Preparation::new(&revision, &Default::default());
        let mut snapshot = Planner::new(workers.clone(), workers.clone()).snapshot(revision, facts, false);
        snapshot.outcomes[0] = Arc::new(Job::spawn(async move { workers.run(|| panic!("a fault")).await }));
        futures_util::future::join_all(snapshot.unfinished(None)).await;
        let [error] = of_source(&snapshot).try_into().unwrap();
        assert_eq!((error.code, error.span), (Code::Internal, 0..8));
        assert!(error.message.contains("a fault") && snapshot.analysis(1).is_some());
    }
}
