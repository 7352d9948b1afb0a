//! The general group of a parametrized family.

use super::ring::{Ring, degree_in, forms_at};
use super::terms::{Term, Terms};
use super::{Curve, FORMAT, Family, complete};
use crate::arithmetic::Sparse;
use crate::format::Certificate;
use crate::text::Multivariate;
use crate::{Budget, Check, Rule, Verdict};

const SECTION: &str = "claims/family.md#parametrized-families";
const SAMPLE: Rule = Rule::new(Check::Reduction, SECTION);
const IDENTITY: Rule = Rule::new(Check::Identity, SECTION);
const COUNT: Rule = Rule::new(Check::Completeness, SECTION);
const PART: Rule = Rule::new(Check::Arc, SECTION);

/// The curve in the parameter s that has the frame's points at infinity and at zero.
pub struct NormalForm<'k> {
    /// For each power of s, its coefficients in the numerators and then in the denominator.
    pub columns: Vec<Vec<Sparse<'k>>>,
    pub pivot: usize,
    /// Whether the denominator is a power of s.
    pub is_monomial: bool,
    pub determinant: Sparse<'k>,
}

/// `sample` is accepted, and is the family at the sample's values.
pub fn check(
    family: &Family,
    curve: &Curve,
    sample: &Certificate,
    mut ring: Ring,
    budget: &Budget,
) -> Verdict {
    let proof = &family.proof;
    let has_frame_if_needed =
        proof.frame.is_some() || (proof.turns == 1 && proof.radicand.is_none() && proof.reversal.is_none());
    let fits = proof.centre.is_none() && proof.direction.is_none() && has_frame_if_needed;
    FORMAT.require(fits, "/proof", "these keys do not go together for a parametrized family")?;
    ring.radicand = proof.radicand.as_ref().map(|p| ring.read(p, 0, "/proof/radicand")).transpose()?;
    let y = proper(family, curve, sample, &ring)?;
    check_sample(&y, sample.degree, &ring)?;

    if let Some(plane) = &proof.plane {
        let plane = ring.read_all(plane, 0, "/proof/plane")?;
        let holds = y.len() == 4 && ring.has_regular(&plane)? && ring.dot(&plane, &y).is_zero();
        IDENTITY.require(holds, "/proof/plane", "the curve does not lie in this plane for all values")?;
    }
    let form = proof.frame.as_ref().map(|frame| NormalForm::new(&y, frame, &ring)).transpose()?;
    let terms = form.as_ref().map(|form| form.terms(&ring));
    let count = terms.as_ref().map_or(Ok(1), |terms| terms.count(proof, &ring))?;
    let is_reached = match sample.order {
        Some(order) => order == count * if proof.plane.is_some() { 2 } else { 1 },
        None => sample.degree == 1 || count == 0,
    };
    COUNT.require(is_reached, "/proof", "the sample has symmetries that are not shown for all values")?;

    if sample.part().is_some() {
        let generators = proof.frame.iter().flatten().chain(&proof.reversal).flatten().chain(&proof.radicand);
        let mut variables = generators.flat_map(|p| p.terms()).flat_map(|(powers, ..)| powers);
        let is_fixed = sample.order.is_some() && variables.all(|(name, _)| name == "delta");
        PART.require(is_fixed, "/proof", "the maps that keep the traced part may depend on the constants")?;
    }
    if family.complete {
        complete::check(family, sample, form.as_ref().zip(terms.as_ref()), &ring, budget)?;
    }
    Ok(())
}

/// The numerators and the denominator of the proper parametrization.
fn proper<'k>(
    family: &Family,
    curve: &Curve,
    sample: &Certificate,
    ring: &Ring<'k>,
) -> Verdict<Vec<Sparse<'k>>> {
    let x = curve.polynomials().map(|p| ring.read(p, 1, "/figure/curve")).collect::<Verdict<Vec<_>>>()?;
    let (y, substitution) = match (&family.proof.proper, &sample.proper) {
        (None, None) => return Ok(x),
        (Some(y), Some(own)) if y.len() == x.len() => {
            (ring.read_all(y, 1, "/proof/proper")?, &own.substitution)
        }
        _ => return Err(FORMAT.failed("/proof/proper", "this does not match the sample's")),
    };
    let is_rational = substitution.iter().flat_map(|p| p.terms()).all(|(_, theta, _)| theta == 0);
    FORMAT.require(
        is_rational || sample.extension.is_none(),
        "/sample",
        "the substitution is in another field",
    )?;
    let u = ring.read_all(&substitution.each_ref().map(Multivariate::from), 1, "/sample")?;
    let (images, last) = (forms_at(&y, 0, [&u[0], &u[1]], degree_in(&y, 0), |p| p), x.len() - 1);
    let holds = (0..last).all(|i| (&x[i] * &images[last] - &x[last] * &images[i]).is_zero());
    IDENTITY.require(holds, "/proof/proper", "the substitution does not give the curve for all values")?;
    Ok(y)
}

/// That the curve does not degenerate at the sample in a way that could hide a symmetry.
fn check_sample<'k>(y: &[Sparse<'k>], degree: usize, ring: &Ring<'k>) -> Verdict {
    let w = &y[y.len() - 1];
    let keeps_degree = degree_in(y, 0) == degree && ring.survives(w)?;
    SAMPLE.require(keeps_degree, "/sample", "the degree drops at the sample")?;
    let spread = |w: &Sparse<'k>| {
        let slope = w.derivative(0);
        slope.pow(2).times(degree - 1) - (w * slope.derivative(0)).times(degree)
    };
    let keeps_poles = ring.survives(&spread(&ring.at_sample(w)))? || spread(w).is_zero();
    SAMPLE.require(keeps_poles, "/sample", "all poles meet at the sample, so a symmetry could escape")
}

impl<'k> NormalForm<'k> {
    fn new(y: &[Sparse<'k>], frame: &[[Multivariate; 2]; 2], ring: &Ring<'k>) -> Verdict<Self> {
        let require = |holds| SAMPLE.require(holds, "/proof/frame", "this degenerates at the sample");
        let [p, q] = [ring.pair(&frame[0], "/proof/frame")?, ring.pair(&frame[1], "/proof/frame")?];
        let determinant = ring.reduce(&p[0] * &q[1] - &p[1] * &q[0]);
        require(ring.is_regular(&determinant)?)?;
        let (degree, vector) = (degree_in(y, 0), [0, 1].map(|i| &p[i] * ring.field.variable(1) + &q[i]));
        let rows = forms_at(y, 0, vector.each_ref(), degree, |p| ring.reduce(p));
        let rows: Vec<_> = rows.iter().map(|row| row.coefficients_in(1)).collect();
        let entry = |row: &Vec<Sparse<'k>>, j: usize| row.get(j).cloned().unwrap_or(ring.field.integer(0));
        let columns = (0..=degree).map(|j| rows.iter().map(|row| entry(row, j)).collect()).collect();
        let w = &rows[y.len() - 1];
        let mut powers: Vec<_> = (0..w.len()).filter(|&j| !w[j].is_zero()).collect();
        powers.sort_by_key(|j| (2 * j).abs_diff(degree));
        for &pivot in &powers {
            if ring.is_regular(&w[pivot])? {
                return Ok(Self { columns, pivot, is_monomial: powers.len() == 1, determinant });
            }
        }
        Err(SAMPLE.failed("/proof/frame", "the denominator has no regular coefficient"))
    }

    fn terms(&self, ring: &Ring<'k>) -> Terms<'k> {
        let (k, degree, last) = (self.pivot, self.columns.len() - 1, self.columns[0].len() - 1);
        let column = |side: usize, j: usize| &self.columns[if side == 0 { j } else { degree - j }];
        // Subtracting the pivot's point takes away any translation.
        let vector = |side: usize, j: usize| -> Vec<_> {
            let (own, pivot) = (column(side, j), column(side, k));
            let moved = |i: usize| ring.reduce(&own[i] * &pivot[last] - &pivot[i] * &own[last]);
            if self.is_monomial { own[..last].to_vec() } else { (0..last).map(moved).collect() }
        };
        let vectors = (0..=degree)
            .filter(|&j| j != k)
            .map(|j| (j as isize - k as isize, [0, 1].map(|side| vector(side, j))));
        let vectors: Vec<_> =
            vectors.filter(|(_, both)| !both.iter().flatten().all(Sparse::is_zero)).collect();
        let denominators = |j: usize| [0, 1].map(|side| column(side, j)[last].clone());
        let mut list: Vec<_> = (0..=degree)
            .map(|j| Term { weight: j as isize - k as isize, power: 1, values: denominators(j) })
            .collect();
        for (index, (left, a)) in vectors.iter().enumerate() {
            list.extend(vectors[index..].iter().map(|(right, b)| Term {
                weight: left + right,
                power: if self.is_monomial { 2 } else { 4 },
                values: [0, 1].map(|side| ring.dot(&a[side], &b[side])),
            }));
        }
        Terms { pivots: denominators(k), list }
    }
}
