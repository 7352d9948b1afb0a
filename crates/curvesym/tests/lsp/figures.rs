//! Every feature on every kind of figure, and the files that a source names.

use std::fs;

use serde_json::json;
use tempfile::TempDir;

use crate::actions::{actions, apply};
use crate::certificates::{announce, lens, run, saved};
use crate::client::{Client, extension, merged};
use crate::results::hover;
use crate::strings;

/// Each with the start of its hint.
const FIGURES: [(&str, &str); 8] = [
    ("c(t) = (t, t^2)", "D1 · 1 mirror"),
    ("c = implicit(x^4 + y^4 = 1)", "D4 · 4 mirrors"),
    ("c = implicit(r^2 = cos 2θ)", "D2 · 2 mirrors"),
    ("c(t) = polar(10 + cos 300t)", "D300 · 300 mirrors"),
    ("c(t) = (a cos^3 t, a sin^3 t)", "D4 for general a"),
    ("c(t) = (t + pi, t^2)", "D1"),
    ("c = polygon((0, 0), (4, 0), (4, 2), (0, 2))", "D2 · 2 mirrors"),
    ("c = polygon((0, 0), (4, 0), (4, 2.001), (0, 2))", "D2 within"),
];

#[test]
fn every_kind_has_a_hint_a_short_hover_a_picture_a_working_and_a_certificate() {
    for (figure, start) in FIGURES {
        let folder = TempDir::new().unwrap();
        let (mut client, certificate) = saved(&folder, figure);
        let hint = strings(&client.hints(1), "/label").remove(0);
        assert!(hint.starts_with(start), "{figure}: {hint}");
        let text = hover(&mut client, "c");
        assert!(text.contains(start) && text.lines().count() < 40, "{text}");
        let scene = client.request("curvesym/scene", client.at("c"));
        assert!(scene["scene"]["summary"].as_str().unwrap().starts_with(start));
        assert!(
            scene["scene"]["traced"][0][1].is_array() && scene["scene"]["symmetries"][0].is_object(),
            "{figure}"
        );
        let working = client.request("curvesym/explain", merged(client.document(), json!({ "name": "c" })));
        assert!(working.as_str().unwrap().contains(start.split(' ').next().unwrap()), "{working}");

        // Version 1 is slow for a large group, and a refresh keeps the version that it finds.
        fs::write(&certificate, r#"{"version": 2}"#).unwrap();
        assert!(run(&mut client, "certify").starts_with("info: Wrote"), "{figure}");
        assert!(fs::read_to_string(&certificate).unwrap().contains(r#""version": 2"#));
        assert_eq!(lens(&mut client), "Certificate is fresh", "{figure}");
    }
}

#[test]
fn pinned_symmetries_hold_and_are_offered_once() {
    for (figure, _) in FIGURES {
        let mut client = Client::with(figure);
        client.hints(1);
        apply(&mut client, "c", "Pin");
        assert!(client.text.contains("\nexpect c has "), "{}", client.text);
        client.diagnostics(&[]);
        assert!(!actions(&mut client, "c").to_string().contains("Pin"));
    }
}

#[test]
fn a_pinned_mirror_fails_when_it_turns_and_its_error_moves_with_its_line() {
    let mut client = Client::with("c(t) = (t, t^2)");
    client.hints(1);
    apply(&mut client, "c", "Pin");
    client.edit("(t, t^2)", "(t^2, t)");
    let before = client.diagnostics(&["false-expectation"]);
    let underlined = client.covered(&before[0]["range"]).to_owned();
    assert!(underlined.contains("mirror x = 0"), "{underlined}");
    client.edit("c(t)", "# Turned\nc(t)");
    let after = client.diagnostics(&["false-expectation"]);
    assert_eq!(client.covered(&after[0]["range"]), underlined);

    client.edit("x = 0", "y = level\nlevel = 1");
    client.diagnostics(&["false-expectation"]);
    client.edit("level = 1", "level = 0");
    client.diagnostics(&[]);
}

#[test]
fn the_picture_marks_where_a_tolerance_is_missed() {
    let mut client =
        Client::with("c = polygon((0, 0), (4, 0), (2.5, 3))\nexpect c has mirror x = 2 within 0.01");
    client.diagnostics(&["false-expectation"]);
    assert!(
        client.request("curvesym/scene", client.at("expect"))["scene"].to_string().contains("but for 0.77")
    );
    client.edit("0.01", "2");
    client.diagnostics(&[]);
    assert!(
        !client.request("curvesym/scene", client.at("expect"))["scene"].to_string().contains("but for 0.77")
    );
}

fn rectangle(width: u32) -> String {
    format!(r#"<svg xmlns="http://www.w3.org/2000/svg"><rect width="{width}" height="4"/></svg>"#)
}

#[test]
fn results_follow_a_named_file_whether_or_not_the_editor_watches_it() {
    let folder = TempDir::new().unwrap();
    let (mut client, _) = saved(&folder, "logo = svg(\"logo.svg\")\nexpect logo: D4");
    client.diagnostics(&["file-access"]);
    let drawing = folder.path().join("logo.svg");
    fs::write(&drawing, rectangle(4)).unwrap();
    announce(&mut client, &drawing);
    client.diagnostics(&[]);
    run(&mut client, "certify");
    assert_eq!(lens(&mut client), "Certificate is fresh");

    fs::write(&drawing, rectangle(10)).unwrap();
    client.diagnostics(&["stale-certificate", "false-expectation"]);
    assert!(strings(&client.hints(1), "/label")[0].starts_with("D2"));
    assert!(run(&mut client, "verify").contains("out of date"));
}

#[test]
fn a_named_file_must_be_in_the_project_and_an_untitled_buffer_has_none() {
    let folder = TempDir::new().unwrap();
    let (mut client, _) = saved(&folder, "logo = svg(\"../logo.svg\")");
    assert!(client.diagnostics(&["file-access"]).to_string().contains("outside the project"));
    let mut client = Client::start(extension()).opening("logo = svg(\"logo.svg\")");
    assert!(client.diagnostics(&["file-access"]).to_string().contains("save this text first"));
}

#[test]
fn a_family_gets_its_special_values_later_and_is_drawn_at_any_value() {
    let mut client =
        Client::start(extension()).opening("c(t) = (t, t^4 + (a^2 - 2) t)\nexpect c at a = 1: D1");
    assert!(strings(&client.hints(1), "/label")[0].starts_with("C1 for general a"));
    client.diagnostics(&["false-expectation"]);
    let family = loop {
        let family = client.request("curvesym/scene", client.at("c"))["family"].take();
        if family["isSearching"] == false {
            break family;
        }
        client.next("curvesym/didChangeResults");
    };
    let special = &family["sliders"][0]["special"];
    assert_eq!(strings(special, "/group"), ["D1", "D1"]);
    assert!(strings(&client.hints(1), "/label")[0].contains("D1 at a = "));
    for (name, value, start) in
        [("c", &special[1]["plain"], "D1 ·"), ("c", &json!("1.41"), "C1 ·"), ("d", &json!("1"), "C1 for")]
    {
        let member = json!({ "member": { "name": name, "values": [["a", value], ["b", "1"]] } });
        let answer = client.request("curvesym/scene", merged(client.at("c"), member));
        assert!(
            answer["scene"]["summary"].as_str().unwrap().starts_with(start),
            "{value}: {}",
            answer["scene"]["summary"]
        );
        assert!(answer["svg"].as_str().unwrap().contains("a = "), "the picture names its value");
    }
    let member = json!({ "member": { "name": "c", "values": [["a", "1/0"]] } });
    assert_eq!(client.request("curvesym/scene", merged(client.at("c"), member))["status"], "error");
}
