//! Path data, SVG and DXF as drawings. `docs/formats.md` says what is read and what is left out.

mod angles;
mod canvas;
mod dxf;
mod path;
mod scanner;
mod svg;

pub use curvesym_model::drawing::{Format, Imported};
use curvesym_model::{Code, Diagnostic, Fallible};

use angles::Angles;
use canvas::Canvas;

/// The most bytes of text in one drawing.
pub const MAX_BYTES: usize = 64 << 20;
/// The most pieces in a drawing whose turns are kept exact in a number field.
const MAX_PIECES_IN_A_FIELD: usize = 2000;

/// Reads a drawing, or gives the first error.
pub fn read(format: Format, text: &str) -> Fallible<Imported> {
    if text.len() > MAX_BYTES {
        let message = format!("the drawing is larger than {} MiB", MAX_BYTES >> 20);
        return Err(Diagnostic::error(Code::Limit, 0..0, message));
    }
    // Only after one reading is it known which angles occur, and whether a small field holds them all.
    let mut canvas = draw(format, text, Angles::default())?;
    if canvas.pieces().len() <= MAX_PIECES_IN_A_FIELD
        && let Some(exact) = canvas.angles.made_exact()
    {
        canvas = draw(format, text, exact)?;
    }
    let mut imported = canvas.finish()?;
    imported.drawing.is_y_down = format != Format::Dxf;
    Ok(imported)
}

fn draw(format: Format, text: &str, angles: Angles) -> Fallible<Canvas> {
    let mut canvas = Canvas::new(angles);
    match format {
        Format::PathData => path::draw(text, &mut canvas),
        Format::Svg => svg::draw(text, &mut canvas),
        Format::Dxf => dxf::draw(text, &mut canvas),
    }?;
    Ok(canvas)
}

/// Whether all of a text is path data that draws something.
pub fn is_path_data(text: &str) -> bool {
    draw(Format::PathData, text, Angles::default()).is_ok_and(|canvas| !canvas.pieces().is_empty())
}
