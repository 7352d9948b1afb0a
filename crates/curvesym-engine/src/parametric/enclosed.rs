//! A formula that turns back at points of high degree. Where bounds on those points decide the group of what
//! it traces, no field that holds them is built. `docs/claims/enclosed.md` has the proof.

use curvesym_algebra::readable::{Readable, Reader};
use curvesym_algebra::{Field, Number, Polynomial, Rational, RealRoot};
use curvesym_model::{Group, Infinite, Parametric, Series};
use curvesym_verify::enclosed::Enclosed;
use curvesym_verify::{Accepted, v2};

use super::problem::Problem;
use super::projective::{Point, arc, value};
use super::{Analysis, Part, Shape, analysis, write};
use crate::Error;
use crate::verdict::accept;

/// Up to this degree, the field of both ends is quickly built.
const EXACT_FIELD: usize = 12;
/// The outer arc is longer than the inner by one part in 2 to this power, at each end.
const MARGIN: u32 = 32;

/// The ends of a part, each in a field of its own.
#[derive(Clone, Debug)]
pub struct Enclosure {
    /// The accepted certificate.
    pub certificate: Accepted<v2::Certificate<Enclosed>>,
    /// The start and the end.
    pub ends: [End; 2],
    /// The likely degree of a field that holds both.
    pub field_degree: usize,
}

/// A value of the proper parameter, as a vector of polynomials at a root.
#[derive(Clone, Debug)]
pub struct End {
    pub(super) root: RealRoot,
    pub(super) vector: [Polynomial; 2],
}

impl End {
    pub(super) fn at(point: &Point) -> Self {
        Self {
            root: Polynomial::variable().real_roots().remove(0),
            vector: point.clone().map(Polynomial::from),
        }
    }

    /// The value here of a rational function of at most this degree; `None` at a pole.
    pub fn read(&self, above: &Polynomial, below: &Polynomial, degree: usize) -> Option<Readable> {
        let reduced = |form: &Polynomial| {
            form.substitute(&self.vector[0], &self.vector[1], degree).div_rem(self.root.polynomial()).1
        };
        let (above, below) = (reduced(above), reduced(below));
        let reader = Reader::new(self.root.polynomial(), &Field::rationals());
        (!below.is_zero()).then(|| reader.at(&self.root).read(&above, &below))
    }
}

/// Finds and proves the symmetries of a curve, with exact ends only where they are cheap or needed.
pub fn analyze(name: &str, curve: &Parametric) -> Result<Analysis, Error> {
    let problem = Problem::untraced(curve)?;
    enclose(name, &problem).map_or_else(|| analysis::solve(name, &problem.traced()?), Ok)
}

/// `None` if the ends are simple, or bounds on them do not decide.
pub(super) fn enclose(name: &str, problem: &Problem) -> Option<Analysis> {
    let (y, u, path) = (&problem.proper, &problem.substitution, problem.path());
    if problem.field.degree() > 1 || u.degree() < 4 {
        return None;
    }
    let [(start, first), (end, second)] = path.turning_points(&problem.field)?;
    let [m, n] = [&first, &second].map(|end| end.root.polynomial().degree());
    let field_degree = Some(m * (n - usize::from(m == n))).filter(|degree| *degree > EXACT_FIELD)?;
    let whole = analysis::analyze(name, &Parametric::new(y.clone(), None)).ok()?;
    let group = part_group(matches!(whole.shape, Shape::Line { .. }), y.dimension());

    let inner = [&start, &end].map(|t| path.vector(t));
    // Along a line, lengths are measured from its pole, which the outer arc must not reach.
    let unit = |vector: &Point| {
        let size = if y.degree() == 1 {
            value(y.denominator(), 1, vector).pow(2)
        } else {
            vector[0].pow(2) + vector[1].pow(2)
        };
        let bits = size.as_rational().filter(|size| *size > 0u32)?.floor_log_base_2_abs() / 2;
        Some(vector.each_ref().map(|entry| entry * Number::from(Rational::from(1) >> bits)))
    };
    let (units, margin) = ([unit(&inner[0])?, unit(&inner[1])?], Number::from(Rational::from(1) >> MARGIN));
    let outer = [0, 1].map(|side| [0, 1].map(|i| &units[side][i] - &units[1 - side][i] * &margin));
    let bounds = path.bounds_between(&outer)?;
    let bound = |side: usize| {
        let multiple =
            write::multiple(u.polynomials()) * write::multiple(&outer[side].clone().map(Polynomial::from));
        write::nonnegative(&bounds[side], &multiple.into())
    };
    let claim = Enclosed {
        curve: problem.statement.clone(),
        whole: (*whole.certificate).clone(),
        substitution: write::substitution(u),
        inner: [&start, &end].map(write::point),
        outer: outer.each_ref().map(write::point),
        bounds: [0, 1].map(bound),
    };
    let stated = curvesym_verify::Group::new(&claim.whole.group, claim.whole.order);
    let certificate = accept(v2::Certificate::new(name, Some(stated), claim)).ok()?;
    let enclosure = Some(Enclosure { certificate, ends: [first, second], field_degree }.into());
    let part = Some(Part { arc: arc(&inner), group, symmetries: None, enclosure });
    Some(Analysis { curve: problem.curve.clone(), substitution: Some(u.clone()), part, ..whole })
}

/// The group of a segment, or else the trivial one.
pub(crate) fn part_group(is_segment: bool, dimension: usize) -> Group {
    match (is_segment, dimension) {
        (true, 2) => Group::plane(2, true),
        (true, _) => Group::Infinite(Infinite::Cylinder),
        (false, 2) => Group::plane(1, false),
        (false, _) => Group::axial(Series::C, 1),
    }
}
