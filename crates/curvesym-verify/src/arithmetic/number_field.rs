//! The real number theta, known as closely as any sign needs.

use std::cell::RefCell;
use std::cmp::Ordering;

use malachite_base::num::logic::traits::SignificantBits;
use malachite_nz::integer::Integer;

use super::{Integers, Intervals, Quotient, Ring};
use crate::format::Field;
use crate::limits::{FIELD_DEGREE, SIZE, at_most};
use crate::{Budget, Check, Rule, Verdict};

const SIGN: Rule = Rule::new(Check::Precision, "certificate.md#numbers-in-claims");

/// Z\[theta\], or Z, as real numbers. Theta's polynomial may be reducible, so the ring may have zero divisors.
pub struct NumberField {
    pub ring: Quotient<Integers>,
    /// Constant first. Without a field it is theta itself.
    polynomial: Vec<Integer>,
    /// [low, high, denominator]. Theta is the polynomial's only root in (low, high] / denominator.
    bracket: RefCell<[Integer; 3]>,
}

impl NumberField {
    /// Checks that the field names one real number.
    pub fn new(field: Option<&Field>, budget: &Budget) -> Verdict<Self> {
        let (polynomial, bracket) = match field {
            None => ([0, 1].map(Integer::from).to_vec(), [0, 0, 1].map(Integer::from)),
            Some(field @ Field { interval: [low, high], .. }) => {
                at_most(SIZE, FIELD_DEGREE, field.degree(), "", "the degree")?;
                field.check(budget)?;
                let (a, b) = (low.denominator(), high.denominator());
                (field.polynomial.rows().remove(0), [&low.digits * &b, &high.digits * &a, a * b])
            }
        };
        let ring = Quotient::of_theta(Integers::new(budget).integers(polynomial.clone()));
        Ok(Self { ring, polynomial, bracket: RefCell::new(bracket) })
    }

    /// That of theta's polynomial.
    pub fn degree(&self) -> usize {
        self.polynomial.len() - 1
    }

    /// Interval arithmetic to this many bits. It halves the bracket until that is as narrow.
    pub fn reals(&self, bits: u64) -> Intervals {
        let [low, high, denominator] = &mut *self.bracket.borrow_mut();
        let mut sign_at_low = None;
        while (&*high - &*low) << bits > *denominator {
            let below = *sign_at_low.get_or_insert_with(|| self.sign_at(low, denominator));
            let middle = &*low + &*high;
            [&mut *low, &mut *high, &mut *denominator].into_iter().for_each(|value| *value <<= 1u32);
            *(if self.sign_at(&middle, denominator) == below { &mut *low } else { &mut *high }) =
                middle.clone();
        }
        Intervals::around(bits, [&*low, &*high], denominator, self.ring.budget())
    }

    /// The sign of theta's polynomial at a fraction.
    fn sign_at(&self, numerator: &Integer, denominator: &Integer) -> Ordering {
        let (budget, mut value, mut power) = (self.ring.budget(), Integer::from(0), Integer::from(1));
        for coefficient in self.polynomial.iter().rev() {
            value = budget.multiply(&value, numerator) + budget.multiply(coefficient, &power);
            power = budget.multiply(&power, denominator);
        }
        value.cmp(&Integer::from(0))
    }

    /// Integers at most two apart, between which lies 2^bits times the number with these coordinates.
    pub fn enclose(&self, number: &[Integer], bits: u64) -> [Integer; 2] {
        let mut extra = 32;
        loop {
            let [low, high] = self.reals(bits + extra).number(number).ends();
            if (&high - &low).significant_bits() <= extra {
                return [low >> extra, -(-high >> extra)];
            }
            extra *= 2;
        }
    }

    /// The sign at the real theta. It is `Equal` only for the zero of the ring.
    pub fn sign(&self, number: &[Integer]) -> Verdict<Ordering> {
        if number.len() < 2 {
            return Ok(number.first().map_or(Ordering::Equal, |integer| integer.cmp(&Integer::from(0))));
        }
        // An algebraic integer other than 0 has a norm of at least 1, and no conjugate of this one
        // exceeds 2^size. So if it is within 2^-(degree · size) of 0, it is 0.
        let length = |list: &[Integer]| list.iter().map(|c| c.significant_bits()).fold(0, u64::max) + 1;
        let degree = self.degree() as u64;
        let size = length(number) + degree * length(&self.polynomial);
        let mut bits = 64;
        loop {
            match self.enclose(number, bits) {
                [low, _] if low > 0 => return Ok(Ordering::Greater),
                [_, high] if high < 0 => return Ok(Ordering::Less),
                _ => {
                    SIGN.require(bits <= degree * size, "", "a number is zero at theta, but not in the ring")?
                }
            }
            bits *= 2;
        }
    }
}
