//! The options of pictures, axes and plots. Those that only place or colour a drawing are skipped.

use std::collections::HashMap;

use curvesym_model::Span;

use crate::pasted::snippet::Snippet;
use crate::pasted::token::{CURLY, Kind, Row, SQUARE, Token, Tokens};

/// The most tokens in a domain, which every plot in its scope copies.
const LONGEST_DOMAIN: usize = 30;
/// The most options that the styles of one list may stand for.
const MOST_OPTIONS: usize = 500;
/// Words in the options that change or cut a curve in ways that are not followed.
const UNREAD: &[&str] = &["filter", "restrict", "samples at", "coord trafo", "expr"];

/// The options that decide which curve a plot is.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Options<'a> {
    pub domain: Option<[Row<'a>; 2]>,
    pub variable: Option<&'a str>,
    pub samples: Option<Row<'a>>,
    pub is_smooth: bool,
    /// Whether the plot has its command, and so all of its options.
    pub is_command: bool,
    pub in_radians: bool,
    pub is_polar: bool,
    pub has_unread: bool,
    /// An option that may make the drawing another shape than its formula.
    pub stretch: Option<Span>,
}

/// The options that each name of a style stands for.
#[derive(Default)]
pub(super) struct Styles<'a>(HashMap<&'a str, Row<'a>>);

pub(super) fn without_line_ends<'a>(tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    tokens.iter().copied().filter(|token| token.kind != Kind::LineEnd).collect()
}

impl<'a> Styles<'a> {
    /// Reads the `[…]` that `tokens` may start with, and gives what follows.
    pub fn take<'t>(
        &mut self,
        snippet: &Snippet<'a>,
        mut tokens: &'t [Token<'a>],
        options: &mut Options<'a>,
    ) -> &'t [Token<'a>] {
        while let Some(length) = tokens.group_length().filter(|_| tokens[0].kind == SQUARE) {
            self.read(snippet, &tokens[1..length - 1], options);
            tokens = &tokens[length..];
        }
        tokens
    }

    pub fn read(&mut self, snippet: &Snippet<'a>, list: &[Token<'a>], options: &mut Options<'a>) {
        let text = |tokens: &[Token]| snippet.written(tokens.extent());
        let mut pending = snippet.keep(&without_line_ends(list)).pieces(Kind::Comma);
        pending.reverse();
        // The options of a style that TikZ applies by itself, like `every plot`, must change nothing.
        let mut automatic: Vec<(usize, Options)> = Vec::new();
        for _ in 0..MOST_OPTIONS {
            if let Some((_, before)) = automatic.pop_if(|(rest, _)| *rest == pending.len()) {
                options.has_unread |= *options != Options { is_smooth: options.is_smooth, ..before };
            }
            let Some(option) = pending.pop() else { return };
            let (key, value) = option
                .place_of(Kind::Equals)
                .map_or((option, &[][..]), |at| (&option[..at], &option[at + 1..]));
            let value = value.inside().filter(|_| value[0].kind == CURLY).unwrap_or(value);
            match (text(key).split_once("/."), self.0.get(text(key))) {
                (Some((name, _)), _) if name.starts_with("every") => {
                    automatic.push((pending.len(), options.clone()));
                    pending.extend(value.pieces(Kind::Comma));
                }
                (Some((name, kind)), _) => {
                    let earlier = self.0.get(name).filter(|_| kind != "style").copied().unwrap_or_default();
                    let comma = [Token::implied(Kind::Comma, key.extent().end)];
                    options.has_unread |= earlier.len() > MOST_OPTIONS;
                    self.0.insert(
                        name,
                        snippet.keep(&[&earlier[..earlier.len().min(MOST_OPTIONS)], &comma, value].concat()),
                    );
                }
                (None, Some(style)) => pending.extend(style.pieces(Kind::Comma).into_iter().rev()),
                (None, None) if text(key) == "style" => {
                    pending.extend(value.pieces(Kind::Comma).into_iter().rev())
                }
                (None, None) => options.set(text(key), text(value), value, option.extent()),
            }
        }
        options.has_unread = true;
    }
}

impl<'a> Options<'a> {
    fn set(&mut self, key: &str, text: &'a str, value: Row<'a>, span: Span) {
        match (key.rsplit('/').next().unwrap_or(key), text, &value.pieces(Kind::Colon)[..]) {
            ("domain", _, &[from, to]) if value.len() <= LONGEST_DOMAIN => self.domain = Some([from, to]),
            ("variable", _, [[name]]) => self.variable = Some(name.text.trim_start_matches('\\')),
            ("samples", ..) if value.len() == 1 => self.samples = Some(value),
            ("smooth" | "smooth cycle", ..) => self.is_smooth = true,
            ("trig format" | "trig format plots", unit, _) => self.in_radians = unit == "rad",
            ("data cs", system @ ("polar" | "cart"), _) => self.is_polar = system == "polar",
            ("x" | "y" | "z" | "xscale" | "yscale" | "xslant" | "yslant" | "cm", ..)
            | ("xmode" | "ymode" | "zmode", "log", _) => self.stretch = Some(span),
            ("domain" | "data cs" | "variable", ..) => self.has_unread = true,
            _ => self.has_unread |= UNREAD.iter().any(|word| key.contains(word)),
        }
    }
}
