//! `curvesym/scene`: the picture of the curve that the cursor is about.

use std::slice;

use curvesym_render::picture::{self, Style, Theme};
use serde::Deserialize;
use serde_json::{Value, json};
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::{Position, TextDocumentIdentifier};

use super::subject::{self, Subject};
use crate::from_proto;
use crate::session::Session;
use crate::snapshot::Snapshot;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Params {
    text_document: TextDocumentIdentifier,
    position: Position,
    /// These two are for the SVG.
    #[serde(default)]
    dark: bool,
    #[serde(default)]
    transparent: bool,
}

/// It waits for the curve, however slow.
pub async fn scene(session: &Session, params: Params) -> Result<Option<Value>> {
    let Params { text_document: TextDocumentIdentifier { uri }, position, dark, transparent } = params;
    let style = Style { theme: if dark { Theme::Dark } else { Theme::Light }, is_transparent: transparent };
    let find = move |snapshot: &Snapshot| {
        subject::at(&snapshot.revision, from_proto::offset(&snapshot.revision.text, position))
    };
    let wait = async move |snapshot: &Snapshot| {
        if let Some(Subject::Curve(index)) = find(snapshot) {
            snapshot.finish(Some(index)).await;
        }
    };
    let scene = session.results(&uri, wait, move |_, snapshot| {
        Some(match find(snapshot)? {
            Subject::Stray { name, line, reason } => failure(name.as_deref(), line, &reason),
            Subject::Curve(index) => picture(snapshot, index, style),
        })
    });
    scene.await
}

fn picture(snapshot: &Snapshot, index: usize, style: Style) -> Value {
    let (revision, curve) = (&snapshot.revision, &snapshot.curves()[index]);
    let line = revision.text.position(curve.span.start).line;
    let cached = snapshot.outcomes[index].value();
    let Some(scene) = cached.and_then(|cached| cached.scene(revision.document(), curve)) else {
        return failure(Some(&curve.name), line, &snapshot.error(index));
    };
    json!({
        "status": "ok",
        "name": curve.name,
        "line": line,
        "version": revision.version,
        "scene": *scene,
        "svg": picture::svg(slice::from_ref(&*scene), style),
    })
}

fn failure(name: Option<&str>, line: u32, message: &str) -> Value {
    json!({ "status": "error", "name": name, "line": line, "message": message })
}
