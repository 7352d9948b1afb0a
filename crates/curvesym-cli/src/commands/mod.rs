//! One module for each subcommand, with its `Arguments` and its `run`.

pub mod analyze;
pub mod certify;
pub mod check;
pub mod classify;
pub mod compare;
pub mod completions;
pub mod convert;
pub mod diff;
pub mod explain;
pub mod fmt;
pub mod lsp;
pub mod man;
pub mod plot;
pub mod report;
pub mod verify;

/// The forms of a command that has only these two.
#[derive(Clone, Copy, clap::ValueEnum)]
enum TextOrJson {
    Text,
    Json,
}
