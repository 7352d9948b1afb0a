//! Everything that starts with a backslash.

use super::scanner::{Scanner, letters};
use crate::pasted::token::{Bracket, CURLY, Kind, Token};
use crate::pasted::vocabulary::{greek, lookup};

/// How many bytes are searched for the end of an environment.
const LONGEST_VECTOR: usize = 2000;

impl Scanner<'_, '_> {
    pub(super) fn command(&mut self) {
        let start = self.at;
        self.at += 1;
        let name = self.eat_while(|c| c.is_ascii_alphabetic());
        let kind = match name {
            "" => return self.escape(start),
            "frac" | "dfrac" | "tfrac" | "cfrac" | "nicefrac" | "sfrac" => Kind::Fraction,
            "prime" => Kind::Prime,
            "over" => Kind::Over,
            "top" | "intercal" => return self.name("T", start),
            "sqrt" => Kind::Root(2),
            "cdot" | "times" | "ast" | "cdotp" => Kind::Times,
            "div" => Kind::Divide,
            "le" | "leq" | "leqslant" | "leqq" | "lt" => Kind::Less,
            "ge" | "geq" | "geqslant" | "geqq" | "gt" => Kind::Greater,
            "in" => Kind::In,
            "ne" | "neq" => Kind::Unequal,
            "sim" => Kind::Tilde,
            "colon" => Kind::Colon,
            "coloneqq" | "equiv" => Kind::Equals,
            "to" | "mapsto" | "longmapsto" | "rightarrow" => Kind::Arrow,
            "langle" => Kind::Open(Bracket::Angle),
            "rangle" => Kind::Close(Bracket::Angle),
            "lbrack" => Kind::Open(Bracket::Square),
            "rbrack" => Kind::Close(Bracket::Square),
            "lbrace" => Kind::Open(Bracket::Curly),
            "rbrace" => Kind::Close(Bracket::Curly),
            "vert" | "mid" | "lvert" | "rvert" => Kind::Bar,
            "circ" | "degree" => Kind::Degrees,
            "quad" | "qquad" | "eqno" | "leqno" => Kind::Gap,
            "cr" | "newline" => Kind::RowEnd,
            "infty" => return self.name("∞", start),
            "ell" => return self.name("ℓ", start),
            "imath" => return self.name("i", start),
            "begin" if self.rest().starts_with("{comment}") => {
                self.at = start;
                return self.block_comment("\\begin{comment}", "\\end{comment}");
            }
            "iffalse" => {
                self.at = start;
                return self.block_comment("\\iffalse", "\\fi");
            }
            "begin" | "end" => return self.environment(name == "begin", start),
            "left" | "right" | "big" | "Big" | "bigg" | "Bigg" | "bigl" | "bigr" | "Bigl" | "Bigr"
            | "biggl" | "biggr" | "Biggl" | "Biggr" | "mleft" | "mright" => return self.delimiter(),
            "displaystyle" | "textstyle" | "scriptstyle" | "nonumber" | "notag" | "limits" | "rm" | "bf"
            | "it" | "thinspace" | "enspace" | "space" | "hfill" => return,
            "label" | "tag" | "hspace" | "vspace" | "phantom" | "hphantom" | "vphantom" => {
                self.eat("*");
                self.argument();
                return;
            }
            "text" | "textrm" | "textit" | "mbox" | "mathrm" | "mathit" | "mathsf" | "operatorname"
            | "boxed" => {
                return self.font();
            }
            "mathbf" | "textbf" | "boldsymbol" | "bm" | "vec" | "hat" | "overrightarrow" | "mathcal"
            | "mathbb" | "mathscr" => return self.decorated(name, start),
            "sh" | "ch" | "th" | "cth" => return self.name(name, start),
            "path" | "coordinate" => Kind::Unknown,
            _ if greek(name).is_some() || lookup(name).is_some() => {
                return self.name(name, start);
            }
            _ => Kind::Unknown,
        };
        self.push(kind, start);
    }

    /// A backslash and one sign.
    fn escape(&mut self, start: usize) {
        if self.eat_line_end() {
            return;
        }
        let Some(c) = self.peek() else { return };
        self.at += c.len_utf8();
        match c {
            '\\' => {
                let spacing = self.rest().strip_prefix('[').map(|rest| {
                    rest.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.' || c == '-')
                });
                let units = ["pt]", "em]", "ex]", "mm]", "cm]"];
                if let Some(rest) =
                    spacing.and_then(|rest| units.iter().find_map(|unit| rest.strip_prefix(unit)))
                {
                    self.skip_to(rest);
                }
                self.push(Kind::RowEnd, start);
            }
            '{' if self.before_environment() => {}
            '{' => self.push(Kind::Open(Bracket::Curly), start),
            '}' => self.push(Kind::Close(Bracket::Curly), start),
            '[' if self.mathematica_letter(start) => {}
            ']' => self.push(Kind::LineEnd, start),
            ',' | ';' | ':' | '!' | ' ' | '>' | '(' | ')' | '[' => {}
            _ => self.push(Kind::Unknown, start),
        }
    }

    /// `\[Theta]`
    fn mathematica_letter(&mut self, start: usize) -> bool {
        let rest = self.rest();
        let name = &rest[..rest.bytes().take_while(u8::is_ascii_alphabetic).count()];
        let small = name.trim_start_matches("Curly").to_lowercase();
        let found = rest[name.len()..].starts_with(']') && greek(&small).is_some();
        if found {
            self.at += name.len() + 1;
            self.name(self.snippet.arena.alloc_str(&small), start);
        }
        found
    }

    /// The brace of `\left\{ \begin{array} … \right.` has no partner and holds no tuple.
    fn before_environment(&self) -> bool {
        self.rest().trim_start().trim_start_matches('{').starts_with("\\begin")
    }

    /// What follows `\left` or `\right`.
    fn delimiter(&mut self) {
        self.eat_while(|c| c == ' ');
        let start = self.at;
        if self.eat("<") {
            self.push(Kind::Open(Bracket::Angle), start);
        } else if self.eat(">") {
            self.push(Kind::Close(Bracket::Angle), start);
        } else {
            self.eat(".");
        }
    }

    fn environment(&mut self, begins: bool, start: usize) {
        let name = self.argument().unwrap_or_default().trim_end_matches('*');
        if begins && matches!(name, "array" | "alignat" | "alignedat") {
            self.argument();
        }
        let column =
            if begins { self.holds_coordinates(name) } else { self.environments.pop() == Some(true) };
        self.environments.extend(begins.then_some(column));
        if column {
            return self.push(
                if begins { Kind::Open(Bracket::Column) } else { Kind::Close(Bracket::Column) },
                start,
            );
        }
        // Wikipedia wraps each environment in braces.
        let wrapped = |last: &mut Token| last.kind == CURLY && last.end() == start;
        if begins
            && self.tokens.pop_if(wrapped).is_some()
            && let Some(silent) = self.braces.last_mut()
        {
            *silent = true;
        }
        self.push(Kind::LineEnd, start);
    }

    /// Whether the environment that starts here is a vector, not rows of equations or of one long sum.
    fn holds_coordinates(&self, name: &str) -> bool {
        let rest = self.rest();
        let end = rest.as_bytes().windows(4).take(LONGEST_VECTOR).position(|word| word == b"\\end");
        let is_vector = |body: &str| {
            !body.contains('=') && !body.split("\\\\").any(|row| row.trim_start().starts_with(['+', '&']))
        };
        let is_operand = self.tokens.last().is_some_and(|last| last.kind != Kind::LineEnd);
        match name {
            "pmatrix" | "bmatrix" => true,
            "array" | "matrix" | "smallmatrix" | "Bmatrix" | "cases" => {
                is_operand && end.is_some_and(|end| is_vector(&rest[..end]))
            }
            _ => false,
        }
    }

    /// The braces after a font command group nothing.
    fn font(&mut self) {
        self.eat("*");
        self.eat_while(|c| c == ' ');
        if self.eat("{") {
            self.braces.push(true);
        }
    }

    /// `\mathbf{r}` is `r`, and `\mathbf{i}` a unit vector.
    fn decorated(&mut self, command: &str, start: usize) {
        let end = self.at;
        self.eat_while(|c| c == ' ');
        let Some(argument) = self.argument() else {
            self.at = end;
            return self.push(Kind::Unknown, start);
        };
        let plain = argument.replace("\\imath", " i").replace("\\jmath", " j");
        match letters(&plain).as_str() {
            "" => self.push(Kind::Unknown, start),
            "R" if command == "mathbb" => self.name("ℝ", start),
            "i" => self.push(Kind::Unit(0), start),
            "j" => self.push(Kind::Unit(1), start),
            "k" => self.push(Kind::Unit(2), start),
            name if name.starts_with(char::is_alphabetic) && !plain.contains(['(', '+', '-', '^', ',']) => {
                self.name(self.snippet.arena.alloc_str(name), start);
            }
            _ => self.push(Kind::Unknown, start),
        }
    }
}
