//! The two values of the parameter that all symmetries of a parametrized family fix or exchange.
//!
//! With one or two poles, the poles show them. Otherwise they are the fixed points of a symmetry, which
//! `fixed_points` finds from ordinary analyses.

use curvesym_algebra::Multivariate;

use super::ring::{Ring, Vector, columns, degree_in, integer};

#[derive(Clone, Debug)]
pub struct Frame {
    /// With a square root if the points need one.
    pub ring: Ring,
    /// As vectors (n, d) for n / d, with whole coefficients.
    pub points: [Vector; 2],
}

impl Frame {
    /// The roots of the quadratic form with these coefficients, constant first.
    pub fn of_quadratic(quadratic: &[Multivariate], ring: &Ring) -> Self {
        let halved = [&quadratic[0] * integer(2), quadratic[1].clone(), &quadratic[2] * integer(2)];
        let [c, b, a] = &Multivariate::cleared(&Multivariate::cancelled(&halved))[..] else {
            unreachable!("three coefficients")
        };
        if a.is_zero() {
            return Self::rational([vec![integer(1), integer(0)], vec![-c, b * integer(2)]], ring);
        }
        let radicand = b * b - a * c;
        let roots = |root: Multivariate| [vec![&root - b, a.clone()], vec![-&root - b, a.clone()]];
        match radicand.square_root() {
            Some(root) => Self::rational(roots(root), ring),
            None => {
                let (ring, root) = ring.with_root(radicand);
                Self { ring, points: roots(root) }
            }
        }
    }

    fn rational(points: [Vector; 2], ring: &Ring) -> Self {
        Self {
            ring: ring.clone(),
            points: points.map(|point| Multivariate::cleared(&Multivariate::cancelled(&point))),
        }
    }

    /// The frame of a curve with at most two poles. `curve` has three numerators and the denominator.
    pub fn of_poles(curve: &[Multivariate], ring: &Ring) -> Option<Self> {
        let w = Multivariate::cancelled(&curve[3].coefficients_in(0));
        let w = w.iter().rev().fold(Multivariate::zero(), |higher, c| higher * Multivariate::variable(0) + c);
        let mut poles = Multivariate::cancelled(&[w.derivative(0), w.clone()]).remove(1).coefficients_in(0);
        if w.degree_in(0) < degree_in(curve, 0) {
            poles.push(Multivariate::zero());
        }
        match &poles[..] {
            [_, _, _] => Some(Self::of_quadratic(&poles, ring)),
            [constant, slope] => Some(Self::of_one_pole(curve, vec![-constant, slope.clone()], ring)),
            _ => None,
        }
    }

    /// With its pole at infinity the curve is a polynomial. The second point is the one about which its two
    /// highest coefficients are perpendicular.
    fn of_one_pole(curve: &[Multivariate], pole: Vector, ring: &Ring) -> Self {
        let other = if pole[1].is_zero() { [0, 1] } else { [1, 0] }.map(integer);
        let vector = [0, 1].map(|i| &pole[i] * Multivariate::variable(1) + &other[i]);
        let columns = columns(&ring.forms_at(curve, 0, vector.each_ref()), 1);
        let degree = columns.len() - 1;
        let [top, next] = [degree, degree - 1].map(|power| &columns[power][..3]);
        let (above, below) = (ring.dot(top, next), ring.dot(top, top) * integer(degree as i64));
        let centre = (0..2).map(|i| &other[i] * &below - &pole[i] * &above).collect();
        Self::rational([pole, centre], ring)
    }

    pub fn determinant(&self) -> Multivariate {
        let [p, q] = &self.points;
        self.ring.reduce(&p[0] * &q[1] - &p[1] * &q[0])
    }
}
