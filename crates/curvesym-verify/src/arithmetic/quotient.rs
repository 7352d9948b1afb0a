//! A ring with a root of a monic polynomial adjoined.

use malachite_nz::integer::Integer;

use super::polynomial::{add_product, eliminate, normalize};
use super::{Exact, Integers, Modular, Poly, Residues, Ring};
use crate::Budget;

/// R\[x\] / (modulus). The modulus may be reducible, so elements that are not zero need not be units.
#[derive(Clone)]
pub struct Quotient<R: Ring> {
    base: R,
    modulus: Vec<R::Element>,
    /// x^degree, in lower powers.
    top_power: Vec<R::Element>,
    is_theta: bool,
}

impl<R: Ring> Quotient<R> {
    /// Adjoins theta itself to the integers or to their residues.
    pub fn of_theta(modulus: Poly<'_, R>) -> Self {
        Self { is_theta: true, ..Self::new(modulus) }
    }

    /// Adjoins another root to a ring that already has theta.
    pub fn new(modulus: Poly<'_, R>) -> Self {
        let top_power = modulus.times(-1).terms.into_iter().take(modulus.degree()).collect();
        Self { base: modulus.ring.clone(), modulus: modulus.terms, top_power, is_theta: false }
    }

    /// The value of a polynomial at the adjoined root.
    pub fn element(&self, polynomial: Poly<'_, R>) -> Vec<R::Element> {
        let mut terms = polynomial.terms;
        self.normalize(&mut terms);
        terms
    }

    /// The same polynomial over the larger ring.
    pub fn lift(&self, polynomial: &Poly<'_, R>) -> Poly<'_, Self> {
        Poly::new(self, polynomial.terms.iter().map(|term| vec![term.clone()]).collect())
    }

    /// The polynomials over the smaller ring that multiply each power of the adjoined root.
    pub fn parts(&self, polynomial: &Poly<Self>) -> Vec<Poly<'_, R>> {
        let part = |power: usize| {
            polynomial.terms.iter().map(move |term| term.get(power).cloned().unwrap_or_default())
        };
        (0..self.top_power.len()).map(|power| Poly::new(&self.base, part(power).collect())).collect()
    }
}

impl<R: Ring> Ring for Quotient<R> {
    type Element = Vec<R::Element>;

    fn budget(&self) -> &Budget {
        self.base.budget()
    }

    fn number(&self, coordinates: &[Integer]) -> Self::Element {
        let base = &self.base;
        self.element(if self.is_theta {
            base.integers(coordinates.iter().cloned())
        } else {
            Poly::constant(base, base.number(coordinates))
        })
    }

    fn add_product(&self, sum: &mut Self::Element, a: &Self::Element, b: &Self::Element) {
        add_product(&self.base, sum, a, b);
    }

    fn normalize(&self, sum: &mut Self::Element) {
        eliminate(&self.base, sum, &self.top_power, |top| top);
        normalize(&self.base, sum);
    }
}

impl Exact for Quotient<Integers> {
    fn coordinates<'a>(&self, element: &'a Vec<Integer>) -> &'a [Integer] {
        element
    }

    fn modulo(&self, residues: &Residues) -> impl Modular {
        Quotient::of_theta(residues.integers(self.modulus.clone()))
    }
}

impl Modular for Quotient<Residues> {
    /// Euclid's algorithm, keeping for each remainder r the s with r = s · element.
    fn inverse(&self, element: &Vec<u64>) -> Option<Vec<u64>> {
        let base = &self.base;
        let mut previous = (Poly::new(base, self.modulus.clone()), base.integers([0]));
        let mut current = (Poly::new(base, element.clone()), base.integers([1]));
        while current.0.degree() > 0 {
            let (quotient, remainder) = previous.0.divide(&current.0)?;
            (current, previous) = ((remainder, previous.1 - quotient * &current.1), current);
        }
        Some(self.element(current.1.divide(&current.0)?.0))
    }
}
