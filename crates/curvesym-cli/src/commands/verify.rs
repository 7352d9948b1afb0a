use std::path::PathBuf;

use clap::Args;
use curvesym_project::is_source;

use crate::output::{Ending, Status, Stop};
use crate::paths::display;

/// Check every claim in certificate files, as curvesym-verify does
#[derive(Args)]
pub struct Arguments {
    /// Certificate files; `-` is standard input
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
}

pub fn run(Arguments { files }: Arguments) -> Ending {
    if let Some(source) = files.iter().find(|file| is_source(file)) {
        let message =
            "is a source, not a certificate; `curvesym check` holds a source against its certificate";
        return Err(Stop::WrongCall(format!("{} {message}", display(source))));
    }
    Ok(match curvesym_verify::run(&files) {
        0 => Status::Fine,
        1 => Status::Failed,
        _ => Status::Unusable,
    })
}
