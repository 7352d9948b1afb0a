//! What happens while a curve computes.

use serde_json::json;

use crate::client::{Client, extension};
use crate::{DELTOID, DELTOID_HINT, SLOW, strings};

#[test]
fn slow_curves_hold_up_nothing() {
    let slow: String = (1..=12)
        .map(|index| {
            SLOW.replace("slow", &format!("slow{index}")).replace("2 +", &format!("1 + {index} +")) + "\n"
        })
        .collect();
    let mut client = Client::with(&format!("{slow}{DELTOID}\nexpect deltoid: D4"));
    let waiting: Vec<_> = (0..10).map(|_| client.send("curvesym/scene", client.at("slow"))).collect();
    assert_eq!(strings(&client.hints(1), "/label"), [DELTOID_HINT]);
    client.diagnostics(&["false-expectation"]);
    let hover = client.request("textDocument/hover", client.at("slow"));
    assert_eq!(hover["contents"]["value"], "Finding the symmetries of slow1…");
    client.notify("$/cancelRequest", json!({ "id": waiting[0] }));
    assert_eq!(client.response(waiting[0])["error"]["code"], -32800);
    client.edit("D4", "D3");
    assert_eq!(client.response(waiting[1])["error"]["code"], -32801);
    client.diagnostics(&[]);
}

#[test]
fn progress_lasts_until_the_slow_curve_is_gone() {
    let mut client = Client::start(extension()).opening(SLOW);
    assert_eq!(client.next("curvesym/status"), json!({ "busy": 1 }));
    let token = client.next("window/workDoneProgress/create")["token"].take();
    let begin = json!({ "kind": "begin", "title": "Finding symmetries", "message": "slow" });
    assert_eq!(client.next("$/progress"), json!({ "token": token, "value": begin }));
    client.edit("499", "3");
    assert_eq!(client.next("curvesym/status"), json!({ "busy": 0 }));
    assert_eq!(
        client.wait_for(|message| message["params"]["value"]["kind"] == "end")["params"]["token"],
        token
    );
}

#[test]
fn a_refused_progress_bar_is_not_the_last() {
    let mut client = Client::start(extension());
    client.is_responsive = false;
    client.open(SLOW);
    let create = client.wait_for(|message| message["method"] == "window/workDoneProgress/create");
    let refusal =
        json!({ "jsonrpc": "2.0", "id": create["id"], "error": { "code": -32603, "message": "no" } });
    client.process.send(refusal.to_string().as_bytes());
    client.is_responsive = true;
    client.edit("499", "3");
    client.wait_for(|message| message["params"] == json!({ "busy": 0 }));
    client.edit("3", "499");
    assert_ne!(client.next("$/progress")["token"], create["params"]["token"]);
}

#[test]
fn a_late_answer_is_announced_and_outlives_other_edits() {
    let mut client = Client::with(&format!("{DELTOID}\n(2 + re(((1 + it)/(1 - it))^20)) (1 + it)/(1 - it)"));
    let late = strings(&client.hints(2), "/label").remove(1);
    assert!(late.starts_with("D20"), "{late}");
    // The curve moves and is renumbered. A hover waits too briefly for it to be computed again.
    client.edit("deltoid", "(t, t^2)\ndeltoid");
    let hover = client.request("textDocument/hover", client.at("re("));
    assert!(hover["contents"]["value"].as_str().unwrap().starts_with("**curve2**: D20"));
}

#[cfg(target_os = "linux")]
mod resources {
    use std::thread;
    use std::time::Duration;

    use super::*;

    /// The slow curve would take a processor for far longer than this allows.
    fn assert_comes_to_rest(client: &Client) {
        let start = client.process.processor_time();
        loop {
            let before = client.process.processor_time();
            thread::sleep(Duration::from_millis(500));
            let after = client.process.processor_time();
            assert!(after - start < Duration::from_secs(2), "the work goes on");
            if after == before {
                return;
            }
        }
    }

    #[test]
    fn typing_stops_the_work_on_earlier_texts() {
        let mut client = Client::with(SLOW);
        for _ in 0..5 {
            client.edit("(2 +", "(2 + 1 +");
            client.diagnostics(&[]);
        }
        client.edit("499", "3");
        assert_eq!(strings(&client.hints(1), "/label"), [DELTOID_HINT]);
        assert_comes_to_rest(&client);
    }

    #[test]
    fn an_edit_stops_a_comparison() {
        // Each curve is quick in its own number field. They are compared in a field of degree 30.
        let shape = "((t + 1000)^64 + t, (t - 777)^63)";
        let mut client =
            Client::with(&format!("a(t) = 5^(1/5) {shape}\nb(t) = 2^(1/6) {shape}\nexpect a == b"));
        client.hints(2);
        let start = client.process.processor_time();
        while client.process.processor_time() < start + Duration::from_millis(300) {
            thread::sleep(Duration::from_millis(20));
            client.request("textDocument/documentSymbol", client.document());
            assert!(
                !json!(client.inbox).to_string().contains("expectation"),
                "the comparison is too quick for this test"
            );
        }
        client.edit("expect a == b", "");
        assert_comes_to_rest(&client);
    }

    #[test]
    fn closing_stops_the_work() {
        let mut client = Client::with(SLOW);
        client.next("$/progress");
        client.notify("textDocument/didClose", client.document());
        client.wait_for(|message| message["params"]["value"]["kind"] == "end");
        assert_comes_to_rest(&client);
    }

    #[test]
    fn cancelling_stops_a_certification() {
        let folder = tempfile::TempDir::new().unwrap();
        let (mut client, certificate) = crate::certificates::saved(&folder, &format!("{SLOW}\n{DELTOID}"));
        let command = json!({ "command": "curvesym.server.certify", "arguments": [client.uri] });
        let id = client.send("workspace/executeCommand", command);
        client.hints(1);
        client.notify("$/cancelRequest", json!({ "id": id }));
        assert_eq!(client.response(id)["error"]["code"], -32800);
        client.edit("499", "3");
        client.hints(2);
        assert_comes_to_rest(&client);
        assert!(!certificate.exists());
    }

    #[test]
    fn memory_does_not_grow_with_edits() {
        let mut client = Client::with(&format!("c(t) = (t + 0, t^2)\n# {}", "long ".repeat(40_000)));
        let mut megabytes = Vec::new();
        for edit in 0..300 {
            client.edit(&format!("+ {edit},"), &format!("+ {},", edit + 1));
            client.hints(1);
            megabytes.push(client.process.megabytes());
        }
        // Keeping each text would take 40 MB.
        assert!(megabytes[299] - megabytes[99] < 15.0, "{megabytes:?}");
    }
}
