//! Intervals with ends in fixed point, rounded outwards. They decide signs, and the digits of a statement.

use malachite_nz::integer::Integer;

use super::{Poly, Ring};
use crate::Budget;
use crate::format::Decimal;

/// The real numbers from low / 2^bits to high / 2^bits.
#[derive(Clone, Default, PartialEq)]
pub struct Interval {
    low: Integer,
    high: Integer,
}

impl Interval {
    /// `Some(true)` if all of it is positive, `Some(false)` if all of it is negative.
    pub fn is_positive(&self) -> Option<bool> {
        (self.low > 0 || self.high < 0).then_some(self.low > 0)
    }

    pub fn ends(self) -> [Integer; 2] {
        [self.low, self.high]
    }

    /// The quotient by another, rounded to six places, if both are narrow enough to know it to nine.
    pub fn over(&self, other: &Self) -> Option<Decimal> {
        other.is_positive()?;
        let scaled = |a: &Integer| [&other.low, &other.high].map(|b| (a << 32u32) / b);
        let ends = [scaled(&self.low), scaled(&self.high)].concat();
        (ends.iter().max()? - ends.iter().min()? <= 2).then(|| Decimal::rounded(&self.low, &other.low))
    }
}

/// The real numbers at one precision, with an interval that holds theta.
#[derive(Clone)]
pub struct Intervals {
    budget: Budget,
    bits: u64,
    theta: Interval,
}

impl Intervals {
    /// Precise enough for decimals with this many places.
    pub fn new(places: usize, theta: Option<&[Decimal; 2]>, budget: &Budget) -> Self {
        let reals = Self { budget: budget.clone(), bits: 4 * places as u64 + 32, theta: Interval::default() };
        Self { theta: theta.map(|[low, high]| reals.between(low, high)).unwrap_or_default(), ..reals }
    }

    /// For a theta between two fractions with a positive denominator.
    pub(super) fn around(bits: u64, ends: [&Integer; 2], denominator: &Integer, budget: &Budget) -> Self {
        let scaled = |end: &Integer| {
            let end = end << bits;
            budget.spend_on(&end, denominator);
            end / denominator
        };
        let theta =
            Interval { low: scaled(ends[0]) - Integer::from(1), high: scaled(ends[1]) + Integer::from(1) };
        Self { budget: budget.clone(), bits, theta }
    }

    /// The narrowest interval that this precision finds around a root, if a change of sign is shown.
    pub fn root(&self, polynomial: &Poly<Self>, [low, high]: &[Decimal; 2]) -> Option<Interval> {
        let sign =
            |x: &Integer| polynomial.evaluate(&Interval { low: x.clone(), high: x.clone() }).is_positive();
        let mut root = self.between(low, high);
        let below = sign(&root.low).filter(|&below| sign(&root.high) == Some(!below))?;
        while &root.high - &root.low > 8 {
            // The middle may be the root itself, where no sign is shown.
            let points = [1u32, 2].map(|halvings| &root.low + ((&root.high - &root.low) >> halvings));
            match points.into_iter().find_map(|point| Some((sign(&point)? == below, point))) {
                Some((true, point)) => root.low = point,
                Some((false, point)) => root.high = point,
                None => break,
            }
        }
        Some(root)
    }

    /// An interval that holds `low`, `high` and all between, for `low` ≤ `high`.
    pub fn between(&self, low: &Decimal, high: &Decimal) -> Interval {
        // Division truncates, so one more unit each way covers either sign.
        let scaled = |end: &Decimal| (&end.digits << self.bits) / end.denominator();
        Interval { low: scaled(low) - Integer::from(1), high: scaled(high) + Integer::from(1) }
    }
}

impl Ring for Intervals {
    type Element = Interval;

    fn budget(&self) -> &Budget {
        &self.budget
    }

    fn number(&self, coordinates: &[Integer]) -> Interval {
        // Even a short coordinate becomes a long number, and is charged for that memory.
        self.budget.spend(16 * self.bits * coordinates.len() as u64);
        coordinates.iter().rev().fold(Interval::default(), |higher, coordinate| {
            let mut sum = Interval { low: coordinate << self.bits, high: coordinate << self.bits };
            self.add_product(&mut sum, &higher, &self.theta);
            sum
        })
    }

    fn add_product(&self, sum: &mut Interval, a: &Interval, b: &Interval) {
        let pairs = [(&a.low, &b.low), (&a.low, &b.high), (&a.high, &b.low), (&a.high, &b.high)];
        let mut products = pairs.map(|(a, b)| self.budget.multiply(a, b));
        products.sort_unstable();
        let [least, _, _, greatest] = products;
        // A shift rounds down.
        sum.low += least >> self.bits;
        sum.high -= -greatest >> self.bits;
    }
}
