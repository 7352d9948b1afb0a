//! A whole curve that is a short sum of sines and cosines. It stays such, if its rational form would be large.
//!
//! A phase like 1° needs a large number field. So a formula is first worked out with each root of unity as a
//! power of one unknown, and only if that gives no Fourier curve, again with numbers.

use curvesym_algebra::Rational;
use curvesym_model::{Code, Fallible, Figure, Fourier, NotFourier, Substitution};

use super::Ends;
use crate::evaluate::Evaluation;
use crate::evaluate::chart::Domain;
use crate::evaluate::context::{Context, Outcome};
use crate::evaluate::fraction::{Fraction, Quotients};
use crate::evaluate::grid::Grid;
use crate::evaluate::monomial::{Atom, Monomial};
use crate::evaluate::sign::is_negative;
use crate::evaluate::substitution::Variable;
use crate::evaluate::sum::MonomialSum;
use crate::limits;

/// Runs `work` in those two ways.
pub(super) fn settle(
    domain: Domain,
    mut work: impl FnMut(&mut Context) -> Outcome<Evaluation>,
) -> Fallible<Evaluation> {
    let mut cx = Context::new(domain);
    cx.turn_parts = matches!(cx.domain, Domain::Unseen).then_some(4);
    let first = cx.settle(&mut work);
    // Numbers may also show that the ends of an interval are exact.
    let is_exact = |found: &Evaluation| found.warnings.iter().all(|warning| warning.code != Code::InexactArc);
    if !cx.has_roots_of_unity() || first.as_ref().is_ok_and(is_exact) {
        return first;
    }
    match (first, Context::new(Domain::Unseen).settle(work)) {
        (Ok(first), second) => Ok(second.ok().filter(is_exact).unwrap_or(first)),
        (Err(first), Err(second)) if second.code == Code::Limit => {
            Err(if matches!(first.code, Code::Limit | Code::DivisionByZero) { first } else { second })
        }
        (_, second) => second,
    }
}

/// `None` if the curve is left to the general way.
pub(super) fn figure(cx: &mut Context, coordinates: &Quotients, ends: &Ends) -> Outcome<Option<Figure>> {
    match curve(cx, coordinates, ends)? {
        None if cx.has_roots_of_unity() => Err(cx.not_rational()),
        curve => Ok(curve.map(Figure::Fourier)),
    }
}

fn curve(cx: &mut Context, coordinates: &Quotients, ends: &Ends) -> Outcome<Option<Fourier>> {
    let sums = || coordinates.numerators.iter().chain([&coordinates.denominator]);
    let atoms = Vec::from_iter(coordinates.atoms().into_iter().filter(|atom| *atom != Atom::half_turn()));
    let ([wave], Some(parts)) = (&atoms[..], cx.turn_parts) else { return Ok(None) };
    let (grid, field) = (Grid::covering(wave, sums()), cx.field.degree());
    let bits = sums().map(MonomialSum::bits).max().unwrap_or(0);
    let is_large = grid.degree().saturating_mul(field * parts as usize / 4) > Fourier::SMALL;
    let is_long = field > 1 && bits * (field as u64).pow(2) > limits::BITS_TIMES_FIELD_DEGREE_SQUARED;
    let is_free = ends.iter().flatten().any(|end| cx.require_values(end, "").is_err());
    let exponent = wave.exponent(&cx.field).filter(|_| wave.varies() && wave.is_circular());
    let Some(exponent) = exponent.filter(|_| is_large && !is_long && !is_free) else { return Ok(None) };
    let rate = exponent.slice(&Atom::Parameter, &1.into()).imaginary_part();
    let (Some(false), Substitution::Tangent(unit)) =
        (is_negative(&rate), cx.substitution(&Variable::Tangent(rate.clone()))?)
    else {
        return Ok(None);
    };

    let span = std::mem::replace(&mut cx.span, cx.interval_span.clone());
    let period = rate.times(&curvesym_algebra::Number::from(grid.step).into());
    let arc = cx.arc(&Variable::Tangent(period), ends.clone());
    let arc = cx.unless_inexact(arc)?.flatten();
    cx.span = span;
    if arc.is_some() {
        return Ok(None);
    }
    let terms = |sum: &MonomialSum| {
        sum.with_roots_of_unity().into_iter().map(|(m, c)| (m.exponent(wave), c)).collect()
    };
    match Fourier::new(sums().map(terms).collect(), &unit) {
        Err(NotFourier::Degree) => {
            let message =
                format!("the degree of this curve of sines and cosines is above {}", Fourier::DEGREE);
            Err(cx
                .error(Code::Limit, message)
                .help("with whole frequencies, it is at most twice the greatest")
                .into())
        }
        curve => Ok(curve.ok()),
    }
}

impl Context {
    fn has_roots_of_unity(&self) -> bool {
        self.turn_parts > Some(4)
    }

    /// e^(iπ · `multiple`) as a power of the unknown, unless it is to be worked out.
    pub(in crate::evaluate) fn root_of_unity(&mut self, multiple: &Rational) -> Outcome<Option<MonomialSum>> {
        let Some(parts) = self.turn_parts.filter(|_| *multiple.denominator_ref() > 2u32) else {
            return Ok(None);
        };
        let message = || format!("the angles here divide a turn into more than {} parts", Fourier::PHASES);
        let parts = Fourier::parts_with(parts, multiple).ok_or_else(|| self.error(Code::Limit, message()))?;
        self.turn_parts = Some(parts);
        Ok(Some(Monomial::default().with(&Atom::half_turn(), multiple.clone()).into()))
    }

    /// Whether a value is zero, although it has terms.
    pub(in crate::evaluate) fn is_hidden_zero(&self, value: &Fraction) -> bool {
        self.has_roots_of_unity() && value.sums().any(|sum| sum.with_roots_of_unity().is_empty())
    }
}
