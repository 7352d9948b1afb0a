//! What the command prints.

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::fs;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use crate::format::Relation;
use crate::text::{quoted, visible};
use crate::v2::{Entry, Outline};
use crate::{Verdict, VerifiedComparison, limits, parametric};

const USAGE: &str = "Checks every claim in curvesym certificates.

Usage: curvesym-verify FILE...

A FILE of - is standard input. Mirrors, centres and axes are rounded to six decimal places.
Exit status: 0 all proved, 1 a certificate is rejected, 2 a wrong call or an unreadable file.";

/// Runs the command with the arguments that follow its name, and returns the exit status.
pub fn main(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    let paths: Vec<PathBuf> = arguments.into_iter().map(PathBuf::from).collect();
    // A closed pipe is no reason to fail, so failed writes are ignored.
    let (_, status) = match paths.first().map(|first| first.to_string_lossy()).as_deref() {
        Some("-h" | "--help") => (writeln!(io::stdout(), "{USAGE}"), 0),
        Some("-V" | "--version") => {
            (writeln!(io::stdout(), "curvesym-verify {}", env!("CARGO_PKG_VERSION")), 0)
        }
        Some("--") if paths.len() > 1 => (Ok(()), run(&paths[1..])),
        Some(first) if first == "-" || !first.starts_with('-') => (Ok(()), run(&paths)),
        _ => (writeln!(io::stderr(), "{USAGE}"), 2),
    };
    status
}

/// Verifies the files, reports on each, and returns the exit status.
pub fn run(paths: &[PathBuf]) -> u8 {
    let mut status = 0;
    for path in paths {
        let name = visible(&path.to_string_lossy());
        let written = match contents(path).map(|bytes| report(&bytes)) {
            Ok(Ok(report)) => write!(io::stdout(), "{name}: verified\n{report}"),
            Ok(Err(rejection)) => {
                status = status.max(1);
                let reason = visible(&rejection.to_string());
                writeln!(io::stderr(), "{name}: rejected: {reason} (docs/{})", rejection.section)
            }
            Err(error) => {
                status = 2;
                writeln!(io::stderr(), "{name}: cannot be read: {error}")
            }
        };
        // A reader that has left does not change the verdict.
        if let Some(error) = written.err().filter(|error| error.kind() != io::ErrorKind::BrokenPipe) {
            status = 2;
            let _ = writeln!(io::stderr(), "the verdict cannot be written: {error}");
        }
    }
    status
}

fn contents(path: &Path) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> =
        if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(fs::File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// All that a file proves.
fn report(bytes: &[u8]) -> Verdict<String> {
    let (outline, mut text, mut parts) = (Outline::read(bytes)?, String::new(), BTreeSet::new());
    for index in 0..outline.len() {
        let entry = outline.verify(index)?;
        text += &statement(&entry);
        parts.extend(entry.traced().map(|_| entry.name().to_owned()));
    }
    text.extend(outline.verify_all()?.iter().map(|comparison| relation(comparison, &parts)));
    Ok(text)
}

/// What an accepted certificate proves, and about which figure.
fn statement(entry: &Entry) -> String {
    let (subject, lines) = match entry {
        Entry::Parametric(certificate) => {
            (parametric::subject(certificate), parametric::statement(certificate))
        }
        Entry::Claimed(certificate) => {
            (certificate.claim.get().subject(), certificate.claim.get().statement())
        }
    };
    let group = entry.group().map_or("no proved exact group".into(), |group| group.words());
    let lines: String = lines.iter().map(|line| format!("    {}\n", visible(line))).collect();
    format!(
        "  {} {} has {group}\n{lines}    digest {}\n",
        quoted(entry.name()),
        visible(&subject),
        entry.digest()
    )
}

/// `parts` names the certificates whose formulas trace less than their curves.
fn relation(comparison: &VerifiedComparison, parts: &BTreeSet<String>) -> String {
    let [first, second] = comparison.names.each_ref().map(|name| quoted(name));
    let subjects = match comparison.names.each_ref().map(|name| parts.contains(name)) {
        [true, true] => format!("the traced parts of {first} and {second}"),
        [true, false] => format!("the traced part of {first} and the whole of {second}"),
        [false, true] => format!("the whole of {first} and the traced part of {second}"),
        [false, false] => format!("{first} and {second}"),
    };
    let maps = match comparison.count {
        None => "infinitely many similarities take".into(),
        Some(0) => "no similarity takes".into(),
        Some(1) => "exactly one similarity takes".into(),
        Some(count) => format!("exactly {count} similarities take"),
    };
    let relation = match comparison.relation {
        Relation::Congruent => "congruent",
        Relation::Similar => "similar, not congruent",
        Relation::Different => "different",
    };
    format!("  {subjects} are {relation}: {maps} the first to the second\n")
}
