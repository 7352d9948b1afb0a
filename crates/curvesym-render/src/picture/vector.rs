//! Points and vectors in doubles. The plane is z = 0.

use std::ops::{Add, Mul, Neg, Sub};

use serde::Serialize;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
pub struct Vector(pub [f64; 3]);

impl Vector {
    pub const X: Self = Self([1.0, 0.0, 0.0]);
    pub const Y: Self = Self([0.0, 1.0, 0.0]);
    pub const Z: Self = Self([0.0, 0.0, 1.0]);

    /// Missing coordinates are zero, and any beyond three are left out.
    pub fn new(coordinates: impl IntoIterator<Item = f64>) -> Self {
        let mut coordinates = coordinates.into_iter();
        Self(std::array::from_fn(|_| coordinates.next().unwrap_or(0.0)))
    }

    pub fn dot(self, other: Self) -> f64 {
        self.0.iter().zip(other.0).map(|(a, b)| a * b).sum()
    }

    pub fn cross(self, other: Self) -> Self {
        let ([a, b, c], [x, y, z]) = (self.0, other.0);
        Self([b * z - c * y, c * x - a * z, a * y - b * x])
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// The vector of length one along it, also where its square would underflow.
    pub fn unit(self) -> Self {
        let largest = self.0.iter().fold(f64::MIN_POSITIVE, |largest, c| largest.max(c.abs()));
        let scaled = self * largest.recip();
        scaled * scaled.length().max(f64::EPSILON).recip()
    }

    pub fn angle_to(self, other: Self) -> f64 {
        let (a, b) = (self.unit(), other.unit());
        a.cross(b).length().atan2(a.dot(b))
    }

    /// Two unit vectors that make a right-handed frame with this unit vector.
    pub fn across(self) -> [Self; 2] {
        let helper = if self.0[0].abs() < 0.9 { Self::X } else { Self::Y };
        let second = self.cross(helper).unit();
        [second.cross(self), second]
    }

    pub fn distance_to_segment(self, start: Self, end: Self) -> f64 {
        let chord = end - start;
        let along = (self - start).dot(chord) / chord.dot(chord).max(f64::MIN_POSITIVE);
        (start + chord * along.clamp(0.0, 1.0) - self).length()
    }

    /// The middle of the smallest box around some points.
    pub fn middle_of(points: &[Self]) -> Self {
        Self::new((0..3).map(|axis| {
            let extreme = |pick: fn(f64, f64) -> f64| points.iter().map(|p| p.0[axis]).reduce(pick);
            extreme(f64::min).zip(extreme(f64::max)).map_or(0.0, |(low, high)| (low + high) / 2.0)
        }))
    }

    /// The greatest distance to any of some points.
    pub fn reach(self, points: &[Self]) -> f64 {
        points.iter().map(|&point| (point - self).length()).fold(0.0, f64::max)
    }
}

impl Add for Vector {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(std::array::from_fn(|axis| self.0[axis] + other.0[axis]))
    }
}

impl Sub for Vector {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Neg for Vector {
    type Output = Self;
    fn neg(self) -> Self {
        self * -1.0
    }
}

impl Mul<f64> for Vector {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self(self.0.map(|c| c * factor))
    }
}
