//! What a document holds, as far as is known without arithmetic.

pub use curvesym_model::Reading;

use crate::Span;
use crate::syntax::ItemId;

/// A curve in a document.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Curve {
    /// Its name, unique in the document; `curve1`, `curve2`, … if it was given none.
    pub name: String,
    /// Where that name is defined; `None` if it was given none.
    pub name_span: Option<Span>,
    /// All of its text, with an interval that directly follows it.
    pub span: Span,
    /// Its interval, wherever that is written.
    pub interval_span: Option<Span>,
    /// The name of its parameter.
    pub parameter: String,
    /// How its formula is read.
    pub reading: Reading,
    /// Whether one of the document's diagnostics already rules it out.
    pub is_broken: bool,
    /// A hash of its formula, its interval and every definition they use, but not of their places.
    /// Equal fingerprints give equal evaluations, apart from the spans of diagnostics.
    pub fingerprint: [u8; 32],
    pub(crate) item: ItemId,
}

/// A name that is given a formula.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Definition {
    /// The name, without markup: `γ_1` for `\gamma_{1}`.
    pub name: String,
    /// Where the name is written.
    pub name_span: Span,
    /// The whole definition.
    pub span: Span,
    /// The declared parameters.
    pub parameters: Vec<String>,
    /// What it defines.
    pub kind: DefinitionKind,
    pub(crate) item: ItemId,
}

/// What a definition defines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DefinitionKind {
    /// A number.
    Constant,
    /// A constant tuple.
    Point,
    /// Something that varies, but is no curve by itself.
    Helper,
    /// All of a curve, or one of its coordinates: an index into [`curves`](crate::Document::curves).
    Curve(usize),
}

/// A use of a defined name, in a formula or an expectation.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reference {
    /// Where it is written; perhaps inside a word, like the `a` of `3at`.
    pub span: Span,
    /// An index into [`definitions`](crate::Document::definitions).
    pub definition: usize,
}

/// An `expect` line.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Expectation {
    /// The whole line, without its comment.
    pub span: Span,
    /// What it asserts.
    pub claim: Claim,
}

/// What an `expect` line asserts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Claim {
    /// `expect NAME: GROUP` or `expect traced NAME: GROUP`
    Group {
        /// The curve.
        subject: Subject,
        /// Whether the claim is about the traced part, not the whole curve.
        traced: bool,
        /// The group's name in its usual spelling: `D3` for `D_3`.
        group: String,
        /// Where the group is written.
        group_span: Span,
    },
    /// `expect a ~ b`
    Similar(Subject, Subject),
    /// `expect a == b`
    Congruent(Subject, Subject),
}

/// A curve named in an `expect` line.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Subject {
    /// The curve's name.
    pub name: String,
    /// Where it is written.
    pub span: Span,
    /// An index into [`curves`](crate::Document::curves).
    pub curve: usize,
}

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
