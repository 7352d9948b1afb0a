//! Where a family has another group than its general one.

use curvesym_render::json;

/// The real values of one constant at which a family has another group, or is no curve.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SpecialValues {
    /// In increasing order.
    pub values: Vec<SpecialValue>,
    /// Whether the verifier has accepted that there are no others.
    pub is_complete: bool,
    /// The other constants, which only move or scale the curve, each with the value at which it is held.
    pub held: Vec<(String, String)>,
    /// If the constant is a phase, the values repeat with this period.
    pub period: Option<f64>,
}

/// One of the [`SpecialValues`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SpecialValue {
    /// The name of the constant.
    pub constant: String,
    /// The value as a formula, like `sqrt(3)/2`.
    pub exact: Option<String>,
    /// The value as a double.
    pub approx: f64,
    /// The name of the group there; `None` if there is no curve.
    pub group: Option<String>,
}

impl SpecialValues {
    pub(crate) fn new(curve: json::Curve, period: Option<f64>) -> Option<Self> {
        let value = |json::Special { constant, plain, approx, group, .. }| SpecialValue {
            constant,
            exact: plain,
            approx,
            group: group.map(|group| group.0),
        };
        Some(Self {
            values: curve.special?.into_iter().map(value).collect(),
            is_complete: curve.special_proved == Some(true),
            held: curve.held.into_iter().map(|held| (held.constant, held.value)).collect(),
            period,
        })
    }
}
