//! The places of mirrors, centres and axes, enclosed in intervals until six decimal places are certain.

use std::f64::consts::PI;

use malachite_base::num::logic::traits::SignificantBits;
use malachite_nz::integer::Integer;

use crate::arithmetic::{Intervals, NumberField, Poly, Ring};
use crate::budget::never_cancelled;
use crate::format::{Decimal, Field};
use crate::limits::SIZE;
use crate::{Budget, Verdict, limits};

pub type Real<'r> = Poly<'r, Intervals>;

/// Of so many mirrors, or rotations in space, how many are worked out.
pub fn listed(count: usize) -> usize {
    if count > 32 { 4 } else { count }
}

/// Lines of a statement that are worked out in a field, unless that takes too long.
pub fn placed(
    field: Option<&Field>,
    lines: impl FnOnce(&NumberField) -> Verdict<Vec<String>>,
) -> Vec<String> {
    let lines = |budget: &Budget| lines(&NumberField::new(field, budget)?);
    Budget::run(limits::WORK, &never_cancelled(), lines)
        .unwrap_or_else(|_| vec!["its mirrors, centre and axes would take too long to work out".into()])
}

/// Doubles the precision until the line can be written.
pub fn sharpen(field: &NumberField, line: impl Fn(&Intervals) -> Option<String>) -> Verdict<String> {
    (4..20)
        .find_map(|doublings| line(&field.reals(1 << doublings)))
        .ok_or_else(|| SIZE.failed("", "too wide"))
}

pub fn point(numerators: &[Real], denominator: &Real) -> Option<String> {
    let coordinates: Option<Vec<_>> = numerators.iter().map(|entry| decimal(entry, denominator)).collect();
    Some(format!("({})", coordinates?.join(", ")))
}

fn decimal(numerator: &Real, denominator: &Real) -> Option<String> {
    Some(numerator.value().over(&denominator.value())?.to_string())
}

/// The line for the mirror `normal` · x = `offset`, divided by `lead`.
pub fn mirror(normal: &[Real], offset: &Real, lead: &Real) -> Option<String> {
    let mut sum = String::new();
    for (entry, axis) in normal.iter().zip("xyz".chars()) {
        match decimal(entry, lead)?.as_str() {
            "0" => {}
            factor @ ("1" | "-1") => sum += &format!(" + {}{axis}", factor.trim_end_matches('1')),
            factor => sum += &format!(" + {factor}*{axis}"),
        }
    }
    Some(format!("mirror {} = {}", sum.get(3..)?.replace("+ -", "- "), decimal(offset, lead)?))
}

/// The point (X / D, Y / D), for [X, Y, D]. Here and below, a number is its coordinates in the powers of theta.
pub fn plane_point(field: &NumberField, place: &[Vec<Integer>; 3]) -> Verdict<String> {
    sharpen(field, |reals| {
        let [x, y, denominator] = enclosed(place, reals);
        point(&[x, y], &denominator)
    })
}

/// The lines for the mirrors through a point at the angles (arg u + k π) / `divisor`, for each k below `count`.
pub fn plane_mirrors(
    field: &NumberField,
    through: &[Vec<Integer>; 3],
    u: &[Vec<Integer>; 2],
    [divisor, count]: [usize; 2],
) -> Verdict<Vec<String>> {
    let line = |k: usize, reals: &Intervals| {
        let ([x, y, denominator], u) = (enclosed(through, reals), enclosed(u, reals));
        // Doubles only pick a root: the mirror runs along a d for which d^divisor is parallel to u.
        let (sin, cos) = ((argument(&u)? + k as f64 * PI) / divisor as f64).sin_cos();
        let is_steep = 17.0 * sin * sin > 4.0;
        let guess = (1e9 * if is_steep { cos / sin } else { sin / cos }) as i64;
        let bracket = [-1000, 1000].map(|margin| Decimal { digits: (guess + margin).into(), places: 9 });
        let one = reals.integers([1]);
        let along = |t| if is_steep { [t, one.clone()] } else { [one.clone(), t] };
        let [a, b] = along(reals.integers([0, 1]));
        let start = [u[0].clone(), u[1].times(-1)];
        let [_, across] = (0..divisor).fold(start, |[re, im], _| [&re * &a - &im * &b, re * &b + im * &a]);
        let [a, b] = along(Poly::constant(reals, reals.root(&across, &bracket)?));
        let (offset, normal) = (&b * x - &a * y, [b * &denominator, a.times(-1) * &denominator]);
        mirror(&normal, &offset, &normal[usize::from(!is_steep)])
    };
    let lines = (0..listed(count)).map(|k| sharpen(field, |reals| line(k, reals)));
    let rest = (listed(count) < count).then(|| Ok(format!("and {} more mirrors", count - listed(count))));
    lines.chain(rest).collect()
}

fn enclosed<'r, const N: usize>(numbers: &[Vec<Integer>; N], reals: &'r Intervals) -> [Real<'r>; N] {
    numbers.each_ref().map(|number| Poly::constant(reals, reals.number(number)))
}

/// The angle of a vector, if its intervals are narrow enough.
fn argument(vector: &[Real; 2]) -> Option<f64> {
    let ends = vector.each_ref().map(|entry| entry.value().ends());
    let excess = ends.as_flattened().iter().map(|end| end.significant_bits()).max()?.checked_sub(52)?;
    let [x, y] = ends.map(|[low, high]| {
        i64::try_from(&(&high >> excess)).ok().filter(|_| (high - low).significant_bits() <= excess)
    });
    Some((y? as f64).atan2(x? as f64))
}
