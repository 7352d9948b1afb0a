//! How far a symmetry may move a drawing and still count.

use std::str::FromStr;

use curvesym_algebra::Rational;
use malachite_base::num::conversion::traits::FromSciString;

/// A length, or a percentage of the diagonal of a drawing's box. It is 0.1% by default.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Tolerance {
    /// Not negative.
    pub value: Rational,
    /// Whether it is a percentage.
    pub is_percentage: bool,
}

impl Default for Tolerance {
    fn default() -> Self {
        Self { value: Rational::from_signeds(1, 10), is_percentage: true }
    }
}

impl FromStr for Tolerance {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let number = text.trim().strip_suffix('%').unwrap_or(text).trim();
        // Reading it as a double first rules out a huge exponent.
        let is_fair = number.len() < 40 && number.parse::<f64>().is_ok_and(|x| (1e-100..1e100).contains(&x));
        let value = if number == "0" {
            Some(Rational::from(0))
        } else {
            is_fair.then(|| Rational::from_sci_string(number)).flatten()
        };
        let value = value.ok_or("expected a length like 0.01, or a percentage like 0.1%")?;
        Ok(Self { value, is_percentage: text.trim().ends_with('%') })
    }
}
