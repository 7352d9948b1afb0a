//! Python, with NumPy, Matplotlib and SymPy, and Sage.

use super::place::Place;
use crate::pasted::snippet::Snippet;
use crate::pasted::system::*;
use crate::pasted::token::{Kind, Token, Tokens};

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
