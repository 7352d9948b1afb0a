//! The mirror or the turn in an `expect … has` line.

use curvesym_algebra::Number;
use curvesym_model::{Fallible, Stated};

use super::Inputs;
use super::chart::Domain;
use super::context::{Context, Outcome};
use super::fraction::Fraction;
use super::machine::Machine;
use super::monomial::{Atom, Monomial};
use super::operand::Operand;
use crate::resolve::Resolved;
use crate::{Claim, Expectation, Symmetry};

const AXES: [char; 3] = ['x', 'y', 'z'];

pub(crate) fn symmetry(resolved: &Resolved, expectation: &Expectation) -> Fallible<Option<Stated>> {
    let Claim::Has { symmetry: kind @ (Symmetry::Mirror(formulas) | Symmetry::Turn(formulas)), .. } =
        &expectation.claim
    else {
        return Ok(None);
    };
    let inputs = Inputs::with_values(expectation.at.clone());
    let variables: Vec<_> = ["x", "y", "z"].into_iter().zip(AXES.map(Atom::Coordinate)).collect();
    Context::new(Domain::Fixed).settle(|cx| {
        let mut machine = Machine::new(resolved, &inputs, &variables, cx);
        let mut values: Vec<_> = formulas.0.iter().map(|&id| machine.run(id, cx)).collect::<Outcome<_>>()?;
        if matches!(kind, Symmetry::Mirror(_)) { cx.mirror(values.remove(0)) } else { cx.turn(values) }
            .map(Some)
    })
}

impl Context {
    fn mirror(&mut self, difference: Operand) -> Outcome<Stated> {
        let difference = self.scalar(difference)?;
        self.require_values(&difference, "in a mirror")?;
        let sum = self.collapse(difference)?.unwrap_or_default();
        let coefficient =
            |monomial: Monomial| sum.terms().find(|(own, _)| **own == monomial).map(|(_, c)| c.clone());
        let normal = AXES.map(|axis| coefficient(Monomial::of(Atom::Coordinate(axis))));
        let (constant, count) = (coefficient(Monomial::default()), normal.iter().flatten().count());
        if count == 0 || count + usize::from(constant.is_some()) != sum.len() {
            return Err(
                self.misfit("a mirror has a linear equation with algebraic coefficients, like `y = 2x + 1`")
            );
        }
        let or_zero = |number: Option<Number>| number.unwrap_or(0.into());
        Ok(Stated::Mirror { normal: normal.map(or_zero).into(), offset: -&or_zero(constant) })
    }

    /// The operands are the fraction of a turn, a point, and perhaps a direction.
    fn turn(&mut self, operands: Vec<Operand>) -> Outcome<Stated> {
        let mut numbers = Vec::new();
        for operand in operands {
            let values =
                if let Operand::Tuple(values) = operand { values } else { vec![self.scalar(operand)?] };
            numbers.push(values.into_iter().map(|value| self.exact(value)).collect::<Outcome<Vec<_>>>()?);
        }
        let fits = match &numbers[1..] {
            [point] => point.len() == 2,
            others => others.iter().all(|vector| vector.len() == 3) && !others[1].iter().all(Number::is_zero),
        };
        match numbers[0][0].as_rational().filter(|_| fits && numbers[0].len() == 1) {
            Some(turn) => Ok(Stated::Turn { turn, point: numbers[1].clone(), axis: numbers.get(2).cloned() }),
            None => Err(self.misfit("a turn is a fraction, about a point of the plane or an axis in space")),
        }
    }

    /// The real algebraic number that a value must be.
    pub(super) fn exact(&mut self, value: Fraction) -> Outcome<Number> {
        self.number(&value)?.ok_or_else(|| self.unsupported(value))
    }
}
