//! Bézier arcs, from their control points and weights.

use curvesym_algebra::{Number, Rational};

use super::context::{Context, Outcome};
use super::fraction::Fraction;
use super::operand::Operand::{self, List, Named, Tuple};
use super::sum::MonomialSum;
use crate::limits;

impl Context {
    /// The operands are the points or one list of them, perhaps the weights, and the parameter.
    pub(super) fn bezier(&mut self, mut operands: Vec<Operand>) -> Outcome<Operand> {
        let parameter = self.scalar(operands.remove(operands.len() - 1))?;
        let weights = match operands.pop_if(|last| matches!(last, Named(..))) {
            Some(Named(name, weights)) if &*name == "weights" => Some(*weights),
            Some(_) => return Err(self.misfit("the only argument of `bezier` that has a name is `weights`")),
            None => None,
        };
        let points = match if operands.len() == 1 { operands.remove(0) } else { self.tuple(operands)? } {
            List(points) if points.len() > 1 && points.iter().all(|point| point.len() == points[0].len()) => {
                points
            }
            _ => {
                return Err(
                    self.misfit("a Bézier arc needs two or more points with as many coordinates each")
                );
            }
        };
        if points.len() > limits::DEGREE + 1 {
            return Err(self.degree_too_high());
        }
        let weights = match weights {
            None => vec![MonomialSum::one().into(); points.len()],
            Some(Tuple(weights)) if weights.len() == points.len() => weights,
            Some(_) => return Err(self.misfit(format!("{0} control points need {0} weights", points.len()))),
        };
        let total = self.bernstein(weights.clone(), &parameter)?;
        let mut coordinates = Vec::new();
        for axis in 0..points[0].len() {
            let weighted = points
                .iter()
                .zip(&weights)
                .map(|(point, weight)| self.times(point[axis].clone(), weight.clone()));
            let weighted = weighted.collect::<Outcome<_>>()?;
            let sum = self.bernstein(weighted, &parameter)?;
            coordinates.push(self.divide(sum, total.clone())?);
        }
        Ok(Tuple(coordinates))
    }

    /// Σ values[k] C(n, k) tᵏ (1 − t)ⁿ⁻ᵏ, by Horner's rule in 1 − t.
    fn bernstein(&mut self, values: Vec<Fraction>, t: &Fraction) -> Outcome<Fraction> {
        let rest = self.add(MonomialSum::one().into(), t.clone().negated())?;
        let (degree, mut sum, mut basis) =
            (values.len() - 1, Fraction::default(), Fraction::from(MonomialSum::one()));
        for (index, value) in values.into_iter().enumerate() {
            let (earlier, term) = (self.times(sum, rest.clone())?, self.times(value, basis.clone())?);
            sum = self.add(earlier, term)?;
            let step = self
                .times(t.clone(), Number::from(Rational::from_unsigneds(degree - index, index + 1)).into())?;
            basis = self.times(basis, step)?;
        }
        Ok(sum)
    }
}
