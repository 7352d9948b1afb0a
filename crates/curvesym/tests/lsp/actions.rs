//! Code actions: each is applied, and its effect checked.

use std::fs;

use serde_json::{Value, json};

use crate::client::{Client, merged};
use crate::results::hover;
use crate::{DELTOID, DELTOID_HINT, strings};

pub fn actions(client: &mut Client, piece: &str) -> Value {
    let params = json!({ "range": client.range(piece), "context": { "diagnostics": [] } });
    client.request("textDocument/codeAction", merged(client.document(), params))
}

/// Applies the action on offer at `piece` whose title has `words`.
pub fn apply(client: &mut Client, piece: &str, words: &str) {
    let actions = actions(client, piece);
    let index = strings(&actions, "/title").iter().position(|title| title.contains(words));
    let edit = &actions[index.unwrap_or_else(|| panic!("no {words} in {actions}"))]["edit"];
    assert_eq!(edit["documentChanges"][0]["textDocument"]["version"], client.version);
    client.apply(edit);
}

#[test]
fn adds_and_corrects_an_expectation() {
    let mut client = Client::with("c(t) = (t, t^2), t in [0, 1]  # half\r\nd(t) = (t, t^3)\r\n");
    client.hints(2);
    apply(&mut client, "c(t)", "Add `expect");
    assert_eq!(
        client.text,
        "c(t) = (t, t^2), t in [0, 1]  # half\r\nexpect traced c: C1\r\nexpect c: D1\r\nd(t) = (t, t^3)\r\n"
    );
    assert!(!actions(&mut client, "c(t)").to_string().contains("Add `expect"));
    client.edit("t^2", "t^5");
    client.diagnostics(&["false-expectation"]);
    apply(&mut client, "D1", "C2");
    assert!(client.text.contains("expect c: C2\r\n"));
    client.diagnostics(&[]);
}

#[test]
fn mends_a_misspelt_name() {
    let mut client = Client::with("radius = 2\nc(t) = (raduis cos t, sin t)");
    client.diagnostics(&["undefined-name"]);
    apply(&mut client, "raduis", "radius");
    assert_eq!(client.text, "radius = 2\nc(t) = (radius cos t, sin t)");
}

#[test]
fn replaces_a_rounded_constant_after_it_has_moved() {
    let mut client = Client::with("c(t) = (2cos t + cos 2t, 1.732(2sin t - sin 2t)/sqrt(3))");
    client.diagnostics(&["rounded-constant"]);
    client.edit("c(t)", "# A deltoid\nc(t)");
    let found = client.diagnostics(&["rounded-constant"]);
    assert_eq!(client.covered(&found[0]["range"]), "1.732");
    apply(&mut client, "1.732", "sqrt(3)");
    assert_eq!(strings(&client.hints(1), "/label"), [DELTOID_HINT]);
}

#[test]
fn rewrites_an_improper_curve_unless_another_uses_it() {
    let mut client = Client::with("c(t) = (t^3, t^9)\nd(t) = c(t) + (t, 0)");
    client.hints(2);
    assert!(!actions(&mut client, "c(t)").to_string().contains("proper"));
    client.edit("c(t) + (t, 0)", "(t, t^2)");
    let before = client.hints(2);
    apply(&mut client, "c(t)", "proper");
    assert_eq!(client.text, "c(t) = (t, t^3)\nd(t) = (t, t^2)");
    assert_eq!(strings(&client.hints(2), "/label"), strings(&before, "/label"));
}

#[test]
fn a_rewritten_curve_keeps_its_comments() {
    let mut client = Client::with("c(t) = (t^3, # across\n  t^6) # up");
    client.hints(1);
    apply(&mut client, "c(t)", "proper");
    assert_eq!(client.text, "# across\nc(t) = (t, t^2) # up");
}

#[test]
fn offers_only_the_kinds_asked_for() {
    let mut client = Client::with("c(t) = (1/2t, t^2)");
    client.hints(1);
    for (only, kind) in [("quickfix", "quickfix"), ("refactor", "refactor.rewrite")] {
        let params = merged(client.whole(), json!({ "context": { "diagnostics": [], "only": [only] } }));
        let mut kinds = strings(&client.request("textDocument/codeAction", params), "/kind");
        kinds.dedup();
        assert_eq!(kinds, [kind]);
    }
}

#[test]
fn shows_the_working_in_a_file_that_goes_with_the_server() {
    let mut client = Client::with(DELTOID);
    let lenses = client.request("textDocument/codeLens", client.document());
    client.request("workspace/executeCommand", lenses[0]["command"].clone());
    let shown = client.next("window/showDocument");
    let path = shown["uri"].as_str().unwrap().strip_prefix("file://").unwrap();
    assert!(fs::read_to_string(path).unwrap().contains("D3"));
    client.request("shutdown", Value::Null);
    assert!(!fs::exists(path).unwrap());
}

#[test]
fn pasted_text_shows_its_translation_and_is_converted() {
    let mut client = Client::with(
        "import numpy as np\r\nt = np.linspace(0, 2*np.pi, 999)\r\nx = np.cos(t)**3\r\ny = np.sin(t)**3",
    );
    let before = strings(&client.hints(1), "/label");
    let text = hover(&mut client, "**3");
    let plain = text.split_once("Read as:\n\n```curve\n").unwrap().1.split_once("\n```").unwrap().0;
    assert!(plain.contains("cos(t)^3") && !plain.contains("np."), "{text}");
    apply(&mut client, "import", "Convert to plain");
    assert!(plain.lines().all(|line| client.text.contains(&format!("{line}\r\n"))), "{}", client.text);
    assert_eq!(strings(&client.hints(1), "/label"), before);
    assert!(!actions(&mut client, "cos").to_string().contains("Convert"));
}
