//! What each kind of figure has to say, from which every form is laid out.

use curvesym_algebra::readable::Readable;
use curvesym_model::Isometry;

use super::writer::Writer;
use crate::json;

/// The most symmetries that a terminal, a hover or a page lists in full.
pub const LISTED: usize = 48;
/// Of more than that, so many of each kind are shown.
pub const SAMPLE: usize = 4;

pub trait Account {
    /// The group of the whole figure in words, like "a circle, infinitely many symmetries".
    fn words(&self) -> String;

    /// Sentences on what the figure is, how its formula was read, and what is claimed of it.
    fn facts(&self, writer: &Writer) -> Vec<String>;

    /// Its name, like "an ellipse", if the whole figure is a conic with a finite group.
    fn conic(&self) -> Option<&'static str> {
        None
    }

    /// The symmetries of the whole figure; none if they are infinitely many.
    fn whole(&self) -> &[Row];

    /// The traced part's group in words, and its symmetries.
    fn part(&self) -> Option<(String, &[Row])> {
        None
    }

    /// The lists to show. By default there is one, with no heading.
    fn sections(&self) -> Vec<Section<'_>> {
        vec![Section::new(None, self.whole())]
    }

    /// Formulas like `s = tan(t/2)`, for the letters that its rows use and its source does not.
    fn substitutions(&self) -> Vec<String> {
        Vec::new()
    }

    /// Adds the keys of its kind to those that all figures have.
    fn json(&self, curve: &mut json::Curve);

    /// The working: steps, each with a heading and its lines.
    fn explanation(&self, writer: &Writer) -> Vec<(&'static str, Vec<String>)>;
}

pub struct Section<'a> {
    pub heading: Option<String>,
    pub rows: &'a [Row],
    /// The number of symmetries. If it is greater, the rows are a sample already.
    pub order: usize,
}

/// One symmetry in a list.
pub struct Row {
    pub isometry: Isometry,
    /// What it does to the user's parameter, by the name of that, if this is simple.
    pub step: Option<(String, Step)>,
    /// The entries p, q, r, s of φ(t) = (p t + q) / (r t + s), by the name of the proper parameter t.
    pub moebius: Option<(String, [Readable; 4])>,
}

/// The map t ↦ t + shift, or t ↦ shift − t.
pub struct Step {
    pub reverses: bool,
    pub shift: Readable,
    /// If present, the shift is multiplied by its logarithm.
    pub logarithm: Option<Readable>,
}

impl From<Isometry> for Row {
    fn from(isometry: Isometry) -> Self {
        Self { isometry, step: None, moebius: None }
    }
}

impl Row {
    /// What it does to the parameter: to the user's own first, then to the proper one.
    pub fn parameter_maps(&self, writer: &Writer) -> [Option<String>; 2] {
        [
            self.step.as_ref().map(|(t, step)| writer.maps_to(t, &writer.step(step, t))),
            self.moebius.as_ref().map(|(t, entries)| writer.maps_to(t, &writer.moebius(entries, t))),
        ]
    }
}

impl<'a> Section<'a> {
    pub fn new(heading: Option<String>, rows: &'a [Row]) -> Self {
        Self { heading, rows, order: rows.len() }
    }

    /// The rows to show, and a sentence on the rest. The identity alone is not worth a list.
    pub fn shown(&self) -> (Vec<&Row>, Option<String>) {
        match self.order {
            0 | 1 => (Vec::new(), None),
            2..=LISTED => (self.rows.iter().collect(), None),
            all => {
                let each = if all > self.rows.len() { all } else { SAMPLE };
                let kinds = self.rows.chunk_by(|a, b| a.isometry.kind == b.isometry.kind);
                let shown: Vec<_> = kinds.flat_map(|rows| rows.iter().take(each)).collect();
                let rest = all - shown.len();
                (shown, Some(format!("… and {rest} more, which analyze --format json lists.")))
            }
        }
    }
}
