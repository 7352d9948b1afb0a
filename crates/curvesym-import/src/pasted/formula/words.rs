//! What each word of a formula stands for, and how `3at` comes apart.

use curvesym_model::{Code, Diagnostic, quote};

use crate::pasted::program::{Item, ItemId};
use crate::pasted::scope::{Binding, Scopes};
use crate::pasted::snippet::{Read, Snippet};
use crate::pasted::system::{PROGRAMS, TIKZ};
use crate::pasted::token::{Kind, Token, Tokens};
use crate::pasted::vocabulary::{Constant, Function, IMAGINARY, Meaning, greek, is_letter, lookup};

const LONGEST_SPLIT: usize = 48;
/// The most free constants in one word.
const MOST_CONSTANTS: usize = 2;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sense {
    /// Not a word.
    None,
    Variable,
    /// A definition without parameters.
    Value(ItemId),
    Function(ItemId),
    Builtin(Meaning),
}

impl Sense {
    pub fn is_function(self) -> bool {
        !matches!(self, Self::None | Self::Variable | Self::Value(_) | Self::Builtin(Meaning::Constant(_)))
    }
}

/// The names that the formula of one item can see.
#[derive(Clone, Copy)]
pub(crate) struct Context<'s, 'a> {
    pub snippet: &'s Snippet<'a>,
    pub scopes: &'s Scopes<'a>,
    pub items: &'s [Item<'a>],
    pub item: ItemId,
    /// Whether the snippet has a `t`, `θ` or `x` in a formula. If not, an unknown word may be the parameter.
    pub has_usual_parameter: bool,
}

impl<'a> Context<'_, 'a> {
    pub(crate) fn binding(&self, name: &str) -> Option<Binding> {
        self.scopes.binding(name, self.item, self.items)
    }

    /// The tokens of a formula, with run-together words split, and the sense of each.
    pub(super) fn senses(&self, written: &[Token<'a>]) -> Read<(Vec<Token<'a>>, Vec<Sense>)> {
        let (mut tokens, mut senses) = (Vec::with_capacity(written.len()), Vec::with_capacity(written.len()));
        for (at, &token) in written.iter().enumerate() {
            let is_key = at > 0 && written[at - 1].kind == Kind::Comma && written[at..].option().is_some();
            let sense = match self.sense(token)? {
                _ if is_key && token.kind == Kind::Word => Some(Sense::Variable),
                None if self.is_wrapper(&written[at..]) => Some(Sense::Builtin(Meaning::Wrapper)),
                None if token.text == "D" && written.get(at + 1).is_some_and(|open| open.text == "[") => {
                    Some(Sense::Builtin(Meaning::Plain("diff")))
                }
                sense => sense.filter(|&sense| !self.hides_coefficient(sense, &written[at..])),
            };
            if let Some(sense) = sense {
                tokens.push(token);
                senses.push(sense);
                continue;
            }
            let pieces = self.split(token).unwrap_or_else(|| vec![token]);
            self.check_digits(written, at, &pieces);
            for piece in pieces {
                senses.push(self.sense(piece)?.unwrap_or(Sense::Variable));
                tokens.push(piece);
            }
        }
        self.settle_i_and_j(&mut tokens, &mut senses);
        Ok((tokens, senses))
    }

    /// Whether `tokens` start with SymPy's `S(1)` or Mathematica's `N[…]`.
    fn is_wrapper(&self, tokens: &[Token]) -> bool {
        matches!(*tokens, [name, open, first, next, ..] if name.touches(open) && match name.text {
            "S" => open.opens() && first.kind == Kind::Number && next.closes(),
            name => name == "N" && open.text == "[",
        })
    }

    /// With `R` and `a` defined, `Re^{it}` and `acos^3 t` are products.
    fn hides_coefficient(&self, sense: Sense, tokens: &[Token]) -> bool {
        let is_inverse = matches!(sense, Sense::Builtin(Meaning::Function(Function::Inverse(_))));
        (is_inverse || sense == Sense::Builtin(Meaning::Function(Function::Other("re"))))
            && tokens[0].kind == Kind::Word
            && tokens.kind_at(1) == Some(Kind::Power)
            && (tokens[0].text.len() <= 4 || self.binding(&tokens[0].text[..1]).is_some())
    }

    /// `None` for an unknown word.
    pub(super) fn sense(&self, token: Token) -> Read<Option<Sense>> {
        let Some(name) = token.member() else { return Ok(Some(Sense::None)) };
        let ambiguous = |problem: &str, help| {
            Diagnostic::error(Code::Ambiguous, token.span(), format!("{} {problem}", quote(name))).help(help)
        };
        Ok(match token.word().map(|word| self.binding(word)) {
            Some(Some(Binding::Parameter)) => Some(Sense::Variable),
            Some(Some(Binding::Item(id))) if self.items[id].parameters.is_empty() => Some(Sense::Value(id)),
            Some(Some(Binding::Item(id))) => Some(Sense::Function(id)),
            Some(Some(Binding::AboveAndBelow)) => Err(ambiguous(
                "is defined both above and below, so it could mean either",
                "give one another name",
            ))?,
            Some(Some(Binding::Late)) => Err(ambiguous(
                "changes below, and a function sees the value that it has at each call",
                "give the new value another name",
            ))?,
            Some(None) if name == "t" => Some(Sense::Variable),
            Some(None) => lookup(name).map(Sense::Builtin),
            None => match name {
                "τ" | "tau" => Some(Sense::Builtin(Meaning::Constant(Constant::Pi(2, 1)))),
                "S" => Some(Sense::Builtin(Meaning::Wrapper)),
                _ => Some(Sense::Builtin(lookup(name).ok_or_else(|| {
                    let message = format!(
                        "{} is not a function that can be used here",
                        self.snippet.quote(token.span())
                    );
                    Diagnostic::error(Code::UndefinedName, token.span(), message)
                })?)),
            },
        })
    }

    pub(super) fn is_function(&self, token: Token) -> bool {
        matches!(self.sense(token), Ok(Some(sense)) if sense.is_function())
    }

    /// Outside a program, splits a word into known names, functions, numbers, `x`, `y` and a few free constants.
    fn split(&self, word: Token<'a>) -> Option<Vec<Token<'a>>> {
        let text = word.word().filter(|text| {
            text.len() <= LONGEST_SPLIT && text.chars().count() > 1 && !self.snippet.systems.are(PROGRAMS)
        })?;
        let mut pieces = cover(text, |piece| self.is_known(piece));
        if pieces.is_none() && !self.snippet.systems.are(TIKZ) && !text.contains('_') {
            pieces = cover(text, |piece| self.is_known(piece) || is_letter(piece))
                .filter(|pieces| self.is_product(pieces));
        }
        // `a_2x`
        let subscripted = text.strip_suffix(['x', 'y', 't']).filter(|name| {
            is_letter(name) && name.split_once('_').is_some_and(|(_, index)| index.parse::<u32>().is_ok())
        });
        let pieces = pieces.or_else(|| subscripted.map(|name| vec![name, &text[name.len()..]]));
        let (is_exact, mut at) = (self.snippet.written(word.span()) == text, word.start());
        let token = |piece: &'a str| {
            let span = if is_exact { at..at + piece.len() } else { word.span() };
            at += piece.len();
            let name = greek(piece)
                .map_or(piece, |letter| self.snippet.arena.alloc_str(letter.encode_utf8(&mut [0; 4])));
            Token::new(piece.parse().map_or(Kind::Word, Kind::Integer), name, span)
        };
        Some(pieces?.into_iter().map(token).collect())
    }

    fn is_known(&self, piece: &str) -> bool {
        let is_greek = piece.chars().count() == 1 && piece.starts_with(|c| ('α'..='ω').contains(&c));
        let is_builtin = match lookup(piece) {
            Some(Meaning::Constant(constant)) => constant != Constant::Infinity,
            Some(Meaning::Function(_)) => piece.len() > 2 || piece == "ln",
            _ => false,
        };
        // `acost` is a·cos t: nobody runs an inverse function into its argument.
        let hides_factor = piece.starts_with('a') && piece.len() > 3 && lookup(&piece[1..]).is_some();
        let is_defined = self.binding(piece).is_some()
            || greek(piece).is_some_and(|letter| {
                "θφ".contains(letter) || self.binding(letter.encode_utf8(&mut [0; 4])).is_some()
            });
        piece == "t" || piece.parse::<u32>().is_ok() || is_greek || is_defined || is_builtin && !hides_factor
    }

    /// Whether pieces with undefined letters among them are a product, and no misspelling like `coss`.
    fn is_product(&self, pieces: &[&str]) -> bool {
        let is_variable = |piece: &str| matches!(piece, "t" | "θ" | "theta" | "x" | "y");
        let is_free = |piece: &str| !self.is_known(piece) && !is_variable(piece);
        let is_function = |piece: &str| matches!(lookup(piece), Some(Meaning::Function(_)));
        // A constant stands before the variable or the function that it multiplies.
        let constants =
            pieces.iter().rposition(|piece| is_free(piece)).map_or(&[][..], |last| &pieces[..=last]);
        let is_coefficient =
            |piece: &&str| is_letter(piece) && !is_variable(piece) && lookup(piece).is_none();
        let has_parameter =
            self.has_usual_parameter || pieces.iter().any(|piece| is_variable(piece) || is_function(piece));
        pieces.iter().filter(|piece| is_free(piece)).count() <= MOST_CONSTANTS
            && constants.iter().all(is_coefficient)
            && (0..pieces.len()).all(|at| match pieces[at] {
                digits if digits.parse::<u32>().is_ok() => at > 0 && is_function(pieces[at - 1]),
                piece => is_letter(piece) || is_variable(piece) || lookup(piece).is_some(),
            })
            && has_parameter
    }

    /// `t2` and `cos3 t` may have lost a superscript, and `a1` may be a misspelt name.
    fn check_digits(&self, written: &[Token], at: usize, pieces: &[Token]) {
        let word = written[at];
        let is_fraction = at > 0 && written[at - 1].kind == Kind::Fraction && word.text.chars().count() == 2;
        let is_product = pieces
            .windows(2)
            .any(|pair| matches!(pair[1].kind, Kind::Integer(_)) && !self.is_function(pair[0]));
        let argument_follows = written.get(at + 1).is_some_and(|&next| {
            next.opens() || next.member().is_some() && !word.touches(next) && !self.is_function(next)
        });
        match *pieces {
            _ if is_fraction => {}
            _ if is_product => self.snippet.warn_of_reading(
                word.span(),
                "a product",
                "write `*` for a product, or `^` for a power",
            ),
            [.., function, Token { kind: Kind::Integer(n), .. }] if argument_follows => self.snippet.warn(
                word.span(),
                format!("the {n} of {} is read as a factor of the argument", quote(word.text)),
                format!("write `{}^{n}` for a power, or put the whole argument in brackets", function.text),
            ),
            _ => {}
        }
    }

    /// An undefined `j` is a unit vector beside an `i`, and the imaginary unit in `2j` or `exp(j*t)`.
    /// Without a `\mathbf{j}` or a `\mathbf{k}`, `\mathbf{i}` is the imaginary unit.
    fn settle_i_and_j(&self, tokens: &mut [Token], senses: &mut [Sense]) {
        let imaginary = Sense::Builtin(IMAGINARY);
        let has_j = tokens.mentions(&["j"]) && self.binding("j").is_none();
        let are_units = has_j && senses.contains(&imaginary);
        let exponentials = [Meaning::Function(Function::Other("exp")), Meaning::Constant(Constant::E)];
        let has_exponential = exponentials.iter().any(|&meaning| senses.contains(&Sense::Builtin(meaning)));
        let has_bold_units = tokens.iter().any(|token| matches!(token.kind, Kind::Unit(1..)));
        for at in 0..tokens.len() {
            let after_number =
                at > 0 && tokens[at - 1].kind == Kind::Number && tokens[at - 1].touches(tokens[at]);
            let is_free = senses[at] == Sense::Variable || senses[at] == imaginary;
            match ["i", "j", "k"].iter().position(|&letter| is_free && tokens[at].text == letter) {
                Some(axis) if are_units => {
                    (tokens[at].kind, senses[at]) = (Kind::Unit(axis as u8), Sense::None)
                }
                Some(1) if has_j && (after_number || has_exponential) => senses[at] = imaginary,
                _ if tokens[at].kind == Kind::Unit(0) && !has_bold_units => {
                    (tokens[at].kind, senses[at]) = (Kind::Library, imaginary)
                }
                _ => {}
            }
        }
    }
}

/// Cuts a word into pieces that pass a test, the longest first. Digits stay together.
fn cover(word: &str, is_piece: impl Fn(&str) -> bool) -> Option<Vec<&str>> {
    let is_digit = |c: char| c.is_ascii_digit();
    // For each place, the end of the piece that starts there in a cover of the rest.
    let mut ends = vec![None; word.len() + 1];
    ends[word.len()] = Some(word.len());
    for (start, first) in word.char_indices().rev() {
        let fits = |end: usize| {
            !(is_digit(first) && word[end..].starts_with(is_digit)) && is_piece(&word[start..end])
        };
        ends[start] = (start + 1..=word.len()).rev().find(|&end| ends[end].is_some() && fits(end));
    }
    let (mut pieces, mut start) = (Vec::new(), 0);
    while start < word.len() {
        pieces.push(&word[start..ends[start]?]);
        start = ends[start]?;
    }
    Some(pieces)
}
