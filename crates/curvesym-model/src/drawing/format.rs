//! Drawings as other programs write them down.

use std::path::Path;

use super::Drawing;
use crate::Diagnostic;

/// A way to write a drawing down.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Format {
    /// The `d` attribute of an SVG path.
    PathData,
    /// An SVG document.
    Svg,
    /// A DXF file in text form.
    Dxf,
}

/// A drawing, and what a reader should know of how it was read.
#[derive(Clone, Debug)]
pub struct Imported {
    /// It has at least one piece.
    pub drawing: Drawing,
    /// What is left out or assumed, with places in the text.
    pub warnings: Vec<Diagnostic>,
}

impl Format {
    /// The format that a file's name ends in.
    pub fn of_file(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "svg" => Some(Self::Svg),
            "dxf" => Some(Self::Dxf),
            _ => None,
        }
    }
}
