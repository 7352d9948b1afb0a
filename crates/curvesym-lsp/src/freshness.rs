//! How the certificate file beside a source stands to it. These are warnings, since they come with
//! every edit of a certified file.

use curvesym_model::{Code, Diagnostic, Severity};
use curvesym_project::lang::Document;
use curvesym_project::{Digests, Stored};

use crate::snapshot::Snapshot;

pub enum Status {
    Missing,
    /// The file is not to be checked, or it or a curve is still being worked on.
    Unknown,
    /// It proves all that the source says, and no more.
    Fresh,
    /// The same, but of a text that differs from the saved one, which `check` reads.
    FreshOnceSaved,
    Faulty,
}

pub fn status(snapshot: &Snapshot) -> Status {
    if !snapshot.has_certificate {
        return Status::Missing;
    }
    // This comes first: a job that ends while the results are read must not count as known.
    let is_known = snapshot.certificate.as_ref().is_some_and(|job| job.value().is_some())
        && snapshot.outcomes.iter().all(|job| job.is_done());
    if !diagnostics(snapshot).is_empty() {
        Status::Faulty
    } else if !is_known {
        Status::Unknown
    } else if digests(snapshot).contains(&None) {
        Status::Faulty
    } else if snapshot.is_saved {
        Status::Fresh
    } else {
        Status::FreshOnceSaved
    }
}

/// Nothing if there is no such file, or it has not been verified yet.
pub fn diagnostics(snapshot: &Snapshot) -> Vec<Diagnostic> {
    let found = match snapshot.certificate.as_ref().and_then(|job| job.value()) {
        None => Vec::new(),
        Some(Ok(stored)) => faults(stored, snapshot.revision.document(), &digests(snapshot)),
        Some(Err(error)) => {
            vec![whole_file(Code::FileAccess, format!("the certificate file cannot be read: {error}"))]
        }
    };
    let warning = |error: Diagnostic| {
        let span = if error.span == (0..0) { snapshot.revision.text.line(0) } else { error.span.clone() };
        Diagnostic { severity: Severity::Warning, span, ..error }
    };
    found.into_iter().map(warning).collect()
}

/// The first reason why a file does not prove a document. It takes no search, so no slow curve holds it up.
pub fn first_fault(stored: &Stored, document: &Document) -> Option<Diagnostic> {
    let (mut digests, mut errors) = (Vec::new(), document.diagnostics().to_vec());
    for curve in document.curves() {
        let (figure, found) = curvesym_project::evaluate(document, curve);
        digests.push(figure.as_ref().map(curvesym_engine::digests));
        errors.extend(found);
    }
    let error = errors.into_iter().find(Diagnostic::is_error).map(|error| {
        whole_file(Code::StaleCertificate, format!("the source has an error ({})", error.message))
    });
    faults(stored, document, &digests).into_iter().next().or(error)
}

/// What is wrong with a file as the certificate of a document, whose curves have these digests.
fn faults(stored: &Stored, document: &Document, digests: &[Option<Digests>]) -> Vec<Diagnostic> {
    if let Some(why) = stored.rejection() {
        return vec![whole_file(
            Code::RejectedCertificate,
            format!("the certificate file is rejected: {why}"),
        )];
    }
    let orphan = stored.orphans(document, digests).first().map(|&index| {
        let name = &stored.proved()[index].name;
        whole_file(Code::OrphanedCertificate, format!("the certificate file still has a former `{name}`"))
    });
    orphan.into_iter().chain(stored.gaps(document, digests)).collect()
}

/// Whether refreshing the certificate file mends a diagnostic.
pub fn is_mended_by_certifying(diagnostic: &Diagnostic) -> bool {
    use Code::{MissingCertificate, OrphanedCertificate, RejectedCertificate, StaleCertificate};
    matches!(
        diagnostic.code,
        MissingCertificate | OrphanedCertificate | RejectedCertificate | StaleCertificate
    )
}

fn whole_file(code: Code, message: String) -> Diagnostic {
    Diagnostic::error(code, 0..0, message)
}

fn digests(snapshot: &Snapshot) -> Vec<Option<Digests>> {
    let stored = snapshot.certificate.as_ref().and_then(|job| job.value()?.as_ref().ok());
    let digest = |curve: usize| {
        let analysis = snapshot.analysis(curve)?;
        Some(stored?.digests(&snapshot.curves()[curve].name, analysis.figure(), analysis.digest()))
    };
    (0..snapshot.curves().len()).map(digest).collect()
}
