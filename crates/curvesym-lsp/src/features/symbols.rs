//! The outline of a document, and a search through those of the workspace.

use std::collections::HashSet;
use std::fs;
use std::path::Path;
use std::sync::Arc;

use curvesym_algebra::cancel;
use curvesym_model::Span;
use curvesym_project::lang::DefinitionKind;
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::*;

use crate::disk::Disk;
use crate::revision::Revision;
use crate::session::Session;
use crate::text::Encoding;
use crate::to_proto;

/// The editor asks again as the query grows, so a search need not find more.
const MATCHES: usize = 1000;
/// A search passes over closed files that are longer.
const FILE_BYTES: u64 = 4 << 20;

struct Symbol<'a> {
    name: &'a str,
    kind: SymbolKind,
    span: Span,
    name_span: Span,
}

pub async fn in_document(session: &Session, uri: &Url) -> Result<Option<DocumentSymbolResponse>> {
    let symbols = session.read(uri, |editor, revision| {
        let symbols = symbols(revision).into_iter();
        Some(if editor.capabilities.nested_symbols {
            DocumentSymbolResponse::Nested(symbols.map(|symbol| nested(revision, &symbol)).collect())
        } else {
            DocumentSymbolResponse::Flat(symbols.map(|symbol| flat(revision, &symbol)).collect())
        })
    });
    symbols.await
}

/// Searches the open sources, and the `.curve` files of the workspace that git does not ignore.
pub async fn in_workspace(session: &Session, query: String) -> Result<Vec<SymbolInformation>> {
    let (open, disk, encoding) =
        (session.sources(), session.context.disk.clone(), session.editor().capabilities.encoding);
    let search = move || {
        let mut seen: HashSet<_> = open.iter().filter_map(|revision| revision.path.clone()).collect();
        let folders = disk.workspaces();
        let closed = (folders.iter().flat_map(ignore::Walk::new).flatten())
            .inspect(|_| cancel::checkpoint())
            .filter(|entry| curvesym_project::is_source(entry.path()) && seen.insert(entry.path().into()))
            .filter_map(|entry| read(entry.path(), encoding, &disk));
        let sources = open.iter().cloned().chain(closed);
        let found = sources.flat_map(|revision| {
            let wanted = symbols(&revision).into_iter().filter(|symbol| matches(&query, symbol.name));
            wanted.map(|symbol| flat(&revision, &symbol)).collect::<Vec<_>>()
        });
        found.take(MATCHES).collect()
    };
    Ok(session.context.requests.run(search).await?)
}

fn read(path: &Path, encoding: Encoding, disk: &Disk) -> Option<Arc<Revision>> {
    fs::metadata(path).ok().filter(|metadata| metadata.is_file() && metadata.len() <= FILE_BYTES)?;
    Revision::read(path, encoding, disk).ok().map(Arc::new)
}

/// Whether the name has the query's letters in their order, in either case.
fn matches(query: &str, name: &str) -> bool {
    let mut letters = name.chars().flat_map(char::to_lowercase);
    query.chars().flat_map(char::to_lowercase).all(|wanted| letters.any(|letter| letter == wanted))
}

/// The curves, named or not, and the other definitions, in the order of the text.
fn symbols(revision: &Revision) -> Vec<Symbol<'_>> {
    let document = revision.document();
    let curves = document.curves().iter().map(|curve| Symbol {
        name: &curve.name,
        kind: SymbolKind::CLASS,
        span: curve.span.clone(),
        name_span: curvesym_project::place(curve),
    });
    let others =
        document.definitions().iter().filter(|other| !matches!(other.kind, DefinitionKind::Curve(_)));
    let others = others.map(|definition| Symbol {
        name: &definition.name,
        kind: if definition.kind == DefinitionKind::Helper {
            SymbolKind::FUNCTION
        } else {
            SymbolKind::CONSTANT
        },
        span: definition.span.clone(),
        name_span: definition.name_span.clone(),
    });
    let mut symbols: Vec<_> = curves.chain(others).collect();
    symbols.sort_by_key(|symbol| symbol.span.start);
    symbols
}

#[expect(deprecated, reason = "the field `deprecated` cannot be left out")]
fn nested(revision: &Revision, Symbol { name, kind, span, name_span }: &Symbol) -> DocumentSymbol {
    // VS Code refuses the whole outline if one name lies outside its symbol.
    let whole = span.start.min(name_span.start)..span.end.max(name_span.end);
    let [range, selection_range] = [&whole, name_span].map(|span| to_proto::range(&revision.text, span));
    let (name, kind) = ((*name).into(), *kind);
    DocumentSymbol {
        name,
        kind,
        range,
        selection_range,
        detail: None,
        tags: None,
        deprecated: None,
        children: None,
    }
}

#[expect(deprecated, reason = "the field `deprecated` cannot be left out")]
fn flat(revision: &Revision, Symbol { name, kind, span, .. }: &Symbol) -> SymbolInformation {
    let (name, kind, location) = ((*name).into(), *kind, to_proto::location(revision, span));
    SymbolInformation { name, kind, location, tags: None, deprecated: None, container_name: None }
}
