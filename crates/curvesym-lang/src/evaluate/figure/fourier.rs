//! A curve that is a short sum of sines and cosines.

use curvesym_model::Figure;

use super::Ends;
use crate::evaluate::context::{Context, Outcome};
use crate::evaluate::fraction::Quotients;

/// `None` if the curve is left to the general way.
pub(super) fn figure(_cx: &mut Context, _coordinates: &Quotients, _ends: &Ends) -> Outcome<Option<Figure>> {
    Ok(None)
}
