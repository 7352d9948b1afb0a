//! Text to tokens, and tokens to statements.

use curvesym_model::{Code, Diagnostic, Fallible, Span};

use crate::limits;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Number,
    Word,
    String,
    /// `==`, or any other single character.
    Sign,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub start: usize,
}

impl Token<'_> {
    pub(crate) fn end(self) -> usize {
        self.start + self.text.len()
    }

    pub(crate) fn span(self) -> Span {
        self.start..self.end()
    }

    fn ends_line(self) -> bool {
        matches!(self.text, "\n" | "\r")
    }
}

/// From the first token to the last.
pub(crate) fn extent(tokens: &[Token]) -> Span {
    tokens.first().zip(tokens.last()).map_or(0..0, |(first, last)| first.start..last.end())
}

/// The tokens before and after the first `text` outside brackets.
pub(crate) fn split_at<'t, 'a>(tokens: &'t [Token<'a>], text: &str) -> Option<[&'t [Token<'a>]; 2]> {
    let mut depth = 0;
    let at = tokens.iter().position(|token| {
        depth += i32::from(matches!(token.text, "(" | "[")) - i32::from(matches!(token.text, ")" | "]"));
        depth == 0 && token.text == text
    })?;
    Some([&tokens[..at], &tokens[at + 1..]])
}

/// Raised and styled letters are left out: `ᵗ` and `𝑡` would look like `t` and be another name.
fn is_letter(c: char) -> bool {
    let is_ordinary =
        matches!(c, '\0'..='z' | 'À'..='ʯ' | 'Ά'..='ώ' | 'Ѐ'..='\u{1cff}' | 'Ḁ'..='ỿ' | 'ぁ'..='힣');
    c == '_' || is_ordinary && c.is_alphabetic()
}

fn run(text: &str, belongs: impl Fn(char) -> bool) -> usize {
    text.find(|c| !belongs(c)).unwrap_or(text.len())
}

/// The length of the digits, with perhaps a point and an exponent, that `text` starts with.
fn number_length(text: &str) -> usize {
    let with_digits = |at: usize, marks: &[&str]| {
        let ends = marks.iter().filter(|mark| text[at..].starts_with(**mark)).map(|mark| at + mark.len());
        let digits = ends.map(|end| (end, run(&text[end..], |c| c.is_ascii_digit())));
        digits.filter(|&(_, count)| count > 0).map(|(end, count)| end + count).max().unwrap_or(at)
    };
    match with_digits(with_digits(0, &[""]), &["."]) {
        0 => 0,
        end => with_digits(end, &["e", "e-", "e+", "E", "E-", "E+"]),
    }
}

/// The tokens of a text, line ends included.
pub(crate) fn lex(source: &str) -> Fallible<Vec<Token<'_>>> {
    let (mut tokens, mut start) = (Vec::new(), 0);
    while let Some(first) = source[start..].chars().next() {
        let rest = &source[start..];
        let (kind, length) = match first {
            ' ' | '\t' => (None, 1),
            // A comment cannot hide what an editor may show as another line.
            '#' => (None, run(rest, |c| !matches!(c, '\n'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}'))),
            '0'..='9' | '.' if number_length(rest) > 0 => (Some(Kind::Number), number_length(rest)),
            '"' if rest[1..].contains('"') => (Some(Kind::String), run(&rest[1..], |c| c != '"') + 2),
            '=' if rest.starts_with("==") => (Some(Kind::Sign), 2),
            _ if is_letter(first) => (Some(Kind::Word), run(rest, |c| is_letter(c) || c.is_ascii_digit())),
            _ => (Some(Kind::Sign), first.len_utf8()),
        };
        tokens.extend(kind.map(|kind| Token { kind, text: &rest[..length], start }));
        if tokens.len() > limits::TOKENS {
            let message = format!("this file has more than {} numbers, names and signs", limits::TOKENS);
            return Err(
                Diagnostic::error(Code::Limit, start..start, message).help("split it into several files")
            );
        }
        start += length;
    }
    Ok(tokens)
}

/// A statement ends with its line, unless a bracket is open. One that is never closed does not count.
pub(crate) fn statements<'a>(tokens: &[Token<'a>]) -> Vec<Vec<Token<'a>>> {
    let (mut open, mut closed_at) = (Vec::new(), vec![0; tokens.len()]);
    for (at, token) in tokens.iter().enumerate() {
        match token.text {
            "(" | "[" => open.push(at),
            ")" | "]" => open.pop().into_iter().for_each(|start| closed_at[start] = at),
            _ => {}
        }
    }
    let (mut statements, mut current, mut open_until) = (Vec::new(), Vec::new(), 0);
    for (at, &token) in tokens.iter().enumerate() {
        open_until = open_until.max(closed_at[at]);
        if !token.ends_line() {
            current.push(token);
        }
        if !current.is_empty() && (token.ends_line() && at >= open_until || at + 1 == tokens.len()) {
            statements.push(std::mem::take(&mut current));
        }
    }
    statements
}
