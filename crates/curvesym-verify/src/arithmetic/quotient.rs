//! A ring with a root of a monic polynomial adjoined.

use malachite_nz::integer::Integer;

use super::polynomial::{add_by_terms, add_product, normalize};
use super::{Exact, Integers, Modular, Poly, Residues, Ring};
use crate::Budget;

/// From this length on, lists are multiplied faster one power of the root at a time.
const LONG: usize = 8;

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
        self.columns(&polynomial.terms)
    }

    fn columns(&self, terms: &[Vec<R::Element>]) -> Vec<Poly<'_, R>> {
        let column =
            |power: usize| terms.iter().map(move |term| term.get(power).cloned().unwrap_or_default());
        (0..self.top_power.len()).map(|power| Poly::new(&self.base, column(power).collect())).collect()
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

    fn add_list_product(&self, sum: &mut [Self::Element], a: &[Self::Element], b: &[Self::Element]) {
        if a.len().min(b.len()) < LONG {
            return add_by_terms(self, sum, a, b);
        }
        let (base, [a, b]) = (&self.base, [a, b].map(|list| self.columns(list)));
        let mut products = vec![Vec::new(); (a.len() + b.len()).saturating_sub(1)];
        for (i, left) in a.iter().enumerate() {
            for (product, right) in products[i..].iter_mut().zip(&b) {
                add_product(base, product, &left.terms, &right.terms);
            }
        }
        let (one, width) = (base.integer(1), products.len());
        for (power, product) in products.into_iter().enumerate() {
            for (sum, term) in sum.iter_mut().zip(Poly::new(base, product).terms) {
                sum.resize(sum.len().max(width), R::Element::default());
                base.add_product(&mut sum[power], &term, &one);
            }
        }
    }

    /// Replaces the top term by a multiple of the lower powers, until none is too high.
    fn normalize(&self, sum: &mut Self::Element) {
        let (base, lower) = (&self.base, &self.top_power);
        base.spend_on_lists(sum.len().saturating_sub(lower.len()), lower.len());
        for start in (0..sum.len().saturating_sub(lower.len())).rev() {
            let mut top = sum.pop().unwrap_or_default();
            base.normalize(&mut top);
            sum[start..].iter_mut().zip(lower).for_each(|(sum, y)| base.add_product(sum, &top, y));
        }
        normalize(base, sum);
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

    fn residues(&self) -> &Residues {
        &self.base
    }

    fn width(&self) -> usize {
        self.top_power.len()
    }

    fn entries(element: &Vec<u64>) -> &[u64] {
        element
    }

    fn with_entries(&self, entries: impl Iterator<Item = u64>) -> Vec<u64> {
        self.element(Poly::new(&self.base, entries.collect()))
    }
}
