//! Polynomials in one variable over any ring.

use malachite_base::num::arithmetic::traits::DivisibleBy;
use malachite_nz::integer::Integer;

use super::{Exact, Ring, operators};

#[derive(Clone)]
pub struct Poly<'r, R: Ring> {
    pub ring: &'r R,
    /// In normal form, constant first; the last is not zero.
    pub terms: Vec<R::Element>,
}

impl<'r, R: Ring> Poly<'r, R> {
    pub fn new(ring: &'r R, mut terms: Vec<R::Element>) -> Self {
        normalize(ring, &mut terms);
        Self { ring, terms }
    }

    pub fn constant(ring: &'r R, value: R::Element) -> Self {
        Self::new(ring, vec![value])
    }

    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    /// The degree, taken as 0 for the zero polynomial.
    pub fn degree(&self) -> usize {
        self.terms.len().saturating_sub(1)
    }

    /// The coefficient of a power, as a constant polynomial.
    pub fn coefficient(&self, power: usize) -> Self {
        Self::constant(self.ring, self.terms.get(power).cloned().unwrap_or_default())
    }

    /// The coefficient of the highest power, as a constant polynomial.
    pub fn leading(&self) -> Self {
        self.coefficient(self.degree())
    }

    /// The constant term.
    pub fn value(&self) -> R::Element {
        self.terms.first().cloned().unwrap_or_default()
    }

    pub fn times(&self, factor: impl Into<Integer>) -> Self {
        self.ring.integers([factor]) * self
    }

    pub fn pow(&self, exponent: usize) -> Self {
        (1..exponent)
            .fold(if exponent == 0 { self.ring.integers([1]) } else { self.clone() }, |power, _| power * self)
    }

    pub fn derivative(&self) -> Self {
        let term = |(power, term)| self.ring.multiply(&self.ring.integer(power), term);
        Self::new(self.ring, self.terms.iter().enumerate().skip(1).map(term).collect())
    }

    /// Horner's rule.
    pub fn evaluate(&self, point: &R::Element) -> R::Element {
        self.terms.iter().rev().fold(R::Element::default(), |higher, term| {
            let mut sum = term.clone();
            self.ring.add_product(&mut sum, &higher, point);
            self.ring.normalize(&mut sum);
            sum
        })
    }

    /// The form of this degree at the vector (p, q): the polynomial at p / q, times q^degree.
    pub fn at(&self, [p, q]: &[Self; 2], degree: usize) -> Self {
        Self::substitute(std::slice::from_ref(self), p, q, degree).remove(0)
    }

    /// Each of `polynomials` at p / q, times q^degree. None may exceed that degree.
    pub fn substitute(polynomials: &[Self], p: &Self, q: &Self, degree: usize) -> Vec<Self> {
        if let ([zero, slope], [constant]) = (&p.terms[..], &q.terms[..])
            && *zero == R::Element::default()
        {
            return polynomials
                .iter()
                .map(|polynomial| polynomial.rescaled(slope, constant, degree))
                .collect();
        }
        let mut images: Vec<_> =
            polynomials.iter().map(|polynomial| polynomial.coefficient(degree)).collect();
        let mut power = q.pow(0);
        for index in (0..degree).rev() {
            power = q * power;
            for (image, polynomial) in images.iter_mut().zip(polynomials) {
                *image = dot([(p, &*image), (&polynomial.coefficient(index), &power)], p.ring);
            }
        }
        images
    }

    /// The same at (a t, b), which only scales each coefficient.
    fn rescaled(&self, a: &R::Element, b: &R::Element, degree: usize) -> Self {
        let (ring, mut terms) = (self.ring, self.terms.clone());
        terms.resize(degree + 1, R::Element::default());
        ring.spend_on_lists(4, degree);
        for factor in [a, b] {
            let mut power = ring.integer(1);
            for term in &mut terms[1..] {
                power = ring.multiply(&power, factor);
                *term = ring.multiply(term, &power);
            }
            terms.reverse();
        }
        Self::new(ring, terms)
    }

    fn plus_multiple(&self, factor: i32, other: &Self) -> Self {
        let mut terms = self.terms.clone();
        add_product(self.ring, &mut terms, &[self.ring.integer(factor)], &other.terms);
        Self::new(self.ring, terms)
    }
}

impl<R: Exact> Poly<'_, R> {
    /// Whether it vanishes at every root of `modulus`, whose leading coefficient is no zero divisor.
    pub fn is_multiple_of(&self, modulus: &Self) -> bool {
        let Some((top, lower)) = modulus.terms.split_last() else { return false };
        let (ring, mut rest) = (self.ring, self.terms.clone());
        while rest.len() > lower.len() {
            ring.spend_on_lists(1, rest.len());
            // Long division without fractions. A true multiple seldom needs scaling, so its numbers stay short.
            let mut digit = ring.coordinates(&rest.pop().unwrap_or_default()).to_vec();
            match ring.coordinates(top) {
                [lead] if digit.iter().all(|c| c.divisible_by(lead)) => {
                    digit.iter_mut().for_each(|c| *c /= lead)
                }
                _ => rest.iter_mut().for_each(|term| *term = ring.multiply(term, top)),
            }
            let start = rest.len() - lower.len();
            let digit = ring.multiply(&ring.number(&digit), &ring.integer(-1));
            for (sum, term) in rest[start..].iter_mut().zip(lower) {
                ring.add_product(sum, &digit, term);
                ring.normalize(sum);
            }
        }
        Self::new(ring, rest).is_zero()
    }
}

/// Σ a · b.
pub fn dot<'a, 'r: 'a, R: Ring>(
    pairs: impl IntoIterator<Item = (&'a Poly<'r, R>, &'a Poly<'r, R>)>,
    ring: &'r R,
) -> Poly<'r, R> {
    let mut sum = Vec::new();
    pairs.into_iter().for_each(|(a, b)| add_product(ring, &mut sum, &a.terms, &b.terms));
    Poly::new(ring, sum)
}

/// The determinant of a square matrix that is not empty, by its first row.
pub fn determinant<'r, R: Ring>(rows: &[Vec<Poly<'r, R>>]) -> Poly<'r, R> {
    let cofactor = |column: usize| {
        let minor: Vec<_> =
            rows[1..].iter().map(|row| [&row[..column], &row[column + 1..]].concat()).collect();
        if minor.is_empty() { rows[0][0].clone() } else { &rows[0][column] * determinant(&minor) }
    };
    (0..rows.len() - 1).rev().fold(cofactor(rows.len() - 1), |rest, column| cofactor(column) - rest)
}

/// sum += a · b on lists of coefficients, leaving the sum unnormalized.
pub(super) fn add_product<R: Ring>(ring: &R, sum: &mut Vec<R::Element>, a: &[R::Element], b: &[R::Element]) {
    if sum.len() + 1 < a.len() + b.len() {
        sum.resize(a.len() + b.len() - 1, R::Element::default());
    }
    ring.add_list_product(sum, a, b);
}

/// The same by hand, for a sum that is long enough.
pub(super) fn add_by_terms<R: Ring>(ring: &R, sum: &mut [R::Element], a: &[R::Element], b: &[R::Element]) {
    ring.spend_on_lists(a.len(), b.len());
    let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
    for (power, x) in short.iter().enumerate().filter(|(_, x)| **x != R::Element::default()) {
        sum[power..].iter_mut().zip(long).for_each(|(sum, y)| ring.add_product(sum, x, y));
    }
}

pub(super) fn normalize<R: Ring>(ring: &R, terms: &mut Vec<R::Element>) {
    terms.iter_mut().for_each(|term| ring.normalize(term));
    while terms.pop_if(|term| *term == R::Element::default()).is_some() {}
}

operators!(['r, R: Ring] Poly<'r, R>, |a, b| a.plus_multiple(1, b), a.plus_multiple(-1, b), dot([(a, b)], a.ring));
