//! Polynomials with integer coefficients, in theta and one variable or several.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fmt;

use malachite_nz::integer::Integer;
use serde::{Deserialize, Serialize};

use super::integer;
use crate::limits;

const EXPECTED: &str = "expected a polynomial within the limits, like \"3*theta*t^2 - t + 1\"";

/// A polynomial with integer coefficients in theta and `VARIABLE`, like `3*theta*t^2 - t + 1`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Polynomial<const VARIABLE: char>(BTreeMap<(usize, usize), Integer>);

impl<const VARIABLE: char> Polynomial<VARIABLE> {
    /// The polynomial with these terms: the power of the variable, that of theta, and the coefficient.
    pub fn new(terms: impl IntoIterator<Item = (usize, usize, Integer)>) -> Self {
        Self(
            terms
                .into_iter()
                .filter(|term| term.2 != 0)
                .map(|(power, theta, c)| ((power, theta), c))
                .collect(),
        )
    }

    /// The terms that are not zero, as [`Self::new`] takes them, lowest first.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (usize, usize, &Integer)> {
        self.0.iter().map(|(&(power, theta), coefficient)| (power, theta, coefficient))
    }

    /// The degree in the variable, taken as 0 for the zero polynomial.
    pub fn degree(&self) -> usize {
        self.terms().next_back().map_or(0, |term| term.0)
    }

    /// For each power of the variable, the coefficients of the powers of theta.
    pub(crate) fn rows(&self) -> Vec<Vec<Integer>> {
        let mut rows = vec![Vec::new(); self.degree() + 1];
        for (power, theta, coefficient) in self.terms() {
            rows[power].resize(theta, Integer::from(0));
            rows[power].push(coefficient.clone());
        }
        rows
    }
}

impl<const VARIABLE: char> fmt::Display for Polynomial<VARIABLE> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_terms(f, self.terms().rev().map(|(power, theta, c)| ([(VARIABLE, power)], theta, c)))
    }
}

impl<const VARIABLE: char> TryFrom<String> for Polynomial<VARIABLE> {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let terms = read_terms(&text, |name| VARIABLE != '_' && name.chars().eq([VARIABLE]))?;
        Ok(Self::new(
            terms.into_iter().map(|(powers, theta, c)| (powers.last().map_or(0, |p| p.1), theta, c)),
        ))
    }
}

impl<const VARIABLE: char> From<Polynomial<VARIABLE>> for String {
    fn from(polynomial: Polynomial<VARIABLE>) -> Self {
        polynomial.to_string()
    }
}

/// A polynomial with integer coefficients in theta and named variables, like `3*theta*x^2*y - y^3 + 1`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Multivariate(BTreeMap<(Monomial, usize), Integer>);

/// Names in byte order, each with its positive exponent. Monomials then compare lexicographically.
type Monomial = Vec<(Reverse<String>, usize)>;

impl Multivariate {
    /// The polynomial with these terms: the powers of the variables, that of theta, and the coefficient.
    pub fn new(variables: &[&str], terms: impl IntoIterator<Item = (Vec<usize>, usize, Integer)>) -> Self {
        let named = |(powers, theta, c)| (variables.iter().copied().zip(powers).collect(), theta, c);
        Self::of_terms(terms.into_iter().map(named))
    }

    fn of_terms<'a>(terms: impl IntoIterator<Item = Term<'a>>) -> Self {
        let keyed = |(powers, theta, coefficient): Term| {
            let powers: BTreeMap<_, _> = powers.into_iter().filter(|power| power.1 > 0).collect();
            (
                (powers.into_iter().map(|(name, power)| (Reverse(name.into()), power)).collect(), theta),
                coefficient,
            )
        };
        Self(terms.into_iter().filter(|term| term.2 != 0).map(keyed).collect())
    }

    /// The terms that are not zero, lowest first: the variables with their powers, that of theta, and the coefficient.
    pub fn terms(
        &self,
    ) -> impl DoubleEndedIterator<Item = (impl Iterator<Item = (&str, usize)>, usize, &Integer)> {
        self.0
            .iter()
            .map(|((powers, theta), c)| (powers.iter().map(|(name, power)| (&*name.0, *power)), *theta, c))
    }
}

impl<const VARIABLE: char> From<&Polynomial<VARIABLE>> for Multivariate {
    fn from(polynomial: &Polynomial<VARIABLE>) -> Self {
        let terms = polynomial.terms().map(|(power, theta, c)| (vec![power], theta, c.clone()));
        Self::new(&[&VARIABLE.to_string()], terms)
    }
}

impl fmt::Display for Multivariate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_terms(f, self.terms().rev())
    }
}

impl TryFrom<String> for Multivariate {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let is_name = |name: &str| {
            name.starts_with(|c: char| c.is_ascii_alphabetic())
                && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        };
        read_terms(&text, is_name).map(Self::of_terms)
    }
}

impl From<Multivariate> for String {
    fn from(polynomial: Multivariate) -> Self {
        polynomial.to_string()
    }
}

/// The variables with their powers, the power of theta, and the coefficient.
type Term<'a> = (Vec<(&'a str, usize)>, usize, Integer);

fn read_terms<'a>(text: &'a str, is_variable: impl Fn(&str) -> bool) -> Result<Vec<Term<'a>>, String> {
    let term = |term: &'a str, is_subtracted: bool| {
        let (mut powers, mut theta, mut coefficient) = (Vec::new(), 0, Integer::from(1));
        for factor in term.trim_start_matches('-').split('*') {
            let (base, exponent) = factor.split_once('^').unwrap_or((factor, "1"));
            let exponent = exponent.parse().ok().filter(|&exponent| exponent <= limits::EXPONENT)?;
            match base {
                "theta" => theta = exponent,
                _ if is_variable(base) => powers.push((base, exponent)),
                _ => coefficient = integer(base)?,
            }
        }
        Some((powers, theta, if is_subtracted || term.starts_with('-') { -coefficient } else { coefficient }))
    };
    let terms = text.split(" + ").flat_map(|difference| difference.split(" - ").enumerate());
    terms.map(|(index, text)| term(text, index > 0).ok_or_else(|| EXPECTED.into())).collect()
}

fn write_terms<'a, N: fmt::Display>(
    f: &mut fmt::Formatter<'_>,
    terms: impl Iterator<Item = (impl IntoIterator<Item = (N, usize)>, usize, &'a Integer)>,
) -> fmt::Result {
    let mut is_first = true;
    for (powers, theta, coefficient) in terms {
        f.write_str([[" + ", " - "], ["", "-"]][usize::from(is_first)][usize::from(*coefficient < 0)])?;
        let powers = powers.into_iter().map(|(name, power)| (name.to_string(), power));
        let powers = [("theta".into(), theta)].into_iter().chain(powers).filter(|power| power.1 > 0);
        let mut factors: Vec<_> =
            powers.map(|(name, power)| if power == 1 { name } else { format!("{name}^{power}") }).collect();
        if *coefficient.unsigned_abs_ref() != 1u32 || factors.is_empty() {
            factors.insert(0, coefficient.unsigned_abs_ref().to_string());
        }
        f.write_str(&factors.join("*"))?;
        is_first = false;
    }
    f.write_str(if is_first { "0" } else { "" })
}
