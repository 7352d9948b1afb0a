//! A finite group from its shifts and reversals: its name, and its place.

use curvesym_algebra::Cyclotomic;
use curvesym_algebra::readable::{Angle, Readable};
use curvesym_model::{Group, PointGroup, Series};

use super::centred::Centred;
use super::maps::Maps;
use super::unit::{Phase, Unit};
use super::vector::{Matrix, Vector, axis, column, combination, cross, dot, is_zero, quotient, scaled};
use crate::Error;

/// The symmetries of a curve that is no circle.
#[derive(Clone, Debug)]
pub struct Generators {
    pub curve: Centred,
    pub shifts: Maps,
    pub reversals: Option<Maps>,
    pub group: Group,
}

impl Generators {
    pub fn new(curve: Centred, dimension: usize) -> Result<Self, Error> {
        let shifts = Maps::new(&curve, &curve, 1, Unit::one())?;
        // Numbers that grow too long are the sign of a false candidate. The verifier has the last word.
        let lambda = curve.matching(&curve, -1).unwrap_or_default();
        let reversals = lambda.map(|lambda| Maps::new(&curve, &curve, -1, lambda)).transpose()?;
        let mut found = Self { curve, shifts, reversals, group: Group::Cyclic(1) };
        found.group = found.name(dimension);
        Ok(found)
    }

    /// Whether the first shift reverses the orientation of the curve's span.
    fn is_improper(&self) -> bool {
        self.exponents().sum::<i64>() % self.curve.shifts != 0
    }

    fn exponents(&self) -> impl Iterator<Item = i64> {
        self.curve.frame.iter().map(|j| self.curve.exponent(*j))
    }

    /// By the table in `docs/claims/fourier.md`.
    fn name(&self, dimension: usize) -> Group {
        let (n, is_improper) = (self.curve.shifts as usize, self.is_improper());
        let is_level = is_improper && n % 4 == 2 && self.exponents().any(|e| e % 2 == 0);
        let trace =
            self.reversals.as_ref().map(|maps| quotient(&maps.trace(0), &maps.below).to_f64().round() as i64);
        if self.curve.is_flat() {
            let (turns, has_mirrors) = match trace {
                None if is_improper => (1, true),
                Some(-2) => (2, false),
                _ => (n, trace.is_some()),
            };
            let series = if has_mirrors { Series::Dh } else { Series::Ch };
            return if dimension == 2 {
                Group::plane(turns, has_mirrors)
            } else {
                Group::axial(series, turns)
            };
        }
        let has_odd_trace = || self.reversals.iter().any(|maps| !maps.trace(1).is_zero());
        let (series, turns) = match trace {
            None if is_improper => (if is_level { Series::Ch } else { Series::S }, n / 2),
            None => (Series::C, n),
            Some(-3) => (Series::S, 1),
            Some(-2) => (Series::Ch, 2),
            Some(_) if is_improper => (if is_level { Series::Dh } else { Series::Dd }, n / 2),
            Some(1) => (Series::Cv, n),
            Some(_) if n == 2 && has_odd_trace() => (Series::Ch, 2),
            Some(_) => (Series::D, n),
        };
        Group::axial(series, turns)
    }

    /// The group with its centre and its directions.
    pub fn placed(&self) -> PointGroup {
        let (main, across) = self.axes();
        let [x, y, z] = self.centre();
        // About a coordinate axis, the other two serve. About any other, the curve gives the first vector.
        let upright = (0..3).find(|i| main == axis(*i));
        let (point, exponent) = across.map_or_else(|| self.turning_point(&main), |across| (across, 0));
        let (frame, first) = match upright {
            Some(i) => {
                let frame = [i + 1, i + 2, i].map(|i| axis(i % 3));
                let first = self.upright_angle(&point, exponent, &frame);
                (frame, first)
            }
            None => self.slanted_frame(point, exponent, main),
        };
        let unit = |vector: Vector| {
            let length = Readable::real_part(&dot(&vector, &vector)).sqrt();
            vector.map(|entry| Readable::real_part(&entry) / &length)
        };
        match self.group.dimension() {
            2 => PointGroup::plane(self.group, [x, y], first),
            _ => PointGroup::space(self.group, [x, y, z], frame.map(unit), first),
        }
    }

    /// The sum of the reversals and the shifts: a multiple of the projection onto what they all fix.
    fn fixed(&self) -> (Matrix, Cyclotomic) {
        let (shifts, other) = (&self.shifts, self.reversals.as_ref().unwrap_or(&self.shifts));
        let row = |i: usize| combination(&other.below, &shifts.part(0)[i], &shifts.below, &other.part(0)[i]);
        ([0, 1, 2].map(row), &shifts.below * &other.below * Cyclotomic::from(2))
    }

    /// Of the points that every symmetry fixes, the one nearest the origin.
    fn centre(&self) -> [Readable; 3] {
        let ((fixed, below), Centred { centre, weight, .. }) = (self.fixed(), &self.curve);
        [0, 1, 2].map(|i| quotient(&(&centre[i] * &below - dot(&fixed[i], centre)), &(&below * weight)))
    }

    /// The main axis; and a direction across it that lies in a mirror, if a shift or the curve's plane shows one.
    fn axes(&self) -> (Vector, Option<Vector>) {
        let [even, odd] = [0, 1].map(|class| move || column(&self.shifts.part(class)));
        let is_mirror = self.curve.shifts == 2 && self.is_improper();
        // An involution less its trace has rank one, along its axis or across its mirror.
        let involution = |maps: &Maps, class| {
            let (part, trace) = (maps.part(class), maps.trace(class));
            column(&[0, 1, 2].map(|i| combination(&1.into(), &part[i], &-&trace, &axis(i))))
        };
        let has_fixed_line = self.group == Group::Axial(Series::Cv, 2);
        let evens = self.exponents().filter(|e| e % 2 == 0).count();
        match (self.curve.turning(), &self.reversals) {
            _ if self.curve.is_flat() && has_fixed_line => {
                (column(&self.fixed().0), Some(self.curve.normal()))
            }
            _ if self.curve.is_flat() => (self.curve.normal(), is_mirror.then(even)),
            (Some((_, main)), _) => (main, None),
            _ if self.curve.shifts == 2 && evens == 1 => (even(), None),
            _ if is_mirror && has_fixed_line => (column(&self.fixed().0), Some(odd())),
            _ if is_mirror && evens == 2 => (odd(), None),
            (_, Some(maps)) => (involution(maps, self.curve.shifts - 1), None),
            (_, None) => (axis(2), None),
        }
    }

    /// A complex vector p that does not lie along the main axis, and the e such that the reversal by a takes
    /// p to its conjugate times e^(−iea).
    fn turning_point(&self, main: &Vector) -> (Vector, i64) {
        let curve = &self.curve;
        let j = curve
            .frame
            .iter()
            .find(|j| !is_zero(&cross(&curve.y(**j), main)))
            .expect("the frame spans a plane");
        (scaled(&curve.y(*j), &curve.w(curve.pivot).conjugate()), curve.exponent(*j))
    }

    /// The a of a reversal; of a half-turn, where some are half-turns and others are not.
    fn reversal(&self) -> Phase {
        let identity = [0, 1, 2].map(|i| [0, 1, 2].map(|j| f64::from(i == j)).to_vec());
        self.reversals.as_ref().map_or(Phase::OfPi(0.into()), |maps| {
            maps.phase((self.is_improper() && maps.to_f64().agreement(&identity, 0) > 0.0).into())
        })
    }

    /// Across the main axis a reversal is z ↦ e^(2iα) z̄. If p lies at z = c, then α = arg c + ea/2.
    fn upright_angle(&self, point: &Vector, exponent: i64, frame: &[Vector; 3]) -> Angle {
        let [x, y] = [0, 1].map(|i| dot(point, &frame[i]));
        let sides =
            [(&x + &y * Cyclotomic::i(), exponent), ((x - y * Cyclotomic::i()).conjugate(), -exponent)];
        let (c, e) = sides.into_iter().find(|(c, _)| !c.is_zero()).expect("p leaves the axis");
        let angle = Phase::of(&c).plus(&self.reversal().times(e, 2));
        if matches!(angle, Phase::OfPi(_)) {
            return angle.into();
        }
        // The sum may be simpler than its parts. They give e^(2inα) exactly.
        let (n, one) = (if e == 0 { 1 } else { self.curve.shifts }, Unit::one());
        let lambda = self.reversals.as_ref().map_or(&one, |maps| &maps.lambda);
        let powers =
            Unit::quotient(&c, &c.conjugate()).pow(n, 0).and_then(|c| Ok(c.times(&lambda.pow(e, 0)?)));
        let Ok(Unit { above, .. }) = powers else { return angle.into() };
        match (above.rational_argument(), above.as_parts()) {
            (Some(multiple), _) => {
                let whole = Phase::OfPi(multiple);
                let turns = (angle.to_f64() * n as f64 - whole.to_f64() / 2.0).round() as i64;
                whole.plus(&Phase::OfPi((2 * turns).into())).times(1, 2 * n).into()
            }
            (_, Some([x, y])) if n == 1 || (n <= SEARCHED && !self.is_improper()) => {
                Angle::argument(&x, &y, 2 * n as usize)
            }
            _ => angle.into(),
        }
    }

    /// A frame about any other axis, whose first vector is the real part of p, and the α for that.
    fn slanted_frame(&self, point: Vector, exponent: i64, main: Vector) -> ([Vector; 3], Angle) {
        let across = cross(&main, &point);
        let is_imaginary = is_zero(&across.each_ref().map(Cyclotomic::re));
        let across = if is_imaginary { scaled(&across, &-&Cyclotomic::i()) } else { across };
        let [second, other] = [Cyclotomic::re, Cyclotomic::im].map(|part| across.each_ref().map(part));
        let first = cross(&second, &main);
        // Of p and its conjugate, take the one that lies at a c with a positive real part.
        let side = if dot(&other, &first).approximation(8) < 0u32 { -1 } else { 1 };
        let [length, height] = [&second, &main].map(|vector| Readable::real_part(&dot(vector, vector)));
        let (along, aside) = (dot(&other, &second), dot(&other, &first) * Cyclotomic::from(side));
        let argument = match along.is_zero() {
            true => Phase::OfPi(0.into()),
            false => {
                let real = length + Readable::real_part(&aside) / height.sqrt();
                Phase::Other((Readable::real_part(&along) / real).arctangent())
            }
        };
        let angle = argument.plus(&Phase::OfPi(i64::from(is_imaginary).into()).times(1, 2));
        let angle = angle.plus(&self.reversal().times(exponent, 2)).times(side, 1);
        // With two mirrors, the first vector often lies in one, and that is worth knowing exactly.
        let image = self.reversals.as_ref().map(|maps| maps.part(1).map(|row| dot(&row, &first)));
        let is_kept = self.curve.shifts == 2
            && exponent != 0
            && image.is_some_and(|image| is_zero(&cross(&image, &first)));
        ([first, second, main], if is_kept { Angle::of_pi(0.into()) } else { angle.into() })
    }
}

/// Closed forms are sought for the mirrors of at most so many turns.
const SEARCHED: i64 = 12;
