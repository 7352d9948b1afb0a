use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::Args;
use curvesym_engine::Comparison;
use curvesym_project::lang::Curve;
use curvesym_project::{Finding, Source, comparison_file, evaluate, relate, tidy};
use curvesym_render::describe::{comparison_json, comparison_text};
use curvesym_render::json::pretty;

use super::TextOrJson;
use super::certify::{needs_version_2, version_parser};
use crate::input;
use crate::options::Values;
use crate::output::{Ending, Status, Stop, print, protect, save, show};
use crate::selection::{names, select};

/// Say whether two curves are congruent or similar, and give every map from one to the other
#[derive(Args)]
#[command(override_usage = "curvesym compare [OPTIONS] <FILE> [A B]
       curvesym compare [OPTIONS] <FILE> [A] <OTHER_FILE> [B]")]
pub struct Arguments {
    /// One source and two of its curves, or two sources with a curve each. Leave out both names if there
    /// is no choice
    #[arg(value_name = "FILE", required = true, num_args = 1..=4)]
    operands: Vec<OsString>,
    /// The form of the output
    #[arg(long, value_enum, default_value = "text")]
    format: TextOrJson,
    /// Also write the certificate to this file
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    #[command(flatten)]
    values: Values,
    /// The version of that certificate. By default it is 2 only where version 1 is slower or impossible
    #[arg(long, value_name = "N", value_parser = version_parser(), requires = "output")]
    certificate_version: Option<u64>,
}

pub fn run(Arguments { operands, format, output, values, certificate_version }: Arguments) -> Ending {
    let (files, names) = match &operands[..] {
        [file, a, b] => (vec![file], Some([a, b])),
        [file, a, other, b] => (vec![file, other], Some([a, b])),
        [_, name] if name != "-" && Path::new(name).extension().is_none() && !Path::new(name).exists() => {
            let name = name.to_string_lossy();
            return Err(Stop::WrongCall(format!(
                "there is no file `{name}`; if it is a curve, name the other too"
            )));
        }
        files => (files.iter().collect(), None),
    };
    let files: Vec<_> = files.into_iter().map(Path::new).collect();
    if let Some(output) = &output {
        protect(output, files.iter().copied())?;
    }
    let (comparison, findings) = match compare(&files, names, &values) {
        Ok(compared) => compared,
        Err(Stop::Findings(findings)) => (None, findings),
        Err(stop) => return Err(stop),
    };
    if let (Some(output), Some(comparison)) = (&output, &comparison) {
        let (version, text) = comparison_file(comparison, certificate_version);
        if certificate_version.is_some_and(|asked| asked != version) {
            return Err(Stop::WrongCall(needs_version_2().message));
        }
        save(output, &text)?;
    }
    match format {
        // The certificate has taken the place of the report.
        _ if output.is_some_and(|output| output == Path::new("-")) => {}
        TextOrJson::Text => print(&comparison.as_ref().map(comparison_text).unwrap_or_default())?,
        TextOrJson::Json => {
            let mut object = comparison.as_ref().map(comparison_json).unwrap_or_default();
            object.diagnostics = Some(findings.iter().map(Finding::json).collect());
            print(&pretty(&object))?;
            return Ok(Status::of(&findings));
        }
    }
    Ok(show(&findings))
}

fn compare(
    files: &[&Path],
    names: Option<[&OsString; 2]>,
    values: &Values,
) -> Result<(Option<Comparison>, Vec<Finding>), Stop> {
    let sources = values.set_all(files.iter().map(|file| input::open(file)).collect::<Result<_, _>>()?)?;
    let homes = [0, sources.len() - 1];
    let curves = match names {
        Some(names) => {
            let named = |side: usize| select(&sources[homes[side]], Some(&names[side].to_string_lossy()));
            [&named(0)?[0], &named(1)?[0]]
        }
        None => only_choice(&sources)?,
    };
    let mut diagnostics = vec![Vec::new(); sources.len()];
    let [first, second] = [0, 1].map(|side| {
        let (source, curve) = (&sources[homes[side]], curves[side]);
        let (figure, found) = evaluate(&source.document, curve);
        diagnostics[homes[side]].extend(found);
        let needs_file = files[0] != files[homes[1]] && curves[0].name == curves[1].name;
        Some((
            if needs_file { format!("{} in {}", curve.name, source.name) } else { curve.name.clone() },
            figure?,
        ))
    });
    let comparison = first.zip(second).and_then(|((a, first), (b, second))| {
        let related = relate((&a, &first), (&b, &second));
        related.map_err(|error| diagnostics[0].push(error.at(curves[0].span.clone()))).ok()
    });
    let findings = sources
        .iter()
        .zip(diagnostics)
        .flat_map(|(source, found)| source.locate(tidy(&source.document, found)));
    Ok((comparison, findings.collect()))
}

/// The two curves of one source, or the one curve of each of two.
fn only_choice(sources: &[Source]) -> Result<[&Curve; 2], Stop> {
    let mut chosen = Vec::new();
    for source in sources {
        let curves = select(source, None)?;
        if curves.len() * sources.len() != 2 {
            let message = format!("name the two curves to compare: {} has {}", source.name, names(curves));
            return Err(Stop::WrongCall(message));
        }
        chosen.extend(curves);
    }
    Ok([chosen[0], chosen[1]])
}
