//! The curvesym certificate formats and their checker.
//!
//! This crate is all that a sceptic has to trust, and it uses no other part of curvesym. It never
//! searches, factors or guesses. `docs/certificate.md` specifies the checks, and `docs/trust.md`
//! says what to read for each kind of claim.
//!
//! [`verify_any`] checks a file of any version. [`verify`], [`read`] and the types in [`mod@format`]
//! are for version 1 alone.
//!
//! ```
//! let rejection = curvesym_verify::verify_any(br#"{"format": "curvesym-certificate", "version": 2, "certificates": []}"#);
//! assert_eq!(rejection.unwrap_err().place, "/certificates");
//! ```
//!
//! Items that are hidden from this documentation, such as the types of version 2, serve the other
//! crates of curvesym. They are no part of the stable interface.
//!
//! A claim that costs too much is stopped by unwinding. With `panic = "abort"`, that ends the process.

// The core.
mod accepted;
mod arithmetic;
mod budget;
mod command;
mod decimals;
mod field;
pub mod format;
mod group;
pub mod limits;
mod rejection;
#[doc(hidden)]
pub mod text;
#[doc(hidden)]
pub mod v2;
mod verified;

// A folder for each kind of claim.
#[doc(hidden)]
pub mod drawing;
#[doc(hidden)]
pub mod family;
#[doc(hidden)]
pub mod fourier;
#[doc(hidden)]
pub mod implicit;
mod parametric;
#[doc(hidden)]
pub use parametric::enclosed;

#[doc(hidden)]
pub use accepted::{Accepted, Checkable, accept, accept_unless};
use budget::{Budget, Cancellation};
#[doc(hidden)]
pub use command::{main, run};
pub use group::Group;
pub use rejection::{Check, Rejection};
use rejection::{Rule, Verdict, within};
pub use verified::{Verified, VerifiedComparison, VerifiedCurve, verify_any};

/// Parses a certificate file of version 1 without checking its claims.
pub fn read(bytes: &[u8]) -> Result<format::File, Rejection> {
    v2::Outline::read(bytes)?.version_1()
}

/// Reads a certificate file of version 1 and checks every claim in it.
pub fn verify(bytes: &[u8]) -> Result<format::File, Rejection> {
    accept(read(bytes)?).map(Accepted::into_inner)
}

/// The BLAKE3 hash of a figure's canonical text, in hexadecimal.
fn digest(text: &str) -> String {
    blake3::hash(text.as_bytes()).to_string()
}
