//! A parsed file.

use std::collections::BTreeSet;

use curvesym_model::drawing::Format;
use curvesym_model::{Diagnostic, Fallible, Reading, Span, Stated};

use crate::builtins::Draw;
use crate::resolve::{Resolved, resolve};
use crate::syntax::{Item, Op};
use crate::{Curve, Definition, Evaluation, Expectation, Inputs, Reference, Value, evaluate};

/// A parsed file. It owns its text and can be shared between threads.
#[derive(Debug)]
pub struct Document {
    source: String,
    resolved: Resolved,
}

/// Reads a file, in time proportional to its length. What cannot be read leaves a diagnostic.
pub fn parse(text: &str) -> Document {
    Document { source: text.into(), resolved: resolve(text, crate::parse::parse(text)) }
}

impl Document {
    /// The text that all spans refer to.
    pub fn source(&self) -> &str {
        &self.source
    }

    /// What is wrong with the text, in its order. [`Self::evaluate`] may find more.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.resolved.tree.diagnostics
    }

    /// The curves, broken ones included, in the order of the text.
    pub fn curves(&self) -> &[Curve] {
        &self.resolved.curves
    }

    /// The `expect` lines whose names are curves; the others leave a diagnostic.
    pub fn expectations(&self) -> &[Expectation] {
        &self.resolved.tree.expectations
    }

    /// Every named definition, in the order of the text.
    pub fn definitions(&self) -> &[Definition] {
        &self.resolved.definitions
    }

    /// Every use of a definition, in the order of the text.
    pub fn references(&self) -> &[Reference] {
        &self.resolved.references
    }

    /// The statement of a curve and those of all that it depends on, in the order of the text.
    pub fn dependencies(&self, curve: &Curve) -> Vec<Span> {
        self.needed(curve).filter(|item| item.is_statement).map(|item| item.span.clone()).collect()
    }

    /// The files that a curve, and all that it depends on, give to `svg` and `dxf`.
    pub fn files(&self, curve: &Curve) -> Vec<&str> {
        let items = (curve.reading == Reading::Drawing).then(|| self.needed(curve)).into_iter().flatten();
        let calls = items.flat_map(|item| item.formula.windows(2)).filter(|call| {
            matches!(
                (call[0].op, call[1].op),
                (Op::String, Op::Draw(Draw::Import(Format::Svg | Format::Dxf), 1))
            )
        });
        calls.filter_map(|call| call[0].text.as_deref()).collect()
    }

    fn needed(&self, curve: &Curve) -> impl Iterator<Item = &Item> + use<'_> {
        let items = &self.resolved.tree.items;
        let mut pending = Vec::from_iter(items[curve.item].ends().chain([curve.item]));
        let mut found = BTreeSet::new();
        while let Some(id) = pending.pop() {
            if found.insert(id) {
                pending.extend(items[id].uses());
            }
        }
        found.into_iter().map(|id| &items[id])
    }

    /// Works out one of this document's curves. It stops at `curvesym_algebra::cancel` checkpoints.
    ///
    /// The error of a broken curve is one of [`Self::diagnostics`], and curves that share a faulty
    /// helper give equal errors: show each once.
    pub fn evaluate(&self, curve: &Curve, inputs: &Inputs) -> Fallible<Evaluation> {
        let mut inputs = inputs.clone();
        inputs.values.extend(curve.values.iter().cloned());
        evaluate::curve(&self.resolved, curve.item, &inputs)
    }

    /// The mirror or the turn that one of this document's `expect … has` lines states, if it states one.
    pub fn symmetry(&self, expectation: &Expectation) -> Fallible<Option<Stated>> {
        evaluate::symmetry(&self.resolved, expectation)
    }

    /// The value of one of this document's definitions, if it has one that is short enough to read.
    pub fn value(&self, definition: &Definition) -> Option<Value> {
        evaluate::value(&self.resolved, definition.item)
    }
}
