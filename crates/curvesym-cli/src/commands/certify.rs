use std::collections::HashMap;
use std::path::{Path, PathBuf};

use clap::Args;
use clap::builder::RangedU64ValueParser;
use curvesym_model::{Code, Diagnostic};
use curvesym_project::{
    Finding, Source, Step, Written, certificate_path, certify, in_parallel, is_drawing, stored_version,
    write_certificate,
};
use curvesym_render::describe::count;
use curvesym_render::escape::plain;

use crate::input;
use crate::options::{Near, Values};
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
    values: Values,
    #[command(flatten)]
    near: Near,
    /// The version of the format. By default that of the file that is replaced, or else the oldest that can
    /// hold the proofs. Version 2 is far faster for large groups
    #[arg(long, value_name = "N", value_parser = version_parser())]
    certificate_version: Option<u64>,
}

pub fn version_parser() -> RangedU64ValueParser {
    clap::value_parser!(u64).range(1..=curvesym_verify::v2::VERSION)
}

/// The error for a version 1 that was asked for and cannot be had.
pub fn needs_version_2() -> Diagnostic {
    Diagnostic::error(Code::Unsupported, 0..0, "version 1 of the certificate format cannot hold these proofs")
        .help("leave out `--certificate-version 1`")
}

/// Says how to spare the wait, before it starts.
pub fn warn_if_slow(source: &Source, step: Step) {
    if let Step::Slow(name) = step {
        note(&format!(
            "note: a version 1 certificate is slow for `{}` in {}\n      `curvesym certify --certificate-version 2` \
             writes a fast one, which verifiers of release 0.1.0 cannot read\n",
            plain(name),
            plain(&source.name)
        ));
    }
}

/// A source, and where its certificate goes.
struct Job<'a> {
    source: &'a Path,
    target: PathBuf,
    /// Whether the user gave that very path.
    is_given: bool,
}

pub fn run(Arguments { files, output, values, near, certificate_version }: Arguments) -> Ending {
    if values.are_given() && output.is_none() {
        return Err(Stop::WrongCall(
            "with --set the certificate is not that of the source, so name a file for it with -o".into(),
        ));
    }
    let walk::Found { files, mut findings } = walk::sources(&files);
    if files.is_empty() {
        note(walk::NOTHING);
    }
    let jobs = jobs(&files, output.as_deref())?;
    let results = {
        let progress = Progress::new("certifying", jobs.len());
        in_parallel(&jobs, |job| job.run(&values, &near, certificate_version, &progress))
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
    fn run(
        &self,
        values: &Values,
        near: &Near,
        version: Option<u64>,
        progress: &Progress,
    ) -> Result<(String, Vec<Finding>), Stop> {
        let source = values.set(input::open(self.source)?)?.with_tolerance(&near.tolerance);
        let curves = source.document.curves().len();
        let least_version = version.unwrap_or_else(|| stored_version(&self.target));
        let mut certification = certify(&source.document, least_version, |step| match step {
            Step::Solved => progress.advance(curves),
            Step::Slow(_) => warn_if_slow(&source, step),
        });
        let is_other = version.is_some_and(|version| version != certification.version);
        certification.diagnostics.extend(is_other.then(needs_version_2));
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
