//! Python, with NumPy, Matplotlib and SymPy, and Sage.

use std::collections::HashMap;

use super::place::Place;
use crate::pasted::snippet::Snippet;
use crate::pasted::system::*;
use crate::pasted::token::{Kind, Token, Tokens};
use crate::pasted::vocabulary::{Meaning, lookup};

/// The modules whose `cos` is the cosine.
const KNOWN_MODULES: &[&str] =
    &["math", "cmath", "numpy", "scipy", "sympy", "pylab", "mpmath", "torch", "sage"];

pub(super) fn clue(place: &Place) -> Option<Systems> {
    let rest = place.rest;
    match (place.module(), place.written) {
        (Some("np" | "numpy" | "math" | "cmath" | "scipy" | "torch" | "jnp" | "plt" | "pylab"), _) => {
            Some(PYTHON)
        }
        (Some("sympy" | "smp"), _) | (_, "sympy") => Some(SYMPY),
        (_, "plot_parametric" | "plot_implicit" | "plot3d_parametric_line" | "symbols")
            if place.is_call() =>
        {
            Some(SYMPY)
        }
        (_, "parametric_plot" | "parametric_plot3d" | "polar_plot" | "implicit_plot" | "var")
            if place.is_call() =>
        {
            Some(SAGE)
        }
        (_, "sage") if rest.kind_at(1) == Some(Kind::Colon) => Some(SAGE),
        (_, "import") if place.is_keyword() && ["numpy", "math", "matplotlib"].contains(&rest.text_at(1)) => {
            Some(PYTHON)
        }
        (_, "def") if place.is_keyword() => Some(PYTHON),
        (_, "for") if place.is_keyword() && rest.text_at(3) == "range" => Some(PYTHON | JULIA),
        (_, "lambda") if rest.kind_at(1) == Some(Kind::Word) && rest.kind_at(2) == Some(Kind::Colon) => {
            Some(PYTHON)
        }
        _ => None,
    }
}

pub(super) fn respell<'a>(
    snippet: &Snippet<'a>,
    rest: &[Token<'a>],
    kept: &mut Vec<Token<'a>>,
) -> Option<usize> {
    let [first, second, ..] = *rest else { return None };
    // `4j` is one number, so `1/4j` divides by i. MATLAB and R write the same with `i`.
    let suffixes = [("j", PYTHON | MATLAB), ("J", PYTHON), ("i", MATLAB | R), ("im", JULIA)];
    let is_suffix =
        |&(suffix, systems): &(&str, Systems)| second.is(&[suffix]) && snippet.systems.are(systems);
    if first.kind == Kind::Number && first.touches(second) && suffixes.iter().any(is_suffix) {
        let times = Token::implied(Kind::Times, first.end());
        kept.extend([first, times, second.becomes(Kind::Library, "i")].bracketed());
        return Some(2);
    }
    // `range(n)` starts at 0.
    first.member().filter(|name| ["range", "arange"].contains(name))?;
    let length = rest[1..].near().group_length()?;
    (!rest[2..length].has(Kind::Comma)).then(|| {
        let start = [Kind::Integer(0), Kind::Comma].map(|kind| Token::implied(kind, second.end()));
        kept.extend([first, second].into_iter().chain(start));
        2
    })
}

/// Follows `from … import …`. A usual name from an unknown module, or after `as`, is some other function.
pub(super) fn follow_imports(tokens: &mut [Token]) {
    let mut imported = HashMap::new();
    for line in tokens.split_mut(|token| token.kind == Kind::LineEnd) {
        if !(line.len() > 3 && line[0].is(&["from"]) && line.mentions(&["import"])) {
            for token in line.iter_mut().filter(|token| token.kind == Kind::Word) {
                imported
                    .get(token.text)
                    .into_iter()
                    .for_each(|&name| *token = token.becomes(Kind::Library, name));
            }
            continue;
        }
        let is_known = KNOWN_MODULES.contains(&line[1].text);
        for pair in line[2..].windows(2).filter(|pair| pair[1].kind == Kind::Word) {
            match (pair[1].text, lookup(pair[1].text)) {
                ("τ", _) if line[1].is(&["math", "cmath"]) => imported.insert("τ", "TAU"),
                (name, Some(Meaning::Function(_) | Meaning::Square | Meaning::Power))
                    if !is_known || pair[0].is(&["as"]) =>
                {
                    imported.insert(name, "imported")
                }
                _ => None,
            };
        }
    }
}
