//! Four polynomials without fractions, which spares their arithmetic the search for common factors.

use curvesym_algebra::{Field, Integer, Number, Polynomial, Rational};
use malachite_base::num::arithmetic::traits::Lcm;

/// Their coefficients, up to a common positive factor.
pub struct Integral {
    field: Field,
    pub degree: usize,
    /// By polynomial, power of θ and index.
    rows: [Vec<Vec<Integer>>; 4],
}

impl Integral {
    pub fn new(forms: &[Polynomial; 4]) -> Self {
        let degree = forms.iter().map(Polynomial::degree).max().unwrap_or(0);
        let common = forms.iter().map(Polynomial::denominator).fold(1u32.into(), Lcm::lcm);
        let mut rows = forms.each_ref().map(|form| form.integer_parts(&common));
        rows.iter_mut().flatten().for_each(|row| row.resize(degree + 1, Integer::from(0)));
        let field = forms.iter().map(Polynomial::field).max_by_key(|field| field.degree());
        Self { field: field.cloned().unwrap_or_default(), degree, rows }
    }

    pub fn rows(&self) -> impl Iterator<Item = &Vec<Integer>> {
        self.rows.iter().flatten()
    }

    /// The four coefficients of this index.
    pub fn at(&self, index: usize) -> [Number; 4] {
        self.numbers(|row| row[index].clone())
    }

    /// A linear function of the coefficients of each polynomial.
    pub fn numbers(&self, function: impl Fn(&[Integer]) -> Integer) -> [Number; 4] {
        self.rows.each_ref().map(|rows| {
            Number::from_coordinates(
                &self.field,
                rows.iter().map(|row| Rational::from(function(row))).collect(),
            )
        })
    }

    /// What a linear operation takes from each row.
    pub fn split_off(&mut self, take: impl Fn(&mut Vec<Integer>) -> Vec<Integer>) -> Self {
        let rows = self.rows.each_mut().map(|rows| rows.iter_mut().map(&take).collect());
        Self { field: self.field.clone(), degree: self.degree, rows }
    }
}
