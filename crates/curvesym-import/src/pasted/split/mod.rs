//! Where one statement ends and the next begins.

mod boundaries;
mod chains;
mod shorthand;

use curvesym_model::Diagnostic;

use self::boundaries::*;
use super::form::{Layout, Statement, left_side};
use super::lex::is_line_end;
use super::snippet::Snippet;
use super::token::{Bracket, CURLY, Kind, LOOKAHEAD, OPEN, Token, Tokens};
use super::{commas, numbering};

/// Words that set a statement apart from the one before, as in `x = t and y = t^2 for t in [0, 1]`.
const JOINING_WORDS: &[&str] = &["and", "for", "where", "with"];
/// Words that start a statement whose commas are its own.
const LISTING_WORDS: &[&str] =
    &["def", "return", "plot", "splot", "import", "from", "set", "syms", "clear", "global", "expect"];
/// Words that start a statement whose braces hold other statements.
const BLOCK_WORDS: &[&str] = &["function", "for", "if", "else", "while", "void"];
const ANGLE: Kind = Kind::Open(Bracket::Angle);

struct Splitter<'s, 'a> {
    snippet: &'s Snippet<'a>,
    done: Vec<Statement<'a>>,
    current: Vec<Token<'a>>,
    fault: Option<Diagnostic>,
    /// The open brackets, and whether each is closed somewhere.
    open: Vec<(Token<'a>, bool)>,
    /// That of the statement so far, and that of what comes next.
    layouts: [Layout; 2],
    keeps_commas: bool,
    /// Whether the next line is another item of a list of tuples.
    list_goes_on: bool,
}

pub(crate) fn statements<'a>(snippet: &Snippet<'a>, tokens: &[Token<'a>]) -> Vec<Statement<'a>> {
    let (done, current, fault, open, layouts, keeps_commas, list_goes_on) = Default::default();
    let mut splitter = Splitter { snippet, done, current, fault, open, layouts, keeps_commas, list_goes_on };
    splitter.start_line(0);
    let (closed, mut at) = (closed_brackets(tokens), 0);
    while at < tokens.len() {
        at += splitter.step(&tokens[at..], closed[at]);
    }
    splitter.finish();
    chains::unchain(snippet, splitter.done)
}

/// The error for a bracket whose statement has its last token at `end`.
fn unclosed(snippet: &Snippet, open: Token, end: usize) -> Diagnostic {
    let rest: String =
        snippet.text[end..].trim_start().chars().take(LOOKAHEAD).take_while(|&c| !is_line_end(c)).collect();
    let is_hidden = rest.starts_with(['%', '/', '#'])
        && rest.matches([')', ']', '}']).count() > rest.matches(['(', '[', '{']).count();
    let (problem, help) = match is_hidden {
        true => ("is closed only in a comment", "`%`, `//` and `#` start a comment here"),
        false => ("is never closed", "add the closing bracket"),
    };
    Diagnostic::syntax(open.span(), format!("this {} {problem}", snippet.quote(open.span()))).help(help)
}

fn expects_operand(last: Token) -> bool {
    last.is_operator()
        || last.opens()
        || matches!(last.kind, Kind::Equals | Kind::Comma | Kind::Arrow | Kind::Colon | Kind::Dot)
}

fn closed_brackets(tokens: &[Token]) -> Vec<bool> {
    let (mut closed, mut open) = (vec![false; tokens.len()], Vec::new());
    for (at, token) in tokens.iter().enumerate() {
        if token.opens() {
            open.push(at);
        } else if let Some(partner) = open.pop_if(|_| token.closes()) {
            closed[partner] = true;
        }
    }
    closed
}

impl<'a> Splitter<'_, 'a> {
    fn start_line(&mut self, line: usize) {
        let indent = self.snippet.text[line..].bytes().take_while(|byte| b" \t".contains(byte)).count();
        self.layouts[1] = Layout { line, indent, ..self.layouts[1] };
    }

    /// Takes some tokens from the start of `rest`, and says how many.
    fn step(&mut self, rest: &[Token<'a>], closed: bool) -> usize {
        let (token, after, outside) = (rest[0], &rest[1..], self.open.is_empty());
        if let Some(length) = self.equation_number(rest) {
            return length;
        }
        // The body of `for (…)` or `if (…)` needs no braces.
        let ends_header = |current: &[Token]| {
            current.len() > 1 && current[0].is(&["for", "if"]) && current[1..].inside().is_some()
        };
        if outside
            && token.member().is_some()
            && self.current.last().is_some_and(|last| last.closes())
            && ends_header(self.current.near())
        {
            self.finish();
        }
        if self.current.is_empty() {
            let prompt = self.start_statement(rest);
            if prompt > 0 {
                return prompt;
            }
        }
        let innermost = self.open.last().map(|(open, _)| open.kind);
        let last = self.current.last().copied();
        let may_end = outside && last.is_some_and(Token::ends_operand);
        match token.kind {
            Kind::RowEnd if innermost == Some(Kind::Open(Bracket::Column)) => {
                self.current.pop_if(|last| last.kind == Kind::Comma);
                self.current.push(token.becomes(Kind::Comma, token.text));
            }
            Kind::LineEnd | Kind::RowEnd => return self.line_ends(rest),
            Kind::Gap if may_end && starts_relation(after) => self.finish(),
            Kind::Gap => {}
            Kind::Semicolon if outside => self.finish(),
            Kind::Colon if outside && self.is_maple() => self.finish(),
            Kind::Comma if outside && !self.keeps_commas => match (last, after.first()) {
                (Some(left), Some(&right))
                    if commas::joins_digits(left, token, right) && !starts_relation(after) =>
                {
                    self.fault.get_or_insert_with(|| commas::decimal_comma(self.snippet.text, left, right));
                    self.current.push(token);
                }
                _ => self.finish(),
            },
            Kind::Word if may_end && !self.keeps_commas && token.is(JOINING_WORDS) => self.finish(),
            Kind::Word | Kind::Number if may_end && !self.keeps_commas => {
                if token.is(&["from"]) && self.current.len() > 1
                    || starts_another(self.snippet, &self.current, rest)
                {
                    self.finish();
                }
                self.current.push(token);
            }
            // Unlike those of `for (…;…;…)` and `with(plots)`.
            Kind::Word
                if last.is_none()
                    && token.is(JOINING_WORDS)
                    && after.first().is_some_and(|next| !next.opens() && next.kind != Kind::Equals) => {}
            CURLY if outside && self.opens_block(after) => {
                self.finish();
                self.layouts[1].blocks += 1;
            }
            Kind::Close(Bracket::Curly) if outside && self.layouts[1].blocks > 0 => {
                self.finish();
                self.layouts[1].blocks -= 1;
            }
            Kind::Open(_) => self.open(token, closed),
            Kind::Less if token.text == "<" && last.is_none_or(expects_operand) => {
                self.open(token.becomes(ANGLE, token.text), false)
            }
            Kind::Close(_) => self.close(token),
            Kind::Greater if innermost == Some(ANGLE) => {
                self.close(token.becomes(Kind::Close(Bracket::Angle), token.text))
            }
            _ => self.current.push(token),
        }
        1
    }

    /// Prepares for the statement that `rest` starts with, and gives the length of a prompt before it.
    fn start_statement(&mut self, rest: &[Token<'a>]) -> usize {
        // One `- (t, t^2)` is a negative; several are a list.
        if let Some(next) = after_listed_tuple(rest) {
            let is_listed = self.list_goes_on || rest[0].kind == Kind::Times;
            self.list_goes_on = after_listed_tuple(next).is_some();
            return usize::from(is_listed || self.list_goes_on);
        }
        let is_call = rest[0].is(&["plot"]) && rest.kind_at(1) == Some(OPEN) && rest[0].touches(rest[1]);
        self.keeps_commas = match left_side(rest) {
            // `(a t, b t), a = 2` lists no names.
            Some(head) => {
                head.has(Kind::Comma) && !rest[0].opens() || rest[0].is(&["expect"]) && head.len() > 1
            }
            None => rest[0].is(LISTING_WORDS) && !is_call,
        };
        self.layouts[0] = self.layouts[1];
        prompt_length(rest)
    }

    fn line_ends(&mut self, rest: &[Token<'a>]) -> usize {
        let count =
            1 + rest[1..].iter().take_while(|next| matches!(next.kind, Kind::LineEnd | Kind::Gap)).count();
        let (ends, next) = rest.split_at(count);
        let goes_on = !self.current.is_empty()
            && !next.is_empty()
            && match self.open.first() {
                // After an unclosed bracket, reading resumes at the next definition.
                Some(&(_, is_closed)) => is_closed || !starts_definition(next),
                None => !self.list_goes_on && goes_on(self.snippet, &self.current, ends, next),
            };
        if !goes_on {
            self.finish();
        }
        if let Some(end) = ends.iter().rfind(|end| end.text.starts_with(is_line_end)) {
            self.start_line(end.end());
        }
        count
    }

    /// The length of the `(1)` that `rest` starts with, if it can only number an equation.
    fn equation_number(&self, rest: &[Token]) -> Option<usize> {
        let length = numbering::length(self.snippet.text, rest).filter(|_| self.open.is_empty())?;
        let is_apart = self.current.last().is_none_or(|&last| {
            // Whether the `f` of `a = f  (2)` is a function shows only when the formula is read.
            let may_be_called =
                last.member().is_some() && !last.is(&["t", "θ"]) && left_side(&self.current).is_some();
            !may_be_called && numbering::is_set_apart(self.snippet.text, last, rest)
        });
        (is_apart && ends_statement(&rest[length..])).then_some(length)
    }

    /// Whether a colon ends this statement.
    fn is_maple(&self) -> bool {
        self.current.first().is_some_and(|first| first.is(&["restart", "with"]))
            || left_side(&self.current).is_some_and(|head| self.current[head.len()].text == ":=")
    }

    fn opens_block(&self, after: &[Token]) -> bool {
        let (Some(&first), Some(&last)) = (self.current.first(), self.current.last()) else { return false };
        let starts_statement =
            |next: &Token| next.kind == Kind::LineEnd || next.is(&["return", "const", "let"]);
        first.is(BLOCK_WORDS) && (last.closes() || last.is(&["else"]))
            || last.text == "=>" && after.first().is_some_and(starts_statement)
    }

    fn open(&mut self, token: Token<'a>, is_closed: bool) {
        self.open.push((token, is_closed));
        self.current.push(token);
    }

    fn close(&mut self, token: Token<'a>) {
        // A `<` that no `>` has closed was a comparison.
        let is_angle = token.kind == Kind::Close(Bracket::Angle);
        while self.open.pop_if(|(open, _)| open.kind == ANGLE && !is_angle).is_some() {}
        if self.open.pop().is_none() && self.fault.is_none() {
            let message = format!("this {} closes no bracket", self.snippet.quote(token.span()));
            self.fault = Some(Diagnostic::syntax(token.span(), message).fix("Remove it", token.span(), ""));
        }
        self.current.push(token);
    }

    fn finish(&mut self) {
        let (mut tokens, mut fault) = (std::mem::take(&mut self.current), self.fault.take());
        let open = std::mem::take(&mut self.open);
        // What may be a comment has an error of its own, and may hold the closing bracket.
        let is_explained =
            tokens.iter().any(|token| matches!(token.kind, Kind::CommentOrOperator | Kind::UnclosedComment));
        if let Some(&(open, _)) =
            open.iter().rfind(|(_, is_closed)| !is_closed).or(open.last()).filter(|_| !is_explained)
        {
            fault.get_or_insert_with(|| unclosed(self.snippet, open, tokens.extent().end));
        }
        // Sentences end with a full stop, Maple's statements with a colon.
        tokens.pop_if(|last| matches!(last.kind, Kind::Dot | Kind::Colon));
        let is_whole = fault.is_some() || tokens.first().is_some_and(|first| first.is(&["expect"]));
        for tokens in if is_whole { vec![tokens] } else { shorthand::write_out(tokens) } {
            let statement = Statement {
                tokens: self.snippet.keep(&tokens),
                fault: fault.take(),
                layout: self.layouts[0],
            };
            self.done.extend((!tokens.is_empty()).then_some(statement));
        }
    }
}
