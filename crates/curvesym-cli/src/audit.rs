//! Sources with their certificate files, from the paths on a command line.

use std::collections::{HashMap, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use curvesym_model::Code;
use curvesym_project::review::{Audit, Check};
use curvesym_project::{
    Finding, Folder, Source, certificate_path, in_parallel, is_certificate, is_drawing, is_foreign,
    read_certificate, source_path,
};

use crate::git::Repository;
use crate::input;
use crate::options::{Near, Wanted};
use crate::output::unreadable;
use crate::paths::{absolute, display};
use crate::progress::Progress;
use crate::walk;

/// Audits each of the [`sources`]. `then` gets each audit, with its source and the path of its
/// certificate; it advances the progress by one file. With `tracked`, only those files exist.
pub fn all<T: Send>(
    (sources, strays): (Vec<PathBuf>, Vec<Finding>),
    near: &Near,
    tracked: Option<&Tracked>,
    verb: &'static str,
    then: impl Fn(&mut Audit, &Source, &Path, &Progress) -> T + Sync,
) -> (Check, Vec<T>) {
    let progress = Progress::new(verb, sources.len());
    let results = in_parallel(&sources, |path| {
        let (source, certificate) =
            (input::open(path)?.with_tolerance(&near.tolerance), certificate_path(path));
        let mut audit = one(&source, &certificate, tracked)?;
        let extra = then(&mut audit, &source, &certificate, &progress);
        Ok::<_, Vec<Finding>>((audit, extra))
    });
    let (mut check, mut extras) = (Check { audits: Vec::new(), strays }, Vec::new());
    for result in results {
        match result {
            Ok((audit, extra)) => {
                check.audits.push(audit);
                extras.push(extra);
            }
            Err(errors) => check.strays.extend(errors),
        }
    }
    (check, extras)
}

/// The files that git tracks, which are those that a commit will hold.
pub struct Tracked(HashSet<PathBuf>);

impl Tracked {
    pub fn here() -> Result<Self, String> {
        let repository =
            Repository::find(Path::new("."))?.ok_or("this is not a git repository, so no file is tracked")?;
        Ok(Self(repository.list(&repository.root, false)?.paths.into_iter().collect()))
    }

    fn has(&self, file: &Path) -> bool {
        self.0.contains(&absolute(file))
    }
}

pub fn one(source: &Source, certificate: &Path, tracked: Option<&Tracked>) -> Result<Audit, Vec<Finding>> {
    if source.document.is_drawing() {
        return Ok(Audit::of_drawing(source));
    }
    let bytes = read_certificate(certificate).map_err(|error| unreadable(certificate, error))?;
    let mut audit = Audit::new(source, &display(certificate), bytes.as_deref());
    if bytes.is_some() && tracked.is_some_and(|tracked| !tracked.has(certificate)) {
        let error = Finding::about(
            &display(certificate),
            Code::MissingCertificate,
            "git does not track this certificate file",
        );
        audit.add(vec![error.help("`git add` it, or the commit will lack it")]);
    }
    Ok(audit)
}

/// The paths, with each drawing replaced by the sources that name it. Only they have certificates.
pub fn naming(paths: Vec<PathBuf>) -> Vec<PathBuf> {
    let (drawings, mut paths): (Vec<_>, Vec<_>) =
        paths.into_iter().partition(|path| is_drawing(path) && path.is_file());
    if drawings.is_empty() {
        return paths;
    }
    let drawings: HashSet<_> = drawings.iter().flat_map(fs::canonicalize).collect();
    let names_one = |path: &PathBuf| {
        let (folder, bytes) = (Folder::of(path, Some(Path::new("."))), input::read(path).unwrap_or_default());
        let source = Source::of_file(display(path), &bytes);
        let named = source.document.named_files().into_iter().flat_map(|name| folder.path(name));
        named.flat_map(fs::canonicalize).any(|file| drawings.contains(&file))
    };
    paths.extend(walk::sources(&[".".into()]).files.into_iter().filter(names_one));
    paths
}

/// A certificate stands for its source, even one that was not named or that git ignores.
pub fn sources(paths: &[PathBuf], wanted: Wanted, tracked: Option<&Tracked>) -> (Vec<PathBuf>, Vec<Finding>) {
    let exists = |file: &PathBuf| tracked.is_none_or(|tracked| tracked.has(file));
    let walk::Found { files, mut findings } =
        walk::files(paths, |file| wanted.has(file) || is_certificate(file));
    let (certificates, mut sources): (Vec<_>, Vec<_>) =
        files.into_iter().filter(exists).partition(|file| is_certificate(file));
    let claimed: HashSet<_> =
        sources.iter().filter(|file| !is_drawing(file)).map(|source| certificate_path(source)).collect();
    for certificate in certificates.iter().filter(|certificate| !claimed.contains(*certificate)) {
        match (fs::metadata(certificate), source_path(certificate).filter(exists)) {
            (Err(error), _) => findings.extend(unreadable(certificate, error)),
            (_, Some(source)) => sources.push(source),
            (_, None) if is_foreign(certificate) => {}
            (_, None) => findings.push(Audit::orphan(&display(certificate))),
        }
    }
    if paths.len() > 1 {
        walk::deduplicate(&mut sources);
    }
    let mut owners = HashMap::new();
    sources.retain(|source| {
        if is_drawing(source) {
            return true;
        }
        let owner = owners.entry(certificate_path(source)).or_insert_with(|| source.clone());
        if owner != source {
            let message = format!("this file would share its certificate with {}", display(owner));
            findings
                .push(Finding::about(&display(source), Code::FileAccess, message).help("rename one of them"));
        }
        owner == source
    });
    (sources, findings)
}
