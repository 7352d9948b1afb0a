//! One scene, projected into a rectangle of pixels.

use super::markup::{Ink, data, glyph, masked, path, stroke};
use crate::picture::elements::{AXIS_RADII, DrawnElement, Pen};
use crate::picture::polyline::{self, Polyline};
use crate::picture::scene::Scene;
use crate::picture::vector::Vector;

/// A space curve is painted from back to front in this many layers.
const LAYERS: usize = 32;
/// A strand hides only those that are more layers than this behind it, so true crossings stay closed.
const GAP_LAYERS: usize = 2;

pub struct Drawing<'a> {
    pub scene: &'a Scene,
    pub size: [f64; 2],
    /// Pixels for each unit of the scene, across and upwards.
    pub scale: [f64; 2],
    /// Of lines and glyphs.
    weight: f64,
    /// Without a background, gaps are cut by masks, whose names start so.
    pub masks: Option<String>,
}

impl<'a> Drawing<'a> {
    pub fn new(scene: &'a Scene, size: [f64; 2], weight: f64) -> Self {
        let half = if scene.dimension == 2 { scene.frame.half } else { [AXIS_RADII * scene.frame.radius; 2] };
        let margin = weight * if scene.dimension == 2 { 20.0 } else { 8.0 };
        let [across, down] = [0, 1].map(|axis| (size[axis] / 2.0 - margin) / half[axis]);
        let scale = if scene.stretched { [across, down] } else { [across.min(down); 2] };
        Self { scene, size, scale, weight, masks: None }
    }

    /// The height that suits a scene.
    pub fn height(scene: &Scene, width: f64) -> f64 {
        let [across, down] = scene.frame.half;
        match (scene.dimension, scene.stretched) {
            (2, true) => 0.8 * width,
            (2, false) => width * (down / across + 0.12).clamp(0.5, 1.0),
            _ => width,
        }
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
        let depth = 1.01 * self.scene.frame.radius * self.scale[0];
        let border = |layer: usize| depth * (2.0 * layer as f64 / LAYERS as f64 - 1.0);
        let layers: Vec<_> =
            (0..LAYERS).map(|i| data(&polyline::in_slab(lines, 2, border(i), border(i + 1)))).collect();
        let weight = |layer: usize| weight * (0.45 + 1.35 * layer as f64 / LAYERS as f64);
        let paint = |behind: String, layer: usize| {
            let ahead = layer + GAP_LAYERS;
            let width = 2.0 * weight(ahead) + 5.0 * weight(LAYERS / 2);
            let cut =
                match (layers.get(ahead).filter(|gap| !gap.is_empty() && !behind.is_empty()), &self.masks) {
                    (None, _) => behind,
                    (Some(gap), None) => behind + &path(gap, &Ink::PAPER.stroke(width)),
                    (Some(gap), Some(name)) => {
                        masked(&behind, gap, width, &format!("{name}-{layer}"), self.size)
                    }
                };
            cut + &path(&layers[layer], &stroke(Pen::Curve, weight(layer), 1.0))
        };
        (0..LAYERS).fold(String::new(), paint)
    }

    /// In pixels: to the right, downwards, and towards the viewer.
    pub fn project(&self, point: Vector) -> Vector {
        let [right, up, towards] =
            self.scene.view.axes().map(|axis| axis.dot(point - self.scene.frame.centre));
        let [across, upwards] = self.scale;
        Vector([self.size[0] / 2.0 + right * across, self.size[1] / 2.0 - up * upwards, towards * across])
    }

    /// Projected, and cut to the rectangle.
    pub fn lines(&self, lines: &[Polyline]) -> Vec<Polyline> {
        let project = |line: &Polyline| line.iter().map(|&point| self.project(point)).collect();
        let lines: Vec<Polyline> = lines.iter().map(project).collect();
        polyline::in_slab(&polyline::in_slab(&lines, 0, 0.0, self.size[0]), 1, 0.0, self.size[1])
    }
}
