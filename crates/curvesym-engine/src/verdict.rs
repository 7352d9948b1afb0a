//! The way to the verifier.

use curvesym_algebra::cancel::checkpoint;
use curvesym_verify::{Accepted, Checkable, Rejection, accept_unless};

/// Has the verifier check a certificate or a file. Cancelling the search stops the check too.
pub(crate) fn accept<T: Checkable>(claim: T) -> Result<Accepted<T>, Rejection> {
    accept_unless(claim, stop_if_cancelled)
}

/// For the verifier to call now and then. It unwinds, as any checkpoint does, so it never returns true.
pub fn stop_if_cancelled() -> bool {
    checkpoint();
    false
}
