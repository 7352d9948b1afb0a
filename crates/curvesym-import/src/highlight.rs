//! What the pieces of a text are, for colouring them.

use curvesym_model::Span;

use crate::Document;

/// What a piece of text is, for colouring it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Highlight {
    /// A comment, which may span several lines.
    Comment,
    /// `expect`, `traced` or `in`.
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

pub(crate) fn highlights(_: &Document) -> Vec<(Span, Highlight)> {
    Vec::new()
}
