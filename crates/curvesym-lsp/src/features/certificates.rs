//! Writing and verifying a certificate file. Each ends in a sentence for the user.

use std::future::pending;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use curvesym_project::{Step, Stored, Written};
use tokio::sync::SetOnce;
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::{MessageType, Url};

use crate::disk::Disk;
use crate::revision::Revision;
use crate::session::Session;
use crate::text::Encoding;
use crate::to_proto::{failure, file_name};
use crate::work::on_thread;
use crate::{freshness, from_proto};

/// Certifies the text that the user sees, saved or not.
pub async fn certify(session: &Session, uri: &Url) -> Result<String> {
    let source = file(uri)?;
    if curvesym_project::is_certificate(&source) {
        return Err(failure("Certify the .curve file, not its certificate."));
    }
    let (path, activity) = (curvesym_project::certificate_path(&source), session.context.progress.activity());
    activity.set(vec![file_name(&path)]);
    let slow = Arc::new(SetOnce::new());
    let advice = async {
        let message = format!(
            "{} takes long to prove in version 1 of the format. `curvesym certify --certificate-version 2` \
             is quick, and a refresh here then keeps that version.",
            slow.wait().await
        );
        session.editor().client.show_message(MessageType::WARNING, message).await;
        pending().await
    };
    let (text, reminder) = tokio::select! {
        proved = prove_latest(session, &source, &slow) => proved?,
        never = advice => never,
    };
    let target = path.clone();
    let written = on_thread(move || curvesym_project::write_certificate(&target, &text)).await?;
    let written = written.map_err(|error| cannot("write", &path, &error))?;
    session.files_changed([path.clone()]);
    Ok(match written {
        Written::Changed => format!("Wrote {}.{reminder}", file_name(&path)),
        Written::Unchanged => format!("{} is up to date.{reminder}", file_name(&path)),
    })
}

/// A slow run must not replace the certificate of a later text, so after an edit it starts again.
async fn prove_latest(
    session: &Session,
    source: &Path,
    slow: &Arc<SetOnce<String>>,
) -> Result<(String, &'static str)> {
    loop {
        let open = session.text_of(source);
        let (file, seen, disk, slow) =
            (source.to_owned(), open.clone(), session.context.disk.clone(), slow.clone());
        let proved =
            session.context.requests.run(move || prove(&seen_or_saved(&seen, &file, &disk)?, &slow)).await?;
        if session.text_of(source).as_ref().map(Arc::as_ptr) == open.as_ref().map(Arc::as_ptr) {
            return proved;
        }
    }
}

/// The text of the certificate file, and the [`reminder`]. `slow` gets the name of the first curve that would
/// be far quicker in version 2.
fn prove(source: &Revision, slow: &SetOnce<String>) -> Result<(String, &'static str)> {
    let version = source.certificate_path().map_or(1, |path| curvesym_project::stored_version(&path));
    let certification = curvesym_project::certify(source.document(), version, |step| {
        if let Step::Slow(name) = step {
            slow.set(name.into()).ok();
        }
    });
    let text = certification.file.ok_or_else(|| {
        let mut errors = certification.diagnostics.iter().filter(|found| found.is_error());
        let cause = errors.find(|error| !error.code.is_about_expectation());
        let cause = cause.map_or("there is no curve", |error| &error.message);
        failure(format!("No certificate was written: {cause}."))
    })?;
    Ok((text, reminder(source)))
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
    let (source, open) = (source.map(|source| (session.text_of(&source), source)), session.text_of(&path));
    let disk = session.context.disk.clone();
    let verified = requests.run(move || {
        let (stored, name) = (accepted(&path, &open)?, file_name(&path));
        let source = source.as_ref().map(|(open, path)| seen_or_saved(open, path, &disk)).transpose()?;
        if let Some(fault) =
            source.as_ref().and_then(|source| freshness::first_fault(&stored, source.document()))
        {
            return Err(failure(format!("{name} is valid, but out of date: {}.", fault.message)));
        }
        let reminder = source.as_ref().map_or("", reminder);
        Ok(match stored.proved().len() {
            1 => format!("The verifier accepts the certificate in {name}.{reminder}"),
            count => format!("The verifier accepts all {count} certificates in {name}.{reminder}"),
        })
    });
    verified.await?
}

fn accepted(path: &Path, open: &Option<Arc<Revision>>) -> Result<Stored> {
    let stored = match open {
        Some(revision) => Stored::verify(revision.text.as_str().as_bytes()),
        None => {
            let bytes =
                curvesym_project::read_certificate(path).map_err(|error| cannot("read", path, &error))?;
            let missing = || failure(format!("There is no {}: write it first.", file_name(path)));
            Stored::verify(&bytes.ok_or_else(missing)?)
        }
    };
    match stored.rejection() {
        Some(rejection) => Err(failure(format!("{} is rejected: {rejection}.", file_name(path)))),
        None => Ok(stored),
    }
}

/// What to add to good news about a source that `check` would not see as the user does.
fn reminder(source: &Revision) -> &'static str {
    if source.is_saved() { "" } else { " It is about the unsaved text: save the source too." }
}

/// The text of a source in the editor, or else that of its file. Its drawings are read now.
fn seen_or_saved(open: &Option<Arc<Revision>>, path: &Path, disk: &Disk) -> Result<Revision> {
    match open {
        Some(revision) => Ok(revision.renewed()),
        None => Revision::read(path, Encoding::Utf8, disk).map_err(|error| cannot("read", path, &error)),
    }
}

fn file(uri: &Url) -> Result<PathBuf> {
    from_proto::path(uri).ok_or_else(|| failure("Save the file first: its certificate goes beside it."))
}

fn cannot(verb: &str, path: &Path, error: &io::Error) -> Error {
    failure(format!("Cannot {verb} {}: {error}.", file_name(path)))
}
