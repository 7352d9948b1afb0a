//! Whether points and chords are near a set of chords, in machine integers.
//!
//! Coordinates are below 2⁵⁴ and fractions have 60 places, so no product overflows.

use crate::Budget;

/// A point of the grid.
pub type Spot = [i64; 2];

/// The places after the binary point in a unit vector.
pub const PLACES: u32 = 60;

/// The complex product of a spot and a unit vector.
pub fn turned([x, y]: Spot, [cos, sin]: [i64; 2]) -> Spot {
    let [x, y, cos, sin] = [x, y, cos, sin].map(i128::from);
    [((x * cos - y * sin) >> PLACES) as i64, ((x * sin + y * cos) >> PLACES) as i64]
}

pub struct Chord {
    ends: [Spot; 2],
    /// The unit vector that turns it onto the x axis.
    level: [i64; 2],
    length: i64,
}

impl Chord {
    pub fn new(ends @ [a, b]: [Spot; 2]) -> Self {
        let [x, y] = [b[0] - a[0], b[1] - a[1]];
        // The vector is enlarged first, so that its length has all its digits.
        let shift = (x.abs() | y.abs()).leading_zeros() - 2;
        let large =
            if [x, y] == [0, 0] { [1 << 61, 0] } else { [x, -y].map(|part| i128::from(part) << shift) };
        let size = ((large[0] * large[0] + large[1] * large[1]) as u128).isqrt() as i128;
        let level = large.map(|part| ((part << PLACES) / size) as i64);
        Self { ends, level, length: turned([x, y], level)[0] }
    }

    /// How far a spot is along the chord and across it.
    fn locate(&self, spot: Spot) -> Spot {
        turned([spot[0] - self.ends[0][0], spot[1] - self.ends[0][1]], self.level)
    }

    /// Whether a spot is within `radius`, give or take four units.
    pub fn is_near(&self, spot: Spot, radius: i64) -> bool {
        let [along, across] = self.locate(spot);
        let [beyond, across, radius] =
            [(-along).max(along - self.length).max(0), across, radius].map(i128::from);
        radius >= 0 && beyond * beyond + across * across <= radius * radius
    }
}

/// Chords in a binary tree of boxes. Each range of chords has one at its middle, and a subtree on either side.
pub struct Tree<'b> {
    /// Each chord, with the least and the greatest corner of the range that it is the middle of.
    nodes: Vec<(Chord, [Spot; 2])>,
    budget: &'b Budget,
}

impl<'b> Tree<'b> {
    pub fn new(chords: &[[Spot; 2]], budget: &'b Budget) -> Self {
        fn build(chords: &mut [[Spot; 2]], nodes: &mut Vec<(Chord, [Spot; 2])>) {
            let Some(first) = chords.first() else { return };
            let widen = |[low, high]: [Spot; 2], p: &Spot| {
                [[low[0].min(p[0]), low[1].min(p[1])], [high[0].max(p[0]), high[1].max(p[1])]]
            };
            let [low, high] = chords.iter().flatten().fold([first[0]; 2], widen);
            let axis = usize::from(high[1] - low[1] > high[0] - low[0]);
            let (before, middle, after) =
                chords.select_nth_unstable_by_key(chords.len() / 2, |[a, b]| a[axis] + b[axis]);
            build(before, nodes);
            nodes.push((Chord::new(*middle), [low, high]));
            build(after, nodes);
        }
        budget.spend(1024 * chords.len() as u64);
        let mut nodes = Vec::with_capacity(chords.len());
        build(&mut chords.to_vec(), &mut nodes);
        Self { nodes, budget }
    }

    /// A chord that both spots are within `radius` of.
    pub fn near(&self, spots: [Spot; 2], radius: i64) -> Option<&Chord> {
        fn search<'a>(
            nodes: &'a [(Chord, [Spot; 2])],
            spots: &[Spot; 2],
            radius: i64,
            steps: &mut u64,
        ) -> Option<&'a Chord> {
            let (before, rest) = nodes.split_at(nodes.len() / 2);
            let ((chord, [low, high]), after) = rest.split_first()?;
            *steps += 1;
            let is_outside = |p: &Spot| (0..2).any(|i| p[i] < low[i] - radius || p[i] > high[i] + radius);
            if spots.iter().any(is_outside) {
                return None;
            }
            if spots.iter().all(|spot| chord.is_near(*spot, radius)) {
                return Some(chord);
            }
            search(before, spots, radius, steps).or_else(|| search(after, spots, radius, steps))
        }
        let mut steps = 0;
        let found = search(&self.nodes, &spots, radius, &mut steps);
        self.budget.spend(4 * steps);
        found
    }

    /// Whether all of a chord is shown to be within `radius`. A part below `shortest` is not cut again.
    pub fn covers(&self, [a, b]: [Spot; 2], radius: i64, shortest: i64) -> bool {
        if self.near([a, b], radius).is_some() {
            return true;
        }
        let (own, middle) = (Chord::new([a, b]), [(a[0] + b[0]) >> 1, (a[1] + b[1]) >> 1]);
        let Some(other) = self.near([middle; 2], radius).filter(|_| own.length > shortest) else {
            return false;
        };
        // The best cut is where that chord ends.
        let [first, second] = other.ends.map(|end| own.locate(end)[0]);
        let along = std::cmp::min_by_key(first, second, |along| (along - own.length / 2).abs());
        let along = along.clamp(own.length / 8, own.length - own.length / 8);
        let [x, y] = turned([along, 0], [own.level[0], -own.level[1]]);
        let cut = [a[0] + x, a[1] + y];
        self.covers([a, cut], radius, shortest) && self.covers([cut, b], radius, shortest)
    }
}
