//! The language's formatter, as edits small enough to leave the cursor where it is.

use curvesym_model::Edit;
use curvesym_project::lang;
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::{TextEdit, Url};

use crate::session::Session;
use crate::to_proto;

pub async fn edits(session: &Session, uri: &Url) -> Result<Option<Vec<TextEdit>>> {
    let edits = session.read(uri, |_, revision| {
        let old = revision.text.as_str();
        let edits = differences(old, &lang::format(old));
        Some(edits.iter().map(|edit| to_proto::text_edit(&revision.text, edit)).collect())
    });
    edits.await
}

/// One edit for each run of white space that differs, and one for the rest if anything else does.
fn differences(old: &str, new: &str) -> Vec<Edit> {
    let (mut edits, mut old_rest, mut new_rest) = (Vec::new(), old, new);
    while !(old_rest.is_empty() && new_rest.is_empty()) {
        let start = old.len() - old_rest.len();
        let (old_next, new_next) = (old_rest.trim_start(), new_rest.trim_start());
        let shared = old_next.chars().next().filter(|&next| new_next.starts_with(next));
        let (old_kept, new_kept) = if shared.is_some() { (old_next.len(), new_next.len()) } else { (0, 0) };
        let (before, after) =
            (&old_rest[..old_rest.len() - old_kept], &new_rest[..new_rest.len() - new_kept]);
        if before != after {
            edits.push(Edit { span: start..start + before.len(), replacement: after.into() });
        }
        let step = shared.map_or(0, char::len_utf8);
        (old_rest, new_rest) = (&old_rest[before.len() + step..], &new_rest[after.len() + step..]);
    }
    edits
}
