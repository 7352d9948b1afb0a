//! One source against its certificate file. This verifies, and searches only for what an `expect` line asks
//! beyond a certificate.

use std::collections::HashSet;

use crate::lang::Curve;
use crate::{
    Digests, Finding, Freshness, Known, Outcome, Source, Stored, check_expectations, evaluate, in_parallel,
    lang, line_of, locate, place, rejection_in, test_expectations, tested_expectations, tidy,
};
use curvesym_verify::text::visible;
use curvesym_verify::{Check, Rejection};

use curvesym_engine::digest;
use curvesym_model::{Code, Diagnostic, Groups, Severity};

const REFRESH: &str = "run `curvesym check --fix`";
/// The most names in one message.
const NAMES: usize = 5;

/// How one curve stands.
#[derive(Debug)]
pub struct Verdict {
    pub name: String,
    /// `None` if its formula has an error.
    pub freshness: Option<Freshness>,
    /// What a fresh certificate proves.
    pub groups: Option<Groups>,
}

impl Verdict {
    pub fn status(&self) -> &'static str {
        self.freshness.map_or("invalid", Freshness::as_str)
    }
}

/// The verdict on a source and its certificate file.
#[derive(Debug)]
pub struct Audit {
    pub(in crate::review) source: String,
    pub(in crate::review) certificate: String,
    pub(in crate::review) verdicts: Vec<Verdict>,
    /// What is wrong with either file.
    pub findings: Vec<Finding>,
    /// Whether certifying again would mend something. A file of a newer version is left alone.
    pub needs_refreshing: bool,
    /// Whether the certificate file has just been written.
    pub is_refreshed: bool,
}

impl Audit {
    /// Audits a source against the name and the bytes of its certificate file, which may be missing.
    pub fn new(source: &Source, certificate: &str, bytes: Option<&[u8]>) -> Self {
        let document = &source.document;
        let stored = bytes.map(Stored::verify).unwrap_or_default();
        let (digests, found): (Vec<_>, Vec<_>) = in_parallel(document.curves(), |curve| {
            let (figure, found) = evaluate(document, curve);
            (figure.map(|figure| stored.digests(&curve.name, &figure, &digest(&figure))), found)
        })
        .into_iter()
        .unzip();
        let verdicts: Vec<_> = document
            .curves()
            .iter()
            .zip(&digests)
            .map(|(curve, digest)| verdict(curve, digest, &stored))
            .collect();

        let mut faults: Vec<_> = match (bytes, document.curves().first()) {
            (None, Some(first)) => {
                let message = format!("there is no certificate file `{certificate}`");
                vec![Diagnostic::error(Code::MissingCertificate, place(first), message).help(REFRESH)]
            }
            _ => stored.gaps(document, &digests).into_iter().map(|gap| gap.help(REFRESH)).collect(),
        };
        let fresh = |index: usize| {
            digests[index].as_deref().filter(|_| verdicts[index].freshness == Some(Freshness::Fresh))
        };
        let in_certificate = bytes.and_then(|bytes| match stored.rejection() {
            Some(rejection) => Some(rejected(certificate, bytes, rejection)),
            None => orphaned(source, &digests, &stored, certificate, bytes),
        });
        let is_newer = stored.rejection().is_some_and(|rejection| rejection.check == Check::Version);
        let needs_refreshing = !is_newer && (!faults.is_empty() || in_certificate.is_some());

        faults.extend(check_expectations(
            document,
            |index| fresh(index).map(|_| Known::new(verdicts[index].groups, &found[index])),
            |[first, second]| stored.relation(fresh(first)?, fresh(second)?),
        ));
        let tested: Vec<_> = tested_expectations(document).into_iter().collect();
        faults.extend(
            in_parallel(&tested, |(index, lines)| {
                let outcome = Outcome::new(document, &document.curves()[*index]);
                [test_expectations(document, lines, &outcome), outcome.diagnostics].concat()
            })
            .concat(),
        );
        faults.extend(source.emptiness().map(|empty| Diagnostic { severity: Severity::Warning, ..empty }));
        let mut findings = source.locate(tidy(document, found.into_iter().flatten().chain(faults)));
        findings.extend(in_certificate.into_iter().flatten());
        let (source, certificate) = (source.name.clone(), certificate.into());
        Self { source, certificate, verdicts, findings, needs_refreshing, is_refreshed: false }
    }

    /// An SVG or DXF file by itself needs no certificate, so there is nothing to audit.
    pub fn of_drawing(source: &Source) -> Self {
        let verdict = |curve: &Curve| Verdict { name: curve.name.clone(), freshness: None, groups: None };
        Self {
            source: source.name.clone(),
            certificate: String::new(),
            verdicts: source.document.curves().iter().map(verdict).collect(),
            findings: Vec::new(),
            needs_refreshing: false,
            is_refreshed: false,
        }
    }

    /// Adds those of the findings that it does not have.
    pub fn add(&mut self, mut findings: Vec<Finding>) {
        let known: HashSet<_> = self.findings.iter().map(|finding| &finding.diagnostic).collect();
        findings.retain(|finding| !known.contains(&finding.diagnostic));
        self.findings.extend(findings);
    }

    /// Makes errors of pasted text and of every warning.
    pub fn make_strict(&mut self, source: &Source) {
        self.add(source.locate(Vec::from_iter(source.document.not_plain())));
        let diagnostics = self.findings.iter_mut().map(|finding| &mut finding.diagnostic);
        diagnostics
            .filter(|found| found.severity == Severity::Warning)
            .for_each(|warning| warning.severity = Severity::Error);
    }

    /// The error about a certificate file that has no source.
    pub fn orphan(certificate: &str) -> Finding {
        Finding::about(certificate, Code::OrphanedCertificate, "no .curve file of this name stands beside it")
            .help("move it with its source, or delete it")
    }
}

fn verdict(curve: &Curve, digest: &Option<Digests>, stored: &Stored) -> Verdict {
    let freshness = digest.as_ref().map(|digest| stored.freshness(&curve.name, digest));
    let proved = stored.named(&curve.name).filter(|_| freshness == Some(Freshness::Fresh));
    Verdict { name: curve.name.clone(), freshness, groups: proved.and_then(|proved| proved.groups) }
}

fn rejected(certificate: &str, bytes: &[u8], rejection: &Rejection) -> Vec<Finding> {
    let text = lang::decode(bytes);
    let error = rejection_in(&text, rejection);
    let help = format!("nothing in this file is proved; find out why it changed, then {REFRESH}");
    locate(certificate, &text, vec![if rejection.check == Check::Version { error } else { error.help(help) }])
}

fn orphaned(
    source: &Source,
    digests: &[Option<Digests>],
    stored: &Stored,
    certificate: &str,
    bytes: &[u8],
) -> Option<Vec<Finding>> {
    let orphans = stored.orphans(&source.document, digests);
    let first = orphans.first()?;
    let mut names: Vec<_> =
        orphans.iter().map(|&index| format!("`{}`", visible(&stored.proved()[index].name))).collect();
    if names.len() > NAMES {
        let more = names.split_off(NAMES).len();
        names.push(format!("{more} more"));
    }
    let message = format!("this certifies what `{}` does not define: {}", source.name, names.join(", "));
    let text = lang::decode(bytes);
    let line = line_of(&text, &format!("/certificates/{first}/name"));
    let help = if digests.is_empty() { "delete the certificate file" } else { REFRESH };
    Some(locate(
        certificate,
        &text,
        vec![Diagnostic::error(Code::OrphanedCertificate, line, message).help(help)],
    ))
}
