//! Equations A λᵐ = B for a λ on the unit circle: a solution is checked exactly, and refuted modulo a prime.

use super::numbers::{Number, Numbers, Residue, times_power};
use super::{Angle, EQUATIONS, FORMAT, NUMBERS, REFUTED};
use crate::Verdict;

/// (m, A, B).
pub type Equation<'n> = (i64, Number<'n>, Number<'n>);

/// That the angle solves each equation. Returns its λ modulo the prime.
pub fn solves<'n>(angle: &Angle, equations: &[Equation<'n>], numbers: &'n Numbers) -> Verdict<Residue<'n>> {
    let is_constant = angle.iter().flat_map(|series| &series.0).all(|term| term.frequency[0] == 0);
    FORMAT.require(is_constant, "", "an angle does not depend on t")?;
    let parts = numbers.read(angle.iter(), &numbers.powers_of_theta(), |_| 0)?;
    let [x, y, radius] = [0, 1, 2].map(|i| parts[i].get(&0).cloned().unwrap_or_else(|| numbers.integer(0)));
    let [forwards, backwards] = [&x + numbers.i() * &y, x - numbers.i() * y];
    let is_on_circle = (&forwards * &backwards - &radius * &radius).is_zero();
    let lambda = times_power(&forwards.residue(), &radius.residue(), -1).filter(|_| is_on_circle);
    let lambda = lambda.ok_or_else(|| NUMBERS.failed("", "this is not a point of the unit circle"))?;
    let holds = |(m, a, b): &Equation<'n>| {
        let (base, exponent) = (if *m < 0 { &backwards } else { &forwards }, m.unsigned_abs());
        (a.is_zero() && b.is_zero()) || (a * base.pow(exponent) - b * radius.pow(exponent)).is_zero()
    };
    EQUATIONS.require(equations.iter().all(holds), "", "this angle does not give such a map")?;
    Ok(lambda)
}

/// That no λ solves them all.
pub fn refute(equations: &[Equation], numbers: &Numbers) -> Verdict {
    let is_refuted = is_refuted(equations, numbers.integer(1).residue()) == Some(true);
    REFUTED.require(is_refuted, "", "it is not shown that there is no such map")
}

fn is_refuted<'n>(equations: &[Equation<'n>], one: Residue<'n>) -> Option<bool> {
    // Any solution has λ^known.0 = known.1. Euclid's algorithm lowers that exponent to 1.
    let mut known = (0, one);
    for (m, a, b) in equations.iter().filter(|(m, a, _)| *m != 0 && a.is_unit()) {
        if known.0 == 1 {
            break;
        } else if b.is_zero() {
            return Some(true);
        } else if b.is_unit() {
            let (above, below) = if *m > 0 { (b, a) } else { (a, b) };
            let mut next = (m.abs(), times_power(&above.residue(), &below.residue(), -1)?);
            while next.0 != 0 {
                let rest = (known.0 % next.0, times_power(&known.1, &next.1, -(known.0 / next.0))?);
                known = std::mem::replace(&mut next, rest);
            }
        }
    }
    let fails = |(m, a, b): &Equation<'n>| {
        times_power(&a.residue(), &known.1, *m).is_some_and(|left| (left - b.residue()).is_unit_at(0))
    };
    Some(known.0 == 1 && equations.iter().any(fails))
}
