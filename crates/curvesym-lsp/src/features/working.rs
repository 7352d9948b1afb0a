//! How a curve's symmetries were found, and why there are no others.

use std::fs;

use curvesym_project::describe;
use serde::Deserialize;
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::request::ShowDocument;
use tower_lsp::lsp_types::{ShowDocumentParams, TextDocumentIdentifier, Url};

use crate::session::Session;
use crate::snapshot::Snapshot;
use crate::to_proto::{self, failure};

const NOTICE: &str = "This is about the curve as it was when you asked. It does not follow later edits.";

/// The parameters of `curvesym/explain`.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Params {
    pub text_document: TextDocumentIdentifier,
    pub name: String,
}

/// The working for the curve of this name. It waits for the curve, however slow.
pub async fn text(session: &Session, uri: &Url, name: String) -> Result<String> {
    let unknown = failure(format!("There is no curve named {name}."));
    let find = move |snapshot: &Snapshot| snapshot.revision.curve_named(&name);
    let awaited = find.clone();
    let wait = async move |snapshot: &Snapshot| snapshot.finish(awaited(snapshot)).await;
    let text = session.results(uri, wait, move |_, snapshot| {
        let Some(index) = find(snapshot) else { return Some(Err(unknown.clone())) };
        let curve = &snapshot.curves()[index];
        Some(match snapshot.analysis(index) {
            Some(analysis) => Ok(to_proto::plain(&describe(curve, analysis).explanation())),
            None => Err(failure(format!("{} has no answer: {}.", curve.name, snapshot.error(index)))),
        })
    });
    text.await?.unwrap_or_else(|| Err(failure("The source is not open.")))
}

/// Opens the working in the editor. If the editor cannot do that, it is returned for a message.
pub async fn show(session: &Session, uri: &Url, name: String) -> Result<Option<String>> {
    let stem: String = name.chars().filter(|character| character.is_alphanumeric()).take(40).collect();
    let text = text(session, uri, name).await?;
    let saved = || {
        let path = session.scratch_folder().ok()?.join(format!("{stem}-working.txt"));
        fs::write(&path, format!("{NOTICE}\n\n{text}")).ok()?;
        Url::from_file_path(path).ok()
    };
    let Some(uri) = session.editor().capabilities.shows_documents.then(saved).flatten() else {
        return Ok(Some(text));
    };
    let params = ShowDocumentParams { uri, external: None, take_focus: Some(true), selection: None };
    let is_shown = session.editor().ask::<ShowDocument>(params).await.is_some_and(|answer| answer.success);
    Ok((!is_shown).then_some(text))
}
