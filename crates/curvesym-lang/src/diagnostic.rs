//! What is wrong, where, and how to mend it.

pub use curvesym_model::{Code, Edit, Fix, Severity, Span};
pub(crate) use curvesym_model::{apply, quote};

/// An error or a warning about some source text.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Error or warning.
    pub severity: Severity,
    /// Its kind.
    pub code: Code,
    /// The cause, in one line.
    pub message: String,
    /// The place.
    pub span: Span,
    /// The mend, in words.
    pub help: Option<String>,
    /// The mend, as edits.
    pub fix: Option<Fix>,
}

/// A result whose error is small, because it is passed up through deep recursion.
pub(crate) type Fallible<T> = Result<T, Box<Diagnostic>>;

impl Diagnostic {
    pub(crate) fn error(code: Code, span: Span, message: impl Into<String>) -> Box<Self> {
        Box::new(Self {
            severity: Severity::Error,
            code,
            message: message.into(),
            span,
            help: None,
            fix: None,
        })
    }

    pub(crate) fn syntax(span: Span, message: impl Into<String>) -> Box<Self> {
        Self::error(Code::Syntax, span, message)
    }

    pub(crate) fn warning(code: Code, span: Span, message: impl Into<String>) -> Box<Self> {
        Box::new(Self { severity: Severity::Warning, ..*Self::error(code, span, message) })
    }

    pub(crate) fn help(mut self: Box<Self>, help: impl Into<String>) -> Box<Self> {
        self.help = Some(help.into());
        self
    }

    /// Offers to replace `span`.
    pub(crate) fn fix(mut self: Box<Self>, title: impl Into<String>, span: Span, text: &str) -> Box<Self> {
        self.fix = Some(Fix { title: title.into(), edits: vec![Edit { span, replacement: text.into() }] });
        self
    }

    /// Offers to put `span` in brackets.
    pub(crate) fn fix_by_brackets(mut self: Box<Self>, span: Span) -> Box<Self> {
        let insert = |at, text: &str| Edit { span: at..at, replacement: text.into() };
        let edits = vec![insert(span.start, "("), insert(span.end, ")")];
        self.fix = Some(Fix { title: "Add brackets that show how it is read".into(), edits });
        self
    }
}

impl From<Diagnostic> for curvesym_model::Diagnostic {
    fn from(Diagnostic { severity, code, message, span, help, fix }: Diagnostic) -> Self {
        Self { severity, code, message, span, help, fix }
    }
}
