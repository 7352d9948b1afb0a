//! A curve that is given by an equation.

use curvesym_model::{Code, Figure, Reading};

use crate::evaluate::context::{Context, Outcome};
use crate::evaluate::fraction::Fraction;

/// The curve on which `zero` vanishes.
pub(super) fn figure(cx: &mut Context, _zero: Fraction, _reading: Reading) -> Outcome<Figure> {
    Err(cx.error(Code::NotACurve, "implicit equations are not supported").into())
}
