//! Which message goes where.

use std::sync::OnceLock;

use serde_json::Value;
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::*;
use tower_lsp::{Client, ClientSocket, LanguageServer, LspService};

use crate::features::*;
use crate::from_proto;
use crate::session::Session;
use crate::transport::parent;

pub struct Server {
    client: Client,
    session: OnceLock<Session>,
}

pub fn service() -> (LspService<Server>, ClientSocket) {
    LspService::build(|client| Server { client, session: OnceLock::new() })
        .custom_method("curvesym/scene", Server::scene)
        .custom_method("curvesym/explain", Server::explain)
        .finish()
}

impl Server {
    fn session(&self) -> &Session {
        self.session.get().expect("tower-lsp lets nothing by before `initialize`")
    }

    async fn scene(&self, params: scene::Params) -> Result<Option<Value>> {
        scene::scene(self.session(), params).await
    }

    async fn explain(&self, params: working::Params) -> Result<String> {
        working::text(self.session(), &params.text_document.uri, params.name).await
    }
}

#[tower_lsp::async_trait]
impl LanguageServer for Server {
    async fn initialize(&self, params: InitializeParams) -> Result<InitializeResult> {
        if let Some(editor) = params.process_id {
            parent::watch(editor);
        }
        let session = self.session.get_or_init(|| Session::new(self.client.clone(), &params));
        let server_info =
            ServerInfo { name: "curvesym".into(), version: Some(env!("CARGO_PKG_VERSION").into()) };
        Ok(InitializeResult {
            capabilities: offer::to(&session.editor().capabilities),
            server_info: Some(server_info),
        })
    }

    async fn initialized(&self, _: InitializedParams) {
        self.session().editor().subscribe();
        self.did_change_configuration(DidChangeConfigurationParams { settings: Value::Null }).await;
    }

    async fn shutdown(&self) -> Result<()> {
        self.session().shut_down();
        Ok(())
    }

    async fn did_open(&self, params: DidOpenTextDocumentParams) {
        self.session().open(params.text_document);
    }

    async fn did_change(&self, params: DidChangeTextDocumentParams) {
        self.session().change(params);
    }

    async fn did_save(&self, params: DidSaveTextDocumentParams) {
        self.session().files_changed(from_proto::path(&params.text_document.uri));
    }

    async fn did_close(&self, params: DidCloseTextDocumentParams) {
        self.session().close(params.text_document.uri).await;
    }

    async fn did_change_configuration(&self, params: DidChangeConfigurationParams) {
        if self.session().editor().update_settings(&params.settings).await {
            self.session().recheck();
        }
    }

    async fn did_change_watched_files(&self, params: DidChangeWatchedFilesParams) {
        self.session()
            .files_changed(params.changes.iter().filter_map(|change| from_proto::path(&change.uri)));
    }

    async fn did_change_workspace_folders(&self, params: DidChangeWorkspaceFoldersParams) {
        self.session().folders_changed(params.event);
    }

    async fn inlay_hint(&self, params: InlayHintParams) -> Result<Option<Vec<InlayHint>>> {
        inlay_hints::hints(self.session(), params).await
    }

    async fn hover(&self, params: HoverParams) -> Result<Option<Hover>> {
        hover::hover(self.session(), params.text_document_position_params).await
    }

    async fn code_lens(&self, params: CodeLensParams) -> Result<Option<Vec<CodeLens>>> {
        code_lenses::lenses(self.session(), &params.text_document.uri).await
    }

    async fn code_action(&self, params: CodeActionParams) -> Result<Option<CodeActionResponse>> {
        code_actions::actions(self.session(), params).await
    }

    async fn execute_command(&self, params: ExecuteCommandParams) -> Result<Option<Value>> {
        commands::execute(self.session(), params).await.map(|()| None)
    }

    async fn completion(&self, params: CompletionParams) -> Result<Option<CompletionResponse>> {
        completion::complete(self.session(), params.text_document_position).await
    }

    async fn signature_help(&self, params: SignatureHelpParams) -> Result<Option<SignatureHelp>> {
        signature_help::help(self.session(), params.text_document_position_params).await
    }

    async fn goto_definition(&self, params: GotoDefinitionParams) -> Result<Option<GotoDefinitionResponse>> {
        navigation::definition(self.session(), params.text_document_position_params).await
    }

    async fn references(&self, params: ReferenceParams) -> Result<Option<Vec<Location>>> {
        navigation::references(self.session(), params).await
    }

    async fn document_highlight(
        &self,
        params: DocumentHighlightParams,
    ) -> Result<Option<Vec<DocumentHighlight>>> {
        navigation::highlights(self.session(), params.text_document_position_params).await
    }

    async fn prepare_rename(
        &self,
        params: TextDocumentPositionParams,
    ) -> Result<Option<PrepareRenameResponse>> {
        rename::prepare(self.session(), params).await
    }

    async fn rename(&self, params: RenameParams) -> Result<Option<WorkspaceEdit>> {
        rename::rename(self.session(), params).await
    }

    async fn document_symbol(&self, params: DocumentSymbolParams) -> Result<Option<DocumentSymbolResponse>> {
        symbols::in_document(self.session(), &params.text_document.uri).await
    }

    async fn symbol(&self, params: WorkspaceSymbolParams) -> Result<Option<Vec<SymbolInformation>>> {
        symbols::in_workspace(self.session(), params.query).await.map(Some)
    }

    async fn folding_range(&self, params: FoldingRangeParams) -> Result<Option<Vec<FoldingRange>>> {
        folding::ranges(self.session(), &params.text_document.uri).await
    }

    async fn semantic_tokens_full(
        &self,
        params: SemanticTokensParams,
    ) -> Result<Option<SemanticTokensResult>> {
        semantic_tokens::full(self.session(), &params.text_document.uri).await
    }

    async fn formatting(&self, params: DocumentFormattingParams) -> Result<Option<Vec<TextEdit>>> {
        formatting::edits(self.session(), &params.text_document.uri).await
    }
}
