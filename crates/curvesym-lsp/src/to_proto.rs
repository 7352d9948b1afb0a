//! From our types to the protocol's.

use std::fmt::Display;
use std::path::Path;

use curvesym_model::{Edit, Severity, Span};
use tower_lsp::jsonrpc::{Error, ErrorCode};
use tower_lsp::lsp_types::*;

use crate::capabilities::Capabilities;
use crate::revision::Revision;
use crate::text::Text;
use crate::work::Panic;

/// The protocol's code for a request that is well formed, but cannot be done.
const REQUEST_FAILED: i64 = -32803;

pub fn range(text: &Text, span: &Span) -> Range {
    Range::new(text.position(span.start), text.position(span.end))
}

pub fn location(revision: &Revision, span: &Span) -> Location {
    Location::new(revision.uri.clone(), range(&revision.text, span))
}

pub fn diagnostic(text: &Text, diagnostic: &curvesym_model::Diagnostic) -> Diagnostic {
    let curvesym_model::Diagnostic { severity, code, message, span, help, .. } = diagnostic;
    Diagnostic {
        range: range(text, span),
        severity: Some(match severity {
            Severity::Error => DiagnosticSeverity::ERROR,
            Severity::Warning => DiagnosticSeverity::WARNING,
            Severity::Suggestion => DiagnosticSeverity::INFORMATION,
        }),
        code: Some(NumberOrString::String(code.as_str().into())),
        source: Some("curvesym".into()),
        message: help.as_ref().map_or(message.clone(), |help| format!("{message}\nhelp: {help}")),
        ..Diagnostic::default()
    }
}

pub fn text_edit(text: &Text, edit: &Edit) -> TextEdit {
    TextEdit::new(range(text, &edit.span), edit.replacement.clone())
}

/// It names the version where it can, so that the editor refuses it for any other text.
pub fn workspace_edit(capabilities: &Capabilities, revision: &Revision, edits: &[Edit]) -> WorkspaceEdit {
    let edits = edits.iter().map(|edit| text_edit(&revision.text, edit));
    if !capabilities.versioned_edits {
        return WorkspaceEdit::new([(revision.uri.clone(), edits.collect())].into());
    }
    let text_document = OptionalVersionedTextDocumentIdentifier::new(revision.uri.clone(), revision.version);
    let edit = TextDocumentEdit { text_document, edits: edits.map(OneOf::Left).collect() };
    WorkspaceEdit { document_changes: Some(DocumentChanges::Edits(vec![edit])), ..WorkspaceEdit::default() }
}

/// What a message calls a file.
pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into()
}

/// Text for a terminal, without its colours.
pub fn plain(coloured: &str) -> String {
    anstream::adapter::strip_str(coloured).to_string()
}

/// A refusal, which the editor shows to its user.
pub fn failure(message: impl Display) -> Error {
    Error { code: ErrorCode::ServerError(REQUEST_FAILED), message: message.to_string().into(), data: None }
}

impl From<Panic> for Error {
    fn from(panic: Panic) -> Self {
        Self { message: panic.to_string().into(), ..Self::internal_error() }
    }
}
