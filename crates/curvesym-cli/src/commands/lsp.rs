use clap::Args;

use crate::output::{Ending, Status, Stop};

/// Serve an editor over the Language Server Protocol, on standard input and output
#[derive(Args)]
pub struct Arguments {
    /// Does nothing; many editors pass it
    #[arg(long, hide = true)]
    stdio: bool,
    /// End when the process with this id ends
    #[arg(long = "clientProcessId", value_name = "ID")]
    editor_process: Option<u32>,
}

pub fn run(arguments: Arguments) -> Ending {
    match curvesym_lsp::serve(arguments.editor_process) {
        Ok(curvesym_lsp::Exit::AfterShutdown) => Ok(Status::Fine),
        Ok(curvesym_lsp::Exit::Abrupt) => Ok(Status::Failed),
        Err(error) => Err(Stop::WrongCall(format!("cannot start the server: {error}"))),
    }
}
