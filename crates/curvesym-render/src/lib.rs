//! Verified results as words, JSON, LaTeX and pictures. This crate reads and writes no files.
//!
//! It is a part of curvesym's implementation: use the `curvesym` crate for a stable interface.

pub mod describe;
pub mod escape;
pub mod json;
pub mod picture;
