//! Mirrors, axes and centres as lines and glyphs, and their legend.

use std::f64::consts::TAU;

use curvesym_model::Kind;
use serde::Serialize;

use super::frame::Frame;
use super::polyline::{self, Polyline};
use super::symmetries::Symmetry;
use super::vector::Vector;

/// How far an axis in space reaches, and a mirror, in radii of the frame.
pub const AXIS_RADII: f64 = 1.15;
const MIRROR_RADII: f64 = 1.04;
/// More mirrors or axes of a sort than this fade, so that the curve stays clear: in the plane, and in space.
const CROWD: [f64; 2] = [7.0, 3.0];

/// How something is drawn. The style sheets have a class of each name.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Pen {
    Curve,
    Rest,
    Mirror,
    Axis,
    Centre,
}

/// Where one or more symmetries act.
#[derive(Clone, Debug, Serialize)]
pub struct DrawnElement {
    pub pen: Pen,
    pub opacity: f64,
    /// An axis, a mirror in the plane, or the rim of a disc of a mirror in space.
    pub line: Polyline,
    /// SVG path data in pixels, to be filled by the even-odd rule at each of the `marks`.
    pub glyph: String,
    pub marks: Vec<Vector>,
    /// Its equation or its coordinates, to be written beside it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub label: Option<String>,
    /// What the legend calls one of them, and several.
    #[serde(skip)]
    names: [String; 2],
}

/// A line of the legend.
#[derive(Clone, Debug, Serialize)]
pub struct Key {
    pub pen: Pen,
    pub opacity: f64,
    pub glyph: String,
    pub text: String,
}

/// Makes the elements of one scene.
pub struct ElementBuilder<'a> {
    pub frame: &'a Frame,
    pub is_plane: bool,
    /// How far mirrors in the plane run.
    pub reach: f64,
}

impl ElementBuilder<'_> {
    /// The elements of the symmetries, which are told the index of their own.
    pub fn elements(&self, symmetries: &mut [Symmetry]) -> Vec<DrawnElement> {
        let family = |symmetry: &Symmetry| match symmetry.kind {
            Kind::Rotoreflection => Kind::Rotation,
            kind => kind,
        };
        let mut sharers: Vec<Vec<Symmetry>> = Vec::new();
        for symmetry in symmetries {
            let shares = |others: &Vec<Symmetry>| {
                let other = &others[0];
                family(other) == family(symmetry)
                    && other.traced == symmetry.traced
                    && other.is_parallel_to(symmetry)
            };
            symmetry.element = sharers.iter().position(shares).unwrap_or(sharers.len());
            sharers.resize(sharers.len().max(symmetry.element + 1), Vec::new());
            sharers[symmetry.element].push(symmetry.clone());
        }
        let mut elements: Vec<_> = sharers.iter().map(|sharers| self.element(sharers)).collect();
        let alike =
            |element: &DrawnElement| elements.iter().filter(|other| other.names == element.names).count();
        let counts: Vec<_> = elements.iter().map(alike).collect();
        for (element, count) in elements.iter_mut().zip(counts) {
            element.opacity *= (CROWD[usize::from(!self.is_plane)] / count as f64).sqrt().clamp(0.2, 1.0);
        }
        elements
    }

    /// The centre or the axis of a circle.
    pub fn of_circle(&self, [centre, axis]: [Vector; 2], traced: bool) -> DrawnElement {
        let noun = if self.is_plane { "centre of the circle" } else { "axis of the circle" };
        let element = self.axis(centre, axis, polygon(0, 4.0), [noun.into(), noun.into()]);
        DrawnElement { opacity: if traced { 1.0 } else { 0.5 }, ..element }
    }

    fn element(&self, sharers: &[Symmetry]) -> DrawnElement {
        let Symmetry { kind, centre, axis, traced, .. } = sharers[0];
        let order = |kind| sharers.iter().filter(|s| s.kind == kind).map(|s| s.order).max().unwrap_or(0);
        let names = |one: &str, many: &str| {
            [one, many].map(|name| format!("{name}{}", if traced { "" } else { " of the whole curve" }))
        };
        let element = match (kind, order(Kind::Rotation), order(Kind::Rotoreflection)) {
            (Kind::Reflection, ..) => self.mirror(centre, axis, names("mirror", "mirrors")),
            (Kind::Inversion, ..) => point(centre, ring(0, 5.0), names("centre of inversion", "")),
            (_, n, _) if self.is_plane => {
                point(centre, polygon(n, 6.5), names(&format!("{n}-fold centre"), ""))
            }
            (_, n, m) if m > n => {
                self.axis(centre, axis, ring(m, 7.5), names(&format!("{m}-fold rotoreflection axis"), ""))
            }
            (_, n, _) => self.axis(
                centre,
                axis,
                polygon(n, 6.5),
                names(&format!("{n}-fold axis"), &format!("{n}-fold axes")),
            ),
        };
        DrawnElement { opacity: if traced { 1.0 } else { 0.45 }, ..element }
    }

    fn mirror(&self, point: Vector, normal: Vector, names: [String; 2]) -> DrawnElement {
        let foot = self.frame.centre + normal * normal.dot(point - self.frame.centre);
        let line = if self.is_plane {
            let along = Vector::Z.cross(normal) * self.reach;
            vec![foot - along, foot + along]
        } else {
            let [first, second] = normal.across().map(|side| side * (MIRROR_RADII * self.frame.radius));
            let angles = (0..=72).map(|step| TAU * f64::from(step) / 72.0);
            angles.map(|angle| foot + first * angle.cos() + second * angle.sin()).collect()
        };
        DrawnElement {
            pen: Pen::Mirror,
            opacity: 1.0,
            line,
            glyph: String::new(),
            marks: Vec::new(),
            label: None,
            names,
        }
    }

    fn axis(&self, through: Vector, direction: Vector, glyph: String, names: [String; 2]) -> DrawnElement {
        if self.is_plane {
            return point(through, glyph, names);
        }
        let foot = through + direction * direction.dot(self.frame.centre - through);
        let along = direction * (AXIS_RADII * self.frame.radius);
        let line = vec![foot - along, foot + along];
        DrawnElement { pen: Pen::Axis, opacity: 1.0, marks: line.clone(), line, glyph, label: None, names }
    }
}

fn point(at: Vector, glyph: String, names: [String; 2]) -> DrawnElement {
    DrawnElement {
        pen: Pen::Centre,
        opacity: 1.0,
        line: Vec::new(),
        glyph,
        marks: vec![at],
        label: None,
        names,
    }
}

/// Rings around a point where a map fails, and around its image.
pub fn flaw(marks: Vec<Vector>) -> DrawnElement {
    let names = ["the worst place, and its image".into(), String::new()];
    DrawnElement { marks, ..point(Vector::Z, ring(0, 9.0), names) }
}

/// The element of a map that is no symmetry, with words to say so.
pub fn faded(element: DrawnElement, words: &str) -> DrawnElement {
    DrawnElement { opacity: 0.5, names: element.names.map(|name| format!("{name} {words}")), ..element }
}

/// A key for each sort of element that is in view.
pub fn legend(elements: &[DrawnElement], frame: &Frame) -> Vec<Key> {
    let is_in_view = |element: &&DrawnElement| {
        let spots = element.marks.iter().map(|&mark| [mark, mark]);
        let mut pieces = polyline::segments(std::slice::from_ref(&element.line)).chain(spots);
        pieces.any(|[start, end]| frame.centre.distance_to_segment(start, end) <= 1.2 * frame.radius)
    };
    let mut sorts: Vec<(&DrawnElement, usize)> = Vec::new();
    for element in elements.iter().filter(is_in_view) {
        match sorts.iter_mut().find(|(first, _)| first.names == element.names) {
            Some((_, count)) => *count += 1,
            None => sorts.push((element, 1)),
        }
    }
    let key = |(element, count): (&DrawnElement, usize)| {
        let [one, many] = &element.names;
        let text = if count == 1 { one.clone() } else { format!("{many} ({count})") };
        Key { pen: element.pen, opacity: element.opacity.max(0.45), glyph: element.glyph.clone(), text }
    };
    sorts.into_iter().map(key).collect()
}

/// The crystallographers' glyph of an n-fold turn: a lens or an n-gon, and otherwise a disc.
fn polygon(corners: usize, size: f64) -> String {
    match corners {
        2 => format!("M0 -{size}Q{size} 0 0 {size}Q-{size} 0 0 -{size}Z"),
        3..=8 => {
            let corner = |index| {
                let (sine, cosine) = (TAU * index as f64 / corners as f64).sin_cos();
                format!("{:.1} {:.1}", size * sine, -size * cosine)
            };
            format!("M{}Z", (0..corners).map(corner).collect::<Vec<_>>().join(" "))
        }
        _ => format!("M0 -{size}A{size} {size} 0 0 0 0 {size}A{size} {size} 0 0 0 0 -{size}Z"),
    }
}

/// A hollow glyph, for what reverses orientation.
fn ring(corners: usize, size: f64) -> String {
    polygon(corners, size) + &polygon(corners, size - 2.5)
}
