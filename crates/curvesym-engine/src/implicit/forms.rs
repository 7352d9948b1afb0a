//! An equation as a sum of forms: its expansions about points, and its centre.

use curvesym_algebra::cancel::checkpoint;
use curvesym_algebra::{Integer, Multivariate, Number, Polynomial};
use malachite_base::num::arithmetic::traits::{Factorial, Lcm};
use malachite_nz::natural::Natural;

/// A point or a vector.
pub type Pair = [Number; 2];

/// The forms of a polynomial by degree. In that of degree d, xᵈ⁻ʲ yʲ is written as tʲ.
pub struct Forms(pub Vec<Polynomial>);

/// The point that every symmetry fixes.
pub struct Centre {
    pub point: Pair,
    /// If the curve is parallel lines, their direction. The point is then fixed only across them.
    pub along: Option<Pair>,
}

impl Forms {
    pub fn new(polynomial: &Multivariate) -> Self {
        let mut forms: Vec<_> = (0..=polynomial.degree()).map(|d| vec![Number::from(0); d + 1]).collect();
        for (monomial, c) in polynomial.terms() {
            forms[monomial.degree()][monomial.exponent(1)] = c.clone();
        }
        Self(forms.iter().map(|form| Polynomial::from_coefficients(form)).collect())
    }

    pub fn degree(&self) -> usize {
        self.0.len() - 1
    }

    /// The forms of Dⁿ F(point + (x, y) / D), down to the degree `lowest`. A D that clears the point's
    /// denominators keeps fractions out.
    pub fn about(&self, point: &Pair, denominator: &Number, lowest: usize) -> Self {
        let shift = point.each_ref().map(|c| c * denominator);
        let (mut moved, mut scale) = (vec![Polynomial::zero(); self.0.len()], Number::from(1));
        for (top, form) in self.0.iter().enumerate().skip(lowest).rev() {
            checkpoint();
            // Taylor's series: each derivative along the shift lowers the degree by one.
            let mut term = form.scale(&scale);
            for d in (lowest..=top).rev() {
                moved[d] = &moved[d] + &term;
                if d == lowest || term.is_zero() {
                    break;
                }
                term = along(&shift, &term, d).scale(&reciprocal(&Number::from((top - d + 1) as i64)));
            }
            scale = scale * denominator;
        }
        Self(moved)
    }

    /// The point about which the form below the top one is least, in Bombieri's norm.
    pub fn centre(&self) -> Centre {
        let n = self.degree();
        let [p, q] = [[1, 0], [0, 1]].map(|axis| along(&axis.map(Number::from), &self.0[n], n));
        let next = &self.0[n - 1];
        let [pp, pq, qq, a, b] =
            [(&p, &p), (&p, &q), (&q, &q), (next, &p), (next, &q)].map(|(a, b)| bombieri(a, b, n - 1));
        if let Some(inverse) = (&pp * &qq - &pq * &pq).inverse() {
            return Centre {
                point: [&pq * &b - qq * &a, pq * a - pp * b].map(|c| c * &inverse),
                along: None,
            };
        }
        // The top form is a power of a linear one, and fixes the centre only across its zeros.
        let inverse = -&reciprocal(&(pp + &qq));
        let across = [a, b].map(|c| c * &inverse);
        let direction = [qq.inverse().map_or(0, |_| 1).into(), qq.inverse().map_or(1.into(), |q| -&(pq * q))];
        let mut derivatives = (0..n).rev().map(|m| (m, along(&direction, &self.0[m + 1], m + 1)));
        let Some((m, top)) = derivatives.find(|(_, form)| !form.is_zero()) else {
            return Centre { point: across, along: Some(direction) };
        };
        let denominator = denominator(&across);
        let excess = bombieri(&self.about(&across, &denominator, m).0[m], &top, m);
        let step = excess * reciprocal(&(bombieri(&top, &top, m) * denominator.pow((n - m) as u64)));
        Centre { point: [0, 1].map(|i| &across[i] - &step * &direction[i]), along: None }
    }
}

/// The least positive integer that clears the denominators of some numbers.
pub fn denominator<'a>(numbers: impl IntoIterator<Item = &'a Number>) -> Number {
    let denominators = numbers.into_iter().map(|number| number.value().denominator_ref());
    Integer::from(denominators.fold(Natural::from(1u32), Lcm::lcm)).into()
}

pub fn reciprocal(nonzero: &Number) -> Number {
    nonzero.inverse().expect("a number that is not zero")
}

/// The derivative of a form along a vector.
fn along([x, y]: &Pair, form: &Polynomial, degree: usize) -> Polynomial {
    form.scale(&(x * Number::from(degree as i64)))
        + Polynomial::from_coefficients(&[y.clone(), -x]) * form.derivative()
}

/// The inner product of two forms that orthogonal maps keep.
fn bombieri(a: &Polynomial, b: &Polynomial, degree: usize) -> Number {
    let weight =
        |j: usize| Integer::from(Natural::factorial(j as u64) * Natural::factorial((degree - j) as u64));
    (0..=degree).fold(0.into(), |sum, j| sum + a.coefficient(j) * b.coefficient(j) * Number::from(weight(j)))
}
