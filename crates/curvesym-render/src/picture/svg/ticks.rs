//! Round numbers along the edges of a plane picture.

use curvesym_algebra::{Integer, Rational};
use malachite_base::num::arithmetic::traits::{Ceiling, Pow};
use malachite_base::num::conversion::string::options::ToSciOptions;
use malachite_base::num::conversion::traits::{RoundingFrom, ToSci};
use malachite_base::rounding_modes::RoundingMode::Nearest;

use crate::picture::chart::Chart;

/// The most characters of a number at a tick. Far from the origin there would be more, and ticks go bare.
const LONGEST: usize = 7;

/// The largest of 1, 2 and 5 times a power of ten that is at most `length`, as that digit and that power.
pub fn round_length(length: f64) -> (u32, i64) {
    let power = length.log10().floor();
    (
        [5, 2].into_iter().find(|&digit| f64::from(digit) * 10f64.powf(power) <= length).unwrap_or(1),
        power as i64,
    )
}

/// A multiple of a power of ten, like `0.05` or `2e9`.
pub fn numeral(digits: &Integer, power: i64) -> String {
    let mut options = ToSciOptions::default();
    options.set_size_complete();
    match power {
        _ if *digits == 0 => "0".into(),
        -4..=4 => {
            (Rational::from(digits) * Rational::from(10).pow(power)).to_sci_with_options(options).to_string()
        }
        _ => format!("{digits}e{power}"),
    }
    .replace('-', "−")
}

/// Coordinates between `low` and `high` that are round in the figure's own terms, each with its numeral.
pub fn ticks(chart: &Chart, axis: usize, [low, high]: [f64; 2], longest_step: f64) -> Vec<(f64, String)> {
    let (digit, power) = round_length(longest_step);
    let (unit, offset) = (Rational::from(10).pow(power), Rational::from(&chart.offset[axis]));
    let Ok(start) = Rational::try_from(low) else { return Vec::new() };
    let first = ((start + &offset) / (&unit * Rational::from(digit))).ceiling();
    let tick = |index: u32| {
        let digits = (&first + Integer::from(index)) * Integer::from(digit);
        let place = f64::rounding_from(Rational::from(&digits) * &unit - &offset, Nearest).0;
        (place, numeral(&digits, power + chart.exponent))
    };
    let mut ticks: Vec<_> = (0..30).map(tick).take_while(|(place, _)| *place <= high).collect();
    if ticks.iter().any(|(_, numeral)| numeral.chars().count() > LONGEST) {
        ticks.iter_mut().for_each(|(_, numeral)| numeral.clear());
    }
    ticks
}
