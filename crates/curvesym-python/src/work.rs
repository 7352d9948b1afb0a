//! Work that lets other Python threads run, and stops on Ctrl-C.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use curvesym::Diagnostic;
use curvesym_algebra::cancel::Token;
use curvesym_project::guarded;
use pyo3::call::PyCallArgs;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

/// How often Python gets to handle signals.
const PATIENCE: Duration = Duration::from_millis(20);
/// As much as the main thread of the command line has.
const STACK_BYTES: usize = 8 << 20;

/// Runs `work` on other threads while this one waits without the GIL. If a signal's handler raises, the work is
/// cancelled, and is not waited for.
pub fn interruptible<T: Send + 'static>(
    py: Python,
    work: impl FnOnce() -> T + Send + 'static,
) -> PyResult<T> {
    // Each call has its own threads, because those of a shared pool would be missing after a fork.
    let pool = rayon::ThreadPoolBuilder::new().stack_size(STACK_BYTES).build();
    let pool = pool.map_err(|error| PyRuntimeError::new_err(error.to_string()))?;
    let (token, (sender, mut receiver)) = (Token::default(), mpsc::channel());
    let own = token.clone();
    pool.spawn(move || {
        if let Some(outcome) = own.run(|| guarded(work)) {
            let _ = sender.send(outcome);
        }
    });
    loop {
        let waiting = &mut receiver;
        match py.detach(move || waiting.recv_timeout(PATIENCE)) {
            Ok(outcome) => {
                return outcome.map_err(|fault| raised(py, "Error", (fault.code.as_str(), fault.message)));
            }
            Err(RecvTimeoutError::Timeout) => py.check_signals().inspect_err(|_| token.cancel())?,
            Err(RecvTimeoutError::Disconnected) => unreachable!("only this thread cancels the work"),
        }
    }
}

/// The same for work that can fail.
pub fn attempt<T: Send + 'static>(
    py: Python,
    work: impl FnOnce() -> Result<T, Diagnostic> + Send + 'static,
) -> PyResult<T> {
    interruptible(py, work)?.map_err(|error| raised(py, "Error", (error.code, error.message, error.position)))
}

/// An exception of one of the package's classes.
pub fn raised<'py>(py: Python<'py>, class: &str, arguments: impl PyCallArgs<'py>) -> PyErr {
    let exception = py.import("curvesym._errors").and_then(|errors| errors.call_method1(class, arguments));
    exception.map_or_else(|failure| failure, PyErr::from_value)
}
