//! What is kept of a curve for as long as its formula stays the same.

use std::sync::{Arc, Mutex, PoisonError};

use curvesym_model::Diagnostic;
use curvesym_project::lang::{Curve, Document, Expectation};
use curvesym_project::{Outcome, describe, failed_flaw};
use curvesym_render::picture::{Scene, Viewpoint};

/// An outcome, with those of its presentations that have been asked for. They can take longer than the
/// proof, and the editor asks again whenever the cursor moves.
pub struct CachedOutcome {
    pub outcome: Outcome,
    scene: Memo<Scene>,
    markdown: Memo<String>,
    member: Memo<Self>,
}

impl CachedOutcome {
    pub fn new(outcome: Outcome) -> Self {
        Self { outcome, scene: Memo::new(), markdown: Memo::new(), member: Memo::new() }
    }

    /// The outcome of this family at the values that `member` has.
    pub fn member(&self, document: &Document, member: &Curve) -> Arc<Self> {
        let key = member.values.iter().flat_map(|(name, value)| [name.clone(), value.clone()]).collect();
        self.member.get(key, || Self::new(Outcome::new(document, member)))
    }

    /// Why there is no answer for the curve, which may have moved since.
    pub fn error(&self, document: &Document, curve: &Curve) -> Option<String> {
        let mut diagnostics = self.outcome.moved(document, curve).diagnostics.into_iter();
        diagnostics.find(Diagnostic::is_error).map(|error| error.message)
    }

    /// The picture, with the formula and the labels of its mirrors. It marks where an `expect … within` fails.
    pub fn scene(&self, document: &Document, curve: &Curve) -> Option<Arc<Scene>> {
        let (analysis, formula) = (self.outcome.analysis()?, &document.source()[curve.span.clone()]);
        let tolerances = document.expectations().iter().filter(|line| line.within.is_some());
        let mut key = vec![curve.name.clone(), formula.into()];
        key.extend(tolerances.filter(|_| analysis.near().is_some()).map(|line| meaning(document, line)));
        Some(self.scene.get(key, || {
            let (viewpoint, flaw) =
                (Viewpoint::for_reading(curve.reading), failed_flaw(document, curve, analysis));
            let mut scene = Scene::with_flaw(&curve.name, analysis, &viewpoint, flaw.as_ref());
            scene.annotate(formula, &describe(curve, analysis));
            scene
        }))
    }

    pub fn markdown(&self, curve: &Curve) -> Option<Arc<String>> {
        let (analysis, key) = (self.outcome.analysis()?, vec![curve.name.clone(), curve.parameter.clone()]);
        Some(self.markdown.get(key, || describe(curve, analysis).markdown()))
    }
}

/// A text that changes whenever an `expect` line does, or a definition that its mirror or turn uses.
pub fn meaning(document: &Document, line: &Expectation) -> String {
    format!("{} {:?}", &document.source()[line.span.clone()], document.symmetry(line))
}

/// A value, with what else it was made from: names, say, may change while the fingerprint does not.
struct Memo<T>(Mutex<Option<(Vec<String>, Arc<T>)>>);

impl<T> Memo<T> {
    fn new() -> Self {
        Self(Mutex::default())
    }

    fn get(&self, key: Vec<String>, make: impl FnOnce() -> T) -> Arc<T> {
        // Cancelled work unwinds through the lock, and leaves the earlier value as it was.
        let mut kept = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        match &*kept {
            Some((known, value)) if *known == key => value.clone(),
            _ => kept.insert((key, Arc::new(make()))).1.clone(),
        }
    }
}
