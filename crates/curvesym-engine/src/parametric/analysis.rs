//! The symmetries of one curve, and their certificate.

use curvesym_algebra::{Polynomial, Rational};
use curvesym_verify::format::{self, Certificate};
use malachite_base::num::arithmetic::traits::Pow;

use crate::Error;
use crate::parametric::attempt::{self, Attempt, Failure};
use crate::parametric::problem::Problem;
use crate::parametric::projective::{Point, arc};
use crate::parametric::search::{Goal, search};
use crate::parametric::trace::Trace;
use crate::parametric::{Analysis, Kind, Part, Shape, affine, elementary, group, members, part, write};
use curvesym_model::{Group, Infinite, Parametric};

/// From this many symmetries on, the verifier is quicker between the fixed points.
const LARGE_GROUP: usize = 8;

/// Finds and proves every symmetry of a curve, and of the part that its formula traces.
pub fn analyze(name: &str, curve: &Parametric) -> Result<Analysis, Error> {
    solve(name, &Problem::new(curve)?)
}

pub(crate) fn solve(name: &str, problem: &Problem) -> Result<Analysis, Error> {
    attempt::retry(attempt::seed(&problem.digest), |attempt| {
        let draft = Draft::new(name, problem, attempt).ok_or(Failure::Unlucky(None))?;
        let maps = if let Shape::Finite(maps) = &draft.shape { &maps[..] } else { &[] };
        let certificate = attempt::sharpen(maps, |places| draft.certificate(places))?;
        let substitution = Some(&problem.substitution).filter(|u| u.degree() > 1).cloned();
        Ok(Analysis {
            curve: problem.curve.clone(),
            certificate,
            group: draft.group,
            proper: problem.proper.clone(),
            substitution,
            shape: draft.shape,
            part: draft.part,
        })
    })
}

/// All that a certificate says, before its intervals are chosen.
struct Draft<'a> {
    name: &'a str,
    problem: &'a Problem,
    prime: u64,
    base_point: i64,
    fixed_points: Option<Polynomial>,
    shape: Shape,
    group: Group,
    part: Option<Part>,
    /// Without the maps of the part.
    traced: Option<format::Traced>,
}

impl<'a> Draft<'a> {
    fn new(name: &'a str, problem: &'a Problem, attempt: &Attempt) -> Option<Self> {
        let (y, mut base_point, mut fixed_points) = (&problem.proper, 0, None);
        let shape = match elementary::shape(y) {
            Some(shape) => shape,
            None => {
                let found = search(y, y, Goal::Symmetries, attempt)?;
                let maps = members::symmetries(&found)?;
                base_point = found.base_point;
                fixed_points = found.fixed_points.filter(|_| maps.len() >= LARGE_GROUP);
                Shape::Finite(maps)
            }
        };
        let group = group::of_shape(&shape, y.dimension());
        let part = problem.part().map(|cone| {
            let symmetries = match &shape {
                Shape::Finite(maps) => Some(part::restrict(maps, &cone, &cone)),
                _ => elementary::symmetries(y, &shape, &cone).map(|maps| {
                    let listed = affine::listed(&maps, y, y);
                    base_point = listed.0;
                    listed.1
                }),
            };
            let arc = arc(&cone);
            let is_ray = || [&arc.start, &arc.end].iter().any(|end| y.evaluate(end.as_ref()).is_none());
            // Only a part of a line in space has infinitely many symmetries.
            let group = match &symmetries {
                Some(maps) => group::of_maps(maps, y.dimension()),
                None => Group::Infinite(if is_ray() { Infinite::Cone } else { Infinite::Cylinder }),
            };
            Part { arc, group, symmetries, enclosure: None }
        });
        let traced = match (&problem.trace, &part) {
            (Some(Trace::Part(ends)), Some(part)) => {
                Some(format::Traced::Part(Box::new(bounded(problem, ends, part)?)))
            }
            (Some(Trace::Whole(points)), _) => Some(format::Traced::Whole(format::Whole {
                points: points.each_ref().map(write::point),
                cuts: write::points(&problem.path().cuts()?),
            })),
            _ => None,
        };
        Some(Self {
            name,
            problem,
            prime: attempt.prime(),
            base_point,
            fixed_points,
            shape,
            group,
            part,
            traced,
        })
    }

    fn certificate(&self, places: usize) -> Certificate {
        let Problem { statement, digest, field, own, proper, substitution, .. } = self.problem;
        let extension = Some(field).filter(|field| **field != own.0).and_then(write::field).map(|field| {
            format::Extension { field, image: own.0.root().map(|_| write::point(&[own.1.clone(), 1.into()])) }
        });
        let wide = extension.as_ref().map(|extension| &extension.field).or(statement.field.as_ref());
        let theta = field.root().zip(wide).map(|(root, wide)| write::theta(root, &wide.interval, places));
        let mut traced = self.traced.clone();
        if let (Some(format::Traced::Part(written)), Some(part)) = (&mut traced, &self.part) {
            written.maps =
                write::maps(self.base_point, part.symmetries.as_deref().unwrap_or_default(), places);
        }
        Certificate {
            name: self.name.into(),
            group: self.group.to_string(),
            order: if let Shape::Finite(maps) = &self.shape { Some(maps.len()) } else { None },
            degree: proper.degree(),
            curve: statement.clone(),
            digest: digest.clone(),
            extension,
            theta,
            proper: (substitution.degree() > 1).then(|| {
                let (numerators, denominator) = write::fraction(proper);
                format::Proper { numerators, denominator, substitution: write::substitution(substitution) }
            }),
            proof: self.proof(places),
            traced,
        }
    }

    fn proof(&self, places: usize) -> format::Proof {
        match &self.shape {
            Shape::Line { .. } => format::Proof::Line {},
            Shape::Circle { centre, radius_squared, .. } => {
                let values: Vec<_> =
                    centre.iter().chain([radius_squared]).cloned().map(Polynomial::from).collect();
                let denominator = write::multiple(&values);
                let scale = |value: &Polynomial, power: u64| {
                    write::polynomial(&value.scale(&Rational::from(&denominator).pow(power).into()))
                };
                format::Proof::Circle(format::Circle {
                    centre: values[..centre.len()].iter().map(|value| scale(value, 1)).collect(),
                    radius_squared: scale(&values[centre.len()], 2),
                    denominator: write::integer(denominator),
                })
            }
            Shape::Finite(maps) => {
                let fixed_points = self.fixed_points.as_ref().map(write::polynomial);
                let maps = format::Maps { fixed_points, ..write::maps(self.base_point, maps, places) };
                format::Proof::Finite(format::Finite { prime: self.prime, maps })
            }
        }
    }
}

/// The proof that the traced arc has these ends, with no maps yet.
fn bounded(problem: &Problem, ends: &[Point; 2], part: &Part) -> Option<format::Part> {
    let (u, bounds) = (&problem.substitution, problem.path().bounds(ends)?);
    // The verifier sees u and the ends with their denominators cleared, and so a multiple of each form.
    let bound = |i: usize| {
        let end = write::multiple(&ends[i].clone().map(Polynomial::from));
        let multiple = write::multiple(u.polynomials()).pow(2) * end.pow(u.degree() as u64);
        write::nonnegative(&bounds[i], &multiple.into())
    };
    Some(format::Part {
        group: part.group.to_string(),
        order: part.symmetries.as_ref().map(Vec::len),
        ends: ends.each_ref().map(write::point),
        bounds: [0, 1].map(bound),
        maps: write::maps::<Kind>(0, &[], 0),
    })
}
