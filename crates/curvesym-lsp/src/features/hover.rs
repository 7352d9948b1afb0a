//! The symmetries of a curve, the value of a constant or a helper, and the meaning of a built-in.

use std::time::Duration;

use base64::prelude::{BASE64_STANDARD, Engine};
use curvesym_model::Span;
use curvesym_project::lang::{Builtin, Definition, DefinitionKind, Highlight};
use curvesym_render::escape;
use curvesym_render::picture;
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::*;

use crate::editor::Editor;
use crate::revision::{Revision, heading};
use crate::session::Session;
use crate::snapshot::Snapshot;
use crate::{from_proto, to_proto};

/// After this, the hover says that the curve is still being computed.
const PATIENCE: Duration = Duration::from_millis(10);
/// The most characters of a translation that a hover shows.
const TRANSLATION: usize = 2000;

enum Target {
    Curve(usize),
    Definition(usize),
    Builtin(&'static Builtin),
}

pub async fn hover(session: &Session, params: TextDocumentPositionParams) -> Result<Option<Hover>> {
    let position = params.position;
    let wait = async move |snapshot: &Snapshot| {
        if let Some(curve) = snapshot.revision.curve_at(from_proto::offset(&snapshot.revision.text, position))
        {
            snapshot.outcomes[curve].settle(PATIENCE).await;
        }
    };
    let hover = session.results(&params.text_document.uri, wait, move |editor, snapshot| {
        let revision = &snapshot.revision;
        let (span, target) = target(revision, from_proto::offset(&revision.text, position))?;
        let markdown = editor.capabilities.markdown;
        let value = match target {
            Target::Curve(index) => curve(editor, snapshot, index)?,
            Target::Definition(index) => {
                code(markdown, &value(revision, &revision.document().definitions()[index])?)
            }
            Target::Builtin(builtin) => format!("{}\n\n{}", code(markdown, builtin.signature), builtin.doc),
        };
        let kind = if markdown { MarkupKind::Markdown } else { MarkupKind::PlainText };
        let range = Some(to_proto::range(&revision.text, &span));
        Some(Hover { contents: HoverContents::Markup(MarkupContent { kind, value }), range })
    });
    hover.await
}

fn target(revision: &Revision, offset: usize) -> Option<(Span, Target)> {
    let document = revision.document();
    if let Some((span, index)) = revision.name_at(offset).filter(|(span, _)| span.contains(&offset)) {
        return Some(match document.definitions()[index].kind {
            DefinitionKind::Curve(curve) => (span, Target::Curve(curve)),
            _ => (span, Target::Definition(index)),
        });
    }
    // Built-ins make up most of a formula, and there the curve is of more interest.
    if let Some(index) = revision.curve_at(offset) {
        return Some((document.curves()[index].span.clone(), Target::Curve(index)));
    }
    let is_builtin = |(span, kind): &(Span, Highlight)| *kind == Highlight::Builtin && span.contains(&offset);
    let (span, _) = document.highlights().into_iter().find(is_builtin)?;
    let builtin = Builtin::find(&document.source()[span.clone()])?;
    Some((span, Target::Builtin(builtin)))
}

fn curve(editor: &Editor, snapshot: &Snapshot, index: usize) -> Option<String> {
    let (curve, markdown) = (&snapshot.curves()[index], editor.capabilities.markdown);
    if !snapshot.outcomes[index].is_done() {
        let name = if markdown { escape::markdown(&curve.name) } else { curve.name.clone() };
        return Some(format!("Finding the symmetries of {name}…"));
    }
    let cached = snapshot.cached(index)?;
    let document = snapshot.revision.document();
    let translation = document.is_pasted(curve).then(|| document.plain_text(curve));
    if !markdown {
        let description = curvesym_project::describe(curve, cached.outcome.analysis()?);
        return Some(to_proto::plain(&description.text_with(translation.as_deref())));
    }
    let text = cached.markdown(curve)?;
    // A hover is cut off below, so the translation and the picture follow the first paragraph and not the last.
    let (headline, rest) = text.split_once("\n\n").unwrap_or((&text, ""));
    let mut blocks = vec![headline.to_owned()];
    blocks.extend(translation.map(|plain| format!("Read as:\n\n{}", code(true, &shortened(&plain)))));
    if editor.capabilities.hover_pictures && editor.settings().hover_pictures {
        let svg = BASE64_STANDARD.encode(picture::thumbnail(&*cached.scene(document, curve)?));
        blocks.push(format!("![The curve](data:image/svg+xml;base64,{svg})"));
    }
    blocks.push(rest.into());
    Some(blocks.join("\n\n"))
}

fn shortened(plain: &str) -> String {
    match plain.char_indices().nth(TRANSLATION) {
        Some((end, _)) => format!("{}…\n# \"Convert to plain\" gives all of it", &plain[..end]),
        None => plain.into(),
    }
}

fn value(revision: &Revision, definition: &Definition) -> Option<String> {
    let value = revision.document().value(definition)?;
    let decimals: Vec<_> = value.approx.iter().map(|number| format!("{number:?}")).collect();
    let is_plain =
        !value.exact.contains(|character: char| character.is_alphabetic() || "/^√∛∜".contains(character));
    let approx = match decimals.as_slice() {
        [decimal] if !is_plain => format!("  # about {decimal}"),
        [_, _, ..] if !is_plain => format!("  # about ({})", decimals.join(", ")),
        _ => String::new(),
    };
    Some(format!("{} = {}{approx}", heading(definition), value.exact))
}

/// The fence is longer than any run of backticks in the text, so that no file name can end the block.
fn code(markdown: bool, text: &str) -> String {
    let longest = text.split(|character| character != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    if markdown { format!("{fence}curve\n{text}\n{fence}") } else { text.into() }
}
