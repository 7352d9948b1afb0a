//! Roots of functions of the parameter.
//!
//! A root is taken when its radicand is a perfect power. Until then, the parameter is replaced by a rational
//! function of a new one that runs over the part where the root is real, and the evaluation starts over.

use curvesym_algebra::{Number, Polynomial, ProjectiveArc, RationalMap};
use curvesym_model::Code;
use malachite_base::num::arithmetic::traits::Gcd;

use super::chart::{Domain, Piece, is_less};
use super::context::{Algebraic, Context, Outcome, Stop};
use super::fraction::Fraction;
use super::functions::ratio;
use super::monomial::{Atom, Monomial};
use super::substitution::{Variable, bits};
use super::sum::MonomialSum;
use crate::builtins::{Function, Ratio};

impl Context {
    /// The real root of a function of the parameter.
    pub(super) fn varying_root(&mut self, radicand: Fraction, index: u64) -> Outcome<Fraction> {
        let mut quotients = self.over_one_denominator(vec![radicand.clone()])?;
        self.simplify(&mut quotients)?;
        if self.is_equation && quotients.atoms().iter().any(Atom::varies) {
            let error = self.error(Code::NotRational, "an equation takes no root of its variables");
            return Err(error.help("raise both sides to a power, or write the curve as a tuple").into());
        }
        if matches!(self.domain, Domain::Fixed)
            || !quotients.numerators[0].is_real()
            || !quotients.atoms().iter().any(Atom::varies)
        {
            return Err(self.unsupported(radicand));
        }
        self.check_working_degree(index as usize)?;
        let (map, variable) = self.rationalize(quotients).and_then(|found| self.refined(found, index))?;
        let pieces = self.pieces(&variable)?;
        let (degree, size) = (map.degree() as u64 + 1, map.polynomials().map(bits).max().unwrap_or(0));
        self.spend(
            (degree * self.field.degree() as u64).pow(2).saturating_mul(2_000 + degree * (degree + size)),
        )?;
        let (above, n) = (&map.numerators()[0], index as i64);
        let mut factors = above.squarefree_factors();
        factors.extend(map.denominator().squarefree_factors().into_iter().map(|(factor, e)| (factor, -e)));
        let (sign, rest): (_, Vec<_>) =
            (above.leading().sign() as i64, factors.iter().filter(|(_, e)| e % n != 0).collect());
        if let Some((_, exponent)) = rest.first() {
            let product = rest.iter().fold(Polynomial::one(), |product, (factor, _)| product * factor);
            let chart = match (&variable, &pieces[..], product.degree(), index) {
                (Variable::Plain, [piece], 1, _) => {
                    let side = if exponent % 2 == 0 || n % 2 == 1 { 1 } else { sign };
                    self.power_chart(
                        &product,
                        side,
                        exponent % 2 == 0,
                        index / index.gcd(exponent.unsigned_abs()),
                        piece,
                    )?
                }
                (Variable::Plain, [piece], 2, 2) => self.conic_chart(&product, sign > 0, piece)?,
                _ => {
                    let help = "a root is made rational if, but for perfect powers, it is of something linear in the parameter, or the square root of a quadratic; else write the curve as an equation";
                    return Err(self
                        .error(Code::NotRational, "no substitution makes this root rational")
                        .help(help)
                        .into());
                }
            };
            return self.adopt(chart);
        }
        let mut root = Fraction::from(self.number_root(above.leading(), index)?);
        if n % 2 == 0 {
            let odd = factors
                .iter()
                .filter(|(_, e)| e / n % 2 != 0)
                .fold(Polynomial::one(), |product, (f, _)| product * f);
            let signs: Vec<_> = pieces.iter().map(|piece| odd.is_positive_between(piece)).collect();
            let is_positive = signs[0].filter(|_| signs.iter().all(|sign| *sign == signs[0]));
            root = if is_positive.ok_or_else(|| self.changes_sign())? { root } else { root.negated() };
        }
        let s = self.rational_parameter(&variable)?;
        for (factor, exponent) in factors {
            let value =
                factor.coefficients().into_iter().rev().try_fold(Fraction::default(), |value, c| {
                    self.times(value, s.clone()).and_then(|value| self.add(value, c.into()))
                })?;
            root = self.whole_power(value, exponent / n).and_then(|power| self.times(root, power))?;
        }
        Ok(root)
    }

    /// The same function at a lower frequency, where cos(ωt/2) or the root of e^(ωt) is rational too.
    fn refined(
        &self,
        (map, variable): (RationalMap, Variable),
        index: u64,
    ) -> Outcome<(RationalMap, Variable)> {
        let slower = |rate: MonomialSum, times| rate.times(&ratio(1, times).into());
        let (above, below, variable) = match variable {
            Variable::Plain => return Ok((map, variable)),
            Variable::Tangent(rate) => (
                Polynomial::from_integers([0, 2]),
                Polynomial::from_integers([1, 0, -1]),
                Variable::Tangent(slower(rate, 2)),
            ),
            Variable::Exponential(rate) => (
                Polynomial::variable().pow(index),
                Polynomial::one(),
                Variable::Exponential(slower(rate, index as i64)),
            ),
        };
        if map.degree() * index as usize > crate::limits::DEGREE {
            return Err(self.degree_too_high());
        }
        Ok((map.substitute(&above, &below).ok_or_else(|| self.division_by_zero())?, variable))
    }

    pub(super) fn changes_sign(&self) -> Stop {
        let error = self.error(
            Code::NotRational,
            "this root is an absolute value (`abs`) of something that changes sign",
        );
        error.help("write a curve for each sign, with its interval").into()
    }

    pub(super) fn nowhere_real(&self) -> Stop {
        self.misfit("this root is not real on any arc")
    }

    pub(super) fn number_root(&mut self, number: Number, index: u64) -> Outcome<Number> {
        if number.is_zero() {
            Ok(number)
        } else if index.is_multiple_of(2) && number.sign().is_lt() {
            Err(self.nowhere_real())
        } else {
            self.algebraic(Algebraic::Root(number, index))
        }
    }

    /// The s of a substitution.
    fn rational_parameter(&mut self, variable: &Variable) -> Outcome<Fraction> {
        let t = MonomialSum::from(Monomial::of(Atom::Parameter));
        match variable {
            Variable::Plain => Ok(t.into()),
            Variable::Tangent(rate) => {
                self.circular(Ratio::Tan, t.times(rate).times(&ratio(1, 2).into()).into())
            }
            Variable::Exponential(rate) => self.apply(Function::Exp, t.times(rate).into()),
        }
    }

    /// The values that the s of a substitution takes.
    fn pieces(&mut self, variable: &Variable) -> Outcome<Vec<Piece>> {
        let arc = match (&self.domain, variable) {
            (Domain::Chart(chart), Variable::Plain) => return Ok(chart.pieces.clone()),
            (Domain::Chart(_), _) => return Err(self.not_rational()),
            (Domain::Interval(ends), Variable::Plain) => self.arc(variable, ends.clone())?,
            // A sign that holds everywhere holds on an arc whose ends are not exact.
            (Domain::Interval(ends), _) => match self.arc(variable, ends.clone()) {
                Err(Stop::Error(error)) if error.code == Code::InexactArc => None,
                arc => arc?,
            },
            _ => {
                self.domain = Domain::Wanted;
                return Err(Stop::Reparametrize);
            }
        };
        Ok(match arc {
            None => vec![[None, None]],
            Some(ProjectiveArc { start: Some(start), end: Some(end) }) if is_less(&end, &start) => {
                vec![[Some(start), None], [None, Some(end)]]
            }
            Some(arc) => vec![[arc.start, arc.end]],
        })
    }
}
