//! A curve with constants that are free, or not algebraic. Each becomes a variable of its polynomials.

use curvesym_algebra::symbolic::plane::{Cleared, in_coordinates};
use curvesym_algebra::symbolic::{angles, separate::separate};
use curvesym_algebra::tangent::to_tangent;
use curvesym_algebra::{Monomial as Powers, Multivariate, Number, Rational};
use curvesym_model::{Code, Constant, Family, Figure};

use super::Ends;
use crate::evaluate::context::{Context, Outcome};
use crate::evaluate::fraction::Quotients;
use crate::evaluate::grid::{Grid, common_measure};
use crate::evaluate::monomial::{Atom, Monomial};
use crate::evaluate::substitution::Variable;
use crate::evaluate::sum::MonomialSum;
use crate::evaluate::text;
use crate::limits;

/// Angles in radians share one variable up to this degree in it, which is twice the greatest over their common measure.
const PHASE_DEGREE: usize = 700;

/// The constant atoms of some sums, as the variables of a family.
struct Constants {
    grids: Vec<Grid>,
    meanings: Vec<Constant>,
}

pub(super) fn parametric(cx: &mut Context, coordinates: Quotients, ends: Ends) -> Outcome<Figure> {
    ends.iter().flatten().try_for_each(|end| cx.require_values(end, "in an interval"))?;
    let varying: Vec<_> = coordinates.atoms().into_iter().filter(Atom::varies).collect();
    let mut sums: Vec<_> = coordinates.numerators.into_iter().chain([coordinates.denominator]).collect();
    let (lead, slopes) = (varying.first().ok_or_else(|| cx.single_point())?, cx.slopes(&varying, &sums)?);
    let mut rate = MonomialSum::one();
    if *lead != Atom::Parameter {
        (rate, sums) = cx.in_one_exponential(lead, &slopes, &sums)?;
    }
    let grid = grid(lead, &sums);
    let frequency = rate.times(&Number::from(grid.step.clone()).into());
    let variable = match lead {
        Atom::Parameter => Variable::Plain,
        _ if lead.is_circular() => Variable::Tangent(frequency),
        _ => Variable::Exponential(frequency),
    };
    if grid.degree() > limits::DEGREE {
        return Err(cx.degree_too_high());
    }
    let constants = Constants::new(cx, &mut sums)?;
    let in_parameter = |sum: &MonomialSum| match grid.parts(sum) {
        parts if lead.is_circular() => to_tangent(&parts, grid.degree()),
        [real, _] => real,
    };
    let convert = |sum| {
        constants
            .polynomial(cx, sum, grid.degree(), |own| Multivariate::from_univariate(&in_parameter(own), 0))
    };
    let polynomials = sums.iter().map(convert).collect::<Outcome<Vec<_>>>()?;

    let substitution = cx.substitution(&variable)?;
    let curve_span = std::mem::replace(&mut cx.span, cx.interval_span.clone());
    let arc = cx.arc(&variable, ends);
    let arc = cx.unless_inexact(arc)?.flatten();
    cx.span = curve_span;
    let family = Family::curve(constants.meanings, &polynomials, arc, substitution)
        .ok_or_else(|| cx.single_point())?;
    Ok(Figure::Family(family))
}

pub(super) fn equation(cx: &mut Context, Cleared { zero, poles }: Cleared) -> Outcome<Figure> {
    let mut sums = [vec![zero], poles].concat();
    let constants = Constants::new(cx, &mut sums)?;
    let convert = |sum| constants.polynomial(cx, sum, 1, in_coordinates);
    let polynomials = sums.iter().map(convert).collect::<Outcome<Vec<_>>>()?;
    let family = Family::equation(constants.meanings, &polynomials);
    family.map(Figure::Family).ok_or_else(|| cx.misfit("this equation does not depend on the point"))
}

/// An exponential's variable is as high a power of it as will do. That of any other atom is the atom itself, or a root of it.
fn grid(atom: &Atom, sums: &[MonomialSum]) -> Grid {
    let grid = Grid::covering(atom, sums);
    if matches!(atom, Atom::Exp(..)) {
        grid
    } else {
        Grid { step: common_measure(&grid.step, &1.into()), ..grid }
    }
}

impl Constants {
    fn new(cx: &mut Context, sums: &mut Vec<MonomialSum>) -> Outcome<Self> {
        if Grid::covering(&Atom::Exp(Monomial::I.into(), 0), &*sums).degree() > PHASE_DEGREE {
            *sums = angles::unrelated(sums).ok_or_else(|| {
                let error = cx.error(Code::TranscendentalConstant, "there are too many different angles in radians here");
                error.help("round them to fewer places, or write them with pi")
            })?;
        }
        let atoms = MonomialSum::atoms(&*sums).into_iter().filter(|atom| !atom.varies());
        let grids: Vec<_> = atoms.map(|atom| grid(&atom, sums)).collect();
        if grids.len() > Family::MAX_CONSTANTS {
            return Err(cx
                .error(Code::Limit, format!("a curve may have at most {} constants", Family::MAX_CONSTANTS))
                .into());
        }
        if grids.iter().any(|grid| grid.degree() > limits::DEGREE) {
            return Err(cx.degree_too_high());
        }
        Ok(Self { meanings: grids.iter().map(|grid| meaning(cx, grid)).collect(), grids })
    }

    /// A sum as a polynomial. `convert` is linear, and gives that of a sum without constants, with about `size` terms.
    fn polynomial(
        &self,
        cx: &mut Context,
        sum: &MonomialSum,
        size: usize,
        convert: impl Fn(&MonomialSum) -> Multivariate,
    ) -> Outcome<Multivariate> {
        // A phase turns each term into as many as its degree.
        let phases = self.grids.iter().filter(|grid| grid.atom.is_circular());
        let terms =
            phases.fold(sum.len() as u64, |terms, grid| terms.saturating_mul(grid.degree() as u64 + 1));
        cx.spend(terms.saturating_mul(2_000 + 300 * size as u64))?;
        let mut terms = Vec::new();
        for (exponents, part) in separate(sum, &self.grids) {
            let powers = |own: &Powers| {
                Powers::new([own.exponent(0), own.exponent(1)].into_iter().chain(exponents.clone()))
            };
            terms.extend(convert(&part).terms().map(|(own, c)| (powers(own), c.clone())));
        }
        Ok(Multivariate::from_terms(terms))
    }
}

fn meaning(cx: &Context, Grid { atom, step, .. }: &Grid) -> Constant {
    let power: MonomialSum = Monomial::default().with(atom, step.clone()).into();
    let inside = if let Atom::Exp(unit, _) = atom { unit.real() } else { Monomial::default() };
    let name = |(atom, _): &(Atom, Rational)| {
        if let Atom::Constant(name) = atom { Some(name.to_string()) } else { None }
    };
    let (free, half): (Vec<_>, _) = (inside.powers().iter().filter_map(name).collect(), step >> 1u32);
    let angle = atom
        .exponent(&cx.field)
        .filter(|_| atom.is_circular())
        .map(|exponent| exponent.imaginary_part().times(&Number::from(half.clone()).into()));
    match (atom, inside.powers(), angle) {
        (Atom::Constant(name), ..) => Constant::Free(name.to_string()),
        (Atom::Pi, ..) if *step == 1u32 => Constant::Pi,
        (Atom::Exp(_, 0), [], Some(_)) => Constant::Tangent(half, None),
        (Atom::Exp(_, 0), [(Atom::Constant(name), power)], Some(_)) if *power == 1u32 => {
            match name.parse::<Rational>() {
                Ok(angle) => Constant::Tangent(half * angle, None),
                Err(()) => Constant::Tangent(half, Some(name.to_string())),
            }
        }
        (.., angle) => {
            let exponent = atom.exponent(&cx.field).and_then(|exponent| text::approximate(&exponent));
            let approx = match (&angle, exponent) {
                (Some(angle), _) => text::approximate(angle).map(f64::tan),
                (_, Some(exponent)) => Some((exponent * Number::from(step.clone()).to_f64()).exp()),
                _ => text::approximate(&power),
            };
            let text = angle.map_or_else(
                || text::text(&cx.field, &power, "t"),
                |angle| format!("tan({})", text::sum(&angle, "t")),
            );
            // By Lindemann: π, the logarithm of a rational and the exponential of an algebraic number.
            Constant::Other { text, free, approx, is_transcendental: inside.is_one() }
        }
    }
}
