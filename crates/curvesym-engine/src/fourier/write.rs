//! A Fourier curve as a certificate spells it, and the primes that it may be checked with.

use curvesym_algebra::{Cyclotomic, Integer, Rational};
use curvesym_model::{Fourier, FourierSeries, Frequency};
use curvesym_verify::fourier::{Angle, Curve, Series, Term};
use curvesym_verify::limits::PRIMES;
use malachite_base::num::arithmetic::traits::Lcm;
use malachite_base::num::basic::traits::{OneHalf, Zero};
use malachite_base::num::factorization::traits::IsPrime;

use super::unit::Unit;
use crate::parametric::write::field;

/// The curve in its own t; or in πt or ωt, if its frequencies are not short fractions. This takes no search.
pub fn statement(curve: &Fourier) -> Curve {
    let is_short = |half: &Rational| {
        fraction(&(half * Rational::from(curve.degree()))).zip(fraction(half)).is_some()
            && *half.numerator_ref() < 1u32 << 15
    };
    let half = match curve.frequency() {
        Frequency::Rational(omega) | Frequency::TimesPi(omega) => Some(omega >> 1u32).filter(is_short),
        Frequency::Other { .. } => None,
    };
    let half = half.unwrap_or(Rational::ONE_HALF);
    let series = |sum: &FourierSeries| {
        // A term and its conjugate make twice its real part.
        let doubled = |(k, c): (&i64, &Cyclotomic)| {
            terms(&(Rational::from(*k) * &half), &if *k > 0 { c + c } else { c.clone() })
        };
        Series::new(sum.range(0..).flat_map(doubled).collect())
    };
    let numerators = curve.numerators().iter().map(series).collect();
    Curve { field: field(&curve.field()), numerators, denominator: series(curve.denominator()) }
}

pub fn angle(Unit { above, below }: &Unit) -> Angle {
    [above, &(above * -&Cyclotomic::i()), below].map(|part| Series::new(terms(&Rational::ZERO, part)))
}

/// The real part of `coefficient` · e^(ift).
fn terms(frequency: &Rational, coefficient: &Cyclotomic) -> Vec<Term> {
    // Without t, cos(π − x) is −cos x, and so each term joins its conjugate.
    let real = coefficient.re();
    let joined = real
        .terms()
        .filter(|(q, _)| **q < Rational::ONE_HALF)
        .map(|(q, c)| (q.clone(), if *q == 0u32 { c.clone() } else { c + c }));
    let parts = if *frequency == 0u32 { joined.collect() } else { coefficient.clone() };
    let mut terms = Vec::new();
    for (phase, amplitude) in parts.terms() {
        // cos(x + π/2) is −sin x.
        let is_sine = *phase >= Rational::ONE_HALF;
        let (phase, amplitude) = if is_sine {
            (phase - Rational::ONE_HALF, -amplitude)
        } else {
            (phase.clone(), amplitude.clone())
        };
        let [frequency, phase] =
            [frequency, &phase].map(|x| fraction(x).expect("both are within the limits"));
        let coordinates = amplitude.value().to_coefficients_asc().into_iter().enumerate();
        terms.extend(coordinates.filter(|(_, c)| *c != 0u32).map(|(power, c)| {
            let amplitude =
                [Integer::from_sign_and_abs_ref(c > 0u32, c.numerator_ref()), c.into_denominator().into()];
            Term { frequency, phase, is_sine, power, amplitude }
        }));
    }
    terms
}

fn fraction(number: &Rational) -> Option<[u32; 2]> {
    Some([number.numerator_ref().try_into().ok()?, number.denominator_ref().try_into().ok()?])
}

/// The primes that have the roots of unity of these curves and of an angle. There are at least three, unless
/// the roots are past the limit.
pub fn primes(curves: &[&Fourier], angle: Option<&Unit>) -> impl Iterator<Item = u64> + use<> {
    let of_angle = angle.into_iter().flat_map(|unit| [unit.above.order(), unit.below.order()]);
    let order = curves.iter().map(|curve| curve.phases()).chain(of_angle).fold(4, Lcm::lcm);
    let steps = (PRIMES.start.div_ceil(order)..PRIMES.end / order).filter(move |_| order <= Fourier::PHASES);
    steps.rev().map(move |step| step * order + 1).filter(IsPrime::is_prime)
}
