//! Complex numbers, and polynomials in real variables with complex coefficients.

use super::sparse::power;
use super::{Sparse, operators};

#[derive(Clone)]
pub struct Complex<'k> {
    pub re: Sparse<'k>,
    pub im: Sparse<'k>,
}

impl<'k> Complex<'k> {
    pub fn real(re: Sparse<'k>) -> Self {
        Self { im: re.field.integer(0), re }
    }

    /// Whether it is zero in the ring. To show that a number is not zero, take the sign of its norm.
    pub fn is_zero(&self) -> bool {
        self.re.is_zero() && self.im.is_zero()
    }

    pub fn conjugate(&self) -> Self {
        Self { re: self.re.clone(), im: self.im.times(-1) }
    }

    /// The square of the absolute value.
    pub fn norm(&self) -> Sparse<'k> {
        &self.re * &self.re + &self.im * &self.im
    }

    pub fn pow(&self, exponent: usize) -> Self {
        power(Self::real(self.re.field.integer(1)), self, exponent, |a, b| a * b)
    }
}

operators!(['k] Complex<'k>, |a, b|
    Complex { re: &a.re + &b.re, im: &a.im + &b.im },
    Complex { re: &a.re - &b.re, im: &a.im - &b.im },
    Complex { re: &a.re * &b.re - &a.im * &b.im, im: &a.re * &b.im + &a.im * &b.re }
);
