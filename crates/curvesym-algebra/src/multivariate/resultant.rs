//! Resultants: by subresultants where one other variable is left, and by interpolation where more are.

use super::Multivariate;
use crate::cancel::checkpoint;
use crate::{Number, Polynomial};

impl Multivariate {
    /// The resultant with respect to one variable; zero if either polynomial is.
    pub fn resultant(&self, other: &Self, variable: usize) -> Self {
        if self.is_zero() || other.is_zero() {
            return Self::zero();
        }
        let occurs = |&v: &usize| v != variable && self.degree_in(v) + other.degree_in(v) > 0;
        let mut others = (0..self.variables().max(other.variables())).filter(occurs);
        let kept = others.next().unwrap_or(variable + 1);
        let Some(last) = others.next_back() else {
            let [a, b] = [self, other].map(|p| {
                p.coefficients_in(variable).iter().filter_map(|c| c.as_univariate(kept)).collect::<Vec<_>>()
            });
            return Self::from_univariate(&subresultant(a, b), kept);
        };
        let degrees = [self, other].map(|p| p.degree_in(variable));
        let bound = degrees[0] * other.degree_in(last) + degrees[1] * self.degree_in(last);
        let images = (1i64..).flat_map(|n| [n, -n]).map(Number::from).filter_map(|point| {
            let [a, b] = [self, other].map(|p| p.at(last, &point));
            let is_whole =
                [&a, &b].map(|p| (!p.is_zero()).then(|| p.degree_in(variable))) == degrees.map(Some);
            is_whole.then(|| (point, a.resultant(&b, variable)))
        });
        let mut interpolation = Interpolation::new(last);
        for (point, image) in images.take(bound + 1) {
            interpolation.extend(&point, image);
        }
        interpolation.polynomial
    }
}

/// Newton's interpolation in one variable.
pub(super) struct Interpolation {
    pub polynomial: Multivariate,
    variable: usize,
    /// Vanishes at the points so far.
    nodes: Polynomial,
}

impl Interpolation {
    pub fn new(variable: usize) -> Self {
        Self { polynomial: Multivariate::zero(), variable, nodes: Polynomial::one() }
    }

    /// Makes the polynomial take `value` at a new point, and says whether it had to change.
    pub fn extend(&mut self, point: &Number, value: Multivariate) -> bool {
        let error = value - self.polynomial.at(self.variable, point);
        let scale = self.nodes.evaluate(point).inverse().expect("a new point");
        let bump = Multivariate::from_univariate(&self.nodes.scale(&scale), self.variable);
        self.polynomial = &error * bump + &self.polynomial;
        self.nodes = &self.nodes * (Polynomial::variable() - Polynomial::from(point.clone()));
        !error.is_zero()
    }
}

/// Collins's algorithm, on lists of coefficients whose last is not zero.
fn subresultant(mut a: Vec<Polynomial>, mut b: Vec<Polynomial>) -> Polynomial {
    let both_odd =
        |a: &[Polynomial], b: &[Polynomial]| a.len().is_multiple_of(2) && b.len().is_multiple_of(2);
    let over = |p: &Polynomial, divisor: &Polynomial| p.exact_div(divisor).expect("subresultants divide");
    // h (g / h)^gap
    let next = |h: &Polynomial, g: &Polynomial, gap: u64| match gap {
        0 => h.clone(),
        _ => over(&g.pow(gap), &h.pow(gap - 1)),
    };
    let mut is_negated = a.len() < b.len() && both_odd(&a, &b);
    if a.len() < b.len() {
        (a, b) = (b, a);
    }
    let (mut g, mut h) = (Polynomial::one(), Polynomial::one());
    while b.len() > 1 {
        is_negated ^= both_odd(&a, &b);
        let gap = (a.len() - b.len()) as u64;
        let divisor = &g * h.pow(gap);
        let rest = pseudo_remainder(a, &b).iter().map(|c| over(c, &divisor)).collect();
        (a, b) = (b, rest);
        g = a[a.len() - 1].clone();
        h = next(&h, &g, gap);
    }
    let resultant = b.first().map_or_else(Polynomial::zero, |last| next(&h, last, a.len() as u64 - 1));
    if is_negated { -&resultant } else { resultant }
}

/// The remainder, after a product with the divisor's leading coefficient for each step of the division.
fn pseudo_remainder(mut rest: Vec<Polynomial>, divisor: &[Polynomial]) -> Vec<Polynomial> {
    let Some((leading, lower)) = divisor.split_last() else { return rest };
    while rest.len() > lower.len() {
        checkpoint();
        let (top, start) = (rest.pop().unwrap_or_default(), rest.len() - lower.len());
        rest.iter_mut().for_each(|c| *c = &*c * leading);
        rest[start..].iter_mut().zip(lower).for_each(|(c, factor)| *c = &*c - &top * factor);
    }
    while rest.pop_if(|c| c.is_zero()).is_some() {}
    rest
}
