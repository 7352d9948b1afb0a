//! Pasted formulas and scripts, translated to the plain language. `docs/pasted.md` lists what is read.
//!
//! ```text
//! text ─lex→ tokens ─systems→ common tokens ─split→ statements ─classify→ forms
//!      ─read→ program ─arithmetic, curves→ curves ─print→ plain text
//! ```
//!
//! The system that a text is from is decided once, from the tokens of a first pass. Nothing here is
//! trusted: the plain language reads the result, and the user is shown it.

mod aliases;
mod arithmetic;
mod calls;
mod classify;
mod commas;
mod curves;
mod exact;
mod form;
mod formula;
pub(crate) mod lex;
pub(crate) mod numbering;
mod print;
mod program;
mod ranges;
mod read;
mod scope;
mod snippet;
mod split;
mod system;
mod systems;
pub(crate) mod token;
pub(crate) mod vocabulary;

use bumpalo::Bump;
use curvesym_model::Span;

use self::lex::{Lexed, lex};
use self::snippet::Snippet;
use self::token::Token;
use crate::translation::Translation;

/// A text with its system and its tokens, unless it has too many.
fn identify<'a>(text: &'a str, arena: &'a Bump) -> Option<(Snippet<'a>, Lexed<'a>)> {
    let mut snippet = Snippet::new(text, arena);
    let mut lexed = lex(&snippet)?;
    snippet.systems = systems::identify(&snippet, &lexed.tokens);
    if snippet.systems != system::BOOKS {
        lexed = lex(&snippet)?;
    }
    Some((snippet, lexed))
}

/// Shows the tokens and the comments of a text. A plain one is from no other system.
pub(crate) fn scan<T>(text: &str, is_plain: bool, look: impl FnOnce(&[Token], &[Span]) -> T) -> T {
    let arena = Bump::new();
    let lexed = if is_plain {
        lex(&Snippet::new(text, &arena))
    } else {
        identify(text, &arena).map(|(_, lexed)| lexed)
    };
    let lexed = lexed.unwrap_or_default();
    look(&lexed.tokens, &lexed.comments)
}

/// The plain form of a text, unless it has too many tokens. A statement is copied if `is_plain` says
/// that the plain language reads it without an error, and it means the same there.
pub(crate) fn translate(text: &str, is_plain: &dyn Fn(&Span) -> bool) -> Option<Translation> {
    let arena = Bump::new();
    let (snippet, Lexed { tokens, comments }) = identify(text, &arena)?;
    let tokens = systems::respell(&snippet, &tokens);
    let statements = split::statements(&snippet, &tokens);
    let forms = classify::classify(&snippet, &statements);
    let mut program = read::program(&snippet, &statements, &forms);
    aliases::warn(&snippet, &tokens, &program);
    arithmetic::follow(&snippet, &tokens, &mut program);
    Some(print::print(&snippet, curves::resolve(&snippet, program), &comments, is_plain))
}
