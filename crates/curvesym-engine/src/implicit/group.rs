//! The symmetries of an equation, read off its terms about the centre.

use curvesym_algebra::{Multivariate, Number};
use curvesym_model::{Group, Infinite};
use curvesym_verify::implicit::Proof;
use malachite_base::num::arithmetic::traits::Gcd;

use super::forms::{Centre, Forms, Pair, denominator, reciprocal};
use super::placed::Placed;
use super::powers::{Values, solve};
use super::terms::{Complex, Term};
use super::write;

/// So many forms below the top one show that most curves have no turn. The rest are then spared, which
/// matters because the centre of such a curve has long coordinates.
pub const GLANCE: usize = 2;

/// What the search finds, before the verifier has seen it.
pub struct Found {
    /// The symmetries of the equation.
    pub placed: Placed,
    pub(super) centre: Pair,
    pub(super) proof: Proof,
}

/// The symmetries of a squarefree polynomial in x and y that is not constant.
pub fn find(equation: &Multivariate) -> Found {
    let forms = Forms::new(equation);
    let Centre { point: centre, along } = forms.centre();
    let terms = |point: &Pair, lowest| forms.about(point, &denominator(point), lowest).terms();
    let (placed, proof) = if let Some(along) = along {
        let moved = forms.about(&centre, &denominator(&centre), 0);
        let mirror = moved.0.iter().rev().skip(1).step_by(2).all(|form| form.is_zero());
        let group = Group::Infinite(if mirror { Infinite::Line } else { Infinite::UnevenLines });
        (Placed { group, point: centre.clone(), direction: Some(along) }, Proof::Lines { mirror })
    } else {
        let glance = read(&terms(&centre, forms.degree().saturating_sub(GLANCE)), &centre);
        let is_settled = match &glance.0 {
            Placed { group: Group::Cyclic(1), .. } => true,
            Placed { group: Group::Dihedral(1), point, direction } => {
                read(&terms(point, 0), point).0.direction == *direction
            }
            _ => false,
        };
        if is_settled { glance } else { read(&terms(&centre, 0), &centre) }
    };
    Found { placed, centre, proof }
}

/// The isometries about a point that keep some terms, or change the sign of all.
fn read(all: &[Term], centre: &Pair) -> (Placed, Proof) {
    let (mut turns, mut terms) = (0, vec![all[0].powers]);
    for term in all {
        let fewer = turns.gcd(term.weight().abs_diff(all[0].weight()) as usize);
        terms.extend((fewer != turns).then_some(term.powers));
        turns = fewer;
    }
    let placed = |group| Placed { group, point: centre.clone(), direction: None };
    if turns == 0 {
        return (placed(Group::Infinite(Infinite::Circle)), Proof::Circles {});
    }
    // The mirror along v keeps the terms if c · v^weight has one direction for all.
    let direction = match solve(all, Term::weight, Values::Lines) {
        Ok(solutions) => solutions.value.conjugate(),
        Err(conflict) => {
            return (placed(Group::Cyclic(turns)), Proof::Cyclic { terms, chiral: conflict.balanced() });
        }
    };
    // The conjugate of i is −i, and one line should have one direction.
    let direction = if direction.0[0].is_zero() { Complex([0, 1].map(Number::from)) } else { direction };
    let point = if turns == 1 { nearest_origin(centre, &direction) } else { centre.clone() };
    let proof =
        Proof::Dihedral { terms, point: write::point(&point), direction: write::vector(&direction.0) };
    (Placed { group: Group::Dihedral(turns), point, direction: Some(direction.0) }, proof)
}

fn nearest_origin([x, y]: &Pair, direction: &Complex) -> Pair {
    let [a, b] = &direction.0;
    let distance = (a * y - b * x) * reciprocal(&direction.norm());
    [-b * &distance, a * distance]
}
