//! Lines and circles, and their parts.

use curvesym_algebra::{Number, Polynomial, RationalMap};

use crate::parametric::affine::Affine;
use crate::parametric::projective::{Cone, Point, along, point, restricted, value};
use crate::parametric::vector::{cross, difference, dot, gap, scaled};
use crate::parametric::{Kind, Shape};

/// The line or circle that a proper parametrization is, if it is one.
pub fn shape(y: &RationalMap) -> Option<Shape> {
    let points = || (0..).filter_map(|t| position(y, &point(t, 1)));
    match y.degree() {
        1 => {
            let points: Vec<_> = points().take(2).collect();
            Some(Shape::Line { direction: difference(&points[1], &points[0]), point: points[0].clone() })
        }
        2 => circle(y, &points().take(3).collect::<Vec<_>>()),
        _ => None,
    }
}

/// The circle through three points of a conic, if it holds all the conic.
fn circle(y: &RationalMap, points: &[Vec<Number>]) -> Option<Shape> {
    let [a, b] = [1, 2].map(|i| difference(&points[i], &points[0]));
    let (aa, ab, bb) = (dot(&a, &a), dot(&a, &b), dot(&b, &b));
    let scale = ((&aa * &bb - &ab * &ab) * Number::from(2)).inverse()?;
    let outward =
        difference(&scaled(&a, &(&bb * (&ab - &aa) * &scale)), &scaled(&b, &(&aa * (&bb - &ab) * &scale)));
    let (centre, radius_squared) = (difference(&points[0], &outward), dot(&outward, &outward));
    let w = y.denominator();
    let radius: Vec<Polynomial> = y.numerators().iter().zip(&centre).map(|(x, c)| x - w.scale(c)).collect();
    let normal = (a.len() == 3).then(|| cross(&a, &b));
    (dot(&radius, &radius) == w.pow(2).scale(&radius_squared)).then_some(Shape::Circle {
        centre,
        radius_squared,
        normal,
    })
}

/// The point of the curve at a parameter; `None` at a pole.
pub fn position(y: &RationalMap, t: &Point) -> Option<Vec<Number>> {
    let scale = value(y.denominator(), y.degree(), t).inverse()?;
    Some(y.numerators().iter().map(|x| value(x, y.degree(), t) * &scale).collect())
}

/// A point of the curve strictly between the ends of an arc.
pub fn inside(y: &RationalMap, arc: &Cone) -> Vec<Number> {
    (1..).find_map(|z: i64| position(y, &along(arc, &z.into()))).expect("few points are poles")
}

/// The direction in which the curve leaves the start of an arc.
pub fn tangent(y: &RationalMap, arc: &Cone) -> Vec<Number> {
    let jet = |p: &Polynomial| {
        let moved = restricted(p, y.degree(), arc);
        [moved.coefficient(1), moved.coefficient(0)]
    };
    y.numerators().iter().map(|x| gap(&jet(y.denominator()), &jet(x))).collect()
}

/// The symmetries of a part of a line or circle, the identity first; `None` if infinitely many.
pub fn symmetries(y: &RationalMap, shape: &Shape, arc: &Cone) -> Option<Vec<(Affine, Kind)>> {
    let mut mirrors = match shape {
        Shape::Line { point, direction } if point.len() == 2 => {
            vec![Affine::mirror(point, &[-&direction[1], direction[0].clone()])]
        }
        Shape::Circle { centre, normal, .. } => {
            normal.iter().map(|normal| Affine::mirror(centre, normal)).collect()
        }
        _ => return None,
    };
    if let [Some(start), Some(end)] = arc.each_ref().map(|end| position(y, end)) {
        let chord = difference(&end, &start);
        mirrors.push(Affine::mirror(&start, &chord).taking(&start, &end));
    }
    let mut maps = vec![(Affine::scaling(y.dimension(), &1.into()), Kind::Identity)];
    if let [first, second] = &mirrors[..] {
        maps.push((first.then(second), Kind::Rotation));
    }
    maps.extend(mirrors.into_iter().map(|mirror| (mirror, Kind::Reflection)));
    Some(maps)
}
