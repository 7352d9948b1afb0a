//! The similarities between two curves, of which one at least is given by an equation.

use super::equation::{Carrier, Equation, Point, point, positive};
use super::terms::{Terms, complex, degree, is_balanced, is_nonzero, spacing, terms_of, total, weight};
use super::{Comparison, FORMAT, Implicit, Picture, Reason, Side, centre};
use crate::arithmetic::{Complex, NumberField, Ring, Sparse};
use crate::format::{Certificate, InT, Relation};
use crate::text::Multivariate;
use crate::v2::{AnyClaim, Entry, PairClaim};
use crate::{Budget, Check, Rule, Verdict, within};

const SIMILAR: Rule = Rule::new(Check::Identity, "claims/implicit.md#comparisons");
const DIFFERENT: Rule = Rule::new(Check::Completeness, "claims/implicit.md#comparisons");

/// An accepted curve that is dense in the zeros of its equation.
#[derive(Clone, Copy)]
enum Curve<'a> {
    Implicit(&'a Implicit),
    Parametric(&'a Certificate),
}

impl PairClaim for Comparison {
    fn check(&self, pair: [&Entry; 2], budget: &Budget) -> Verdict<(Relation, Option<usize>)> {
        let curves = [Curve::of(pair[0])?, Curve::of(pair[1])?];
        FORMAT.require(
            curves.iter().any(|curve| matches!(curve, Curve::Implicit(_))),
            "",
            "neither is an equation",
        )?;
        let has_part = pair.iter().any(|entry| entry.traced().is_some());
        let Self::Terms { field, sides, reason } = self else {
            let holds = has_part || curves[0].degree() != curves[1].degree();
            DIFFERENT.require(holds, "/outline", "these are whole curves of one degree")?;
            return Ok((Relation::Different, Some(0)));
        };
        SIMILAR.require(!has_part, "/terms", "only a part of one curve is traced")?;
        let field = within("/terms/field", || NumberField::new(field.as_ref(), budget))?;
        let side = |i: usize| within(format_args!("/terms/sides/{i}"), || sides[i].check(curves[i], &field));
        let sides = [side(0)?, side(1)?];
        SIMILAR.require(
            (&sides[0].1[2] - &sides[1].1[2]).is_zero(),
            "/terms/sides",
            "the denominators differ",
        )?;
        within("/terms/reason", || reason.check(&sides, pair[0].group().and_then(|group| group.order)))
    }
}

impl<'a> Curve<'a> {
    fn of(entry: &'a Entry) -> Verdict<Self> {
        let curve = match entry {
            Entry::Parametric(curve) => {
                (curve.curve.numerators.len() == 2).then_some(Self::Parametric(curve))
            }
            Entry::Claimed(certificate) => match &certificate.claim {
                AnyClaim::Implicit(claim) if matches!(claim.picture, Some(Picture::Factors { .. })) => {
                    Some(Self::Implicit(claim))
                }
                _ => None,
            },
        };
        curve.ok_or_else(|| {
            FORMAT.failed("", "this needs plane parametrizations, or equations with real factors")
        })
    }

    fn degree(self) -> usize {
        match self {
            Self::Parametric(certificate) => certificate.degree,
            Self::Implicit(claim) => {
                let degrees = claim.equation.terms().map(|term| term.0.map(|power| power.1).sum());
                degrees.max().unwrap_or(0)
            }
        }
    }
}

impl Side {
    /// The curve's equation and its centre.
    fn check<'k>(&self, curve: Curve, field: &'k NumberField) -> Verdict<(Equation<'k>, Point<'k>)> {
        let from = match curve {
            Curve::Implicit(claim) => claim.field.as_ref(),
            Curve::Parametric(certificate) => certificate.curve.field.as_ref(),
        };
        let (own, carrier) =
            (NumberField::new(from, field.ring.budget())?, Carrier::new(from, field, self.image.as_ref())?);
        let carry = |text: &Multivariate| carrier.carry(&own.read(text, &["x", "y"], "")?);
        let equation = match (curve, &self.equation) {
            (Curve::Implicit(claim), None) => Equation::new(carry(&claim.equation)?, "")?,
            (Curve::Parametric(Certificate { curve, degree, .. }), Some(equation)) => {
                let equation = Equation::read(field, equation, "/equation")?;
                let in_x = |p: &InT| {
                    Multivariate::new(&["x"], p.terms().map(|(i, theta, c)| (vec![i], theta, c.clone())))
                };
                let [x, y, w] =
                    [&curve.numerators[0], &curve.numerators[1], &curve.denominator].map(|p| carry(&in_x(p)));
                let top = equation.forms[equation.degree].leading().value();
                let has_degree = equation.degree == *degree && field.number(&top).sign()?.is_ne();
                let holds = has_degree && equation.at(&[x?, y?, w?]).is_zero();
                SIMILAR.require(holds, "/equation", "this is not the equation of the parametrized curve")?;
                equation
            }
            _ => {
                return Err(
                    FORMAT.failed("/equation", "this goes with a parametrized curve, and with no other")
                );
            }
        };
        let centre = point(field, &self.centre, "/centre")?;
        centre::check(&equation, &centre)?;
        Ok((equation, centre))
    }
}

impl Reason {
    fn check<'k>(
        &self,
        sides: &[(Equation<'k>, Point<'k>); 2],
        order: Option<usize>,
    ) -> Verdict<(Relation, Option<usize>)> {
        let named = match self {
            Self::Similar { .. } => vec![[0, 0]],
            Self::Missing(term) => vec![*term],
            Self::Sizes(products) | Self::Angles(products) => terms_of(&products.concat()).collect(),
        };
        let [a, b] = sides.each_ref().map(|(equation, centre)| Terms::with(named.clone(), equation, centre));
        let (mut a, b, field) = (a?, b?, sides[0].0.field);
        let is_different = match self {
            Self::Similar { opposite, scale: [s, t], direction } => {
                if *opposite {
                    a.occurring.values_mut().for_each(|term| *term = term.conjugate());
                }
                let scale = [positive(field, s, "/similar/scale")?, positive(field, t, "/similar/scale")?];
                let direction = complex(field, direction, "/similar/direction")?;
                return Ok(match within("/similar", || check_similarity(&a, &b, &scale, &direction))? {
                    0 => (Relation::Congruent, None),
                    _ if (&scale[0] - &scale[1]).sign()?.is_eq() => (Relation::Congruent, order),
                    _ => (Relation::Similar, order),
                });
            }
            Self::Missing(term) => is_nonzero(&a.get(*term))? != is_nonzero(&b.get(*term))?,
            Self::Sizes([p, q]) => {
                let difference =
                    (a.product(p)? * b.product(q)?).norm() - (a.product(q)? * b.product(p)?).norm();
                difference.sign()?.is_ne()
                    && total(p, |_| 1) == total(q, |_| 1)
                    && total(p, degree) == total(q, degree)
            }
            Self::Angles([p, q]) => {
                let is_off = |c: Complex| Ok(c.im.sign()?.is_ne() || c.re.sign()?.is_lt());
                let (direct, opposite) =
                    (a.product(p)? * b.product(p)?.conjugate(), a.product(q)? * b.product(q)?);
                is_off(direct)? && is_off(opposite)? && is_balanced(p) && is_balanced(q)
            }
        };
        DIFFERENT.require(is_different, "", "this does not rule out a similarity")?;
        Ok((Relation::Different, Some(0)))
    }
}

/// That z ↦ λ z takes the first terms to a multiple of the second. Returns the spacing of their degrees.
fn check_similarity<'k>(
    a: &Terms<'k>,
    b: &Terms<'k>,
    scale: &[Sparse<'k>; 2],
    direction: &Complex<'k>,
) -> Verdict<usize> {
    SIMILAR.require(a.occurring.keys().eq(b.occurring.keys()), "", "the curves have different terms")?;
    SIMILAR.require(is_nonzero(direction)?, "/direction", "this is zero")?;
    let (least, [g, h]) =
        (a.least(), [weight, degree].map(|measure| spacing(a.occurring.keys().copied().map(measure))));
    let (a0, b0) = (a.get(least), b.get(least));
    let (turned, sizes) = (a0.conjugate() * &b0, [a0.norm(), b0.norm()]);
    for ((&term, a), b) in a.occurring.iter().zip(b.occurring.values()) {
        let q = (weight(term) - weight(least)).checked_div(g as i64).unwrap_or(0);
        let angle = a * b.conjugate() * &turned * direction.conjugate().pow(q as usize);
        SIMILAR.require(
            angle.im.is_zero() && angle.re.sign()?.is_gt(),
            "/direction",
            "a term's angle does not fit",
        )?;
        let r = (degree(term) - degree(least)).checked_div(h as i64).unwrap_or(0);
        let [s, t] = [r < 0, r >= 0].map(|index| scale[usize::from(index)].pow(r.unsigned_abs() as usize));
        let holds = (a.norm() * &sizes[1] * t - b.norm() * &sizes[0] * s).is_zero();
        SIMILAR.require(holds, "/scale", "a term's size does not fit")?;
    }
    Ok(h)
}
