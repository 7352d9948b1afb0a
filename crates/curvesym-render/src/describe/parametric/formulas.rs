//! A family's polynomials as exact text.

use curvesym_algebra::Polynomial;
use curvesym_algebra::readable::{Notation, Readable};
use curvesym_engine::parametric::Family;

use crate::json;

/// In b and the field's generator, with no fractions.
pub fn formulas(family: &Family) -> json::Family {
    let dimension = family.translation.len();
    let motion = family.matrix.iter().flatten().chain(&family.translation).chain([&family.denominator]);
    let mut matrix = in_ratio(motion, "b");
    let mut translation = matrix.split_off(dimension * dimension);
    json::Family {
        polynomial: in_ratio([&family.polynomial], "b").concat(),
        moebius: in_ratio(family.moebius.iter().flatten(), "b").chunks(2).map(Vec::from).collect(),
        matrix: matrix.chunks(dimension).map(Vec::from).collect(),
        denominator: translation.pop().unwrap_or_default(),
        translation,
    }
}

/// Polynomials as exact text, all times the one integer that clears their fractions. This takes no search.
pub fn in_ratio<'a>(polynomials: impl IntoIterator<Item = &'a Polynomial>, variable: &str) -> Vec<String> {
    let read = |p: &Polynomial| p.coefficients().iter().map(Readable::in_powers).collect::<Vec<_>>();
    let lists: Vec<_> = polynomials.into_iter().map(read).collect();
    let mut cleared = Readable::without_fractions(&lists.concat()).into_iter();
    let mut next =
        |count| Notation::Unicode.polynomial(&cleared.by_ref().take(count).collect::<Vec<_>>(), variable);
    lists.iter().map(|list| next(list.len())).collect()
}
