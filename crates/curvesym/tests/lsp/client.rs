//! An editor, as far as the server can tell. It holds one document at a time, and counts in UTF-16.

use std::collections::VecDeque;
use std::ops::Range;
use std::path::Path;

use serde_json::{Value, json};

use crate::process::Process;

pub struct Client {
    pub process: Process,
    /// The result of `initialize`.
    pub offer: Value,
    pub uri: String,
    pub text: String,
    pub version: i64,
    /// The section `curvesym`.
    pub settings: Value,
    /// Whether the server's requests are answered.
    pub is_responsive: bool,
    /// What has been received, and not looked at.
    pub inbox: VecDeque<Value>,
    last_id: i64,
}

/// The parameters of `initialize` from an editor that can do everything in the protocol.
pub fn capable() -> Value {
    json!({ "capabilities": {
        "textDocument": {
            "inlayHint": {},
            "hover": { "contentFormat": ["markdown", "plaintext"] },
            "signatureHelp": { "signatureInformation": { "parameterInformation": { "labelOffsetSupport": true } } },
            "completion": { "completionItem": { "snippetSupport": true } },
            "codeAction": { "codeActionLiteralSupport": { "codeActionKind": { "valueSet": [] } } },
            "documentSymbol": { "hierarchicalDocumentSymbolSupport": true },
            "rename": { "prepareSupport": true },
        },
        "workspace": {
            "configuration": true,
            "inlayHint": { "refreshSupport": true },
            "codeLens": { "refreshSupport": true },
            "didChangeWatchedFiles": { "dynamicRegistration": true },
            "workspaceEdit": { "documentChanges": true },
        },
        "window": { "workDoneProgress": true, "showDocument": { "support": true } },
    } })
}

/// Those from curvesym's VS Code extension.
pub fn extension() -> Value {
    let commands = ["curvesym.showPreview", "curvesym.showWorking"];
    merged(
        capable(),
        json!({ "initializationOptions": { "clientCommands": commands, "hoverPictures": true } }),
    )
}

pub fn merged(mut object: Value, more: Value) -> Value {
    object.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    object
}

pub fn file_uri(path: &Path) -> String {
    let encoded = |byte: u8| match byte {
        b'/' | b'.' => char::from(byte).to_string(),
        _ if byte.is_ascii_alphanumeric() => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    };
    format!("file://{}", path.to_str().unwrap().bytes().map(encoded).collect::<String>())
}

impl Client {
    pub fn uninitialized() -> Self {
        Self {
            process: Process::spawn(&[]),
            offer: Value::Null,
            uri: "untitled:Untitled-1".into(),
            text: String::new(),
            version: 0,
            settings: json!({}),
            is_responsive: true,
            inbox: VecDeque::new(),
            last_id: 0,
        }
    }

    pub fn start(params: Value) -> Self {
        let mut client = Self::uninitialized();
        client.offer = client.request("initialize", params);
        client.notify("initialized", json!({}));
        client
    }

    /// A capable editor with an untitled buffer.
    pub fn with(text: &str) -> Self {
        Self::start(capable()).opening(text)
    }

    pub fn opening(mut self, text: &str) -> Self {
        self.open(text);
        self
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.process
            .send(json!({ "jsonrpc": "2.0", "method": method, "params": params }).to_string().as_bytes());
    }

    /// Sends a request, and returns its id.
    pub fn send(&mut self, method: &str, params: Value) -> i64 {
        self.last_id += 1;
        let request = json!({ "jsonrpc": "2.0", "id": self.last_id, "method": method, "params": params });
        self.process.send(request.to_string().as_bytes());
        self.last_id
    }

    pub fn reply(&mut self, request: &Value) {
        let result = match request["method"].as_str() {
            Some("workspace/configuration") => json!([self.settings]),
            Some("window/showDocument") => json!({ "success": true }),
            _ => Value::Null,
        };
        self.process
            .send(json!({ "jsonrpc": "2.0", "id": request["id"], "result": result }).to_string().as_bytes());
    }

    /// Takes the first message that is wanted, and waits for it if need be.
    pub fn wait_for(&mut self, is_wanted: impl Fn(&Value) -> bool) -> Value {
        let mut found = self.inbox.iter().position(&is_wanted).and_then(|index| self.inbox.remove(index));
        while found.is_none() {
            let message = self.process.receive().expect("the server has ended");
            if self.is_responsive && message.get("id").is_some() && message.get("method").is_some() {
                self.reply(&message);
            }
            if is_wanted(&message) { found = Some(message) } else { self.inbox.push_back(message) }
        }
        found.unwrap()
    }

    /// The parameters of the next request or notification of this method.
    pub fn next(&mut self, method: &str) -> Value {
        self.wait_for(|message| message["method"] == method)["params"].take()
    }

    pub fn response(&mut self, id: i64) -> Value {
        self.wait_for(|message| message["id"] == id && message.get("method").is_none())
    }

    pub fn request(&mut self, method: &str, params: Value) -> Value {
        let id = self.send(method, params);
        let mut response = self.response(id);
        assert!(response.get("error").is_none(), "{method}: {response}");
        response["result"].take()
    }

    /// The error of a request that must fail.
    pub fn refusal(&mut self, method: &str, params: Value) -> Value {
        let id = self.send(method, params);
        let response = self.response(id);
        response.get("error").unwrap_or_else(|| panic!("{method}: {response}")).clone()
    }

    pub fn open(&mut self, text: &str) {
        (self.text, self.version) = (text.into(), self.version + 1);
        let item = json!({ "uri": self.uri, "languageId": "curve", "version": self.version, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": item }));
    }

    /// Sends changes without making them in [`Self::text`].
    pub fn change(&mut self, changes: Value) {
        self.version += 1;
        let document = json!({ "uri": self.uri, "version": self.version });
        self.notify("textDocument/didChange", json!({ "textDocument": document, "contentChanges": changes }));
    }

    /// Replaces the first occurrence of `old`, as one incremental change.
    pub fn edit(&mut self, old: &str, new: &str) {
        self.change(json!([{ "range": self.range(old), "text": new }]));
        self.text.replace_range(self.find(old), new);
    }

    /// Makes text edits, or those of a workspace edit.
    pub fn apply(&mut self, edits: &Value) {
        let edits = edits.pointer("/documentChanges/0/edits").unwrap_or(edits).as_array().unwrap();
        let mut changes = Vec::new();
        for edit in edits.iter().rev() {
            changes.push(json!({ "range": edit["range"], "text": edit["newText"] }));
            self.text.replace_range(self.span(&edit["range"]), edit["newText"].as_str().unwrap());
        }
        self.change(changes.into());
    }

    pub fn document(&self) -> Value {
        json!({ "textDocument": { "uri": self.uri } })
    }

    /// The document, with the position at which `piece` first starts.
    pub fn at(&self, piece: &str) -> Value {
        merged(self.document(), json!({ "position": self.range(piece)["start"] }))
    }

    /// The document, with the position at which `piece` first ends.
    pub fn after(&self, piece: &str) -> Value {
        merged(self.document(), json!({ "position": self.range(piece)["end"] }))
    }

    /// The document, with a range that holds all of it.
    pub fn whole(&self) -> Value {
        let range = json!({ "start": self.position(0), "end": { "line": 1 << 30, "character": 0 } });
        merged(self.document(), json!({ "range": range }))
    }

    pub fn range(&self, piece: &str) -> Value {
        let Range { start, end } = self.find(piece);
        json!({ "start": self.position(start), "end": self.position(end) })
    }

    /// The text in a range.
    pub fn covered(&self, range: &Value) -> &str {
        &self.text[self.span(range)]
    }

    /// The hints, once there are at least `count`. Like an editor, it asks again only when told to.
    pub fn hints(&mut self, count: usize) -> Value {
        loop {
            let hints = self.request("textDocument/inlayHint", self.whole());
            if hints.as_array().unwrap().len() >= count {
                return hints;
            }
            self.next("workspace/inlayHint/refresh");
        }
    }

    /// The first diagnostics of the present version that have exactly these codes.
    pub fn diagnostics(&mut self, codes: &[&str]) -> Value {
        loop {
            let mut published = self.next("textDocument/publishDiagnostics");
            let found = published["diagnostics"].as_array().unwrap().iter().map(|found| &found["code"]);
            if published["version"] == self.version && found.eq(codes) {
                return published["diagnostics"].take();
            }
            if published["version"] == self.version {
                eprintln!("passed over: {published}");
            }
        }
    }

    fn find(&self, piece: &str) -> Range<usize> {
        let start = self.text.find(piece).unwrap_or_else(|| panic!("no {piece} in {}", self.text));
        start..start + piece.len()
    }

    fn position(&self, offset: usize) -> Value {
        let before = &self.text[..offset];
        let column = before.rsplit('\n').next().unwrap().encode_utf16().count();
        json!({ "line": before.matches('\n').count(), "character": column })
    }

    fn span(&self, range: &Value) -> Range<usize> {
        let offset = |position: &Value| {
            let mut offsets = self.text.char_indices().map(|(at, _)| at).chain([self.text.len()]);
            offsets.find(|&at| self.position(at) == *position).unwrap_or_else(|| panic!("no {position}"))
        };
        offset(&range["start"])..offset(&range["end"])
    }
}
