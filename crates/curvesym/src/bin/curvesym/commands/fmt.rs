use std::path::{Path, PathBuf};

use clap::Args;
use curvesym_model::Code;
use curvesym_project::Finding;
use curvesym_render::escape::plain;

use crate::output::{Ending, Status, Stop, note, print, save, show};
use crate::{input, walk};

/// Tidy the spacing of sources, and keep their comments and meaning
#[derive(Args)]
pub struct Arguments {
    /// Files or folders; `-` is standard input, which is tidied to standard output
    #[arg(value_name = "PATH", default_value = ".")]
    paths: Vec<PathBuf>,
    /// Change nothing, and fail if a file is not tidy
    #[arg(long)]
    check: bool,
}

pub fn run(Arguments { paths, check }: Arguments) -> Ending {
    let walk::Found { files, findings } = walk::sources(&paths);
    if files.is_empty() {
        note(walk::NOTHING);
    }
    let statuses = files.iter().map(|file| tidy(file, check).unwrap_or_else(Stop::show));
    Ok(statuses.fold(show(&findings), Status::max))
}

fn tidy(file: &Path, check: bool) -> Ending {
    let source = input::open(file)?;
    let (name, text) = (plain(&source.name), source.document.source());
    let tidied = curvesym_project::lang::format(text);
    if check && tidied != text {
        print(&format!("{name}: not tidy\n"))?;
        return Ok(Status::Failed);
    } else if !check && file == Path::new("-") {
        print(&tidied)?;
    } else if tidied != text && text.contains(char::REPLACEMENT_CHARACTER) {
        let message = "the file has damaged characters, which writing it again would lose";
        return Err(vec![Finding::about(&source.name, Code::FileAccess, message)].into());
    } else if tidied != text {
        save(file, &tidied)?;
        print(&format!("{name}: tidied\n"))?;
    }
    Ok(Status::Fine)
}
