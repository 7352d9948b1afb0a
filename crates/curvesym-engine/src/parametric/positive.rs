//! Proofs that a form is not negative on an arc, by Descartes' rule of signs.

use curvesym_algebra::{Number, Polynomial, Rational};
use malachite_base::num::arithmetic::traits::PowerOf2;

use crate::parametric::projective::{Cone, Point, along, restricted, segments};

/// The form is square² · rest, and between the cuts `rest` has no negative coefficient.
#[derive(Clone)]
pub struct Nonnegative {
    pub square: Polynomial,
    pub rest: Polynomial,
    pub cuts: Vec<Point>,
}

/// `None` if the form is negative somewhere.
pub fn nonnegative(form: &Polynomial, degree: usize, domain: Option<&Cone>) -> Option<Nonnegative> {
    let (square, rest) = split_square(form);
    let cuts = cuts(&rest, degree - 2 * square.degree(), domain)?;
    Some(Nonnegative { square, rest, cuts })
}

/// The monic g of greatest degree with p = g² h, and h.
fn split_square(p: &Polynomial) -> (Polynomial, Polynomial) {
    let (mut square, mut rest) = (Polynomial::one(), p.clone());
    loop {
        let repeated = rest.gcd(&rest.derivative()).squarefree();
        match rest.exact_div(&repeated.pow(2)).filter(|_| repeated.degree() > 0) {
            Some(quotient) => (square, rest) = (square * repeated, quotient),
            None => return (square, rest),
        }
    }
}

/// `None` unless the form is positive inside each segment of the domain.
pub fn cuts(form: &Polynomial, degree: usize, domain: Option<&Cone>) -> Option<Vec<Point>> {
    let mut cuts = Vec::new();
    for segment in segments(domain) {
        let moved = restricted(form, degree, &segment);
        let has_root = moved.squarefree().real_roots().iter().any(|root| root.compare(&0.into()).is_gt());
        if has_root || moved.leading().sign().is_le() {
            return None;
        }
        let at = |z: &Option<Rational>| z.clone().map_or(segment[1].clone(), |z| along(&segment, &z.into()));
        let mut pending = vec![(Rational::from(0), None)];
        while let Some((low, high)) = pending.pop() {
            let piece = restricted(form, degree, &[at(&Some(low.clone())), at(&high)]);
            if piece.coefficients().iter().map(Number::sign).all(|sign| sign.is_ge()) {
                cuts.push(at(&high));
            } else {
                let middle = middle(&low, high.as_ref());
                pending.extend([(middle.clone(), high), (low, Some(middle))]);
            }
        }
    }
    cuts.pop();
    Some(cuts)
}

/// Halves an interval, or its range of exponents while that is wide.
fn middle(low: &Rational, high: Option<&Rational>) -> Rational {
    let exponent = |z: &Rational| (*z > 0u32).then(|| z.floor_log_base_2_abs());
    match (exponent(low), high.and_then(exponent), high) {
        (Some(a), Some(b), Some(high)) if b - a < 2 => (low + high) >> 1u32,
        (Some(a), Some(b), _) => Rational::power_of_2((a + b).div_euclid(2)),
        (Some(a), None, _) => Rational::power_of_2(2 * a + 1),
        (None, Some(b), _) => Rational::power_of_2(2 * b - 1),
        (None, None, _) => Rational::from(1),
    }
}
