//! Carries messages between the editor and a tower-lsp service.
//!
//! It stands in for `tower_lsp::Server`, which stops at a message that it cannot parse, lets four
//! waiting requests block the rest, dies of a handler's panic, and hangs on `exit`.

mod frames;
pub mod parent;

use std::cell::Cell;
use std::io::{BufRead, Write};
use std::panic::AssertUnwindSafe;
use std::thread;

use futures_util::stream::FuturesUnordered;
use futures_util::{FutureExt, SinkExt, StreamExt};
use serde_json::{Value, json};
use tokio::sync::mpsc;
use tower_lsp::jsonrpc::{Error, Id, Request, Response};
use tower_lsp::{ClientSocket, LanguageServer, LspService};
use tower_service::Service;

enum Incoming {
    Request(Request),
    Response(Response),
    Malformed(Error),
}

/// Serves until `exit` or the end of either stream, and says whether a `shutdown` was granted first.
///
/// A handler runs up to its first wait before the next message is looked at. So edits apply in their
/// order, and a request sees the text as it was when it was sent.
pub async fn run(
    input: impl BufRead + Send + 'static,
    mut output: impl Write,
    mut service: LspService<impl LanguageServer>,
    mut socket: ClientSocket,
) -> bool {
    let mut incoming = listen(input);
    let was_shut_down = &Cell::new(false);
    let mut waiting = FuturesUnordered::new();
    loop {
        let outgoing = tokio::select! {
            biased;
            Some(request) = socket.next() => Some(without_null_params(json!(request))),
            Some(response) = waiting.next() => response,
            message = incoming.recv() => match message {
                None => break,
                Some(Incoming::Request(request)) if request.method() == "exit" => break,
                Some(Incoming::Request(request)) => {
                    let is_shutdown = request.method() == "shutdown";
                    let mut handler = Box::pin(handle(&mut service, request).inspect(move |response| {
                        if is_shutdown && response.as_ref().is_some_and(|sent| sent.get("error").is_none()) {
                            was_shut_down.set(true);
                        }
                    }));
                    (&mut handler).now_or_never().unwrap_or_else(|| {
                        waiting.push(handler);
                        None
                    })
                }
                Some(Incoming::Response(response)) => socket.send(response).map(|_| None).await,
                Some(Incoming::Malformed(error)) => Some(json!(Response::from_error(Id::Null, error))),
            },
        };
        if outgoing.is_some_and(|message| frames::write(&mut output, &message.to_string()).is_err()) {
            break;
        }
    }
    was_shut_down.get()
}

/// Every request gets a response, also one whose handler panics or whose method starts with `$/`.
fn handle<S: LanguageServer>(
    service: &mut LspService<S>,
    request: Request,
) -> impl Future<Output = Option<Value>> + use<S> {
    let id = request.id().cloned();
    AssertUnwindSafe(service.call(request)).catch_unwind().map(|handled| {
        Some(json!(match handled {
            Ok(Ok(Some(response))) => response,
            Ok(Ok(None)) => Response::from_error(id?, Error::method_not_found()),
            Ok(Err(_)) | Err(_) => Response::from_error(id?, Error::internal_error()),
        }))
    })
}

/// Reads on a thread that nobody waits for, because a read of standard input cannot be cancelled.
fn listen(mut input: impl BufRead + Send + 'static) -> mpsc::UnboundedReceiver<Incoming> {
    let (sender, receiver) = mpsc::unbounded_channel();
    thread::spawn(move || {
        std::iter::from_fn(|| frames::read(&mut input)).try_for_each(|frame| sender.send(parse(frame)).ok())
    });
    receiver
}

fn parse(frame: Result<String, String>) -> Incoming {
    let json = match frame {
        Ok(json) => json,
        Err(why) => return Incoming::Malformed(Error { message: why.into(), ..Error::parse_error() }),
    };
    let message = match serde_json::from_str::<Value>(&json) {
        Err(_) => return Incoming::Malformed(Error::parse_error()),
        Ok(message) if message.get("method").is_some() => {
            serde_json::from_value(without_null_params(tolerated(message))).map(Incoming::Request)
        }
        Ok(message) => serde_json::from_value(message).map(Incoming::Response),
    };
    message.unwrap_or(Incoming::Malformed(Error::invalid_request()))
}

/// `lsp_types` refuses an `initialize` with any value from a later version of the protocol. So it gets only the
/// fields that the server reads, and the editor's capabilities stay JSON, under `experimental`.
fn tolerated(mut message: Value) -> Value {
    const READ: [&str; 4] = ["processId", "rootUri", "workspaceFolders", "initializationOptions"];
    if message["method"] == "initialize"
        && let Some(params) = message["params"].as_object_mut()
    {
        let capabilities = json!({ "experimental": params.remove("capabilities") });
        params.retain(|key, _| READ.contains(&key.as_str()));
        params.insert("capabilities".into(), capabilities);
    }
    message
}

/// JSON-RPC has no null parameters. Some editors send them, and tower-lsp both sends and refuses them.
fn without_null_params(mut message: Value) -> Value {
    if let Some(fields) = message.as_object_mut() {
        fields.retain(|key, value| key != "params" || !value.is_null());
    }
    message
}

#[cfg(test)]
mod tests {
    use std::io::Cursor;

    use tower_lsp::jsonrpc::Result;
    use tower_lsp::lsp_types::{InitializeParams, InitializeResult};

    use super::*;

    struct Faulty;

    #[tower_lsp::async_trait]
    impl LanguageServer for Faulty {
        async fn initialize(&self, params: InitializeParams) -> Result<InitializeResult> {
            params.process_id.expect("a fault");
            Ok(InitializeResult::default())
        }

        async fn shutdown(&self) -> Result<()> {
            Ok(())
        }
    }

    #[tokio::test]
    async fn a_panic_fails_only_its_request() {
        let (mut input, mut output) = (Vec::new(), Vec::new());
        for (id, process) in [(1, None), (2, Some(7))] {
            let params = json!({ "capabilities": {}, "processId": process });
            let request = Request::build("initialize").id(id).params(params).finish();
            frames::write(&mut input, &request.to_string()).unwrap();
        }
        let (service, socket) = LspService::new(|_| Faulty);
        run(Cursor::new(input), &mut output, service, socket).await;
        let mut output = output.as_slice();
        assert!(frames::read(&mut output).unwrap().unwrap().contains(r#""code":-32603"#));
        assert!(frames::read(&mut output).unwrap().unwrap().contains(r#""result""#));
    }
}
