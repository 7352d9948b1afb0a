//! Angles in radians that are long multiples of their common measure, as if they were unrelated.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use malachite_base::num::arithmetic::traits::Abs;

use super::grid::Grid;
use super::monomial::{Atom, Monomial};
use super::sum::MonomialSum;
use crate::Rational;

/// The most angles that others are sums of.
const BASIS: usize = 4;
/// Angles share one variable up to this degree in it: twice the greatest over their common measure.
const DEGREE: usize = 400;

/// The sums as they are, unless their angles pass that degree. Then each e^(iq) whose rational q is no short
/// combination of smaller ones becomes e^(ic), where the constant c has q for its name. `None` if those are too many.
pub fn within_degree(sums: Vec<MonomialSum>) -> Option<Vec<MonomialSum>> {
    let radian = Atom::Exp(Rc::new(Monomial::I), 0);
    if Grid::covering(&radian, &sums).degree() <= DEGREE {
        return Some(sums);
    }
    let monomials = sums.iter().flat_map(MonomialSum::terms).map(|(monomial, _)| monomial);
    let angles: BTreeSet<_> = monomials.map(|monomial| monomial.exponent(&radian).abs()).collect();
    let (mut known, mut count) = (BTreeMap::from([(Rational::from(0), Monomial::default())]), 0);
    for angle in angles {
        if known.contains_key(&angle) {
            continue;
        }
        count = Some(count + 1).filter(|count| *count <= BASIS)?;
        let atom = Atom::Exp(
            Rc::new(Monomial::of(Atom::Constant(angle.to_string().into())).times(&Monomial::I).0),
            0,
        );
        for (sum, monomial) in known.clone() {
            for multiple in (-6..=6).map(|halves| Rational::from_signeds(halves, 2)) {
                known.entry(&sum + &angle * &multiple).or_insert_with(|| monomial.with(&atom, multiple));
            }
        }
    }
    let replaced =
        |m: &Monomial| Some(m.keeping(|atom| *atom != radian).times(&power(&known, m.exponent(&radian))?).0);
    sums.iter().map(|sum| sum.terms().map(|(m, c)| Some((replaced(m)?, c.clone()))).collect()).collect()
}

/// Opposite angles get inverse powers, so that a real sum stays real.
fn power(known: &BTreeMap<Rational, Monomial>, angle: Rational) -> Option<Monomial> {
    Some(known.get(&(&angle).abs())?.pow(&Rational::from(if angle < 0u32 { -1 } else { 1 })))
}
