//! The names in the middle of a chain of equations, like `a = b = 1` or `y = f(x) = x^2`.
//!
//! They only explain, unless the file needs them. Any formulas that are left in a chain must be equal.

use std::collections::HashSet;

use crate::pasted::form::{Statement, heads};
use crate::pasted::snippet::Snippet;
use crate::pasted::token::{Kind, Token, Tokens};
use crate::pasted::vocabulary::lookup;

/// The most definitions that the middle of one chain gives, since each copies the formula.
const MOST_NAMES: usize = 4;

fn is_chain(statement: &Statement) -> bool {
    statement.fault.is_none()
        && !statement.tokens[0].is(&["expect"])
        && statement.tokens.pieces(Kind::Equals).len() > 2
}

pub(super) fn unchain<'a>(snippet: &Snippet<'a>, statements: Vec<Statement<'a>>) -> Vec<Statement<'a>> {
    if !statements.iter().any(is_chain) {
        return statements;
    }
    let (mut defined, mut used) = (HashSet::new(), HashSet::from(["x", "y", "z"]));
    for sides in statements.iter().map(|statement| statement.tokens.pieces(Kind::Equals)) {
        let heads = heads(sides[0]).filter(|_| sides.len() > 1).into_iter().flatten();
        defined.extend(heads.filter_map(|head| Some(head.name?.text)));
        for word in sides[sides.len() - 1].iter().filter_map(|token| token.word()) {
            // `bt` may be b·t.
            let letters = word.split_inclusive(|_| true).filter(|_| lookup(word).is_none());
            used.extend(letters.chain([word]));
        }
    }
    let expand = |statement: Statement<'a>| match is_chain(&statement) {
        true => (links(statement.tokens, &defined, &used).iter())
            .map(|tokens| Statement { tokens: snippet.keep(tokens), ..statement.clone() })
            .collect(),
        false => vec![statement],
    };
    statements.into_iter().flat_map(expand).collect()
}

/// The chain without its middle names, and a definition for each of them that is needed.
fn links<'a>(tokens: &[Token<'a>], defined: &HashSet<&str>, used: &HashSet<&str>) -> Vec<Vec<Token<'a>>> {
    let sides = tokens.pieces(Kind::Equals);
    // With its `=`, as each side but the first is taken.
    let last = &tokens[tokens.len() - sides[sides.len() - 1].len() - 1..];
    let (mut kept, mut needed, mut at) = (sides[0].to_vec(), Vec::new(), sides[0].len());
    for &side in &sides[1..sides.len() - 1] {
        let heads = heads(side).filter(|_| lookup(side[0].text).is_none());
        let is_formula = match (heads.as_deref(), side.first().and_then(|first| first.word())) {
            (Some([_]), Some(name)) if !defined.contains(name) => {
                needed.extend(
                    (used.contains(name) && needed.len() < MOST_NAMES).then(|| [side, last].concat()),
                );
                false
            }
            (Some(_), _) => side.len() == 1,
            (None, _) => side.iter().map(|token| token.text).collect::<String>().replace("(t)", "") != "x+iy",
        };
        if is_formula {
            kept.extend(&tokens[at..=at + side.len()]);
        }
        at += side.len() + 1;
    }
    kept.extend(last);
    [kept].into_iter().chain(needed).collect()
}
