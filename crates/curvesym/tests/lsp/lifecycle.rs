//! Starting, ending, and messages that break the rules.

use std::io::Write;

use serde_json::{Value, json};

use crate::client::{Client, capable, merged};
use crate::process::Process;
use crate::{DELTOID, DELTOID_HINT, SLOW, strings};

fn exit_status(mut client: Client) -> Option<i32> {
    while client.process.receive().is_some() {}
    client.process.child.wait().unwrap().code()
}

#[test]
fn exits_on_request_while_input_is_open_and_a_curve_computes() {
    let mut client = Client::with(SLOW);
    client.next("$/progress");
    assert_eq!(client.request("shutdown", Value::Null), Value::Null);
    assert_eq!(client.refusal("textDocument/hover", client.at("slow"))["code"], -32600);
    client.notify("exit", Value::Null);
    assert_eq!(exit_status(client), Some(0));
}

#[test]
fn exit_without_shutdown_is_a_failure() {
    let mut client = Client::with(DELTOID);
    client.notify("exit", Value::Null);
    assert_eq!(exit_status(client), Some(1));
}

#[test]
fn exit_after_a_refused_shutdown_is_a_failure() {
    let mut client = Client::uninitialized();
    assert_eq!(client.refusal("shutdown", Value::Null)["code"], -32002);
    client.notify("exit", Value::Null);
    assert_eq!(exit_status(client), Some(1));
}

#[test]
fn exits_when_its_input_ends() {
    let mut client = Client::with(SLOW);
    client.send("curvesym/scene", client.at("slow"));
    client.process.input = None;
    assert_eq!(exit_status(client), Some(1));
}

#[test]
#[cfg(target_os = "linux")]
fn exits_when_its_editor_dies_though_input_stays_open() {
    let editor = Process::spawn(&[]);
    let mut client =
        Client::start(merged(capable(), json!({ "processId": editor.child.id() }))).opening(DELTOID);
    client.hints(1);
    drop(editor);
    assert_eq!(exit_status(client), Some(1));
}

#[test]
fn refuses_what_breaks_the_protocol_and_lives_on() {
    let mut client = Client::uninitialized();
    assert_eq!(client.refusal("textDocument/inlayHint", client.whole())["code"], -32002);
    client.request("initialize", capable());
    assert_eq!(client.refusal("initialize", capable())["code"], -32600);
    assert_eq!(client.refusal("no/such", json!({}))["code"], -32601);
    assert_eq!(client.refusal("$/noSuch", json!({}))["code"], -32601);
    assert_eq!(client.refusal("textDocument/hover", json!({ "position": 3 }))["code"], -32602);
    let unknown = json!({ "command": "noSuch", "arguments": [client.uri] });
    assert_eq!(client.refusal("workspace/executeCommand", unknown)["code"], -32602);
    for (body, code) in [("{ not json", -32700), ("", -32700), ("[1]", -32600), (r#"{"method": 1}"#, -32600)]
    {
        client.process.send(body.as_bytes());
        assert_eq!(
            client.wait_for(|message| message.get("error").is_some())["error"]["code"],
            code,
            "{body}"
        );
    }
    client.change(json!([{ "text": "a change to a document that is not open" }]));
    assert_eq!(client.request("textDocument/inlayHint", client.whole()), Value::Null);
    assert_eq!(strings(&client.opening(DELTOID).hints(1), "/label"), [DELTOID_HINT]);
}

#[test]
fn serves_an_editor_that_answers_none_of_its_requests() {
    let mut client = Client::start(capable());
    client.is_responsive = false;
    client.open(&format!("{SLOW}\n{DELTOID}"));
    client.next("window/workDoneProgress/create");
    for is_on in [false, true].repeat(5) {
        client.notify(
            "workspace/didChangeConfiguration",
            json!({ "settings": { "curvesym": { "codeLens": is_on } } }),
        );
        let refresh = client.wait_for(|message| message["method"] == "workspace/codeLens/refresh");
        assert_eq!(refresh.get("params"), None);
    }
    assert_eq!(strings(&client.hints(1), "/label"), [DELTOID_HINT]);
}

#[test]
fn survives_the_answer_to_a_request_that_was_given_up() {
    let mut client = Client::with(DELTOID);
    client.hints(1);
    client.is_responsive = false;
    let explain = json!({ "command": "curvesym.server.explain", "arguments": [client.uri, "deltoid"] });
    let id = client.send("workspace/executeCommand", explain);
    let show = client.wait_for(|message| message["method"] == "window/showDocument");
    client.notify("$/cancelRequest", json!({ "id": id }));
    assert_eq!(client.response(id)["error"]["code"], -32800);
    client.reply(&show);
    assert_eq!(strings(&client.hints(1), "/label"), [DELTOID_HINT]);
    client.request("shutdown", Value::Null);
}

#[test]
#[cfg(target_os = "linux")]
fn the_editor_process_may_be_named_on_the_command_line() {
    let editor = Process::spawn(&[]);
    let mut client = Client::uninitialized();
    client.process = Process::spawn(&["--stdio", &format!("--clientProcessId={}", editor.child.id())]);
    client.request("initialize", capable());
    drop(editor);
    assert_eq!(exit_status(client), Some(1));
}

#[test]
fn values_from_a_later_protocol_are_passed_over() {
    let mut params = merged(capable(), json!({ "trace": "compact" }));
    let capabilities = &mut params["capabilities"];
    capabilities["textDocument"]["hover"]["contentFormat"] = json!(["html", "markdown"]);
    capabilities["workspace"]["workspaceEdit"]["resourceOperations"] = json!(["create", "copy"]);
    let mut client = Client::start(params).opening(DELTOID);
    client.hints(1);
    assert_eq!(client.request("textDocument/hover", client.at("deltoid"))["contents"]["kind"], "markdown");
}

#[test]
fn a_length_past_the_limit_is_refused_and_the_next_message_is_read() {
    let mut client = Client::with(DELTOID);
    for length in ["99999999999", "99999999999999999999999", "-1"] {
        write!(client.process.input.as_mut().unwrap(), "Content-Length: {length}\r\n\r\n{{}}").unwrap();
        let refusal = client.wait_for(|message| message.get("error").is_some());
        assert!(refusal["error"]["message"].as_str().unwrap().contains("Content-Length"), "{refusal}");
        assert_eq!(strings(&client.hints(1), "/label"), [DELTOID_HINT]);
    }
}
