//! The algebraic curve under a piece, and the part of it that the piece covers.

use super::CARRIERS;
use super::number::Real;
use super::piece::{Curve, Point};
use super::polynomial::Polynomial;
use crate::Verdict;

/// The value n / d of a parameter, which may be infinite.
pub type Parameter<'k> = [Real<'k>; 2];

/// A proper curve in lowest terms, which is not constant.
pub struct Carrier<'k>(Curve<'k>);

/// The monic polynomial whose roots are the finite parameters of a point; zero if the curve is that point.
pub fn fibre<'k>([x, y, w]: &Curve<'k>, point: &Point<'k>) -> Polynomial<'k> {
    (x - w.scale(&point[0])).gcd(&(y - w.scale(&point[1])))
}

impl<'k> Carrier<'k> {
    /// The carrier of a piece that is no dot, and its span as arcs through three parameters each.
    pub fn of(curve: Curve<'k>, roots: &[Real<'k>]) -> Verdict<(Self, Vec<[Parameter<'k>; 3]>)> {
        let common = curve[0].gcd(&curve[2]).gcd(&curve[1]);
        let whole = |value| common.0[0].whole(value);
        let arc = |parameters: [[i64; 2]; 3]| parameters.map(|parameter| parameter.map(whole));
        let curve = Self(if common.degree() == 0 { curve } else { curve.map(|p| p.divide(&common).0) });
        let Some((carrier, [g, h])) = curve.decompose() else {
            return Ok((curve, vec![arc([[0, 1], [1, 2], [1, 1]])]));
        };

        let (slope, zero, one) = (g.derivative() * &h - &g * h.derivative(), whole(0), whole(1));
        let mut cuts: Vec<_> =
            roots.iter().filter(|t| zero < **t && **t < one && slope.at(t).is_zero()).collect();
        cuts.extend([&zero, &one]);
        cuts.sort();
        cuts.dedup();
        let has_all = cuts.len() == 2 + slope.roots_between([&zero, &one]);
        CARRIERS.require(has_all, "", "a point where this piece turns back is not among the roots")?;
        let mut arcs = Vec::new();
        for pair in cuts.windows(2) {
            let (start, end) = (pair[0], pair[1]);
            let returns = g.scale(&h.at(start)) - h.scale(&g.at(start));
            if returns.at(end).is_zero() || returns.roots_between([start, end]) > 0 {
                arcs.extend([1, -1].map(|side| arc([[0, 1], [side, 1], [1, 0]])));
            } else {
                arcs.push([start, &((start + end) / whole(2)), end].map(|t| [g.at(t), h.at(t)]));
            }
        }
        Ok((carrier, arcs))
    }

    pub fn degree(&self) -> usize {
        self.0.iter().map(Polynomial::degree).max().unwrap_or(0)
    }

    fn whole(&self, value: i64) -> Real<'k> {
        self.0[2].0[0].whole(value)
    }

    /// The point at a parameter, unless that is a pole.
    pub fn point(&self, [n, d]: &Parameter<'k>) -> Option<Point<'k>> {
        let t = (!d.is_zero()).then(|| n / d);
        let [x, y, w] = self.0.each_ref().map(|p| match &t {
            Some(t) => p.at(t),
            None => p.0.get(self.degree()).cloned().unwrap_or_else(|| n.whole(0)),
        });
        (!w.is_zero()).then(|| [x / &w, y / &w])
    }

    /// For t = 0, 1, 2, … the fibre on `other` of the point at t, if that fibre is all finite.
    fn fibres<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = (Real<'k>, Polynomial<'k>)> + 'a {
        let last = other.point(&[self.whole(1), self.whole(0)]);
        (0..).filter_map(move |t| {
            let point = self.point(&[self.whole(t), self.whole(1)])?;
            (Some(&point) != last.as_ref()).then(|| (self.whole(t), fibre(&other.0, &point)))
        })
    }

    /// Unless the curve is proper: a proper P, and g and h such that it is P(g / h). Two general fibres serve.
    fn decompose(&self) -> Option<(Self, [Polynomial<'k>; 2])> {
        let mut previous = Polynomial::default();
        for (t, g) in (self.degree() > 1).then(|| self.fibres(self))?.take_while(|(_, g)| g.degree() > 1) {
            let h = std::mem::replace(&mut previous, g.clone());
            if g.degree() != h.degree() || g == h {
                continue;
            }
            let mut powers = vec![Polynomial(vec![t.whole(1)])];
            (0..self.degree() / g.degree()).for_each(|i| powers.push(&powers[i] * &h));
            // Writes p as Σ cᵢ gⁱ h^(k − i). Each cᵢ shows at t, where g is zero.
            let expand = |p: &Polynomial<'k>| {
                let (mut rest, mut terms) = (p.clone(), Vec::new());
                for power in powers.iter().rev() {
                    let term = rest.at(&t) / power.at(&t);
                    let (quotient, remainder) = (&rest - power.scale(&term)).divide(&g);
                    rest = remainder.0.is_empty().then_some(quotient)?;
                    terms.push(term);
                }
                rest.0.is_empty().then(|| Polynomial::new(terms))
            };
            if let [Some(x), Some(y), Some(w)] = self.0.each_ref().map(expand) {
                return Some((Self([x, y, w]), [g, h]));
            }
        }
        None
    }

    /// G₁₁, G₁₂, G₂₂, G₁₃, G₂₃ and G₃₃, scaled so that the first that is not zero is 1.
    pub fn conic(&self) -> [Real<'k>; 6] {
        let slopes = self.0.each_ref().map(Polynomial::derivative);
        let cross = [(1, 2), (2, 0), (0, 1)].map(|(i, j)| &self.0[i] * &slopes[j] - &self.0[j] * &slopes[i]);
        let (top, mut binomial) = (2 * self.degree() - 2, self.whole(1));
        let mut entries = [0; 6].map(|zero| self.whole(zero));
        for k in 0..=top {
            for (entry, (i, j)) in entries.iter_mut().zip([(0, 0), (0, 1), (1, 1), (0, 2), (1, 2), (2, 2)]) {
                if let (Some(a), Some(b)) = (cross[i].0.get(k), cross[j].0.get(top - k)) {
                    *entry = &*entry + a * b / &binomial;
                }
            }
            binomial = binomial * self.whole(k as i64 - top as i64) / self.whole(k as i64 + 1);
        }
        match entries.iter().find(|entry| !entry.is_zero()) {
            Some(first) => entries.each_ref().map(|entry| entry / first),
            None => entries,
        }
    }

    /// The Möbius map from its parameter to that of a carrier of the same degree, if they are one curve.
    pub fn onto(&self, other: &Self) -> Option<impl Fn(&Parameter<'k>) -> Parameter<'k> + use<'k>> {
        let regular = self.fibres(other).filter(|(_, fibre)| fibre.degree() < 2).take(3);
        let pairs = regular.map(|(t, fibre)| (fibre.degree() == 1).then(|| (t, -&fibre.0[0])));
        let [(s0, r0), (s1, r1), (s2, r2)] = pairs.collect::<Option<Vec<_>>>()?.try_into().ok()?;
        if r0 == r1 || r1 == r2 || r0 == r2 {
            return None;
        }
        let (first, second) = ((&s2 - &s0) * (&r2 - &r1), (&s2 - &s1) * (&r2 - &r0));
        // It keeps the cross ratio with these three points.
        let map = move |[n, d]: &Parameter<'k>| {
            let (a, b) = ((n - &s1 * d) * &first, (n - &s0 * d) * &second);
            [&a * &r0 - &b * &r1, a - b]
        };
        // Two curves of degree d that agree at 2d + 1 parameters are equal.
        let mut samples = (0..=2 * self.degree() as i64).map(|t| [self.whole(t), self.whole(1)]);
        samples.all(|t| self.point(&t) == other.point(&map(&t))).then_some(map)
    }
}
