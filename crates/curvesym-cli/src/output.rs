//! Standard output, standard error, output files and the exit status.

use std::cmp::Reverse;
use std::fs;
use std::io::{self, Write};
use std::path::Path;

use anstream::adapter::strip_str;
use anstream::stream::{AsLockedWrite, RawStream};
use anstream::{AutoStream, ColorChoice};
use anstyle::AnsiColor;
use curvesym_model::Code;
use curvesym_project::{Finding, Written, is_source, write_atomically};
use curvesym_render::escape::plain;

use crate::paths::display;

/// The most findings that are shown with their source lines at once.
const SNIPPETS: usize = 100;

/// The exit status. Of several, the greatest counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Fine = 0,
    /// An error in the input, a false expectation or a rejected certificate.
    Failed = 1,
    /// A wrong call, or a file that cannot be opened.
    Unusable = 2,
}

impl Status {
    pub fn of<'a>(findings: impl IntoIterator<Item = &'a Finding>) -> Self {
        let errors = findings.into_iter().filter(|finding| finding.is_error());
        let status = |error: &Finding| match error.diagnostic.code {
            Code::FileAccess => Self::Unusable,
            _ => Self::Failed,
        };
        errors.map(status).max().unwrap_or(Self::Fine)
    }
}

/// Why a command stops early.
#[derive(Debug)]
pub enum Stop {
    WrongCall(String),
    Findings(Vec<Finding>),
}

/// How a command ends.
pub type Ending = Result<Status, Stop>;

impl Stop {
    pub fn show(self) -> Status {
        match self {
            Self::WrongCall(message) => {
                let style = AnsiColor::BrightRed.on_default().bold();
                note(&format!("{style}error{style:#}: {}\n", plain(&message)));
                Status::Unusable
            }
            Self::Findings(findings) => show(&findings),
        }
    }
}

impl From<String> for Stop {
    fn from(message: String) -> Self {
        Self::WrongCall(message)
    }
}

impl From<Vec<Finding>> for Stop {
    fn from(findings: Vec<Finding>) -> Self {
        Self::Findings(findings)
    }
}

/// Writes to standard output. A reader that has left is no fault, and does not change the verdict.
pub fn print(text: &str) -> Result<(), Stop> {
    match write_styled(io::stdout(), text) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(unwritable("<stdout>", &error).into()),
        _ => Ok(()),
    }
}

/// Writes to standard error. If that fails there is nowhere left to say so.
pub fn note(text: &str) {
    let _ = write_styled(io::stderr(), text);
}

/// Keeps colour for a terminal alone. Text is stripped first, so that it takes one write and not many.
fn write_styled(stream: impl RawStream + AsLockedWrite, text: &str) -> io::Result<()> {
    let is_plain = AutoStream::choice(&stream) == ColorChoice::Never;
    let stripped = (is_plain && text.contains('\x1b')).then(|| strip_str(text).to_string());
    let mut stream = if is_plain { AutoStream::always_ansi(stream) } else { AutoStream::always(stream) };
    stream.write_all(stripped.as_deref().unwrap_or(text).as_bytes())?;
    stream.flush()
}

/// The findings over their source lines. If there are too many to show, the gravest are kept.
pub fn snippets<'a>(findings: impl IntoIterator<Item = &'a Finding>) -> String {
    let mut findings: Vec<_> = findings.into_iter().collect();
    if findings.len() > SNIPPETS {
        findings.sort_by_key(|finding| Reverse(Status::of([*finding])));
    }
    let mut findings = findings.into_iter();
    let text: String = findings.by_ref().take(SNIPPETS).map(|finding| finding.snippet() + "\n").collect();
    match findings.count() {
        0 => text,
        more => format!("{text}and {more} more; `--format json` of `analyze` or `check` lists them all\n"),
    }
}

/// Shows findings on standard error, and returns the status that they call for.
pub fn show(findings: &[Finding]) -> Status {
    if !findings.is_empty() {
        note(&snippets(findings));
    }
    Status::of(findings)
}

/// Writes to a path that the user gave: `-` is standard output, and links are followed.
pub fn save(path: &Path, text: &str) -> Result<Written, Stop> {
    if path == Path::new("-") {
        return print(text).map(|()| Written::Changed);
    }
    let written = if fs::metadata(path).is_ok_and(|metadata| !metadata.is_file()) {
        // A device or a pipe cannot be replaced.
        fs::write(path, text).map(|()| Written::Changed)
    } else {
        write_atomically(&fs::canonicalize(path).unwrap_or_else(|_| path.into()), text.as_bytes())
    };
    Ok(written.map_err(|error| unwritable(&display(path), &error))?)
}

/// Refuses an output that would replace a source or pass for one, as `-o` before the wrong argument would.
pub fn protect<'a>(output: &Path, sources: impl IntoIterator<Item = &'a Path>) -> Result<(), Stop> {
    let real = fs::canonicalize(output).ok().filter(|real| real.is_file());
    let is_input = |source| real.is_some() && fs::canonicalize(source).ok() == real;
    let is_named_so = !output.is_dir() && (is_source(output) || real.as_deref().is_some_and(is_source));
    if !is_named_so && !sources.into_iter().any(is_input) {
        return Ok(());
    }
    let harm = if real.is_some() { "replace" } else { "pass for" };
    Err(Stop::WrongCall(format!("the output would {harm} the source {}", display(output))))
}

/// Refuses a name for a picture or a page that promises other contents.
pub fn expect_format(output: &Path, format: &str) -> Result<(), Stop> {
    const OTHERS: [&str; 9] = ["eps", "gif", "html", "jpeg", "jpg", "json", "pdf", "png", "svg"];
    match output.extension().and_then(|extension| extension.to_str()).map(str::to_lowercase) {
        Some(other) if other != format && OTHERS.contains(&other.as_str()) => Err(Stop::WrongCall(format!(
            "this command writes .{format} files, and the output is named .{other}"
        ))),
        _ => Ok(()),
    }
}

pub fn unreadable(path: &Path, error: impl std::fmt::Display) -> Vec<Finding> {
    let name = display(path);
    let finding = Finding::about(&name, Code::FileAccess, format!("cannot read this file: {error}"));
    let is_formula = !path.exists() && name.contains(['=', '(']) && !is_source(path);
    vec![if is_formula {
        finding.help("to give a formula, write `curvesym analyze -e 'FORMULA'`")
    } else {
        finding
    }]
}

pub fn unwritable(name: &str, error: &io::Error) -> Vec<Finding> {
    vec![Finding::about(name, Code::FileAccess, format!("cannot write this file: {error}"))]
}
