//! Cosines, sines and tangents of rational multiples of π.

use std::f64::consts::PI;

use malachite_base::num::arithmetic::traits::{Abs, Floor, Parity};
use malachite_base::num::basic::traits::OneHalf;
use malachite_q::Rational;

use super::radicals::radical;
use super::sum::{Atom, Sum};
use crate::Polynomial;
use crate::cosine::{cosine_polynomial, totient};

/// If a function of kπ/n, in lowest terms, has degree d, then n is below this times d.
pub const DENOMINATOR_PER_DEGREE: u64 = 13;

/// A function of an angle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    /// The cosine.
    Cos,
    /// The sine.
    Sin,
    /// The tangent.
    Tan,
}

impl Function {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Cos => "cos",
            Self::Sin => "sin",
            Self::Tan => "tan",
        }
    }

    /// The value at `multiple` · π, as a radical or as this function of an acute angle.
    pub(super) fn at(self, multiple: &Rational) -> Sum {
        let half_turns = (multiple + Rational::ONE_HALF).floor();
        let (signed, is_odd) = (multiple - Rational::from(&half_turns), half_turns.odd());
        let is_negative = match self {
            Self::Cos => is_odd,
            Self::Sin => is_odd != (signed < 0u32),
            Self::Tan => signed < 0u32,
        };
        let acute = signed.abs();
        let root = |above: u32, below: u32| radical(2, &Rational::from_unsigneds(above, below).into());
        let size = match (self, u32::try_from(acute.denominator_ref()).unwrap_or(0)) {
            (Self::Cos, 2) | (Self::Sin | Self::Tan, 1) => root(0, 1),
            (Self::Cos, 3) | (Self::Sin, 6) => root(1, 4),
            (Self::Tan, 6) => root(1, 3),
            (Self::Cos | Self::Sin, 4) => root(1, 2),
            (Self::Cos, 6) | (Self::Sin, 3) => root(3, 4),
            (Self::Cos, 1) | (Self::Sin, 2) | (Self::Tan, 4) => root(1, 1),
            (Self::Tan, 3) => root(3, 1),
            _ => Atom::Trigonometric(self, acute).into(),
        };
        size.scaled(&Rational::from(if is_negative { -1 } else { 1 }))
    }

    /// The form of a `value` that is known to be the function at some kπ/n. A cosine becomes a sine if
    /// that has the simpler angle.
    pub(super) fn form(self, value: f64, n: u64) -> Sum {
        let angle = self.exact_angle(value, n);
        let complement = Rational::ONE_HALF - &angle;
        let acute = Rational::ONE_HALF - (&complement).abs();
        match self == Self::Cos && simplicity(&complement) < simplicity(&acute) {
            true => Self::Sin.at(&complement),
            false => self.at(&angle),
        }
    }

    /// The multiple of π at which it takes a value, nearest to zero.
    pub(super) fn angle(self, value: f64) -> f64 {
        match self {
            Self::Cos => value.clamp(-1.0, 1.0).acos() / PI,
            Self::Sin => value.clamp(-1.0, 1.0).asin() / PI,
            Self::Tan => value.atan() / PI,
        }
    }

    /// That multiple, given that it is k/n. Doubles suffice, since the choices are 1/n apart.
    pub(super) fn exact_angle(self, value: f64, n: u64) -> Rational {
        Rational::from_signeds((self.angle(value) * n as f64).round() as i64, n as i64)
    }
}

fn simplicity(multiple: &Rational) -> impl Ord {
    (multiple.to_denominator(), multiple.to_numerator())
}

/// Every monic minimal polynomial of this degree, up to the sign of its roots, that a cosine or a tangent
/// of kπ/n has, with the function and n.
pub fn polynomials(degree: usize) -> impl Iterator<Item = (Function, u64, Polynomial)> {
    let degree = degree as u64;
    (5..DENOMINATOR_PER_DEGREE * degree).flat_map(move |n| {
        let totient = totient(n);
        // Twice an odd n only changes the sign of the cosines.
        let cosine = (totient == 2 * degree && n % 4 != 2).then(|| {
            let twice = Polynomial::from_integers([0, 2]);
            (
                Function::Cos,
                n,
                cosine_polynomial(n).substitute(&twice, &Polynomial::one(), degree as usize).monic(),
            )
        });
        let is_tangent = totient == if n % 4 == 0 { 2 * degree } else { degree };
        cosine.into_iter().chain(is_tangent.then(|| (Function::Tan, n, tangent_polynomial(n))))
    })
}

/// The minimal polynomial of tan(π/n), from 2 cos 2x = (2 − 2 tan² x) / (1 + tan² x).
fn tangent_polynomial(n: u64) -> Polynomial {
    let (cosine, x) = (cosine_polynomial(n), Polynomial::variable());
    let [above, below] = [[2, 0, -2], [1, 0, 1]].map(Polynomial::from_integers);
    let both_signs = cosine.substitute(&above, &below, cosine.degree());
    if !n.is_multiple_of(4) {
        return both_signs.monic();
    }
    // Only half of those roots have tan(nx/4) = 1, so that (1 + i tan x)^(n/4) has equal parts.
    let start = (Polynomial::one(), Polynomial::zero());
    let (real, imaginary) = (0..n / 4).fold(start, |(re, im), _| (&re - &im * &x, im + re * &x));
    both_signs.gcd(&(real - imaginary))
}
