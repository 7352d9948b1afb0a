//! Products, quotients and powers of sums. Each is priced before it is worked out.

use std::collections::BTreeMap;

use curvesym_algebra::{Number, Polynomial, Rational};
use curvesym_model::Implicit;
use malachite_base::num::arithmetic::traits::Parity;

use super::context::{Context, Outcome};
use super::grid::{Grid, common_measure};
use super::monomial::{Atom, Monomial};
use super::sum::{MonomialSum, bits};
use crate::limits;

/// With a factor of up to this many terms, multiplying term by term is faster.
const FEW_TERMS: usize = 4;

/// Roughly the nanoseconds that a product of two integers with this many bits in all takes.
pub(super) fn product_cost(bits: u64) -> u64 {
    let words = bits / 64 + 1;
    words.saturating_mul(words.isqrt().min(200))
}

/// Roughly the nanoseconds that a gcd of two integers of this many bits takes.
pub(super) fn gcd_cost(bits: u64) -> u64 {
    product_cost(bits).saturating_mul(8) + 2 * bits
}

impl Context {
    pub(super) fn multiply(&mut self, a: &MonomialSum, b: &MonomialSum) -> Outcome<MonomialSum> {
        let bits = a.bits() + b.bits();
        self.check_bits(bits)?;
        if a.len().min(b.len()) > FEW_TERMS
            && let Some(product) = self.multiply_densely(a, b, bits)?
        {
            return Ok(product);
        }
        let atoms =
            |sum: &MonomialSum| sum.terms().map(|(monomial, _)| monomial.powers().len()).max().unwrap_or(0);
        let each = 300 * (2 + atoms(a) + atoms(b)) as u64 + self.number_cost([a, b], bits);
        self.spend(each.saturating_mul((a.len() * b.len()) as u64))?;
        Ok(a.times(b))
    }

    /// The cost of an operation on two coefficients of these sums, which have `bits` together.
    pub(super) fn number_cost(&self, sums: [&MonomialSum; 2], bits: u64) -> u64 {
        let numbers = |sum| MonomialSum::terms(sum).map(|(_, coefficient)| coefficient.value());
        let [a, b] =
            sums.map(|sum| numbers(sum).map(|value| value.numerator_ref().coefficients_asc().len()).max());
        let is_whole = sums.into_iter().flat_map(numbers).all(|value| *value.denominator_ref() == 1u32);
        let products = (a.unwrap_or(1) * b.unwrap_or(1)) as u64;
        products * (20 + product_cost(bits)) + if is_whole { 0 } else { gcd_cost(bits / 2) }
    }

    /// Multiplies as polynomials in the atom with most exponents, unless they are mostly gaps.
    fn multiply_densely(
        &mut self,
        a: &MonomialSum,
        b: &MonomialSum,
        bits: u64,
    ) -> Outcome<Option<MonomialSum>> {
        let atoms = MonomialSum::atoms([a, b]);
        self.spend((200 * atoms.len() * (a.len() + b.len())) as u64)?;
        let Some(both) = atoms.iter().map(|atom| Grid::covering(atom, [a, b])).max_by_key(Grid::degree)
        else {
            return Ok(None);
        };
        let [mut left, mut right] = [a, b].map(|sum| Grid::covering(&both.atom, [sum]));
        let step = common_measure(&left.step, &right.step);
        (left.step, right.step) = (step.clone(), step.clone());
        if left.degree() > 4 * a.len() || right.degree() > 4 * b.len() || atoms.len() > 2 {
            return Ok(None);
        }
        let grid =
            Grid { low: &left.low + &right.low, high: &left.high + &right.high, step, atom: both.atom };
        self.check_working_degree(grid.degree())?;
        let (rows, columns) = (left.polynomials(a), right.polynomials(b));
        let length = grid.degree() as u64 + 1;
        let parts =
            |rows: &[(Monomial, Polynomial)]| rows.iter().map(|(_, p)| p.parts().len() as u64).sum::<u64>();
        let products = (parts(&rows) * parts(&columns)).saturating_mul(product_cost(length * bits));
        let number = self.number_cost([a, b], bits) / 2;
        self.spend(
            products.saturating_add((rows.len() * columns.len()) as u64 * (1500 + length * number / 4)),
        )?;
        let mut totals = BTreeMap::<_, Polynomial>::new();
        for ((first, p), (second, q)) in
            rows.iter().flat_map(|row| columns.iter().map(move |column| (row, column)))
        {
            let (rest, negative) = first.times(second);
            let total = totals.entry(rest).or_default();
            *total = if negative { &*total - p * q } else { &*total + p * q };
        }
        self.spend(totals.len() as u64 * length * (1500 + number))?;
        let product = totals
            .iter()
            .map(|(rest, row)| grid.terms(rest, row))
            .fold(MonomialSum::default(), MonomialSum::plus);
        Ok(Some(product))
    }

    /// The quotient, if the divisor is a polynomial in the parameter that leaves no remainder.
    pub(super) fn exact_quotient(
        &mut self,
        dividend: &MonomialSum,
        divisor: &MonomialSum,
    ) -> Outcome<Option<MonomialSum>> {
        let grid = Grid { step: 1.into(), ..Grid::covering(&Atom::Parameter, [dividend, divisor]) };
        if grid.degree() > limits::WORKING_DEGREE {
            return Ok(None);
        }
        let length = grid.degree() as u64 + 1;
        self.spend(50 * length * (dividend.len() + divisor.len()) as u64)?;
        let [(unit, below)] = &grid.polynomials(divisor)[..] else { return Ok(None) };
        // Each step of the division may lengthen the remainder's numbers.
        let longest = dividend.bits() + length * divisor.bits() * self.field.degree() as u64;
        let step = length * (200 + self.number_cost([dividend, divisor], longest));
        let (from_zero, mut quotient) = (Grid { low: 0.into(), ..grid.clone() }, MonomialSum::default());
        for (rest, above) in grid.polynomials(dividend) {
            self.spend(step.saturating_mul(above.degree().saturating_sub(below.degree()) as u64 + 1))?;
            let Some(row) = above.exact_div(below) else { return Ok(None) };
            quotient = quotient.plus(from_zero.terms(&rest, &row));
        }
        let reciprocal = self.raise_term(unit, &1.into(), -1)?;
        self.multiply(&quotient, &reciprocal).map(Some)
    }

    /// A positive power.
    pub(super) fn raise(&mut self, base: &MonomialSum, exponent: u64) -> Outcome<MonomialSum> {
        if exponent > 2 {
            for atom in MonomialSum::atoms([base]) {
                let degree = Grid::covering(&atom, [base]).degree().min(base.len());
                let degree = degree.saturating_mul(exponent as usize);
                self.check_working_degree(degree)?;
                if (degree as u64 * base.bits()).saturating_mul(exponent) > limits::POWER_BITS {
                    return Err(self.too_large());
                }
            }
        }
        let mut power = base.clone();
        for bit in (0..exponent.ilog2()).rev() {
            power = self.multiply(&power, &power)?;
            if exponent >> bit & 1 == 1 {
                power = self.multiply(&power, base)?;
            }
        }
        Ok(power)
    }

    /// Any whole power of a term that is not zero.
    pub(super) fn raise_term(
        &mut self,
        monomial: &Monomial,
        coefficient: &Number,
        exponent: i64,
    ) -> Outcome<MonomialSum> {
        let mut power = monomial.pow(&Rational::from(exponent));
        self.check_exponents(&power)?;
        let mut factor = match coefficient.as_rational() {
            Some(unit) if unit == 1u32 || unit == -1 => {
                Number::from(if exponent.odd() { unit } else { 1.into() })
            }
            _ => self.raise_number(coefficient, exponent)?,
        };
        if monomial.imaginary {
            power.imaginary = exponent.odd();
            if exponent.rem_euclid(4) >= 2 {
                factor = -&factor;
            }
        }
        Ok(MonomialSum::term(power, factor))
    }

    fn raise_number(&mut self, base: &Number, exponent: i64) -> Outcome<Number> {
        let base = if exponent < 0 { self.invert(base)? } else { base.clone() };
        if base.as_rational().is_some() {
            self.check_bits((bits(&base) - 1).saturating_mul(exponent.unsigned_abs()))?;
        }
        match exponent.unsigned_abs() {
            0 => Ok(1.into()),
            1 => Ok(base),
            exponent => Ok(self.raise(&base.into(), exponent)?.as_number().unwrap_or_else(|| 0.into())),
        }
    }

    /// The reciprocal, whose integers are as many times longer as the field's degree.
    pub(super) fn invert(&mut self, number: &Number) -> Outcome<Number> {
        if number.as_rational().is_none() {
            let degree = number.field().degree() as u64;
            let primes = bits(number) * degree / 30 + 2;
            self.spend(primes.saturating_mul(degree * (100 * degree + 20 * primes)))?;
        }
        number.inverse().ok_or_else(|| self.division_by_zero())
    }

    pub(super) fn check_working_degree(&self, degree: usize) -> Outcome<()> {
        let limit = if self.is_equation { Implicit::MAX_DEGREE } else { limits::WORKING_DEGREE };
        if degree > limit { Err(self.degree_too_high()) } else { Ok(()) }
    }
}
