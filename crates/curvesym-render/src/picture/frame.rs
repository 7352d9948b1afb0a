//! What part of the plane or of space a picture shows.

use serde::Serialize;

use super::symmetries::Symmetry;
use super::vector::Vector;

#[derive(Clone, Copy, Debug, Serialize)]
pub struct Frame {
    /// Every symmetry of the traced part fixes it.
    pub centre: Vector,
    /// Of a ball that holds everything of interest.
    pub radius: f64,
    /// Half the width and half the height of a box that does so in the plane.
    pub half: [f64; 2],
}

impl Frame {
    pub fn around<'a>(points: &[Vector], group: impl Iterator<Item = &'a Symmetry>) -> Self {
        let middle = Vector::middle_of(points);
        let (sum, order) =
            group.fold((middle, 1.0), |(sum, n), symmetry| (sum + symmetry.apply(middle), n + 1.0));
        let centre = sum * f64::recip(order);
        let radius = centre.reach(points);
        // The only landmark of a line or a ray gives no size.
        if radius < 1e-9 {
            return Self { centre, radius: 1.0, half: [1.0; 2] };
        }
        let half = [0, 1].map(|axis| points.iter().map(|&p| (p - centre).0[axis].abs()).fold(0.0, f64::max));
        Self { centre, radius, half }
    }

    /// Whether it is too thin to read at one scale, but not so thin that stretching would show the sampling.
    pub fn is_sliver(&self) -> bool {
        let [width, height] = self.half;
        (2.5..200.0).contains(&(width / height).max(height / width))
    }

    /// With more room on every side, for a curve that runs out of the picture.
    pub fn opened(self, factor: f64) -> Self {
        let longer = self.half[0].max(self.half[1]);
        let half = self.half.map(|half| half.max(0.75 * longer) * factor);
        Self { centre: self.centre, radius: self.radius * factor, half }
    }
}
