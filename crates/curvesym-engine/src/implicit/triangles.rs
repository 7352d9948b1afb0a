//! Looks for a negative value of a polynomial, by halving triangles that cover the projective plane.
//!
//! On a triangle, the polynomial is at least its least coefficient in Bernstein's basis. The coefficients are
//! integers that are only ever rounded down, so if none is negative, that is a proof.

use std::collections::BTreeMap;

use curvesym_algebra::cancel::checkpoint;
use curvesym_algebra::{Integer, Multivariate, Number, Rational};
use malachite_base::num::arithmetic::traits::{Factorial, Floor, PowerOf2};
use malachite_nz::natural::Natural;

use super::forms::{Forms, Pair, denominator, reciprocal};

/// The most halvings, and the most additions in all.
const HALVINGS: usize = 2_000;
const ADDITIONS: usize = 10_000_000;

/// What the search shows.
pub enum Least {
    NegativeAt(Box<Pair>),
    NeverNegative,
    /// It comes too near zero for the search to tell.
    Unknown,
}

struct Triangle {
    /// (x, y, w) is the point (x / w, y / w).
    corners: [[Rational; 3]; 3],
    /// At \[k\]\[i\] is the coefficient with the power k of the third corner and i of the second.
    rows: Vec<Vec<Integer>>,
}

/// The polynomial has an even degree, and most of what it does, it does round `centre`.
pub fn least(polynomial: &Multivariate, centre: &Pair) -> Least {
    let (n, clearing) = (polynomial.degree(), denominator(centre));
    let (rows, unit) = bernstein(&Forms::new(polynomial).about(centre, &clearing, 0));
    let unit = unit * reciprocal(&clearing);
    let mut triangles = Vec::from([[1, 1], [1, -1], [-1, 1], [-1, -1]].map(|signs| quadrant(&rows, signs)));
    let mut pending = BTreeMap::new();
    for step in 0..HALVINGS.min(6 * ADDITIONS / n.pow(3)) {
        checkpoint();
        for (index, triangle) in triangles.into_iter().enumerate() {
            let [x, y, w] = &triangle.corners[2];
            if *w > 0u32 && triangle.rows[n][0] < 0u32 {
                let point = [(0, x), (1, y)].map(|(axis, c)| &centre[axis] + Number::from(c / w) * &unit);
                if polynomial.evaluate(&point).sign().is_lt() {
                    return Least::NegativeAt(point.into());
                }
            }
            if let Some(bound) = triangle.rows.iter().flatten().min().filter(|bound| **bound < 0u32) {
                pending.insert((bound.clone(), step, index), triangle);
            }
        }
        let Some((_, lowest)) = pending.pop_first() else { return Least::NeverNegative };
        triangles = lowest.halves().into();
    }
    Least::Unknown
}

/// The coefficients on the first quadrant, over a power of two that brings the greatest to a fixed length.
/// Lengths are in the unit that is returned, in which the lowest form and the highest are of one size.
fn bernstein(forms: &Forms) -> (Vec<Vec<Rational>>, Number) {
    let (n, factorial) = (forms.degree(), |k: usize| Natural::factorial(k as u64));
    let bits = 256 + 4 * n as u64;
    let row = |d: usize| -> Vec<Rational> {
        let weight = |i| Rational::from(factorial(i) * factorial(d - i) * factorial(n - d));
        (0..=d).map(|i| forms.0[d].coefficient(i).approximation(2 * bits) * weight(i)).collect()
    };
    let rows: Vec<_> = (0..=n).map(row).collect();
    let size =
        |row: &[Rational]| row.iter().filter(|c| **c != 0u32).map(Rational::floor_log_base_2_abs).max();
    let sizes: Vec<_> = (0..).zip(&rows).filter_map(|(d, row)| Some((d, size(row)?))).collect();
    let ((low, of_low), (high, of_high)) = (sizes[0], sizes[sizes.len() - 1]);
    let unit = (of_low - of_high).checked_div(high - low).unwrap_or(0);
    let excess = sizes.iter().map(|(d, size)| size + d * unit).max().unwrap_or(0) - bits as i64;
    let scaled =
        |(d, row): (usize, Vec<Rational>)| row.into_iter().map(|c| c << (d as i64 * unit - excess)).collect();
    (rows.into_iter().enumerate().rev().map(scaled).collect(), Rational::power_of_2(unit).into())
}

fn quadrant(rows: &[Vec<Rational>], [x, y]: [i64; 2]) -> Triangle {
    let row = |row: &Vec<Rational>| {
        let lower_bound = |(i, c): (usize, &Rational)| {
            let sign = x.pow((row.len() - 1 - i) as u32) * y.pow(i as u32);
            // The error of an irrational coefficient's approximation is far below one.
            (c * Rational::from(sign)).floor() - Integer::from(*c != 0u32)
        };
        row.iter().enumerate().map(lower_bound).collect()
    };
    let corners = [[x, 0, 0], [0, y, 0], [0, 0, 1]].map(|corner| corner.map(Rational::from));
    Triangle { corners, rows: rows.iter().map(row).collect() }
}

impl Triangle {
    /// De Casteljau's algorithm on the side between the first two corners. Its middle is each half's third.
    fn halves(self) -> [Self; 2] {
        let [a, b, c] = self.corners;
        let middle = [0, 1, 2].map(|axis| (&a[axis] + &b[axis]) >> 1u32);
        let rows = vec![Vec::new(); self.rows.len()];
        let mut halves =
            [a, b].map(|end| Self { corners: [end, c.clone(), middle.clone()], rows: rows.clone() });
        for mut row in self.rows {
            for level in 0..row.len() {
                halves[0].rows[level].push(row[0].clone());
                for i in 1..row.len() {
                    let (before, after) = row.split_at_mut(i);
                    before[i - 1] += &after[0];
                    before[i - 1] >>= 1u32;
                }
                halves[1].rows[level].extend(row.pop());
            }
        }
        halves
    }
}
