use std::path::PathBuf;

use clap::Args;
use curvesym_render::escape::plain;

use crate::input;
use crate::output::{Ending, Stop, print, show};

/// Print a source in the plain language, with the same curves, names and digests
#[derive(Args)]
pub struct Arguments {
    /// A source; `-` is standard input
    #[arg(value_name = "FILE")]
    file: PathBuf,
}

pub fn run(Arguments { file }: Arguments) -> Ending {
    let source = input::open(&file)?;
    if source.document.is_drawing() {
        return Err(Stop::WrongCall(
            "a drawing is not converted: name it in a source, as in `logo = svg(\"logo.svg\")`".into(),
        ));
    }
    if let Some(text) = source.document.converted() {
        print(&text.lines().map(|line| plain(&line.replace('\t', " ")) + "\n").collect::<String>())?;
    }
    Ok(show(&source.locate(source.document.diagnostics().into())))
}
