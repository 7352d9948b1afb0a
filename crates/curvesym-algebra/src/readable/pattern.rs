//! From a minimal polynomial to a closed form of each of its real roots.

use std::cell::OnceCell;

use malachite_base::num::arithmetic::traits::{Abs, CheckedSqrt};
use malachite_base::num::basic::traits::{One, Zero};
use malachite_base::polynomial::Polynomial as _;
use malachite_q::Rational;
use malachite_q::rational_polynomial::RationalPolynomial;

use super::evaluator::{BITS, SETTLED_BITS};
use super::radicals::Solution;
use super::sum::Sum;
use super::trigonometry::{self, Function};
use super::{Form, Notation, Readable, decimal, to_f64};
use crate::number::raise_precision;
use crate::{Bounds, Number, Polynomial, RealRoot};

/// Bounds on one number at any precision, where that precision gives any.
pub type Enclosure<'a> = &'a dyn Fn(u64) -> Option<Bounds>;

/// What all roots of one irreducible polynomial have in common.
pub struct Pattern {
    minimal: Polynomial,
    /// The mean of the roots.
    mean: Rational,
    /// Of the polynomial whose roots are moved to mean zero.
    radicals: Option<Solution>,
    angles: Vec<Angles>,
    roots: OnceCell<Vec<RealRoot>>,
}

/// Each root is scale · function(kπ/n) + shift, for some k.
struct Angles {
    function: Function,
    n: u64,
    scale: Rational,
    shift: Rational,
}

impl Pattern {
    /// The pattern of a monic irreducible rational polynomial of degree two or more.
    pub fn of(minimal: Polynomial) -> Self {
        let (mean, variance) = moments(&minimal);
        let centred = moved(&minimal, &Rational::ONE, &-&mean);
        let radicals = Solution::of(&centred.parts()[0].to_coefficients_asc());
        let matching = |(function, n, known): (Function, u64, Polynomial)| {
            let (known_mean, known_variance) = moments(&known);
            // Complex roots can make the variance negative.
            let size = Some(&variance / known_variance).filter(|square| *square > 0u32)?.checked_sqrt()?;
            [size.clone(), -size].into_iter().find_map(|scale| {
                let shift = &mean - &scale * &known_mean;
                (moved(&known, &scale, &shift) == minimal).then_some(Angles { function, n, scale, shift })
            })
        };
        let angles = match minimal.degree() {
            2 => Vec::new(),
            degree => trigonometry::polynomials(degree).filter_map(matching).collect(),
        };
        Self { minimal, mean, radicals, angles, roots: OnceCell::new() }
    }

    /// The shortest form of one root.
    pub fn read(&self, exact: Enclosure, value: Rational) -> Readable {
        // The value answers most questions, and spares evaluating the number again.
        let error = (&value).abs() >> (SETTLED_BITS - 1);
        let root: Enclosure = &|precision| match precision {
            ..=BITS => Some(Bounds::between(&(&value - &error), &(&value + &error), precision)),
            _ => exact(precision),
        };
        // No polynomial of lower degree vanishes at the root, so bounds always settle its sign.
        let sign = |coefficients: &[Rational]| {
            let polynomial =
                Polynomial::from(RationalPolynomial::from_coefficients_asc(coefficients.to_vec()));
            let centred = |precision| Some(root(precision)? - Bounds::around(&self.mean, precision));
            Rational::from(
                raise_precision(|precision| polynomial.bounds_at(&centred(precision)?).sign()) as i8
            )
        };
        let radical =
            self.radicals.iter().map(|solution| Sum::from(self.mean.clone()) + solution.root(&sign));
        let trigonometric = self.angles.iter().map(|Angles { function, n, scale, shift }| {
            let term = raise_precision(|precision| {
                (root(precision)? - Bounds::around(shift, precision)).value_to(60)
            });
            Sum::from(shift.clone()) + function.form(to_f64(&(term / scale)), *n).scaled(scale)
        });
        match radical.chain(trigonometric).min_by_key(|sum| Notation::Unicode.sum(sum).chars().count()) {
            Some(sum) => Readable::closed(sum, value.clone()),
            None => Readable { form: self.nearest_root(root), value: value.clone() },
        }
    }

    /// Finds how many digits tell the root from the others: the polynomial is monotonic around them.
    fn nearest_root(&self, root: Enclosure) -> Form {
        let (slope, mut digits) = (self.minimal.derivative(), decimal::DIGITS);
        loop {
            let bits = 4 * digits as u64 + 40;
            let near = raise_precision(|precision| root(precision)?.value_to(bits));
            // Twice the error of the cut, at least.
            let reach = (&near).abs() >> (3 * digits as u64 - 6);
            let precision =
                2 * bits + reach.floor_log_base_2_abs().unsigned_abs() * self.minimal.degree() as u64;
            if slope
                .bounds_at(&Bounds::between(&(&near - &reach), &(&near + &reach), precision))
                .sign()
                .is_some()
            {
                let (roots, low) = (self.roots.get_or_init(|| self.minimal.real_roots()), &near - &reach);
                let less = roots.partition_point(|root| root.compare(&low).is_lt());
                return Form::Root(super::Root {
                    polynomial: self.minimal.clone(),
                    near: decimal::cut(&near, digits),
                    digits,
                    others: [less, roots.len() - 1 - less],
                });
            }
            digits *= 2;
        }
    }
}

/// The mean and the variance of the roots of a monic rational polynomial.
fn moments(monic: &Polynomial) -> (Rational, Rational) {
    let degree = monic.degree() as u64;
    let [first, second] = [1, 2].map(|places| monic.parts()[0].coefficient(degree - places));
    let mean = -&first / Rational::from(degree);
    let variance = (&first * &first - (second << 1u32)) / Rational::from(degree) - &mean * &mean;
    (mean, variance)
}

/// The monic polynomial whose roots are scale · x + shift for the roots x of `polynomial`.
pub fn moved(polynomial: &Polynomial, scale: &Rational, shift: &Rational) -> Polynomial {
    let inverse = RationalPolynomial::from_coefficients_asc(vec![Rational::ZERO - shift, Rational::ONE]);
    polynomial.substitute(&inverse.into(), &Number::from(scale.clone()).into(), polynomial.degree()).monic()
}
