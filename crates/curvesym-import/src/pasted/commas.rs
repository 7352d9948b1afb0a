//! Telling `1,5` the number from `1,5` the pair.

use curvesym_model::{Code, Diagnostic, Fallible, quote};

use super::token::{Kind, Token};

pub(crate) fn joins_digits(left: Token, comma: Token, right: Token) -> bool {
    left.kind == Kind::Number && right.kind == Kind::Number && left.touches(comma) && comma.touches(right)
}

pub(crate) fn decimal_comma(source: &str, left: Token, right: Token) -> Diagnostic {
    let span = left.start()..right.end();
    Diagnostic::syntax(span.clone(), format!("{} has a decimal comma", quote(&source[span])))
        .help("write a decimal point; or, if these are two numbers, put a space after the comma")
        .fix("Use a decimal point", left.end()..right.start(), ".")
}

/// The numbers around the comma at `at`, if they could be one decimal.
pub(crate) fn possible_decimal<'a>(
    source: &str,
    tokens: &[Token<'a>],
    at: usize,
) -> Option<(Token<'a>, Token<'a>)> {
    let (left, comma, right) = (tokens[at - 1], tokens[at], *tokens.get(at + 1)?);
    let is_exponent = at >= 2 && tokens[at - 2].kind == Kind::Power;
    let is_whole = |token: Token| !source[token.span()].contains('.');
    let fits =
        comma.kind == Kind::Comma && joins_digits(left, comma, right) && is_whole(left) && is_whole(right);
    (fits && !is_exponent).then_some((left, right))
}

/// Judges the separators of a tuple, at the places `separators`, and perhaps gives a warning.
///
/// A comma between digits is a decimal comma if the writer sets other separators differently.
pub(crate) fn check(
    source: &str,
    tokens: &[Token],
    separators: &[usize],
    constant: bool,
) -> Fallible<Option<Diagnostic>> {
    let Some((left, right)) = separators.iter().find_map(|&at| possible_decimal(source, tokens, at)) else {
        return Ok(None);
    };
    let is_plain = |&at: &usize| {
        tokens[at].kind == Kind::Semicolon
            || tokens.get(at + 1).is_some_and(|&next| !tokens[at].touches(next))
    };
    let is_marked = separators.iter().any(|&at| source[tokens[at].span()].starts_with('{'));
    if is_marked || separators.iter().any(is_plain) || separators.len() > 2 && !constant {
        return Err(decimal_comma(source, left, right));
    }
    let span = left.start()..right.end();
    let message =
        format!("{} is read as two numbers, not with a decimal comma", quote(&source[span.clone()]));
    let warning = Diagnostic::warning(Code::Ambiguous, span, message);
    Ok((separators.len() == 2 && !constant)
        .then(|| warning.fix("Add a space", right.start()..right.start(), " ")))
}
