//! Finds every symmetry of a plane or space curve, exactly, and proves it.
//!
//! From text in the `.curve` language to symmetries and a certificate:
//!
//! ```
//! let analysis = curvesym::analyze("deltoid(t) = (2cos t + cos 2t, 2sin t - sin 2t)");
//! assert!(analysis.diagnostics().is_empty());
//!
//! let group = analysis.curves()[0].group();
//! assert_eq!((group.name.as_str(), group.order), ("D3", Some(6)));
//! let mirrors = group.symmetries.iter().filter(|found| found.kind == curvesym::Kind::Reflection);
//! assert_eq!(mirrors.count(), 3);
//!
//! let certificate = analysis.certificate().unwrap();
//! assert!(curvesym::verify_any(certificate.as_bytes()).is_ok());
//! ```
//!
//! | To | Use |
//! |---|---|
//! | Read text, path data or a file | [`analyze`], [`Analysis::of_path_data`], [`Analysis::of_file`] |
//! | Start from numbers: parametrizations, equations, families, Bézier arcs, splines | [`Figure`] |
//! | Allow a drawing a tolerance | [`Options::with_tolerance`], [`Curve::near`] |
//! | Study a family | [`Curve::special_values`], [`Curve::at`] |
//! | Relate two curves | [`Curve::compare`] |
//! | Get exact numbers, or a picture | [`Curve::json`], [`Curve::svg`] |
//! | Check a certificate | [`verify_any`]; [`verify`] reads only version 1, which has only parametrizations |
//!
//! Every result has been accepted by the verifier, [`curvesym_verify`]. That crate and this one are the
//! stable interface; the other `curvesym-*` crates are details of the implementation. Turn off the default
//! feature `cli` to leave out the command line and its dependencies.

mod analysis;
mod comparison;
mod curve;
mod diagnostic;
mod figure;
mod group;
mod number;
mod options;
mod polynomial;
mod special;

pub use analysis::{Analysis, analyze};
pub use comparison::Comparison;
pub use curve::Curve;
pub use curvesym_verify::format::{Kind, Relation};
pub use curvesym_verify::{Rejection, Verified, verify, verify_any};
pub use diagnostic::Diagnostic;
pub use figure::Figure;
pub use group::{Group, Near, Symmetry};
pub use number::Number;
pub use options::Options;
pub use polynomial::Polynomial;
pub use special::{SpecialValue, SpecialValues};
