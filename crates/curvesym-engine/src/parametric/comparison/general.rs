//! Comparing curves that have finitely many symmetries.

use curvesym_algebra::{Number, Polynomial, RationalMap};
use curvesym_verify::format;

use super::{Finding, Problems};
use crate::Error;
use crate::parametric::attempt::{Attempt, Failure};
use crate::parametric::positive::cuts;
use crate::parametric::search::{Found, Goal, search};
use crate::parametric::vector::{dot, scaled};
use crate::parametric::{members, part, write};

impl Problems {
    pub(super) fn general(&mut self, attempt: &Attempt) -> Result<Finding, Failure> {
        let unlucky = || Failure::Unlucky(None);
        let [y, z] = self.curves();
        let mut found = search(&y, &z, Goal::Similarities, attempt).ok_or_else(unlucky)?;
        if found.families.is_empty() {
            let (base_point, orbit) = (found.base_point, &found.complex);
            let complex = match orbit.degree() {
                0 => None,
                degree => Some(format::Complex {
                    polynomial: write::polynomial(orbit),
                    cuts: write::points(&cuts(orbit, degree, None).ok_or_else(unlucky)?),
                }),
            };
            return Ok(Finding::NoRealMap { base_point, complex });
        }
        if found.is_flat && y.dimension() == 3 {
            found = self.across_the_plane(&found, attempt)?.ok_or_else(unlucky)?;
        }
        let base_point = found.base_point;
        let maps = members::similarities(&found);
        Ok(match self.parts().map(|[from, to]| part::restrict(&maps, &from, &to)) {
            Some(kept) if kept.is_empty() => Finding::OtherParts { base_point, maps },
            kept => Finding::Maps { base_point, maps: kept.unwrap_or(maps), is_infinite: false },
        })
    }

    /// The matrix of a flat curve's map has the ratio itself as an entry, not only its square.
    /// So the ratio joins the field, and the maps are the isometries of the scaled curve.
    fn across_the_plane(&mut self, found: &Found, attempt: &Attempt) -> Result<Option<Found>, Error> {
        let families = found.families.iter().map(|(family, _)| family);
        let Some(family) = families.min_by_key(|family| family.polynomial.degree()) else { return Ok(None) };
        let extension = self.0[0].field.adjoin(&family.polynomial.real_roots()[0])?;
        let at_root = |entry: &Polynomial| extension.embedding.polynomial(entry).evaluate(&extension.value);
        let entries: Vec<_> = family.matrix.iter().flatten().map(at_root).collect();
        let Some(scale) = (at_root(&family.denominator).pow(2) * Number::from(2)).inverse() else {
            return Ok(None);
        };
        let square = dot(&entries, &entries) * scale;
        // The root itself is not needed when the square is rational, as it mostly is.
        let square = match square.as_rational() {
            Some(rational) => rational.into(),
            None => self.extend(extension).map(|_| square)?,
        };
        let ratio = Polynomial::from(self.square_root(&square)?);
        let [y, z] = self.curves();
        let larger = RationalMap::new(scaled(y.numerators(), &ratio), y.denominator().clone());
        let mut found = larger.and_then(|larger| search(&larger, &z, Goal::Isometries, attempt));
        for (family, _) in found.iter_mut().flat_map(|found| &mut found.families) {
            family.matrix.iter_mut().for_each(|row| *row = scaled(row, &ratio));
        }
        Ok(found)
    }
}
