//! What tells the reader of a picture its place and size: axes, ticks and a scale bar.

use super::drawing::Drawing;
use super::markup::{Ink, data, path, text};
use super::ticks::{numeral, round_length, ticks};
use crate::picture::vector::Vector;

/// The room that guides take to the left of a drawing and below it, in pixels.
pub const GUTTER: [f64; 2] = [34.0, 22.0];

const SMALL: &str = r#" font-size="10" text-anchor="middle""#;
/// The most pixels from one tick to the next.
const TICK_SPACING: f64 = 110.0;

impl Drawing<'_> {
    /// In the plane, the axes and ticks. In space, the directions of the axes and a scale bar. Only the axes
    /// lie inside the drawing, so no curve runs through a number.
    pub fn guides(&self) -> String {
        if self.scene.dimension == 3 {
            return self.triad() + &self.scale_bar();
        }
        let [width, height] = self.size;
        let Vector([x, y, _]) = self.project(self.scene.origin);
        let upright = (0.0..width).contains(&x).then(|| format!("M{x:.2} 0V{height}"));
        let level = (0.0..height).contains(&y).then(|| format!("M0 {y:.2}H{width}"));
        let lines = format!("M0 0V{height}H{width}") + &upright.into_iter().chain(level).collect::<String>();
        path(&lines, &Ink::GUIDE.stroke(1.0)) + &self.ticks()
    }

    fn ticks(&self) -> String {
        let (mut marks, mut numerals, centre) = (String::new(), String::new(), self.scene.frame.centre);
        for axis in 0..2 {
            let half = self.size[axis] / 2.0 / self.scale[axis];
            let range = [centre.0[axis] - half, centre.0[axis] + half];
            for (place, numeral) in ticks(&self.scene.chart, axis, range, TICK_SPACING / self.scale[axis]) {
                let Vector([x, y, _]) = self.project(Vector([place, place, 0.0]));
                let (mark, at, style) = match axis {
                    0 => (format!("M{x:.2} {}v4", self.size[1]), [x, self.size[1] + 15.0], SMALL),
                    _ => (format!("M0 {y:.2}h-4"), [-6.0, y + 3.5], r#" font-size="10" text-anchor="end""#),
                };
                marks += &mark;
                numerals.extend((!numeral.is_empty()).then(|| text(at, &numeral, Ink::NOTE, style)));
            }
        }
        let bar = if numerals.is_empty() { self.scale_bar() } else { String::new() };
        path(&marks, &Ink::NOTE.stroke(0.8)) + &numerals + &bar
    }

    fn triad(&self) -> String {
        let [right, up, _] = self.scene.view.axes();
        let corner = Vector([self.size[0] - 24.0, self.size[1] - 6.0, 0.0]);
        let arm = |(axis, name): (Vector, &str)| {
            let step = Vector([axis.dot(right), -axis.dot(up), 0.0]);
            let Vector([x, y, _]) = corner + step * 18.0 + step.unit() * 7.0;
            path(&data(&[vec![corner, corner + step * 18.0]]), &Ink::NOTE.stroke(0.8))
                + &text([x, y + 3.0], name, Ink::NOTE, SMALL)
        };
        [(Vector::X, "x"), (Vector::Y, "y"), (Vector::Z, "z")].map(arm).concat()
    }

    fn scale_bar(&self) -> String {
        let (digit, power) = round_length(self.size[0] / 5.0 / self.scale[0]);
        let (length, bottom) =
            (f64::from(digit) * 10f64.powf(power as f64) * self.scale[0], self.size[1] + 16.0);
        let label = numeral(&digit.into(), power + self.scene.chart.exponent);
        path(&format!("M1 {bottom:.1}v4h{length:.2}v-4"), &Ink::NOTE.stroke(0.8))
            + &text([1.0 + length / 2.0, bottom], &label, Ink::NOTE, SMALL)
    }
}
