//! Just enough exact arithmetic to follow a script: its whole numbers, steps and frequencies.
//!
//! It knows the numbers a + bπ with rational a and b, and gives up on anything else or after a few steps.

use curvesym_algebra::Rational;
use malachite_base::num::arithmetic::traits::{Floor, Pow};
use malachite_base::num::conversion::traits::{FromSciString, IsInteger, RoundingFrom};
use malachite_base::num::logic::traits::SignificantBits;
use malachite_base::rounding_modes::RoundingMode::Down;

use super::program::{Formula, Item, ItemId, Op};
use super::system::{INTEGER_DIVISION, ROUNDS_DOWN, Systems};

const MOST_STEPS: usize = 5000;
const MOST_DEPTH: usize = 200;
const MOST_BITS: u64 = 1024;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Exact {
    pub rational: Rational,
    /// The multiple of π.
    pub pi: Rational,
}

impl<T: Into<Rational>> From<T> for Exact {
    fn from(rational: T) -> Self {
        Self { rational: rational.into(), pi: Rational::default() }
    }
}

impl Exact {
    pub fn times_pi(pi: impl Into<Rational>) -> Self {
        Self { pi: pi.into(), ..Self::default() }
    }

    pub fn as_rational(&self) -> Option<&Rational> {
        (self.pi == 0).then_some(&self.rational)
    }

    pub fn as_multiple_of_pi(&self) -> Option<&Rational> {
        (self.rational == 0).then_some(&self.pi)
    }

    /// With 18 decimals of π. Multiples of π keep their exact ratios.
    pub fn approximate(&self) -> Rational {
        &self.rational + &self.pi * Rational::from_unsigneds(3_141_592_653_589_793_238, 10_u64.pow(18))
    }

    pub fn scaled(&self, factor: &Rational) -> Self {
        Self { rational: &self.rational * factor, pi: &self.pi * factor }
    }

    pub fn plus(&self, other: &Self) -> Self {
        Self { rational: &self.rational + &other.rational, pi: &self.pi + &other.pi }
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.plus(&other.scaled(&(-1).into()))
    }

    pub fn times(&self, other: &Self) -> Option<Self> {
        other
            .as_rational()
            .map(|factor| self.scaled(factor))
            .or_else(|| Some(other.scaled(self.as_rational()?)))
    }

    pub fn over(&self, other: &Self) -> Option<Self> {
        match other.as_rational() {
            Some(divisor) => (*divisor != 0).then(|| self.scaled(&(Rational::from(1) / divisor))),
            None => Some((self.as_multiple_of_pi()? / other.as_multiple_of_pi()?).into()),
        }
    }

    /// As plain text.
    pub fn text(&self) -> String {
        match (self.as_rational(), self.as_multiple_of_pi()) {
            (Some(rational), _) => rational.to_string(),
            (_, Some(multiple)) if *multiple == 1 => "pi".into(),
            (_, Some(multiple)) => format!("{multiple}*pi"),
            _ => format!("{} + {}*pi", self.rational, self.pi),
        }
    }
}

/// A number, and whether a program would hold it as a whole number.
#[derive(Clone)]
pub(crate) struct Typed {
    pub value: Exact,
    pub is_integer: bool,
}

type Variables<'v> = [(&'v str, Option<Typed>)];

pub(crate) struct Evaluator<'p, 'a> {
    items: &'p [Item<'a>],
    systems: Systems,
    steps: usize,
    depth: usize,
    /// The definitions that are being worked out. One that leads back to itself has no value.
    open: Vec<ItemId>,
    /// Whether `i` counts as 1, as it does in an exponent whose frequency is wanted; and how often it has.
    imaginary: Option<usize>,
    /// Each angle that has been met: of a sine or the like, of `e^(i…)`, or of a polar point.
    pub angles: Vec<Option<Exact>>,
}

impl<'p, 'a> Evaluator<'p, 'a> {
    pub fn new(items: &'p [Item<'a>], systems: Systems) -> Self {
        Self { items, systems, steps: 0, depth: 0, open: Vec::new(), imaginary: None, angles: Vec::new() }
    }

    pub fn constant(items: &'p [Item<'a>], systems: Systems, formula: Formula<'a>) -> Option<Exact> {
        Some(Self::new(items, systems).value(formula, &[])?.value)
    }

    /// The value of a formula; of a tuple, the coordinate with the greatest denominator.
    pub fn value(&mut self, formula: Formula<'a>, variables: &Variables<'a>) -> Option<Typed> {
        self.steps += 1;
        if self.steps > MOST_STEPS || self.depth > MOST_DEPTH {
            return None;
        }
        self.depth += 1;
        let found = self.step(formula, variables);
        self.depth -= 1;
        found.filter(|found| {
            found.value.rational.significant_bits() + found.value.pi.significant_bits() <= MOST_BITS
        })
    }

    fn step(&mut self, formula: Formula<'a>, variables: &Variables<'a>) -> Option<Typed> {
        let real = |value| Some(Typed { value, is_integer: false });
        let is_exponential = formula.op == Op::Builtin("exp")
            || formula.op == Op::Power && formula.operands[0].op == Op::Builtin("e");
        if let Some(exponent) = formula.operands.last().filter(|_| is_exponential) {
            let outer = self.imaginary.replace(0);
            let angle = self.value(exponent, variables).map(|angle| angle.value);
            let is_imaginary = std::mem::replace(&mut self.imaginary, outer) != Some(0);
            self.angles.extend(is_imaginary.then_some(angle));
            return None;
        }
        let operands = formula.operands.iter().take(MOST_STEPS.saturating_sub(self.steps) + 1);
        let operands: Vec<_> = operands.map(|operand| self.value(operand, variables)).collect();
        match formula.op {
            Op::Literal(text)
                if text.len() < 100
                    && text.split_once(['e', 'E']).is_none_or(|(_, power)| power.len() < 4) =>
            {
                let text = text.trim_matches(['(', ')']);
                let value = Rational::from_sci_string(text).or_else(|| text.parse().ok())?;
                Some(Typed { value: value.into(), is_integer: !text.contains(['.', 'e', 'E', '/']) })
            }
            Op::Variable(name) => variables.iter().find(|(known, _)| *known == name)?.1.clone(),
            Op::Use(id) | Op::Derivative(id, _) => {
                let item = &self.items[id];
                let arguments = item.parameters.iter().map(|name| name.text).zip(operands);
                let body = item.formula.filter(|_| !self.open.contains(&id))?;
                self.open.push(id);
                let found = self
                    .value(body, &arguments.chain(variables.iter().take(64).cloned()).collect::<Vec<_>>());
                self.open.pop();
                let found = found?;
                (formula.op == Op::Use(id))
                    .then_some(Typed { is_integer: found.is_integer && !item.is_float, ..found })
            }
            Op::Builtin("pi") => real(Exact::times_pi(1)),
            Op::Builtin("i") => {
                *self.imaginary.as_mut()? += 1;
                real(1.into())
            }
            Op::Builtin("sin" | "cos" | "tan" | "cot" | "sec" | "csc" | "cis" | "polar") => {
                let own = variables
                    .last()
                    .map(|(_, parameter)| parameter)
                    .filter(|_| formula.op == Op::Builtin("polar") && operands.len() == 1);
                self.angles.push(own.or(operands.last())?.clone().map(|angle| angle.value));
                None
            }
            _ => self.combine(formula, operands.into_iter().collect::<Option<_>>()?),
        }
    }

    fn combine(&self, formula: Formula, operands: Vec<Typed>) -> Option<Typed> {
        let mut is_integer = operands.iter().all(|operand| operand.is_integer);
        let values: Vec<_> = operands.iter().map(|operand| &operand.value).collect();
        let value = match (formula.op, &values[..]) {
            (Op::Divisor, &[only]) => only.clone(),
            (Op::Negate, [only]) => only.scaled(&(-1).into()),
            (Op::Sum, _) => values.iter().fold(Exact::default(), |sum, term| sum.plus(term)),
            (Op::Product, _) => {
                let mut factors = formula.operands.iter().zip(&operands);
                return factors
                    .try_fold(Typed { value: 1.into(), is_integer: true }, |product, (node, factor)| {
                        self.multiply(&product, node.op, factor)
                    });
            }
            (Op::Quotient, &[above, below]) => self.whole_quotient(above, below)?.into(),
            (Op::Remainder, &[above, below]) => {
                above.minus(&below.scaled(&self.whole_quotient(above, below)?))
            }
            (Op::Power, [base, exponent]) => {
                let exponent = i8::try_from(exponent.as_rational()?).ok()?;
                is_integer &= exponent >= 0;
                base.as_rational().filter(|base| **base != 0 || exponent > 0)?.pow(i64::from(exponent)).into()
            }
            (Op::Builtin("radians"), [degrees]) => {
                is_integer = false;
                degrees.times(&Exact::times_pi(Rational::from_signeds(1, 180)))?
            }
            (Op::Tuple, _) => (*values.iter().max_by_key(|value| value.rational.denominator_ref())?).clone(),
            _ => return None,
        };
        Some(Typed { value, is_integer })
    }

    /// A product with one more factor, which divides if `op` says so.
    pub fn multiply(&self, product: &Typed, op: Op, factor: &Typed) -> Option<Typed> {
        let (is_integer, left, right) =
            (product.is_integer && factor.is_integer, &product.value, &factor.value);
        let value = match op {
            Op::Divisor if is_integer && self.systems.are(INTEGER_DIVISION) => {
                self.whole_quotient(left, right)?.into()
            }
            Op::Divisor => left.over(right)?,
            _ => left.times(right)?,
        };
        let is_short = value.rational.significant_bits() + value.pi.significant_bits() <= MOST_BITS;
        is_short.then(|| Typed { is_integer: is_integer && value.rational.is_integer(), value })
    }

    /// Systems agree on it only while it is not negative.
    fn whole_quotient(&self, above: &Exact, below: &Exact) -> Option<Rational> {
        let ratio = above.over(below)?.as_rational()?.clone();
        if ratio >= 0 || self.systems.are(ROUNDS_DOWN) {
            return Some(ratio.floor().into());
        }
        (!self.systems.may_be(ROUNDS_DOWN))
            .then(|| curvesym_algebra::Integer::rounding_from(ratio, Down).0.into())
    }
}
