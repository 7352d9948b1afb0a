//! Rewrites the plots of TikZ and pgfplots as common statements, and drops the rest of a picture.
//!
//! What is not understood stays as it is written, and so gets an error.

mod options;

use std::collections::HashMap;

use self::options::{Options, Styles, without_line_ends};
use super::place::Place;
use crate::pasted::lex::is_line_end;
use crate::pasted::snippet::Snippet;
use crate::pasted::system::{Systems, TIKZ};
use crate::pasted::token::{CLOSE, CURLY, Kind, OPEN, Row, Token, Tokens};
use crate::pasted::vocabulary::in_degrees;

const PATHS: &[&str] = &["\\draw", "\\path", "\\fill", "\\filldraw", "\\node", "\\coordinate", "\\clip"];
const MACROS: &[&str] = &["\\def", "\\newcommand", "\\pgfmathsetmacro"];
const ENVIRONMENTS: &[&str] =
    &["tikzpicture", "scope", "axis", "polaraxis", "loglogaxis", "semilogxaxis", "semilogyaxis"];
/// Commands that say nothing about a curve.
const PREAMBLE: &[&str] = &[
    "\\documentclass",
    "\\usepackage",
    "\\usetikzlibrary",
    "\\usepgfplotslibrary",
    "\\addlegendentry",
    "\\legend",
];
/// The most tokens in a command, or in the options of an environment.
const LONGEST: usize = 1000;
/// The most tokens that a macro may stand for.
const LONGEST_MACRO: usize = 100;

fn environment<'a>(text: &'a str, command: &str) -> Option<&'a str> {
    text.strip_prefix(command)?
        .strip_prefix('{')?
        .strip_suffix('}')
        .filter(|name| ENVIRONMENTS.contains(name))
}

pub(super) fn clue(place: &Place) -> Option<Systems> {
    let text = place.written;
    let commands = [PATHS, MACROS, PREAMBLE, &["\\addplot", "\\x", "\\t", "\\tikzset", "\\pgfplotsset"]];
    let is_command = text.starts_with('\\')
        && (commands.iter().any(|list| list.contains(&text)) || environment(text, "\\begin").is_some());
    let converts = text == "deg"
        && place.is_call()
        && place.before.iter().rev().take(20).any(|token| token.kind == CURLY);
    (is_command || converts).then_some(TIKZ)
}

struct Picture<'s, 'a> {
    snippet: &'s Snippet<'a>,
    /// Those of each open environment.
    options: Vec<Options<'a>>,
    styles: Styles<'a>,
    /// The macros that are more than one number. TeX puts their text in, without brackets.
    macros: HashMap<&'a str, Row<'a>>,
}

pub(super) fn rewrite<'a>(snippet: &Snippet<'a>, tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    let mut picture =
        Picture { snippet, options: Vec::new(), styles: Styles::default(), macros: HashMap::new() };
    let (mut common, mut at) = (Vec::with_capacity(tokens.len()), 0);
    while at < tokens.len() {
        let starts_line = at == 0 || tokens[at - 1].kind == Kind::LineEnd;
        match picture.command(&tokens[at..tokens.len().min(at + LONGEST)], starts_line) {
            Some((length, statements)) => {
                let line_end = Token::implied(Kind::LineEnd, tokens[at].start());
                common.extend([line_end].into_iter().chain(statements).chain([line_end]));
                at += length;
            }
            None => {
                common.push(tokens[at]);
                at += 1;
            }
        }
    }
    common
}

/// The tuple of some formulas, in the place of `group`.
fn tuple<'a>(formulas: &[Vec<Token<'a>>], group: &[Token<'a>]) -> Vec<Token<'a>> {
    let span = group.extent();
    let ends = [Token::implied(OPEN, span.start), Token::implied(CLOSE, span.end)];
    [&ends[..1], &formulas.join(&Token::implied(Kind::Comma, span.end)), &ends[1..]].concat()
}

/// Up to the `;`. If that is missing, which a definition or the end of the text shows, up to the line end.
fn command_length(tokens: &[Token]) -> usize {
    let stop = tokens.outermost().find(|(_, token)| matches!(token.kind, Kind::Semicolon | Kind::Equals));
    let semicolon = stop.filter(|(_, token)| token.kind == Kind::Semicolon).map(|(at, _)| at);
    semicolon.or_else(|| tokens.place_of(Kind::LineEnd)).unwrap_or(tokens.len())
}

/// `\a` as `a`.
fn macro_name(token: Token) -> Option<Token> {
    let name = if token.kind == Kind::Word { token.text } else { token.text.strip_prefix('\\')? };
    name.starts_with(char::is_alphabetic).then(|| token.becomes(Kind::Word, name))
}

impl<'a> Picture<'_, 'a> {
    fn inherited(&self) -> Options<'a> {
        self.options.last().cloned().unwrap_or_default()
    }

    /// The length of the command that `tokens` start with, and the statements that it stands for.
    fn command(&mut self, tokens: &[Token<'a>], starts_line: bool) -> Option<(usize, Vec<Token<'a>>)> {
        let (snippet, text) = (self.snippet, tokens[0].text);
        if let Some(name) = environment(text, "\\begin") {
            let mut options = self.inherited();
            options.is_polar |= name.contains("polar");
            options.stretch = options.stretch.or(name.contains("log").then(|| tokens[0].span()));
            let breaks = tokens[1..].iter().take_while(|token| token.text.starts_with(is_line_end)).count();
            let rest = self.styles.take(snippet, &tokens[1 + breaks..], &mut options);
            self.options.push(options);
            return Some((tokens.len() - rest.len(), Vec::new()));
        }
        match text {
            _ if environment(text, "\\end").is_some() => self.options.pop().map(|_| (1, Vec::new())),
            _ if MACROS.contains(&text) => self.definition(tokens),
            _ if text == "\\addplot" || PATHS.contains(&text) => {
                let end = command_length(tokens);
                let path = without_line_ends(&tokens[1..end]);
                let statements = if text == "\\addplot" { self.added_plot(&path) } else { self.path(&path) };
                Some((
                    tokens.len().min(end + 1),
                    statements.unwrap_or_else(|| without_line_ends(&tokens[..end])),
                ))
            }
            "\\pgfplotsset" | "\\tikzset" => {
                let mut options = self.options.pop().unwrap_or_default();
                let length = tokens[1..].group_length().unwrap_or(0);
                self.styles.read(snippet, tokens[1..1 + length].unbracketed(), &mut options);
                self.options.push(options);
                Some((1 + length, Vec::new()))
            }
            _ if PREAMBLE.contains(&text) => {
                let rest = self.styles.take(snippet, &tokens[1..], &mut Options::default());
                Some((tokens.len() - rest.len() + rest.group_length()?, Vec::new()))
            }
            "(" | "plot" if starts_line => self.fragment(tokens),
            _ => None,
        }
    }

    /// A line like `({cos(\x)}, {sin(\x)})`, which has lost its command.
    fn fragment(&mut self, tokens: &[Token<'a>]) -> Option<(usize, Vec<Token<'a>>)> {
        let line = tokens.split(|token| matches!(token.kind, Kind::LineEnd | Kind::Semicolon)).next()?;
        let has = |words: &[&str]| line.iter().any(|token| words.contains(&token.text));
        let converts = line.windows(2).any(|pair| pair[0].text == "deg" && pair[1].opens());
        if !(has(&["\\x", "\\t"]) || converts && has(&["{"])) {
            return None;
        }
        let (statements, rest) = self.plot(&line[usize::from(!line[0].opens())..], self.inherited())?;
        rest.is_empty().then_some((line.len(), statements))
    }

    /// `\def\a{2}` or `\pgfmathsetmacro{\a}{2}`.
    fn definition(&mut self, tokens: &[Token<'a>]) -> Option<(usize, Vec<Token<'a>>)> {
        let (name, rest) = tokens[1..].split_at_checked(tokens[1..].group_length().unwrap_or(1))?;
        let value = &rest[..rest.group_length().filter(|_| rest[0].kind == CURLY)?];
        let (length, [written]) = (1 + name.len() + value.len(), name.unbracketed()) else { return None };
        let (name, text) = (macro_name(*written)?, self.expanded(value.unbracketed()));
        self.macros.remove(name.text);
        if tokens[0].text != "\\pgfmathsetmacro" && text.len() > 1 {
            (text.len() <= LONGEST_MACRO).then(|| self.macros.insert(name.text, self.snippet.keep(&text)))?;
            return Some((length, Vec::new()));
        }
        let head = [name, Token::implied(Kind::Equals, name.end())];
        Some((length, [&head[..], &self.formula(value, &self.inherited())].concat()))
    }

    /// What follows `\addplot`.
    fn added_plot(&mut self, tokens: &[Token<'a>]) -> Option<Vec<Token<'a>>> {
        let suffixes = tokens.iter().take_while(|token| matches!(token.text, "3" | "+")).count();
        let mut options = Options { is_command: true, ..self.inherited() };
        let rest = self.styles.take(self.snippet, &tokens[suffixes..], &mut options);
        let rest = &rest[usize::from(rest.first()?.text == "expression")..];
        // A lone formula after `\addplot3` is a surface.
        if tokens[0].kind == Kind::Number && rest.first()?.kind != OPEN {
            return None;
        }
        self.plot(rest, options).map(|(statements, _)| statements)
    }

    /// The plots in what follows `\draw`.
    fn path(&mut self, tokens: &[Token<'a>]) -> Option<Vec<Token<'a>>> {
        let (mut options, mut statements) = (Options { is_command: true, ..self.inherited() }, Vec::new());
        let mut rest = self.styles.take(self.snippet, tokens, &mut options);
        if rest.mentions(&["controls"]) {
            return self.bezier(rest, &options);
        }
        let outside: Vec<_> = rest.outermost().map(|(_, token)| token).collect();
        let segment = outside
            .windows(2)
            .find(|pair| pair.iter().all(|dash| dash.kind == Kind::Minus) && pair[0].touches(pair[1]));
        if let Some(segment) = segment.filter(|_| outside.mentions(&["plot"])) {
            self.snippet.warn(
                segment.extent(),
                "this straight segment is left out: the answer is about the plot alone",
                "draw the plot by itself",
            );
        }
        loop {
            let Some((at, word)) = rest.outermost().find(|(_, word)| word.is(&["plot"])) else {
                return Some(statements);
            };
            // Options in the middle of a path hold from there on, but those of a node are its own.
            for start in
                (1..at).filter(|&start| rest[start - 1].closes() || rest[start - 1].kind == Kind::Minus)
            {
                self.styles.take(self.snippet, &rest[start..at], &mut options);
            }
            let (plot, after) = self.plot(&rest[at + 1..], options.clone())?;
            statements.extend([Token::implied(Kind::LineEnd, word.start())].into_iter().chain(plot));
            rest = after;
        }
    }

    /// One segment `(a) .. controls (b) and (c) .. (d)`. A lone control point counts twice.
    fn bezier(&self, tokens: &[Token<'a>], options: &Options<'a>) -> Option<Vec<Token<'a>>> {
        let [start, [word, controls @ ..], end] = tokens.pieces(Kind::Through)[..] else { return None };
        let (first, rest) = controls.split_at(controls.group_length()?);
        let second = if rest.is_empty() { first } else { &rest[usize::from(rest[0].is(&["and"]))..] };
        let point =
            |point: &[Token<'a>]| point.inside()?.has(Kind::Comma).then(|| self.formula(point, options));
        let points = [start, first, second, end].into_iter().map(point).collect::<Option<Vec<_>>>()?;
        options.stretch.iter().for_each(|option| self.snippet.warn_of_stretch(option.clone()));
        let name = Token::new(Kind::Library, "bezier", tokens[0].start()..tokens[0].start());
        word.is(&["controls"]).then(|| [vec![name], tuple(&points, tokens)].concat())
    }

    /// The curve and the interval of `[options] (x, y)`, `(angle : radius)` or `{y}`, and what follows.
    fn plot<'t>(
        &mut self,
        tokens: &'t [Token<'a>],
        mut options: Options<'a>,
    ) -> Option<(Vec<Token<'a>>, &'t [Token<'a>])> {
        let tokens = self.styles.take(self.snippet, tokens, &mut options);
        let (group, rest) = tokens.split_at(tokens.group_length().filter(|_| !options.has_unread)?);
        let (start, inside) = (group[0].start(), group.inside()?);
        let has = |text| inside.iter().any(|token| token.text == text);
        let variable = options.variable.unwrap_or(if has("\\t") && !has("\\x") { "t" } else { "x" });
        let parameter = Token::new(Kind::Word, variable, start..start);
        let has_colon = inside.has(Kind::Colon);
        let pieces = inside.pieces(if has_colon { Kind::Colon } else { Kind::Comma });
        let mut formulas: Vec<_> = pieces.into_iter().map(|piece| self.formula(piece, &options)).collect();
        if formulas.len() == 1 {
            formulas.insert(0, vec![parameter]);
        }
        let is_graph =
            !has_colon && !options.is_polar && matches!(formulas[0][..], [only] if only.is(&[variable]));
        if options.domain.is_none() && options.is_command && !is_graph {
            self.snippet.warn_of_reading(
                group.extent(),
                "the whole curve, but TikZ draws it from -5 to 5",
                "give the plot a `domain`",
            );
        }
        let mut common = vec![parameter, Token::implied(Kind::Arrow, start)];
        if has_colon || options.is_polar {
            // The unit of the angle is certain only while all is in degrees.
            let ([angle, radius], false) = (&formulas[..], options.in_radians) else { return None };
            formulas = vec![
                radius.clone(),
                [angle.bracketed(), vec![Token::implied(Kind::Degrees, angle.extent().end)]].concat(),
            ];
            common.push(parameter.becomes(Kind::Library, "polar"));
        }
        common.extend(tuple(&formulas, group));
        if let Some(ends) = options.domain {
            let place = Token::implied(Kind::LineEnd, ends[0].extent().start);
            common.extend([place, place.becomes(Kind::Word, variable), place.becomes(Kind::In, "in")]);
            let mut arguments = Vec::from(ends.map(|end| self.formula(end, &options)));
            let default = [place.becomes(Kind::Integer(25), "")];
            if let Some(samples) = options.samples.or(Some(&default)).filter(|_| !options.is_smooth) {
                common.push(place.becomes(Kind::Library, "samples"));
                arguments.push(self.formula(samples, &options));
            }
            common.extend(tuple(&arguments, &ends.concat()));
        }
        options.stretch.iter().for_each(|option| self.snippet.warn_of_stretch(option.clone()));
        self.check_powers(inside, variable, &options);
        Some((common, rest))
    }

    /// TeX puts the value -2 into `\x^2` as text, and `-2^2` is -4.
    fn check_powers(&self, formula: &[Token<'a>], variable: &str, options: &Options) {
        if options.domain.is_some_and(|ends| {
            ends.iter()
                .all(|end| end.iter().all(|token| token.kind != Kind::Minus && !token.text.starts_with('\\')))
        }) {
            return;
        }
        for power in formula.windows(3).filter(|power| power[1].kind == Kind::Power) {
            let is_odd = power[2].text.parse::<u32>().is_ok_and(|exponent| exponent % 2 == 1);
            if power[0].text.strip_prefix('\\') == Some(variable) && !is_odd {
                let message = format!(
                    "this is read as a power of `{}`, but TikZ leaves the sign of a negative value outside it",
                    power[0].text
                );
                self.snippet.warn(power.extent(), message, format!("write `({})`", power[0].text));
            }
        }
    }

    /// `tokens` with the text of each macro in its place.
    fn expanded(&self, tokens: &[Token<'a>]) -> Vec<Token<'a>> {
        let text = |token: &Token<'a>| {
            let is_macro = self.snippet.written(token.span()).starts_with('\\');
            match macro_name(*token).and_then(|name| self.macros.get(name.text)).filter(|_| is_macro) {
                Some(text) => text.iter().map(|part| token.becomes(part.kind, part.text)).collect(),
                None => vec![*token],
            }
        };
        tokens.iter().flat_map(text).collect()
    }

    fn formula(&self, tokens: &[Token<'a>], options: &Options) -> Vec<Token<'a>> {
        let mut common: Vec<Token> = Vec::new();
        for token in self.expanded(tokens) {
            let library = |name| token.becomes(Kind::Library, name);
            match token.text {
                // It turns the whole product before it from radians into degrees.
                "r" if common.last().is_some_and(|last| last.ends_operand()) => {
                    common.extend([Token::implied(Kind::Divide, token.start()), library("Degree")])
                }
                "deg" => common.push(library("degrees")),
                "rad" => common.push(library("radians")),
                _ if token.kind == Kind::Unknown => common.push(macro_name(token).unwrap_or(token)),
                _ if options.in_radians => common.push(token),
                _ => common.push(in_degrees(token)),
            }
        }
        common
    }
}
