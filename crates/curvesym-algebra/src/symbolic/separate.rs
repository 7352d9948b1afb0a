//! Sums as polynomials in some of their atoms, with sums for coefficients.

use std::collections::BTreeMap;

use super::grid::Grid;
use super::monomial::Monomial;
use super::sum::MonomialSum;
use crate::Polynomial;
use crate::tangent::to_tangent;

/// For each list of exponents, one for each grid, the sum of the other atoms that goes with it.
///
/// A grid's variable is its atom to the power of its step; on the unit circle, the tangent of half that
/// angle. All sums on one grid are multiplied by one factor, which is real if they are.
pub fn separate(sum: &MonomialSum, grids: &[Grid]) -> BTreeMap<Vec<usize>, MonomialSum> {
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
