//! Renaming that keeps the meaning of the file, or refuses.

use curvesym_model::{Edit, Fix, Span};
use curvesym_project::lang;
use curvesym_project::lang::Document;
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::{PrepareRenameResponse, RenameParams, TextDocumentPositionParams, WorkspaceEdit};

use crate::revision::Revision;
use crate::session::Session;
use crate::{from_proto, to_proto};

pub async fn prepare(
    session: &Session,
    params: TextDocumentPositionParams,
) -> Result<Option<PrepareRenameResponse>> {
    let range = session.read(&params.text_document.uri, move |_, revision| {
        let (span, _) = revision.name_at(from_proto::offset(&revision.text, params.position))?;
        Some(PrepareRenameResponse::Range(to_proto::range(&revision.text, &span)))
    });
    range.await
}

pub async fn rename(session: &Session, params: RenameParams) -> Result<Option<WorkspaceEdit>> {
    let TextDocumentPositionParams { text_document, position } = params.text_document_position;
    let renamed = session.read(&text_document.uri, move |editor, revision| {
        let (_, definition) = revision.name_at(from_proto::offset(&revision.text, position))?;
        Some(match edits(revision, definition, &params.new_name) {
            Some(edits) => Ok(to_proto::workspace_edit(&editor.capabilities, revision, &edits)),
            None => Err(to_proto::failure(format!(
                "`{}` is taken, is no name, or would change how the file is read.",
                params.new_name
            ))),
        })
    });
    renamed.await?.transpose()
}

/// The new name may be that of a parameter or a free constant, or change how a word is split into letters.
/// So the edited text is read again, and must have the same structure.
fn edits(revision: &Revision, definition: usize, name: &str) -> Option<Vec<Edit>> {
    let (document, text) = (revision.document(), revision.text.as_str());
    let edit = |span: Span| Edit { replacement: set_apart(text, &span, name), span };
    let fix =
        Fix { title: String::new(), edits: revision.occurrences(definition).into_iter().map(edit).collect() };
    let edited = lang::parse(&fix.apply(text));
    let written = &edited.source()[edited.definitions().get(definition)?.name_span.clone()];
    let is_harmless = edited.diagnostics().len() <= document.diagnostics().len();
    (written == name && is_harmless && structure(&edited) == structure(document)).then_some(fix.edits)
}

/// The name, with spaces where it would run into a word: `3at` becomes `3 size t`.
fn set_apart(text: &str, span: &Span, name: &str) -> String {
    let space = |neighbour: Option<char>| {
        if neighbour.is_some_and(|next| next.is_alphabetic() || next.is_ascii_digit()) { " " } else { "" }
    };
    [space(text[..span.start].chars().next_back()), name, space(text[span.end..].chars().next())].concat()
}

/// What no renaming may change.
fn structure(document: &Document) -> impl PartialEq + use<> {
    let kinds: Vec<_> = document.definitions().iter().map(|definition| definition.kind).collect();
    let uses: Vec<_> = document.references().iter().map(|reference| reference.definition).collect();
    let curves: Vec<_> = document
        .curves()
        .iter()
        .map(|curve| (curve.reading, curve.parameter.clone(), curve.constants.clone()))
        .collect();
    (kinds, uses, curves)
}
