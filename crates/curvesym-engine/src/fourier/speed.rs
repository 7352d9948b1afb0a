//! Whether the speed of a Fourier curve is rational, where its few terms show that.

use std::collections::BTreeMap;

use curvesym_algebra::{Cyclotomic, Number, Rational};
use curvesym_model::{Fourier, FourierSeries};
use malachite_base::num::arithmetic::traits::Gcd;

/// The most products of terms that one product of sums may take.
const PRODUCTS: usize = 1 << 12;
/// The most terms of a square root that are worked out.
const ROOT_TERMS: usize = 24;

/// Whether ‖X′w − Xw′‖² is a constant times a square; `None` if that would take long.
pub fn is_square(curve: &Fourier) -> Option<bool> {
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
