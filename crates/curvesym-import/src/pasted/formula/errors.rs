//! What is said about a formula that cannot be read.

use curvesym_lang::limits;
use curvesym_model::{Code, Diagnostic};

use super::cursor::Cursor;
use crate::pasted::commas;
use crate::pasted::lex::repeating_fraction;
use crate::pasted::program::ItemId;
use crate::pasted::snippet::Read;
use crate::pasted::token::{Kind, LOOKAHEAD, Token, Tokens};
use crate::pasted::vocabulary::lookup;

impl Cursor<'_, '_> {
    #[cold]
    pub fn unexpected(&self, wanted: &str) -> Box<Diagnostic> {
        let Some(&token) = self.rest().first() else {
            return Diagnostic::syntax(
                self.last().span(),
                format!("{wanted} must follow {}", self.quote(self.last().span())),
            )
            .into();
        };
        let (text, found) = (token.text, self.quote(token.span()));
        let error = |message: &str| Diagnostic::syntax(token.span(), message.replace("{}", &found));
        Box::new(match (token.kind, text) {
            (Kind::UnclosedComment, _) => error("this comment is never closed"),
            (Kind::RepeatingDecimal, _) => {
                let error = error("{} could be a repeating decimal or two numbers");
                match repeating_fraction(text) {
                    Some(fraction) => (error
                        .help(format!("for the decimal write `{fraction}`, for a product write the `*`")))
                    .fix(format!("Change to `{fraction}`"), token.span(), &fraction),
                    None => error.help("write it as a fraction"),
                }
            }
            (Kind::CommentOrOperator, _) => {
                error("{} is a comment in some systems and an operation in others")
                    .help("start a comment with `#`, or write the operation's result")
            }
            (Kind::Prime, _) => {
                error("a prime must follow the name of a function").help("write `f'(t)`, or `diff(…, t)`")
            }
            (Kind::Unknown, "±" | "∓" | "\\pm" | "\\mp") => {
                error("{} gives two curves").help("write each with its own sign")
            }
            (Kind::Unknown, "÷") => {
                error("{} may be a division of whole numbers, as in Julia").help("write `/`")
            }
            (Kind::Unknown, "//") => {
                error("Mathematica's {} is not read").help("write the function before its argument")
            }
            (Kind::Unknown, "<path") => error("this element is not read")
                .help("save the drawing as an SVG file, and write `svg(\"FILE\")`"),
            (Kind::Unknown, "\\draw" | "\\addplot") => error("this plot is not read")
                .help("write it as in `\\draw plot[domain=0:90] ({cos(\\x)}, {sin(\\x)});`"),
            (Kind::Unknown, _) if text.starts_with('\\') => error("{} is not a known LaTeX command"),
            (Kind::Unknown, _) if text.is_ascii() && !text.starts_with(char::is_control) => {
                error("{} has no meaning in a formula")
            }
            (Kind::Unknown, _) => {
                let code = text.chars().next().map_or(0, u32::from);
                let error = error(&format!("the character U+{code:04X} has no meaning in a formula"));
                // What another code page, or a damaged byte, comes out as.
                let may_be_garbled = matches!(code, 0x80..=0xFF | 0xFFFD);
                if may_be_garbled {
                    error.help("if that is not what you typed, save the file as UTF-8")
                } else {
                    error
                }
            }
            (Kind::Dot, _) => {
                error("a dot is neither a decimal point nor a product here").help("write `*` to multiply")
            }
            (Kind::Equals, _) => {
                error("a second `=` starts here").help("put each definition on a line of its own")
            }
            _ => error(&format!("expected {wanted}, but found {{}}")),
        })
    }

    /// An error in the use of the name `name`, up to here.
    #[cold]
    pub fn misuse(&self, name: Token, problem: &str) -> Box<Diagnostic> {
        Diagnostic::syntax(self.since(name.start()), format!("{} {problem}", self.quote(name.span()))).into()
    }

    /// The arguments from the bracket at `open` on have just been read.
    #[cold]
    pub fn wrong_count(&self, name: Token, open: usize, wanted: usize, found: usize) -> Box<Diagnostic> {
        let text = self.context.snippet.text;
        let decimal = (open + 1..self.at).find_map(|at| commas::possible_decimal(text, &self.tokens, at));
        match decimal.filter(|_| found > wanted) {
            Some((left, right)) => commas::decimal_comma(text, left, right).into(),
            None => self.misuse(
                name,
                &format!("takes {wanted} argument{}, not {found}", if wanted == 1 { "" } else { "s" }),
            ),
        }
    }

    /// Goes one level deeper.
    pub fn descend(&mut self) -> Read<()> {
        self.depth += 1;
        if self.depth <= limits::NESTING + 5 {
            return Ok(());
        }
        let message = format!("this is nested more than {} deep", limits::NESTING);
        Err(Diagnostic::error(Code::Limit, self.last().span(), message).help("name a part of it").into())
    }

    /// Refuses a call that names an argument, or gives one that has a default.
    pub fn check_defaults(&self, name: Token, id: ItemId) -> Read<()> {
        let Some(group) = self.group_at(self.at) else { return Ok(()) };
        let (arguments, parameters) = (group.unbracketed(), &self.context.items[id].parameters);
        let after = parameters.last().map_or("", |last| &self.context.snippet.text[last.end()..]);
        let mut signs = after.chars().take(LOOKAHEAD).filter(|c| ",=)]\n".contains(*c));
        let has_defaults = (signs.next(), signs.next()) == (Some(','), Some('='));
        let is_named = arguments.has(Kind::Equals);
        let (problem, help) = match has_defaults {
            true if is_named || arguments.pieces(Kind::Comma).len() > parameters.len() => (
                "is read with its default values, and a call cannot change them",
                "remove the defaults from its definition, and give every argument in order",
            ),
            false if is_named => ("takes no arguments by name", "give the values alone, in order"),
            _ => return Ok(()),
        };
        let message = format!("{} {problem}", self.quote(name.span()));
        Err(Diagnostic::syntax(name.start()..group.extent().end.max(name.end()), message).help(help).into())
    }

    /// Judges the separators of a list, at the places `separators`. Its bracket at `open` has been closed.
    pub fn check_separators(&self, open: usize, separators: &[usize], is_tuple: bool) -> Read<()> {
        let snippet = self.context.snippet;
        if is_tuple && !separators.is_empty() {
            let is_value = open >= 2 && self.tokens[open - 2..].option().is_some();
            let is_constant = is_value
                || self.tokens[open..self.at]
                    .iter()
                    .all(|token| token.member().is_none_or(|name| lookup(name).is_some()));
            commas::check(snippet.text, &self.tokens, separators, is_constant)?
                .into_iter()
                .for_each(|warning| snippet.report(warning));
        }
        if let [only] = *separators
            && self.tokens[only].kind == Kind::Semicolon
            && self.tokens[open].text == "("
        {
            let span = self.tokens[only].span();
            let warning =
                Diagnostic::warning(Code::Ambiguous, span.clone(), "`(a; b)` is read as x = a, y = b");
            snippet.report(warning.help("for GeoGebra's polar point, write `polar(a, b)`").fix(
                "Use a comma",
                span,
                ",",
            ));
        }
        Ok(())
    }
}
