//! Between polynomials in z = e^(iφ) and polynomials in s = tan(φ/2), where z = (1 + is)/(1 − is).

use malachite_base::num::arithmetic::traits::{AddMulAssign, DivExact};
use malachite_base::polynomial::Polynomial as _;
use malachite_nz::integer_polynomial::IntegerPolynomial;
use malachite_q::rational_polynomial::RationalPolynomial;

use crate::linear::{mirror, shift};
use crate::{Integer, Polynomial, cancel};

/// Changes the coefficients linearly, with whole factors.
pub fn transformed(polynomial: &Polynomial, change: impl Fn(&[Integer]) -> Vec<Integer>) -> Polynomial {
    let part = |part: &RationalPolynomial| {
        let numerator =
            IntegerPolynomial::from_coefficients_asc(change(part.numerator_ref().coefficients_asc()));
        RationalPolynomial::from_numerator_and_denominator(numerator, part.denominator_ref().clone())
    };
    Polynomial::from_parts(polynomial.field(), polynomial.parts().iter().map(part).collect())
}

/// Σ cⱼ (1 + x)ʲ (1 − x)ⁿ⁻ʲ. Each product follows a three-term recurrence, so few terms take little time.
fn cayley(terms: &[Integer], degree: usize) -> Vec<Integer> {
    if 8 * terms.iter().filter(|term| **term != 0u32).count() > degree {
        return cayley_by_shifts(terms, degree);
    }
    let (mut sum, n) = (vec![Integer::from(0); degree + 1], degree as i64);
    for (j, term) in (0..).zip(terms).filter(|(_, term)| **term != 0u32) {
        cancel::checkpoint();
        let (mut before, mut this) = (Integer::from(0), Integer::from(1));
        for (m, total) in (0..).zip(&mut sum) {
            total.add_mul_assign(term, &this);
            let next = &this * Integer::from(2 * j - n) - before * Integer::from(n - m + 1);
            (before, this) = (this, next.div_exact(Integer::from(m + 1)));
        }
    }
    sum
}

/// The same by additions alone, since (1 + x)/(1 − x) = 2/(1 − x) − 1.
fn cayley_by_shifts(terms: &[Integer], degree: usize) -> Vec<Integer> {
    let mut terms = terms.to_vec();
    terms.resize(degree + 1, 0.into());
    cancel::checkpoint();
    mirror(&mut terms);
    shift(&mut terms);
    mirror(&mut terms);
    terms.iter_mut().enumerate().for_each(|(power, term)| *term <<= power);
    terms.reverse();
    shift(&mut terms);
    mirror(&mut terms);
    terms
}

/// The real part of i^`quarter` · p(ix).
fn turned(terms: &[Integer], quarter: usize) -> Vec<Integer> {
    let signs = [1, 0, -1, 0].into_iter().cycle().skip(quarter);
    terms.iter().zip(signs).map(|(term, sign)| term * Integer::from(sign)).collect()
}

/// The real part of p(z) (1 − is)ⁿ, for p with these real and imaginary coefficients.
pub fn to_tangent([real, imaginary]: &[Polynomial; 2], degree: usize) -> Polynomial {
    let part = |part, quarter| transformed(part, |terms| turned(&cayley(terms, degree), quarter));
    part(real, 0) + part(imaginary, 1)
}

/// The inverse of [`to_tangent`], but for a factor that depends on the degree alone.
pub fn from_tangent(polynomial: &Polynomial, degree: usize) -> [Polynomial; 2] {
    // With x = is = (z − 1)/(z + 1), a power xᵐ becomes (z − 1)ᵐ (z + 1)ⁿ⁻ᵐ: the same sums, reversed.
    [0, 1].map(|quarter| {
        transformed(polynomial, |terms| {
            let mut terms = turned(terms, quarter);
            terms.resize(degree + 1, 0.into());
            terms.reverse();
            cayley(&terms, degree).into_iter().rev().collect()
        })
    })
}
