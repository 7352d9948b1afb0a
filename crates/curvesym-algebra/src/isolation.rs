//! Isolating real roots by Descartes' rule of signs and bisection.

use std::cmp::Ordering;
use std::sync::Arc;

use malachite_base::num::arithmetic::traits::{PowerOf2, Sign};
use malachite_base::num::comparison::traits::PartialOrdAbs;
use malachite_base::polynomial::Polynomial as _;
use malachite_nz::integer::Integer;
use malachite_nz::integer_polynomial::IntegerPolynomial;
use malachite_q::Rational;

use crate::cancel::checkpoint;
use crate::{Field, Number, Polynomial, RealRoot, linear};

impl Polynomial {
    /// Whether a squarefree polynomial is positive between two ends, of which `None` is infinite; `None` if it
    /// changes sign there.
    pub fn is_positive_between(&self, [low, high]: &[Option<Number>; 2]) -> Option<bool> {
        let side =
            |root: &RealRoot, end: &Number| root.sign_of(&(Self::variable() - Self::from(end.clone())));
        let is_inside = |root: &RealRoot| {
            low.iter().all(|low| side(root, low).is_gt()) && high.iter().all(|high| side(root, high).is_lt())
        };
        let one = Number::from(1);
        let inside = match (low, high) {
            (Some(low), Some(high)) => (low + high) * Number::from(Rational::from_signeds(1, 2)),
            (Some(low), None) => low + one,
            (None, high) => high.clone().unwrap_or(0.into()) - one,
        };
        (self.degree() == 0 || !self.real_roots().iter().any(is_inside))
            .then(|| self.evaluate(&inside).sign().is_gt())
    }

    /// The real roots of a squarefree polynomial, in increasing order.
    pub fn real_roots(&self) -> Vec<RealRoot> {
        let shared = Arc::new(self.clone());
        self.root_intervals()
            .into_iter()
            .map(|(low, high)| RealRoot::new(shared.clone(), low, high))
            .collect()
    }

    /// The same, if all roots are real and these increasing points separate them. This is far quicker.
    pub fn real_roots_between(&self, separators: &[Rational]) -> Option<Vec<RealRoot>> {
        let (shared, limit) = (Arc::new(self.clone()), Rational::power_of_2(self.root_bound_bits()));
        let inner = separators.iter().filter(|point| point.lt_abs(&limit)).cloned();
        let points = [-&limit].into_iter().chain(inner).chain([limit.clone()]);
        let signs: Vec<_> =
            points.map(|point| (self.sign_at(&point), point)).filter(|(sign, _)| sign.is_ne()).collect();
        let changes = signs.windows(2).filter(|pair| pair[0].0 != pair[1].0);
        let roots: Vec<_> =
            changes.map(|pair| RealRoot::new(shared.clone(), pair[0].1.clone(), pair[1].1.clone())).collect();
        (separators.is_sorted() && roots.len() == self.degree()).then_some(roots)
    }

    fn root_intervals(&self) -> Vec<(Rational, Rational)> {
        if self.degree() == 0 {
            return Vec::new();
        }
        if let (1, Some(linear)) = (self.degree(), self.as_rational()) {
            let root = -linear.coefficient(0) / linear.coefficient(1);
            return vec![(root.clone(), root)];
        }
        let bound = self.root_bound_bits();
        let mut whole = Window { field: self.field(), parts: self.integer_parts(&self.denominator()) };
        // Moves (-2^bound, 2^bound) onto (0, 1).
        whole.rescale(|power, _| bound * power);
        whole.mirror();
        whole.shift();
        whole.mirror();
        whole.rescale(|power, _| power);

        let limit = Rational::power_of_2(bound);
        let (mut found, mut pending) = (Vec::new(), vec![(whole, -&limit, limit)]);
        while let Some((mut left, low, high)) = pending.pop() {
            checkpoint();
            match left.root_count_bound() {
                (0, _) => {}
                (1, false) => found.push((low, high)),
                _ => {
                    let middle = (&low + &high) >> 1u32;
                    left.rescale(|power, degree| degree - power);
                    let mut right = left.clone();
                    right.shift();
                    if right.sign(0).is_eq() {
                        found.push((middle.clone(), middle.clone()));
                    }
                    pending.extend([(left, low, middle.clone()), (right, middle, high)]);
                }
            }
        }
        found.sort();
        found
    }

    /// A `k` with every root below 2^k in size, from Fujiwara's bound.
    fn root_bound_bits(&self) -> u64 {
        let size = |c: &Number| c.approximation(4).floor_log_base_2_abs();
        let (top, degree) = (size(&self.leading()), self.degree());
        let lower = self.coefficients().into_iter().enumerate().take(degree).filter(|(_, c)| !c.is_zero());
        lower
            .map(|(power, c)| (size(&c) - top + 2).max(0) as u64 / (degree - power) as u64 + 2)
            .max()
            .unwrap_or(0)
    }
}

/// A polynomial transformed so that the interval under study is (0, 1).
#[derive(Clone)]
struct Window<'a> {
    field: &'a Field,
    parts: Vec<Vec<Integer>>,
}

impl Window<'_> {
    /// Multiplies each coefficient by 2^bits(power, degree).
    fn rescale(&mut self, bits: impl Fn(u64, u64) -> u64) {
        for part in &mut self.parts {
            let degree = part.len() as u64 - 1;
            (0..).zip(part).for_each(|(power, c)| *c <<= bits(power, degree));
        }
    }

    /// x ↦ -x.
    fn mirror(&mut self) {
        self.parts.iter_mut().for_each(|part| linear::mirror(part));
    }

    /// x ↦ x + 1.
    fn shift(&mut self) {
        self.parts.iter_mut().for_each(|part| linear::shift(part));
    }

    fn sign(&self, power: usize) -> Ordering {
        if let [rational] = &self.parts[..] {
            return rational[power].sign();
        }
        let value = IntegerPolynomial::from_coefficients_asc(
            self.parts.iter().map(|part| part[power].clone()).collect(),
        );
        Number::new(self.field, value.into()).sign()
    }

    /// Descartes' bound on the roots in (0, 1), and whether an end is a root.
    fn root_count_bound(&self) -> (usize, bool) {
        let mut opened = self.clone();
        opened.parts.iter_mut().for_each(|part| part.reverse());
        opened.shift();
        let mut signs: Vec<_> = (0..opened.parts[0].len()).map(|power| opened.sign(power)).collect();
        let root_at_end = signs[0].is_eq() || signs[signs.len() - 1].is_eq();
        signs.retain(|sign| sign.is_ne());
        (signs.windows(2).filter(|pair| pair[0] != pair[1]).count(), root_at_end)
    }
}
