//! The spellings of a path.

use std::fs;
use std::path::{MAIN_SEPARATOR, Path, PathBuf};

/// A path as messages, links and other tools spell it.
pub fn display(path: &Path) -> String {
    if path == Path::new("-") {
        return "<stdin>".into();
    }
    path.strip_prefix(".")
        .ok()
        .filter(|rest| *rest != Path::new(""))
        .unwrap_or(path)
        .to_string_lossy()
        .replace(MAIN_SEPARATOR, "/")
}

/// One spelling for a path, which need not exist. Links are followed in its folders, but not at its end.
pub fn absolute(path: &Path) -> PathBuf {
    match (path.parent(), path.file_name()) {
        (Some(folder), Some(name)) if !path.is_dir() => absolute(&Path::new(".").join(folder)).join(name),
        _ => fs::canonicalize(path).unwrap_or_else(|_| path.into()),
    }
}

/// The way from a folder to a file, both absolute.
pub fn relative(file: &Path, folder: &Path) -> PathBuf {
    let shared =
        folder.ancestors().enumerate().find_map(|(ups, shared)| Some((ups, file.strip_prefix(shared).ok()?)));
    shared.map_or(file.into(), |(ups, rest)| Path::new(&"../".repeat(ups)).join(rest))
}
