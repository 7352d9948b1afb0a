//! Whether two curves, or the parts that their formulas trace, have the same shape.

use super::curve::{Formula, Parametrization};
use super::members::{self, Map};
use super::numbers::Numbers;
use super::rules::{ALL_MISS, ALL_SIMILARITIES, BOTH_PARTS, RELATION};
use super::valid::Valid;
use super::{difference, identity, traced};
use crate::arithmetic::{Exact, Integers};
use crate::format::{Certificate, Comparison, Maps, Orientation, Reason, Relation};
use crate::{Budget, Cancellation, Verdict, within};

impl Comparison {
    /// Both certificates have been checked.
    pub(crate) fn check(&self, [first, second]: [&Certificate; 2], is_cancelled: &Cancellation) -> Verdict {
        let pair = [&Valid::certificate(first)?, &Valid::certificate(second)?];
        let valid = Valid::comparison(self, pair)?;
        Budget::run(valid.allowance(), is_cancelled, |budget| match first.field() {
            None => valid.check_over(pair, &Numbers::new(Integers::new(budget), first, valid.places())),
            Some(field) => valid.check_over(pair, &Numbers::new(field.ring(budget), first, valid.places())),
        })
    }
}

impl Valid<'_, Comparison> {
    fn check_over<R: Exact>(&self, pair: [&Valid<Certificate>; 2], numbers: &Numbers<R>) -> Verdict {
        // The similarities, if there are any, are a coset of the group of the curve with more coordinates.
        let wider = pair[usize::from(pair[0].curve.numerators.len() < pair[1].curve.numerators.len())];
        let curves = pair.map(|certificate| {
            Formula::new(certificate, numbers)
                .parametrization(certificate)
                .in_dimension(wider.curve.numerators.len())
        });
        let (curves, are_finite) = (curves.each_ref(), pair.map(|certificate| certificate.order.is_some()));
        let is_different = self.relation == Relation::Different;
        RELATION.require(
            is_different != matches!(self.proof, Reason::Maps(_)),
            "/relation",
            "the proof is of another relation",
        )?;
        let count = within(self.proof.place(), || match &self.proof {
            Reason::Maps(list) => {
                self.check_alike(list, curves, wider.part().map_or(wider.order, |part| part.order))
            }
            Reason::Arcs(list) => check_arcs(list, curves, wider.order).and(Ok(Some(0))),
            Reason::Certificates {} => difference::check_certificates(curves, are_finite).and(Ok(Some(0))),
            Reason::Invariants(count) => {
                difference::check_invariants(count, curves, are_finite).and(Ok(Some(0)))
            }
        })?;
        RELATION.require(self.count == count, "/count", "this is not the number of similarities")
    }

    /// Returns the number of similarities, given that of the symmetries.
    fn check_alike<R: Exact>(
        &self,
        list: &Maps<Orientation>,
        [y, z]: [&Parametrization<R>; 2],
        order: Option<usize>,
    ) -> Verdict<Option<usize>> {
        // A line and a ray are similar to themselves in every ratio, and nothing else is.
        let scales = y.degree == 1 && y.part.is_none() || y.is_ray()?;
        let count = order.filter(|_| !scales);
        let maps =
            check_list(list, [y, z], count.unwrap_or(1), self.relation == Relation::Congruent && !scales)?;
        match (&y.part, &z.part) {
            (None, None) => {}
            (Some(from), Some(to)) => traced::check_kept(&maps, y, [from, to])?,
            _ => return Err(BOTH_PARTS.failed("", "one is a whole curve and the other a part")),
        }
        if self.relation == Relation::Similar {
            RELATION.require(!scales, "", "these are congruent")?;
            let (ring, map) = (&y.numbers.ring, &maps[0]);
            let excess = map.family.gram(ring, 0, 0) - ring.poly(&map.family.denominator).pow(2);
            map.is_positive(&y.numbers.map(&excess, map.reals), "the squared ratio less one")?;
        }
        Ok(count)
    }
}

/// All similarities of the whole curves are listed, and none takes part to part.
fn check_arcs<R: Exact>(
    list: &Maps<Orientation>,
    [y, z]: [&Parametrization<R>; 2],
    order: Option<usize>,
) -> Verdict {
    let (Some(from), Some(to), Some(order)) = (&y.part, &z.part, order) else {
        return Err(ALL_SIMILARITIES.failed("", "this proof is for parts of curves with finite groups"));
    };
    check_list(list, [y, z], order, false)?.iter().try_for_each(|map| {
        ALL_MISS.require(traced::misses(map, y, [from, to]), &map.place, "this may take the arc to the arc")
    })
}

/// That these are `count` similarities of the whole curves.
fn check_list<'a, R: Exact>(
    list: &'a Maps<Orientation>,
    [y, z]: [&Parametrization<'a, R>; 2],
    count: usize,
    are_isometries: bool,
) -> Verdict<Vec<Map<'a, Orientation>>> {
    let maps = members::check(list, y.numbers)?;
    identity::check(list, [y, z], are_isometries)?;
    ALL_SIMILARITIES.require(
        maps.len() == count,
        "/families",
        &format!("{} maps are listed, not {count}", maps.len()),
    )?;
    for map in &maps {
        let is_right = map.keeps_orientation == (map.member.kind == Orientation::Direct);
        RELATION.require(is_right, &map.place, "this has the other orientation")?;
    }
    Ok(maps)
}
