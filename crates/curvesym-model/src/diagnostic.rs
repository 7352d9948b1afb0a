//! What is wrong, where, and how to mend it.

use std::fmt;

/// A range of bytes in a text.
pub type Span = std::ops::Range<usize>;

/// A value, or the error that stands in its place.
pub type Fallible<T> = Result<T, Diagnostic>;

/// An error, a warning or a suggestion about some text.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Diagnostic {
    /// How much it matters.
    pub severity: Severity,
    /// Its kind.
    pub code: Code,
    /// The cause, in one line.
    pub message: String,
    /// The place; `0..0` for a whole file.
    pub span: Span,
    /// The mend, in words.
    pub help: Option<String>,
    /// The mend, as edits.
    pub fix: Option<Fix>,
}

impl Diagnostic {
    /// An error without a mend.
    pub fn error(code: Code, span: Span, message: impl Into<String>) -> Self {
        Self { severity: Severity::Error, code, message: message.into(), span, help: None, fix: None }
    }

    /// An error in the form of the text.
    pub fn syntax(span: Span, message: impl Into<String>) -> Self {
        Self::error(Code::Syntax, span, message)
    }

    /// A warning without a mend.
    pub fn warning(code: Code, span: Span, message: impl Into<String>) -> Self {
        Self { severity: Severity::Warning, ..Self::error(code, span, message) }
    }

    /// Adds the mend, in words.
    pub fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    /// Offers to replace `span`.
    pub fn fix(self, title: impl Into<String>, span: Span, text: &str) -> Self {
        let edits = vec![Edit { span, replacement: text.into() }];
        Self { fix: Some(Fix { title: title.into(), edits }), ..self }
    }

    /// Offers to put `span` in brackets.
    pub fn fix_by_brackets(self, span: Span) -> Self {
        let insert = |at, text: &str| Edit { span: at..at, replacement: text.into() };
        let edits = vec![insert(span.start, "("), insert(span.end, ")")];
        Self { fix: Some(Fix { title: "Add brackets that show how it is read".into(), edits }), ..self }
    }

    /// The same diagnostic about another place.
    pub fn at(self, span: Span) -> Self {
        Self { span, ..self }
    }

    /// Whether it makes a command fail.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

/// How much a diagnostic matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Severity {
    /// The command fails.
    Error,
    /// The result stands, perhaps not as its writer meant.
    Warning,
    /// A change that the writer may want.
    Suggestion,
}

impl Severity {
    /// The name that users and scripts see.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Warning => "warning",
            Self::Suggestion => "suggestion",
        }
    }
}

/// Declares [`Code`] with the name that users and scripts see for each variant.
macro_rules! codes {
    ($($(#[$doc:meta])* $variant:ident = $name:literal,)*) => {
        /// The kind of a diagnostic.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Code {
            $($(#[$doc])* $variant,)*
        }

        impl Code {
            /// Every code.
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            /// The name that users and scripts see, such as `undefined-name`.
            pub fn as_str(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }
    };
}

codes! {
    /// The text is not a formula.
    Syntax = "syntax",
    /// A name has no definition, and is neither the parameter nor a free constant.
    UndefinedName = "undefined-name",
    /// A name has two definitions.
    DuplicateName = "duplicate-name",
    /// A definition depends on itself.
    Cycle = "cycle",
    /// A divisor is zero for every value of the parameter.
    DivisionByZero = "division-by-zero",
    /// The formula gives a point, a number, or coordinates that do not fit together.
    NotACurve = "not-a-curve",
    /// No substitution makes the formula rational.
    NotRational = "not-rational",
    /// A coefficient is not an algebraic number.
    TranscendentalConstant = "transcendental-constant",
    /// The input is past a stated limit.
    Limit = "limit",
    /// Readers would disagree about the formula; the message says how it was read.
    Ambiguous = "ambiguous",
    /// The interval cannot be stated exactly, so the whole curve is reported.
    InexactArc = "inexact-arc",
    /// A definition mentions the parameter, but is no curve and is not used.
    Unused = "unused",
    /// Pasted text, where only the plain language is allowed.
    NotPlain = "not-plain",
    /// The picture of an equation may have more symmetries than the equation.
    PartlyReal = "partly-real",
    /// Part of a drawing is left out, or is read in a way that could change the answer.
    LeftOut = "left-out",
    /// The request makes no sense for this kind of figure, or is not supported for it.
    Unsupported = "unsupported",
    /// A file cannot be read or written.
    FileAccess = "file-access",
    /// An `expect` line is false.
    FalseExpectation = "false-expectation",
    /// An `expect` line can be neither proved nor refuted.
    UndecidedExpectation = "undecided-expectation",
    /// A decimal stands for an exact constant that would give more symmetries.
    RoundedConstant = "rounded-constant",
    /// A curve, or an expected comparison, has no certificate.
    MissingCertificate = "missing-certificate",
    /// A curve's certificate is about another curve.
    StaleCertificate = "stale-certificate",
    /// The verifier rejects a certificate file.
    RejectedCertificate = "rejected-certificate",
    /// A certificate has no source.
    OrphanedCertificate = "orphaned-certificate",
    /// A fault of curvesym.
    Internal = "internal",
}

impl Code {
    /// Whether it is a verdict on an `expect` line, which leaves the answers about the curves as they are.
    pub fn is_about_expectation(self) -> bool {
        matches!(self, Self::FalseExpectation | Self::UndecidedExpectation)
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

/// A replacement of some text.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Edit {
    /// The text to replace; empty for an insertion.
    pub span: Span,
    /// What to put there.
    pub replacement: String,
}

/// A change that mends a diagnostic.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Fix {
    /// What the change does, for a menu.
    pub title: String,
    /// The edits, in order and disjoint.
    pub edits: Vec<Edit>,
}

impl Fix {
    /// The text with the edits made. It must be the text that they were found in.
    pub fn apply(&self, text: &str) -> String {
        apply(&self.edits, text)
    }
}

/// Makes `edits`, which are in order and disjoint.
pub fn apply(edits: &[Edit], text: &str) -> String {
    let (mut edited, mut done) = (String::with_capacity(text.len()), 0);
    for Edit { span, replacement } in edits {
        edited.extend([&text[done..span.start], replacement]);
        done = span.end;
    }
    edited + &text[done..]
}

/// Source text for a message: on one line, short, and in backticks.
pub fn quote(text: &str) -> String {
    const LONGEST: usize = 40;
    let start: String = text.chars().take(LONGEST).map(|c| if c.is_control() { ' ' } else { c }).collect();
    let more = if text.chars().nth(LONGEST).is_some() { "…" } else { "" };
    format!("`{start}{more}`")
}
