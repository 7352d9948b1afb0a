//! One version of a buffer.

use std::path::PathBuf;
use std::sync::OnceLock;

use curvesym_model::Span;
use curvesym_project::lang;
use curvesym_project::lang::{Definition, Document};
use tower_lsp::lsp_types::Url;

use crate::from_proto;
use crate::text::Text;

/// A text that never changes, with what can be read from it without arithmetic.
pub struct Revision {
    pub uri: Url,
    pub version: i32,
    pub text: Text,
    document: OnceLock<Document>,
}

impl Revision {
    pub fn new(uri: Url, version: i32, text: Text) -> Self {
        Self { uri, version, text, document: OnceLock::new() }
    }

    /// Whether this is a certificate file, and not a source of curves.
    pub fn is_certificate(&self) -> bool {
        curvesym_project::is_certificate(self.uri.path().as_ref())
    }

    /// Where this source's certificate belongs; `None` if the buffer is no file.
    pub fn certificate_path(&self) -> Option<PathBuf> {
        from_proto::path(&self.uri).map(|path| curvesym_project::certificate_path(&path))
    }

    /// The first call parses the text, so it belongs on a worker.
    pub fn document(&self) -> &Document {
        self.document.get_or_init(|| lang::parse(self.text.as_str()))
    }

    /// The index of the curve whose text holds the offset, or else of the nearest by lines.
    pub fn nearest_curve(&self, offset: usize) -> Option<usize> {
        let line = |offset| self.text.position(offset).line;
        let distance = |span: &Span| {
            let closest = offset.clamp(span.start, span.end);
            // The line below a curve is more often about it than about the next.
            (line(closest).abs_diff(line(offset)), line(closest) > line(offset), closest.abs_diff(offset))
        };
        let curves = self.document().curves();
        (0..curves.len()).min_by_key(|&index| distance(&curves[index].span))
    }

    /// The index of the curve whose text touches the offset.
    pub fn curve_at(&self, offset: usize) -> Option<usize> {
        self.document().curves().iter().rposition(|curve| touches(&curve.span, &(offset..offset)))
    }

    /// The defined name that touches the offset: its place, and the index of its definition.
    pub fn name_at(&self, offset: usize) -> Option<(Span, usize)> {
        let names = self.names().filter(|(span, _)| touches(span, &(offset..offset)));
        names.max_by_key(|(span, _)| span.start)
    }

    /// Every place where a definition's name is written, in order.
    pub fn occurrences(&self, definition: usize) -> Vec<Span> {
        let mut spans: Vec<_> = self.names().filter(|name| name.1 == definition).map(|name| name.0).collect();
        spans.sort_by_key(|span| span.start);
        spans.dedup();
        spans
    }

    fn names(&self) -> impl Iterator<Item = (Span, usize)> {
        let document = self.document();
        let declared = document.definitions().iter().map(|definition| definition.name_span.clone()).zip(0..);
        declared.chain(document.references().iter().map(|used| (used.span.clone(), used.definition)))
    }
}

/// Whether two spans overlap or meet.
pub fn touches(first: &Span, second: &Span) -> bool {
    first.start <= second.end && second.start <= first.end
}

/// A definition's name with its parameters, like `r(t)`.
pub fn heading(definition: &Definition) -> String {
    match definition.parameters.as_slice() {
        [] => definition.name.clone(),
        parameters => format!("{}({})", definition.name, parameters.join(", ")),
    }
}
