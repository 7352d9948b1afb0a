//! Why there is no answer.

use std::fmt;

use curvesym_model::{Code, Diagnostic};
use curvesym_verify::{Check, Rejection};

/// Why there is no answer.
#[derive(Clone, Debug, PartialEq)]
pub enum Error {
    /// The map is constant, or has neither two nor three coordinates.
    NotACurve,
    /// The proof would pass a limit, which is named.
    Limit(String),
    /// The figure or the question is refused, for the reason that the code and the words give.
    Refused(Code, String),
    /// No attempt gave a certificate that the verifier accepts. This is a fault of the engine.
    Unproved(Option<Rejection>),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotACurve => f.write_str("this is not a curve in the plane or in space"),
            Self::Limit(limit) => write!(f, "the proof would pass a limit: {limit}"),
            Self::Refused(_, reason) => f.write_str(reason),
            Self::Unproved(None) => f.write_str("no proof was found; please report this curve"),
            Self::Unproved(Some(rejection)) => {
                write!(f, "no proof was found ({rejection}); please report this curve")
            }
        }
    }
}

impl std::error::Error for Error {}

impl From<curvesym_algebra::TooLarge> for Error {
    fn from(error: curvesym_algebra::TooLarge) -> Self {
        Self::Limit(error.to_string())
    }
}

impl From<Rejection> for Error {
    fn from(rejection: Rejection) -> Self {
        if rejection.check == Check::Limit {
            Self::Limit(rejection.message)
        } else {
            Self::Unproved(Some(rejection))
        }
    }
}

impl From<Error> for Diagnostic {
    /// The error has no place yet.
    fn from(error: Error) -> Self {
        let code = match error {
            Error::NotACurve => Code::NotACurve,
            Error::Limit(_) => Code::Limit,
            Error::Refused(code, _) => code,
            Error::Unproved(_) => Code::Internal,
        };
        Self::error(code, 0..0, error.to_string())
    }
}
