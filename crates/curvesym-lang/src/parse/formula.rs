//! Formulas, by recursive descent. Each rule adds its nodes, and gives the place where its text starts.

use curvesym_model::{Code, Diagnostic, Fallible, Span, quote};

use super::Parser;
use super::words::Piece;
use crate::lex::{Kind, Token};
use crate::limits;
use crate::syntax::{Item, Node, Op};

pub(super) struct Reader<'a> {
    source: &'a str,
    pub items: &'a [Item],
    pub pieces: Vec<Piece<'a>>,
    pub at: usize,
    pub nodes: Vec<Node>,
    depth: usize,
}

impl Parser<'_> {
    /// Reads all of `tokens` as a formula with these parameters. If there are none, the error is at `place`.
    pub(super) fn formula(
        &mut self,
        tokens: &[Token],
        parameters: &[&str],
        place: &Span,
    ) -> Fallible<Vec<Node>> {
        if tokens.is_empty() {
            return Err(Diagnostic::syntax(place.clone(), "a formula is missing here"));
        }
        let pieces = self.pieces(tokens, parameters);
        for piece in &pieces {
            if let Some(Op::Call(id, _)) = piece.op {
                self.tree.references.push((piece.span(), id));
            }
        }
        let (source, items) = (self.source, &self.tree.items);
        let mut reader = Reader { source, items, pieces, at: 0, nodes: Vec::new(), depth: 0 };
        reader.sum()?;
        if reader.peek().is_some() { Err(reader.unexpected("an operator")) } else { Ok(reader.nodes) }
    }
}

impl<'a> Reader<'a> {
    pub(super) fn peek(&self) -> Option<Piece<'a>> {
        self.pieces.get(self.at).copied()
    }

    /// The piece that was read last.
    pub(super) fn last(&self) -> Piece<'a> {
        self.pieces[self.at - 1]
    }

    /// The text of a piece that is yet to be read; empty past the end.
    pub(super) fn ahead(&self, offset: usize) -> &'a str {
        self.pieces.get(self.at + offset).map_or("", |piece| piece.token.text)
    }

    /// Whether no space comes before the next piece.
    pub(super) fn touches(&self) -> bool {
        self.peek().is_some_and(|next| next.token.start == self.last().token.end())
    }

    pub(super) fn eat(&mut self, text: &str) -> bool {
        let found = self.ahead(0) == text;
        self.at += usize::from(found);
        found
    }

    pub(super) fn emit(&mut self, op: Op, start: usize) {
        self.nodes.push(Node { op, text: None, span: start..self.last().token.end() });
    }

    pub(super) fn emit_text(&mut self, op: Op, start: usize, text: &str) {
        self.nodes.push(Node { op, text: Some(text.into()), span: start..self.last().token.end() });
    }

    /// Terms are added in pairs, then pairs of pairs, so that a long sum of quotients stays cheap.
    pub(super) fn sum(&mut self) -> Fallible<usize> {
        let start = self.product()?;
        // Where each partial sum after the first starts.
        let (mut starts, mut count) = (Vec::new(), 1_usize);
        while matches!(self.ahead(0), "+" | "-") {
            self.at += 1;
            let is_negative = self.last().token.text == "-";
            let term = self.product()?;
            if is_negative {
                self.emit(Op::Negate, term);
            }
            starts.push(term);
            count += 1;
            for _ in 0..count.trailing_zeros() {
                starts.pop();
                self.emit(Op::Add, starts.last().copied().unwrap_or(start));
            }
        }
        while starts.pop().is_some() {
            self.emit(Op::Add, starts.last().copied().unwrap_or(start));
        }
        Ok(start)
    }

    fn product(&mut self) -> Fallible<usize> {
        let (start, mut op) = (self.signed()?, Op::Multiply);
        loop {
            if self.eat("*") || self.eat("/") {
                op = if self.last().token.text == "*" { Op::Multiply } else { Op::Divide };
                self.signed()?;
            } else if !self.starts_factor() {
                return Ok(start);
            } else if op == Op::Divide || self.may_be_no_product() {
                return Err(self.ambiguous(start));
            } else {
                self.power()?;
            }
            self.emit(op, start);
        }
    }

    pub(super) fn starts_factor(&self) -> bool {
        self.peek().is_some_and(|next| next.token.kind != Kind::Sign || next.token.text == "(")
    }

    /// `t 2` may have lost a superscript, `2e3t` may be 2e³ᵗ, and `(2)` or a distant `(3a)` may number an equation.
    fn may_be_no_product(&self) -> bool {
        let (last, next) = (self.last().token, self.pieces[self.at].token);
        let is_label = |at: usize| {
            matches!(self.pieces.get(at..at + 3), Some([open, number, close])
                if (open.token.text, number.token.kind, close.token.text) == ("(", Kind::Number, ")"))
        };
        next.kind == Kind::Number && (self.ahead(1) != "^" || last.kind == Kind::Number)
            || last.kind == Kind::Number && last.text.contains(['e', 'E']) && self.touches()
            || is_label(self.at)
            || self.at == 3 && is_label(0)
            || next.text == "(" && !matches!(&self.source[last.end()..next.start], "" | " ")
    }

    fn signed(&mut self) -> Fallible<usize> {
        let (first, mut is_negative) = (self.at, false);
        while self.eat("+") || self.eat("-") {
            is_negative ^= self.last().token.text == "-";
        }
        self.power()?;
        let start = self.pieces[first].token.start;
        if is_negative {
            self.emit(Op::Negate, start);
        }
        Ok(start)
    }

    fn power(&mut self) -> Fallible<usize> {
        let start = self.atom()?;
        let base = self.last().token;
        if self.eat("^") {
            self.nested(Self::signed)?;
            // Some raise all that follows the `^` of `e^2t` or `t^1/2`.
            let (exponent, is_exponential) =
                (self.last().token.text, base.text == "e" || base.kind == Kind::Number);
            let runs_on = is_exponential && self.peek().is_some_and(|next| next.is_parameter);
            if self.touches() && exponent != ")" && (runs_on || (exponent, self.ahead(0)) == ("1", "/")) {
                return Err(self.ambiguous(start));
            }
            self.emit(Op::Power, start);
        }
        Ok(start)
    }

    /// Applies a rule one level deeper.
    fn nested(&mut self, rule: fn(&mut Self) -> Fallible<usize>) -> Fallible<usize> {
        // One level may take two steps: an exponent, and its bracket.
        if self.depth > 2 * limits::NESTING {
            let message = format!("this is nested more than {} deep", limits::NESTING);
            return Err(Diagnostic::error(Code::Limit, self.last().span(), message).help("name a part of it"));
        }
        self.depth += 1;
        let result = rule(self);
        self.depth -= 1;
        result
    }

    pub(super) fn atom(&mut self) -> Fallible<usize> {
        if !self.starts_factor() {
            return Err(self.unexpected("a number, a name or a bracket"));
        }
        self.at += 1;
        let Piece { token: Token { kind, text, start }, op, .. } = self.last();
        match (op, kind) {
            (Some(op), _) => self.word(op)?,
            (_, Kind::Number) => self.emit_text(Op::Number, start, text),
            (_, Kind::String) => self.emit_text(Op::String, start, &text[1..text.len() - 1]),
            _ => match self.list(false)? {
                1 => {}
                count => self.emit(Op::Tuple(count), start),
            },
        }
        Ok(start)
    }

    /// Reads up to the end of the bracket that has just been opened, and counts the formulas in it.
    pub(super) fn list(&mut self, takes_names: bool) -> Fallible<usize> {
        let (open, mut count) = (self.last().span(), 0);
        let (mut between_digits, mut has_spaces) = (None, false);
        loop {
            let name = self.peek().filter(|name| takes_names && name.op.is_some() && self.ahead(1) == "=");
            self.at += 2 * usize::from(name.is_some());
            self.nested(Self::sum)?;
            name.into_iter().for_each(|name| self.emit_text(Op::Named, name.token.start, name.token.text));
            count += 1;
            let follows_digits = self.last().token.kind == Kind::Number && self.touches();
            if !self.eat(",") {
                break;
            }
            has_spaces |= !self.touches();
            if follows_digits && self.touches() && self.pieces[self.at].token.kind == Kind::Number {
                between_digits = Some(self.last().span());
            }
        }
        match between_digits.filter(|_| has_spaces) {
            _ if self.peek().is_none() => Err(Diagnostic::syntax(open, "this bracket is never closed")),
            _ if !self.eat(")") => Err(self.unexpected("an operator, a comma or `)`")),
            Some(comma) => Err(Diagnostic::syntax(comma, "this could be a decimal comma")
                .help("write a decimal point, or a space after the comma")),
            None => Ok(count),
        }
    }

    /// The error for the text from `start` to the next piece, which readers would group in different ways.
    #[cold]
    pub(super) fn ambiguous(&self, start: usize) -> Diagnostic {
        let span = start..self.peek().unwrap_or(self.last()).token.end();
        let message = format!("{} can be read in more than one way", quote(&self.source[span.clone()]));
        Diagnostic::error(Code::Ambiguous, span, message).help("add brackets or `*` to say what you mean")
    }

    #[cold]
    pub(super) fn unexpected(&self, wanted: &str) -> Diagnostic {
        let Some(Piece { token, .. }) = self.peek() else {
            let last = self.last().token;
            return Diagnostic::syntax(last.span(), format!("{wanted} must follow {}", quote(last.text)));
        };
        let found =
            match token.text.chars().next().filter(|c| token.kind == Kind::Sign && !c.is_ascii_graphic()) {
                Some(character) => format!("the character U+{:04X}", u32::from(character)),
                None => quote(token.text),
            };
        Diagnostic::syntax(token.span(), format!("expected {wanted}, but found {found}"))
    }
}
