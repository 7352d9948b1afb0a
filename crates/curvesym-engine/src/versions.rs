//! A curve of sines and cosines can be certified in two ways: as a rational curve, which is all that version 1
//! knows, and by its terms. Everything else has one way.

use curvesym_model::{Figure, Fourier};

use crate::{Analysis, Comparison, Form, Similarities, analyze, compare, digest, fourier};

/// The same curve as this version of the certificate format states it, unless that is the figure itself or
/// there is no such way. This takes no search.
pub fn restated(figure: &Figure, version: u64) -> Option<Figure> {
    match figure {
        Figure::Fourier(curve) if version == 1 => curve.parametric().map(Figure::Parametric),
        Figure::Parametric(curve) if version > 1 => Fourier::found_in(curve).map(Figure::Fourier),
        _ => None,
    }
}

/// Every digest that a certificate of this figure can have.
pub fn digests(figure: &Figure) -> Vec<String> {
    // Beside a Fourier curve, any rational curve may be stated as one.
    let compared = if let Figure::Parametric(curve) = figure { Fourier::of(curve) } else { None };
    let others = [restated(figure, 1), restated(figure, 2), compared.map(Figure::Fourier)];
    others.iter().flatten().chain([figure]).map(digest).collect()
}

/// The analysis of the [`restated`] figure, if that can be proved as it is stated.
///
/// It serves certificates and expectations. Its parameter may not be the user's, so it is not to be shown.
pub fn analyze_for_version(name: &str, figure: &Figure, version: u64) -> Option<Analysis> {
    match restated(figure, version)? {
        Figure::Fourier(curve) => {
            Some(Analysis::of_whole(figure, Form::Fourier(fourier::prove(name, &curve).ok()?.into())))
        }
        rational => analyze(name, &rational).ok(),
    }
}

/// The same comparison of the [`restated`] figures, if it can be proved in that version. It is not to be
/// shown either.
pub fn compare_for_version(comparison: &Comparison, version: u64) -> Option<Comparison> {
    let (figures, names) = (&comparison.figures, comparison.file().comparisons[0].names());
    if comparison.file().version == version {
        return None;
    }
    let stated = [0, 1].map(|side| match version {
        1 => restated(&figures[side], version),
        _ => match analyze_for_version(names[side], &figures[side], version)?.form() {
            Form::Fourier(found) => Some(Figure::Fourier(found.curve().clone())),
            _ => None,
        },
    });
    let is_left = |side: usize| stated[side].is_none() && !matches!(figures[side], Figure::Parametric(_));
    if stated.iter().all(Option::is_none) || is_left(0) || is_left(1) {
        return None;
    }
    let [first, second] = [0, 1].map(|side| (names[side], stated[side].as_ref().unwrap_or(&figures[side])));
    // The way back from a Fourier curve may lead to another parameter, and so to an unknown digest.
    let is_as_stated =
        |found: &Comparison| version == 1 || matches!(found.similarities(), Similarities::Fourier(_));
    compare(first, second).ok().filter(is_as_stated)
}
