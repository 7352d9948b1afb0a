//! The formulas of the families: laid out in one list to be lifted, and put together again.

use curvesym_algebra::Polynomial;
use curvesym_algebra::modular::Residues;

use super::forms::Poly;
use super::motion::{Motion, shortened};
use super::orbit::Plan;
use super::pieces::Points;
use super::{Found, Search};
use crate::parametric::Family;
use crate::parametric::vector::dot;

impl Search<'_> {
    /// The fixed points, then the entries of each family, in the order that [`Self::assemble`] reads them.
    pub(super) fn formulas<'r, R: Residues>(
        &self,
        motion: &Motion<'r, R>,
        images: &Points<Poly<'r, R>>,
    ) -> Option<Vec<Poly<'r, R>>> {
        let mut formulas = vec![images.fixed_points.clone()];
        for piece in &images.pieces {
            let matrix = motion.matrix(self.source.dimension(), piece.side);
            // A Möbius map needs no denominator.
            formulas.extend(shortened(&motion.moebius, &piece.points)?.into_iter().take(4));
            formulas
                .extend(shortened(&[matrix.concat(), motion.translation(&matrix)].concat(), &piece.points)?);
        }
        Some(formulas)
    }

    /// `None` if the points are not known, and these formulas do not lead to them.
    pub(super) fn assemble<R: Residues>(
        &self,
        plan: &Plan,
        formulas: Vec<Polynomial>,
        images: &Points<Poly<'_, R>>,
        known: Option<&Points<Polynomial>>,
    ) -> Option<Found> {
        let (dimension, mut formulas) = (self.source.dimension(), formulas.into_iter());
        let fixed_points = formulas.next().filter(|quadratic| !quadratic.is_zero());
        let mut next = || formulas.next().unwrap_or_default();
        let family = |index: usize| Family {
            polynomial: known.map(|points| points.pieces[index].points.clone()).unwrap_or_default(),
            moebius: [[next(), next()], [next(), next()]],
            matrix: (0..dimension).map(|_| (0..dimension).map(|_| next()).collect()).collect(),
            translation: (0..dimension).map(|_| next()).collect(),
            denominator: next(),
        };
        let mut families: Vec<_> = (0..images.pieces.len()).map(family).collect();
        if known.is_none() {
            self.deduce_points(&mut families, plan, images)?;
        }
        let families = families.into_iter().zip(images.pieces.iter().map(|piece| piece.kind)).collect();
        Some(Found { fixed_points, families, ..Found::without_maps(plan, Polynomial::one()) })
    }

    /// Gives each family its polynomial, if that agrees with its image. In a large group the formulas
    /// are far shorter than the polynomials, so this saves most primes.
    fn deduce_points<R: Residues>(
        &self,
        families: &mut [Family],
        plan: &Plan,
        images: &Points<Poly<'_, R>>,
    ) -> Option<()> {
        let (pieces, mut order) = (&images.pieces, Vec::from_iter(0..families.len()));
        order.sort_by_key(|&index| pieces[index].points.degree());
        for (rank, &index) in order.iter().enumerate() {
            let (piece, mut points) = (&pieces[index], self.matches(&families[index], plan)?);
            // Formulas also hold for maps of another kind, as those of the rotations do for the identity.
            for &smaller in order[..rank].iter().filter(|&&smaller| pieces[smaller].side == piece.side) {
                points = points.exact_div(&families[smaller].polynomial).unwrap_or(points);
            }
            let agrees = piece.points.ring().polynomial(&points)? == piece.points;
            families[index].polynomial = agrees.then_some(points)?;
        }
        Some(())
    }

    /// The points b at which a family's formulas take the source at t₀ to the target at b.
    fn matches(&self, family: &Family, plan: &Plan) -> Option<Polynomial> {
        let start = self.source.evaluate(Some(&plan.base_point.into()))?;
        let (start, w) =
            (start.into_iter().map(Polynomial::from).collect::<Vec<_>>(), self.target.denominator());
        let rows = family.matrix.iter().zip(&family.translation).zip(self.target.numerators());
        let misses: Vec<_> =
            rows.map(|((row, shift), x)| x * &family.denominator - (dot(row, &start) + shift) * w).collect();
        let common = Polynomial::gcd_of(&misses.iter().collect::<Vec<_>>());
        // Where the denominator vanishes, as it does at the fixed points, there is no map.
        common.exact_div(&common.gcd(&family.denominator))
    }
}

#[cfg(test)]
mod tests {
    use curvesym_algebra::modular::PrimeField;
    use curvesym_algebra::{Field, RationalMap};

    use super::*;
    use crate::parametric::attempt::retry;
    use crate::parametric::search::Goal;

    /// If the deduction failed, more primes would give the same answer, only later.
    #[test]
    fn one_prime_finds_a_large_group() {
        // The epicycloid z + 2 z^61, with z = (1 + it) / (1 − it).
        let [real, imaginary, length] = [[1, 0, -1], [0, 2, 0], [1, 0, 1]].map(Polynomial::from_integers);
        let step = |[x, y]: [Polynomial; 2], _| [&x * &real - &y * &imaginary, x * &imaginary + y * &real];
        let [x, y] = (0..61).fold([Polynomial::from_integers([2]), Polynomial::zero()], step);
        let numerators = vec![x + &real * length.pow(60), y + &imaginary * length.pow(60)];
        let curve = &RationalMap::new(numerators, length.pow(61)).unwrap();

        let search =
            Search { source: curve, target: curve, goal: Goal::Symmetries, field: Field::rationals() };
        let found = retry(0, |attempt| Ok(search.run::<PrimeField>(attempt, 1))).unwrap().unwrap();
        let counts: Vec<_> = found.families.iter().map(|(family, _)| family.polynomial.degree()).collect();
        assert_eq!(counts, [1, 59, 60]);
    }
}
