//! Mends for the diagnostics at the cursor, and what else can be done with the curve there.

use curvesym_model::{Fix, Span};
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::*;

use super::{commands, inlay_hints, rewrites};
use crate::editor::Editor;
use crate::revision::touches;
use crate::session::Session;
use crate::snapshot::Snapshot;
use crate::{diagnostics, freshness, from_proto, to_proto};

pub async fn actions(session: &Session, params: CodeActionParams) -> Result<Option<CodeActionResponse>> {
    let CodeActionParams { text_document, range, context, .. } = params;
    let wait = async |snapshot: &Snapshot| snapshot.settle(inlay_hints::patience(true)).await;
    let actions = session.results(&text_document.uri, wait, move |editor, snapshot| {
        let span = from_proto::span(&snapshot.revision.text, range);
        let mut actions = [mends(editor, snapshot, &span), offers(editor, snapshot, &span)].concat();
        actions.extend(rewrites::conversion(&snapshot.revision).map(|fix| edit(editor, snapshot, &fix)));
        actions.retain(|action| context.only.as_ref().is_none_or(|kinds| is_of(action, kinds)));
        Some(if editor.capabilities.action_literals {
            actions.into_iter().map(Into::into).collect()
        } else {
            actions.into_iter().filter_map(|action| Some(action.command?.into())).collect()
        })
    });
    actions.await
}

/// Kinds form a hierarchy: `refactor` includes `refactor.rewrite`.
fn is_of(action: &CodeAction, kinds: &[CodeActionKind]) -> bool {
    let own = format!("{}.", action.kind.as_ref().map_or("", CodeActionKind::as_str));
    kinds.iter().any(|kind| kind.as_str().is_empty() || own.starts_with(&format!("{}.", kind.as_str())))
}

fn mends(editor: &Editor, snapshot: &Snapshot, span: &Span) -> Vec<CodeAction> {
    let mut mends: Vec<CodeAction> = Vec::new();
    for diagnostic in diagnostics::of_source(snapshot).iter().filter(|found| touches(&found.span, span)) {
        let action = match &diagnostic.fix {
            Some(fix) => Some(edit(editor, snapshot, fix)),
            None if freshness::is_mended_by_certifying(diagnostic) => {
                commands::for_certificate(snapshot).map(run)
            }
            None => None,
        };
        let is_new =
            |new: &CodeAction| mends.iter().all(|old| (&old.edit, &old.command) != (&new.edit, &new.command));
        mends.extend(action.filter(is_new).map(|action| CodeAction {
            kind: Some(CodeActionKind::QUICKFIX),
            diagnostics: Some(vec![to_proto::diagnostic(&snapshot.revision.text, diagnostic)]),
            is_preferred: Some(true),
            ..action
        }));
    }
    mends
}

fn offers(editor: &Editor, snapshot: &Snapshot, span: &Span) -> Vec<CodeAction> {
    let revision = &snapshot.revision;
    let Some(index) = revision.curve_at(span.start) else { return Vec::new() };
    let Some(analysis) = snapshot.analysis(index) else { return Vec::new() };
    let fixes = [
        rewrites::expectation(revision, index, analysis),
        rewrites::pins(revision, index, analysis),
        rewrites::proper(revision, index, analysis),
    ];
    let working = commands::show_working(editor, revision, &snapshot.curves()[index]);
    let is_mend = freshness::diagnostics(snapshot).iter().any(|found| touches(&found.span, span));
    let certificate = if is_mend { None } else { commands::for_certificate(snapshot) };
    let edits = fixes.iter().flatten().map(|fix| edit(editor, snapshot, fix));
    edits.chain([working].into_iter().chain(certificate).map(run)).collect()
}

fn edit(editor: &Editor, snapshot: &Snapshot, fix: &Fix) -> CodeAction {
    CodeAction {
        title: fix.title.clone(),
        kind: Some(CodeActionKind::REFACTOR_REWRITE),
        edit: Some(to_proto::workspace_edit(&editor.capabilities, &snapshot.revision, &fix.edits)),
        ..CodeAction::default()
    }
}

fn run(command: Command) -> CodeAction {
    CodeAction { title: command.title.clone(), command: Some(command), ..CodeAction::default() }
}
