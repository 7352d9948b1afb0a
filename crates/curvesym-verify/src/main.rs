//! The standalone verifier.

use std::io::{Write, stderr, stdout};
use std::path::PathBuf;
use std::process::ExitCode;

const USAGE: &str = "Checks every claim in curvesym certificates.

Usage: curvesym-verify FILE...

A FILE of - is standard input. Mirrors, centres and axes are rounded to six decimal places.
Exit status: 0 all proved, 1 a certificate is rejected, 2 a wrong call or an unreadable file.";

fn main() -> ExitCode {
    let paths: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    // A closed pipe is no reason to fail, so failed writes are ignored.
    let (_, status) = match paths.first().map(|first| first.to_string_lossy()).as_deref() {
        Some("-h" | "--help") => (writeln!(stdout(), "{USAGE}"), 0),
        Some("-V" | "--version") => (writeln!(stdout(), "curvesym-verify {}", env!("CARGO_PKG_VERSION")), 0),
        Some("--") if paths.len() > 1 => (Ok(()), curvesym_verify::run(&paths[1..])),
        Some(first) if first == "-" || !first.starts_with('-') => (Ok(()), curvesym_verify::run(&paths)),
        _ => (writeln!(stderr(), "{USAGE}"), 2),
    };
    status.into()
}
