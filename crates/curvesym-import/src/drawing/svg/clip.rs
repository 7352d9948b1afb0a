//! Whether a clip or a viewport cuts an outline. Only a warning depends on this, so floating point will do.

use curvesym_algebra::Number;
use curvesym_model::drawing::{Affine, EllipticArc, Piece, Point};
use curvesym_model::{Fallible, Span};
use roxmltree::Node;

use super::viewport::Frame;
use super::{Context, Reader, shapes, xml};
use crate::drawing::path::point;

/// How far an outline may reach past an edge unremarked, as a part of that edge's length.
const SLACK: f64 = 0.002;
/// The steps between samples along a piece.
const SAMPLES: u32 = 16;

impl Reader<'_, '_> {
    /// Warns if a piece from `first` on leaves a viewport.
    pub(super) fn check_viewport(
        &mut self,
        frame: &Frame,
        map: &Affine,
        first: usize,
        place: &Span,
    ) -> Fallible<()> {
        let corners = frame.corners().map(|corner| map.apply(&point(&corner)));
        if !self.holds(&corners, first, place)? {
            self.canvas.warn(place, "an outline reaches outside this viewport, and is taken whole");
        }
        Ok(())
    }

    /// Warns of an element's clip, unless it is a frame around all that the element drew, as Figma adds.
    pub(super) fn check_clip(&mut self, context: &Context, first: usize, place: &Span) -> Fallible<()> {
        match self.clip_corners(context) {
            Some(corners) if self.holds(&corners, first, place)? => {}
            _ => self.canvas.warn(place, "a clip is not applied: the outlines under it are taken whole"),
        }
        Ok(())
    }

    /// The corners of a clip that is one quadrilateral.
    fn clip_corners(&mut self, context: &Context) -> Option<[Point; 4]> {
        let id = svgtypes::FuncIRI::from_str(context.style.get("clip-path")).ok()?.0;
        let clip = *self.ids.get(id)?;
        let mut children = clip.children().take(8).filter(Node::is_element);
        let child =
            children.next().filter(|_| children.next().is_none() && clip.children().nth(8).is_none())?;
        let mut chain = vec![clip, child];
        if xml::name(child) == "use" && xml::attribute(child, "x").or(xml::attribute(child, "y")).is_none() {
            chain.push(*self.ids.get(xml::link(child)?.strip_prefix('#')?)?);
        }
        let mut inner = Context { style: Default::default(), ..context.clone() };
        for &node in &chain {
            inner = self.enter(node, &inner).ok()??;
            inner.style.is("clip-path", "none").then_some(())?;
        }
        let shape = chain.pop().filter(|shape| shapes::NAMES.contains(&xml::name(*shape)))?;
        xml::attribute(clip, "clipPathUnits").is_none_or(|units| units == "userSpaceOnUse").then_some(())?;
        let [mut outline] =
            shapes::outline(shape, &inner.viewport, &mut Default::default()).ok()?.try_into().ok()?;
        outline.close();
        let corners = outline.drawing.pieces.iter().map(|piece| match piece {
            Piece::Bezier { points, .. } if points.len() == 2 => Some(inner.map.apply(&points[0])),
            _ => None,
        });
        corners.collect::<Option<Vec<_>>>()?.try_into().ok()
    }

    /// Whether the pieces from `first` on are on the inner side of each edge.
    fn holds(&mut self, corners: &[Point; 4], first: usize, place: &Span) -> Fallible<bool> {
        self.canvas.spend(20 * (self.canvas.pieces().len() - first), place)?;
        let corners = corners.each_ref().map(float);
        let side = |edge: usize, [x, y]: [f64; 2]| {
            let ([ax, ay], [bx, by]) = (corners[edge], corners[(edge + 1) % 4]);
            ((bx - ax) * (y - ay) - (by - ay) * (x - ax)) / ((bx - ax).powi(2) + (by - ay).powi(2))
        };
        let inward = side(0, corners[2]).signum();
        let inside = |point: [f64; 2]| (0..4).all(|edge| inward * side(edge, point) >= -SLACK);
        let parameters = || (0..=SAMPLES).map(|k| f64::from(k) / f64::from(SAMPLES));
        Ok(self.canvas.pieces()[first..].iter().all(|piece| match piece {
            Piece::Bezier { points, .. } => {
                let points: Vec<_> = points.iter().map(float).collect();
                points.iter().copied().all(inside)
                    || parameters().all(|t| inside(on_bezier(points.clone(), t)))
            }
            Piece::Arc(arc) => parameters().map(on_arc(arc)).all(inside),
        }))
    }
}

fn float(point: &Point) -> [f64; 2] {
    point.each_ref().map(Number::to_f64)
}

fn on_bezier(mut points: Vec<[f64; 2]>, t: f64) -> [f64; 2] {
    for last in (1..points.len()).rev() {
        for k in 0..last {
            points[k] = [0, 1].map(|i| points[k][i] * (1.0 - t) + points[k + 1][i] * t);
        }
    }
    points[0]
}

/// The arc as a function on [0, 1].
fn on_arc(arc: &EllipticArc) -> impl Fn(f64) -> [f64; 2] {
    let (from, to, [a, b, c]) = (float(&arc.from), float(&arc.to), arc.form.each_ref().map(Number::to_f64));
    let [x, y] = [0, 1].map(|i| (to[i] - from[i]) / 2.0);
    // Where the ellipse is a unit circle, this is the half chord turned a quarter towards the arc.
    let across = [b * x + c * y, -a * x - b * y].map(|entry| entry / (a * c - b * b).sqrt());
    let sine = (a * x * x + 2.0 * b * x * y + c * y * y).sqrt().min(1.0);
    let half = if arc.large { std::f64::consts::PI - sine.asin() } else { sine.asin() };
    move |t| {
        let (along, up) = ((2.0 * t - 1.0) * half).sin_cos();
        [0, 1].map(|i| (from[i] + to[i]) / 2.0 + ([x, y][i] * along + across[i] * (up - half.cos())) / sine)
    }
}
