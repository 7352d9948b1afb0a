//! Commands above each curve, and the verdict above a certificate.
//!
//! A broken curve keeps its lenses, so that lines do not jump while typing.

use curvesym_render::describe;
use serde_json::json;
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::{CodeLens, Command, Range, Url};

use super::{commands, inlay_hints};
use crate::editor::Editor;
use crate::session::Session;
use crate::snapshot::Snapshot;

const SHOW_PREVIEW: &str = "curvesym.showPreview";

pub async fn lenses(session: &Session, uri: &Url) -> Result<Option<Vec<CodeLens>>> {
    if !session.editor().settings().code_lens {
        return Ok(Some(Vec::new()));
    }
    if let Some(verdict) = session.verdict(uri) {
        let command = Some(Command::new(verdict, commands::VERIFY.into(), Some(vec![json!(uri)])));
        return Ok(Some(vec![CodeLens { range: Range::default(), command, data: None }]));
    }
    let capabilities = &session.editor().capabilities;
    let patience = inlay_hints::patience(capabilities.refreshes_lenses);
    let wait = async move |snapshot: &Snapshot| {
        if let Some(job) = &snapshot.certificate {
            snapshot.await_for_display(job, patience).await;
        }
        if snapshot.certificate.is_some() || !capabilities.inlay_hints {
            for curve in 0..snapshot.curves().len() {
                snapshot.await_curve(curve, patience).await;
            }
        }
    };
    let lenses = session.results(uri, wait, |editor, snapshot| {
        Some((0..snapshot.curves().len()).flat_map(|curve| above(editor, snapshot, curve)).collect())
    });
    lenses.await
}

fn above(editor: &Editor, snapshot: &Snapshot, index: usize) -> impl Iterator<Item = CodeLens> {
    let (revision, curve) = (&snapshot.revision, &snapshot.curves()[index]);
    let position = revision.text.position(curve.span.start);
    let preview = editor.capabilities.has_command(SHOW_PREVIEW).then(|| {
        Command::new("Preview".into(), SHOW_PREVIEW.into(), Some(vec![json!(revision.uri), json!(position)]))
    });
    let mut working = commands::show_working(editor, revision, curve);
    if let Some(analysis) = snapshot.analysis(index).filter(|_| !editor.capabilities.inlay_hints) {
        working.title = describe::hint(analysis);
    }
    let certificate = if index == 0 { commands::for_certificate(snapshot) } else { None };
    let range = Range::new(position, position);
    let commands = [preview, Some(working), certificate].into_iter().flatten();
    commands.map(move |command| CodeLens { range, command: Some(command), data: None })
}
