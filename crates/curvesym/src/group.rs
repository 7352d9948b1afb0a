//! Groups and their members.

use curvesym_model::{self as model, Isometry};

use crate::Kind;

/// All symmetries of a curve, or of a part of one.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Group {
    /// `Cn` or `Dn` in the plane, a Schoenflies name such as `C3v` in space, or `infinite`. It is `unknown` for a
    /// drawing that has no [exact group](crate::Curve::has_exact_group).
    pub name: String,
    /// The number of symmetries; `None` if infinite or unknown.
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

/// The largest group that was found to fit a drawing within a tolerance. A larger one may fit too.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Near {
    /// The exact group of what is traced, if no larger one was found.
    pub group: Group,
    /// The tolerance, as a length.
    pub tolerance: f64,
    /// A proved upper bound on how far any member moves the figure, in Hausdorff distance.
    pub deviation: f64,
}

impl Group {
    pub(crate) fn new(group: model::Group, isometries: &[Isometry]) -> Self {
        Self::of_doubles(group, isometries.iter().map(Isometry::to_f64))
    }

    pub(crate) fn of_doubles(
        group: model::Group,
        isometries: impl IntoIterator<Item = Isometry<f64>>,
    ) -> Self {
        let symmetries = isometries.into_iter().map(Symmetry::new).collect();
        Self { name: group.to_string(), order: group.order(), symmetries }
    }

    /// The identity of the plane.
    pub(crate) fn trivial() -> Self {
        let (matrix, translation) = (vec![vec![1.0, 0.0], vec![0.0, 1.0]], vec![0.0; 2]);
        let identity =
            Isometry { kind: model::Kind::Identity, turn: None, element: None, matrix, translation };
        Self::of_doubles(model::Group::Cyclic(1), [identity])
    }

    pub(crate) fn unknown() -> Self {
        Self { name: "unknown".into(), order: None, symmetries: Vec::new() }
    }
}

impl Symmetry {
    fn new(Isometry { kind, turn, matrix, translation, .. }: Isometry<f64>) -> Self {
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
