use std::io;

use clap::{Args, Command};
use clap_mangen::Man;

use crate::output::{Ending, Status, print, unwritable};

/// Print the manual page, in roff
#[derive(Args)]
pub struct Arguments {}

pub fn run(command: Command) -> Ending {
    let page = page(command).map_err(|error| unwritable("<stdout>", &error))?;
    print(&page)?;
    Ok(Status::Fine)
}

/// One page, with a subsection for each subcommand where clap_mangen would refer to a page of its own.
fn page(command: Command) -> io::Result<String> {
    let mut command = command.disable_help_subcommand(true);
    command.build();
    let (mut page, whole) = (Vec::new(), Man::new(command.clone()));
    whole.render_title(&mut page)?;
    whole.render_name_section(&mut page)?;
    whole.render_synopsis_section(&mut page)?;
    whole.render_description_section(&mut page)?;
    page.extend(b".SH COMMANDS\n");
    for subcommand in command.get_subcommands() {
        let (mut text, part) = (Vec::new(), Man::new(subcommand.clone()));
        part.render_synopsis_section(&mut text)?;
        part.render_description_section(&mut text)?;
        part.render_options_section(&mut text)?;
        let text = String::from_utf8_lossy(&text);
        let body: Vec<_> =
            text.lines().map(|line| if line.starts_with(".SH") { ".PP" } else { line }).collect();
        page.extend(format!(".SS {}\n{}\n", subcommand.get_name(), body.join("\n")).bytes());
    }
    whole.render_extra_section(&mut page)?;
    Ok(String::from_utf8_lossy(&page).replace(".SH EXTRA\nExit status:", ".SH \"EXIT STATUS\"\n.nf"))
}
