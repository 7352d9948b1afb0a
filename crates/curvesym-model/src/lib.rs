//! What the other crates talk about: figures, groups, isometries and diagnostics. It knows no syntax, no
//! search and no proof.
//!
//! It is a part of curvesym's implementation: use the `curvesym` crate for a stable interface.

mod constant;
mod diagnostic;
pub mod drawing;
pub mod expectation;
mod family;
mod figure;
mod fourier;
mod group;
mod implicit;
mod isometry;
mod parametric;
mod point_group;
mod similarity;
mod stated;

pub use constant::Constant;
pub use diagnostic::{Code, Diagnostic, Edit, Fallible, Fix, Severity, Span, apply, quote};
pub use family::{Family, Formula};
pub use figure::{Figure, Label, Reading};
pub use fourier::{Fourier, NotFourier, Series as FourierSeries};
pub use group::{Group, GroupName, Groups, Infinite, Member, Series};
pub use implicit::Implicit;
pub use isometry::{Element, Isometry, Kind, Turn, sort_members};
pub use parametric::{Frequency, Parametric, Substitution};
pub use point_group::PointGroup;
pub use similarity::Similarity;
pub use stated::Stated;
