//! The sources that differ between a revision and the working tree, or between two revisions.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use curvesym_project::lang::decode;
use curvesym_project::review::Diff;
use curvesym_project::{Finding, Source, in_parallel, is_certificate, is_source, source_path};

use crate::git::{Repository, Revision};
use crate::output::{Stop, unreadable};
use crate::paths::{absolute, display, relative};
use crate::{input, walk};

#[derive(Default)]
pub struct Versions {
    base: String,
    before: Vec<Source>,
    after: Vec<Source>,
    /// About what could not be read.
    findings: Vec<Finding>,
    /// Whether neither side has any source.
    pub is_empty: bool,
}

impl Versions {
    /// Reads both versions of the sources under `paths`, which lie in one repository.
    pub fn read(base: String, paths: &[PathBuf]) -> Result<Self, Stop> {
        let scopes: Vec<_> = paths.iter().map(|path| absolute(&scope(path))).collect();
        let here = absolute(Path::new("."));
        let folder = scopes.iter().flat_map(|scope| scope.ancestors()).find(|folder| folder.is_dir());
        let folder = folder.unwrap_or(&here);
        let repository = Repository::find(folder)?.ok_or_else(|| {
            format!("there is no earlier revision: {} is not a git repository", display(folder))
        })?;
        let (before, after) = Revision::range(&repository, &base)?;

        let is_wanted = |file: &&PathBuf| {
            scopes.iter().any(|scope| *file == scope || (is_source(file) && file.starts_with(scope)))
        };
        // A file of a revision counts even if a pattern now ignores it.
        let mut files: BTreeSet<_> =
            after.iter().chain([&before]).flat_map(Revision::files).filter(is_wanted).cloned().collect();
        for (path, scope) in paths.iter().zip(&scopes) {
            if !repository.holds(scope) {
                return Err(format!(
                    "{} is outside the repository {}",
                    display(path),
                    display(&repository.root)
                )
                .into());
            } else if !scope.exists() && !files.iter().any(|file| file.starts_with(scope)) {
                return Err(unreadable(path, format!("it is neither here nor in {base}")).into());
            }
        }
        let mut versions = Self { base, ..Self::default() };
        if after.is_none() {
            let (left_out, found) = (repository.not_checked_out()?, walk::sources(&scopes));
            files.retain(|file| !left_out.contains(file));
            files.extend(found.files);
            versions.findings = found.findings;
        }
        let files: Vec<_> = files.into_iter().collect();
        versions.is_empty = files.is_empty();

        let (old, committed) = (before.read(&files)?, after.map(|after| after.read(&files)).transpose()?);
        let changes = in_parallel(&files.iter().enumerate().collect::<Vec<_>>(), |&(index, file)| {
            let name = relative(file, &here);
            let is_present =
                || fs::canonicalize(file).is_ok_and(|file| file.is_file() && repository.holds(&file));
            let new = match &committed {
                Some(contents) => contents[index].clone(),
                None => is_present().then(|| input::read(&name)).transpose()?,
            };
            let parse = |bytes: &Vec<u8>| Source::new(display(&name), &decode(bytes));
            let is_same = old[index].as_deref().map(without_returns) == new.as_deref().map(without_returns);
            Ok::<_, Vec<_>>((!is_same).then(|| (old[index].as_ref().map(parse), new.as_ref().map(parse))))
        });
        for change in changes.into_iter().filter_map(Result::transpose) {
            match change {
                Ok((before, after)) => {
                    versions.before.extend(before);
                    versions.after.extend(after);
                }
                Err(errors) => versions.findings.extend(errors),
            }
        }
        Ok(versions)
    }

    pub fn diff(&self) -> Diff<'_> {
        let mut diff = Diff::new(&self.base, &self.before, &self.after);
        diff.findings.extend(self.findings.iter().cloned());
        diff
    }
}

/// A checkout may turn each line end into CRLF, and that changes no file.
fn without_returns(bytes: &[u8]) -> Vec<&[u8]> {
    bytes.split(|&byte| byte == b'\n').map(|line| line.strip_suffix(b"\r").unwrap_or(line)).collect()
}

/// A certificate stands for its source, even if both are gone.
fn scope(path: &Path) -> PathBuf {
    if !is_certificate(path) {
        return path.into();
    }
    source_path(path).unwrap_or_else(|| path.with_extension("").with_extension("curve"))
}
