//! Tests of the language through its public interface.

mod arithmetic;
mod documents;
mod equations;
mod limits;
mod properties;
mod refusals;
mod roots;

use std::path::Path;

use curvesym_lang::{Inputs, parse};
use curvesym_model::{Diagnostic, Figure, Parametric};

/// The parametrized curves of a text, and every diagnostic that a user would see.
fn analyze(text: &str) -> (Vec<Parametric>, Vec<Diagnostic>) {
    let document = parse(text);
    let (mut curves, mut diagnostics) = (Vec::new(), document.diagnostics().to_vec());
    for curve in document.curves() {
        match document.evaluate(curve, &Inputs::default()) {
            Ok(evaluation) => {
                diagnostics.extend(evaluation.warnings.clone());
                curves.extend(parametric(evaluation.figure));
            }
            Err(error) if diagnostics.contains(&error) => {}
            Err(error) => diagnostics.push(error),
        }
    }
    (curves, diagnostics)
}

fn parametric(figure: Figure) -> Option<Parametric> {
    match figure {
        Figure::Parametric(curve) => Some(curve),
        Figure::Fourier(curve) => curve.parametric(),
        _ => None,
    }
}

/// The ends to three places, with `inf` for ∞.
#[track_caller]
fn arc(text: &str) -> String {
    let ends = curve(text)
        .arc
        .map(|arc| [arc.start, arc.end].map(|end| end.map_or(f64::INFINITY, |end| end.to_f64())));
    ends.map_or("whole".into(), |[start, end]| format!("{start:.3} to {end:.3}"))
}

/// The one curve of a text that has no diagnostics.
#[track_caller]
fn curve(text: &str) -> Parametric {
    let (mut curves, diagnostics) = analyze(text);
    assert!(diagnostics.is_empty() && curves.len() == 1, "{text}: {} curves, {diagnostics:?}", curves.len());
    curves.remove(0)
}

fn codes(text: &str) -> Vec<&'static str> {
    analyze(text).1.iter().map(|diagnostic| diagnostic.code.as_str()).collect()
}

fn read(path: &str) -> String {
    std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(path)).unwrap().replace("\r\n", "\n")
}

/// The files of the gallery that are written in the plain language.
fn gallery() -> Vec<String> {
    ["arcs", "classical", "paper", "polar", "rolling", "space"]
        .map(|name| read(&format!("../../docs/examples/{name}.curve")))
        .into()
}
