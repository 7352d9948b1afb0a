//! The plain language: text with one reading, to exact figures. `docs/language.md` specifies it.
//!
//! [`parse`] is cheap and never fails: it finds the curves of a file and what is wrong with its text.
//! [`Document::evaluate`] does the arithmetic, one curve at a time and on any thread.
//!
//! ```
//! use curvesym_lang::{Inputs, parse};
//! use curvesym_model::Figure;
//!
//! let document = parse("deltoid(t) = (2cos t + cos 2t, 2sin t - sin 2t)");
//! let deltoid = document.evaluate(&document.curves()[0], &Inputs::default()).unwrap();
//! assert!(matches!(deltoid.figure, Figure::Parametric(curve) if curve.map.degree() == 4));
//! ```
//!
//! This crate is a part of curvesym's implementation: use the `curvesym` crate for a stable interface.

mod builtins;
mod document;
mod evaluate;
mod lex;
pub mod limits;
mod names;
mod outline;
mod parse;
mod resolve;
mod syntax;

pub use builtins::{BUILTINS, Builtin};
pub use curvesym_algebra::symbolic::print::print;
pub use curvesym_model::expectation::{Claim, Expectation, Formulas, Subject, Symmetry, Within};
pub use document::{Document, parse};
pub use evaluate::{Evaluation, Inputs, Value};
pub use names::is_free_constant;
pub use outline::{Curve, Definition, DefinitionKind, Reference};
