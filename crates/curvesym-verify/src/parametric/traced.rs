//! What part of its curve a formula traces, and the symmetries of that part.

use std::cmp::Ordering;

use super::chain::{self, Arc, along, turn, vector};
use super::curve::{Formula, Parametrization};
use super::members::{self, Map};
use super::rules::{OTHERS_MISS, PART_COMPLETE, TRACED};
use super::{identity, labels};
use crate::arithmetic::{Exact, Poly, dot};
use crate::format::{Kind, Nonnegative, Part, Point, Whole};
use crate::{Group, Verdict, within};

/// Three values of v surround the origin, which v avoids; so v takes every direction, or its opposite.
pub fn check_whole<R: Exact>(whole: &Whole, x: &Formula<R>) -> Verdict {
    check_in_domain(&whole.points, x, "/points")?;
    let [a, b, c] = whole.points.each_ref().map(|point| x.image(point));
    let sign = |p, q| x.numbers.sign(&turn(p, q));
    let mut signs = [sign(&a, &b)?, sign(&b, &c)?, sign(&c, &a)?];
    signs.sort();
    // With two positive weights, none of the three is the zero vector, which is no value of t.
    TRACED.require(
        signs[0].is_ge() && signs[1].is_gt(),
        "/points",
        "their images do not surround the origin",
    )?;
    let length = dot(x.substitution.iter().zip(&x.substitution), &x.numbers.ring);
    chain::check(x.numbers, (&length, 2 * x.covering()), x.domain.as_ref(), &whole.cuts, true)
}

/// `whole` has the symmetries of the curve, if it is neither a line nor a circle.
pub fn check_part<'r, R: Exact>(
    part: &Part,
    x: &Formula<'r, R>,
    y: &Parametrization<'r, R>,
    whole: Option<&[Map<Kind>]>,
) -> Verdict {
    let arc = part.ends.each_ref().map(|end| x.image(end));
    check_extent(part, x, &arc)?;
    let order = match whole {
        Some(maps) => Some(maps.iter().filter(|map| !misses(map, y, [&arc, &arc])).count()),
        None if y.degree == 2 => Some(2 * (y.dimension() - 1)),
        None if y.dimension() == 2 => Some(if y.is_ray()? { 2 } else { 4 }),
        None => None,
    };
    let group = within("/maps", || {
        let maps = members::check(&part.maps, y.numbers)?;
        identity::check(&part.maps, [y, y], true)?;
        check_kept(&maps, y, [&arc, &arc])?;
        // A symmetry of the whole curve may be counted only because its interval is wide.
        let (rule, bound) = (if whole.is_some() { OTHERS_MISS } else { PART_COMPLETE }, order.unwrap_or(0));
        let message = format!("{} symmetries are listed, but {bound} may keep the arc", maps.len());
        rule.require(maps.len() == bound, "/families", &message)?;
        if order.is_some() { labels::check(&maps, &labels::motions(&maps)?) } else { Ok(Group::infinite()) }
    })?;
    group.check_stated(&part.group, part.order)
}

/// That v reaches both ends of the arc and never leaves it.
fn check_extent<'r, R: Exact>(part: &Part, x: &Formula<'r, R>, [start, end]: &Arc<'r, R>) -> Verdict {
    check_in_domain(&part.ends, x, "/ends")?;
    TRACED.require(x.numbers.sign(&turn(start, end))?.is_gt(), "/ends", "their images are not in order")?;
    check_bounds(&part.bounds, x, &[start.clone(), end.clone()])
}

/// That v never leaves the arc.
pub fn check_bounds<'r, R: Exact>(
    bounds: &[Nonnegative; 2],
    x: &Formula<'r, R>,
    [start, end]: &Arc<'r, R>,
) -> Verdict {
    let sides = [turn(start, &x.substitution), turn(&x.substitution, end)];
    bounds.iter().zip(sides).enumerate().try_for_each(|(index, (bound, side))| {
        within(format_args!("/bounds/{index}"), || {
            let [square, rest] = [&bound.square, &bound.rest].map(|factor| side.ring.poly(factor));
            let is_product = 2 * square.degree() + rest.degree() <= x.covering()
                && (side.ring.poly(&bound.scale) * &side - square.pow(2) * &rest).is_zero();
            TRACED.require(is_product, "", "this product is not the form that bounds the arc")?;
            let degree = x.covering() - 2 * square.degree();
            chain::check(x.numbers, (&rest, degree), x.domain.as_ref(), &bound.cuts, false)
        })
    })
}

pub fn check_in_domain<R: Exact>(points: &[Point], x: &Formula<R>, place: &str) -> Verdict {
    let Some([start, end]) = &x.domain else { return Ok(()) };
    TRACED.require(
        x.numbers.sign(&turn(start, end))?.is_gt(),
        "",
        "the ends of the curve's arc are not in order",
    )?;
    points.iter().map(|point| vector(&x.numbers.ring, point)).try_for_each(|point| {
        let is_inside =
            x.numbers.sign(&turn(start, &point))?.is_ge() && x.numbers.sign(&turn(&point, end))?.is_ge();
        TRACED.require(is_inside, place, "one of these is outside the curve's arc")
    })
}

/// That each map takes the first arc onto the second.
pub fn check_kept<'r, R: Exact, L>(
    maps: &[Map<L>],
    y: &Parametrization<'r, R>,
    arcs: [&Arc<'r, R>; 2],
) -> Verdict {
    maps.iter().try_for_each(|map| {
        let ([start, end, middle], m) = (landings(map, arcs), y.numbers.ring.poly(&map.family.polynomial));
        let keeps = start.is_multiple_of(&m)
            && end.is_multiple_of(&m)
            && map.is_positive(&y.numbers.map(&middle, map.reals), "the image of a point of the arc")?;
        TRACED.require(keeps, &map.place, "this does not take the arc to the arc")
    })
}

/// Whether intervals show that the map does not take the first arc onto the second.
pub fn misses<'r, R: Exact, L>(map: &Map<L>, y: &Parametrization<'r, R>, arcs: [&Arc<'r, R>; 2]) -> bool {
    let [start, end, middle] =
        landings(map, arcs).map(|value| map.is_positive(&y.numbers.map(&value, map.reals), ""));
    start.is_ok() || end.is_ok() || middle == Ok(false)
}

/// For both ends of the first arc and a point between them, a polynomial in b that is positive if
/// the image is inside the second arc, zero if it is at an end, and negative if it is outside.
pub fn landings<'r, R: Exact, L>(map: &Map<L>, [from, to]: [&Arc<'r, R>; 2]) -> [Poly<'r, R>; 3] {
    [&from[0], &from[1], &[0, 1].map(|i| &from[0][i] + &from[1][i])].map(|point| {
        let image = map.family.apply(point);
        turn(&to[0], &image) * turn(&image, &to[1])
    })
}

impl<'r, R: Exact> Parametrization<'r, R> {
    /// For a part of a line or a circle, the coefficients c of a quadratic along the arc: w² or w.
    /// For a circle c₁ / 2√(c₀ c₂) is the cosine of half the angle; for a line c₁ has the sign of w(U) w(V).
    pub(super) fn opening(&self) -> Option<[Poly<'r, R>; 3]> {
        let [start, end] = self.part.as_ref().filter(|_| matches!(self.degree, 1 | 2))?;
        let quadratic = along(&self.denominator().pow(2 / self.degree), 2, start, end);
        Some([0, 1, 2].map(|power| quadratic.coefficient(power)))
    }

    /// Whether it is a part of a line with an end at the pole.
    pub(super) fn is_ray(&self) -> Verdict<bool> {
        let Some([_, middle, _]) = self.opening().filter(|_| self.degree == 1) else { return Ok(false) };
        Ok(self.numbers.sign(&middle)? == Ordering::Equal)
    }
}
