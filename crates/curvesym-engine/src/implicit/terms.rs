//! An equation about a point, as Σ c(j, k) zʲ z̄ᵏ.

use curvesym_algebra::cancel::checkpoint;
use curvesym_algebra::{Number, Polynomial};

use super::forms::{Forms, Pair};

/// The real and the imaginary part of a number.
#[derive(Clone, Debug, PartialEq)]
pub struct Complex(pub Pair);

/// A term that is not zero.
#[derive(Clone)]
pub struct Term {
    /// The powers of z and of z̄.
    pub powers: [usize; 2],
    pub value: Complex,
}

impl Complex {
    pub fn real(number: Number) -> Self {
        Self([number, 0.into()])
    }

    pub fn times(&self, Self([c, d]): &Self) -> Self {
        let [a, b] = &self.0;
        Self([a * c - b * d, a * d + b * c])
    }

    pub fn conjugate(&self) -> Self {
        Self([self.0[0].clone(), -&self.0[1]])
    }

    /// The square of the absolute value.
    pub fn norm(&self) -> Number {
        self.0[0].pow(2) + self.0[1].pow(2)
    }

    pub fn pow(&self, exponent: usize) -> Self {
        (0..usize::BITS - exponent.leading_zeros()).rev().fold(Self::real(1.into()), |power, bit| {
            let square = power.times(&power);
            if exponent >> bit & 1 == 1 { square.times(self) } else { square }
        })
    }
}

impl Term {
    /// A turn by the angle α multiplies the term by e^(i α weight).
    pub fn weight(&self) -> i64 {
        self.powers[0] as i64 - self.powers[1] as i64
    }

    pub fn degree(&self) -> i64 {
        (self.powers[0] + self.powers[1]) as i64
    }
}

impl Forms {
    /// The terms, by falling degree and then by rising weight.
    pub fn terms(&self) -> Vec<Term> {
        let mut terms = Vec::new();
        let [below, above] = [-1, 1].map(|c| Polynomial::from_integers([c, 1]));
        for (d, form) in self.0.iter().enumerate().rev().filter(|(_, form)| !form.is_zero()) {
            checkpoint();
            // With z̄ = 1, x is z + 1 and y is −i (z − 1). The even powers of y give the real part, which
            // reads the same backwards, and the odd ones the imaginary part, which changes sign. So one
            // real polynomial holds both.
            let signed = form.coefficients().into_iter().zip([1, -1, -1, 1].into_iter().cycle());
            let signed: Vec<_> = signed.map(|(c, sign)| c * Number::from(sign)).collect();
            let both = Polynomial::from_coefficients(&signed).substitute(&below, &above, d);
            let both: Vec<_> = (0..=d).map(|j| both.coefficient(j)).collect();
            for j in (0..=d).filter(|&j| !both[j].is_zero() || !both[d - j].is_zero()) {
                // Twice the term: a common factor changes nothing.
                let value = Complex([&both[j] + &both[d - j], &both[j] - &both[d - j]]);
                terms.push(Term { powers: [j, d - j], value });
            }
        }
        terms
    }
}
