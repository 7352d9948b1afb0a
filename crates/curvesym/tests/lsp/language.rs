//! What takes no arithmetic: completion, navigation, renaming, outlines, colours and formatting.

use std::fs;

use serde_json::{Value, json};

use crate::client::{Client, capable, file_uri, merged};
use crate::{DELTOID, strings};

const FOLIUM: &str = "a = 2\nu(t) = 1 + t^3\nfolium(t) = (3at/u(t),\n  3 a t^2/u(t))\nexpect folium: D1\n";

fn complete(client: &mut Client, before: &str) -> Value {
    client.request("textDocument/completion", client.after(before))
}

#[test]
fn completion_suits_its_place() {
    let mut client =
        Client::with(&format!("size = 2\n{DELTOID} # note\nc(t) = (3si, t)\nexpect deltoid:\nexpect \n"));
    client.hints(1);
    let items = complete(&mut client, "(3si");
    let has = |label: &str| strings(&items, "/label").contains(&label.into());
    assert!(has("size") && has("sin") && !has("astroid"));
    assert_eq!(items[0]["textEdit"]["range"]["start"], client.range("si, t")["start"]);
    assert_eq!(strings(&complete(&mut client, "deltoid:"), "/textEdit/newText"), [" D3"]);
    assert_eq!(strings(&complete(&mut client, ":\nexpect "), "/label"), ["deltoid", "c", "traced"]);
    assert_eq!(complete(&mut client, "# no"), Value::Null);
}

#[test]
fn one_letter_and_the_inside_of_a_string_are_not_completed() {
    let mut client = Client::with("r(t) = 2 + cos 3t\nlogo = svg(\"lo");
    assert_eq!(complete(&mut client, "3t"), json!({ "isIncomplete": true, "items": [] }));
    assert_eq!(complete(&mut client, "\"lo"), Value::Null);
}

#[test]
fn an_expectation_is_completed_word_by_word() {
    for (line, words) in [
        ("c ", &["has", "at"][..]),
        ("c has ", &["mirror", "turn"]),
        ("c has turn 1/2 ", &["about"]),
        ("c: D1 ", &["within"]),
        ("c ~ ", &["c"]),
    ] {
        let line = format!("expect {line}");
        let mut client = Client::with(&format!("c(t) = (t, t^2)\n{line}"));
        assert_eq!(strings(&complete(&mut client, &line), "/label"), words);
    }
}

#[test]
fn every_snippet_is_a_curve_with_its_known_group() {
    let mut client = Client::start(json!({ "capabilities": {} })).opening("\n");
    let mut snippets = complete(&mut client, "\n");
    snippets.as_array_mut().unwrap().retain(|item| item["kind"] == 15);
    let groups = "D4 D1 D2 D1 D3 D2 D4 D1 D24 D1 D5 D2 D1 D2 D2 D5 D4 D1 D3 C2 C2v D1".split(' ');
    let mut client = Client::with(&strings(&snippets, "/textEdit/newText").join("\n"));
    let hints = strings(&client.hints(groups.clone().count()), "/label");
    assert!(hints.iter().map(|hint| hint.split(' ').next().unwrap()).eq(groups), "{hints:#?}");
    client.diagnostics(&[]);
    assert!(complete(&mut Client::with("\n"), "\n").to_string().contains("rose(t) = polar(cos ${1:5}t)"));
}

#[test]
fn signature_help_follows_the_cursor_in_an_unfinished_call() {
    let mut client = Client::with(
        "f(u, v) = u v\nb = bezier((0, 0), (1, 2), (3, 1), (4\nc(t) = (2root((1 + 2), f(t /* , */ ",
    );
    let mut help = |before| {
        let help = client.request("textDocument/signatureHelp", client.after(before));
        format!("{} {}", help["signatures"][0]["label"], help["activeParameter"])
    };
    assert_eq!(help("root((1"), r#""root(x, n)" 0"#);
    assert_eq!(help("2), f"), r#""root(x, n)" 1"#);
    assert_eq!(help("*/ "), r#""f(u, v)" 0"#);
    assert_eq!(help("(4"), r#""bezier(P0, P1, …, weights = (…))" 2"#);
    assert_eq!(help("c(t) = ("), "null null");
}

#[test]
fn parameters_are_given_by_offsets_to_an_editor_that_takes_them() {
    for (params, labels) in
        [(capable(), json!([[4, 5], [7, 8]])), (json!({ "capabilities": {} }), json!(["θ", "u"]))]
    {
        let mut client = Client::start(params).opening("fun(θ, u) = θ u\na = fun(1");
        let help = client.request("textDocument/signatureHelp", client.after("fun(1"));
        assert_eq!(json!([0, 1].map(|index| &help["signatures"][0]["parameters"][index]["label"])), labels);
    }
}

#[test]
fn finds_definitions_and_references_inside_words() {
    let mut client = Client::with(FOLIUM);
    assert_eq!(client.request("textDocument/definition", client.at("at/"))["range"], client.range("a"));
    assert_eq!(
        client.request("textDocument/definition", client.at("folium:"))["range"],
        client.range("folium")
    );
    for (declaration, count) in [(true, 3), (false, 2)] {
        let params = merged(client.at("a"), json!({ "context": { "includeDeclaration": declaration } }));
        let found = client.request("textDocument/references", params);
        let names: Vec<_> =
            found.as_array().unwrap().iter().map(|found| client.covered(&found["range"])).collect();
        assert_eq!(names, vec!["a"; count]);
    }
    assert_eq!(
        client.request("textDocument/documentHighlight", client.at("u(t)")).as_array().unwrap().len(),
        3
    );
}

#[test]
fn renaming_keeps_the_meaning_or_refuses() {
    let mut client = Client::with(&format!("{FOLIUM}x = cos t\ny = sin(2t + pi)"));
    assert_eq!(client.request("textDocument/prepareRename", client.at("u(t)")), client.range("u"));
    assert_eq!(client.request("textDocument/prepareRename", client.at("cos")), Value::Null);
    for (old, new) in ["t", "u", "pi", "cos", "2b", "b c", "b # c", ""]
        .map(|new| ("a", new))
        .into_iter()
        .chain([("x =", "w")])
    {
        let refusal =
            client.refusal("textDocument/rename", merged(client.at(old), json!({ "newName": new })));
        assert_eq!(refusal["code"], -32803, "{new}");
    }
    for (old, new) in [("a", "size"), ("folium", "leaf")] {
        let edit = client.request("textDocument/rename", merged(client.at(old), json!({ "newName": new })));
        client.apply(&edit);
    }
    let renamed =
        "size = 2\nu(t) = 1 + t^3\nleaf(t) = (3 size t/u(t),\n  3 size t^2/u(t))\nexpect leaf: D1\n";
    assert!(client.text.starts_with(renamed), "{}", client.text);
    client.diagnostics(&[]);
}

#[test]
fn outlines_and_folds() {
    let mut client = Client::with(&format!("# One\n# Two\n{FOLIUM}x = t # not\ny = t^2 # a run"));
    let symbols = client.request("textDocument/documentSymbol", client.document());
    assert_eq!(strings(&symbols, "/name"), ["a", "u", "folium", "curve1"]);
    assert_eq!(client.covered(&symbols[2]["selectionRange"]), "folium");
    let folds = json!([
        { "startLine": 0, "endLine": 1, "kind": "comment" },
        { "startLine": 4, "endLine": 5 },
        { "startLine": 7, "endLine": 8 },
    ]);
    assert_eq!(client.request("textDocument/foldingRange", client.document()), folds);
}

#[test]
fn searches_open_and_closed_files() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("inner")).unwrap();
    for (file, name) in
        [("inner/closed.curve", "Petals"), ("open.curve", "petal_on_disk"), ("notes.txt", "petal")]
    {
        fs::write(folder.path().join(file), format!("{name}(t) = (t, t^2)\nother = 1")).unwrap();
    }
    let mut client = Client::start(merged(capable(), json!({ "rootUri": file_uri(folder.path()) })));
    client.uri = file_uri(&folder.path().join("open.curve"));
    client.open("petal_in_buffer = 1");
    let found = client.request("workspace/symbol", json!({ "query": "ptl" }));
    assert_eq!(strings(&found, "/name"), ["petal_in_buffer", "Petals"]);
}

#[test]
fn tokens_split_words_and_comments() {
    let mut client = Client::with("/* 😀\r\n*/ a = 2\r\nc(t) = (3at, sin 0)");
    let legend = strings(&client.offer["capabilities"]["semanticTokensProvider"]["legend"]["tokenTypes"], "");
    let tokens = client.request("textDocument/semanticTokens/full", client.document());
    let (mut line, mut column, mut found) = (0, 0, Vec::new());
    for token in serde_json::from_value::<Vec<usize>>(tokens["data"].clone()).unwrap().chunks(5) {
        (line, column) = (line + token[0], if token[0] == 0 { column } else { 0 } + token[1]);
        let [start, end] = [column, column + token[2]].map(|at| json!({ "line": line, "character": at }));
        found.push(format!(
            "{}:{}",
            client.covered(&json!({ "start": start, "end": end })),
            legend[token[3]]
        ));
    }
    found.retain(|token| !token.ends_with(":operator"));
    let expected = "/* 😀:comment */:comment a:variable 2:number c:class t:parameter 3:number a:variable \
                    t:parameter sin:macro 0:number";
    assert_eq!(found.join(" "), expected);
}

#[test]
fn formatting_keeps_comments_and_line_ends() {
    let mut client = Client::with("a=2   # é😀\r\nc(t)=( a*t,t^2+1 )   \r\n\r\n\r\n\r\n");
    let params = merged(client.document(), json!({ "options": { "tabSize": 4, "insertSpaces": true } }));
    let edits = client.request("textDocument/formatting", params.clone());
    client.apply(&edits);
    assert_eq!(
        client.text,
        curvesym_project::lang::format("a=2   # é😀\r\nc(t)=( a*t,t^2+1 )   \r\n\r\n\r\n\r\n")
    );
    assert!(
        client.text.starts_with("a = 2") && client.text.contains("# é😀\r\nc(t) = (a"),
        "{}",
        client.text
    );
    assert_eq!(client.request("textDocument/formatting", params), json!([]));
}
