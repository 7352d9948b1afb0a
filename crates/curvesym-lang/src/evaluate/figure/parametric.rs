//! A rational curve with algebraic coefficients, or an arc of one.

use curvesym_algebra::{Number, ProjectiveArc, RationalMap, canonical_field};
use curvesym_model::{Code, Parametric};

use super::Ends;
use crate::evaluate::context::{Context, Outcome};
use crate::evaluate::fraction::Quotients;
use crate::evaluate::sum::longest_integer;
use crate::limits;

pub(super) fn figure(cx: &mut Context, coordinates: Quotients, ends: Ends) -> Outcome<Parametric> {
    let (map, variable) = cx.rationalize(coordinates)?;
    match map.degree() {
        0 => return Err(cx.single_point()),
        1..=limits::DEGREE => {}
        _ => return Err(cx.degree_too_high()),
    }
    let substitution = cx.substitution(&variable)?;
    let curve_span = std::mem::replace(&mut cx.span, cx.interval_span.clone());
    let with_arc =
        cx.arc(&variable, ends).and_then(|arc| arc.map(|arc| cx.canonical(&map, Some(arc))).transpose());
    let with_arc = cx.unless_inexact(with_arc)?.flatten();
    cx.span = curve_span;
    let (map, arc) = with_arc.map_or_else(|| cx.canonical(&map, None), Ok)?;
    Ok(Parametric { map, arc, substitution })
}

impl Context {
    /// Rewrites a curve over its smallest field, if the verifier can take it there.
    fn canonical(
        &mut self,
        map: &RationalMap,
        arc: Option<ProjectiveArc>,
    ) -> Outcome<(RationalMap, Option<ProjectiveArc>)> {
        let ends: Vec<_> = arc.iter().flat_map(|arc| [&arc.start, &arc.end]).flatten().cloned().collect();
        let parts = map.polynomials().flat_map(|polynomial| polynomial.parts().iter().skip(1));
        let bits = parts
            .chain(ends.iter().filter(|end| end.as_rational().is_none()).map(Number::value))
            .map(longest_integer)
            .max();
        if bits.unwrap_or(0) * (self.field.degree() as u64).pow(2) > limits::BITS_TIMES_FIELD_DEGREE_SQUARED {
            let message =
                format!("these numbers are too long for a number field of degree {}", self.field.degree());
            return Err(self.error(Code::Limit, message).into());
        }
        let (map, ends) = canonical_field(map, &ends);
        let field_degree = ends.iter().map(|end| end.field().degree()).fold(map.field().degree(), usize::max);
        self.check_field(map.degree(), field_degree)?;
        let mut ends = ends.into_iter();
        let arc = arc.map(|arc| ProjectiveArc {
            start: arc.start.and_then(|_| ends.next()),
            end: arc.end.and_then(|_| ends.next()),
        });
        Ok((map, arc))
    }
}
