//! Formulas that readers would disagree about. Text copied from a page often loses its superscripts.

use curvesym_model::{Code, Diagnostic, Span, quote};

use super::cursor::Cursor;
use super::words::Sense;
use crate::pasted::lex::is_line_end;
use crate::pasted::numbering;
use crate::pasted::scope::Binding;
use crate::pasted::snippet::Read;
use crate::pasted::system::*;
use crate::pasted::systems::matlab::row_gaps;
use crate::pasted::token::{Bracket, CLOSE, CURLY, Kind, SQUARE, Token, Tokens};
use crate::pasted::vocabulary::{Function, Meaning, lookup};

impl Cursor<'_, '_> {
    fn warn_of_reading(&self, span: Span, reading: &str, help: &str) {
        self.context.snippet.warn_of_reading(span, reading, help);
    }

    /// Warns that the text from `start` to `ahead` tokens past here is read as if `grouped` were in brackets.
    #[cold]
    pub fn warn_of_grouping(&self, start: usize, grouped: Span, ahead: usize) {
        let snippet = self.context.snippet;
        let span = start..self.tokens[self.at + ahead - 1].end().max(start);
        let [before, inside, after] =
            [start..grouped.start, grouped.clone(), grouped.end..span.end].map(|part| snippet.written(part));
        let reading: String =
            [before, "(", inside, ")", after].iter().flat_map(|part| part.chars()).take(50).collect();
        let message = format!("{} is read as {}", self.quote(span.clone()), quote(&reading));
        let warning =
            Diagnostic::warning(Code::Ambiguous, span, message).help("add brackets to say what you mean");
        snippet.report(warning.fix_by_brackets(grouped));
    }

    /// MATLAB's `[cos(t) sin(t)]` is a tuple. The square bracket at `open` has just been closed.
    pub fn check_row(&self, open: usize) {
        let group = &self.tokens[open..self.at];
        let is_scaled = open > 0 && self.tokens[open - 1].text.ends_with('*');
        if group[0].kind == SQUARE
            && (is_scaled || group.len() == self.tokens.len())
            && row_gaps(group.unbracketed()).next().is_some()
        {
            self.warn_of_reading(
                group.extent(),
                "one value",
                "put commas between coordinates, or use `(…)` for one value",
            );
        }
    }

    /// Refuses what looks like a product but is meant otherwise: `1 000`, `2½` and `P[0]`.
    pub fn check_side_by_side(&self) -> Read<()> {
        self.check_final_factor();
        self.check_lost_superscript();
        let (left, rest) = (self.last(), self.rest());
        let before = self.at.checked_sub(2).map(|at| self.tokens[at].kind);
        let is_suffix = left.kind == Kind::Number && left.touches(rest[0]);
        let is_free = self.sense(0) == Sense::Variable && !self.is_parameter(self.at);
        let has_no_products = self.context.snippet.systems.are(NO_IMPLIED_PRODUCTS);
        let is_float = is_suffix && left.text.contains('.') && rest[0].is(&["f"]);
        let is_index =
            rest[0].kind == SQUARE && left.touches(rest[0]) && self.context.snippet.systems.are(PROGRAMS);
        let (end, problem, help) = match (left.kind, rest[0].kind, rest.kind_at(1), rest.kind_at(2)) {
            _ if is_free && (has_no_products || is_float) => (
                0,
                "has a suffix, a unit or an operator that is not read",
                "remove it, or write `*` for a product",
            ),
            (Kind::Number, Kind::Number, ..) if before != Some(Kind::Power) => (
                0,
                "is two numbers side by side",
                "put an operator or a comma between them, or close the gap",
            ),
            (Kind::Number, Kind::Fraction, Some(Kind::Integer(_)), _) => {
                (0, "could be a sum or a product", "write the `+` or the `*`")
            }
            (Kind::Number, Kind::Fraction, ..) if !matches!(before, Some(Kind::Power | Kind::Root(_))) => {
                let braced = [CURLY, Kind::Number, Kind::Close(Bracket::Curly)];
                if rest[1..].iter().take(6).map(|token| token.kind).eq([braced, braced].concat()) {
                    self.warn_of_reading(
                        left.start()..rest[6].end(),
                        "a product",
                        "write the `+` or the `*`",
                    );
                }
                return Ok(());
            }
            (_, SQUARE, Some(Kind::Number), Some(Kind::Close(_))) if !left.touches(rest[0]) => {
                self.warn_of_reading(
                    rest[..3].extent(),
                    "a factor",
                    "remove a citation, or write `*` before a factor",
                );
                return Ok(());
            }
            (_, SQUARE, first, second)
                if is_index || first == Some(Kind::Number) && matches!(second, Some(Kind::Close(_))) =>
            {
                (
                    rest.near().group_length().unwrap_or(1) - 1,
                    "looks like an index",
                    "name the coordinates instead: `(x, y) = …`",
                )
            }
            _ => return Ok(()),
        };
        let span = left.start()..rest[end].end().max(left.end());
        Err(Diagnostic::syntax(span.clone(), format!("{} {problem}", self.quote(span))).help(help).into())
    }

    /// The `(2)` of `y = sin(t) (2)` may number the equation.
    fn check_final_factor(&self) {
        if numbering::length(self.context.snippet.text, self.rest()) == Some(self.rest().len()) {
            let span = self.rest().extent();
            let message =
                format!("{} is read as a factor, not as the equation's number", self.quote(span.clone()));
            let warning = Diagnostic::warning(Code::Ambiguous, span.clone(), message)
                .help("remove an equation's number, or write `*` before a factor");
            self.context.snippet.report(warning.fix("Remove it", span, ""));
        }
    }

    /// `t 2`, `(1 + t)2` and `3e2t` may once have been t², (1 + t)² and 3e²ᵗ.
    fn check_lost_superscript(&self) {
        let (left, right) = (self.last(), self.rest()[0]);
        let is_base =
            left.kind == CLOSE || matches!(self.senses[self.at - 1], Sense::Variable | Sense::Value(_));
        if is_base && right.kind == Kind::Number && self.rest().kind_at(1) != Some(Kind::Power) {
            self.warn_of_reading(right.span(), "a factor", "write `*` for a product, or `^` for a power");
        } else if left.kind == Kind::Number
            && left.text.contains('e')
            && left.touches(right)
            && self.sense(0) == Sense::Variable
        {
            let help = "write `*` for a product, or `e^(…)` for an exponential";
            self.warn_of_reading(left.start()..right.end(), "a multiple of a power of ten", help);
        }
    }

    /// Books write `e` for an eccentricity or a coefficient too. The constant has just been read.
    pub fn check_euler(&self, name: Token) {
        let is_logarithm = self.tokens[..self.at - 1]
            .iter()
            .rev()
            .take(2)
            .any(|token| matches!(token.text, "ln" | "log" | "pow"));
        if name.is(&["e", "E"])
            && self.peek() != Some(Kind::Power)
            && !is_logarithm
            && self.context.snippet.systems == BOOKS
        {
            self.warn_of_reading(
                name.span(),
                "Euler's number",
                "give a free constant another letter, or write `exp(1)`",
            );
        }
    }

    /// MATLAB's `/` between two vectors gives one number. The factors from `first` on have just been read,
    /// and the last follows the sign at `sign`.
    pub fn check_division(&self, first: usize, sign: usize) {
        if self.context.scopes.has_vectors
            && self.tokens[sign].text == "/"
            && self.varies(first..sign)
            && self.varies(sign..self.at)
        {
            let span = self.since(self.tokens[first].start());
            self.warn_of_reading(
                span,
                "a quotient at each point, but MATLAB's `/` divides whole vectors",
                "write `./`",
            );
        }
    }

    /// Some books repeat a sign after a line break. One has just been read.
    pub fn check_repeated_minus(&self) {
        if let [first, second, ..] = self.tokens[self.at - 1..]
            && [first.kind, second.kind] == [Kind::Minus; 2]
            && let gap = self.context.snippet.gap(first, second)
            && (gap.contains(is_line_end) || gap.contains("\\\\"))
        {
            self.warn_of_reading(first.start()..second.end(), "a plus", "write the sign once");
        }
    }

    /// In a book, or with `a` defined, `acos(t)` is likelier a·cos t than the inverse, which makes no curve.
    pub fn check_inverse(&self, name: Token) {
        let Some(plain) = self.context.snippet.written(name.span()).strip_prefix('a') else { return };
        let may_be_factor = matches!(self.context.binding("a"), Some(Binding::Item(_)))
            || !self.context.snippet.systems.are(PROGRAMS);
        if may_be_factor && matches!(lookup(plain), Some(Meaning::Function(_))) {
            let (message, product) =
                (format!("`a{plain}` is read as the inverse of `{plain}`"), format!("a*{plain}"));
            let warning = Diagnostic::warning(Code::Ambiguous, name.span(), message)
                .help(format!("for a product, write `{product}(…)`"));
            self.context.snippet.report(warning.fix(format!("Change to `{product}`"), name.span(), &product));
        }
    }

    /// `sin^22t` may be sin²(2t). The exponent has just been read.
    pub fn check_function_exponent(&self) {
        let last = self.last();
        if last.kind == Kind::Number
            && last.text.len() > 1
            && self.rest().first().is_some_and(|&next| last.touches(next) && !next.opens())
        {
            self.warn_of_reading(last.span(), "one exponent", "put the argument in brackets");
        }
    }

    /// Some raise all that follows the `^` of `e^2t`, `t^2n` or `t^1/2`. The exponent has just been read.
    pub fn check_exponent(&self, start: usize, sign: Token) {
        let (last, rest, systems) = (self.last(), self.rest(), self.context.snippet.systems);
        let runs_on = !last.closes() && rest.first().is_some_and(|&next| last.touches(next));
        let base = self.context.snippet.written(start..sign.start());
        let is_exponential =
            (matches!(base, "e" | "E") || base.parse::<u32>().is_ok()) && self.sense(0) == Sense::Variable;
        let is_index =
            last.kind == Kind::Number && matches!(base, "t" | "x") && runs_on && rest[0].is(&["k", "m", "n"]);
        if runs_on && (is_index || is_exponential) {
            self.warn_of_grouping(start, start..last.end(), 1);
        } else if runs_on
            && last.text == "1"
            && rest[0].kind == Kind::Divide
            && rest.kind_at(1) == Some(Kind::Number)
        {
            self.warn_of_grouping(start, start..last.end(), 2);
        }
        // Elsewhere `^` fails on fractions, so it can mislead only between whole numbers.
        if sign.text == "^" && systems.are(CARET_IS_XOR) && systems.may_be(JAVASCRIPT) {
            self.warn_of_reading(
                self.since(start),
                "a power, but JavaScript takes `^` for exclusive or",
                "write `**` for a power",
            );
        }
    }

    /// Whether the argument that starts at `first` may go on: some read `sin t/2` as sin(t/2), and
    /// `cos 2π·t` as cos(2πt).
    pub fn may_go_on(&self, first: usize, function: Function) -> bool {
        let [sign, next, ..] = *self.rest() else { return false };
        let takes_angle = !matches!(function, Function::Other("sqrt" | "cbrt" | "ln"));
        match (sign.kind, self.sense(1)) {
            (Kind::Divide, Sense::Value(id)) => takes_angle && self.context.scopes.is_number(id),
            (Kind::Divide, Sense::Variable) => takes_angle && !self.is_parameter(self.at + 1),
            (Kind::Divide, _) => next.kind == Kind::Number,
            (Kind::Times, Sense::Variable) => {
                takes_angle && !self.varies(first..self.at) && !(first..self.at).any(|at| self.is_angle(at))
            }
            _ => false,
        }
    }

    /// Whether the token at `at` may end a whole angle, like the α of `cos α·t` or the ° of `cos 30°·t`.
    pub fn is_angle(&self, at: usize) -> bool {
        self.tokens[at].kind == Kind::Degrees
            || matches!(self.senses[at], Sense::Value(id) if !self.context.scopes.is_number(id))
    }
}
