//! Drawings: finite unions of plane pieces, with exact numbers.

mod arc;
mod convert;
mod format;
mod spline;
mod tolerance;

use malachite_base::num::arithmetic::traits::Abs;

use curvesym_algebra::{Field, Number, Rational};

pub use arc::EllipticArc;
pub use format::{Format, Imported};
pub use spline::Spline;
pub use tolerance::Tolerance;

/// A point or vector of the plane.
pub type Point = [Number; 2];

/// The point set that some pieces cover. All its numbers are rational, or lie in one field.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Drawing {
    /// The pieces, in any order and direction. They may overlap.
    pub pieces: Vec<Piece>,
    /// How far the true drawing may be from the pieces, in Hausdorff distance. Zero if they are exact.
    pub error: Rational,
    /// Whether it is meant to be seen with y downwards, as in SVG. Only pictures depend on this.
    pub is_y_down: bool,
}

/// A part of a drawing.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Piece {
    /// A rational Bézier curve. One control point makes a dot, and two a segment.
    Bezier {
        /// The control points: at least one, and at most [`Drawing::MAX_DEGREE`] + 1.
        points: Vec<Point>,
        /// A positive weight for each point, or none if all are equal.
        weights: Vec<Number>,
    },
    /// An arc of an ellipse.
    Arc(Box<EllipticArc>),
}

/// The map p ↦ M p + t, as the rows `[M₀₀, M₀₁, t₀]` and `[M₁₀, M₁₁, t₁]`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Affine {
    /// The rows.
    pub rows: [[Number; 3]; 2],
    /// How far each entry may be from the true one. Zero if they are exact.
    pub error: Rational,
}

impl Drawing {
    /// The most pieces in a drawing.
    pub const MAX_PIECES: usize = 200_000;
    /// The highest degree of a piece.
    pub const MAX_DEGREE: usize = 32;

    /// The drawing of exact pieces.
    pub fn new(pieces: Vec<Piece>) -> Self {
        Self { pieces, ..Self::default() }
    }

    /// Adds the pieces of another drawing.
    pub fn append(&mut self, other: Self) {
        self.pieces.extend(other.pieces);
        self.is_y_down |= other.is_y_down;
        self.error = other.error.max(std::mem::take(&mut self.error));
    }

    /// The field of its numbers.
    pub fn field(&self) -> Field {
        let irrational =
            self.pieces.iter().flat_map(Piece::numbers).find(|number| number.field().degree() > 1);
        irrational.map_or_else(Field::rationals, |number| number.field().clone())
    }

    /// The image under a map, unless that flattens the plane.
    pub fn transformed(&self, map: &Affine) -> Option<Self> {
        let inverse = map.determinant().inverse()?;
        let mut error = &self.error * map.norm();
        if map.error != 0 {
            let reach = self.pieces.iter().map(Piece::reach).max().unwrap_or_default() + &self.error;
            error += &map.error * (Rational::from(4) * reach + Rational::from(2));
        }
        Some(Self {
            pieces: self.pieces.iter().map(|piece| piece.transformed(map, &inverse)).collect(),
            error,
            is_y_down: self.is_y_down,
        })
    }
}

impl Piece {
    /// The segment between two points.
    pub fn segment(from: Point, to: Point) -> Self {
        Self::bezier(vec![from, to])
    }

    /// The polynomial Bézier curve with these control points.
    pub fn bezier(points: Vec<Point>) -> Self {
        Self::Bezier { points, weights: Vec::new() }
    }

    /// An arc as SVG gives it. The first radius lies along `axis`, a vector of any length but zero.
    ///
    /// Radii that are too small are scaled up, a zero radius makes a segment, and equal ends make nothing.
    pub fn arc(
        from: Point,
        to: Point,
        radii: &Point,
        axis: &Point,
        large: bool,
        sweep: bool,
    ) -> Option<Self> {
        let [x, y] = axis;
        let length = x * x + y * y;
        match radii.each_ref().map(|radius| (radius * radius * &length).inverse()) {
            [Some(p), Some(q)] => {
                let form = [&p * x * x + &q * y * y, (&p - &q) * x * y, &p * y * y + &q * x * x];
                Self::arc_of_form(from, to, form, large, sweep)
            }
            _ => (from != to).then(|| Self::segment(from, to)),
        }
    }

    /// The same for an ellipse given by its positive definite [`EllipticArc::form`].
    pub fn arc_of_form(from: Point, to: Point, form: [Number; 3], large: bool, sweep: bool) -> Option<Self> {
        let (from, to) = if sweep { (from, to) } else { (to, from) };
        let mut arc = EllipticArc { from, to, form, large };
        let span = arc.span();
        let shrink = span.inverse()?;
        if (span - Number::from(1)).sign().is_ge() {
            arc.form = arc.form.map(|entry| entry * &shrink);
            arc.large = false;
        }
        Some(Self::Arc(arc.into()))
    }

    /// A whole ellipse, as two halves. `major` leads from the centre to an end of one axis, and the other
    /// axis is `ratio` times as long.
    pub fn ellipse(centre: &Point, major: &Point, ratio: &Number) -> Vec<Self> {
        let [x, y] = major;
        let ends = [[&centre[0] + x, &centre[1] + y], [&centre[0] - x, &centre[1] - y]];
        let length = x * x + y * y;
        let Some(p) = (&length * &length).inverse() else { return vec![Self::bezier(vec![centre.clone()])] };
        let Some(q) = (ratio * ratio).inverse().map(|q| q * &p) else {
            return vec![Self::bezier(ends.into())];
        };
        let form = [&p * x * x + &q * y * y, (&p - &q) * x * y, &p * y * y + &q * x * x];
        let half = |sweep| Self::arc_of_form(ends[0].clone(), ends[1].clone(), form.clone(), false, sweep);
        [true, false].into_iter().filter_map(half).collect()
    }

    /// The same Bézier curve from its other end. An arc has only one direction.
    pub fn reversed(&self) -> Self {
        let mut reversed = self.clone();
        if let Self::Bezier { points, weights } = &mut reversed {
            points.reverse();
            weights.reverse();
        }
        reversed
    }

    /// Every number in it.
    pub fn numbers(&self) -> Box<dyn Iterator<Item = &Number> + '_> {
        match self {
            Self::Bezier { points, weights } => Box::new(points.iter().flatten().chain(weights)),
            Self::Arc(arc) => Box::new(arc.from.iter().chain(&arc.to).chain(&arc.form)),
        }
    }

    /// The same piece with each number rewritten, as for a larger field.
    pub fn rewritten(&self, rewrite: impl Fn(&Number) -> Number) -> Self {
        let point = |point: &Point| point.each_ref().map(&rewrite);
        match self {
            Self::Bezier { points, weights } => Self::Bezier {
                points: points.iter().map(point).collect(),
                weights: weights.iter().map(&rewrite).collect(),
            },
            Self::Arc(arc) => Self::Arc(Box::new(EllipticArc {
                from: point(&arc.from),
                to: point(&arc.to),
                form: arc.form.each_ref().map(&rewrite),
                large: arc.large,
            })),
        }
    }

    /// A bound on the size of the coordinates of its points.
    fn reach(&self) -> Rational {
        match self {
            Self::Bezier { points, .. } => points.iter().flatten().map(size).max().unwrap_or_default(),
            Self::Arc(arc) => {
                let EllipticArc { from, form: [a, b, c], .. } = &**arc;
                // The squared radii add up to this, and a diameter 2r is at most r² + 1.
                let radii = (a * c - b * b).inverse().map(|inverse| size(&((a + c) * inverse)));
                size(&from[0]).max(size(&from[1])) + radii.unwrap_or_default() + Rational::from(1)
            }
        }
    }

    /// The image under a map whose determinant has the reciprocal `inverse`.
    pub fn transformed(&self, map: &Affine, inverse: &Number) -> Self {
        match self {
            Self::Bezier { points, weights } => Self::Bezier {
                points: points.iter().map(|p| map.apply(p)).collect(),
                weights: weights.clone(),
            },
            Self::Arc(arc) => {
                let [[p, q, _], [r, s, _]] = &map.rows;
                let [u, v] = [[s * inverse, -r * inverse], [-q * inverse, p * inverse]];
                let form = [arc.product(&u, &u), arc.product(&u, &v), arc.product(&v, &v)];
                let (from, to) = (map.apply(&arc.from), map.apply(&arc.to));
                let (from, to) = if inverse.sign().is_gt() { (from, to) } else { (to, from) };
                Self::Arc(Box::new(EllipticArc { from, to, form, large: arc.large }))
            }
        }
    }
}

impl Affine {
    /// The exact map with these rows.
    pub fn new(rows: [[Number; 3]; 2]) -> Self {
        Self { rows, error: Rational::default() }
    }

    /// The map that moves nothing.
    pub fn identity() -> Self {
        Self::new([[1, 0, 0], [0, 1, 0]].map(|row| row.map(Number::from)))
    }

    /// The image of a point under the rows as they stand.
    pub fn apply(&self, [x, y]: &Point) -> Point {
        self.rows.each_ref().map(|[a, b, t]| a * x + b * y + t)
    }

    /// The map that applies `inner` first and this one second.
    pub fn after(&self, inner: &Self) -> Self {
        let [first, second] = &inner.rows;
        let rows = self.rows.each_ref().map(|[a, b, t]| {
            let [x, y, shift] = [0, 1, 2].map(|column| a * &first[column] + b * &second[column]);
            [x, y, shift + t]
        });
        let largest = inner.rows.iter().flatten().map(size).max().unwrap_or_default();
        Self {
            rows,
            error: &inner.error * self.norm()
                + &self.error * (largest * Rational::from(2) + Rational::from(1)),
        }
    }

    /// The determinant of M.
    pub fn determinant(&self) -> Number {
        let [[a, b, _], [c, d, _]] = &self.rows;
        a * d - b * c
    }

    /// A bound on how much the true map stretches a length, and on the sum of a row of M.
    fn norm(&self) -> Rational {
        let [[a, b], [c, d]] = self.rows.each_ref().map(|row| [size(&row[0]), size(&row[1])]);
        (&a + &b).max(&c + &d).max(a + c).max(b + d) + &self.error * Rational::from(2)
    }
}

/// A bound on the absolute value.
fn size(number: &Number) -> Rational {
    number
        .as_rational()
        .map_or_else(|| number.approximation(8).abs() * Rational::from_unsigneds(9u32, 8), Abs::abs)
}
