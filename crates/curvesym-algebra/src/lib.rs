//! Exact polynomials, prime fields, real number fields and real roots. This crate knows no curves.
//!
//! It is a part of curvesym's implementation: use the `curvesym` crate for a stable interface.

/// Forwards an operator on owned values to its implementation on references.
macro_rules! owned_operators {
    ($type:ty: $($trait:ident $method:ident),*) => {$(
        impl std::ops::$trait for $type {
            type Output = $type;
            fn $method(self, other: $type) -> $type {
                (&self).$method(&other)
            }
        }
        impl std::ops::$trait<&$type> for $type {
            type Output = $type;
            fn $method(self, other: &$type) -> $type {
                (&self).$method(other)
            }
        }
        impl std::ops::$trait<$type> for &$type {
            type Output = $type;
            fn $method(self, other: $type) -> $type {
                self.$method(&other)
            }
        }
    )*};
}

mod adjoin;
mod bounds;
pub mod cancel;
mod canonical;
mod cosine;
mod cyclotomic;
mod division;
mod embedding;
mod factor;
mod field;
mod gcd;
mod generator;
mod isolation;
mod linear;
pub mod modular;
mod multivariate;
mod number;
mod polynomial;
mod projective;
mod quotient;
mod rational_map;
pub mod readable;
mod real_root;
mod sample;
pub mod symbolic;
pub mod tangent;

pub use adjoin::{Extension, TooLarge};
pub use bounds::Bounds;
pub use canonical::canonical_field;
pub use cyclotomic::Cyclotomic;
pub use embedding::Embedding;
pub use field::Field;
pub use malachite_nz::integer::Integer;
pub use malachite_q::Rational;
pub use multivariate::{Monomial, Multivariate};
pub use number::Number;
pub use polynomial::Polynomial;
pub use projective::ProjectiveArc;
pub use rational_map::RationalMap;
pub use real_root::RealRoot;
