//! Products of powers of variables, of exponentials and of constants that are not algebraic numbers.

use std::rc::Rc;

use super::sum::MonomialSum;
use crate::{Field, Rational};

/// A quantity that is treated as an unknown: an identity that holds for unknowns holds for it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Atom {
    /// The variable that exponentials may depend on.
    Parameter,
    /// Another real variable, by its letter.
    Coordinate(char),
    /// A free constant, which is real.
    Constant(Rc<str>),
    /// e^(θᵏ·m), for the monomial m and the generator θ of the number field. Every exponent is a rational
    /// combination of these θᵏ·m in just one way, so equal exponentials have equal monomials.
    Exp(Rc<Monomial>, u64),
    /// π
    Pi,
    /// The logarithm of a rational above one that is not a perfect power. No two such rationals in one
    /// evaluation share a prime, so their logarithms are independent.
    Log(Rc<Rational>),
}

impl Atom {
    /// e^(iπ), whose powers are the roots of unity. As an unknown it needs no number field, but a sum of its
    /// powers may be zero unseen.
    pub fn half_turn() -> Self {
        Self::Exp(Rc::new(Monomial { imaginary: true, ..Monomial::of(Self::Pi) }), 0)
    }

    /// The θᵏ·m of which it is the exponential.
    pub fn exponent(&self, field: &Field) -> Option<MonomialSum> {
        let Self::Exp(unit, index) = self else { return None };
        Some(MonomialSum::term((**unit).clone(), field.generator().pow(*index)))
    }

    /// Whether it depends on a variable.
    pub fn varies(&self) -> bool {
        match self {
            Self::Parameter | Self::Coordinate(_) => true,
            Self::Exp(exponent, _) => exponent.varies(),
            Self::Constant(_) | Self::Pi | Self::Log(_) => false,
        }
    }

    /// Whether it lies on the unit circle. Every other atom is real.
    pub fn is_circular(&self) -> bool {
        matches!(self, Self::Exp(exponent, _) if exponent.imaginary)
    }

    /// Whether it is known to be positive.
    pub fn is_positive(&self) -> bool {
        matches!(self, Self::Exp(..) | Self::Pi | Self::Log(_)) && !self.is_circular()
    }
}

/// A product of rational powers of atoms, perhaps times i. The default is 1.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Monomial {
    /// Sorted by atom. No exponent is zero.
    powers: Vec<(Atom, Rational)>,
    /// Whether it has the factor i.
    pub imaginary: bool,
}

impl Monomial {
    /// The imaginary unit.
    pub const I: Self = Self { powers: Vec::new(), imaginary: true };

    /// The atom itself.
    pub fn of(atom: Atom) -> Self {
        Self { powers: vec![(atom, 1.into())], imaginary: false }
    }

    /// Its atoms, in order, with their exponents.
    pub fn powers(&self) -> &[(Atom, Rational)] {
        &self.powers
    }

    /// Whether it is 1.
    pub fn is_one(&self) -> bool {
        self.powers.is_empty() && !self.imaginary
    }

    /// Whether it depends on a variable.
    pub fn varies(&self) -> bool {
        self.powers.iter().any(|(atom, _)| atom.varies())
    }

    /// The exponent of an atom, which may be 0.
    pub fn exponent(&self, atom: &Atom) -> Rational {
        self.powers.iter().find(|(own, _)| own == atom).map_or(0.into(), |(_, exponent)| exponent.clone())
    }

    /// The monomial with another exponent for `atom`.
    pub fn with(&self, atom: &Atom, exponent: Rational) -> Self {
        let mut monomial = self.keeping(|own| own != atom);
        monomial.multiply_by(atom, &exponent);
        monomial
    }

    /// The monomial with only some of its atoms.
    pub fn keeping(&self, keep: impl Fn(&Atom) -> bool) -> Self {
        Self { powers: self.powers.iter().filter(|(atom, _)| keep(atom)).cloned().collect(), ..*self }
    }

    /// The monomial without its i.
    pub fn real(&self) -> Self {
        Self { imaginary: false, ..self.clone() }
    }

    /// Multiplies it by a power of an atom.
    pub fn multiply_by(&mut self, atom: &Atom, exponent: &Rational) {
        match self.powers.binary_search_by(|(own, _)| own.cmp(atom)) {
            Ok(at) => {
                self.powers[at].1 += exponent;
                if self.powers[at].1 == 0u32 {
                    self.powers.remove(at);
                }
            }
            Err(at) if *exponent != 0u32 => self.powers.insert(at, (atom.clone(), exponent.clone())),
            Err(_) => {}
        }
    }

    /// The product, and whether i² changes its sign.
    pub fn times(&self, other: &Self) -> (Self, bool) {
        let mut product = Self { imaginary: self.imaginary != other.imaginary, ..self.clone() };
        other.powers.iter().for_each(|(atom, exponent)| product.multiply_by(atom, exponent));
        (product, self.imaginary && other.imaginary)
    }

    /// The power of all but the i.
    pub fn pow(&self, exponent: &Rational) -> Self {
        let powers = self.powers.iter().filter(|_| *exponent != 0u32);
        Self { powers: powers.map(|(atom, own)| (atom.clone(), own * exponent)).collect(), imaginary: false }
    }

    /// The conjugate of all but the i, which stays.
    pub fn reflected(&self) -> Self {
        let mut reflected = self.clone();
        let circular = reflected.powers.iter_mut().filter(|(atom, _)| atom.is_circular());
        circular.for_each(|(_, exponent)| *exponent = -&*exponent);
        reflected
    }
}
