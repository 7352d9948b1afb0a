//! Properties that similar curves share, and that need no search.

use curvesym_algebra::{Number, Polynomial, ProjectiveArc, Rational, RationalMap};

use crate::parametric::Analysis;
use crate::parametric::hodograph::speed;
use crate::parametric::projective::{cone, value};
use crate::parametric::vector::gap;

/// Past this degree the degree itself is key enough, and invariants would be slow.
pub(crate) const KEYED_DEGREE: usize = 64;

/// A cheap value that similar curves, and similar parts, always share and others seldom do.
///
/// A similarity's Möbius map keeps w and ‖V‖² up to factors, so it keeps their absolute invariants as binary forms.
pub fn shape_key(analysis: &Analysis) -> String {
    // The key of a line does not depend on the ends. Others that cannot be had exactly share one key.
    if analysis.enclosure().is_some() && analysis.proper.degree() > 1 {
        let exact = super::analyze("", &analysis.curve);
        return exact.map_or_else(|_| key_of(&analysis.proper, None) + ", part", |exact| shape_key(&exact));
    }
    key_of(&analysis.proper, analysis.part.as_ref().map(|part| &part.arc))
}

/// That of a proper parametrization, and of the arc that is traced.
pub(crate) fn key_of(y: &RationalMap, part: Option<&ProjectiveArc>) -> String {
    let mut ratios = Vec::new();
    if (2..=KEYED_DEGREE).contains(&y.degree()) {
        let (degree, speed, w) = (4 * y.degree() - 4, speed(y), y.denominator());
        let (other, norm) = (hessian(w, y.degree()) * w.pow(2), pairing(&speed, &speed, degree));
        ratios.push([pairing(&speed, &other, degree).pow(2), &norm * pairing(&other, &other, degree)]);
        if other.is_zero() {
            ratios.extend(centred_ratios(&speed, degree, w));
        }
        if let Some(arc) = part {
            let [start, end] = cone(arc);
            let at_ends = value(&speed, degree, &start) * value(&speed, degree, &end);
            ratios.push([at_ends, norm * gap(&start, &end).pow(degree as u64)]);
        }
    }
    // A minimal polynomial does not depend on the field that a number is written in.
    let spelt = |[top, bottom]: &[Number; 2]| match bottom.inverse() {
        Some(inverse) => format!("; {:?}", (top * inverse).minimal_polynomial().as_rational()),
        None => format!("; {}", top.is_zero()),
    };
    let start = degree_key(y.degree()) + if part.is_some() { ", part" } else { "" };
    ratios.iter().map(spelt).fold(start, |key, ratio| key + &ratio)
}

/// The key of a whole curve of which only the degree is known. It says less than any other.
pub fn degree_key(degree: usize) -> String {
    format!("degree {degree}")
}

/// Whether the curve has a single pole, so that some parameter makes it polynomial.
pub(crate) fn is_polynomial(map: &RationalMap) -> bool {
    hessian(map.denominator(), map.degree()).is_zero()
}

/// Zero exactly for powers of a linear form.
fn hessian(form: &Polynomial, degree: usize) -> Polynomial {
    let (slope, degree) = (form.derivative(), degree as i64);
    (form * slope.derivative()).scale(&degree.into()) - slope.pow(2).scale(&(degree - 1).into())
}

/// The bilinear invariant of two forms of one degree.
fn pairing(a: &Polynomial, b: &Polynomial, degree: usize) -> Number {
    let (mut sum, mut weight) = (Number::from(0), Rational::from(1));
    for power in 0..=degree {
        sum = sum + a.coefficient(power) * b.coefficient(degree - power) * Number::from(weight.clone());
        weight *= -Rational::from(power + 1) / Rational::from((degree - power).max(1));
    }
    sum
}

/// With the pole at ∞ and the roots of the speed summing to zero, only scaling the parameter is left.
fn centred_ratios(speed: &Polynomial, degree: usize, w: &Polynomial) -> [[Number; 2]; 2] {
    let (t, one) = (Polynomial::variable(), Polynomial::one());
    let mean_root = |p: &Polynomial| {
        let share = Number::from(Rational::from(-1) / Rational::from(p.degree()));
        Polynomial::from(p.monic().coefficient(p.degree() - 1) * share)
    };
    let speed = if w.degree() == 0 {
        speed.clone()
    } else {
        speed.substitute(&(mean_root(w) * &t + &one), &t, degree)
    };
    let centred = speed.substitute(&(t + mean_root(&speed)), &one, speed.degree()).monic();
    let [second, third, fourth] = [2, 3, 4]
        .map(|drop| centred.degree().checked_sub(drop).map_or(0.into(), |power| centred.coefficient(power)));
    [[third.pow(2), second.pow(3)], [fourth, second.pow(2)]]
}
