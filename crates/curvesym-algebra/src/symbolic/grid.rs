//! Sums as dense polynomials in one atom.

use std::collections::BTreeMap;

use malachite_base::num::arithmetic::traits::{Gcd, Lcm};

use super::monomial::{Atom, Monomial};
use super::sum::MonomialSum;
use crate::{Number, Polynomial, Rational};

/// The exponents `low`, `low + step`, …, `high` of an atom.
#[derive(Clone)]
pub struct Grid {
    /// The atom.
    pub atom: Atom,
    /// The least exponent.
    pub low: Rational,
    /// The greatest exponent.
    pub high: Rational,
    /// Zero if there is just one exponent.
    pub step: Rational,
}

/// The greatest rational that both are whole multiples of.
pub fn common_measure(a: &Rational, b: &Rational) -> Rational {
    Rational::from_naturals(
        a.numerator_ref().gcd(b.numerator_ref()),
        a.denominator_ref().lcm(b.denominator_ref()),
    )
}

impl Grid {
    /// The coarsest grid that holds the exponents of `atom` in all of `sums`.
    pub fn covering<'s>(atom: &Atom, sums: impl IntoIterator<Item = &'s MonomialSum>) -> Self {
        let mut exponents =
            sums.into_iter().flat_map(MonomialSum::terms).map(|(monomial, _)| monomial.exponent(atom));
        let first = exponents.next().unwrap_or_default();
        let mut grid = Self { atom: atom.clone(), low: first.clone(), high: first.clone(), step: 0.into() };
        for exponent in exponents {
            grid.step = common_measure(&grid.step, &(&exponent - &first));
            if exponent < grid.low {
                grid.low = exponent;
            } else if exponent > grid.high {
                grid.high = exponent;
            }
        }
        grid
    }

    /// The number of steps from end to end; `usize::MAX` if there are more.
    pub fn degree(&self) -> usize {
        self.index(&self.high)
    }

    fn index(&self, exponent: &Rational) -> usize {
        if self.step == 0u32 {
            0
        } else {
            usize::try_from(&((exponent - &self.low) / &self.step)).unwrap_or(usize::MAX)
        }
    }

    /// For each monomial in the other atoms, the polynomial in atom^step that goes with it.
    pub fn polynomials(&self, sum: &MonomialSum) -> Vec<(Monomial, Polynomial)> {
        let mut rows: BTreeMap<Monomial, Vec<Number>> = BTreeMap::new();
        for (monomial, coefficient) in sum.terms() {
            let row = rows.entry(monomial.keeping(|atom| *atom != self.atom)).or_default();
            let index = self.index(&monomial.exponent(&self.atom));
            if row.len() <= index {
                row.resize(index + 1, 0.into());
            }
            row[index] = coefficient.clone();
        }
        rows.into_iter().map(|(rest, row)| (rest, Polynomial::from_coefficients(&row))).collect()
    }

    /// The real and the imaginary coefficients of a sum that has no other atom.
    pub fn parts(&self, sum: &MonomialSum) -> [Polynomial; 2] {
        let mut parts = [Polynomial::zero(), Polynomial::zero()];
        for (rest, polynomial) in self.polynomials(sum) {
            parts[usize::from(rest.imaginary)] = polynomial;
        }
        parts
    }

    /// The terms of `rest` times a polynomial on this grid.
    pub fn terms(&self, rest: &Monomial, polynomial: &Polynomial) -> MonomialSum {
        let terms = polynomial.coefficients().into_iter().enumerate().filter(|(_, c)| !c.is_zero());
        terms
            .map(|(index, c)| (rest.with(&self.atom, &self.low + &self.step * Rational::from(index)), c))
            .collect()
    }
}
