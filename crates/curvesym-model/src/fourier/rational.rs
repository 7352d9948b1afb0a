//! Between a Fourier curve and the same curve as rational functions of s = tan(ωt/2).

use curvesym_algebra::tangent::{from_tangent, to_tangent};
use curvesym_algebra::{
    Cyclotomic, Field, Number, Polynomial, Rational, RationalMap, TooLarge, canonical_field,
};
use malachite_base::num::arithmetic::traits::CheckedSqrt;

use super::{Fourier, Series};
use crate::{Frequency, Parametric, Substitution};

impl Fourier {
    /// A whole rational curve, with tan(ωt/2) for its parameter. If it was not made rational that way, t is
    /// a new parameter. `None` for an arc.
    pub fn of(curve: &Parametric) -> Option<Self> {
        let degree = curve.map.degree();
        // Making each polynomial one in z = e^(iωt) multiplies it by a real number times z^(degree/2).
        let sum = |polynomial: &Polynomial| {
            let [re, im] = from_tangent(polynomial, degree).map(|part| part.coefficients());
            let frequencies = || (0..).map(|power| Rational::from_signeds(2 * power - degree as i64, 2));
            let im = im.into_iter().map(|c| Cyclotomic::from(c) * Cyclotomic::i());
            frequencies().zip(re.into_iter().map(Cyclotomic::from)).chain(frequencies().zip(im)).collect()
        };
        let unit = match &curve.substitution {
            _ if curve.arc.is_some() => return None,
            Substitution::Tangent(frequency) => frequency,
            _ => &Frequency::Rational(1.into()),
        };
        Self::new(curve.map.polynomials().map(sum).collect(), unit).ok()
    }

    /// The Fourier curve that a whole rational curve was written as; or, for a large one, that it becomes when
    /// its only two poles are moved to ±i. It has the same points, but then in another parameter.
    pub fn found_in(curve: &Parametric) -> Option<Self> {
        let (below, degree) = (curve.map.denominator(), curve.map.degree());
        if matches!(curve.substitution, Substitution::Tangent(_)) {
            return Self::of(curve);
        } else if curve.arc.is_some() || degree <= Self::SMALL || degree % 2 == 1 || below.degree() < degree {
            return None;
        }
        // The mean and the variance of the poles show in the highest terms.
        let [first, second] = [1, 2].map(|drop| below.coefficient(degree - drop).as_rational());
        let mean = -first? / Rational::from(degree);
        let square = (second? << 1u32) / Rational::from(degree) - &mean * &mean * Rational::from(degree - 1);
        let height = Some(square).filter(|square| *square > 0u32)?.checked_sqrt()?;
        let line = Polynomial::from_coefficients(&[mean.into(), height.into()]);
        let moved = curve
            .map
            .polynomials()
            .map(|polynomial| polynomial.substitute(&line, &Polynomial::one(), degree));
        let mut moved: Vec<_> = moved.collect();
        let below = moved
            .pop()
            .filter(|below| below.monic() == Polynomial::from_integers([1, 0, 1]).pow(degree as u64 / 2))?;
        Self::of(&Parametric::new(RationalMap::new(moved, below)?, None))
    }

    /// The same curve with its phases worked into its amplitudes, if a field of at most this degree holds them.
    pub fn without_phases(&self, field_degree: usize) -> Result<Self, TooLarge> {
        let parts = self.phases();
        if parts == 4 {
            return Ok(self.clone());
        }
        let first = self.field().adjoin_cos(&Rational::from_unsigneds(2u64, parts))?;
        if first.field.degree() > field_degree {
            return Err(TooLarge);
        }
        // The cosines of all multiples of the least phase, by Chebyshev's recurrence.
        let twice = &first.value + &first.value;
        let next = |(this, next): &(Number, Number)| Some((next.clone(), next * &twice - this));
        let cosines = std::iter::successors(Some((Number::from(1), first.value.clone())), next);
        let cosines: Vec<_> = cosines.map(|(this, _)| this).take(parts as usize / 2).collect();
        let term = |(phase, amplitude): (&Rational, &Number)| {
            let k = u64::try_from(&(phase * Rational::from(parts / 2))).expect("a whole number");
            let amplitude = first.embedding.number(amplitude);
            let [re, im] =
                [k, k.abs_diff(parts / 4)].map(|k| Cyclotomic::from(&amplitude * &cosines[k as usize]));
            re + im * Cyclotomic::i()
        };
        Ok(self.map(|c| c.terms().map(term).sum()).normalized())
    }

    /// The curve as rational functions in lowest terms, unless that passes the limits of such a curve.
    pub fn parametric(&self) -> Option<Parametric> {
        let has_denominator = self.denominator().len() > 1;
        if self.degree() > if has_denominator { Parametric::UNCANCELLED_DEGREE } else { Parametric::DEGREE } {
            return None;
        }
        let plain = self.without_phases(Field::MAX_DEGREE).ok()?;
        let in_s = |series: &Series| {
            let mut parts = [0, 1].map(|_| vec![Number::from(0); plain.degree() + 1]);
            for (k, c) in series {
                let power = (k + plain.degree() as i64) as usize / 2;
                [parts[0][power], parts[1][power]] = c.as_parts().expect("no phase is left");
            }
            to_tangent(&parts.map(|part| Polynomial::from_coefficients(&part)), plain.degree())
        };
        if plain.field().degree() > Parametric::FIELD_DEGREE
            || (!has_denominator && !Parametric::fits(plain.degree(), &plain.field()))
        {
            return None;
        }
        let map = RationalMap::new(plain.numerators().iter().map(in_s).collect(), in_s(plain.denominator()))?;
        let map = canonical_field(&map, &[]).0;
        let curve =
            Parametric { map, arc: None, substitution: Substitution::Tangent(self.frequency.clone()) };
        // A factor that has cancelled may have hidden a higher frequency.
        let is_reduced = (2..self.degree()).contains(&curve.map.degree());
        match is_reduced.then(|| Self::of(&curve)).flatten() {
            Some(reduced) if reduced.degree() < curve.map.degree() => reduced.parametric(),
            _ => Parametric::fits(curve.map.degree(), &curve.field()).then_some(curve),
        }
    }
}
