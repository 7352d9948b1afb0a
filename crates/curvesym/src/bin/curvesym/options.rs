//! Options that several commands share.

use std::path::Path;

use clap::Args;
use curvesym_model::drawing::Tolerance;
use curvesym_project::{is_drawing, is_source};

#[derive(Args, Clone, Default)]
pub struct Near {
    /// How far a near symmetry may move a drawing: a length, or a percentage of its box's diagonal
    #[arg(long, value_name = "LENGTH", default_value = "0.1%")]
    pub tolerance: Tolerance,
}

#[derive(Args, Clone, Copy, Default)]
pub struct Wanted {
    /// Look for .svg and .dxf files in folders too
    #[arg(long)]
    drawings: bool,
}

impl Wanted {
    /// Whether a file that is found in a folder is read.
    pub fn has(self, file: &Path) -> bool {
        is_source(file) || self.drawings && is_drawing(file)
    }

    /// What to say when nothing is found.
    pub fn nothing(self) -> &'static str {
        if self.drawings { "no .curve, .svg or .dxf files found\n" } else { crate::walk::NOTHING }
    }
}
