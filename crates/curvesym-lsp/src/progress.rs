//! Tells the editor which curves are slow.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use serde_json::{Value, json};
use tokio::sync::watch;
use tower_lsp::lsp_types::notification::{self, Notification};
use tower_lsp::lsp_types::request::WorkDoneProgressCreate;
use tower_lsp::lsp_types::*;

use crate::editor::Editor;

/// The names of the curves being computed, for each activity that has any.
type Busy = BTreeMap<u64, Vec<String>>;

enum Status {}

impl Notification for Status {
    type Params = Value;
    const METHOD: &str = "curvesym/status";
}

pub struct Progress(watch::Sender<Busy>);

impl Progress {
    pub fn new(editor: &Arc<Editor>) -> Self {
        let busy = watch::Sender::default();
        if editor.capabilities.client_commands.is_some() {
            tokio::spawn(send_status(editor.clone(), busy.subscribe()));
        }
        if editor.capabilities.progress {
            tokio::spawn(send_progress(editor.clone(), busy.subscribe()));
        }
        Self(busy)
    }

    pub fn activity(&self) -> Activity {
        static ACTIVITIES: AtomicU64 = AtomicU64::new(0);
        Activity { busy: self.0.clone(), id: ACTIVITIES.fetch_add(1, Ordering::Relaxed) }
    }
}

/// What one buffer or command is computing. It ends when it is dropped, by a panic too.
pub struct Activity {
    busy: watch::Sender<Busy>,
    id: u64,
}

impl Activity {
    /// Names what is being computed.
    pub fn set(&self, names: Vec<String>) {
        self.busy.send_if_modified(|busy| {
            if names.is_empty() {
                busy.remove(&self.id).is_some()
            } else {
                busy.insert(self.id, names.clone()) != Some(names)
            }
        });
    }
}

impl Drop for Activity {
    fn drop(&mut self) {
        self.set(Vec::new());
    }
}

async fn send_status(editor: Arc<Editor>, mut busy: watch::Receiver<Busy>) {
    while busy.changed().await.is_ok() {
        let count = busy.borrow_and_update().values().flatten().count();
        editor.client.send_notification::<Status>(json!({ "busy": count })).await;
    }
}

/// One progress bar for each stretch of time in which anything is being computed.
async fn send_progress(editor: Arc<Editor>, mut busy: watch::Receiver<Busy>) -> Option<()> {
    for stretch in 0.. {
        let message = summary(&*busy.wait_for(|busy| !busy.is_empty()).await.ok()?);
        let token = ProgressToken::String(format!("curvesym/{stretch}"));
        let created =
            editor.ask::<WorkDoneProgressCreate>(WorkDoneProgressCreateParams { token: token.clone() });
        if created.await.is_none() {
            // The editor has refused this bar, and may allow the next.
            busy.wait_for(Busy::is_empty).await.ok()?;
            continue;
        }
        let send = |progress| {
            let params =
                ProgressParams { token: token.clone(), value: ProgressParamsValue::WorkDone(progress) };
            editor.client.send_notification::<notification::Progress>(params)
        };
        let title = "Finding symmetries".into();
        send(WorkDoneProgress::Begin(WorkDoneProgressBegin { title, message, ..Default::default() })).await;
        loop {
            busy.changed().await.ok()?;
            let message @ Some(_) = summary(&busy.borrow_and_update()) else { break };
            send(WorkDoneProgress::Report(WorkDoneProgressReport { message, ..Default::default() })).await;
        }
        send(WorkDoneProgress::End(WorkDoneProgressEnd::default())).await;
    }
    None
}

fn summary(busy: &Busy) -> Option<String> {
    let mut names = busy.values().flatten();
    Some(match (names.next()?, names.count()) {
        (name, 0) => name.clone(),
        (name, others) => format!("{name} and {others} more"),
    })
}
