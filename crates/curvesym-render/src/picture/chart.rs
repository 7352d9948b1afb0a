//! Coordinates near the curve and of its size, in which doubles suffice.

use std::f64::consts::LOG10_2;

use curvesym_algebra::{Integer, Number, Rational};
use malachite_base::num::arithmetic::traits::{Floor, Pow};
use malachite_base::num::conversion::string::options::ToSciOptions;
use malachite_base::num::conversion::traits::ToSci;

use super::vector::Vector;
use super::wide::Wide;

/// The point p of the picture is (offset + p) · 10^exponent.
#[derive(Clone, Debug, Default)]
pub struct Chart {
    pub offset: [Integer; 3],
    pub exponent: i64,
}

impl Chart {
    /// A chart in which what lies about 2^bits from a point has coordinates from 1 to 10 or so.
    pub fn near(point: &[Number; 3], bits: i64) -> Self {
        let mut chart = Self { offset: Default::default(), exponent: (bits as f64 * LOG10_2).floor() as i64 };
        chart.offset = point.each_ref().map(|coordinate| {
            let scaled = chart.scaled(coordinate);
            scaled.approximation(Wide::new(&scaled).exponent.max(0) as u64 + 8).floor()
        });
        chart
    }

    pub fn unit(&self) -> Rational {
        Rational::from(10).pow(self.exponent)
    }

    pub fn origin(&self) -> [Number; 3] {
        self.offset.each_ref().map(|offset| (Rational::from(offset) * self.unit()).into())
    }

    /// The coordinates of a point. Those that no double holds come out merely huge.
    pub fn locate(&self, point: &[Number]) -> Vector {
        let relative =
            point.iter().zip(&self.offset).map(|(c, offset)| self.scaled(c) - Number::from(offset.clone()));
        Vector::new(relative.map(|c| c.to_f64().clamp(-1e100, 1e100)))
    }

    /// The unit vector along a vector of any size.
    pub fn direction(vector: &[Number]) -> Vector {
        let entries: Vec<_> = vector.iter().map(Wide::new).collect();
        let top = entries.iter().map(|entry| entry.exponent).max().unwrap_or(0);
        Vector::new(entries.iter().map(|entry| entry.over(top))).unit()
    }

    /// The length 2^bits.
    pub fn length(&self, bits: i64) -> f64 {
        self.scaled(&(Rational::from(1) << bits).into()).to_f64()
    }

    /// The coordinates of a point of the picture in the curve's own terms, to six digits.
    pub fn decimals(&self, point: Vector) -> [String; 3] {
        let mut options = ToSciOptions::default();
        options.set_precision(6);
        std::array::from_fn(|axis| {
            let hundredths = Rational::from_signeds((point.0[axis] * 100.0).round() as i64, 100);
            let value = (Rational::from(&self.offset[axis]) + hundredths) * self.unit();
            value.to_sci_with_options(options).to_string()
        })
    }

    fn scaled(&self, length: &Number) -> Number {
        length * Number::from(Rational::from(10).pow(-self.exponent))
    }
}
