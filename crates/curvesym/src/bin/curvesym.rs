//! The command line. Its code is a crate of its own, which the Python package holds too.

use std::process::ExitCode;

// Exact arithmetic spends a quarter of its time in the system's allocator.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    curvesym_cli::main(std::env::args_os().skip(1)).into()
}
