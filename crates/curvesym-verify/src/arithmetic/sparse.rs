//! Polynomials in several variables over a number field. A number is a constant one.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use malachite_base::num::logic::traits::SignificantBits;
use malachite_nz::integer::Integer;

use super::{NumberField, Poly, Ring, operators};
use crate::format::Constant;
use crate::limits::{DIGITS, EXPONENT, SIZE, TERMS, at_most};
use crate::text::{Decimal, Multivariate};
use crate::{Check, Rule, Verdict};

const VARIABLES: Rule = Rule::new(Check::Format, "certificate.md#numbers-in-claims");
/// The work of finding a term's place.
const STEP: u64 = 256;

/// Variables go by their index.
#[derive(Clone)]
pub struct Sparse<'k> {
    pub field: &'k NumberField,
    /// From exponents, without zeros at the end, to the coordinates of a coefficient that is not zero.
    terms: BTreeMap<Vec<usize>, Vec<Integer>>,
}

impl NumberField {
    pub fn integer(&self, value: impl Into<Integer>) -> Sparse<'_> {
        Sparse::new(self, [(Vec::new(), vec![value.into()])])
    }

    /// The number with these coordinates.
    pub fn number(&self, coordinates: &[Integer]) -> Sparse<'_> {
        Sparse::new(self, [(Vec::new(), coordinates.to_vec())])
    }

    pub fn variable(&self, index: usize) -> Sparse<'_> {
        let exponents = (0..=index).map(|other| usize::from(other == index)).collect();
        Sparse::new(self, [(exponents, vec![1.into()])])
    }

    /// A number of the certificate.
    pub fn constant(&self, constant: &Constant, place: &str) -> Verdict<Sparse<'_>> {
        self.read(&constant.into(), &[], place)
    }

    /// A polynomial of the certificate, which may have these variables and no others.
    pub fn read(&self, polynomial: &Multivariate, variables: &[&str], place: &str) -> Verdict<Sparse<'_>> {
        let mut terms = BTreeMap::<_, Vec<Integer>>::new();
        for (powers, theta, coefficient) in polynomial.terms() {
            let mut exponents = vec![0; variables.len()];
            for (name, exponent) in powers {
                let index = variables.iter().position(|variable| *variable == name);
                let index =
                    index.ok_or_else(|| VARIABLES.failed(place, format!("{name} is no variable here")))?;
                at_most(SIZE, EXPONENT, exponent, place, "an exponent")?;
                exponents[index] = exponent;
            }
            at_most(
                SIZE,
                DIGITS,
                coefficient.significant_bits() as usize * 3 / 10,
                place,
                "a number's length",
            )?;
            VARIABLES.require(
                theta < self.degree(),
                place,
                "a power of theta reaches the degree of the field",
            )?;
            let coordinates = terms.entry(exponents).or_default();
            coordinates.resize(coordinates.len().max(theta + 1), 0.into());
            coordinates[theta] = coefficient.clone();
        }
        Ok(Sparse::new(self, terms))
    }
}

impl<'k> Sparse<'k> {
    /// From terms with different exponents.
    fn new(field: &'k NumberField, terms: impl IntoIterator<Item = (Vec<usize>, Vec<Integer>)>) -> Self {
        let normal = terms.into_iter().filter_map(|(mut exponents, mut coefficient)| {
            let words: u64 = coefficient.iter().map(|c| c.significant_bits() / 64).sum();
            field.ring.budget().spend(STEP + 4 * words);
            while exponents.pop_if(|exponent| *exponent == 0).is_some() {}
            field.ring.normalize(&mut coefficient);
            (!coefficient.is_empty()).then_some((exponents, coefficient))
        });
        Self { field, terms: normal.collect() }
    }

    /// Whether it is zero in the ring, and so at theta. To show that a number is not zero, take its sign.
    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    /// The total degree, taken as 0 for the zero polynomial.
    pub fn degree(&self) -> usize {
        self.terms.keys().map(|exponents| exponents.iter().sum()).fold(0, usize::max)
    }

    pub fn degree_in(&self, variable: usize) -> usize {
        self.terms.keys().map(|exponents| exponent(exponents, variable)).fold(0, usize::max)
    }

    /// The terms of a polynomial in the first `N` variables alone, in lexicographic order, lowest first.
    pub fn terms<const N: usize>(&self) -> impl DoubleEndedIterator<Item = ([usize; N], Self)> {
        self.terms.iter().map(|(exponents, coefficient)| {
            assert!(exponents.len() <= N, "there are more variables");
            let number = Self::new(self.field, [(Vec::new(), coefficient.clone())]);
            (std::array::from_fn(|variable| exponent(exponents, variable)), number)
        })
    }

    /// The number that multiplies one monomial.
    pub fn coefficient(&self, exponents: &[usize]) -> Self {
        let length = exponents.iter().rposition(|exponent| *exponent > 0).map_or(0, |last| last + 1);
        Self::new(self.field, self.terms.get(&exponents[..length]).map(|number| (Vec::new(), number.clone())))
    }

    /// The polynomials in the other variables that multiply each power of one, constant first.
    pub fn coefficients_in(&self, variable: usize) -> Vec<Self> {
        self.field.ring.budget().spend(STEP * self.degree_in(variable) as u64);
        let mut parts = vec![Vec::new(); self.degree_in(variable) + 1];
        for (mut exponents, coefficient) in self.terms.clone() {
            let power = exponents.get_mut(variable).map_or(0, std::mem::take);
            parts[power].push((exponents, coefficient));
        }
        parts.into_iter().map(|terms| Self::new(self.field, terms)).collect()
    }

    /// The terms whose exponents pass a test. It gets them without the zeros at their end.
    pub fn filter(&self, keeps: impl Fn(&[usize]) -> bool) -> Self {
        self.field.ring.budget().spend(16 * self.terms.len() as u64);
        let kept = self.terms.iter().filter(|term| keeps(term.0));
        Self::new(self.field, kept.map(|(exponents, coefficient)| (exponents.clone(), coefficient.clone())))
    }

    /// The polynomial over another field, with the coordinates of each coefficient replaced.
    pub fn map<'l>(&self, field: &'l NumberField, image: impl Fn(&[Integer]) -> Vec<Integer>) -> Sparse<'l> {
        Sparse::new(field, self.terms.iter().map(|(exponents, number)| (exponents.clone(), image(number))))
    }

    pub fn times(&self, factor: impl Into<Integer>) -> Self {
        self.field.integer(factor) * self
    }

    pub fn pow(&self, exponent: usize) -> Self {
        power(self.field.integer(1), self, exponent, |a, b| a * b)
    }

    pub fn derivative(&self, variable: usize) -> Self {
        let ring = &self.field.ring;
        let term = |(mut exponents, coefficient): (Vec<usize>, Vec<Integer>)| {
            let power = exponent(&exponents, variable);
            *exponents.get_mut(variable)? = power.checked_sub(1)?;
            Some((exponents, ring.multiply(&coefficient, &ring.integer(power))))
        };
        Self::new(self.field, self.terms.clone().into_iter().filter_map(term))
    }

    /// With each of the first variables replaced by its value, all at once, by Horner's rule.
    pub fn substitute(&self, values: &[Self]) -> Self {
        let Some((value, earlier)) = values.split_last() else { return self.clone() };
        let parts = self.coefficients_in(earlier.len());
        parts
            .iter()
            .rev()
            .fold(self.field.integer(0), |higher, part| higher * value + part.substitute(earlier))
    }

    /// The image in another ring of a polynomial in one variable alone.
    pub fn dense<'r, R: Ring>(&self, ring: &'r R, variable: usize) -> Poly<'r, R> {
        Poly::new(
            ring,
            self.coefficients_in(variable).iter().map(|part| ring.number(part.number())).collect(),
        )
    }

    /// The sign of a number at the real theta. It is `Equal` only for the zero of the ring.
    pub fn sign(&self) -> Verdict<Ordering> {
        self.field.sign(self.number())
    }

    /// Integers at most two apart, between which lies 2^bits times this number.
    pub fn enclose(&self, bits: u64) -> [Integer; 2] {
        self.field.enclose(self.number(), bits)
    }

    /// This number to six decimal places, for a statement.
    pub fn approximate(&self) -> String {
        let [low, _] = self.enclose(64);
        Decimal::rounded(&low, &(Integer::from(1) << 64u32)).to_string()
    }

    /// The coordinates of a constant.
    pub fn number(&self) -> &[Integer] {
        assert!(self.degree() == 0, "this is not a number");
        self.terms.values().next().map_or(&[], Vec::as_slice)
    }

    /// self + a · b.
    fn plus_product(&self, a: &Self, b: &Self) -> Self {
        let (ring, mut sum) = (&self.field.ring, self.terms.clone());
        for (left, x) in &a.terms {
            // Too many terms would fill the memory before they spent the budget.
            ring.budget().spend(if sum.len() > TERMS { u64::MAX } else { STEP * b.terms.len() as u64 });
            for (right, y) in &b.terms {
                let exponents =
                    (0..left.len().max(right.len())).map(|i| exponent(left, i) + exponent(right, i));
                ring.add_product(sum.entry(exponents.collect()).or_default(), x, y);
            }
        }
        Self::new(self.field, sum)
    }
}

fn exponent(exponents: &[usize], variable: usize) -> usize {
    exponents.get(variable).copied().unwrap_or(0)
}

/// By squaring.
pub fn power<T>(one: T, base: &T, exponent: usize, multiply: impl Fn(&T, &T) -> T) -> T {
    (0..usize::BITS - exponent.leading_zeros()).rev().fold(one, |power, bit| {
        let square = multiply(&power, &power);
        if (exponent >> bit) & 1 == 1 { multiply(&square, base) } else { square }
    })
}

operators!(['k] Sparse<'k>, |a, b|
    a.plus_product(&a.field.integer(1), b),
    a.plus_product(&a.field.integer(-1), b),
    a.field.integer(0).plus_product(a, b)
);
