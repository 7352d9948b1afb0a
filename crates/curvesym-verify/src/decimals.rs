//! The places of mirrors, centres and axes, enclosed in intervals until six decimal places are certain.

use crate::arithmetic::{Intervals, NumberField, Poly};
use crate::budget::never_cancelled;
use crate::format::Field;
use crate::limits::SIZE;
use crate::{Budget, Verdict, limits};

pub type Real<'r> = Poly<'r, Intervals>;

/// Lines of a statement that are worked out in a field, unless that takes too long.
pub fn placed(
    field: Option<&Field>,
    lines: impl FnOnce(&NumberField) -> Verdict<Vec<String>>,
) -> Vec<String> {
    let lines = |budget: &Budget| lines(&NumberField::new(field, budget)?);
    Budget::run(limits::WORK, &never_cancelled(), lines)
        .unwrap_or_else(|_| vec!["its mirrors, centre and axes would take too long to work out".into()])
}

/// Doubles the precision until the line can be written.
pub fn sharpen(field: &NumberField, line: impl Fn(&Intervals) -> Option<String>) -> Verdict<String> {
    (6..20)
        .find_map(|doublings| line(&field.reals(1 << doublings)))
        .ok_or_else(|| SIZE.failed("", "too wide"))
}

pub fn point(numerators: &[Real], denominator: &Real) -> Option<String> {
    let coordinates: Option<Vec<_>> = numerators.iter().map(|entry| decimal(entry, denominator)).collect();
    Some(format!("({})", coordinates?.join(", ")))
}

pub fn decimal(numerator: &Real, denominator: &Real) -> Option<String> {
    Some(numerator.value().over(&denominator.value())?.to_string())
}
