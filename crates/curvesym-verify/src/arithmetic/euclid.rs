//! Division and greatest common divisors of polynomials modulo a prime.

use super::convolution::add_multiple;
use super::{Modular, Poly, Ring};

/// So many products of a residue and an entry can be added to an entry that stays below 2⁵².
const PRODUCTS: usize = 15;

/// These return `None` on meeting a leading coefficient that is not a unit. So whatever they
/// return also holds in each field that the ring maps onto.
impl<R: Modular> Poly<'_, R> {
    /// The quotient and the remainder.
    pub fn divide(&self, divisor: &Self) -> Option<(Self, Self)> {
        let mut rest = Columns::new(self);
        let negated = rest.reduce(&Columns::new(divisor))?;
        Some((Self::new(self.ring, negated.into_iter().rev().collect()).times(-1), rest.poly()))
    }

    /// A greatest common divisor: zero, or with a unit for its leading coefficient.
    pub fn gcd(&self, other: &Self) -> Option<Self> {
        let (mut a, mut b) = (Columns::new(self), Columns::new(other));
        while b.len() > 0 {
            a.reduce(&b)?;
            (a, b) = (b, a);
        }
        Some(a.poly()).filter(|a| a.is_zero() || a.is_unit_at(a.degree()))
    }

    /// Whether the coefficient of a power is a unit.
    pub fn is_unit_at(&self, power: usize) -> bool {
        self.terms.get(power).is_some_and(|term| self.ring.inverse(term).is_some())
    }
}

/// A polynomial as one list for each entry of its coefficients, which vector instructions can run along.
/// Its entries are below 2²⁵, and its last coefficient is not zero.
struct Columns<'r, R> {
    ring: &'r R,
    columns: Vec<Vec<u64>>,
}

impl<'r, R: Modular> Columns<'r, R> {
    fn new(Poly { ring, terms }: &Poly<'r, R>) -> Self {
        let column =
            |i: usize| terms.iter().map(|term| R::entries(term).get(i).copied().unwrap_or(0)).collect();
        Self { ring, columns: (0..ring.width()).map(column).collect() }
    }

    fn poly(&self) -> Poly<'r, R> {
        Poly::new(self.ring, (0..self.len()).map(|power| self.coefficient(power)).collect())
    }

    fn len(&self) -> usize {
        self.columns[0].len()
    }

    fn coefficient(&self, power: usize) -> R::Element {
        self.ring.with_entries(self.columns.iter().map(|column| column[power]))
    }

    fn truncate(&mut self, length: usize) {
        self.columns.iter_mut().for_each(|column| column.truncate(length));
    }

    /// Leaves the remainder, and returns the terms of minus the quotient, highest first.
    fn reduce(&mut self, divisor: &Self) -> Option<Vec<R::Element>> {
        let (ring, degree) = (self.ring, divisor.len().checked_sub(1)?);
        let negated_inverse = ring.multiply(&ring.inverse(&divisor.coefficient(degree))?, &ring.integer(-1));
        let (count, generator) = (self.len().saturating_sub(degree), ring.with_entries([0, 1].into_iter()));
        ring.residues().spend_on_lists(count * ring.width(), degree * ring.width());
        let (mut digits, mut products) = (Vec::with_capacity(count), 0);
        for start in (0..count).rev() {
            let digit = ring.multiply(&self.coefficient(start + degree), &negated_inverse);
            self.truncate(start + degree);
            // Column j of the divisor is multiplied by the digit times the j-th power of the generator.
            let mut factor = digit.clone();
            for list in divisor.columns.iter().filter(|_| digit != R::Element::default()) {
                for (sum, entry) in self.columns.iter_mut().zip(R::entries(&factor)) {
                    add_multiple(&mut sum[start..], *entry, list);
                }
                (factor, products) = (ring.multiply(&factor, &generator), products + 1);
                if products % PRODUCTS == 0 {
                    self.columns.iter_mut().for_each(|column| ring.residues().shrink(&mut column[start..]));
                }
            }
            digits.push(digit);
        }
        self.columns.iter_mut().for_each(|column| ring.residues().shrink(column));
        let top = (0..self.len()).rfind(|power| self.coefficient(*power) != R::Element::default());
        self.truncate(top.map_or(0, |power| power + 1));
        Some(digits)
    }
}
