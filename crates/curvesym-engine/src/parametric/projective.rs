//! Parameters as vectors (n, d), so that ∞ is a point like any other and arcs are cones.

use curvesym_algebra::{Embedding, Number, Polynomial, ProjectiveArc};

use crate::parametric::vector::gap;

/// The parameter n / d.
pub type Point = [Number; 2];
/// The combinations of two points with weights that are not negative. The first precedes the second.
pub type Cone = [Point; 2];

pub fn point(numerator: i64, denominator: i64) -> Point {
    [numerator.into(), denominator.into()]
}

pub fn cone(arc: &ProjectiveArc) -> Cone {
    let start = arc.start.clone().map_or(point(-1, 0), |t| [t, 1.into()]);
    let end = arc.end.clone().map_or(point(1, 0), |t| [t, 1.into()]);
    let end = if gap(&start, &end).sign().is_gt() { end } else { end.each_ref().map(|c| -c) };
    [start, end]
}

pub fn arc([start, end]: &Cone) -> ProjectiveArc {
    let value = |[n, d]: &Point| d.inverse().map(|inverse| n * inverse);
    ProjectiveArc { start: value(start), end: value(end) }
}

/// start + z · end.
pub fn along([start, end]: &Cone, z: &Number) -> Point {
    [0, 1].map(|i| &start[i] + z * &end[i])
}

pub fn embedded(point: &Point, embedding: &Embedding) -> Point {
    point.each_ref().map(|c| embedding.number(c))
}

/// The value of a polynomial, taken as a form of this degree.
pub fn value(form: &Polynomial, degree: usize, [n, d]: &Point) -> Number {
    match d.inverse() {
        Some(inverse) => form.evaluate(&(n * inverse)) * d.pow(degree as u64),
        None => form.coefficient(degree) * n.pow(degree as u64),
    }
}

/// A form at start + z · end, as a polynomial in z.
pub fn restricted(form: &Polynomial, degree: usize, [start, end]: &Cone) -> Polynomial {
    let [n, d] = [0, 1].map(|i| Polynomial::from_coefficients(&[start[i].clone(), end[i].clone()]));
    form.substitute(&n, &d, degree)
}

/// Cones that cover an arc, or the whole line, in order. None has ∞ inside it.
pub fn segments(domain: Option<&Cone>) -> Vec<Cone> {
    let [start, end] = domain.cloned().unwrap_or([point(-1, 0), point(1, 0)]);
    let is_inside = |cut: &Point| gap(&start, cut).sign().is_gt() && gap(cut, &end).sign().is_gt();
    let cuts = if domain.is_some() { [point(1, 0), point(-1, 0)] } else { [point(0, 1), point(0, 1)] };
    match cuts.into_iter().find(is_inside) {
        Some(cut) => vec![[start, cut.clone()], [cut, end]],
        None => vec![[start, end]],
    }
}
