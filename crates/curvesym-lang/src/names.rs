//! Names: their one spelling, and which of them may go without a definition.

use std::sync::Arc;

use curvesym_algebra::readable::greek_letters;
use curvesym_model::Span;

/// A name where it is written.
#[derive(Clone, Debug)]
pub(crate) struct Name {
    /// In its [`canonical`] spelling.
    pub text: Arc<str>,
    pub span: Span,
}

/// A word with its Greek letter in place of that letter's name: `θ_1` for `theta_1`.
pub(crate) fn canonical(word: &str) -> Arc<str> {
    let (stem, subscript) = word.split_at(word.find('_').unwrap_or(word.len()));
    if stem.len() < 2 {
        return word.into();
    }
    let letter = greek_letters().find(|&(name, _)| name == stem || Some(name) == stem.strip_prefix("var"));
    letter.map_or_else(|| word.into(), |(_, letter)| format!("{letter}{subscript}").into())
}

/// Whether a name is the parameter of a curve that declares none.
pub(crate) fn is_usual_parameter(name: &str) -> bool {
    matches!(name, "t" | "θ")
}

/// Whether a name without a definition is a free constant. Elsewhere `j`, `E` and `I` are i, e and i.
pub fn is_free_constant(name: &str) -> bool {
    let (stem, subscript) = name.split_once('_').unwrap_or((name, ""));
    let is_letter = |c: char| c.is_ascii_alphabetic() || ('Α'..='ω').contains(&c);
    // `a_1x` is a product to most readers.
    let is_subscript = subscript.chars().all(|c| c.is_ascii_digit()) || subscript.chars().all(is_letter);
    matches!(stem.chars().collect::<Vec<_>>()[..], [letter] if is_letter(letter))
        && is_subscript
        && !matches!(name, "t" | "θ" | "x" | "y" | "z" | "j" | "E" | "I")
}
