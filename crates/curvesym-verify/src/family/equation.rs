//! The general group of a family of equations.

use super::ring::{DELTA, Ring, forms_at};
use super::terms::{Term, Terms};
use super::{FORMAT, Family, Proof};
use crate::arithmetic::Sparse;
use crate::text::Multivariate;
use crate::{Check, Rule, Verdict};

const SECTION: &str = "claims/family.md#families-of-equations";
const SAMPLE: Rule = Rule::new(Check::Reduction, SECTION);
const COUNT: Rule = Rule::new(Check::Completeness, SECTION);

/// `order` is that of the sample's group.
pub fn check(family: &Family, equation: &Multivariate, order: Option<usize>, mut ring: Ring) -> Verdict {
    let proof = &family.proof;
    let Proof { proper: None, radicand: None, frame: None, plane: None, .. } = proof else {
        return Err(FORMAT.failed("/proof", "this has a key that is for parametrized families"));
    };
    FORMAT.require(!family.complete, "/complete", "this is for parametrized families")?;
    ring.radicand = Some(ring.field.integer(-1));
    let f = ring.read(equation, 2, "/figure/equation")?;
    SAMPLE.require(ring.survives(&top(&f))?, "/sample", "the degree drops at the sample")?;

    let require_anchor =
        |holds| SAMPLE.require(holds, "/sample", "a symmetry could escape to infinity at the sample");
    match &proof.direction {
        None => require_anchor(has_independent_derivatives(&ring.at_sample(&top(&f)))?)?,
        Some(direction) => {
            let v = ring.read_all(direction, 0, "/proof/direction")?;
            require_anchor(ring.has_regular(&v)?)?;
            let slope = ring.dot(&v, &[f.derivative(0), f.derivative(1)]);
            if slope.is_zero() {
                let fits = proof.turns == 0 && proof.centre.is_none() && proof.reversal.is_none();
                return FORMAT.require(
                    fits && order.is_none(),
                    "/proof",
                    "parallel lines need no generators",
                );
            }
            require_anchor(degree(&slope) + 2 <= degree(&f) && ring.survives(&top(&slope))?)?;
        }
    }
    let centre = proof.centre.as_ref().ok_or_else(|| FORMAT.failed("/proof", "there is no centre"))?;
    let centre = ring.read_all(centre, 0, "/proof/centre")?;
    SAMPLE.require(ring.is_regular(&centre[2])?, "/proof/centre", "this is at infinity at the sample")?;
    let is_reached = terms(&f, &centre, &ring)?.count(proof, &ring)? == order.unwrap_or(0);
    COUNT.require(is_reached, "/proof", "the sample has symmetries that are not shown for all values")
}

fn own_degree(exponents: &[usize]) -> usize {
    exponents.iter().take(2).sum()
}

/// The total degree in x and y.
fn degree(f: &Sparse) -> usize {
    let rows = f.coefficients_in(0).into_iter().enumerate().filter(|(_, row)| !row.is_zero());
    rows.map(|(power, row)| power + row.degree_in(1)).fold(0, usize::max)
}

/// The form of that degree.
fn top<'k>(f: &Sparse<'k>) -> Sparse<'k> {
    let degree = degree(f);
    f.filter(|exponents| own_degree(exponents) == degree)
}

/// By Cauchy and Schwarz, on the vectors of their coefficients.
fn has_independent_derivatives(form: &Sparse) -> Verdict<bool> {
    let derivatives = [form.derivative(0), form.derivative(1)];
    let dot = |i: usize, j: usize| {
        let products =
            derivatives[i].terms::<2>().map(|(monomial, c)| c * derivatives[j].coefficient(&monomial));
        products.fold(form.field.integer(0), |sum, product| sum + product)
    };
    Ok((dot(0, 0) * dot(1, 1) - dot(0, 1).pow(2)).sign()?.is_ne())
}

/// The coefficients of the equation in z and its conjugate, about the centre.
fn terms<'k>(f: &Sparse<'k>, centre: &[Sparse<'k>], ring: &Ring<'k>) -> Verdict<Terms<'k>> {
    let ([z, conjugate, i], degree) = ([0, 1, DELTA].map(|index| ring.field.variable(index)), degree(f));
    let (x, y) = (&z + &conjugate + &centre[0], (&conjugate - &z) * i + &centre[1]);
    let mut expansion = ring.field.integer(0);
    for (power, row) in f.coefficients_in(0).into_iter().enumerate().rev() {
        let row = forms_at(&[row], 1, [&y, &centre[2]], degree - power, |p| ring.reduce(p));
        expansion = expansion * &x + &row[0];
    }
    let rows: Vec<_> = expansion.coefficients_in(0).iter().map(|row| row.coefficients_in(1)).collect();
    let c =
        |j: usize, k: usize| rows.get(j).and_then(|row| row.get(k)).cloned().unwrap_or(ring.field.integer(0));
    let places = || (0..=degree).flat_map(|j| (0..=degree - j).map(move |k| (j, k)));
    for (j0, k0) in places() {
        if ring.is_regular(&c(j0, k0))? {
            let weight = |j: usize, k: usize| (j + k0) as isize - (k + j0) as isize;
            let list =
                places().map(|(j, k)| Term { weight: weight(j, k), power: 1, values: [c(j, k), c(k, j)] });
            return Ok(Terms { pivots: [c(j0, k0), c(k0, j0)], list: list.collect() });
        }
    }
    Err(SAMPLE.failed("/proof/centre", "the equation has no regular coefficient"))
}
