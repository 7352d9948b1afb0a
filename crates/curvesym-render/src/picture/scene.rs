//! A curve, framed, with its symmetries and their legend.

use curvesym_engine::drawing::{Flaw, Near};
use curvesym_engine::{Analysis, Form};
use serde::Serialize;

use super::chart::Chart;
use super::elements::{self, DrawnElement, ElementBuilder, Key, Pen};
use super::fourier;
use super::frame::Frame;
use super::polyline::{self, Polyline};
use super::symmetries::{self, Symmetry};
use super::tracer::{Tracer, Window};
use super::vector::Vector;
use super::view::View;
use super::viewpoint::Viewpoint;
use super::{implicit, parametric};
use crate::describe::{self, Description};

/// How far a plane curve is followed, in radii of its frame, so that a preview can zoom out.
const REACH_RADII: f64 = 8.0;
/// A whole curve is framed in place of its traced part, if it is at most this many times as large.
const WHOLE_RATIO: f64 = 3.5;

/// All that is needed to draw a curve with its symmetries. The editor's preview reads its JSON.
///
/// Its points have three coordinates, and p stands for (offset + p) · 10^exponent.
#[derive(Clone, Debug, Serialize)]
pub struct Scene {
    pub(super) name: String,
    /// What to write under the name.
    #[serde(skip)]
    pub(super) formula: Option<String>,
    /// The group, also in words.
    pub(super) summary: String,
    pub(super) dimension: usize,
    offset: [String; 3],
    exponent: i64,
    #[serde(skip)]
    pub(super) chart: Chart,
    /// Where the curve's own coordinates are zero.
    pub(super) origin: Vector,
    pub(super) frame: Frame,
    /// In the plane, whether the frame's width and height are to be drawn to different scales.
    pub(super) stretched: bool,
    pub(super) view: View,
    /// What the formula traces.
    pub(super) traced: Vec<Polyline>,
    /// The rest of the curve.
    pub(super) rest: Vec<Polyline>,
    pub(super) symmetries: Vec<Symmetry>,
    pub(super) elements: Vec<DrawnElement>,
    pub(super) legend: Vec<Key>,
    pub(super) notes: Vec<String>,
}

impl Scene {
    /// Samples and frames a figure. It can be cancelled.
    pub fn new(name: &str, analysis: &Analysis) -> Self {
        Self::seen_from(name, analysis, &Viewpoint::default())
    }

    /// Two figures from one direction, and in one frame if they fit it.
    pub fn pair(figures: [(&str, &Analysis); 2]) -> [Self; 2] {
        let [first, second] = figures.map(|(name, analysis)| Self::new(name, analysis));
        if first.dimension != second.dimension {
            return [first, second];
        }
        let shared =
            Viewpoint::around([&first, &second].map(|scene| (&scene.chart, &scene.frame)), first.view);
        figures.map(|(name, analysis)| Self::seen_from(name, analysis, &shared))
    }

    /// Samples a figure for a viewpoint.
    pub fn seen_from(name: &str, analysis: &Analysis, viewpoint: &Viewpoint) -> Self {
        match (analysis.form(), analysis.near()) {
            (Form::Drawing(found), _) => {
                let near = found.near();
                Self::drawn(name, analysis, viewpoint, near, near.almost().map(|(_, flaw)| flaw))
            }
            (_, Some(near)) if near.fit().is_some() => Self::drawn(name, analysis, viewpoint, near, None),
            (Form::Parametric(found), _) => {
                Self::traced(name, analysis, viewpoint, &parametric::Curve::new(found))
            }
            (Form::Fourier(found), _) => Self::traced(name, analysis, viewpoint, &fourier::Curve::new(found)),
            (Form::Implicit(found), _) => {
                Self::traced(name, analysis, viewpoint, &implicit::Curve::new(found))
            }
            (Form::Family(found), _) => {
                let mut scene = Self::seen_from(name, found.sample(), viewpoint);
                scene.summary = describe::hint(analysis);
                scene.notes.splice(..0, describe::sample(found).map(|values| format!("Drawn at {values}.")));
                scene
            }
        }
    }

    /// Adds the formula, what sort of curve it is, and in the plane where its mirrors and its centre are.
    pub fn annotate(&mut self, formula: &str, description: &Description) {
        self.formula = (!formula.is_empty()).then(|| formula.into());
        self.notes.splice(0..0, description.remarks());
        for (isometry, place) in description.places() {
            let wanted = Symmetry::new(&isometry, true);
            let is_wanted = |found: &&Symmetry| wanted.as_ref().is_some_and(|wanted| wanted.resembles(found));
            if let Some(symmetry) = self.symmetries.iter().find(is_wanted) {
                self.elements[symmetry.element].label = Some(place);
            }
        }
    }

    /// Samples a figure for a viewpoint. Over a drawing or a Bézier curve it lays the image under a map that fails.
    pub fn with_flaw(name: &str, analysis: &Analysis, viewpoint: &Viewpoint, flaw: Option<&Flaw>) -> Self {
        match analysis.near().filter(|_| flaw.is_some()) {
            Some(near) => Self::drawn(name, analysis, viewpoint, near, flaw),
            None => Self::seen_from(name, analysis, viewpoint),
        }
    }

    fn drawn(
        name: &str,
        analysis: &Analysis,
        viewpoint: &Viewpoint,
        near: &Near,
        flaw: Option<&Flaw>,
    ) -> Self {
        let drawing = super::drawing::Drawing::new(analysis, near, flaw);
        drawing.finish(analysis, Self::traced(name, analysis, viewpoint, &drawing))
    }

    fn traced(name: &str, analysis: &Analysis, viewpoint: &Viewpoint, tracer: &dyn Tracer) -> Self {
        let (chart, dimension) = (tracer.chart(), analysis.dimension());
        let is_plane = dimension == 2;
        let has_part = tracer.shows_rest() && analysis.groups().is_some_and(|groups| groups.part.is_some());
        let mut symmetries = symmetries::all(tracer.isometries(analysis), has_part);

        let given = viewpoint.frame.as_ref().map(|(own, frame)| frame.moved(own, chart));
        let tight = given.unwrap_or_else(|| {
            Frame::around(tracer.landmarks(), symmetries.iter().filter(|symmetry| symmetry.traced))
        });
        let stretched = is_plane
            && viewpoint.may_stretch
            && tight.is_sliver()
            && symmetries.iter().all(Symmetry::survives_stretching)
            && tracer.circle().is_none();
        let reach = 1.2 * WHOLE_RATIO * REACH_RADII * tight.radius;
        let sampled = tracer.lines(&Window { centre: tight.centre, radius: tight.radius, reach });
        let frame = match given {
            Some(given) => given,
            None if stretched => {
                Frame { radius: 1.1 * tight.radius, half: tight.half.map(|half| 1.1 * half), ..tight }
            }
            None => final_frame(tight, tracer, &sampled[1].lines, &symmetries),
        };
        // In space, what lay outside the frame's ball would cross the picture.
        let reach = frame.radius * if is_plane { REACH_RADII } else { 1.0 + 1e-3 };
        let [traced, rest] =
            sampled.each_ref().map(|part| rounded(polyline::in_ball(&part.lines, frame.centre, reach)));

        let builder = ElementBuilder { frame: &frame, is_plane, reach };
        let mut elements = builder.elements(&mut symmetries);
        elements.extend(tracer.circle().map(|circle| builder.of_circle(circle, !has_part)));
        let strokes = [(Pen::Curve, "traced part"), (Pen::Rest, "rest of the curve")];
        let keys =
            strokes.map(|(pen, text)| Key { pen, opacity: 1.0, glyph: String::new(), text: text.into() });
        let legend = keys.into_iter().filter(|_| has_part).chain(elements::legend(&elements, &frame));

        let origin = chart.locate(&[0, 0, 0].map(Into::into));
        let mut notes = tracer.notes();
        if (origin - frame.centre).length() > frame.radius {
            notes.push(format!("Centred near ({}).", chart.decimals(frame.centre)[..dimension].join(", ")));
        }
        if stretched {
            notes.push("The axes have different scales.".into());
        }
        if !sampled.iter().all(|part| part.is_complete) {
            notes.push("Too intricate to draw in full: parts are missing.".into());
        }

        Self {
            name: name.into(),
            formula: None,
            chart: chart.clone(),
            stretched,
            summary: describe::hint(analysis),
            dimension,
            offset: chart.offset.each_ref().map(ToString::to_string),
            exponent: chart.exponent,
            origin,
            frame,
            view: if is_plane {
                View::PLANE
            } else {
                viewpoint.view.unwrap_or_else(|| {
                    View::best(&traced, &frame, &symmetries, tracer.circle().map(|[_, axis]| axis))
                })
            },
            legend: legend.collect(),
            traced,
            rest,
            symmetries,
            elements,
            notes,
        }
    }
}

/// The frame of the whole curve if that is small enough, else the tight one; with room for what leaves it.
fn final_frame(tight: Frame, tracer: &dyn Tracer, rest: &[Polyline], symmetries: &[Symmetry]) -> Frame {
    let mut points = tracer.landmarks().to_vec();
    let others = symmetries.iter().filter(|symmetry| !symmetry.traced);
    if tracer.is_bounded() {
        points.extend(rest.iter().flatten());
    } else {
        points.extend(
            others.flat_map(|symmetry| tracer.landmarks().iter().map(|&point| symmetry.apply(point))),
        );
    }
    let whole = Frame::around(&points, symmetries.iter());
    match (tracer.is_bounded(), whole.radius / tight.radius) {
        (true, ..=WHOLE_RATIO) => whole,
        (false, ..=WHOLE_RATIO) => whole.opened(1.2),
        _ => tight.opened(1.3),
    }
}

/// Six decimals are far below a pixel, and keep the JSON short.
fn rounded(mut lines: Vec<Polyline>) -> Vec<Polyline> {
    lines.iter_mut().flatten().for_each(|point| point.0 = point.0.map(|c| (c * 1e6).round() / 1e6));
    lines
}
