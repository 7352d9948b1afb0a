//! A whole text.

use curvesym_engine::Comparison;
use curvesym_project::{Source, certificate_file, run};

use crate::{Curve, Diagnostic};

/// The curves of a text, and what is wrong with it.
#[derive(Clone, Debug)]
pub struct Analysis {
    curves: Vec<Curve>,
    diagnostics: Vec<Diagnostic>,
    comparisons: Vec<Comparison>,
}

/// Finds and proves the symmetries of every curve in a text, on all cores, and checks its `expect` lines.
///
/// One bad definition does not stop the others:
///
/// ```
/// let analysis = curvesym::analyze("helix(t) = (cos t, sin t, t)\nparabola(t) = (t, t^2)");
/// assert_eq!(analysis.curves()[0].name(), "parabola");
/// assert_eq!(analysis.diagnostics()[0].code, "not-rational");
/// assert_eq!(analysis.certificate(), None);
/// ```
pub fn analyze(text: &str) -> Analysis {
    let source = Source::new(String::new(), text);
    let mut run = run(&source.document, |curve, analysis| Curve::new(curve.clone(), analysis.clone()));
    run.diagnostics.extend(source.emptiness());
    Analysis {
        curves: run.kept,
        diagnostics: source.locate(run.diagnostics).into_iter().map(Diagnostic::new).collect(),
        comparisons: run.comparisons.into_values().collect(),
    }
}

impl Analysis {
    /// The curves that have an answer, in the order of the text.
    pub fn curves(&self) -> &[Curve] {
        &self.curves
    }

    /// The errors and warnings, in the order of the text. A text without a curve has an error.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// The certificate file that `curvesym certify` writes; `None` if there is an error.
    pub fn certificate(&self) -> Option<String> {
        let entries = || self.curves.iter().map(Curve::draft).collect();
        let is_fine = self.diagnostics.iter().all(|diagnostic| !diagnostic.is_error);
        is_fine.then(|| certificate_file(entries(), &Vec::from_iter(&self.comparisons), 1))
    }
}
