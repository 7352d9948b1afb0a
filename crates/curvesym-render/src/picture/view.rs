//! The direction from which a space curve is best seen.

use std::f64::consts::TAU;

use curvesym_algebra::cancel::checkpoint;
use curvesym_model::Kind;
use serde::Serialize;

use super::frame::Frame;
use super::polyline::{self, Polyline};
use super::symmetries::Symmetry;
use super::vector::Vector;

/// The heights of the candidates above the horizon, in degrees.
const ELEVATIONS: [f64; 5] = [22.0, 35.0, 48.0, 61.0, 73.0];
const AZIMUTHS: u32 = 23;
/// How many evenly spaced points stand for the curve.
const PROBES: f64 = 400.0;
/// The cells along each side of the grid that measures how well they are spread.
const CELLS: usize = 32;

/// An orthographic view, from a point on a sphere whose north pole is shown upright.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct View {
    /// The directions of the azimuths 0 and 90°, and the pole.
    pub basis: [Vector; 3],
    /// In radians.
    pub azimuth: f64,
    /// In radians.
    pub elevation: f64,
}

impl View {
    /// With x to the right and y upwards.
    pub const PLANE: Self =
        Self { basis: [Vector::X, Vector::Y, Vector::Z], azimuth: -TAU / 4.0, elevation: TAU / 4.0 };

    /// The view in which the curve hides least of itself and its bends, and no bend looks like a cusp.
    pub fn best(lines: &[Polyline], frame: &Frame, symmetries: &[Symmetry], pole: Option<Vector>) -> Self {
        let pole = pole.unwrap_or_else(|| main_axis(symmetries));
        let [first, second] = pole.across();
        let probes = probes(lines, frame);
        let candidates = ELEVATIONS.iter().flat_map(|elevation| {
            (0..AZIMUTHS).map(move |step| Self {
                basis: [first, second, pole],
                azimuth: TAU * (f64::from(step) + 0.4) / f64::from(AZIMUTHS),
                elevation: elevation.to_radians(),
            })
        });
        let scored = candidates.map(|view| (view.score(&probes, symmetries), view));
        scored
            .reduce(|best, next| if next.0 > 1.01 * best.0 { next } else { best })
            .map_or(Self::PLANE, |best| best.1)
    }

    /// The directions to the right, upwards and towards the viewer.
    pub fn axes(&self) -> [Vector; 3] {
        let [first, second, pole] = self.basis;
        let level = first * self.azimuth.cos() + second * self.azimuth.sin();
        let towards = level * self.elevation.cos() + pole * self.elevation.sin();
        let right = pole.cross(level);
        [right, towards.cross(right), towards]
    }

    fn score(&self, probes: &[[Vector; 2]], symmetries: &[Symmetry]) -> f64 {
        checkpoint();
        let [right, up, towards] = self.axes();
        let mut covered = [[false; CELLS]; CELLS];
        let cell = |offset: f64| (((offset + 1.0) / 2.0 * CELLS as f64) as usize).min(CELLS - 1);
        let (mut steepest, mut breadth): (f64, f64) = (0.0, 0.0);
        for [point, tangent] in probes {
            covered[cell(point.dot(right))][cell(point.dot(up))] = true;
            steepest = steepest.max(tangent.dot(towards).abs());
            breadth = breadth.max(point.cross(towards).length());
        }
        let spread = covered.as_flattened().iter().filter(|&&covered| covered).count() as f64;
        let smoothness = (1.0 - steepest * steepest).abs().sqrt();
        let mirrors = symmetries.iter().filter(|symmetry| symmetry.kind == Kind::Reflection);
        let openness = mirrors.map(|mirror| mirror.axis.dot(towards).abs()).fold(0.25, f64::min);
        let bends = || probes.windows(2).map(|pair| pair[0][1].cross(pair[1][1]));
        let shown: f64 = bends().map(|bend| bend.dot(towards).abs()).sum();
        let faithfulness = shown / bends().map(Vector::length).sum::<f64>().max(1e-3);
        let shares = (0.5 + smoothness.min(0.6)) * (1.5 + faithfulness) * (0.4 + openness);
        // Near the pole, the main axis would shrink to a point.
        spread * breadth * shares * (4.0 + self.elevation.cos())
    }
}

/// The axis of the finest turn; among equals, the one nearest z.
fn main_axis(symmetries: &[Symmetry]) -> Vector {
    let turns = symmetries.iter().filter(|s| matches!(s.kind, Kind::Rotation | Kind::Rotoreflection));
    let merit = |symmetry: &Symmetry| symmetry.order as f64 + symmetry.axis.0[2].abs() / 2.0;
    let best = turns.max_by(|a, b| merit(a).total_cmp(&merit(b)));
    best.map_or(Vector::Z, |symmetry| symmetry.axis * 1f64.copysign(symmetry.axis.0[2] + 1e-9))
}

/// Points in the unit ball, at equal distances along the lines, with their tangents.
fn probes(lines: &[Polyline], frame: &Frame) -> Vec<[Vector; 2]> {
    let spacing = polyline::length(lines) / PROBES;
    let (mut probes, mut ahead) = (Vec::new(), 0.0);
    for [start, end] in polyline::segments(lines) {
        let step = end - start;
        while ahead < step.length() {
            probes.push([(start + step.unit() * ahead - frame.centre) * frame.radius.recip(), step.unit()]);
            ahead += spacing;
        }
        ahead -= step.length();
    }
    probes
}
