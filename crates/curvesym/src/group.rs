//! Groups and their members.

use curvesym_model::{self as model, Isometry};

use crate::Kind;

/// All symmetries of a curve, or of a part of one.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Group {
    /// `Cn` or `Dn` in the plane, a Schoenflies name such as `C3v` in space, or `infinite`.
    pub name: String,
    /// The number of symmetries; `None` if infinite.
    pub order: Option<usize>,
    /// Each of them, the identity first; empty if they are infinitely many.
    pub symmetries: Vec<Symmetry>,
}

/// The isometry x ↦ matrix · x + translation.
///
/// The doubles are rounded from exact numbers, which [`Curve::json`](crate::Curve::json) gives.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Symmetry {
    /// What sort of isometry it is.
    pub kind: Kind,
    /// The angle of a rotation or rotoreflection as a fraction of a turn: `(1, 3)` is 120°.
    pub turn: Option<(usize, usize)>,
    /// The rows of an orthogonal matrix.
    pub matrix: Vec<Vec<f64>>,
    /// The translation.
    pub translation: Vec<f64>,
}

impl Group {
    pub(crate) fn new(group: model::Group, isometries: &[Isometry]) -> Self {
        Self {
            name: group.to_string(),
            order: group.order(),
            symmetries: isometries.iter().map(Symmetry::new).collect(),
        }
    }
}

impl Symmetry {
    fn new(isometry: &Isometry) -> Self {
        let Isometry { kind, turn, matrix, translation, .. } = isometry.to_f64();
        let kind = match kind {
            model::Kind::Identity => Kind::Identity,
            model::Kind::Rotation => Kind::Rotation,
            model::Kind::Reflection => Kind::Reflection,
            model::Kind::Inversion => Kind::Inversion,
            model::Kind::Rotoreflection => Kind::Rotoreflection,
        };
        Self { kind, turn: turn.map(|turn| (turn.numerator, turn.denominator)), matrix, translation }
    }
}
