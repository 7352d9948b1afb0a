//! Names in a formula, classical curves on a new line, and the parts of an `expect` line.

use curvesym_project::lang::{BUILTINS, DefinitionKind, Highlight};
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
    /// Nothing until the next letter, when the editor is to ask again.
    NotYet,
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
    let offered = session.read(&uri, move |editor, revision| offer(editor, revision, position));
    let Some((offer, word)) = offered.await? else { return Ok(None) };
    let mut items = match offer {
        Offer::NotYet => return Ok(Some(CompletionList { is_incomplete: true, items: Vec::new() }.into())),
        Offer::Items(items) => items,
        Offer::Group { curve, traced, needs_space } => {
            let wait = async |snapshot: &Snapshot| snapshot.settle(inlay_hints::patience(true)).await;
            let group = session.results(&uri, wait, move |_, snapshot| {
                let groups = snapshot.outcomes.get(curve)?.value()?.outcome.analysis()?.groups()?;
                let name = &if traced { groups.traced() } else { groups.whole }.to_string();
                let insert_text = needs_space.then(|| format!(" {name}"));
                Some(CompletionItem { insert_text, ..item(name, CompletionItemKind::ENUM_MEMBER, None) })
            });
            group.await?.into_iter().collect()
        }
    };
    for item in &mut items {
        let text = item.insert_text.take().unwrap_or(item.label.clone());
        item.text_edit = Some(TextEdit::new(word, text).into());
    }
    Ok(Some(items.into()))
}

/// What to offer, and the word that it would replace.
fn offer(editor: &Editor, revision: &Revision, position: Position) -> Option<(Offer, Range)> {
    let (document, offset) = (revision.document(), from_proto::offset(&revision.text, position));
    let mut comments = document.highlights().into_iter().filter(|(_, kind)| *kind == Highlight::Comment);
    let line = &document.source()[revision.text.line(position.line).start..offset];
    let is_quoted = line.matches('"').count() % 2 == 1;
    if is_quoted || comments.any(|(span, _)| span.start < offset && offset <= span.end) {
        return None;
    }
    let before = line.trim_end_matches(|character: char| character.is_alphanumeric() || character == '_');
    // The number of `3co` is not a part of the name.
    let word = line[before.len()..].trim_start_matches(|character: char| character.is_ascii_digit());
    let offer = if word.is_empty() && before.len() < line.len() {
        return None;
    } else if let Some(claim) = before.trim_start().strip_prefix("expect ") {
        in_expectation(revision, claim)?
    } else if before.ends_with(':') {
        return None;
    } else if word.chars().count() == 1 {
        // One letter is a whole name, and Enter after `3t` must not make it `3tan`.
        Offer::NotYet
    } else {
        let mut items = names(revision);
        let continues = document
            .curves()
            .iter()
            .any(|curve| curve.span.start < offset - line.len() && offset <= curve.span.end);
        if before.trim().is_empty() && !continues {
            items.push(item("expect", CompletionItemKind::KEYWORD, Some("expect NAME: GROUP")));
            items.extend(snippets::CURVES.iter().map(|&(name, statement)| snippet(editor, name, statement)));
        }
        Offer::Items(items)
    };
    Some((offer, to_proto::range(&revision.text, &(offset - word.len()..offset))))
}

/// `claim` is what follows `expect`, up to the word at the cursor.
fn in_expectation(revision: &Revision, claim: &str) -> Option<Offer> {
    let keyword = |word, detail| item(word, CompletionItemKind::KEYWORD, Some(detail));
    let within = keyword("within", "within a tolerance, like 0.01 or 0.1%");
    let has = keyword("has", "one symmetry, or at least a group");
    let words: Vec<_> = claim.split([' ', ':']).filter(|word| !word.is_empty()).collect();
    let traced = words.first() == Some(&"traced");
    let words = &words[usize::from(traced)..];
    let items = match (words, claim.split_once(':')) {
        ([name], Some((_, gap))) => {
            return Some(Offer::Group {
                curve: revision.curve_named(name)?,
                traced,
                needs_space: gap.is_empty(),
            });
        }
        ([] | [_, "~" | "=="], None) => {
            let names = revision
                .document()
                .curves()
                .iter()
                .map(|curve| item(&curve.name, CompletionItemKind::CLASS, None));
            let traced =
                claim.trim().is_empty().then(|| keyword("traced", "the part that the formula traces"));
            names.chain(traced).collect()
        }
        ([_], None) => vec![has, keyword("at", "at values of free constants, like a = 2")],
        ([.., "has"], None) => {
            vec![keyword("mirror", "mirror x = 12"), keyword("turn", "turn 1/3 about (0, 0)")]
        }
        ([.., "turn", _], None) => vec![keyword("about", "about a point, or about axis … through …")],
        ([_, _], Some(_)) | ([_, "has", _], None)
            if words[words.len() - 1].starts_with(char::is_uppercase) =>
        {
            vec![within]
        }
        // The rest is a formula, in which most words are single letters.
        _ => return None,
    };
    Some(Offer::Items(items))
}

fn names(revision: &Revision) -> Vec<CompletionItem> {
    let defined = revision.document().definitions().iter().map(|definition| {
        let kind = match definition.kind {
            DefinitionKind::Constant | DefinitionKind::Point => CompletionItemKind::CONSTANT,
            DefinitionKind::Helper => CompletionItemKind::FUNCTION,
            DefinitionKind::Curve(_) => CompletionItemKind::CLASS,
        };
        item(&definition.name, kind, Some(&heading(definition)))
    });
    let builtins = BUILTINS.iter().map(|builtin| {
        let kind =
            if builtin.is_function() { CompletionItemKind::FUNCTION } else { CompletionItemKind::CONSTANT };
        CompletionItem {
            documentation: Some(Documentation::String(builtin.doc.into())),
            ..item(builtin.name, kind, Some(builtin.signature))
        }
    });
    // A definition hides the built-in of its name, and `x` may be defined many times.
    let mut items: Vec<_> = defined.chain(builtins).collect();
    items.sort_by(|first, second| first.label.cmp(&second.label));
    items.dedup_by(|first, second| first.label == second.label);
    items
}

fn snippet(editor: &Editor, name: &str, statement: &str) -> CompletionItem {
    let (plain, has_tab_stops) = (snippets::without_tab_stops(statement), editor.capabilities.snippets);
    CompletionItem {
        insert_text: Some(format!("{name}{}", if has_tab_stops { statement } else { &plain })),
        insert_text_format: has_tab_stops.then_some(InsertTextFormat::SNIPPET),
        ..item(name, CompletionItemKind::SNIPPET, plain.split_once("= ").map(|(_, formula)| formula))
    }
}

fn item(label: &str, kind: CompletionItemKind, detail: Option<&str>) -> CompletionItem {
    CompletionItem {
        label: label.into(),
        kind: Some(kind),
        detail: detail.map(Into::into),
        ..Default::default()
    }
}
