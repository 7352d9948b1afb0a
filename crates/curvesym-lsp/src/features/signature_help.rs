//! The parameters of the function whose brackets hold the cursor.

use curvesym_project::lang::{Builtin, Highlight};
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::*;

use crate::capabilities::Capabilities;
use crate::from_proto;
use crate::revision::{Revision, heading};
use crate::session::Session;
use crate::text::Text;

pub async fn help(session: &Session, params: TextDocumentPositionParams) -> Result<Option<SignatureHelp>> {
    let help = session.read(&params.text_document.uri, move |editor, revision| {
        let mut open =
            open_brackets(revision, from_proto::offset(&revision.text, params.position)).into_iter().rev();
        open.find_map(|(bracket, commas)| {
            let (label, doc) = function_before(revision, bracket)?;
            let parameters = parameters(&editor.capabilities, &label)?;
            // Further arguments belong to the `…` of a function that has one.
            let last = label.split(", ").position(|name| name == "…").unwrap_or(parameters.len() - 1);
            let documentation = doc.map(|doc| Documentation::String(doc.into()));
            let signature = SignatureInformation {
                label,
                documentation,
                parameters: Some(parameters),
                active_parameter: None,
            };
            let active_parameter = Some(commas.min(last) as u32);
            Some(SignatureHelp { signatures: vec![signature], active_signature: Some(0), active_parameter })
        })
    });
    help.await
}

/// By offsets where the editor takes them. Given only the name `t`, it would mark the last letter of `root`.
fn parameters(capabilities: &Capabilities, signature: &str) -> Option<Vec<ParameterInformation>> {
    let text = Text::new(signature.into(), capabilities.encoding);
    let mut start = signature.find('(')? + 1;
    let names = signature[start..].strip_suffix(')')?.split(", ");
    let parameter = |name: &str| {
        let offsets = [start, start + name.len()].map(|offset| text.units(offset) as u32);
        start += name.len() + ", ".len();
        let label = if capabilities.parameter_offsets {
            ParameterLabel::LabelOffsets(offsets)
        } else {
            ParameterLabel::Simple(name.into())
        };
        ParameterInformation { label, documentation: None }
    };
    Some(names.map(parameter).collect())
}

/// Each bracket that is open at the offset, with the commas directly inside it so far. A call that is
/// being typed does not parse, so this reads the text.
fn open_brackets(revision: &Revision, offset: usize) -> Vec<(usize, usize)> {
    let document = revision.document();
    let starts = document.definitions().iter().map(|definition| definition.span.start);
    let start = starts.filter(|&start| start <= offset).max().unwrap_or(0);
    let mut comments = document.highlights();
    comments.retain(|(span, kind)| *kind == Highlight::Comment && (start..offset).contains(&span.start));
    let mut open: Vec<(usize, usize)> = Vec::new();
    for (at, sign) in document.source()[start..offset].match_indices(['(', '[', '{', ')', ']', '}', ',']) {
        match sign {
            _ if comments.iter().any(|(span, _)| span.contains(&(start + at))) => {}
            "(" | "[" | "{" => open.push((start + at, 0)),
            "," => open.last_mut().into_iter().for_each(|(_, commas)| *commas += 1),
            _ => drop(open.pop()),
        }
    }
    open
}

/// The signature and the description of the function whose name ends at a bracket.
fn function_before(revision: &Revision, bracket: usize) -> Option<(String, Option<&'static str>)> {
    let before = revision.text.as_str()[..bracket].trim_end_matches(' ');
    let word = before.rsplit(|character: char| !character.is_alphanumeric() && character != '_').next()?;
    let word = word.trim_start_matches(|character: char| character.is_ascii_digit());
    match revision.document().definitions().iter().find(|definition| definition.name == word) {
        Some(definition) => (definition.name_span.end != before.len()).then(|| (heading(definition), None)),
        None => Builtin::find(word).map(|builtin| (builtin.signature.into(), Some(builtin.doc))),
    }
}
