//! The pieces of a drawing: their spelling, their images, and their curves.

use super::SHAPE;
use super::number::{Real, Reals};
use super::polynomial::Polynomial;
use crate::Verdict;

/// A point or a vector, which is also taken as a complex number.
pub type Point<'k> = [Real<'k>; 2];

/// The polynomials X, Y and W of the curve (X / W, Y / W).
pub type Curve<'k> = [Polynomial<'k>; 3];

const MAX_POINTS: usize = 33;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Piece<'k> {
    /// Control points, and their weights unless those are all 1.
    Bezier(Vec<Point<'k>>, Vec<Real<'k>>),
    Arc(Box<Arc<'k>>),
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Arc<'k> {
    pub ends: [Point<'k>; 2],
    pub form: [Real<'k>; 3],
    pub large: bool,
}

/// What the specification calls m, h, n, λ and Δ.
pub struct Chord<'k> {
    pub middle: Point<'k>,
    pub half: Point<'k>,
    pub normal: Point<'k>,
    pub span: Real<'k>,
    pub determinant: Real<'k>,
}

/// The map z ↦ factor · z + shift, with z conjugated first in a mirror.
#[derive(PartialEq)]
pub struct Isometry<'k> {
    pub factor: Point<'k>,
    pub shift: Point<'k>,
    pub is_mirror: bool,
}

pub fn difference<'k>([a, b]: &Point<'k>, [c, d]: &Point<'k>) -> Point<'k> {
    [a - c, b - d]
}

pub fn dot<'k>([a, b]: &Point<'k>, [c, d]: &Point<'k>) -> Real<'k> {
    a * c + b * d
}

/// The complex product, with the second factor conjugated if asked.
pub fn product<'k>([a, b]: &Point<'k>, [c, d]: &Point<'k>, conjugate: bool) -> Point<'k> {
    if conjugate { [a * c + b * d, b * c - a * d] } else { [a * c - b * d, b * c + a * d] }
}

impl<'k> Isometry<'k> {
    pub fn about(centre: &Point<'k>, factor: Point<'k>, is_mirror: bool) -> Self {
        Self { shift: difference(centre, &product(&factor, centre, is_mirror)), factor, is_mirror }
    }

    pub fn apply(&self, point: &Point<'k>) -> Point<'k> {
        let [x, y] = product(&self.factor, point, self.is_mirror);
        [x + &self.shift[0], y + &self.shift[1]]
    }
}

impl<'k> Piece<'k> {
    pub fn read(text: &str, reals: &'k Reals<'k>) -> Verdict<Self> {
        let (word, numbers) = text.split_once(' ').unwrap_or_default();
        let numbers = numbers.split(' ').take(4 * MAX_POINTS).map(|number| reals.read(number));
        let numbers = numbers.collect::<Verdict<Vec<_>>>()?;
        let point = |row: &[Real<'k>]| [row[0].clone(), row[1].clone()];
        let width = if word == "weighted" { 3 } else { 2 };
        match (word, &numbers[..]) {
            ("bezier" | "weighted", _)
                if numbers.len() % width == 0 && numbers.len() <= width * MAX_POINTS =>
            {
                let weights: Vec<_> = numbers.chunks(width).filter_map(|row| row.get(2).cloned()).collect();
                SHAPE.require(weights.iter().all(|w| w.sign().is_gt()), "", "a weight is not positive")?;
                Ok(Self::Bezier(numbers.chunks(width).map(point).collect(), weights))
            }
            ("arc" | "large-arc", [_, _, _, _, a, b, c]) => {
                let ends = [point(&numbers), point(&numbers[2..])];
                let arc = Arc { ends, form: [a, b, c].map(Real::clone), large: word != "arc" };
                let Chord { span, determinant, .. } = arc.chord();
                let is_arc = [a, &determinant, &span].iter().all(|x| x.sign().is_gt()) && span <= a.whole(1);
                SHAPE.require(is_arc, "", "no ellipse of this form has these ends")?;
                Ok(Self::Arc(arc.into()))
            }
            _ => Err(SHAPE.failed("", "this is not a piece")),
        }
    }

    /// The same Bézier curve, from its other end.
    pub fn reversed(mut self) -> Self {
        if let Self::Bezier(points, weights) = &mut self {
            points.reverse();
            weights.reverse();
        }
        self
    }

    pub fn image(&self, map: &Isometry<'k>) -> Self {
        match self {
            Self::Bezier(points, weights) => {
                Self::Bezier(points.iter().map(|point| map.apply(point)).collect(), weights.clone())
            }
            Self::Arc(arc) => {
                let mut ends = arc.ends.each_ref().map(|end| map.apply(end));
                ends.rotate_left(map.is_mirror.into());
                // The trace of the form stays, and the rest of it turns by twice the angle.
                let [a, b, c] = &arc.form;
                let mean = (a + c) / a.whole(2);
                let twice = product(&map.factor, &map.factor, false);
                let [rest, b] = product(&twice, &[a - &mean, b.clone()], map.is_mirror);
                Self::Arc(Arc { ends, form: [&mean + &rest, b, mean - rest], large: arc.large }.into())
            }
        }
    }

    /// Its curve on [0, 1], or `None` for a lone arc.
    pub fn curve(&self, roots: &[Real<'k>]) -> Option<Curve<'k>> {
        let mut rows: Vec<[Real; 3]> = match self {
            Self::Bezier(points, weights) => {
                let row = |(i, [x, y]): (usize, &Point<'k>)| match weights.get(i) {
                    Some(w) => [x * w, y * w, w.clone()],
                    None => [x.clone(), y.clone(), x.whole(1)],
                };
                points.iter().enumerate().map(row).collect()
            }
            Self::Arc(arc) => {
                let Chord { middle, normal, span, determinant, .. } = arc.chord();
                let (k, one) = (&span / determinant, span.whole(1));
                let sigma =
                    ((&one - span) * &k).square_root(roots)? * k.whole(if arc.large { -1 } else { 1 });
                let [x, y] = [0, 1].map(|i| &sigma * &middle[i] + &k * &normal[i]);
                let [[px, py], [qx, qy]] = arc.ends.clone();
                vec![[px, py, one], [x, y, sigma], [qx * &k, qy * &k, k]]
            }
        };
        // The coefficient of t^i is a binomial coefficient times the i-th difference.
        let (degree, mut binomial) = (rows.len() - 1, 1);
        let mut terms = [const { Vec::new() }; 3];
        for power in 0..=degree {
            terms
                .iter_mut()
                .zip(&rows[0])
                .for_each(|(terms, first)| terms.push(first * first.whole(binomial)));
            rows = rows.windows(2).map(|pair| [0, 1, 2].map(|i| &pair[1][i] - &pair[0][i])).collect();
            binomial = binomial * (degree - power) as i64 / (power + 1) as i64;
        }
        Some(terms.map(Polynomial::new))
    }
}

impl<'k> Arc<'k> {
    pub fn chord(&self) -> Chord<'k> {
        let ([from, to], [a, b, c]) = (&self.ends, &self.form);
        let half = difference(to, from).map(|x| x / a.whole(2));
        let [x, y] = [a * &half[0] + b * &half[1], b * &half[0] + c * &half[1]];
        let (span, normal) = (&x * &half[0] + &y * &half[1], [y, -&x]);
        Chord { middle: difference(to, &half), half, normal, span, determinant: a * c - b * b }
    }
}
