//! The files that paths on the command line stand for.

use std::collections::{BTreeSet, HashSet};
use std::path::{Path, PathBuf};

use curvesym_model::Code;
use curvesym_project::{Finding, is_source};
use ignore::WalkBuilder;

use crate::git::{Listing, Repository};
use crate::output::unreadable;
use crate::paths::{absolute, display};

/// What to say when a walk finds nothing.
pub const NOTHING: &str = "no .curve files found\n";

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
pub fn files(paths: &[PathBuf], wanted: impl Fn(&Path) -> bool) -> Found {
    let mut found = Found::default();
    for path in paths {
        if path.is_dir() {
            let inside = walk(path, &mut found.findings);
            found.files.extend(inside.into_iter().filter(|file| wanted(file) && file.is_file()));
        } else {
            found.files.push(path.clone());
        }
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

/// Only what git leaves out is left out: a hidden file is reviewed like any other.
fn walk(folder: &Path, findings: &mut Vec<Finding>) -> BTreeSet<PathBuf> {
    let fault = |message: String| {
        Finding::about(&display(folder), Code::FileAccess, format!("cannot list the files here: {message}"))
    };
    // A folder that git ignores was asked for by name, so it is walked as if there were no repository.
    let listing = Repository::find(folder).and_then(|repository| {
        repository
            .filter(|repository| !repository.ignores(folder))
            .map(|repository| repository.list(folder, true))
            .transpose()
    });
    let Listing { paths, warnings } = match listing {
        Ok(Some(listing)) => listing,
        Ok(None) => return walk_without_git(folder, findings),
        Err(message) => Listing { paths: Vec::new(), warnings: vec![message] },
    };
    findings.extend(warnings.into_iter().map(fault));
    let is_repository = |path: &PathBuf| !path.is_symlink() && path.join(".git").exists();
    let (inner, files): (Vec<_>, Vec<_>) = paths.into_iter().partition(is_repository);
    inner.iter().flat_map(|inner| walk(inner, findings)).chain(files).collect()
}

/// The folder's own `.gitignore` files count, but none from above it.
fn walk_without_git(folder: &Path, findings: &mut Vec<Finding>) -> BTreeSet<PathBuf> {
    let mut walker = WalkBuilder::new(folder);
    walker.hidden(false).ignore(false).require_git(false).parents(false);
    let mut files = BTreeSet::new();
    for entry in walker.filter_entry(|entry| entry.file_name() != ".git").sort_by_file_name(Ord::cmp).build()
    {
        match entry {
            Ok(entry) => _ = files.insert(entry.into_path()),
            Err(error) => findings.extend(obstacle(folder, &error)),
        }
    }
    files
}

/// The folder that could not be read. A faulty ignore rule is none: git passes over it too.
fn obstacle(folder: &Path, error: &ignore::Error) -> Vec<Finding> {
    match error {
        ignore::Error::WithDepth { err, .. } => obstacle(folder, err),
        ignore::Error::WithPath { path, err } => obstacle(path, err),
        _ => error.io_error().map(|error| unreadable(folder, error.kind())).unwrap_or_default(),
    }
}
