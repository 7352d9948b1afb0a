//! Logarithms, in terms of independent ones: ln 8 is 3 ln 2, and beside ln 2, ln 6 is ln 2 + ln 3.

use std::rc::Rc;

use curvesym_algebra::symbolic::logarithms::exponent;
use curvesym_algebra::{Number, Rational};
use malachite_base::num::logic::traits::SignificantBits;

use super::context::{Context, Outcome, Stop};
use super::monomial::{Atom, Monomial};
use super::sum::{MonomialSum, bits};

/// The longest number whose logarithm is taken.
const LONGEST: u64 = 256;
/// This also bounds how often an evaluation starts over.
const MOST_BASES: usize = 32;

impl Context {
    /// The logarithm of a root of a positive rational, times real exponentials.
    pub(super) fn ln(&mut self, argument: &MonomialSum) -> Outcome<MonomialSum> {
        let term =
            argument.as_term().filter(|(monomial, number)| !monomial.imaginary && number.sign().is_gt());
        let parts =
            term.and_then(|(monomial, number)| self.ln_of_exponentials(monomial).zip(as_root(number)));
        let Some((mut sum, (radicand, index))) = parts else {
            return Err(if argument.varies() { self.not_rational() } else { self.transcendental() });
        };
        self.spend(100_000 + 20_000 * self.logarithms.bases().len() as u64)?;
        if self.logarithms.bases().len() > MOST_BASES {
            return Err(self.too_large());
        }
        if self.logarithms.admit(&radicand) {
            return Err(Stop::Restart);
        }
        for base in self.logarithms.bases().to_vec() {
            let multiple = Rational::from_signeds(exponent(&base, &radicand), index);
            if multiple != 0u32 {
                let atom = Atom::Log(Rc::new(base));
                self.note_origin(&atom);
                sum.add_term(Monomial::of(atom), multiple.into());
            }
        }
        Ok(sum)
    }

    fn ln_of_exponentials(&self, monomial: &Monomial) -> Option<MonomialSum> {
        monomial.powers().iter().try_fold(MonomialSum::default(), |sum, (atom, power)| {
            let exponent = atom.exponent(&self.field).filter(|_| atom.is_positive())?;
            Some(sum.plus(exponent.times(&Number::from(power.clone()).into())))
        })
    }
}

/// The first power of a number that is rational, and its exponent.
fn as_root(number: &Number) -> Option<(Rational, i64)> {
    let powers =
        std::iter::successors(Some(number.clone()), |power| (bits(power) <= LONGEST).then(|| power * number));
    let mut powers = powers.take(number.field().degree()).zip(1..);
    let root = powers.find_map(|(power, index)| Some((power.as_rational()?, index)));
    root.filter(|(radicand, _)| radicand.significant_bits() <= LONGEST)
}
