//! Powers with any exponent, and roots.

use curvesym_algebra::{Polynomial, Rational};
use curvesym_model::Code;
use malachite_base::num::arithmetic::traits::{Parity, Reciprocal};

use super::context::{Algebraic, Context, Outcome, Stop};
use super::fraction::Fraction;
use super::monomial::{Atom, Monomial};
use super::sum::MonomialSum;
use crate::limits;

impl Context {
    pub(super) fn power(&mut self, base: Fraction, exponent: Fraction) -> Outcome<Fraction> {
        let Some(rational) = self.number(&exponent)?.and_then(|number| number.as_rational()) else {
            self.require_values(&exponent, "in an exponent")?;
            self.require_values(&base, "under this exponent")?;
            let logarithm = self.sum(base).and_then(|base| self.ln(&base));
            let logarithm = match logarithm {
                Err(Stop::Error(error)) if error.code == Code::TranscendentalConstant => {
                    return Err(self.unsupported(exponent));
                }
                other => other?,
            };
            let product = self.times(exponent, logarithm.into())?;
            return self.sum(product).and_then(|product| self.exp(&product)).map(Into::into);
        };
        let whole = Rational::from_sign_and_naturals(rational >= 0u32, rational.to_numerator(), 1u32.into());
        let whole =
            i64::try_from(&whole).map_err(|_| self.error(Code::Limit, "this exponent is too large"))?;
        let root = match u64::try_from(rational.denominator_ref()) {
            Ok(1) => base,
            Ok(index) => self.root(base, index)?,
            Err(_) => return Err(self.field_too_large()),
        };
        self.whole_power(root, whole)
    }

    /// The real root if there is one; the square root of a negative number is imaginary.
    fn root(&mut self, base: Fraction, index: u64) -> Outcome<Fraction> {
        self.require_values(&base, "under a root")?;
        let Some(radicand) = self.collapse(base.clone())? else { return self.varying_root(base, index) };
        if radicand.is_zero() {
            return Ok(Fraction::default());
        }
        let is_positive = |monomial: &Monomial| monomial.powers().iter().all(|(atom, _)| atom.is_positive());
        match radicand.as_term().filter(|(monomial, _)| is_positive(monomial) && !monomial.imaginary) {
            Some((monomial, number)) if index.odd() || index == 2 || number.sign().is_gt() => {
                let mut root = monomial.pow(&Rational::from(index).reciprocal());
                self.check_exponents(&root)?;
                root.imaginary = index == 2 && number.sign().is_lt();
                let number = if root.imaginary { -number } else { number.clone() };
                Ok(MonomialSum::term(root, self.algebraic(Algebraic::Root(number, index))?).into())
            }
            _ if radicand.varies() => self.varying_root(base, index),
            _ if MonomialSum::atoms([&radicand]).is_empty() => {
                let error = self.error(Code::NotACurve, "this root is not real, and could be any of several");
                Err(error.help("write the one you mean with `exp` and `pi`, as in `exp(i pi/4)`").into())
            }
            _ => Err(self.transcendental()),
        }
    }

    /// `CRootOf(polynomial, k)`, which counts from 0.
    pub(super) fn counted_root(&mut self, polynomial: Fraction, place: Fraction) -> Outcome<Fraction> {
        let (polynomial, unknown) = (self.sum(polynomial)?, Atom::Coordinate('ξ'));
        let slices = Vec::from_iter(
            (0..=limits::FIELD_DEGREE).rev().map(|power| polynomial.slice(&unknown, &power.into())),
        );
        if slices.iter().map(MonomialSum::len).sum::<usize>() < polynomial.len() {
            return Err(self.field_too_large());
        }
        let place = self.add(place, MonomialSum::one().into())?;
        self.root_of(&Vec::from_iter(slices.into_iter().map(Fraction::from)), &place)
    }

    /// `rootof(coefficients, k)`: the k-th real root, in increasing order.
    pub(super) fn root_of(&mut self, coefficients: &[Fraction], place: &Fraction) -> Outcome<Fraction> {
        if coefficients.len() > limits::FIELD_DEGREE + 1 {
            return Err(self.field_too_large());
        }
        let mut numbers = Vec::new();
        for fraction in coefficients.iter().rev().chain([place]) {
            numbers.extend(self.number(fraction)?.filter(|number| number.as_rational().is_some()));
        }
        let place =
            numbers.pop().and_then(|place| usize::try_from(&place.as_rational()?).ok()?.checked_sub(1));
        let polynomial = Polynomial::from_coefficients(&numbers);
        match place.filter(|_| numbers.len() == coefficients.len() && polynomial.degree() > 0) {
            Some(place) => Ok(self.algebraic(Algebraic::RootOf(polynomial, place))?.into()),
            None => {
                let error =
                    self.error(Code::Syntax, "`rootof` takes rational coefficients and a place from 1 up");
                Err(error.help("`rootof((1, 0, -2), 2)` is the second real root of x^2 - 2").into())
            }
        }
    }
}
