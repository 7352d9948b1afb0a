//! NumPy's `y += …` changes an array in place, and with it every other name of that array.

use std::collections::HashMap;

use curvesym_model::quote;

use super::exact::Evaluator;
use super::program::{Op, Program};
use super::snippet::Snippet;
use super::system::PYTHON;
use super::token::{Kind, Token};

/// Warns of each such change to a name that a line like `y = x` has tied to another.
pub(crate) fn warn<'a>(snippet: &Snippet<'a>, tokens: &[Token<'a>], program: &Program<'a>) {
    if !snippet.systems.may_be(PYTHON) {
        return;
    }
    let mut aliases = HashMap::new();
    for item in program.items.iter().filter(|item| item.parameters.is_empty()) {
        let (Some(name), Some(formula)) = (item.name, item.formula) else { continue };
        let other = match formula.op {
            Op::Use(other) if formula.operands.is_empty() => program.items[other].name(),
            Op::Variable(other) => other,
            _ => continue,
        };
        // A number is copied.
        if Evaluator::new(&program.items, snippet.systems).value(formula, &[]).is_none() {
            aliases.entry(name.text).or_insert((other, name.start()));
            aliases.entry(other).or_insert((name.text, name.start()));
        }
    }
    for row in tokens.windows(3).filter(|row| row[1].is_operator() && row[2].kind == Kind::Equals) {
        if let Some((other, _)) = aliases.get(row[0].text).filter(|(_, since)| *since < row[0].start()) {
            let [name, other] = [row[0].text, other].map(quote);
            let message =
                format!("in NumPy this changes {other} too, but it is read as changing {name} alone");
            snippet.warn(
                row[0].start()..row[2].end(),
                message,
                "write it without `+=` or `*=`, as in `y = y + 1`",
            );
        }
    }
}
