//! The other side: its settings, and what the server asks of it.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use curvesym_model::{Code, Diagnostic};
use serde_json::{Value, json};
use tokio::sync::watch;
use tower_lsp::Client;
use tower_lsp::lsp_types::notification::{DidChangeConfiguration, DidChangeWatchedFiles, Notification};
use tower_lsp::lsp_types::request::{
    CodeLensRefresh, InlayHintRefreshRequest, RegisterCapability, Request, WorkspaceConfiguration,
};
use tower_lsp::lsp_types::{ConfigurationItem, ConfigurationParams, Registration, RegistrationParams, Url};

use crate::capabilities::Capabilities;
use crate::revision::Revision;
use crate::to_proto;
use crate::work::Panic;

const SECTION: &str = "curvesym";

enum DidChangeResults {}

impl Notification for DidChangeResults {
    type Params = Value;
    const METHOD: &str = "curvesym/didChangeResults";
}

/// The user's settings.
#[derive(Clone, Copy, PartialEq)]
pub struct Settings {
    pub inlay_hints: bool,
    pub code_lens: bool,
    pub hover_pictures: bool,
    pub check_certificates: bool,
}

impl Settings {
    /// Whatever is not turned off is on.
    fn new(section: &Value) -> Self {
        let is_on = |name| section[name] != false;
        Self {
            inlay_hints: is_on("inlayHints"),
            code_lens: is_on("codeLens"),
            hover_pictures: is_on("hoverPictures"),
            check_certificates: is_on("checkCertificates"),
        }
    }
}

pub struct Editor {
    /// For notifications. Requests go through [`Self::ask`].
    pub client: Client,
    pub capabilities: Capabilities,
    settings: watch::Sender<Settings>,
    /// How many updates of the settings have begun.
    updates: AtomicU64,
}

impl Editor {
    pub fn new(client: Client, capabilities: Capabilities) -> Arc<Self> {
        let settings = watch::Sender::new(Settings::new(&Value::Null));
        Arc::new(Self { client, capabilities, settings, updates: 0.into() })
    }

    pub fn settings(&self) -> Settings {
        *self.settings.borrow()
    }

    /// Takes the settings that the editor sent, or else asks for them. It says whether they changed.
    pub async fn update_settings(&self, sent: &Value) -> bool {
        let update = self.updates.fetch_add(1, Ordering::Relaxed) + 1;
        let mut section = sent[SECTION].clone();
        if section.is_null() && self.capabilities.gives_settings {
            let items = vec![ConfigurationItem { scope_uri: None, section: Some(SECTION.into()) }];
            let answer = self.ask::<WorkspaceConfiguration>(ConfigurationParams { items }).await;
            section = answer.into_iter().flatten().next().unwrap_or_default();
        }
        // A late answer must not undo what the editor has said since.
        let (settings, is_latest) = (Settings::new(&section), self.updates.load(Ordering::Relaxed) == update);
        is_latest && !section.is_null() && self.settings.send_replace(settings) != settings
    }

    /// Asks to hear of changed settings, sources, certificates and drawings.
    pub fn subscribe(&self) {
        let patterns = ["**/*.cert.json", "**/*.curve", "**/*.svg", "**/*.dxf"];
        let watchers = json!({ "watchers": patterns.map(|pattern| json!({ "globPattern": pattern })) });
        let wishes = [
            (
                self.capabilities.registers_settings,
                DidChangeConfiguration::METHOD,
                json!({ "section": SECTION }),
            ),
            (self.capabilities.registers_watchers, DidChangeWatchedFiles::METHOD, watchers),
        ];
        for (_, method, options) in wishes.into_iter().filter(|&(is_supported, ..)| is_supported) {
            let registration =
                Registration { id: method.into(), method: method.into(), register_options: Some(options) };
            drop(self.ask::<RegisterCapability>(RegistrationParams { registrations: vec![registration] }));
        }
    }

    /// Has the editor fetch its hints and lenses again. After an edit it does so by itself.
    pub fn refresh_hints_and_lenses(&self) {
        if self.capabilities.refreshes_hints {
            drop(self.ask::<InlayHintRefreshRequest>(()));
        }
        if self.capabilities.refreshes_lenses {
            drop(self.ask::<CodeLensRefresh>(()));
        }
    }

    /// The same when a source has new results without an edit. curvesym's extension also redraws its views.
    pub async fn refresh(&self, uri: &Url) {
        self.refresh_hints_and_lenses();
        if self.capabilities.client_commands.is_some() {
            self.client.send_notification::<DidChangeResults>(json!({ "uri": uri })).await;
        }
    }

    /// Replaces the diagnostics of a text. Work that panicked leaves one that says so.
    pub async fn publish(&self, revision: &Revision, found: Result<Vec<Diagnostic>, Panic>) {
        let found =
            found.unwrap_or_else(|panic| vec![Diagnostic::error(Code::Internal, 0..0, panic.to_string())]);
        let found = found.iter().map(|found| to_proto::diagnostic(&revision.text, found)).collect();
        self.client.publish_diagnostics(revision.uri.clone(), found, Some(revision.version)).await;
    }

    /// Sends a request, whether or not its answer is awaited.
    ///
    /// It has a task of its own, because tower-lsp panics on an answer that nobody waits for any more.
    pub fn ask<R>(&self, params: R::Params) -> impl Future<Output = Option<R::Result>> + use<R>
    where
        R: Request<Params: Send, Result: Send> + 'static,
    {
        let client = self.client.clone();
        let answer = tokio::spawn(async move { client.send_request::<R>(params).await });
        async { answer.await.ok()?.ok() }
    }
}
