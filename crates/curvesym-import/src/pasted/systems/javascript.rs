//! JavaScript and TypeScript, and the C family that they resemble.

use super::place::Place;
use crate::pasted::snippet::Snippet;
use crate::pasted::system::*;
use crate::pasted::token::{CURLY, Kind, OPEN, Token, Tokens};

const TYPES: &[&str] = &["number", "float", "int", "double", "complex"];

pub(super) fn clue(place: &Place) -> Option<Systems> {
    let rest = place.rest;
    let declares = rest.kind_at(1) == Some(Kind::Word) && rest.kind_at(2) == Some(Kind::Equals);
    match (place.module(), place.written) {
        (Some("Math"), _) => Some(JAVASCRIPT | C),
        (Some("Mathf" | "MathF"), _) => Some(C),
        (Some("THREE" | "console"), _) => Some(JAVASCRIPT),
        (_, "float" | "double" | "int" | "vec2" | "vec3") if declares => Some(C),
        (_, "const") if declares => Some(JAVASCRIPT | JULIA),
        (_, "let" | "var") if declares => Some(JAVASCRIPT | BOOKS),
        (_, "=>") if place.before.last().is_some_and(|last| last.ends_operand()) => Some(JAVASCRIPT | BOOKS),
        (_, "function") if place.is_keyword() && rest.kind_at(2) == Some(OPEN) => {
            Some(JAVASCRIPT | MATLAB | JULIA)
        }
        (_, "for")
            if rest.kind_at(1) == Some(OPEN)
                && rest.get(2..)?.near().has(Kind::Semicolon)
                && rest.text_at(3) != "in" =>
        {
            Some(JAVASCRIPT | C)
        }
        _ => None,
    }
}

pub(super) fn respell<'a>(
    snippet: &Snippet<'a>,
    rest: &[Token<'a>],
    kept: &mut Vec<Token<'a>>,
) -> Option<usize> {
    match *rest {
        [word, next, ..] if word.is(&["new", "export"]) && next.member().is_some() => Some(1),
        // `2f` is no whole number.
        [number, suffix, ..]
            if number.kind == Kind::Number
                && number.touches(suffix)
                && suffix.is(&["f", "F"])
                && snippet.systems.are(C | JAVASCRIPT) =>
        {
            let point = if number.text.contains(['.', 'e', 'E']) { "" } else { ".0" };
            kept.push(Token::new(
                Kind::Number,
                snippet.arena.alloc_str(&format!("{}{point}", number.text)),
                number.start()..suffix.end(),
            ));
            Some(2)
        }
        [colon, ..] if colon.kind != Kind::Colon => None,
        [_, name, next, ..] if name.is(TYPES) => {
            (next.closes() || matches!(next.kind, Kind::Equals | Kind::Comma | Kind::Arrow)).then_some(2)
        }
        _ => None,
    }
    .or_else(|| {
        // The type of a function's result.
        kept.last().filter(|last| last.closes() && rest[0].kind == Kind::Colon)?;
        let mut line =
            kept.iter().rev().take(80).take_while(|token| !matches!(token.kind, Kind::LineEnd | CURLY));
        line.find(|token| token.is(&["function"]))?;
        Some(rest.near().iter().position(|next| matches!(next.kind, CURLY | Kind::LineEnd)).unwrap_or(1))
    })
}
