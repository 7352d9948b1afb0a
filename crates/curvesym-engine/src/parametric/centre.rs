//! The point that a whole group fixes. It lies in the curve's own field, since conjugate maps share it.

use curvesym_algebra::{Number, Polynomial};

use super::Family;

/// The point nearest the origin that every map of the families fixes.
///
/// Each coefficient of (Q − I) c + v, modulo its family's polynomial, is a linear equation for c.
/// Gram–Schmidt makes them orthogonal, and then each adds its own share to c.
pub fn fixed_point<'a>(families: impl Iterator<Item = &'a Family>, dimension: usize) -> Vec<Number> {
    let mut centre = vec![Number::from(0); dimension];
    // Orthogonal rows, each with the reciprocal of its squared length.
    let mut basis: Vec<(Vec<Number>, Number)> = Vec::new();
    for (row, constant) in families.flat_map(equations) {
        let across = basis.iter().fold(row.clone(), |rest, (known, scale)| {
            plus_multiple(&rest, known, &-&(dot(&rest, known) * scale))
        });
        if let Some(scale) = dot(&across, &across).inverse() {
            centre = plus_multiple(&centre, &across, &-&((dot(&row, &centre) + constant) * &scale));
            basis.push((across, scale));
        }
        if basis.len() == dimension {
            break;
        }
    }
    centre
}

/// The equations row · c + constant = 0.
fn equations(family: &Family) -> impl Iterator<Item = (Vec<Number>, Number)> {
    let degree = family.polynomial.degree();
    let reduced = move |p: Polynomial| if p.degree() < degree { p } else { p.div_rem(&family.polynomial).1 };
    family.matrix.iter().zip(&family.translation).enumerate().flat_map(move |(i, (row, translation))| {
        let entry = |(j, entry): (usize, &Polynomial)| {
            if i == j { entry - &family.denominator } else { entry.clone() }
        };
        let row: Vec<_> = row.iter().enumerate().map(entry).map(reduced).collect();
        let constant = reduced(translation.clone());
        (0..degree).map(move |k| (row.iter().map(|p| p.coefficient(k)).collect(), constant.coefficient(k)))
    })
}

fn dot(a: &[Number], b: &[Number]) -> Number {
    a.iter().zip(b).fold(Number::from(0), |sum, (a, b)| sum + a * b)
}

fn plus_multiple(a: &[Number], b: &[Number], factor: &Number) -> Vec<Number> {
    a.iter().zip(b).map(|(a, b)| a + b * factor).collect()
}
