//! Derivatives.

use curvesym_algebra::{Number, Rational};
use curvesym_model::{Code, quote};

use super::context::{Context, Outcome};
use super::fraction::Fraction;
use super::machine::Variables;
use super::monomial::{Atom, Monomial};
use super::operand::Operand;
use super::sum::MonomialSum;

impl Context {
    /// The derivative with respect to the variable `name`, which must be the only one that varies.
    ///
    /// That variable is some function u(s), so by the chain rule the answer is (d value/ds)/(du/ds).
    pub(super) fn differentiate(
        &mut self,
        value: Operand,
        name: &str,
        variables: &Variables,
    ) -> Outcome<Operand> {
        let varying: Vec<_> = variables.iter().filter(|(_, value)| value.varies()).collect();
        if let [(only, variable)] = varying[..]
            && let (true, Operand::Scalar(variable)) = (*only == name, &**variable)
        {
            for along in
                [Atom::Parameter, Atom::Coordinate('x'), Atom::Coordinate('y'), Atom::Coordinate('r')]
            {
                let speed = self.derivative(variable, &along)?;
                if !speed.is_zero() {
                    return self.each(value, |this, value| {
                        let derivative = this.derivative(&value, &along)?;
                        this.divide(derivative, speed.clone())
                    });
                }
            }
        }
        let message =
            format!("a derivative is worked out only where {} varies, and no other name does", quote(name));
        Err(self.error(Code::Unsupported, message).help("write the derivative's formula").into())
    }

    /// (a · fᵉ)′ = a′ · fᵉ + (a · fᵉ) · e f′/f, for each factor f.
    fn derivative(&mut self, value: &Fraction, along: &Atom) -> Outcome<Fraction> {
        let mut total =
            Fraction { sum: self.derivative_of_sum(&value.sum, along)?, factors: value.factors.clone() };
        for (factor, exponent) in &value.factors {
            self.spend(value.weight())?;
            let rate = self.derivative_of_sum(factor, along)?.times(&Number::from(*exponent).into());
            let term = self.divide(value.clone(), (**factor).clone().into())?;
            let term = self.times(term, rate.into())?;
            total = self.add(total, term)?;
        }
        Ok(total)
    }

    fn derivative_of_sum(&mut self, sum: &MonomialSum, along: &Atom) -> Outcome<MonomialSum> {
        let (mut total, reciprocal) =
            (MonomialSum::default(), Monomial::of(along.clone()).pow(&Rational::from(-1)));
        for (monomial, coefficient) in sum.terms() {
            for (atom, power) in monomial.powers().iter().filter(|(atom, _)| atom.varies()) {
                // The derivative of the atom's logarithm, times the variable.
                let rate = match atom.exponent(&self.field) {
                    Some(exponent) if *along == Atom::Parameter => exponent,
                    _ if atom == along => MonomialSum::one(),
                    _ => continue,
                };
                let term = MonomialSum::term(
                    monomial.times(&reciprocal).0,
                    coefficient * Number::from(power.clone()),
                );
                total = total.plus(self.multiply(&term, &rate)?);
            }
        }
        Ok(total)
    }
}
