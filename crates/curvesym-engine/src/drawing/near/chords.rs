//! Distances from a set of chords.

use std::cell::Cell;
use std::rc::Rc;

use curvesym_algebra::cancel::checkpoint;
use kurbo::{Affine, Line, Point, Rect};

use super::Outline;

/// The boxes that a measure may look into for each chord, which is ample unless its image crosses many others.
const VISITS_PER_CHORD: usize = 400;

/// The visits that all the measures of one search may take beyond that. Each may take half of what is left, so
/// that a dense hatching costs seconds, and a later measure still has some.
#[derive(Clone)]
pub struct Spare(Rc<Cell<usize>>);

impl Default for Spare {
    fn default() -> Self {
        Self(Rc::new(Cell::new(40_000_000)))
    }
}

/// Chords in a binary tree of boxes. Each range of chords has one at its middle, and a subtree on either side.
pub struct Chords {
    /// In the order in which they were drawn.
    pub lines: Vec<Line>,
    /// How far they are from the curves that they stand for.
    pub error: f64,
    /// Each chord, with the box of the range that it is the middle of.
    nodes: Vec<(Line, Rect)>,
    spare: Spare,
}

/// The point of a chord that is nearest to another.
pub fn foot(chord: Line, point: Point) -> Point {
    let along = chord.p1 - chord.p0;
    let (reach, length) = ((point - chord.p0).dot(along), along.hypot2());
    if reach <= 0.0 {
        chord.p0
    } else if reach >= length {
        chord.p1
    } else {
        chord.p0 + along * (reach / length)
    }
}

fn squared_distance(chord: Line, point: Point) -> f64 {
    foot(chord, point).distance_squared(point)
}

/// The greatest distance seen so far, and the point that had it before it was moved.
#[derive(Clone, Copy, Debug, Default)]
pub struct Worst {
    pub distance: f64,
    pub point: Point,
    /// Whether the measure ran out of work, and so is only a lower bound.
    pub is_partial: bool,
}

impl Chords {
    pub fn of(outline: &Outline, flatness: f64, spare: &Spare) -> Self {
        let (polylines, error) = outline.polylines(flatness);
        Self::new(
            polylines
                .iter()
                .flat_map(|points| points.windows(2).map(|pair| Line::new(pair[0], pair[1])))
                .collect(),
            error,
            spare,
        )
    }

    /// There must be at least one.
    pub fn new(lines: Vec<Line>, error: f64, spare: &Spare) -> Self {
        fn build(nodes: &mut [(Line, Rect)]) {
            let Some(bounds) = nodes.iter().map(|node| node.1).reduce(|a, b| a.union(b)) else { return };
            let place = |node: &(Line, Rect)| {
                if bounds.width() > bounds.height() { node.1.x0 + node.1.x1 } else { node.1.y0 + node.1.y1 }
            };
            let (before, middle, after) =
                nodes.select_nth_unstable_by(nodes.len() / 2, |a, b| place(a).total_cmp(&place(b)));
            middle.1 = bounds;
            build(before);
            build(after);
        }
        let mut nodes: Vec<_> =
            lines.iter().map(|line| (*line, Rect::from_points(line.p0, line.p1))).collect();
        build(&mut nodes);
        Self { lines, error, nodes, spare: spare.clone() }
    }

    /// The chord nearest a point, and its distance.
    pub fn nearest(&self, point: Point) -> (Line, f64) {
        self.nearer_than(self.lines[0], point, &mut 0)
    }

    /// The same, sooner if `guess` is near.
    fn nearer_than(&self, guess: Line, point: Point, visits: &mut usize) -> (Line, f64) {
        fn gap(nodes: &[(Line, Rect)], p: Point) -> f64 {
            let outside = |low: f64, high: f64, x: f64| {
                if x < low {
                    low - x
                } else if x > high {
                    x - high
                } else {
                    0.0
                }
            };
            nodes.get(nodes.len() / 2).map_or(f64::INFINITY, |(_, r)| {
                outside(r.x0, r.x1, p.x).powi(2) + outside(r.y0, r.y1, p.y).powi(2)
            })
        }
        fn search(nodes: &[(Line, Rect)], point: Point, best: &mut (Line, f64), visits: &mut usize) {
            *visits += 1;
            let (before, rest) = nodes.split_at(nodes.len() / 2);
            let own = squared_distance(rest[0].0, point);
            if own < best.1 {
                *best = (rest[0].0, own);
            }
            let (first, second) = ((before, gap(before, point)), (&rest[1..], gap(&rest[1..], point)));
            for (side, gap) in if first.1 <= second.1 { [first, second] } else { [second, first] } {
                if gap < best.1 {
                    search(side, point, best, visits);
                }
            }
        }
        let mut best = (guess, squared_distance(guess, point));
        search(&self.nodes, point, &mut best, visits);
        (best.0, best.1.sqrt())
    }

    /// Raises `worst` to within `slack` of the greatest distance of the images of `lines` from these chords.
    /// It gives up once that is past `limit`.
    pub fn measure(&self, lines: &[Line], map: Affine, slack: f64, limit: f64, worst: &mut Worst) {
        let (own, spare) = (VISITS_PER_CHORD * lines.len(), self.spare.0.get());
        let visits = self.measure_within(own + spare / 2, lines, map, [slack, limit], worst);
        self.spare.0.set(spare.saturating_sub(visits.saturating_sub(own)));
    }

    /// The same with at most about so many visits. It returns their number.
    fn measure_within(
        &self,
        most: usize,
        lines: &[Line],
        map: Affine,
        [slack, limit]: [f64; 2],
        worst: &mut Worst,
    ) -> usize {
        let mut visits = 0;
        let (mut near, mut parts) = (self.lines[0], Vec::new());
        for (index, whole) in lines.iter().enumerate() {
            if index % 4096 == 0 {
                checkpoint();
            }
            parts.push(*whole);
            while let Some(part) = parts.pop() {
                let image = map * part;
                // Distance to a chord is convex, so it is greatest at an end.
                let is_covered = |chord: Line, worst: &Worst| {
                    let reach = (worst.distance + slack).powi(2);
                    squared_distance(chord, image.p0) <= reach && squared_distance(chord, image.p1) <= reach
                };
                let mut note = |point: Point, guess: Line, worst: &mut Worst| {
                    let (chord, distance) = self.nearer_than(guess, map * point, &mut visits);
                    if distance > worst.distance {
                        (worst.distance, worst.point) = (distance, point);
                    }
                    chord
                };
                if is_covered(near, worst) {
                    continue;
                }
                near = note(part.midpoint(), near, worst);
                if part == *whole && !is_covered(near, worst) {
                    [part.p0, part.p1].into_iter().for_each(|end| _ = note(end, near, worst));
                }
                worst.is_partial |= visits > most;
                if worst.distance > limit || worst.is_partial {
                    return visits;
                }
                let along = image.p1 - image.p0;
                if !is_covered(near, worst) && along.length() > slack {
                    let [a, b] =
                        [near.p0, near.p1].map(|end| (end - image.p0).dot(along) / along.hypot2() - 0.5);
                    let cut =
                        part.p0.lerp(part.p1, 0.5 + if a.abs() < b.abs() { a } else { b }.clamp(-0.45, 0.45));
                    parts.extend([Line::new(cut, part.p1), Line::new(part.p0, cut)]);
                }
            }
        }
        visits
    }
}
