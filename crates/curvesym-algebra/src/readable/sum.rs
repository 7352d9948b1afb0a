//! Closed forms: rational combinations of a few kinds of number.

use malachite_base::num::arithmetic::traits::{Gcd, Lcm};
use malachite_base::num::basic::traits::{One, Zero};
use malachite_nz::natural::Natural;
use malachite_q::Rational;

use super::trigonometry::Function;
use crate::{Field, Polynomial};

/// Terms with distinct atoms and no zero coefficient.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sum(Vec<(Rational, Atom)>);

#[derive(Clone, Debug, PartialEq)]
pub enum Atom {
    One,
    Pi,
    /// The positive root of this index.
    Radical(u64, Sum),
    /// The function at this multiple of π.
    Trigonometric(Function, Rational),
    /// This power of the field's generator.
    Generator(u64, Field),
    /// A root with no closed form.
    Root(Box<Root>),
    /// A free constant.
    Named(String),
    /// The function of this name, at a quotient.
    Call(&'static str, Box<[Sum; 2]>),
    /// A long quotient that arithmetic leaves whole. People read it by this name.
    Abbreviation(&'static str, Box<[Sum; 2]>),
    /// Powers of other atoms, in a fixed order.
    Product(Vec<(Atom, u64)>),
}

/// The root of a monic rational polynomial that is nearest to `near` cut to `digits` digits.
#[derive(Clone, Debug, PartialEq)]
pub struct Root {
    pub polynomial: Polynomial,
    pub near: Rational,
    pub digits: usize,
    /// How many real roots are less, and how many are greater.
    pub others: [usize; 2],
}

impl Sum {
    pub fn terms(&self) -> &[(Rational, Atom)] {
        &self.0
    }

    pub fn scaled(&self, factor: &Rational) -> Self {
        let terms = self.0.iter().filter(|_| *factor != 0u32);
        Self(terms.map(|(c, atom)| (c * factor, atom.clone())).collect())
    }

    /// The least common denominator of the coefficients.
    pub fn denominator(&self) -> Natural {
        self.0.iter().fold(Natural::ONE, |all, (c, _)| all.lcm(c.denominator_ref()))
    }

    /// The positive rational that leaves coprime integer coefficients when divided out.
    pub fn content(&self) -> Rational {
        let common = self.0.iter().fold(Natural::ZERO, |all, (c, _)| all.gcd(c.numerator_ref()));
        Rational::from_naturals(common, self.denominator())
    }

    /// Its value, if that is plainly rational.
    pub fn as_rational(&self) -> Option<Rational> {
        match &self.0[..] {
            [] => Some(Rational::ZERO),
            [(c, Atom::One)] => Some(c.clone()),
            _ => None,
        }
    }

    /// Whether any atom in it, however deep, passes the test.
    pub fn mentions(&self, test: fn(&Atom) -> bool) -> bool {
        self.0.iter().any(|(_, atom)| atom.mentions(test))
    }
}

impl Atom {
    fn mentions(&self, test: fn(&Self) -> bool) -> bool {
        match self {
            Self::Radical(_, radicand) => radicand.mentions(test),
            Self::Call(_, quotient) | Self::Abbreviation(_, quotient) => {
                quotient.iter().any(|sum| sum.mentions(test))
            }
            Self::Product(factors) => factors.iter().any(|(atom, _)| atom.mentions(test)),
            _ => test(self),
        }
    }
}

impl From<Atom> for Sum {
    fn from(atom: Atom) -> Self {
        Self(vec![(Rational::ONE, atom)])
    }
}

impl From<Rational> for Sum {
    fn from(value: Rational) -> Self {
        Self::from(Atom::One).scaled(&value)
    }
}

impl std::ops::Add for Sum {
    type Output = Self;
    fn add(mut self, other: Self) -> Self {
        for (c, atom) in other.0 {
            match self.0.iter_mut().find(|(_, known)| *known == atom) {
                Some((sum, _)) => *sum += c,
                None => self.0.push((c, atom)),
            }
        }
        self.0.retain(|(c, _)| *c != 0u32);
        self
    }
}

impl std::iter::Sum for Sum {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::default(), |sum, term| sum + term)
    }
}
