//! A map that keeps shapes.

use curvesym_algebra::readable::Readable;

/// The map x ↦ matrix · x + translation, whose matrix is a multiple of an orthogonal one.
#[derive(Clone, Debug, PartialEq)]
pub struct Similarity {
    /// Whether it keeps orientation.
    pub is_direct: bool,
    /// The rows of the matrix.
    pub matrix: Vec<Vec<Readable>>,
    /// The translation.
    pub translation: Vec<Readable>,
}
