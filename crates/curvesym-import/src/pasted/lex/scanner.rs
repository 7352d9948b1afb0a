//! The lexer's place in the text, and the tokens so far.

use std::collections::HashSet;

use curvesym_model::Span;

use crate::pasted::snippet::Snippet;
use crate::pasted::token::{Kind, Token};
use crate::pasted::vocabulary::greek;

pub(super) struct Scanner<'s, 'a> {
    pub snippet: &'s Snippet<'a>,
    pub at: usize,
    pub tokens: Vec<Token<'a>>,
    pub comments: Vec<Span>,
    /// The names so far.
    pub names: HashSet<&'a str>,
    /// For each open brace, whether it is mere typesetting, as in `{\displaystyle …}`.
    pub braces: Vec<bool>,
    /// For each open LaTeX environment, whether its entries are coordinates.
    pub environments: Vec<bool>,
}

pub(crate) fn is_line_end(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

pub(super) fn has_no_width(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}')
}

/// The name spelt by some LaTeX, without its fonts and braces. `c_{-1}` is not `c_1`.
pub(super) fn letters(latex: &str) -> String {
    let mut name = String::new();
    for (index, piece) in latex.split('\\').enumerate() {
        let command = if index == 0 { 0 } else { piece.bytes().take_while(u8::is_ascii_alphabetic).count() };
        name.extend(greek(&piece[..command]));
        name.extend(piece[command..].chars().filter(|&c| c.is_alphanumeric() || "_+-".contains(c)));
    }
    name
}

pub(super) fn subscript(c: char) -> Option<char> {
    ('₀'..='₉').contains(&c).then(|| char::from(b'0' + (c as u32 - '₀' as u32) as u8))
}

impl<'a> Scanner<'_, 'a> {
    pub fn rest(&self) -> &'a str {
        &self.snippet.text[self.at..]
    }

    pub fn rest_of_line(&self) -> &'a str {
        self.rest().split(is_line_end).next().unwrap_or_default()
    }

    /// Goes on to `rest`, which is an end of the text.
    pub fn skip_to(&mut self, rest: &str) {
        self.at = self.snippet.text.len() - rest.len();
    }

    pub fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.rest().starts_with(text);
        self.at += if found { text.len() } else { 0 };
        found
    }

    pub fn eat_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|c| !wanted(c)).unwrap_or(rest.len())];
        self.at += taken.len();
        taken
    }

    /// Like [`Self::eat_while`], but also across characters of no width.
    pub fn eat_joined(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let start = self.at;
        while !self.eat_while(&wanted).is_empty() {
            let beyond = self.rest().trim_start_matches(has_no_width);
            if beyond.starts_with(&wanted) {
                self.skip_to(beyond);
            }
        }
        &self.snippet.text[start..self.at]
    }

    pub fn eat_line_end(&mut self) -> bool {
        self.eat("\r\n") || self.peek().filter(|&c| is_line_end(c)).map(|c| self.at += c.len_utf8()).is_some()
    }

    /// Adds a token that runs from `start` to here.
    pub fn push(&mut self, kind: Kind, start: usize) {
        self.push_as(kind, &self.snippet.text[start..self.at], start);
    }

    pub fn push_as(&mut self, kind: Kind, text: &'a str, start: usize) {
        self.tokens.push(Token::new(kind, text, start..self.at));
    }

    pub fn follows(&self, test: impl Fn(Token<'a>) -> bool) -> bool {
        self.tokens.last().is_some_and(|&last| test(last))
    }

    pub fn starts_line(&self) -> bool {
        !self.follows(|last| last.kind != Kind::LineEnd)
    }

    /// Adds the word `stem`, with the subscript that follows it. Mathematica's `t_` is `t`.
    pub fn name(&mut self, stem: &'a str, start: usize) {
        let underscore = stem.ends_with('_') || self.eat("_");
        let stem = stem.trim_end_matches('_');
        // The subscript of `t \in \mathbb{R}_{+}` is no part of a name.
        let is_set = matches!(stem, "ℝ" | "R") && self.follows(|last| last.kind == Kind::In);
        let mut index: String = if underscore && !is_set {
            self.argument().map(letters).unwrap_or_default()
        } else if self.eat("<sub>") {
            let index = self.eat_while(char::is_alphanumeric).into();
            self.eat("</sub>");
            index
        } else {
            self.eat_while(|c| subscript(c).is_some()).chars().filter_map(subscript).collect()
        };
        if !index.is_empty() {
            index.insert(0, '_');
        }
        let (first, rest) = stem.split_at(stem.find('_').unwrap_or(stem.len()));
        let name = match greek(first) {
            Some(letter) => self.snippet.arena.alloc_str(&format!("{letter}{rest}{index}")),
            None if index.is_empty() => stem,
            None => self.snippet.arena.alloc_str(&format!("{stem}{index}")),
        };
        self.names.insert(name);
        self.push_as(Kind::Word, name, start);
    }

    /// A short argument of LaTeX: a group in braces, a command or a character.
    pub fn argument(&mut self) -> Option<&'a str> {
        let rest = self.rest();
        let (text, length) = match self.peek()? {
            '{' => {
                let mut depth = 0;
                let end = rest.bytes().take(100).position(|byte| {
                    depth += i32::from(byte == b'{') - i32::from(byte == b'}');
                    depth == 0
                })?;
                (&rest[1..end], end + 1)
            }
            '\\' => {
                let length = 1 + rest[1..].bytes().take_while(u8::is_ascii_alphabetic).count();
                (&rest[..length], length)
            }
            c if c.is_alphanumeric() => (&rest[..c.len_utf8()], c.len_utf8()),
            _ => return None,
        };
        self.at += length;
        Some(text)
    }
}
