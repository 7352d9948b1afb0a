use std::path::PathBuf;

use clap::{Args, ValueEnum};

use crate::options::{Near, Wanted};
use crate::output::{Ending, Status, note, print, show};
use crate::versions::Versions;

/// Say what has happened to the symmetries since a git revision
#[derive(Args)]
pub struct Arguments {
    /// A commit, branch or tag, which is compared with the working tree; or a range like main...HEAD
    #[arg(value_name = "REV")]
    revision: String,
    /// Files or folders
    #[arg(value_name = "PATH", default_value = ".")]
    paths: Vec<PathBuf>,
    /// The form of the output
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// Exit with status 1 if a curve has lost a symmetry
    #[arg(long)]
    fail_on_loss: bool,
    #[command(flatten)]
    near: Near,
    #[command(flatten)]
    wanted: Wanted,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    Text,
    Json,
    Markdown,
}

pub fn run(Arguments { revision, paths, format, fail_on_loss, near, wanted }: Arguments) -> Ending {
    let versions = Versions::read(revision, &paths, wanted, &near.tolerance)?;
    if versions.is_empty {
        note(wanted.nothing());
    }
    let diff = versions.diff();
    let status = if format == Format::Json { Status::of(&diff.findings) } else { show(&diff.findings) };
    print(&match format {
        Format::Text => diff.text(),
        Format::Json => diff.json(),
        Format::Markdown => diff.markdown(),
    })?;
    Ok(if fail_on_loss && diff.losses() > 0 { status.max(Status::Failed) } else { status })
}
