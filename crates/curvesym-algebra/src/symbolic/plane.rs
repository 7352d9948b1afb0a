//! Sums as polynomials in the coordinates x and y. Constants that are no numbers are carried along.

use super::grid::Grid;
use super::monomial::{Atom, Monomial};
use super::sum::MonomialSum;
use crate::{Multivariate, Rational};

/// The coordinates.
pub const XY: [Atom; 2] = [Atom::Coordinate('x'), Atom::Coordinate('y')];

/// An equation without quotients: `zero` = 0, but for the factors that `zero` shares with all of `poles`.
pub struct Cleared {
    /// A real polynomial in x and y.
    pub zero: MonomialSum,
    /// Likewise; at least one.
    pub poles: Vec<MonomialSum>,
}

impl Cleared {
    /// The equation `numerator` / `denominator` = 0, whose sides may have negative powers of x and y.
    pub fn new(numerator: MonomialSum, denominator: MonomialSum) -> Self {
        let [zero, pole] = lowered([numerator, denominator], &XY);
        Self { zero, poles: vec![pole] }
    }

    /// The greatest degree in x and y of its sums; `usize::MAX` if that is more.
    pub fn degree(&self) -> usize {
        let terms = self.poles.iter().chain([&self.zero]).flat_map(MonomialSum::terms);
        let degree = terms.map(|(monomial, _)| degree_in(monomial, &XY)).max().unwrap_or_default();
        usize::try_from(&degree).unwrap_or(usize::MAX)
    }

    /// Whether it has an atom that is no coordinate.
    pub fn has_constants(&self) -> bool {
        MonomialSum::atoms(self.poles.iter().chain([&self.zero])).iter().any(|atom| !atom.varies())
    }

    /// Whether it has only whole powers of x and y, and nothing else that varies.
    pub fn is_polynomial(&self) -> bool {
        let terms = self.poles.iter().chain([&self.zero]).flat_map(MonomialSum::terms);
        let mut powers = terms.flat_map(|(monomial, _)| monomial.powers()).filter(|(atom, _)| atom.varies());
        powers.all(|(atom, power)| XY.contains(atom) && usize::try_from(power).is_ok())
    }

    /// The polynomial in lowest terms, if it has no constants.
    pub fn polynomial(&self) -> Multivariate {
        let all: Vec<_> = [&self.zero].into_iter().chain(&self.poles).map(in_coordinates).collect();
        all[0].exact_div(&Multivariate::gcd_of(&all)).unwrap_or_default()
    }
}

/// A real sum of whole powers of x and y as a polynomial.
pub fn in_coordinates(sum: &MonomialSum) -> Multivariate {
    let power = |monomial: &Monomial, atom| usize::try_from(&monomial.exponent(atom)).expect("a whole power");
    let terms =
        sum.terms().map(|(m, c)| (crate::Monomial::new(XY.iter().map(|atom| power(m, atom))), c.clone()));
    Multivariate::from_terms(terms)
}

pub(super) fn degree_in(monomial: &Monomial, atoms: &[Atom]) -> Rational {
    atoms.iter().map(|atom| monomial.exponent(atom)).sum()
}

/// The sums times one monomial, so that the least exponent of each of `atoms` is zero.
pub(super) fn lowered<const N: usize>(sums: [MonomialSum; N], atoms: &[Atom]) -> [MonomialSum; N] {
    let mut shift = Monomial::default();
    atoms.iter().for_each(|atom| shift.multiply_by(atom, &-Grid::covering(atom, &sums).low));
    if shift.is_one() { sums } else { sums.map(|sum| sum.times(&shift.clone().into())) }
}
