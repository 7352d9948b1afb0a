//! What each word of a formula stands for, and how `3axy` comes apart.

use curvesym_model::Span;

use super::Parser;
use crate::BUILTINS;
use crate::builtins::{FOREIGN, lookup};
use crate::lex::{Kind, Token};
use crate::names::{canonical, is_free_constant};
use crate::syntax::Op;

/// The most letters in a word that is a product, and the most free constants among them.
const LETTERS: usize = 6;
const FREE_CONSTANTS: usize = 2;

/// A token, and for a word the operation that it stands for.
#[derive(Clone, Copy)]
pub(super) struct Piece<'a> {
    pub token: Token<'a>,
    pub op: Option<Op>,
    /// Whether it is a word that takes arguments.
    pub is_function: bool,
    /// Whether it is a declared parameter, or else an undefined `t`, `θ`, `x` or `y`.
    pub is_parameter: bool,
}

impl Piece<'_> {
    pub(super) fn span(self) -> Span {
        self.token.span()
    }

    fn is_free(self) -> bool {
        self.op == Some(Op::Variable) && !self.is_parameter
    }
}

impl Parser<'_> {
    /// The tokens of a formula with these parameters, with each product of letters split.
    pub(super) fn pieces<'a>(&self, tokens: &[Token<'a>], parameters: &[&str]) -> Vec<Piece<'a>> {
        let mut pieces = Vec::with_capacity(tokens.len());
        for (at, &token) in tokens.iter().enumerate() {
            let (whole, next) = (self.piece(token, parameters), tokens.get(at + 1));
            let is_called = next.is_some_and(|next| next.text == "(" && next.start == token.end());
            let is_argument_name = next.is_some_and(|next| next.text == "=");
            match (whole.is_free() && !is_argument_name).then(|| self.letters(token, is_called, parameters)) {
                Some(Some(letters)) => pieces.extend(letters),
                _ => pieces.push(whole),
            }
        }
        pieces
    }

    fn piece<'a>(&self, token: Token<'a>, parameters: &[&str]) -> Piece<'a> {
        let piece = Piece { token, op: None, is_function: false, is_parameter: false };
        if token.kind != Kind::Word {
            return piece;
        }
        let name = canonical(token.text);
        if parameters.contains(&&*name) {
            Piece { op: Some(Op::Variable), is_parameter: true, ..piece }
        } else if let Some(&id) = self.scope.get(&name) {
            Piece {
                op: Some(Op::Call(id, 0)),
                is_function: !self.tree.items[id].parameters.is_empty(),
                ..piece
            }
        } else if let Some(op) = lookup(&name) {
            Piece { op: Some(op), is_function: !matches!(op, Op::Constant(_)), ..piece }
        } else {
            Piece { op: Some(Op::Variable), is_parameter: matches!(&*name, "t" | "θ" | "x" | "y"), ..piece }
        }
    }

    /// The letters of an undefined word, if it can only be their product.
    fn letters<'a>(&self, word: Token<'a>, is_called: bool, parameters: &[&str]) -> Option<Vec<Piece<'a>>> {
        let count = word.text.chars().count();
        if !(2..=LETTERS).contains(&count) || *canonical(word.text) != *word.text {
            return None;
        }
        let bounds: Vec<_> = word.text.char_indices().map(|(at, _)| at).chain([word.text.len()]).collect();
        let part = |from: usize, to: usize| {
            let text = &word.text[bounds[from]..bounds[to]];
            self.piece(Token { text, start: word.start + bounds[from], ..word }, parameters)
        };
        let is_known = |part: Piece| {
            let small = part.token.text.to_lowercase();
            !part.is_free() || lookup(&canonical(&small)).is_some() || FOREIGN.contains(&&*small)
        };
        if (0..count).any(|from| (from + 2..=count).any(|to| is_known(part(from, to)))) {
            return None;
        }
        let letters: Vec<_> = (0..count).map(|at| part(at, at + 1)).collect();
        let free: Vec<_> = letters.iter().filter(|letter| letter.is_free()).collect();
        // `aby` ends as a term does; `tam` and `sqt(2)` are misspelt functions, and `len` is a word.
        let ends_as_term = letters[count - 1].is_parameter && !is_called;
        let is_near_miss = |name: &str| name.len() > 2 && strsim::osa_distance(name, word.text) <= 1;
        let looks_like_word = count > 2
            && (!ends_as_term && BUILTINS.iter().any(|builtin| is_near_miss(builtin.name))
                || (!ends_as_term || count > 3) && word.text.contains(['e', 'i']));
        let are_constants =
            free.iter().all(|letter| is_free_constant(letter.token.text) || letter.token.text == "z");
        (free.is_empty() || free.len() <= FREE_CONSTANTS && are_constants && !looks_like_word)
            .then_some(letters)
    }
}
