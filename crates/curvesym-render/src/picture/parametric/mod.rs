//! A rational curve to polylines in doubles, at any degree, size and distance from the origin.

mod bezier;
mod budget;
mod exact;
mod extent;
mod half;
mod integral;
mod isometries;
mod landmarks;
mod place;
mod point;
mod sample;

use curvesym_engine::parametric::{Analysis, Shape};
use curvesym_model::Isometry;
use half::Half;
use sample::sample;

use super::chart::Chart;
use super::symmetries::in_chart;
use super::tracer::{Sampled, Tracer, Window};
use super::vector::Vector;

pub struct Curve<'a> {
    analysis: &'a Analysis,
    chart: Chart,
    landmarks: Vec<Vector>,
    /// The traced part, if it is bounded: then it is sampled before there is a frame.
    bounded: Option<Sampled>,
    halves: [Half; 2],
    /// How many of the halves the formula traces.
    traced: usize,
}

impl<'a> Curve<'a> {
    pub fn new(analysis: &'a Analysis) -> Self {
        let arc = analysis.part.as_ref().map(|part| &part.arc);
        let halves = Half::pair(&analysis.proper, arc);
        let traced = if arc.is_some() { 1 } else { 2 };
        let drawn = &halves[..traced];
        let is_bounded = |half: &Half| half.end().is_some() && half.poles().is_empty();
        let Some(start) = drawn[0].end().filter(|_| drawn.iter().all(is_bounded)) else {
            let (chart, landmarks) = landmarks::find(drawn, analysis.proper.dimension());
            return Self { analysis, chart, landmarks, bounded: None, halves, traced };
        };
        let start = start.coordinates();
        let bits = extent::extent(drawn, &start);
        let chart = Chart::near(&start, bits);
        let window = Window { centre: chart.locate(&start), radius: chart.length(bits) / 2.0, reach: 1e6 };
        let sampled = sample(drawn, &chart, &window);
        Self { analysis, chart, landmarks: sampled.lines.concat(), bounded: Some(sampled), halves, traced }
    }
}

impl Tracer for Curve<'_> {
    fn chart(&self) -> &Chart {
        &self.chart
    }

    fn landmarks(&self) -> &[Vector] {
        &self.landmarks
    }

    fn is_bounded(&self) -> bool {
        self.bounded.is_some()
    }

    fn lines(&self, window: &Window) -> [Sampled; 2] {
        let lines = |halves| sample(halves, &self.chart, window);
        let (traced, rest) = self.halves.split_at(self.traced);
        [self.bounded.clone().unwrap_or_else(|| lines(traced)), lines(rest)]
    }

    fn isometries(&self, analysis: &curvesym_engine::Analysis) -> [Vec<Isometry<f64>>; 2] {
        let [whole, mut part] = [self.analysis.maps(), self.analysis.maps_of_part()]
            .map(|maps| isometries::isometries(maps, &self.chart));
        if self.analysis.enclosure().is_some() {
            part.extend(analysis.isometries_of_part().iter().map(|map| in_chart(map, &self.chart)));
        }
        [whole, part]
    }

    fn circle(&self) -> Option<[Vector; 2]> {
        let Shape::Circle { centre, normal, .. } = &self.analysis.shape else { return None };
        Some([self.chart.locate(centre), normal.as_deref().map_or(Vector::Z, Chart::direction)])
    }
}
