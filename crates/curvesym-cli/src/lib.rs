//! The command line.
//!
//! It is a part of curvesym's implementation: use the `curvesym` crate for a stable interface.

mod audit;
mod commands;
mod git;
mod input;
mod options;
mod output;
mod paths;
mod progress;
mod selection;
mod versions;
mod walk;

use std::ffi::OsString;
use std::iter;

use clap::{CommandFactory, Parser, Subcommand};

use crate::commands::{
    analyze, certify, check, classify, compare, completions, convert, diff, explain, fmt, lsp, man, plot,
    report, verify,
};

/// Finds every symmetry of a curve, exactly, and proves it.
#[derive(Parser)]
#[command(name = "curvesym", version, after_help = EXIT_STATUS)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

const EXIT_STATUS: &str = "Exit status:
  0  fine
  1  an error in the input, a false expectation or a rejected certificate
  2  a wrong call, or a file that cannot be opened";

#[derive(Subcommand)]
enum Command {
    Analyze(analyze::Arguments),
    Explain(explain::Arguments),
    Certify(certify::Arguments),
    Verify(verify::Arguments),
    Compare(compare::Arguments),
    Classify(classify::Arguments),
    Plot(plot::Arguments),
    Check(check::Arguments),
    Diff(diff::Arguments),
    Report(report::Arguments),
    Fmt(fmt::Arguments),
    Convert(convert::Arguments),
    Lsp(lsp::Arguments),
    Completions(completions::Arguments),
    Man(man::Arguments),
}

/// Runs the command with the arguments that follow its name, and gives its exit status. After a wrong call or
/// `--help` it ends the process.
pub fn main(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    let ending = match Arguments::parse_from(iter::once("curvesym".into()).chain(arguments)).command {
        Command::Analyze(arguments) => analyze::run(arguments),
        Command::Explain(arguments) => explain::run(arguments),
        Command::Certify(arguments) => certify::run(arguments),
        Command::Verify(arguments) => verify::run(arguments),
        Command::Compare(arguments) => compare::run(arguments),
        Command::Classify(arguments) => classify::run(arguments),
        Command::Plot(arguments) => plot::run(arguments),
        Command::Check(arguments) => check::run(arguments),
        Command::Diff(arguments) => diff::run(arguments),
        Command::Report(arguments) => report::run(arguments),
        Command::Fmt(arguments) => fmt::run(arguments),
        Command::Convert(arguments) => convert::run(arguments),
        Command::Lsp(arguments) => lsp::run(arguments),
        Command::Completions(arguments) => completions::run(arguments, Arguments::command()),
        Command::Man(_) => man::run(Arguments::command()),
    };
    ending.unwrap_or_else(output::Stop::show) as u8
}
