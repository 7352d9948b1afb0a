//! A document with the name of its file.

use std::path::Path;

use crate::lang::Document;
use crate::lang::drawing::Format;
use crate::{Finding, lang, locate};

use curvesym_model::drawing::Tolerance;
use curvesym_model::{Code, Diagnostic, Severity};

/// A parsed file.
#[derive(Debug)]
pub struct Source {
    /// What messages call it.
    pub name: String,
    /// Its text and its curves.
    pub document: Document,
}

impl Source {
    /// Parses a text.
    pub fn new(name: String, text: &str) -> Self {
        Self { name, document: lang::parse(text) }
    }

    /// Parses the bytes of a file: a source, or by its name an SVG or DXF file, whose curve is called after it.
    pub fn of_file(name: String, bytes: &[u8]) -> Self {
        let (path, text) = (Path::new(&name), lang::decode(bytes));
        let Some(format) = Format::of_file(path) else { return Self::new(name, &text) };
        let document =
            Document::of_drawing(&path.file_stem().unwrap_or_default().to_string_lossy(), format, text);
        Self { name, document }
    }

    /// Takes in the files that it names. `read` is [`Folder::read`](crate::Folder::read), unless they come from
    /// an earlier revision.
    pub fn with_files(self, read: impl FnMut(&str) -> Result<Vec<u8>, String>) -> Self {
        Self { document: self.document.with_files(read), ..self }
    }

    /// Sets the tolerance for its drawings and Bézier curves.
    pub fn with_tolerance(self, tolerance: &Tolerance) -> Self {
        Self { document: self.document.with_tolerance(tolerance.clone()), ..self }
    }

    /// Places diagnostics about its text.
    pub fn locate(&self, diagnostics: Vec<Diagnostic>) -> Vec<Finding> {
        locate(&self.name, self.document.source(), diagnostics)
    }

    /// An error if there is no curve, and no other error says why.
    pub fn emptiness(&self) -> Option<Diagnostic> {
        let is_explained = self.document.diagnostics().iter().any(|found| found.severity == Severity::Error);
        (self.document.curves().is_empty() && !is_explained).then(|| {
            Diagnostic::error(Code::NotACurve, 0..0, "there is no curve here")
                .help("write one like `(cos t, sin 2t)`, `r = cos 3t` or `y = x^3`")
        })
    }
}

/// The document's own diagnostics and those `found` since, in the order of the text and each once:
/// curves that share a faulty helper report the same fault.
pub fn tidy(document: &Document, found: impl IntoIterator<Item = Diagnostic>) -> Vec<Diagnostic> {
    let mut all: Vec<_> = document.diagnostics().iter().cloned().chain(found).collect();
    all.sort_by(|a, b| (a.span.start, a.span.end, &a.message).cmp(&(b.span.start, b.span.end, &b.message)));
    all.dedup();
    all
}
