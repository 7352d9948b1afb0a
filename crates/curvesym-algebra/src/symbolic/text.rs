//! Sums as source text, and as doubles to show beside it.

use malachite_base::num::conversion::traits::RoundingFrom;
use malachite_base::rounding_modes::RoundingMode::Nearest;

use super::monomial::{Atom, Monomial};
use super::print::{joined, power, term};
use super::sum::MonomialSum;
use crate::{Field, Number, Rational};

/// The value of a real sum of algebraic numbers, powers of π and logarithms.
pub fn approximate(sum: &MonomialSum) -> Option<f64> {
    let double = |value: &Rational| f64::rounding_from(value, Nearest).0;
    let factor = |(atom, exponent): &(Atom, Rational)| match atom {
        Atom::Pi => Some(std::f64::consts::PI.powf(double(exponent))),
        Atom::Log(base) => Some(double(base).ln().powf(double(exponent))),
        Atom::Exp(unit, 0) if unit.is_one() => Some(double(exponent).exp()),
        _ => None,
    };
    let term = |(monomial, coefficient): (&Monomial, &Number)| {
        let product: Option<f64> = monomial.powers().iter().map(factor).product();
        Some(product.filter(|_| !monomial.imaginary)? * coefficient.to_f64())
    };
    sum.terms().map(term).sum::<Option<f64>>().map(|value| value + 0.0)
}

/// The factors of a monomial, but for its exponentials.
fn factors(monomial: &Monomial, parameter: &str) -> Vec<String> {
    let powers = monomial.powers().iter().rev().filter_map(|(atom, exponent)| match atom {
        Atom::Parameter => Some(power(parameter, exponent)),
        Atom::Coordinate(name) => Some(power(&name.to_string(), exponent)),
        Atom::Constant(name) => Some(power(name, exponent)),
        Atom::Pi => Some(power("pi", exponent)),
        Atom::Log(base) => Some(power(&format!("ln({base})"), exponent)),
        Atom::Exp(..) => None,
    });
    monomial.imaginary.then(|| "i".into()).into_iter().chain(powers).collect()
}

/// The text of a sum without exponentials.
pub fn sum(sum: &MonomialSum, parameter: &str) -> String {
    joined(sum.terms().rev().map(|(monomial, coefficient)| term(coefficient, &factors(monomial, parameter))))
}

/// The text of any sum, with sines and cosines for the exponentials on the unit circle.
pub fn text(field: &Field, whole: &MonomialSum, parameter: &str) -> String {
    let mut terms = Vec::new();
    for (part, unit) in [(whole.real_part(), None), (whole.imaginary_part(), Some("i".to_owned()))] {
        for (monomial, coefficient) in part.terms().rev() {
            let mut names: Vec<_> =
                unit.clone().into_iter().chain(factors(&monomial.real(), parameter)).collect();
            let mut coefficient = coefficient.clone();
            let [growth, angle] = [false, true].map(|circular| exponent(field, monomial, circular));
            if !growth.is_zero() {
                names.push(format!("exp({})", sum(&growth, parameter)));
            }
            if let Some((_, leading)) = angle.terms().next_back() {
                // A real sum holds the conjugate of each such term too.
                if leading.sign().is_lt() {
                    continue;
                }
                let (name, factor) = if monomial.imaginary { ("sin", -2) } else { ("cos", 2) };
                names.push(format!("{name}({})", sum(&angle, parameter)));
                coefficient = coefficient * Number::from(factor);
            }
            terms.push(term(&coefficient, &names));
        }
    }
    joined(terms.into_iter())
}

/// The x of the e^x or the e^(ix) in a monomial.
fn exponent(field: &Field, monomial: &Monomial, circular: bool) -> MonomialSum {
    let powers = monomial.powers().iter().filter(|(atom, _)| atom.is_circular() == circular);
    let exponents = powers.filter_map(|(atom, power)| {
        let exponent = atom.exponent(field)?;
        let (unit, coefficient) = exponent.as_term()?;
        Some((unit.real(), coefficient * Number::from(power.clone())))
    });
    exponents.collect()
}
