//! One symmetry, as an `expect` line states it.

use curvesym_algebra::{Number, Rational};

/// A symmetry that a figure is said to have. Its numbers share one field, which need not be the figure's.
#[derive(Clone, Debug, PartialEq)]
pub enum Stated {
    /// The reflection in the line or plane normal · x = offset.
    Mirror {
        /// Three entries, of which the last is zero in the plane.
        normal: Vec<Number>,
        /// The right side of the equation.
        offset: Number,
    },
    /// A rotation.
    Turn {
        /// Its angle, as a fraction of a turn.
        turn: Rational,
        /// Its centre, or a point of its axis.
        point: Vec<Number>,
        /// In space, the direction of its axis.
        axis: Option<Vec<Number>>,
    },
}
