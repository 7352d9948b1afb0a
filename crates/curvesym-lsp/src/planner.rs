//! From a revision to its snapshot.

use std::io;
use std::path::Path;
use std::sync::Arc;

use curvesym_model::{Diagnostic, Span};
use curvesym_project::lang::Curve;
use curvesym_project::{Outcome, Pair, Stored};

use crate::cached_outcome::{CachedOutcome, meaning};
use crate::disk::{Disk, Stamp};
use crate::revision::Revision;
use crate::snapshot::{Related, Snapshot, Tested};
use crate::work::{Cache, Job, Workers};

type Fingerprint = [u8; 32];

/// Makes the snapshots of one buffer, and starts only the jobs that an edit calls for.
pub struct Planner {
    workers: Workers,
    /// For special values, so that no general answer queues behind them.
    searches: Workers,
    outcomes: Cache<Fingerprint, CachedOutcome>,
    special: Cache<Fingerprint, CachedOutcome>,
    relations: Cache<[Fingerprint; 2], Related>,
    tests: Cache<(Fingerprint, String), Tested>,
    /// A suggestion quotes the curve's name and the decimals as they are written.
    suggestions: Cache<(Fingerprint, String, String), Option<Diagnostic>>,
    certificate: Option<(Stamp, Arc<Job<io::Result<Stored>>>)>,
}

impl Planner {
    pub fn new(workers: Workers, searches: Workers) -> Self {
        let (outcomes, special, relations, tests, suggestions) = Default::default();
        Self { workers, searches, outcomes, special, relations, tests, suggestions, certificate: None }
    }

    pub fn snapshot(
        &mut self,
        revision: Arc<Revision>,
        facts: Preparation,
        checks_certificate: bool,
    ) -> Snapshot {
        let document = revision.document();
        let curves = document.curves();
        let outcomes: Vec<_> = (0..curves.len()).map(|index| self.outcome(&revision, index)).collect();
        let families = curves.iter().enumerate().filter(|(_, curve)| !curve.constants.is_empty());
        let special = families.map(|(index, curve)| (index, self.special(curve, &outcomes[index]))).collect();
        let pairs = curvesym_project::expected_pairs(document).into_keys();
        let relations = pairs.map(|pair| (pair, self.relation(curves, &outcomes, pair))).collect();
        let tests = (facts.tested.into_iter())
            .map(|line| (line.span.start, self.test(&revision, &outcomes[line.curve], line)))
            .collect();
        let suggestions = (facts.rounded.into_iter())
            .map(|(index, decimals)| (index, self.suggestion(&revision, index, decimals, &outcomes[index])))
            .collect();
        let (known, file) = (self.certificate.take(), facts.certificate.clone().filter(Stamp::exists));
        let has_certificate = file.is_some();
        self.certificate = file.filter(|_| checks_certificate).map(|stamp| {
            known
                .filter(|known| known.0 == stamp)
                .unwrap_or_else(|| (stamp.clone(), self.verification(&stamp.path)))
        });
        self.outcomes.sweep();
        self.special.sweep();
        self.relations.sweep();
        self.tests.sweep();
        self.suggestions.sweep();
        let certificate = self.certificate.as_ref().map(|(_, job)| job.clone());
        let stamps =
            facts.certificate.into_iter().chain(facts.source).chain(revision.drawings().to_vec()).collect();
        let (is_saved, owes_refresh) = (facts.is_saved, false.into());
        Snapshot {
            revision,
            outcomes,
            special,
            relations,
            tests,
            suggestions,
            stamps,
            has_certificate,
            is_saved,
            certificate,
            owes_refresh,
        }
    }

    fn outcome(&mut self, revision: &Arc<Revision>, index: usize) -> Arc<Job<CachedOutcome>> {
        self.outcomes.job(revision.document().curves()[index].fingerprint, || {
            let (workers, revision) = (self.workers.clone(), revision.clone());
            let analyze = move || {
                CachedOutcome::new(Outcome::new(revision.document(), &revision.document().curves()[index]))
            };
            Job::spawn(async move { workers.run(analyze).await })
        })
    }

    fn special(&mut self, curve: &Curve, general: &Arc<Job<CachedOutcome>>) -> Arc<Job<CachedOutcome>> {
        self.special.job(curve.fingerprint, || {
            let (workers, general) = (self.searches.clone(), general.clone());
            Job::spawn(async move {
                let outcome = general.wait().await?.outcome.clone();
                workers.run(move || CachedOutcome::new(outcome.with_special_values())).await
            })
        })
    }

    fn relation(
        &mut self,
        curves: &[Curve],
        outcomes: &[Arc<Job<CachedOutcome>>],
        pair: Pair,
    ) -> Arc<Job<Related>> {
        self.relations.job(pair.map(|index| curves[index].fingerprint), || {
            let (workers, [first, second]) =
                (self.workers.clone(), pair.map(|index| outcomes[index].clone()));
            Job::spawn(async move {
                let (first, second) =
                    (first.wait().await?.outcome.clone(), second.wait().await?.outcome.clone());
                let relate = move || {
                    let (first, second) = (first.analysis()?.figure(), second.analysis()?.figure());
                    Some(
                        curvesym_project::relate(("first", first), ("second", second))
                            .map(|found| found.relation()),
                    )
                };
                workers.run(relate).await
            })
        })
    }

    fn test(
        &mut self,
        revision: &Arc<Revision>,
        outcome: &Arc<Job<CachedOutcome>>,
        line: TestedLine,
    ) -> Arc<Job<Tested>> {
        let TestedLine { curve, span, meaning } = line;
        self.tests.job((revision.document().curves()[curve].fingerprint, meaning), || {
            let (workers, revision, outcome) = (self.workers.clone(), revision.clone(), outcome.clone());
            Job::spawn(async move {
                let outcome = outcome.wait().await?.outcome.clone();
                let test = move || {
                    let document = revision.document();
                    let line: Vec<_> =
                        document.expectations().iter().filter(|line| line.span == span).collect();
                    Tested {
                        line: span.clone(),
                        diagnostics: curvesym_project::test_expectations(document, &line, &outcome),
                    }
                };
                workers.run(test).await
            })
        })
    }

    fn suggestion(
        &mut self,
        revision: &Arc<Revision>,
        index: usize,
        decimals: String,
        outcome: &Arc<Job<CachedOutcome>>,
    ) -> Arc<Job<Option<Diagnostic>>> {
        let curve = &revision.document().curves()[index];
        self.suggestions.job((curve.fingerprint, curve.name.clone(), decimals), || {
            let (workers, revision, outcome) = (self.workers.clone(), revision.clone(), outcome.clone());
            Job::spawn(async move {
                let groups = outcome.wait().await?.outcome.analysis().and_then(|analysis| analysis.groups());
                workers
                    .run(move || curvesym_project::suggest(revision.document(), index, groups.as_ref()))
                    .await
            })
        })
    }

    fn verification(&self, path: &Path) -> Arc<Job<io::Result<Stored>>> {
        let (workers, path) = (self.workers.clone(), path.to_owned());
        Arc::new(Job::spawn(async move { workers.run(move || read_and_verify(&path)).await }))
    }
}

fn read_and_verify(path: &Path) -> io::Result<Stored> {
    Ok(Stored::verify(&curvesym_project::read_certificate(path)?.ok_or(io::ErrorKind::NotFound)?))
}

/// What must be known before a snapshot is planned, and takes too long for the protocol thread.
pub struct Preparation {
    /// The indices of the curves with rounded constants, each with a description of those.
    rounded: Vec<(usize, String)>,
    tested: Vec<TestedLine>,
    /// The source's file and its certificate's, unless the buffer is no file.
    source: Option<Stamp>,
    certificate: Option<Stamp>,
    is_saved: bool,
}

/// An `expect` line that the engine must test.
struct TestedLine {
    curve: usize,
    span: Span,
    meaning: String,
}

impl Preparation {
    /// Parses the revision, and looks at its files.
    pub fn new(revision: &Revision, disk: &Disk) -> Self {
        let document = revision.document();
        let described = |index: usize| {
            (index, document.roundings(&document.curves()[index]).into_iter().map(|fix| fix.title).collect())
        };
        let tested =
            curvesym_project::tested_expectations(document).into_iter().flat_map(|(curve, lines)| {
                lines.into_iter().map(move |line| TestedLine {
                    curve,
                    span: line.span.clone(),
                    meaning: meaning(document, line),
                })
            });
        Self {
            tested: tested.collect(),
            rounded: curvesym_project::rounded_curves(document).into_iter().map(described).collect(),
            source: revision.path.as_deref().map(|path| disk.stamp(path)),
            certificate: revision.certificate_path().map(|path| disk.stamp(&path)),
            is_saved: revision.is_saved(),
        }
    }
}
