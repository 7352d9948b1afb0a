//! Exact arithmetic on formulas.
//!
//! Sines, cosines and their kin become exponentials. A value is then a quotient of sums of monomials in a
//! few atoms: the parameter, coordinates, free constants, exponentials, π. Identities such as
//! sin² + cos² = 1 follow by plain algebra, so a figure is judged only once it is simplified.

mod arc;
mod bezier;
mod chart;
mod context;
mod derivative;
mod figure;
mod fraction;
mod functions;
mod logarithms;
mod machine;
mod operand;
mod powers;
mod product;
mod roots;
mod stated;
mod substitution;
mod value;

use curvesym_algebra::symbolic::{grid, monomial, print, sign, sum, text};
use curvesym_model::drawing::{Format, Imported};
use curvesym_model::{Diagnostic, Fallible, Figure};

pub(crate) use self::figure::curve;
pub(crate) use self::stated::symmetry;
pub use self::value::Value;
pub(crate) use self::value::value;

/// Reads the string of `path`, `svg` or `dxf`, whose content begins at the given place in the text.
type Import<'a> = &'a dyn Fn(Format, &str, usize) -> Fallible<Imported>;

/// What an evaluation needs besides the text.
#[derive(Clone, Default)]
pub struct Inputs<'a> {
    /// Free constants with their values, which are plain formulas without definitions: `("a", "sqrt(2)")`.
    pub values: Vec<(String, String)>,
    /// The reader of path data and files, which this crate does not know.
    pub import: Option<Import<'a>>,
}

/// A curve, worked out.
#[derive(Clone, Debug, PartialEq)]
pub struct Evaluation {
    /// Its points.
    pub figure: Figure,
    /// What the user should know, such as why an interval was left out.
    pub warnings: Vec<Diagnostic>,
}

impl Inputs<'_> {
    /// Inputs that only set free constants.
    pub fn with_values(values: Vec<(String, String)>) -> Self {
        Self { values, import: None }
    }
}
