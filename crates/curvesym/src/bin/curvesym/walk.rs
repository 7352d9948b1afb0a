//! The files that paths on the command line stand for.

use std::collections::{BTreeSet, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use curvesym_project::{Finding, is_source};
use ignore::WalkBuilder;

use crate::git;
use crate::input::unreadable;

/// Files, in the order of the paths and then of their names, and the folders that could not be read.
#[derive(Default)]
pub struct Found {
    pub files: Vec<PathBuf>,
    pub findings: Vec<Finding>,
}

/// The `.curve` files in folders, and any other path as it is.
pub fn sources(paths: &[PathBuf]) -> Found {
    files(paths, is_source)
}

/// The `wanted` files in folders, unless git ignores them, and any other path as it is. Each comes once.
pub fn files(paths: &[PathBuf], wanted: fn(&Path) -> bool) -> Found {
    let mut found = Found::default();
    for path in paths {
        if path.is_dir() { found.walk(path, wanted) } else { found.files.push(path.clone()) }
    }
    if paths.len() > 1 {
        deduplicate(&mut found.files);
    }
    found
}

/// Keeps the first spelling of each file.
pub fn deduplicate(files: &mut Vec<PathBuf>) {
    let mut seen = HashSet::new();
    files.retain(|file| seen.insert(absolute(file)));
}

/// One spelling for a path, which need not exist. Links are followed in its folders, but not at its end.
pub fn absolute(path: &Path) -> PathBuf {
    match (path.parent(), path.file_name()) {
        (Some(folder), Some(name)) if !path.is_dir() => absolute(&Path::new(".").join(folder)).join(name),
        _ => fs::canonicalize(path).unwrap_or_else(|_| path.into()),
    }
}

impl Found {
    fn walk(&mut self, folder: &Path, wanted: fn(&Path) -> bool) {
        let tracked = git::tracked(folder);
        let mut walker = WalkBuilder::new(folder);
        // Only what git leaves out is left out: a hidden file is reviewed like any other, and rules from
        // above the repository do not count. Without a repository, the folder's own rules do.
        walker
            .hidden(false)
            .ignore(false)
            .require_git(tracked.is_some())
            .parents(tracked.is_some())
            .filter_entry(|entry| entry.file_name() != ".git");
        let mut files = BTreeSet::from_iter(tracked.into_iter().flatten());
        for entry in walker.sort_by_file_name(Ord::cmp).build() {
            match entry {
                Ok(entry) => _ = files.insert(entry.into_path()),
                Err(error) => self.findings.extend(obstacle(folder, &error)),
            }
        }
        self.files.extend(files.into_iter().filter(|file| wanted(file) && file.is_file()));
    }
}

/// The folder that could not be read. A faulty ignore rule is none: git passes over it too.
fn obstacle(folder: &Path, error: &ignore::Error) -> Vec<Finding> {
    match error {
        ignore::Error::WithDepth { err, .. } => obstacle(folder, err),
        ignore::Error::WithPath { path, err } => obstacle(path, err),
        _ => error.io_error().map(|error| unreadable(folder, error.kind())).unwrap_or_default(),
    }
}

/// What to say when a walk finds nothing.
pub const NOTHING: &str = "no .curve files found\n";
