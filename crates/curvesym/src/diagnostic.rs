//! Errors and warnings.

use std::fmt;

use curvesym_project::Finding;

/// Why a curve has no answer, or may not be what its writer meant.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Whether it is an error, and not a warning.
    pub is_error: bool,
    /// Its kind, as the command line names it: `syntax`, `not-rational`, `limit`, ….
    pub code: &'static str,
    /// The cause, and the mend if one is known.
    pub message: String,
    /// The line and the character at which it starts, from 1, if it has a place in a text.
    pub position: Option<(usize, usize)>,
}

impl Diagnostic {
    /// One that has no place in a text.
    pub(crate) fn of(found: curvesym_model::Diagnostic) -> Self {
        let (is_error, code) = (found.is_error(), found.code.as_str());
        let help = found.help.map(|help| format!("; {help}")).unwrap_or_default();
        Self { is_error, code, message: found.message + &help, position: None }
    }

    pub(crate) fn new(finding: Finding) -> Self {
        Self {
            is_error: finding.is_error(),
            code: finding.diagnostic.code.as_str(),
            message: finding.sentence(),
            position: finding.region.map(|region| (region.line, region.column)),
        }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some((line, column)) = self.position {
            write!(f, "{line}:{column}: ")?;
        }
        f.write_str(&self.message)
    }
}

impl std::error::Error for Diagnostic {}
