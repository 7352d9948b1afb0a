//! Quotients of sums, kept factored.
//!
//! Powers and products are expanded only when they are added to something. So equal factors cancel, and
//! common denominators are found, without a gcd.

use std::collections::{BTreeSet, VecDeque};
use std::rc::Rc;

use curvesym_algebra::Number;

use super::context::{Context, Outcome};
use super::monomial::Atom;
use super::sum::MonomialSum;

/// `sum` times the powers of the `factors`. The default is 0.
#[derive(Clone, Debug, Default)]
pub(super) struct Fraction {
    pub sum: MonomialSum,
    /// Distinct sums of two or more terms, each with an exponent that is not zero.
    pub factors: Vec<(Rc<MonomialSum>, i64)>,
}

/// Expanded quotients over one real denominator.
pub(super) struct Quotients {
    pub numerators: Vec<MonomialSum>,
    pub denominator: MonomialSum,
}

impl Quotients {
    pub(super) fn atoms(&self) -> BTreeSet<Atom> {
        MonomialSum::atoms(self.numerators.iter().chain([&self.denominator]))
    }
}

impl<T: Into<MonomialSum>> From<T> for Fraction {
    fn from(sum: T) -> Self {
        Self { sum: sum.into(), factors: Vec::new() }
    }
}

impl Fraction {
    pub(super) fn is_zero(&self) -> bool {
        self.sum.is_zero()
    }

    /// The sum that it plainly is.
    pub(super) fn as_sum(&self) -> Option<&MonomialSum> {
        (self.factors.is_empty() || self.is_zero()).then_some(&self.sum)
    }

    /// All the sums that it is made of.
    pub(super) fn sums(&self) -> impl Iterator<Item = &MonomialSum> {
        self.factors.iter().map(|(factor, _)| &**factor).chain([&self.sum])
    }

    /// Whether it is written with the parameter or a coordinate, which may yet cancel.
    pub(super) fn varies(&self) -> bool {
        self.sums().any(MonomialSum::varies)
    }

    /// Roughly the nanoseconds that a copy takes.
    pub(super) fn weight(&self) -> u64 {
        self.sum.len() as u64 * (200 + self.sum.bits() / 2) + 10 * self.factors.len() as u64
    }

    pub(super) fn negated(self) -> Self {
        Self { sum: self.sum.negated(), ..self }
    }

    pub(super) fn conjugate(&self) -> Self {
        let factors = self.factors.iter().map(|(factor, exponent)| (Rc::new(factor.conjugate()), *exponent));
        Self { sum: self.sum.conjugate(), factors: factors.collect() }
    }

    fn exponent(&self, factor: &Rc<MonomialSum>) -> i64 {
        self.factors.iter().find(|(own, _)| own == factor).map_or(0, |&(_, exponent)| exponent)
    }

    fn multiply_by(&mut self, factor: &Rc<MonomialSum>, exponent: i64) {
        match self.factors.iter().position(|(own, _)| own == factor) {
            Some(at) if self.factors[at].1 == -exponent => drop(self.factors.remove(at)),
            Some(at) => self.factors[at].1 += exponent,
            None if exponent != 0 => self.factors.push((factor.clone(), exponent)),
            None => {}
        }
    }

    /// The same value, with a `sum` of at most one term.
    fn factored(mut self) -> Self {
        if self.sum.len() > 1 {
            let sum = std::mem::replace(&mut self.sum, MonomialSum::one());
            self.multiply_by(&Rc::new(sum), 1);
        }
        self
    }
}

impl Context {
    fn spend_on_factors(&mut self, a: &Fraction, b: &Fraction) -> Outcome<()> {
        let count = (a.factors.len() + b.factors.len()) as u64;
        self.spend(100 * count * (a.factors.len().min(b.factors.len()) as u64 + 1))
    }

    pub(super) fn add(&mut self, mut a: Fraction, mut b: Fraction) -> Outcome<Fraction> {
        if a.is_zero() || b.is_zero() {
            return Ok(if a.is_zero() { b } else { a });
        }
        self.spend_on_factors(&a, &b)?;
        let mut factors = Vec::new();
        for (factor, _) in [a.factors.clone(), b.factors.clone()].concat() {
            let common = a.exponent(&factor).min(b.exponent(&factor));
            if common != 0 {
                a.multiply_by(&factor, -common);
                b.multiply_by(&factor, -common);
                factors.push((factor, common));
            }
        }
        let (a, b) = (self.expand(a)?, self.expand(b)?);
        let (short, long) = if a.len() < b.len() { (&a, &b) } else { (&b, &a) };
        let bits = short
            .terms()
            .map(|(monomial, c)| super::sum::bits(c) + long.bits_at(monomial))
            .max()
            .unwrap_or(0);
        self.check_bits(bits / 2)?;
        self.spend(short.len() as u64 * (200 + self.number_cost([short, short], bits)))?;
        Ok(Fraction { sum: a.plus(b), factors })
    }

    pub(super) fn times(&mut self, mut a: Fraction, mut b: Fraction) -> Outcome<Fraction> {
        if a.is_zero() || b.is_zero() {
            return Ok(Fraction::default());
        }
        self.spend_on_factors(&a, &b)?;
        if a.sum.len().min(b.sum.len()) > 1 || a.factors.len() + b.factors.len() > 0 {
            (a, b) = (a.factored(), b.factored());
        }
        b.factors.iter().for_each(|(factor, exponent)| a.multiply_by(factor, *exponent));
        self.check_factors(&a)?;
        a.sum = self.multiply(&a.sum, &b.sum)?;
        Ok(a)
    }

    pub(super) fn divide(&mut self, a: Fraction, b: Fraction) -> Outcome<Fraction> {
        let reciprocal = self.whole_power(b, -1)?;
        self.times(a, reciprocal)
    }

    /// 0⁰ is 1, as in polynomials.
    pub(super) fn whole_power(&mut self, base: Fraction, exponent: i64) -> Outcome<Fraction> {
        if exponent == 0 {
            return Ok(MonomialSum::one().into());
        } else if exponent < 0 && self.is_hidden_zero(&base) {
            return Err(self.division_by_zero());
        }
        let Fraction { sum, mut factors } = base.factored();
        let Some((monomial, coefficient)) = sum.as_term() else {
            return if exponent < 0 { Err(self.division_by_zero()) } else { Ok(Fraction::default()) };
        };
        factors.iter_mut().for_each(|(_, own)| *own = own.saturating_mul(exponent));
        let power = Fraction { sum: self.raise_term(monomial, coefficient, exponent)?, factors };
        self.check_factors(&power)?;
        Ok(power)
    }

    fn check_factors(&self, fraction: &Fraction) -> Outcome<()> {
        let fits = fraction.factors.iter().all(|&(_, exponent)| i32::try_from(exponent).is_ok());
        if fits { Ok(()) } else { Err(self.degree_too_high()) }
    }

    /// Multiplies out a fraction that has no negative exponents.
    fn expand(&mut self, fraction: Fraction) -> Outcome<MonomialSum> {
        let mut pending = Vec::new();
        for (factor, exponent) in fraction.factors {
            pending.push(if exponent == 1 {
                Rc::unwrap_or_clone(factor)
            } else {
                self.raise(&factor, exponent.unsigned_abs())?
            });
        }
        if pending.is_empty() || !fraction.sum.is_one() {
            pending.push(fraction.sum);
        }
        // Factors of like size multiply fastest.
        let mut pending = VecDeque::from(pending);
        loop {
            match (pending.pop_front(), pending.pop_front()) {
                (Some(a), Some(b)) => pending.push_back(self.multiply(&a, &b)?),
                (last, _) => return Ok(last.unwrap_or_default()),
            }
        }
    }

    /// Puts fractions over one real denominator and multiplies everything out.
    pub(super) fn over_one_denominator(&mut self, fractions: Vec<Fraction>) -> Outcome<Quotients> {
        let mut denominator = Fraction::from(MonomialSum::one());
        for fraction in fractions.iter().filter(|fraction| !fraction.is_zero()) {
            self.spend_on_factors(fraction, fraction)?;
            for (factor, exponent) in fraction.factors.iter().filter(|(_, exponent)| *exponent < 0) {
                self.spend(factor.len() as u64 * 500)?;
                for factor in [factor, &Rc::new(factor.conjugate())] {
                    denominator.multiply_by(factor, (-exponent - denominator.exponent(factor)).max(0));
                }
            }
        }
        let mut numerators = Vec::new();
        for mut fraction in fractions {
            denominator.factors.iter().for_each(|(factor, exponent)| fraction.multiply_by(factor, *exponent));
            numerators.push(if fraction.is_zero() { MonomialSum::default() } else { self.expand(fraction)? });
        }
        Ok(Quotients { numerators, denominator: self.expand(denominator)? })
    }

    /// The fraction as a sum, if its denominator is one term or cancels entirely.
    pub(super) fn collapse(&mut self, fraction: Fraction) -> Outcome<Option<MonomialSum>> {
        if fraction.factors.is_empty() {
            return Ok(Some(fraction.sum));
        }
        let mut quotients = self.over_one_denominator(vec![fraction])?;
        self.drop_idle_atoms(&mut quotients)?;
        let Some((monomial, coefficient)) = quotients.denominator.as_term() else {
            return self.exact_quotient(&quotients.numerators[0], &quotients.denominator);
        };
        let reciprocal = self.raise_term(monomial, coefficient, -1)?;
        self.multiply(&quotients.numerators[0], &reciprocal).map(Some)
    }

    /// The real algebraic number that a fraction is, if it is one.
    pub(super) fn number(&mut self, fraction: &Fraction) -> Outcome<Option<Number>> {
        match fraction.as_sum() {
            Some(sum) => Ok(sum.as_number()),
            None => Ok(self.collapse(fraction.clone())?.and_then(|sum| sum.as_number())),
        }
    }

    /// Cancels idle atoms, unless just one atom that varies is there.
    pub(super) fn simplify(&mut self, quotients: &mut Quotients) -> Outcome<()> {
        let atoms = quotients.atoms();
        if atoms.len() > 1 || atoms.iter().any(|atom| !atom.varies()) {
            self.drop_idle_atoms(quotients)
        } else {
            Ok(())
        }
    }

    /// Cancels each atom that the quotients only seem to depend on, like the t of (t cos t + cos t)/(t + 1).
    pub(super) fn drop_idle_atoms(&mut self, quotients: &mut Quotients) -> Outcome<()> {
        let mut changed = false;
        'atoms: for atom in MonomialSum::atoms([&quotients.denominator]) {
            let Some((last, _)) = quotients.denominator.terms().next_back() else { break };
            let exponent = last.exponent(&atom);
            let denominator = quotients.denominator.slice(&atom, &exponent);
            let mut numerators = Vec::new();
            for old in &quotients.numerators {
                self.spend(300 * (old.len() + quotients.denominator.len()) as u64)?;
                let new = old.slice(&atom, &exponent);
                if self.multiply(old, &denominator)? != self.multiply(&new, &quotients.denominator)? {
                    continue 'atoms;
                }
                numerators.push(new);
            }
            (*quotients, changed) = (Quotients { numerators, denominator }, true);
        }
        if changed && !quotients.denominator.is_real() {
            let conjugate = quotients.denominator.conjugate();
            for sum in quotients.numerators.iter_mut().chain([&mut quotients.denominator]) {
                *sum = self.multiply(sum, &conjugate)?;
            }
        }
        Ok(())
    }
}
