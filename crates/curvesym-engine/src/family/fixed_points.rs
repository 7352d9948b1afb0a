//! Guessing the fixed points of a general symmetry from those at some values of the constants.

use curvesym_algebra::cancel::checkpoint;
use curvesym_algebra::{Monomial, Multivariate, Number, Polynomial, RationalMap};
use curvesym_model::{Family, Parametric};

use super::ring::Vector;
use crate::parametric::{self, Kind};

/// The most coefficients that are solved for.
const UNKNOWNS: usize = 110;

/// What tells a symmetry from the others at all values: the kinds of the isometries that go with an
/// involution, or none for a turn of higher order; and whether its fixed points are real.
type Label = (Vec<Kind>, bool);

/// Candidates for the quadratic that has the fixed points for its roots, the cheapest first. `curve` is
/// proper, and has the numerators and the denominator.
pub fn quadratics<'a>(curve: &'a [Multivariate], sample: &'a [Number]) -> impl Iterator<Item = Vector> + 'a {
    let known = at(curve, sample);
    let constant: Vec<_> =
        known.iter().map(|(_, q)| q.iter().cloned().map(Multivariate::from).collect()).collect();
    let labels: Vec<_> = known.iter().map(|(label, _)| label.clone()).collect();
    let unique =
        known.into_iter().filter(move |own| labels.iter().filter(|label| **label == own.0).count() == 1);
    constant
        .into_iter()
        .chain(unique.filter_map(|(label, quadratic)| fitted(curve, sample, &label, &quadratic)))
}

/// The monic quadratics over the curve's field whose roots some symmetry fixes.
fn at(curve: &[Multivariate], values: &[Number]) -> Vec<(Label, Vec<Number>)> {
    let mut numerators: Vec<_> =
        curve.iter().filter_map(|p| Family::put(p, values).as_univariate(0)).collect();
    let map = numerators.pop().and_then(|w| RationalMap::new(numerators, w));
    let analysis = map.and_then(|map| parametric::analyze("", &Parametric::new(map, None)).ok());
    let mut found: Vec<(Label, Vec<Number>)> = Vec::new();
    for map in analysis.iter().filter(|analysis| analysis.substitution.is_none()).flat_map(|a| a.maps()) {
        let ([[p, q], [r, s]], all) = (&map.family.moebius, &map.family.polynomial);
        let involutions = all.gcd(&(p + s));
        let is_involution = map.root.is_root_of_factor(&involutions) && involutions.degree() > 0;
        let roots = match is_involution {
            false => all.exact_div(&involutions),
            true if involutions.degree() > 3 => None,
            true => {
                involutions.factors().into_iter().find(|f| f.degree() == 1 && map.root.is_root_of_factor(f))
            }
        };
        let Some(roots) = roots else { continue };
        // At each of these roots the three are multiples of one quadratic, so any coefficient shows it.
        let entries = [-q, s - p, r.clone()].map(|entry| entry.div_rem(&roots).1);
        let top = entries.iter().map(Polynomial::degree).max().unwrap_or(0);
        let mut quadratic =
            Polynomial::from_coefficients(&entries.map(|e| e.coefficient(top))).monic().coefficients();
        quadratic.resize(3, 0.into());
        if quadratic.iter().all(Number::is_zero) {
            continue;
        }
        let is_real = (quadratic[1].pow(2) - &quadratic[0] * &quadratic[2] * Number::from(4)).sign().is_gt();
        match found.iter_mut().find(|known| known.1 == quadratic) {
            _ if !is_involution => return vec![((Vec::new(), is_real), quadratic)],
            Some(((kinds, _), _)) => kinds.push(map.kind),
            None => found.push(((vec![map.kind], is_real), quadratic)),
        }
    }
    found.iter_mut().for_each(|((kinds, _), _)| kinds.sort_by_key(|kind| *kind as u8));
    found.sort_by_key(|((kinds, is_real), _)| (!kinds.contains(&Kind::Rotation), *is_real));
    found
}

/// The polynomials of least degree, in the constants that matter, that agree with the quadratics at enough values.
fn fitted(curve: &[Multivariate], sample: &[Number], label: &Label, at_sample: &[Number]) -> Option<Vector> {
    let quadratic =
        |values: &[Number]| at(curve, values).into_iter().find(|own| own.0 == *label).map(|own| own.1);
    let mut state = 1u64;
    let mut shifted = |moves: &dyn Fn(usize) -> bool| -> Vec<Number> {
        let value = |(index, value): (usize, &Number)| {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
            if moves(index) { Number::from(8 + (state >> 57) as i64) } else { value.clone() }
        };
        sample.iter().enumerate().map(value).collect()
    };
    let matters = |own: &usize| quadratic(&shifted(&|index| index == *own)).as_deref() != Some(at_sample);
    let variables: Vec<_> = (0..sample.len()).filter(matters).collect();
    let (mut monomials, mut points, mut misses) = (vec![Monomial::default()], Vec::new(), 0);
    loop {
        let raised = |m: &Monomial, variable| m.with(variable, m.exponent(variable) + 1);
        let higher =
            monomials.iter().flat_map(|m| variables.iter().map(move |v| raised(m, Family::FIRST + v)));
        monomials.extend(higher.collect::<Vec<_>>());
        monomials.sort();
        monomials.dedup();
        if variables.is_empty() || 3 * monomials.len() > UNKNOWNS {
            return None;
        }
        // A component that is always zero leaves only one equation for each point.
        while points.len() < 2 * monomials.len() + 2 {
            let values = shifted(&|index| variables.contains(&index));
            match quadratic(&values) {
                Some(quadratic) => points.push((values, quadratic)),
                None if misses < UNKNOWNS => misses += 1,
                None => return None,
            }
        }
        let rows = points.iter().flat_map(|(values, quadratic)| equations(&monomials, values, quadratic));
        if let Some(solution) = null_vector(rows, 3 * monomials.len()) {
            let polynomial =
                |c: &[Number]| Multivariate::from_terms(monomials.iter().cloned().zip(c.to_vec()));
            return Some(solution.chunks(monomials.len()).map(polynomial).collect());
        }
    }
}

/// That three polynomials with these monomials are proportional to a monic quadratic at some values.
fn equations(monomials: &[Monomial], values: &[Number], quadratic: &[Number]) -> Vec<Vec<Number>> {
    let power = |m: &Monomial| {
        (Family::FIRST..).zip(values).fold(Number::from(1), |p, (v, x)| p * x.pow(m.exponent(v) as u64))
    };
    let (powers, top) =
        (monomials.iter().map(power).collect::<Vec<_>>(), quadratic.iter().rposition(|c| !c.is_zero()));
    let equation = |own: usize| {
        let factor = |i| {
            if i == own {
                1.into()
            } else if Some(i) == top {
                -&quadratic[own]
            } else {
                0.into()
            }
        };
        (0..3)
            .map(factor)
            .flat_map(|factor: Number| powers.iter().map(move |power| power * &factor))
            .collect()
    };
    (0..3).filter(|&own| Some(own) != top).map(equation).collect()
}

/// A solution other than zero of a homogeneous linear system, by Gauss and Jordan.
fn null_vector(rows: impl Iterator<Item = Vec<Number>>, width: usize) -> Option<Vec<Number>> {
    let eliminate = |row: &mut Vec<Number>, (column, by): &(usize, Vec<Number>)| {
        let factor = row[*column].clone();
        if !factor.is_zero() {
            row.iter_mut().zip(by).filter(|(_, b)| !b.is_zero()).for_each(|(a, b)| *a = &*a - b * &factor);
        }
    };
    let mut reduced = Vec::new();
    for mut row in rows {
        checkpoint();
        reduced.iter().for_each(|known| eliminate(&mut row, known));
        let Some(column) = row.iter().position(|entry| !entry.is_zero()) else { continue };
        let inverse = row[column].inverse()?;
        let new = (column, row.iter().map(|entry| entry * &inverse).collect());
        reduced.iter_mut().for_each(|(_, known)| eliminate(known, &new));
        reduced.push(new);
    }
    let free = (0..width).find(|column| reduced.iter().all(|known| known.0 != *column))?;
    let mut solution: Vec<_> = (0..width).map(|column| Number::from(i64::from(column == free))).collect();
    reduced.iter().for_each(|(column, row)| solution[*column] = -&row[free]);
    Some(solution)
}
