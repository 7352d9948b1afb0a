//! Values to try for the constants. Any will do at which the family has its general group.

use curvesym_algebra::{Number, Rational};
use curvesym_model::{Constant, Family, Formula};
use malachite_base::num::arithmetic::traits::{Abs, Reciprocal};
use malachite_q::rational::arithmetic::traits::SimplestRationalInInterval;

const ATTEMPTS: usize = 16;
/// After those, each constant of an equation in turn takes these values.
const LARGE: [i64; 4] = [1009, -1009, 1_000_003, -1_000_003];
const PRIMES: [i64; 32] = [
    2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97, 101, 103,
    107, 109, 113, 127, 131,
];

/// The first are small and make a typical picture. Later ones vary in order, size and sign, as an equation
/// may have a real branch only for some.
pub fn values(family: &Family) -> impl Iterator<Item = Vec<Number>> {
    let count = family.constants().iter().filter(|constant| constant.to_f64().is_none()).count();
    let more = if matches!(family.formula(), Formula::Equation(_)) { count * LARGE.len() } else { 0 };
    (0..ATTEMPTS + more).map(move |number| {
        let (attempt, large) = if number < ATTEMPTS { (number, None) } else { (0, Some(number - ATTEMPTS)) };
        let mut places = 0..count;
        let mut free = || {
            let place = places.next().unwrap_or(0);
            if let Some(large) = large.filter(|large| large % count == place) {
                return LARGE[large / count].into();
            }
            let prime = Rational::from(
                PRIMES[attempt / 2 + if attempt % 2 == 0 { count - 1 - place } else { place + 1 }],
            );
            let pattern = (attempt / 2).saturating_sub(1) >> (place % 2);
            let size = if pattern & 2 == 0 { prime } else { prime.reciprocal() };
            if pattern & 1 == 0 { size } else { -size }
        };
        let value = |constant: &Constant| match (
            constant,
            constant.to_f64().and_then(|x| Rational::try_from(x).ok()),
        ) {
            (_, Some(value)) => near(&value, attempt),
            (Constant::Tangent(..), _) => free().reciprocal(),
            (Constant::Other { .. }, _) => free().abs(),
            _ => free(),
        };
        family.constants().iter().map(value).map(Number::from).collect()
    })
}

/// A short fraction that is as good as the number for a picture and for its decimals.
fn near(value: &Rational, attempt: usize) -> Rational {
    let step = (value.abs() + Rational::from(u32::from(*value == 0u32))) >> 46u32;
    let low = value + &step * Rational::from(attempt);
    Rational::simplest_rational_in_open_interval(&low, &(&low + step))
}
