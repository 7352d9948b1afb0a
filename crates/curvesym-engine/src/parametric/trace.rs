//! The values that a substitution u takes on an arc: all of them, or an arc with algebraic ends.
//!
//! As t moves, the vector v(t) of u's numerator and denominator turns. The values are all there
//! exactly when it turns through half a turn. Otherwise it is extreme at an end or a critical point.

use curvesym_algebra::{Embedding, Field, Polynomial, Rational, RationalMap, RealRoot};
use curvesym_verify::limits::FIELD_DEGREE;

use crate::Error;
use crate::parametric::enclosed::End;
use crate::parametric::positive::{Nonnegative, cuts, nonnegative};
use crate::parametric::projective::{Cone, Point, along, embedded, restricted, segments, value};
use crate::parametric::vector::gap;

/// What is traced, with the values of t that show it.
#[derive(Clone)]
pub enum Trace {
    /// The origin is in the convex hull of v at these points.
    Whole([Point; 3]),
    /// At these points v is the start and the end of the traced arc.
    Part([Point; 2]),
}

impl Trace {
    pub fn embedded(&self, embedding: &Embedding) -> Self {
        match self {
            Self::Whole(points) => Self::Whole(points.each_ref().map(|point| embedded(point, embedding))),
            Self::Part(ends) => Self::Part(ends.each_ref().map(|point| embedded(point, embedding))),
        }
    }
}

/// A substitution, and the values of t.
pub struct Path<'a> {
    pub u: &'a RationalMap,
    pub domain: Option<&'a Cone>,
}

/// A value of t, or an approximation to a critical point start + root · end.
struct Sample {
    point: Point,
    critical: Option<(Cone, RealRoot)>,
}

impl Path<'_> {
    pub fn vector(&self, t: &Point) -> Point {
        [&self.u.numerators()[0], self.u.denominator()].map(|p| value(p, self.u.degree(), t))
    }

    /// Cuts that show that v is never zero.
    pub fn cuts(&self) -> Option<Vec<Point>> {
        let length = self.u.numerators()[0].pow(2) + self.u.denominator().pow(2);
        cuts(&length, 2 * self.u.degree(), self.domain)
    }

    /// Proofs that v stays between its values at two points, if it does.
    pub fn bounds(&self, ends: &[Point; 2]) -> Option<[Nonnegative; 2]> {
        self.bounds_between(&ends.each_ref().map(|t| self.vector(t)))
    }

    /// Likewise between two vectors.
    pub fn bounds_between(&self, arc: &Cone) -> Option<[Nonnegative; 2]> {
        let [start, end] = arc.clone().map(|vector| vector.map(Polynomial::from));
        let v = [self.u.numerators()[0].clone(), self.u.denominator().clone()];
        let bound = |form| nonnegative(&form, self.u.degree(), self.domain);
        Some([bound(gap(&start, &v))?, bound(gap(&v, &end))?])
    }

    /// The trace, over the field that the embedding leads to from `field`.
    pub fn trace(&self, field: &Field) -> Result<(Trace, Field, Embedding), Error> {
        let unchanged = |trace| Ok((trace, field.clone(), Embedding::identity(field)));
        let mut plain = self.quadrants();
        if let Some(Err(points)) = self.extremes(&plain) {
            return unchanged(Trace::Whole(points));
        }
        let (critical, count) = (self.critical_points(field), plain.len());
        for precision in (6..).map(|exponent| 1u64 << exponent) {
            plain.truncate(count);
            plain.extend(critical.iter().map(|(segment, root)| Sample::near(segment, root, precision)));
            let ends = match self.extremes(&plain) {
                None => continue,
                Some(Err(points)) => return unchanged(Trace::Whole(points)),
                Some(Ok(ends)) => ends.map(|index| &plain[index]),
            };
            // An approximation can pick the wrong one of two close values, so the exact ends are put to the test.
            let (larger, embedding, ends) = exact(field, ends)?;
            let u = embedding.map(self.u);
            let domain = self.domain.map(|ends| ends.each_ref().map(|end| embedded(end, &embedding)));
            let path = Path { u: &u, domain: domain.as_ref() };
            let points =
                ends.iter().cloned().chain(plain.iter().map(|sample| embedded(&sample.point, &embedding)));
            let samples: Vec<_> = points.map(Sample::at).collect();
            match path.extremes(&samples) {
                Some(Err(points)) => return Ok((Trace::Whole(points), larger, embedding)),
                _ if path.bounds(&ends).is_some() => return Ok((Trace::Part(ends), larger, embedding)),
                _ => {}
            }
        }
        unreachable!("unequal values are told apart at some precision")
    }

    /// Where v seems to be extreme, unless it takes all values: a value of t nearby, and v exactly.
    pub fn turning_points(&self, field: &Field) -> Option<[(Point, End); 2]> {
        let mut samples = self.quadrants();
        if let Some(Err(_)) = self.extremes(&samples) {
            return None;
        }
        samples.extend(
            self.critical_points(field).iter().map(|(segment, root)| Sample::near(segment, root, 64)),
        );
        Some(self.extremes(&samples)?.ok()?.map(|index| {
            let Sample { point, critical } = &samples[index];
            let exact =
                critical.as_ref().map(|(segment, root)| End { root: root.clone(), vector: self.on(segment) });
            (point.clone(), exact.unwrap_or_else(|| End::at(&self.vector(point))))
        }))
    }

    /// The ends, and a point wherever v is in another quadrant, so that no turn goes unseen.
    fn quadrants(&self) -> Vec<Sample> {
        let mut points = Vec::new();
        for segment in segments(self.domain) {
            let [p, q] = self.on(&segment);
            let axes = (p * q * Polynomial::variable()).squarefree().real_roots();
            let mut between: Vec<_> = axes.windows(2).map(|pair| between(&pair[0], &pair[1])).collect();
            between.extend(
                axes.last().map(|root| Rational::from(root.floor_times(&1.into())) + Rational::from(1)),
            );
            points.extend(segment.clone());
            points.extend(between.into_iter().filter(|z| *z > 0u32).map(|z| along(&segment, &z.into())));
        }
        points.into_iter().map(Sample::at).collect()
    }

    /// Each as a root of an irreducible polynomial.
    fn critical_points(&self, field: &Field) -> Vec<(Cone, RealRoot)> {
        let mut found = Vec::new();
        for segment in segments(self.domain) {
            let [p, q] = self.on(&segment);
            let mut factors = (p.derivative() * &q - p * q.derivative()).squarefree().over(field).factors();
            factors.sort_by_key(Polynomial::degree);
            let roots = factors
                .iter()
                .flat_map(Polynomial::real_roots)
                .filter(|root| root.compare(&0.into()).is_gt());
            found.extend(roots.map(|root| (segment.clone(), root)));
        }
        found
    }

    fn on(&self, segment: &Cone) -> [Polynomial; 2] {
        [&self.u.numerators()[0], self.u.denominator()].map(|p| restricted(p, self.u.degree(), segment))
    }

    /// The two samples between which v is at all others, or three points whose v surround the origin.
    /// `None` if all v are parallel.
    fn extremes(&self, samples: &[Sample]) -> Option<Result<[usize; 2], [Point; 3]>> {
        let vectors: Vec<_> = samples.iter().map(|sample| self.vector(&sample.point)).collect();
        let order = |a: usize, b: usize| gap(&vectors[a], &vectors[b]).sign();
        let other = (1..samples.len()).find(|&index| order(0, index).is_ne())?;
        let [mut start, mut end] = if order(0, other).is_gt() { [0, other] } else { [other, 0] };
        for index in 0..samples.len() {
            match (order(start, index), order(index, end)) {
                (after, before) if after.is_ge() && before.is_ge() => {}
                (after, _) if after.is_gt() => end = index,
                (_, before) if before.is_gt() => start = index,
                _ => return Some(Err([start, end, index].map(|index| samples[index].point.clone()))),
            }
        }
        Some(Ok([start, end]))
    }
}

impl Sample {
    fn at(point: Point) -> Self {
        Self { point, critical: None }
    }

    fn near(segment: &Cone, root: &RealRoot, precision: u64) -> Self {
        if root.polynomial().degree() == 1 {
            return Self::at(along(segment, &-&root.polynomial().coefficient(0)));
        }
        let scale = Rational::from(1) << precision;
        let z = Rational::from(root.floor_times(&scale)) / scale;
        Self { point: along(segment, &z.into()), critical: Some((segment.clone(), root.clone())) }
    }
}

/// The exact points that two samples stand for, over a field that holds them.
fn exact(field: &Field, samples: [&Sample; 2]) -> Result<(Field, Embedding, [Point; 2]), Error> {
    let (mut field, mut embedding) = (field.clone(), Embedding::identity(field));
    let too_large = || Error::Limit(format!("they need a number field of degree above {FIELD_DEGREE}"));
    let mut points = samples.map(|sample| sample.point.clone());
    for (index, sample) in samples.iter().enumerate() {
        let Some((segment, root)) = &sample.critical else { continue };
        let mut root = embedding.root(root);
        // Both ends are often roots of one polynomial. Without the first, the rest is seen not to factor.
        let [start, end] = segment.each_ref().map(|end| embedded(end, &embedding));
        let first = gap(&points[0], &end).inverse().map(|inverse| gap(&start, &points[0]) * inverse);
        if let Some(first) = first.filter(|first| index == 1 && root.polynomial().evaluate(first).is_zero()) {
            let (low, high) = root.interval();
            let rest = root.polynomial().div_rem(&(Polynomial::variable() - Polynomial::from(first))).0;
            root = RealRoot::new(rest.into(), low, high);
        }
        if root.polynomial().over(&field).least_factor_degree() * field.degree() > FIELD_DEGREE {
            return Err(too_large());
        }
        let extension = field.adjoin(&root).map_err(|_| too_large())?;
        points = points.each_ref().map(|point| embedded(point, &extension.embedding));
        (field, embedding) = (extension.field, embedding.then(&extension.embedding));
        points[index] =
            along(&[start, end].map(|end| embedded(&end, &extension.embedding)), &extension.value);
    }
    Ok((field, embedding, points))
}

/// A short rational strictly between two roots.
fn between(low: &RealRoot, high: &RealRoot) -> Rational {
    let above = |precision: u64| {
        let scale = Rational::from(1) << precision;
        (Rational::from(low.floor_times(&scale)) + Rational::from(1)) / scale
    };
    let precisions = std::iter::successors(Some(0), |precision| Some(2 * precision + 1));
    precisions.map(above).find(|z| high.compare(z).is_gt()).expect("the roots differ")
}

/// The substitution that changes nothing.
pub fn identity() -> RationalMap {
    RationalMap::new(vec![Polynomial::variable()], Polynomial::one()).expect("one is not zero")
}
