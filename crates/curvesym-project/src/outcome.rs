//! One curve, or two, through the language and the engine.

use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;

use curvesym_engine::{self as engine, Analysis, Comparison};
use curvesym_model::{Code, Diagnostic, Fallible, Figure, Label};
use curvesym_render::describe::Description;

use crate::Known;
use crate::certificate::beside;
use crate::lang::{Curve, Document};

/// What became of one curve of a document.
///
/// It can be cached under the curve's name and fingerprint, and [moved](Self::moved) to a later text.
#[derive(Clone, Debug)]
pub struct Outcome {
    /// What is wrong with the curve. Pass them through [`tidy`](crate::tidy).
    pub diagnostics: Vec<Diagnostic>,
    /// `None` if the curve never reached the engine. The engine's error has no place in any text.
    answer: Option<Fallible<Arc<Analysis>>>,
}

impl Outcome {
    /// Evaluates one of the document's curves, and finds and proves its symmetries.
    pub fn new(document: &Document, curve: &Curve) -> Self {
        Self::for_version(document, curve, 1)
    }

    /// A newer version may have a shorter way for a rational curve.
    pub(crate) fn for_version(document: &Document, curve: &Curve, least_version: u64) -> Self {
        let (figure, diagnostics) = evaluate(document, curve);
        let analyze = |figure: &Figure| {
            let newer =
                (least_version > 1).then(|| engine::analyze_for_version(&curve.name, figure, least_version));
            newer
                .flatten()
                .map_or_else(|| engine::analyze_within(&curve.name, figure, document.tolerance()), Ok)
        };
        let answer = figure.map(|figure| Ok(Arc::new(guarded(|| analyze(&figure))??)));
        Self::placed(answer, diagnostics, curve)
    }

    /// The same outcome, for a curve of the same name and fingerprint in another text. It takes no search.
    pub fn moved(&self, document: &Document, curve: &Curve) -> Self {
        let diagnostics = if self.diagnostics.is_empty() { Vec::new() } else { evaluate(document, curve).1 };
        Self::placed(self.answer.clone(), diagnostics, curve)
    }

    /// The same outcome, with the [special values](with_special_values) of a family.
    pub fn with_special_values(&self) -> Self {
        Self {
            answer: self.answer.clone().map(|answer| answer.map(|found| with_special_values(&found))),
            ..self.clone()
        }
    }

    /// The verified answer, if there is one.
    pub fn analysis(&self) -> Option<&Arc<Analysis>> {
        self.answer.as_ref()?.as_ref().ok()
    }

    /// What is proved of the curve, if it has an answer.
    pub fn known(&self) -> Option<Known> {
        self.analysis().map(|analysis| Known::new(analysis.groups(), &self.diagnostics))
    }

    fn placed(
        answer: Option<Fallible<Arc<Analysis>>>,
        mut diagnostics: Vec<Diagnostic>,
        curve: &Curve,
    ) -> Self {
        let found = answer.iter().flat_map(|answer| match answer {
            Ok(analysis) => analysis.warnings(),
            Err(error) => vec![error.clone()],
        });
        diagnostics.extend(found.map(|diagnostic| diagnostic.at(curve.span.clone())));
        Self { diagnostics, answer }
    }
}

/// A family's analysis with its special values; any other as it is. This search may take seconds, so an editor
/// shows the general answer first.
pub fn with_special_values(analysis: &Arc<Analysis>) -> Arc<Analysis> {
    guarded(|| analysis.with_special_values()).ok().flatten().map_or_else(|| analysis.clone(), Arc::new)
}

/// The analysis of a document's curve, as people read it.
pub fn describe<'a>(curve: &'a Curve, analysis: &'a Analysis) -> Description<'a> {
    Description::new(
        Label { name: &curve.name, parameter: &curve.parameter, reading: curve.reading },
        analysis,
    )
    .at(&curve.values)
}

/// The figure of a curve, without any search. Its warnings, or why there is none, are the diagnostics.
pub fn evaluate(document: &Document, curve: &Curve) -> (Option<Figure>, Vec<Diagnostic>) {
    match guarded(|| document.evaluate(curve)) {
        Ok(Ok(evaluation)) => (Some(evaluation.figure), evaluation.warnings),
        Ok(Err(error)) => (None, vec![error]),
        Err(error) => (None, vec![error.at(curve.span.clone())]),
    }
}

/// Finds and proves every similarity from one named figure to another, which may have the same name. An
/// error has no place yet.
pub fn relate(first: (&str, &Figure), second: (&str, &Figure)) -> Fallible<Comparison> {
    let name = if first.0 == second.0 { beside(second.0, first.0) } else { second.0.into() };
    Ok(guarded(|| engine::compare(first, (&name, second.1)))??)
}

/// Keeps a panic over one curve from stopping the others.
pub fn guarded<T>(work: impl FnOnce() -> T) -> Fallible<T> {
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(|payload| {
        let text = payload.downcast_ref::<String>().map(String::as_str);
        match text.or(payload.downcast_ref::<&str>().copied()) {
            Some(cause) => Diagnostic::error(
                Code::Internal,
                0..0,
                format!("curvesym failed ({cause}); please report this curve"),
            ),
            // A cancellation unwinds too, and carries no text.
            None => panic::resume_unwind(payload),
        }
    })
}

#[cfg(test)]
mod tests {
    use curvesym_algebra::cancel::{Token, checkpoint};

    use super::*;

    #[test]
    fn a_panic_becomes_an_internal_error() {
        let error = guarded(|| panic!("index {}", 7)).unwrap_err().at(3..5);
        assert_eq!((error.code, error.span), (Code::Internal, 3..5));
        assert!(error.message.contains("index 7"));
    }

    #[test]
    fn a_cancellation_passes_through() {
        let token = Token::default();
        token.cancel();
        assert!(token.run(|| guarded(checkpoint)).is_none());
    }
}
