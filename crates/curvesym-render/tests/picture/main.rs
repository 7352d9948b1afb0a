//! Pictures, checked through the JSON and the SVG that leave the crate.

mod documents;
mod equations;
mod framing;
mod sampling;
mod symmetry;

use curvesym_engine::Analysis;
use curvesym_render::picture::Scene;
use serde::Deserialize;

type Point = [f64; 3];

/// What the tests read of a scene's JSON.
#[derive(Deserialize)]
struct Picture {
    name: String,
    offset: [String; 3],
    exponent: i32,
    frame: Frame,
    traced: Vec<Vec<Point>>,
    rest: Vec<Vec<Point>>,
    symmetries: Vec<Symmetry>,
    elements: Vec<Element>,
    legend: Vec<Key>,
    notes: Vec<String>,
}

#[derive(Deserialize)]
struct Frame {
    centre: Point,
    radius: f64,
}

#[derive(Deserialize)]
struct Symmetry {
    label: String,
    kind: String,
    traced: bool,
    centre: Point,
    axis: Point,
    angle: f64,
    element: usize,
}

#[derive(Deserialize)]
struct Element {
    line: Vec<Point>,
    marks: Vec<Point>,
}

#[derive(Deserialize)]
struct Key {
    text: String,
}

fn analyses(source: &str) -> Vec<Analysis> {
    let document = curvesym_import::parse(source);
    let analyze = |curve: &curvesym_import::Curve| {
        curvesym_engine::analyze("c", &document.evaluate(curve).unwrap().figure).unwrap()
    };
    document.curves().iter().map(analyze).collect()
}

fn picture(source: &str) -> Picture {
    Picture::new(&analyses(source)[0])
}

impl Picture {
    fn new(analysis: &Analysis) -> Self {
        serde_json::from_value(serde_json::to_value(Scene::new("c", analysis)).unwrap()).unwrap()
    }

    /// Where a point of the curve's own plane or space is in the picture.
    fn locate(&self, point: Point) -> Point {
        [0, 1, 2].map(|i| point[i] / 10f64.powi(self.exponent) - self.offset[i].parse::<f64>().unwrap())
    }

    /// The inverse of `locate`.
    fn world(&self, point: Point) -> Point {
        [0, 1, 2].map(|i| (point[i] + self.offset[i].parse::<f64>().unwrap()) * 10f64.powi(self.exponent))
    }

    fn frames(&self, point: Point) -> bool {
        distance(point, self.frame.centre) <= 1.001 * self.frame.radius
    }

    /// How far a point is from some lines, in radii of the frame.
    fn gap(&self, point: Point, lines: &[Vec<Point>]) -> f64 {
        let to_segment = |pair: &[Point]| {
            let step = plus(pair[1], pair[0], -1.0);
            let along = dot(plus(point, pair[0], -1.0), step) / dot(step, step).max(f64::MIN_POSITIVE);
            distance(point, plus(pair[0], step, along.clamp(0.0, 1.0)))
        };
        lines.iter().flat_map(|line| line.windows(2)).map(to_segment).fold(f64::INFINITY, f64::min)
            / self.frame.radius
    }
}

fn dot(a: Point, b: Point) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

fn plus(a: Point, b: Point, factor: f64) -> Point {
    [a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]]
}

fn distance(a: Point, b: Point) -> f64 {
    dot(plus(a, b, -1.0), plus(a, b, -1.0)).sqrt()
}
