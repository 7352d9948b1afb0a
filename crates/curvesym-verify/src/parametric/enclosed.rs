//! A part whose ends are only enclosed, as `docs/claims/enclosed.md` specifies and proves.
//!
//! A formula that turns back does so at roots of a polynomial, which may need a huge number field. But any
//! segment has the same group, and any arc that is not nearly symmetric has none.

use serde::{Deserialize, Serialize};

use super::chain::{Arc, turn, vector};
use super::curve::{Formula, Parametrization};
use super::members::{self, Map};
use super::numbers::Numbers;
use super::traced::{check_bounds, check_in_domain, landings};
use super::valid::Valid;
use crate::arithmetic::{Integers, Poly, dot};
use crate::format::{
    Certificate, Curve, InT, Kind, Maps, Nonnegative, Part, Point, Proof, Proper, Relation, Traced,
};
use crate::v2::{self, AnyClaim, Claim, Entry, PairClaim};
use crate::{Budget, Check, Group, Rule, Verdict, within};

const FORMAT: Rule = Rule::new(Check::Format, "claims/enclosed.md#format");
const ARCS: Rule = Rule::new(Check::Arc, "claims/enclosed.md#checks");
const SEGMENTS: Rule = Rule::new(Check::Completeness, "claims/enclosed.md#comparisons");

/// The claim "this formula traces a segment, or an arc with no symmetry, of that curve".
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Enclosed {
    /// The formula x = y ∘ u.
    pub curve: Curve,
    /// The certificate of y.
    pub whole: Certificate,
    /// The numerator and the denominator of u.
    pub substitution: [InT; 2],
    /// Values of t, between whose images u takes every value.
    pub inner: [Point; 2],
    /// Values of y's parameter, between which u stays.
    pub outer: [Point; 2],
    /// That it does.
    pub bounds: [Nonnegative; 2],
}

/// The proof that two segments are similar, and not congruent.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Segments {}

/// The curve y, with arcs of its parameter that lie inside the traced one and around it.
struct Enclosure<'r> {
    y: Parametrization<'r, Integers>,
    inner: Arc<'r, Integers>,
    outer: Arc<'r, Integers>,
}

impl Enclosed {
    /// The formula in the shape of version 1, with the outer arc in the place of the ends of its part.
    fn as_certificate(&self) -> Certificate {
        let Self { curve, whole, substitution, outer, bounds, .. } = self.clone();
        let Curve { numerators, denominator, .. } = whole.curve.clone();
        let maps = Maps { base_point: Default::default(), fixed_points: None, families: Vec::new() };
        let part = Part { group: String::new(), order: None, ends: outer, bounds, maps };
        let proper = Some(Proper { numerators, denominator, substitution });
        Certificate { curve, proper, traced: Some(Traced::Part(part.into())), ..whole }
    }

    fn enclosure<'r>(&self, x: &Formula<'r, Integers>, certificate: &Valid<Certificate>) -> Enclosure<'r> {
        let inner = self.inner.each_ref().map(|point| x.image(point));
        let outer = self.outer.each_ref().map(|end| vector(&x.numbers.ring, end));
        Enclosure {
            y: Parametrization { part: Some(outer.clone()), ..x.parametrization(certificate) },
            inner,
            outer,
        }
    }
}

impl Claim for Enclosed {
    fn digest(&self) -> String {
        self.curve.digest()
    }

    fn check(&self, budget: &Budget) -> Verdict<Option<Group>> {
        let Self { curve, whole, inner, .. } = self;
        let has_theta = inner.as_flattened().iter().flat_map(|part| part.terms()).any(|term| term.1 > 0);
        FORMAT.require(
            curve.field.is_none() && whole.field().is_none() && !has_theta,
            "",
            "there may be no field",
        )?;
        FORMAT.require(whole.traced.is_none(), "/whole", "this must be about a whole, proper curve")?;
        within("/whole", || whole.check_within(budget))?;
        let certificate = self.as_certificate();
        let certificate = Valid::certificate(&certificate)?;
        let numbers = Numbers::new(Integers::new(budget), &certificate, certificate.places());
        let x = Formula::new(&certificate, &numbers);
        let enclosure = self.enclosure(&x, &certificate);
        x.check(&certificate, &enclosure.y)?;
        check_in_domain(inner, &x, "/inner")?;
        for (place, [start, end]) in [("/inner", &enclosure.inner), ("/outer", &enclosure.outer)] {
            ARCS.require(turn(start, end).value() > 0, place, "these ends are not in order")?;
        }
        check_bounds(&self.bounds, &x, &enclosure.outer)?;
        let is_proved = match &whole.proof {
            Proof::Line {} => enclosure.is_segment(),
            Proof::Circle(_) => false,
            Proof::Finite(finite) => {
                members::check(&finite.maps, &numbers)?
                    .iter()
                    .filter(|map| !enclosure.is_moved_by(map))
                    .count()
                    == 1
            }
        };
        ARCS.require(is_proved, "/outer", "this is shown neither to be a segment nor to have no symmetry")?;
        Ok(Some(Group::new(&whole.group, whole.order)))
    }

    fn traced(&self) -> Option<Group> {
        Some(match (&self.whole.proof, self.curve.numerators.len()) {
            (Proof::Line {}, 2) => Group::plane(2, true),
            (Proof::Line {}, _) => Group::infinite(),
            _ => Group::plane(1, false),
        })
    }

    fn subject(&self) -> String {
        super::subject(&self.whole)
    }

    fn statement(&self) -> Vec<String> {
        let mut lines = super::statement(&Certificate { traced: None, ..self.as_certificate() });
        let shape = if self.whole.order.is_none() { "is a segment and " } else { "" };
        lines.extend(
            self.traced().map(|group| format!("the part that it traces {shape}has {}", group.words())),
        );
        lines
    }
}

impl<'r> Enclosure<'r> {
    /// Whether y is a line whose pole is off the outer arc.
    fn is_segment(&self) -> bool {
        self.y.degree == 1 && self.y.opening().is_some_and(|[_, middle, _]| middle.value() > 0)
    }

    /// Whether the map is shown to take a traced point outside, or a point from outside to a traced one.
    fn is_moved_by(&self, map: &Map<Kind>) -> bool {
        let sign = |value: &Poly<Integers>| map.is_positive(&self.y.numbers.map(value, map.reals), "").ok();
        let outside = [0, 1].map(|i| &self.outer[0][i] - &self.outer[1][i]);
        let [start, end, _] = landings(map, [&self.inner, &self.outer]);
        let [entering, ..] = landings(map, [&[outside.clone(), outside], &self.inner]);
        sign(&start) == Some(false) || sign(&end) == Some(false) || sign(&entering) == Some(true)
    }

    /// The squared distance between the ends of an arc, as a fraction.
    fn length(&self, arc: &Arc<'r, Integers>) -> [Poly<'r, Integers>; 2] {
        let [from, to] = arc.each_ref().map(|[p, q]| Poly::substitute(&self.y.polynomials, p, q, 1));
        let chord = [0, 1].map(|i| &from[i] * &to[2] - &to[i] * &from[2]);
        [dot(chord.iter().zip(&chord), &self.y.numbers.ring), (&from[2] * &to[2]).pow(2)]
    }
}

impl PairClaim for Segments {
    fn check(&self, pair: [&Entry; 2], budget: &Budget) -> Verdict<(Relation, Option<usize>)> {
        let no_segment = || SEGMENTS.failed("", "this proof is for two plane segments without a field");
        // The least and the greatest that its squared length can be.
        let lengths = |entry: &Entry| {
            let (certificate, claim) = match entry {
                Entry::Parametric(certificate) => ((**certificate).clone(), None),
                Entry::Claimed(v2::Certificate { claim: AnyClaim::Enclosed(claim), .. }) => {
                    (claim.as_certificate(), Some(claim))
                }
                Entry::Claimed(_) => return Err(no_segment()),
            };
            if certificate.field().is_some() || certificate.curve.numerators.len() != 2 {
                return Err(no_segment());
            }
            let certificate = Valid::certificate(&certificate)?;
            let numbers = Numbers::new(Integers::new(budget), &certificate, 0);
            let x = Formula::new(&certificate, &numbers);
            let enclosure = claim.map(|claim| claim.enclosure(&x, &certificate)).or_else(|| {
                let y = x.parametrization(&certificate);
                Some(Enclosure { inner: y.part.clone()?, outer: y.part.clone()?, y })
            });
            let enclosure = enclosure.filter(Enclosure::is_segment).ok_or_else(no_segment)?;
            Ok([&enclosure.inner, &enclosure.outer].map(|arc| enclosure.length(arc).map(|part| part.value())))
        };
        let [first, second] = [lengths(pair[0])?, lengths(pair[1])?];
        let differ = [(&first, &second), (&second, &first)]
            .into_iter()
            .any(|([_, [a, b]], [[c, d], _])| budget.multiply(a, d) < budget.multiply(c, b));
        SEGMENTS.require(differ, "", "the lengths are not shown to differ")?;
        Ok((Relation::Similar, Some(4)))
    }
}
