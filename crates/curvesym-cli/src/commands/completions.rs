use clap::{Args, Command};
use clap_complete::{Shell, generate};

use crate::output::{Ending, Status, print};

/// Print the completion script for a shell
#[derive(Args)]
pub struct Arguments {
    /// The shell
    shell: Shell,
}

pub fn run(Arguments { shell }: Arguments, mut command: Command) -> Ending {
    let mut script = Vec::new();
    generate(shell, &mut command, "curvesym", &mut script);
    print(&String::from_utf8_lossy(&script))?;
    Ok(Status::Fine)
}
