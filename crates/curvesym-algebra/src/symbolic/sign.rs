//! Signs of constants that involve π and logarithms, from rational bounds.

use malachite_base::num::arithmetic::traits::Pow;

use super::monomial::Atom;
use super::sum::MonomialSum;
use crate::{Number, Rational};

/// π lies between this over 10¹⁸ and the next such number.
const PI_DIGITS: u64 = 3_141_592_653_589_793_238;

/// At most 2⁻⁶⁰ below ln x = 2 artanh((x − 1)/(x + 1)), for x from 1 to 2.
fn ln_from_below(x: Rational) -> Rational {
    let z = (&x - Rational::from(1)) / (x + Rational::from(1));
    (1..40_u64).step_by(2).map(|n| (&z).pow(n) * Rational::from_unsigneds(2, n)).sum()
}

/// A positive lower bound and an upper bound.
fn bounds(atom: &Atom) -> Option<[Rational; 2]> {
    match atom {
        Atom::Pi => Some([0, 1].map(|step| Rational::from_unsigneds(PI_DIGITS + step, 10_u64.pow(18)))),
        Atom::Log(base) => {
            let twos = base.floor_log_base_2_abs();
            let low = ln_from_below(2.into()) * Rational::from(twos) + ln_from_below(&**base >> twos);
            Some([low.clone(), low + (Rational::from(twos + 1) >> 60_u32)])
        }
        _ => None,
    }
}

/// Whether a real constant is certainly not negative.
pub fn is_at_least_zero(sum: &MonomialSum) -> bool {
    let least = sum.terms().try_fold(Number::from(0), |least, (monomial, coefficient)| {
        let factors = monomial.powers().iter().map(|(atom, power)| {
            let power = i64::from(i8::try_from(power).ok()?);
            let [low, high] = bounds(atom)?;
            Some(if coefficient.sign().is_lt() == (power > 0) { high } else { low }.pow(power))
        });
        Some(least + coefficient * Number::from(factors.product::<Option<Rational>>()?))
    });
    least.is_some_and(|least| least.sign().is_ge())
}

/// Whether a sum of positive atoms is negative, if that can be told.
pub fn is_negative(sum: &MonomialSum) -> Option<bool> {
    let negative = sum.terms().filter(|(_, coefficient)| coefficient.sign().is_lt()).count();
    if negative == 0 || negative == sum.len() {
        return Some(negative > 0);
    }
    is_at_least_zero(sum)
        .then_some(false)
        .or_else(|| is_at_least_zero(&sum.clone().negated()).then_some(true))
}
