//! Text to tokens. Most differences of spelling end here.

mod comments;
mod decimals;
mod latex;
mod scanner;
mod svg;
mod typography;

use curvesym_lang::limits;
use curvesym_model::Span;

pub(crate) use self::decimals::repeating_fraction;
pub(crate) use self::scanner::is_line_end;
use self::scanner::{Scanner, has_no_width};
use super::snippet::Snippet;
use super::system::{INTEGER_DIVISION, PROGRAMS, PYTHON, R};
use super::token::{Bracket, CURLY, Kind, Token};

/// Modules whose members are the usual functions and constants.
const LIBRARIES: &[&str] = &[
    "np", "numpy", "math", "Math", "cmath", "sp", "sym", "sy", "smp", "sympy", "scipy", "torch", "jnp", "mp",
    "mpmath", "Mathf", "MathF", "THREE",
];
/// Objects whose members draw.
const CANVASES: &[&str] =
    &["plt", "pyplot", "pylab", "pl", "ax", "ax1", "ax2", "axes", "fig", "ctx", "console"];

/// Longest first.
const SIGNS: &[(&str, Kind)] = &[
    (".**", Kind::Power),
    ("|->", Kind::Arrow),
    ("**", Kind::Power),
    (".^", Kind::Power),
    (".*", Kind::Times),
    ("./", Kind::Divide),
    ("..", Kind::Through),
    (":=", Kind::Equals),
    ("==", Kind::DoubleEquals),
    ("!=", Kind::Unequal),
    ("=>", Kind::Arrow),
    ("->", Kind::Arrow),
    ("<=", Kind::Less),
    (">=", Kind::Greater),
];

#[derive(Default)]
pub(crate) struct Lexed<'a> {
    pub tokens: Vec<Token<'a>>,
    pub comments: Vec<Span>,
}

/// The tokens of a snippet, unless it has too many.
pub(crate) fn lex<'a>(snippet: &Snippet<'a>) -> Option<Lexed<'a>> {
    u32::try_from(snippet.text.len()).ok()?;
    let (tokens, comments, names, braces, environments) = Default::default();
    let mut scanner = Scanner { snippet, at: 0, tokens, comments, names, braces, environments };
    while let Some(c) = scanner.peek() {
        if scanner.tokens.len() > limits::TOKENS {
            return None;
        }
        scanner.step(c);
    }
    Some(Lexed { tokens: scanner.tokens, comments: scanner.comments })
}

impl Scanner<'_, '_> {
    fn step(&mut self, c: char) {
        let (start, rest, systems) = (self.at, self.rest(), self.snippet.systems);
        match c {
            ' ' | '\t' => self.at += 1,
            'M' | 'm' | '<' | 'd' | '"' | '\'' if self.svg_path() => {}
            '0'..='9' => self.number(),
            '.' if rest[1..].starts_with(|c: char| c.is_ascii_digit()) => self.number(),
            '.' if rest.starts_with("...") && self.continuation() => {}
            '#' => self.hash(),
            '%' => self.percent(),
            '/' if rest.starts_with("//") => self.two_slashes(),
            '/' if rest.starts_with("/*") => self.block_comment("/*", "*/"),
            '(' if rest.starts_with("(*") && !self.unpacks() => self.block_comment("(*", "*)"),
            '<' if rest.starts_with("<!--") => self.block_comment("<!--", "-->"),
            '"' if rest.starts_with("\"\"\"") => self.block_comment("\"\"\"", "\"\"\""),
            '\'' if rest.starts_with("'''") && self.starts_line() => self.block_comment("'''", "'''"),
            '`' if rest.starts_with("```") => self.line_comment(),
            '"' | '\'' => self.text(c),
            '\\' => self.command(),
            '\u{1b}' if self.terminal_colour() => {}
            '<' if self.html_tag() => {}
            '&' if self.html_entity() => {}
            // Elsewhere `t <-1` compares.
            '<' if self.eat("<- ") || systems.are(R) && self.eat("<-") => self.push(Kind::Equals, start),
            '{' | '}' => self.brace(c),
            '&' => self.ampersand(),
            '$' if systems.are(R) && self.eat("$") => self.push(Kind::Unknown, start),
            '$' | '`' => self.at += 1,
            _ if self.eat_line_end() => self.push(Kind::LineEnd, start),
            _ if typography::letter(c).is_some() => self.word(),
            _ if self.superscript() => {}
            _ => match SIGNS.iter().find(|(sign, _)| sign.starts_with(c) && rest.starts_with(sign)) {
                Some(&(sign, kind)) => {
                    self.at += sign.len();
                    self.push(kind, start);
                }
                None => {
                    self.at += c.len_utf8();
                    self.character(c, start);
                }
            },
        }
    }

    fn digits(&mut self) {
        self.eat_joined(|c| c.is_ascii_digit());
    }

    fn number(&mut self) {
        let start = self.at;
        self.digits();
        if self.repeating_decimal(start) {
            return;
        }
        // The point of `1./2` belongs to MATLAB's operator, but to gnuplot's number.
        let takes_point = match self.rest().as_bytes() {
            [b'.', b'*' | b'/' | b'^', ..] => self.snippet.systems.may_be(INTEGER_DIVISION),
            rest => !rest.starts_with(b".."),
        };
        if takes_point && self.eat(".") {
            self.digits();
        }
        match self.rest().as_bytes() {
            [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => self.at += 2,
            _ => {}
        }
        self.digits();
        match &self.snippet.text[start..self.at] {
            text if text.is_ascii() => self.push(Kind::Number, start),
            text => self.push_as(
                Kind::Number,
                self.snippet.arena.alloc_str(&text.replace(has_no_width, "")),
                start,
            ),
        }
    }

    fn word(&mut self) {
        let start = self.at;
        let spelling = |c| typography::letter(c).is_some() || c.is_ascii_digit() || c == '_';
        let has_member =
            |rest: &str| matches!(rest.as_bytes(), [b'.', next, ..] if next.is_ascii_alphabetic());
        let text = self.eat_joined(spelling);
        if self.peek() == Some('.') && (LIBRARIES.contains(&text) || CANVASES.contains(&text)) {
            let (first, mut last) = (self.at + 1, text);
            while has_member(self.rest()) {
                self.at += 1;
                last = self.eat_while(spelling);
            }
            if CANVASES.contains(&text) {
                return self.push_as(Kind::Method, last, start);
            }
            // A submodule has functions of its own: `scipy.signal.square` is a wave.
            let member = self.snippet.text.get(first..self.at).unwrap_or(last);
            let member = ["S.", "constants.", "plotting."]
                .iter()
                .find_map(|known| member.strip_prefix(known))
                .unwrap_or(member);
            self.push_as(Kind::Library, member, start);
        } else if text == "in" {
            self.push(Kind::In, start);
        } else if text.is_ascii() {
            self.name(text, start);
        } else {
            let visible = text.chars().filter(|&c| !has_no_width(c));
            let plain: String = visible.map(|c| typography::letter(c).unwrap_or(c)).collect();
            self.name(self.snippet.arena.alloc_str(&plain), start);
        }
    }

    fn brace(&mut self, c: char) {
        let start = self.at;
        self.at += 1;
        if c == '}' {
            if self.braces.pop() != Some(true) {
                self.push(Kind::Close(Bracket::Curly), start);
            }
        } else if self.eat(",}") {
            self.push(Kind::Comma, start);
        } else if !self.eat("}") {
            let silent = ["\\displaystyle", "\\textstyle"].iter().any(|style| self.rest().starts_with(style));
            self.braces.push(silent);
            if !silent {
                self.push(CURLY, start);
            }
        }
    }

    /// LaTeX's `&` parts the entries of a matrix, and aligns equations. Between two operands it is a
    /// program's "and".
    fn ampersand(&mut self) {
        let start = self.at;
        self.eat_while(|c| c == '&');
        let before_operand =
            self.rest().trim_start_matches(' ').starts_with(|c: char| c.is_alphanumeric() || c == '(');
        let is_between = self.follows(|last| last.ends_operand()) && before_operand;
        let is_numbered = self.at > start + 1 && self.rest().trim_start().starts_with('(');
        match self.environments.last() {
            Some(true) => self.push(Kind::Comma, start),
            None if self.snippet.systems.are(PROGRAMS) || is_between && !is_numbered => {
                self.push(Kind::Unknown, start)
            }
            _ => {}
        }
    }

    /// A string, or the prime of `f'`.
    fn text(&mut self, quote: char) {
        let start = self.at;
        self.at += 1;
        let is_prefixed = self.snippet.systems.are(PYTHON) && self.follows(|last| last.is(&["f", "r"]));
        let is_prime =
            self.follows(|last| last.end() == start && (last.ends_operand() || last.kind == Kind::Prime));
        if quote == '\'' && is_prime && !is_prefixed {
            return self.push(Kind::Prime, start);
        }
        // Only the string of `path("…")` may have several lines.
        let is_path = matches!(self.tokens[..], [.., name, _] if name.is(&["path"]));
        match self.rest().char_indices().find(|&(_, c)| c == quote || is_line_end(c) && !is_path) {
            Some((length, c)) if c == quote => {
                self.at += length + 1;
                self.push(Kind::Text, start);
            }
            _ => self.push(if quote == '\'' { Kind::Prime } else { Kind::Unknown }, start),
        }
    }

    /// MATLAB's `...`, when it ends a line.
    fn continuation(&mut self) -> bool {
        let start = self.at;
        self.at += 3;
        self.eat_while(|c| c == ' ' || c == '\t');
        if self.peek() == Some('%') {
            self.line_comment();
        }
        let ends_line = self.eat_line_end() || self.peek().is_none();
        if !ends_line {
            self.at = start;
        }
        ends_line
    }
}
