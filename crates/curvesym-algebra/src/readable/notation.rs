//! Writing numbers and polynomials, in Unicode text or for LaTeX's mathematics mode.

use std::fmt;

use malachite_base::num::arithmetic::traits::Abs;
use malachite_q::Rational;

use super::sum::{Atom, Root, Sum};
use super::{Form, Readable, decimal};
use crate::Polynomial;

/// The letter for the generator of a number field.
pub const GENERATOR: &str = "α";

/// A way to write formulas.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    /// Plain text. Closed forms mean the same in a `.curve` file.
    Unicode,
    /// LaTeX, with no package.
    Latex,
}

impl Notation {
    fn pick<T>(self, unicode: T, latex: T) -> T {
        if self == Self::Unicode { unicode } else { latex }
    }

    fn minus(self, is_negative: bool) -> &'static str {
        if is_negative { self.pick("−", "-") } else { "" }
    }

    /// A number: its closed form, else `root(x³ − 3x + 1, 1.53208)`, else `1.53208…`.
    pub fn number(self, number: &Readable) -> String {
        self.term(number, "")
    }

    /// The sum of the coefficients times their variables; the constant's variable is empty.
    pub fn combination<'a>(self, terms: impl IntoIterator<Item = (&'a Readable, &'a str)>) -> String {
        let terms = terms.into_iter().filter(|(c, _)| !c.is_zero());
        self.join(terms.map(|(c, variable)| self.term(c, variable)))
    }

    /// A [`Self::combination`] in which two terms change places if that spares a leading minus, as in `1 − t`.
    pub fn expression<'a>(self, terms: impl IntoIterator<Item = (&'a Readable, &'a str)>) -> String {
        let terms = terms.into_iter().filter(|(c, _)| !c.is_zero());
        let mut terms: Vec<_> = terms.map(|(c, variable)| self.term(c, variable)).collect();
        let has_minus = |term: &str| term.starts_with(self.minus(true));
        if matches!(&terms[..], [first, second] if has_minus(first) && !has_minus(second)) {
            terms.reverse();
        }
        self.join(terms.into_iter())
    }

    /// The [`Self::expression`] of a polynomial, highest power first, from its coefficients, constant first.
    pub fn polynomial(self, coefficients: &[Readable], variable: &str) -> String {
        let powers: Vec<_> =
            (0..coefficients.len()).map(|power| self.power(variable, power as i64)).collect();
        self.expression(coefficients.iter().zip(powers.iter().map(String::as_str)).rev())
    }

    /// The multiple of a monic rational polynomial that has coprime integer coefficients.
    pub fn integral(self, monic: &Polynomial, variable: &str) -> String {
        let integers = monic.parts()[0].numerator_ref().coefficients_asc();
        self.polynomial(&integers.iter().map(|c| Rational::from(c).into()).collect::<Vec<_>>(), variable)
    }

    /// A quotient of two formulas, with the brackets that they need.
    pub fn fraction(self, above: &str, below: &str) -> String {
        if below == "1" {
            return above.into();
        }
        let is_bare = |text: &str| {
            let letters = text.chars().filter(|c| c.is_alphabetic()).count();
            text.chars().all(|c| c.is_ascii_digit())
                || (letters == 1
                    && text.starts_with(char::is_alphabetic)
                    && text.chars().all(char::is_alphanumeric))
        };
        let (sign, above) = match above.strip_prefix(self.minus(true)) {
            Some(rest) if !has_terms(above) => (self.minus(true), rest),
            _ => ("", above),
        };
        let bracket = |text: &str, needed: bool| if needed { format!("({text})") } else { text.into() };
        match self {
            Self::Unicode => {
                format!("{sign}{}/{}", bracket(above, has_terms(above)), bracket(below, !is_bare(below)))
            }
            Self::Latex => format!("{sign}\\frac{{{above}}}{{{below}}}"),
        }
    }

    /// `base` to a power: nothing for the power 0.
    pub fn power(self, base: &str, exponent: i64) -> String {
        let raised =
            |c: char| c.to_digit(10).and_then(|d| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(d as usize)).unwrap_or('⁻');
        match (exponent, self) {
            (0, _) => String::new(),
            (1, _) => base.into(),
            (_, Self::Unicode) => base.chars().chain(exponent.to_string().chars().map(raised)).collect(),
            (_, Self::Latex) => format!("{base}^{{{exponent}}}"),
        }
    }

    fn join(self, terms: impl Iterator<Item = String>) -> String {
        let minus = self.minus(true);
        let add = |sum: String, term: String| match term.strip_prefix(minus) {
            Some(rest) => format!("{sum} {minus} {rest}"),
            None => format!("{sum} + {term}"),
        };
        terms.reduce(add).unwrap_or_else(|| "0".into())
    }

    fn term(self, coefficient: &Readable, variable: &str) -> String {
        let number = match &coefficient.form {
            Form::Closed(sum) => return self.product(sum, variable),
            Form::Quotient(quotient) => return self.quotient(quotient, variable),
            Form::Root(root) => self.root(root),
            Form::Decimal if coefficient.is_zero() => "0".into(),
            Form::Decimal => self.decimal(&coefficient.value, decimal::DIGITS, self.pick("…", "\\ldots")),
        };
        self.beside(&number, variable)
    }

    fn root(self, Root { polynomial, near, digits, .. }: &Root) -> String {
        let (name, polynomial) = (self.pick("root", "\\mathrm{root}"), self.integral(polynomial, "x"));
        format!("{name}({polynomial}, {})", self.decimal(near, *digits, ""))
    }

    fn quotient(self, [above, below]: &[Sum; 2], variable: &str) -> String {
        let multiple = Rational::from(above.denominator());
        self.fraction(&self.product(&above.scaled(&multiple), variable), &self.sum(&below.scaled(&multiple)))
    }

    fn decimal(self, value: &Rational, count: usize, ellipsis: &str) -> String {
        let (digits, exponent) = decimal::write(value, count);
        let times = if exponent == 0 { "" } else { self.pick("×", "\\times ") };
        format!("{}{digits}{ellipsis}{times}{}", self.minus(*value < 0u32), self.power("10", exponent))
    }

    pub(super) fn sum(self, sum: &Sum) -> String {
        self.product(sum, "")
    }

    /// A sum times a variable, over one denominator, with a positive term first if it has one.
    fn product(self, sum: &Sum, variable: &str) -> String {
        let denominator = Rational::from(sum.denominator());
        let mut terms = sum.scaled(&denominator).terms().to_vec();
        let is_enclosed = terms.len() > 1 && (denominator != 1u32 || !variable.is_empty());
        let is_negated = is_enclosed && terms.iter().all(|(c, _)| *c < 0u32);
        if let Some(positive) = terms.iter().position(|(c, _)| *c > 0u32) {
            terms[..=positive].rotate_right(1);
        }
        let monomial = |(c, atom): &(Rational, Atom), variable: &str| {
            let factors = [c.abs().to_string(), self.atom(atom), variable.into()];
            let factors = factors.into_iter().filter(|factor| !factor.is_empty() && factor != "1");
            let size = factors.reduce(|left, right| self.beside(&left, &right)).unwrap_or_else(|| "1".into());
            format!("{}{size}", self.minus((*c < 0u32) != is_negated))
        };
        let bare = || self.join(terms.iter().map(|term| monomial(term, "")));
        let above = match &terms[..] {
            [only] => monomial(only, variable),
            _ if variable.is_empty() => bare(),
            _ => format!("({}){variable}", bare()),
        };
        format!("{}{}", self.minus(is_negated), self.fraction(&above, &denominator.to_string()))
    }

    /// Two factors side by side, parted where they would run together.
    fn beside(self, left: &str, right: &str) -> String {
        let is_integer = left.chars().all(|c| c.is_ascii_digit());
        let gap = match right {
            "" => "",
            _ if right.starts_with(|c: char| c.is_ascii_digit()) => self.pick("·", "\\cdot "),
            _ if is_integer
                && !["cos(", "sin(", "tan(", "atan(", "sqrt(", "root("]
                    .iter()
                    .any(|name| right.starts_with(name)) =>
            {
                ""
            }
            _ => self.pick(" ", "\\,"),
        };
        format!("{left}{gap}{right}")
    }

    fn atom(self, atom: &Atom) -> String {
        match (atom, self) {
            (Atom::One, _) => "1".into(),
            (Atom::Pi, _) => self.pick("π", "\\pi").into(),
            (Atom::Generator(power, _), _) => self.power(self.pick(GENERATOR, "\\alpha"), *power as i64),
            (Atom::Root(root), _) => self.root(root),
            (Atom::Named(name), _) => match name.split_once('_') {
                Some((stem, index)) if self == Self::Latex && !name.contains('(') => {
                    format!("{stem}_{{{index}}}")
                }
                _ => name.clone(),
            },
            (Atom::Abbreviation(name, _), Self::Unicode) => (*name).into(),
            (Atom::Abbreviation(_, quotient), Self::Latex) => format!("({})", self.quotient(quotient, "")),
            (Atom::Call("sqrt", quotient), Self::Latex) => {
                format!("\\sqrt{{{}}}", self.quotient(quotient, ""))
            }
            (Atom::Call("atan", quotient), Self::Latex) => {
                format!("\\arctan({})", self.quotient(quotient, ""))
            }
            (Atom::Call(name, quotient), _) => {
                format!("{}{name}({})", self.pick("", "\\"), self.quotient(quotient, ""))
            }
            (Atom::Product(factors), _) => {
                let power = |(atom, exponent): &(Atom, u64)| match atom {
                    Atom::Radical(..) if *exponent > 1 => {
                        self.power(&format!("({})", self.atom(atom)), *exponent as i64)
                    }
                    _ => self.power(&self.atom(atom), *exponent as i64),
                };
                factors.iter().map(power).reduce(|left, right| self.beside(&left, &right)).unwrap_or_default()
            }
            (Atom::Radical(2, radicand), Self::Latex) => format!("\\sqrt{{{}}}", self.sum(radicand)),
            (Atom::Radical(index, radicand), Self::Latex) => {
                format!("\\sqrt[{index}]{{{}}}", self.sum(radicand))
            }
            (Atom::Radical(index, radicand), Self::Unicode) => {
                let radicand = self.sum(radicand);
                let is_bare = radicand.chars().all(|c| c.is_ascii_digit());
                let radicand = if is_bare { radicand } else { format!("({radicand})") };
                match index {
                    2..=4 => format!("{}{radicand}", ["√", "∛", "∜"][*index as usize - 2]),
                    _ => format!("{radicand}^(1/{index})"),
                }
            }
            (Atom::Trigonometric(function, multiple), _) => {
                let angle = self.sum(&Sum::from(Atom::Pi).scaled(multiple));
                format!("{}{}({angle})", self.pick("", "\\"), function.name())
            }
        }
    }
}

/// Whether a formula is a sum outside all of its brackets.
fn has_terms(formula: &str) -> bool {
    let mut depth = 0;
    formula.chars().enumerate().any(|(index, c)| {
        depth += i32::from(matches!(c, '(' | '{')) - i32::from(matches!(c, ')' | '}'));
        depth == 0 && index > 0 && matches!(c, '+' | '−' | '-')
    })
}

impl fmt::Display for Readable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Notation::Unicode.number(self))
    }
}
