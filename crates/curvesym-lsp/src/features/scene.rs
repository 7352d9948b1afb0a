//! `curvesym/scene`: the picture of the curve at or nearest the cursor.

use std::slice;

use curvesym_model::{Severity, Span};
use curvesym_project::lang::Curve;
use curvesym_render::picture;
use serde_json::{Value, json};
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::TextDocumentPositionParams;

use crate::from_proto;
use crate::revision::Revision;
use crate::session::Session;
use crate::snapshot::Snapshot;

/// It waits for the curve, however slow.
pub async fn scene(session: &Session, params: TextDocumentPositionParams) -> Result<Option<Value>> {
    let position = params.position;
    let find = move |snapshot: &Snapshot| {
        snapshot.revision.nearest_curve(from_proto::offset(&snapshot.revision.text, position))
    };
    let wait = async move |snapshot: &Snapshot| snapshot.finish(find(snapshot)).await;
    let scene = session.results(&params.text_document.uri, wait, move |_, snapshot| {
        let offset = from_proto::offset(&snapshot.revision.text, position);
        if let Some(error) = unreadable_at(&snapshot.revision, offset) {
            return Some(json!({ "status": "error", "message": error.message }));
        }
        let index = find(snapshot)?;
        let curve @ Curve { name, .. } = &snapshot.curves()[index];
        let Some(scene) = snapshot.outcomes[index].value().and_then(|solved| solved.scene(curve)) else {
            return Some(json!({ "status": "error", "name": name, "message": snapshot.fault(index) }));
        };
        let (version, svg) =
            (snapshot.revision.version, picture::svg(slice::from_ref(&*scene), picture::Style::default()));
        Some(json!({ "status": "ok", "name": name, "version": version, "scene": *scene, "svg": svg }))
    });
    scene.await
}

/// The error in what is being typed, if that is too broken to be known as a curve.
/// Without this the preview would jump to a neighbour.
fn unreadable_at(revision: &Revision, offset: usize) -> Option<&curvesym_model::Diagnostic> {
    let (document, line) = (revision.document(), |offset| revision.text.position(offset).line);
    let lines = |span: &Span| line(span.start)..=line(span.end);
    let definition =
        document.definitions().iter().map(|d| lines(&d.span)).find(|d| d.contains(&line(offset)));
    let typed = definition.unwrap_or(line(offset)..=line(offset));
    let mut errors = document.diagnostics().iter().filter(|found| found.severity == Severity::Error);
    errors
        .find(|error| typed.contains(&line(error.span.start)))
        .filter(|_| revision.curve_at(offset).is_none())
}
