//! A map that keeps distances and fixes a point: its formula, its angle, and its centre, axis or mirror.

use std::f64::consts::{PI, TAU};
use std::fmt;

use curvesym_algebra::Rational;
use curvesym_algebra::readable::Readable;
use malachite_base::num::arithmetic::traits::Gcd;
use serde::Serialize;

/// The isometry x ↦ matrix · x + translation, in exact numbers or in doubles.
#[derive(Clone, Debug, PartialEq)]
pub struct Isometry<T = Readable> {
    /// What sort of isometry it is.
    pub kind: Kind,
    /// The angle of a rotation or rotoreflection: anticlockwise, seen from where an axis points.
    pub turn: Option<Turn>,
    /// Its centre, axis or mirror; `None` for the identity.
    pub element: Option<Element<T>>,
    /// The rows of an orthogonal matrix.
    pub matrix: Vec<Vec<T>>,
    /// The translation.
    pub translation: Vec<T>,
}

/// The kinds of isometry that have a fixed point.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    /// Moves nothing.
    Identity,
    /// About a point in the plane or an axis in space; half-turns too.
    Rotation,
    /// In a line in the plane, or a plane in space.
    Reflection,
    /// Through a point in space.
    Inversion,
    /// A rotation and a reflection across its axis, other than the two above.
    Rotoreflection,
}

/// A fraction of a turn, at least 0 and less than 1, in lowest terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Turn {
    /// Above the line.
    pub numerator: usize,
    /// Below the line.
    pub denominator: usize,
}

/// Where an isometry acts. All members of a group have the same point: the one nearest the origin that
/// they all fix.
#[derive(Clone, Debug, PartialEq)]
pub enum Element<T = Readable> {
    /// Of a rotation in the plane, or an inversion.
    Centre(Vec<T>),
    /// Of a rotation or a rotoreflection in space.
    Axis {
        /// One of its points; for a rotoreflection, the centre.
        point: Vec<T>,
        /// A vector along it. Its first entry that is not zero is 1; as doubles, its length is.
        direction: Vec<T>,
    },
    /// The line or plane normal · x = offset.
    Mirror {
        /// One of its points.
        point: Vec<T>,
        /// A vector across it. Its last entry that is not zero is 1; as doubles, its length is.
        normal: Vec<T>,
        /// The product of the normal with any of its points.
        offset: T,
    },
}

impl Turn {
    /// No turn at all.
    pub const NONE: Self = Self { numerator: 0, denominator: 1 };
    /// A half-turn.
    pub const HALF: Self = Self { numerator: 1, denominator: 2 };

    /// So many steps, of which `order` make a whole turn.
    pub fn new(steps: usize, order: usize) -> Self {
        let common = (steps % order).gcd(order);
        Self { numerator: steps % order / common, denominator: order / common }
    }

    /// The angle of a map whose order divides `order`. A certified double tells such angles apart.
    pub fn nearest(radians: f64, order: usize) -> Self {
        Self::new(((radians / TAU * order as f64).round() as i64).rem_euclid(order as i64) as usize, order)
    }

    /// The same turn, the other way round.
    pub fn reversed(self) -> Self {
        Self::new(self.denominator - self.numerator, self.denominator)
    }

    /// The angle, as a multiple of π.
    pub fn over_pi(self) -> Rational {
        Rational::from_unsigneds(2 * self.numerator, self.denominator)
    }
}

impl fmt::Display for Turn {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.numerator, self.denominator)
    }
}

impl Element {
    /// The index of the coordinate axis that it runs along, if it is such an axis.
    pub fn coordinate_axis(&self) -> Option<usize> {
        let Self::Axis { direction, .. } = self else { return None };
        let mut axes = (0..direction.len()).filter(|&axis| !direction[axis].is_zero());
        axes.next().filter(|_| axes.next().is_none())
    }
}

impl Isometry {
    /// The same isometry in doubles. A value too large for a double is infinite.
    pub fn to_f64(&self) -> Isometry<f64> {
        let doubles = |numbers: &[Readable]| numbers.iter().map(Readable::to_f64).collect::<Vec<_>>();
        let element = self.element.as_ref().map(|element| match element {
            Element::Centre(point) => Element::Centre(doubles(point)),
            Element::Axis { point, direction } => Element::Axis {
                point: doubles(point),
                direction: doubles(&Readable::over_length(direction, direction)),
            },
            Element::Mirror { point, normal, offset } => Element::Mirror {
                point: doubles(point),
                normal: doubles(&Readable::over_length(normal, normal)),
                offset: Readable::over_length(std::slice::from_ref(offset), normal)[0].to_f64(),
            },
        });
        let matrix = self.matrix.iter().map(|row| doubles(row)).collect();
        Isometry {
            kind: self.kind,
            turn: self.turn,
            element,
            matrix,
            translation: doubles(&self.translation),
        }
    }
}

/// Puts the members of a group in the order in which they are always listed: by kind; then what belongs to
/// the main axis, by angle; then the rest, by direction.
pub fn sort_members<S>(items: &mut Vec<S>, isometry: impl Fn(&S) -> &Isometry) {
    let doubles: Vec<_> = items.iter().map(|item| isometry(item).to_f64()).collect();
    let main =
        doubles.iter().filter(|map| map.turn.is_some_and(|turn| turn.denominator > 2)).find_map(vector);
    let key = |map: &Isometry<f64>| {
        let turn = map.turn.map_or(0.0, |turn| turn.numerator as f64 / turn.denominator as f64);
        let place = match vector(map) {
            Some(&[x, y]) => [0.0, (-x).atan2(y).rem_euclid(PI), 0.0],
            Some(own @ &[x, y, z]) => {
                let along = main.into_iter().flatten().zip(own).map(|(a, b)| a * b).sum::<f64>().abs();
                let azimuth = if map.kind == Kind::Reflection { (-x).atan2(y) } else { y.atan2(x) };
                // Rounded, so that the last digits do not decide among axes at one height.
                [1.0 - along.round(), (z.abs() * 1e9).round(), azimuth.rem_euclid(PI)]
            }
            _ => [0.0; 3],
        };
        (map.kind, [place[0], turn, place[1], place[2]])
    };
    let mut keyed: Vec<_> = doubles.iter().map(key).zip(items.drain(..)).collect();
    keyed.sort_by(|a, b| a.0.partial_cmp(&b.0).expect("unit vectors are finite"));
    items.extend(keyed.into_iter().map(|(_, item)| item));
}

fn vector(isometry: &Isometry<f64>) -> Option<&[f64]> {
    match isometry.element.as_ref()? {
        Element::Centre(_) => None,
        Element::Axis { direction: vector, .. } | Element::Mirror { normal: vector, .. } => Some(vector),
    }
}
