//! Figures from numbers, with no text in between.

use curvesym_algebra::{self as algebra, Rational};
use curvesym_model::drawing::{Drawing, Piece, Point, Spline};
use curvesym_model::{self as model, Code, Fallible, Parametric, Reading};

use crate::number::{Values, error};
use crate::polynomial::{self, Given};
use crate::{Curve, Diagnostic, Number, Options, Polynomial};

/// A curve, a family or a drawing that is yet to be analyzed. Whatever is wrong with it shows then.
///
/// ```
/// use curvesym::{Figure, Options, Polynomial};
///
/// let options = Options::default();
/// let arch = Figure::bezier(&[[0, 0], [1, 2], [3, 2], [4, 0]], &[]).analyze(&options)?;
/// assert_eq!(arch.traced().unwrap().name, "D1");
///
/// // x⁴ + y⁴ + a x² = 1 has the square's symmetries only at a = 0.
/// let quartic = Polynomial::default().plus(1, &[("x", 4)]).plus(1, &[("y", 4)]).plus(-1, &[]);
/// let family = Figure::equation(quartic.plus(1, &[("a", 1), ("x", 2)])).analyze(&options)?;
/// assert_eq!(family.group().name, "D2");
/// assert_eq!(family.at(&[("a", 0)])?.group().name, "D4");
/// # Ok::<(), curvesym::Diagnostic>(())
/// ```
#[derive(Clone, Debug)]
pub struct Figure(Shape);

#[derive(Clone, Debug)]
enum Shape {
    /// The numerators and last the denominator, and the ends of the parameter.
    Parametric(Vec<Polynomial>, Option<[Number; 2]>),
    Equation(Polynomial),
    Bezier(Controls),
    Spline {
        controls: Controls,
        degree: usize,
        knots: Vec<Number>,
    },
    Union(Vec<Figure>),
}

#[derive(Clone, Debug)]
struct Controls {
    points: Vec<Vec<Number>>,
    /// None if all are equal.
    weights: Vec<Number>,
}

impl Figure {
    /// The curve whose two or three coordinates are `numerators` over `denominator`, as `t` takes all values.
    pub fn parametric(numerators: impl IntoIterator<Item = Polynomial>, denominator: Polynomial) -> Self {
        Self(Shape::Parametric(numerators.into_iter().chain([denominator]).collect(), None))
    }

    /// The same, as `t` runs between two ends.
    pub fn arc(
        numerators: impl IntoIterator<Item = Polynomial>,
        denominator: Polynomial,
        ends: [impl Into<Number>; 2],
    ) -> Self {
        Self(Shape::Parametric(
            numerators.into_iter().chain([denominator]).collect(),
            Some(ends.map(Into::into)),
        ))
    }

    /// The plane curve on which a polynomial in `x` and `y` is zero.
    pub fn equation(polynomial: Polynomial) -> Self {
        Self(Shape::Equation(polynomial))
    }

    /// A Bézier arc in the plane or in space. It has one weight for each point, or none.
    pub fn bezier<T: Clone + Into<Number>, const N: usize>(points: &[[T; N]], weights: &[T]) -> Self {
        Self(Shape::Bezier(Controls::new(points, weights)))
    }

    /// A plane B-spline, or with weights a NURBS curve. Without knots it is uniform, and joins its first and
    /// last points. Of degree 1 it is a polyline, or a polygon if the first point is repeated at the end.
    pub fn spline<T: Clone + Into<Number>>(
        points: &[[T; 2]],
        degree: usize,
        knots: &[T],
        weights: &[T],
    ) -> Self {
        Self(Shape::Spline { controls: Controls::new(points, weights), degree, knots: numbers(knots) })
    }

    /// The drawing of some plane Bézier arcs, splines and unions.
    pub fn union(parts: impl IntoIterator<Item = Self>) -> Self {
        let flattened = |part: Self| if let Shape::Union(parts) = part.0 { parts } else { vec![part] };
        Self(Shape::Union(parts.into_iter().flat_map(flattened).collect()))
    }

    /// Finds and proves its symmetries. The result is named `curve`.
    pub fn analyze(&self, options: &Options) -> Result<Curve, Diagnostic> {
        Curve::of_figure(self.clone(), Vec::new(), options.clone())
    }

    pub(crate) fn reading(&self) -> Reading {
        match self.0 {
            Shape::Parametric(..) => Reading::Tuple,
            Shape::Equation(_) => Reading::Equation,
            Shape::Bezier(_) => Reading::Bezier,
            Shape::Spline { .. } | Shape::Union(_) => Reading::Drawing,
        }
    }

    /// The exact figure, with values for some free constants.
    pub(crate) fn exact(&self, given: &Given) -> Fallible<model::Figure> {
        let values = Values::of(self.numbers().into_iter().chain(given.iter().map(|(_, value)| value)))?;
        match &self.0 {
            Shape::Parametric(polynomials, ends) => {
                polynomial::parametric(polynomials, ends.as_ref(), given, &values)
            }
            Shape::Equation(equation) => polynomial::equation(equation, given, &values),
            Shape::Bezier(controls) => controls.arc(&values),
            Shape::Spline { .. } | Shape::Union(_) => match self.pieces(&values)? {
                pieces if pieces.is_empty() => Err(error(Code::NotACurve, "this drawing is empty")),
                pieces => Ok(model::Figure::Drawing(Drawing::new(pieces).over_canonical_field())),
            },
        }
    }

    fn numbers(&self) -> Vec<&Number> {
        match &self.0 {
            Shape::Parametric(polynomials, ends) => {
                polynomials.iter().flat_map(Polynomial::numbers).chain(ends.iter().flatten()).collect()
            }
            Shape::Equation(equation) => equation.numbers().collect(),
            Shape::Bezier(controls) => controls.numbers().collect(),
            Shape::Spline { controls, knots, .. } => controls.numbers().chain(knots).collect(),
            Shape::Union(parts) => parts.iter().flat_map(Self::numbers).collect(),
        }
    }

    fn pieces(&self, values: &Values) -> Fallible<Vec<Piece>> {
        match &self.0 {
            Shape::Bezier(controls) => controls.spline(controls.degree()?, &[], values),
            Shape::Spline { controls, degree, knots } => controls.spline(*degree, knots, values),
            Shape::Union(parts) => parts.iter().try_fold(Vec::new(), |mut pieces, part| {
                pieces.extend(part.pieces(values)?);
                let too_many =
                    || error(Code::Limit, format!("a drawing may have {} pieces", Drawing::MAX_PIECES));
                if pieces.len() > Drawing::MAX_PIECES { Err(too_many()) } else { Ok(pieces) }
            }),
            Shape::Parametric(..) | Shape::Equation(_) => {
                Err(error(Code::Unsupported, "only Bézier arcs and splines can be parts of a drawing"))
            }
        }
    }
}

impl Controls {
    fn new<T: Clone + Into<Number>, const N: usize>(points: &[[T; N]], weights: &[T]) -> Self {
        Self { points: points.iter().map(|point| numbers(point)).collect(), weights: numbers(weights) }
    }

    fn numbers(&self) -> impl Iterator<Item = &Number> {
        self.points.iter().flatten().chain(&self.weights)
    }

    /// The degree of their Bézier arc.
    fn degree(&self) -> Fallible<usize> {
        match self.points.len() {
            0 | 1 => Err(error(Code::NotACurve, "a Bézier arc needs two or more points")),
            count if count > Parametric::DEGREE + 1 => {
                Err(error(Code::Limit, format!("a Bézier arc may have {} points", Parametric::DEGREE + 1)))
            }
            count if ![0, count].contains(&self.weights.len()) => {
                Err(error(Code::NotACurve, format!("{count} control points need {count} weights")))
            }
            count => Ok(count - 1),
        }
    }

    fn arc(&self, values: &Values) -> Fallible<model::Figure> {
        let degree = self.degree()?;
        let weight = |k: usize| self.weights.get(k).map_or(1.into(), |weight| values.get(weight));
        let coordinate = |axis: usize| {
            bernstein((0..=degree).map(|k| values.get(&self.points[k][axis]) * weight(k)).collect())
        };
        let numerators = (0..self.points[0].len()).map(coordinate);
        let polynomials = numerators.chain([bernstein((0..=degree).map(weight).collect())]).collect();
        polynomial::rational(polynomials, Some(polynomial::arc([0.into(), 1.into()])?))
    }

    fn spline(&self, degree: usize, knots: &[Number], values: &Values) -> Fallible<Vec<Piece>> {
        let exact = |numbers: &[Number]| numbers.iter().map(|number| values.get(number)).collect::<Vec<_>>();
        let plane = |point: &Vec<Number>| Point::try_from(exact(point)).ok();
        let points: Option<Vec<_>> = self.points.iter().map(plane).collect();
        let points =
            points.ok_or_else(|| error(Code::Unsupported, "the points of a drawing have two coordinates"))?;
        let knots = if knots.is_empty() { Spline::clamped_knots(points.len(), degree) } else { exact(knots) };
        Spline { degree, points, knots, weights: exact(&self.weights) }.pieces()
    }
}

fn numbers<T: Clone + Into<Number>>(values: &[T]) -> Vec<Number> {
    values.iter().cloned().map(Into::into).collect()
}

/// Σ values[k] C(n, k) tᵏ (1 − t)ⁿ⁻ᵏ, whose coefficient of tᵏ is C(n, k) times the k-th difference of the values.
fn bernstein(mut values: Vec<algebra::Number>) -> algebra::Polynomial {
    let (mut coefficients, mut binomial) = (Vec::new(), Rational::from(1));
    while let Some(first) = values.first() {
        coefficients.push(first * algebra::Number::from(binomial.clone()));
        values = values.windows(2).map(|pair| &pair[1] - &pair[0]).collect();
        binomial *= Rational::from(values.len()) / Rational::from(coefficients.len());
    }
    algebra::Polynomial::from_coefficients(&coefficients)
}
