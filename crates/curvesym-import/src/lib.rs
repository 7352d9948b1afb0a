//! Text and files from other programs, as plain syntax or as figures.

mod decode;
mod document;
pub mod drawing;
mod files;
mod format;
mod guess;
mod highlight;
mod pasted;
mod rounding;
mod source_map;
mod translation;

pub use curvesym_lang::{
    BUILTINS, Builtin, Claim, Curve, DefinitionKind, Evaluation, Expectation, Reference, Subject, Symmetry,
    Value, Within, limits, print,
};
pub use decode::decode;
pub use document::{Document, parse};
pub use format::format;
pub use highlight::Highlight;
pub use translation::Definition;
