//! Tests of reading sources, plain and pasted, through its public interface.

mod documents;
mod editing;
mod files;
mod fuzz;
mod limits;
mod notations;
mod properties;
mod refusals;
mod released;

use std::path::Path;

use curvesym_import::parse;
use curvesym_model::{Diagnostic, Figure};

/// The curves of a text, and every diagnostic that a user would see.
fn analyze(text: &str) -> (Vec<Figure>, Vec<Diagnostic>) {
    let document = parse(text);
    let (mut curves, mut diagnostics) = (Vec::new(), document.diagnostics().to_vec());
    for curve in document.curves() {
        match document.evaluate(curve) {
            Ok(evaluation) => {
                diagnostics.extend(evaluation.warnings.clone());
                curves.push(evaluation.figure);
            }
            Err(error) if diagnostics.contains(&error) => {}
            Err(error) => diagnostics.push(error),
        }
    }
    (curves, diagnostics)
}

/// The one curve of a text that has no diagnostics.
#[track_caller]
fn curve(text: &str) -> Figure {
    let (mut curves, diagnostics) = analyze(text);
    assert!(diagnostics.is_empty() && curves.len() == 1, "{text}: {} curves, {diagnostics:?}", curves.len());
    curves.remove(0)
}

/// The name and the digest of each curve that has no error.
fn digests(text: &str) -> Vec<(String, String)> {
    let document = parse(text);
    let digest = |curve| {
        // As in a certificate of version 1.
        Some(curvesym_engine::digest(&match document.evaluate(curve).ok()?.figure {
            Figure::Fourier(curve) => Figure::Parametric(curve.parametric()?),
            figure => figure,
        }))
    };
    document.curves().iter().filter_map(|curve| Some((curve.name.clone(), digest(curve)?))).collect()
}

fn codes(text: &str) -> Vec<&'static str> {
    analyze(text).1.iter().map(|diagnostic| diagnostic.code.as_str()).collect()
}

fn read(path: &str) -> String {
    std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(path)).unwrap().replace("\r\n", "\n")
}

/// The title and the text of each case in a file; a case starts with a line `=== title`.
fn cases(name: &str) -> Vec<(String, String)> {
    let text = format!("\n{}", read(&format!("tests/import/cases/{name}.txt")));
    let cases = text.trim_end().split("\n=== ").skip(1).map(|case| case.split_once('\n').unwrap());
    cases.map(|(title, text)| (title.into(), text.into())).collect()
}

/// Each pasted text, with its title and the same curve in the plainest spelling.
fn pasted() -> Vec<[String; 3]> {
    let parts = |(title, case): (String, String)| {
        let (text, meaning) = case.split_once("\n--- means\n").unwrap();
        [title, text.into(), meaning.into()]
    };
    cases("notations").into_iter().map(parts).collect()
}

fn gallery() -> Vec<String> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/examples");
    let mut paths: Vec<_> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "curve"));
    paths.sort();
    paths.iter().map(|path| read(path.to_str().unwrap())).collect()
}
