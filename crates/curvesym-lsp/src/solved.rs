//! What is kept of a curve for as long as its formula stays the same.

use std::sync::{Arc, Mutex, PoisonError};

use curvesym_project::lang::Curve;
use curvesym_project::{Outcome, describe};
use curvesym_render::picture::{Scene, Viewpoint};

/// An outcome, with those of its presentations that have been asked for. They can take longer than the
/// proof, and the editor asks again whenever the cursor moves.
pub struct Solved {
    pub outcome: Outcome,
    scene: Memo<Scene>,
    markdown: Memo<String>,
}

impl Solved {
    pub fn new(outcome: Outcome) -> Self {
        Self { outcome, scene: Memo(Mutex::default()), markdown: Memo(Mutex::default()) }
    }

    pub fn scene(&self, curve: &Curve) -> Option<Arc<Scene>> {
        let analysis = self.outcome.analysis()?;
        Some(
            self.scene.get(curve, || {
                Scene::seen_from(&curve.name, analysis, &Viewpoint::for_reading(curve.reading))
            }),
        )
    }

    pub fn markdown(&self, curve: &Curve) -> Option<Arc<String>> {
        let analysis = self.outcome.analysis()?;
        Some(self.markdown.get(curve, || describe(curve, analysis).markdown()))
    }
}

/// A value with the names that are written in it, which may change while the fingerprint does not.
struct Memo<T>(Mutex<Option<([String; 2], Arc<T>)>>);

impl<T> Memo<T> {
    fn get(&self, curve: &Curve, make: impl FnOnce() -> T) -> Arc<T> {
        let names = [curve.name.clone(), curve.parameter.clone()];
        // Cancelled work unwinds through the lock, and leaves the earlier value as it was.
        let mut kept = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        match &*kept {
            Some((known, value)) if *known == names => value.clone(),
            _ => kept.insert((names, Arc::new(make()))).1.clone(),
        }
    }
}
