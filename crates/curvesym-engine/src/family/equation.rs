//! The generators of the general group of a family of equations. The centre is that of `crate::implicit`,
//! with polynomials in the constants for numbers.

use curvesym_algebra::{Monomial, Multivariate, Number};
use curvesym_model::Family;

use super::ring::{Ring, Vector, integer};
use super::terms::{self, Term};

#[derive(Clone, Debug)]
pub struct Generators {
    /// With i for its root.
    pub ring: Ring,
    /// The direction in which the form of highest degree is constant, if there is one.
    pub direction: Option<Vector>,
    /// A point that every symmetry fixes, with its denominator last; none for parallel lines.
    pub centre: Option<Vector>,
    /// The coefficient that the terms are measured against.
    pub pivot: Multivariate,
    pub terms: Vec<Term>,
    pub turns: usize,
    pub reversal: Option<Vector>,
}

impl Generators {
    /// Those that would give `order` symmetries. Without symmetries no centre is needed, unless `is_thorough`.
    pub fn new(family: &Family, order: Option<usize>, is_thorough: bool) -> Option<Self> {
        let (f, (ring, i)) = (&family.polynomials()[0], Ring::new(family).with_root(integer(-1)));
        let gradient = [0, 1].map(|variable| form(f, degree(f)).derivative(variable));
        let [pp, pq, qq] = [(0, 0), (0, 1), (1, 1)].map(|(a, b)| bombieri(&gradient[a], &gradient[b]));
        let determinant = &pp * &qq - &pq * &pq;
        let direction = determinant.is_zero().then(|| match qq.is_zero() {
            true => vec![integer(0), integer(1)],
            false => Multivariate::cancelled(&[qq.clone(), -&pq]),
        });
        let mut generators = Self {
            ring,
            direction,
            centre: None,
            pivot: integer(1),
            terms: Vec::new(),
            turns: 0,
            reversal: None,
        };
        if order == Some(1) && !is_thorough {
            return Some(Self { centre: Some([0, 0, 1].map(integer).into()), turns: 1, ..generators });
        }
        let centre = match &generators.direction {
            Some(v) if along(f, v).is_zero() => return Some(generators),
            Some(v) => centre_along(f, v),
            None => {
                let [p, q] =
                    gradient.each_ref().map(|derivative| bombieri(&form(f, degree(f) - 1), derivative));
                Multivariate::cancelled(&[&pq * &q - &qq * &p, &pq * &p - &pp * &q, determinant])
            }
        };
        generators.read_terms(f, &centre, &i);
        let turns = terms::turns(&generators.terms);
        let reversal = match order.unwrap_or(0) {
            count if count == turns => None,
            count if count == 2 * turns => Some(terms::reversal(&generators.terms, &generators.ring)?),
            _ => return None,
        };
        Some(Self { centre: Some(centre), turns, reversal, ..generators })
    }

    /// Writes the equation in z and its conjugate.
    fn read_terms(&mut self, f: &Multivariate, centre: &[Multivariate], i: &Multivariate) {
        let ([z, conjugate], degree) = ([0, 1].map(Multivariate::variable), degree(f));
        let expansion = moved(f, [&z + &conjugate, (conjugate - z) * i], centre, &self.ring);
        let rows: Vec<_> = expansion.coefficients_in(0).iter().map(|row| row.coefficients_in(1)).collect();
        let c = |j: usize, k: usize| rows.get(j).and_then(|row| row.get(k)).cloned().unwrap_or_default();
        let places = || {
            (0..=degree)
                .flat_map(|j| (0..=degree - j).map(move |k| (j, k)))
                .filter(|&(j, k)| !c(j, k).is_zero())
        };
        let (j0, k0) = places().min_by_key(|&(j, k)| (c(j, k).degree(), j.abs_diff(k))).expect("an equation");
        let scales = Multivariate::cancelled(&[c(k0, j0), c(j0, k0)]);
        let term = |(j, k): (usize, usize)| {
            let values = [c(j, k) * &scales[0], c(k, j) * &scales[1]].map(|value| self.ring.reduce(value));
            Term::new((j + k0) as isize - (k + j0) as isize, values)
        };
        (self.pivot, self.terms) = (c(j0, k0), places().filter_map(term).collect());
    }
}

/// The centre of an equation whose form of highest degree is constant along v.
fn centre_along(f: &Multivariate, v: &[Multivariate]) -> Vector {
    let (n, across, slope) = (degree(f), [-&v[1], v[0].clone()], along(f, v));
    let rise = along(&form(f, n), &across);
    let shift = -&bombieri(&form(f, n - 1), &rise);
    let point = Multivariate::cancelled(&[&across[0] * &shift, &across[1] * &shift, bombieri(&rise, &rise)]);
    let (m, stretched) =
        (degree(&slope), [0, 1].map(|variable| Multivariate::variable(variable) * &point[2]));
    let (about, top) = (moved(f, stretched, &point, &Ring::rational()), form(&slope, m));
    let step = Multivariate::cancelled(&[
        bombieri(&form(&about, m), &top),
        bombieri(&top, &top) * point[2].pow(n as u64),
    ]);
    let coordinate = |i: usize| &point[i] * &step[1] - &v[i] * &step[0] * &point[2];
    Multivariate::cancelled(&[coordinate(0), coordinate(1), &point[2] * &step[1]])
}

/// Dⁿ F((x + X) / D, (y + Y) / D), with `images` for x and y.
fn moved(f: &Multivariate, images: [Multivariate; 2], point: &[Multivariate], ring: &Ring) -> Multivariate {
    let ([x, y], degree) = ([&images[0] + &point[0], &images[1] + &point[1]], degree(f));
    f.coefficients_in(0).into_iter().enumerate().rev().fold(Multivariate::zero(), |higher, (power, row)| {
        let padding = point[2].pow((degree - power - row.degree_in(1)) as u64);
        higher * &x + ring.forms_at(&[row], 1, [&y, &point[2]]).remove(0) * padding
    })
}

pub fn along(f: &Multivariate, v: &[Multivariate]) -> Multivariate {
    f.derivative(0) * &v[0] + f.derivative(1) * &v[1]
}

fn own_degree(monomial: &Monomial) -> usize {
    monomial.exponent(0) + monomial.exponent(1)
}

/// The total degree in x and y.
pub fn degree(f: &Multivariate) -> usize {
    f.terms().map(|(monomial, _)| own_degree(monomial)).max().unwrap_or(0)
}

pub fn form(f: &Multivariate, degree: usize) -> Multivariate {
    Multivariate::from_terms(
        f.terms().filter(|(m, _)| own_degree(m) == degree).map(|(m, c)| (m.clone(), c.clone())),
    )
}

/// The coefficients of the monomials in x and y, which are polynomials in the constants.
pub fn coefficients(f: &Multivariate) -> Vector {
    f.coefficients_in(0).iter().flat_map(|row| row.coefficients_in(1)).collect()
}

/// The product of two polynomials in x and y that isometries keep.
pub fn bombieri(a: &Multivariate, b: &Multivariate) -> Multivariate {
    let factorial = |n: usize| (1..=n as i64).fold(Number::from(1), |product, k| product * Number::from(k));
    let mut sum = Multivariate::zero();
    for (i, (a, b)) in a.coefficients_in(0).iter().zip(b.coefficients_in(0)).enumerate() {
        for (j, (a, b)) in a.coefficients_in(1).iter().zip(b.coefficients_in(1)).enumerate() {
            sum = sum + (a * b).scale(&(factorial(i) * factorial(j)));
        }
    }
    sum
}
