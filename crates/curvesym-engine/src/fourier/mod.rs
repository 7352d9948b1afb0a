//! Curves made of sines and cosines, by the method of `docs/claims/fourier.md`. The work follows the number of
//! terms, and not their frequencies.
//!
//! `centred` finds the shifts and the reversals, `maps` gives their matrices, and `group` names and places the
//! group. Whether the curve is traced once is left to the verifier; one that is not goes the general way.

mod centred;
mod comparison;
mod group;
mod has;
mod maps;
mod speed;
mod unit;
mod vector;
mod write;

use curvesym_algebra::readable::Readable;
use curvesym_model::{Fourier, Group, Groups, Infinite, Isometry, Stated};
use curvesym_verify::v2::{Certificate, Entry};
use curvesym_verify::{Accepted, Check, Rejection, fourier as claim};

pub use self::centred::Centred;
pub use self::comparison::Comparison;
pub(crate) use self::comparison::compare;
use self::group::Generators;
pub use self::maps::Step;
use self::vector::quotient;
pub use self::write::statement;
use crate::analysis::Symmetries;
use crate::verdict::accept;
use crate::{Error, Form, parametric};

/// A prime or a base point serves unless it is one of a few, so a claim that fails this often is false.
const ATTEMPTS: usize = 3;

/// The verified symmetries of a Fourier curve.
#[derive(Clone, Debug)]
pub struct Analysis {
    curve: Fourier,
    certificate: Accepted<Certificate<claim::Fourier>>,
    centred: Centred,
    /// `None` for a circle.
    generators: Option<Generators>,
    group: Group,
}

/// A circle in readable numbers.
pub struct Circle {
    /// Its centre.
    pub centre: Vec<Readable>,
    /// Its radius.
    pub radius: Readable,
    /// In space, a vector across its plane, whose first entry that is not zero is 1.
    pub normal: Option<Vec<Readable>>,
}

/// By this method, or else as a rational curve.
pub(crate) fn analyze(name: &str, curve: &Fourier) -> Result<Form, Error> {
    let reason = match prove(name, curve) {
        Ok(analysis) => return Ok(Form::Fourier(analysis.into())),
        Err(reason) => reason,
    };
    let message = || format!("{reason}, and it is past the limits of a rational curve: {RATIONAL_LIMITS}");
    let rational = curve.parametric().ok_or_else(|| Error::Limit(message()))?;
    Ok(Form::Parametric(parametric::analyze(name, &rational)?.into()))
}

/// The key of the rational curve that it is. That is the degree alone if the degree is high; and if the
/// field is too large for more, the degree alone must serve too.
pub(crate) fn shape_key(curve: &Fourier) -> String {
    let rational = (curve.degree() <= parametric::KEYED_DEGREE).then(|| curve.parametric()).flatten();
    rational.map_or_else(
        || parametric::degree_key(curve.degree()),
        |rational| parametric::key_of(&rational.map, None),
    )
}

const RATIONAL_LIMITS: &str = "degree 1000, over a number field of degree 32, with a product of 2048";

/// An error says why the method does not serve.
pub(crate) fn prove(name: &str, curve: &Fourier) -> Result<Analysis, &'static str> {
    let centred = Centred::new(curve).ok_or("this curve lies on a line")?;
    if centred.shifts == 1 && curve.denominator().len() > 1 {
        return Err("this curve has a denominator, and no symmetry that shifts its parameter");
    }
    let generators = (centred.shifts != 0).then(|| Generators::new(centred.clone(), curve.dimension()));
    let generators = generators.transpose().map_err(|_| "the numbers of this curve are too long")?;
    let circle = Group::Infinite(if curve.dimension() == 2 { Infinite::Circle } else { Infinite::Cylinder });
    let group = generators.as_ref().map_or(circle, |found| found.group);
    let lambda = generators.iter().flat_map(|found| &found.reversals).map(|maps| &maps.lambda).next();
    let (statement, reversal) = (statement(curve), lambda.map(write::angle));
    let certificate = attempts(write::primes(&[curve], lambda), |prime| {
        let claim = claim::Fourier {
            curve: statement.clone(),
            prime,
            base_point: prime / 3,
            reversal: reversal.clone(),
        };
        accept(Certificate::new(
            name,
            Some(curvesym_verify::Group::new(group.to_string(), group.order())),
            claim,
        ))
    })?;
    Ok(Analysis { curve: curve.clone(), certificate, centred, generators, group })
}

/// The first claim that the verifier accepts.
fn attempts<T>(
    primes: impl Iterator<Item = u64>,
    claim: impl Fn(u64) -> Result<T, Rejection>,
) -> Result<T, &'static str> {
    let mut reason = "the phases here divide a turn too finely";
    for prime in primes.take(ATTEMPTS) {
        reason = match claim(prime).map_err(|rejection| rejection.check) {
            Ok(accepted) => return Ok(accepted),
            Err(Check::Limit) => return Err("checking this would take too long"),
            Err(Check::Curve) => "this formula traces its curve more than once, or has a factor that cancels",
            Err(_) => "the roots and the angles here could not be kept apart",
        };
    }
    Err(reason)
}

/// The groups that an accepted claim states.
pub(crate) fn stated_groups(claim: &claim::Fourier, name: curvesym_model::GroupName) -> Groups {
    let dimension = claim.curve.numerators.len();
    let circle = Group::Infinite(if dimension == 2 { Infinite::Circle } else { Infinite::Cylinder });
    name.finite(dimension).unwrap_or(circle).into()
}

impl Analysis {
    /// The curve.
    pub fn curve(&self) -> &Fourier {
        &self.curve
    }

    /// What the verifier accepted.
    pub fn claim(&self) -> &claim::Fourier {
        &self.certificate.claim
    }

    /// Its group.
    pub fn group(&self) -> Group {
        self.group
    }

    /// How many maps t ↦ t + a are symmetries, or 0 for a circle.
    pub fn shifts(&self) -> usize {
        self.centred.shifts as usize
    }

    /// Its coefficients about its centre.
    pub fn centred(&self) -> &Centred {
        &self.centred
    }

    /// Whether its speed is rational, up to a constant factor; `None` if its terms do not readily show that.
    pub fn has_rational_speed(&self) -> Option<bool> {
        speed::is_square(&self.curve)
    }

    /// Whether it lies in a plane.
    pub fn is_flat(&self) -> bool {
        self.centred.is_flat()
    }

    /// The circle that it is, if it is one.
    pub fn circle(&self) -> Option<Circle> {
        let (Centred { centre, weight, size, .. }, dimension) = (&self.centred, self.curve.dimension());
        self.generators.is_none().then(|| {
            let normal = self.centred.normal();
            let lead = normal.iter().find(|entry| !entry.is_zero()).cloned().unwrap_or_default();
            Circle {
                centre: centre[..dimension].iter().map(|entry| quotient(entry, weight)).collect(),
                radius: quotient(size, &weight.pow(3)).sqrt(),
                normal: (dimension == 3).then(|| normal.iter().map(|entry| quotient(entry, &lead)).collect()),
            }
        })
    }

    /// Every symmetry in the order of listing, with what it does to the parameter.
    pub fn symmetries(&self) -> Vec<(Isometry, Step)> {
        self.first_symmetries(usize::MAX)
    }

    /// The same, but only so many of each sort.
    pub fn first_symmetries(&self, each: usize) -> Vec<(Isometry, Step)> {
        let Some(found) = &self.generators else { return Vec::new() };
        let sorts: Vec<_> = [&found.shifts].into_iter().chain(&found.reversals).collect();
        let doubles: Vec<_> = sorts.iter().map(|maps| maps.to_f64()).collect();
        let place = |isometry: &Isometry| {
            let matrix: Vec<Vec<_>> =
                isometry.matrix.iter().map(|row| row.iter().map(Readable::to_f64).collect()).collect();
            let candidates = doubles.iter().map(|maps| maps.nearest(&matrix)).enumerate();
            let (sort, (m, _)) = candidates.max_by(|a, b| a.1.1.total_cmp(&b.1.1)).expect("there are shifts");
            (sort, m)
        };
        let isometries = found.placed().first_isometries(each);
        let places: Vec<_> = isometries.iter().map(place).collect();
        let numbers =
            |sort: usize| Vec::from_iter(places.iter().filter(|place| place.0 == sort).map(|place| place.1));
        let mut steps: Vec<_> =
            sorts.iter().enumerate().map(|(sort, maps)| maps.steps(&numbers(sort)).into_iter()).collect();
        isometries.into_iter().zip(places.iter().filter_map(|(sort, _)| steps[*sort].next())).collect()
    }
}

impl Symmetries for Analysis {
    fn certificate(&self) -> Accepted<Entry> {
        self.certificate.to_entry()
    }

    fn groups(&self) -> Option<Groups> {
        Some(self.group.into())
    }

    fn degree(&self) -> Option<usize> {
        Some(self.curve.degree())
    }

    fn isometries(&self) -> Vec<Isometry> {
        self.generators.iter().flat_map(|found| found.placed().isometries()).collect()
    }

    fn has(&self, stated: &Stated) -> Result<bool, Error> {
        has::has(&self.curve, self.group, stated)
    }
}
