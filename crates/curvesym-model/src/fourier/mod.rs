//! A closed curve made of sines and cosines, kept as its few terms.

mod rational;

use std::collections::BTreeMap;

use curvesym_algebra::symbolic::grid::common_measure;
use curvesym_algebra::{
    Cyclotomic, Embedding, Field, Number, Polynomial, Rational, RationalMap, canonical_field,
};
use malachite_base::num::arithmetic::traits::Lcm;

use crate::Frequency;

/// A real trigonometric sum Σ c · e^(ikωt/2), as each c by its index k. No c is zero, and that of −k is the
/// conjugate of that of k.
pub type Series = BTreeMap<i64, Cyclotomic>;

/// The whole curve x(t) = numerators / denominator. Its size is the number of its terms, whatever their
/// frequencies and phases.
///
/// The differences of the indices have the gcd 2, so e^(iωt) runs once round the circle in a period.
#[derive(Clone, Debug, PartialEq)]
pub struct Fourier {
    /// The numerators, then the denominator.
    series: Vec<Series>,
    frequency: Frequency,
}

/// Why sums are not a [`Fourier`] curve.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NotFourier {
    /// A coordinate or the denominator is not real.
    NotReal,
    /// The denominator is zero.
    DivisionByZero,
    /// There are not two or three coordinates, or none of them has a sine or a cosine.
    NotACurve,
    /// The degree is above [`Fourier::DEGREE`].
    Degree,
    /// The phases divide a turn into more than [`Fourier::PHASES`] parts.
    Phases,
}

impl Fourier {
    /// The greatest degree. With whole frequencies, the degree is at most twice the greatest of them.
    pub const DEGREE: usize = 1 << 16;
    /// A quarter turn and all phases together divide a turn into at most so many equal parts.
    pub const PHASES: u64 = 100_000;
    /// A curve is left rational up to this product of its degree and that of its field. That way takes a few
    /// milliseconds there, and finds the shortest forms of its numbers.
    pub const SMALL: usize = 24;

    /// Into how many equal parts a turn is divided by `parts` of them and by `phase` · π, unless that is past
    /// the limit.
    pub fn parts_with(parts: u64, phase: &Rational) -> Option<u64> {
        let below = u32::try_from(phase.denominator_ref()).ok()?;
        Some(parts.lcm(2 * u64::from(below))).filter(|parts| *parts <= Self::PHASES)
    }

    /// The curve whose numerators and last its denominator are the sums Σ c · e^(ifνt), each term given as
    /// (f, c), for ν the `unit`. All c are over one field.
    pub fn new(sums: Vec<Vec<(Rational, Cyclotomic)>>, unit: &Frequency) -> Result<Self, NotFourier> {
        let phases = sums.iter().flatten().flat_map(|(_, c)| c.terms()).map(|(phase, _)| phase);
        { phases }.try_fold(4, Self::parts_with).ok_or(NotFourier::Phases)?;
        let sums: Vec<_> = sums.into_iter().map(real_sum).collect::<Result<_, _>>()?;
        let frequencies = || sums.iter().flat_map(BTreeMap::keys);
        let top = frequencies().max().cloned().unwrap_or_default();
        if sums.last().is_some_and(BTreeMap::is_empty) {
            return Err(NotFourier::DivisionByZero);
        } else if top == 0u32 || !(3..=4).contains(&sums.len()) {
            return Err(NotFourier::NotACurve);
        }
        let step = frequencies().fold(Rational::from(0), |step, f| common_measure(&step, &(&top - f)));
        let index = |f: &Rational| {
            let index = i64::try_from(&((f << 1u32) / &step)).ok();
            index.filter(|k| k.unsigned_abs() <= Self::DEGREE as u64).ok_or(NotFourier::Degree)
        };
        let indexed =
            |sum: &BTreeMap<_, Cyclotomic>| sum.iter().map(|(f, c)| Ok((index(f)?, c.clone()))).collect();
        let series = sums.iter().map(indexed).collect::<Result<_, _>>()?;
        Ok(Self { series, frequency: unit.times(&step) }.normalized())
    }

    /// One sum for each coordinate.
    pub fn numerators(&self) -> &[Series] {
        &self.series[..self.dimension()]
    }

    /// The common denominator.
    pub fn denominator(&self) -> &Series {
        &self.series[self.dimension()]
    }

    /// Two or three.
    pub fn dimension(&self) -> usize {
        self.series.len() - 1
    }

    /// The greatest index. It is the degree of the curve, if that is traced once and nothing cancels.
    pub fn degree(&self) -> usize {
        self.series.iter().flat_map(Series::keys).max().map_or(0, |k| *k as usize)
    }

    /// The ω of its indices.
    pub fn frequency(&self) -> &Frequency {
        &self.frequency
    }

    /// The field of its amplitudes.
    pub fn field(&self) -> Field {
        self.coefficients().map(Cyclotomic::field).max_by_key(Field::degree).unwrap_or_default()
    }

    /// The least multiple N of 4 such that its phases are multiples of 1/N turn.
    pub fn phases(&self) -> u64 {
        self.coefficients().map(Cyclotomic::order).fold(4, Lcm::lcm)
    }

    /// The same curve, written over a larger field.
    pub fn embedded(&self, embedding: &Embedding) -> Self {
        self.map(|c| c.map(|amplitude| embedding.number(amplitude)))
    }

    fn coefficients(&self) -> impl Iterator<Item = &Cyclotomic> {
        self.series.iter().flat_map(Series::values)
    }

    fn amplitudes(&self) -> impl Iterator<Item = &Number> {
        self.coefficients().flat_map(Cyclotomic::terms).map(|(_, amplitude)| amplitude)
    }

    fn map(&self, mut change: impl FnMut(&Cyclotomic) -> Cyclotomic) -> Self {
        let mut changed = |series: &Series| series.iter().map(|(k, c)| (*k, change(c))).collect();
        Self { series: self.series.iter().map(&mut changed).collect(), frequency: self.frequency.clone() }
    }

    /// With the amplitude 1 for the denominator's highest term, over the canonical field, so that rewording
    /// a formula keeps the data.
    fn normalized(&self) -> Self {
        let (k, top) = self.denominator().last_key_value().expect("the denominator is not zero");
        let unit = top.terms().find_map(|(_, c)| if *k == 0 { c.inverse() } else { (c + c).inverse() });
        let unit = unit.expect("no coefficient is zero");
        let scaled = self.map(|c| c.map(|amplitude| amplitude * &unit));
        let line = RationalMap::new(vec![Polynomial::variable()], Polynomial::one()).expect("1 is not zero");
        let amplitudes: Vec<_> = scaled.amplitudes().cloned().collect();
        let mut canonical = canonical_field(&line, &amplitudes).1.into_iter();
        scaled.map(|c| c.map(|_| canonical.next().expect("one for each amplitude")))
    }
}

/// The terms by frequency, with each negative one written as the conjugate that it must be.
fn real_sum(terms: Vec<(Rational, Cyclotomic)>) -> Result<BTreeMap<Rational, Cyclotomic>, NotFourier> {
    let mut grouped = BTreeMap::<Rational, Vec<Cyclotomic>>::new();
    terms.into_iter().for_each(|(f, c)| grouped.entry(f).or_default().push(c));
    let mut sum: BTreeMap<_, Cyclotomic> =
        grouped.into_iter().map(|(f, c)| (f, c.into_iter().sum())).collect();
    sum.retain(|_, c| !c.is_zero());
    let real = |(f, c): (&Rational, &Cyclotomic)| {
        let twin = sum.get(&-f).map(Cyclotomic::conjugate).filter(|twin| (twin - c).is_zero());
        let twin = twin.ok_or(NotFourier::NotReal)?;
        Ok((
            f.clone(),
            if *f > 0u32 {
                c.clone()
            } else if *f == 0u32 {
                c.re()
            } else {
                twin
            },
        ))
    };
    sum.iter().map(real).collect()
}
