//! How the certificate file beside a source stands to it. These are warnings, since they come with
//! every edit of a certified file.

use curvesym_model::{Code, Diagnostic, Severity};
use curvesym_project::lang::Document;
use curvesym_project::{Digests, Stored};

use crate::snapshot::Snapshot;

pub enum Standing {
    Missing,
    /// The file is not to be checked, or it or a curve is still being worked on.
    Unknown,
    /// It proves all that the source says, and no more.
    Fresh,
    Faulty,
}

pub fn standing(snapshot: &Snapshot) -> Standing {
    if snapshot.stamp.is_none() {
        return Standing::Missing;
    }
    // Jobs end while this runs, so it looks at which have ended before it looks at their results.
    let is_known = snapshot.certificate.as_ref().is_some_and(|job| job.value().is_some())
        && snapshot.outcomes.iter().all(|job| job.is_done());
    if !diagnostics(snapshot).is_empty() {
        Standing::Faulty
    } else if !is_known {
        Standing::Unknown
    } else if digests(snapshot).contains(&None) {
        Standing::Faulty
    } else {
        Standing::Fresh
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

/// What is wrong with a file as the certificate of a document, whose curves have these digests.
pub fn faults(stored: &Stored, document: &Document, digests: &[Option<Digests>]) -> Vec<Diagnostic> {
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
