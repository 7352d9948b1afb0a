//! Whether the speed of a Fourier curve is rational, where its few terms show that.

use std::collections::BTreeMap;

use curvesym_algebra::{Cyclotomic, Integer, Number, Rational};
use curvesym_model::{Fourier, FourierSeries};
use malachite_base::num::arithmetic::traits::{Gcd, Mod, ModInverse, ModPow};
use malachite_base::num::factorization::traits::Factor;

use super::write::primes;

/// The most products of terms that one product of sums may take.
const PRODUCTS: usize = 1 << 12;
/// The values that are tried modulo a prime.
const SAMPLES: u64 = 40;
/// The most terms of a square root that are worked out.
const ROOT_TERMS: usize = 24;

/// Whether ‖X′w − Xw′‖² is a constant times a square; `None` if that would take long.
pub fn is_square(curve: &Fourier) -> Option<bool> {
    if has_both_characters(curve) == Some(true) {
        return Some(false);
    }
    let slope = |sum: &FourierSeries| sum.iter().map(|(k, c)| (*k, c * Cyclotomic::from(*k))).collect();
    let (w, minus) = (curve.denominator(), |sum: FourierSeries| sum.into_iter().map(|(k, c)| (k, -&c)));
    let mut speed = Vec::new();
    for x in curve.numerators() {
        let velocity = sum(product(&slope(x), w)?.into_iter().chain(minus(product(x, &slope(w))?)));
        speed.extend(product(&velocity, &velocity)?);
    }
    let speed = sum(speed.into_iter());
    // An index counts half powers of e^(iωt).
    let (&top, lead) = speed.last_key_value()?;
    if top % 4 != 0 {
        return Some(false);
    }
    // From the top down, in steps, the root of speed / lead is Σ rₖ with 2 rₖ = sₖ − Σ rᵢ rₖ₋ᵢ. Scaling the
    // variable by the lead avoids dividing by it.
    let step = speed.keys().fold(0, |step: u64, k| step.gcd((top - k) as u64)).max(1) as i64;
    let degree = (2 * top / step) as usize;
    if degree % 2 == 1 {
        return Some(false);
    } else if degree > 2 * ROOT_TERMS {
        return None;
    }
    let (mut root, mut scale) = (vec![Cyclotomic::from(1)], Cyclotomic::from(1));
    for k in 1..=degree {
        let known = (1..k).filter_map(|i| Some(root.get(i)? * root.get(k - i)?)).sum::<Cyclotomic>();
        let rest = speed.get(&(top - k as i64 * step)).map(|s| s * &scale).unwrap_or_default() - known;
        if 2 * k <= degree {
            root.push(rest * Cyclotomic::from(Number::from(Rational::from_signeds(1, 2))));
        } else if !rest.is_zero() {
            return Some(false);
        }
        scale = scale * lead;
    }
    Some(true)
}

/// Whether the squared speed takes values that are squares modulo a prime, and others that are not. A constant
/// times a square cannot. `None` if the amplitudes are not rational.
fn has_both_characters(curve: &Fourier) -> Option<bool> {
    let (prime, order) = (primes(&[curve], None).next()?, curve.phases());
    let is_primitive =
        |root: &u64| order.factor().into_iter().all(|(p, _)| root.mod_pow(order / p, prime) != 1);
    let root = (2..prime).map(|g| g.mod_pow((prime - 1) / order, prime)).find(is_primitive)?;
    let residue = |n: Integer| u64::try_from(&n.mod_op(Integer::from(prime))).ok();
    let term = |(phase, c): (&Rational, &Number)| {
        let (c, exponent) = (c.as_rational()?, u64::try_from(&(phase * Rational::from(order / 2))).ok()?);
        let above = residue(Integer::from_sign_and_abs_ref(c > 0u32, c.numerator_ref()))?;
        let below = residue(c.denominator_ref().into()).filter(|below| *below != 0)?.mod_inverse(prime)?;
        Some(above * below % prime * root.mod_pow(exponent, prime) % prime)
    };
    let image = |sum: &FourierSeries| {
        let terms = sum.iter().map(|(k, c)| Some((*k, c.terms().map(term).sum::<Option<u64>>()? % prime)));
        terms.collect::<Option<Vec<_>>>()
    };
    let mut sums: Vec<_> =
        curve.numerators().iter().chain([curve.denominator()]).map(image).collect::<Option<_>>()?;
    let below = sums.pop()?;
    let character = |h: u64| {
        let with_slope = |sum: &Vec<(i64, u64)>| {
            sum.iter().fold([0, 0], |[value, slope], (k, c)| {
                let term = c * h.mod_pow(k.rem_euclid(prime as i64 - 1) as u64, prime) % prime;
                [(value + term) % prime, (slope + term * k.rem_euclid(prime as i64) as u64) % prime]
            })
        };
        let [w, w_slope] = with_slope(&below);
        let velocity =
            sums.iter().map(with_slope).map(|[x, slope]| (slope * w + (prime - x) * w_slope) % prime);
        (velocity.map(|v| v * v).sum::<u64>() % prime).mod_pow(prime / 2, prime)
    };
    let mut characters = (2..SAMPLES).map(character).filter(|character| *character != 0);
    let first = characters.next()?;
    Some(characters.any(|other| other != first))
}

fn product(a: &FourierSeries, b: &FourierSeries) -> Option<FourierSeries> {
    let size = |sum: &FourierSeries| sum.values().map(|c| c.terms().count()).sum::<usize>();
    (size(a) * size(b) <= PRODUCTS)
        .then(|| sum(a.iter().flat_map(|(j, x)| b.iter().map(move |(k, y)| (j + k, x * y)))))
}

fn sum(terms: impl Iterator<Item = (i64, Cyclotomic)>) -> FourierSeries {
    let mut grouped = BTreeMap::<i64, Vec<Cyclotomic>>::new();
    terms.for_each(|(k, c)| grouped.entry(k).or_default().push(c));
    let sums = grouped.into_iter().map(|(k, terms)| (k, terms.into_iter().sum::<Cyclotomic>()));
    sums.filter(|(_, c)| !c.is_zero()).collect()
}
