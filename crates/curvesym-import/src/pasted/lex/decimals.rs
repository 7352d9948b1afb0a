//! Repeating decimals, like `0.1(6)`. The same text is also a product, or a measurement with its error.

use super::scanner::Scanner;
use crate::pasted::token::Kind;

/// The digits after the point and those that repeat, if `text` starts with them; and their length.
fn decimals(text: &str) -> Option<(&str, &str, usize)> {
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let (fixed, rest) = text.split_at(digits(text));
    let marks = [("(", ')'), ("\\overline{", '}'), ("\\bar{", '}')];
    marks.into_iter().find_map(|(open, close)| {
        let inside = rest.strip_prefix(open)?;
        let (period, rest) = inside.split_at(digits(inside));
        let length = text.len() - rest.strip_prefix(close)?.len();
        (!period.is_empty()).then_some((fixed, period, length))
    })
}

/// The fraction that a repeating decimal is, unless it is very long.
pub(crate) fn repeating_fraction(text: &str) -> Option<String> {
    let (whole, rest) = text.split_once(['.', ','])?;
    let (fixed, period, _) = decimals(rest).filter(|_| text.len() < 36)?;
    let value = |parts: &[&str]| format!("0{}", parts.concat()).parse::<u128>().ok();
    let above = value(&[whole, fixed, period])? - value(&[whole, fixed])?;
    let below = value(&[&"9".repeat(period.len()), &"0".repeat(fixed.len())])?;
    Some(format!("({})", curvesym_algebra::Rational::from_unsigneds(above, below)))
}

impl Scanner<'_, '_> {
    /// Takes the rest of a repeating decimal, whose whole part from `start` on has been taken.
    pub(super) fn repeating_decimal(&mut self, start: usize) -> bool {
        // The comma of `(t^2,(3)*t)` parts two coordinates.
        let is_exponent = self.tokens.last().is_some_and(|last| last.kind == Kind::Power);
        let rest = self.rest().strip_prefix(|c| c == '.' || c == ',' && !is_exponent);
        let Some((_, _, length)) = rest.and_then(decimals) else { return false };
        self.at += 1 + length;
        self.push(Kind::RepeatingDecimal, start);
        true
    }
}
