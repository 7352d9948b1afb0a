//! An open document, and the task that keeps its results up to date.

use std::mem;
use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::Duration;

use curvesym_model::{Code, Diagnostic};
use futures_util::future::select_all;
use tokio::sync::watch;
use tokio::task::AbortHandle;
use tokio::time::sleep;
use tower_lsp::jsonrpc::{Error, Result};

use crate::features::diagnostics;
use crate::planner::{Planner, Survey};
use crate::progress::Task;
use crate::revision::Revision;
use crate::session::Context;
use crate::snapshot::Snapshot;
use crate::stamp::Stamp;
use crate::to_proto;
use crate::work::{Panic, on_thread};

/// How long diagnostics wait for a job, so that they do not blink on every keystroke.
const PATIENCE: Duration = Duration::from_millis(100);
/// The pause that gathers late results into one update.
const BATCH: Duration = Duration::from_millis(50);

/// What came of looking at a revision.
#[derive(Clone)]
struct Plan {
    revision: Arc<Revision>,
    /// How many rechecks had been asked for when the look began.
    rechecks: u64,
    snapshot: std::result::Result<Arc<Snapshot>, Panic>,
}

/// Dropping it stops all its work.
pub struct Buffer {
    revisions: watch::Sender<Arc<Revision>>,
    rechecks: watch::Sender<u64>,
    plans: watch::Receiver<Option<Plan>>,
    task: AbortHandle,
}

impl Buffer {
    pub fn open(context: Context, revision: Revision) -> Self {
        let is_certificate = revision.is_certificate();
        let (revisions, receiver) = watch::channel(Arc::new(revision));
        let (sender, plans) = watch::channel(None);
        let rechecks = watch::Sender::new(0);
        let task = if is_certificate {
            tokio::spawn(follow_certificate(context, receiver))
        } else {
            tokio::spawn(follow_source(context, receiver, rechecks.subscribe(), sender))
        };
        Self { revisions, rechecks, plans, task: task.abort_handle() }
    }

    pub fn revision(&self) -> Arc<Revision> {
        self.revisions.borrow().clone()
    }

    pub fn edit(&self, revision: Revision) {
        self.revisions.send_replace(Arc::new(revision));
    }

    /// Looks at the same text again, because a setting or a certificate file has changed.
    pub fn recheck(&self) {
        self.rechecks.send_modify(|count| *count += 1);
    }

    /// Answers from the snapshot of the present text, unless that text changes first.
    pub fn answer<T, F, A>(&self, answer: A) -> impl Future<Output = Result<T>> + use<T, F, A>
    where
        A: FnOnce(Arc<Snapshot>) -> F,
        F: Future<Output = Result<T>>,
    {
        let (snapshot, mut revisions) = (self.present_snapshot(), self.revisions.subscribe());
        let answered = async move { answer(snapshot.await?).await };
        async move {
            tokio::select! {
                biased;
                _ = revisions.changed() => Err(Error::content_modified()),
                answered = answered => answered,
            }
        }
    }

    /// A snapshot that is behind neither the messages so far nor the certificate file.
    fn present_snapshot(&self) -> impl Future<Output = Result<Arc<Snapshot>>> + use<> {
        let (revision, rechecks, mut plans) = (self.revision(), self.rechecks.clone(), self.plans.clone());
        let asked = *rechecks.borrow();
        async move {
            let plan = await_plan(&mut plans, &revision, asked).await?;
            let snapshot = plan.snapshot?;
            // Not every editor watches files, and one that does may ask before it tells.
            let Some(path) = revision.certificate_path() else { return Ok(snapshot) };
            if on_thread(move || Stamp::of(&path)).await? == snapshot.stamp {
                return Ok(snapshot);
            }
            // Requests that notice the same change share one recheck.
            let next = plan.rechecks + 1;
            rechecks.send_if_modified(|count| mem::replace(count, next.max(*count)) < next);
            Ok(await_plan(&mut plans, &revision, next).await?.snapshot?)
        }
    }
}

/// The plan of a revision that comes after so many rechecks.
async fn await_plan(
    plans: &mut watch::Receiver<Option<Plan>>,
    revision: &Arc<Revision>,
    rechecks: u64,
) -> Result<Plan> {
    let is_wanted = |plan: &Plan| Arc::ptr_eq(&plan.revision, revision) && plan.rechecks >= rechecks;
    let found = plans.wait_for(|plan| plan.as_ref().is_some_and(is_wanted)).await;
    found.ok().and_then(|plan| plan.clone()).ok_or_else(Error::content_modified)
}

impl Drop for Buffer {
    fn drop(&mut self) {
        self.task.abort();
    }
}

async fn follow_source(
    context: Context,
    mut revisions: watch::Receiver<Arc<Revision>>,
    mut rechecks: watch::Receiver<u64>,
    plans: watch::Sender<Option<Plan>>,
) {
    let (mut planner, task) = (Planner::new(context.analyses.clone()), context.progress.task());
    let mut planned_rechecks = 0;
    loop {
        let (revision, asked) = (revisions.borrow_and_update().clone(), *rechecks.borrow_and_update());
        let check_certificate = context.editor.settings().check_certificates;
        let survey = Survey::new(&context.requests, revision.clone(), check_certificate).await;
        if revisions.has_changed().unwrap_or(false) {
            continue;
        }
        if mem::replace(&mut planned_rechecks, asked) != asked {
            planner.forget_certificate();
            context.editor.refresh();
        }
        let snapshot = survey.map(|survey| Arc::new(planner.snapshot(revision.clone(), survey)));
        let plan = Plan { revision: revision.clone(), rechecks: asked, snapshot: snapshot.clone() };
        plans.send_replace(Some(plan));
        let reported = async {
            match &snapshot {
                Ok(snapshot) => report(&context, &task, snapshot).await,
                Err(panic) => {
                    task.set(Vec::new());
                    publish(&context, &revision, Err(panic.clone())).await;
                }
            }
            std::future::pending().await
        };
        tokio::select! {
            biased;
            Ok(()) = revisions.changed() => {}
            Ok(()) = rechecks.changed() => {}
            () = reported => {}
        }
    }
}

/// Tells the editor of the snapshot's results as they come in.
async fn report(context: &Context, task: &Task, snapshot: &Arc<Snapshot>) {
    snapshot.settle(PATIENCE).await;
    let mut published = None;
    loop {
        let unfinished = snapshot.unfinished(None);
        task.set(snapshot.busy());
        let known = snapshot.clone();
        let found = context.requests.run(move || diagnostics::of_source(&known)).await;
        if published.replace(found.clone()).as_ref() != Some(&found) {
            publish(context, &snapshot.revision, found).await;
        }
        if snapshot.owes_refresh.swap(false, Ordering::Relaxed) {
            context.editor.refresh();
        }
        if unfinished.is_empty() {
            return;
        }
        select_all(unfinished).await;
        sleep(BATCH).await;
    }
}

/// The verifier cannot be stopped, so edits wait for it, and do not start it many times over.
async fn follow_certificate(context: Context, mut revisions: watch::Receiver<Arc<Revision>>) {
    revisions.mark_changed();
    while revisions.changed().await.is_ok() {
        let revision = revisions.borrow_and_update().clone();
        let checked = revision.clone();
        let found = context.analyses.run(move || diagnostics::of_certificate(checked.text.as_str())).await;
        if !revisions.has_changed().unwrap_or(true) {
            publish(&context, &revision, found).await;
        }
    }
}

async fn publish(context: &Context, revision: &Revision, found: std::result::Result<Vec<Diagnostic>, Panic>) {
    let found =
        found.unwrap_or_else(|panic| vec![Diagnostic::error(Code::Internal, 0..0, panic.to_string())]);
    let found = found.iter().map(|diagnostic| to_proto::diagnostic(&revision.text, diagnostic)).collect();
    context.editor.client.publish_diagnostics(revision.uri.clone(), found, Some(revision.version)).await;
}
