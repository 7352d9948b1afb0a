//! Radicals: simplifying them, and solving binomials and quartics with them.

use malachite_base::num::arithmetic::traits::{CheckedRoot, Gcd, Pow};
use malachite_base::num::basic::traits::{One, Zero};
use malachite_base::num::factorization::traits::Primes;
use malachite_base::polynomial::Polynomial as _;
use malachite_nz::natural::Natural;
use malachite_q::Rational;
use malachite_q::rational_polynomial::RationalPolynomial;

use super::sum::{Atom, Sum};
use crate::generator::{SMALL, remove};
use crate::{Field, Polynomial};

/// The positive root of a positive number, with perfect powers and denominators taken out.
pub fn radical(index: u64, radicand: &Sum) -> Sum {
    if radicand.terms().is_empty() {
        return Sum::default();
    }
    let content = radicand.content();
    let outside = Rational::from_naturals(
        root_factor(content.to_numerator(), index, false),
        root_factor(content.to_denominator(), index, true),
    );
    let inside = radicand.scaled(&(&outside).pow(-(index as i64)));
    let root = if inside == Atom::One.into() { inside } else { Atom::Radical(index, inside).into() };
    root.scaled(&outside)
}

/// A large k whose power divides `value`, or if `above` a small k whose power it divides.
fn root_factor(mut value: Natural, index: u64, above: bool) -> Natural {
    let mut factor = Natural::ONE;
    for prime in u32::primes().take_while(|prime| *prime < SMALL) {
        if value < prime {
            break;
        }
        let count = remove(&mut value, prime) as u64;
        factor *= Natural::from(prime).pow(if above { count.div_ceil(index) } else { count / index });
    }
    factor * (&value).checked_root(index).unwrap_or(if above { value } else { Natural::ONE })
}

/// A power of a field's generator, as a radical if the generator is one.
pub fn generator_power(field: &Field, power: u64) -> Sum {
    match (field.minimal_polynomial(), field.root()) {
        _ if power == 0 => Atom::One.into(),
        ([constant, middle @ .., _], Some(root)) if middle.iter().all(|c| *c == 0u32) => {
            let common = power.gcd(field.degree() as u64);
            let radicand = Rational::from(constant.unsigned_abs_ref().pow(power / common));
            let sign = if root.compare(&Rational::ZERO).is_lt() && power % 2 == 1 { -1 } else { 1 };
            radical(field.degree() as u64 / common, &radicand.into()).scaled(&sign.into())
        }
        _ => Atom::Generator(power, field.clone()).into(),
    }
}

/// How to solve an irreducible polynomial whose roots sum to zero.
pub enum Solution {
    /// y to the power of the index is ± this positive radical's radicand.
    Binomial(Sum),
    /// y⁴ + p y² + q y + r, with the rational roots of its resolvent. Each is (y + y′)² for another root y′.
    Quartic { p: Rational, q: Rational, r: Rational, resolved: Vec<Rational> },
}

impl Solution {
    /// The solution of the monic polynomial with these coefficients, if it is one of those two.
    pub fn of(coefficients: &[Rational]) -> Option<Self> {
        match coefficients {
            [constant, middle @ .., _] if middle.iter().all(|c| *c == 0u32) => {
                let radicand = if *constant < 0u32 { -constant } else { constant.clone() };
                Some(Self::Binomial(radical(middle.len() as u64 + 1, &radicand.into())))
            }
            [r, q, p, _, _] => {
                let resolvent = vec![-(q * q), p * p - (r << 2u32), p << 1u32, Rational::ONE];
                let factors =
                    Polynomial::from(RationalPolynomial::from_coefficients_asc(resolvent)).factors();
                let linear = factors.iter().filter(|factor| factor.degree() == 1);
                let mut resolved: Vec<_> = linear.map(|factor| -factor.parts()[0].coefficient(0)).collect();
                resolved.sort();
                (!resolved.is_empty()).then(|| Self::Quartic {
                    p: p.clone(),
                    q: q.clone(),
                    r: r.clone(),
                    resolved,
                })
            }
            _ => None,
        }
    }

    /// The root y at which `sign` gives the signs, as ±1, of polynomials with the given coefficients.
    pub fn root(&self, sign: &dyn Fn(&[Rational]) -> Rational) -> Sum {
        let (zero, [one, two, four]) = (Rational::ZERO, [1, 2, 4].map(Rational::from));
        let y_sign = || sign(&[zero.clone(), one.clone()]);
        let (p, q, r, resolved) = match self {
            Self::Binomial(size) => return size.scaled(&y_sign()),
            Self::Quartic { p, q, r, resolved } => (p, q, r, resolved),
        };
        // The sum u = y + y′ is (2zy − q) / (2y² + p + z), and y − y′ is (4y³ + 2py + q) over the same.
        let below = |z: &Rational| sign(&[p + z, zero.clone(), two.clone()]);
        let pair = |z: &Rational| match *z == 0u32 {
            true => Sum::default(),
            false => radical(2, &z.clone().into()).scaled(&(sign(&[-q, z * &two]) * below(z))),
        };
        let twice = match &resolved[..] {
            [z] if *z == 0u32 => {
                let inner = radical(2, &(p * p - r * &four).into()).scaled(&below(z));
                radical(2, &(Sum::from(-p) + inner).scaled(&two)).scaled(&y_sign())
            }
            [z] => {
                let square = Sum::from(-z - p * &two) + pair(z).scaled(&(-q * &two / z));
                let side = sign(&[q.clone(), p * &two, zero.clone(), four.clone()]) * below(z);
                pair(z) + radical(2, &square).scaled(&side)
            }
            all => all.iter().map(pair).sum(),
        };
        twice.scaled(&(one / two))
    }
}
