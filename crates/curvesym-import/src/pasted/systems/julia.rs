//! Julia.

use super::place::Place;
use super::r::operand_length;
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

pub(super) fn respell<'a>(
    snippet: &Snippet<'a>,
    rest: &[Token<'a>],
    kept: &mut Vec<Token<'a>>,
) -> Option<usize> {
    // A number binds tightest to the name that it touches: `1/2t` is 1/(2t), and `2^2t` is 2^(2t).
    if snippet.systems.are(JULIA)
        && kept.last().is_some_and(|last| matches!(last.kind, Kind::Divide | Kind::Power))
        && let [number, name, ..] = *rest
        && number.kind == Kind::Number
        && number.touches(name)
        && name.kind == Kind::Word
        && !name.is(&["im"])
        && rest.kind_at(2) != Some(Kind::Dot)
    {
        let length = 1 + operand_length(rest[1..].near())?;
        kept.extend(rest[..length].bracketed());
        return Some(length);
    }
    broadcasts(rest).then(|| {
        kept.push(rest[0]);
        2
    })
}
