//! A polynomial on a square, in Bernstein's basis. Its coefficients bound its values and its slopes.

use curvesym_algebra::Rational;

use super::exact::{Exact, binomials};
use crate::picture::polyline::Polyline;
use crate::picture::vector::Vector;

/// A sum that is this small beside its terms may have any sign.
const NOISE: f64 = 1e-12;
/// A patch whose sums have all become this small beside their terms is worked out afresh.
const STALE: f64 = 1e-5;

#[derive(Clone, Copy)]
pub struct Square {
    pub corner: [f64; 2],
    pub size: f64,
}

/// A coefficient, and the sum of the sizes of the terms that gave it.
type Entry = [f64; 2];

pub struct Patch {
    pub square: Square,
    /// By the index along x, then by that along y.
    rows: Vec<Vec<Entry>>,
}

impl Square {
    /// The point with these coordinates from 0 to 1.
    pub fn at(self, place: [f64; 2]) -> Vector {
        Vector::new([0, 1].map(|axis| self.corner[axis] + self.size * place[axis]))
    }

    /// The greater of the distances along the axes; 0 for a point inside.
    pub fn distance(self, point: Vector) -> f64 {
        let offset = point - self.at([0.5; 2]);
        (offset.0[0].abs().max(offset.0[1].abs()) - self.size / 2.0).max(0.0)
    }
}

impl Patch {
    pub fn new(exact: &Exact, square: Square) -> Self {
        let rational = |x: f64| Rational::try_from(x).expect("a finite square");
        let rows = exact.moved(&square.corner.map(rational), &rational(square.size)).bernstein();
        Self { square, rows: rows.iter().map(|row| row.iter().map(|c| [*c, c.abs()]).collect()).collect() }
    }

    /// Whether rounding has taken too many of its digits.
    pub fn is_stale(&self) -> bool {
        let [value, terms] =
            [0, 1].map(|i| self.rows.iter().flatten().fold(0.0, |top, c| c[i].abs().max(top)));
        value <= STALE * terms || value < 1e-150
    }

    pub fn has_no_zero(&self) -> bool {
        has_one_sign(self.rows.iter().flatten().copied())
    }

    /// An axis along which it only rises or only falls, so that its zeros are a graph over the other.
    pub fn monotone_axis(&self) -> Option<usize> {
        let rise = |(a, b): (&Entry, &Entry)| [b[0] - a[0], a[1] + b[1]];
        let along_x = self.rows.windows(2).flat_map(|pair| pair[0].iter().zip(&pair[1])).map(rise);
        let along_y = self.rows.iter().flat_map(|row| row.iter().zip(&row[1..])).map(rise);
        if has_one_sign(along_y) { Some(1) } else { has_one_sign(along_x).then_some(0) }
    }

    pub fn quarters(&self) -> Vec<Self> {
        let (size, mut quarters) = (self.square.size / 2.0, Vec::new());
        for (j, half) in halved(&self.rows).iter().enumerate() {
            for (i, rows) in halved(half).into_iter().enumerate() {
                let Vector([x, y, _]) = self.square.at([i, j].map(|index| index as f64 / 2.0));
                quarters.push(Self { square: Square { corner: [x, y], size }, rows });
            }
        }
        quarters
    }

    /// Where its zeros cross the sides.
    pub fn crossings(&self) -> Vec<Vector> {
        let sides = [(0, 0.0), (0, 1.0), (1, 0.0), (1, 1.0)].into_iter();
        sides
            .flat_map(|(axis, level)| {
                roots(&self.section(axis, level), 40).into_iter().map(move |t| self.point(axis, t, level))
            })
            .collect()
    }

    /// Its zeros to within a tolerance, if it is monotone along `axis`.
    pub fn graph(&self, axis: usize, tolerance: f64) -> Vec<Polyline> {
        let sides = [0.0, 1.0].map(|level| self.section(1 - axis, level));
        let mut breaks = [roots(&sides[0], 40), roots(&sides[1], 40), vec![0.0, 1.0]].concat();
        breaks.sort_by(f64::total_cmp);
        let zero = |t: f64| self.point(axis, root(&self.section(axis, t)), t);
        let piece = |ends: &[f64]| {
            let [low, high] = sides.each_ref().map(|side| value(side, (ends[0] + ends[1]) / 2.0) < 0.0);
            (low != high).then(|| {
                let mut line = vec![zero(ends[0])];
                sample(&zero, [ends[0], ends[1]], zero(ends[1]), tolerance, 0, &mut line);
                line
            })
        };
        breaks.windows(2).filter_map(piece).collect()
    }

    /// The polynomial along an axis, where the other coordinate is `level`.
    fn section(&self, axis: usize, level: f64) -> Vec<f64> {
        let weights = basis(if axis == 0 { self.rows[0].len() } else { self.rows.len() } - 1, level);
        let entry = |along: usize, across: usize| {
            if axis == 0 { self.rows[along][across][0] } else { self.rows[across][along][0] }
        };
        let count = if axis == 0 { self.rows.len() } else { self.rows[0].len() };
        (0..count)
            .map(|along| weights.iter().enumerate().map(|(across, w)| w * entry(along, across)).sum())
            .collect()
    }

    fn point(&self, axis: usize, along: f64, level: f64) -> Vector {
        self.square.at(if axis == 0 { [along, level] } else { [level, along] })
    }
}

fn has_one_sign(mut entries: impl Iterator<Item = Entry>) -> bool {
    let Some([first, terms]) = entries.next() else { return false };
    first.abs() > NOISE * terms && entries.all(|[c, terms]| c * first.signum() > NOISE * terms)
}

/// The columns of the halves of the rows.
fn halved(rows: &[Vec<Entry>]) -> [Vec<Vec<Entry>>; 2] {
    let mut halves = [(); 2].map(|()| vec![Vec::with_capacity(rows.len()); rows[0].len()]);
    for row in rows {
        let parts = split(row, |a, b| [(a[0] + b[0]) / 2.0, (a[1] + b[1]) / 2.0]);
        for (columns, part) in halves.iter_mut().zip(parts) {
            columns.iter_mut().zip(part).for_each(|(column, c)| column.push(c));
        }
    }
    halves
}

/// De Casteljau's algorithm at the middle.
fn split<T: Copy>(coefficients: &[T], mean: impl Fn(T, T) -> T) -> [Vec<T>; 2] {
    let (mut left, mut right) = (Vec::with_capacity(coefficients.len()), coefficients.to_vec());
    for count in (0..right.len()).rev() {
        left.push(right[0]);
        for i in 0..count {
            right[i] = mean(right[i], right[i + 1]);
        }
    }
    [left, right]
}

fn basis(degree: usize, t: f64) -> Vec<f64> {
    (0..).zip(binomials(degree)).map(|(k, c)| c * t.powi(k) * (1.0 - t).powi(degree as i32 - k)).collect()
}

fn value(coefficients: &[f64], t: f64) -> f64 {
    basis(coefficients.len() - 1, t).iter().zip(coefficients).map(|(w, c)| w * c).sum()
}

/// Where the sign changes, by halving at most `depth` times.
fn roots(coefficients: &[f64], depth: usize) -> Vec<f64> {
    match coefficients.windows(2).filter(|pair| (pair[0] < 0.0) != (pair[1] < 0.0)).count() {
        0 => Vec::new(),
        changes if changes == 1 || depth == 0 => vec![root(coefficients)],
        _ => {
            let halves = [0.0, 1.0].into_iter().zip(split(coefficients, |a, b| (a + b) / 2.0));
            halves
                .flat_map(|(start, half)| roots(&half, depth - 1).into_iter().map(move |t| (start + t) / 2.0))
                .collect()
        }
    }
}

/// The one change of sign. If rounding has pushed it out of the interval, the end that it left by.
fn root(coefficients: &[f64]) -> f64 {
    let (first, last) = (coefficients[0], coefficients[coefficients.len() - 1]);
    if (first < 0.0) == (last < 0.0) {
        return if first.abs() < last.abs() { 0.0 } else { 1.0 };
    }
    let halve = |low: f64, step: i32| {
        let middle = low + 0.5f64.powi(step);
        if (value(coefficients, middle) < 0.0) == (first < 0.0) { middle } else { low }
    };
    (1..=30).fold(0.0, halve)
}

/// Extends a line to the point `end` of a path, by points close enough for the tolerance.
fn sample(
    path: &impl Fn(f64) -> Vector,
    [from, to]: [f64; 2],
    end: Vector,
    tolerance: f64,
    depth: usize,
    line: &mut Polyline,
) {
    let (half, start) = ((from + to) / 2.0, line[line.len() - 1]);
    let middle = path(half);
    if depth == 0 || (depth < 12 && middle.distance_to_segment(start, end) > tolerance) {
        sample(path, [from, half], middle, tolerance, depth + 1, line);
        sample(path, [half, to], end, tolerance, depth + 1, line);
    } else {
        line.extend([middle, end]);
    }
}
