//! Books, papers and web pages.

use super::place::Place;
use crate::pasted::form::left_side;
use crate::pasted::snippet::Snippet;
use crate::pasted::system::*;
use crate::pasted::token::{Bracket, Kind, OPEN, SQUARE, Token, Tokens};
use crate::pasted::vocabulary::{Meaning, PI, lookup};

/// The hyperbolic functions of French and Russian books.
const SHORT_NAMES: [(&str, &str); 4] = [("sh", "sinh"), ("ch", "cosh"), ("th", "tanh"), ("cth", "coth")];

/// No program writes `2t`, `cos t` or `c(t) = (…, …)`, so beside a script these show a second snippet.
pub(super) fn clue(place: &Place) -> Option<Systems> {
    let [first, second, ..] = *place.rest else { return None };
    if first.kind == Kind::Number && first.touches(second) && second.is(&["t", "θ", "x", "cos", "sin"]) {
        return Some(BOOKS | JULIA | MATHEMATICA);
    }
    if first.is(&["cos", "sin"]) && matches!(second.kind, Kind::Word | Kind::Number) {
        return Some(BOOKS);
    }
    let head =
        left_side(place.rest).filter(|head| place.starts_statement && head.len() > 3 && place.is_call())?;
    let body = place.rest[head.len() + 1..].near();
    let is_tuple = body.kind_at(0) == Some(OPEN) && body[..body.group_length()?].inside()?.has(Kind::Comma);
    is_tuple.then_some(BOOKS | JULIA | SAGE)
}

pub(super) fn respell<'a>(
    snippet: &Snippet<'a>,
    rest: &[Token<'a>],
    kept: &mut Vec<Token<'a>>,
) -> Option<usize> {
    let [first, second, ..] = *rest else { return None };
    match first.kind {
        // LaTeX's unbreakable space, unlike the sign of `expect a~b`.
        Kind::Tilde
            if !snippet.systems.are(PROGRAMS)
                && !matches!(kept[..], [.., expect, _] if expect.is(&["expect"])) =>
        {
            (first.touches(second) || kept.last().is_some_and(|last| last.touches(first))).then_some(1)
        }
        Kind::Number if second.is(&["deg", "degrees"]) && !rest.get(2).is_some_and(|next| next.opens()) => {
            kept.extend([first, second.becomes(Kind::Degrees, "°")]);
            Some(2)
        }
        Kind::In if second.is(&["ℝ", "R"]) => {
            let (sign, end, length) = half_line(rest[2..].near())?;
            kept.extend([first.becomes(sign, first.text), end]);
            Some(2 + length)
        }
        // A spreadsheet's `PI()`
        _ if second.opens() && rest.get(2)?.closes() && first.member().and_then(lookup) == Some(PI) => {
            kept.push(first);
            Some(3)
        }
        _ => None,
    }
}

/// The `^+` or `_{>0}` after an `ℝ` as the sign and the end of an inequality, and its length.
fn half_line<'a>(tokens: &[Token<'a>]) -> Option<(Kind, Token<'a>, usize)> {
    let raised = usize::from(tokens.first()?.kind == Kind::Power);
    let rest = &tokens[raised..];
    let mark = rest.get(..rest.group_length().unwrap_or(1))?;
    let zero = Token::new(Kind::Integer(0), "0", mark.extent());
    let (sign, end) = match *mark.unbracketed() {
        [only] if only.kind == Kind::Plus => (Kind::Greater, zero),
        [only] if only.kind == Kind::Minus => (Kind::Less, zero),
        [sign, end] if matches!(sign.kind, Kind::Less | Kind::Greater) => (sign.kind, end),
        _ => return None,
    };
    // Whatever follows, as in `ℝ - {0}`, would become part of the end.
    let ends_here = rest.kind_at(mark.len()).is_none_or(|next| {
        use Kind::*;
        matches!(next, Close(_) | LineEnd | RowEnd | Gap | Comma | Semicolon | Dot)
    });
    ends_here.then_some((sign, end, raised + mark.len()))
}

/// Writes `t ∈ ]0, 1[` as `t ∈ [0, 1]`.
pub(super) fn close_intervals(tokens: &mut [Token]) {
    let is_square = |token: Token| matches!(token.kind, SQUARE | Kind::Close(Bracket::Square));
    for at in 1..tokens.len() {
        if tokens[at - 1].kind == Kind::In && is_square(tokens[at]) {
            tokens[at].kind = SQUARE;
            let line = (at + 1..tokens.len()).take(80).take_while(|&end| tokens[end].kind != Kind::LineEnd);
            let mut squares = line.filter(|&end| is_square(tokens[end]));
            if let (Some(end), None) = (squares.next(), squares.next()) {
                tokens[end].kind = Kind::Close(Bracket::Square);
            }
        }
    }
}

/// Spells out each short hyperbolic name that always has an argument and is never defined. Beside a
/// name `h` it is a product, with a warning unless it is plainly one.
pub(super) fn spell_out_hyperbolic(snippet: &Snippet, tokens: &mut [Token]) {
    for (short, long) in SHORT_NAMES {
        let places: Vec<_> = (0..tokens.len()).filter(|&at| tokens[at].is(&[short])).collect();
        if places.is_empty() || !places.iter().all(|&at| is_call(tokens, at)) {
            continue;
        }
        if !tokens.mentions(&["h"]) {
            places.into_iter().for_each(|at| tokens[at] = tokens[at].becomes(Kind::Library, long));
            continue;
        }
        let is_defined =
            |name| tokens.windows(2).any(|pair| pair[0].is(&[name]) && pair[1].kind == Kind::Equals);
        let has_factors = short.len() == 2 && is_defined(&short[..1]) && is_defined("h");
        for at in places.into_iter().filter(|&at| !has_factors || tokens[at + 1].opens()) {
            let help = format!("write `{long}` for the function, or `*` between the factors");
            snippet.warn_of_reading(tokens[at].span(), "a product, since there is an `h`", &help);
        }
    }
}

fn is_call(tokens: &[Token], at: usize) -> bool {
    let before = tokens[..at].last().and_then(|last| last.member()).unwrap_or_default();
    // As in `def ch(t)` or `cos th`.
    let is_name =
        matches!(before, "def" | "function") || matches!(lookup(before), Some(Meaning::Function(_)));
    // The `ch t  y =` of `x = ch t  y = sh t` is no head.
    let defines = left_side(&tokens[at..]).is_some_and(|head| head[1..].inside().is_some());
    let after = tokens[at + 1..].near();
    let exponent =
        if after.kind_at(0) == Some(Kind::Power) { 1 + after[1..].group_length().unwrap_or(1) } else { 0 };
    let has_argument =
        matches!(after.kind_at(exponent), Some(Kind::Open(_) | Kind::Word | Kind::Number | Kind::Fraction));
    !is_name && !defines && has_argument
}
