use std::path::PathBuf;

use clap::Args;
use curvesym_project::{describe, with_special_values};

use crate::options::{Near, Values};
use crate::output::{Ending, print, show};
use crate::{input, selection};

/// Show the working: how the symmetries were found, and why there are no others
#[derive(Args)]
pub struct Arguments {
    /// A source, or an .svg or .dxf file; `-` is standard input
    file: PathBuf,
    /// One of its curves [default: all]
    name: Option<String>,
    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    near: Near,
}

pub fn run(Arguments { file, name, values, near }: Arguments) -> Ending {
    let source = values.set(input::open(&file)?)?.with_tolerance(&near.tolerance);
    let (texts, findings) = selection::solve(&source, name.as_deref(), |curve, analysis| {
        describe(curve, &with_special_values(analysis)).explanation()
    })?;
    print(&texts.join("\n"))?;
    Ok(show(&findings))
}
