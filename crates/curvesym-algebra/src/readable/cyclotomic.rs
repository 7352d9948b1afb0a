//! Sums of roots of unity as sums of cosines and sines.

use malachite_base::num::basic::traits::OneHalf;
use malachite_q::Rational;

use super::sum::Atom;
use super::{Function, Readable, evaluator};
use crate::Cyclotomic;

impl Readable {
    /// The real part of a number. It does not mention the generator of its field.
    pub fn real_part(number: &Cyclotomic) -> Self {
        let real = number.re();
        let value = evaluator::settled(real.approximation(evaluator::BITS));
        if value == 0u32 {
            return 0.into();
        }
        // The terms past a quarter turn are the conjugates of those before it.
        let terms = real.terms().filter(|(phase, _)| **phase < Rational::ONE_HALF).map(|(phase, c)| {
            let complement = Rational::ONE_HALF - phase;
            let cosine = match complement.denominator_ref() < phase.denominator_ref() {
                true => Self::of_angle(Function::Sin, &complement),
                false => Self::of_angle(Function::Cos, phase),
            };
            if *phase == 0u32 { c.into() } else { Self::from(&(c + c)) * cosine }
        });
        let sum = Self { value, ..terms.sum() };
        let is_generator = |atom: &Atom| matches!(atom, Atom::Generator(_));
        if sum.sums().iter().any(|sum| sum.mentions(is_generator)) { sum.rounded() } else { sum }
    }
}
