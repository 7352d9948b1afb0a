//! The working field, and the signs that the certificate's own interval around theta decides.

use std::cmp::Ordering;

use super::rules::SIGN;
use crate::arithmetic::{Exact, Intervals, Poly, Ring};
use crate::field::FIELD;
use crate::format::{Certificate, Decimal, Extension, Field, Polynomial};
use crate::{Budget, Verdict, within};

/// That each field names one real number, and that the narrow interval holds the working one.
pub fn check_fields(certificate: &Certificate, budget: &Budget) -> Verdict {
    within("/curve/field", || certificate.curve.field.iter().try_for_each(|field| field.check(budget)))?;
    within("/extension/field", || {
        certificate.extension.iter().try_for_each(|larger| larger.field.check(budget))
    })?;
    let (Some(field), Some(narrow)) = (certificate.field(), &certificate.theta) else { return Ok(()) };
    let is_inside =
        field.interval[0].compare(&narrow[0]).is_le() && narrow[1].compare(&field.interval[1]).is_le();
    FIELD.require(
        is_inside && field.is_isolated(narrow, budget),
        "/theta",
        "this does not isolate the field's root",
    )
}

/// That an extension's image is the generator of the curve's field.
pub fn check_image<R: Exact>(certificate: &Certificate, numbers: &Numbers<R>) -> Verdict {
    let Some((field, image)) = image(certificate, &numbers.ring) else { return Ok(()) };
    let is_root = field.polynomial_over(&numbers.ring).at(&image, field.degree()).is_zero();
    FIELD.require(is_root, "/extension/image", "this is not a root of the curve's field")?;
    let side = |end: &Decimal| {
        numbers.sign(&(image[0].times(end.denominator()) - image[1].times(end.digits.clone())))
    };
    let is_inside = side(&field.interval[0])?.is_gt() && side(&field.interval[1])?.is_lt();
    FIELD.require(is_inside, "/extension/image", "this is another root than the curve's")
}

/// A polynomial of the curve over the working field. All are scaled by one positive integer.
pub fn embed<'r, R: Ring, const V: char>(
    certificate: &Certificate,
    ring: &'r R,
    polynomial: &Polynomial<V>,
) -> Poly<'r, R> {
    let Some((field, [numerator, denominator])) = image(certificate, ring) else {
        return ring.poly(polynomial);
    };
    let rows: Vec<_> = polynomial.rows().into_iter().map(|row| ring.integers(row)).collect();
    Poly::new(
        ring,
        Poly::substitute(&rows, &numerator, &denominator, field.degree() - 1)
            .iter()
            .map(Poly::value)
            .collect(),
    )
}

fn image<'a, 'r, R: Ring>(
    certificate: &'a Certificate,
    ring: &'r R,
) -> Option<(&'a Field, [Poly<'r, R>; 2])> {
    let Extension { image, .. } = certificate.extension.as_ref()?;
    Some((certificate.curve.field.as_ref()?, image.as_ref()?.each_ref().map(|part| ring.poly(part))))
}

/// Z\[theta\] twice: exactly, where it may have zero divisors, and as intervals around the real theta.
pub struct Numbers<R> {
    pub ring: R,
    pub reals: Intervals,
}

impl<R: Exact> Numbers<R> {
    pub fn new(ring: R, certificate: &Certificate, places: usize) -> Self {
        Self { reals: Intervals::new(places, certificate.theta.as_ref(), ring.budget()), ring }
    }

    /// The image of a polynomial in another ring.
    pub fn map<'s, S: Ring>(&self, polynomial: &Poly<R>, other: &'s S) -> Poly<'s, S> {
        Poly::new(
            other,
            polynomial.terms.iter().map(|term| other.number(self.ring.coordinates(term))).collect(),
        )
    }

    /// The sign of a constant at the real theta: zero by exact arithmetic, or not zero by its interval.
    pub fn sign(&self, constant: &Poly<R>) -> Verdict<Ordering> {
        match self.map(constant, &self.reals).value().is_positive() {
            Some(is_positive) => Ok(if is_positive { Ordering::Greater } else { Ordering::Less }),
            None if constant.is_zero() => Ok(Ordering::Equal),
            None => Err(SIGN.failed("", "the interval around theta does not decide a sign")),
        }
    }

    /// Whether some of these numbers is not zero at the real theta, or all are zero exactly.
    pub fn is_nonzero(&self, numbers: &[R::Element]) -> Verdict<bool> {
        let mut verdict = Ok(false);
        for number in numbers {
            match self.sign(&Poly::constant(&self.ring, number.clone())) {
                Ok(Ordering::Equal) => {}
                Ok(_) => return Ok(true),
                Err(undecided) => verdict = Err(undecided),
            }
        }
        verdict
    }
}
