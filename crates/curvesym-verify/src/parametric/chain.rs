//! Arcs of the projective line as cones of vectors, and the signs of forms on them.

use std::cmp::Ordering;

use super::numbers::Numbers;
use super::rules::TRACED;
use crate::Verdict;
use crate::arithmetic::{Exact, Poly, Ring};
use crate::format::{Point, Polynomial};

/// (n, d), which stands for n / d.
pub type Vector<'r, R> = [Poly<'r, R>; 2];
/// The combinations of two vectors with weights ≥ 0.
pub type Arc<'r, R> = [Vector<'r, R>; 2];

pub fn vector<'r, R: Ring, const V: char>(ring: &'r R, pair: &[Polynomial<V>; 2]) -> Vector<'r, R> {
    pair.each_ref().map(|part| ring.poly(part))
}

/// Positive if `q` comes after `p`, by less than half a turn.
pub fn turn<'r, R: Ring>(p: &Vector<'r, R>, q: &Vector<'r, R>) -> Poly<'r, R> {
    &q[0] * &p[1] - &p[0] * &q[1]
}

/// The form at p + z q, as a polynomial in z.
pub fn along<'r, R: Ring>(
    form: &Poly<'r, R>,
    degree: usize,
    p: &Vector<'r, R>,
    q: &Vector<'r, R>,
) -> Poly<'r, R> {
    form.at(&[0, 1].map(|i| &p[i] + form.ring.integers([0, 1]) * &q[i]), degree)
}

/// That a form is not negative on the domain, or if `is_strict` that it is positive. The cuts divide
/// the domain into links, on each of which the form has no negative coefficient.
pub fn check<'r, R: Exact>(
    numbers: &'r Numbers<R>,
    (form, degree): (&Poly<'r, R>, usize),
    domain: Option<&Arc<'r, R>>,
    cuts: &[Point],
    is_strict: bool,
) -> Verdict {
    let ring = &numbers.ring;
    let [start, end] =
        domain.cloned().unwrap_or_else(|| [-1, 1].map(|n| [ring.integers([n]), ring.integers([0])]));
    let mut p = start;
    for q in cuts.iter().map(|cut| vector(ring, cut)).chain([end]) {
        TRACED.require(numbers.sign(&turn(&p, &q))?.is_gt(), "/cuts", "these are not in order")?;
        let link = along(form, degree, &p, &q);
        for power in 0..=degree {
            let least = if is_strict && (power == 0 || power == degree) {
                Ordering::Greater
            } else {
                Ordering::Equal
            };
            let holds = numbers.sign(&link.coefficient(power))? >= least;
            TRACED.require(holds, "/cuts", "these do not show the sign that is needed")?;
        }
        p = q;
    }
    Ok(())
}
