//! The symmetries in the picture's coordinates, with what it takes to animate them.

use std::f64::consts::{PI, TAU};

use curvesym_algebra::Number;
use curvesym_algebra::readable::Readable;
use curvesym_model::{Element, Isometry, Kind};
use serde::Serialize;

use super::chart::Chart;
use super::vector::Vector;
use crate::describe::title;

/// A symmetry other than the identity: a turn about an axis, then perhaps a reflection across it.
#[derive(Clone, Debug, Serialize)]
pub struct Symmetry {
    pub label: String,
    pub kind: Kind,
    /// Whether it is a symmetry of the traced part too.
    pub traced: bool,
    /// A point that it fixes.
    pub centre: Vector,
    /// Of length one. For a reflection, the normal of the mirror.
    pub axis: Vector,
    /// In radians, the shorter way round.
    pub angle: f64,
    /// The index of its element in the scene.
    pub element: usize,
    /// The n of a turn by k/n.
    #[serde(skip)]
    pub order: usize,
}

/// Those of the traced part, then the others of the whole figure.
pub fn all([whole, part]: [Vec<Isometry<f64>>; 2], has_part: bool) -> Vec<Symmetry> {
    let part: Vec<_> = part.iter().filter_map(|map| Symmetry::new(map, true)).collect();
    let whole = whole.iter().filter_map(|map| Symmetry::new(map, !has_part));
    let others = whole.filter(|symmetry| !part.iter().any(|kept| kept.resembles(symmetry)));
    part.iter().cloned().chain(others).collect()
}

/// An isometry in doubles, with the point of its element in the chart. A picture needs nothing else moved.
pub fn in_chart(isometry: &Isometry, chart: &Chart) -> Isometry<f64> {
    let mut doubles = isometry.to_f64();
    if let Some((exact, element)) = isometry.element.as_ref().zip(doubles.element.as_mut()) {
        let (Element::Centre(exact)
        | Element::Axis { point: exact, .. }
        | Element::Mirror { point: exact, .. }) = exact;
        let (Element::Centre(point) | Element::Axis { point, .. } | Element::Mirror { point, .. }) = element;
        let near: Vec<_> = exact.iter().map(Readable::approximation).cloned().map(Number::from).collect();
        *point = chart.locate(&near).0[..near.len()].into();
    }
    doubles
}

impl Symmetry {
    pub fn new(symmetry: &Isometry<f64>, traced: bool) -> Option<Self> {
        let vector = |coordinates: &[f64]| Vector::new(coordinates.iter().map(|c| c.clamp(-1e100, 1e100)));
        let (centre, axis, place) = match symmetry.element.as_ref()? {
            Element::Centre(point) => (point, Vector::Z, String::new()),
            Element::Axis { point, direction } => {
                (point, vector(direction), format!(", axis {}", tuple(direction)))
            }
            Element::Mirror { point, normal, .. } => (point, vector(normal), mirror_place(normal)),
        };
        let (share, order) = match symmetry.turn {
            Some(turn) => (turn.numerator as f64 / turn.denominator as f64, turn.denominator),
            None if symmetry.kind == Kind::Inversion => (0.5, 2),
            None => (0.0, 1),
        };
        let angle = TAU * if share > 0.5 { share - 1.0 } else { share };
        let (label, kind) = (title(symmetry) + &place, symmetry.kind);
        Some(Self { label, kind, traced, centre: vector(centre), axis, angle, element: 0, order })
    }

    pub fn apply(&self, point: Vector) -> Vector {
        let offset = point - self.centre;
        let along = self.axis * self.axis.dot(offset);
        let turned = (offset - along) * self.angle.cos() + self.axis.cross(offset) * self.angle.sin();
        self.centre + turned + if self.kind == Kind::Rotation { along } else { -along }
    }

    /// Whether it is still a symmetry of the picture when the axes of the plane have different scales.
    pub fn survives_stretching(&self) -> bool {
        self.order <= 2 && (self.axis.0[0] * self.axis.0[1]).abs() < 1e-9
    }

    pub fn is_parallel_to(&self, other: &Self) -> bool {
        self.axis.cross(other.axis).length() < 1e-6
    }

    /// Whether it is the same member of a group that holds both.
    pub fn resembles(&self, other: &Self) -> bool {
        self.kind == other.kind && self.order == other.order && self.is_parallel_to(other)
    }
}

fn mirror_place(normal: &[f64]) -> String {
    match normal {
        [x, y] => format!(
            ", mirror at {}°",
            rounded((y.atan2(*x) + PI / 2.0).to_degrees(), 10.0).rem_euclid(180.0) as f32
        ),
        _ => format!(", normal {}", tuple(normal)),
    }
}

fn tuple(vector: &[f64]) -> String {
    let entries: Vec<_> = vector.iter().map(|&entry| rounded(entry, 100.0).to_string()).collect();
    format!("({})", entries.join(", "))
}

/// Adding zero turns −0 into 0.
fn rounded(value: f64, scale: f64) -> f64 {
    (value * scale).round() / scale + 0.0
}
