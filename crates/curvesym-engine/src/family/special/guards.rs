//! Special values that the coefficients show. A guard is a list of elements that vanish together wherever the
//! group changes in one way. `docs/claims/family.md` lists those of a curve, which the verifier checks.

use curvesym_algebra::{Multivariate, Polynomial};
use curvesym_model::Family;
use malachite_base::num::arithmetic::traits::Gcd;
use malachite_base::num::factorization::traits::IsPrime;

use crate::family::equation::{self, along, coefficients, degree, form};
use crate::family::ring::{Ring, Vector, columns, degree_in, integer, is_zero, pairs};
use crate::family::terms::Term;
use crate::family::{curve, terms};

/// A guard is cut short after so many elements that remove no root. That can only leave more candidates.
const PATIENCE: usize = 24;
/// Equations of a higher degree, times that in the constant, are not searched.
const EQUATION_SIZE: usize = 160;

/// The polynomial of the values at which all of the elements vanish.
pub fn common(elements: impl IntoIterator<Item = Multivariate>, ring: &Ring) -> Polynomial {
    let (mut common, mut idle) = (Polynomial::zero(), 0);
    for element in elements.into_iter().filter(|element| !element.is_zero()) {
        let norm = ring.norm(&element).as_univariate(Family::FIRST).expect("one constant");
        let next = common.gcd(&norm).squarefree();
        idle = if next == common { idle + 1 } else { 0 };
        common = next;
        if common.degree() == 0 || idle == PATIENCE {
            break;
        }
    }
    common
}

/// `None` if the curve is not of a kind whose coefficients show all special values.
pub fn of_curve(generators: &curve::Generators, dimension: usize) -> Option<Vec<Polynomial>> {
    let form = generators.form.as_ref()?;
    let (ring, k, d) = (form.ring(), form.pivot, form.degree());
    if !form.is_monomial || (k > 0 && 2 * k != d) {
        return None;
    }
    let vector = |j: usize| &form.columns[j][..3];
    let mut alone = vec![form.frame.determinant(), form.columns[k][3].clone()];
    alone.extend(generators.reversal.iter().flatten().cloned());
    let mut guards =
        vec![common(vector(d).to_vec(), ring), common(vector(if k > 0 { 0 } else { d }).to_vec(), ring)];

    let vectors: Vec<_> = form.coefficients.iter().map(|own| &own.vectors[0]).collect();
    let normals = pairs(&vectors).map(|(a, b)| ring.cross(a, b));
    guards.push(match dimension == 3 && generators.plane.is_none() {
        true => common(normals.flat_map(|normal| vectors.iter().map(move |x| ring.dot(&normal, x))), ring),
        false => common(normals.flatten(), ring),
    });
    guards.extend(generators.plane.clone().map(|plane| common(plane, ring)));
    guards.extend(more_symmetries(&form.terms, k > 0, generators.reversal.is_some(), ring));

    let ends = ring.cross(vector(0), vector(d));
    if k > 0 && !is_zero(&ends) {
        guards.push(common(ends, ring));
    } else {
        let mut degrees = 0;
        for axis in 0..3 {
            let occurs = |j: &usize| *j == k || !vector(*j)[axis].is_zero();
            let ends = [(0..=d).find(occurs)?, (0..=d).rfind(occurs)?];
            degrees = degrees.gcd(ends[1] - ends[0]);
            alone.extend(ends.into_iter().filter(|&end| end != k).map(|end| vector(end)[axis].clone()));
        }
        if degrees > 2 {
            return None;
        }
    }
    guards.extend(alone.into_iter().map(|element| common([element], ring)));
    Some(guards)
}

/// A line or a circle can only shrink to a point, or have no points at all.
pub fn of_line_or_circle(curve: &[Multivariate]) -> Vec<Polynomial> {
    let velocity = curve[..3].iter().map(|x| x.derivative(0) * &curve[3] - x * curve[3].derivative(0));
    vec![common(columns(&velocity.collect::<Vec<_>>(), 0).concat(), &Ring::rational())]
}

/// `None` if the equation is too large.
pub fn of_equation(family: &Family, generators: &equation::Generators) -> Option<Vec<Polynomial>> {
    let (f, ring) = (&family.polynomials()[0], &generators.ring);
    if degree(f) * f.degree_in(Family::FIRST) > EQUATION_SIZE {
        return None;
    }
    let (top, slope) = (form(f, degree(f)), generators.direction.as_ref().map(|v| along(f, v)));
    let gradient = [0, 1].map(|variable| top.derivative(variable));
    let [pp, pq, qq] = [(0, 0), (0, 1), (1, 1)].map(|(a, b)| equation::bombieri(&gradient[a], &gradient[b]));
    let mut lists = vec![coefficients(&top), vec![pp * qq - &pq * &pq], vec![generators.pivot.clone()]];
    lists.extend(slope.map(|slope| coefficients(&form(&slope, degree(&slope)))));
    lists.extend(generators.centre.iter().map(|centre| centre[2..].to_vec()));
    lists.extend(generators.reversal.iter().flatten().map(|entry| vec![entry.clone()]));
    lists.push(family.poles().iter().flat_map(coefficients).collect());
    // A repeated factor shows on every line, and so does one that cancels.
    let on_lines = |p: &Multivariate| {
        [(3, 1), (-7, 11), (13, -29)].map(|(slope, height)| {
            let mut images: Vec<_> = (0..=Family::FIRST).map(Multivariate::variable).collect();
            images[1] = &images[0] * integer(slope) + integer(height);
            p.substitute(&images)
        })
    };
    let own = on_lines(f);
    lists.push(own.iter().map(|own| own.resultant(&own.derivative(0), 0)).collect());
    let meets = |pole| on_lines(pole).into_iter().zip(&own).map(|(pole, own)| own.resultant(&pole, 0));
    lists.push(family.poles().iter().flat_map(meets).collect());
    // An oval may shrink to the centre, and circles that do show in a term.
    let at_centre = |centre: &Vector| {
        (0..2).fold(vec![f.clone()], |p, axis| ring.forms_at(&p, axis, [&centre[axis], &centre[2]]))
    };
    lists.extend(generators.centre.iter().map(at_centre));
    lists.extend(generators.terms.iter().filter(|_| generators.turns == 0).map(|term| term.values.to_vec()));
    let more = more_symmetries(&generators.terms, true, generators.reversal.is_some(), ring);
    // At zero many equations lose their real branches, which nothing above shows.
    Some(
        lists
            .into_iter()
            .map(|list| common(list, ring))
            .chain(more)
            .chain([Polynomial::variable()])
            .collect(),
    )
}

/// The values with more turns, and those with a reversal if there could be one and generally is none.
fn more_symmetries(terms: &[Term], is_reversible: bool, has_reversal: bool, ring: &Ring) -> Vec<Polynomial> {
    let (turns, heaviest) = (terms::turns(terms), terms.iter().map(|term| term.weight).max().unwrap_or(0));
    if turns == 0 {
        return Vec::new();
    }
    let broken = |prime: usize| {
        let terms = terms.iter().filter(|term| term.weight % (prime * turns) != 0);
        common(terms.flat_map(|term| term.values[..if is_reversible { 2 } else { 1 }].to_vec()), ring)
    };
    let mut guards: Vec<_> =
        (2..=2 * heaviest / turns).filter(|q| (*q as u64).is_prime()).map(broken).collect();
    if is_reversible && !has_reversal {
        let mut light: Vec<_> = terms.iter().collect();
        light.sort_by_key(|term| (term.weight, degree_in(&term.values, Family::FIRST)));
        let weightless =
            light.iter().filter(|term| term.weight == 0).map(|term| &term.values[0] - &term.values[1]);
        let weighty = &light[light.partition_point(|term| term.weight == 0)..];
        let disagreement = |(a, b): (&&Term, &&Term)| {
            let common = a.weight.gcd(b.weight);
            let side = |own: usize| {
                let power = ring.times_power(&integer(1), &a.values[own], b.weight / common);
                ring.times_power(&power, &b.values[1 - own], a.weight / common)
            };
            side(0) - side(1)
        };
        guards.push(common(weightless.chain(pairs(weighty).map(disagreement)), ring));
    }
    guards
}
