use std::path::PathBuf;

use clap::Args;
use curvesym_model::Code;
use curvesym_project::review::{Chapter, page};

use crate::audit;
use crate::options::{Near, Wanted};
use crate::output::{Ending, expect_format, note, protect, save, show};
use crate::versions::Versions;

/// Write one HTML page with pictures, exact data and the verdicts of `check`
#[derive(Args)]
pub struct Arguments {
    /// Files or folders
    #[arg(value_name = "PATH", default_value = ".")]
    paths: Vec<PathBuf>,
    /// The page; `-` is standard output
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    /// Also show what has changed since this git revision, or in a range like main...HEAD, before and after
    #[arg(long, value_name = "REV")]
    base: Option<String>,
    #[command(flatten)]
    near: Near,
    #[command(flatten)]
    wanted: Wanted,
}

pub fn run(Arguments { paths, output, base, near, wanted }: Arguments) -> Ending {
    expect_format(&output, "html")?;
    protect(&output, paths.iter().map(PathBuf::as_path))?;
    let versions = base.map(|base| Versions::read(base, &paths, wanted, &near.tolerance)).transpose()?;
    let sources = audit::sources(&paths, wanted, None);
    let (check, chapters) = audit::all(sources, &near, None, "drawing", |audit, source, _, progress| {
        Chapter::new(source, audit, || progress.advance(source.document.curves().len()))
    });
    save(&output, &page(&check, &chapters, versions.as_ref().map(Versions::diff).as_ref()))?;
    // Curves need not be certified to be drawn: that is for `check` to demand.
    let is_upkeep =
        |code| matches!(code, Code::MissingCertificate | Code::StaleCertificate | Code::OrphanedCertificate);
    let faults: Vec<_> =
        check.findings().filter(|finding| !is_upkeep(finding.diagnostic.code)).cloned().collect();
    if check.is_empty() {
        note(wanted.nothing());
    }
    Ok(show(&faults))
}
