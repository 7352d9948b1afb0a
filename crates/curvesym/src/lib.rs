//! Finds every symmetry of a rational plane or space curve, exactly, and proves it.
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
//! assert!(curvesym::verify(certificate.as_bytes()).is_ok());
//! ```
//!
//! [`Curve::from_coefficients`] starts from numbers, and [`Curve::compare`] relates two curves.
//!
//! Every result has been accepted by the verifier, [`curvesym_verify`]. That crate and this one are the
//! stable interface; the other `curvesym-*` crates are details of the implementation. Turn off the default
//! feature `cli` to leave out the command line and its dependencies.

mod analysis;
mod curve;
mod diagnostic;
mod group;

pub use analysis::{Analysis, analyze};
pub use curve::{Comparison, Curve};
pub use curvesym_verify::format::{Kind, Relation};
pub use curvesym_verify::{Rejection, Verified, verify, verify_any};
pub use diagnostic::Diagnostic;
pub use group::{Group, Symmetry};
