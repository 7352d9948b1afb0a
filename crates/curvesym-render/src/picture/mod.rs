//! Pictures of curves and their symmetries.
//!
//! A [`Scene`] holds the geometry, in doubles that only draw and never decide. [`svg`] and
//! [`thumbnail`] paint it; the editor's preview paints its JSON.

mod chart;
mod drawing;
mod elements;
mod fourier;
mod frame;
mod implicit;
mod parametric;
mod polyline;
mod scene;
mod svg;
mod symmetries;
mod tracer;
mod vector;
mod view;
mod viewpoint;
mod wide;

pub use scene::Scene;
pub use svg::{Style, Theme, svg, thumbnail};
pub use viewpoint::Viewpoint;
