//! How the language server feels: `cargo bench -p curvesym --bench editor`. It needs Linux.

#[expect(dead_code, reason = "the tests use more of it")]
#[path = "../tests/lsp/client.rs"]
mod client;
#[path = "../tests/lsp/process.rs"]
mod process;

use std::thread;
use std::time::{Duration, Instant};

use crate::client::{Client, extension};

/// The curves of the paper's tables and examples, as functions of `u`.
const PAPER: [&str; 15] = [
    "(3u, u^3)",
    "(3u/(u^3+1), 3u^2/(u^3+1))",
    "((1-7u^4+18u^2)/(u^2+1)^2, (4u-20u^3)/(u^2+1)^2)",
    "(u(1-3u^2)/(u^2+1)^2, (1-3u^2)/(u^2+1)^2)",
    "(-(u^4+6u^2-3)/(u^2+1)^2, 8u^3/(u^2+1)^2)",
    "((1-u^2)(1+u^2)/(u^4+6u^2+1), 2u(1-u^2)/(u^4+6u^2+1))",
    "((1-u^2)^3/(1+u^2)^3, 8u^3/(1+u^2)^3)",
    "(2(1-6u^2+u^4)/(1+u^2)^2 - (1-28u^2+70u^4-28u^6+u^8)/(1+u^2)^4 + (3u-10u^3+3u^5)/(1+u^2)^3, \
      8u(1-u^2)/(1+u^2)^2 - 8u(1-7u^2+7u^4-u^6)/(1+u^2)^4 - (1-15u^2+15u^4-u^6)/(2(1+u^2)^3))",
    "(u, u^2, u^3)",
    "(u^2, u^3, u^4)",
    "((u^3+u)/(u^4+1), u^3/(u^4+1), u^2/(u^4+1))",
    "(u/(1+u^4), u^2/(1+u^4), u^3/(1+u^4))",
    "(u^7, u^3+u, u^5+u^3)",
    "((1-3u^2)/(1+u^2)^2, (1-3u^2)u/(1+u^2)^2, (1-3u^2)u^3/(1+u^2)^4)",
    "(u^11, u^3+u, u^5+u^3)",
];

fn main() {
    println!("| Measure | Result | Goal |\n|---|---|---|");
    latency("Edit to verified hint, the paper's curves", &mut edits(&mut gallery(1), 1, 0..600), 20);
    latency("Edit to verified hint, a file of 500 curves", &mut edits(&mut gallery(500), 500, 0..300), 50);
    latency("Hover with a picture while a degree-400 curve computes", &mut hovers("deltoid"), 20);
    latency("Hover on the degree-400 curve while it computes", &mut hovers("slow"), 20);

    let mut client = gallery(20);
    let megabytes = [0..1000, 1000..5000, 5000..10_000].map(|numbers| {
        edits(&mut client, 20, numbers);
        format!("{:.1}", client.process.megabytes())
    });
    println!(
        "| Memory after 1,000, 5,000 and 10,000 edits | {} MB | under 100 MB, level |",
        megabytes.join(", ")
    );

    thread::sleep(Duration::from_secs(1));
    let before = client.process.processor_time();
    thread::sleep(Duration::from_secs(5));
    let used = (client.process.processor_time() - before).as_millis();
    println!("| Processor time in 5 s of idling | {used} ms | none |");
}

fn latency(measure: &str, times: &mut [Duration], goal: u32) {
    times.sort();
    let [median, high] = [50, 95].map(|percent| times[times.len() * percent / 100].as_secs_f64() * 1000.0);
    println!("| {measure} | median {median:.1} ms, 95th percentile {high:.1} ms | under {goal} ms |");
}

/// One of the paper's curves, in a parameter that no other number gives, so that no cache has it.
fn formula(number: usize) -> String {
    let parameter = format!("((t - {})/(t + 1))", number / PAPER.len());
    PAPER[number % PAPER.len()].replace('u', &parameter)
}

/// A file of different curves, all solved, whose first is the one to edit.
fn gallery(curves: usize) -> Client {
    let others: String =
        (1..curves).map(|index| format!("c{index}(t) = {}\n", formula(20_000 + index))).collect();
    let mut client = Client::start(extension()).opening(&format!("edited(t) = (t, t^2)\n{others}"));
    client.hints(curves);
    client
}

/// The time from each edit until the hints of the whole file are there. The requests that VS Code also
/// sends after an edit are sent too, and are answered before the next.
fn edits(client: &mut Client, curves: usize, numbers: std::ops::Range<usize>) -> Vec<Duration> {
    let edit = |number| {
        let old = client.text.lines().next().unwrap().to_owned();
        let start = Instant::now();
        client.edit(&old, &format!("edited(t) = {}", formula(number)));
        client.hints(curves);
        let time = start.elapsed();
        for method in ["textDocument/semanticTokens/full", "textDocument/codeLens"] {
            client.request(method, client.document());
        }
        client.diagnostics(&[]);
        client.inbox.clear();
        time
    };
    numbers.map(edit).collect()
}

/// A hover counts only if the slow curve is unsolved after it. Once that is solved, it is changed. The
/// deltoid is changed each time, so that its hover is never a cached one.
fn hovers(name: &str) -> Vec<Duration> {
    let text = "deltoid(t) = (2cos t + cos 2t, 2sin t - sin 2t)\nslow(t) = (2 + re(((1 + it)/(1 - it))^199)) (1 + it)/(1 - it)";
    let mut client = Client::start(extension()).opening(text);
    let mut times = Vec::new();
    while times.len() < 200 {
        client.edit("2cos t", "0 + 2cos t");
        client.hints(1);
        let start = Instant::now();
        client.request("textDocument/hover", client.at(name));
        let time = start.elapsed();
        if client.request("textDocument/inlayHint", client.whole()).get(1).is_none() {
            times.push(time);
        } else {
            client.edit("(2 +", "(2 + 1 +");
        }
    }
    times
}
