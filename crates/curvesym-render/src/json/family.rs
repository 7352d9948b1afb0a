//! What a family adds to the output of `analyze`.

use super::{Exact, Group};

output! {
    /// A value of one constant at which a family has another group than its general one.
    pub struct Special {
        /// The name of the constant.
        pub constant: String,
        /// The value.
        pub value: Exact,
        /// The same in ASCII, as `--set` reads it if it is a closed form.
        pub plain: Option<String>,
        /// The same as a double.
        pub approx: f64,
        /// The group there; null if there is no curve.
        pub group: Option<Group>,
        /// The group of the traced part, unless that is the whole curve.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub traced: Option<Group>,
    }

    /// A constant with a rational value.
    pub struct Assignment {
        /// Its name; for an angle, the tangent that stands for it.
        pub constant: String,
        /// The value.
        pub value: String,
        /// The same as a double.
        pub approx: f64,
    }
}
