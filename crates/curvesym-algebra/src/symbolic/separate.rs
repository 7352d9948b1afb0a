//! Sums as polynomials in some of their atoms, with sums for coefficients.

use std::collections::BTreeMap;

use super::grid::{Grid, common_measure};
use super::monomial::{Atom, Monomial};
use super::sum::MonomialSum;
use crate::tangent::to_tangent;
use crate::{Multivariate, Polynomial};

/// The grid of a variable. That of an exponential is as high a power of it as will do; that of any other atom is
/// the atom itself, or a root of it.
pub fn grid(atom: &Atom, sums: &[MonomialSum]) -> Grid {
    let grid = Grid::covering(atom, sums);
    if matches!(atom, Atom::Exp(..)) {
        grid
    } else {
        Grid { step: common_measure(&grid.step, &1.into()), ..grid }
    }
}

/// A sum as a polynomial, with the variables of the grids from 2 on. `convert` is linear, and gives that of a
/// sum without their atoms, in the variables 0 and 1.
pub fn polynomial(
    sum: &MonomialSum,
    grids: &[Grid],
    convert: impl Fn(&MonomialSum) -> Multivariate,
) -> Multivariate {
    let mut terms = Vec::new();
    for (exponents, part) in separate(sum, grids) {
        let powers = |own: &crate::Monomial| {
            crate::Monomial::new([&[own.exponent(0), own.exponent(1)], &exponents[..]].concat())
        };
        terms.extend(convert(&part).terms().map(|(own, c)| (powers(own), c.clone())));
    }
    Multivariate::from_terms(terms)
}

/// For each list of exponents, one for each grid, the sum of the other atoms that goes with it.
///
/// A grid's variable is its atom to the power of its step; on the unit circle, the tangent of half that
/// angle. All sums on one grid are multiplied by one factor, which is real if they are.
fn separate(sum: &MonomialSum, grids: &[Grid]) -> BTreeMap<Vec<usize>, MonomialSum> {
    grids.iter().fold(BTreeMap::from([(Vec::new(), sum.clone())]), |parts, grid| {
        let mut next = BTreeMap::<_, MonomialSum>::new();
        for (exponents, sum) in parts {
            for (rest, polynomial) in grid.polynomials(&sum) {
                for (unit, polynomial) in
                    [Monomial::default(), Monomial::I].iter().zip(in_variable(polynomial, grid))
                {
                    let (monomial, is_negated) = rest.times(unit);
                    for (power, c) in
                        polynomial.coefficients().into_iter().enumerate().filter(|(_, c)| !c.is_zero())
                    {
                        let part = next.entry([&exponents[..], &[power]].concat()).or_default();
                        part.add_term(monomial.clone(), if is_negated { -&c } else { c });
                    }
                }
            }
        }
        next
    })
}

/// The real and the imaginary part of a polynomial on a grid.
fn in_variable(polynomial: Polynomial, grid: &Grid) -> [Polynomial; 2] {
    let zero = Polynomial::zero();
    if !grid.atom.is_circular() {
        return [polynomial, zero];
    }
    [[polynomial.clone(), zero.clone()], [zero, -&polynomial]].map(|parts| to_tangent(&parts, grid.degree()))
}
