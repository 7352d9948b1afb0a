use std::path::PathBuf;

use clap::Args;
use curvesym_render::picture::{Scene, svg};

use crate::output::{Ending, expect_format, protect, save, show};
use crate::{input, selection};

/// Draw curves with their mirrors, axes and centres, as SVG
#[derive(Args)]
pub struct Arguments {
    /// A source; `-` is standard input
    file: PathBuf,
    /// One of its curves [default: all]
    name: Option<String>,
    /// The picture; `-` is standard output
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
}

pub fn run(Arguments { file, name, output }: Arguments) -> Ending {
    expect_format(&output, "svg")?;
    protect(&output, [file.as_path()])?;
    let source = input::open(&file)?;
    let (scenes, findings) =
        selection::solve(&source, name.as_deref(), |curve, analysis| Scene::new(&curve.name, analysis))?;
    let status = show(&findings);
    if !scenes.is_empty() {
        save(&output, &svg(&scenes))?;
    }
    Ok(status)
}
