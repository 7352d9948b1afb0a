//! Products of closed forms, simplified by identities that need no search.

use malachite_base::num::basic::traits::OneHalf;
use malachite_q::Rational;

use super::radicals::radical;
use super::sum::{Atom, Sum};
use super::trigonometry::Function::{Cos, Sin};

impl Sum {
    pub fn times(&self, other: &Self) -> Self {
        let row = |(c, atom): &(Rational, Atom)| -> Self {
            other.terms().iter().map(|(d, factor)| product(atom, factor).scaled(&(c * d))).sum()
        };
        self.terms().iter().map(row).sum()
    }

    /// The quotient by one factor of a product, if that divides every term.
    pub fn without(&self, divisor: &Atom) -> Option<Self> {
        let divided = |(c, atom): &(Rational, Atom)| {
            let mut factors = factors(atom);
            factors.iter_mut().find(|(factor, _)| factor == divisor)?.1 -= 1;
            Some(joined(factors).scaled(c))
        };
        self.terms().iter().map(divided).sum()
    }
}

/// An atom as powers of atoms that are no products.
pub fn factors(atom: &Atom) -> Vec<(Atom, u64)> {
    match atom {
        Atom::One => Vec::new(),
        Atom::Product(factors) => factors.clone(),
        _ => vec![(atom.clone(), 1)],
    }
}

fn product(left: &Atom, right: &Atom) -> Sum {
    let (mut kept, mut merged) = (factors(left), Vec::new());
    for (atom, exponent) in factors(right) {
        let partner = kept.iter().enumerate().find_map(|(index, (known, power))| {
            Some((index, merge(known, &atom).filter(|_| (*power, exponent) == (1, 1))?))
        });
        if let Some((index, both)) = partner {
            kept.remove(index);
            merged.push(both);
        } else if let Some((_, power)) = kept.iter_mut().find(|(known, _)| *known == atom) {
            *power += exponent;
        } else {
            kept.push((atom, exponent));
        }
    }
    merged.iter().fold(joined(kept), |all, sum| all.times(sum))
}

/// The product of two atoms, if it is simpler than both side by side.
fn merge(left: &Atom, right: &Atom) -> Option<Sum> {
    let half = |sum: Sum| Some(sum.scaled(&Rational::ONE_HALF));
    match (left, right) {
        (Atom::Generator(j, a), Atom::Generator(k, b)) if a == b => {
            Some(Atom::Generator(j + k, a.clone()).into())
        }
        (Atom::Radical(2, a), Atom::Radical(2, b)) if a == b => Some(a.clone()),
        (Atom::Radical(j, a), Atom::Radical(k, b)) if j == k => {
            Some(radical(*j, &(a.as_rational()? * b.as_rational()?).into()))
        }
        (Atom::Trigonometric(f, a), Atom::Trigonometric(g, b)) => match (f, g) {
            (Cos, Cos) => half(Cos.at(&(a - b)) + Cos.at(&(a + b))),
            (Sin, Sin) => half(Cos.at(&(a - b)) + Cos.at(&(a + b)).scaled(&(-1).into())),
            (Sin, Cos) => half(Sin.at(&(a + b)) + Sin.at(&(a - b))),
            (Cos, Sin) => merge(right, left),
            _ => None,
        },
        _ => None,
    }
}

/// Equal products must be equal data, so the factors are sorted: numbers first, then constants by name.
fn joined(mut factors: Vec<(Atom, u64)>) -> Sum {
    factors.retain(|(_, exponent)| *exponent > 0);
    factors.sort_by_cached_key(|(atom, _)| (matches!(atom, Atom::Named(_)), format!("{atom:?}")));
    match &factors[..] {
        [] => Atom::One.into(),
        [(only, 1)] => only.clone().into(),
        _ => Atom::Product(factors).into(),
    }
}
