//! The built binary, on real files and real git repositories.

mod analyze;
mod certify;
mod check;
mod compare;
mod diff;
#[cfg(unix)]
mod documents;
mod drawings;
mod equations;
mod expectations;
mod families;
mod git;
mod large;
mod library;
#[cfg(unix)]
mod names;
mod pasted;
mod plot;
mod released;
mod repository;
mod review;
mod schemas;
mod support;
mod tools;
#[cfg(unix)]
mod writing;
