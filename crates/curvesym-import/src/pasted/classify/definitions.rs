//! Definitions, equations and intervals.

use std::collections::HashSet;

use curvesym_model::{Code, Diagnostic};

use super::skipped;
use crate::pasted::form::{Form, Head, Statement, WrittenRange, head, heads, lambda};
use crate::pasted::ranges::{loop_range, pair, written_range};
use crate::pasted::snippet::Snippet;
use crate::pasted::system::{BOOKS, MATLAB, PROGRAMS};
use crate::pasted::systems::matlab::with_commas;
use crate::pasted::token::{Bracket, Kind, Row, SQUARE, Token, Tokens};
use crate::pasted::vocabulary::{BEZIER, lookup};

/// Words before a definition that change nothing.
const DECLARATIONS: &[&str] =
    &["const", "let", "var", "int", "double", "float", "vec2", "vec3", "local", "Let"];

/// Python's `x, y` is `(x, y)`.
fn as_one_value<'a>(snippet: &Snippet<'a>, tokens: Row<'a>) -> Row<'a> {
    if tokens.has(Kind::Comma) { snippet.keep(&tokens.bracketed()) } else { tokens }
}

pub(super) fn form<'a>(snippet: &Snippet<'a>, statement: &Statement<'a>) -> Form<'a> {
    let mut tokens = statement.tokens;
    while tokens[0].is(DECLARATIONS) && matches!(tokens.kind_at(1), Some(Kind::Word | SQUARE)) {
        tokens = &tokens[1..];
    }
    let equals = tokens.place_of(Kind::Equals);
    let defined = equals.and_then(|at| Some((heads(&tokens[..at])?, &tokens[at + 1..])));
    if let Some(error) = statement.fault.clone() {
        return match defined {
            Some((heads, _)) => Form::Broken { heads, error },
            None => broken_range(tokens, Some(error.clone())).unwrap_or(Form::refused(error)),
        };
    }
    // MATLAB's `function [x, y] = f(t)` defines no `function`.
    let keyword = (defined.is_none() || tokens[0].is(&["function"])).then(|| keyword_form(snippet, tokens));
    let range = || written_range(snippet, tokens).map(Form::Range);
    if let Some(form) = keyword.flatten().or_else(|| signature(tokens)).or_else(range) {
        return form;
    }
    // `t ≠ -1` takes away a point, which changes no symmetry.
    if tokens.unbracketed().kind_at(1) == Some(Kind::Unequal) && tokens.unbracketed()[0].kind == Kind::Word {
        return Form::Skipped;
    }
    match defined {
        Some((heads, [])) => Form::Broken {
            heads,
            error: Diagnostic::syntax(tokens[tokens.len() - 1].span(), "a formula must follow the `=`"),
        },
        Some((heads, body)) => definition(snippet, heads, body),
        None => broken_range(tokens, None)
            .or_else(|| labelled(snippet, tokens))
            .or_else(|| named_point(snippet, tokens))
            .unwrap_or_else(|| match equals {
                Some(at)
                    if at == 0 || snippet.systems.are(PROGRAMS) || !tokens.iter().any(names_coordinate) =>
                {
                    let span = if at == 0 { tokens[0].span() } else { tokens[..at].extent() };
                    Form::refused(
                        Diagnostic::syntax(span, "a definition starts with a name")
                            .help("write `a = …` or `f(t) = …`"),
                    )
                }
                _ => definition(snippet, vec![Head::default()], tokens),
            }),
    }
}

/// Whether a word could hold a variable of an equation.
fn names_coordinate(token: &Token) -> bool {
    token.word().is_some_and(|word| word.contains(['x', 'y', 'X', 'Y', 'r', 'ρ']))
}

/// Maxima's `x: cos(t)`; or `C: x = cos t` and `C: x^2 + y^2 = 1`, with their labels.
fn labelled<'a>(snippet: &Snippet<'a>, tokens: Row<'a>) -> Option<Form<'a>> {
    let [_, Token { kind: Kind::Colon, .. }, rest @ ..] = tokens else { return None };
    let inner = rest.place_of(Kind::Equals).and_then(|at| Some((heads(&rest[..at])?, &rest[at + 1..])));
    let (heads, body) = inner.or_else(|| Some((heads(&tokens[..1])?, rest)))?;
    (!body.is_empty()).then(|| definition(snippet, heads, body))
}

/// A textbook's `P1(2, -3)`.
fn named_point<'a>(snippet: &Snippet<'a>, tokens: Row<'a>) -> Option<Form<'a>> {
    let (name, point) = tokens.split_first()?;
    let is_capital = matches!(
        name.word()?.trim_end_matches(|c: char| c == '_' || c.is_ascii_digit()).as_bytes(),
        [b'A'..=b'Z']
    );
    let is_point = point.inside()?.has(Kind::Comma) && point.iter().all(|token| token.member().is_none());
    (is_capital && is_point && snippet.systems == BOOKS)
        .then_some(Form::Definition { heads: heads(&tokens[..1])?, body: point })
}

fn keyword_form<'a>(snippet: &Snippet<'a>, tokens: Row<'a>) -> Option<Form<'a>> {
    let (first, rest) = tokens.split_first()?;
    Some(match first.member()? {
        "expect" if rest.kind_at(0) == Some(Kind::Word) => Form::Expectation,
        "expect" => {
            Form::refused(Diagnostic::syntax(first.span(), "the name of a curve must follow `expect`"))
        }
        "return" if !rest.is_empty() => Form::Return(as_one_value(snippet, rest)),
        "def" | "function" => {
            let length = 1 + rest.get(1..)?.group_length().unwrap_or(0);
            match (head(&rest[..length]), &rest[length..]) {
                (Some(head), [colon, keyword, body @ ..])
                    if colon.kind == Kind::Colon && keyword.is(&["return"]) && !body.is_empty() =>
                {
                    Form::Definition { heads: vec![head], body: as_one_value(snippet, body) }
                }
                (Some(head), _) if !rest.has(Kind::Equals) => Form::Function(head),
                _ => Form::Skipped,
            }
        }
        "for" if rest.inside().is_some_and(|header| header.kind_at(1) == Some(Kind::In)) => {
            Form::Range(WrittenRange { is_assignment: true, ..written_range(snippet, rest)? })
        }
        "for" => loop_range(snippet, tokens).map_or_else(|| unread_loop(tokens), Form::Range),
        _ => match skipped::wrapped_curve(tokens) {
            Some(curve) => Form::unnamed(curve),
            None => {
                return (skipped::is_skipped(tokens) || skipped::makes_symbols(tokens))
                    .then_some(Form::Skipped);
            }
        },
    })
}

fn unread_loop(tokens: Row) -> Form {
    let variable = tokens[1..].iter().copied().find(|word| word.kind == Kind::Word && !word.is(DECLARATIONS));
    let error = Diagnostic::syntax(tokens.extent(), "this loop is not read")
        .help("count upwards, as in `for (t = 0; t <= 1; t += 0.01)`");
    Form::BrokenRange { variable, error }
}

fn definition<'a>(snippet: &Snippet<'a>, mut heads: Vec<Head<'a>>, mut body: Row<'a>) -> Form<'a> {
    // `points = []` waits for calls that draw.
    let is_empty_list = matches!(body, [Token { kind: SQUARE, .. }, _]);
    if is_empty_list || skipped::is_decoration(body) || skipped::makes_symbols(body) {
        return Form::Skipped;
    }
    if let [head] = &mut heads[..]
        && head.parameters.is_empty()
    {
        match (lambda(body), head.name) {
            (Some((parameters, [])), name) => return Form::Function(Head { name, parameters }),
            (Some(function), _) => (head.parameters, body) = function,
            // A Bézier arc is a function, though its parameter need not be written.
            (None, Some(name)) if lookup(body[0].text) == Some(BEZIER) => {
                head.parameters.push(Token::new(Kind::Word, "t", name.end()..name.end()))
            }
            _ => {}
        }
    }
    if snippet.systems.are(MATLAB)
        || body[0].kind == SQUARE && body[1..].has(Kind::Semicolon) && heads[0].parameters.is_empty()
    {
        body = snippet.keep(&with_commas(body));
    }
    Form::Definition { body: if heads.len() > 1 { as_one_value(snippet, body) } else { body }, heads }
}

/// The name and the domain of `γ: [0, 1] → ℝ²`. A domain that is only named restricts nothing.
fn signature(tokens: Row) -> Option<Form> {
    let [map, Token { kind: Kind::Colon, .. }, rest @ ..] = tokens else { return None };
    let (domain, [_, space, dimension @ ..]) = rest.split_at(rest.place_of(Kind::Arrow)?) else {
        return None;
    };
    if !space.is(&["ℝ", "R", "ℂ", "C"]) || dimension.first().is_some_and(|sign| sign.kind != Kind::Power)
    {
        return None;
    }
    match domain.is_only(&["ℝ", "R", "I"]) {
        true => Some(Form::Skipped),
        false => Some(Form::Domain { map: map.word()?, range: WrittenRange::between(pair(domain)?) }),
    }
}

/// A statement that is no interval, if it was still meant to restrict a curve.
fn broken_range(tokens: Row, fault: Option<Diagnostic>) -> Option<Form> {
    let variable = tokens.iter().copied().find(|name| name.word().is_some_and(|name| lookup(name).is_none()));
    let opening = tokens.iter().take_while(|token| token.opens()).count();
    let restricts = (tokens[opening..].outermost().map(|(_, token)| token))
        .take_while(|token| !matches!(token.kind, Kind::Comma | Kind::Equals))
        .any(|token| {
            matches!(token.kind, Kind::In | Kind::Less | Kind::Greater | Kind::Through)
                || token.is(&["from", "between"])
        });
    let only_ends = variable.is_none() && matches!(tokens[0].kind, SQUARE | Kind::Close(Bracket::Square));
    // `|z| = 1`
    let fixes_size =
        matches!(tokens, [Token { kind: Kind::Bar, .. }, _, _, Token { kind: Kind::Equals, .. }, ..]);
    (restricts || only_ends || fixes_size).then(|| {
        let unreadable = Diagnostic::syntax(tokens.extent(), "this cannot be read as an interval")
            .help("write one interval of the parameter, as in `t in [0, 1]` or `t > 0`");
        let has = |axis| {
            tokens
                .iter()
                .filter_map(|token| token.word())
                .any(|word| word.len() <= 3 && word.contains(axis) && lookup(word).is_none())
        };
        let region = (has('x') && has('y')).then(|| {
            Diagnostic::error(Code::NotACurve, tokens.extent(), "this inequality gives a region, not a curve")
                .help("for its boundary, write `=`")
        });
        Form::BrokenRange { variable, error: fault.or(region).unwrap_or(unreadable) }
    })
}

/// Finds the equations that look like definitions: `xy = 1`, `y = x^2 + y^3`, and `f(x, y) = 0` below `f`.
pub(super) fn find_equations<'a>(
    snippet: &Snippet<'a>,
    statements: &[Statement<'a>],
    forms: &mut [Form<'a>],
) {
    if snippet.systems.are(PROGRAMS) {
        return;
    }
    let bodies = forms
        .iter()
        .filter_map(|form| if let Form::Definition { body, .. } = form { Some(*body) } else { None });
    let mentioned: HashSet<_> = bodies.flatten().filter_map(|token| token.word()).collect();
    let mut above = HashSet::new();
    for (statement, form) in statements.iter().zip(forms) {
        if let Form::Definition { heads, body } = form
            && let [Head { name: Some(name), parameters }] = &heads[..]
            && *name == statement.tokens[0]
            && statement.tokens.place_of(Kind::Equals).is_some_and(|at| statement.tokens[at].text == "=")
        {
            let has = |letter| {
                body.iter()
                    .filter_map(|token| token.word())
                    .any(|word| word.len() <= 4 && word.contains(letter) && lookup(word).is_none())
            };
            let is_equation = match (name.text, parameters.len()) {
                ("x" | "y", 0) => has('x') && has('y') && !above.contains("x") && !above.contains("y"),
                // `ay = x^2`, unlike `fy = x^2`.
                ("ay" | "by" | "cy" | "ky" | "py", 0) => has('x') && !mentioned.contains(name.text),
                (word, 0) => {
                    word.len() <= 4 && word.contains('x') && word.contains('y') && !mentioned.contains(word)
                }
                (word, _) => above.contains(word) && parameters.iter().map(|name| name.text).eq(["x", "y"]),
            };
            if is_equation {
                *form = Form::unnamed(statement.tokens);
            }
        }
        above.extend(form.names());
    }
}
