//! The algebraic curve under a piece, and the part of it that the piece covers.

use curvesym_algebra::{Number, Polynomial, Rational, RationalMap};
use curvesym_model::drawing::{Piece, Point};

use super::roots::{Found, Roots, compare};
use crate::parametric::proper::{decompose, fibre};

/// A piece as a part of a proper curve.
pub struct Strand {
    pub carrier: RationalMap,
    /// Arcs of the parameter's projective line, each by its start, a point inside, and its end.
    pub span: Vec<[[Number; 2]; 3]>,
}

/// The piece for t in [0, 1]. `None` for an arc whose centre needs a square root that is not at hand.
pub fn curve(piece: &Piece, roots: &Roots) -> Option<RationalMap> {
    let one = Number::from(1);
    let mut rows: Vec<[Number; 3]> = match piece {
        Piece::Bezier { points, weights } => {
            let row = |(i, [x, y]): (usize, &Point)| match weights.get(i) {
                Some(w) => [x * w, y * w, w.clone()],
                None => [x.clone(), y.clone(), one.clone()],
            };
            points.iter().enumerate().map(row).collect()
        }
        Piece::Arc(arc) => {
            let (ratio, squared) = arc.weights();
            let weight = roots.known_square_root(&squared)? * Number::from(if arc.large { -1 } else { 1 });
            let (middle, normal) = (arc.middle(), arc.normal());
            let [x, y] = [0, 1].map(|i| &weight * &middle[i] + &ratio * &normal[i]);
            let [px, py] = arc.from.clone();
            vec![[px, py, one], [x, y, weight], [&arc.to[0] * &ratio, &arc.to[1] * &ratio, ratio]]
        }
    };
    // The coefficient of t^i is a binomial coefficient times the i-th difference.
    let (degree, mut binomial, mut terms) = (rows.len() as i64 - 1, 1, [const { Vec::new() }; 3]);
    for power in 0..=degree {
        terms.iter_mut().zip(&rows[0]).for_each(|(terms, first)| terms.push(first * Number::from(binomial)));
        rows = rows.windows(2).map(|pair| [0, 1, 2].map(|i| &pair[1][i] - &pair[0][i])).collect();
        binomial = binomial * (degree - power) / (power + 1);
    }
    let [x, y, w] = terms.map(|terms| Polynomial::from_coefficients(&terms));
    RationalMap::new(vec![x, y], w)
}

impl Strand {
    /// Of a curve that is not constant.
    pub fn new(curve: RationalMap, roots: &mut Roots) -> Found<Self> {
        let arc = |parameters: [[i64; 2]; 3]| parameters.map(|parameter| parameter.map(Number::from));
        let (carrier, inner) = if is_plainly_proper(&curve) { (curve, None) } else { decompose(&curve, 0) };
        let Some(inner) = inner else {
            return Ok(Self { carrier, span: vec![arc([[0, 1], [1, 2], [1, 1]])] });
        };

        let (g, h) = (&inner.numerators()[0], inner.denominator());
        let mut cuts = vec![Number::from(0)];
        for root in (g.derivative() * h - g * h.derivative()).squarefree().real_roots() {
            if root.compare(&0.into()).is_gt() && root.compare(&1.into()).is_lt() {
                cuts.push(roots.value(&root)?);
            }
        }
        cuts.push(1.into());
        let mut span = Vec::new();
        for pair in cuts.windows(2) {
            let (start, end) = (&pair[0], &pair[1]);
            let returns = g.scale(&h.evaluate(start)) - h.scale(&g.evaluate(start));
            let goes_round = returns
                .squarefree()
                .real_roots()
                .iter()
                .any(|t| compare(t, start).is_gt() && compare(t, end).is_le());
            if goes_round {
                span.extend([1, -1].map(|side| arc([[0, 1], [side, 1], [1, 0]])));
            } else {
                let middle = (start + end) * Number::from(Rational::from_signeds(1, 2));
                span.push([start, &middle, end].map(|t| [g.evaluate(t), h.evaluate(t)]));
            }
        }
        Ok(Self { carrier, span })
    }

    /// The same span in the parameter of another curve of its degree, if that is its carrier too.
    pub fn span_on(&self, other: &RationalMap) -> Option<Vec<[[Number; 2]; 3]>> {
        let last = other.evaluate(None);
        let points = (0..).map(Number::from).filter_map(|t| Some((self.carrier.evaluate(Some(&t))?, t)));
        let fibres = points
            .filter(|(point, _)| Some(point) != last.as_ref())
            .map(|(point, t)| (t, fibre(other, &point)));
        let regular = fibres.filter(|(_, fibre)| fibre.degree() < 2).take(3);
        let pairs = regular.map(|(t, fibre)| (fibre.degree() == 1).then(|| (t, -&fibre.coefficient(0))));
        let [(s0, r0), (s1, r1), (s2, r2)] = pairs.collect::<Option<Vec<_>>>()?.try_into().ok()?;
        // The Möbius map that takes each s to its r.
        let from = |s: &Number, scale: Number| Polynomial::from_coefficients(&[-s, 1.into()]).scale(&scale);
        let (a, b) = (from(&s1, (&s2 - &s0) * (&r2 - &r1)), from(&s0, (&s2 - &s1) * (&r2 - &r0)));
        let moebius = [a.scale(&r0) - b.scale(&r1), a - b];
        // A line or a conic is known by its key.
        let is_same = other.degree() < 3 || other.substitute(&moebius[0], &moebius[1])? == self.carrier;
        let image =
            |[n, d]: &[Number; 2]| moebius.each_ref().map(|p| p.coefficient(1) * n + p.coefficient(0) * d);
        is_same.then(|| self.span.iter().map(|arc| arc.each_ref().map(image)).collect())
    }

    /// A conic that moves with the carrier, and for a line or a conic is the carrier: the coefficients of
    /// x², 2xy, y², 2x, 2y and 1, of which the first that is not zero is 1.
    pub fn conic(&self) -> [Number; 6] {
        let parts: Vec<_> = self.carrier.polynomials().map(|p| (p, p.derivative())).collect();
        let tangent =
            [(1, 2), (2, 0), (0, 1)].map(|(i, j)| parts[i].0 * &parts[j].1 - parts[j].0 * &parts[i].1);
        let tangent = tangent.map(|form| if form.is_zero() { Vec::new() } else { form.coefficients() });
        let (top, mut weight) = (2 * self.carrier.degree() - 2, Rational::from(1));
        let mut entries = [0; 6].map(Number::from);
        for k in 0..=top {
            for (entry, (i, j)) in entries.iter_mut().zip([(0, 0), (0, 1), (1, 1), (0, 2), (1, 2), (2, 2)]) {
                if let (Some(a), Some(b)) = (tangent[i].get(k), tangent[j].get(top - k)) {
                    *entry = &*entry + a * b * Number::from(weight.clone());
                }
            }
            weight *= -Rational::from_unsigneds(k + 1, (top - k).max(1));
        }
        match entries.iter().find_map(Number::inverse) {
            Some(scale) => entries.map(|entry| entry * &scale),
            None => entries,
        }
    }
}

/// A curve of prime degree is proper unless it is straight.
fn is_plainly_proper(curve: &RationalMap) -> bool {
    let is_bent = || {
        let points = [0, 1, -1].map(|t| curve.evaluate(Some(&t.into())));
        let [Some(p), Some(q), Some(r)] = points else { return false };
        (&q[0] - &p[0]) * (&r[1] - &p[1]) != (&q[1] - &p[1]) * (&r[0] - &p[0])
    };
    curve.degree() == 1 || (matches!(curve.degree(), 2 | 3 | 5 | 7) && is_bent())
}
