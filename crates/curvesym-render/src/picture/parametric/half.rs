//! The projective line as two halves, so that t = ∞ is a point like any other.

use std::cell::OnceCell;

use curvesym_algebra::{Integer, Number, Polynomial, ProjectiveArc, Rational, RationalMap, RealRoot};
use malachite_base::num::arithmetic::traits::CheckedLogBase2;

use super::integral::Integral;
use super::point::Point;
use crate::picture::chart::Chart;

/// A piece of a curve, on which a new parameter z runs from 0 to ∞.
pub struct Half {
    /// The polynomials X, Y, Z and W of the point (X, Y, Z) / W.
    pub forms: [Polynomial; 4],
    integral: Integral,
    poles: OnceCell<Vec<RealRoot>>,
}

impl Half {
    /// The curve on an arc and on its complement; without an arc, for t ≥ 0 and t ≤ 0.
    pub fn pair(map: &RationalMap, arc: Option<&ProjectiveArc>) -> [Self; 2] {
        let vector = |point: &Option<Number>| match point {
            Some(t) => [t.clone(), 1.into()],
            None => [1.into(), 0.into()],
        };
        let opposite = |[n, d]: &[Number; 2]| [-n, -d];
        let [start, mut end] = match arc {
            Some(arc) => [vector(&arc.start), vector(&arc.end)],
            None => [vector(&Some(0.into())), vector(&None)],
        };
        if (&end[0] * &start[1] - &start[0] * &end[1]).sign().is_lt() {
            end = opposite(&end);
        }
        [Self::between(map, &start, &end), Self::between(map, &end, &opposite(&start))]
    }

    /// The parameter is the ratio of the entries of from + z · to.
    fn between(map: &RationalMap, from: &[Number; 2], to: &[Number; 2]) -> Self {
        let [above, below] = [0, 1].map(|i| Polynomial::from_coefficients(&[from[i].clone(), to[i].clone()]));
        let moved = |form: &Polynomial| form.substitute(&above, &below, map.degree());
        let [x, y, z] = [0, 1, 2].map(|i| map.numerators().get(i).map(moved).unwrap_or_default());
        let forms = [x, y, z, moved(map.denominator())];
        Self { integral: Integral::new(&forms), forms, poles: OnceCell::new() }
    }

    pub fn weight(&self) -> &Polynomial {
        &self.forms[3]
    }

    /// The point at a z whose denominator is a power of two; `None` at a pole.
    pub fn point(&self, z: &Rational) -> Option<Point> {
        let bits = z.denominator_ref().checked_log_base_2().expect("a power of two");
        let above = Integer::from_sign_and_abs_ref(*z >= 0u32, z.numerator_ref());
        Point::new(self.integral.numbers(|row| {
            let terms = (0..).zip(row.iter().rev());
            terms.fold(Integer::from(0), |sum, (power, c)| sum * &above + (c << (bits * power)))
        }))
    }

    /// The point at z = ∞; `None` at a pole.
    pub fn end(&self) -> Option<Point> {
        Point::new(self.integral.at(self.integral.degree))
    }

    /// The poles, other than one at z = ∞.
    pub fn poles(&self) -> &[RealRoot] {
        self.poles.get_or_init(|| roots_from_zero(&self.weight().squarefree()))
    }

    /// The polynomials of the same piece, seen from `origin`.
    pub fn forms_from(&self, origin: &[Number; 3]) -> [Polynomial; 4] {
        let [x, y, z] = [0, 1, 2].map(|i| &self.forms[i] - self.weight().scale(&origin[i]));
        [x, y, z, self.weight().clone()]
    }

    /// Its polynomials in the coordinates of a chart.
    pub fn forms_in(&self, chart: &Chart) -> [Polynomial; 4] {
        let [x, y, z, weight] = self.forms_from(&chart.origin());
        [x, y, z, weight.scale(&chart.unit().into())]
    }
}

/// The roots z ≥ 0 of a squarefree polynomial.
pub fn roots_from_zero(polynomial: &Polynomial) -> Vec<RealRoot> {
    polynomial.real_roots().into_iter().filter(|root| root.compare(&0.into()).is_ge()).collect()
}
