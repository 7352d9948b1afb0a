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

    /// The polynomial in lowest terms, in x, y and then `constants`. The error is another atom that it has,
    /// or one of these with a power that is not whole.
    pub fn polynomial(&self, constants: &[Atom]) -> Result<Multivariate, Atom> {
        let variables = [&XY, constants].concat();
        let convert = |sum: &MonomialSum| {
            let others = Vec::from_iter(MonomialSum::atoms([sum]).into_iter().filter(|atom| !atom.varies()));
            let [sum] = lowered([sum.clone()], &others);
            let terms = sum.terms().map(|(monomial, c)| {
                let mut exponents = vec![0; variables.len()];
                for (atom, power) in monomial.powers() {
                    let place = variables.iter().position(|known| known == atom);
                    let (place, power) =
                        place.zip(usize::try_from(power).ok()).ok_or_else(|| atom.clone())?;
                    exponents[place] = power;
                }
                Ok((crate::Monomial::new(exponents), c.clone()))
            });
            terms.collect::<Result<Vec<_>, Atom>>().map(Multivariate::from_terms)
        };
        // A pole without x and y cancels nothing that draws.
        if !self.poles.iter().all(MonomialSum::varies) {
            return convert(&self.zero);
        }
        let all = [&self.zero].into_iter().chain(&self.poles).map(convert).collect::<Result<Vec<_>, _>>()?;
        Ok(all[0].exact_div(&Multivariate::gcd_of(&all)).unwrap_or_default())
    }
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
