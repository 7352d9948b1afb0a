//! The certificate file of a document.

use std::collections::HashMap;

use curvesym_engine::{Analysis, Comparison, Form, analyze_for_version, compare_for_version, rational_form};
use curvesym_model::{Code, Diagnostic, Figure};
use curvesym_render::json::{self, Fragment};
use curvesym_verify::format::FORMAT;
use curvesym_verify::limits::{FIELD_DEGREE, FILE_BYTES};
use curvesym_verify::v2::{Entry, File, VERSION};

use crate::in_parallel;
use crate::lang::Document;
use crate::outcome::{guarded, with_special_values};
use crate::run::run_for_version;

/// From this product of a curve's degree and that of its field on, version 1 takes a noticeable time.
const SLOW: usize = 200;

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
struct LaidOut {
    name: String,
    version: u64,
    text: Fragment,
}

impl LaidOut {
    fn new(certificate: &Entry) -> Self {
        Self {
            name: certificate.name().into(),
            version: certificate.version(),
            text: Fragment::new(certificate),
        }
    }
}

/// What a certificate file needs of an analysis.
#[derive(Debug)]
pub struct Draft {
    entry: LaidOut,
    /// Kept if another version may state it in another way.
    figure: Option<Figure>,
    /// The degree of the field that exact ends would need, if they are only enclosed.
    field_of_ends: Option<usize>,
}

impl Draft {
    /// Keeps that much.
    pub fn new(analysis: &Analysis) -> Self {
        let field_of_ends = match analysis.form() {
            Form::Parametric(found) => found.enclosure().map(|ends| ends.field_degree),
            _ => None,
        };
        let figure = Some(analysis.figure()).filter(|figure| match figure {
            _ if field_of_ends.is_some() => true,
            Figure::Parametric(curve) => curve.arc.is_none() && curve.map.denominator().degree() > 0,
            figure => matches!(figure, Figure::Fourier(_)),
        });
        Self { entry: LaidOut::new(&analysis.certificate()), figure: figure.cloned(), field_of_ends }
    }

    /// `None` if the entry is of that version already, or cannot be.
    fn for_version(&self, version: u64) -> Option<LaidOut> {
        let figure = self.figure.as_ref().filter(|_| self.entry.version != version)?;
        let analysis = guarded(|| analyze_for_version(&self.entry.name, figure, version)).ok()??;
        Some(LaidOut::new(&analysis.certificate()))
    }
}

/// The text of a file with the certificates of some curves, and with comparisons of them.
///
/// It has the oldest version, from `least_version` on, that can prove them all. Version 1 is slow for large
/// groups.
pub fn certificate_file(drafts: Vec<Draft>, comparisons: &[&Comparison], least_version: u64) -> String {
    versioned_file(drafts, comparisons, least_version, |_| ()).1
}

/// The version and the text of the file of one comparison. Without a `least_version`, it is the one at hand.
pub fn comparison_file(comparison: &Comparison, least_version: Option<u64>) -> (u64, String) {
    let other = least_version.and_then(|version| comparison_for_version(comparison, version));
    let file = other.as_ref().unwrap_or(comparison).file();
    let version = file.version.max(least_version.unwrap_or(1));
    let certificates = file.certificates.iter().map(Fragment::new).collect();
    (version, layout(version, certificates, file.comparisons.iter().map(Fragment::new).collect()))
}

fn comparison_for_version(comparison: &Comparison, version: u64) -> Option<Comparison> {
    guarded(|| compare_for_version(comparison, version)).ok()?
}

/// The version and the text. `warn` gets the name of a curve for which version 1 is about to take long.
fn versioned_file(
    drafts: Vec<Draft>,
    comparisons: &[&Comparison],
    least_version: u64,
    warn: impl Fn(&str),
) -> (u64, String) {
    let proofs = |version| {
        let entries = in_parallel(&drafts, |draft| draft.for_version(version));
        (version, entries, in_parallel(comparisons, |found| comparison_for_version(found, version)))
    };
    let is_oldest = |(_, entries, others): &(u64, Vec<Option<LaidOut>>, Vec<Option<Comparison>>)| {
        drafts.iter().zip(entries).all(|(draft, other)| other.is_some() || draft.entry.version == 1)
            && comparisons.iter().zip(others).all(|(own, other)| other.is_some() || own.file().version == 1)
    };
    let oldest = (least_version == 1 && fits_version_1(&drafts, warn)).then(|| proofs(1)).filter(is_oldest);
    let (version, entries, others) = oldest.unwrap_or_else(|| proofs(VERSION));
    let entries = drafts.into_iter().zip(entries).map(|(draft, other)| other.unwrap_or(draft.entry));
    let files = comparisons.iter().zip(&others).map(|(own, other)| other.as_ref().unwrap_or(own).file());
    (version, joined(version, entries.collect(), files))
}

/// Whether version 1 can state every curve. This takes no search.
fn fits_version_1(drafts: &[Draft], warn: impl Fn(&str)) -> bool {
    let size = |draft: &Draft| {
        let curve = rational_form(draft.figure.as_ref()?)?;
        // A field that is too large is refused at once.
        let field = draft.field_of_ends.filter(|degree| *degree <= FIELD_DEGREE);
        Some(curve.map.degree() * field.unwrap_or(curve.field().degree()))
    };
    let newer = drafts.iter().filter(|draft| draft.entry.version > 1);
    let sizes: Option<Vec<_>> = newer.map(|draft| Some((size(draft)?, &draft.entry.name))).collect();
    if let Some((SLOW.., name)) = sizes.iter().flatten().max() {
        warn(name);
    }
    sizes.is_some()
}

fn joined<'a>(
    version: u64,
    mut entries: Vec<LaidOut>,
    comparisons: impl Iterator<Item = &'a File>,
) -> String {
    let own: HashMap<&str, &LaidOut> = entries.iter().map(|entry| (entry.name.as_str(), entry)).collect();
    let (mut extras, mut claims) = (Vec::new(), Vec::new());
    for file in comparisons {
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
    /// The version of that file.
    pub version: u64,
    /// All errors and warnings, in the order of the text.
    pub diagnostics: Vec<Diagnostic>,
}

/// How far [`certify`] has come.
#[derive(Clone, Copy, Debug)]
pub enum Step<'a> {
    /// One more curve is solved.
    Solved,
    /// The curve of this name is about to be proved in version 1, which takes far longer than version 2.
    Slow(&'a str),
}

/// Proves all that a document defines and expects, in the oldest version from `least_version` on that can.
pub fn certify(document: &Document, least_version: u64, progress: impl Fn(Step) + Sync) -> Certification {
    let run = run_for_version(document, least_version, |_, analysis| {
        progress(Step::Solved);
        Draft::new(&with_special_values(analysis))
    });
    let mut diagnostics = run.diagnostics;
    let is_fatal = |found: &Diagnostic| found.is_error() && !found.code.is_about_expectation();
    if run.kept.is_empty() || diagnostics.iter().any(is_fatal) {
        return Certification { file: None, version: least_version, diagnostics };
    }
    let comparisons: Vec<_> = run.comparisons.values().collect();
    let (version, file) =
        versioned_file(run.kept, &comparisons, least_version, |name| progress(Step::Slow(name)));
    let fits = file.len() <= FILE_BYTES;
    if !fits {
        let message = format!("the certificate would be longer than the verifier's {FILE_BYTES} bytes");
        let error = Diagnostic::error(Code::Limit, 0..0, message);
        diagnostics.push(error.help("spread the curves over several files"));
    }
    Certification { file: fits.then_some(file), version, diagnostics }
}
