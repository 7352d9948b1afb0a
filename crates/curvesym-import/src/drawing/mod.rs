//! Path data, SVG and DXF as drawings. `docs/formats.md` says what is read and what is left out.

mod angles;
mod canvas;
mod dxf;
mod path;
mod scanner;
mod svg;

use curvesym_model::drawing::Drawing;
use curvesym_model::{Code, Diagnostic, Fallible};

use angles::Angles;
use canvas::Canvas;

/// The most bytes of text in one drawing.
pub const MAX_BYTES: usize = 64 << 20;
/// The most pieces in a drawing whose turns are kept exact in a number field.
const MAX_PIECES_IN_A_FIELD: usize = 2000;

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
    pub fn of_file(path: &std::path::Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "svg" => Some(Self::Svg),
            "dxf" => Some(Self::Dxf),
            _ => None,
        }
    }

    /// Reads a drawing, or gives the first error.
    pub fn read(self, text: &str) -> Fallible<Imported> {
        if text.len() > MAX_BYTES {
            let message = format!("the drawing is larger than {} MiB", MAX_BYTES >> 20);
            return Err(Diagnostic::error(Code::Limit, 0..0, message));
        }
        // Only after one reading is it known which angles occur, and whether a small field holds them all.
        let mut canvas = self.draw(text, Angles::default())?;
        if canvas.pieces().len() <= MAX_PIECES_IN_A_FIELD
            && let Some(exact) = canvas.angles.made_exact()
        {
            canvas = self.draw(text, exact)?;
        }
        let mut imported = canvas.finish()?;
        imported.drawing.is_y_down = self != Self::Dxf;
        Ok(imported)
    }

    fn draw(self, text: &str, angles: Angles) -> Fallible<Canvas> {
        let mut canvas = Canvas::new(angles);
        match self {
            Self::PathData => path::draw(text, &mut canvas),
            Self::Svg => svg::draw(text, &mut canvas),
            Self::Dxf => dxf::draw(text, &mut canvas),
        }?;
        Ok(canvas)
    }
}

/// Whether all of a text is path data that draws something.
pub fn is_path_data(text: &str) -> bool {
    Format::PathData.draw(text, Angles::default()).is_ok_and(|canvas| !canvas.pieces().is_empty())
}
