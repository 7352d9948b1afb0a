//! That each listed map takes y to z: exact identities, which hold at all roots of a family at once.

use super::curve::Parametrization;
use super::rules::{IDENTITY, ORTHOGONAL, PIVOT};
use crate::Verdict;
use crate::arithmetic::{Exact, Poly, Quotient, Ring, dot};
use crate::format::{Family, InB, InT, Maps};

const NOT_MOVED: &str = "substituting the Möbius map does not give the moved curve";

/// That the maps are similarities from y to z, and isometries if so asked.
pub fn check<R: Exact, L>(maps: &Maps<L>, [y, z]: [&Parametrization<R>; 2], are_isometries: bool) -> Verdict {
    let ring = &y.numbers.ring;
    maps.for_each_family(|family| {
        let m = ring.poly(&family.polynomial);
        let squared_ratio =
            if are_isometries { ring.poly(&family.denominator).pow(2) } else { family.gram(ring, 0, 0) };
        let is_right = |i, j| (family.gram(ring, i, j) - squared_ratio.times(i == j)).is_multiple_of(&m);
        let is_orthogonal = (0..family.matrix.len()).all(|i| (0..=i).all(|j| is_right(i, j)));
        ORTHOGONAL.require(
            is_orthogonal,
            "/matrix",
            "the rows are not orthogonal and of the right length",
        )?;

        let [top, bottom] = family.apply(&[ring.poly(&maps.base_point), ring.integers([1])]);
        let sends = (top - ring.integers([0, 1]) * bottom).is_multiple_of(&m);
        IDENTITY.require(sends, "/moebius", "this does not send the base point to b")
    })?;
    match &maps.fixed_points {
        None => maps.for_each_family(|family| IDENTITY.require(holds_in_t(family, y, z), "", NOT_MOVED)),
        // Only symmetries have fixed points, so z is y.
        Some(quadratic) => check_between_fixed_points(maps, quadratic, y),
    }
}

impl<L> Family<L> {
    /// The image of a vector under the Möbius map, as polynomials in b.
    pub(super) fn apply<'r, R: Ring>(&self, [n, d]: &[Poly<'r, R>; 2]) -> [Poly<'r, R>; 2] {
        self.moebius.each_ref().map(|[slope, offset]| n.ring.poly(slope) * n + d.ring.poly(offset) * d)
    }

    /// The dot product of two rows of the matrix.
    pub(super) fn gram<'r, R: Ring>(&self, ring: &'r R, i: usize, j: usize) -> Poly<'r, R> {
        let [a, b] =
            [i, j].map(|row| self.matrix[row].iter().map(|entry| ring.poly(entry)).collect::<Vec<_>>());
        dot(a.iter().zip(&b), ring)
    }

    /// The rows of the matrix F that takes (X, w) to the moved curve: the map above, (0, …, 0, denominator) below.
    fn homogeneous<'r, R: Ring>(&self, entry: impl Fn(&InB) -> Poly<'r, R>) -> Vec<Vec<Poly<'r, R>>> {
        let last = (&vec![InB::default(); self.matrix.len()], &self.denominator);
        let rows = self.matrix.iter().zip(&self.translation).chain([last]);
        rows.map(|(row, end)| row.iter().chain([end]).map(&entry).collect()).collect()
    }
}

/// z ∘ φ is a multiple of F y, at each root b.
fn holds_in_t<R: Exact, L>(family: &Family<L>, y: &Parametrization<R>, z: &Parametrization<R>) -> bool {
    // With c the leading coefficient of the family's polynomial, c · b is a root of a monic one.
    // Entries are rewritten in c · b, at the price of a power of c that φ and F can each absorb.
    let base = &y.numbers.ring;
    let (b, m) = (base.integers([0, 1]), base.poly(&family.polynomial));
    let (scaling, n) = ([b.clone(), m.leading()], family.polynomial.degree());
    if n == 1 {
        let root = [m.coefficient(0).times(-1), m.leading()];
        let value = |entry: &InB, degree| base.poly(entry).at(&root, degree).value();
        return holds_over(family, &value, [&y.polynomials, &z.polynomials], z.degree);
    }
    let ring = Quotient::new(b.pow(n) + (&m - b.pow(n) * m.leading()).at(&scaling, n - 1));
    let rewrite = |entry: &InB, degree| base.poly(entry).at(&scaling, degree).terms;
    let [from, to] = [y, z].map(|curve| curve.polynomials.iter().map(|p| ring.lift(p)).collect::<Vec<_>>());
    holds_over(family, &rewrite, [&from, &to], z.degree)
}

/// The same coefficient by coefficient in t, in a ring where `rewrite` gives a form in b its value.
fn holds_over<'r, R: Ring, L>(
    family: &Family<L>,
    rewrite: &dyn Fn(&InB, usize) -> R::Element,
    [from, to]: [&[Poly<'r, R>]; 2],
    degree_of_z: usize,
) -> bool {
    let (ring, last) = (from[0].ring, from.len() - 1);
    let degree = family.moebius.as_flattened().iter().map(InB::degree).fold(0, usize::max);
    let [p, q] = family
        .moebius
        .each_ref()
        .map(|[slope, offset]| Poly::new(ring, vec![rewrite(offset, degree), rewrite(slope, degree)]));
    let entries = family.matrix.iter().flatten().chain(&family.translation);
    let degree = entries.map(InB::degree).fold(family.denominator.degree(), usize::max);
    let f = family.homogeneous(|entry| Poly::constant(ring, rewrite(entry, degree)));

    let images = Poly::substitute(to, &p, &q, degree_of_z);
    // The leading coefficient of w is a positive integer, so it fixes the multiple.
    let top = from[last].degree();
    let (left, right) = (&f[last][last] * from[last].coefficient(top), images[last].coefficient(top));
    images
        .iter()
        .zip(&f)
        .all(|(image, row)| (&left * image - &right * dot(row.iter().zip(from), ring)).is_zero())
}

/// The same identity in a complex parameter s that has the fixed points at 0 and ∞. There φ is
/// u s / v or u / (v s), so substituting it only scales each coefficient, and few of those are not zero.
fn check_between_fixed_points<R: Exact, L>(
    maps: &Maps<L>,
    quadratic: &InT,
    y: &Parametrization<R>,
) -> Verdict {
    let (base, d) = (&y.numbers.ring, y.degree);
    let [q0, q1, q2] = [0, 1, 2].map(|power| base.poly(quadratic).coefficient(power));
    let sign = y.numbers.sign(&((&q0 * &q2).times(4) - &q1 * &q1))?;
    IDENTITY.require(sign.is_gt(), "/fixed_points", "these are real")?;

    // The fixed points are ρ / g and σ / g, and t = (ρ s + σ) / (g s + g).
    let x = base.integers([0, 1]);
    let ring = Quotient::new(&x * &x + &q1 * &x + &q0 * &q2);
    let [rho, sigma, g] =
        [x.clone(), (x + q1).times(-1), q2].map(|value| Poly::constant(&ring, ring.element(value)));
    let s = ring.integers([0, 1]);
    let curve: Vec<_> = y.polynomials.iter().map(|polynomial| ring.lift(polynomial)).collect();
    let curve = Poly::substitute(&curve, &(&rho * &s + &sigma), &(&g * &s + &g), d);
    let (last, w) = (y.dimension(), &curve[y.dimension()]);
    // As ρ is not real, a + b ρ is zero only if a and b are.
    let pivot = (0..=d / 2).rev().find(|&j| !w.coefficient(j).is_zero()).unwrap_or(0);
    let is_pivot = y.numbers.is_nonzero(&w.coefficient(pivot).value()) == Ok(true);
    PIVOT.require(is_pivot, "/fixed_points", "a coefficient of the denominator may be zero")?;

    maps.for_each_family(|family| {
        let (m, f) = (base.poly(&family.polynomial), family.homogeneous(|entry| ring.poly(entry)));
        let vanishes = |value: &Poly<_>| ring.parts(value).iter().all(|part| part.is_multiple_of(&m));
        // The entries of φ in s.
        let [[a, c], [b, e]] = [&rho, &sigma].map(|point| {
            let [top, bottom] = family.apply(&[point.clone(), g.clone()]);
            [&top * &g - &bottom * &sigma, bottom * &rho - top * &g]
        });
        let (keeps, swaps) = (vanishes(&b) && vanishes(&c), vanishes(&a) && vanishes(&e));
        IDENTITY.require(keeps || swaps, "/moebius", "this neither fixes nor swaps the fixed points")?;
        let (u, v) = if keeps { (a, e) } else { (c, b) };

        // Coefficient j of the moved curve comes from coefficient source(j), scaled by (u / v)^source(j).
        // Coefficients j and d − j are conjugate, so those below the pivot follow from the others.
        let source = |j: usize| if keeps { j } else { d - j };
        let column = |j: usize| curve.iter().map(|polynomial| polynomial.coefficient(j)).collect::<Vec<_>>();
        let (mut left, mut right) = (w.coefficient(pivot) * &f[last][last], w.coefficient(source(pivot)));
        for j in pivot..=d {
            let (from, to) = (column(source(j)), column(j));
            let holds = from
                .iter()
                .zip(&f)
                .all(|(entry, row)| vanishes(&(entry * &left - dot(row.iter().zip(&to), &ring) * &right)));
            IDENTITY.require(holds, "", NOT_MOVED)?;
            (left, right) = (&u * left, &v * right);
        }
        Ok(())
    })
}
