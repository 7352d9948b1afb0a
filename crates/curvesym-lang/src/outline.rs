//! What a document holds, as far as is known without arithmetic.

use curvesym_model::{Reading, Span};

use crate::names::canonical;
use crate::resolve::fingerprint;
use crate::syntax::ItemId;

/// A curve in a document.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Curve {
    /// Its name, unique in the document; `curve1`, `curve2`, … if it was given none.
    pub name: String,
    /// Where that name is defined; `None` if it was given none.
    pub name_span: Option<Span>,
    /// All of its text, with its interval.
    pub span: Span,
    /// Its interval, if that is written.
    pub interval_span: Option<Span>,
    /// The name of its parameter.
    pub parameter: String,
    /// Its free constants, sorted.
    pub constants: Vec<String>,
    /// The constants that [`Self::at`] has set, sorted, with their values. They are no longer free.
    pub values: Vec<(String, String)>,
    /// How its formula is read.
    pub reading: Reading,
    /// Whether one of the document's diagnostics already rules it out.
    pub is_broken: bool,
    /// A hash of its formula, its interval and every definition they use, but not of their places.
    /// With equal inputs and files, equal fingerprints give equal figures.
    pub fingerprint: [u8; 32],
    pub(crate) item: ItemId,
}

impl Curve {
    /// The same curve with plain formulas for some of its free constants. Other names are passed over.
    pub fn at(&self, values: &[(String, String)]) -> Self {
        let mut curve = self.clone();
        for (name, value) in values.iter().rev() {
            let place = curve.constants.iter().position(|own| **own == *canonical(name));
            curve.values.extend(place.map(|place| (curve.constants.remove(place), value.clone())));
        }
        curve.values.sort();
        Self { fingerprint: fingerprint((self.fingerprint, &curve.values)), ..curve }
    }
}

/// A name that is given a formula.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Definition {
    /// The name, as it is written.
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
    /// A curve: an index into [`curves`](crate::Document::curves).
    Curve(usize),
}

/// A use of a defined name, in a formula or an expectation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reference {
    /// Where it is written; perhaps inside a word, like the `a` of `3at`.
    pub span: Span,
    /// An index into [`definitions`](crate::Document::definitions).
    pub definition: usize,
}
