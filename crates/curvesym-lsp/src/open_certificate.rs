//! A certificate file that is open in the editor. It is verified, and held against its source as that is saved.

use std::path::Path;
use std::sync::Arc;

use curvesym_model::{Code, Diagnostic};
use curvesym_project::Stored;
use curvesym_render::describe::count;

use crate::context::Context;
use crate::disk::Disk;
use crate::freshness;
use crate::revision::Revision;
use crate::text::Encoding;
use crate::to_proto::file_name;
use crate::work::Job;

/// Dropping it stops the verifier.
pub struct OpenCertificate {
    pub revision: Arc<Revision>,
    /// The verdict in a few words; `None` for another program's file.
    pub verdict: Job<Option<String>>,
}

impl OpenCertificate {
    pub fn new(context: Arc<Context>, revision: Arc<Revision>) -> Self {
        let text = revision.clone();
        let verdict = Job::spawn(async move {
            let (judged, disk) = (text.clone(), context.disk.clone());
            let found = context.analyses.run(move || judge(&judged, &disk)).await;
            context
                .editor
                .publish(
                    &text,
                    found.clone().map(|found| found.and_then(|found| found.1).into_iter().collect()),
                )
                .await;
            context.editor.refresh_hints_and_lenses();
            Ok(found?.map(|found| found.0))
        });
        Self { revision, verdict }
    }
}

/// The verdict, and what to underline.
fn judge(revision: &Revision, disk: &Disk) -> Option<(String, Option<Diagnostic>)> {
    let (path, json) = (revision.path.as_deref()?, revision.text.as_str());
    let source = curvesym_project::source_path(path);
    if source.is_none() && curvesym_project::is_foreign(path) {
        return None;
    }
    let stored = Stored::verify(json.as_bytes());
    if let Some(rejection) = stored.rejection() {
        return Some((
            "Rejected by the verifier".into(),
            Some(curvesym_project::rejection_in(json, rejection)),
        ));
    }
    let verified = format!("Verified: {}", count(stored.proved().len(), "certificate"));
    let Some(source) = source else {
        return Some((format!("{verified}, with no source beside the file"), None));
    };
    let name = file_name(&source);
    Some(match staleness(&stored, &source, disk) {
        None => (format!("{verified}, fresh for {name}"), None),
        Some(cause) => {
            let message = format!("this file is valid, but out of date for {name}: {cause}");
            let warning = Diagnostic::warning(
                Code::StaleCertificate,
                curvesym_project::line_of(json, "/certificates"),
                message,
            );
            (format!("{verified}, but out of date for {name}"), Some(warning))
        }
    })
}

fn staleness(stored: &Stored, source: &Path, disk: &Disk) -> Option<String> {
    match Revision::read(source, Encoding::Utf8, disk) {
        Ok(source) => Some(freshness::first_fault(stored, source.document())?.message),
        Err(error) => Some(format!("it cannot be read ({error})")),
    }
}
