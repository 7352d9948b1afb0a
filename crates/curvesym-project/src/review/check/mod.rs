//! The audit of many files, in each of its forms.

mod audit;
mod github;
mod sarif;

pub use audit::Audit;
use audit::Verdict;

use super::count;
use super::markdown::{code, message, table};
use crate::Finding;
use curvesym_model::Code;
use curvesym_render::escape::plain;
use curvesym_render::json::{self, pretty};

/// The result of `curvesym check`.
#[derive(Debug, Default)]
pub struct Check {
    /// One for each source that could be read.
    pub audits: Vec<Audit>,
    /// Orphaned certificate files, and files that cannot be read.
    pub strays: Vec<Finding>,
}

impl Check {
    /// All that is wrong, file by file. What could not be read or written comes first, so that no list that
    /// is cut short hides it.
    pub fn findings(&self) -> impl Iterator<Item = &Finding> {
        let all = self.audits.iter().flat_map(|audit| &audit.findings).chain(&self.strays);
        let is_access = |finding: &&Finding| finding.diagnostic.code == Code::FileAccess;
        all.clone().filter(is_access).chain(all.filter(move |finding| !is_access(finding)))
    }

    /// Whether there was nothing to check.
    pub fn is_empty(&self) -> bool {
        self.audits.is_empty() && self.strays.is_empty()
    }

    pub(super) fn errors(&self) -> usize {
        self.findings().filter(|finding| finding.is_error()).count()
    }

    /// The verdict in one line.
    pub fn summary(&self) -> String {
        if self.is_empty() {
            return "no .curve files found".into();
        }
        let curves = count(self.audits.iter().map(|audit| audit.verdicts.len()).sum(), "curve");
        let verdict = match self.errors() {
            0 => "every certificate is verified and fresh".into(),
            errors => count(errors, "error"),
        };
        format!("{curves} in {}: {verdict}", count(self.audits.len(), "file"))
    }

    fn refreshed(&self) -> impl Iterator<Item = &str> {
        self.audits.iter().filter(|audit| audit.is_refreshed).map(|audit| audit.certificate.as_str())
    }

    /// For a terminal, below the findings.
    pub fn text(&self) -> String {
        let refreshed: String =
            self.refreshed().map(|name| format!("{}: refreshed\n", plain(name))).collect();
        format!("{refreshed}{}\n", self.summary())
    }

    /// For scripts.
    pub fn json(&self) -> String {
        let curve = |verdict: &Verdict| json::CheckedCurve {
            name: verdict.name.clone(),
            status: verdict.status(),
            groups: verdict.groups.into(),
        };
        let file = |audit: &Audit| json::CheckedFile {
            file: audit.source.clone(),
            certificate: audit.certificate.clone(),
            refreshed: audit.is_refreshed,
            curves: audit.verdicts.iter().map(curve).collect(),
        };
        let (files, diagnostics) = (self.audits.iter().map(file), self.findings().map(Finding::json));
        pretty(&json::Check {
            ok: self.errors() == 0,
            files: files.collect(),
            diagnostics: diagnostics.collect(),
        })
    }

    /// For a review comment.
    pub fn markdown(&self) -> String {
        let findings = self.findings().map(|finding| {
            let kind = format!(
                "{} {}",
                finding.diagnostic.severity.as_str(),
                code(finding.diagnostic.code.as_str())
            );
            [code(&finding.place()), kind, message(&finding.sentence())]
        });
        let curves = self.audits.iter().flat_map(|audit| {
            audit.verdicts.iter().map(|verdict| {
                let groups = verdict.groups.as_ref().map(ToString::to_string).unwrap_or_default();
                [code(&audit.source), code(&verdict.name), groups, verdict.status().into()]
            })
        });
        let verdict = if self.errors() == 0 { "passed" } else { "failed" };
        let mut text = format!("### curvesym check {verdict}\n\n{}.\n", self.summary());
        text += &table(["Place", "Kind", "Message"], findings);
        text += &table(["Refreshed"], self.refreshed().map(|name| [code(name)]));
        let curves = table(["File", "Curve", "Proved group", "Certificate"], curves);
        if !curves.is_empty() {
            text += &format!("\n<details><summary>Curves</summary>\n{curves}\n</details>\n");
        }
        text
    }

    /// SARIF 2.1.0, for code scanning.
    pub fn sarif(&self) -> String {
        sarif::log(self.findings())
    }

    /// Workflow commands, which GitHub Actions shows as annotations.
    pub fn github(&self) -> String {
        self.findings().map(github::annotation).collect::<String>() + &self.summary() + "\n"
    }
}
