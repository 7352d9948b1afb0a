//! A source file, as the rest of the product reads it.

use curvesym_lang::{Curve, Definition, Evaluation, Expectation, Inputs, Reference, Value};
use curvesym_model::{Diagnostic, Fallible, Fix, Span, Stated};

use crate::Highlight;

/// A parsed file. It owns its text and can be shared between threads.
#[derive(Debug)]
pub struct Document {
    plain: curvesym_lang::Document,
}

/// Reads a file, in time proportional to its length. What cannot be read leaves a diagnostic.
pub fn parse(text: &str) -> Document {
    Document { plain: curvesym_lang::parse(text) }
}

impl Document {
    /// The text that all spans refer to.
    pub fn source(&self) -> &str {
        self.plain.source()
    }

    /// What is wrong with the text, in its order. [`Self::evaluate`] may find more.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        self.plain.diagnostics()
    }

    /// The curves, broken ones included, in the order of the text.
    pub fn curves(&self) -> &[Curve] {
        self.plain.curves()
    }

    /// The `expect` lines whose names are curves; the others leave a diagnostic.
    pub fn expectations(&self) -> &[Expectation] {
        self.plain.expectations()
    }

    /// Every named definition, in the order of the text.
    pub fn definitions(&self) -> &[Definition] {
        self.plain.definitions()
    }

    /// Every use of a definition, in the order of the text.
    pub fn references(&self) -> &[Reference] {
        self.plain.references()
    }

    /// The statement of a curve and those of all that it depends on.
    pub fn dependencies(&self, curve: &Curve) -> Vec<Span> {
        self.plain.dependencies(curve)
    }

    /// Works out one of this document's curves.
    pub fn evaluate(&self, curve: &Curve) -> Fallible<Evaluation> {
        self.evaluate_at(curve, &[])
    }

    /// The same, with values for some free constants.
    pub fn evaluate_at(&self, curve: &Curve, values: &[(String, String)]) -> Fallible<Evaluation> {
        self.plain.evaluate(curve, &Inputs::with_values(values.to_vec()))
    }

    /// The mirror or the turn that an `expect … has` line states, if it states one.
    pub fn symmetry(&self, expectation: &Expectation) -> Fallible<Option<Stated>> {
        self.plain.symmetry(expectation)
    }

    /// The value of one of this document's definitions, if it has one that is short enough to read.
    pub fn value(&self, definition: &Definition) -> Option<Value> {
        self.plain.value(definition)
    }

    /// The pieces of text worth colouring, in order and disjoint.
    pub fn highlights(&self) -> Vec<(Span, Highlight)> {
        crate::highlight::highlights(self)
    }

    /// Ways to replace decimals that look rounded, in all that a curve depends on: first all of them
    /// together, then each alone. They are guesses: evaluate the edited text before suggesting one.
    /// The edits keep the order of the curves. A title reads "Replace 0.866 with sqrt(3)/2".
    pub fn roundings(&self, curve: &Curve) -> Vec<Fix> {
        crate::rounding::roundings(self, curve)
    }
}
