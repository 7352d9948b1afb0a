//! Exact points of a curve.

use curvesym_algebra::Number;

use crate::picture::wide::Wide;

/// A fraction that is not reduced, since reducing it costs far more than finding it.
pub struct Point {
    scaled: [Number; 3],
    weight: Number,
}

impl Point {
    /// From homogeneous coordinates; `None` at infinity.
    pub fn new([x, y, z, weight]: [Number; 4]) -> Option<Self> {
        (!weight.is_zero()).then_some(Self { scaled: [x, y, z], weight })
    }

    pub fn coordinates(&self) -> [Number; 3] {
        let scale = self.weight.inverse().expect("a point is no pole");
        self.scaled.each_ref().map(|c| c * &scale)
    }

    /// The vector to another point, however near or far.
    pub fn way_to(&self, other: &Self) -> [Wide; 3] {
        let difference = |i: usize| &other.scaled[i] * &self.weight - &self.scaled[i] * &other.weight;
        [0, 1, 2]
            .map(|i| Wide::new(&difference(i)).per(Wide::new(&self.weight)).per(Wide::new(&other.weight)))
    }
}
