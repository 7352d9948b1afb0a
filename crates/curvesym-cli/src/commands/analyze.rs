use std::path::PathBuf;
use std::sync::Arc;

use anstyle::Style;
use clap::{Args, ValueEnum};
use curvesym_engine::Analysis;
use curvesym_project::lang::Curve;
use curvesym_project::{Finding, Source, describe, in_parallel, suggestions, tidy, with_special_values};
use curvesym_render::describe::latex_table;
use curvesym_render::escape::plain;
use curvesym_render::json::{self, Fragment, Object};

use crate::input;
use crate::options::{Near, Values, Wanted};
use crate::output::{Ending, Status, print, show};
use crate::progress::Progress;

/// Report every symmetry of each curve
#[derive(Args)]
pub struct Arguments {
    /// Sources, .svg and .dxf files, or folders; `-` is standard input
    #[arg(value_name = "FILE", required_unless_present = "expressions")]
    files: Vec<PathBuf>,
    /// Read this text, as in -e '(cos t, sin 2t)'
    #[arg(short, long = "expression", value_name = "TEXT", allow_hyphen_values = true)]
    expressions: Vec<String>,
    /// The form of the output
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// Give only the general group of a family, and do not seek its special values
    #[arg(long)]
    general: bool,
    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    near: Near,
    #[command(flatten)]
    wanted: Wanted,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Text,
    Json,
    Latex,
}

pub fn run(Arguments { files, expressions, format, general, values, near, wanted }: Arguments) -> Ending {
    let (mut sources, mut findings) = input::open_all(&files, wanted);
    sources.extend(expressions.iter().map(|text| input::expression(text)));
    let sources =
        values.set_all(sources.into_iter().map(|source| source.with_tolerance(&near.tolerance)).collect())?;
    match format {
        Format::Text => {
            let solved = analyze(&sources, &mut findings, |source, curve, analysis| {
                let is_sought = !general && !curve.constants.is_empty();
                let translation = source.document.is_pasted(curve).then(|| source.document.plain_text(curve));
                (
                    describe(curve, analysis).text_with(translation.as_deref()),
                    is_sought.then(|| (curve, analysis.clone())),
                )
            });
            let (texts, families): (Vec<Vec<_>>, Vec<Vec<_>>) =
                solved.into_iter().map(|own| own.into_iter().unzip()).unzip();
            print(&sections(&sources, texts))?;
            // The search may take seconds, so all general answers are printed before it starts.
            let special = in_parallel(&families, |own| {
                let texts = in_parallel(own, |family| {
                    let (curve, analysis) = family.as_ref()?;
                    describe(curve, &with_special_values(analysis)).special_text()
                });
                texts.into_iter().flatten().collect::<Vec<_>>()
            });
            if special.iter().any(|texts| !texts.is_empty()) {
                print(&format!("\n{}", sections(&sources, special)))?;
            }
        }
        Format::Latex => {
            let solved = analyze(&sources, &mut findings, |source, curve, analysis| {
                (curve, analysis.clone(), source.document.plain_text(curve))
            });
            let rows = solved
                .iter()
                .flatten()
                .map(|(curve, analysis, plain)| (describe(curve, analysis), plain.clone()));
            let rows: Vec<_> = rows.collect();
            print(&latex_table(&rows))?;
        }
        Format::Json => {
            let curves = analyze(&sources, &mut findings, |source, curve, analysis| {
                let analysis = &if general { analysis.clone() } else { with_special_values(analysis) };
                Fragment::new(json::Curve {
                    file: Some(source.name.clone()),
                    plain: (!source.document.is_drawing()).then(|| source.document.plain_text(curve)),
                    ..describe(curve, analysis).json()
                })
            });
            let diagnostics = findings.iter().map(|finding| Fragment::new(finding.json())).collect();
            let object = Object::default().list("curves", curves.into_iter().flatten().collect());
            print(&object.list("diagnostics", diagnostics).finish())?;
            return Ok(Status::of(&findings));
        }
    }
    Ok(show(&findings))
}

/// The texts of each source, under its name if there are several.
fn sections(sources: &[Source], texts: Vec<Vec<String>>) -> String {
    let sections = sources.iter().zip(texts).filter(|(_, texts)| !texts.is_empty()).map(|(source, texts)| {
        let style = Style::new().underline();
        let heading = format!("{style}{}{style:#}\n\n", plain(&source.name));
        if sources.len() > 1 { heading + &texts.join("\n") } else { texts.join("\n") }
    });
    sections.collect::<Vec<_>>().join("\n")
}

/// What `keep` makes of each curve, source by source.
fn analyze<'a, T: Send>(
    sources: &'a [Source],
    findings: &mut Vec<Finding>,
    keep: impl Fn(&Source, &'a Curve, &Arc<Analysis>) -> T + Sync,
) -> Vec<Vec<T>> {
    let progress = Progress::new("analyzing", sources.len());
    let runs = in_parallel(sources, |source| {
        let document = &source.document;
        let run = curvesym_project::run(document, |curve, analysis| {
            progress.advance(document.curves().len());
            keep(source, curve, analysis)
        });
        let found = run.diagnostics.into_iter().chain(suggestions(document, &run.groups));
        (run.kept, source.locate(tidy(document, found.chain(source.emptiness()))))
    });
    let (kept, found): (Vec<_>, Vec<_>) = runs.into_iter().unzip();
    findings.extend(found.into_iter().flatten());
    kept
}
