//! A curve with constants that are free, or not algebraic. Each becomes a variable of its polynomials.

use curvesym_algebra::symbolic::plane::{Cleared, in_coordinates};
use curvesym_algebra::symbolic::{angles, separate};
use curvesym_algebra::tangent::to_tangent;
use curvesym_algebra::{Multivariate, Number, cancel::within};
use curvesym_model::{Code, Constant, Family, Figure};

use super::Ends;
use crate::evaluate::context::{Context, Outcome};
use crate::evaluate::fraction::Quotients;
use crate::evaluate::monomial::Atom;
use crate::evaluate::substitution::Variable;
use crate::evaluate::sum::MonomialSum;
use crate::limits;

pub(super) fn parametric(cx: &mut Context, coordinates: Quotients, ends: Ends) -> Outcome<Figure> {
    ends.iter().flatten().try_for_each(|end| cx.require_values(end, "in an interval"))?;
    let varying: Vec<_> = coordinates.atoms().into_iter().filter(Atom::varies).collect();
    let mut sums: Vec<_> = coordinates.numerators.into_iter().chain([coordinates.denominator]).collect();
    let (lead, slopes) = (varying.first().ok_or_else(|| cx.single_point())?, cx.slopes(&varying, &sums)?);
    let mut rate = MonomialSum::one();
    if *lead != Atom::Parameter {
        (rate, sums) = cx.in_one_exponential(lead, &slopes, &sums)?;
    }
    let grid = separate::grid(lead, &sums);
    let frequency = rate.times(&Number::from(grid.step.clone()).into());
    let variable = match lead {
        Atom::Parameter => Variable::Plain,
        _ if lead.is_circular() => Variable::Tangent(frequency),
        _ => Variable::Exponential(frequency),
    };
    if grid.degree() > limits::DEGREE {
        return Err(cx.degree_too_high());
    }
    let (constants, polynomials) = polynomials(cx, sums, grid.degree(), |sum| match grid.parts(sum) {
        parts if lead.is_circular() => Multivariate::from_univariate(&to_tangent(&parts, grid.degree()), 0),
        [real, _] => Multivariate::from_univariate(&real, 0),
    })?;
    let substitution = cx.substitution(&variable)?;
    let curve_span = std::mem::replace(&mut cx.span, cx.interval_span.clone());
    let arc = cx.arc(&variable, ends);
    let arc = cx.unless_inexact(arc)?.flatten();
    cx.span = curve_span;
    let family = within(Family::STEPS, || Family::curve(constants, &polynomials, arc, substitution));
    family.ok_or_else(|| cx.too_large())?.map(Figure::Family).ok_or_else(|| cx.single_point())
}

pub(super) fn equation(cx: &mut Context, Cleared { zero, poles }: Cleared) -> Outcome<Figure> {
    let (constants, polynomials) = polynomials(cx, [vec![zero], poles].concat(), 1, in_coordinates)?;
    let family = within(Family::STEPS, || Family::equation(constants, &polynomials));
    family.ok_or_else(|| cx.too_large())?.map(Figure::Family).ok_or_else(|| cx.misfit("this has no x or y"))
}

/// `convert` is linear, and gives the polynomial of a sum without constants, with about `size` terms.
fn polynomials(
    cx: &mut Context,
    sums: Vec<MonomialSum>,
    size: usize,
    convert: impl Fn(&MonomialSum) -> Multivariate,
) -> Outcome<(Vec<Constant>, Vec<Multivariate>)> {
    let too_many = || {
        cx.error(
            Code::Limit,
            format!("a curve may have at most {} constants, and 4 unrelated angles", Family::MAX_CONSTANTS),
        )
    };
    let sums = angles::within_degree(sums).ok_or_else(too_many)?;
    let atoms = MonomialSum::atoms(&sums).into_iter().filter(|atom| !atom.varies());
    let grids: Vec<_> = atoms.map(|atom| separate::grid(&atom, &sums)).collect();
    if grids.len() > Family::MAX_CONSTANTS {
        return Err(too_many().into());
    } else if grids.iter().any(|grid| grid.degree() > limits::DEGREE) {
        return Err(cx.degree_too_high());
    }
    // A phase turns each term into as many as its degree.
    let phases = grids.iter().filter(|grid| grid.atom.is_circular()).map(|grid| grid.degree() as u64 + 1);
    let terms = sums.iter().map(MonomialSum::len).sum::<usize>() as u64;
    cx.spend(phases.fold(terms * (2_000 + 300 * size as u64), u64::saturating_mul))?;
    let polynomials = sums.iter().map(|sum| separate::polynomial(sum, &grids, &convert)).collect();
    Ok((grids.iter().map(|grid| Constant::of(&cx.field, grid)).collect(), polynomials))
}
