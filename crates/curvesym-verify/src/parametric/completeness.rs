//! That there are no other symmetries: a count modulo a prime that can only be too high.

use super::curve::Parametrization;
use super::forms::{Forms, Metric, check_stable, level, residues, unit};
use super::rules::{COMPLETE, PROPER};
use crate::Verdict;
use crate::arithmetic::{Exact, Ring};
use crate::format::Finite;

pub fn check<R: Exact>(finite: &Finite, listed: usize, y: &Parametrization<R>) -> Verdict {
    COMPLETE.require(y.degree >= 2, "", "a line has infinitely many symmetries")?;
    let residues = residues(finite.prime, y.numbers.ring.budget())?;
    let ring = y.numbers.ring.modulo(&residues);
    let forms = Forms::new(y, &ring, &finite.maps.base_point);
    forms.check_ordinary(y.degree, "/maps/base_point")?;

    // No other parameter gives the point that ∞ gives. As ∞ is no cusp, it does so only once.
    let preimages = forms.x.iter().try_fold(ring.integers([0]), |preimages, x| {
        let coordinate = (x.clone(), forms.w.clone());
        unit(level(&coordinate, &coordinate).gcd(&preimages))
    })?;
    PROPER.require(
        preimages.degree() == 0,
        "",
        "the parametrization is not shown to be proper and in lowest terms",
    )?;
    let [forms] = check_stable([(y, &forms)])?;

    // Only the mirror in a flat curve's own plane can share its Möbius map with another symmetry.
    let per_map = if y.dimension() == 3 && !forms.volume.is_unit_at(forms.volume.degree()) { 2 } else { 1 };
    // The orbit of ∞, without ∞. It counts the maps once some invariant takes its value at ∞ only once there.
    let (mut orbit, mut bound) = (ring.integers([0]), None);
    let invariants: &[Metric] = if forms.volume.is_zero() {
        &[Metric::Curvature, Metric::CurvatureSlope]
    } else {
        &[Metric::Curvature, Metric::Torsion, Metric::CurvatureSlope, Metric::TorsionSlope]
    };
    for invariant in invariants.iter().map(|invariant| forms.metric_invariant(*invariant)) {
        let level = level(&invariant, &invariant);
        orbit = forms.narrow(&orbit, &level)?;
        if bound.is_some() || level.is_unit_at(invariant.1.degree().saturating_sub(1)) {
            bound = Some((orbit.degree() + 1) * per_map);
        }
        if bound == Some(listed) {
            return Ok(());
        }
    }
    let bound = bound.map_or("any number".into(), |bound| format!("up to {bound}"));
    Err(COMPLETE
        .failed("/maps/families", format!("{listed} symmetries are listed, but there may be {bound}")))
}
