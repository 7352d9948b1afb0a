//! All that the server holds between `initialize` and `shutdown`.

use std::collections::HashMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use tempfile::TempDir;
use tower_lsp::Client;
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::*;

use crate::buffer::Buffer;
use crate::capabilities::Capabilities;
use crate::context::Context;
use crate::editor::Editor;
use crate::from_proto;
use crate::open_certificate::OpenCertificate;
use crate::revision::Revision;
use crate::snapshot::Snapshot;
use crate::text::Text;

pub struct Session {
    pub context: Arc<Context>,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    sources: HashMap<Url, Buffer>,
    certificates: HashMap<Url, OpenCertificate>,
    scratch: Option<TempDir>,
}

impl Session {
    pub fn new(client: Client, params: &InitializeParams) -> Self {
        let context = Arc::new(Context::new(Editor::new(client, Capabilities::new(params))));
        let folders = match &params.workspace_folders {
            Some(folders) => paths(folders),
            None => params.root_uri.iter().filter_map(from_proto::path).collect(),
        };
        context.disk.change_workspaces(folders, &[]);
        Self { context, state: Mutex::default() }
    }

    pub fn editor(&self) -> &Editor {
        &self.context.editor
    }

    pub fn open(&self, TextDocumentItem { uri, version, text, .. }: TextDocumentItem) {
        let (state, context) = (&mut *self.state(), self.context.clone());
        let text = Text::new(text, self.editor().capabilities.encoding);
        let revision = Revision::new(uri.clone(), version, text.into(), context.disk.clone());
        if curvesym_project::is_certificate(uri.path().as_ref()) {
            state.certificates.insert(uri, OpenCertificate::new(context, revision.into()));
        } else {
            state.sources.insert(uri, Buffer::open(context, revision));
        }
    }

    pub fn change(&self, params: DidChangeTextDocumentParams) {
        let VersionedTextDocumentIdentifier { uri, version } = params.text_document;
        let changed = |old: &Revision| {
            let text = from_proto::changed(&old.text, params.content_changes);
            Revision::new(uri.clone(), version, text.into(), self.context.disk.clone())
        };
        let state = &mut *self.state();
        if let Some(buffer) = state.sources.get(&uri) {
            buffer.edit(changed(&buffer.revision()));
        } else if let Some(open) = state.certificates.get_mut(&uri) {
            *open = OpenCertificate::new(self.context.clone(), changed(&open.revision).into());
        }
    }

    pub async fn close(&self, uri: Url) {
        self.state().sources.remove(&uri);
        self.state().certificates.remove(&uri);
        self.editor().client.publish_diagnostics(uri, Vec::new(), None).await;
    }

    /// Stops all work, and removes the scratch files.
    pub fn shut_down(&self) {
        *self.state() = State::default();
    }

    /// Has every open text looked at again. What has not changed comes from the caches.
    pub fn recheck(&self) {
        let state = &mut *self.state();
        state.sources.values().for_each(Buffer::recheck);
        for open in state.certificates.values_mut() {
            *open = OpenCertificate::new(self.context.clone(), open.revision.clone());
        }
    }

    pub fn files_changed(&self, paths: impl IntoIterator<Item = PathBuf>) {
        paths.into_iter().for_each(|path| self.context.disk.announce(path));
        self.recheck();
    }

    pub fn folders_changed(&self, event: WorkspaceFoldersChangeEvent) {
        self.context.disk.change_workspaces(paths(&event.added), &paths(&event.removed));
    }

    /// A private folder for files that are only there to be shown.
    pub fn scratch_folder(&self) -> io::Result<PathBuf> {
        let scratch = &mut self.state().scratch;
        let folder = scratch.take().map_or_else(|| TempDir::with_prefix("curvesym-"), Ok)?;
        Ok(scratch.insert(folder).path().into())
    }

    /// The present text of every open source.
    pub fn sources(&self) -> Vec<Arc<Revision>> {
        self.state().sources.values().map(Buffer::revision).collect()
    }

    /// The present text of a source or a certificate file, if it is open.
    pub fn text_of(&self, path: &Path) -> Option<Arc<Revision>> {
        let sources = self.sources();
        let state = self.state();
        let certificates = state.certificates.values().map(|open| open.revision.clone());
        sources.into_iter().chain(certificates).find(|revision| revision.path.as_deref() == Some(path))
    }

    /// The verdict on a certificate file, if it is open and has one by now.
    pub fn verdict(&self, uri: &Url) -> Option<String> {
        self.state().certificates.get(uri)?.verdict.value()?.clone()
    }

    /// Answers on a worker, from the present text of a source. The answer is `None` if it is not open.
    pub async fn read<T: Send + 'static>(
        &self,
        uri: &Url,
        answer: impl Fn(&Editor, &Revision) -> Option<T> + Send + Sync + 'static,
    ) -> Result<Option<T>> {
        let Some(revision) = self.state().sources.get(uri).map(Buffer::revision) else { return Ok(None) };
        let editor = self.context.editor.clone();
        Ok(self.context.requests.run(move || answer(&editor, &revision)).await?)
    }

    /// Answers on a worker, from the results for the present text, once `wait` has waited for those
    /// that it needs. If the text changes meanwhile, the answer is the error `ContentModified`.
    pub async fn results<T: Send + 'static>(
        &self,
        uri: &Url,
        wait: impl AsyncFnOnce(&Snapshot),
        answer: impl Fn(&Editor, &Snapshot) -> Option<T> + Send + Sync + 'static,
    ) -> Result<Option<T>> {
        let started = self.state().sources.get(uri).map(|buffer| (buffer.snapshot(), buffer.next_edit()));
        let Some((snapshot, edit)) = started else { return Ok(None) };
        let answered = async {
            let (editor, snapshot) = (self.context.editor.clone(), snapshot.await?);
            wait(&snapshot).await;
            Ok(self.context.requests.run(move || answer(&editor, &snapshot)).await?)
        };
        tokio::select! {
            biased;
            () = edit => Err(Error::content_modified()),
            answered = answered => answered,
        }
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

fn paths(folders: &[WorkspaceFolder]) -> Vec<PathBuf> {
    folders.iter().filter_map(|folder| from_proto::path(&folder.uri)).collect()
}
