//! A parametrized family in the parameter s for which its symmetries are s ↦ ζs and s ↦ ω/s.

use curvesym_algebra::Multivariate;

use super::frame::Frame;
use super::ring::{Ring, Vector, columns, is_zero};
use super::terms::Term;

#[derive(Clone, Debug)]
pub struct NormalForm {
    pub frame: Frame,
    /// For each power of s, its coefficients in three numerators and in the denominator.
    pub columns: Vec<Vector>,
    /// The power of s in the denominator that is nearest to the middle.
    pub pivot: usize,
    /// Whether the denominator has no other.
    pub is_monomial: bool,
    pub coefficients: Vec<Coefficient>,
    pub terms: Vec<Term>,
}

/// The vector that goes with a power of s, once the point of the pivot is the origin.
#[derive(Clone, Debug)]
pub struct Coefficient {
    /// The power, less the pivot.
    pub weight: isize,
    /// In the curve, and in the curve with 1/s for s; both on one scale, if there is a reversal.
    pub vectors: [Vector; 2],
}

impl NormalForm {
    /// `curve` has three numerators and the denominator.
    pub fn new(curve: &[Multivariate], frame: Frame) -> Self {
        let (ring, [p, q]) = (&frame.ring, &frame.points);
        let vector = [0, 1].map(|i| &p[i] * Multivariate::variable(1) + &q[i]);
        let columns = columns(&ring.forms_at(curve, 0, vector.each_ref()), 1);
        let degree = columns.len() - 1;
        let powers: Vec<_> = (0..=degree).filter(|&j| !columns[j][3].is_zero()).collect();
        let pivot = powers.iter().copied().min_by_key(|j| (2 * j).abs_diff(degree)).expect("a denominator");
        let is_monomial = powers.len() == 1;

        let column = |side: usize, j: usize| &columns[if side == 0 { j } else { degree - j }];
        let pivots = [0, 1].map(|side| &column(side, pivot)[3]);
        // Each side is over a power of its own pivot, so each is multiplied by that of the other.
        let scales = match pivots[1].is_zero() {
            true => vec![Multivariate::one(); 2],
            false => Multivariate::cancelled(&[pivots[1].clone(), pivots[0].clone()]),
        };
        let vector = |side: usize, j: usize| -> Vector {
            let (own, origin) = (column(side, j), column(side, pivot));
            let moved = |i: usize| ring.reduce(&own[i] * &origin[3] - &origin[i] * &own[3]);
            let entry = |i: usize| {
                if is_monomial { own[i].clone() } else { ring.times_power(&moved(i), &scales[side], 2) }
            };
            (0..3).map(entry).collect()
        };
        let weight = |j: usize| j as isize - pivot as isize;
        let coefficients: Vec<_> = (0..=degree)
            .filter(|&j| j != pivot)
            .map(|j| Coefficient { weight: weight(j), vectors: [0, 1].map(|side| vector(side, j)) })
            .filter(|coefficient| !is_zero(&coefficient.vectors[0]))
            .collect();

        let denominators = |j: usize| [0, 1].map(|side| ring.reduce(&column(side, j)[3] * &scales[side]));
        let mut terms: Vec<_> =
            powers.iter().filter_map(|&j| Term::new(weight(j), denominators(j))).collect();
        for (index, a) in coefficients.iter().enumerate() {
            for b in &coefficients[index..] {
                let values = [0, 1].map(|side| ring.dot(&a.vectors[side], &b.vectors[side]));
                terms.extend(Term::new(a.weight + b.weight, values.clone()).filter(|_| !values[0].is_zero()));
            }
        }
        Self { frame, columns, pivot, is_monomial, coefficients, terms }
    }

    pub fn ring(&self) -> &Ring {
        &self.frame.ring
    }

    pub fn degree(&self) -> usize {
        self.columns.len() - 1
    }

    /// A point that every symmetry fixes, with its denominator last. The turns fix the pivot's point, and a
    /// reversal exchanges it with that of the opposite power.
    pub fn centre(&self) -> Vector {
        let (own, opposite) = (&self.columns[self.pivot], &self.columns[self.degree() - self.pivot]);
        if opposite[3].is_zero() || 2 * self.pivot == self.degree() {
            return self.ring().rationalized(own);
        }
        let sum = own.iter().zip(opposite).map(|(a, b)| self.ring().reduce(a * &opposite[3] + b * &own[3]));
        self.ring().rationalized(&sum.collect::<Vec<_>>())
    }
}
