//! Solves a system of equations xᵉ = value for one x, by Euclid's algorithm on the exponents.
//!
//! Mirrors, and the angle and the ratio of a similarity, are each such a system, with one equation for each term.

use std::collections::BTreeMap;

use curvesym_algebra::Number;
use curvesym_algebra::cancel::checkpoint;
use curvesym_verify::implicit::Product;
use malachite_base::num::arithmetic::traits::Gcd;

use super::forms::reciprocal;
use super::terms::{Complex, Term};

/// What the values of a system stand for.
#[derive(Clone, Copy, PartialEq)]
pub enum Values {
    /// The lines through complex numbers.
    Lines,
    /// The rays through complex numbers.
    Rays,
    /// Positive numbers.
    Sizes,
}

/// The solutions are those of x^`exponent` = `value`. The exponent is the gcd of the system's.
#[derive(Clone, Debug)]
pub struct Solutions {
    pub exponent: usize,
    pub value: Complex,
}

/// Terms with powers that add up to 0, also when weighted by their levels, but whose values' product is not 1.
pub struct Conflict(Vec<([usize; 2], i64)>);

/// Finds the x for which each term's value, over that of the first, is x to the difference of their levels.
pub fn solve(terms: &[Term], level: fn(&Term) -> i64, values: Values) -> Result<Solutions, Conflict> {
    let mut solutions = Solutions { exponent: 0, value: Complex::real(1.into()) };
    let mut seen = BTreeMap::<i64, &Term>::new();
    for term in terms {
        checkpoint();
        if let Some(earlier) = seen.get(&level(term)) {
            if !values.are_equal(&term.value, &earlier.value) {
                return Err(Conflict(vec![(term.powers, 1), (earlier.powers, -1)]));
            }
            continue;
        }
        let exponent = level(term) - level(&terms[0]);
        let [above, below] = if exponent < 0 { [&terms[0], term] } else { [term, &terms[0]] };
        let value = values.quotient(&above.value, &below.value);
        let Some(common) =
            solutions.intersect(Solutions { exponent: exponent.unsigned_abs() as usize, value }, values)
        else {
            // Cosets in a cyclic group have a common point if each two do, so one earlier term is at fault.
            let mut conflicts: Vec<_> =
                seen.values().map(|other| relation([&terms[0], other, term], level)).collect();
            conflicts.sort_by_key(|relation| relation.iter().map(|(_, power)| power.abs()).sum::<i64>());
            let conflict =
                conflicts.into_iter().find(|relation| !values.satisfy(relation)).expect("two cosets miss");
            return Err(Conflict(conflict.into_iter().map(|(term, power)| (term.powers, power)).collect()));
        };
        solutions = common;
        seen.insert(level(term), term);
    }
    Ok(solutions)
}

/// The least powers of three terms that cancel any x.
fn relation(terms: [&Term; 3], level: fn(&Term) -> i64) -> Vec<(&Term, i64)> {
    let powers = [(1, 2), (2, 0), (0, 1)].map(|(i, j)| level(terms[i]) - level(terms[j]));
    let common = powers[0].unsigned_abs().gcd(powers[1].unsigned_abs()) as i64;
    terms
        .into_iter()
        .zip(powers)
        .filter(|(_, power)| *power != 0)
        .map(|(term, power)| (term, power / common))
        .collect()
}

impl Solutions {
    fn intersect(mut self, mut other: Self, values: Values) -> Option<Self> {
        while self.exponent != 0 {
            let value = values.quotient(&other.value, &self.value.pow(other.exponent / self.exponent));
            (other, self) = (Self { ..self }, Self { exponent: other.exponent % self.exponent, value });
        }
        values.are_equal(&self.value, &Complex::real(1.into())).then_some(other)
    }
}

impl Values {
    fn are_equal(self, Complex([a, b]): &Complex, Complex([c, d]): &Complex) -> bool {
        match self {
            Self::Lines => a * d == b * c,
            Self::Rays => a * d == b * c && a.sign() == c.sign() && b.sign() == d.sign(),
            Self::Sizes => a == c,
        }
    }

    /// The quotient in lowest terms: a direction's first part that is not zero is ±1, and for a line 1.
    fn quotient(self, above: &Complex, below: &Complex) -> Complex {
        if self == Self::Sizes {
            return Complex::real(&above.0[0] * reciprocal(&below.0[0]));
        }
        let Complex(parts) = above.times(&below.conjugate());
        let first = &parts[usize::from(parts[0].is_zero())];
        let scale =
            reciprocal(first) * Number::from(if self == Self::Rays { first.sign() as i64 } else { 1 });
        Complex(parts.map(|part| part * &scale))
    }

    fn satisfy(self, relation: &[(&Term, i64)]) -> bool {
        let [above, below] = [1, -1].map(|sign| {
            let factors = relation.iter().map(|(term, power)| term.value.pow((sign * power).max(0) as usize));
            factors.fold(Complex::real(1.into()), |product, factor| product.times(&factor))
        });
        self.are_equal(&above, &below)
    }
}

impl Conflict {
    /// For directions: a negative power is a positive one of the conjugate term.
    pub fn balanced(&self) -> Product {
        let positive = |&([j, k], power): &([usize; 2], i64)| {
            if power < 0 { [k, j, -power as usize] } else { [j, k, power as usize] }
        };
        self.0.iter().map(positive).collect()
    }

    /// For sizes: the terms with positive powers, and those with negative ones.
    pub fn sides(&self) -> [Product; 2] {
        [1, -1].map(|sign| {
            let side = self.0.iter().filter(|(_, power)| sign * power > 0);
            side.map(|&([j, k], power)| [j, k, power.unsigned_abs() as usize]).collect()
        })
    }
}
