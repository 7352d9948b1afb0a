//! A curve that is given by an equation.

use curvesym_algebra::symbolic::plane::Cleared;
use curvesym_algebra::symbolic::polar::Polar;
use curvesym_model::{Code, Figure, Implicit, Reading};

use crate::evaluate::context::{Context, Outcome};
use crate::evaluate::fraction::Fraction;

/// The curve on which `zero` vanishes.
pub(super) fn figure(cx: &mut Context, zero: Fraction, reading: Reading) -> Outcome<Figure> {
    let cleared = cleared(cx, zero, reading)?;
    if !cleared.is_polynomial() {
        return Err(cx.not_rational());
    } else if cleared.has_constants() {
        return super::family::equation(cx, cleared);
    }
    let curve =
        Implicit::new(&cleared.polynomial()).ok_or_else(|| cx.misfit("no point satisfies this equation"))?;
    cx.check_field(curve.equation().degree(), curve.field().degree())?;
    Ok(Figure::Implicit(curve))
}

/// The equation as polynomials in x and y, within the limit of degree.
fn cleared(cx: &mut Context, zero: Fraction, reading: Reading) -> Outcome<Cleared> {
    if zero.is_zero() {
        return Err(cx.misfit("this equation holds everywhere: its two sides are equal"));
    }
    let mut quotients = cx.over_one_denominator(vec![zero])?;
    cx.drop_idle_atoms(&mut quotients)?;
    let (numerator, denominator) = (quotients.numerators.remove(0), quotients.denominator);
    if !numerator.is_real() {
        let error = cx.error(Code::NotACurve, "this equation is not real");
        return Err(error
            .help("`i` is the imaginary unit unless it is defined; `re` takes a real part")
            .into());
    }
    let cleared = if reading == Reading::PolarEquation {
        let polar = Polar::new(&numerator, &denominator).ok_or_else(|| cx.not_rational())?;
        cx.check_working_degree(polar.degree())?;
        polar.cartesian(&mut |a, b| cx.multiply(a, b))?
    } else {
        Cleared::new(numerator, denominator)
    };
    cx.check_working_degree(cleared.degree())?;
    Ok(cleared)
}
