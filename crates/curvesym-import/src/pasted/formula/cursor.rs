//! A place in the tokens of one formula.

use std::ops::Range;

use curvesym_model::Span;

use super::words::{Context, Sense};
use crate::pasted::program::{Formula, ItemId, Node, Op};
use crate::pasted::token::{Kind, Token, Tokens};

pub(super) struct Cursor<'s, 'a> {
    pub context: Context<'s, 'a>,
    pub tokens: Vec<Token<'a>>,
    pub senses: Vec<Sense>,
    pub at: usize,
    pub depth: usize,
    pub within_bars: bool,
    /// Each `a(t)` that is read as a product: the definition of `a`, and the text.
    pub products: Vec<(ItemId, Span)>,
    /// Whether the plain language would read the same text otherwise.
    pub is_pasted: bool,
}

impl<'a> Cursor<'_, 'a> {
    pub fn rest(&self) -> &[Token<'a>] {
        &self.tokens[self.at..]
    }

    pub fn last(&self) -> Token<'a> {
        self.tokens[self.at - 1]
    }

    pub fn peek(&self) -> Option<Kind> {
        self.tokens.kind_at(self.at)
    }

    /// That of the token `ahead` places on.
    pub fn sense(&self, ahead: usize) -> Sense {
        self.senses.get(self.at + ahead).copied().unwrap_or(Sense::None)
    }

    pub fn eat(&mut self, kind: Kind) -> bool {
        let found = self.peek() == Some(kind);
        self.at += usize::from(found);
        found
    }

    pub fn before_bracket(&self) -> bool {
        matches!(self.peek(), Some(Kind::Open(_)))
    }

    /// The bracketed group that starts at `at`, if it is short.
    pub fn group_at(&self, at: usize) -> Option<&[Token<'a>]> {
        let ahead = self.tokens.get(at..)?.near();
        ahead.get(..ahead.group_length()?)
    }

    pub fn starts_factor(&self) -> bool {
        use Kind::*;
        match self.peek() {
            Some(Bar) => !self.within_bars,
            Some(Number | Integer(_) | Unit(_) | Open(_) | Root(_) | Fraction) => true,
            _ => self.sense(0) != Sense::None,
        }
    }

    /// Whether some tokens change along the curve. Beside a usual parameter, another letter is a constant.
    pub fn varies(&self, places: Range<usize>) -> bool {
        places
            .into_iter()
            .any(|at| matches!(self.senses.get(at), Some(Sense::Function(_))) || self.is_parameter(at))
    }

    pub fn is_parameter(&self, at: usize) -> bool {
        self.senses.get(at) == Some(&Sense::Variable)
            && (!self.context.has_usual_parameter
                || self.tokens[at].is(&["t", "θ", "x", "φ"])
                || self.context.binding(self.tokens[at].text).is_some())
    }

    /// From `start` to the end of what has been read.
    pub fn since(&self, start: usize) -> Span {
        start..self.last().end().max(start)
    }

    /// A node whose text runs from `start` to here.
    pub fn node(&self, op: Op<'a>, operands: &[Formula<'a>], start: usize) -> Formula<'a> {
        Node::new(self.context.snippet.arena, op, operands, self.since(start))
    }

    pub fn integer(&self, value: impl ToString, start: usize) -> Formula<'a> {
        self.node(Op::Literal(self.context.snippet.arena.alloc_str(&value.to_string())), &[], start)
    }

    pub fn quotient(&self, above: Formula<'a>, below: Formula<'a>, start: usize) -> Formula<'a> {
        self.node(Op::Product, &[above, self.node(Op::Divisor, &[below], below.span.start)], start)
    }

    pub fn quote(&self, span: Span) -> String {
        self.context.snippet.quote(span)
    }
}
