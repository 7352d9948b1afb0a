//! An open source, and the task that keeps its results up to date.

use std::future::pending;
use std::mem;
use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::Duration;

use futures_util::future::select_all;
use tokio::sync::watch;
use tokio::time::sleep;
use tower_lsp::jsonrpc::{Error, Result};

use crate::context::Context;
use crate::diagnostics;
use crate::planner::{Planner, Preparation};
use crate::progress::Activity;
use crate::revision::Revision;
use crate::snapshot::Snapshot;
use crate::work::{Panic, Task};

/// How long diagnostics wait for a job, so that they do not blink on every keystroke.
const PATIENCE: Duration = Duration::from_millis(100);
/// The pause that gathers late results into one update.
const BATCH: Duration = Duration::from_millis(50);

/// How often the drawings that a source names are looked at, since an editor may not watch them.
const POLLING: Duration = Duration::from_secs(1);

/// The snapshot of a revision, or the panic that came in its place.
#[derive(Clone)]
struct Plan {
    revision: Arc<Revision>,
    /// How many rechecks had been asked for when its planning began.
    rechecks: u64,
    snapshot: std::result::Result<Arc<Snapshot>, Panic>,
}

/// Dropping it stops all its work.
pub struct Buffer {
    revisions: watch::Sender<Arc<Revision>>,
    rechecks: watch::Sender<u64>,
    plans: watch::Receiver<Option<Plan>>,
    context: Arc<Context>,
    _task: Task,
}

impl Buffer {
    pub fn open(context: Arc<Context>, revision: Revision) -> Self {
        let (revisions, receiver) = watch::channel(Arc::new(revision));
        let (sender, plans) = watch::channel(None);
        let rechecks = watch::Sender::new(0);
        let _task = Task::spawn(Box::pin(follow(context.clone(), receiver, rechecks.clone(), sender)));
        Self { revisions, rechecks, plans, context, _task }
    }

    pub fn revision(&self) -> Arc<Revision> {
        self.revisions.borrow().clone()
    }

    pub fn edit(&self, revision: Revision) {
        self.revisions.send_replace(Arc::new(revision));
    }

    /// Looks at the same text again, because a setting or a file has changed.
    pub fn recheck(&self) {
        self.rechecks.send_modify(|count| *count += 1);
    }

    /// Ends when the text changes, or the buffer is closed.
    pub fn next_edit(&self) -> impl Future<Output = ()> + use<> {
        let mut revisions = self.revisions.subscribe();
        async move { drop(revisions.changed().await) }
    }

    /// A snapshot that takes account of every message so far, and of the files as they are now.
    pub fn snapshot(&self) -> impl Future<Output = Result<Arc<Snapshot>>> + use<> {
        let (revision, rechecks, mut plans) = (self.revision(), self.rechecks.clone(), self.plans.clone());
        let (asked, context) = (*rechecks.borrow(), self.context.clone());
        async move {
            let plan = await_plan(&mut plans, &revision, asked).await?;
            let snapshot = plan.snapshot?;
            // Not every editor watches files, and one that does may ask before it tells.
            if context.disk.is_unchanged(&snapshot.stamps).await {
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

async fn follow(
    context: Arc<Context>,
    mut revisions: watch::Receiver<Arc<Revision>>,
    recheck: watch::Sender<u64>,
    plans: watch::Sender<Option<Plan>>,
) {
    let (mut planner, activity) =
        (Planner::new(context.analyses.clone(), context.searches.clone()), context.progress.activity());
    let (mut rechecks, mut planned_rechecks) = (recheck.subscribe(), 0);
    loop {
        let (revision, asked) = (revisions.borrow_and_update().clone(), *rechecks.borrow_and_update());
        let is_current = context.disk.is_unchanged(revision.drawings()).await;
        let current = if is_current { revision.clone() } else { Arc::new(revision.renewed()) };
        let (text, disk) = (current.clone(), context.disk.clone());
        let facts = context.requests.run(move || Preparation::new(&text, &disk)).await;
        if revisions.has_changed().unwrap_or(false) {
            continue;
        }
        let checks = context.editor.settings().check_certificates;
        let snapshot = facts.map(|facts| Arc::new(planner.snapshot(current.clone(), facts, checks)));
        plans.send_replace(Some(Plan { revision, rechecks: asked, snapshot: snapshot.clone() }));
        if mem::replace(&mut planned_rechecks, asked) != asked {
            context.editor.refresh(&current.uri).await;
        }
        let reported = async {
            match &snapshot {
                Ok(snapshot) => report(&context, &activity, snapshot).await,
                Err(panic) => {
                    activity.set(Vec::new());
                    context.editor.publish(&current, Err(panic.clone())).await;
                }
            }
            pending().await
        };
        tokio::select! {
            biased;
            Ok(()) = revisions.changed() => {}
            Ok(()) = rechecks.changed() => {}
            () = drawing_change(&context, &current) => recheck.send_modify(|count| *count += 1),
            () = reported => {}
        }
    }
}

/// Ends when a drawing that the text names has changed.
async fn drawing_change(context: &Context, revision: &Revision) {
    while !revision.drawings().is_empty() {
        sleep(POLLING).await;
        if !context.disk.is_unchanged(revision.drawings()).await {
            return;
        }
    }
    pending().await
}

/// Tells the editor of the snapshot's results as they come in.
async fn report(context: &Context, activity: &Activity, snapshot: &Arc<Snapshot>) {
    snapshot.settle(PATIENCE).await;
    let mut published = None;
    loop {
        let unfinished = snapshot.unfinished(None);
        activity.set(snapshot.busy());
        let known = snapshot.clone();
        let found = context.requests.run(move || diagnostics::of_source(&known)).await;
        if published.replace(found.clone()).as_ref() != Some(&found) {
            context.editor.publish(&snapshot.revision, found).await;
        }
        if snapshot.owes_refresh.swap(false, Ordering::Relaxed) {
            context.editor.refresh(&snapshot.revision.uri).await;
        }
        if unfinished.is_empty() {
            return;
        }
        select_all(unfinished).await;
        sleep(BATCH).await;
    }
}
