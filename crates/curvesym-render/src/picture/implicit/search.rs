//! Finds all zeros in a window, by quartering each square that may hold some until they are a graph there.
//!
//! Squares that stay undecided down to the resolution form knots: crossings, cusps, isolated points, tiny
//! ovals, and branches too close to tell apart. Whatever enters such a square is joined inside it.

use std::collections::HashMap;

use curvesym_algebra::cancel::checkpoint;

use super::exact::Exact;
use super::patch::{Patch, Square};
use crate::picture::polyline::{Polyline, segments};
use crate::picture::tracer::Window;
use crate::picture::vector::Vector;

/// The work of one search, in operations on doubles.
const WORK: u64 = 4_000_000_000;
/// The cost of an operation on long integers, in the same unit.
const EXACT_STEP: u64 = 40;
/// How often, and into how many squares in all, a square of a knot is quartered to see what it holds.
const PROBE: (usize, usize) = (14, 400);

pub struct Search<'a> {
    exact: &'a Exact,
    window: &'a Window,
    /// The size of the least squares, as a share of the window's radius or of their distance from its centre.
    resolution: f64,
    work: u64,
    /// The zeros outside the knots.
    pub lines: Vec<Polyline>,
    undecided: Vec<Cell>,
}

/// A square of a knot.
pub struct Cell {
    pub square: Square,
    pub crossings: Vec<Vector>,
}

impl<'a> Search<'a> {
    pub fn new(exact: &'a Exact, window: &'a Window, resolution: f64) -> Self {
        let mut search =
            Self { exact, window, resolution, work: WORK, lines: Vec::new(), undecided: Vec::new() };
        // The grid is off the centre, so that no axis of the curve runs along it.
        let (size, step) =
            ((2.5 * window.reach).log2().ceil().exp2(), (window.radius.log2().floor() - 16.0).exp2());
        let shifted =
            |axis: usize| ((window.centre.0[axis] / step).round() + [4_801.0, 7_583.0][axis]) * step;
        search
            .visit(Patch::new(exact, Square { corner: [0, 1].map(|axis| shifted(axis) - size / 2.0), size }));
        search
    }

    pub fn is_complete(&self) -> bool {
        self.work > 0
    }

    /// The undecided squares, in sets that touch.
    pub fn knots(&mut self) -> Vec<Vec<Cell>> {
        let corners = |cell: &Cell| {
            [[0.0, 0.0], [0.0, 1.0], [1.0, 0.0], [1.0, 1.0]]
                .map(|place| cell.square.at(place).0.map(f64::to_bits))
        };
        let mut touching = HashMap::<_, Vec<usize>>::new();
        for (index, cell) in self.undecided.iter().enumerate() {
            corners(cell).into_iter().for_each(|corner| touching.entry(corner).or_default().push(index));
        }
        let mut cells: Vec<_> = self.undecided.drain(..).map(Some).collect();
        let knot = |first: usize| {
            let (mut knot, mut pending) = (Vec::new(), vec![first]);
            while let Some(index) = pending.pop() {
                let Some(cell) = cells[index].take() else { continue };
                pending.extend(corners(&cell).iter().flat_map(|corner| &touching[corner]));
                knot.push(cell);
            }
            knot
        };
        let count = touching.values().flatten().max().map_or(0, |last| last + 1);
        (0..count).map(knot).filter(|knot| !knot.is_empty()).collect()
    }

    /// Whether a knot holds a singular point or a turn, rather than nothing, or branches that just run outwards.
    pub fn holds_feature(&mut self, knot: &[Cell]) -> bool {
        knot.iter().any(|cell| {
            let (mut pending, mut count) = (vec![(self.patch(cell.square), 0)], 0);
            while let Some((patch, depth)) = pending.pop().filter(|_| self.is_complete()) {
                count += 1;
                if patch.has_no_zero() {
                    continue;
                }
                match patch.monotone_axis() {
                    Some(axis) if self.turns(&patch.graph(axis, patch.square.size)).next().is_some() => {
                        return true;
                    }
                    Some(_) => {}
                    None if depth == PROBE.0 || count > PROBE.1 => return true,
                    None => pending.extend(self.quarters(&patch).into_iter().map(|patch| (patch, depth + 1))),
                }
            }
            false
        })
    }

    /// The points at which lines do not head away from the centre. Every branch does in the end.
    pub fn turns<'l>(&self, lines: &'l [Polyline]) -> impl Iterator<Item = Vector> + use<'l> {
        let centre = self.window.centre;
        let is_aslant = move |[a, b]: &[Vector; 2]| {
            let (out, step) = (*a - centre, *b - *a);
            step.length() > 1e-9 * out.length()
                && out.cross(step).length() > 0.5 * out.length() * step.length()
        };
        segments(lines).filter(is_aslant).map(|[a, _]| a)
    }

    fn visit(&mut self, patch: Patch) {
        let Square { size, .. } = patch.square;
        let distance = patch.square.distance(self.window.centre);
        if distance > self.window.reach || !self.is_complete() || patch.has_no_zero() {
            return;
        }
        let scale = distance.max(self.window.radius);
        match patch.monotone_axis() {
            Some(axis) if size <= scale / 8.0 => {
                self.lines.extend(patch.graph(axis, scale * self.resolution / 4.0))
            }
            _ if size <= scale * self.resolution => {
                self.undecided.push(Cell { square: patch.square, crossings: patch.crossings() });
            }
            _ => {
                // The nearest come first, so that the limit on work takes what matters least.
                let mut quarters = self.quarters(&patch);
                let distance = |patch: &Patch| patch.square.distance(self.window.centre);
                quarters.sort_by(|a, b| distance(a).total_cmp(&distance(b)));
                quarters.into_iter().for_each(|quarter| self.visit(quarter));
            }
        }
    }

    fn quarters(&mut self, patch: &Patch) -> Vec<Patch> {
        checkpoint();
        self.work = self.work.saturating_sub(2 * self.exact.cost() + 20_000);
        let is_lost = |quarter: &Patch| !quarter.has_no_zero() && quarter.is_stale();
        let renewed = |quarter: Patch| if is_lost(&quarter) { self.patch(quarter.square) } else { quarter };
        patch.quarters().into_iter().map(renewed).collect()
    }

    fn patch(&mut self, square: Square) -> Patch {
        self.work = self.work.saturating_sub(EXACT_STEP * self.exact.cost());
        Patch::new(self.exact, square)
    }
}

impl Cell {
    /// Lines from each crossing to their middle.
    pub fn star(&self) -> impl Iterator<Item = Polyline> {
        let hub = Vector::middle_of(&self.crossings);
        self.crossings.chunks(2).map(move |ends| [&ends[..1], &[hub], &ends[1..]].concat())
    }
}

/// Whether no branch leaves a knot.
pub fn is_closed(knot: &[Cell]) -> bool {
    let is_inside = |point: &Vector| {
        let holds = |cell: &&Cell| cell.square.distance(*point) < 1e-6 * cell.square.size;
        knot.len() <= 64 && knot.iter().filter(holds).count() > 1
    };
    knot.iter().flat_map(|cell| &cell.crossings).all(is_inside)
}

pub fn middle(knot: &[Cell]) -> Vector {
    Vector::middle_of(&knot.iter().map(|cell| cell.square.at([0.5; 2])).collect::<Vec<_>>())
}
