//! The standalone verifier.

fn main() -> std::process::ExitCode {
    curvesym_verify::main(std::env::args_os().skip(1)).into()
}
