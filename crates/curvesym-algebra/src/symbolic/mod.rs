//! Sums of products of variables, exponentials, π and logarithms, with real algebraic coefficients.

pub mod angles;
pub mod grid;
pub mod logarithms;
pub mod monomial;
pub mod plane;
pub mod polar;
pub mod print;
pub mod separate;
pub mod sign;
pub mod sum;
pub mod text;
