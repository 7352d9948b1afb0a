//! A polynomial in x and y with integer coefficients, which can be moved and scaled without any loss.

use curvesym_algebra::cancel::checkpoint;
use curvesym_algebra::{Integer, Multivariate, Rational};
use malachite_base::num::arithmetic::traits::{AddMulAssign, Floor, Lcm};
use malachite_base::num::conversion::traits::SciMantissaAndExponent;
use malachite_base::num::logic::traits::SignificantBits;

/// At \[i\]\[j\] is the coefficient of xⁱ yʲ.
pub struct Exact(Vec<Vec<Integer>>);

impl Exact {
    /// Irrational coefficients are rounded so finely that no picture can show it.
    pub fn new(equation: &Multivariate) -> Self {
        let coordinates = equation.terms().flat_map(|(_, c)| c.value().numerator_ref().coefficients_asc());
        let length = coordinates.map(SignificantBits::significant_bits).max().unwrap_or(0);
        let bits =
            if equation.field().degree() == 1 { 0 } else { 2 * length + 32 * equation.degree() as u64 + 64 };
        let mut rows = vec![vec![Integer::from(0); equation.degree_in(1) + 1]; equation.degree_in(0) + 1];
        for (monomial, c) in equation.terms() {
            rows[monomial.exponent(0)][monomial.exponent(1)] = (c.approximation(2 * bits) << bits).floor();
        }
        Self(rows)
    }

    /// A positive multiple of the polynomial at `corner` + `size` · (x, y).
    pub fn moved(&self, corner: &[Rational; 2], size: &Rational) -> Self {
        let along = |rows: Vec<Vec<Integer>>, start: &Rational| {
            let denominator = Rational::from(start.denominator_ref().lcm(size.denominator_ref()));
            let [start, step, denominator] = [start, size, &1.into()].map(|c| (c * &denominator).floor());
            transposed(rows, |row| {
                scale(row.iter_mut().rev(), &denominator);
                shift(row, &start);
                scale(row.iter_mut(), &step);
            })
        };
        Self(along(along(self.0.clone(), &corner[1]), &corner[0]))
    }

    /// Its coefficients in Bernstein's basis on the unit square, over a power of two that makes them fit doubles.
    pub fn bernstein(self) -> Vec<Vec<f64>> {
        let opened = |rows| {
            transposed(rows, |row| {
                row.reverse();
                shift(row, &1.into());
                row.reverse();
            })
        };
        let rows = opened(opened(self.0));
        let [across, up] = [rows.len(), rows[0].len()].map(|count| binomials(count - 1));
        let top = rows.iter().flatten().map(SignificantBits::significant_bits).max().unwrap_or(0) as f64;
        let double = |c: &Integer| {
            let (mantissa, exponent) = logarithmic(c);
            mantissa * (exponent - top).exp2()
        };
        let row =
            |(row, a): (&Vec<Integer>, &f64)| row.iter().zip(&up).map(|(c, b)| double(c) / (a * b)).collect();
        rows.iter().zip(&across).map(row).collect()
    }

    /// The binary logarithms of the least and the greatest radius at which two forms are of one size. Most of
    /// what a curve does, it does between them.
    pub fn radii(&self) -> [f64; 2] {
        let mut sizes = std::collections::BTreeMap::<usize, f64>::new();
        for (i, row) in self.0.iter().enumerate() {
            for (j, c) in row.iter().enumerate().filter(|(_, c)| **c != 0u32) {
                let (mantissa, exponent) = logarithmic(c);
                let size = exponent + (mantissa.abs() / binomials(i + j)[j].sqrt()).log2();
                sizes.entry(i + j).and_modify(|known| *known = size.max(*known)).or_insert(size);
            }
        }
        let sizes: Vec<_> = sizes.into_iter().map(|(degree, size)| (degree as f64, size)).collect();
        let radius = |a: &(f64, f64), b: &(f64, f64)| (a.1 - b.1) / (b.0 - a.0);
        let least = sizes[1..].iter().map(|other| radius(&sizes[0], other)).reduce(f64::min);
        let top = sizes.len() - 1;
        let greatest = sizes[..top].iter().map(|other| radius(other, &sizes[top])).reduce(f64::max);
        [least, greatest].map(|radius| radius.unwrap_or(0.0))
    }

    /// About how many operations on its coefficients a move takes.
    pub fn cost(&self) -> u64 {
        let [across, up] = [self.0.len(), self.0[0].len()];
        (across * up * (across + up)) as u64
    }
}

pub fn binomials(n: usize) -> Vec<f64> {
    let next = |c: &mut f64, k: usize| Some(std::mem::replace(c, *c * (n - k) as f64 / (k + 1) as f64));
    (0..=n).scan(1.0, next).collect()
}

/// The columns, after a change to each row.
fn transposed(rows: Vec<Vec<Integer>>, change: impl Fn(&mut [Integer])) -> Vec<Vec<Integer>> {
    let mut columns = vec![Vec::new(); rows[0].len()];
    for mut row in rows {
        checkpoint();
        change(&mut row);
        columns.iter_mut().zip(row).for_each(|(column, c)| column.push(c));
    }
    columns
}

/// Multiplies the coefficients by 1, `base`, `base`², …
fn scale<'a>(coefficients: impl Iterator<Item = &'a mut Integer>, base: &Integer) {
    let mut power = Integer::from(1);
    for c in coefficients {
        *c *= &power;
        power *= base;
    }
}

/// Puts x + `by` for x.
fn shift(row: &mut [Integer], by: &Integer) {
    let length = row.iter().rposition(|c| *c != 0u32).map_or(0, |last| last + 1);
    for power in (1..length).flat_map(|start| (start..length).rev()) {
        let (lower, upper) = row.split_at_mut(power);
        lower[power - 1].add_mul_assign(&upper[0], by);
    }
}

/// A signed mantissa, and a binary exponent.
fn logarithmic(c: &Integer) -> (f64, f64) {
    if *c == 0u32 {
        return (0.0, 0.0);
    }
    let (mantissa, exponent): (f64, u64) = c.unsigned_abs_ref().sci_mantissa_and_exponent();
    (if *c < 0u32 { -mantissa } else { mantissa }, exponent as f64)
}
