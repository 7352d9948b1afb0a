//! Whether two curves have the same shape, and the certificate of that.

mod elementary;
mod general;

use curvesym_algebra::{Embedding, Extension, Number, RationalMap};
use curvesym_verify::format::{self, Reason};

use crate::Error;
use crate::parametric::attempt::{self, Attempt, Failure};
use crate::parametric::elementary::shape;
use crate::parametric::key::is_polynomial;
use crate::parametric::problem::Problem;
use crate::parametric::projective::Cone;
use crate::parametric::vector::dot;
use crate::parametric::{Comparison, Family, Map, Orientation, Relation, analysis, write};
use curvesym_model::Parametric;

/// Finds and proves every similarity from the first curve to the second, or from part to part.
/// The names must differ.
pub fn compare(first: (&str, &Parametric), second: (&str, &Parametric)) -> Result<Comparison, Error> {
    let (a, b) = (Problem::new(first.1)?, Problem::new(second.1)?);
    let (field, into_a, into_b) = Embedding::join(&a.field, &b.field)?;
    let pair = Problems([a.embedded(&field, &into_a)?, b.embedded(&field, &into_b)?]);
    attempt::retry(attempt::seed(&format!("{}{}", pair.0[0].digest, pair.0[1].digest)), |attempt| {
        let mut pair = pair.clone();
        let finding = pair.examine(attempt)?;
        let certificates = [analysis::solve(first.0, &pair.0[0])?, analysis::solve(second.0, &pair.0[1])?];
        let certificates = certificates.map(|analysis| analysis.certificate.into_inner());
        let (maps, is_infinite) = match &finding {
            Finding::Maps { maps, is_infinite, .. } => (maps.clone(), *is_infinite),
            _ => (Vec::new(), false),
        };
        let relation = maps.first().map_or(Relation::Different, relation);
        let write = |places: usize| {
            let mut file = format::File::new(certificates.to_vec());
            for certificate in &mut file.certificates {
                if let (Some(theta), Some(root)) = (&mut certificate.theta, pair.0[0].field.root()) {
                    *theta = write::theta(root, theta, places);
                }
            }
            let (count, proof) = ((!is_infinite).then_some(maps.len()), finding.reason(attempt, places));
            file.comparisons.push(format::Comparison {
                first: first.0.into(),
                second: second.0.into(),
                relation,
                count,
                proof,
            });
            file
        };
        Ok(Comparison { file: attempt::sharpen(&maps, write)?, relation, maps, is_infinite })
    })
}

/// Why two curves are related as they are.
enum Finding {
    Maps {
        base_point: i64,
        maps: Vec<Map<Orientation>>,
        is_infinite: bool,
    },
    /// Their certificates show a difference.
    Unlike,
    /// These take curve to curve, but not part to part.
    OtherParts {
        base_point: i64,
        maps: Vec<Map<Orientation>>,
    },
    NoRealMap {
        base_point: i64,
        complex: Option<format::Complex>,
    },
}

impl Finding {
    fn reason(&self, attempt: &Attempt, places: usize) -> Reason {
        match self {
            Self::Maps { base_point, maps, .. } => Reason::Maps(write::maps(*base_point, maps, places)),
            Self::Unlike => Reason::Certificates {},
            Self::OtherParts { base_point, maps } => Reason::Arcs(write::maps(*base_point, maps, places)),
            Self::NoRealMap { base_point, complex } => Reason::Invariants(format::Invariants {
                base_point: write::integer(*base_point),
                prime: attempt.prime(),
                complex: complex.clone(),
            }),
        }
    }
}

/// Two problems over one field, which grows when a map needs a square root.
#[derive(Clone)]
struct Problems([Problem; 2]);

impl Problems {
    fn curves(&self) -> [RationalMap; 2] {
        let dimension = self.0[0].proper.dimension().max(self.0[1].proper.dimension());
        self.0.each_ref().map(|problem| problem.proper_in(dimension))
    }

    fn parts(&self) -> Option<[Cone; 2]> {
        Some([self.0[0].part()?, self.0[1].part()?])
    }

    fn extend(&mut self, extension: Extension) -> Result<Number, Error> {
        for problem in &mut self.0 {
            *problem = problem.clone().embedded(&extension.field, &extension.embedding)?;
        }
        Ok(extension.value)
    }

    fn square_root(&mut self, square: &Number) -> Result<Number, Error> {
        self.extend(self.0[0].field.adjoin_root(square, 2)?)
    }

    fn examine(&mut self, attempt: &Attempt) -> Result<Finding, Failure> {
        let [y, z] = self.curves();
        let outline = |map: &RationalMap, problem: &Problem| {
            (map.degree(), shape(map).is_some(), problem.part().is_some(), is_polynomial(map))
        };
        match outline(&y, &self.0[0]) {
            first if first != outline(&z, &self.0[1]) => Ok(Finding::Unlike),
            (_, true, ..) => Ok(self.elementary()?),
            _ => self.general(attempt),
        }
    }
}

/// Congruent if the ratio is one.
fn relation(map: &Map<Orientation>) -> Relation {
    let Family { matrix, denominator, .. } = &*map.family;
    let excess = dot(&matrix[0], &matrix[0]) - denominator.pow(2);
    if map.root.sign_of(&excess).is_eq() { Relation::Congruent } else { Relation::Similar }
}
