//! One curve, and two.

use std::fmt::Display;
use std::sync::Arc;

use curvesym_engine::Analysis;
use curvesym_model as model;
use curvesym_project::{Draft, certificate_file, comparison_file, describe, lang, relate};
use curvesym_render::describe::comparison_json;
use curvesym_render::json::pretty;

use crate::{Diagnostic, Group, Relation, analyze};

/// A curve with its verified symmetries.
#[derive(Clone, Debug)]
pub struct Curve {
    outline: lang::Curve,
    analysis: Arc<Analysis>,
}

impl Curve {
    pub(crate) fn new(outline: lang::Curve, analysis: Arc<Analysis>) -> Self {
        Self { outline, analysis }
    }

    /// Analyzes the curve whose two or three coordinates are `numerators` over `denominator`.
    ///
    /// Each polynomial lists its coefficients from the constant term up. A coefficient is anything that
    /// displays as a constant of the `.curve` language: an integer of any size, `"1/3"` or `"sqrt(2)"`.
    ///
    /// ```
    /// // The twisted cubic (t, t², t³) has a half-turn.
    /// let cubic = curvesym::Curve::from_coefficients(&[&[0, 1], &[0, 0, 1], &[0, 0, 0, 1]], &[1])?;
    /// assert_eq!(cubic.group().name, "C2");
    /// assert_eq!(cubic.group().symmetries[1].turn, Some((1, 2)));
    /// assert!(curvesym::verify(cubic.certificate().as_bytes()).is_ok());
    /// # Ok::<(), curvesym::Diagnostic>(())
    /// ```
    pub fn from_coefficients<T: Display>(numerators: &[&[T]], denominator: &[T]) -> Result<Self, Diagnostic> {
        if !(2..=3).contains(&numerators.len()) {
            return Err(Diagnostic::of(curvesym_engine::Error::NotACurve.into()));
        }
        let polynomial = |coefficients: &[T]| -> String {
            let terms = coefficients.iter().enumerate().map(|(power, coefficient)| match power {
                0 => format!(" + ({coefficient})"),
                _ => format!(" + ({coefficient})*t^{power}"),
            });
            format!("(0{})", terms.collect::<String>())
        };
        let denominator = polynomial(denominator);
        let coordinates: Vec<_> =
            numerators.iter().map(|numerator| polynomial(numerator) + "/" + &denominator).collect();
        let analysis = analyze(&format!("curve(t) = ({})", coordinates.join(", ")));
        // A warning counts too: it says that a coefficient can be read in two ways.
        match analysis.diagnostics().first() {
            Some(diagnostic) => Err(Diagnostic { position: None, ..diagnostic.clone() }),
            None => Ok(analysis.curves()[0].clone()),
        }
    }

    /// Its name; `curve1`, `curve2`, … if the text gave it none.
    pub fn name(&self) -> &str {
        &self.outline.name
    }

    /// Two in the plane, three in space.
    pub fn dimension(&self) -> usize {
        self.analysis.dimension()
    }

    /// The degree of the curve, which is that of a proper parametrization; 0 for a drawing.
    pub fn degree(&self) -> usize {
        self.analysis.degree().unwrap_or(0)
    }

    /// The symmetries of the whole curve.
    pub fn group(&self) -> Group {
        // Of a drawing whose numbers are not exact, only the identity is known to be exact.
        let group = self.analysis.groups().map_or(model::Group::Cyclic(1), |groups| groups.whole);
        Group::new(group, &self.analysis.isometries())
    }

    /// The symmetries of the part that the formula traces, unless that is the whole curve.
    ///
    /// ```
    /// let analysis = curvesym::analyze("(t, t^2), t in [0, 1]");
    /// let arc = &analysis.curves()[0];
    /// assert_eq!(arc.group().name, "D1");
    /// assert_eq!(arc.traced().unwrap().name, "C1");
    /// ```
    pub fn traced(&self) -> Option<Group> {
        Some(Group::new(self.analysis.groups()?.part?, &self.analysis.isometries_of_part()))
    }

    /// All its data, exact and approximate: one of the `curves` of `curvesym analyze --format json`.
    pub fn json(&self) -> String {
        pretty(&describe(&self.outline, &self.analysis).json())
    }

    /// A certificate file for this curve alone.
    pub fn certificate(&self) -> String {
        certificate_file(vec![self.draft()], &[], 1)
    }

    pub(crate) fn draft(&self) -> Draft {
        Draft::new(&self.analysis)
    }

    /// Finds and proves every similarity from what this curve traces to what the other does.
    ///
    /// ```
    /// let analysis = curvesym::analyze("a(t) = (t, t^2); b(t) = (t, 5t^2 + t)");
    /// let [a, b] = analysis.curves() else { unreachable!() };
    /// assert_eq!(a.compare(b)?.relation(), curvesym::Relation::Similar);
    /// # Ok::<(), curvesym::Diagnostic>(())
    /// ```
    pub fn compare(&self, other: &Self) -> Result<Comparison, Diagnostic> {
        let related = relate((self.name(), self.analysis.figure()), (other.name(), other.analysis.figure()));
        related.map(Comparison).map_err(Diagnostic::of)
    }
}

/// The verified relation of two curves.
#[derive(Clone, Debug)]
pub struct Comparison(curvesym_engine::Comparison);

impl Comparison {
    /// Congruent, similar or different.
    pub fn relation(&self) -> Relation {
        self.0.relation()
    }

    /// Every map from the first to the second, as `curvesym compare --format json` gives them.
    pub fn json(&self) -> String {
        pretty(&comparison_json(&self.0))
    }

    /// A certificate file for both curves and their relation.
    pub fn certificate(&self) -> String {
        comparison_file(&self.0, Some(1)).1
    }
}
