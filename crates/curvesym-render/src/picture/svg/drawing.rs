//! One scene, projected into a rectangle of pixels.

use super::markup::{Ink, data, glyph, path, stroke, text};
use crate::picture::elements::{AXIS_RADII, DrawnElement, Pen};
use crate::picture::polyline::{self, Polyline};
use crate::picture::scene::Scene;
use crate::picture::vector::Vector;

/// A space curve is painted from back to front in this many layers.
const LAYERS: usize = 32;
/// A strand hides only those that are more layers than this behind it, so true crossings stay closed.
const GAP_LAYERS: usize = 2;

pub struct Drawing<'a> {
    scene: &'a Scene,
    size: [f64; 2],
    /// Pixels for each unit of the scene.
    scale: f64,
    /// Of lines and glyphs.
    weight: f64,
}

impl<'a> Drawing<'a> {
    pub fn new(scene: &'a Scene, size: [f64; 2], weight: f64) -> Self {
        let half = if scene.dimension == 2 { scene.frame.half } else { [AXIS_RADII * scene.frame.radius; 2] };
        let margin = weight * if scene.dimension == 2 { 20.0 } else { 8.0 };
        let [across, down] = [0, 1].map(|axis| (size[axis] / 2.0 - margin) / half[axis]);
        Self { scene, size, scale: across.min(down), weight }
    }

    /// The height that suits a scene.
    pub fn height(scene: &Scene, width: f64) -> f64 {
        let [across, down] = scene.frame.half;
        if scene.dimension == 2 { width * (down / across + 0.12).clamp(0.5, 1.0) } else { width }
    }

    /// The curve and its elements.
    pub fn figure(&self) -> String {
        let elements = &self.scene.elements;
        let (traced, rest) = (self.lines(&self.scene.traced), self.lines(&self.scene.rest));
        let weight = self.weight_for(&traced);
        let curve = match self.scene.dimension {
            2 => path(&data(&traced), &stroke(Pen::Curve, weight, 1.0)),
            _ => self.layers(&traced, weight),
        };
        let mut figure: String = elements.iter().map(|element| self.element(element)).collect();
        figure += &path(&data(&rest), &stroke(Pen::Rest, self.weight, 1.0));
        figure + &curve + &elements.iter().map(|element| self.marks(element)).collect::<String>()
    }

    /// The traced part alone and flat, to within a tolerance in pixels.
    pub fn sketch(&self, tolerance: f64) -> String {
        let lines = self.lines(&self.scene.traced);
        let thin: Vec<_> = lines.iter().map(|line| polyline::thinned(line, tolerance)).collect();
        path(&data(&thin), &stroke(Pen::Curve, self.weight_for(&lines), 1.0))
    }

    /// A scale bar, with the coordinate axes in the plane or their directions in space.
    pub fn guides(&self) -> String {
        let axes = if self.scene.dimension == 2 {
            let (origin, far) = (self.scene.origin, 8.0 * self.scene.frame.radius);
            let axes = [Vector::X, Vector::Y].map(|axis| {
                let foot = origin + axis * axis.dot(self.scene.frame.centre - origin);
                vec![foot - axis * far, foot + axis * far]
            });
            path(&data(&self.lines(&axes)), &Ink::GUIDE.stroke(1.0))
        } else {
            self.triad()
        };
        axes + &self.scale_bar()
    }

    /// A long curve gets a finer pen, or it would fill the picture.
    fn weight_for(&self, lines: &[Polyline]) -> f64 {
        self.weight * (12.0 * self.size[0] / polyline::length(lines)).sqrt().clamp(0.25, 1.0)
    }

    fn element(&self, element: &DrawnElement) -> String {
        let outline = data(&self.lines(std::slice::from_ref(&element.line)));
        let is_disc = element.pen == Pen::Mirror && self.scene.dimension == 3;
        let tint = format!(r#"{} opacity="{:.3}""#, Ink::MIRROR.fill(), 0.05 * element.opacity.powi(3));
        let disc = if is_disc { path(&outline, &tint) } else { String::new() };
        let opacity = element.opacity * if is_disc { 0.7 } else { 1.0 };
        disc + &path(&outline, &stroke(element.pen, self.weight, opacity))
    }

    fn marks(&self, element: &DrawnElement) -> String {
        let places = element.marks.iter().map(|&mark| self.project(mark)).map(|Vector([x, y, _])| [x, y]);
        let visible = places.filter(|place| (0..2).all(|axis| (0.0..self.size[axis]).contains(&place[axis])));
        visible.map(|place| glyph(&element.glyph, place, self.weight, element.opacity)).collect()
    }

    /// Nearer strands are wider, and cut a gap in those that pass behind them.
    fn layers(&self, lines: &[Polyline], weight: f64) -> String {
        let depth = 1.01 * self.scene.frame.radius * self.scale;
        let border = |layer: usize| depth * (2.0 * layer as f64 / LAYERS as f64 - 1.0);
        let layers: Vec<_> =
            (0..LAYERS).map(|i| data(&polyline::in_slab(lines, 2, border(i), border(i + 1)))).collect();
        let weight = |layer: usize| weight * (0.45 + 1.35 * layer as f64 / LAYERS as f64);
        let paint = |layer: usize| {
            let ahead = layer + GAP_LAYERS;
            let gap = layers
                .get(ahead)
                .map(|data| path(data, &Ink::PAPER.stroke(2.0 * weight(ahead) + 5.0 * weight(LAYERS / 2))));
            gap.unwrap_or_default() + &path(&layers[layer], &stroke(Pen::Curve, weight(layer), 1.0))
        };
        (0..LAYERS).map(paint).collect()
    }

    fn triad(&self) -> String {
        let [right, up, _] = self.scene.view.axes();
        let corner = Vector([self.size[0] - 24.0, self.size[1] - 22.0, 0.0]);
        let arm = |(axis, name): (Vector, &str)| {
            let step = Vector([axis.dot(right), -axis.dot(up), 0.0]);
            let Vector([x, y, _]) = corner + step * 18.0 + step.unit() * 7.0;
            path(&data(&[vec![corner, corner + step * 18.0]]), &Ink::NOTE.stroke(0.8))
                + &text([x, y + 3.0], name, Ink::NOTE, r#" font-size="10" text-anchor="middle""#)
        };
        [(Vector::X, "x"), (Vector::Y, "y"), (Vector::Z, "z")].map(arm).concat()
    }

    fn scale_bar(&self) -> String {
        let longest = self.size[0] / 5.0 / self.scale;
        let power = longest.log10().floor();
        let digit =
            [5, 2].into_iter().find(|&digit| f64::from(digit) * 10f64.powf(power) <= longest).unwrap_or(1);
        let length = f64::from(digit) * 10f64.powf(power) * self.scale;
        let label = match power as i64 + self.scene.exponent {
            exponent @ -3..0 => format!("0.{}{digit}", "0".repeat((-exponent - 1) as usize)),
            exponent @ 0..=4 => format!("{digit}{}", "0".repeat(exponent as usize)),
            exponent => format!("{digit}e{exponent}"),
        };
        let bottom = self.size[1] - 1.0;
        path(&format!("M1 {:.1}v4h{length:.2}v-4", bottom - 4.0), &Ink::NOTE.stroke(0.8))
            + &text(
                [1.0 + length / 2.0, bottom - 4.0],
                &label,
                Ink::NOTE,
                r#" font-size="10" text-anchor="middle""#,
            )
    }

    /// In pixels: to the right, downwards, and towards the viewer.
    fn project(&self, point: Vector) -> Vector {
        let [right, up, towards] =
            self.scene.view.axes().map(|axis| axis.dot(point - self.scene.frame.centre) * self.scale);
        Vector([self.size[0] / 2.0 + right, self.size[1] / 2.0 - up, towards])
    }

    /// Projected, and cut to the rectangle.
    fn lines(&self, lines: &[Polyline]) -> Vec<Polyline> {
        let project = |line: &Polyline| line.iter().map(|&point| self.project(point)).collect();
        let lines: Vec<Polyline> = lines.iter().map(project).collect();
        polyline::in_slab(&polyline::in_slab(&lines, 0, 0.0, self.size[0]), 1, 0.0, self.size[1])
    }
}
