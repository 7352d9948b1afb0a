//! All that commands print for scripts, as types. The files in `schemas/` are generated from them, so their
//! comments are the reference for users.

// The derived schema of a type is needed only to test that the files are up to date.
macro_rules! output {
    ($($item:item)*) => {$(
        #[derive(Clone, Debug, serde::Serialize)]
        #[cfg_attr(test, derive(schemars::JsonSchema))]
        #[serde(deny_unknown_fields, rename_all = "snake_case")]
        $item
    )*};
}

mod comparison;
mod curve;
mod diagnostic;
mod family;
mod layout;
mod near;
mod review;
#[cfg(test)]
mod schemas;
mod symmetry;

pub use comparison::*;
pub use curve::*;
pub use diagnostic::*;
pub use family::*;
pub use layout::{Fragment, Object, pretty};
pub use near::*;
pub use review::*;
pub use symmetry::*;
