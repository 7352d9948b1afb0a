//! Decimal fractions.

use std::fmt;

use malachite_base::num::arithmetic::traits::{DivRound, Pow};
use malachite_base::rounding_modes::RoundingMode;
use malachite_nz::integer::Integer;
use serde::{Deserialize, Serialize};

use super::integer;

/// The number `digits` / 10^`places`, written like `-1.250`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Decimal {
    /// The number without its point.
    pub digits: Integer,
    /// How many digits stand after the point.
    pub places: usize,
}

impl Decimal {
    /// 10^`places`.
    pub fn denominator(&self) -> Integer {
        Integer::from(10).pow(self.places as u64)
    }

    /// A quotient to six places, without zeros at its end, for a statement.
    pub(crate) fn rounded(numerator: &Integer, denominator: &Integer) -> Self {
        let digits = (numerator * Integer::from(1_000_000)).div_round(denominator, RoundingMode::Nearest).0;
        let mut decimal = Self { digits, places: 6 };
        while decimal.places > 0 && &decimal.digits % Integer::from(10) == 0 {
            decimal = Self { digits: decimal.digits / Integer::from(10), places: decimal.places - 1 };
        }
        decimal
    }

    pub(crate) fn compare(&self, other: &Self) -> std::cmp::Ordering {
        (&self.digits * other.denominator()).cmp(&(&other.digits * self.denominator()))
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = self.digits.unsigned_abs_ref().to_string();
        let digits = "0".repeat((self.places + 1).saturating_sub(digits.len())) + &digits;
        let (whole, fraction) = digits.split_at(digits.len() - self.places);
        let (sign, point) = (if self.digits < 0 { "-" } else { "" }, if self.places > 0 { "." } else { "" });
        write!(f, "{sign}{whole}{point}{fraction}")
    }
}

impl TryFrom<String> for Decimal {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let (whole, fraction) = text.split_once('.').unwrap_or((&text, ""));
        let digits = integer(&format!("{whole}{fraction}"))
            .ok_or("expected a decimal within the limits, like \"-1.25\"")?;
        Ok(Self { digits, places: fraction.len() })
    }
}

impl From<Decimal> for String {
    fn from(decimal: Decimal) -> Self {
        decimal.to_string()
    }
}
