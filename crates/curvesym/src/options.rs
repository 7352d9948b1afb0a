//! How to analyze.

use std::fmt::Display;

use curvesym_model::drawing::Tolerance;
use curvesym_model::{Code, quote};

use crate::Diagnostic;
use crate::number::error;

/// The settings of an analysis.
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub(crate) tolerance: Tolerance,
}

impl Options {
    /// Sets how far a [near](crate::Curve::near) symmetry may move a drawing or a plane Bézier arc: a length like
    /// `0.01`, or a percentage of the diagonal of its box. The default is `"0.1%"`.
    pub fn with_tolerance(mut self, tolerance: impl Display) -> Result<Self, Diagnostic> {
        let text = tolerance.to_string();
        let refusal =
            |why| Diagnostic::of(error(Code::Syntax, format!("{} is no tolerance: {why}", quote(&text))));
        self.tolerance = text.parse().map_err(refusal)?;
        Ok(self)
    }
}
