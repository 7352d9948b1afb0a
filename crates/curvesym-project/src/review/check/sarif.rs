//! SARIF 2.1.0.

use std::collections::HashMap;

use serde_json::{Value, json};

use curvesym_model::{Code, Severity};
use curvesym_render::escape::plain;
use curvesym_render::json::Region;
use curvesym_render::json::pretty;

use crate::Finding;

const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

/// A log of one run.
pub fn log<'a>(findings: impl Iterator<Item = &'a Finding>) -> String {
    let (mut codes, mut results) = (Vec::new(), Vec::new());
    let mut occurrences: HashMap<String, usize> = HashMap::new();
    for finding in findings {
        let code = finding.diagnostic.code;
        if !codes.contains(&code) {
            codes.push(code);
        }
        // A finding keeps its fingerprint when lines are added above it, or its message is reworded.
        let identity = [&finding.file, code.as_str(), finding.cause()].join("\0");
        let hash = blake3::hash(identity.as_bytes()).to_hex();
        let occurrence = occurrences.entry(identity).or_default();
        *occurrence += 1;
        results.push(result(finding, format!("{}:{occurrence}", &hash[..32])));
    }
    let rules: Vec<_> = codes.into_iter().map(rule).collect();
    let driver = json!({ "name": "curvesym", "semanticVersion": env!("CARGO_PKG_VERSION"), "rules": rules });
    pretty(&json!({
        "$schema": SCHEMA,
        "version": "2.1.0",
        "runs": [{
            "tool": { "driver": driver },
            "columnKind": "unicodeCodePoints",
            "newlineSequences": ["\r\n", "\n", "\r"],
            "results": results,
        }],
    }))
}

fn rule(code: Code) -> Value {
    const REFRESH: &str = "Run `curvesym check --fix`, and review the change with `curvesym diff`.";
    let (summary, help) = match code {
        Code::MissingCertificate => ("A curve or a comparison has no certificate.", REFRESH),
        Code::StaleCertificate => ("A certificate is about another curve than its source defines.", REFRESH),
        Code::RejectedCertificate => ("The verifier rejects a certificate.", REFRESH),
        Code::OrphanedCertificate => {
            ("A certificate has no source.", "Move it with its source, or delete it.")
        }
        Code::FalseExpectation => ("An expect line is false.", "Mend the curve, or the expectation."),
        Code::UndecidedExpectation => ("An expect line cannot be checked.", "The message says why."),
        Code::FileAccess => ("A file cannot be read or written.", "Check its name and its permissions."),
        Code::Internal => ("The tool failed on a curve.", "Please report the curve."),
        _ => (
            "A formula cannot be read, or may not mean what its writer meant.",
            "The message says how to mend it.",
        ),
    };
    json!({
        "id": code.as_str(),
        "shortDescription": { "text": summary },
        "fullDescription": { "text": format!("{summary} {help}") },
        "help": { "text": help },
    })
}

fn result(finding: &Finding, fingerprint: String) -> Value {
    let level = match finding.diagnostic.severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
        Severity::Suggestion => "note",
    };
    let artifact = json!({ "uri": uri(&finding.file) });
    // Code scanning shows no result without a line.
    let place = finding.region.map_or(json!({ "startLine": 1 }), region);
    let mut result = json!({
        "ruleId": finding.diagnostic.code.as_str(),
        "level": level,
        "message": message(&finding.sentence()),
        "locations": [{ "physicalLocation": { "artifactLocation": artifact, "region": place } }],
        "partialFingerprints": { "curvesym/v1": fingerprint },
    });
    if let Some(fix) = &finding.diagnostic.fix {
        let replacement = |(deleted, text)| json!({ "deletedRegion": region(deleted), "insertedContent": { "text": text } });
        let replacements: Vec<_> = finding.edits().map(replacement).collect();
        let change = json!({ "artifactLocation": artifact, "replacements": replacements });
        result["fixes"] = json!([{ "description": message(&fix.title), "artifactChanges": [change] }]);
    }
    result
}

fn region(Region { line, column, end_line, end_column }: Region) -> Value {
    json!({ "startLine": line, "startColumn": column, "endLine": end_line, "endColumn": end_column })
}

/// In a message, braces make placeholders and `[text](target)` makes a link.
fn message(text: &str) -> Value {
    let text = plain(text).replace('{', "{{").replace('}', "}}");
    let unlinked = || text.replace('\\', r"\\").replace('[', r"\[").replace(']', r"\]");
    json!({ "text": if text.contains("](") { unlinked() } else { text } })
}

/// A relative path stays relative, so that it names a file of the repository.
fn uri(path: &str) -> String {
    let (scheme, path) = match path.as_bytes() {
        [b'/', ..] => ("file://".into(), path),
        [drive, b':', b'/', ..] if cfg!(windows) => (format!("file:///{}:", char::from(*drive)), &path[2..]),
        _ => (String::new(), path),
    };
    let encoded = |byte: u8| match byte {
        b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'-' | b'.' | b'_' | b'~' | b'/' => char::from(byte).into(),
        _ => format!("%{byte:02X}"),
    };
    scheme + &path.bytes().map(encoded).collect::<String>()
}
