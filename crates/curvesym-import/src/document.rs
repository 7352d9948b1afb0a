//! A source file, as the rest of the product reads it.

use std::collections::{BTreeSet, HashSet};

use curvesym_lang::{Curve, DefinitionKind, Evaluation, Expectation, Inputs, Reference, Value};
use curvesym_model::drawing::{Format, Tolerance};
use curvesym_model::{Code, Diagnostic, Fallible, Fix, Span, Stated};

use crate::files::Files;
use crate::guess::{MOST_GUESSES, with_guess};
use crate::pasted::token::Token;
use crate::translation::{Definition, Translation};
use crate::{Highlight, drawing};

/// With more errors than this, in most of its statements, a file is taken to be of another kind.
const MOST_ERRORS: usize = 20;

/// A parsed file. It owns its text and can be shared between threads. All spans are in that text.
#[derive(Debug)]
pub struct Document {
    source: String,
    /// The source, or its translation, as the plain language reads it.
    plain: curvesym_lang::Document,
    /// `None` if the source is plain.
    translation: Option<Translation>,
    first_pasted: Option<Span>,
    diagnostics: Vec<Diagnostic>,
    curves: Vec<Curve>,
    expectations: Vec<Expectation>,
    definitions: Vec<Definition>,
    files: Files,
    tolerance: Tolerance,
    /// Whether an SVG or DXF file stands in place of a source.
    is_drawing: bool,
}

/// Reads a file, in time proportional to its length. What cannot be read leaves a diagnostic.
///
/// A text that the plain language reads without an error is not translated.
pub fn parse(text: &str) -> Document {
    let plain = curvesym_lang::parse(text);
    let errors: Vec<_> =
        plain.diagnostics().iter().filter(|found| found.is_error()).map(|error| error.span.clone()).collect();
    if errors.is_empty() {
        return Document::of_plain(plain);
    }
    let statements: HashSet<_> = plain
        .definitions()
        .iter()
        .map(|found| &found.span)
        .chain(plain.curves().iter().map(|curve| &curve.span))
        .collect();
    match crate::pasted::translate(text, &|span| statements.contains(span) && !starts_in(&errors, span)) {
        Some(translation) => Document::of_translation(text, translation, &errors),
        None => Document::of_plain(plain),
    }
}

/// Whether one of some spans, which are in order, starts in `span` or at its end.
fn starts_in(spans: &[Span], span: &Span) -> bool {
    spans
        .get(spans.partition_point(|other| other.start < span.start))
        .is_some_and(|other| other.start <= span.end)
}

/// The one error of a file that is mostly no formulas at all.
fn other_kind(diagnostics: &[Diagnostic], statements: usize, curves: &[Curve]) -> Option<Diagnostic> {
    let errors = || diagnostics.iter().filter(|found| found.is_error());
    let unread = errors().filter(|error| error.code != Code::UndefinedName).count();
    let sound = curves.iter().filter(|curve| !curve.is_broken).count();
    let first = errors()
        .next()
        .filter(|_| unread > MOST_ERRORS * sound.max(1) && 2 * errors().count() > statements)?;
    let message = format!("this does not look like a file of curves: it has {} errors", errors().count());
    Some(
        Diagnostic::syntax(first.span.clone(), message).help(format!("the first is here: {}", first.message)),
    )
}

impl Document {
    fn of_plain(plain: curvesym_lang::Document) -> Self {
        let definitions = plain.definitions().iter().cloned().map(|found| Definition {
            plain_start: Some(found.span.start),
            name: found.name,
            name_span: found.name_span,
            span: found.span,
            parameters: found.parameters,
            kind: found.kind,
        });
        Self {
            source: plain.source().into(),
            diagnostics: plain.diagnostics().into(),
            curves: plain.curves().into(),
            expectations: plain.expectations().into(),
            definitions: definitions.collect(),
            translation: None,
            first_pasted: None,
            files: Files::default(),
            tolerance: Tolerance::default(),
            is_drawing: false,
            plain,
        }
    }

    /// `not_plain` are the places where the plain language finds errors in `text`.
    fn of_translation(text: &str, mut translation: Translation, not_plain: &[Span]) -> Self {
        let plain = curvesym_lang::parse(&translation.text);
        let mut diagnostics = std::mem::take(&mut translation.diagnostics);
        diagnostics.extend(plain.diagnostics().iter().enumerate().map(|(index, found)| {
            let is_subject = index < MOST_GUESSES && found.message.starts_with("no curve is named");
            let curves = if is_subject { plain.curves() } else { &[] };
            let name = &plain.source()[found.span.clone()];
            translation.diagnostic(with_guess(found.clone(), name, curves.iter().map(|curve| &*curve.name)))
        }));
        let mut seen = HashSet::new();
        diagnostics.retain(|found| seen.insert(found.clone()));
        diagnostics.sort_by_key(|found| found.span.start);
        let errors: Vec<_> =
            diagnostics.iter().filter(|found| found.is_error()).map(|error| error.span.clone()).collect();
        let empty = Self { source: text.into(), ..Self::of_plain(curvesym_lang::parse("")) };
        if let Some(error) = other_kind(&diagnostics, translation.statements.len(), plain.curves()) {
            return Self { diagnostics: vec![error], ..empty };
        }
        let mut curves = plain.curves().to_vec();
        for curve in &mut curves {
            let Some(line) = translation.line(curve.span.start) else {
                curve.span = translation.map.span(curve.span.clone());
                continue;
            };
            (curve.span, curve.name_span, curve.interval_span) =
                (line.source.clone(), line.name_span.clone(), line.interval_span.clone());
            curve.reading = line.reading.unwrap_or(curve.reading);
        }
        let mut expectations = plain.expectations().to_vec();
        expectations.iter_mut().for_each(|found| found.map_spans(|span| translation.map.span(span)));
        let mut definitions = std::mem::take(&mut translation.definitions);
        for definition in &mut definitions {
            // The plain language has the last word on what is a curve.
            if let DefinitionKind::Curve(index) = definition.kind {
                let start = translation.curve_starts[index];
                let found = plain.curves().binary_search_by_key(&start, |curve| curve.span.start);
                definition.kind = found.map_or(DefinitionKind::Helper, DefinitionKind::Curve);
            }
        }
        // A mistake in a plain line is no pasted text.
        let statement = |span: &Span| {
            let statements = &translation.statements;
            let found = statements.get(statements.partition_point(|statement| statement.end < span.start));
            found.filter(|statement| statement.start <= span.start).unwrap_or(span).clone()
        };
        let first_pasted = not_plain.iter().map(statement).find(|span| !starts_in(&errors, span));
        Self {
            plain,
            translation: Some(translation),
            first_pasted,
            diagnostics,
            curves,
            expectations,
            definitions,
            ..empty
        }
    }

    /// Path data, or an SVG or DXF file, in place of a source. It has one curve, whose place is the whole file.
    pub fn of_drawing(name: &str, format: Format, text: String) -> Self {
        let mut document = parse(match format {
            Format::PathData => "path(\"\")",
            Format::Svg => "svg(\"\")",
            Format::Dxf => "dxf(\"\")",
        });
        let curve = &mut document.curves[0];
        (curve.name, curve.span, curve.fingerprint) =
            (name.into(), 0..0, blake3::hash(text.as_bytes()).into());
        Self { source: text, is_drawing: true, ..document }
    }

    /// Whether it is an SVG or DXF file.
    pub fn is_drawing(&self) -> bool {
        self.is_drawing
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
        &self.source
    }

    /// What is wrong with the text, in its order. [`Self::evaluate`] may find more.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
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
        &self.definitions
    }

    /// Every use of a definition, in the order of the text.
    pub fn references(&self) -> &[Reference] {
        self.translation.as_ref().map_or(self.plain.references(), |translation| &translation.references)
    }

    /// The statements that are formulas, intervals or expectations, in order.
    pub(crate) fn statements(&self) -> Vec<Span> {
        if let Some(translation) = &self.translation {
            return translation.statements.clone();
        }
        let definitions = self
            .definitions
            .iter()
            .map(|found| &found.span)
            .chain(self.curves.iter().map(|curve| &curve.span));
        let mut spans: Vec<_> =
            definitions.chain(self.expectations.iter().map(|found| &found.span)).cloned().collect();
        spans.sort_by_key(|span| span.start);
        spans.dedup();
        spans
    }

    /// Shows its tokens and its comments.
    pub(crate) fn scan<T>(&self, look: impl FnOnce(&[Token], &[Span]) -> T) -> T {
        crate::pasted::scan(&self.source, self.translation.is_none(), look)
    }

    /// The pieces of text that hold the numbers of a curve and of all that it depends on.
    pub fn dependencies(&self, curve: &Curve) -> Vec<Span> {
        if self.is_drawing() {
            return Vec::new();
        }
        let statements = self.plain.dependencies(curve);
        let Some(translation) = &self.translation else { return statements };
        statements.into_iter().flat_map(|span| translation.map.copies_in(span)).collect()
    }

    /// A curve and all that it depends on, as plain text, a statement to a line.
    pub fn plain_text(&self, curve: &Curve) -> String {
        let statements = self.plain.dependencies(curve).into_iter().map(|span| &self.plain.source()[span]);
        statements.collect::<Vec<_>>().join("\n")
    }

    /// Whether a curve, or something that it depends on, had to be translated.
    pub fn is_pasted(&self, curve: &Curve) -> bool {
        self.translation.as_ref().is_some_and(|translation| {
            self.plain
                .dependencies(curve)
                .iter()
                .filter_map(|span| translation.line(span.start))
                .any(|line| !line.is_copy)
        })
    }

    /// The error of a file that must be plain, at its first pasted statement.
    pub fn not_plain(&self) -> Option<Diagnostic> {
        let error = Diagnostic::error(
            Code::NotPlain,
            self.first_pasted.clone()?,
            "this is pasted text, not the plain language",
        );
        Some(error.help("`curvesym convert` prints the plain form of the file"))
    }

    /// The whole file as plain text, with the same curves and names; `None` if its text has an error, or
    /// is that of a drawing.
    pub fn converted(&self) -> Option<&str> {
        (!self.is_drawing && !self.diagnostics.iter().any(Diagnostic::is_error)).then(|| self.plain.source())
    }

    fn in_source(&self, diagnostic: Diagnostic) -> Diagnostic {
        match &self.translation {
            Some(translation) => translation.diagnostic(diagnostic),
            None => diagnostic,
        }
    }

    /// Works out one of this document's curves. The error of a broken curve is one of [`Self::diagnostics`].
    pub fn evaluate(&self, curve: &Curve) -> Fallible<Evaluation> {
        self.evaluate_at(curve, &[])
    }

    /// The same, with values for some free constants.
    pub fn evaluate_at(&self, curve: &Curve, values: &[(String, String)]) -> Fallible<Evaluation> {
        let import = |format, string: &str, start| match self.is_drawing {
            true => drawing::read(format, &self.source),
            false => self.files.import(format, string, start),
        };
        let found = self
            .plain
            .evaluate(curve, &Inputs { values: values.to_vec(), import: Some(&import) })
            .map_err(|error| self.in_source(error))?;
        Ok(Evaluation {
            warnings: found.warnings.into_iter().map(|warning| self.in_source(warning)).collect(),
            ..found
        })
    }

    /// The mirror or the turn that an `expect … has` line states, if it states one.
    pub fn symmetry(&self, expectation: &Expectation) -> Fallible<Option<Stated>> {
        let place = self.expectations.iter().position(|known| known.span == expectation.span);
        let own = place.map_or(expectation, |place| &self.plain.expectations()[place]);
        self.plain.symmetry(own).map_err(|error| self.in_source(error))
    }

    /// The value of one of this document's definitions, if it has one that is short enough to read.
    pub fn value(&self, definition: &Definition) -> Option<Value> {
        let definitions = self.plain.definitions();
        let place =
            definitions.binary_search_by_key(&definition.plain_start?, |found| found.span.start).ok()?;
        self.plain.value(&definitions[place])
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
