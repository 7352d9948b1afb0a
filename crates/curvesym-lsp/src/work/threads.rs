//! Threads that are reused, the most recently used first.
//!
//! tokio's blocking threads take turns instead, so that every one of them comes to hold the memory of a
//! parsed document.

use std::any::Any;
use std::panic::{self, AssertUnwindSafe};
use std::sync::mpsc::{self, Sender};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread::{self, ThreadId};
use std::time::Duration;
use std::{fmt, io};

use tokio::sync::oneshot;

/// Formulas are read and evaluated by recursion.
const STACK_BYTES: usize = 64 << 20;
/// A thread ends when it has been idle for this long.
const LINGER: Duration = Duration::from_secs(1);

/// Does some work, and calls its argument just before it hands over the result.
type Work = Box<dyn FnOnce(&dyn Fn()) + Send>;

/// Work that panicked, or got no thread.
#[derive(Clone, Debug, PartialEq)]
pub struct Panic(String);

impl Panic {
    pub fn new(payload: &(dyn Any + Send)) -> Self {
        let text = payload.downcast_ref::<String>().map(String::as_str);
        Self(text.or(payload.downcast_ref().copied()).unwrap_or("an unknown cause").into())
    }
}

impl fmt::Display for Panic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "curvesym failed ({}); please report this file", self.0)
    }
}

/// Runs `work` on another thread. Once begun, it runs to its end.
pub async fn on_thread<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Result<T, Panic> {
    let (sender, receiver) = oneshot::channel();
    let task = Box::new(|become_idle: &dyn Fn()| {
        let result = panic::catch_unwind(AssertUnwindSafe(work)).map_err(|payload| Panic::new(&*payload));
        become_idle();
        sender.send(result).ok();
    });
    assign(task).map_err(|error| Panic(error.to_string()))?;
    receiver.await.map_err(|error| Panic(error.to_string()))?
}

fn assign(task: Work) -> io::Result<()> {
    let known = idle().pop();
    let thread = known.map_or_else(start, |(_, thread)| Ok(thread))?;
    thread.send(task).map_err(|_| io::ErrorKind::BrokenPipe.into())
}

fn start() -> io::Result<Sender<Work>> {
    let (sender, tasks) = mpsc::channel::<Work>();
    let own = sender.clone();
    thread::Builder::new().stack_size(STACK_BYTES).spawn(move || {
        let id = thread::current().id();
        loop {
            match tasks.recv_timeout(LINGER) {
                Ok(task) => task(&|| idle().push((id, own.clone()))),
                Err(_) if idle().extract_if(.., |(other, _)| *other == id).count() > 0 => return,
                // It has just been chosen, and its task is on the way.
                Err(_) => {}
            }
        }
    })?;
    Ok(sender)
}

fn idle() -> MutexGuard<'static, Vec<(ThreadId, Sender<Work>)>> {
    static IDLE: Mutex<Vec<(ThreadId, Sender<Work>)>> = Mutex::new(Vec::new());
    IDLE.lock().unwrap_or_else(PoisonError::into_inner)
}
