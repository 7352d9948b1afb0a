//! Numbers in ASCII for other programs: every product has its sign, and no bracket is left to taste.

use std::cell::OnceCell;

use malachite_q::Rational;

use super::sum::{Atom, Root, Sum};
use super::{Form, Readable, greek_letters};
use crate::{Field, Integer};

impl Readable {
    /// Its exact form, like `1/4 + sqrt(5)/4` or `cos(2*pi/7)`. It stands alone: it never mentions α.
    ///
    /// A number with no closed form is `CRootOf(x^3 - x - 1, 0)`, which counts the real roots from the least.
    pub fn plain(&self) -> Option<String> {
        let writer = Plain::default();
        match &self.form {
            Form::Closed(sum) => Some(writer.sum(sum)),
            Form::Quotient(quotient) => Some(writer.quotient(quotient)),
            Form::Root(own) => Some(root(own)),
            Form::Decimal => None,
        }
    }
}

#[derive(Default)]
struct Plain {
    /// The first generator that was met, whose form takes a search.
    generator: OnceCell<(Field, String)>,
}

impl Plain {
    fn quotient(&self, [above, below]: &[Sum; 2]) -> String {
        match below.as_rational() {
            Some(one) if one == 1u32 => self.sum(above),
            _ => format!("{}/{}", bracketed(self.sum(above)), bracketed(self.sum(below))),
        }
    }

    fn sum(&self, sum: &Sum) -> String {
        let terms = sum.terms().iter().map(|(c, atom)| (c.clone(), self.atom(atom)));
        combination(terms)
    }

    fn atom(&self, atom: &Atom) -> String {
        match atom {
            Atom::One => String::new(),
            Atom::Pi => "pi".into(),
            Atom::Radical(2, radicand) => format!("sqrt({})", self.sum(radicand)),
            Atom::Radical(index, radicand) => format!("{}^(1/{index})", bracketed(self.sum(radicand))),
            Atom::Trigonometric(function, multiple) => {
                format!("{}({})", function.name(), combination([(multiple.clone(), "pi".into())]))
            }
            Atom::Generator(exponent, field) => power(&self.generator(field), *exponent),
            Atom::Root(own) => root(own),
            Atom::Named(name) => bracketed(spelled(name)),
            Atom::Call(name, quotient) => format!("{name}({})", self.quotient(quotient)),
            Atom::Abbreviation(_, quotient) => format!("({})", self.quotient(quotient)),
            Atom::Product(factors) => {
                let factor = |(atom, exponent): &(Atom, u64)| power(&bracketed(self.atom(atom)), *exponent);
                factors.iter().map(factor).collect::<Vec<_>>().join("*")
            }
        }
    }

    fn generator(&self, field: &Field) -> String {
        let find = || bracketed(Readable::generator(field).plain().expect("a generator has an exact form"));
        let (known, text) = self.generator.get_or_init(|| (field.clone(), find()));
        if known == field { text.clone() } else { find() }
    }
}

fn root(Root { polynomial, others: [less, _], .. }: &Root) -> String {
    counted_root(polynomial.parts()[0].numerator_ref().coefficients_asc(), *less)
}

fn counted_root(coefficients: &[Integer], less: usize) -> String {
    let terms = coefficients.iter().enumerate().rev().map(|(k, c)| (Rational::from(c), power("x", k as u64)));
    format!("CRootOf({}, {less})", combination(terms))
}

/// A formula with `CRootOf` in place of each of the language's `rootof((1, 0, -1, -1), 1)`.
fn with_counted_roots(text: &str) -> String {
    let rewritten = || {
        let (before, rest) = text.split_once("rootof((")?;
        let (coefficients, rest) = rest.split_once("), ")?;
        let (place, after) = rest.split_once(')')?;
        let coefficients: Vec<_> =
            coefficients.rsplit(", ").map(|c| c.parse().ok()).collect::<Option<_>>()?;
        let root = counted_root(&coefficients, place.parse::<usize>().ok()?.checked_sub(1)?);
        Some(format!("{before}{root}{}", with_counted_roots(after)))
    };
    rewritten().unwrap_or_else(|| text.into())
}

/// The text of a constant as other programs write it: Greek letters by name, and e as `exp(1)`.
fn spelled(text: &str) -> String {
    let is_sign = |c: char| !c.is_alphanumeric() && c != '_';
    let word = |piece: &str| match piece.split_at(piece.find(is_sign).unwrap_or(piece.len())) {
        ("e", rest) => format!("exp(1){rest}"),
        _ => piece.into(),
    };
    let text = with_counted_roots(text).split_inclusive(is_sign).map(word).collect();
    greek_letters().fold(text, |text: String, (name, letter)| text.replace(letter, name))
}

/// A formula in brackets, unless it is one word or one call.
fn bracketed(formula: String) -> String {
    let mut depth = 0;
    let has_operator = formula.chars().any(|c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth == 0 && "+-*/^ ".contains(c)
    });
    if has_operator { format!("({formula})") } else { formula }
}

fn power(base: &str, exponent: u64) -> String {
    match exponent {
        0 => String::new(),
        1 => base.into(),
        _ => format!("{base}^{exponent}"),
    }
}

/// A sum of rational multiples of factors, of which the empty one is 1.
fn combination(terms: impl IntoIterator<Item = (Rational, String)>) -> String {
    let mut text = String::new();
    for (c, factor) in terms.into_iter().filter(|(c, _)| *c != 0u32) {
        text += match (text.is_empty(), c < 0u32) {
            (true, true) => "-",
            (true, false) => "",
            (false, true) => " - ",
            (false, false) => " + ",
        };
        text += &match (c.numerator_ref(), factor.as_str()) {
            (above, "") => above.to_string(),
            (above, _) if *above == 1u32 => factor,
            (above, _) => format!("{above}*{factor}"),
        };
        if *c.denominator_ref() != 1u32 {
            text += &format!("/{}", c.denominator_ref());
        }
    }
    if text.is_empty() { "0".into() } else { text }
}
