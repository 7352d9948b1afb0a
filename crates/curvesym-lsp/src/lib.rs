//! The curvesym language server.
//!
//! One thread speaks the protocol and never computes. An edit makes a new `Revision` of a `Buffer`,
//! whose task turns it into a `Snapshot`: a job for each curve, reused while the curve is unchanged.
//! The `features` read a revision or a snapshot on the `Workers`, so an answer and the text that it is
//! placed in always belong together.
//!
//! Each row of modules uses only the rows below it:
//!
//! | Job | Modules |
//! |---|---|
//! | Answers messages | `server`, `features` |
//! | Holds what is open | `session`, `buffer`, `open_certificate`, `context` |
//! | Computes results | `diagnostics`, `freshness`, `planner`, `snapshot`, `cached_outcome` |
//! | Knows the editor and its texts | `editor`, `progress`, `to_proto`, `from_proto`, `revision`, `text` |
//! | Knows no curves | `transport`, `capabilities`, `work`, `disk` |
//!
//! This crate is a part of curvesym's implementation: run `curvesym lsp` for a stable interface.

mod buffer;
mod cached_outcome;
mod capabilities;
mod context;
mod diagnostics;
mod disk;
mod editor;
mod features;
mod freshness;
mod from_proto;
mod open_certificate;
mod planner;
mod progress;
mod revision;
mod server;
mod session;
mod snapshot;
mod text;
mod to_proto;
mod transport;
mod work;

use std::io;

/// How a session ended. The protocol asks for the exit status 0 after a shutdown, and 1 otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    /// The editor asked for a shutdown first.
    AfterShutdown,
    /// It did not.
    Abrupt,
}

/// Serves one editor on standard input and output, until it says `exit` or goes away. The process also ends
/// with the `editor_process`, if that is given.
pub fn serve(editor_process: Option<u32>) -> io::Result<Exit> {
    editor_process.into_iter().for_each(transport::parent::watch);
    let runtime = tokio::runtime::Builder::new_current_thread().enable_time().build()?;
    let (service, socket) = server::service();
    let input = io::BufReader::new(io::stdin());
    let was_shut_down = runtime.block_on(transport::run(input, io::stdout(), service, socket));
    Ok(if was_shut_down { Exit::AfterShutdown } else { Exit::Abrupt })
}
