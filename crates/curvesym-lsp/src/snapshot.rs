//! A revision with the jobs that compute its results.

use std::collections::BTreeMap;
use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use curvesym_engine::{Analysis, Relation};
use curvesym_model::{Diagnostic, Fallible, Span};
use curvesym_project::lang::Curve;
use curvesym_project::{Pair, Stored};
use futures_util::future::{BoxFuture, FutureExt, join_all};

use crate::cached_outcome::CachedOutcome;
use crate::disk::Stamp;
use crate::revision::Revision;
use crate::work::{Job, Panic};

/// How two curves are related; `None` if one of them has no analysis.
pub type Related = Option<Fallible<Relation>>;

/// What is wrong with an `expect` line, and where that line was when it was tested.
pub struct Tested {
    pub line: Span,
    pub diagnostics: Vec<Diagnostic>,
}

/// The results of one revision, as far as they are known. Its document has been parsed.
///
/// A job may have been started for an earlier text, so the spans in its value mean nothing here.
pub struct Snapshot {
    pub revision: Arc<Revision>,
    /// One for each curve.
    pub outcomes: Vec<Arc<Job<CachedOutcome>>>,
    /// For the curves with free constants, by their indices: the outcome with its special values.
    pub special: BTreeMap<usize, Arc<Job<CachedOutcome>>>,
    /// For the pairs that `expect` lines compare.
    pub relations: BTreeMap<Pair, Arc<Job<Related>>>,
    /// For the `expect` lines that the engine must test, by where each starts.
    pub tests: BTreeMap<usize, Arc<Job<Tested>>>,
    /// For the curves that have rounded constants, by their indices.
    pub suggestions: BTreeMap<usize, Arc<Job<Option<Diagnostic>>>>,
    /// The files that the results depend on, as they were seen.
    pub stamps: Vec<Stamp>,
    /// Whether a certificate file stands beside the source.
    pub has_certificate: bool,
    /// Whether the source's file holds this very text.
    pub is_saved: bool,
    /// `None` if there is no certificate file, or it is not to be checked.
    pub certificate: Option<Arc<Job<io::Result<Stored>>>>,
    /// Whether hints, lenses or other answers have gone out incomplete.
    pub owes_refresh: AtomicBool,
}

impl Snapshot {
    pub fn curves(&self) -> &[Curve] {
        self.revision.document().curves()
    }

    /// What is known of a curve by now: for a family, with its special values once they are found.
    pub fn cached(&self, curve: usize) -> Option<&CachedOutcome> {
        let special = self.special.get(&curve).and_then(|job| job.value());
        special.or_else(|| self.outcomes[curve].value())
    }

    /// The verified answer for a curve, if there is one by now.
    pub fn analysis(&self, curve: usize) -> Option<&Arc<Analysis>> {
        self.cached(curve)?.outcome.analysis()
    }

    /// Why a curve whose job is done has no answer.
    pub fn error(&self, curve: usize) -> String {
        let error = self
            .cached(curve)
            .and_then(|cached| cached.error(self.revision.document(), &self.curves()[curve]));
        error.or(self.outcomes[curve].panic().map(Panic::to_string)).unwrap_or_default()
    }

    /// Whether a family's special values are still being looked for.
    pub fn is_searching(&self, curve: usize) -> bool {
        self.special.get(&curve).is_some_and(|job| !job.is_done())
    }

    /// Waits for a curve, however slow.
    pub async fn finish(&self, curve: Option<usize>) {
        if let Some(curve) = curve {
            self.outcomes[curve].wait().await.ok();
            self.await_curve(curve, Duration::ZERO).await;
        }
    }

    /// The names of the curves that are still being computed.
    pub fn busy(&self) -> Vec<String> {
        let busy = (0..self.outcomes.len())
            .filter(|&curve| !self.outcomes[curve].is_done() || self.is_searching(curve));
        busy.map(|curve| self.curves()[curve].name.clone()).collect()
    }

    /// Waits until every job is done or `patience` old.
    pub async fn settle(&self, patience: Duration) {
        join_all(self.unfinished(Some(patience))).await;
    }

    /// For each job that is not done, a wait for its end, or at most until it is `patience` old.
    pub fn unfinished(&self, patience: Option<Duration>) -> Vec<BoxFuture<'_, ()>> {
        fn wait<T: Send + Sync + 'static>(
            job: &Job<T>,
            patience: Option<Duration>,
        ) -> Option<BoxFuture<'_, ()>> {
            (!job.is_done()).then(|| match patience {
                Some(patience) => job.settle(patience).boxed(),
                None => job.wait().map(drop).boxed(),
            })
        }
        (self.outcomes.iter().filter_map(|job| wait(job, patience)))
            .chain(self.special.values().filter_map(|job| wait(job, patience)))
            .chain(self.relations.values().filter_map(|job| wait(job, patience)))
            .chain(self.tests.values().filter_map(|job| wait(job, patience)))
            .chain(self.suggestions.values().filter_map(|job| wait(job, patience)))
            .chain(self.certificate.iter().filter_map(|job| wait(job, patience)))
            .collect()
    }

    /// Waits a while for a job whose result belongs in a hint or a lens. If it is late, the editor is
    /// told to ask again later.
    pub async fn await_for_display<T: Send + Sync + 'static>(&self, job: &Job<T>, patience: Duration) {
        job.settle(patience).await;
        self.owes_refresh.fetch_or(!job.is_done(), Ordering::Relaxed);
    }

    /// The same for a curve. Special values are never waited for.
    pub async fn await_curve(&self, curve: usize, patience: Duration) {
        self.await_for_display(&self.outcomes[curve], patience).await;
        self.owes_refresh.fetch_or(self.is_searching(curve), Ordering::Relaxed);
    }
}
