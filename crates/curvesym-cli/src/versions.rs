//! The sources that differ between a revision and the working tree, or between two revisions.

use std::collections::{BTreeSet, HashMap};
use std::fs;
use std::path::{Path, PathBuf};

use curvesym_model::drawing::Tolerance;
use curvesym_project::lang::decode;
use curvesym_project::review::Diff;
use curvesym_project::{Finding, Folder, Source, in_parallel, is_certificate, is_drawing, source_path};

use crate::git::{Repository, Revision};
use crate::options::Wanted;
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
    pub fn read(
        base: String,
        paths: &[PathBuf],
        wanted: Wanted,
        tolerance: &Tolerance,
    ) -> Result<Self, Stop> {
        let scopes: Vec<_> = paths.iter().map(|path| absolute(&scope(path))).collect();
        let here = absolute(Path::new("."));
        let folder = scopes.iter().flat_map(|scope| scope.ancestors()).find(|folder| folder.is_dir());
        let folder = folder.unwrap_or(&here);
        let repository = Repository::find(folder)?.ok_or_else(|| {
            format!("there is no earlier revision: {} is not a git repository", display(folder))
        })?;
        let (before, after) = Revision::range(&repository, &base)?;

        let is_wanted = |file: &&PathBuf| {
            scopes.iter().any(|scope| *file == scope || (wanted.has(file) && file.starts_with(scope)))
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
            let (left_out, found) =
                (repository.not_checked_out()?, walk::files(&scopes, |file| wanted.has(file)));
            files.retain(|file| !left_out.contains(file));
            files.extend(found.files);
            versions.findings = found.findings;
        }
        let files: Vec<_> = files.into_iter().collect();
        versions.is_empty = files.is_empty();

        let (old, committed) =
            (before.read(&files)?, after.as_ref().map(|after| after.read(&files)).transpose()?);
        let changes = in_parallel(&files.iter().enumerate().collect::<Vec<_>>(), |&(index, file)| {
            let name = relative(file, &here);
            let is_present =
                || fs::canonicalize(file).is_ok_and(|file| file.is_file() && repository.holds(&file));
            let new = match &committed {
                Some(contents) => contents[index].clone(),
                None => is_present().then(|| input::read(&name)).transpose()?,
            };
            let is_same = old[index].as_deref().map(without_returns) == new.as_deref().map(without_returns);
            let may_differ = !is_same || !is_drawing(file) && new.as_deref().is_some_and(may_name_files);
            let parse = |bytes: &Vec<u8>| Source::of_file(display(&name), bytes).with_tolerance(tolerance);
            Ok::<_, Vec<_>>(
                may_differ
                    .then(|| ((file, is_same), old[index].as_ref().map(parse), new.as_ref().map(parse))),
            )
        });
        let changes = changes
            .into_iter()
            .filter_map(|change| change.map_err(|errors| versions.findings.extend(errors)).ok()?);
        let (places, old, new): (Vec<_>, Vec<_>, Vec<_>) = changes.collect();
        let (files, same): (Vec<_>, Vec<_>) = places.into_iter().unzip();
        let (old, new) = (with_files(old, &files, Some(&before))?, with_files(new, &files, after.as_ref())?);
        for ((old, new), is_same) in old.into_iter().zip(new).zip(same) {
            if !is_same || old.as_ref().map(fingerprints) != new.as_ref().map(fingerprints) {
                versions.before.extend(old);
                versions.after.extend(new);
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

/// Spares the parsing of most sources that have not changed.
fn may_name_files(bytes: &[u8]) -> bool {
    let text = decode(bytes);
    text.contains("svg") || text.contains("dxf")
}

/// Gives the source at each path the files that it names, as they are in a revision or else in the working tree.
fn with_files(
    sources: Vec<Option<Source>>,
    paths: &[&PathBuf],
    revision: Option<&Revision>,
) -> Result<Vec<Option<Source>>, String> {
    let sources = sources.into_iter().zip(paths);
    let Some(revision) = revision else {
        return Ok(sources.map(|(source, path)| Some(input::with_files(source?, path))).collect());
    };
    let sources: Vec<_> = sources.map(|(source, path)| Some((source?, Folder::of(path, None)))).collect();
    let named = sources.iter().flatten().flat_map(|(source, folder)| {
        source.document.named_files().into_iter().flat_map(|name| folder.path(name))
    });
    let named = Vec::from_iter(BTreeSet::from_iter(named));
    let contents: HashMap<_, _> = named.iter().zip(revision.read(&named)?).collect();
    let supplied = |(source, folder): (Source, Folder)| {
        source.with_files(|name| contents[&folder.path(name)?].clone().ok_or("the revision lacks it".into()))
    };
    Ok(sources.into_iter().map(|source| source.map(supplied)).collect())
}

/// They cover the files that the curves name.
fn fingerprints(source: &Source) -> Vec<[u8; 32]> {
    source.document.curves().iter().map(|curve| curve.fingerprint).collect()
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
