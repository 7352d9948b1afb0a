//! A result that is on its way.

use std::sync::Arc;
use std::time::Duration;

use futures_util::future::BoxFuture;
use tokio::sync::SetOnce;
use tokio::task::AbortHandle;
use tokio::time::{Instant, timeout_at};

use super::Panic;

/// A future that runs by itself on the protocol thread, and stops when this is dropped.
pub struct Task(AbortHandle);

impl Task {
    /// The future is boxed, so that tokio's large machinery is compiled for only one type.
    pub fn spawn(future: BoxFuture<'static, ()>) -> Self {
        Self(tokio::spawn(future).abort_handle())
    }
}

impl Drop for Task {
    fn drop(&mut self) {
        self.0.abort();
    }
}

/// A task with a result.
pub struct Job<T> {
    result: Arc<SetOnce<Result<T, Panic>>>,
    started: Instant,
    _task: Task,
}

impl<T: Send + Sync + 'static> Job<T> {
    pub fn spawn(work: impl Future<Output = Result<T, Panic>> + Send + 'static) -> Self {
        let result = Arc::new(SetOnce::new());
        let slot = result.clone();
        let _task = Task::spawn(Box::pin(async move { drop(slot.set(work.await)) }));
        Self { result, started: Instant::now(), _task }
    }

    pub fn is_done(&self) -> bool {
        self.result.initialized()
    }

    /// The value, if there is one by now.
    pub fn value(&self) -> Option<&T> {
        self.result.get()?.as_ref().ok()
    }

    pub fn panic(&self) -> Option<&Panic> {
        self.result.get()?.as_ref().err()
    }

    pub async fn wait(&self) -> Result<&T, Panic> {
        self.result.wait().await.as_ref().map_err(Panic::clone)
    }

    /// Waits until the job is done or `patience` old, so a slow job delays only the first who ask.
    pub async fn settle(&self, patience: Duration) {
        let deadline = self.started + patience;
        if !self.is_done() && Instant::now() < deadline {
            timeout_at(deadline, self.result.wait()).await.ok();
        }
    }
}
