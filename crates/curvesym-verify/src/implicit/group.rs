//! That the generators are symmetries, and that there are no others.

use super::equation::{Equation, Point, point};
use super::terms::{Terms, complex, is_balanced, is_nonzero, spacing, terms_of, weight};
use super::{Proof, Term};
use crate::arithmetic::Complex;
use crate::{Check, Group, Rule, Verdict, within};

const SYMMETRY: Rule = Rule::new(Check::Identity, "claims/implicit.md#the-group");
const NO_MORE: Rule = Rule::new(Check::Completeness, "claims/implicit.md#the-group");

impl Proof {
    pub(super) fn check<'k>(
        &self,
        equation: &Equation<'k>,
        centre: &Point<'k>,
        is_straight: bool,
    ) -> Verdict<Group> {
        let field = equation.field;
        let is_lines = matches!(self, Self::Lines { .. });
        NO_MORE.require(
            is_straight == is_lines,
            "",
            "`lines` is the proof for parallel lines, and for them alone",
        )?;
        match self {
            Self::Lines { mirror } => within("/lines/mirror", || {
                let forms = equation.about(centre, 0);
                let odd = forms.iter().rev().skip(1).step_by(2).flat_map(|form| &form.terms);
                let signs = odd.map(|c| field.number(c).sign()).collect::<Verdict<Vec<_>>>()?;
                let is_even = signs.iter().all(|sign| sign.is_eq());
                SYMMETRY.require(is_even == *mirror, "", "this is not so")?;
                Ok(Group::infinite())
            }),
            Self::Circles {} => {
                let is_round = Terms::all(equation, centre).occurring.keys().all(|&term| weight(term) == 0);
                SYMMETRY.require(is_round, "/circles", "not every turn is a symmetry")?;
                Ok(Group::infinite())
            }
            Self::Cyclic { terms, chiral } => within("/cyclic", || {
                let top = Terms::with(terms_of(chiral).chain(terms.clone()), equation, centre)?;
                let turns = most_turns(terms, &top)?;
                if turns > 1 {
                    check_turns(turns, &Terms::all(equation, centre))?;
                }
                let is_chiral = top.product(chiral)?.im.sign()?.is_ne() && is_balanced(chiral);
                NO_MORE.require(is_chiral, "/chiral", "this does not rule out a mirror")?;
                Ok(Group::plane(turns, false))
            }),
            Self::Dihedral { terms, point: fixed, direction } => within("/dihedral", || {
                let turns = most_turns(terms, &Terms::with(terms.clone(), equation, centre)?)?;
                let all = Terms::all(equation, &point(field, fixed, "/point")?);
                check_turns(turns, &all)?;
                check_mirror(turns, &all, &complex(field, direction, "/direction")?)?;
                Ok(Group::plane(turns, true))
            }),
        }
    }
}

/// The number of turns that these terms allow; 0 for all.
pub fn turns(terms: &[Term]) -> usize {
    spacing(terms.iter().copied().map(weight))
}

fn most_turns(terms: &[Term], top: &Terms) -> Verdict<usize> {
    for &term in terms {
        NO_MORE.require(is_nonzero(&top.get(term))?, "/terms", "a term is zero")?;
    }
    NO_MORE.require(turns(terms) >= 1, "/terms", "these allow every turn")?;
    Ok(turns(terms))
}

fn check_turns(turns: usize, all: &Terms) -> Verdict {
    let holds = spacing(all.occurring.keys().copied().map(weight)).is_multiple_of(turns);
    SYMMETRY.require(holds, "/terms", "the least turn that these allow is no symmetry")
}

fn check_mirror(turns: usize, all: &Terms, direction: &Complex) -> Verdict {
    let least = all.least();
    let mut holds = is_nonzero(direction)? && is_nonzero(&all.get(least))?;
    let steps = |term: Term| weight(term).abs_diff(weight(least)) as usize / turns;
    let powers = std::iter::successors(Some(all.get(least).conjugate()), |power| Some(power * direction));
    let powers: Vec<_> = powers.take(steps([least[1], least[0]]) + 1).collect();
    for (&term, c) in all.occurring.iter().filter(|(term, _)| weight(**term) >= 0) {
        let power = &powers[steps(term)];
        holds &= (&c.re * &power.im + &c.im * &power.re).is_zero();
    }
    SYMMETRY.require(holds, "/direction", "this mirror is no symmetry")
}
