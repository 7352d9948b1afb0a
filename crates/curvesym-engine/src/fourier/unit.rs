//! Points of the unit circle, and the equations A ζᵐ = B that they solve.

use std::f64::consts::PI;

use curvesym_algebra::readable::{Angle, Function, Readable};
use curvesym_algebra::{Cyclotomic, Rational};

use super::vector::{multiple, quotient};
use crate::Error;

/// The most bits that a power may have, beyond a multiple of those of the equations. A solution's powers
/// are no longer than the equations, while those of a false candidate grow with the frequency.
const SPARE_BITS: u64 = 1 << 19;

/// (m, A, B).
pub type Equation = (i64, Cyclotomic, Cyclotomic);

/// A quotient of absolute value 1.
#[derive(Clone, Debug)]
pub struct Unit {
    pub above: Cyclotomic,
    /// Positive, and 1 wherever that is easy.
    pub below: Cyclotomic,
}

/// An angle, exactly.
#[derive(Clone, Debug)]
pub enum Phase {
    /// This multiple of π.
    OfPi(Rational),
    /// In radians.
    Other(Readable),
}

impl Unit {
    pub fn one() -> Self {
        Self { above: 1.into(), below: 1.into() }
    }

    /// b / a, for numbers of one absolute value that is not zero.
    pub fn quotient(b: &Cyclotomic, a: &Cyclotomic) -> Self {
        Self::new(b * a.conjugate(), a.norm())
    }

    fn new(above: Cyclotomic, below: Cyclotomic) -> Self {
        let whole = |above| Self { above, below: 1.into() };
        let divided =
            below.as_number().and_then(|below| below.inverse()).map(|unit| &above * Cyclotomic::from(unit));
        match divided {
            // A root of unity that lies in the field stays there: the verifier cannot tell that √2 = 2 cos(π/4).
            Some(divided) if divided.as_parts().is_some() || divided.terms().count() == 1 => whole(divided),
            divided => {
                let parts = || Some([multiple(&above.re(), &below)?, multiple(&above.im(), &below)?]);
                let in_field =
                    parts().map(|[re, im]| Cyclotomic::from(re) + Cyclotomic::from(im) * Cyclotomic::i());
                let root =
                    || above.rational_argument().filter(|_| above.field().degree() == 1 || divided.is_none());
                match in_field.or_else(|| root().map(Cyclotomic::root)).or(divided) {
                    Some(simple) => whole(simple),
                    None => Self { above, below },
                }
            }
        }
    }

    pub fn times(&self, other: &Self) -> Self {
        Self::new(&self.above * &other.above, &self.below * &other.below)
    }

    /// A power, unless it has more than `bits`.
    pub fn pow(&self, exponent: i64, bits: u64) -> Result<Self, Error> {
        let base = Self {
            above: if exponent < 0 { self.above.conjugate() } else { self.above.clone() },
            ..self.clone()
        };
        let exponent = exponent.unsigned_abs();
        (0..u64::BITS - exponent.leading_zeros()).rev().try_fold(Self::one(), |power, bit| {
            if size(&power.above) > bits.saturating_add(SPARE_BITS) {
                return Err(Error::Limit("the numbers that decide a symmetry are too long".into()));
            }
            let square = power.times(&power);
            Ok(if exponent >> bit & 1 == 1 { square.times(&base) } else { square })
        })
    }
}

fn size(number: &Cyclotomic) -> u64 {
    number.bits() * (number.terms().count() * number.field().degree()) as u64
}

/// The μ such that the solutions on the unit circle are the ζ with ζ^g = μ, where g is the gcd of the m whose
/// A is not zero. `None` if there is no solution.
pub fn solve(equations: impl Iterator<Item = Equation>) -> Result<Option<Unit>, Error> {
    let mut kept = Vec::new();
    for (m, a, b) in equations {
        if !(a.norm() - b.norm()).is_zero() {
            return Ok(None);
        }
        kept.extend((!a.is_zero()).then_some((m, a, b)));
    }
    // Low powers come first, as they are the cheapest to refute.
    kept.sort_by_key(|(m, ..)| m.abs());
    let bits = 16 * kept.iter().map(|(_, a, b)| size(a) + size(b)).max().unwrap_or(0);
    let mut known = (0, Unit::one());
    for (m, a, b) in &kept {
        if !m.unsigned_abs().is_multiple_of(known.0 as u64) {
            let (mut common, mut next) =
                (known.clone(), (m.abs(), if *m > 0 { Unit::quotient(b, a) } else { Unit::quotient(a, b) }));
            while next.0 != 0 {
                let rest = (common.0 % next.0, common.1.times(&next.1.pow(-(common.0 / next.0), bits)?));
                common = std::mem::replace(&mut next, rest);
            }
            // What is left is ζ⁰.
            if !(next.1.above - next.1.below).is_zero() {
                return Ok(None);
            }
            known = common;
        } else {
            let power = known.1.pow(m.checked_div(known.0).unwrap_or(0), bits)?;
            if !(a * power.above - b * power.below).is_zero() {
                return Ok(None);
            }
        }
    }
    Ok(Some(known.1))
}

impl Phase {
    /// The argument of a number that is not zero.
    pub fn of(number: &Cyclotomic) -> Self {
        number.rational_argument().map(Self::OfPi).unwrap_or_else(|| {
            let beyond = if number.approximation(8) < 0u32 { number.argument().signum() as i64 } else { 0 };
            let acute = quotient(&number.im(), &number.re()).arctangent();
            Self::Other(acute).plus(&Self::OfPi(beyond.into()))
        })
    }

    pub fn plus(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::OfPi(a), Self::OfPi(b)) => Self::OfPi(a + b),
            _ => Self::Other([self.radians(), other.radians()].into_iter().sum()),
        }
    }

    /// It times `above` / `below`.
    pub fn times(&self, above: i64, below: i64) -> Self {
        let factor = Rational::from_signeds(above, below);
        match self {
            Self::Other(radians) if above != 0 => Self::Other(radians * Readable::from(factor)),
            Self::Other(_) => Self::OfPi(factor),
            Self::OfPi(multiple) => Self::OfPi(multiple * factor),
        }
    }

    fn radians(&self) -> Readable {
        match self {
            Self::OfPi(multiple) => Readable::times_pi(multiple),
            Self::Other(radians) => radians.clone(),
        }
    }

    /// Its cosine or its sine.
    pub fn apply(&self, function: Function) -> Readable {
        match self {
            Self::OfPi(multiple) => Readable::of_angle(function, multiple),
            Self::Other(radians) => radians.apply(function),
        }
    }

    /// As a multiple of π, roughly.
    pub fn to_f64(&self) -> f64 {
        self.radians().to_f64() / PI
    }
}

impl From<Phase> for Angle {
    fn from(phase: Phase) -> Self {
        match phase {
            Phase::OfPi(multiple) => Self::of_pi(multiple),
            Phase::Other(radians) => Self::radians(radians),
        }
    }
}
