//! What holds of a drawing or a Bézier curve within a tolerance.

use curvesym_model::Kind;

use super::{Approximate, Group};

output! {
    /// The largest group that was found to fit within the tolerance. A larger one may fit too.
    pub struct Near {
        /// The exact group, if no larger one was found.
        pub group: Group,
        /// The number of its maps; null when infinite.
        pub order: Option<usize>,
        /// As a length.
        pub tolerance: f64,
        /// A proved upper bound on how far any of its maps moves the figure, in Hausdorff distance.
        pub deviation: f64,
        /// Its maps, the identity first; empty when they are infinitely many.
        pub symmetries: Vec<NearSymmetry>,
    }

    /// A map of a group that nearly fits.
    pub struct NearSymmetry {
        /// What sort of isometry it is.
        #[cfg_attr(test, schemars(with = "String"))]
        #[cfg_attr(test, schemars(extend("enum" = ["identity", "rotation", "reflection"])))]
        pub kind: Kind,
        /// Its numbers.
        pub approx: Approximate,
    }

    /// A larger group that misses the tolerance.
    pub struct Almost {
        /// The group.
        pub group: Group,
        /// The number of its maps; null when infinite.
        pub order: Option<usize>,
        /// A proved upper bound on how far any of its maps moves the figure.
        pub deviation: f64,
        /// A proved lower bound on how far one of them takes `worst` from the figure.
        pub gap: f64,
        /// A point of the figure where the group fits worst.
        pub worst: [f64; 2],
        /// Where that map takes it.
        pub image: [f64; 2],
        /// Its maps, the identity first; empty when they are infinitely many.
        pub symmetries: Vec<NearSymmetry>,
    }
}
