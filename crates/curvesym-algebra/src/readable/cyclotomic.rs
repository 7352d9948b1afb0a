//! Sums of roots of unity as sums of cosines and sines.

use malachite_base::num::basic::traits::OneHalf;
use malachite_q::Rational;

use super::sum::Atom;
use super::{Function, Readable, evaluator};
use crate::{Cyclotomic, Number};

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
            let cosine = match (complement.denominator_ref(), &complement) < (phase.denominator_ref(), phase)
            {
                true => Self::of_angle(Function::Sin, &complement),
                false => Self::of_angle(Function::Cos, phase),
            };
            if *phase == 0u32 { Self::standing_alone(c) } else { Self::standing_alone(&(c + c)) * cosine }
        });
        Self { value, ..terms.sum() }
    }

    /// A number with the form of its field's generator in place of that letter.
    fn standing_alone(number: &Number) -> Self {
        let read = Self::from(number);
        if !read.sums().iter().any(|sum| sum.mentions(|atom| matches!(atom, Atom::Generator(..)))) {
            return read;
        }
        let (generator, coordinates) =
            (Self::generator(number.field()), number.value().to_coefficients_asc());
        let sum =
            coordinates.into_iter().rev().fold(Self::from(0), |sum, c| sum * &generator + Self::from(c));
        Self { value: read.value, ..sum }
    }
}
