//! B-splines and NURBS, cut into exact Bézier pieces.

use curvesym_algebra::{Number, cancel};

use super::{Drawing, Piece, Point};
use crate::{Code, Diagnostic, Fallible};

/// A B-spline, rational if it has weights. It runs from knot `degree` to the knot as far from the end.
#[derive(Clone, Debug)]
pub struct Spline {
    /// The degree of its pieces.
    pub degree: usize,
    /// The control points.
    pub points: Vec<Point>,
    /// As many knots as points, and `degree + 1` more, never falling.
    pub knots: Vec<Number>,
    /// A positive weight for each point, or none if all are equal.
    pub weights: Vec<Number>,
}

impl Spline {
    /// The greatest [`cost`](Self::cost): a little more than that of the longest cubic spline.
    const MAX_COST: usize = 100 * Drawing::MAX_PIECES;

    /// Evenly spaced knots, repeated at both ends so that the curve joins its first and last points.
    pub fn clamped_knots(points: usize, degree: usize) -> Vec<Number> {
        let degree = degree.min(points);
        (0..=points + degree).map(|k| Number::from((k.clamp(degree, points) - degree) as i64)).collect()
    }

    /// A measure of the work of cutting it. A piece takes degree² steps, on numbers as many times longer.
    pub fn cost(&self) -> usize {
        self.points.len().saturating_sub(self.degree).saturating_mul(self.degree.saturating_pow(4))
    }

    /// One piece for each interval between different knots. An error has no place yet.
    pub fn pieces(&self) -> Fallible<Vec<Piece>> {
        self.validate()?;
        let spans = (self.degree..self.points.len()).filter(|&i| self.knots[i] != self.knots[i + 1]);
        Ok(spans.map(|span| self.piece(span)).collect())
    }

    /// Whether its counts fit together and are within the limits. An error has no place yet.
    pub fn validate(&self) -> Fallible<()> {
        let Self { degree, points, knots, weights } = self;
        let (count, error) = (points.len(), |code, message| Err(Diagnostic::error(code, 0..0, message)));
        let fault = if *degree > Drawing::MAX_DEGREE {
            return error(Code::Limit, format!("a spline's degree can be at most {}", Drawing::MAX_DEGREE));
        } else if self.cost() > Self::MAX_COST || count > Drawing::MAX_PIECES {
            return error(
                Code::Limit,
                format!("{count} control points are too many for a spline of degree {degree}"),
            );
        } else if *degree == 0 {
            "a spline's degree must be at least 1".into()
        } else if count <= *degree {
            format!("a spline of degree {degree} needs at least {} control points, not {count}", degree + 1)
        } else if knots.len() != count + degree + 1 {
            let (wanted, found) = (count + degree + 1, knots.len());
            format!(
                "a spline of degree {degree} with {count} control points needs {wanted} knots, not {found}"
            )
        } else if let Some(k) = knots.windows(2).position(|pair| (&pair[1] - &pair[0]).sign().is_lt()) {
            format!("knot {} of the spline is less than the one before it", k + 2)
        } else if knots[*degree] == knots[count] {
            format!("the spline runs from knot {} to knot {}, but they are equal", degree + 1, count + 1)
        } else if !weights.is_empty() && weights.len() != count {
            format!("a spline with {count} control points needs {count} weights, not {}", weights.len())
        } else if let Some(k) = weights.iter().position(|weight| weight.sign().is_le()) {
            format!("weight {} of the spline is not positive", k + 1)
        } else {
            return Ok(());
        };
        error(Code::NotACurve, fault)
    }

    /// The piece from knot `span` to the next, by inserting each of the two until it has full multiplicity.
    fn piece(&self, span: usize) -> Piece {
        cancel::checkpoint();
        let p = self.degree;
        let is_rational =
            self.weights.get(span - p..=span).is_some_and(|own| own.iter().any(|w| *w != own[0]));
        let homogeneous = |k: usize| match &self.points[k] {
            [x, y] if is_rational => {
                vec![x * &self.weights[k], y * &self.weights[k], self.weights[k].clone()]
            }
            point => point.to_vec(),
        };
        let mut points: Vec<Vec<Number>> = (span - p..=span).map(homogeneous).collect();
        let knots = &self.knots[span + 1 - p..=span + p];
        let (start, end) = (&knots[p - 1], &knots[p]);
        for round in 1..p {
            for j in 0..p - round {
                points[j] = between(&points[j..], [&knots[j + round - 1], &knots[j + p]], start);
            }
        }
        for round in 1..p {
            for j in (round + 1..=p).rev() {
                points[j] = between(&points[j - 1..], [start, &knots[p + j - round]], end);
            }
        }
        let affine = |point: &Vec<Number>| match point.get(2).and_then(Number::inverse) {
            Some(inverse) => [&point[0] * &inverse, &point[1] * &inverse],
            None => [point[0].clone(), point[1].clone()],
        };
        let weights = points.iter().filter_map(|point| point.get(2).cloned()).collect();
        Piece::Bezier { points: points.iter().map(affine).collect(), weights }
    }
}

/// The value at `at` of the linear function that has the first two `points` at two different knots.
fn between(points: &[Vec<Number>], [low, high]: [&Number; 2], at: &Number) -> Vec<Number> {
    let part = (at - low) * (high - low).inverse().expect("the knots enclose a span");
    points[0].iter().zip(&points[1]).map(|(from, to)| (to - from) * &part + from).collect()
}
