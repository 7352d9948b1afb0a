//! Two curves.

use curvesym_project::comparison_file;
use curvesym_render::describe::comparison_json;
use curvesym_render::json::pretty;
use curvesym_verify::v2::VERSION;

use crate::Relation;

/// The verified relation of two curves.
#[derive(Clone, Debug)]
pub struct Comparison(pub(crate) curvesym_engine::Comparison);

impl Comparison {
    /// Congruent, similar or different.
    pub fn relation(&self) -> Relation {
        self.0.relation()
    }

    /// Every map from the first to the second, as `curvesym compare --format json` gives them.
    pub fn json(&self) -> String {
        pretty(&comparison_json(&self.0))
    }

    /// A certificate file for both curves and their relation, in the oldest version that can hold it.
    pub fn certificate(&self) -> String {
        comparison_file(&self.0, Some(1)).1
    }

    /// The same in the newest version. See [`Curve::newest_certificate`](crate::Curve::newest_certificate).
    pub fn newest_certificate(&self) -> String {
        comparison_file(&self.0, Some(VERSION)).1
    }
}
