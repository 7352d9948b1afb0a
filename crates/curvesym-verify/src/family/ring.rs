//! Polynomials in the constants with a square root delta adjoined, and their values at the sample.

use super::{CONSTANTS, FORMAT, Family};
use crate::arithmetic::{NumberField, Sparse};
use crate::text::Multivariate;
use crate::{Verdict, within};

/// Variables 0 and 1 are the figure's own. Then comes delta, and then the constants.
pub const DELTA: usize = 2;
pub const FIRST_CONSTANT: usize = 3;

pub struct Ring<'k> {
    pub field: &'k NumberField,
    /// The square of delta, if there is a delta.
    pub radicand: Option<Sparse<'k>>,
    variables: Vec<&'static str>,
    sample: Values<'k>,
}

/// A value for each constant, over one denominator.
pub struct Values<'k> {
    pub numerators: Vec<Sparse<'k>>,
    pub denominator: Sparse<'k>,
}

impl<'k> Ring<'k> {
    pub fn new(family: &Family, field: &'k NumberField, own: &[&'static str; 2]) -> Verdict<Self> {
        let variables = [own, &["delta"][..], &CONSTANTS[..family.constants.len()]].concat();
        let sample = within("/sample", || family.sample.values(family, field))?;
        Ok(Self { field, radicand: None, variables, sample })
    }

    /// A polynomial in the constants and the first `own` of the figure's variables.
    pub fn read(&self, polynomial: &Multivariate, own: usize, place: &str) -> Verdict<Sparse<'k>> {
        let mut variables = self.variables.clone();
        variables[own..=DELTA].fill("");
        self.field.read(polynomial, &variables, place)
    }

    pub fn read_all(&self, list: &[Multivariate], own: usize, place: &str) -> Verdict<Vec<Sparse<'k>>> {
        list.iter().map(|polynomial| self.read(polynomial, own, place)).collect()
    }

    /// Two polynomials in the constants and delta.
    pub fn pair(&self, pair: &[Multivariate; 2], place: &str) -> Verdict<[Sparse<'k>; 2]> {
        let mut variables = self.variables.clone();
        variables[..DELTA].fill("");
        let pair =
            [self.field.read(&pair[0], &variables, place)?, self.field.read(&pair[1], &variables, place)?];
        let is_reduced = pair.iter().all(|p| p.degree_in(DELTA) <= usize::from(self.radicand.is_some()));
        FORMAT.require(is_reduced, place, "this power of delta is not allowed")?;
        Ok(pair)
    }

    /// Replaces delta² by the radicand.
    pub fn reduce(&self, p: Sparse<'k>) -> Sparse<'k> {
        let Some(radicand) = self.radicand.as_ref().filter(|_| p.degree_in(DELTA) > 1) else { return p };
        let (zero, delta) = (self.field.integer(0), self.field.variable(DELTA));
        p.coefficients_in(DELTA).chunks(2).rev().fold(zero.clone(), |higher, pair| {
            higher * radicand + pair.get(1).unwrap_or(&zero) * &delta + &pair[0]
        })
    }

    pub fn product(&self, a: &Sparse<'k>, b: &Sparse<'k>) -> Sparse<'k> {
        self.reduce(a * b)
    }

    /// factor · base^exponent.
    pub fn times_power(&self, factor: &Sparse<'k>, base: &Sparse<'k>, exponent: usize) -> Sparse<'k> {
        (0..exponent).fold(factor.clone(), |power, _| self.product(&power, base))
    }

    pub fn dot(&self, a: &[Sparse<'k>], b: &[Sparse<'k>]) -> Sparse<'k> {
        self.reduce(a.iter().zip(b).fold(self.field.integer(0), |sum, (a, b)| sum + a * b))
    }

    /// The product of an element with its conjugate, or without a delta the element itself.
    pub fn norm(&self, p: &Sparse<'k>) -> Sparse<'k> {
        match (&self.radicand, &p.coefficients_in(DELTA)[..]) {
            (Some(radicand), [a, b]) => a * a - b * b * radicand,
            // The square would have the same zeros.
            _ => p.clone(),
        }
    }

    /// The polynomial at the sample, times a positive number.
    pub fn at_sample(&self, p: &Sparse<'k>) -> Sparse<'k> {
        self.sample.put(vec![p.clone()]).remove(0)
    }

    /// Whether a polynomial without delta is not zero at the sample.
    pub fn survives(&self, p: &Sparse<'k>) -> Verdict<bool> {
        is_nonzero(&self.at_sample(p))
    }

    /// Whether an element is not zero at the sample, whichever root delta is.
    pub fn is_regular(&self, p: &Sparse<'k>) -> Verdict<bool> {
        let mut parts = p.coefficients_in(DELTA);
        let Some(radicand) = self.radicand.clone().filter(|_| parts.len() == 2) else {
            return self.survives(p);
        };
        parts.extend([radicand, self.field.integer(1)]);
        // Taking the norm after the values is far quicker. The fourth entry is their common factor.
        let at = self.sample.put(parts);
        is_nonzero(&(&at[0] * &at[0] * &at[3] - &at[1] * &at[1] * &at[2]))
    }

    pub fn has_regular(&self, list: &[Sparse<'k>]) -> Verdict<bool> {
        list.iter().try_fold(false, |found, p| Ok(found || self.is_regular(p)?))
    }
}

impl<'k> Values<'k> {
    /// The polynomials at these values, all times one power of the denominator.
    pub fn put(&self, mut list: Vec<Sparse<'k>>) -> Vec<Sparse<'k>> {
        for (variable, value) in (FIRST_CONSTANT..).zip(&self.numerators) {
            list = forms_at(&list, variable, [value, &self.denominator], degree_in(&list, variable), |p| p);
        }
        list
    }
}

pub fn degree_in(list: &[Sparse], variable: usize) -> usize {
    list.iter().map(|p| p.degree_in(variable)).fold(0, usize::max)
}

/// Each polynomial with p / q for one variable, times q^degree. None may exceed that degree.
pub fn forms_at<'k>(
    list: &[Sparse<'k>],
    variable: usize,
    [p, q]: [&Sparse<'k>; 2],
    degree: usize,
    reduce: impl Fn(Sparse<'k>) -> Sparse<'k>,
) -> Vec<Sparse<'k>> {
    let rows: Vec<_> = list.iter().map(|polynomial| polynomial.coefficients_in(variable)).collect();
    let (mut images, mut power) = (vec![p.field.integer(0); list.len()], p.field.integer(1));
    for index in (0..=degree).rev() {
        for (image, row) in images.iter_mut().zip(&rows) {
            let term = row.get(index).map_or_else(|| p.field.integer(0), |c| c * &power);
            *image = reduce(&*image * p + term);
        }
        power = reduce(power * q);
    }
    images
}

/// Whether a polynomial in the figure's own variables has a coefficient that is not zero at theta.
pub fn is_nonzero(p: &Sparse) -> Verdict<bool> {
    p.terms::<2>().next_back().map_or(Ok(false), |(_, c)| Ok(c.sign()?.is_ne()))
}
