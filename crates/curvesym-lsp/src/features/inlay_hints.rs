//! The group of each curve, after its text.

use std::time::Duration;

use curvesym_render::describe;
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::{InlayHint, InlayHintLabel, InlayHintParams, Range};

use crate::from_proto;
use crate::session::Session;
use crate::snapshot::Snapshot;

pub async fn hints(session: &Session, params: InlayHintParams) -> Result<Option<Vec<InlayHint>>> {
    if !session.editor().settings().inlay_hints {
        return Ok(Some(Vec::new()));
    }
    let (range, patience) = (params.range, patience(session.editor().capabilities.refreshes_hints));
    let wait = async move |snapshot: &Snapshot| {
        for curve in curves_in(snapshot, range) {
            snapshot.await_curve(curve, patience).await;
        }
    };
    let hints = session.results(&params.text_document.uri, wait, move |_, snapshot| {
        Some(curves_in(snapshot, range).into_iter().filter_map(|curve| hint(snapshot, curve)).collect())
    });
    hints.await
}

/// How long a result is waited for. An editor that cannot be told to ask again is kept waiting longer.
pub fn patience(can_refresh: bool) -> Duration {
    Duration::from_millis(if can_refresh { 100 } else { 2000 })
}

fn curves_in(snapshot: &Snapshot, range: Range) -> Vec<usize> {
    let (span, curves) = (from_proto::span(&snapshot.revision.text, range), snapshot.curves());
    (0..curves.len()).filter(|&index| (span.start..=span.end).contains(&curves[index].span.end)).collect()
}

fn hint(snapshot: &Snapshot, curve: usize) -> Option<InlayHint> {
    Some(InlayHint {
        position: snapshot.revision.text.position(snapshot.curves()[curve].span.end),
        label: InlayHintLabel::String(describe::hint(snapshot.analysis(curve)?)),
        padding_left: Some(true),
        padding_right: None,
        kind: None,
        text_edits: None,
        tooltip: None,
        data: None,
    })
}
