//! Where the symmetries of an accepted curve are, as far as that needs no root of unity but i.

use super::Fourier;
use super::coefficients::Coefficients;
use super::numbers::{Number, Numbers};
use super::products::Products;
use crate::arithmetic::{Poly, Ring};
use crate::decimals::{plane_mirrors, point, sharpen};
use crate::{Budget, Verdict};

/// Each of n mirrors is a root of a polynomial of degree n, so of more than this none is worked out.
const MIRRORS: i64 = 64;

/// The point that every symmetry fixes, and the mirrors of a plane curve with three turns or more.
pub fn lines(claim: &Fourier, budget: &Budget) -> Verdict<Vec<String>> {
    let (curve, dimension) = (&claim.curve, claim.curve.numerators.len());
    let series = curve.series().chain(claim.reversal.iter().flatten());
    let numbers = Numbers::new(curve.field.as_ref(), series, claim.prime, budget)?;
    let products = Products::new(&Coefficients::new(curve, &numbers, &numbers.powers_of_theta())?)?;
    let place = products.mean[..dimension].iter().chain([&products.families[1].norm]);
    let Some(place) = place.map(|number| number.parts().map(|[real, _]| real)).collect::<Option<Vec<_>>>()
    else {
        return Ok(Vec::new());
    };
    let centre = sharpen(&numbers.field, |reals| {
        let place: Vec<_> = place.iter().map(|number| Poly::constant(reals, reals.number(number))).collect();
        point(&place[..dimension], &place[dimension])
    })?;
    let (n, Ok(through)) = (products.shifts, <[_; 3]>::try_from(place)) else {
        return Ok(vec![format!("every symmetry fixes {centre}")]);
    };
    let mut lines =
        vec![format!("{} {centre}", if matches!(n, 1 | 2) { "every symmetry fixes" } else { "centre" })];
    if let Some(angle) = claim.reversal.as_ref().filter(|_| (3..=MIRRORS).contains(&n)) {
        let parts = numbers.read(angle.iter(), &numbers.powers_of_theta(), |_| 0)?;
        let angle = [0, 1, 2].map(|i| parts[i].get(&0).cloned().unwrap_or_else(|| numbers.integer(0)));
        if let Some(u) = direction(&products, &angle, &numbers).and_then(|u| u.parts()) {
            lines.extend(plane_mirrors(&numbers.field, &through, &u, [n as usize; 2])?);
        }
    }
    Ok(lines)
}

/// A real multiple of e^(inα), for the angle α of a mirror.
///
/// A reversal by ζ takes Y_j to w_k₀ Y_−j / (w_−k₀ ζᵉ), and is z ↦ e^(2iα) z̄. So e^(2iα) is a positive multiple
/// of p² / ζᵉ, where p is w_k₀ times the z of Y_−j; and ζⁿ is λ, whose square root lies along 1 + λ.
fn direction<'n>(
    products: &Products<'n>,
    [a, b, c]: &[Number<'n>; 3],
    numbers: &'n Numbers,
) -> Option<Number<'n>> {
    let ([above, below], i) = (&products.families, numbers.i());
    let z = |j: &i64| &above.vectors[&-j][0] + &i * &above.vectors[&-j][1];
    let (j, pivot) = (above.basis.iter().find(|j| z(j).is_unit())?, below.basis[0]);
    let e = (j - pivot) / 2;
    let half = c + a + &i * b * numbers.integer(-e.signum());
    let half = Some(half.clone()).filter(Number::is_unit).or_else(|| half.is_zero().then(|| i.clone()))?;
    let p = z(j) * &below.vectors[&pivot][0];
    (p.parts().is_some() && half.parts().is_some())
        .then(|| p.pow(products.shifts as u64) * half.pow(e.unsigned_abs()))
}
