//! A frame and a direction of view that can be carried from one scene to another.

use curvesym_algebra::{Number, Rational};
use curvesym_model::Reading;

use super::chart::Chart;
use super::frame::Frame;
use super::vector::Vector;
use super::view::View;

/// Two figures share a frame only if that leaves each at least this share of its own size.
const LEAST_SHARE: f64 = 0.25;

/// From where a figure is seen, if not from where it looks best.
#[derive(Clone, Default)]
pub struct Viewpoint {
    /// A frame, in the chart beside it.
    pub(super) frame: Option<(Chart, Frame)>,
    pub(super) view: Option<View>,
    /// Whether the axes of a plane figure may have different scales, as is usual for a graph.
    pub(super) may_stretch: bool,
}

impl Viewpoint {
    /// The rectangle of the plane between two values of x and two of y. `None` unless it has an area.
    pub fn window([left, right]: [f64; 2], [bottom, top]: [f64; 2]) -> Option<Self> {
        let half = [right / 2.0 - left / 2.0, top / 2.0 - bottom / 2.0];
        let centre = Vector([left + half[0], bottom + half[1], 0.0]);
        let frame = Frame { centre, radius: half[0].hypot(half[1]), half };
        let is_proper = half.iter().all(|half| half.is_normal() && *half > 0.0) && frame.radius.is_finite();
        is_proper.then(|| Self { frame: Some((Chart::default(), frame)), view: None, may_stretch: true })
    }

    /// The usual viewpoint for a figure that was written in this way.
    pub fn for_reading(reading: Reading) -> Self {
        Self { may_stretch: reading == Reading::Graph, ..Self::default() }
    }

    /// One that shows all of two frames, unless they lie too far apart or differ too much in size.
    pub(super) fn around([(chart, own), (other_chart, other)]: [(&Chart, &Frame); 2], view: View) -> Self {
        let other = other.moved(other_chart, chart);
        let corners = [own, &other].map(|frame| {
            [-1.0, 1.0].map(|side| frame.centre + Vector([frame.half[0], frame.half[1], 0.0]) * side)
        });
        let centre = Vector::middle_of(corners.as_flattened());
        let reach = |frame: &Frame, axis: usize| (frame.centre - centre).0[axis].abs() + frame.half[axis];
        let radius = [own, &other].map(|frame| (frame.centre - centre).length() + frame.radius);
        let frame = Frame {
            centre,
            radius: radius[0].max(radius[1]),
            half: [0, 1].map(|axis| reach(own, axis).max(reach(&other, axis))),
        };
        let is_fair = own.radius.min(other.radius) >= LEAST_SHARE * frame.radius;
        Self { frame: is_fair.then(|| (chart.clone(), frame)), view: Some(view), may_stretch: false }
    }
}

impl Frame {
    /// The same frame in another chart.
    pub(super) fn moved(&self, from: &Chart, to: &Chart) -> Self {
        let exact = |value: f64| Number::from(Rational::try_from(value).unwrap_or_default() * from.unit());
        let origin = from.origin();
        let centre = to.locate(&[0, 1, 2].map(|axis| &origin[axis] + exact(self.centre.0[axis])));
        let ratio = 10f64.powf((from.exponent - to.exponent).clamp(-100, 100) as f64);
        Self { centre, radius: self.radius * ratio, half: self.half.map(|half| half * ratio) }
    }
}
