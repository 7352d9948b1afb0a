//! Operations on values, which are mostly numbers or tuples of them.

use std::rc::Rc;

use curvesym_algebra::{Number, Rational};
use curvesym_model::{Code, Diagnostic, drawing};

use super::context::{Context, Outcome, Stop};
use super::fraction::Fraction;
use super::sum::bits;
use crate::builtins::{Function, Ratio};
use crate::syntax::Op;

#[derive(Clone, Debug)]
pub(super) enum Operand {
    Scalar(Fraction),
    Tuple(Vec<Fraction>),
    /// Control points.
    List(Vec<Vec<Fraction>>),
    /// The content of a string, and where that begins.
    Text(Rc<str>, usize),
    Drawing(Box<drawing::Drawing>),
    /// An argument that is given by name.
    Named(Rc<str>, Box<Operand>),
}

use Operand::{Drawing, List, Named, Scalar, Text, Tuple};

impl Operand {
    /// Roughly the nanoseconds that a copy takes.
    pub(super) fn weight(&self) -> u64 {
        match self {
            Scalar(value) => value.weight(),
            Tuple(values) => values.iter().map(|value| 50 + value.weight()).sum(),
            List(points) => points.iter().flatten().map(|value| 50 + value.weight()).sum(),
            Text(..) => 0,
            Drawing(whole) => {
                whole.pieces.iter().flat_map(drawing::Piece::numbers).map(|n| 20 + bits(n) / 2).sum()
            }
            Named(_, value) => value.weight(),
        }
    }

    /// Whether it is written with the parameter or a coordinate.
    pub(super) fn varies(&self) -> bool {
        match self {
            Scalar(value) => value.varies(),
            Tuple(values) => values.iter().any(Fraction::varies),
            List(points) => points.iter().flatten().any(Fraction::varies),
            _ => false,
        }
    }
}

impl Context {
    pub(super) fn misfit(&self, message: impl Into<String>) -> Stop {
        self.error(Code::NotACurve, message).into()
    }

    pub(super) fn scalar(&self, operand: Operand) -> Outcome<Fraction> {
        if let Scalar(value) = operand { Ok(value) } else { Err(self.misfit("this must be a number")) }
    }

    pub(super) fn tuple(&self, operands: Vec<Operand>) -> Outcome<Operand> {
        let (mut scalars, mut points, count) = (Vec::new(), Vec::new(), operands.len());
        for operand in operands {
            match operand {
                Scalar(value) => scalars.push(value),
                Tuple(point) => points.push(point),
                _ => {}
            }
        }
        match (scalars.len(), points.len()) {
            (length, _) if length == count => Ok(Tuple(scalars)),
            (_, length) if length == count => Ok(List(points)),
            _ => Err(self.misfit("these must be all numbers or all points")),
        }
    }

    pub(super) fn each(
        &mut self,
        operand: Operand,
        mut change: impl FnMut(&mut Self, Fraction) -> Outcome<Fraction>,
    ) -> Outcome<Operand> {
        match operand {
            Scalar(value) => change(self, value).map(Scalar),
            Tuple(values) => {
                values.into_iter().map(|value| change(self, value)).collect::<Outcome<_>>().map(Tuple)
            }
            _ => Err(self.misfit("only numbers and tuples can be computed with")),
        }
    }

    pub(super) fn unary(&mut self, op: Op, operand: Operand) -> Outcome<Operand> {
        self.spend(operand.weight())?;
        match (op, operand) {
            (Op::Apply(function), Scalar(value)) => self.apply(function, value).map(Scalar),
            (Op::Apply(function @ (Function::Re | Function::Im)), tuple) => {
                self.each(tuple, |this, value| this.apply(function, value))
            }
            (Op::Apply(_), _) => Err(self.misfit("this function takes a number")),
            (Op::Negate, Drawing(whole)) => self.moved(Op::Multiply, &whole, Scalar(Number::from(-1).into())),
            (Op::Equation, difference) => Ok(difference),
            (_, operand) => self.each(operand, |_, value| Ok(value.negated())),
        }
    }

    pub(super) fn binary(&mut self, op: Op, left: Operand, right: Operand) -> Outcome<Operand> {
        match (op, left, right) {
            (_, Drawing(whole), by) | (Op::Add | Op::Multiply, by, Drawing(whole)) => {
                self.moved(op, &whole, by)
            }
            (Op::Same, left, right) => self.same(left, right),
            (Op::Coordinate, tuple, place) => self.coordinate(tuple, place).map(Scalar),
            (Op::Polar, Scalar(radius), Scalar(angle)) => {
                let direction =
                    vec![self.circular(Ratio::Cos, angle.clone())?, self.circular(Ratio::Sin, angle)?];
                self.binary(Op::Multiply, Tuple(direction), Scalar(radius))
            }
            (Op::RootOf, Tuple(coefficients), Scalar(place)) => {
                self.root_of(&coefficients, &place).map(Scalar)
            }
            (Op::CRootOf, Scalar(polynomial), Scalar(place)) => {
                self.counted_root(polynomial, place).map(Scalar)
            }
            (Op::RootOf, ..) => Err(self.misfit("`rootof` takes a tuple of coefficients and a number")),
            (_, Scalar(left), Scalar(right)) => self.arithmetic(op, left, right).map(Scalar),
            (Op::Multiply | Op::Divide, tuple, Scalar(factor)) | (Op::Multiply, Scalar(factor), tuple) => {
                self.each(tuple, |this, value| {
                    this.spend(factor.weight())?;
                    this.arithmetic(op, value, factor.clone())
                })
            }
            (Op::Add, Tuple(left), Tuple(right)) if left.len() == right.len() => left
                .into_iter()
                .zip(right)
                .map(|(a, b)| self.arithmetic(op, a, b))
                .collect::<Outcome<_>>()
                .map(Tuple),
            (Op::Add, ..) => Err(self.misfit("these do not have the same number of coordinates")),
            _ => {
                Err(self.misfit("a tuple can only be added to a tuple, or multiplied or divided by a number"))
            }
        }
    }

    fn coordinate(&mut self, tuple: Operand, place: Operand) -> Outcome<Fraction> {
        let place =
            self.number(&self.scalar(place)?)?.and_then(|place| usize::try_from(&place.as_rational()?).ok());
        match (tuple, place) {
            (Tuple(mut values), Some(place)) if (1..=values.len()).contains(&place) => {
                Ok(values.swap_remove(place - 1))
            }
            _ => Err(self.misfit("`coordinate` takes a tuple and one of its places, counted from 1")),
        }
    }

    fn same(&mut self, left: Operand, right: Operand) -> Outcome<Operand> {
        let negated = self.unary(Op::Negate, right.clone())?;
        match self.binary(Op::Add, left, negated)? {
            Scalar(difference) if difference.is_zero() => Ok(right),
            Tuple(differences) if differences.iter().all(Fraction::is_zero) => Ok(right),
            _ => {
                let error = self.error(Code::Ambiguous, "these two formulas are not equal");
                Err(error.help("keep the one that you mean").into())
            }
        }
    }

    fn arithmetic(&mut self, op: Op, left: Fraction, right: Fraction) -> Outcome<Fraction> {
        match op {
            Op::Add => self.add(left, right),
            Op::Multiply => self.times(left, right),
            Op::Divide => self.divide(left, right),
            Op::Root => self.whole_power(right, -1).and_then(|exponent| self.power(left, exponent)),
            _ => {
                self.warn_of_real_root(&left, &right);
                self.power(left, right)
            }
        }
    }

    /// Python and Mathematica take a complex root for `(-8)^(1/3)`.
    fn warn_of_real_root(&mut self, base: &Fraction, exponent: &Fraction) {
        let number = |fraction: &Fraction| fraction.as_sum()?.as_number();
        let is_odd_root = |exponent: Rational| *exponent.denominator_ref() > 2u32;
        if number(exponent).and_then(|exponent| exponent.as_rational()).is_some_and(is_odd_root)
            && number(base).is_some_and(|base| base.sign().is_lt())
        {
            let message = "this power of a negative number is read as the real root";
            let warning = Diagnostic::warning(Code::Ambiguous, self.span.clone(), message);
            self.warnings.push(warning.help("write `root(x, n)` to say so"));
        }
    }
}
