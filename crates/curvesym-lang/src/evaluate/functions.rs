//! The built-in functions. All that is trigonometric or hyperbolic becomes exponentials.

use std::rc::Rc;

use curvesym_algebra::{Number, Rational};
use curvesym_model::{Code, Diagnostic, quote};
use malachite_base::num::arithmetic::traits::{Floor, Reciprocal};

use super::chart::Domain;
use super::context::{Algebraic, Context, Outcome, Stop};
use super::fraction::Fraction;
use super::monomial::{Atom, Monomial};
use super::sum::MonomialSum;
use crate::builtins::{Constant, Function, Ratio};

pub(super) const WHAT_IS_RATIONAL: &str =
    "a curve is rational in its parameter, or in sines and cosines or exponentials of multiples of it";
pub(super) const WHAT_IS_ALGEBRAIC: &str =
    "constants must be algebraic, like 1/3, sqrt(2) or cos(pi/5); write an angle as a multiple of pi";

pub(super) fn ratio(above: i64, below: i64) -> Number {
    Rational::from_signeds(above, below).into()
}

pub(super) fn pi_times(multiple: Number) -> MonomialSum {
    MonomialSum::term(Monomial::of(Atom::Pi), multiple)
}

/// The rational that a sum is π times, if there is one.
pub(super) fn multiple_of_pi(sum: &MonomialSum) -> Option<Rational> {
    sum.multiple_of(&Monomial::of(Atom::Pi))?.as_rational()
}

impl Context {
    /// The error for a value that cannot be kept exactly, because of what `argument` is.
    pub(super) fn unsupported(&mut self, argument: Fraction) -> Stop {
        let fixed = self.require_values(&argument, "here");
        let varies =
            fixed.and_then(|()| self.over_one_denominator(vec![argument])).and_then(|mut quotients| {
                self.drop_idle_atoms(&mut quotients)?;
                Ok(quotients.denominator.varies() || quotients.numerators[0].varies())
            });
        match varies {
            Ok(true) => self.not_rational(),
            Ok(false) => self.transcendental(),
            Err(stop) => stop,
        }
    }

    /// The error for a function like `floor`.
    pub(super) fn unsupported_function(&self, name: &str, varies: bool) -> Stop {
        let message = format!("{} is not worked out", quote(name));
        let (code, help) = if varies {
            (Code::NotRational, WHAT_IS_RATIONAL)
        } else {
            (Code::TranscendentalConstant, "write its exact value")
        };
        self.error(code, message).help(help).into()
    }

    /// The error for a free constant that stands at this `place`, where it cannot be left free.
    pub(super) fn needs_value(&self, name: &Rc<str>, place: &str) -> Stop {
        let span = self.origin(&Atom::Constant(name.clone())).unwrap_or(self.span.clone());
        Diagnostic::error(
            Code::UndefinedName,
            span,
            format!("{} is not defined, and needs a value {place}", quote(name)),
        )
        .help(format!("give it one, as in `{name} = 2`, or with `--set {name}=2`"))
        .fix(format!("Define `{name} = 2`"), 0..0, &format!("{name} = 2\n"))
        .into()
    }

    /// Refuses a free constant in `value`, also inside an exponential.
    pub(super) fn require_values(&self, value: &Fraction, place: &str) -> Outcome<()> {
        let inside = |atom: Atom| match atom {
            Atom::Exp(unit, _) => unit.powers().iter().map(|(atom, _)| atom.clone()).collect(),
            atom => vec![atom],
        };
        MonomialSum::atoms(value.sums()).into_iter().flat_map(inside).try_for_each(|atom| match atom {
            Atom::Constant(name) => Err(self.needs_value(&name, place)),
            _ => Ok(()),
        })
    }

    pub(super) fn not_rational(&self) -> Stop {
        if matches!(self.domain, Domain::Fixed) {
            let help = "an equation is rational in x and y, or in r and sines and cosines of multiples of θ";
            return self.error(Code::NotRational, "this is not a quotient of polynomials").help(help).into();
        }
        self.error(Code::NotRational, "no substitution makes this rational").help(WHAT_IS_RATIONAL).into()
    }

    pub(super) fn transcendental(&self) -> Stop {
        self.error(Code::TranscendentalConstant, "this constant is not algebraic")
            .help(WHAT_IS_ALGEBRAIC)
            .into()
    }

    /// The sum that an argument must be.
    pub(super) fn sum(&mut self, argument: Fraction) -> Outcome<MonomialSum> {
        self.collapse(argument.clone())?.ok_or_else(|| self.unsupported(argument))
    }

    pub(super) fn constant(&mut self, constant: Constant) -> Outcome<MonomialSum> {
        Ok(match constant {
            Constant::Pi => pi_times(1.into()),
            Constant::E => self.exp(&MonomialSum::one())?,
            Constant::I => Monomial::I.into(),
        })
    }

    pub(super) fn apply(&mut self, function: Function, argument: Fraction) -> Outcome<Fraction> {
        let i = || Fraction::from(Monomial::I);
        if matches!(function, Function::Inverse(_) | Function::Ln | Function::Abs) {
            self.require_values(&argument, "inside this function")?;
        }
        match function {
            Function::Circular(wanted) => self.circular(wanted, argument),
            Function::Hyperbolic(wanted) => {
                let exponent = self.sum(argument)?;
                let parts = self.odd_and_even(exponent)?;
                self.ratio_of(wanted, parts)
            }
            Function::Radians => self.times(argument, pi_times(ratio(1, 180)).into()),
            Function::Inverse(of) => self.inverse(of, argument),
            Function::Exp => self.sum(argument).and_then(|exponent| self.exp(&exponent)).map(Into::into),
            Function::Cis => {
                self.times(argument, i()).and_then(|exponent| self.apply(Function::Exp, exponent))
            }
            Function::Ln => self.sum(argument).and_then(|sum| self.ln(&sum)).map(Into::into),
            Function::Root(index) => self.power(argument, ratio(1, index.into()).into()),
            Function::Conjugate => Ok(argument.conjugate()),
            Function::Re => {
                let twice = self.add(argument.conjugate(), argument)?;
                self.times(twice, ratio(1, 2).into())
            }
            Function::Im => self.divide(argument, i()).and_then(|turned| self.apply(Function::Re, turned)),
            Function::Abs => match self.number(&argument)? {
                Some(number) => Ok(if number.sign().is_lt() { argument.negated() } else { argument }),
                None => {
                    let square = self.times(argument.conjugate(), argument)?;
                    match self.power(square, ratio(1, 2).into()) {
                        Err(Stop::Error(error)) if error.code == Code::NotRational => {
                            let error = self.error(error.code, "`abs` is worked out only for a function of the parameter that keeps its sign");
                            Err(error.help("write a curve for each sign, with its interval").into())
                        }
                        outcome => outcome,
                    }
                }
            },
        }
    }

    pub(super) fn cos_pi(&mut self, multiple: Rational) -> Outcome<Number> {
        let turns = (&multiple >> 1u32).floor();
        self.algebraic(Algebraic::Cos(multiple - (Rational::from(turns) << 1u32)))
    }

    pub(super) fn sin_pi(&mut self, multiple: Rational) -> Outcome<Number> {
        self.cos_pi(Rational::from_signeds(1, 2) - multiple)
    }

    pub(super) fn circular(&mut self, wanted: Ratio, angle: Fraction) -> Outcome<Fraction> {
        let angle = self.sum(angle)?;
        let parts = match (multiple_of_pi(&angle).filter(|_| self.turn_parts.is_none()), wanted) {
            // The sine may need a larger field than the cosine.
            (Some(multiple), Ratio::Cos | Ratio::Sec) => {
                [MonomialSum::default(), self.cos_pi(multiple)?.into()]
            }
            (Some(multiple), Ratio::Sin | Ratio::Csc) => {
                [self.sin_pi(multiple)?.into(), MonomialSum::default()]
            }
            _ => {
                let [odd, even] = self.odd_and_even(angle.times(&Monomial::I.into()))?;
                [odd.times(&MonomialSum::term(Monomial::I, (-1).into())), even]
            }
        };
        self.ratio_of(wanted, parts)
    }

    /// sinh and cosh.
    fn odd_and_even(&mut self, exponent: MonomialSum) -> Outcome<[MonomialSum; 2]> {
        let half = MonomialSum::from(ratio(1, 2));
        let rising = self.exp(&exponent)?.times(&half);
        let falling = self.exp(&exponent.negated())?.times(&half);
        Ok([rising.clone().plus(falling.clone().negated()), rising.plus(falling)])
    }

    fn ratio_of(&mut self, wanted: Ratio, [sine, cosine]: [MonomialSum; 2]) -> Outcome<Fraction> {
        match wanted {
            Ratio::Sin => Ok(sine.into()),
            Ratio::Cos => Ok(cosine.into()),
            Ratio::Tan => self.divide(sine.into(), cosine.into()),
            Ratio::Cot => self.divide(cosine.into(), sine.into()),
            Ratio::Sec => self.whole_power(cosine.into(), -1),
            Ratio::Csc => self.whole_power(sine.into(), -1),
        }
    }

    pub(super) fn exp(&mut self, exponent: &MonomialSum) -> Outcome<MonomialSum> {
        let (mut monomial, mut factor) = (Monomial::default(), MonomialSum::one());
        for (unit, coefficient) in exponent.terms() {
            self.spend(2_000 + 100 * monomial.powers().len() as u64)?;
            let is_constant_or_linear = unit.powers().iter().all(|(atom, power)| match atom {
                Atom::Parameter => *power == 1u32,
                atom => !matches!(atom, Atom::Exp(..) | Atom::Coordinate(_)),
            });
            if !is_constant_or_linear {
                return Err(if exponent.varies() { self.not_rational() } else { self.transcendental() });
            }
            // Only as a phase can a free constant stand here.
            if unit.varies() || !unit.imaginary {
                self.require_values(&unit.clone().into(), "in a frequency or an exponent")?;
            }
            for (index, share) in (0..).zip(coefficient.value().to_coefficients_asc()) {
                let algebraic = match (unit.powers(), unit.imaginary) {
                    _ if share == 0u32 => continue,
                    ([(Atom::Pi, power)], true) if index == 0 && *power == 1u32 => {
                        match self.root_of_unity(&share)? {
                            Some(root) => root,
                            None => {
                                let sine = MonomialSum::term(Monomial::I, self.sin_pi(share.clone())?);
                                sine.plus(self.cos_pi(share)?.into())
                            }
                        }
                    }
                    ([(Atom::Log(base), power)], false) if index == 0 && *power == 1u32 => {
                        let power =
                            self.power(Number::from((**base).clone()).into(), Number::from(share).into())?;
                        self.sum(power)?
                    }
                    _ => {
                        let atom = Atom::Exp(Rc::new(unit.clone()), index);
                        self.note_origin(&atom);
                        monomial.multiply_by(&atom, &share);
                        continue;
                    }
                };
                factor = self.multiply(&factor, &algebraic)?;
            }
        }
        self.check_exponents(&monomial)?;
        Ok(if factor.is_one() { monomial.into() } else { factor.times(&monomial.into()) })
    }

    /// An inverse trigonometric function, where it is a simple multiple of π: `4 atan(1)`, `acos(-1)`.
    fn inverse(&mut self, of: Ratio, argument: Fraction) -> Outcome<Fraction> {
        let Some(value) = self.number(&argument)? else { return Err(self.unsupported(argument)) };
        let approx = value.to_f64();
        let turn = match of {
            Ratio::Sin => approx.asin(),
            Ratio::Cos => approx.acos(),
            Ratio::Tan => approx.atan(),
            Ratio::Sec => approx.recip().acos(),
            Ratio::Csc => approx.recip().asin(),
            // Systems disagree about the negative ones.
            Ratio::Cot => {
                if approx < 0.0 {
                    f64::NAN
                } else {
                    approx.recip().atan()
                }
            }
        } / std::f64::consts::PI;
        // The double only proposes; exact arithmetic confirms.
        let is_whole =
            |&parts: &i32| (turn * f64::from(parts) - (turn * f64::from(parts)).round()).abs() < 1e-9;
        if let Some(parts) = (1..=60).find(is_whole) {
            let multiple =
                Rational::from(parts).reciprocal() * Rational::from((turn * f64::from(parts)).round() as i32);
            let angle = Fraction::from(pi_times(multiple.into()));
            let found = self.circular(of, angle.clone())?;
            if self.number(&found)? == Some(value) {
                return Ok(angle);
            }
        }
        Err(self.transcendental())
    }
}
