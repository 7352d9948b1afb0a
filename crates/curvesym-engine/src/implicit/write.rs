//! Exact values as the claim spells them.

use curvesym_algebra::{Embedding, Field, Multivariate, Number};
use curvesym_verify::format::Constant;
use curvesym_verify::implicit::Point;
use curvesym_verify::text;

use super::forms::{Pair, denominator};
pub use crate::parametric::write::field;

/// A positive multiple of a polynomial in x and y.
pub fn equation(polynomial: &Multivariate) -> text::Multivariate {
    let scale = denominator(polynomial.terms().map(|(_, c)| c));
    let terms = polynomial.terms().flat_map(|(monomial, c)| {
        let coordinates = (c * &scale).value().numerator_ref().coefficients_asc().to_vec();
        let exponents = [0, 1].map(|variable| monomial.exponent(variable));
        coordinates.into_iter().enumerate().map(move |(theta, c)| (exponents.to_vec(), theta, c))
    });
    text::Multivariate::new(&["x", "y"], terms)
}

pub fn point(point: &Pair) -> Point {
    point_over(point, &denominator(point))
}

/// The point over a denominator that clears its own.
pub fn point_over([x, y]: &Pair, denominator: &Number) -> Point {
    [&(x * denominator), &(y * denominator), denominator].map(integral)
}

/// A positive multiple of a vector.
pub fn vector(vector: &Pair) -> [Constant; 2] {
    let [x, y, _] = point(vector);
    [x, y]
}

/// A numerator and a positive denominator.
pub fn fraction(number: &Number) -> [Constant; 2] {
    vector(&[number.clone(), 1.into()])
}

/// Where an embedding takes the generator of a field.
pub fn image(field: &Field, embedding: &Embedding) -> Option<[Constant; 2]> {
    field.root().map(|_| fraction(&embedding.number(&field.generator())))
}

fn integral(number: &Number) -> Constant {
    let coordinates = number.value().numerator_ref().coefficients_asc().iter();
    Constant::new(coordinates.enumerate().map(|(theta, c)| (0, theta, c.clone())))
}
