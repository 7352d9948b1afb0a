//! The tokens of one formula, to a tree.

mod ambiguity;
mod builtins;
mod cursor;
mod errors;
mod grammar;
mod words;

use curvesym_model::{Diagnostic, Span};

use self::cursor::Cursor;
pub(crate) use self::words::Context;
use self::words::Sense;
use super::numbering;
use super::program::{Formula, ItemId};
use super::snippet::Read;
use super::system::{C, JAVASCRIPT};
use super::token::{Kind, Token};

/// What reading some formulas finds besides their trees.
#[derive(Default)]
pub(crate) struct Findings {
    pub references: Vec<(Span, ItemId)>,
    /// Each `a(t)` that is read as a product: the definition of `a`, and the text.
    pub products: Vec<(ItemId, Span)>,
    /// Whether the plain language would read the same text otherwise.
    pub is_pasted: bool,
}

/// Reads all of `tokens`. If there are none, the error is at `place`.
pub(crate) fn read<'a>(
    context: Context<'_, 'a>,
    tokens: &[Token<'a>],
    place: &Span,
    findings: &mut Findings,
) -> Read<Formula<'a>> {
    if tokens.is_empty() {
        return Err(Diagnostic::syntax(place.clone(), "a formula is missing here").into());
    }
    let is_counter = |pair: &&[Token]| {
        pair[0].touches(pair[1]) && matches!([pair[0].text, pair[1].text], ["+", "+"] | ["-", "-"])
    };
    if let Some(pair) =
        tokens.windows(2).find(is_counter).filter(|_| context.snippet.systems.are(JAVASCRIPT | C))
    {
        let error =
            Diagnostic::syntax(pair[0].start()..pair[1].end(), "this changes a name inside a formula");
        return Err(error.help("count in a statement of its own").into());
    }
    let text = context.snippet.text;
    let number = numbering::at_end(text, tokens).filter(|&start| {
        numbering::is_set_apart(text, tokens[start - 1], &tokens[start..])
            && !context.is_function(tokens[start - 1])
    });
    let (tokens, senses) = context.senses(&tokens[..number.unwrap_or(tokens.len())])?;
    let is_foreign = |(token, sense): (&Token, &Sense)| {
        let is_plain = token.kind == Kind::Word && curvesym_lang::Builtin::find(token.text).is_some();
        // The `i` of `for i in …` is not the imaginary unit.
        matches!(sense, Sense::Builtin(_)) && !is_plain || *sense == Sense::Variable && is_plain
    };
    let is_pasted = number.is_some() || tokens.iter().zip(&senses).any(is_foreign);
    let mut cursor = Cursor {
        context,
        tokens,
        senses,
        at: 0,
        depth: 0,
        within_bars: false,
        products: Vec::new(),
        is_pasted,
    };
    let formula = cursor.sides();
    for (token, sense) in cursor.tokens.iter().zip(&cursor.senses) {
        if let Sense::Value(id) | Sense::Function(id) = *sense {
            findings.references.push((token.span(), id));
        }
    }
    findings.products.append(&mut cursor.products);
    findings.is_pasted |= cursor.is_pasted;
    if formula.is_ok() && cursor.peek().is_some() { Err(cursor.unexpected("an operator")) } else { formula }
}
