//! The output of `compare`.

use super::{Diagnostic, Double, Exact, Family, Formulas, Plain};

output! {
    /// The output of curvesym compare --format json
    #[derive(Default)]
    pub struct Comparison {
        /// The name of the first curve. After an error, only `relation`, `maps` and `diagnostics` are present.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub first: Option<String>,
        /// The name of the second.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub second: Option<String>,
        /// Null after an error in either curve.
        #[cfg_attr(test, schemars(with = "Option<String>"))]
        #[cfg_attr(test, schemars(extend("enum" = ["congruent", "similar", "different", null])))]
        pub relation: Option<curvesym_engine::Relation>,
        /// The number of maps; null when infinite.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub count: Option<Option<usize>>,
        /// For people.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub description: Option<String>,
        /// Whether all the maps have one orientation. Absent if there is no map.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub chiral: Option<bool>,
        /// The number α, if the maps are written over a number field Q(α).
        #[serde(skip_serializing_if = "Option::is_none")]
        pub generator: Option<String>,
        /// Every map from the first curve to the second, or one of infinitely many.
        pub maps: Vec<Similarity>,
        /// Present if a map has `formulas`.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        pub families: Vec<Family>,
        /// What is wrong with the files. The command always gives it; the library never does.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub diagnostics: Option<Vec<Diagnostic>>,
    }

    /// The similarity x ↦ matrix · x + translation.
    pub struct Similarity {
        /// Whether it keeps orientation.
        pub orientation: Orientation,
        /// The factor by which it scales lengths.
        pub ratio: Exact,
        /// Between rational curves, the map of their proper parameters, as for a symmetry.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub moebius: Option<[[Exact; 2]; 2]>,
        /// The ratio times an orthogonal matrix.
        pub matrix: Vec<Vec<Exact>>,
        /// The translation.
        pub translation: Vec<Exact>,
        /// The same numbers for other programs.
        pub plain: SimilarityNumbers<Plain>,
        /// The same as doubles.
        pub approx: SimilarityNumbers<Double>,
        /// Present if an exact entry is null.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub formulas: Option<Formulas>,
    }

    /// Whether a map keeps orientation.
    pub enum Orientation {
        /// It does.
        Direct,
        /// It reverses it.
        Opposite,
    }

    /// The numbers of a similarity, in another form.
    #[cfg_attr(test, schemars(rename = "{T}Similarity"))]
    pub struct SimilarityNumbers<T> {
        /// The rows of the matrix.
        pub matrix: Vec<Vec<T>>,
        /// The translation.
        pub translation: Vec<T>,
        /// The map of the parameters.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub moebius: Option<[[T; 2]; 2]>,
        /// The factor by which it scales lengths.
        pub ratio: T,
    }
}
