//! Exact values as source text.

use malachite_base::num::arithmetic::traits::{Abs, Gcd, Lcm, Parity};

use crate::readable::Readable;
use crate::{Field, Integer, Number, Polynomial, Rational, RationalMap};

/// A tuple, as source text in the parameter `parameter`, that reads back as `map`.
pub fn print(map: &RationalMap, parameter: &str) -> String {
    format!("({})", coordinates(map, parameter).join(", "))
}

/// Each coordinate in its own lowest terms, with whole coefficients if it has a denominator.
pub fn coordinates(map: &RationalMap, parameter: &str) -> Vec<String> {
    let coordinate = |numerator: &Polynomial| {
        let reduced = RationalMap::new(vec![numerator.clone()], map.denominator().clone());
        let reduced = reduced.as_ref().map(|map| (&map.numerators()[0], map.denominator()));
        let (above, below) = reduced.unwrap_or((numerator, map.denominator()));
        if below.degree() == 0 {
            return polynomial(above, parameter);
        }
        let scale = Number::from(Integer::from(above.denominator().lcm(below.denominator())));
        let [above, below] = [above, below].map(|p| polynomial(&p.scale(&scale), parameter));
        let bracketed =
            |text: String, signs: &[char]| if text.contains(signs) { format!("({text})") } else { text };
        format!("{}/{}", bracketed(above, &[' ']), bracketed(below, &[' ', '*']))
    };
    map.numerators().iter().map(coordinate).collect()
}

fn polynomial(polynomial: &Polynomial, parameter: &str) -> String {
    powers_of(parameter, polynomial.coefficients().into_iter().enumerate().rev())
}

fn powers_of(base: &str, terms: impl Iterator<Item = (usize, Number)>) -> String {
    joined(terms.filter(|(_, coefficient)| !coefficient.is_zero()).map(|(exponent, coefficient)| {
        term(&coefficient, &Vec::from_iter((exponent > 0).then(|| power(base, &exponent.into()))))
    }))
}

pub(super) fn power(base: &str, exponent: &Rational) -> String {
    match exponent {
        _ if *exponent == 1u32 => base.into(),
        _ if *exponent > 0u32 && *exponent.denominator_ref() == 1u32 => format!("{base}^{exponent}"),
        _ => format!("{base}^({exponent})"),
    }
}

/// The sum of terms that carry their own signs.
pub(super) fn joined(mut terms: impl Iterator<Item = String>) -> String {
    let first = terms.next().unwrap_or_else(|| "0".into());
    terms.fold(first, |sum, term| match term.strip_prefix('-') {
        Some(rest) => sum + " - " + rest,
        None => sum + " + " + &term,
    })
}

/// A coefficient times some factors, as in `-3*t^2/4`.
pub(super) fn term(coefficient: &Number, factors: &[String]) -> String {
    let Some(rational) = coefficient.as_rational() else {
        if let Some(text) = closed_form(coefficient) {
            let needs_brackets = !factors.is_empty() && text.contains([' ', '^']);
            return [&[if needs_brackets { format!("({text})") } else { text }], factors].concat().join("*");
        }
        let coordinates = coefficient.value().to_coefficients_asc().into_iter().map(Number::from).enumerate();
        let coordinates: Vec<_> = coordinates.filter(|(_, coordinate)| !coordinate.is_zero()).collect();
        let generator = generator(coefficient.field());
        if let [(exponent, only)] = &coordinates[..] {
            return term(only, &[&[power(&generator, &(*exponent).into())], factors].concat());
        }
        let text = powers_of(&generator, coordinates.into_iter());
        return if factors.is_empty() { text } else { format!("({text})*{}", factors.join("*")) };
    };
    let (above, below) = (rational.numerator_ref(), rational.denominator_ref());
    let number = (*above != 1u32 || factors.is_empty()).then(|| above.to_string());
    let product = number.into_iter().chain(factors.iter().cloned()).collect::<Vec<_>>().join("*");
    let sign = if rational < 0u32 { "-" } else { "" };
    if *below == 1u32 { format!("{sign}{product}") } else { format!("{sign}{product}/{below}") }
}

/// A closed form like `cos(2π/7)`, where powers of the field's generator would be hard to read.
fn closed_form(number: &Number) -> Option<String> {
    let minimal = number.field().minimal_polynomial();
    let is_plain = minimal.len() <= 3 || minimal.iter().filter(|c| **c != 0u32).count() == 2;
    let readable = (!is_plain).then(|| Readable::from(number)).filter(Readable::is_closed)?;
    readable.plain()
}

/// A field's generator as an atom: in radicals if a power of it is rational or quadratic.
fn generator(field: &Field) -> String {
    let (minimal, theta) = (field.minimal_polynomial(), field.generator());
    let index =
        minimal.iter().enumerate().filter(|(_, c)| **c != 0u32).fold(0, |index, (power, _)| index.gcd(power));
    let radicand = match minimal.iter().step_by(index).collect::<Vec<_>>()[..] {
        [constant, _] => (-constant).to_string(),
        [constant, middle, _] => {
            let centre = Number::from(Rational::from(-middle) >> 1u32);
            let square =
                (&centre * &centre - Number::from(constant.clone())).as_rational().unwrap_or_default().abs();
            let sign = if (theta.pow(index as u64) - &centre).sign().is_lt() { '-' } else { '+' };
            format!("{} {sign} sqrt({square})", term(&centre, &[]))
        }
        _ => {
            let roots = field.modulus().real_roots();
            let place = roots.into_iter().position(|root| Field::generated_by(root) == *field);
            let coefficients: Vec<_> = minimal.iter().rev().map(Integer::to_string).collect();
            return format!("rootof(({}), {})", coefficients.join(", "), place.unwrap_or(0) + 1);
        }
    };
    let root = match index {
        1 => return format!("({radicand})"),
        2 => format!("sqrt({radicand})"),
        3 => format!("cbrt({radicand})"),
        _ => format!("root({radicand}, {index})"),
    };
    if index.even() && theta.sign().is_lt() { format!("(-{root})") } else { root }
}
