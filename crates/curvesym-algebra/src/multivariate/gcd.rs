//! Greatest common divisors, by Brown's evaluation and interpolation, confirmed by exact division.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use super::resultant::Interpolation;
use super::{Monomial, Multivariate};
use crate::cancel::checkpoint;
use crate::{Number, Polynomial};

impl Multivariate {
    /// The monic greatest common divisor; zero if both are zero.
    pub fn gcd(&self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return (self + other).monic();
        }
        if self.variables() == 0 || other.variables() == 0 {
            return Self::one();
        }
        let last = self.variables().max(other.variables()) - 1;
        let (a, b) = (self.columns(last), other.columns(last));
        let content = Polynomial::gcd_of(&a.values().chain(b.values()).collect::<Vec<_>>());
        let leading = Polynomial::gcd_of(&[&a, &b].map(|columns| columns.values().last().expect("not zero")));
        (self.primitive_gcd(other, last, &leading) * Self::from_univariate(&content, last)).monic()
    }

    /// The monic polynomial with the same irreducible factors, each once.
    pub fn squarefree(&self) -> Self {
        let repeated = (0..self.variables()).fold(self.clone(), |common, v| common.gcd(&self.derivative(v)));
        self.exact_div(&repeated).unwrap_or_default().monic()
    }

    /// The gcd without its factors in the variable `last` alone. Its leading column divides `leading`.
    fn primitive_gcd(&self, other: &Self, last: usize, leading: &Polynomial) -> Self {
        let (mut guess, mut least) = (Interpolation::new(last), None::<Monomial>);
        let mut points = (1i64..).flat_map(|n| [n, -n]).map(Number::from);
        let attempt = |point: Number| {
            checkpoint();
            let scale = Some(leading.evaluate(&point)).filter(|scale| !scale.is_zero())?;
            let image = self.at(last, &point).gcd(&other.at(last, &point)).scale(&scale);
            if image.variables() == 0 {
                return (!image.is_zero()).then(Self::one);
            }
            // At an unlucky point the gcd is too large, and so is its greatest monomial.
            let top = image.terms.keys().next_back()?;
            match least.as_ref().map_or(Ordering::Less, |least| top.cmp(least)) {
                Ordering::Greater => return None,
                Ordering::Less => (guess, least) = (Interpolation::new(last), Some(top.clone())),
                Ordering::Equal => {}
            }
            let candidate = (!guess.extend(&point, image)).then(|| guess.polynomial.without_content(last))?;
            (self.exact_div(&candidate).is_some() && other.exact_div(&candidate).is_some())
                .then_some(candidate)
        };
        points.find_map(attempt).expect("the points never end")
    }

    /// The polynomial without its factors in one variable alone.
    fn without_content(&self, variable: usize) -> Self {
        let content = Polynomial::gcd_of(&self.columns(variable).values().collect::<Vec<_>>());
        self.exact_div(&Self::from_univariate(&content, variable)).unwrap_or_default()
    }

    /// For each monomial in the other variables, its coefficient: a polynomial in this one.
    pub(super) fn columns(&self, variable: usize) -> BTreeMap<Monomial, Polynomial> {
        let mut columns = BTreeMap::<_, Vec<Number>>::new();
        for (monomial, c) in self.terms() {
            // The powers of one column come in increasing order.
            let column = columns.entry(monomial.with(variable, 0)).or_default();
            column.resize(monomial.exponent(variable), Number::from(0));
            column.push(c.clone());
        }
        columns
            .into_iter()
            .map(|(monomial, column)| (monomial, Polynomial::from_coefficients(&column)))
            .collect()
    }
}
