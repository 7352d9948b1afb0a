//! Numbers with a root of unity ξ: exactly, as sums of a few of its powers, and modulo a prime.

use std::collections::BTreeMap;

use malachite_base::num::arithmetic::traits::{Lcm, ModPow};
use malachite_base::num::factorization::traits::Factor;
use malachite_nz::integer::Integer;

use super::{FORMAT, NUMBERS, PHASES, Series, Term};
use crate::arithmetic::{Modular, NumberField, Poly, Quotient, Residues, Ring, operators, power};
use crate::format::Field;
use crate::limits::{SIZE, at_most};
use crate::{Budget, Verdict, within};

/// The work of finding a term's place.
const STEP: u64 = 256;

/// Z\[theta, ξ\], with its map to F_p\[theta\].
pub struct Numbers {
    pub field: NumberField,
    pub residues: Residues,
    pub modular: Quotient<Residues>,
    pub prime: u64,
    /// The order of ξ, and its primes, each with its power in it.
    order: u64,
    factors: Vec<(u64, u64)>,
    /// The image of ξ.
    root: u64,
}

/// From each power of ξ below a half-turn to the coordinates of its coefficient, which is not zero.
#[derive(Clone)]
pub struct Number<'n> {
    numbers: &'n Numbers,
    terms: BTreeMap<u64, Vec<Integer>>,
}

/// An element of F_p\[theta\].
pub type Residue<'n> = Poly<'n, Quotient<Residues>>;

impl Numbers {
    /// With enough roots of unity for the phases of all `series`.
    pub fn new<'s>(
        field: Option<&Field>,
        series: impl Iterator<Item = &'s Series>,
        prime: u64,
        budget: &Budget,
    ) -> Verdict<Self> {
        let mut order = 4;
        for term in series.flat_map(|series| &series.0) {
            order = order.lcm(2 * u64::from(term.phase[1]));
            at_most(SIZE, PHASES, order as usize, "", "the order of the root of unity")?;
        }
        let residues = Residues::new(prime, budget).filter(|_| prime % order == 1);
        let residues =
            residues.ok_or_else(|| NUMBERS.failed("/prime", "this is no prime with those roots"))?;
        let factors: Vec<_> = order.factor().into_iter().map(|(p, e)| (p, p.pow(e.into()))).collect();
        let is_primitive = |root: &u64| factors.iter().all(|(p, _)| root.mod_pow(order / p, prime) != 1);
        let root = (2..prime).map(|g| g.mod_pow((prime - 1) / order, prime)).find(is_primitive).unwrap_or(0);
        let checked = within("/field", || NumberField::new(field, budget))?;
        let modulus = field.map_or(residues.integers([0, 1]), |field| field.polynomial_over(&residues));
        Ok(Self {
            field: checked,
            modular: Quotient::of_theta(modulus),
            residues,
            prime,
            order,
            factors,
            root,
        })
    }

    /// The element of Z\[theta\] with these coordinates, times a power of ξ.
    fn term(&self, coordinates: &[Integer], exponent: u64) -> Number<'_> {
        let term = Number { numbers: self, terms: [(exponent, self.field.ring.number(coordinates))].into() };
        term * self.integer(1)
    }

    pub fn integer(&self, value: impl Into<Integer>) -> Number<'_> {
        let terms = [(0, vec![value.into()])].into_iter().filter(|(_, value)| value[0] != 0);
        Number { numbers: self, terms: terms.collect() }
    }

    pub fn i(&self) -> Number<'_> {
        self.term(&[1.into()], self.order / 4)
    }

    /// 1, theta, theta², … as far as the field's degree.
    pub fn powers_of_theta(&self) -> Vec<Vec<Integer>> {
        (0..self.field.degree()).map(|e| (0..=e).map(|i| u32::from(i == e).into()).collect()).collect()
    }

    /// Each series, cleared of the denominators of all, as its coefficients of e^(ift) and e^(−ift).
    /// `index` turns a frequency into a key, and `powers` are what the powers of theta stand for.
    pub fn read<'s>(
        &self,
        all: impl Iterator<Item = &'s Series> + Clone,
        powers: &[Vec<Integer>],
        index: impl Fn([u32; 2]) -> i64,
    ) -> Verdict<Vec<BTreeMap<i64, Number<'_>>>> {
        let (ring, mut multiple) = (&self.field.ring, Integer::from(1));
        for Term { amplitude: [_, below], .. } in all.clone().flat_map(|series| &series.0) {
            (0..8).for_each(|_| ring.budget().spend_on(&multiple, below));
            multiple = multiple.unsigned_abs_ref().lcm(below.unsigned_abs_ref()).into();
        }
        let read = |series: &Series| {
            let mut sum = BTreeMap::new();
            for Term { frequency, phase: [p, q], is_sine, power, amplitude: [above, below] } in &series.0 {
                let theta =
                    powers.get(*power).ok_or_else(|| FORMAT.failed("", "theta's power is too high"))?;
                let size =
                    ring.multiply(theta, &ring.integer(ring.budget().multiply(&(&multiple / below), above)));
                // A sine is a cosine, a quarter turn late.
                let turn = self.order / 2 / *q as u64 * *p as u64 + u64::from(*is_sine) * 3 * self.order / 4;
                for (k, turn) in [(index(*frequency), turn), (-index(*frequency), self.order - turn)] {
                    let known = sum.remove(&k).unwrap_or_else(|| self.integer(0));
                    sum.insert(k, known + self.term(&size, turn));
                }
            }
            Ok(sum)
        };
        all.map(read).collect()
    }
}

impl<'n> Number<'n> {
    /// Whether it is zero in the ring, and so as a complex number.
    pub fn is_zero(&self) -> bool {
        let (Numbers { order, factors, .. }, ring) = (self.numbers, &self.numbers.field.ring);
        let (mut terms, minus_one) = (self.terms.clone(), ring.integer(-1));
        for (prime, power) in factors {
            let last: BTreeMap<_, _>;
            (last, terms) = terms.into_iter().partition(|(a, _)| a % power >= power - power / prime);
            // The corners of a regular polygon add up to zero.
            for (a, coefficient) in last {
                ring.budget().spend(STEP * prime);
                for corner in (1..*prime).map(|j| (a + j * order / prime) % order) {
                    ring.add_product(terms.entry(corner).or_default(), &coefficient, &minus_one);
                }
            }
            terms.retain(|_, sum| !ring.number(sum).is_empty());
        }
        terms.is_empty()
    }

    /// Its image in F_p\[theta\], or in F_p if there is no theta.
    pub fn image<R: Modular>(&self, ring: &R) -> R::Element {
        let (Numbers { root, prime, .. }, mut sum) = (self.numbers, R::Element::default());
        for (a, coefficient) in &self.terms {
            ring.add_product(&mut sum, &ring.number(coefficient), &ring.integer(root.mod_pow(*a, *prime)));
            ring.normalize(&mut sum);
        }
        sum
    }

    pub fn residue(&self) -> Residue<'n> {
        Poly::constant(&self.numbers.modular, self.image(&self.numbers.modular))
    }

    /// Whether it is a unit modulo the prime, and so not zero as a complex number.
    pub fn is_unit(&self) -> bool {
        self.residue().is_unit_at(0)
    }

    /// The coordinates of its real and imaginary parts, if it is written with no root of unity but i.
    pub fn parts(&self) -> Option<[Vec<Integer>; 2]> {
        let powers = [0, self.numbers.order / 4];
        let is_plain = self.terms.keys().all(|power| powers.contains(power));
        is_plain.then(|| powers.map(|power| self.terms.get(&power).cloned().unwrap_or_default()))
    }

    pub fn pow(&self, exponent: u64) -> Self {
        power(self.numbers.integer(1), self, exponent as usize, |a, b| a * b)
    }

    /// self + a · b.
    fn plus_product(&self, a: &Self, b: &Self) -> Self {
        let (ring, half) = (&self.numbers.field.ring, self.numbers.order / 2);
        let (mut terms, minus_one) = (self.terms.clone(), ring.integer(-1));
        let words = terms.values().flatten().map(|c| c.unsigned_abs_ref().limb_count());
        ring.budget().spend(STEP + words.map(|words| STEP + 4 * words).sum::<u64>());
        for (left, x) in &a.terms {
            ring.budget().spend(STEP * b.terms.len() as u64);
            let signed = [x, &ring.multiply(x, &minus_one)];
            for (right, y) in &b.terms {
                let (half_turns, exponent) = ((left + right) / half, (left + right) % half);
                ring.add_product(terms.entry(exponent).or_default(), signed[half_turns as usize % 2], y);
            }
        }
        terms.values_mut().for_each(|sum| ring.normalize(sum));
        terms.retain(|_, sum| !sum.is_empty());
        Self { numbers: self.numbers, terms }
    }
}

operators!(['n] Number<'n>, |a, b|
    a.plus_product(&a.numbers.integer(1), b),
    a.plus_product(&a.numbers.integer(-1), b),
    a.numbers.integer(0).plus_product(a, b)
);

/// a · b^exponent, if b is a unit or the exponent is not negative.
pub fn times_power<'n>(a: &Residue<'n>, b: &Residue<'n>, exponent: i64) -> Option<Residue<'n>> {
    let base = if exponent < 0 { Poly::constant(b.ring, b.ring.inverse(&b.value())?) } else { b.clone() };
    Some(a * power(b.pow(0), &base, exponent.unsigned_abs() as usize, |a, b| a * b))
}
