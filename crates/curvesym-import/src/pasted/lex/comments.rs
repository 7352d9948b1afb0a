//! Comments, and the signs that start one in some systems and are operators in others.

use super::scanner::{Scanner, is_line_end};
use crate::pasted::system::*;
use crate::pasted::token::Kind;
use crate::pasted::vocabulary::lookup;

/// What Mathematica's `//` may apply to a formula without changing it.
const REWRITINGS: &[&str] = &["Simplify", "FullSimplify", "Expand", "Factor", "Together", "TrigReduce", "N"];

impl Scanner<'_, '_> {
    pub(super) fn line_comment(&mut self) {
        let start = self.at;
        self.eat_while(|c| !is_line_end(c));
        self.comments.push(start..self.at);
    }

    pub(super) fn block_comment(&mut self, open: &str, close: &str) {
        let (start, nests) = (self.at, matches!(open, "(*" | "%{" | "#{" | "#="));
        self.at += open.len();
        let mut depth = 1;
        while let Some(c) = self.peek().filter(|_| depth > 0) {
            // MATLAB's marks count only on lines of their own.
            let counts = !open.ends_with('{') || matches!(c, '%' | '#') && self.is_alone_on_its_line();
            if counts && self.eat(close) {
                depth -= 1;
            } else if counts && nests && self.eat(open) {
                depth += 1;
            } else {
                self.at += c.len_utf8();
            }
        }
        self.comments.push(start..self.at);
        if depth > 0 {
            self.push(Kind::UnclosedComment, start);
        }
    }

    /// Whether the two characters here are all of their line.
    fn is_alone_on_its_line(&self) -> bool {
        let before = self.snippet.text[..self.at].trim_end_matches([' ', '\t']);
        let after = self.rest().get(2..).unwrap_or("?").trim_start_matches([' ', '\t']);
        before.chars().next_back().is_none_or(is_line_end) && after.chars().next().is_none_or(is_line_end)
    }

    pub(super) fn hash(&mut self) {
        let (start, rest, systems) = (self.at, self.rest(), self.snippet.systems);
        let is_directive =
            ["#define ", "#if ", "#ifdef ", "#ifndef "].iter().any(|word| rest.starts_with(word));
        let is_slot =
            !self.starts_line() && !rest.starts_with("# ") || self.follows(|last| last.is_operator());
        if rest.starts_with("#{") && self.is_alone_on_its_line() {
            self.block_comment("#{", "#}");
        } else if rest.starts_with("#=") && (systems.are(JULIA) || self.is_alone_on_its_line()) {
            self.block_comment("#=", "=#");
        } else if is_directive && systems.may_be(C) || is_slot && systems.are(MATHEMATICA) {
            self.at += 1;
            self.push(Kind::Unknown, start);
        } else {
            self.line_comment();
        }
    }

    pub(super) fn percent(&mut self) {
        let (start, systems) = (self.at, self.snippet.systems);
        let is_tolerance = matches!(self.tokens[..], [.., within, _] if within.is(&["within"]));
        let follows_value = self.follows(|last| last.ends_operand() || last.kind == Kind::Text);
        // Unlike a notebook's `%matplotlib`, `% 4` may go on from the line above.
        let is_operator = follows_value
            || self.rest()[1..].trim_start_matches(' ').starts_with(|c: char| c.is_ascii_digit());
        if self.rest().starts_with("%{") && self.is_alone_on_its_line() {
            self.block_comment("%{", "%}");
        } else if self.maxima_constant() {
        } else if is_tolerance && self.eat("%") {
            self.push(Kind::Unknown, start);
        } else if follows_value && systems.are(R) {
            let known = [("%%", Kind::Remainder), ("%/%", Kind::Quotient), ("%", Kind::Unknown)];
            let kind = known.into_iter().find(|(sign, _)| self.eat(sign));
            self.push(kind.map_or(Kind::Unknown, |(_, kind)| kind), start);
        } else if (is_operator && systems.are(PERCENT_IS_OPERATOR) || self.assigns("%")) && self.eat("%") {
            self.push(Kind::Remainder, start);
        } else if systems.are(PERCENT_IS_COMMENT) {
            self.line_comment();
        } else {
            self.comment_or_operator();
        }
    }

    pub(super) fn two_slashes(&mut self) {
        let (start, systems) = (self.at, self.snippet.systems);
        let after = self.rest_of_line()[2..].trim().trim_end_matches(';');
        if self.assigns("//") && !systems.are(JAVASCRIPT | C) {
            self.at += 2;
            self.push(Kind::Quotient, start);
        } else if !self.follows(|last| last.ends_operand()) || systems.are(JAVASCRIPT | C) {
            self.line_comment();
        } else if systems.are(PYTHON | JULIA) && !(systems.may_be(PYTHON) && systems.may_be(JULIA)) {
            self.at += 2;
            self.push(if systems.are(JULIA) { Kind::Divide } else { Kind::Quotient }, start);
        } else if REWRITINGS.contains(&after) && !self.names.contains(after) {
            self.line_comment();
        } else if systems.are(MATHEMATICA) {
            self.at += 2;
            self.push(Kind::Unknown, start);
        } else {
            self.comment_or_operator();
        }
    }

    /// Whether `sign` here makes a statement like `n %= 4`.
    fn assigns(&self, sign: &str) -> bool {
        let is_alone = self
            .tokens
            .iter()
            .rev()
            .nth(1)
            .is_none_or(|before| matches!(before.kind, Kind::LineEnd | Kind::Semicolon));
        is_alone && self.follows(|last| last.kind == Kind::Word) && self.rest()[sign.len()..].starts_with('=')
    }

    /// Where the system is unclear, a sign after an operand starts a comment only if prose follows it.
    fn comment_or_operator(&mut self) {
        let start = self.at;
        let after = self.rest_of_line().trim_start_matches(['%', '/']);
        // Nobody starts a comment inside another.
        let has_own_comment = after.contains(" # ");
        let after = after.split(['#', ';', '%']).next().and_then(|code| code.split("//").next());
        let after = after.unwrap_or_default().trim();
        // In `size = 2 % size` the name only labels the number.
        let is_label = |word: &str| matches!(self.tokens[..], [.., name, _, number] if name.text == word && number.kind == Kind::Number);
        let is_prose = |word: &str| {
            let is_name =
                self.names.contains(word) && !is_label(word) || ["numpy", "math", "Math"].contains(&word);
            word.chars().count() > 2 && !is_name && lookup(word).is_none()
        };
        let is_formula = after.trim_start_matches('-').starts_with(|c: char| c.is_alphanumeric() || c == '(')
            && !after.contains('=')
            && !after.split(|c: char| !c.is_alphabetic() && c != '_').any(is_prose);
        // Mathematica's functions are spelt like `RealSign`.
        let is_postfix = self.rest().starts_with('/')
            && after.starts_with(char::is_uppercase)
            && after.chars().all(char::is_alphanumeric)
            && after.contains(char::is_lowercase)
            && after.matches(char::is_uppercase).count() > 1;
        // Like `len(xs)` or `xs[0]`.
        let is_code =
            !after.contains(' ') && after.starts_with(char::is_alphabetic) && after.ends_with([')', ']']);
        if (is_formula || is_postfix || is_code || has_own_comment)
            && self.follows(|last| last.ends_operand())
        {
            self.eat_while(|c| !is_line_end(c));
            self.push(Kind::CommentOrOperator, start);
        } else {
            self.line_comment();
        }
    }

    /// `%pi`
    fn maxima_constant(&mut self) -> bool {
        let (start, rest) = (self.at, &self.rest()[1..]);
        let name = &rest[..rest.bytes().take_while(u8::is_ascii_alphanumeric).count()];
        let wanted = self.follows(|last| {
            let starts_formula = matches!(last.kind, Kind::Equals | Kind::Comma | Kind::Colon);
            last.is_operator() || last.opens() || starts_formula
        });
        let plain = match name {
            "pi" | "e" | "i" if wanted => name,
            "phi" if wanted => "GoldenRatio",
            _ => return false,
        };
        self.at += 1 + name.len();
        self.push_as(Kind::Library, plain, start);
        true
    }

    /// Whether the `(*` here is that of Python's `plot(*c(t))`, and so starts no comment.
    pub(super) fn unpacks(&self) -> bool {
        let after = &self.rest()[2..];
        let line: String = after.chars().take(500).take_while(|&c| !is_line_end(c)).collect();
        self.follows(|last| last.member().is_some() && last.end() == self.at)
            && after.starts_with(|c: char| c.is_alphabetic() || c == '(' || c == '[')
            && !line.contains("*)")
    }
}
