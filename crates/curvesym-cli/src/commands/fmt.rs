use std::collections::HashMap;
use std::path::{Path, PathBuf};

use clap::Args;
use curvesym_model::Code;
use curvesym_project::{Finding, is_drawing, lang, rewrite};
use curvesym_render::escape::plain;

use crate::output::{Ending, Status, Stop, note, print, show, unwritable};
use crate::paths::display;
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
    if is_drawing(file) {
        return Err(format!("{} is a drawing; only sources are tidied", display(file)).into());
    }
    let (bytes, name) = (input::read(file)?, display(file));
    let text = lang::decode(&bytes);
    let tidied = lang::format(&text);
    if check && tidied != text {
        print(&format!("{}: not tidy\n", plain(&name)))?;
        return Ok(Status::Failed);
    } else if !check && file == Path::new("-") {
        print(&tidied)?;
    } else if tidied != text {
        let Some(encoded) = encoded_alike(&tidied, &text, &bytes) else {
            let message =
                "the file has damaged characters or mixed encodings, which writing it again would lose";
            return Err(vec![Finding::about(&name, Code::FileAccess, message)].into());
        };
        rewrite(file, &encoded).map_err(|error| unwritable(&name, &error))?;
        print(&format!("{}: tidied\n", plain(&name)))?;
    }
    Ok(Status::Fine)
}

/// A new text in the encoding that gives `bytes` for the old one, with or without a byte-order mark.
fn encoded_alike(new: &str, old: &str, bytes: &[u8]) -> Option<Vec<u8>> {
    let single_bytes: HashMap<_, _> = old.chars().zip(bytes.iter().copied()).collect();
    type Encoding<'a> = &'a dyn Fn(&str) -> Option<Vec<u8>>;
    let encodings: [Encoding; 4] = [
        &|text| Some(text.into()),
        &|text| Some(text.encode_utf16().flat_map(u16::to_le_bytes).collect()),
        &|text| Some(text.encode_utf16().flat_map(u16::to_be_bytes).collect()),
        &|text| {
            text.chars()
                .map(|c| if c.is_ascii() { Some(c as u8) } else { single_bytes.get(&c).copied() })
                .collect()
        },
    ];
    let mut choices = encodings
        .iter()
        .flat_map(|encode| ["", "\u{feff}"].map(|mark| move |text: &str| encode(&format!("{mark}{text}"))));
    choices.find(|encode| encode(old).as_deref() == Some(bytes))?(new)
}
