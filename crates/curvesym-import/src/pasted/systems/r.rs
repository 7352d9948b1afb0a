//! R.

use super::place::Place;
use crate::pasted::snippet::Snippet;
use crate::pasted::system::{R, Systems};
use crate::pasted::token::{Kind, Token, Tokens};

pub(super) fn clue(place: &Place) -> Option<Systems> {
    let assigns = place.written == "<- " || place.written == "<" && place.rest.text_at(2) == "seq";
    (assigns || place.written == "library" && place.is_call()).then_some(R)
}

/// The length of the signed number, name, call or bracket that `tokens` start with, with its exponents.
pub(super) fn operand_length(tokens: &[Token]) -> Option<usize> {
    let mut length = 0;
    loop {
        length += usize::from(tokens.kind_at(length) == Some(Kind::Minus));
        let first =
            tokens.get(length).filter(|first| first.opens() || first.ends_operand() && !first.closes())?;
        length += usize::from(!first.opens());
        length += tokens[length..].group_length().unwrap_or(0);
        if tokens.kind_at(length) != Some(Kind::Power) {
            return Some(length);
        }
        length += 1;
    }
}

/// The colon binds tighter than a product: `-10:10/10` is `(-10:10)/10`.
pub(super) fn respell<'a>(
    snippet: &Snippet<'a>,
    rest: &[Token<'a>],
    kept: &mut Vec<Token<'a>>,
) -> Option<usize> {
    if !snippet.systems.may_be(R) || kept.last().is_some_and(|last| last.ends_operand()) {
        return None;
    }
    let rest = rest.near();
    let colon = operand_length(rest).filter(|&colon| rest.kind_at(colon) == Some(Kind::Colon))?;
    let length = colon + 1 + operand_length(&rest[colon + 1..])?;
    // Beside another system, only an assignment with R's arrow is R's.
    let line = kept.iter().rev().take(80).take_while(|token| token.kind != Kind::LineEnd);
    let is_r = snippet.systems.are(R) || line.clone().any(|token| token.text == "<- ");
    is_r.then(|| {
        kept.extend(rest[..length].bracketed());
        length
    })
}
