//! Polylines that stay within a tolerance of the curve.

use super::bezier::{Piece, subdivide};
use super::half::Half;
use crate::picture::chart::Chart;
use crate::picture::polyline::{Polyline, thinned};
use crate::picture::tracer::{Sampled, Window};
use crate::picture::vector::Vector;

pub fn sample(halves: &[Half], chart: &Chart, window: &Window) -> Sampled {
    let (mut lines, mut is_complete) = (Vec::<Polyline>::new(), true);
    let ends_at = |line: &Polyline, point: Vector| {
        line.last().is_some_and(|&last| (last - point).length() < 1e-7 * window.radius)
    };
    for half in halves {
        is_complete &= subdivide(&half.forms_in(chart), |piece| {
            if window.excludes(&piece.points) {
                return true;
            }
            let Some(stroke) = window.stroke(piece) else { return false };
            match lines.last_mut().filter(|line| ends_at(line, stroke[0])) {
                // Where the parameter is crowded, thousands of pieces are mere points.
                Some(line) if stroke.iter().all(|&point| ends_at(line, point)) => {}
                Some(line) => line.extend(&stroke[1..]),
                None => lines.push(stroke),
            }
            true
        });
    }
    Sampled { lines, is_complete }
}

impl Window {
    /// Whether a coordinate is out of reach on all of a piece, which may pass through a pole.
    fn excludes(&self, points: &[[f64; 4]]) -> bool {
        let is_beyond = |axis: usize, sign: f64| {
            points.iter().all(|p| sign * (p[axis] - self.centre.0[axis] * p[3]) > self.reach * p[3].abs())
        };
        (0..3).any(|axis| is_beyond(axis, 1.0) || is_beyond(axis, -1.0))
    }

    /// A line that can stand for a piece: its chord, or else its outline.
    fn stroke(&self, piece: &Piece) -> Option<Polyline> {
        let affine = |point: &[f64; 4]| Vector::new(*point) * point[3].recip();
        let first = piece.points.first()?;
        let locate = |point: &[f64; 4]| {
            let is_near = (affine(point) - self.centre).length() < 4.0 * self.reach;
            (is_near && point[3].signum() == first[3].signum()).then(|| affine(point))
        };
        let hull: Vec<_> = piece.points.iter().map(locate).collect::<Option<_>>()?;
        let (start, end) = (*hull.first()?, *hull.last()?);
        // Curves of high degree are crowded, and costly to halve.
        let share = 1e-4 * (1.0 + hull.len() as f64 / 40.0);
        let tolerance = share * self.centre.distance_to_segment(start, end).max(self.radius);
        if hull.iter().all(|point| point.distance_to_segment(start, end) <= tolerance) {
            return Some(vec![start, end]);
        }

        let (corners, size) = (piece.outline()?, start.reach(&hull));
        let tolerance = share * ((start - self.centre).length() - size).max(self.radius) / 2.0;
        // Seen from the start, an error in the weights moves a point only in proportion to the piece's size.
        let moved = (0..3).map(|axis| piece.outline_error(|point| point[axis] - start.0[axis] * point[3]));
        let error = moved.sum::<f64>() + size * piece.outline_error(|point| point[3]);
        let lightest = piece.points.iter().map(|point| point[3].abs()).fold(f64::MAX, f64::min);
        let corners: Vec<_> = corners.iter().map(|(_, point)| affine(point)).collect();
        (error <= tolerance * lightest).then(|| thinned(&corners, tolerance))
    }
}
