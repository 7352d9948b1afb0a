//! Julia.

use super::place::Place;
use crate::pasted::snippet::Snippet;
use crate::pasted::system::{JULIA, Systems};
use crate::pasted::token::{Kind, Token, Tokens};
use crate::pasted::vocabulary::{Meaning, lookup};

/// Whether `tokens` start like `cos.(t)`.
fn broadcasts(tokens: &[Token]) -> bool {
    matches!(*tokens, [name, dot, open, ..] if dot.kind == Kind::Dot && open.opens() && dot.touches(open)
        && !matches!(name.member().and_then(lookup), None | Some(Meaning::Constant(_))))
}

pub(super) fn clue(place: &Place) -> Option<Systems> {
    let is_named = match place.written {
        "using" => place.is_keyword() && place.rest.text_at(1).contains("Plot"),
        "julia" => place.rest.kind_at(1) == Some(Kind::Greater),
        word => word == "LinRange",
    };
    (is_named || broadcasts(place.rest)).then_some(JULIA)
}

pub(super) fn respell<'a>(_: &Snippet<'a>, rest: &[Token<'a>], kept: &mut Vec<Token<'a>>) -> Option<usize> {
    broadcasts(rest).then(|| {
        kept.push(rest[0]);
        2
    })
}
