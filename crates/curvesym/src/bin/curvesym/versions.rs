//! The sources that differ between a revision and the working tree.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use curvesym_project::lang::decode;
use curvesym_project::review::Diff;
use curvesym_project::{Finding, Source, in_parallel, is_certificate, is_source, source_path};

use crate::git::Revision;
use crate::input::{self, display};
use crate::output::Stop;
use crate::walk::{self, absolute};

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
        let mut revision = Revision::open(folder.unwrap_or(&here), &base)?;
        revision.files.retain(|(file, _)| {
            scopes.iter().any(|scope| file == scope || (is_source(file) && file.starts_with(scope)))
        });
        for (path, scope) in paths.iter().zip(&scopes) {
            if !revision.holds(scope) {
                let [path, root] = [path, &revision.root].map(|path| display(path));
                return Err(Stop::WrongCall(format!("{path} is outside the repository {root}")));
            } else if !scope.exists() && !revision.files.iter().any(|(file, _)| file.starts_with(scope)) {
                return Err(input::unreadable(path, format!("it is neither here nor in {base}")).into());
            }
        }
        let left_out = revision.not_checked_out();
        revision.files.retain(|(file, _)| !left_out.contains(file));

        let walk::Found { files, findings } = walk::sources(&scopes);
        let mut old: BTreeMap<_, _> = files.into_iter().map(|file| (file, None)).collect();
        // A file of the revision counts even if a pattern now ignores it.
        old.extend(revision.files.iter().map(|(file, _)| file.clone()).zip(revision.contents()?));
        let files: Vec<_> = old.into_iter().collect();
        let changes = in_parallel(&files, |(file, old)| {
            let name = relative(file, &here);
            let is_present = fs::canonicalize(file).is_ok_and(|file| file.is_file() && revision.holds(&file));
            let new = is_present.then(|| input::read(&name)).transpose()?;
            let parse = |bytes: &Vec<u8>| Source::new(display(&name), &decode(bytes));
            Ok::<_, Vec<_>>((*old != new).then(|| (old.as_ref().map(parse), new.as_ref().map(parse))))
        });

        let mut versions = Self { base, findings, is_empty: files.is_empty(), ..Self::default() };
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

/// A certificate stands for its source, even if both are gone.
fn scope(path: &Path) -> PathBuf {
    if !is_certificate(path) {
        return path.into();
    }
    source_path(path).unwrap_or_else(|| path.with_extension("").with_extension("curve"))
}

/// The way from a folder to a file, both absolute.
fn relative(file: &Path, folder: &Path) -> PathBuf {
    let shared =
        folder.ancestors().enumerate().find_map(|(ups, shared)| Some((ups, file.strip_prefix(shared).ok()?)));
    shared.map_or(file.into(), |(ups, rest)| Path::new(&"../".repeat(ups)).join(rest))
}
