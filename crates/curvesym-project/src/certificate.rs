//! The certificate file of a document.

use std::collections::HashMap;

use crate::lang::Document;
use crate::run;
use curvesym_engine::Comparison;
use curvesym_verify::format::FORMAT;
use curvesym_verify::limits::FILE_BYTES;
use curvesym_verify::v2::{Entry, File};

use curvesym_model::{Code, Diagnostic};
use curvesym_render::json::{self, Fragment};

const BESIDE: &str = " (beside ";

/// The name of a second certificate for the curve `name`. A comparison may need one, because its two
/// certificates must share a number field. No curve can have such a name.
pub(crate) fn beside(name: &str, other: &str) -> String {
    format!("{}{BESIDE}{})", curve_name(name), curve_name(other))
}

/// What stands before the mark of a second certificate.
pub(crate) fn curve_name(name: &str) -> &str {
    name.split_once(BESIDE).map_or(name, |(curve, _)| curve)
}

/// A certificate, laid out for its file.
#[derive(Debug, PartialEq)]
pub struct LaidOut {
    name: String,
    version: u64,
    text: Fragment,
}

impl LaidOut {
    /// Lays it out.
    pub fn new(certificate: &Entry) -> Self {
        Self {
            name: certificate.name().into(),
            version: certificate.version(),
            text: Fragment::new(certificate),
        }
    }
}

/// The text of a file with the entries of a document's curves, and the comparisons that it expects.
/// It has the oldest version that can hold them.
pub fn certificate_file<'a>(
    mut entries: Vec<LaidOut>,
    comparisons: impl IntoIterator<Item = &'a File>,
) -> String {
    let own: HashMap<&str, &LaidOut> = entries.iter().map(|entry| (entry.name.as_str(), entry)).collect();
    let (mut extras, mut claims) = (Vec::new(), Vec::new());
    let mut version = entries.iter().map(|entry| entry.version).fold(1, u64::max);
    for file in comparisons {
        version = version.max(file.version);
        for claim in &file.comparisons {
            let [first, second] = claim.names();
            let names = [(first, second), (second, first)].map(|(name, other)| {
                let is_own =
                    |found: &Entry| own.get(name).is_some_and(|entry| **entry == LaidOut::new(found));
                match file.certificates.iter().find(|found| found.name() == name && !is_own(found)) {
                    Some(found) => {
                        extras.push(LaidOut::new(&found.clone().renamed(beside(name, other))));
                        beside(name, other)
                    }
                    None => name.into(),
                }
            });
            claims.push(Fragment::new(claim.clone().renamed(names)));
        }
    }
    // A curve that is compared with itself needs only one second certificate.
    extras.dedup_by(|a, b| a.name == b.name);
    entries.extend(extras);
    layout(version, entries.into_iter().map(|entry| entry.text).collect(), claims)
}

/// The text of a file as it stands, such as that of one comparison.
pub fn certificate_text(file: &File) -> String {
    layout(
        file.version,
        file.certificates.iter().map(Fragment::new).collect(),
        file.comparisons.iter().map(Fragment::new).collect(),
    )
}

fn layout(version: u64, certificates: Vec<Fragment>, comparisons: Vec<Fragment>) -> String {
    let object = json::Object::default().value("format", FORMAT).value("version", version);
    let object = object.list("certificates", certificates);
    if comparisons.is_empty() { object } else { object.list("comparisons", comparisons) }.finish()
}

/// What [`certify`] returns.
#[derive(Debug)]
pub struct Certification {
    /// The text of the certificate file. There is none without curves, or after any error but a false
    /// expectation: a file that left a curve out would pass for the whole truth.
    pub file: Option<String>,
    /// All errors and warnings, in the order of the text.
    pub diagnostics: Vec<Diagnostic>,
}

/// Proves all that a document defines and expects. It calls `progress` after each curve.
pub fn certify(document: &Document, progress: impl Fn() + Sync) -> Certification {
    let run = run(document, |_, analysis| {
        progress();
        LaidOut::new(&analysis.certificate())
    });
    let mut diagnostics = run.diagnostics;
    let is_fatal = |found: &Diagnostic| found.is_error() && !found.code.is_about_expectation();
    if run.kept.is_empty() || diagnostics.iter().any(is_fatal) {
        return Certification { file: None, diagnostics };
    }
    let file = certificate_file(run.kept, run.comparisons.values().map(Comparison::file));
    let fits = file.len() <= FILE_BYTES;
    if !fits {
        let message = format!("the certificate would be longer than the verifier's {FILE_BYTES} bytes");
        let error = Diagnostic::error(Code::Limit, 0..0, message);
        diagnostics.push(error.help("spread the curves over several files"));
    }
    Certification { file: fits.then_some(file), diagnostics }
}
