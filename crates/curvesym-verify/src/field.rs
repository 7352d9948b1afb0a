//! That a field names one real number.

use crate::arithmetic::{Integers, Poly, Quotient, Ring};
use crate::format::{Decimal, Field};
use crate::{Budget, Check, Rule, Verdict};

pub const FIELD: Rule = Rule::new(Check::Field, "certificate.md#5-fields");

impl Field {
    pub(crate) fn degree(&self) -> usize {
        self.polynomial.terms().next_back().map_or(0, |term| term.1)
    }

    /// Its lines in the canonical text of a figure.
    pub(crate) fn digest_lines(&self) -> String {
        format!("field {}\ninterval {} {}\n", self.polynomial, self.interval[0], self.interval[1])
    }

    /// Its line in a statement.
    pub(crate) fn statement(&self) -> String {
        format!("theta is the root of {} in [{}, {}]", self.polynomial, self.interval[0], self.interval[1])
    }

    /// Z\[theta\].
    pub(crate) fn ring(&self, budget: &Budget) -> Quotient<Integers> {
        Quotient::of_theta(self.polynomial_over(&Integers::new(budget)))
    }

    pub(crate) fn polynomial_over<'r, R: Ring>(&self, ring: &'r R) -> Poly<'r, R> {
        ring.integers(self.polynomial.rows().remove(0))
    }

    pub(crate) fn check(&self, budget: &Budget) -> Verdict {
        let is_monic =
            self.degree() >= 2 && self.polynomial.terms().next_back().is_some_and(|top| *top.2 == 1);
        FIELD.require(is_monic, "/polynomial", "this must be monic, of degree two or more")?;
        FIELD.require(self.is_isolated(&self.interval, budget), "/interval", "this does not isolate a root")
    }

    /// Descartes' rule of signs, after moving the interval onto the positive numbers.
    pub(crate) fn is_isolated(&self, [low, high]: &[Decimal; 2], budget: &Budget) -> bool {
        let ring = Integers::new(budget);
        let ends = [[low.digits.clone(), high.digits.clone()], [low.denominator(), high.denominator()]];
        let moved = self.polynomial_over(&ring).at(&ends.map(|pair| ring.integers(pair)), self.degree());
        let mut signs: Vec<bool> =
            moved.terms.iter().filter(|term| **term != 0).map(|term| *term > 0).collect();
        signs.dedup();
        low.compare(high).is_lt() && signs.len() == 2 && moved.degree() == self.degree() && moved.value() != 0
    }
}
