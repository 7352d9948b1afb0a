//! Sources, from files and standard input.

use std::cell::LazyCell;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use curvesym_model::Code;
use curvesym_project::{Finding, Folder, Source, in_parallel};

use crate::options::Wanted;
use crate::output::{note, unreadable};
use crate::paths::display;
use crate::walk;

/// The length of the longest source.
const SOURCE_BYTES: u64 = 64 << 20;

/// Reads and parses a source with the files that it names, or a drawing. `-` is standard input.
pub fn open(path: &Path) -> Result<Source, Vec<Finding>> {
    Ok(with_files(Source::of_file(display(path), &read(path)?), path))
}

/// A text from the command line. The files that it names are relative to the current folder.
pub fn expression(text: &str) -> Source {
    with_files(Source::new("<expression>".into(), text), Path::new("-"))
}

/// Reads the files that the source at a path names.
pub fn with_files(source: Source, path: &Path) -> Source {
    let folder = LazyCell::new(|| Folder::of(path, Some(Path::new("."))));
    source.with_files(|name| folder.read(name))
}

/// The sources in files and folders, and the errors of those that cannot be read.
pub fn open_all(paths: &[PathBuf], wanted: Wanted) -> (Vec<Source>, Vec<Finding>) {
    let walk::Found { files, mut findings } = walk::files(paths, |file| wanted.has(file));
    if files.is_empty() && !paths.is_empty() {
        note(wanted.nothing());
    }
    let opened = in_parallel(&files, |file| open(file)).into_iter();
    let sources = opened.filter_map(|source| source.map_err(|errors| findings.extend(errors)).ok()).collect();
    (sources, findings)
}

pub fn read(path: &Path) -> Result<Vec<u8>, Vec<Finding>> {
    let contents = || -> io::Result<Option<Vec<u8>>> {
        let (reader, length): (Box<dyn Read>, _) = if path == Path::new("-") {
            (Box::new(io::stdin()), 0)
        } else {
            let file = File::open(path)?;
            let length = file.metadata()?.len();
            (Box::new(file), length)
        };
        if length > SOURCE_BYTES {
            return Ok(None);
        }
        let mut bytes = Vec::with_capacity(length as usize);
        Ok((reader.take(SOURCE_BYTES + 1).read_to_end(&mut bytes)? as u64 <= SOURCE_BYTES).then_some(bytes))
    };
    contents().map_err(|error| unreadable(path, error))?.ok_or_else(|| {
        let message = format!("the file is longer than {} MiB", SOURCE_BYTES >> 20);
        vec![Finding::about(&display(path), Code::Limit, message)]
    })
}
