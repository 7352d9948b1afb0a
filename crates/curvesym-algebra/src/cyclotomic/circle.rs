//! Where a sum of roots of unity lies in the plane: bounds on it, and its direction.

use std::f64::consts::PI;

use malachite_base::num::arithmetic::traits::{Abs, FloorSqrt};
use malachite_base::num::conversion::traits::RoundingFrom;
use malachite_base::rounding_modes::RoundingMode::Nearest;
use malachite_nz::integer::Integer;
use malachite_q::Rational;
use malachite_q::rational::arithmetic::traits::SimplestRationalInInterval;

use super::Cyclotomic;
use crate::Bounds;
use crate::number::raise_precision;

/// A direction is recognized as a multiple of π whose denominator is at most this.
const DENOMINATOR: u32 = 1 << 20;

impl Cyclotomic {
    /// Bounds on the real and the imaginary part.
    pub(super) fn bounds(&self, precision: u64) -> [Bounds; 2] {
        let zero = Bounds::around(&Rational::from(0), precision);
        self.terms().fold([zero.clone(), zero], |[re, im], (phase, c)| {
            let ([cos, sin], c) = (on_circle(phase, precision), c.bounds(precision));
            [re + cos * &c, im + sin * &c]
        })
    }

    /// A rational within 2^-bits of the real part, relative to its size.
    pub fn approximation(&self, bits: u64) -> Rational {
        let real = self.re();
        match real.as_number() {
            Some(number) => number.approximation(bits),
            None if real.is_zero() => 0.into(),
            None => raise_precision(|precision| real.bounds(precision)[0].value_to(bits)),
        }
    }

    /// Its argument, roughly, as a multiple of π between −1 and 1. It must not be zero.
    pub fn argument(&self) -> f64 {
        let [x, y] = [self, &self.im()].map(|part| part.approximation(56));
        let scale = (&x).abs().max((&y).abs());
        let [x, y] = [x, y].map(|part| f64::rounding_from(part / &scale, Nearest).0);
        y.atan2(x) / PI
    }

    /// Its argument as a rational multiple of π, if it is a simple one. A double suggests it, and exact
    /// arithmetic confirms it. The number must not be zero.
    pub fn rational_argument(&self) -> Option<Rational> {
        let (near, slack) = (Rational::try_from(self.argument()).ok()?, Rational::from(1) >> 46u32);
        let guess = Rational::simplest_rational_in_open_interval(&(&near - &slack), &(near + slack));
        let is_along = |guess: &Rational| (self * Self::root(-guess)).im().is_zero();
        Some(guess).filter(|guess| *guess.denominator_ref() <= DENOMINATOR && is_along(guess))
    }
}

/// Bounds on the cosine and the sine of `phase` · π, for a phase from 0 to 1.
fn on_circle(phase: &Rational, precision: u64) -> [Bounds; 2] {
    if *phase.denominator_ref() <= 2u32 {
        let sine = Rational::from(i32::from(*phase != 0u32));
        return [Rational::from(1) - &sine, sine].map(|part| Bounds::around(&part, precision));
    }
    // Taylor's series at a small part of the angle, which is then doubled. Each step is off by a few units,
    // and a doubling at most triples the error, so the guard bits cover it all.
    let halvings = precision.floor_sqrt() / 2 + 2;
    let bits = precision + 2 * halvings + 64;
    let angle = (pi(bits) * Integer::from(phase.numerator_ref()) / Integer::from(phase.denominator_ref()))
        >> halvings;
    let (mut parts, mut term) = ([0, 0].map(Integer::from), Integer::from(1) << bits);
    for k in (0usize..).take_while(|k| *k as u64 * (halvings - 2) <= bits) {
        parts[k % 2] += if k % 4 < 2 { term.clone() } else { -&term };
        term = ((term * &angle) >> bits) / Integer::from(k + 1);
    }
    for _ in 0..halvings {
        let [cos, sin] = &parts;
        parts = [((cos + sin) * (cos - sin)) >> bits, (cos * sin) >> (bits - 1)];
    }
    let error = Rational::from(1) >> precision;
    parts
        .map(|part| Rational::from(part) >> bits)
        .map(|x| Bounds::between(&(&x - &error), &(x + &error), precision))
}

/// π · 2^bits, by Machin's formula. It is off by less than 8 · `bits`.
fn pi(bits: u64) -> Integer {
    let arccotangent = |n: i64| {
        let powers = std::iter::successors(Some((Integer::from(1) << bits) / Integer::from(n)), |power| {
            Some(power / Integer::from(-n * n)).filter(|power| *power != 0u32)
        });
        powers.zip((1u64..).step_by(2)).map(|(power, odd)| power / Integer::from(odd)).sum::<Integer>()
    };
    (arccotangent(5) << 4u32) - (arccotangent(239) << 2u32)
}
