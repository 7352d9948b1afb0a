//! The directions of evenly spaced lines through a point, such as the mirrors of a group.

use std::f64::consts::PI;

use malachite_base::num::arithmetic::traits::Lcm;
use malachite_base::num::basic::traits::{OneHalf, Zero};
use malachite_q::Rational;
use malachite_q::rational::arithmetic::traits::Approximate;

use super::Function::{Cos, Sin, Tan};
use super::{Readable, Reader, to_f64};
use crate::{Number, Polynomial};

/// Closed forms are sought for the lines of a fan of at most this many.
const SEARCHED_LINES: usize = 12;
/// One with a rational slope is sought among at most this many.
const GUESSED_LINES: usize = 1000;

/// The direction of a line, as its angle from the first axis. Angles that differ by π are the same.
#[derive(Clone, Debug)]
pub struct Angle(Measure);

#[derive(Clone, Debug)]
enum Measure {
    OfPi(Rational),
    /// The argument of x + iy over a divisor, and that angle in radians.
    Argument([Number; 2], usize, Readable),
    Vector([Readable; 2]),
    Radians(Readable),
}

/// A line at the angle α, by the numbers that its equation and its reflection are written with.
#[derive(Clone, Debug)]
pub struct Line {
    /// tan α; `None` for an upright line.
    pub slope: Option<Readable>,
    /// cos 2α and sin 2α.
    pub doubled: [Readable; 2],
}

impl Angle {
    /// The angle `multiple` · π.
    pub fn of_pi(multiple: Rational) -> Self {
        Self(Measure::OfPi(multiple))
    }

    /// The argument of x + iy, between −π and π, over `divisor`. The vector must not be zero.
    pub fn argument(x: &Number, y: &Number, divisor: usize) -> Self {
        let share = Rational::from_unsigneds(1, divisor);
        let side = Rational::from(if y.sign().is_lt() { -1 } else { 1 });
        let Some(reciprocal) = x.inverse() else { return Self::of_pi(side * Rational::ONE_HALF * share) };
        let (slope, beyond) = (y * reciprocal, if x.sign().is_lt() { side } else { Rational::ZERO });
        let variable = Polynomial::variable();
        let (reader, zero) = (Reader::new(&variable, slope.field()), &variable.real_roots()[0]);
        if let Some(multiple) = reader.at(zero).arctangent(&slope.clone().into(), &Polynomial::one()) {
            return Self::of_pi((multiple + beyond) * share);
        }
        let radians =
            (Readable::from(&slope).arctangent() + Readable::times_pi(&beyond)) * Readable::from(share);
        Self(Measure::Argument([x.clone(), y.clone()], divisor, radians))
    }

    /// The direction of a vector that is not zero.
    pub fn of_vector(x: Readable, y: Readable) -> Self {
        match (x.is_zero(), y.is_zero()) {
            (true, _) => Self::of_pi(Rational::ONE_HALF),
            (_, true) => Self::of_pi(Rational::ZERO),
            _ => Self(Measure::Vector([x, y])),
        }
    }

    /// An angle in radians.
    pub fn radians(angle: Readable) -> Self {
        Self(Measure::Radians(angle))
    }

    /// Its size.
    pub fn to_radians(&self) -> Readable {
        match &self.0 {
            Measure::OfPi(multiple) => Readable::times_pi(multiple),
            Measure::Argument(.., angle) | Measure::Radians(angle) => angle.clone(),
            Measure::Vector([x, y]) => (y / x).arctangent(),
        }
    }

    /// The lines at this angle plus kπ/count, for each k below `count`.
    pub fn lines(&self, count: usize) -> Vec<Line> {
        self.some_lines(count, 0..count)
    }

    /// The same, for these k alone.
    pub fn some_lines(&self, count: usize, wanted: impl Iterator<Item = usize>) -> Vec<Line> {
        let step = |k: usize| Rational::from_unsigneds(k, count);
        match &self.0 {
            Measure::OfPi(multiple) => wanted.map(|k| Line::of_pi(&(multiple + step(k)))).collect(),
            Measure::Radians(angle) => wanted.map(|k| Line::at(angle, &step(k))).collect(),
            Measure::Vector(vector) => wanted.map(|k| Line::along(vector, &step(k))).collect(),
            Measure::Argument(vector, divisor, angle) => {
                let found = searched(vector, *divisor, angle.to_f64(), count);
                let is_closed = |line: &Line| line.slope.iter().chain(&line.doubled).all(Readable::is_closed);
                let rational = match found.as_ref().is_some_and(|lines| lines.iter().all(is_closed)) {
                    true => None,
                    false => rational_line(vector, *divisor, angle.to_f64(), count),
                };
                match (rational, found) {
                    (Some((own, vector)), _) => {
                        wanted.map(|k| Line::along(&vector, &(step(k) - &own))).collect()
                    }
                    (None, Some(lines)) => wanted.map(|k| lines[k].clone()).collect(),
                    (None, None) => wanted.map(|k| Line::at(angle, &step(k))).collect(),
                }
            }
        }
    }
}

impl Line {
    fn of_pi(multiple: &Rational) -> Self {
        let slope = (*multiple.denominator_ref() != 2u32).then(|| Readable::of_angle(Tan, multiple));
        Self { slope, doubled: [Cos, Sin].map(|function| Readable::of_angle(function, &(multiple << 1u32))) }
    }

    /// At an angle that is no rational multiple of π, plus `step` · π.
    fn at(angle: &Readable, step: &Rational) -> Self {
        let angle = angle + Readable::times_pi(step);
        let doubled = [Cos, Sin].map(|function| (&angle * Readable::from(2)).apply(function));
        Self { slope: Some(angle.apply(Tan)), doubled }
    }

    /// Along a vector that is turned by `step` · π.
    fn along([x, y]: &[Readable; 2], step: &Rational) -> Self {
        let turned = |[x, y]: [&Readable; 2], multiple: &Rational| {
            let [cos, sin] = [Cos, Sin].map(|function| Readable::of_angle(function, multiple));
            [x * &cos - y * &sin, x * &sin + y * &cos]
        };
        let [run, rise] = turned([x, y], step);
        let doubled = turned([&(x * x - y * y), &(x * y * Readable::from(2))], &(step << 1u32));
        Self { slope: (!run.is_zero()).then(|| rise / run), doubled: doubled.map(|c| c / (x * x + y * y)) }
    }
}

/// The step to a line with a simple rational slope, and a vector along it. The others then have closed forms.
///
/// A double suggests the slope t. It is confirmed by the polynomial of [`searched`].
fn rational_line(
    [x, y]: &[Number; 2],
    divisor: usize,
    radians: f64,
    count: usize,
) -> Option<(Rational, [Readable; 2])> {
    let m = Some(divisor.lcm(count)).filter(|m| *m <= GUESSED_LINES)?;
    (0..count).find_map(|k| {
        let slope = (radians + PI * k as f64 / count as f64).tan();
        let guess = Rational::try_from(slope).ok()?.approximate(&1000u32.into());
        let is_near = (to_f64(&guess).atan() - slope.atan()).abs() < 1e-13 && slope.abs() < 1e4;
        let t = is_near.then(|| Number::from(guess.clone()))?;
        let turned =
            (0..m).fold((Number::from(1), Number::from(0)), |(re, im), _| (&re - &im * &t, im + re * &t));
        let (_, im) = (0..m / divisor).fold(turned, |(re, im), _| (&re * x + &im * y, im * x - re * y));
        let vector = [guess.denominator_ref().into(), &guess * Rational::from(guess.denominator_ref())];
        im.is_zero().then(|| (Rational::from_unsigneds(k, count), vector.map(|c: Rational| c.into())))
    })
}

/// The lines in their best forms. With ω = x + iy and m a multiple of `divisor` and of `count`, their slopes
/// are among the roots of Im (1 + it)^m ω̄^(m / divisor), which are π/m apart in angle.
fn searched([x, y]: &[Number; 2], divisor: usize, radians: f64, count: usize) -> Option<Vec<Line>> {
    let (m, t, one) = (divisor.lcm(count), Polynomial::variable(), Polynomial::one());
    if m > SEARCHED_LINES {
        return None;
    }
    let start = (one.clone(), Polynomial::zero());
    let turned = (0..m).fold(start, |(re, im), _| (&re - &im * &t, im + re * &t));
    let conjugated =
        |(re, im): (Polynomial, Polynomial), _| (re.scale(x) + im.scale(y), im.scale(x) - re.scale(y));
    let slopes = (0..m / divisor).fold(turned, conjugated).1.monic();
    let (reader, roots) = (Reader::new(&slopes, slopes.field()), slopes.real_roots());
    let line = |k: usize| {
        let angle = radians + PI * k as f64 / count as f64;
        let miss = |root: &&crate::RealRoot| (to_f64(&root.bounds(64).low()).atan() - angle).sin().abs();
        let at = reader.at(roots.iter().min_by(|a, b| miss(a).total_cmp(&miss(b)))?);
        let exact =
            |above: &Polynomial, below: &Polynomial| Some(at.read(above, below)).filter(Readable::is_exact);
        let length = &one + &t * &t;
        let doubled = [exact(&(&one - &t * &t), &length)?, exact(&(&t + &t), &length)?];
        Some(Line { slope: Some(exact(&t, &one)?), doubled })
    };
    (0..count).map(line).collect()
}
