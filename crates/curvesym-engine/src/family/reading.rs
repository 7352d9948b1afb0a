//! The general symmetries as formulas in the constants.

use std::cell::RefCell;

use curvesym_algebra::readable::{Angle, Function, Readable};
use curvesym_algebra::{Monomial, Multivariate, Number, Rational};
use curvesym_model::{Constant, Family, Isometry, Kind, PointGroup};

use super::Analysis;
use super::geometry::Fan;
use super::ring::{Ring, Vector, degree_in, integer};

/// Writes polynomials in the constants. Their decimals are those at the sample.
pub struct Writer<'a> {
    family: &'a Family,
    constants: Vec<Readable>,
    abbreviations: RefCell<Vec<(&'static str, Readable)>>,
}

/// The isometries of a general group, and the long formulas that they call by a name.
#[derive(Default)]
pub struct Formulas {
    /// In the order of listing.
    pub isometries: Vec<Isometry>,
    /// Each name with its formula.
    pub abbreviations: Vec<(&'static str, Readable)>,
}

/// A formula of more characters gets a name, where others are built from it.
const BRIEF: usize = 16;
/// No constant can have one of these names.
const CENTRE: [&str; 3] = ["x0", "y0", "z0"];
const FRAME: [[&str; 3]; 3] = [["u1", "u2", "u3"], ["v1", "v2", "v3"], ["w1", "w2", "w3"]];

/// The isometries at the sample, in doubles. The members of a finite group are equal or far apart.
pub struct Known(Vec<Isometry<f64>>);

/// The isometries of a finite general group, if they are the verified ones at the sample.
///
/// The placement leaves open which of three perpendicular axes is the main one, and which of two neighbouring
/// lines about it comes first. These choices are the same for all values, so the sample settles them.
pub fn formulas(analysis: &Analysis) -> Formulas {
    let writer = Writer::new(analysis);
    let Some(isometries) = isometries(analysis, &writer) else { return Formulas::default() };
    let mut abbreviations = writer.abbreviations.take();
    abbreviations.retain(|(name, _)| {
        let mut entries = isometries.iter().flat_map(|own| own.matrix.iter().flatten());
        CENTRE.contains(name) || entries.any(|entry| entry.to_string().contains(name))
    });
    Formulas { isometries, abbreviations }
}

fn isometries(analysis: &Analysis, writer: &Writer) -> Option<Vec<Isometry>> {
    let group = analysis.whole();
    let (placement, known) =
        (group.order().and_then(|_| analysis.placement())?, Known::new(&analysis.sample.isometries()));
    let fits = |all: &Vec<Isometry>| all.iter().all(|own| known.has(own));
    let length = Ring::rational().dot(&placement.axis, &placement.axis);
    let angle =
        |step| placement.fan.as_ref().map_or(Angle::of_pi(0.into()), |fan| writer.angle(fan, &length, step));
    if group.dimension() == 2 {
        let centre = match &placement.fan {
            Some(Fan { vector, divisor: 1 }) if group.order() == Some(2) => {
                projected(&placement.centre, &[-&vector[1], vector[0].clone(), integer(0)], true)
            }
            _ => placement.centre.clone(),
        };
        let first = angle(0);
        let [x, y, _] = writer.centre(&centre);
        return Some(PointGroup::plane(group, [x, y], first).isometries()).filter(fits);
    }

    let (known, across) = (&known.0, placement.across());
    let frame = [&across, &Ring::rational().cross(&placement.axis, &across), &placement.axis];
    let frame = [0, 1, 2].map(|row| writer.briefly(FRAME[row], writer.unit(frame[row])));
    let keeps_axis = |Isometry { matrix, .. }: &Isometry<f64>| {
        let axis = frame[2].each_ref().map(Readable::to_f64);
        (0..9).map(|k| axis[k / 3] * matrix[k / 3][k % 3] * axis[k % 3]).sum::<f64>() > 0.0
    };
    let is_one_mirror = known.len() == 2 && known[1].kind == Kind::Reflection;
    let centre = writer.centre(&match known.iter().all(keeps_axis) {
        true if known.len() > 1 && !is_one_mirror => projected(&placement.centre, &placement.axis, false),
        false if is_one_mirror => projected(&placement.centre, &placement.axis, true),
        _ => placement.centre.clone(),
    });
    let about_axis = [0, 1].into_iter().map(|step| (frame.clone(), angle(step)));
    let about_others = [0, 1].into_iter().map(|main| {
        let [x, y] = match angle(0).lines(1).remove(0).slope {
            Some(slope) => [1.into(), slope],
            None => [0.into(), 1.into()],
        };
        let size = (&x * &x + &y * &y).sqrt();
        let mixed =
            |a: &Readable, b: &Readable| [0, 1, 2].map(|i| (a * &frame[0][i] + b * &frame[1][i]) / &size);
        let mut turned = [mixed(&x, &y), mixed(&-&y, &x), frame[2].clone()];
        turned.rotate_left(main + 1);
        (turned, Angle::of_pi(0.into()))
    });
    let listed = |(frame, first)| PointGroup::space(group, centre.clone(), frame, first).isometries();
    about_axis.chain(about_others).map(listed).find(fits)
}

impl Known {
    pub fn new(isometries: &[Isometry]) -> Self {
        Self(isometries.iter().map(Isometry::to_f64).collect())
    }

    pub fn has(&self, isometry: &Isometry) -> bool {
        let (own, shifts) = (isometry.to_f64(), self.0.iter().flat_map(|known| &known.translation));
        let size = shifts.fold(1.0, |size: f64, shift| size.max(shift.abs()));
        let are_near = |a: &[f64], b: &[f64], size: f64| {
            a.iter().zip(b).all(|(a, b)| a == b || (a - b).abs() < 1e-6 * size)
        };
        self.0.iter().any(|known| {
            own.matrix.iter().zip(&known.matrix).all(|(a, b)| are_near(a, b, 1.0))
                && are_near(&own.translation, &known.translation, size)
        })
    }
}

/// The part of a point along a direction, or the part across it.
fn projected(point: &[Multivariate], direction: &[Multivariate], is_along: bool) -> Vector {
    let ring = Ring::rational();
    let (length, along) =
        (ring.dot(direction, direction), ring.scaled(direction, &ring.dot(direction, point)));
    let coordinate = |i: usize| if is_along { along[i].clone() } else { &point[i] * &length - &along[i] };
    (0..3).map(coordinate).chain([&point[3] * &length]).collect()
}

fn readable((constant, value): (&Constant, &Number)) -> Readable {
    match constant {
        Constant::Pi => Readable::times_pi(&1.into()),
        Constant::Tangent(angle, None) => Readable::from(angle.clone()).apply(Function::Tan),
        _ => Readable::named(&constant.to_string(), value.approximation(64)),
    }
}

impl<'a> Writer<'a> {
    pub fn new(analysis: &'a Analysis) -> Self {
        let family = &analysis.family;
        let constants = family.constants().iter().zip(&analysis.values).map(readable).collect();
        Self { family, constants, abbreviations: RefCell::default() }
    }

    /// Products of long formulas would grow beyond all use, so each of those goes by its name.
    fn briefly<const N: usize>(&self, names: [&'static str; N], values: [Readable; N]) -> [Readable; N] {
        let mut known = self.abbreviations.borrow_mut();
        std::array::from_fn(|index| {
            let (name, value) = (names[index], &values[index]);
            if !value.has_constants() || value.to_string().chars().count() <= BRIEF {
                return value.clone();
            }
            if known.iter().all(|own| own.0 != name) {
                known.push((name, value.clone()));
            }
            value.abbreviated(name)
        })
    }

    /// With plain directions a centre is read best in full.
    fn centre(&self, point: &[Multivariate]) -> [Readable; 3] {
        let is_plain = self.abbreviations.borrow().is_empty();
        if is_plain { self.point(point) } else { self.briefly(CENTRE, self.point(point)) }
    }

    fn polynomial(&self, p: &Multivariate) -> Readable {
        let term = |(monomial, c): (&Monomial, &Number)| {
            let factors = (Family::FIRST..)
                .zip(&self.constants)
                .flat_map(|(v, own)| std::iter::repeat_n(own, monomial.exponent(v)));
            factors.fold(Readable::from(c), |product, factor| product * factor)
        };
        p.terms().rev().map(term).sum()
    }

    fn quotient(&self, above: &Multivariate, below: &Multivariate) -> Readable {
        let pair = Multivariate::cancelled(&[above.clone(), below.clone()]);
        self.polynomial(&pair[0]) / self.polynomial(&pair[1])
    }

    pub fn point(&self, point: &[Multivariate]) -> [Readable; 3] {
        [0, 1, 2].map(|i| self.quotient(&point[i], &point[3]))
    }

    fn root(&self, square: &Multivariate) -> Readable {
        square
            .as_constant()
            .map_or_else(|| self.polynomial(square).sqrt(), |number| Readable::square_root(&number))
    }

    fn unit(&self, vector: &[Multivariate]) -> [Readable; 3] {
        let length = self.root(&Ring::rational().dot(vector, vector));
        [0, 1, 2].map(|i| self.polynomial(&vector[i]) / &length)
    }

    /// The angle of a fan's line, or with `step` = 1 of its neighbour. `square` is the axis's squared length.
    fn angle(&self, fan: &Fan, square: &Multivariate, step: i64) -> Angle {
        let (is_unit, share) = (*square == Multivariate::one(), Rational::from_unsigneds(1, fan.divisor));
        let (vector, phase) =
            if is_unit { self.without_phases(&fan.vector) } else { (fan.vector.clone(), 0.into()) };
        let [x, y] = [&vector[0], &vector[1]];
        let quarters = match (x.as_constant(), y.as_constant()) {
            _ if x.is_zero() || y.is_zero() => Some(2 * step + i64::from(x.is_zero())),
            (Some(x), Some(y)) if is_unit && phase.is_zero() => {
                let [x, y] = [x, y].map(|entry| entry * Number::from(1 - 2 * step));
                return Angle::argument(&x, &y, fan.divisor);
            }
            _ if fan.divisor == 1 && phase.is_zero() => {
                let [run, rise] = self
                    .briefly(["run", "rise"], [self.polynomial(x), self.polynomial(y) * self.root(square)]);
                return Angle::of_vector(run, rise);
            }
            _ => None,
        };
        let (argument, multiple) = match quarters.map(|quarters| Rational::from_signeds(quarters, 2)) {
            Some(multiple) if phase.is_zero() => return Angle::of_pi(multiple * share),
            Some(multiple) => (phase, multiple),
            None => ((self.quotient(y, x) * self.root(square)).arctangent() + phase, step.into()),
        };
        let [angle] = self.briefly(["angle"], [argument * Readable::from(share.clone())]);
        Angle::radians(angle + Readable::times_pi(&(multiple * share)))
    }

    /// Takes the factors (1 + i tan φ)ᵐ out of x + iy, and returns the sum of their arguments mφ.
    fn without_phases(&self, vector: &[Multivariate]) -> (Vector, Readable) {
        let (mut vector, mut phase) = (vector.to_vec(), Readable::from(0));
        for ((variable, constant), value) in
            (Family::FIRST..).zip(self.family.constants()).zip(&self.constants)
        {
            let Constant::Tangent(multiple, name) = constant else { continue };
            let angle = name.as_ref().map_or(1.into(), |name| {
                Readable::named(name, value.arctangent().approximation() / multiple)
            }) * Readable::from(multiple.clone());
            for sign in [1, -1] {
                let tangent = Multivariate::variable(variable) * integer(sign.into());
                let length = &tangent * &tangent + integer(1);
                while degree_in(&vector, variable) > 0 {
                    let turned = [&vector[0] + &vector[1] * &tangent, &vector[1] - &vector[0] * &tangent];
                    let Some(rest) = turned.iter().map(|p| p.exact_div(&length)).collect() else { break };
                    (vector, phase) = (rest, phase + &angle * Readable::from(sign));
                }
            }
        }
        (vector, phase)
    }
}
