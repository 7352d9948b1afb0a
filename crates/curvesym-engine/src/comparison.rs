//! The verified relation of any two figures.

use curvesym_model::{Figure, Implicit, Parametric};
use curvesym_verify::Accepted;
use curvesym_verify::format::Relation;
use curvesym_verify::v2::File;

use crate::analysis::analyze_form;
use crate::drawing::Tolerance;
use crate::{Analysis, Error, Form, fourier, implicit, parametric};

/// How two figures are related. Only [`compare`] makes one, from a file that the verifier has accepted.
#[derive(Clone, Debug)]
pub struct Comparison {
    pub(crate) file: Accepted<File>,
    pub(crate) similarities: Similarities,
    pub(crate) figures: [Figure; 2],
}

/// The maps from one figure to another, as the search for their kind gives them.
#[derive(Clone, Debug)]
pub enum Similarities {
    /// Between rational curves.
    Parametric(parametric::Comparison),
    /// Between plane segments, the ends of which no small field holds.
    Segments(Box<[parametric::Segment; 2]>),
    /// Between a curve of sines and cosines and another, or a rational curve.
    Fourier(fourier::Comparison),
    /// Between an equation and another, or a rational curve.
    Implicit(implicit::Comparison),
}

/// Finds and proves every similarity from what one figure traces to what another does. The names must differ.
pub fn compare(first: (&str, &Figure), second: (&str, &Figure)) -> Result<Comparison, Error> {
    let (file, similarities) = match (first.1, second.1) {
        (Figure::Drawing(_), _) | (_, Figure::Drawing(_)) => {
            let reason = "drawings cannot be compared; only curves given by a formula can";
            return Err(Error::Refused(curvesym_model::Code::Unsupported, reason.into()));
        }
        (Figure::Family(own), _) | (_, Figure::Family(own)) => {
            return Err(crate::family::needs_values(own, "these curves cannot be compared"));
        }
        (Figure::Parametric(a), Figure::Parametric(b)) => {
            match parametric::segment::compare([(first.0, a), (second.0, b)]) {
                Some((file, segments)) => (file, Similarities::Segments(segments.into())),
                None => compare_rational((first.0, a), (second.0, b))?,
            }
        }
        (Figure::Implicit(_), _) | (_, Figure::Implicit(_)) => {
            let (file, found) = implicit::compare([&beside_equation(first)?, &beside_equation(second)?])?;
            (file, Similarities::Implicit(found))
        }
        (Figure::Fourier(_), _) | (_, Figure::Fourier(_)) => fourier::compare([first, second])?,
    };
    Ok(Comparison { file, similarities, figures: [first.1.clone(), second.1.clone()] })
}

/// In version 1.
pub(crate) fn compare_rational(
    first: (&str, &Parametric),
    second: (&str, &Parametric),
) -> Result<(Accepted<File>, Similarities), Error> {
    let found = parametric::compare(first, second)?;
    Ok((found.file.to_file(), Similarities::Parametric(found)))
}

/// An equation is compared with the rational form of a Fourier curve.
fn beside_equation((name, figure): (&str, &Figure)) -> Result<Analysis, Error> {
    let Figure::Fourier(curve) = figure else { return analyze_form(name, figure, &Tolerance::default()) };
    let rational = (curve.degree() <= Implicit::MAX_DEGREE).then(|| curve.parametric()).flatten();
    let message = || format!("the degree or the number field of `{name}` is too large beside an equation");
    beside_equation((name, &Figure::Parametric(rational.ok_or_else(|| Error::Limit(message()))?)))
}

/// A cheap value that similar figures always share, and others seldom do.
pub fn shape_key(analysis: &Analysis) -> String {
    match analysis.form() {
        Form::Parametric(curve) => parametric::shape_key(curve),
        Form::Fourier(found) => fourier::shape_key(found.curve()),
        Form::Family(_) => analysis.digest().into(),
        Form::Implicit(_) => equation_key(analysis).unwrap_or_default(),
        Form::Drawing(_) => analysis.digest().into(),
    }
}

/// The [`shape_key`] of any equation that is similar to the figure; `None` if none can be.
pub fn equation_key(analysis: &Analysis) -> Option<String> {
    let is_comparable = analysis.dimension() == 2 && !matches!(analysis.form(), Form::Family(_));
    let groups = analysis.groups().filter(|groups| groups.part.is_none() && is_comparable)?;
    Some(format!("equation {} {}", analysis.degree()?, groups.whole))
}

impl Comparison {
    /// The maps from the first figure to the second.
    pub fn similarities(&self) -> &Similarities {
        &self.similarities
    }

    /// The accepted certificates of both figures and of their relation.
    pub fn file(&self) -> &File {
        &self.file
    }

    /// Congruent, similar or different.
    pub fn relation(&self) -> Relation {
        self.file.comparisons[0].summary().relation
    }
}
