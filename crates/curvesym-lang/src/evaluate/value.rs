//! The value of a constant, a point or a helper, for reading.

use super::context::{Context, Outcome};
use super::fraction::{Fraction, Quotients};
use super::machine::Machine;
use super::monomial::Atom;
use super::operand::Operand;
use super::print;
use super::sum::MonomialSum;
use super::text::{approximate, text};
use super::{Inputs, chart::Domain};
use crate::resolve::Resolved;
use crate::syntax::ItemId;

/// The most characters that anyone reads.
const LONGEST: usize = 2000;
/// The share of a curve's allowance of work that a value gets, because someone is waiting for it.
const SHARE: u64 = 20;

/// The value of a constant, a point or a helper.
#[derive(Clone, Debug, PartialEq)]
pub struct Value {
    /// The value, simplified, as plain text.
    pub exact: String,
    /// The approximate value of a real constant, or of each coordinate of a point; otherwise empty.
    pub approx: Vec<f64>,
}

pub(crate) fn value(resolved: &Resolved, id: ItemId) -> Option<Value> {
    let facts = &resolved.facts[id];
    let mut variables = resolved.tree.items[id].parameters.iter().chain(&facts.free);
    let parameter = variables.next().map_or("t", |name| &name.text);
    if facts.fault.is_some() || variables.next().is_some() {
        return None;
    }
    let mut context = Context::new(Domain::Fixed);
    context.spend(crate::limits::WORK - crate::limits::WORK / SHARE).ok()?;
    let value = context.settle(|context| {
        let inputs = Inputs::default();
        let mut machine = Machine::new(resolved, &inputs, &[(parameter, Atom::Parameter)], context);
        let (fractions, is_tuple) = match machine.run(id, context)? {
            Operand::Scalar(value) => (vec![value], false),
            Operand::Tuple(values) => (values, true),
            _ => return Ok(None),
        };
        let parts = fractions.into_iter().map(|fraction| context.describe(fraction, parameter));
        let (texts, approx): (Vec<_>, Vec<_>) = parts.collect::<Outcome<_>>()?;
        let exact = if is_tuple { format!("({})", texts.join(", ")) } else { texts.concat() };
        Ok(Some(Value { exact, approx: approx.into_iter().collect::<Option<_>>().unwrap_or_default() }))
    });
    value.ok()?.filter(|value| value.exact.len() <= LONGEST)
}

impl Context {
    fn describe(&mut self, fraction: Fraction, parameter: &str) -> Outcome<(String, Option<f64>)> {
        let mut quotients = self.over_one_denominator(vec![fraction])?;
        self.drop_idle_atoms(&mut quotients)?;
        let sums = [&quotients.numerators[0], &quotients.denominator];
        if sums.iter().any(|sum| sum.len() as u64 * (4 + sum.bits() / 4) > 4 * LONGEST as u64) {
            return Err(self.degree_too_high());
        }
        let approx = approximate(sums[0]).zip(approximate(sums[1])).map(|(above, below)| above / below);
        if sums[0].is_real() && MonomialSum::atoms(sums).iter().all(|atom| *atom == Atom::Parameter) {
            let (map, _) = self.rationalize(quotients)?;
            let (map, _) = curvesym_algebra::canonical_field(&map, &[]);
            return Ok((print::coordinates(&map, parameter).concat(), approx));
        }
        let Quotients { numerators, denominator } = quotients;
        let text = match self.number(&denominator.clone().into())? {
            Some(number) => {
                let reciprocal = self.invert(&number)?;
                text(&self.field, &numerators[0].times(&reciprocal.into()), parameter)
            }
            None => {
                format!(
                    "({})/({})",
                    text(&self.field, &numerators[0], parameter),
                    text(&self.field, &denominator, parameter)
                )
            }
        };
        Ok((text, approx))
    }
}
