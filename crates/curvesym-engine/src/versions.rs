//! Some curves can be certified in two ways. Version 1 knows only rational curves with exact ends; version 2 can
//! also state sines and cosines as such, and enclose the ends of a part.

use curvesym_model::{Figure, Fourier, Parametric};

use crate::comparison::compare_rational;
use crate::{Analysis, Comparison, Form, Similarities, digest, fourier, parametric};

/// The figure as version 1 states it, if it can. This takes no search.
pub fn rational_form(figure: &Figure) -> Option<Parametric> {
    match figure {
        Figure::Parametric(curve) => Some(curve.clone()),
        Figure::Fourier(curve) => curve.parametric(),
        _ => None,
    }
}

/// Every digest that a certificate of this figure can have.
pub fn digests(figure: &Figure) -> Vec<String> {
    let others = match figure {
        // Beside a Fourier curve, any rational curve may be stated as one.
        Figure::Parametric(curve) => {
            [Fourier::found_in(curve), Fourier::of(curve)].map(|own| own.map(Figure::Fourier))
        }
        _ => [rational_form(figure).map(Figure::Parametric), None],
    };
    others.iter().flatten().chain([figure]).map(digest).collect()
}

/// The analysis of a figure as a rational curve for version 1, or of a rational curve as a Fourier curve for
/// version 2, if it can be proved so.
///
/// It serves certificates and expectations. Its parameter may not be the user's, so it is not to be shown.
pub fn analyze_for_version(name: &str, figure: &Figure, version: u64) -> Option<Analysis> {
    let form = match version {
        1 => Form::Parametric(parametric::analyze(name, &rational_form(figure)?).ok()?.into()),
        _ => Form::Fourier(as_fourier(name, figure)?.into()),
    };
    Some(Analysis::new(figure, form))
}

fn as_fourier(name: &str, figure: &Figure) -> Option<fourier::Analysis> {
    let Figure::Parametric(curve) = figure else { return None };
    fourier::prove(name, &Fourier::found_in(curve)?).ok()
}

/// The same comparison in that version, unless it is in it already or cannot be. It is not to be shown either.
pub fn compare_for_version(comparison: &Comparison, version: u64) -> Option<Comparison> {
    let (figures, names) = (&comparison.figures, comparison.file().comparisons[0].names());
    let (file, similarities) = match version {
        _ if comparison.file().version == version => return None,
        1 => {
            let (first, second) = (rational_form(&figures[0])?, rational_form(&figures[1])?);
            compare_rational((names[0], &first), (names[1], &second)).ok()?
        }
        _ => {
            let stated =
                |side: usize| Some(Figure::Fourier(as_fourier(names[side], &figures[side])?.curve().clone()));
            let found = fourier::compare([(names[0], &stated(0)?), (names[1], &stated(1)?)]).ok();
            // The way back from a Fourier curve may lead to another parameter, and so to an unknown digest.
            found.filter(|(_, similarities)| matches!(similarities, Similarities::Fourier(_)))?
        }
    };
    Some(Comparison { file, similarities, figures: figures.clone() })
}
