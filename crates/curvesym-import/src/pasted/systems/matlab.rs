//! MATLAB and Octave.

use super::place::Place;
use crate::pasted::system::{JULIA, MATLAB, Systems};
use crate::pasted::token::{Kind, SQUARE, Token, Tokens};

pub(super) fn clue(place: &Place) -> Option<Systems> {
    let (rest, last) = (place.rest, place.before.last());
    match place.written {
        // After a digit the dot may be a decimal point.
        ".*" | "./" | ".^" if last?.kind != Kind::Number => Some(MATLAB | JULIA),
        "@" if place.is_call() => Some(MATLAB),
        "syms" if place.is_keyword() => Some(MATLAB),
        "hold" | "axis" | "clear" | "close" if ["on", "equal", "all"].contains(&rest.text_at(1)) => {
            Some(MATLAB)
        }
        "fplot" | "fplot3" | "plot3" | "fimplicit" | "fpolarplot" | "comet" | "comet3" | "ezplot"
        | "ezpolar" => (place.is_call() && place.starts_statement).then_some(MATLAB),
        "clc" if place.starts_statement => Some(MATLAB),
        ":" if last?.kind == Kind::Number
            && rest.kind_at(1) == Some(Kind::Number)
            && rest.text_at(2) == ":" =>
        {
            Some(MATLAB | JULIA)
        }
        _ => None,
    }
}

/// Where the second of two neighbours starts in a row without commas, as in `[cos(t) -sin(t)]`.
pub(crate) fn row_gaps<'t>(row: &'t [Token]) -> impl Iterator<Item = usize> + 't {
    let starts = (1..row.len()).scan(0_usize, |depth, at| {
        *depth =
            (*depth + usize::from(row[at - 1].opens())).saturating_sub(usize::from(row[at - 1].closes()));
        Some((at, *depth))
    });
    starts.filter(|&(_, depth)| depth == 0).map(|(at, _)| at).filter(|&at| {
        let signed =
            row[at].kind == Kind::Minus && row.get(at + 1).is_some_and(|&next| row[at].touches(next));
        let is_operand = !row[at].is_operator() && !matches!(row[at].kind, Kind::Comma | Kind::Semicolon);
        row[at - 1].ends_operand() && !row[at - 1].touches(row[at]) && (signed || is_operand)
    })
}

/// A formula with commas for the gaps of its row. Rows of several entries, as in `[0 0; 1 2]`, are points.
pub(crate) fn with_commas<'a>(formula: &[Token<'a>]) -> Vec<Token<'a>> {
    let Some(matrix) = formula.inside().filter(|_| formula[0].kind == SQUARE) else { return formula.into() };
    let comma = |before: &Token| Token::implied(Kind::Comma, before.end());
    let (rows, mut tokens) = (matrix.pieces(Kind::Semicolon), vec![formula[0]]);
    for row in rows.iter().filter(|row| !row.is_empty()) {
        let (mut entries, mut done) = (Vec::new(), 0);
        for gap in row_gaps(row) {
            entries.extend(row[done..gap].iter().copied().chain([comma(&row[gap - 1])]));
            done = gap;
        }
        entries.extend(&row[done..]);
        tokens.extend(if rows.len() > 1 && entries.has(Kind::Comma) { entries.bracketed() } else { entries });
        tokens.extend(row.last().map(comma));
    }
    tokens.pop_if(|last| last.kind == Kind::Comma);
    tokens.extend(formula.last());
    tokens
}
