//! Plain text, and how it corresponds to the text that it was translated from.

use curvesym_lang::{DefinitionKind, Reference};
use curvesym_model::{Diagnostic, Reading, Span};

use crate::source_map::SourceMap;

/// A name that is given a formula.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Definition {
    /// The name, without markup: `γ_1` for `\gamma_{1}`.
    pub name: String,
    /// Where the name is written.
    pub name_span: Span,
    /// The whole definition.
    pub span: Span,
    /// The declared parameters.
    pub parameters: Vec<String>,
    /// What it defines. A coordinate counts as its curve.
    pub kind: DefinitionKind,
    /// Where its statement starts in the plain text, if it has one.
    pub(crate) plain_start: Option<usize>,
}

/// All spans are in the source, unless they are called plain.
#[derive(Debug, Default)]
pub(crate) struct Translation {
    pub text: String,
    pub map: SourceMap,
    pub lines: Vec<Line>,
    /// Where each curve starts in the plain text.
    pub curve_starts: Vec<usize>,
    pub definitions: Vec<Definition>,
    pub references: Vec<Reference>,
    pub diagnostics: Vec<Diagnostic>,
    /// The statements that are formulas, intervals or expectations.
    pub statements: Vec<Span>,
}

/// A definition or a curve in the plain text.
#[derive(Debug)]
pub(crate) struct Line {
    pub plain: Span,
    pub source: Span,
    pub name_span: Option<Span>,
    pub interval_span: Option<Span>,
    /// How the source gives a curve, if the plain text does not show it.
    pub reading: Option<Reading>,
    /// Whether the source has the same statement.
    pub is_copy: bool,
    /// Why the source could not be read. The plain text then holds an undefined name.
    pub fault: Option<Diagnostic>,
}

impl Translation {
    /// The line that a place in the plain text is in.
    pub fn line(&self, at: usize) -> Option<&Line> {
        self.lines
            .get(self.lines.partition_point(|line| line.plain.end < at))
            .filter(|line| line.plain.start <= at)
    }

    /// A diagnostic about the plain text, as one about the source.
    pub fn diagnostic(&self, diagnostic: Diagnostic) -> Diagnostic {
        let fault = self.line(diagnostic.span.start).and_then(|line| line.fault.clone());
        fault.unwrap_or_else(|| self.map.diagnostic(diagnostic))
    }
}
