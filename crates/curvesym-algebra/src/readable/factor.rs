//! Arithmetic modulo one factor of a polynomial, as far as the numbers stay short.

use std::cell::OnceCell;

use super::bits;
use crate::modular::{ExtensionField, Lift, PrimeField, Residues, primes};
use crate::quotient::Quotient;
use crate::{Field, Number, Polynomial};

/// How far the search for an exact form goes.
#[derive(Clone, Copy)]
pub struct Effort {
    /// The greatest degree over the rationals at which norms are factored and minimal polynomials sought.
    dimension: usize,
    /// Both are done only while bits × degree² stays below this.
    size: u64,
    /// A rational polynomial is factored while bits × degree² stays below this.
    factoring: u64,
}

impl Effort {
    /// For people, who are content with a decimal.
    pub const QUICK: Self = Self { dimension: 24, size: 1 << 17, factoring: 1 << 24 };
    /// For programs, which are not.
    pub const THOROUGH: Self = Self { dimension: 128, size: 1 << 23, factoring: 1 << 28 };

    pub fn affords(self, bits: u64, degree: usize) -> bool {
        bits.saturating_mul((degree * degree) as u64) <= self.size
    }
}

/// The fewest primes that are tried for a quotient.
const PRIMES: u64 = 24;

/// A monic squarefree polynomial over a field.
pub struct Factor {
    pub polynomial: Polynomial,
    /// Whether it is known to be irreducible over that field.
    pub is_irreducible: bool,
    effort: Effort,
    algebra: OnceCell<Quotient>,
}

impl Factor {
    /// The factors of a polynomial over a field, as far as they are quick to find.
    pub fn all(polynomial: &Polynomial, field: &Field, effort: Effort) -> Vec<Self> {
        let new = |polynomial: Polynomial, is_irreducible| Self {
            polynomial: polynomial.over(field),
            is_irreducible,
            effort,
            algebra: OnceCell::new(),
        };
        let is_quick = bits(polynomial) * (polynomial.degree() as u64).pow(2) <= effort.factoring;
        let rational = polynomial.as_rational().filter(|_| is_quick && polynomial.degree() > 1);
        let coarse =
            rational.map_or_else(|| vec![polynomial.monic()], |p| Polynomial::from(p.clone()).factors());
        let refine = |factor: Polynomial| {
            let dimension = factor.degree() * field.degree();
            if factor.degree() == 1 || field.degree() == 1 {
                let is_irreducible = factor.degree() == 1 || is_quick;
                vec![new(factor, is_irreducible)]
            } else if dimension <= effort.dimension && effort.affords(bits(&factor), dimension) {
                factor.over(field).factors().into_iter().map(|factor| new(factor, true)).collect()
            } else {
                vec![new(factor, false)]
            }
        };
        coarse.into_iter().flat_map(refine).collect()
    }

    /// The degree over the rationals.
    pub fn dimension(&self) -> usize {
        self.polynomial.degree() * self.polynomial.field().degree()
    }

    /// The polynomial of low degree that equals the quotient at every root, if its numbers are short.
    pub fn quotient(&self, quotient: [&Polynomial; 2]) -> Option<Polynomial> {
        if self.polynomial.degree() == 1 {
            let [above, below] = quotient.map(|p| p.evaluate(&-&self.polynomial.coefficient(0)));
            return Some((above * below.inverse()?).into());
        }
        match self.polynomial.field().degree() {
            1 => self.lift_quotient::<PrimeField>(quotient),
            _ => self.lift_quotient::<ExtensionField>(quotient),
        }
    }

    fn lift_quotient<R: Residues>(&self, [above, below]: [&Polynomial; 2]) -> Option<Polynomial> {
        let (field, mut lift) = (self.polynomial.field(), Lift::default());
        // A prime gives a numerator and a denominator 28 bits each.
        let count = PRIMES.max(self.effort.size / (self.dimension() as u64).pow(2) / 28);
        primes(0).take(count as usize).find_map(|prime| {
            let ring = R::new(prime, field);
            let modulus = ring.polynomial(&self.polynomial)?;
            let inverse = ring.polynomial(below)?.inverse_modulo(&modulus)?;
            let image = (ring.polynomial(above)? * inverse).div_rem(&modulus)?.1;
            let guess = lift.extend_polynomials(field, &[image])?.pop()?;
            (above - &guess * below).exact_div(&self.polynomial).map(|_| guess)
        })
    }

    /// The minimal polynomial over the rationals of an element's values, if it is quick to find.
    pub fn minimal_polynomial(&self, element: &Polynomial) -> Option<Polynomial> {
        if element.degree() == 0 {
            return super::minimal_polynomial(&element.leading());
        }
        let size = bits(element).max(bits(&self.polynomial));
        let is_quick =
            self.dimension() <= self.effort.dimension && self.effort.affords(size, self.dimension());
        let algebra = || self.algebra.get_or_init(|| Quotient::new(&self.polynomial));
        (self.is_irreducible && is_quick).then(|| algebra().characteristic(element).squarefree())
    }

    /// Whether an element is the cosine of a multiple of 2π/n at every root: Chebyshev's Tₙ is 1 there.
    pub fn is_cosine(&self, element: &Polynomial, n: u64) -> bool {
        let (one, two) = (Polynomial::one(), Number::from(2));
        // The multiples of such an angle keep short coefficients. Those of any other swell, and end the test.
        let step = |a: &Polynomial, b: &Polynomial, difference: &Polynomial| {
            Some(self.quotient([&(a * b), &one])?.scale(&two) - difference)
        };
        let doubled = |(this, next): (Polynomial, Polynomial), bit: u32| match n >> bit & 1 {
            0 => Some((step(&this, &this, &one)?, step(&this, &next, element)?)),
            _ => Some((step(&this, &next, element)?, step(&next, &next, &one)?)),
        };
        (0..=n.ilog2())
            .rev()
            .try_fold((one.clone(), element.clone()), doubled)
            .is_some_and(|(last, _)| last == one)
    }
}
