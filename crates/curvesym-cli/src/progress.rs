//! A progress bar, for long runs on a terminal.

use std::io::{self, IsTerminal};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

/// A run that ends sooner shows no bar.
const PATIENCE: Duration = Duration::from_millis(300);
/// The steps of one file, which its curves share.
const STEPS: u64 = 1 << 20;

/// The progress through some files. The bar is cleared when this is dropped.
pub struct Progress {
    verb: &'static str,
    files: usize,
    /// `None` without a terminal.
    start: Option<Instant>,
    done: AtomicU64,
    bar: OnceLock<ProgressBar>,
}

impl Progress {
    pub fn new(verb: &'static str, files: usize) -> Self {
        let start = io::stderr().is_terminal().then(Instant::now);
        Self { verb, files, start, done: AtomicU64::new(0), bar: OnceLock::new() }
    }

    /// Counts one of the `parts` of a file.
    pub fn advance(&self, parts: usize) {
        let Some(start) = self.start else { return };
        let steps = STEPS / parts.max(1) as u64;
        let done = self.done.fetch_add(steps, Relaxed) + steps;
        if start.elapsed() > PATIENCE {
            self.bar.get_or_init(|| self.new_bar(start)).set_position(done);
        }
    }

    fn new_bar(&self, start: Instant) -> ProgressBar {
        let style = ProgressStyle::with_template("{prefix} {wide_bar} {percent:>3}% {elapsed}");
        ProgressBar::new(self.files as u64 * STEPS)
            .with_style(style.expect("the template is valid"))
            .with_prefix(self.verb)
            .with_elapsed(start.elapsed())
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some(bar) = self.bar.get() {
            bar.finish_and_clear();
        }
    }
}
