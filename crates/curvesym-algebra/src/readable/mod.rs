//! Real algebraic numbers as people write them: `3 + √3`, `∛2`, `cos(2π/7)`.
//!
//! A form comes from a minimal polynomial, or is guessed from a double and then confirmed exactly.
//! The search is bounded by sizes and never by time, so the same number always reads the same.

mod angle;
mod arithmetic;
mod cyclotomic;
mod decimal;
mod evaluator;
mod factor;
mod greek;
mod memo;
mod notation;
mod pattern;
mod plain;
mod product;
mod radicals;
mod reader;
mod sum;
mod trigonometry;

use std::ops::Neg;

pub use angle::{Angle, Line};
use factor::Effort;
pub use greek::greek_letters;
use malachite_base::num::arithmetic::traits::{Abs, Lcm};
use malachite_base::num::basic::traits::{One, Zero};
use malachite_base::num::conversion::traits::RoundingFrom;
use malachite_base::num::logic::traits::SignificantBits;
use malachite_base::rounding_modes::RoundingMode::Nearest;
use malachite_nz::natural::Natural;
use malachite_q::Rational;
pub use notation::{GENERATOR, Notation};
use pattern::Pattern;
pub use reader::{AtRoot, Reader};
use sum::{Atom, Root, Sum};
pub use trigonometry::Function;

use crate::{Field, Number, Polynomial};

/// A real number with its value and, where one was found, an exact form.
#[derive(Clone, Debug, PartialEq)]
pub struct Readable {
    form: Form,
    /// Good to about 70 bits, less what arithmetic has cancelled. With free constants, it is a sample.
    value: Rational,
}

#[derive(Clone, Debug, PartialEq)]
enum Form {
    Closed(Sum),
    /// A sum over another that is not rational.
    Quotient([Sum; 2]),
    Root(Root),
    Decimal,
}

impl Readable {
    /// A number of a field, as a sum of powers of its generator. This takes no search.
    ///
    /// The generator is written as a radical if it is one, and otherwise as [`GENERATOR`].
    pub fn in_powers(number: &Number) -> Self {
        let coordinates = number.value().to_coefficients_asc().into_iter().zip(0..);
        let terms = coordinates.map(|(c, power)| radicals::generator_power(number.field(), power).scaled(&c));
        Self::closed(terms.sum(), evaluator::settled(number.approximation(evaluator::BITS)))
    }

    /// The generator of a field other than the rationals, in a form that does not mention itself.
    pub fn generator(field: &Field) -> Self {
        let (generator, minimal) = (field.generator(), field.modulus());
        let value = evaluator::settled(generator.approximation(evaluator::BITS));
        Pattern::of(minimal).read(&|precision| Some(generator.bounds(precision)), value)
    }

    /// The square root of a positive number.
    pub fn square_root(number: &Number) -> Self {
        let (variable, one) = (Polynomial::variable(), Polynomial::one());
        let zero = &variable.real_roots()[0];
        Reader::new(&variable, number.field()).at(zero).square_root(&number.clone().into(), &one)
    }

    /// Decimals for the numbers divided by the length of a vector that is not zero.
    pub fn over_length(numbers: &[Self], vector: &[Self]) -> Vec<Self> {
        // Scaling first keeps the doubles in range.
        let scale = vector.iter().map(|entry| (&entry.value).abs()).max().expect("a vector has entries");
        let length = vector.iter().fold(0.0, |sum: f64, entry| sum.hypot(to_f64(&(&entry.value / &scale))));
        let length = scale * Rational::try_from(length).expect("a finite double");
        numbers.iter().map(|number| Self { form: Form::Decimal, value: &number.value / &length }).collect()
    }

    /// The same number as a cosine or a sine, when it is known to be that function of `multiple` · π.
    pub fn written_as(&self, function: Function, multiple: &Rational) -> Self {
        Self::closed(function.at(multiple), self.value.clone())
    }

    /// The number `multiple` · π.
    pub fn times_pi(multiple: &Rational) -> Self {
        let pi = Rational::try_from(std::f64::consts::PI).expect("a finite double");
        Self::closed(Sum::from(Atom::Pi).scaled(multiple), pi * multiple)
    }

    fn closed(sum: Sum, value: Rational) -> Self {
        Self { form: Form::Closed(sum), value }
    }

    /// Whether it is written with rationals, radicals and functions of rational angles alone.
    pub fn is_closed(&self) -> bool {
        let is_open = |atom: &Atom| matches!(atom, Atom::Generator(..) | Atom::Root(_));
        !self.sums().is_empty() && !self.sums().iter().any(|sum| sum.mentions(is_open))
    }

    /// Whether it is a formula in free constants, so that no decimal can stand for it.
    pub fn has_constants(&self) -> bool {
        self.sums().iter().any(|sum| sum.mentions(|atom| matches!(atom, Atom::Named(_))))
    }

    /// Its value, if that is plainly rational.
    pub fn as_rational(&self) -> Option<Rational> {
        self.sum()?.as_rational()
    }

    /// Whether it has any exact form.
    pub fn is_exact(&self) -> bool {
        self.form != Form::Decimal
    }

    /// Whether it is zero. The result of arithmetic may be zero in a form that does not show it.
    pub fn is_zero(&self) -> bool {
        self.sums().first().map_or(self.value == 0u32, |sum| sum.terms().is_empty())
    }

    /// Whether it is below zero.
    pub fn is_negative(&self) -> bool {
        self.value < 0u32
    }

    /// The nearest double; infinite if there is none.
    pub fn to_f64(&self) -> f64 {
        to_f64(&self.value)
    }

    /// A rational number near it, which has more digits and more range than a double.
    pub fn approximation(&self) -> &Rational {
        &self.value
    }

    /// Its minimal polynomial, if that is its only exact form.
    pub fn polynomial(&self) -> Option<&Polynomial> {
        match &self.form {
            Form::Root(root) => Some(&root.polynomial),
            _ => None,
        }
    }

    /// The same number, to be written as a decimal.
    pub fn rounded(&self) -> Self {
        Self { form: Form::Decimal, value: self.value.clone() }
    }

    /// The least multiples of the numbers, in the same ratio, that need no fraction bar.
    /// They stay as they are unless all are closed.
    pub fn without_fractions(numbers: &[Self]) -> Vec<Self> {
        let sums: Option<Vec<_>> = numbers.iter().map(Self::sum).collect();
        let Some(sums) = sums else { return numbers.to_vec() };
        let factor = Rational::from(sums.iter().fold(Natural::ONE, |all, sum| all.lcm(sum.denominator())));
        sums.iter()
            .zip(numbers)
            .map(|(sum, x)| Self::closed(sum.scaled(&factor), &x.value * &factor))
            .collect()
    }

    fn sums(&self) -> &[Sum] {
        match &self.form {
            Form::Closed(sum) => std::slice::from_ref(sum),
            Form::Quotient(sums) => sums,
            Form::Root(_) | Form::Decimal => &[],
        }
    }

    fn sum(&self) -> Option<&Sum> {
        match &self.form {
            Form::Closed(sum) => Some(sum),
            _ => None,
        }
    }
}

impl From<Rational> for Readable {
    fn from(value: Rational) -> Self {
        Self::closed(value.clone().into(), value)
    }
}

impl From<i32> for Readable {
    fn from(value: i32) -> Self {
        Rational::from(value).into()
    }
}

impl From<&Number> for Readable {
    fn from(number: &Number) -> Self {
        let powers = Self::in_powers(number);
        let minimal = if powers.is_closed() { None } else { minimal_polynomial(number) };
        let Some(minimal) = minimal else { return powers };
        Pattern::of(minimal).read(&|precision| Some(number.bounds(precision)), powers.value)
    }
}

impl Neg for &Readable {
    type Output = Readable;
    fn neg(self) -> Readable {
        let form = match &self.form {
            Form::Closed(sum) => Form::Closed(sum.scaled(&-Rational::ONE)),
            Form::Quotient([above, below]) => Form::Quotient([above.scaled(&-Rational::ONE), below.clone()]),
            Form::Root(Root { polynomial, near, digits, others: [less, greater] }) => {
                let polynomial = pattern::moved(polynomial, &-Rational::ONE, &Rational::ZERO);
                Form::Root(Root { polynomial, near: -near, digits: *digits, others: [*greater, *less] })
            }
            Form::Decimal => Form::Decimal,
        };
        Readable { form, value: -&self.value }
    }
}

/// The minimal polynomial of a number, if it is quick to find.
fn minimal_polynomial(number: &Number) -> Option<Polynomial> {
    let size = bits(&number.clone().into()).max(number.field().root().map_or(0, |x| bits(x.polynomial())));
    let is_quick = number.as_rational().is_some() || Effort::QUICK.affords(size, number.field().degree());
    is_quick.then(|| number.minimal_polynomial())
}

/// The length of the longest number in a polynomial.
fn bits(polynomial: &Polynomial) -> u64 {
    let numerators = polynomial.parts().iter().flat_map(|part| part.numerator_ref().coefficients_asc());
    let denominators = polynomial.parts().iter().map(|part| part.denominator_ref().significant_bits());
    numerators.map(SignificantBits::significant_bits).chain(denominators).max().unwrap_or(0)
}

fn to_f64(value: &Rational) -> f64 {
    // Malachite rounds an overflow to the greatest double, which would pass for a value.
    match f64::rounding_from(value, Nearest) {
        (f64::MAX, order) if order.is_lt() => f64::INFINITY,
        (f64::MIN, order) if order.is_gt() => f64::NEG_INFINITY,
        (nearest, _) => nearest + 0.0,
    }
}
