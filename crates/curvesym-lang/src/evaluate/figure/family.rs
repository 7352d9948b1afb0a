//! A curve with constants that are free, or not algebraic.

use curvesym_model::Figure;

use super::Ends;
use crate::evaluate::context::{Context, Outcome};
use crate::evaluate::fraction::Quotients;

pub(super) fn parametric(cx: &mut Context, coordinates: Quotients, ends: Ends) -> Outcome<Figure> {
    ends.iter().flatten().try_for_each(|end| cx.require_values(end, "in an interval"))?;
    super::parametric::figure(cx, coordinates, ends).map(Figure::Parametric)
}
