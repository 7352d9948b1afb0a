//! Definitions, curves and runs of comments that take several lines.

use curvesym_model::Span;
use curvesym_project::lang::Highlight;
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::{FoldingRange, FoldingRangeKind, Url};

use crate::revision::Revision;
use crate::session::Session;

pub async fn ranges(session: &Session, uri: &Url) -> Result<Option<Vec<FoldingRange>>> {
    let ranges = session.read(uri, |_, revision| {
        let document = revision.document();
        let curves = document.curves().iter().map(|curve| &curve.span);
        let formulas = curves.chain(document.definitions().iter().map(|definition| &definition.span));
        let mut ranges: Vec<_> =
            formulas.map(|span| lines(revision, span)).chain(comments(revision)).collect();
        ranges.retain(|range| range.start_line < range.end_line);
        ranges.sort_by_key(|range| range.start_line);
        ranges.dedup_by_key(|range| range.start_line);
        Some(ranges)
    });
    ranges.await
}

fn lines(revision: &Revision, span: &Span) -> FoldingRange {
    let (start_line, end_line) = revision.text.lines(span).into_inner();
    FoldingRange { start_line, end_line, ..FoldingRange::default() }
}

/// The comments that start their lines, joined where one follows another.
fn comments(revision: &Revision) -> Vec<FoldingRange> {
    let mut runs: Vec<FoldingRange> = Vec::new();
    for (span, _) in revision.document().highlights().iter().filter(|(_, kind)| *kind == Highlight::Comment) {
        let range = lines(revision, span);
        if !revision.text.as_str()[revision.text.line(range.start_line).start..span.start].trim().is_empty() {
            continue;
        }
        match runs.last_mut() {
            Some(run) if run.end_line + 1 == range.start_line => run.end_line = range.end_line,
            _ => runs.push(FoldingRange { kind: Some(FoldingRangeKind::Comment), ..range }),
        }
    }
    runs
}
