//! What curvesym reasons about, below any text.
