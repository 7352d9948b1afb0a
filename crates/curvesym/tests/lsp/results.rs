//! Hints, hovers, diagnostics, pictures and settings.

use serde_json::json;

use crate::client::{Client, extension, merged};
use crate::{DELTOID, DELTOID_HINT, strings};

pub fn hover(client: &mut Client, piece: &str) -> String {
    client.request("textDocument/hover", client.at(piece))["contents"]["value"].as_str().unwrap().into()
}

#[test]
fn a_hint_leads_with_the_traced_part() {
    let label =
        strings(&Client::with(&format!("{DELTOID}, t in [-pi/2, pi/2]")).hints(1), "/label").remove(0);
    assert!(label.starts_with("D1") && label.contains("D3"), "{label}");
}

#[test]
fn hints_keep_to_the_range_asked_for() {
    let mut client = Client::with(&format!("(t, t^2)\n{DELTOID}\n(t, t^3)"));
    client.hints(3);
    let params = merged(client.document(), json!({ "range": client.range(DELTOID) }));
    assert_eq!(strings(&client.request("textDocument/inlayHint", params), "/label"), [DELTOID_HINT]);
}

#[test]
fn hovers_show_symmetries_and_exact_values() {
    let mut client =
        Client::with(&format!("a = sqrt(8)/4\nu(t) = (t^2 - 1)/(t - 1)\n{DELTOID}\nc(t) = (a t, u(t)^2)"));
    client.hints(2);
    let curve = hover(&mut client, "deltoid");
    assert!(
        curve.starts_with("**deltoid**: D3") && curve.contains("Möbius") && curve.contains("tan"),
        "{curve}"
    );
    assert!(curve.contains("egree 4") && !curve.contains("data:"), "{curve}");
    assert_eq!(curve.lines().filter(|line| line.starts_with('|')).count(), 2 + 6);
    assert_eq!(hover(&mut client, "2sin"), curve);
    let constant = hover(&mut client, "a t");
    assert!(constant.contains("a = sqrt(2)/2") && constant.contains("0.7071"), "{constant}");
    assert!(hover(&mut client, "u(t)^2").contains("u(t) = t + 1"));
    assert!(hover(&mut client, "sqrt").contains("square root"));
}

#[test]
fn values_in_larger_fields_have_closed_forms() {
    let mut client = Client::with("k = cos(2pi/7)\nf(t) = sqrt(2) t - sqrt(3)\nc(t) = (t, f(t)^2)");
    assert!(hover(&mut client, "k =").contains("k = cos(2*pi/7)  # about 0.6234"));
    assert_eq!(hover(&mut client, "f(t) ="), "```curve\nf(t) = sqrt(2)*t - sqrt(3)\n```");
}

#[test]
fn false_expectations_are_underlined_until_they_hold() {
    let curves = "a(t) = (t, t^2)\nb(t) = (2t, 2t^2)\nc(t) = (t, t^3)\narc(t) = (t, t^2), t in [0, 1]\n";
    let claims =
        "expect a: D2\nexpect a ~ b\nexpect b == a\nexpect a ~ c\nexpect traced arc: D1\nexpect arc: D1";
    let mut client = Client::with(&format!("{curves}{claims}"));
    let found = client.diagnostics(&["false-expectation"; 4]);
    let underlined = [0, 1, 2, 3].map(|index| client.covered(&found[index]["range"]));
    assert_eq!(underlined, ["D2", "expect b == a", "expect a ~ c", "D1"]);
    client.edit("(2t, 2t^2)", "(t^2, t + 1)");
    client.edit("t^3", "3t^2");
    client.edit("[0, 1]", "[-1, 1]");
    client.edit("D2", "D1");
    client.diagnostics(&[]);
}

#[test]
fn cached_errors_and_warnings_move_with_their_text() {
    let mut client = Client::with("a(t) = (t, 1/(t - t))\nb(t) = (1/2t, t^2)\nc(t) = (t, 1/(t - t))");
    let codes = ["division-by-zero", "ambiguous", "division-by-zero"];
    let before = client.diagnostics(&codes);
    client.edit("a(t)", "# A new line\na(t)");
    let after = client.diagnostics(&codes);
    for (index, severity) in [1, 2, 1].into_iter().enumerate() {
        assert_eq!(
            (&after[index]["range"]["start"]["line"], &after[index]["severity"]),
            (&json!(index + 1), &json!(severity))
        );
        assert_eq!(after[index]["range"]["start"]["character"], before[index]["range"]["start"]["character"]);
    }
}

#[test]
fn settings_apply_without_a_restart() {
    let mut client = Client::start(extension()).opening(DELTOID);
    client.hints(1);
    assert!(hover(&mut client, "deltoid").contains("](data:image/svg+xml;base64,PHN2Zy"));
    client.settings = json!({ "inlayHints": false, "codeLens": false, "hoverPictures": false });
    client.notify("workspace/didChangeConfiguration", json!({ "settings": null }));
    // A refresh may still be owed for a late hint, so the first need not be that of the settings.
    while client.hints(0) != json!([]) {
        client.next("workspace/inlayHint/refresh");
    }
    assert_eq!(client.request("textDocument/codeLens", client.document()), json!([]));
    assert!(!hover(&mut client, "deltoid").contains("data:"));
    client.notify(
        "workspace/didChangeConfiguration",
        json!({ "settings": { "curvesym": { "inlayHints": true } } }),
    );
    assert_eq!(strings(&client.hints(1), "/label"), [DELTOID_HINT]);
}

#[test]
fn a_late_answer_about_the_settings_does_not_undo_newer_ones() {
    let mut client = Client::start(extension());
    client.is_responsive = false;
    let question = client.wait_for(|message| message["method"] == "workspace/configuration");
    let settings = json!({ "settings": { "curvesym": { "codeLens": false } } });
    client.notify("workspace/didChangeConfiguration", settings);
    client.reply(&question);
    client.open(DELTOID);
    client.hints(1);
    assert_eq!(client.request("textDocument/codeLens", client.document()), json!([]));
}

#[test]
fn the_extension_gets_its_own_commands() {
    let mut client = Client::start(extension()).opening(DELTOID);
    let lenses = client.request("textDocument/codeLens", client.document());
    assert_eq!(strings(&lenses, "/command/command"), ["curvesym.showPreview", "curvesym.showWorking"]);
    assert_eq!(lenses[0]["command"]["arguments"], json!([client.uri, { "line": 0, "character": 0 }]));
    assert_eq!(lenses[1]["command"]["arguments"], json!([client.uri, "deltoid"]));
    let working = client.request("curvesym/explain", merged(client.document(), json!({ "name": "deltoid" })));
    assert!(working.as_str().is_some_and(|text| text.contains("D3") && !text.contains('\x1b')), "{working}");
    let refusal = client.refusal("curvesym/explain", merged(client.document(), json!({ "name": "other" })));
    assert_eq!(refusal["message"], "There is no curve named other.");
}

#[test]
fn an_editor_without_capabilities_still_gets_the_answers() {
    let mut client = Client::start(json!({ "capabilities": {} })).opening(&format!("{DELTOID}\n\n#"));
    assert_eq!(client.offer["capabilities"]["renameProvider"], true);
    client.request("curvesym/scene", client.at("deltoid"));
    let lenses = client.request("textDocument/codeLens", client.document());
    assert_eq!(strings(&lenses, "/command/title"), [DELTOID_HINT]);
    client.request("workspace/executeCommand", lenses[0]["command"].clone());
    assert!(client.next("window/showMessage")["message"].as_str().unwrap().contains("D3"));
    let text = hover(&mut client, "deltoid");
    assert!(text.contains("D3") && !text.contains("**") && !text.contains('\x1b'), "{text}");
    let params = merged(client.whole(), json!({ "context": { "diagnostics": [] } }));
    assert_eq!(
        strings(&client.request("textDocument/codeAction", params), "/command"),
        ["curvesym.server.explain"]
    );
    assert!(client.request("textDocument/documentSymbol", client.document())[0]["location"].is_object());
    let items = client.request("textDocument/completion", client.after("\n")).to_string();
    assert!(items.contains("rose(t) = polar(cos 5t)") && !items.contains('$'));
    let renamed =
        client.request("textDocument/rename", merged(client.at("deltoid"), json!({ "newName": "d" })));
    assert!(renamed["changes"][&client.uri].is_array());
    assert!(client.inbox.iter().all(|message| message["method"] == "textDocument/publishDiagnostics"));
}
