//! From the value of a curve's formula to its figure. Each kind of figure has a file here.

pub(super) mod drawing;
mod family;
mod fourier;
mod implicit;
mod parametric;

use curvesym_model::{Code, Diagnostic, Fallible, Figure, Reading};

use super::chart::Domain;
use super::context::{Context, Outcome, Stop};
use super::fraction::{Fraction, Quotients};
use super::machine::Machine;
use super::monomial::Atom;
use super::operand::Operand;
use super::sum::MonomialSum;
use super::{Evaluation, Inputs};
use crate::resolve::Resolved;
use crate::syntax::{Item, ItemId};

/// The ends of an interval, of which `None` is infinite.
pub(super) type Ends = [Option<Fraction>; 2];

pub(crate) fn curve(resolved: &Resolved, id: ItemId, inputs: &Inputs) -> Fallible<Evaluation> {
    let (item, form) = (&resolved.tree.items[id], &resolved.forms[&id]);
    if let Some(fault) = &form.fault {
        return Err((**fault).clone());
    }
    let parameter = (&*form.parameter, Atom::Parameter);
    let (variables, domain) = match form.reading {
        Reading::Equation => {
            (vec![("x", Atom::Coordinate('x')), ("y", Atom::Coordinate('y'))], Domain::Fixed)
        }
        Reading::PolarEquation => (vec![parameter, ("r", Atom::Coordinate('r'))], Domain::Fixed),
        Reading::Drawing => (vec![parameter], Domain::Fixed),
        _ => (vec![parameter], Domain::Unseen),
    };
    fourier::settle(domain, |cx| {
        cx.is_equation = matches!(form.reading, Reading::Equation | Reading::PolarEquation);
        let mut machine = Machine::new(resolved, inputs, &variables, cx);
        if matches!(cx.domain, Domain::Wanted) {
            cx.domain = Domain::Interval(ends(cx, &mut machine, item, form.reading)?);
        }
        let value = machine.run(id, cx)?;
        let figure = match form.reading {
            Reading::Equation | Reading::PolarEquation => {
                implicit::figure(cx, cx.scalar(value)?, form.reading)?
            }
            Reading::Drawing => drawing::figure(cx, value)?,
            reading => {
                let coordinates = coordinates(cx, value)?;
                let ends = ends(cx, &mut machine, item, reading);
                parametrized(cx, coordinates, ends, item)?
            }
        };
        let mut warnings = std::mem::take(&mut cx.warnings);
        warnings.sort_by_key(|warning| warning.span.start);
        warnings.dedup();
        Ok(Evaluation { figure, warnings })
    })
}

/// The real coordinates of a tuple or of a complex function.
fn coordinates(cx: &mut Context, value: Operand) -> Outcome<Quotients> {
    let mut quotients = match value {
        Operand::Scalar(complex) => {
            let mut quotients = cx.over_one_denominator(vec![complex])?;
            let z = &quotients.numerators[0];
            cx.spend(4_000 * z.len() as u64)?;
            quotients.numerators = vec![z.real_part(), z.imaginary_part()];
            quotients
        }
        Operand::Tuple(coordinates) if coordinates.len() <= 3 => cx.over_one_denominator(coordinates)?,
        Operand::Tuple(all) => {
            return Err(cx.misfit(format!("a curve has two or three coordinates, not {}", all.len())));
        }
        _ => return Err(cx.misfit("this is not a tuple of numbers; write each curve on a line of its own")),
    };
    if let Some(axis) = quotients.numerators.iter().position(|numerator| !numerator.is_real()) {
        let error =
            cx.error(Code::NotACurve, format!("the {} coordinate is not real", ["x", "y", "z"][axis]));
        return Err(error
            .help("`i` is the imaginary unit unless it is defined; `re` takes a real part")
            .into());
    }
    cx.simplify(&mut quotients)?;
    Ok(quotients)
}

fn ends(cx: &mut Context, machine: &mut Machine, item: &Item, reading: Reading) -> Outcome<Ends> {
    let Some(interval) = &item.interval else {
        return Ok([0, 1]
            .map(|end| (reading == Reading::Bezier).then(|| curvesym_algebra::Number::from(end).into())));
    };
    let [from, to] =
        interval.ends.map(|end| end.map(|end| machine.run(end, cx).and_then(|value| cx.scalar(value))));
    Ok([from.transpose()?, to.transpose()?])
}

/// The arc between the `ends`; but if they cannot be stated exactly, the whole curve and a warning.
fn parametrized(
    cx: &mut Context,
    coordinates: Quotients,
    ends: Outcome<Ends>,
    item: &Item,
) -> Outcome<Figure> {
    cx.span = item.span.clone();
    cx.interval_span = item.interval.as_ref().map_or(&item.span, |interval| &interval.span).clone();
    let ends = cx.unless_inexact(ends)?.unwrap_or_default();
    let has_constants = coordinates.atoms().iter().any(|atom| !atom.varies());
    let mut atoms_of_ends = ends.iter().flatten().flat_map(|end| MonomialSum::atoms(end.sums()));
    if let Some(figure) = fourier::figure(cx, &coordinates, &ends)? {
        Ok(figure)
    } else if has_constants || atoms_of_ends.any(|atom| matches!(atom, Atom::Constant(_))) {
        family::parametric(cx, coordinates, ends)
    } else {
        parametric::figure(cx, coordinates, ends).map(Figure::Parametric)
    }
}

impl Context {
    /// `None`, with a warning, if an error in the interval means only that it cannot be stated exactly.
    fn unless_inexact<T>(&mut self, outcome: Outcome<T>) -> Outcome<Option<T>> {
        match outcome {
            Err(Stop::Error(cause))
                if matches!(cause.code, Code::InexactArc | Code::TranscendentalConstant | Code::Limit) =>
            {
                let message = format!(
                    "the whole curve is reported, and not the part that is traced: {}",
                    cause.message
                );
                let warning = Diagnostic::warning(Code::InexactArc, self.interval_span.clone(), message);
                self.warnings.push(Diagnostic { help: cause.help, ..warning });
                Ok(None)
            }
            other => other.map(Some),
        }
    }
}
