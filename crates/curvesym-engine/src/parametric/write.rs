//! Exact values as a certificate spells them: integer coefficients and decimal intervals.

use curvesym_algebra::{Field, Integer, Number, Polynomial, ProjectiveArc, Rational, RationalMap, RealRoot};
use curvesym_verify::format::{self, Constant, Decimal, InT};
use malachite_base::num::arithmetic::traits::{Lcm, Pow};
use malachite_nz::natural::Natural;

use crate::parametric::Map;
use crate::parametric::part::by_family;
use crate::parametric::positive::Nonnegative;
use crate::parametric::projective::{Point, cone, restricted};
use curvesym_model::Parametric;

/// The curve as a certificate states it. This takes no search.
pub fn statement(curve: &Parametric) -> format::Curve {
    let (numerators, denominator) = fraction(&curve.map);
    let arc = curve.arc.as_ref().map(ends);
    format::Curve { field: field(&curve.field()), numerators, denominator, arc }
}

pub fn ends(arc: &ProjectiveArc) -> [format::Point; 2] {
    cone(arc).each_ref().map(point)
}

/// The polynomials times the least positive integer that clears all their denominators.
fn cleared<'a, const V: char>(
    polynomials: impl IntoIterator<Item = &'a Polynomial> + Clone,
) -> Vec<format::Polynomial<V>> {
    let multiple = multiple(polynomials.clone());
    polynomials.into_iter().map(|p| times(p, &multiple)).collect()
}

fn times<const V: char>(polynomial: &Polynomial, multiple: &Natural) -> format::Polynomial<V> {
    let part = |(theta, part): (usize, Vec<Integer>)| {
        part.into_iter().enumerate().map(move |(power, c)| (power, theta, c))
    };
    format::Polynomial::new(polynomial.integer_parts(multiple).into_iter().enumerate().flat_map(part))
}

/// A positive multiple of one polynomial.
pub fn polynomial<const V: char>(polynomial: &Polynomial) -> format::Polynomial<V> {
    times(polynomial, &polynomial.denominator())
}

pub fn integer(value: impl Into<Integer>) -> Constant {
    Constant::new([(0, 0, value.into())])
}

pub fn fraction(map: &RationalMap) -> (Vec<InT>, InT) {
    let mut numerators = cleared(map.polynomials());
    let denominator = numerators.pop().unwrap_or_default();
    (numerators, denominator)
}

fn pair<'a, const V: char>(
    polynomials: impl IntoIterator<Item = &'a Polynomial> + Clone,
) -> [format::Polynomial<V>; 2] {
    cleared(polynomials).try_into().expect("two polynomials")
}

pub fn substitution(u: &RationalMap) -> [InT; 2] {
    pair(u.polynomials())
}

pub fn point(point: &Point) -> format::Point {
    pair(&point.clone().map(Polynomial::from))
}

pub fn points(points: &[Point]) -> Vec<format::Point> {
    points.iter().map(point).collect()
}

/// The generator, in the first of the intervals with 1, 2, 4, … places that Descartes' rule accepts.
pub fn field(field: &Field) -> Option<format::Field> {
    let root = field.root()?;
    let isolates = |interval: &[Decimal; 2]| {
        let ends = interval.each_ref().map(|end| [end.digits.clone().into(), end.denominator().into()]);
        let moved = restricted(root.polynomial(), field.degree(), &ends);
        let mut signs: Vec<_> =
            moved.coefficients().iter().map(Number::sign).filter(|sign| sign.is_ne()).collect();
        signs.dedup();
        signs.len() == 2
    };
    let terms = field.minimal_polynomial().iter().enumerate().map(|(theta, c)| (0, theta, c.clone()));
    let interval = (0..).map(|doublings| interval(root, 1 << doublings)).find(isolates)?;
    Some(format::Field { polynomial: Constant::new(terms), interval })
}

/// An interval for a field's generator, inside `wide`, to go with roots of this many places. Theta's
/// error is multiplied up in a family's polynomial, so it must be far below that of the roots.
pub fn theta(root: &RealRoot, wide: &[Decimal; 2], places: usize) -> [Decimal; 2] {
    interval(root, (2 * places).max(wide[0].places))
}

/// Decimals on either side of a root.
fn interval(root: &RealRoot, places: usize) -> [Decimal; 2] {
    let scale = Rational::from(Integer::from(10).pow(places as u64));
    let floor = root.floor_times(&scale);
    let is_exact = root.compare(&(Rational::from(&floor) / scale)).is_eq();
    [&floor - Integer::from(is_exact), floor + Integer::from(1)].map(|digits| Decimal { digits, places })
}

pub fn maps<L: Copy>(base_point: i64, maps: &[Map<L>], places: usize) -> format::Maps<L> {
    let family = |members: &[Map<L>]| {
        let family = &members[0].family;
        let mut entries =
            cleared(family.matrix.iter().flatten().chain(&family.translation).chain([&family.denominator]));
        let denominator = entries.pop().unwrap_or_default();
        let translation = entries.split_off(family.matrix.len().pow(2));
        let mut moebius = cleared(family.moebius.as_flattened()).into_iter();
        let member = |map: &Map<L>| format::Member { kind: map.kind, interval: interval(&map.root, places) };
        format::Family {
            polynomial: polynomial(&family.polynomial),
            moebius: [(); 2].map(|()| [(); 2].map(|()| moebius.next().unwrap_or_default())),
            matrix: entries.chunks(family.matrix.len()).map(<[_]>::to_vec).collect(),
            translation,
            denominator,
            members: members.iter().map(member).collect(),
        }
    };
    format::Maps {
        base_point: integer(base_point),
        fixed_points: None,
        families: by_family(maps).map(family).collect(),
    }
}

/// A proof about a form, as one about `multiple` times it.
pub fn nonnegative(proof: &Nonnegative, multiple: &Rational) -> format::Nonnegative {
    let cleared = Rational::from(proof.square.denominator()).pow(2u64);
    let rest = proof.rest.scale(&(multiple / cleared).into());
    format::Nonnegative {
        scale: integer(rest.denominator()),
        square: polynomial(&proof.square),
        rest: polynomial(&rest),
        cuts: points(&proof.cuts),
    }
}

/// The positive integer by which `cleared` multiplies these polynomials.
pub fn multiple<'a>(polynomials: impl IntoIterator<Item = &'a Polynomial>) -> Natural {
    polynomials.into_iter().fold(Natural::from(1u32), |multiple, p| multiple.lcm(p.denominator()))
}
