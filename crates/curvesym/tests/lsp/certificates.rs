//! The certificate beside a source, and a certificate that is open itself.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::actions::actions;
use crate::client::{Client, capable, file_uri};
use crate::{DELTOID, strings};

/// Opens a file whose path needs escaping, and returns the path of its certificate too.
pub fn saved(folder: &TempDir, text: &str) -> (Client, PathBuf) {
    let source = folder.path().join("my [shapes] #1 é%.curve");
    fs::write(&source, text).unwrap();
    let mut client = Client::start(capable());
    client.uri = file_uri(&source);
    (client.opening(text), source.with_extension("cert.json"))
}

/// Runs a command on the document, and returns the message that it shows.
pub fn run(client: &mut Client, command: &str) -> String {
    let params = json!({ "command": format!("curvesym.server.{command}"), "arguments": [client.uri] });
    client.request("workspace/executeCommand", params);
    let shown = client.next("window/showMessage");
    format!("{}: {}", if shown["type"] == 1 { "error" } else { "info" }, shown["message"].as_str().unwrap())
}

/// The title of the certificate's lens. Only while that says nothing about the file is it asked for again.
pub fn lens(client: &mut Client) -> String {
    loop {
        let lenses = client.request("textDocument/codeLens", client.document());
        match strings(&lenses, "/command/title").remove(1) {
            title if title == "Verify certificate" => drop(client.next("workspace/codeLens/refresh")),
            title => return title,
        }
    }
}

fn command_line(command: &str, folder: &TempDir) {
    let output =
        Command::new(env!("CARGO_BIN_EXE_curvesym")).arg(command).arg(folder.path()).output().unwrap();
    assert!(output.status.success(), "{output:?}");
}

pub fn announce(client: &mut Client, changed: &Path) {
    let changes = json!([{ "uri": file_uri(changed), "type": 2 }]);
    client.notify("workspace/didChangeWatchedFiles", json!({ "changes": changes }));
}

#[test]
fn a_certificate_is_written_goes_stale_and_is_refreshed() {
    let folder = TempDir::new().unwrap();
    let (mut client, _) =
        saved(&folder, &format!("{DELTOID}\na(t) = (t, t^2)\nb(t) = (t^2, 2t)\nexpect a ~ b"));
    assert_eq!(lens(&mut client), "Write certificate");
    assert!(run(&mut client, "verify").starts_with("error: There is no"));
    assert_eq!(run(&mut client, "certify"), "info: Wrote my [shapes] #1 é%.cert.json.");
    assert_eq!(lens(&mut client), "Certificate is fresh");
    assert!(run(&mut client, "verify").starts_with("info: The verifier accepts all 3"));
    command_line("check", &folder);

    client.edit("2sin t", "3sin t");
    client.edit("a ~ b", "a ~ b\nnew(t) = (t, t^3)");
    let found = client.diagnostics(&["stale-certificate", "missing-certificate"]);
    assert_eq!([0, 1].map(|index| client.covered(&found[index]["range"])), ["deltoid", "new"]);
    assert_eq!(lens(&mut client), "Refresh certificate");
    assert!(run(&mut client, "verify").contains("out of date"));
    let mend = actions(&mut client, "deltoid")[0]["command"].take();
    client.request("workspace/executeCommand", mend);
    client.diagnostics(&[]);
    client.edit("\nnew(t) = (t, t^3)", "");
    client.diagnostics(&["orphaned-certificate"]);
}

#[test]
fn a_forged_certificate_is_noticed_beside_its_source_and_in_itself() {
    let folder = TempDir::new().unwrap();
    let (mut client, certificate) = saved(&folder, DELTOID);
    assert_eq!(
        client.next("client/registerCapability")["registrations"][0]["method"],
        "workspace/didChangeWatchedFiles"
    );
    run(&mut client, "certify");
    assert_eq!(lens(&mut client), "Certificate is fresh");
    let forged = fs::read_to_string(&certificate).unwrap().replace("\"D3\"", "\"C6\"");
    fs::write(&certificate, &forged).unwrap();
    announce(&mut client, &certificate);
    client.diagnostics(&["rejected-certificate"]);
    client.inbox.clear();
    client.notify(
        "workspace/didChangeConfiguration",
        json!({ "settings": { "curvesym": { "checkCertificates": false } } }),
    );
    client.diagnostics(&[]);

    client.uri = file_uri(&certificate);
    client.open(&forged);
    let found = client.diagnostics(&["rejected-certificate"]);
    assert_eq!(client.covered(&found[0]["range"]), "\"group\": \"C6\",");
    assert_eq!(client.request("textDocument/documentSymbol", client.document()), Value::Null);
    assert!(run(&mut client, "verify").contains("is rejected"));
    client.edit("\"C6\"", "é");
    let found = client.diagnostics(&["rejected-certificate"]);
    assert_eq!(client.covered(&found[0]["range"]), "\"group\": é,");
    client.edit("é", "\"D3\"");
    client.diagnostics(&[]);
    assert!(run(&mut client, "verify").starts_with("info"));
    assert!(run(&mut client, "certify").starts_with("error"));
}

#[test]
fn a_change_that_nobody_announces_shows_in_the_next_answer() {
    let folder = TempDir::new().unwrap();
    let (mut client, certificate) = saved(&folder, DELTOID);
    assert_eq!(lens(&mut client), "Write certificate");
    command_line("certify", &folder);
    assert_eq!(lens(&mut client), "Certificate is fresh");
    fs::write(&certificate, "{}").unwrap();
    assert_eq!(lens(&mut client), "Refresh certificate");
    client.diagnostics(&["rejected-certificate"]);
    fs::remove_file(&certificate).unwrap();
    assert!(strings(&actions(&mut client, "deltoid"), "/title").contains(&"Write certificate".into()));
}

#[test]
fn a_request_right_after_an_announcement_gets_the_new_answer() {
    let folder = TempDir::new().unwrap();
    let (mut client, certificate) = saved(&folder, DELTOID);
    run(&mut client, "certify");
    let genuine = fs::read_to_string(&certificate).unwrap();
    let time = fs::metadata(&certificate).unwrap().modified().unwrap();
    for (group, title) in [("D3", "Certificate is fresh"), ("C6", "Refresh certificate")].repeat(5) {
        // With its size and its time kept, only the announcement tells that the file has changed.
        fs::write(&certificate, genuine.replace("\"D3\"", &format!("\"{group}\""))).unwrap();
        fs::File::options().write(true).open(&certificate).unwrap().set_modified(time).unwrap();
        announce(&mut client, &certificate);
        assert_eq!(lens(&mut client), title);
    }
}

#[test]
fn verifying_holds_the_certificate_against_a_source_that_is_closed() {
    let folder = TempDir::new().unwrap();
    let (mut client, certificate) = saved(&folder, DELTOID);
    client.edit("2sin t", "3sin t");
    run(&mut client, "certify");
    assert!(run(&mut client, "verify").starts_with("info"));
    client.notify("textDocument/didClose", client.document());
    assert!(run(&mut client, "verify").contains("out of date"));
    client.uri = file_uri(&certificate);
    assert!(run(&mut client, "verify").contains("out of date"));
}

#[test]
fn an_error_leaves_the_certificate_as_it_was() {
    let folder = TempDir::new().unwrap();
    let (mut client, certificate) = saved(&folder, DELTOID);
    run(&mut client, "certify");
    let before = fs::read(&certificate).unwrap();
    client.edit("2sin t", "oops");
    let message = run(&mut client, "certify");
    assert!(
        message.starts_with("error: No certificate was written") && message.contains("oops"),
        "{message}"
    );
    assert_eq!(fs::read(&certificate).unwrap(), before);
    client.notify("textDocument/didClose", client.document());
    assert!(run(&mut client, "certify").ends_with("is up to date."));
}

#[test]
fn an_untitled_buffer_has_no_place_for_a_certificate() {
    assert!(run(&mut Client::with(DELTOID), "certify").starts_with("error: Save the file first"));
}

#[test]
fn a_certificate_of_unsaved_text_is_not_called_fresh() {
    let folder = TempDir::new().unwrap();
    let (mut client, certificate) = saved(&folder, DELTOID);
    client.edit("2sin t", "3sin t");
    for command in ["certify", "verify"] {
        assert!(run(&mut client, command).ends_with("save the source too."));
    }
    assert_eq!(lens(&mut client), "Certificate fits the unsaved text");
    fs::write(certificate.with_extension("").with_extension("curve"), &client.text).unwrap();
    client.notify("textDocument/didSave", client.document());
    assert_eq!(lens(&mut client), "Certificate is fresh");
    command_line("check", &folder);
}

/// The lens above an open certificate, once its diagnostics have these codes.
fn verdict(client: &mut Client, codes: &[&str]) -> String {
    client.diagnostics(codes);
    loop {
        match client.request("textDocument/codeLens", client.document())[0]["command"]["title"].as_str() {
            Some(title) => return title.into(),
            None => drop(client.next("workspace/codeLens/refresh")),
        }
    }
}

#[test]
fn an_open_certificate_shows_its_verdict_while_its_source_is_closed() {
    let folder = TempDir::new().unwrap();
    let [source, certificate] = ["a.curve", "a.cert.json"].map(|name| folder.path().join(name));
    fs::write(&source, DELTOID).unwrap();
    command_line("certify", &folder);
    let mut client = Client::start(capable());
    client.uri = file_uri(&certificate);
    client.open(&fs::read_to_string(&certificate).unwrap());
    assert_eq!(verdict(&mut client, &[]), "Verified: 1 certificate, fresh for a.curve");
    for changed in ["3sin t", "2sin t +* 1"] {
        fs::write(&source, DELTOID.replace("2sin t", changed)).unwrap();
        announce(&mut client, &source);
        assert_eq!(
            verdict(&mut client, &["stale-certificate"]),
            "Verified: 1 certificate, but out of date for a.curve"
        );
    }
    fs::remove_file(&source).unwrap();
    announce(&mut client, &source);
    assert_eq!(verdict(&mut client, &[]), "Verified: 1 certificate, with no source beside the file");
    client.edit("\"D3\"", "\"C6\"");
    assert_eq!(verdict(&mut client, &["rejected-certificate"]), "Rejected by the verifier");
}

#[test]
fn the_certificate_of_another_program_is_left_alone() {
    let folder = TempDir::new().unwrap();
    let path = folder.path().join("server.cert.json");
    fs::write(&path, "{}").unwrap();
    let mut client = Client::start(capable());
    client.uri = file_uri(&path);
    client.open("{}");
    assert_eq!(client.next("textDocument/publishDiagnostics")["diagnostics"], json!([]));
    assert_eq!(client.request("textDocument/codeLens", client.document()), Value::Null);
}

#[test]
fn a_slow_certificate_of_version_1_comes_with_advice() {
    let folder = TempDir::new().unwrap();
    let (mut client, _) = saved(&folder, "gear(t) = polar(10 + cos 400t)");
    client.send(
        "workspace/executeCommand",
        json!({ "command": "curvesym.server.certify", "arguments": [client.uri] }),
    );
    let advice = client.next("window/showMessage")["message"].to_string();
    assert!(advice.contains("gear takes long") && advice.contains("--certificate-version 2"), "{advice}");
}
