//! `curvesym/scene`: the picture of the curve that the cursor is about.

use std::slice;

use curvesym_render::describe;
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
    member: Option<Member>,
    /// These two are for the SVG.
    #[serde(default)]
    dark: bool,
    #[serde(default)]
    transparent: bool,
}

/// The values at which the family of this name is to be drawn, as plain formulas.
#[derive(Deserialize)]
struct Member {
    name: String,
    values: Vec<(String, String)>,
}

/// It waits for the curve, however slow.
pub async fn scene(session: &Session, params: Params) -> Result<Option<Value>> {
    let Params { text_document: TextDocumentIdentifier { uri }, position, member, dark, transparent } =
        params;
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
            Subject::Curve(index) => picture(snapshot, index, member.as_ref(), style),
        })
    });
    scene.await
}

fn picture(snapshot: &Snapshot, index: usize, member: Option<&Member>, style: Style) -> Value {
    let (revision, general) = (&snapshot.revision, &snapshot.curves()[index]);
    let (document, line) = (revision.document(), revision.text.position(general.span.start).line);
    // This is read first, so that a search that ends meanwhile is asked about again.
    let is_searching = snapshot.is_searching(index);
    let Some((cached, analysis)) =
        snapshot.cached(index).and_then(|cached| Some((cached, cached.outcome.analysis()?)))
    else {
        return failure(Some(&general.name), line, &snapshot.error(index));
    };
    let curve =
        general.at(member.filter(|member| member.name == general.name).map_or(&[], |member| &member.values));
    let member = (!curve.values.is_empty()).then(|| cached.member(document, &curve));
    let shown = member.as_deref().unwrap_or(cached);
    let Some(scene) = shown.scene(document, &curve) else {
        return failure(Some(&curve.name), line, &shown.error(document, &curve).unwrap_or_default());
    };
    let sliders = describe::sliders(analysis);
    let family = (!sliders.is_empty())
        .then(|| json!({ "sliders": sliders, "isSearching": is_searching, "values": curve.values }));
    json!({
        "status": "ok",
        "name": curve.name,
        "line": line,
        "version": revision.version,
        "scene": *scene,
        "svg": picture::svg(slice::from_ref(&*scene), style),
        "family": family,
    })
}

fn failure(name: Option<&str>, line: u32, message: &str) -> Value {
    json!({ "status": "error", "name": name, "line": line, "message": message })
}
