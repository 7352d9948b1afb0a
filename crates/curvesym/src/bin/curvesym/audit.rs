//! Sources with their certificate files, from the paths on a command line.

use std::collections::{HashMap, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use curvesym_model::Code;
use curvesym_project::review::{Audit, Check};
use curvesym_project::{
    Finding, Source, certificate_path, in_parallel, is_certificate, is_source, read_certificate, source_path,
};

use crate::input::{self, display, unreadable};
use crate::progress::Progress;
use crate::walk;

/// Audits every source under the paths. `then` gets each audit, with its source and the path of its
/// certificate; it advances the progress by one file.
pub fn all<T: Send>(
    paths: &[PathBuf],
    verb: &'static str,
    then: impl Fn(&mut Audit, &Source, &Path, &Progress) -> T + Sync,
) -> (Check, Vec<T>) {
    let (sources, strays) = sources(paths);
    let progress = Progress::new(verb, sources.len());
    let results = in_parallel(&sources, |path| {
        let (source, certificate) = (input::open(path)?, certificate_path(path));
        let mut audit = one(&source, &certificate)?;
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

pub fn one(source: &Source, certificate: &Path) -> Result<Audit, Vec<Finding>> {
    let bytes = read_certificate(certificate).map_err(|error| unreadable(certificate, error))?;
    Ok(Audit::new(source, &display(certificate), bytes.as_deref()))
}

/// A certificate stands for its source, even one that was not named or that git ignores.
fn sources(paths: &[PathBuf]) -> (Vec<PathBuf>, Vec<Finding>) {
    let walk::Found { files, mut findings } =
        walk::files(paths, |file| is_source(file) || is_certificate(file));
    let (certificates, mut sources): (Vec<_>, Vec<_>) =
        files.into_iter().partition(|file| is_certificate(file));
    let claimed: HashSet<_> = sources.iter().map(|source| certificate_path(source)).collect();
    for certificate in certificates.iter().filter(|certificate| !claimed.contains(*certificate)) {
        match (fs::metadata(certificate), source_path(certificate)) {
            (Err(error), _) => findings.extend(unreadable(certificate, error)),
            (_, Some(source)) => sources.push(source),
            (_, None) => findings.push(Audit::orphan(&display(certificate))),
        }
    }
    if paths.len() > 1 {
        walk::deduplicate(&mut sources);
    }
    let mut owners = HashMap::new();
    sources.retain(|source| {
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
