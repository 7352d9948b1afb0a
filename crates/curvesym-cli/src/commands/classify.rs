use std::path::PathBuf;

use clap::Args;
use curvesym_project::in_parallel;
use curvesym_project::review::{Classes, Specimen};

use super::TextOrJson;
use crate::input;
use crate::options::{Values, Wanted};
use crate::output::{Ending, Status, print, show};
use crate::progress::Progress;

/// Sort curves into classes of the same shape
#[derive(Args)]
pub struct Arguments {
    /// Files or folders; `-` is standard input
    #[arg(value_name = "PATH", default_value = ".")]
    paths: Vec<PathBuf>,
    /// The form of the output
    #[arg(long, value_enum, default_value = "text")]
    format: TextOrJson,
    #[command(flatten)]
    values: Values,
}

pub fn run(Arguments { paths, format, values }: Arguments) -> Ending {
    let (sources, mut findings) = input::open_all(&paths, Wanted::default());
    let sources = values.set_all(sources)?;
    let progress = Progress::new("classifying", sources.len());
    let runs = in_parallel(&sources, |source| {
        let run = curvesym_project::run(&source.document, |curve, analysis| {
            progress.advance(source.document.curves().len());
            Specimen::new(source, curve, analysis)
        });
        (run.kept, source.locate(run.diagnostics))
    });
    let (specimens, found): (Vec<_>, Vec<_>) = runs.into_iter().unzip();
    findings.extend(found.into_iter().flatten());
    let classes = Classes::new(specimens.into_iter().flatten().collect(), findings);
    drop(progress);
    match format {
        TextOrJson::Text => print(&classes.text()).map(|()| show(&classes.findings)),
        TextOrJson::Json => print(&classes.json()).map(|()| Status::of(&classes.findings)),
    }
}
