//! What the editor can do.

use serde_json::Value;
use tower_lsp::lsp_types::InitializeParams;

use crate::text::Encoding;

/// The editor's abilities that change what the server does.
pub struct Capabilities {
    pub encoding: Encoding,
    pub inlay_hints: bool,
    pub refreshes_hints: bool,
    pub refreshes_lenses: bool,
    pub markdown: bool,
    pub snippets: bool,
    pub parameter_offsets: bool,
    pub action_literals: bool,
    pub nested_symbols: bool,
    pub prepares_rename: bool,
    pub versioned_edits: bool,
    pub progress: bool,
    pub shows_documents: bool,
    pub gives_settings: bool,
    pub registers_settings: bool,
    pub registers_watchers: bool,
    pub hover_pictures: bool,
    /// The commands that curvesym's own extension carries out; `None` in any other editor.
    pub client_commands: Option<Vec<String>>,
}

impl Capabilities {
    pub fn new(params: &InitializeParams) -> Self {
        // The transport has put them there, unread.
        let stated = params.capabilities.experimental.clone().unwrap_or_default();
        let options = params.initialization_options.clone().unwrap_or_default();
        let has = |path| stated.pointer(path).is_some_and(|value| !value.is_null() && *value != false);
        let lists = |path, item| {
            stated
                .pointer(path)
                .and_then(Value::as_array)
                .is_some_and(|items| items.contains(&Value::from(item)))
        };
        let utf8 = lists("/general/positionEncodings", "utf-8");
        Self {
            encoding: if utf8 { Encoding::Utf8 } else { Encoding::Utf16 },
            inlay_hints: has("/textDocument/inlayHint"),
            refreshes_hints: has("/workspace/inlayHint/refreshSupport"),
            refreshes_lenses: has("/workspace/codeLens/refreshSupport"),
            markdown: lists("/textDocument/hover/contentFormat", "markdown"),
            snippets: has("/textDocument/completion/completionItem/snippetSupport"),
            parameter_offsets: has(
                "/textDocument/signatureHelp/signatureInformation/parameterInformation/labelOffsetSupport",
            ),
            action_literals: has("/textDocument/codeAction/codeActionLiteralSupport"),
            nested_symbols: has("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport"),
            prepares_rename: has("/textDocument/rename/prepareSupport"),
            versioned_edits: has("/workspace/workspaceEdit/documentChanges"),
            progress: has("/window/workDoneProgress"),
            shows_documents: has("/window/showDocument/support"),
            gives_settings: has("/workspace/configuration"),
            registers_settings: has("/workspace/didChangeConfiguration/dynamicRegistration"),
            registers_watchers: has("/workspace/didChangeWatchedFiles/dynamicRegistration"),
            hover_pictures: options["hoverPictures"] == true,
            client_commands: serde_json::from_value(options["clientCommands"].clone()).ok(),
        }
    }

    pub fn has_command(&self, command: &str) -> bool {
        self.client_commands.iter().flatten().any(|known| known == command)
    }
}
