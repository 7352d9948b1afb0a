//! Stops a computation from another thread, by unwinding it at its next checkpoint; or after so many steps.

use std::cell::{Cell, RefCell};
use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

thread_local! {
    static CURRENT: RefCell<Option<Token>> = const { RefCell::new(None) };
    static STEPS: Cell<u64> = const { Cell::new(u64::MAX) };
}

struct Cancelled;
struct Exhausted;

/// A shared flag that stops the work run under it.
#[derive(Clone, Debug, Default)]
pub struct Token(Arc<AtomicBool>);

impl Token {
    /// The token that this thread runs under, or else a new one.
    pub fn current() -> Self {
        CURRENT.with_borrow(Clone::clone).unwrap_or_default()
    }

    /// Runs a share of another thread's work. If it is cancelled it unwinds, for that thread to resume.
    pub fn assist<T>(&self, work: impl FnOnce() -> T) -> T {
        let value = self.run(|| {
            checkpoint();
            work()
        });
        value.unwrap_or_else(|| panic::resume_unwind(Box::new(Cancelled)))
    }

    /// Asks the work to stop.
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Runs `work` on this thread; `None` if it was cancelled. Real panics pass through.
    pub fn run<T>(&self, work: impl FnOnce() -> T) -> Option<T> {
        let outer = CURRENT.replace(Some(self.clone()));
        let outcome = panic::catch_unwind(AssertUnwindSafe(work));
        CURRENT.set(outer);
        match outcome {
            Ok(value) => Some(value),
            Err(payload) if payload.is::<Cancelled>() => None,
            Err(payload) => panic::resume_unwind(payload),
        }
    }
}

/// Unwinds to [`Token::run`] if its token was cancelled. Long loops call this.
pub fn checkpoint() {
    if CURRENT.with_borrow(|token| token.as_ref().is_some_and(|token| token.0.load(Ordering::Relaxed))) {
        panic::resume_unwind(Box::new(Cancelled));
    }
}

/// Runs `work`; `None` if it handles more than so many terms of polynomials in several variables. Their gcds
/// have no useful bound in advance. It counts steps and not time, so equal input gives equal output.
pub fn within<T>(steps: u64, work: impl FnOnce() -> T) -> Option<T> {
    let reserve = STEPS.get().saturating_sub(steps);
    STEPS.set(STEPS.get() - reserve);
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    STEPS.set(STEPS.get() + reserve);
    match outcome {
        Ok(value) => Some(value),
        Err(payload) if payload.is::<Exhausted>() => None,
        Err(payload) => panic::resume_unwind(payload),
    }
}

/// Unwinds to [`within`] if its steps are used up.
pub(crate) fn spend(steps: usize) {
    STEPS.set(
        STEPS.get().checked_sub(steps as u64).unwrap_or_else(|| panic::resume_unwind(Box::new(Exhausted))),
    );
}
