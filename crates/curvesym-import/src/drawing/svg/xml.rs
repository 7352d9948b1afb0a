//! The XML under an SVG document, with limits, and with places for what its attributes hold.

use curvesym_model::{Code, Diagnostic, Fallible, Span};
use roxmltree::{Document, Error, Node, ParsingOptions};

use crate::drawing::MAX_BYTES;

const SVG: &str = "http://www.w3.org/2000/svg";
const XLINK: &str = "http://www.w3.org/1999/xlink";
const MAX_NODES: u32 = 2_000_000;
/// The most attributes of an element, and namespaces in a file. The parser compares each with each.
const MAX_ATTRIBUTES: usize = 1000;

/// Parses a document whose root is `svg`. External entities are never read.
pub fn parse(text: &str) -> Fallible<Document<'_>> {
    require_modest_entities(text)?;
    require_few_attributes(text)?;
    let options = ParsingOptions { allow_dtd: true, nodes_limit: MAX_NODES, ..ParsingOptions::default() };
    let document = Document::parse_with_options(text, options).map_err(|error| describe(&error, text))?;
    let root = document.root_element();
    if name(root) != "svg" {
        return Err(Diagnostic::syntax(place(root), "the file is XML, but not SVG"));
    }
    Ok(document)
}

/// An SVG element's name; empty for any other node. A snippet from a web page has no namespace.
pub fn name<'a>(node: Node<'a, '_>) -> &'a str {
    let tag = node.tag_name();
    let is_snippet = || node.document().root_element().tag_name().namespace().is_none();
    if tag.namespace().map_or_else(is_snippet, |namespace| namespace == SVG) { tag.name() } else { "" }
}

/// The value of an attribute with no prefix: `sodipodi:cx` is not `cx`.
pub fn attribute<'a>(node: Node<'a, '_>, name: &str) -> Option<&'a str> {
    find(node, name).map(|attribute| attribute.value())
}

pub fn link<'a>(node: Node<'a, '_>) -> Option<&'a str> {
    attribute(node, "href").or_else(|| node.attribute((XLINK, "href"))).map(str::trim)
}

/// The place of an element's `<name`.
pub fn place(node: Node) -> Span {
    let start = node.range().start;
    let tag = node.document().input_text().get(start..).unwrap_or_default();
    start..start + tag.find(|c: char| c.is_whitespace() || c == '/' || c == '>').unwrap_or(0)
}

/// Reads an attribute, if it is there, and moves an error to its place in the file.
pub fn read<T>(node: Node, name: &str, parse: impl FnOnce(&str) -> Fallible<T>) -> Fallible<Option<T>> {
    let Some(attribute) = find(node, name) else { return Ok(None) };
    parse(attribute.value()).map(Some).map_err(|error| {
        let (value, range) = (attribute.value(), attribute.range_value());
        let span = match node.document().input_text().get(range.clone()) {
            // The parser changes only white space, unless there are entities.
            Some(raw) if !raw.contains('&') && !error.span.is_empty() => {
                let before = value[..error.span.start].chars().filter(|c| !c.is_whitespace()).count();
                let found = raw.char_indices().filter(|(_, c)| !c.is_whitespace()).nth(before);
                found.map_or(place(node), |(at, c)| range.start + at..range.start + at + c.len_utf8())
            }
            _ => attribute.range(),
        };
        Diagnostic { message: format!("in `{name}`: {}", error.message), span, ..error }
    })
}

fn find<'a, 'input>(node: Node<'a, 'input>, name: &str) -> Option<roxmltree::Attribute<'a, 'input>> {
    node.attributes().find(|attribute| attribute.name() == name && attribute.namespace().is_none())
}

/// Bounds what entities expand to. The parser allows 255 references under each one, but any number of those.
fn require_modest_entities(text: &str) -> Fallible<()> {
    let Some(first) = text.find("<!ENTITY") else { return Ok(()) };
    let (mut count, mut longest, mut nested) = (0, 0, false);
    for declaration in text[first..].split("<!ENTITY").skip(1) {
        let quoted = declaration.find(['"', '\'']).map(|open| declaration[open..].split_at(1));
        let value = quoted.and_then(|(quote, rest)| rest.split_once(quote)).map_or(text, |(value, _)| value);
        count += 1;
        longest = longest.max(value.len());
        nested |= value.len() == text.len() || value.contains('&');
    }
    let references = text.matches('&').count() * if nested { 256 } else { 1 };
    if references.saturating_mul(longest + count) > MAX_BYTES {
        let message = format!("the entities could expand to more than {} MiB", MAX_BYTES >> 20);
        return Err(Diagnostic::error(Code::Limit, first..first + "<!ENTITY".len(), message));
    }
    Ok(())
}

fn require_few_attributes(text: &str) -> Fallible<()> {
    let mut at = 0;
    for tag in text.split('<') {
        let values = tag.split('=').skip(1).filter(|rest| rest.trim_start().starts_with(['"', '\'']));
        if values.count() > MAX_ATTRIBUTES {
            let message = format!("an element has more than {MAX_ATTRIBUTES} attributes");
            return Err(Diagnostic::error(Code::Limit, at..at, message));
        }
        at += tag.len() + 1;
    }
    let prefixes = text.split("xmlns:").skip(1).filter_map(|rest| rest.split('=').next());
    if prefixes.collect::<std::collections::HashSet<_>>().len() > MAX_ATTRIBUTES / 10 {
        let message = format!("the file has more than {} namespace prefixes", MAX_ATTRIBUTES / 10);
        return Err(Diagnostic::error(Code::Limit, 0..0, message));
    }
    Ok(())
}

fn describe(error: &Error, text: &str) -> Diagnostic {
    let position = error.pos();
    let line: usize = text.split_inclusive('\n').take(position.row as usize - 1).map(str::len).sum();
    let found = text[line..].char_indices().nth(position.col as usize - 1);
    let span = found.map_or(text.len()..text.len(), |(at, c)| line + at..line + at + c.len_utf8());
    match error {
        _ if text.starts_with('\u{1f}') => {
            Diagnostic::error(Code::Unsupported, 0..0, "the file is compressed").help("save it as plain SVG")
        }
        Error::NoRootNode => Diagnostic::syntax(0..0, "the file has no `svg` element"),
        Error::UnexpectedEndOfStream | Error::UnclosedRootNode => {
            Diagnostic::syntax(text.len()..text.len(), "the file ends in the middle of an element")
        }
        Error::EntityReferenceLoop(_) => {
            Diagnostic::error(Code::Limit, span, "entities refer to one another too often, or in a circle")
        }
        Error::NodesLimitReached => {
            Diagnostic::error(Code::Limit, 0..0, format!("the file has more than {MAX_NODES} XML nodes"))
        }
        _ => {
            let cause = error.to_string().replace(&format!(" at {position}"), "");
            let cause: String = cause.chars().take(120).filter(|c| !c.is_control()).collect();
            Diagnostic::syntax(span, format!("the file is not well-formed XML: {cause}"))
        }
    }
}
