//! The text that is being translated, and what every stage needs to know of it.

use std::cell::RefCell;

use bumpalo::Bump;
use curvesym_model::{Code, Diagnostic, Span, quote};

use super::system::{BOOKS, Systems};
use super::token::{Row, Token};

/// A result with a small error, because it is passed up through deep recursion.
pub(crate) type Read<T> = Result<T, Box<Diagnostic>>;

pub(crate) struct Snippet<'a> {
    pub text: &'a str,
    /// The systems that it may be from.
    pub systems: Systems,
    /// Holds respelt names, rows of tokens and formulas until the translation is printed.
    pub arena: &'a Bump,
    pub diagnostics: RefCell<Vec<Diagnostic>>,
}

impl<'a> Snippet<'a> {
    /// A text that is read as in a book, until its system is known.
    pub fn new(text: &'a str, arena: &'a Bump) -> Self {
        Self { text, systems: BOOKS, arena, diagnostics: RefCell::default() }
    }

    pub fn report(&self, diagnostic: Diagnostic) {
        self.diagnostics.borrow_mut().push(diagnostic);
    }

    /// Warns that the text at `span` may be meant otherwise than it is read.
    pub fn warn(&self, span: Span, message: impl Into<String>, help: impl Into<String>) {
        self.report(Diagnostic::warning(Code::Ambiguous, span, message).help(help));
    }

    pub fn warn_of_reading(&self, span: Span, reading: &str, help: &str) {
        self.warn(span.clone(), format!("{} is read as {reading}", self.quote(span)), help);
    }

    pub fn warn_of_stretch(&self, span: Span) {
        let help = "if it is part of the curve, write it in the formula";
        self.warn(span, "this stretches the drawing, and is not applied", help);
    }

    /// The text at `span`, for a message.
    pub fn quote(&self, span: Span) -> String {
        quote(self.written(span))
    }

    pub fn written(&self, span: Span) -> &'a str {
        self.text.get(span).unwrap_or_default()
    }

    /// What stands between two tokens.
    pub fn gap(&self, left: Token, right: Token) -> &'a str {
        self.written(left.end()..right.start())
    }

    pub fn keep(&self, tokens: &[Token<'a>]) -> Row<'a> {
        self.arena.alloc_slice_copy(tokens)
    }
}
