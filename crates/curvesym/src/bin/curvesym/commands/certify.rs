use std::collections::HashMap;
use std::path::{Path, PathBuf};

use clap::Args;
use curvesym_project::{
    Finding, Written, certificate_path, certify, in_parallel, is_drawing, write_certificate,
};
use curvesym_render::describe::count;
use curvesym_render::escape::plain;

use crate::input;
use crate::options::Near;
use crate::output::{Ending, Status, Stop, note, print, protect, save, show, unwritable};
use crate::paths::display;
use crate::progress::Progress;
use crate::walk;

/// Prove the symmetries of each curve, and write shapes.cert.json beside shapes.curve
#[derive(Args)]
pub struct Arguments {
    /// Files or folders; `-` is standard input, whose certificate goes to standard output
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// Write to this file or into this folder; `-` is standard output
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    #[command(flatten)]
    near: Near,
}

/// A source, and where its certificate goes.
struct Job<'a> {
    source: &'a Path,
    target: PathBuf,
    /// Whether the user gave that very path.
    is_given: bool,
}

pub fn run(Arguments { files, output, near }: Arguments) -> Ending {
    let walk::Found { files, mut findings } = walk::sources(&files);
    if files.is_empty() {
        note(walk::NOTHING);
    }
    let jobs = jobs(&files, output.as_deref())?;
    let results = {
        let progress = Progress::new("certifying", jobs.len());
        in_parallel(&jobs, |job| job.run(&near, &progress))
    };
    let (mut lines, mut failed) = (String::new(), 0);
    for result in results {
        match result {
            Ok((line, warnings)) => {
                lines += &line;
                findings.extend(warnings);
            }
            Err(Stop::Findings(errors)) => {
                failed += 1;
                findings.extend(errors);
            }
            Err(stop) => return Err(stop),
        }
    }
    print(&lines)?;
    let status = show(&findings);
    if failed > 0 {
        note(&format!("no certificate was written for {}\n", count(failed, "file")));
    }
    Ok(status)
}

fn jobs<'a>(files: &'a [PathBuf], output: Option<&Path>) -> Result<Vec<Job<'a>>, Stop> {
    let job = |source: &'a PathBuf| {
        let beside = certificate_path(source);
        let (target, is_given) = match output {
            Some(folder) if folder.is_dir() => (folder.join(beside.file_name().unwrap_or_default()), false),
            Some(file) => (file.into(), true),
            None if source == Path::new("-") => (source.clone(), true),
            None => (beside, false),
        };
        Job { source, target, is_given }
    };
    if let Some(output) = output {
        protect(output, files.iter().map(PathBuf::as_path))?;
        if output.is_dir() && files.iter().any(|file| file == Path::new("-")) {
            return Err(Stop::WrongCall("standard input has no name, so `-o` must name a file".into()));
        }
    } else if let Some(drawing) = files.iter().find(|file| is_drawing(file)) {
        let name = display(drawing);
        return Err(
            format!("{name} keeps no certificate beside it: give `-o`, or name it in a source").into()
        );
    }
    let jobs: Vec<_> = files.iter().map(job).collect();
    let mut targets = HashMap::new();
    for Job { source, target, .. } in &jobs {
        if let Some(other) = targets.insert(target, source) {
            let [first, second, target] = [*other, *source, target.as_path()].map(display);
            return Err(Stop::WrongCall(format!("both {first} and {second} would be certified in {target}")));
        }
    }
    Ok(jobs)
}

impl Job<'_> {
    /// The line that says what was written, and any warnings. After an error nothing is written.
    fn run(&self, near: &Near, progress: &Progress) -> Result<(String, Vec<Finding>), Stop> {
        let source = input::open(self.source)?.with_tolerance(&near.tolerance);
        let curves = source.document.curves().len();
        let mut certification = certify(&source.document, || progress.advance(curves));
        certification.diagnostics.extend(source.emptiness());
        let findings = source.locate(certification.diagnostics);
        let Some(text) = certification.file.filter(|_| Status::of(&findings) == Status::Fine) else {
            return Err(findings.into());
        };
        let name = display(&self.target);
        let written = if self.is_given {
            save(&self.target, &text)?
        } else {
            write_certificate(&self.target, &text).map_err(|error| unwritable(&name, &error))?
        };
        let verb = if written == Written::Changed { "written" } else { "unchanged" };
        let line = format!("{}: {verb}, {}\n", plain(&name), count(curves, "curve"));
        Ok((if self.target.is_file() { line } else { String::new() }, findings))
    }
}
