//! That the real points have the symmetries of the equation, because each component has a real branch.

use super::equation::{Carrier, Equation, Point, point};
use super::{Extension, Factor, Implicit, Picture, Proof, format};
use crate::arithmetic::{NumberField, Ring};
use crate::format::Field;
use crate::{Check, Rule, Verdict, within};

const BRANCH: Rule = Rule::new(Check::Root, "claims/implicit.md#the-picture");
const PRODUCT: Rule = Rule::new(Check::Identity, "claims/implicit.md#the-picture");

impl Picture {
    pub(super) fn check(&self, claim: &Implicit, equation: &Equation) -> Verdict {
        match self {
            Self::Branch(points) => {
                let is_enough = matches!(claim.proof, Proof::Circles {} | Proof::Lines { mirror: true });
                BRANCH.require(is_enough, "/branch", "one branch is not enough for this group")?;
                alternating(equation, points, "/branch").map(drop)
            }
            Self::Factors { extension: None, list } => check_factors(equation, claim.field.as_ref(), list),
            Self::Factors { extension: Some(Extension { field, image }), list } => {
                let budget = equation.field.ring.budget();
                let larger = within("/factors/extension/field", || NumberField::new(Some(field), budget))?;
                let carried = within("/factors/extension", || {
                    Carrier::new(claim.field.as_ref(), &larger, image.as_ref())?.carry(&equation.polynomial)
                })?;
                check_factors(&Equation::new(carried, "")?, Some(field), list)
            }
        }
    }
}

fn check_factors(equation: &Equation, field: Option<&Field>, list: &[Factor]) -> Verdict {
    let (whole, mut product, mut degree) = (&equation.polynomial, equation.field.integer(1), 0);
    for (index, factor) in list.iter().enumerate() {
        within(format_args!("/factors/list/{index}"), || {
            let polynomial = Equation::read(equation.field, &factor.polynomial, "/polynomial")?;
            degree += polynomial.degree;
            PRODUCT.require(degree <= equation.degree, "", "the degrees add up to too much")?;
            product = &product * &polynomial.polynomial;
            factor.check(&polynomial, field)
        })?;
    }
    let (top, b) = whole.terms::<2>().next_back().expect("an equation is not zero");
    let a = product.coefficient(&top);
    let holds = degree == equation.degree
        && a.sign()?.is_ne()
        && b.sign()?.is_ne()
        && (b * product - a * whole).is_zero();
    PRODUCT.require(holds, "/factors/list", "the product of these is not the equation")
}

impl Factor {
    fn check(&self, polynomial: &Equation, field: Option<&Field>) -> Verdict {
        let points = alternating(polynomial, &self.points, "/points")?;
        if let Some(irreducible) = &self.irreducible {
            return within("/irreducible", || irreducible.check(polynomial, field));
        }
        BRANCH.require(
            points.len() == polynomial.degree + 1,
            "/points",
            "these are not one more than the degree",
        )?;
        let step =
            |i: usize| [0, 1].map(|c| &points[i + 1][c] * &points[i][2] - &points[i][c] * &points[i + 1][2]);
        let [a, b] = step(0);
        for [c, d] in (0..polynomial.degree).map(step) {
            let is_onward = (&a * &d - &b * &c).is_zero() && (&a * c + &b * d).sign()?.is_gt();
            BRANCH.require(is_onward, "/points", "these are not in order on a line")?;
        }
        Ok(())
    }
}

/// The points, if the polynomial changes its sign from each to the next.
fn alternating<'k>(
    polynomial: &Equation<'k>,
    points: &[format::Point],
    place: &str,
) -> Verdict<Vec<Point<'k>>> {
    let field = polynomial.field;
    let points = points.iter().map(|p| point(field, p, place)).collect::<Verdict<Vec<_>>>()?;
    let signs =
        points.iter().map(|p| field.number(&polynomial.at(p).value()).sign()).collect::<Verdict<Vec<_>>>()?;
    let holds =
        signs.len() >= 2 && signs.windows(2).all(|pair| pair[0].is_ne() && pair[0] == pair[1].reverse());
    BRANCH.require(holds, place, "the sign does not change from each of these points to the next")?;
    Ok(points)
}
