//! Real numbers in Q(theta), which can be divided and ordered.

use std::cmp::Ordering;
use std::ops::Neg;

use malachite_base::num::arithmetic::traits::{CheckedSqrt, Floor, Lcm, Pow, Reciprocal, Sign};
use malachite_nz::integer::Integer;
use malachite_nz::natural::Natural;
use malachite_q::Rational;

use super::SHAPE;
use super::polynomial::Polynomial;
use crate::arithmetic::{NumberField, operators};
use crate::format::{Decimal, Field};
use crate::{Budget, Verdict};

const MAX_LENGTH: usize = 2000;

/// The field, and the budget that its arithmetic is paid from.
pub struct Reals<'k> {
    field: NumberField,
    /// Theta's polynomial, constant first.
    modulus: Vec<Integer>,
    pub budget: &'k Budget,
}

/// The number rational + Σ higher\[i\] theta^(i + 1). It compares by its real value.
///
/// If theta's polynomial is reducible and that shows, the check stops. So no comparison is ever wrong.
#[derive(Clone)]
pub struct Real<'k> {
    rational: Rational,
    /// The last is not zero.
    higher: Vec<Rational>,
    reals: &'k Reals<'k>,
}

impl<'k> Reals<'k> {
    pub fn new(field: Option<&Field>, budget: &'k Budget) -> Verdict<Self> {
        let checked = NumberField::new(field, budget)?;
        let modulus = field.map_or_else(Vec::new, |field| field.polynomial.rows().remove(0));
        Ok(Self { field: checked, modulus, budget })
    }

    fn rational(&'k self, rational: Rational) -> Real<'k> {
        let words = rational.numerator_ref().limb_count() + rational.denominator_ref().limb_count();
        self.budget.spend(64 + 16 * words * words);
        Real { rational, higher: Vec::new(), reals: self }
    }

    pub fn decimal(&'k self, decimal: &Decimal) -> Real<'k> {
        self.budget.spend(decimal.places.pow(2) as u64);
        self.rational(Rational::from_integers(decimal.digits.clone(), decimal.denominator()))
    }

    pub fn read(&'k self, text: &str) -> Verdict<Real<'k>> {
        let terms = text.split(':').map(|part| Some(self.rational(read_rational(part)?)));
        let terms = terms.take(self.field.degree() + 1).collect::<Option<Vec<_>>>();
        let terms = terms.filter(|terms| terms.len() <= self.field.degree());
        Ok(self.at_theta(Polynomial::new(
            terms.ok_or_else(|| SHAPE.failed("", "this is no number of the field"))?,
        )))
    }

    fn modulus(&'k self) -> Polynomial<'k> {
        Polynomial(self.modulus.iter().map(|term| self.rational(term.into())).collect())
    }

    /// The value of a polynomial with rational coefficients.
    fn at_theta(&'k self, polynomial: Polynomial<'k>) -> Real<'k> {
        let is_reduced = polynomial.degree() < self.field.degree();
        let reduced = if is_reduced { polynomial } else { polynomial.divide(&self.modulus()).1 };
        let mut terms = reduced.0.into_iter().map(|term| term.rational);
        Real { rational: terms.next().unwrap_or_default(), higher: terms.collect(), reals: self }
    }
}

fn read_rational(text: &str) -> Option<Rational> {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let natural = |digits: &str| {
        (digits.len() <= MAX_LENGTH && digits.bytes().all(|byte| byte.is_ascii_digit()))
            .then(|| digits.parse::<Natural>().ok())?
    };
    let (above, below) = match (unsigned.split_once('/'), unsigned.split_once('.')) {
        (Some((above, below)), _) => (natural(above)?, natural(below)?),
        (_, Some((whole, places))) => {
            let (fraction, unit) = (natural(places)?, Natural::from(10u32).pow(places.len() as u64));
            (natural(whole)? * &unit + fraction, unit)
        }
        _ => (natural(unsigned)?, 1u32.into()),
    };
    (below != 0 && text.len() <= MAX_LENGTH)
        .then(|| Rational::from_sign_and_naturals(text == unsigned, above, below))
}

impl<'k> Real<'k> {
    /// An integer of the same field.
    pub fn whole(&self, value: i64) -> Self {
        Self { rational: value.into(), higher: Vec::new(), reals: self.reals }
    }

    pub fn is_rational(&self) -> bool {
        self.higher.is_empty()
    }

    pub fn sign(&self) -> Ordering {
        if self.is_rational() {
            return self.rational.sign();
        }
        self.reals.field.sign(&self.cleared().0).unwrap_or_else(|rejection| self.reals.budget.stop(rejection))
    }

    pub fn is_zero(&self) -> bool {
        self.sign().is_eq()
    }

    pub fn abs(&self) -> Self {
        if self.sign().is_lt() { -self } else { self.clone() }
    }

    /// Its square root, if that is rational or listed.
    pub fn square_root(&self, listed: &[Self]) -> Option<Self> {
        let rational =
            (self.is_rational() && self.rational >= 0).then(|| (&self.rational).checked_sqrt()).flatten();
        let found = || listed.iter().find(|&root| root.sign().is_ge() && root * root == *self).cloned();
        rational.map(|root| self.reals.rational(root)).or_else(found)
    }

    /// The floor of the logarithm to base 2 of a positive rational.
    pub fn magnitude(&self) -> i64 {
        self.rational.floor_log_base_2_abs()
    }

    /// An integer within two of 2^bits times the number.
    pub fn fixed(&self, bits: i64) -> Integer {
        self.reals.budget.spend((bits / 16).pow(2) as u64);
        if self.is_rational() {
            return (&self.rational << bits).floor();
        }
        let (coordinates, denominator) = self.cleared();
        let [low, _] = self.reals.field.enclose(&coordinates, bits.max(0) as u64 + 1);
        (Rational::from_integers(low, denominator.into()) << (bits.min(0) - 1)).floor()
    }

    fn terms(&self) -> impl Iterator<Item = &Rational> {
        std::iter::once(&self.rational).chain(&self.higher)
    }

    /// Integer coordinates, and their denominator.
    fn cleared(&self) -> (Vec<Integer>, Natural) {
        let common =
            self.terms().fold(Natural::from(1u32), |common, term| common.lcm(term.denominator_ref()));
        let scaled = |term| self.reals.rational(term * Rational::from(&common)).rational.floor();
        (self.terms().map(scaled).collect(), common.clone())
    }

    fn polynomial(&self) -> Polynomial<'k> {
        Polynomial::new(self.terms().map(|term| self.reals.rational(term.clone())).collect())
    }

    /// Euclid's algorithm, keeping for each remainder r the s with r = s · self.
    fn inverse(&self) -> Self {
        if self.is_rational() && self.rational != 0 {
            return self.reals.rational((&self.rational).reciprocal());
        }
        let mut previous = (self.reals.modulus(), Polynomial::default());
        let mut current = (self.polynomial(), Polynomial(vec![self.whole(1)]));
        while current.0.degree() > 0 {
            let (quotient, remainder) = previous.0.divide(&current.0);
            (current, previous) = ((remainder, previous.1 - quotient * &current.1), current);
        }
        if current.0.0.is_empty() {
            self.reals.budget.stop(SHAPE.failed("", "a divisor is not a unit of the field"));
        }
        self.reals.at_theta(current.1.divide(&current.0).0)
    }

    /// The result of an operation: on the rationals themselves, if both are, and else on polynomials in theta.
    fn combine(
        &self,
        other: &Self,
        plain: impl Fn(&Rational, &Rational) -> Rational,
        general: impl Fn(Polynomial<'k>, Polynomial<'k>) -> Polynomial<'k>,
    ) -> Self {
        if self.is_rational() && other.is_rational() {
            return self.reals.rational(plain(&self.rational, &other.rational));
        }
        self.reals.at_theta(general(self.polynomial(), other.polynomial()))
    }
}

impl Ord for Real<'_> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.reals.budget.spend(16 + self.rational.denominator_ref().limb_count().pow(2));
        if self.higher == other.higher { self.rational.cmp(&other.rational) } else { (self - other).sign() }
    }
}

impl PartialOrd for Real<'_> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Real<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Real<'_> {}

impl<'k> Neg for &Real<'k> {
    type Output = Real<'k>;
    fn neg(self) -> Real<'k> {
        Real {
            rational: -&self.rational,
            higher: self.higher.iter().map(Neg::neg).collect(),
            reals: self.reals,
        }
    }
}

operators!(['k] Real<'k>, |a, b|
    a.combine(b, |a, b| a + b, |a, b| a + b),
    a.combine(b, |a, b| a - b, |a, b| a - b),
    a.combine(b, |a, b| a * b, |a, b| a * b)
);
operators!(Div::div ['k] Real<'k>, |a, b| std::ops::Mul::mul(a, b.inverse()));
