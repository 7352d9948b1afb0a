//! What curvesym reasons about, below any text.

pub mod drawing;
