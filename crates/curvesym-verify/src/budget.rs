//! A bound on the work of one check, so that a short file cannot cost much.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::rc::Rc;

use malachite_nz::integer::Integer;

use crate::{Check, Rule, Verdict};

const SPENT: Rule = Rule::new(Check::Limit, "certificate.md#work");
const CANCELLED: Rule = Rule::new(Check::Cancelled, "certificate.md#work");
/// The caller is asked whether to stop once in this much work: every few milliseconds.
const BETWEEN_QUESTIONS: u64 = 1 << 22;

/// Tells whether the caller has lost interest.
pub type Cancellation = Rc<dyn Fn() -> bool>;

/// The work that a check may still do, in products of machine words. Clones share it.
///
/// Every ring holds one, and pays before it multiplies. If it cannot pay, the stack unwinds to
/// [`Budget::run`], which rejects. So no check ever sees the result of unfinished arithmetic.
#[derive(Clone)]
pub struct Budget {
    left: Rc<Cell<u64>>,
    is_cancelled: Cancellation,
}

/// What unwinds.
struct Stop(crate::Rejection);

impl Budget {
    /// The verdict of `check`, unless it needs all of `allowance` or is cancelled.
    pub fn run<T>(
        allowance: u64,
        is_cancelled: &Cancellation,
        check: impl FnOnce(&Self) -> Verdict<T>,
    ) -> Verdict<T> {
        let budget = Self { left: Rc::new(Cell::new(allowance)), is_cancelled: is_cancelled.clone() };
        let outcome = panic::catch_unwind(AssertUnwindSafe(|| {
            budget.stop_if_due();
            check(&budget)
        }));
        outcome.unwrap_or_else(|payload| match payload.downcast::<Stop>() {
            Ok(stop) => Err(stop.0),
            Err(other) => panic::resume_unwind(other),
        })
    }

    /// Pays for work that is about to be done.
    #[inline]
    pub fn spend(&self, cost: u64) {
        let before = self.left.replace(self.left.get().saturating_sub(cost));
        if cost >= before % BETWEEN_QUESTIONS {
            self.stop_if_due();
        }
    }

    /// Pays for a product of integers. Long factors multiply faster than by hand.
    pub fn spend_on(&self, a: &Integer, b: &Integer) {
        let (a, b) = (a.unsigned_abs_ref().limb_count(), b.unsigned_abs_ref().limb_count());
        let short = if a.min(b) > 32 { 6 * a.min(b).isqrt() } else { a.min(b) };
        self.spend(64 + 2 * a.max(b) * (short + 2));
    }

    /// A product, paid for.
    pub fn multiply(&self, a: &Integer, b: &Integer) -> Integer {
        self.spend_on(a, b);
        a * b
    }

    #[cold]
    fn stop_if_due(&self) {
        let rejection = if self.left.get() == 0 {
            SPENT.failed("", "checking this would take too long")
        } else if (self.is_cancelled)() {
            CANCELLED.failed("", "the check was stopped before its end")
        } else {
            return;
        };
        self.stop(rejection)
    }

    /// Ends the check, from arithmetic that has no verdict to return.
    pub fn stop(&self, rejection: crate::Rejection) -> ! {
        panic::resume_unwind(Box::new(Stop(rejection)))
    }
}

/// For a caller who will wait.
pub fn never_cancelled() -> Cancellation {
    Rc::new(|| false)
}
