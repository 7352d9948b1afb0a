//! Telling the `(2)` that numbers an equation from the `(2)` that is a factor or an argument.

use super::token::{CLOSE, Kind, OPEN, Token};

/// The most tokens between the brackets.
const LONGEST: usize = 5;
/// What pushes a number towards the margin, besides two spaces.
const WIDE_GAPS: &[&str] =
    &["\t", "\u{2003}", "&emsp;", "&nbsp;&nbsp;", "&&", "quad", "\\hfill", "\\hspace", "eqno"];

/// The length of the `(1)`, `(2.2)`, `(2-2)`, `(3a)` or `(A.1)` that `tokens` start with.
pub(crate) fn length(source: &str, tokens: &[Token]) -> Option<usize> {
    tokens.first().filter(|open| open.kind == OPEN)?;
    let close = tokens.iter().take(LONGEST + 2).position(|token| token.kind == CLOSE)?;
    let text = source.get(tokens[1].start()..tokens[close - 1].end())?;
    let text = text.strip_suffix(|c| ('a'..='h').contains(&c)).unwrap_or(text);
    let in_appendix =
        text.strip_prefix(|c: char| c.is_ascii_uppercase()).and_then(|rest| rest.strip_prefix('.'));
    let is_whole =
        |part: &str| (1..=3).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit());
    in_appendix.unwrap_or(text).split(['.', '-', '–']).all(is_whole).then_some(close + 1)
}

/// Whether the `number` is too far from the formula that ends with `last` to be a factor of it.
pub(crate) fn is_set_apart(source: &str, last: Token, number: &[Token]) -> bool {
    let gap = source.get(last.end()..number[0].start()).unwrap_or_default();
    let is_wide = gap.split(|c: char| !c.is_whitespace()).any(|spaces| spaces.chars().count() > 1)
        || WIDE_GAPS.iter().any(|wide| gap.contains(wide));
    // A full stop after a digit is read as part of the number.
    let after_full_stop = source[last.span()].ends_with('.') && !gap.is_empty();
    // `(0.5)` is likelier a factor, wherever it stands.
    let may_be_factor = source[number[1].span()].starts_with('0');
    let is_complete = last.ends_operand() || last.kind == Kind::Bar;
    last.kind == Kind::Dot || is_complete && !may_be_factor && (is_wide || after_full_stop)
}

/// Where the number starts that `tokens` end with, after at least one other token.
pub(crate) fn at_end(source: &str, tokens: &[Token]) -> Option<usize> {
    let mut starts = (1..tokens.len()).rev().take(LONGEST + 2);
    starts.find(|&start| length(source, &tokens[start..]) == Some(tokens.len() - start))
}
