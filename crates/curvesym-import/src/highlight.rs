//! What the pieces of a text are, for colouring them.

use curvesym_lang::{Claim, DefinitionKind, Symmetry};
use curvesym_model::Span;

use crate::pasted::token::{Kind, Token};
use crate::pasted::vocabulary::lookup;
use crate::{Definition, Document};

/// The words of `expect` lines.
const KEYWORDS: &[&str] =
    &["expect", "traced", "has", "at", "within", "mirror", "turn", "about", "axis", "through"];

/// What a piece of text is, for colouring it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Highlight {
    /// A comment, which may span several lines.
    Comment,
    /// `in`, or a word of an `expect` line.
    Keyword,
    /// A number.
    Number,
    /// A sign such as `+` or `=`.
    Operator,
    /// A built-in function or constant.
    Builtin,
    /// The name of a curve.
    Curve,
    /// A definition with parameters.
    Function,
    /// A definition without parameters.
    Constant,
    /// A parameter.
    Parameter,
    /// The group in an `expect` line.
    Group,
}

pub(crate) fn highlights(document: &Document) -> Vec<(Span, Highlight)> {
    let definitions = document.definitions();
    let uses = document.references().iter().map(|used| (&used.span, &definitions[used.definition]));
    let names = definitions.iter().map(|definition| (&definition.name_span, definition)).chain(uses);
    let groups = document.expectations().iter().filter_map(|expectation| match &expectation.claim {
        Claim::Group { group_span: span, .. } | Claim::Has { symmetry: Symmetry::Group(_), span, .. } => {
            Some((span.clone(), Highlight::Group))
        }
        _ => None,
    });
    let mut all: Vec<_> =
        names.map(|(span, definition)| (span.clone(), of_name(document, definition))).chain(groups).collect();
    all.sort_by_key(|(span, _)| span.start);
    let rest = document.scan(|tokens, comments| {
        let mut rest: Vec<_> = comments.iter().map(|span| (span.clone(), Highlight::Comment)).collect();
        rest.extend(tokens.iter().filter_map(|&token| Some((token.span(), of_sign(token)?))));
        for statement in document.statements() {
            let [first, end] =
                [statement.start, statement.end].map(|at| tokens.partition_point(|token| token.start() < at));
            let is_expectation = document.source()[statement].starts_with("expect ");
            for &word in tokens[first..end].iter().filter(|token| token.member().is_some()) {
                rest.extend(undefined_parts(word.span(), &all).into_iter().map(|part| {
                    let text = if part == word.span() { word.text } else { &document.source()[part.clone()] };
                    (part, of_word(text, is_expectation))
                }));
            }
        }
        rest
    });
    all.extend(rest);
    all.retain(|(span, _)| !span.is_empty());
    // Of those that overlap, the first stays.
    all.sort_by_key(|(span, _)| span.start);
    all.dedup_by(|(later, _), (earlier, _)| later.start < earlier.end);
    all
}

fn of_name(document: &Document, definition: &Definition) -> Highlight {
    match definition.kind {
        DefinitionKind::Curve(curve) if document.curves()[curve].name_span.is_some() => Highlight::Curve,
        _ if definition.parameters.is_empty() => Highlight::Constant,
        _ => Highlight::Function,
    }
}

fn of_sign(token: Token) -> Option<Highlight> {
    match token.kind {
        Kind::Number | Kind::Integer(_) => Some(Highlight::Number),
        Kind::In => Some(Highlight::Keyword),
        Kind::Root(_) | Kind::Fraction => Some(Highlight::Builtin),
        Kind::Equals | Kind::DoubleEquals | Kind::Tilde => Some(Highlight::Operator),
        _ => token.is_operator().then_some(Highlight::Operator),
    }
}

fn of_word(text: &str, is_expectation: bool) -> Highlight {
    match lookup(text) {
        _ if is_expectation && KEYWORDS.contains(&text) => Highlight::Keyword,
        Some(_) => Highlight::Builtin,
        None => Highlight::Parameter,
    }
}

/// What is left of a word without the `defined` names in it, which are in order: the `t` of `at`.
fn undefined_parts(word: Span, defined: &[(Span, Highlight)]) -> Vec<Span> {
    let later = &defined[defined.partition_point(|(span, _)| span.start < word.start)..];
    let (mut parts, mut done) = (Vec::new(), word.start);
    for (name, _) in later.iter().take_while(|(span, _)| span.start < word.end) {
        parts.push(done..name.start);
        done = done.max(name.end);
    }
    parts.push(done..word.end);
    parts.retain(|part| !part.is_empty());
    parts
}
