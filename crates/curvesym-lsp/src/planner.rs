//! From a revision to its snapshot.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use curvesym_model::Diagnostic;
use curvesym_project::lang::Curve;
use curvesym_project::{Outcome, Pair, Stored};

use crate::revision::Revision;
use crate::snapshot::{Certified, Related, Snapshot};
use crate::solved::Solved;
use crate::stamp::Stamp;
use crate::work::{Cache, Job, Panic, Workers};

type Fingerprint = [u8; 32];

/// Makes the snapshots of one buffer, and starts only the jobs that an edit calls for.
pub struct Planner {
    workers: Workers,
    outcomes: Cache<Fingerprint, Solved>,
    relations: Cache<[Fingerprint; 2], Related>,
    /// A suggestion quotes the curve's name and the decimals as they are written.
    suggestions: Cache<(Fingerprint, String, String), Option<Diagnostic>>,
    certificate: Option<(Stamp, Arc<Job<Certified>>)>,
}

impl Planner {
    pub fn new(workers: Workers) -> Self {
        let (outcomes, relations, suggestions) = Default::default();
        Self { workers, outcomes, relations, suggestions, certificate: None }
    }

    /// Has the certificate file read again, even if it looks the same.
    pub fn forget_certificate(&mut self) {
        self.certificate = None;
    }

    pub fn snapshot(&mut self, revision: Arc<Revision>, survey: Survey) -> Snapshot {
        let document = revision.document();
        let curves = document.curves();
        let outcomes: Vec<_> = (0..curves.len()).map(|index| self.outcome(&revision, index)).collect();
        let pairs = curvesym_project::expected_pairs(document).into_keys();
        let relations = pairs.map(|pair| (pair, self.relation(curves, &outcomes, pair))).collect();
        let suggestions = (survey.rounded.into_iter())
            .map(|(index, decimals)| (index, self.suggestion(&revision, index, decimals, &outcomes[index])))
            .collect();
        let known = self.certificate.take();
        self.certificate = survey.certificate.zip(survey.stamp).map(|(path, stamp)| {
            known.filter(|known| known.0 == stamp).unwrap_or_else(|| (stamp, self.verification(path)))
        });
        self.outcomes.sweep();
        self.relations.sweep();
        self.suggestions.sweep();
        let certificate = self.certificate.as_ref().map(|(_, job)| job.clone());
        let (stamp, owes_refresh) = (survey.stamp, false.into());
        Snapshot { revision, outcomes, relations, suggestions, stamp, certificate, owes_refresh }
    }

    fn outcome(&mut self, revision: &Arc<Revision>, index: usize) -> Arc<Job<Solved>> {
        self.outcomes.job(revision.document().curves()[index].fingerprint, || {
            let (workers, revision) = (self.workers.clone(), revision.clone());
            let solve =
                move || Solved::new(Outcome::new(revision.document(), &revision.document().curves()[index]));
            Job::spawn(async move { workers.run(solve).await })
        })
    }

    fn relation(&mut self, curves: &[Curve], outcomes: &[Arc<Job<Solved>>], pair: Pair) -> Arc<Job<Related>> {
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

    fn suggestion(
        &mut self,
        revision: &Arc<Revision>,
        index: usize,
        decimals: String,
        outcome: &Arc<Job<Solved>>,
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

    fn verification(&self, path: PathBuf) -> Arc<Job<Certified>> {
        let workers = self.workers.clone();
        Arc::new(Job::spawn(async move { workers.run(move || read_and_verify(&path)).await }))
    }
}

fn read_and_verify(path: &Path) -> Certified {
    Ok(Stored::verify(&curvesym_project::read_certificate(path)?.ok_or(io::ErrorKind::NotFound)?))
}

/// What must be known before a snapshot is planned, and takes too long for the protocol thread.
pub struct Survey {
    /// The indices of the curves with rounded constants, each with a description of those.
    rounded: Vec<(usize, String)>,
    stamp: Option<Stamp>,
    /// Where the certificate file belongs, if it is to be checked.
    certificate: Option<PathBuf>,
}

impl Survey {
    /// Parses the revision, and looks for its certificate file.
    pub async fn new(
        workers: &Workers,
        revision: Arc<Revision>,
        check_certificate: bool,
    ) -> Result<Self, Panic> {
        let survey = move || {
            let document = revision.document();
            let described = |index: usize| {
                (
                    index,
                    document.roundings(&document.curves()[index]).into_iter().map(|fix| fix.title).collect(),
                )
            };
            let certificate = revision.certificate_path();
            Self {
                rounded: curvesym_project::rounded_curves(document).into_iter().map(described).collect(),
                stamp: certificate.as_deref().and_then(Stamp::of),
                certificate: certificate.filter(|_| check_certificate),
            }
        };
        workers.run(survey).await
    }
}
