//! The names of calls that draw a curve point by point.

/// Calls whose first two arguments are coordinates.
const FLAT: &[&str] = &["lineTo", "fill", "lines", "points", "polygon", "fillRect", "strokeRect"];
/// Calls that may take a third.
pub(crate) const SPATIAL: &[&str] = &["vertex", "curveVertex", "scatter", "scatter3", "scatter3D", "fill3"];
/// These draw only as methods: alone, they are likelier a user's functions.
pub(crate) const METHODS: &[&str] = &["arc", "rect", "ellipse", "circle", "goto", "push", "append"];

pub(crate) fn is_point_call(name: &str) -> bool {
    [FLAT, SPATIAL, METHODS].iter().any(|calls| calls.contains(&name))
}
