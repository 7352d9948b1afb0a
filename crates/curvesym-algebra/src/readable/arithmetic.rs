//! Arithmetic on readable numbers. The result is a true formula, if not always the shortest.

use std::f64::consts::PI;
use std::ops::{Add, Div, Mul, Sub};

use malachite_base::num::arithmetic::traits::CheckedDiv;
use malachite_base::num::basic::traits::One;
use malachite_q::Rational;

use super::product::factors;
use super::radicals::radical;
use super::sum::{Atom, Sum};
use super::{Form, Function, Readable, to_f64};
use crate::Bounds;

impl Readable {
    /// A free constant. Its decimals, and those of all that is made from it, are at the value `sample`.
    pub fn named(name: &str, sample: Rational) -> Self {
        Self::closed(Atom::Named(name.into()).into(), sample)
    }

    /// The square root of a number that is not negative.
    pub fn sqrt(&self) -> Self {
        let bits = 192 + 2 * self.value.denominator_ref().limb_count() * 64;
        let value =
            Bounds::around(&self.value, bits).square_root().map(|root| root.low()).unwrap_or_default();
        match self.sum() {
            Some(sum) => Self::over(radical(2, sum), one(), value),
            None => self.call("sqrt", value),
        }
    }

    /// A function at `multiple` · π. A tangent must be finite there.
    pub fn of_angle(function: Function, multiple: &Rational) -> Self {
        let value = from_f64(function.of(to_f64(multiple) * PI));
        Self::over(function.at(multiple), one(), value)
    }

    /// A function of this angle, in radians.
    pub fn apply(&self, function: Function) -> Self {
        self.call(function.name(), from_f64(function.of(self.to_f64())))
    }

    /// The angle between −π/2 and π/2 that has this tangent.
    pub fn arctangent(&self) -> Self {
        self.call("atan", from_f64(self.to_f64().atan()))
    }

    /// The same number under a name, which arithmetic does not expand. Only Unicode shows the name.
    pub fn abbreviated(&self, name: &'static str) -> Self {
        let atom =
            |quotient| Self::closed(Atom::Abbreviation(name, Box::new(quotient)).into(), self.value.clone());
        self.quotient().map_or_else(|| self.clone(), atom)
    }

    fn is_one(&self) -> bool {
        self.value == 1u32 && self.sum() == Some(&one())
    }

    fn call(&self, name: &'static str, value: Rational) -> Self {
        let form = self.quotient().map(|quotient| Form::Closed(Atom::Call(name, Box::new(quotient)).into()));
        Self { form: form.unwrap_or(Form::Decimal), value }
    }

    fn quotient(&self) -> Option<[Sum; 2]> {
        match &self.form {
            Form::Closed(sum) => Some([sum.clone(), one()]),
            Form::Quotient(quotient) => Some(quotient.clone()),
            Form::Root(root) => Some([Atom::Root(Box::new(root.clone())).into(), one()]),
            Form::Decimal => None,
        }
    }

    /// A quotient, with what plainly cancels taken out.
    fn over(mut above: Sum, mut below: Sum, value: Rational) -> Self {
        for (factor, power) in below.terms().first().map(|(_, atom)| factors(atom)).unwrap_or_default() {
            for _ in 0..power {
                if let Some(both) = above.without(&factor).zip(below.without(&factor)) {
                    (above, below) = both;
                }
            }
        }
        if let [(_, root @ Atom::Radical(2, radicand))] = below.terms()
            && radicand.as_rational().is_some()
        {
            let root = Sum::from(root.clone());
            (above, below) = (above.times(&root), below.times(&root));
        }
        let Some((lead, atom)) = below.terms().first() else { return Self { form: Form::Decimal, value } };
        let ratio = above.terms().iter().find(|(_, known)| known == atom).map(|(c, _)| c / lead);
        let ratio = ratio.unwrap_or_default();
        if (above.clone() + below.scaled(&-&ratio)).terms().is_empty() {
            return ratio.into();
        }
        let unit = Rational::ONE / if *lead < 0u32 { -below.content() } else { below.content() };
        let (above, below) = (above.scaled(&unit), below.scaled(&unit));
        match &above.terms() {
            _ if below != one() => Self { form: Form::Quotient([above, below]), value },
            [(c, Atom::Root(root))] if *c == 1u32 => Self { form: Form::Root((**root).clone()), value },
            [(c, Atom::Root(root))] if *c == -1 => {
                -&Self { form: Form::Root((**root).clone()), value: -value }
            }
            _ => Self::closed(above, value),
        }
    }

    fn combine(&self, other: &Self, value: Rational, rule: fn([Sum; 2], [Sum; 2]) -> [Sum; 2]) -> Self {
        match self.quotient().zip(other.quotient()).map(|(left, right)| rule(left, right)) {
            Some([above, below]) => Self::over(above, below, value),
            None => Self { form: Form::Decimal, value },
        }
    }
}

impl Add for &Readable {
    type Output = Readable;
    fn add(self, other: Self) -> Readable {
        self.combine(other, &self.value + &other.value, |[a, b], [c, d]| {
            if b == d { [a + c, b] } else { [a.times(&d) + c.times(&b), b.times(&d)] }
        })
    }
}

impl Sub for &Readable {
    type Output = Readable;
    fn sub(self, other: Self) -> Readable {
        self.add(&-other)
    }
}

impl Mul for &Readable {
    type Output = Readable;
    fn mul(self, other: Self) -> Readable {
        if self.is_zero() || other.is_zero() {
            return 0.into();
        } else if self.is_one() || other.is_one() {
            return if self.is_one() { other.clone() } else { self.clone() };
        }
        self.combine(other, &self.value * &other.value, |[a, b], [c, d]| match (a == d, b == c) {
            (true, _) => [c, b],
            (_, true) => [a, d],
            _ => [a.times(&c), b.times(&d)],
        })
    }
}

impl Div for &Readable {
    type Output = Readable;
    /// The divisor must not be zero.
    fn div(self, other: Self) -> Readable {
        let value = (&self.value).checked_div(&other.value).unwrap_or_default();
        self.combine(other, value, |[a, b], [c, d]| if b == d { [a, c] } else { [a.times(&d), b.times(&c)] })
    }
}

owned_operators!(Readable: Add add, Sub sub, Mul mul, Div div);

impl std::iter::Sum for Readable {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(0.into(), |sum: Self, term| match (sum.is_zero(), term.is_zero()) {
            (_, true) => sum,
            (true, _) => term,
            _ => sum + term,
        })
    }
}

impl Function {
    fn of(self, radians: f64) -> f64 {
        match self {
            Self::Cos => radians.cos(),
            Self::Sin => radians.sin(),
            Self::Tan => radians.tan(),
        }
    }
}

fn one() -> Sum {
    Atom::One.into()
}

fn from_f64(value: f64) -> Rational {
    Rational::try_from(value).unwrap_or_default()
}
