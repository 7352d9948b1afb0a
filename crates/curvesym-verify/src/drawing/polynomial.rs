//! Polynomials in one variable over a field, with Euclid's algorithm and Sturm's count.

use super::number::Real;
use crate::arithmetic::operators;

/// The coefficients, constant first. The last is not zero.
#[derive(Clone, Default, PartialEq)]
pub struct Polynomial<'k>(pub Vec<Real<'k>>);

impl<'k> Polynomial<'k> {
    pub fn new(mut terms: Vec<Real<'k>>) -> Self {
        while terms.pop_if(|term| term.is_zero()).is_some() {}
        Self(terms)
    }

    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub fn scale(&self, factor: &Real<'k>) -> Self {
        Self::new(self.0.iter().map(|term| term * factor).collect())
    }

    pub fn derivative(&self) -> Self {
        Self((1..).zip(self.0.iter().skip(1)).map(|(power, term)| term * term.whole(power)).collect())
    }

    pub fn at(&self, t: &Real<'k>) -> Real<'k> {
        self.0.iter().rev().fold(t.whole(0), |sum, term| sum * t + term)
    }

    /// The quotient and the remainder.
    pub fn divide(&self, divisor: &Self) -> (Self, Self) {
        let Some((top, lower)) = divisor.0.split_last() else { return (Self::default(), self.clone()) };
        let (mut rest, mut quotient) = (self.0.clone(), Vec::new());
        while let Some(start) = rest.len().checked_sub(divisor.0.len()) {
            let digit = rest.remove(start + lower.len()) / top;
            rest[start..].iter_mut().zip(lower).for_each(|(term, factor)| *term = &*term - &digit * factor);
            quotient.insert(0, digit);
        }
        (Self(quotient), Self::new(rest))
    }

    /// The monic greatest common divisor.
    pub fn gcd(&self, other: &Self) -> Self {
        match (self.0.last(), other.0.last()) {
            (None, None) => Self::default(),
            (Some(top), None) => self.scale(&(top.whole(1) / top)),
            (_, Some(top)) if other.degree() == 0 => Self(vec![top.whole(1)]),
            _ => other.gcd(&self.divide(other).1),
        }
    }

    /// The number of distinct roots strictly between two numbers.
    pub fn roots_between(&self, ends: [&Real<'k>; 2]) -> usize {
        let mut first = self.clone();
        for end in ends {
            while first.degree() > 0 && first.at(end).is_zero() {
                first = first.divide(&Self(vec![-end, end.whole(1)])).0;
            }
        }
        let mut chain = vec![first.clone(), first.derivative()];
        while let [.., before, last] = &chain[..]
            && last.degree() > 0
        {
            chain.push(Self::default() - before.divide(last).1);
        }
        let [low, high] = ends.map(|end| {
            let mut signs: Vec<_> = chain.iter().map(|p| p.at(end).sign()).filter(|s| s.is_ne()).collect();
            signs.dedup();
            signs.len()
        });
        low.abs_diff(high)
    }

    /// Adds `terms`, of which the first goes with the given power.
    fn plus(mut self, power: usize, terms: impl Iterator<Item = Real<'k>>) -> Self {
        for (power, term) in (power..).zip(terms) {
            match self.0.get_mut(power) {
                Some(sum) => *sum = term + &*sum,
                None => self.0.push(term),
            }
        }
        self
    }
}

operators!(['k] Polynomial<'k>, |a, b|
    Polynomial::new(a.clone().plus(0, b.0.iter().cloned()).0),
    Polynomial::new(a.clone().plus(0, b.0.iter().map(|term| -term)).0),
    {
        let rows = a.0.iter().map(|x| b.0.iter().map(move |y| x * y)).enumerate();
        Polynomial::new(rows.fold(Polynomial::default(), |sum, (power, row)| sum.plus(power, row)).0)
    }
);
