//! Numbers in ASCII for other programs: every product has its sign, and no bracket is left to taste.

use malachite_base::num::arithmetic::traits::Abs;
use malachite_q::Rational;

use super::sum::{Atom, Root, Sum};
use super::{Form, Readable};

impl Readable {
    /// Its exact form, like `1/4 + sqrt(5)/4` or `cos(2*pi/7)`, with `generator` for that of its field.
    ///
    /// A number with no closed form is `CRootOf(x^3 - 3*x + 1, 2)`, which counts the real roots from the least.
    pub fn plain(&self, generator: &str) -> Option<String> {
        let writer = Plain { generator };
        match &self.form {
            Form::Closed(sum) => Some(writer.sum(sum)),
            Form::Quotient(quotient) => Some(writer.quotient(quotient)),
            Form::Root(root) => Some(writer.root(root)),
            Form::Decimal => None,
        }
    }
}

struct Plain<'a> {
    generator: &'a str,
}

impl Plain<'_> {
    fn quotient(&self, [above, below]: &[Sum; 2]) -> String {
        match below.as_rational() {
            Some(one) if one == 1u32 => self.sum(above),
            _ => format!("({})/({})", self.sum(above), self.sum(below)),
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
            Atom::Radical(index, radicand) => format!("({})^(1/{index})", self.sum(radicand)),
            Atom::Trigonometric(function, multiple) => {
                format!("{}({})", function.name(), combination([(multiple.clone(), "pi".into())]))
            }
            Atom::Generator(exponent) => power(&format!("({})", self.generator), *exponent),
            Atom::Root(root) => self.root(root),
            Atom::Named(name) => name.clone(),
            Atom::Call(name, quotient) => format!("{name}({})", self.quotient(quotient)),
            Atom::Product(factors) => {
                let factor = |(atom, exponent): &(Atom, u64)| match atom {
                    Atom::Radical(3.., _) | Atom::Generator(_) => {
                        power(&format!("({})", self.atom(atom)), *exponent)
                    }
                    _ => power(&self.atom(atom), *exponent),
                };
                factors.iter().map(factor).collect::<Vec<_>>().join("*")
            }
        }
    }

    fn root(&self, Root { polynomial, near, digits }: &Root) -> String {
        // Enough bits for the digits that tell this root from the others.
        let precision = 4 * *digits as u64 + 64 + near.denominator_ref().limb_count() * 64;
        let distances =
            polynomial.real_roots().into_iter().map(|root| (root.bounds(precision).low() - near).abs());
        let index = distances.zip(0..).min().map_or(0, |(_, index)| index);
        let integers = polynomial.parts()[0].numerator_ref().coefficients_asc();
        let terms = integers.iter().enumerate().rev().map(|(k, c)| (Rational::from(c), power("x", k as u64)));
        format!("CRootOf({}, {index})", combination(terms))
    }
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
