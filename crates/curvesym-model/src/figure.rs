//! Whatever has symmetries to be found.

use crate::{Family, Fourier, Implicit, Parametric};

/// A set of points, given exactly.
#[derive(Clone, Debug, PartialEq)]
#[allow(
    clippy::large_enum_variant,
    reason = "there is one for each curve, and boxes would clutter every match"
)]
pub enum Figure {
    /// A rational curve, or an arc of one.
    Parametric(Parametric),
    /// A whole curve of sines and cosines, whose rational form would be large.
    Fourier(Fourier),
    /// The zeros of a polynomial in the plane.
    Implicit(Implicit),
    /// A union of plane pieces.
    Drawing(crate::drawing::Drawing),
    /// A rational curve or an equation with constants that are free, or not algebraic.
    Family(Family),
}

/// What the source of a figure calls it, and how that was written. No result depends on this.
#[derive(Clone, Copy, Debug)]
pub struct Label<'a> {
    /// The figure's name.
    pub name: &'a str,
    /// The name of its parameter, if it has one.
    pub parameter: &'a str,
    /// How its formula was read.
    pub reading: Reading,
}

/// How a formula gives a figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Reading {
    /// Coordinates: a tuple, or definitions of `x`, `y` and perhaps `z`.
    Tuple,
    /// A radius as a function of the angle.
    Polar,
    /// The graph of a function.
    Graph,
    /// A complex function, as x + iy.
    Complex,
    /// Control points.
    Bezier,
    /// An equation in x and y.
    Equation,
    /// An equation in the radius and the angle.
    PolarEquation,
    /// Path data, a polygon, a spline, a file, or a union of those.
    Drawing,
}
