//! Doubles with an exponent of any size.

use curvesym_algebra::Number;
use malachite_base::num::conversion::traits::SciMantissaAndExponent;

/// The bits by which numbers may differ in size, so that as doubles none overflows or underflows.
pub const RANGE_BITS: i64 = 900;

#[derive(Clone, Copy)]
pub struct Wide {
    mantissa: f64,
    pub exponent: i64,
}

impl Wide {
    const ZERO: Self = Self { mantissa: 0.0, exponent: i64::MIN / 4 };

    pub fn new(number: &Number) -> Self {
        if number.is_zero() {
            return Self::ZERO;
        }
        let value = number.approximation(53);
        let (size, exponent): (f64, i64) = (&value).sci_mantissa_and_exponent();
        Self { mantissa: if value < 0u32 { -size } else { size }, exponent }
    }

    /// The quotient by a number that is not zero.
    pub fn per(self, divisor: Self) -> Self {
        Self { mantissa: self.mantissa / divisor.mantissa, exponent: self.exponent - divisor.exponent }
    }

    pub fn is_zero(self) -> bool {
        self.mantissa == 0.0
    }

    /// Whether both are positive, or both negative.
    pub fn agrees_with(self, other: Self) -> bool {
        self.mantissa * other.mantissa > 0.0
    }

    /// The value divided by 2^exponent.
    pub fn over(self, exponent: i64) -> f64 {
        self.mantissa * ((self.exponent - exponent).min(RANGE_BITS) as f64).exp2()
    }
}
