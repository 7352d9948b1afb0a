//! Drawings from rational maps, and from one field to another.

use curvesym_algebra::{Embedding, Number, Polynomial, Rational, RationalMap};

use super::{Drawing, Piece};

impl Drawing {
    /// The same drawing with each irrational number rewritten, as for another field.
    pub fn rewritten(mut self, rewrite: impl Fn(&Number) -> Number) -> Self {
        for piece in &mut self.pieces {
            *piece = piece.rewritten(|n| n.as_rational().map_or_else(|| rewrite(n), Number::from));
        }
        self
    }

    /// The same drawing over a field that depends only on its numbers, so that equal drawings have equal data.
    pub fn over_canonical_field(self) -> Self {
        if self.field().degree() == 1 {
            return self;
        }
        let projection = Embedding::onto_canonical_field(self.pieces.iter().flat_map(Piece::numbers));
        self.rewritten(|number| projection.number(number))
    }
}

impl Piece {
    /// The image of [0, 1] under a plane map, if that is a Bézier curve with positive weights.
    pub fn of_map(map: &RationalMap) -> Option<Self> {
        let ([x, y], degree) = (map.numerators(), map.degree()) else { return None };
        let [x, y, weights] = [x, y, map.denominator()].map(|polynomial| bernstein(polynomial, degree));
        let first = weights[0].inverse()?;
        let point = |k: usize| weights[k].inverse().map(|inverse| [&x[k] * &inverse, &y[k] * &inverse]);
        let points = (0..=degree).map(point).collect::<Option<_>>()?;
        let varying = weights.iter().filter(|_| map.denominator().degree() > 0);
        let weights: Vec<Number> = varying.map(|weight| weight * &first).collect();
        weights.iter().all(|weight| weight.sign().is_gt()).then_some(Self::Bezier { points, weights })
    }
}

/// The coefficients in the Bernstein basis: the j-th is Σ aₖ C(j, k) / C(degree, k).
fn bernstein(polynomial: &Polynomial, degree: usize) -> Vec<Number> {
    let coefficient = |j: usize| {
        (0..j).rev().fold(polynomial.coefficient(j), |higher, k| {
            higher * Number::from(Rational::from_unsigneds(j - k, degree - k)) + polynomial.coefficient(k)
        })
    };
    (0..=degree).map(coefficient).collect()
}
