//! Mathematica.

use std::collections::HashSet;

use super::place::Place;
use crate::pasted::system::{MATHEMATICA, Systems};
use crate::pasted::token::{Kind, SQUARE, Token, Tokens};
use crate::pasted::vocabulary::{Meaning, PlotKind, lookup};

pub(super) fn clue(place: &Place) -> Option<Systems> {
    let is_called = place.rest.kind_at(1) == Some(SQUARE) && place.written.starts_with(char::is_uppercase);
    // GeoGebra once wrote `Curve[…]` too.
    let is_builtin = || {
        !matches!(
            lookup(place.written),
            None | Some(Meaning::Constant(_) | Meaning::Plot(PlotKind::GeoGebra))
        )
    };
    let is_pattern =
        place.written.ends_with('_') && place.before.last().is_some_and(|last| last.kind == SQUARE);
    (is_called && is_builtin() || is_pattern).then_some(MATHEMATICA)
}

/// The place of the `][` in `f[a][t]`.
fn joint(tokens: &[Token]) -> Option<usize> {
    tokens.get(1).filter(|open| open.kind == SQUARE)?;
    let close = tokens[1..].near().group_length()?;
    (tokens.kind_at(close + 1) == Some(SQUARE)).then_some(close)
}

/// Writes `f[a][t]` as `f[a, t]`, for each `f` that is defined that way.
pub(super) fn uncurry(tokens: &mut Vec<Token>) {
    let is_defined = |at: usize| {
        joint(&tokens[at..]).is_some_and(|close| tokens.kind_at(at + close + 4) == Some(Kind::Equals))
    };
    let curried: HashSet<_> =
        (0..tokens.len()).filter(|&at| is_defined(at)).filter_map(|at| tokens[at].word()).collect();
    if curried.is_empty() {
        return;
    }
    let calls = (0..tokens.len()).filter(|&at| tokens[at].word().is_some_and(|name| curried.contains(name)));
    let joints: HashSet<_> = calls.filter_map(|at| Some(at + joint(&tokens[at..])?)).collect();
    let kept = tokens.iter().enumerate().filter(|(at, _)| !joints.contains(&at.wrapping_sub(1)));
    *tokens = kept
        .map(|(at, &token)| if joints.contains(&at) { token.becomes(Kind::Comma, ",") } else { token })
        .collect();
}
