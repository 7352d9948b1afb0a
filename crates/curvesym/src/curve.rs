//! One curve.

use std::fmt::Display;
use std::sync::{Arc, OnceLock};

use curvesym_engine::{Analysis, Form, analyze_within};
use curvesym_model::{self as model, Code, Label, quote};
use curvesym_project::{
    Draft, Outcome, Source, certificate_file, describe, evaluate, guarded, lang, relate, with_special_values,
};
use curvesym_render::describe::Description;
use curvesym_render::json::{self, pretty};
use curvesym_render::picture::{Scene, Style, Viewpoint, svg};
use curvesym_verify::v2::VERSION;

use crate::number::error;
use crate::{Comparison, Diagnostic, Figure, Group, Near, Number, Options, Polynomial, SpecialValues};

/// The name of a curve that is made from numbers.
const NAME: &str = "curve";

/// A curve, a family or a drawing with its verified symmetries.
#[derive(Clone, Debug)]
pub struct Curve {
    origin: Origin,
    analysis: Arc<Analysis>,
    /// The same with a family's special values, which are sought when they are first needed.
    complete: OnceLock<Arc<Analysis>>,
}

#[derive(Clone, Debug)]
enum Origin {
    Text(Arc<Source>, Box<lang::Curve>),
    /// A figure, and the values that its free constants were given.
    Numbers(Arc<Figure>, Vec<(String, Number)>, Options),
}

impl Curve {
    pub(crate) fn of_text(source: &Arc<Source>, curve: &lang::Curve, analysis: &Arc<Analysis>) -> Self {
        let origin = Origin::Text(source.clone(), Box::new(curve.clone()));
        Self { origin, analysis: analysis.clone(), complete: OnceLock::new() }
    }

    pub(crate) fn of_figure(
        figure: impl Into<Arc<Figure>>,
        given: Vec<(String, Number)>,
        options: Options,
    ) -> Result<Self, Diagnostic> {
        let figure: Arc<Figure> = figure.into();
        let analyze = || Ok(analyze_within(NAME, &figure.exact(&given)?, &options.tolerance)?);
        let analysis = guarded(analyze).flatten().map_err(Diagnostic::of)?.into();
        Ok(Self { origin: Origin::Numbers(figure, given, options), analysis, complete: OnceLock::new() })
    }

    /// Analyzes the curve whose two or three coordinates are `numerators` over `denominator`.
    ///
    /// Each polynomial lists its coefficients from the constant term up. A coefficient is anything that
    /// displays as a constant of the `.curve` language: an integer of any size, `"1/3"` or `"sqrt(2)"`.
    /// [`Figure`] has the other kinds of curve.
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
        let polynomial = |coefficients: &[T]| Polynomial::in_t(coefficients.iter().map(T::to_string));
        let numerators = numerators.iter().map(|numerator| polynomial(numerator));
        Self::of_figure(
            Figure::parametric(numerators, polynomial(denominator)),
            Vec::new(),
            Options::default(),
        )
    }

    /// Its name; `curve1`, `curve2`, … if the text gave it none.
    pub fn name(&self) -> &str {
        self.label().name
    }

    /// Two in the plane, three in space.
    pub fn dimension(&self) -> usize {
        self.analysis.dimension()
    }

    /// The degree of the curve, which is that of a proper parametrization; 0 for a drawing.
    pub fn degree(&self) -> usize {
        self.analysis.degree().unwrap_or(0)
    }

    /// False for a drawing whose numbers can only be enclosed. Then [`Self::near`] is the whole answer.
    pub fn has_exact_group(&self) -> bool {
        self.analysis.groups().is_some()
    }

    /// The symmetries of the whole curve.
    ///
    /// For a family they are those at general values, and their doubles are at the `sample` of [`Self::json`].
    /// Unless it [has an exact group](Self::has_exact_group), the name is `unknown` and nothing is listed.
    pub fn group(&self) -> Group {
        self.analysis
            .groups()
            .map_or_else(Group::unknown, |groups| Group::new(groups.whole, &self.analysis.isometries()))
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

    /// For a drawing or a plane Bézier arc, the largest group that was found within the tolerance.
    pub fn near(&self) -> Option<Near> {
        let near = self.analysis.near()?;
        let (group, deviation) = match near.fit() {
            Some(fit) => (Group::of_doubles(near.group(), fit.placement.isometries()), fit.bound),
            None if self.has_exact_group() => (self.traced().unwrap_or_else(|| self.group()), 0.0),
            None => (Group::trivial(), 0.0),
        };
        Some(Near { group, tolerance: near.tolerance(), deviation })
    }

    /// The free constants of a family, in order.
    pub fn constants(&self) -> Vec<&str> {
        if let model::Figure::Family(family) = self.analysis.figure() { family.free() } else { Vec::new() }
    }

    /// Where the group of a family changes; `None` if several constants matter, or the family is too large.
    /// The first call may take seconds.
    pub fn special_values(&self) -> Option<SpecialValues> {
        let Form::Family(family) = self.complete().form() else { return None };
        let period = family.special()?.period.as_ref().map(|period| period.to_f64());
        SpecialValues::new(self.describe(self.complete()).json(), period)
    }

    /// The member of a family at values for some of its free constants.
    pub fn at<T: Clone + Into<Number>>(&self, values: &[(&str, T)]) -> Result<Self, Diagnostic> {
        let values: Vec<(String, Number)> =
            values.iter().map(|(name, value)| (name.to_string(), value.clone().into())).collect();
        for (name, value) in &values {
            value.finite().map_err(Diagnostic::of)?;
            let is_free = match &self.origin {
                Origin::Text(_, curve) => {
                    curve.at(&[(name.clone(), String::new())]).constants != curve.constants
                }
                Origin::Numbers(..) => self.constants().contains(&name.as_str()),
            };
            if !is_free {
                let message = format!("{} is not a free constant of {}", quote(name), quote(self.name()));
                return Err(Diagnostic::of(error(Code::UndefinedName, message)));
            }
        }
        match &self.origin {
            Origin::Numbers(figure, given, options) => {
                Self::of_figure(figure.clone(), [&given[..], &values].concat(), options.clone())
            }
            Origin::Text(source, curve) => {
                let texts: Vec<_> =
                    values.into_iter().map(|(name, value)| (name, value.to_string())).collect();
                let curve = curve.at(&texts);
                let outcome = Outcome::new(&source.document, &curve);
                let fault = || outcome.diagnostics.iter().find(|found| found.is_error()).cloned();
                let found = outcome.analysis().map(|analysis| Self::of_text(source, &curve, analysis));
                found.ok_or_else(|| Diagnostic::of(fault().expect("a curve has an answer or an error")))
            }
        }
    }

    /// What a reader of its answer should know, such as that the picture of an equation may have more symmetries.
    pub fn warnings(&self) -> Vec<Diagnostic> {
        let of_formula = match &self.origin {
            Origin::Text(source, curve) => evaluate(&source.document, curve).1,
            Origin::Numbers(..) => Vec::new(),
        };
        of_formula.into_iter().chain(self.analysis.warnings()).map(Diagnostic::of).collect()
    }

    /// All its data, exact and approximate: one of the `curves` of `curvesym analyze --format json`.
    pub fn json(&self) -> String {
        let plain = match &self.origin {
            Origin::Text(source, curve) if !source.document.is_drawing() => {
                Some(source.document.plain_text(curve))
            }
            _ => None,
        };
        pretty(&json::Curve { plain, ..self.describe(self.complete()).json() })
    }

    /// Its picture with its mirrors, axes and centres, as `curvesym plot` draws it.
    pub fn svg(&self) -> String {
        let formula = match &self.origin {
            Origin::Text(source, curve) => &source.document.source()[curve.span.clone()],
            Origin::Numbers(..) => "",
        };
        let mut scene =
            Scene::seen_from(self.name(), &self.analysis, &Viewpoint::for_reading(self.label().reading));
        scene.annotate(formula, &self.describe(&self.analysis));
        svg(&[scene], Style::default())
    }

    /// A certificate file for this curve alone, in the oldest version of the format that can hold it.
    pub fn certificate(&self) -> String {
        certificate_file(vec![self.draft()], &[], 1)
    }

    /// The same in the newest version, which is far faster for a large group. Older verifiers cannot read it.
    pub fn newest_certificate(&self) -> String {
        certificate_file(vec![self.draft()], &[], VERSION)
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

    pub(crate) fn draft(&self) -> Draft {
        Draft::new(self.complete())
    }

    fn complete(&self) -> &Analysis {
        // The search runs outside the cell, so that no thread waits for another and cannot be cancelled.
        self.complete.get().unwrap_or_else(|| {
            let found = with_special_values(&self.analysis);
            self.complete.get_or_init(|| found)
        })
    }

    fn label(&self) -> Label<'_> {
        match &self.origin {
            Origin::Text(_, curve) => {
                Label { name: &curve.name, parameter: &curve.parameter, reading: curve.reading }
            }
            Origin::Numbers(figure, ..) => Label { name: NAME, parameter: "t", reading: figure.reading() },
        }
    }

    fn describe<'a>(&'a self, analysis: &'a Analysis) -> Description<'a> {
        match &self.origin {
            Origin::Text(_, curve) => describe(curve, analysis),
            Origin::Numbers(..) => Description::new(self.label(), analysis),
        }
    }
}
