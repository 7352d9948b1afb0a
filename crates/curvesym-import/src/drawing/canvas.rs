//! What every reader draws on. It gathers pieces and warnings, and keeps the limits.

use curvesym_algebra::{Number, cancel};
use curvesym_model::drawing::{Affine, Drawing, Piece};
use curvesym_model::{Code, Diagnostic, Fallible, Span};
use malachite_base::num::logic::traits::SignificantBits;

use super::Imported;
use super::angles::Angles;

/// The most groups, copies or blocks inside one another.
pub const MAX_NESTING: usize = 100;
/// The most work for one drawing. A step takes about a tenth of a microsecond.
const MAX_STEPS: usize = 100_000_000;
/// The steps for looking at an element or entity, or for composing two maps.
pub const VISIT: usize = 100;
/// The most bits in the entries of a map, which grow as maps are composed.
const MAX_MAP_BITS: u64 = 1 << 14;
/// The most warnings for one drawing.
const MAX_WARNINGS: usize = 50;

pub struct Canvas {
    pub angles: Angles,
    drawing: Drawing,
    warnings: Vec<Diagnostic>,
    steps: usize,
}

impl Canvas {
    pub fn new(angles: Angles) -> Self {
        Self { angles, drawing: Drawing::default(), warnings: Vec::new(), steps: 0 }
    }

    pub fn pieces(&self) -> &[Piece] {
        &self.drawing.pieces
    }

    /// Adds the image of a shape. A map that flattens the plane draws nothing, as in SVG.
    pub fn add(&mut self, shape: Drawing, map: &Affine, place: &Span) -> Fallible<()> {
        Self::require_room(self.pieces().len() + shape.pieces.len(), place)?;
        if *map == Affine::identity() {
            self.drawing.append(shape);
        } else {
            self.spend(shape.pieces.len() * (bits(map) / 8) as usize, place)?;
            self.drawing.append(shape.transformed(map).unwrap_or_default());
        }
        Ok(())
    }

    /// Refuses more pieces than a drawing may have.
    pub fn require_room(pieces: usize, place: &Span) -> Fallible<()> {
        if pieces > Drawing::MAX_PIECES {
            return Err(limit(place, format!("the drawing has more than {} pieces", Drawing::MAX_PIECES)));
        }
        Ok(())
    }

    /// Refuses one more level inside `depth` others.
    pub fn require_depth(depth: usize, place: &Span) -> Fallible<()> {
        if depth >= MAX_NESTING {
            return Err(limit(place, format!("the drawing is nested more than {MAX_NESTING} deep")));
        }
        Ok(())
    }

    /// The map that applies `inner` first and `outer` second.
    pub fn compose(&mut self, outer: &Affine, inner: &Affine, place: &Span) -> Fallible<Affine> {
        let map = outer.after(inner);
        let bits = bits(&map);
        if bits > MAX_MAP_BITS {
            return Err(limit(place, "these transforms together need numbers that are too long".into()));
        }
        self.spend(VISIT + bits as usize / 8, place)?;
        Ok(map)
    }

    /// Counts work, since a short file can ask for copies of copies that draw nothing.
    pub fn spend(&mut self, steps: usize, place: &Span) -> Fallible<()> {
        cancel::checkpoint();
        self.steps = self.steps.saturating_add(steps);
        if self.steps > MAX_STEPS {
            return Err(limit(place, "the drawing takes too much work to expand".into()));
        }
        Ok(())
    }

    /// Says that something is left out or assumed. Each message is given once, at its first place.
    pub fn warn(&mut self, place: &Span, message: impl Into<String>) {
        let message = message.into();
        if self.warnings.len() < MAX_WARNINGS && self.warnings.iter().all(|known| known.message != message) {
            self.warnings.push(Diagnostic::warning(Code::LeftOut, place.clone(), message));
        }
    }

    pub fn finish(mut self) -> Fallible<Imported> {
        self.warnings.sort_by_key(|warning| warning.span.start);
        if self.drawing.pieces.is_empty() {
            let (place, reason) = match self.warnings.first() {
                Some(warning) => (warning.span.clone(), format!(": {}", warning.message)),
                None => (0..0, String::new()),
            };
            return Err(Diagnostic::error(Code::NotACurve, place, format!("nothing is drawn{reason}")));
        }
        Ok(Imported { drawing: self.drawing.over_canonical_field(), warnings: self.warnings })
    }
}

/// The map that scales each axis and then shifts.
pub fn scale_and_shift<N: Into<Number>, M: Into<Number>>([sx, sy]: [N; 2], [x, y]: [M; 2]) -> Affine {
    Affine::new([[sx.into(), 0.into(), x.into()], [0.into(), sy.into(), y.into()]])
}

fn limit(place: &Span, message: String) -> Diagnostic {
    Diagnostic::error(Code::Limit, place.clone(), message)
}

fn bits(map: &Affine) -> u64 {
    let coordinates = map.rows.iter().flatten().flat_map(|entry| entry.value().to_coefficients_asc());
    coordinates.map(|coordinate| coordinate.significant_bits()).sum::<u64>() + map.error.significant_bits()
}
