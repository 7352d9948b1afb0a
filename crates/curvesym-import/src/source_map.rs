//! From places in a translation back to the text that it was made of.

use curvesym_model::{Diagnostic, Edit, Fix, Span};

#[derive(Debug)]
struct Segment {
    plain: Span,
    source: Span,
    /// Whether both texts are the same, so that any part of one has its place in the other.
    is_copy: bool,
}

/// Pieces of a translation with their origins. A piece comes before those inside it.
#[derive(Debug, Default)]
pub(crate) struct SourceMap(Vec<Segment>);

impl SourceMap {
    /// Starts a piece at `at`, and gives what [`Self::close`] needs.
    pub fn open(&mut self, at: usize, source: Span) -> usize {
        self.0.push(Segment { plain: at..at, source, is_copy: false });
        self.0.len() - 1
    }

    /// Ends a piece at the end of `plain`.
    pub fn close(&mut self, piece: usize, plain: &str, source: &str) {
        let segment = &mut self.0[piece];
        segment.plain.end = plain.len();
        segment.is_copy = source.get(segment.source.clone()) == Some(&plain[segment.plain.clone()]);
    }

    /// The innermost piece that holds `span`.
    fn around(&self, span: &Span) -> Option<&Segment> {
        let before = &self.0[..self.0.partition_point(|segment| segment.plain.start <= span.start)];
        before.iter().rfind(|segment| segment.plain.end >= span.end).or(before.last())
    }

    /// The place of `span`, if its text is copied.
    fn copied(&self, span: &Span) -> Option<Span> {
        let segment = self.around(span).filter(|segment| segment.is_copy && segment.plain.end >= span.end)?;
        let shift = |at: usize| at - segment.plain.start + segment.source.start;
        Some(shift(span.start)..shift(span.end))
    }

    pub fn span(&self, span: Span) -> Span {
        self.copied(&span).or_else(|| Some(self.around(&span)?.source.clone())).unwrap_or_default()
    }

    /// The pieces of the source that are copied into `span`.
    pub fn copies_in(&self, span: Span) -> impl Iterator<Item = Span> {
        let first = self.0.partition_point(|segment| segment.plain.start < span.start);
        let inside = self.0[first..].iter().take_while(move |segment| segment.plain.start < span.end);
        let mut done = 0;
        let outermost = inside.filter(move |segment| {
            let is_new = segment.is_copy && segment.plain.start >= done;
            done = if is_new { segment.plain.end } else { done };
            is_new
        });
        outermost.map(|segment| segment.source.clone())
    }

    /// The diagnostic at its place in the source. It keeps a fix only if that changes copied text.
    pub fn diagnostic(&self, diagnostic: Diagnostic) -> Diagnostic {
        let fix = diagnostic.fix.and_then(|fix| {
            let edit = |edit: Edit| {
                Some(Edit { span: self.copied(&edit.span).filter(|span| !span.is_empty())?, ..edit })
            };
            let edits: Vec<_> = fix.edits.into_iter().map(edit).collect::<Option<_>>()?;
            edits.is_sorted_by(|a, b| a.span.end <= b.span.start).then_some(Fix { edits, ..fix })
        });
        Diagnostic { span: self.span(diagnostic.span), fix, ..diagnostic }
    }
}
