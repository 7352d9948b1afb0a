//! What arithmetic finds out.

use curvesym_algebra::{ProjectiveArc, RationalMap};
pub use curvesym_model::{Frequency, Substitution};

use crate::Diagnostic;

/// A curve, made rational.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Evaluation {
    /// Two or three functions of the rational parameter, not all constant, over the canonical field.
    pub map: RationalMap,
    /// The values that the rational parameter takes, unless it takes all. The ends lie in the map's field.
    pub arc: Option<ProjectiveArc>,
    /// How the rational parameter s depends on the user's parameter t.
    pub substitution: Substitution,
    /// What the user should know, such as why an interval was left out.
    pub warnings: Vec<Diagnostic>,
}

/// The value of a constant, a point or a helper.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Value {
    /// The value, simplified, as source text.
    pub exact: String,
    /// The approximate value of a real constant, or of each coordinate of a point; otherwise empty.
    pub approx: Vec<f64>,
}
