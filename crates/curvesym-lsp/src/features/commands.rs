//! The commands that lenses and actions offer. Each reports through a message.

use curvesym_project::lang::Curve;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::{Command, ExecuteCommandParams, MessageType, Url};

use super::{certificates, working};
use crate::editor::Editor;
use crate::freshness::{self, Status};
use crate::revision::Revision;
use crate::session::Session;
use crate::snapshot::Snapshot;

pub const CERTIFY: &str = "curvesym.server.certify";
pub const VERIFY: &str = "curvesym.server.verify";
pub const EXPLAIN: &str = "curvesym.server.explain";
const SHOW_WORKING: &str = "curvesym.showWorking";

/// What the certificate of a source needs next; `None` if the source is no file.
pub fn for_certificate(snapshot: &Snapshot) -> Option<Command> {
    snapshot.revision.certificate_path()?;
    let (title, command) = match freshness::status(snapshot) {
        Status::Missing => ("Write certificate", CERTIFY),
        Status::Unknown => ("Verify certificate", VERIFY),
        Status::Fresh => ("Certificate is fresh", VERIFY),
        Status::FreshOnceSaved => ("Certificate fits the unsaved text", VERIFY),
        Status::Faulty => ("Refresh certificate", CERTIFY),
    };
    Some(Command::new(title.into(), command.into(), Some(vec![json!(snapshot.revision.uri)])))
}

pub fn show_working(editor: &Editor, revision: &Revision, curve: &Curve) -> Command {
    let command = if editor.capabilities.has_command(SHOW_WORKING) { SHOW_WORKING } else { EXPLAIN };
    Command::new("Show working".into(), command.into(), Some(vec![json!(revision.uri), json!(curve.name)]))
}

pub async fn execute(session: &Session, params: ExecuteCommandParams) -> Result<()> {
    let uri: Url = argument(&params, 0)?;
    let done = match params.command.as_str() {
        CERTIFY => certificates::certify(session, &uri).await.map(Some),
        VERIFY => certificates::verify(session, &uri).await.map(Some),
        EXPLAIN => working::show(session, &uri, argument(&params, 1)?).await,
        unknown => return Err(Error::invalid_params(format!("there is no command {unknown}"))),
    };
    match done {
        Ok(None) => {}
        Ok(Some(message)) => session.editor().client.show_message(MessageType::INFO, message).await,
        Err(error) => session.editor().client.show_message(MessageType::ERROR, error.message).await,
    }
    Ok(())
}

fn argument<T: DeserializeOwned>(params: &ExecuteCommandParams, index: usize) -> Result<T> {
    serde_json::from_value(params.arguments.get(index).cloned().unwrap_or(Value::Null)).map_err(|error| {
        Error::invalid_params(format!("argument {} of {}: {error}", index + 1, params.command))
    })
}
