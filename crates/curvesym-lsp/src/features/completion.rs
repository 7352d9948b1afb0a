//! Names in a formula, classical curves on a new line, and the parts of an `expect` line.

use curvesym_project::lang::{BUILTINS, Highlight};
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::*;

use super::{inlay_hints, snippets};
use crate::editor::Editor;
use crate::revision::{Revision, heading};
use crate::session::Session;
use crate::snapshot::Snapshot;
use crate::{from_proto, to_proto};

enum Offer {
    Items(Vec<CompletionItem>),
    /// The group of the curve at this index, which takes its analysis.
    Group {
        curve: usize,
        traced: bool,
        needs_space: bool,
    },
}

pub async fn complete(
    session: &Session,
    params: TextDocumentPositionParams,
) -> Result<Option<CompletionResponse>> {
    let (uri, position) = (params.text_document.uri, params.position);
    let items = match session.read(&uri, move |editor, revision| offer(editor, revision, position)).await? {
        None => None,
        Some(Offer::Items(items)) => Some(items),
        Some(Offer::Group { curve, traced, needs_space }) => {
            let wait = async |snapshot: &Snapshot| snapshot.settle(inlay_hints::patience(true)).await;
            let group = session.results(&uri, wait, move |_, snapshot| {
                let groups = snapshot.outcomes.get(curve)?.value()?.outcome.analysis()?.groups()?;
                let name = &if traced { groups.traced() } else { groups.whole }.to_string();
                let insert_text = needs_space.then(|| format!(" {name}"));
                Some(vec![CompletionItem {
                    insert_text,
                    ..item(name, CompletionItemKind::ENUM_MEMBER, None)
                }])
            });
            group.await?
        }
    };
    Ok(items.map(CompletionResponse::Array))
}

fn offer(editor: &Editor, revision: &Revision, position: Position) -> Option<Offer> {
    let (document, offset) = (revision.document(), from_proto::offset(&revision.text, position));
    let mut comments = document.highlights().into_iter().filter(|(_, kind)| *kind == Highlight::Comment);
    if comments.any(|(span, _)| span.start < offset && offset <= span.end) {
        return None;
    }
    let line = &document.source()[revision.text.line(position.line).start..offset];
    let before = line.trim_end_matches(|character: char| character.is_alphanumeric() || character == '_');
    if let Some(claim) = before.trim_start().strip_prefix("expect ") {
        return in_expectation(revision, claim);
    }
    if before.ends_with(':') {
        return None;
    }
    let mut items = names(revision);
    let continues = document
        .curves()
        .iter()
        .any(|curve| curve.span.start < offset - line.len() && offset <= curve.span.end);
    if before.trim().is_empty() && !continues {
        items.push(item("expect", CompletionItemKind::KEYWORD, Some("expect NAME: GROUP")));
        items.extend(snippets::items(editor.capabilities.snippets));
    }
    // The number of `3co` is not a part of the name.
    let word = line[before.len()..].trim_start_matches(|character: char| character.is_ascii_digit());
    if word.is_empty() && before.len() < line.len() {
        return None;
    }
    let range = to_proto::range(&revision.text, &(offset - word.len()..offset));
    for item in &mut items {
        let text = item.insert_text.take().unwrap_or(item.label.clone());
        item.text_edit = Some(TextEdit::new(range, text).into());
    }
    Some(Offer::Items(items))
}

/// `claim` is what follows `expect`, up to the word at the cursor.
fn in_expectation(revision: &Revision, claim: &str) -> Option<Offer> {
    let curves = revision.document().curves();
    if let Some((subject, gap)) = claim.split_once(':') {
        let part = subject.trim().strip_prefix("traced ");
        let curve = curves.iter().position(|curve| curve.name == part.unwrap_or(subject).trim())?;
        return Some(Offer::Group { curve, traced: part.is_some(), needs_space: gap.is_empty() });
    }
    let traced = item("traced", CompletionItemKind::KEYWORD, Some("the part that the formula traces"));
    let names = curves.iter().map(|curve| item(&curve.name, CompletionItemKind::CLASS, None));
    Some(Offer::Items(names.chain(claim.trim().is_empty().then_some(traced)).collect()))
}

fn names(revision: &Revision) -> Vec<CompletionItem> {
    let defined = revision.document().definitions().iter().map(|definition| {
        item(&definition.name, to_proto::completion_kind(definition.kind), Some(&heading(definition)))
    });
    let builtins = BUILTINS.iter().map(|builtin| {
        let kind =
            if builtin.is_function() { CompletionItemKind::FUNCTION } else { CompletionItemKind::CONSTANT };
        let documentation = Some(Documentation::String(builtin.doc.into()));
        CompletionItem { documentation, ..item(builtin.name, kind, Some(builtin.signature)) }
    });
    // A definition hides the built-in of its name, and `x` may be defined many times.
    let mut items: Vec<_> = defined.chain(builtins).collect();
    items.sort_by(|first, second| first.label.cmp(&second.label));
    items.dedup_by(|first, second| first.label == second.label);
    items
}

fn item(label: &str, kind: CompletionItemKind, detail: Option<&str>) -> CompletionItem {
    CompletionItem {
        label: label.into(),
        kind: Some(kind),
        detail: detail.map(Into::into),
        ..Default::default()
    }
}
