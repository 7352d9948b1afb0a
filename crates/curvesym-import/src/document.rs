//! A source file, as the rest of the product reads it.

use std::collections::BTreeSet;

use curvesym_lang::{Curve, Definition, Evaluation, Expectation, Inputs, Reference, Value};
use curvesym_model::drawing::{Format, Tolerance};
use curvesym_model::{Diagnostic, Fallible, Fix, Span, Stated};

use crate::files::Files;
use crate::{Highlight, drawing};

/// A parsed file. It owns its text and can be shared between threads.
#[derive(Debug)]
pub struct Document {
    plain: curvesym_lang::Document,
    curves: Vec<Curve>,
    expectations: Vec<Expectation>,
    files: Files,
    tolerance: Tolerance,
    /// The text of an SVG or DXF file that stands in place of a source.
    drawing: Option<String>,
}

/// Reads a file, in time proportional to its length. What cannot be read leaves a diagnostic.
pub fn parse(text: &str) -> Document {
    let plain = curvesym_lang::parse(text);
    let (curves, expectations) = (plain.curves().into(), plain.expectations().into());
    Document {
        plain,
        curves,
        expectations,
        files: Files::default(),
        tolerance: Tolerance::default(),
        drawing: None,
    }
}

impl Document {
    /// An SVG or DXF file in place of a source. It has one curve, whose place is the whole file.
    pub fn of_drawing(name: &str, format: Format, text: String) -> Self {
        let mut document = parse(if format == Format::Dxf { "dxf(\"\")" } else { "svg(\"\")" });
        let curve = &mut document.curves[0];
        (curve.name, curve.span, curve.fingerprint) =
            (name.into(), 0..0, blake3::hash(text.as_bytes()).into());
        Self { drawing: Some(text), ..document }
    }

    /// Whether it is an SVG or DXF file.
    pub fn is_drawing(&self) -> bool {
        self.drawing.is_some()
    }

    /// The files that `svg` and `dxf` name in its curves, as they are written.
    pub fn named_files(&self) -> BTreeSet<&str> {
        self.curves.iter().filter(|_| !self.is_drawing()).flat_map(|curve| self.plain.files(curve)).collect()
    }

    /// Takes in each named file, or why it cannot be read. The fingerprints of curves then cover their files.
    pub fn with_files(self, read: impl FnMut(&str) -> Result<Vec<u8>, String>) -> Self {
        let files = Files::read(self.named_files(), read);
        self.holding(files)
    }

    fn holding(mut self, files: Files) -> Self {
        for curve in &mut self.curves {
            curve.fingerprint = files.fingerprint(curve.fingerprint, self.plain.files(curve));
        }
        Self { files, ..self }
    }

    /// Sets the tolerance for its drawings and Bézier curves.
    pub fn with_tolerance(self, tolerance: Tolerance) -> Self {
        Self { tolerance, ..self }
    }

    /// Gives free constants these values. An `expect` line is about a curve as it is written, so those about
    /// the curves that change are dropped.
    pub fn with_values(mut self, values: &[(String, String)]) -> Self {
        let curves: Vec<_> = self.curves.iter().map(|curve| curve.at(values)).collect();
        self.expectations
            .retain_mut(|line| line.subjects_mut().iter().all(|own| curves[own.curve].values.is_empty()));
        Self { curves, ..self }
    }

    /// The tolerance for its drawings and Bézier curves.
    pub fn tolerance(&self) -> &Tolerance {
        &self.tolerance
    }

    /// The document of an edited text, with the same files and tolerance.
    pub fn edited(&self, text: &str) -> Self {
        parse(text).holding(self.files.clone()).with_tolerance(self.tolerance.clone())
    }

    /// The text that all spans refer to.
    pub fn source(&self) -> &str {
        self.drawing.as_deref().unwrap_or(self.plain.source())
    }

    /// What is wrong with the text, in its order. [`Self::evaluate`] may find more.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        self.plain.diagnostics()
    }

    /// The curves, broken ones included, in the order of the text.
    pub fn curves(&self) -> &[Curve] {
        &self.curves
    }

    /// The `expect` lines whose names are curves; the others leave a diagnostic.
    pub fn expectations(&self) -> &[Expectation] {
        &self.expectations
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
        if self.is_drawing() { Vec::new() } else { self.plain.dependencies(curve) }
    }

    /// Works out one of this document's curves.
    pub fn evaluate(&self, curve: &Curve) -> Fallible<Evaluation> {
        self.evaluate_at(curve, &[])
    }

    /// The same, with values for some free constants.
    pub fn evaluate_at(&self, curve: &Curve, values: &[(String, String)]) -> Fallible<Evaluation> {
        let import = |format, string: &str, start| match &self.drawing {
            Some(text) => drawing::read(format, text),
            None => self.files.import(format, string, start),
        };
        self.plain.evaluate(curve, &Inputs { values: values.to_vec(), import: Some(&import) })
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
