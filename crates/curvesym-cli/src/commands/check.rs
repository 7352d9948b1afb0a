use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use curvesym_project::review::Audit;
use curvesym_project::{Finding, Source, certify, stored_version, write_certificate};

use super::certify::warn_if_slow;
use crate::audit::{self, Tracked};
use crate::options::{Near, Wanted};
use crate::output::{Ending, Status, Stop, note, print, snippets, unwritable};
use crate::paths::display;
use crate::walk;

/// Audit sources against their certificates, without any search
#[derive(Args)]
pub struct Arguments {
    /// Sources, certificates or folders
    #[arg(value_name = "PATH", default_value = ".")]
    paths: Vec<PathBuf>,
    /// The form of the output
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// Write again each certificate that is missing, stale or rejected
    #[arg(long)]
    fix: bool,
    /// Pass over files that git does not track, and fail on a certificate that is one of them
    #[arg(long)]
    tracked: bool,
    /// Also fail on pasted text, and on any warning
    #[arg(long)]
    strict: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    Text,
    Json,
    Sarif,
    Github,
    Markdown,
}

pub fn run(Arguments { paths, format, fix, tracked, strict }: Arguments) -> Ending {
    if paths.iter().any(|path| path == Path::new("-")) {
        return Err(Stop::WrongCall("standard input has no certificate beside it; name a file".into()));
    }
    let tracked = tracked.then(Tracked::here).transpose()?;
    let sources = audit::sources(&audit::naming(paths), Wanted::default(), tracked.as_ref());
    let (check, _) = audit::all(
        sources,
        &Near::default(),
        tracked.as_ref(),
        "checking",
        |audit, source, certificate, progress| {
            if fix && audit.needs_refreshing {
                match refresh(source, certificate, tracked.as_ref()) {
                    Ok(refreshed) => *audit = refreshed,
                    Err(errors) => audit.add(errors),
                }
            }
            if strict {
                audit.make_strict(source);
            }
            progress.advance(1);
        },
    );
    if check.is_empty() && matches!(format, Format::Json | Format::Sarif) {
        note(walk::NOTHING);
    }
    print(&match format {
        Format::Text => snippets(check.findings()) + &check.text(),
        Format::Json => check.json(),
        Format::Sarif => check.sarif(),
        Format::Github => check.github(),
        Format::Markdown => check.markdown(),
    })?;
    Ok(Status::of(check.findings()))
}

/// A false expectation does not stop this: it takes the new certificate to show that it is false.
fn refresh(source: &Source, certificate: &Path, tracked: Option<&Tracked>) -> Result<Audit, Vec<Finding>> {
    let certification =
        certify(&source.document, stored_version(certificate), |step| warn_if_slow(source, step));
    let text = certification.file.ok_or_else(|| source.locate(certification.diagnostics))?;
    write_certificate(certificate, &text).map_err(|error| unwritable(&display(certificate), &error))?;
    let mut audit = audit::one(source, certificate, tracked)?;
    audit.is_refreshed = true;
    Ok(audit)
}
