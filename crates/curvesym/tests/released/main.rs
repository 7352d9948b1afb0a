//! A program written against release 0.1.0 of both public crates. It must compile and pass unchanged.
//!
//! It names every public item with its full type, and uses the exhaustive matches and struct
//! literals that the release allowed.

#![allow(clippy::type_complexity)]

mod certificates;
mod library;
mod verifier;

use std::fmt::Debug;

/// Compiles only for a type that can be copied, shown and shared between threads.
fn is_plain_data<T: Clone + Debug + Send + Sync + Unpin + 'static>() {}

/// Likewise, and compared.
fn is_comparable<T: Clone + Debug + Send + Sync + Unpin + PartialEq + 'static>() {}
