//! Writing a parametrization as y ∘ u with y proper, by Lüroth's theorem.

use curvesym_algebra::{Number, Polynomial, RationalMap};

use crate::parametric::search::covering;

/// Returns y, and u unless the map is proper already.
pub fn decompose(map: &RationalMap, seed: u64) -> (RationalMap, Option<RationalMap>) {
    let attempt = |index: u64| match covering(map, seed.wrapping_add(index)) {
        1 => Some((map.clone(), None)),
        count => {
            let u = substitution(map, count, 16 * index as i64)?;
            Some((outer(map, &u)?, Some(u)))
        }
    };
    (0..).find_map(attempt).expect("all but finitely many primes and points serve")
}

/// The monic polynomial whose roots are the finite parameters of a point of the curve.
pub fn fibre(map: &RationalMap, point: &[Number]) -> Polynomial {
    let levels: Vec<_> =
        map.numerators().iter().zip(point).map(|(x, c)| x - map.denominator().scale(c)).collect();
    Polynomial::gcd_of(&levels.iter().collect::<Vec<_>>())
}

/// The fibres of u form a pencil. Its echelon basis is the simplest choice of u.
fn substitution(map: &RationalMap, count: usize, start: i64) -> Option<RationalMap> {
    let points = (start..start + 16).filter_map(|t| map.evaluate(Some(&t.into())));
    let mut fibres = points.map(|point| fibre(map, &point)).filter(|fibre| fibre.degree() == count);
    let first = fibres.next()?;
    let denominator = (fibres.find(|other| *other != first)? - &first).monic();
    let numerator = &first - denominator.scale(&first.coefficient(denominator.degree()));
    RationalMap::new(vec![numerator], denominator).filter(|u| u.degree() == count)
}

/// With u = p / q, the products pʲ q^(n − j) are monic and differ in degree, so they peel off in turn.
fn outer(map: &RationalMap, u: &RationalMap) -> Option<RationalMap> {
    let (p, q, degree) = (&u.numerators()[0], u.denominator(), map.degree() / u.degree());
    let mut rests: Vec<_> = map.polynomials().cloned().collect();
    let mut coefficients = vec![vec![Number::from(0); degree + 1]; rests.len()];
    let mut product = p.pow(degree as u64);
    for power in (0..=degree).rev() {
        for (rest, coefficients) in rests.iter_mut().zip(&mut coefficients) {
            coefficients[power] = rest.coefficient(product.degree());
            *rest = &*rest - product.scale(&coefficients[power]);
        }
        if power > 0 {
            product = product.exact_div(p)? * q;
        }
    }
    let mut polynomials: Vec<_> = coefficients.iter().map(|row| Polynomial::from_coefficients(row)).collect();
    let denominator = polynomials.pop().filter(|_| rests.iter().all(Polynomial::is_zero))?;
    RationalMap::new(polynomials, denominator)
}
