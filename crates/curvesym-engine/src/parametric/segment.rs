//! The maps of a part whose ends are enclosed, and those between two plane segments.

use curvesym_algebra::readable::{Angle, Readable};
use curvesym_algebra::{Number, Polynomial, RationalMap};
use curvesym_model::{Isometry, Parametric, PointGroup, Similarity};
use curvesym_verify::Accepted;
use curvesym_verify::enclosed::Segments;
use curvesym_verify::v2::{self, File};

use super::elementary::position;
use super::enclosed::{self, End};
use super::projective::{cone, point};
use super::vector::{difference, dot, gap, scaled};
use super::{Analysis, Relation, Shape};
use crate::analysis::Symmetries;
use crate::verdict::accept;

/// The points origin + λ · direction, for λ between two ends.
#[derive(Clone, Debug)]
pub struct Segment {
    origin: Vec<Number>,
    direction: Vec<Number>,
    /// λ as a quotient of linear functions of the proper parameter.
    coordinate: [Polynomial; 2],
    ends: [Readable; 2],
}

impl Segment {
    /// The traced part must be a bounded piece of a plane line, over the rationals.
    fn new(analysis: &Analysis) -> Option<Self> {
        let (Shape::Line { point, direction }, Some(part)) = (&analysis.shape, &analysis.part) else {
            return None;
        };
        // λ is the first coordinate that changes.
        let axis = direction.iter().position(|entry| !entry.is_zero())?;
        let direction = scaled(direction, &direction[axis].inverse()?);
        let origin = difference(point, &scaled(&direction, &point[axis]));
        let coordinate = [analysis.proper.numerators()[axis].clone(), analysis.proper.denominator().clone()];
        let ends = part
            .enclosure
            .as_ref()
            .map_or_else(|| cone(&part.arc).each_ref().map(End::at), |found| found.ends.clone());
        let [start, end] = ends.map(|end| end.read(&coordinate[0], &coordinate[1], 1));
        Some(Self { origin, direction, coordinate, ends: [start?, end?] })
    }

    fn centre(&self) -> [Readable; 2] {
        let middle = (&self.ends[0] + &self.ends[1]) / Readable::from(2);
        [0, 1].map(|i| Readable::from(&self.origin[i]) + Readable::from(&self.direction[i]) * &middle)
    }

    /// The Möbius map of the proper parameter that swaps the ends, with its last entry 1, or else its third.
    fn reversal(&self) -> [Readable; 4] {
        let [[b, a], [d, c]] =
            self.coordinate.each_ref().map(|p| [0, 1].map(|power| Readable::from(&p.coefficient(power))));
        let sum = &self.ends[0] + &self.ends[1];
        let (p, q) = (&sum * &c - &a, &sum * &d - &b);
        let entries = [&d * &p - &b * &c, &d * (&q - &b), &c * (&a - &p), &a * &d - &c * &q];
        let unit = entries[if entries[3].is_zero() { 2 } else { 3 }].clone();
        entries.map(|entry| entry / &unit)
    }

    /// The ratio, and the four similarities onto another: each as z ↦ k z or z ↦ k z̄ between the centres.
    pub fn similarities(&self, other: &Self) -> (Readable, Vec<Similarity>) {
        let stretch = (&other.ends[1] - &other.ends[0]) / (&self.ends[1] - &self.ends[0]);
        let (own, others) = (&self.direction, &other.direction);
        let unit = dot(own, own).inverse().expect("a direction is not zero");
        let (from, to) = (self.centre(), other.centre());
        let map = |(sign, side): (i32, i32)| {
            let own = [own[0].clone(), &own[1] * Number::from(i64::from(side))];
            let parts = [dot(&own, others), &own[0] * &others[1] - &own[1] * &others[0]];
            let [re, im] =
                parts.map(|part| Readable::from(&(part * &unit)) * &stretch * Readable::from(sign));
            let matrix =
                vec![vec![re.clone(), &im * Readable::from(-side)], vec![im, re * Readable::from(side)]];
            let shift =
                |(row, to): (&Vec<Readable>, &Readable)| to - (&row[0] * &from[0] + &row[1] * &from[1]);
            Similarity {
                is_direct: side > 0,
                translation: matrix.iter().zip(&to).map(shift).collect(),
                matrix,
            }
        };
        let ratio = Readable::square_root(&(dot(others, others) * &unit)) * &stretch;
        (
            if ratio.is_negative() { -&ratio } else { ratio },
            [(1, 1), (-1, 1), (1, -1), (-1, -1)].map(map).into(),
        )
    }
}

impl Analysis {
    /// The symmetries of a part whose ends are enclosed, each with its Möbius map; none if they are infinitely many.
    pub fn enclosed_symmetries(&self) -> Option<Vec<(Isometry, [Readable; 4])>> {
        let group = self.part.as_ref().filter(|part| part.enclosure.is_some())?.group;
        let identity = [1, 0, 0, 1].map(Readable::from);
        let Some(segment) = Segment::new(self).filter(|_| self.proper.dimension() == 2) else {
            let (origin, angle) = (|| Readable::from(0), Angle::of_pi(0.into()));
            let frame = [0, 1, 2].map(|i| [0, 1, 2].map(|j| i32::from(i == j).into()));
            let placed = match self.proper.dimension() {
                2 => PointGroup::plane(group, [origin(), origin()], angle),
                _ => PointGroup::space(group, [origin(), origin(), origin()], frame, angle),
            };
            return Some(placed.isometries().into_iter().map(|map| (map, identity.clone())).collect());
        };
        let [x, y] = [0, 1].map(|i| Readable::from(&segment.direction[i]));
        let with_moebius = |map: Isometry| {
            // The matrix is rational, and either keeps the direction or reverses it.
            let image = |i: usize| &map.matrix[i][0] * &x + &map.matrix[i][1] * &y;
            let reverses = (image(0) * &x + image(1) * &y).is_negative();
            (map, if reverses { segment.reversal() } else { identity.clone() })
        };
        let placed = PointGroup::plane(group, segment.centre(), Angle::of_vector(x.clone(), y.clone()));
        Some(placed.isometries().into_iter().map(with_moebius).collect())
    }
}

/// The proof that two plane segments of different lengths are similar, if the ends of either are enclosed.
pub(crate) fn compare(pair: [(&str, &Parametric); 2]) -> Option<(Accepted<File>, [Segment; 2])> {
    let is_likely = |curve: &Parametric| {
        curve.map.dimension() == 2 && curve.field().degree() == 1 && looks_straight(&curve.map)
    };
    if pair.iter().all(|(_, curve)| curve.map.degree() < 4) || !pair.iter().all(|(_, curve)| is_likely(curve))
    {
        return None;
    }
    let [first, second] = pair.map(|(name, curve)| enclosed::analyze(name, curve).ok());
    let both = [first?, second?];
    both.iter().find(|found| found.enclosure().is_some())?;
    let [first, second] = pair.map(|(name, _)| name.to_string());
    let claim = v2::Comparison {
        first,
        second,
        relation: Relation::Similar,
        count: Some(4),
        claim: Segments {}.into(),
    };
    let entries = both.iter().map(|found| found.certificate().into_inner()).collect();
    let file = accept(File::new(entries, vec![claim.into()], 2)).ok()?;
    Some((file, [Segment::new(&both[0])?, Segment::new(&both[1])?]))
}

/// Whether three of its points lie on a line.
fn looks_straight(map: &RationalMap) -> bool {
    let points: Vec<_> = (2..).filter_map(|t| position(map, &point(t, 1))).take(3).collect();
    let [a, b] = [1, 2].map(|i| [0, 1].map(|axis| &points[i][axis] - &points[0][axis]));
    gap(&a, &b).is_zero()
}
