//! That no similarity takes one curve to another.

use super::chain;
use super::curve::Parametrization;
use super::forms::{Forms, Shape, check_stable, level, moved, residues, unit};
use super::rules::{COMPLEX_APART, COMPLEX_MATCH, NO_IMAGE, PLAIN_DIFFERENCE};
use crate::arithmetic::{Exact, Ring};
use crate::format::Invariants;
use crate::{Verdict, within};

/// That one has a property that similarities keep, and the other lacks it.
pub fn check_certificates<R: Exact>([y, z]: [&Parametrization<R>; 2], are_finite: [bool; 2]) -> Verdict {
    let numbers = y.numbers;
    let differ =
        if y.degree != z.degree || are_finite[0] != are_finite[1] || y.part.is_some() != z.part.is_some() {
            true
        } else if are_finite[0] {
            numbers.is_nonzero(&y.pole_spread().terms)? != numbers.is_nonzero(&z.pole_spread().terms)?
        } else if let (Some([a0, a1, a2]), Some([c0, c1, c2])) = (y.opening(), z.opening()) {
            numbers.sign(&a1)? != numbers.sign(&c1)?
                || numbers.sign(&(a1.pow(2) * c0 * c2 - c1.pow(2) * a0 * a2))?.is_ne()
        } else {
            false
        };
    PLAIN_DIFFERENCE.require(differ, "", "the certificates show no difference")
}

/// That no real point of z has the invariants that y has at the base point.
pub fn check_invariants<R: Exact>(
    proof: &Invariants,
    curves: [&Parametrization<R>; 2],
    are_finite: [bool; 2],
) -> Verdict {
    let ([y, z], Invariants { base_point, prime, complex }) = (curves, proof);
    let applies = are_finite == [true; 2] && y.degree == z.degree;
    NO_IMAGE.require(applies, "", "this proof is for curves of one degree with finite groups")?;
    let (numbers, residues) = (y.numbers, residues(*prime, y.numbers.ring.budget())?);
    let ring = numbers.ring.modulo(&residues);
    let [from, to] = curves.map(|curve| Forms::new(curve, &ring, base_point));
    [&from, &to].iter().try_for_each(|forms| forms.check_ordinary(y.degree, "/base_point"))?;
    let [from, to] = check_stable([(y, &from), (z, &to)])?;

    // Points that are not real are excused, but only exactly: modulo the prime they could hide a real one.
    let mut excused = None;
    if let Some(complex) = complex {
        let (form, degree) = (numbers.ring.poly(&complex.polynomial), complex.polynomial.degree());
        within("/complex", || chain::check(numbers, (&form, degree), None, &complex.cuts, true))?;
        let form = form.at(&moved(&numbers.ring, base_point), degree);
        let reduced = numbers.map(&form, &ring);
        COMPLEX_APART.require(
            reduced.is_unit_at(degree),
            "/prime",
            "modulo this prime the base point may be one of the complex points",
        )?;
        excused = Some((form, reduced, curves.map(|curve| Forms::new(curve, &numbers.ring, base_point))));
    }

    // The images that the base point might have, other than itself.
    let (mut images, mut is_moved) = (ring.integers([0]), false);
    for shape in [Shape::Growth, Shape::GrowthSlope, Shape::Twist, Shape::TwistSlope] {
        let invariant = to.shape_invariant(shape);
        let mut matches = level(&invariant, &from.shape_invariant(shape));
        is_moved |= matches.is_unit_at(invariant.1.degree());
        if let Some((form, reduced, [from, to])) = &excused {
            let divides =
                level(&to.shape_invariant(shape), &from.shape_invariant(shape)).is_multiple_of(form);
            COMPLEX_MATCH.require(
                divides,
                "/complex/polynomial",
                "its roots do not have the invariants of the base point",
            )?;
            matches = unit(matches.divide(reduced))?.0;
        }
        images = to.narrow(&images, &matches)?;
        if is_moved && images.degree() == 0 {
            return Ok(());
        }
    }
    Err(NO_IMAGE.failed("", "a real point of the second may have the invariants of the base point"))
}
