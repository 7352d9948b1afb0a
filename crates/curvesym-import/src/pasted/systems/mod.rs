//! What is peculiar to each system: the clues by which it is known, and its spellings.
//!
//! Each `clue` looks at the tokens from one place on, and names the systems that could have written them.
//! Each `respell` may replace the tokens at the start of `rest`, and says how many it took.

mod books;
pub(crate) mod gnuplot;
mod javascript;
mod julia;
mod maple;
mod mathematica;
pub(crate) mod matlab;
mod place;
mod python;
mod r;
mod tikz;

use self::place::Place;
use super::snippet::Snippet;
use super::system::{self, Systems};
use super::token::{Kind, Token, Tokens};
use super::vocabulary::in_degrees;

/// The systems that a text may be from, judging by its tokens.
pub(crate) fn identify(snippet: &Snippet, tokens: &[Token]) -> Systems {
    let clues = [
        books::clue,
        gnuplot::clue,
        javascript::clue,
        julia::clue,
        mathematica::clue,
        matlab::clue,
        python::clue,
        r::clue,
        tikz::clue,
    ];
    Systems::fitting((0..tokens.len()).flat_map(|at| {
        let starts_statement = at == 0 || matches!(tokens[at - 1].kind, Kind::LineEnd | Kind::Semicolon);
        let place = Place {
            written: snippet.written(tokens[at].span()),
            before: &tokens[..at],
            rest: &tokens[at..],
            starts_statement,
        };
        clues.into_iter().filter_map(move |clue| clue(&place))
    }))
}

/// Rewrites the spellings of single systems as common ones.
pub(crate) fn respell<'a>(snippet: &Snippet<'a>, tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    let mut tokens =
        if snippet.systems.may_be(system::TIKZ) { tikz::rewrite(snippet, tokens) } else { tokens.into() };
    mathematica::uncurry(&mut tokens);
    python::follow_imports(&mut tokens);
    let rules =
        [books::respell, javascript::respell, julia::respell, maple::respell, python::respell, r::respell];
    let (mut kept, mut at) = (Vec::with_capacity(tokens.len()), 0);
    while let Some(&token) = tokens.get(at) {
        at += rules.iter().find_map(|rule| rule(snippet, &tokens[at..], &mut kept)).unwrap_or_else(|| {
            kept.push(token);
            1
        });
    }
    books::close_intervals(&mut kept);
    books::spell_out_hyperbolic(snippet, &mut kept);
    follow_angle_units(&mut kept);
    kept
}

/// Follows gnuplot's `set angles degrees` and p5.js's `angleMode(DEGREES)`.
fn follow_angle_units(tokens: &mut [Token]) {
    let mut are_degrees = false;
    for at in 0..tokens.len() {
        let rest = &tokens[at..];
        match gnuplot::angles_in_degrees(rest) {
            Some(setting) => are_degrees = setting,
            None if rest[0].text == "angleMode" => are_degrees = rest.text_at(2) == "DEGREES",
            None if are_degrees => tokens[at] = in_degrees(tokens[at]),
            None => {}
        }
    }
}
