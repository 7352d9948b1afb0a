//! What each kind of figure gives to be drawn.

use curvesym_engine::Analysis;
use curvesym_model::Isometry;

use super::chart::Chart;
use super::polyline::Polyline;
use super::symmetries;
use super::vector::Vector;

/// A figure whose place and size are known, ready to be sampled. Its points are in its own chart.
pub trait Tracer {
    fn chart(&self) -> &Chart;

    /// Points that the picture should hold.
    fn landmarks(&self) -> &[Vector];

    /// Whether what is traced is bounded, so that the landmarks span all of it.
    fn is_bounded(&self) -> bool;

    /// Whether it draws the whole curve beside a traced part.
    fn shows_rest(&self) -> bool {
        true
    }

    /// What is traced, and the rest of the figure.
    fn lines(&self, window: &Window) -> [Sampled; 2];

    /// The symmetries of the whole figure, and those of its traced part.
    fn isometries(&self, analysis: &Analysis) -> [Vec<Isometry<f64>>; 2] {
        let moved =
            |group: Vec<Isometry>| group.iter().map(|map| symmetries::in_chart(map, self.chart())).collect();
        [analysis.isometries(), analysis.isometries_of_part()].map(moved)
    }

    /// The centre and the axis, if the figure is a circle or concentric circles.
    fn circle(&self) -> Option<[Vector; 2]> {
        None
    }

    /// Sentences to stand under the picture.
    fn notes(&self) -> Vec<String> {
        Vec::new()
    }
}

/// Where to sample, and how finely.
pub struct Window {
    pub centre: Vector,
    /// The size of the picture. Beyond it, the tolerance grows with the distance.
    pub radius: f64,
    /// Pieces that are further than this from the centre may be left out.
    pub reach: f64,
}

#[derive(Clone)]
pub struct Sampled {
    pub lines: Vec<Polyline>,
    /// Whether nothing is missing for the limit on work.
    pub is_complete: bool,
}
