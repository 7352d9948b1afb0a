//! Maple.

use crate::pasted::snippet::Snippet;
use crate::pasted::token::{Kind, Token};

/// Takes the package from `plots:-spacecurve` and `plots[spacecurve]`.
pub(super) fn respell<'a>(_: &Snippet<'a>, rest: &[Token<'a>], kept: &mut Vec<Token<'a>>) -> Option<usize> {
    match *rest {
        [package, ..] if !package.is(&["plots"]) => None,
        [_, colon, minus, ..] if [colon.kind, minus.kind] == [Kind::Colon, Kind::Minus] => Some(3),
        [_, open, name, close, ..] if open.opens() && close.closes() => {
            kept.push(name);
            Some(4)
        }
        _ => None,
    }
}
