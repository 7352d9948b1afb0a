//! Writing and verifying a certificate file. Each ends in a sentence for the user.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fs, io};

use curvesym_model::Severity;
use curvesym_project::lang::Document;
use curvesym_project::{Stored, Written, lang};
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::Url;

use super::freshness;
use crate::from_proto;
use crate::revision::Revision;
use crate::session::Session;
use crate::to_proto::failure;
use crate::work::on_thread;

/// Certifies the text that the user sees, saved or not.
pub async fn certify(session: &Session, uri: &Url) -> Result<String> {
    let source = file(uri)?;
    if curvesym_project::is_certificate(&source) {
        return Err(failure("Certify the .curve file, not its certificate."));
    }
    let (path, task) = (curvesym_project::certificate_path(&source), session.context.progress.task());
    task.set(vec![name(&path)]);
    // A slow run must not replace the certificate of a later text, so after an edit it starts again.
    let text = loop {
        let buffer = session.buffer_of(&source);
        let (file, seen) = (source.clone(), buffer.clone());
        let text = session
            .context
            .requests
            .run(move || with_document(&file, &seen, |document| proof(document, &file))?)
            .await?;
        if session.buffer_of(&source).as_ref().map(Arc::as_ptr) == buffer.as_ref().map(Arc::as_ptr) {
            break text?;
        }
    };
    let target = path.clone();
    let written = on_thread(move || curvesym_project::write_certificate(&target, &text)).await?;
    let written = written.map_err(|error| cannot("write", &path, &error))?;
    session.file_changed(&path);
    Ok(match written {
        Written::Changed => format!("Wrote {}.", name(&path)),
        Written::Unchanged => format!("{} is up to date.", name(&path)),
    })
}

fn proof(document: &Document, source: &Path) -> Result<String> {
    let version = curvesym_project::stored_version(&curvesym_project::certificate_path(source));
    let certification = curvesym_project::certify(document, version, |_| ());
    certification.file.ok_or_else(|| {
        let mut errors = certification.diagnostics.iter().filter(|found| found.severity == Severity::Error);
        let cause = errors.find(|error| !error.code.is_about_expectation());
        let cause = cause.map_or("there is no curve", |error| &error.message);
        failure(format!("No certificate was written: {cause}."))
    })
}

/// Verifies a certificate file, or the one beside a source, and holds it against its source if it has one.
/// Both are taken as the user sees them.
pub async fn verify(session: &Session, uri: &Url) -> Result<String> {
    let (given, requests) = (file(uri)?, &session.context.requests);
    let (source, path) = if curvesym_project::is_certificate(&given) {
        let certificate = given.clone();
        (requests.run(move || curvesym_project::source_path(&certificate)).await?, given)
    } else {
        (Some(given.clone()), curvesym_project::certificate_path(&given))
    };
    let (source, buffer) =
        (source.map(|source| (session.buffer_of(&source), source)), session.buffer_of(&path));
    let verified = requests.run(move || {
        let (stored, name) = (accepted(&path, &buffer)?, name(&path));
        if let Some((buffer, source)) = &source
            && let Some(fault) = with_document(source, buffer, |document| first_fault(&stored, document))?
        {
            return Err(failure(format!("{name} is valid, but out of date: {fault}.")));
        }
        Ok(match stored.proved().len() {
            1 => format!("The verifier accepts the certificate in {name}."),
            count => format!("The verifier accepts all {count} certificates in {name}."),
        })
    });
    verified.await?
}

fn accepted(path: &Path, buffer: &Option<Arc<Revision>>) -> Result<Stored> {
    let stored = match buffer {
        Some(revision) => Stored::verify(revision.text.as_str().as_bytes()),
        None => {
            match curvesym_project::read_certificate(path).map_err(|error| cannot("read", path, &error))? {
                Some(bytes) => Stored::verify(&bytes),
                None => return Err(failure(format!("There is no {}: write it first.", name(path)))),
            }
        }
    };
    match stored.rejection() {
        Some(rejection) => Err(failure(format!("{} is rejected: {rejection}.", name(path)))),
        None => Ok(stored),
    }
}

/// It takes no search, so it does not wait for a slow curve.
fn first_fault(stored: &Stored, document: &Document) -> Option<String> {
    let digest = |curve| Some(curvesym_engine::digests(&curvesym_project::evaluate(document, curve).0?));
    let digests: Vec<_> = document.curves().iter().map(digest).collect();
    Some(freshness::faults(stored, document, &digests).into_iter().next()?.message)
}

/// Reads a source from its buffer, or else from its file.
fn with_document<T>(
    source: &Path,
    buffer: &Option<Arc<Revision>>,
    read: impl FnOnce(&Document) -> T,
) -> Result<T> {
    if let Some(revision) = buffer {
        return Ok(read(revision.document()));
    }
    let bytes = fs::read(source).map_err(|error| cannot("read", source, &error))?;
    Ok(read(&lang::parse(&lang::decode(&bytes))))
}

fn file(uri: &Url) -> Result<PathBuf> {
    from_proto::path(uri).ok_or_else(|| failure("Save the file first: its certificate goes beside it."))
}

fn name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into()
}

fn cannot(verb: &str, path: &Path, error: &io::Error) -> Error {
    failure(format!("Cannot {verb} {}: {error}.", name(path)))
}
