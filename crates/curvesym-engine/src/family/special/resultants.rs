//! Special values of any parametrized family.
//!
//! A symmetry takes a base point to a parameter at which all invariants have the same values. The general
//! symmetries account for the gcd of two such levels. A further one is a common root of what is left, so the
//! value is a root of their resultant, for every base point. The resultants are long, and are only found modulo
//! primes; their gcd is short.

use curvesym_algebra::cancel::checkpoint;
use curvesym_algebra::modular::{ExtensionField, Lift, ModPolynomial, PrimeField, Residues, primes};
use curvesym_algebra::{Field, Multivariate, Number, Polynomial};
use curvesym_model::Family;

use super::guards::common;
use crate::family::ring::{Ring, columns, degree_in, integer};

const BASE_POINTS: [i64; 3] = [7, -11, 13];
/// Curves of a higher degree, times that in the constant, are not searched.
const SIZE: usize = 48;
/// The products modulo a prime that one resultant may cost.
const WORK: usize = 1 << 27;
const PRIMES: usize = 64;

/// For each power of the parameter, a polynomial in the constant.
type Level = Vec<Polynomial>;

/// `curve` is proper, and has three numerators and the denominator. `count` Möbius maps are symmetries.
pub fn candidates(curve: &[Multivariate], count: usize) -> Option<Vec<Polynomial>> {
    if degree_in(curve, 0) * degree_in(curve, Family::FIRST) > SIZE {
        return None;
    }
    let ring = Ring::rational();
    let (invariants, forms) = invariants(curve);
    let (first, second) = (1..invariants.len())
        .flat_map(|second| (0..second).map(move |first| (first, second)))
        .find(|&(a, b)| separate([&invariants[a], &invariants[b]], count))?;
    let quotients = [first, second].map(|index| Multivariate::cancelled(&invariants[index]));
    let pairs = BASE_POINTS.map(|point| {
        let levels = quotients.each_ref().map(|quotient| level(quotient, point));
        let shared = Multivariate::gcd_of(&levels);
        let content = Multivariate::gcd_of(&shared.coefficients_in(0));
        let in_constant = |c: &Multivariate| c.as_univariate(Family::FIRST).expect("one constant");
        levels.map(|own| {
            (own.exact_div(&shared).unwrap_or_default() * &content)
                .coefficients_in(0)
                .iter()
                .map(in_constant)
                .collect()
        })
    });
    if pairs.iter().any(|pair| (bound(pair) + pair[0].len() * pair[1].len()) * bound(pair) > WORK) {
        return None;
    }
    let field = curve.iter().map(Multivariate::field).max_by_key(Field::degree)?;
    let shared = if field.degree() == 1 {
        lifted::<PrimeField>(&pairs, &field)
    } else {
        lifted::<ExtensionField>(&pairs, &field)
    };
    // Where a form vanishes or the degree drops, the invariants are not those of the curve.
    let degenerate = forms.iter().map(|form| form.coefficients_in(0)).chain(columns(curve, 0).pop());
    Some(degenerate.map(|list| common(list, &ring)).chain([shared?]).collect())
}

/// Numerators and denominators of invariants, the shortest first; and the forms that they are made of.
fn invariants(curve: &[Multivariate]) -> (Vec<[Multivariate; 2]>, [Multivariate; 4]) {
    let (ring, w, degree) = (Ring::rational(), &curve[3], degree_in(curve, 0) as i64);
    let slope = |p: &Multivariate| p.derivative(0);
    let velocity: Vec<_> = curve[..3].iter().map(|x| slope(x) * w - x * slope(w)).collect();
    let turning: Vec<_> = velocity.iter().map(slope).collect();
    let normal = ring.cross(&velocity, &turning);
    let (speed, area) = (ring.dot(&velocity, &velocity), ring.dot(&normal, &normal));
    let volume = ring.dot(&normal, &turning.iter().map(slope).collect::<Vec<_>>());
    let hessian = w * slope(&slope(w)) * integer(degree) - slope(w).pow(2) * integer(degree - 1);
    let growth =
        (slope(&area) * w + &area * slope(w) * integer(4)) * &speed - &area * w * slope(&speed) * integer(3);
    let mut all = vec![
        [hessian * w * w, speed.clone()],
        [&area * w.pow(4), speed.pow(3)],
        [(&volume * w * w).pow(2), area.pow(2)],
        [(growth * w).pow(2), area.pow(2) * speed.pow(3)],
    ];
    all.retain(|[above, _]| !above.is_zero());
    (all, [w.clone(), speed, area, volume])
}

fn level(quotient: &[Multivariate], point: i64) -> Multivariate {
    let (above, below) = (&quotient[0], &quotient[1]);
    above * below.at(0, &point.into()) - below * above.at(0, &point.into())
}

/// Whether two invariants agree, at some value of the constant, only on the images of a base point.
fn separate(invariants: [&[Multivariate; 2]; 2], count: usize) -> bool {
    let levels = invariants.map(|own| {
        let quotient =
            Multivariate::cancelled(&own.each_ref().map(|p| p.at(Family::FIRST, &Number::from(101))));
        level(&quotient, BASE_POINTS[0])
    });
    !levels.iter().any(Multivariate::is_zero) && Multivariate::gcd_of(&levels).degree() == count
}

/// On the degree of the resultant in the constant.
fn bound([a, b]: &[Level; 2]) -> usize {
    let height = |level: &Level| level.iter().map(Polynomial::degree).max().unwrap_or(0);
    (a.len() - 1) * height(b) + (b.len() - 1) * height(a) + height(a).max(height(b))
}

/// The squarefree part of the resultants' gcd.
fn lifted<R: Residues>(pairs: &[[Level; 2]], field: &Field) -> Option<Polynomial> {
    let mut lift = Lift::default();
    primes(0).take(PRIMES).find_map(|prime| {
        let ring = R::new(prime, field);
        let shared = pairs.iter().try_fold(ModPolynomial::new(&ring, Vec::new()), |shared, pair| {
            shared.gcd(&resultant(pair, &ring)?)
        })?;
        let simple = shared.div_rem(&shared.gcd(&shared.derivative())?)?.0;
        lift.extend_polynomials(field, &[simple])?.pop()
    })
}

/// By evaluation and Newton's interpolation, until that stops changing.
fn resultant<'r, R: Residues>(pair: &[Level; 2], ring: &'r R) -> Option<ModPolynomial<'r, R>> {
    let reduced =
        pair.each_ref().map(|level| level.iter().map(|c| ring.polynomial(c)).collect::<Option<Vec<_>>>());
    let levels = [reduced[0].as_ref()?, reduced[1].as_ref()?];
    let (mut sum, mut nodes) =
        (ModPolynomial::new(ring, Vec::new()), ModPolynomial::from_integers(ring, &[1]));
    for point in (1_000_003..).take(bound(pair) + 2) {
        checkpoint();
        let x = ring.integer(point);
        let [a, b] =
            levels.map(|level| ModPolynomial::new(ring, level.iter().map(|c| c.evaluate(&x)).collect()));
        if a.degree() + b.degree() + 2 != levels[0].len() + levels[1].len() {
            return None;
        }
        let error = ring.sub(&resultant_of(a, b)?, &sum.evaluate(&x));
        let step = nodes.scale(&ring.mul(&error, &ring.inverse(&nodes.evaluate(&x))?));
        if step.is_zero() {
            break;
        }
        (sum, nodes) = (sum + step, nodes * ModPolynomial::from_integers(ring, &[-point, 1]));
    }
    Some(sum)
}

/// By Euclid's algorithm.
fn resultant_of<'r, R: Residues>(
    mut a: ModPolynomial<'r, R>,
    mut b: ModPolynomial<'r, R>,
) -> Option<R::Element> {
    let ring = a.ring();
    let mut product = ring.integer(1);
    while !b.is_zero() {
        let (rest, lead) = (a.div_rem(&b)?.1, b.coefficient(b.degree()));
        let sign = ring.integer(if a.degree() % 2 == 1 && b.degree() % 2 == 1 { -1 } else { 1 });
        product = (rest.degree()..a.degree())
            .fold(ring.mul(&product, &sign), |product, _| ring.mul(&product, &lead));
        (a, b) = (b, rest);
    }
    Some(if a.degree() == 0 { product } else { ring.integer(0) })
}
