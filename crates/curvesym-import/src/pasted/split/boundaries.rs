//! Signs that a statement starts, or goes on.

use crate::pasted::form::left_side;
use crate::pasted::snippet::Snippet;
use crate::pasted::system::LINES_END_STATEMENTS;
use crate::pasted::token::{Kind, OPEN, Token, Tokens};

/// What follows the line, if `tokens` start with one like `- (t, t^2)`.
pub(super) fn after_listed_tuple<'t, 'a>(tokens: &'t [Token<'a>]) -> Option<&'t [Token<'a>]> {
    let [sign, open, ..] = *tokens else { return None };
    if !matches!(sign.kind, Kind::Minus | Kind::Times) || sign.touches(open) || open.kind != OPEN {
        return None;
    }
    let end = 1 + tokens[1..].near().group_length()?;
    tokens[2..end - 1].place_of(Kind::Comma)?;
    let breaks = tokens[end..].iter().take_while(|token| token.kind == Kind::LineEnd).count();
    (breaks > 0 || end == tokens.len()).then_some(&tokens[end + breaks..])
}

/// The length of a bullet, `2.`, `>>>`, `sage:`, `gnuplot>`, `In[1]:=` or a wiki's `:`.
pub(super) fn prompt_length(rest: &[Token]) -> usize {
    let (first, kind) = (rest[0], |at| rest.kind_at(at));
    match (first.kind, kind(1), kind(2), kind(4)) {
        (Kind::Greater | Kind::Colon, ..) => 1,
        (Kind::Minus | Kind::Times, ..) if left_side(&rest[1..]).is_some() && !first.touches(rest[1]) => 1,
        (Kind::Times, ..) if left_side(&rest[1..]).is_some() => 1,
        (Kind::Number, Some(Kind::Word | Kind::Open(_)), ..)
            if first.text.ends_with('.') && !first.touches(rest[1]) =>
        {
            1
        }
        (_, Some(Kind::Word), ..) if first.is(&["parametric"]) => 1,
        (_, Some(Kind::Colon | Kind::Greater), ..) if first.is(&["sage", "gnuplot", "julia"]) => 2,
        (_, _, Some(Kind::Number), Some(Kind::Equals | Kind::Colon)) if first.is(&["In", "Out"]) => 5,
        _ => 0,
    }
}

pub(super) fn defines_one_name(tokens: &[Token]) -> bool {
    left_side(tokens).is_some_and(|head| head.len() == 1 || head[1..].inside().is_some())
}

/// Whether no formula goes on with `tokens`.
pub(super) fn ends_statement(tokens: &[Token]) -> bool {
    let tokens =
        &tokens[tokens.iter().take_while(|token| matches!(token.kind, Kind::Gap | Kind::Dot)).count()..];
    matches!(tokens.kind_at(0), None | Some(Kind::LineEnd | Kind::RowEnd | Kind::Comma | Kind::Semicolon))
        || defines_one_name(tokens)
        || matches!(tokens.kind_at(1), Some(Kind::Less | Kind::In))
}

/// Whether `tokens` start an equation or a range.
pub(super) fn starts_relation(tokens: &[Token]) -> bool {
    use Kind::*;
    let kinds = tokens.near().outermost().map(|(_, token)| token.kind);
    let mut piece = kinds.take_while(|kind| !matches!(kind, LineEnd | RowEnd | Comma | Semicolon | Gap));
    piece.any(|kind| matches!(kind, Equals | DoubleEquals | Unequal | Less | Greater | In))
}

/// Whether `rest` starts a new statement in the same line as the definition `current`: the `y` of
/// `x = cos t  y = sin t`, or the interval of `y = sin t   0 < t < 1`.
pub(super) fn starts_another(snippet: &Snippet, current: &[Token], rest: &[Token]) -> bool {
    let Some(&last) = current.last().filter(|last| !last.touches(rest[0])) else { return false };
    // Unlike the `y` of `z = x + i y = …`.
    let is_imaginary = matches!(*current, [.., plus, i] if plus.kind == Kind::Plus && i.is(&["i"]));
    let is_coordinate = rest[0].is(&["x", "y", "z"]) && !is_imaginary && defines_one_name(rest);
    let gap = snippet.gap(last, rest[0]);
    let is_interval = (gap.contains('\t') || gap.contains("  "))
        && rest.iter().take(6).any(|token| matches!(token.kind, Kind::Less | Kind::In))
        && starts_relation(rest);
    (is_coordinate || is_interval) && left_side(current).is_some()
}

/// Whether the statement `current`, which has no open bracket, goes on in the line `next`.
pub(super) fn goes_on(snippet: &Snippet, current: &[Token], line_ends: &[Token], next: &[Token]) -> bool {
    let (first, last) = (next[0], current[current.len() - 1]);
    let is_indented =
        line_ends[0].kind == Kind::RowEnd || snippet.text[..first.start()].ends_with([' ', '\t', '&']);
    // A minus at the margin may start a curve. A constant seldom runs over two lines.
    let is_term = first.kind != Kind::Minus || is_indented || {
        let line = || next.iter().take_while(|token| token.kind != Kind::LineEnd);
        line_ends.len() == 1
            && current.iter().rev().take(80).any(|token| token.is(&["t", "θ", "x"]))
            && line().all(|token| token.kind != Kind::Comma)
            && line().any(|token| token.ends_operand())
    };
    let carries_on = first.is_operator()
        && is_term
        && !starts_relation(next)
        && !snippet.systems.are(LINES_END_STATEMENTS);
    let is_unfinished =
        last.is_operator() || matches!(last.kind, Kind::Equals | Kind::DoubleEquals | Kind::Arrow);
    let is_counter =
        matches!(*current, [.., one, two] if one.kind == two.kind && one.touches(two) && one.is_operator());
    !current[0].is(&["from", "import", "expect"])
        && (carries_on
            || first.kind == Kind::Equals
            || is_unfinished && !is_counter && !starts_definition(next))
}

pub(super) fn starts_definition(tokens: &[Token]) -> bool {
    tokens[0].is(&["expect", "def", "function", "return"])
        || left_side(tokens).is_some_and(|head| !head.has(Kind::Comma))
}
