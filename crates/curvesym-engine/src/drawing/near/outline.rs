//! A drawing in doubles, as polylines.

use curvesym_algebra::Number;
use curvesym_algebra::cancel::checkpoint;
use curvesym_model::drawing::{self, Drawing, Piece};
use kurbo::{Line, ParamCurveNearest, Point, Rect, Vec2};

/// The pieces of a drawing in doubles.
#[derive(Clone, Debug)]
pub struct Outline {
    strokes: Vec<Stroke>,
    /// The least box around it.
    pub bounds: Rect,
}

#[derive(Clone, Debug)]
enum Stroke {
    /// Control points and weights.
    Bezier(Vec<(Point, f64)>),
    /// The points middle + (cos φ − cos angle) · out + (sin φ) · along, for φ between ± angle.
    Arc { middle: Point, out: Vec2, along: Vec2, angle: f64 },
}

impl Outline {
    /// A tolerance as a length. A percentage is rounded down to three digits.
    pub(in crate::drawing) fn length_of(&self, tolerance: &crate::drawing::Tolerance) -> f64 {
        let value = curvesym_algebra::Number::from(tolerance.value.clone()).to_f64().min(1e100);
        match tolerance.is_percentage {
            _ if value <= 0.0 => 0.0,
            true => super::significant(value / 100.0 * self.diagonal(), 3, f64::floor),
            false => value,
        }
    }

    /// Rounds a drawing's numbers. `None` if doubles cannot show its shape.
    pub fn new(drawing: &Drawing) -> Option<Self> {
        let mut outline = Self { strokes: drawing.pieces.iter().map(stroke).collect(), bounds: Rect::ZERO };
        let around = |points: &mut dyn Iterator<Item = Point>| {
            points.map(|p| Rect::from_points(p, p)).reduce(|a, b| a.union(b))
        };
        let corners: Vec<_> = outline.strokes.iter().flat_map(Stroke::rough).collect();
        let rough = around(&mut corners.iter().copied())?;
        outline.bounds = rough;
        let is_finite = corners.iter().all(|corner| corner.is_finite()) && outline.extent() < 1e100;
        if !is_finite || outline.diagonal() < 1e-100_f64.max(1e-8 * outline.extent()) {
            return None;
        }
        outline.bounds = around(&mut outline.polylines(1e-4 * outline.diagonal()).0.into_iter().flatten())?;
        Some(outline)
    }

    /// The length of its box's diagonal.
    pub fn diagonal(&self) -> f64 {
        self.bounds.size().to_vec2().length()
    }

    /// The greatest size of a coordinate.
    pub fn extent(&self) -> f64 {
        let Rect { x0, y0, x1, y1 } = self.bounds;
        [x0, y0, x1, y1].into_iter().map(f64::abs).fold(0.0, f64::max)
    }

    /// A polyline for each piece, and how far they are from the pieces: at most `flatness`.
    pub fn polylines(&self, flatness: f64) -> (Vec<Vec<Point>>, f64) {
        let mut error = 0.0;
        (self.strokes.iter().map(|stroke| stroke.polyline(flatness, &mut error)).collect(), error)
    }
}

fn point([x, y]: &drawing::Point) -> Point {
    Point::new(x.to_f64(), y.to_f64())
}

fn stroke(piece: &Piece) -> Stroke {
    match piece {
        Piece::Bezier { points, weights } => {
            let weight = |i: usize| {
                weights
                    .get(i)
                    .zip(weights.first().and_then(Number::inverse))
                    .map_or(1.0, |(w, unit)| (w * unit).to_f64())
            };
            Stroke::Bezier(points.iter().enumerate().map(|(i, p)| (point(p), weight(i))).collect())
        }
        Piece::Arc(arc) => {
            let span = arc.span();
            let (sine, cosine) = (span.to_f64().sqrt(), (Number::from(1) - span).to_f64().sqrt());
            let chord = point(&[0, 1].map(|i| &arc.to[i] - &arc.from[i])).to_vec2();
            Stroke::Arc {
                middle: point(&arc.middle()),
                out: point(&arc.normal()).to_vec2() / (sine * arc.determinant().to_f64().sqrt()),
                along: chord / (2.0 * sine),
                angle: sine.atan2(if arc.large { -cosine } else { cosine }),
            }
        }
    }
}

impl Stroke {
    /// Points that show its size.
    fn rough(&self) -> Vec<Point> {
        match self {
            Self::Bezier(controls) => controls
                .iter()
                .map(|&(p, w)| if w.is_normal() { p } else { Point::new(f64::NAN, 0.0) })
                .collect(),
            Self::Arc { .. } => self.samples(4),
        }
    }

    fn samples(&self, steps: usize) -> Vec<Point> {
        let Self::Arc { middle, out, along, angle } = *self else { return Vec::new() };
        let at = |turn: f64| {
            middle
                + 2.0 * ((angle + turn) / 2.0).sin() * ((angle - turn) / 2.0).sin() * out
                + turn.sin() * along
        };
        (0..=steps).map(|i| at(angle * (2.0 * i as f64 / steps as f64 - 1.0))).collect()
    }

    fn polyline(&self, flatness: f64, error: &mut f64) -> Vec<Point> {
        checkpoint();
        match self {
            Self::Bezier(controls) => {
                let mut points = vec![controls[0].0];
                flatten(&mut controls.clone(), flatness, 0, &mut points, error);
                points
            }
            Self::Arc { out, along, angle, .. } => {
                let radius = ((out.hypot2() + along.hypot2()) / 2.0
                    + ((out.hypot2() - along.hypot2()) / 2.0).hypot(out.dot(*along)))
                .sqrt();
                let steps = (angle * (radius / (2.0 * flatness)).sqrt()).ceil().clamp(1.0, 1e6);
                *error = error.max(radius * (angle / steps).powi(2) / 2.0);
                self.samples(steps as usize)
            }
        }
    }
}

/// Halves a curve until its control points are near its chord, and adds the ends of the chords.
fn flatten(
    curve: &mut [(Point, f64)],
    flatness: f64,
    depth: usize,
    points: &mut Vec<Point>,
    error: &mut f64,
) {
    let chord = Line::new(curve[0].0, curve[curve.len() - 1].0);
    let inner = curve.iter().take(curve.len() - 1).skip(1);
    let bulge = inner.map(|(p, _)| chord.nearest(*p, 0.0).distance_sq).fold(0.0, f64::max).sqrt();
    if bulge <= flatness || depth == 40 {
        *error = error.max(bulge);
        return points.push(chord.p1);
    }
    let mut first = Vec::with_capacity(curve.len());
    for last in (0..curve.len()).rev() {
        first.push(curve[0]);
        for i in 0..last {
            let ((p, v), (q, w)) = (curve[i], curve[i + 1]);
            curve[i] = (p.lerp(q, w / (v + w)), (v + w) / 2.0);
        }
    }
    flatten(&mut first, flatness, depth + 1, points, error);
    flatten(curve, flatness, depth + 1, points, error);
}
