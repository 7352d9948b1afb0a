//! Path data, SVG and DXF, read as drawings.

mod dxf;
mod fuzz;
mod path;
mod svg;

use curvesym_import::drawing::Format;
use curvesym_import::drawing::read;
use curvesym_model::drawing::{Drawing, Piece};

/// The pieces in one order and direction, so that two ways to write them compare equal.
fn pieces(drawing: &Drawing) -> Vec<String> {
    let words = |piece: &Piece| {
        let number = |n: &curvesym_algebra::Number| {
            n.as_rational().map_or(format!("~{:.9}", n.to_f64()), |r| r.to_string())
        };
        piece.numbers().map(number).collect::<Vec<_>>().join(" ")
    };
    let piece = |piece: &Piece| match piece {
        Piece::Bezier { points, weights } => {
            let (points, weights) =
                (points.iter().rev().cloned().collect(), weights.iter().rev().cloned().collect());
            words(piece).min(words(&Piece::Bezier { points, weights }))
        }
        Piece::Arc(arc) => format!("arc {} {}", words(piece), arc.large),
    };
    let mut all: Vec<String> = drawing.pieces.iter().map(piece).collect();
    all.sort();
    all
}

/// Asserts that a text draws exactly what some path data does, with no warning.
#[track_caller]
fn assert_draws(format: Format, text: &str, path: &str) {
    let found = read(format, text).unwrap();
    assert_eq!(pieces(&found.drawing), pieces(&read(Format::PathData, path).unwrap().drawing), "{text}");
    assert_eq!((found.drawing.error, found.warnings), (0.into(), Vec::new()), "{text}");
}

/// Asserts that there is one warning, with these words, at this text.
#[track_caller]
fn assert_warns(format: Format, text: &str, words: &str, at: &str) {
    let warnings = read(format, text).unwrap().warnings;
    assert!(warnings.len() == 1 && warnings[0].message.contains(words), "{text}: {warnings:?}");
    assert_eq!(&text[warnings[0].span.clone()], at);
}

/// Asserts an error with this code and these words, at this text.
#[track_caller]
fn assert_refuses(format: Format, text: &str, code: &str, words: &str, at: &str) {
    let error = read(format, text).map(|found| found.warnings).unwrap_err();
    assert!(error.code.as_str() == code && error.message.contains(words), "{error:?}");
    assert_eq!(&text[error.span], at);
}
