//! From an equation in r and θ to one in x and y.
//!
//! With z = r e^(iθ), a term rᵃ e^(ikθ) is z^((a + k)/2) z̄^((a − k)/2). The map (r, θ) ↦ (−r, θ + π) moves no
//! point, but permutes the values of those fractional powers: the sheets. A point is on the curve if the equation
//! holds on some sheet, so the product over all sheets, the norm, is its equation in z and z̄.

use std::rc::Rc;

use malachite_base::num::arithmetic::traits::Lcm;
use malachite_nz::natural::Natural;

use super::monomial::{Atom, Monomial};
use super::plane::{Cleared, XY, degree_in, lowered};
use super::sum::MonomialSum;
use crate::{Number, Rational};

/// The radius. The angle is [`Atom::Parameter`].
pub const RADIUS: Atom = Atom::Coordinate('r');
/// z and z̄.
const Z: [Atom; 2] = [Atom::Coordinate('z'), Atom::Coordinate('w')];

/// A product of two sums, which may refuse.
type Multiply<'m, E> = &'m mut dyn FnMut(&MonomialSum, &MonomialSum) -> Result<MonomialSum, E>;

/// A real quotient that is zero, in fractional powers of z and z̄.
pub struct Polar {
    numerator: MonomialSum,
    /// `None` if it is one term, which has no zeros off the origin.
    denominator: Option<MonomialSum>,
    sheets: Natural,
    /// Whether r = 0 solves it for every θ.
    has_origin: bool,
}

impl Polar {
    /// `None` unless all that varies is r, and sines and cosines of rational multiples of θ.
    pub fn new(numerator: &MonomialSum, denominator: &MonomialSum) -> Option<Self> {
        let mut exponent = Monomial::of(Atom::Parameter);
        exponent.imaginary = true;
        let turn = Atom::Exp(Rc::new(exponent), 0);
        let atoms = MonomialSum::atoms([numerator, denominator]);
        if atoms.iter().any(|atom| atom.varies() && *atom != turn && *atom != RADIUS) {
            return None;
        }
        let least = |sum: &MonomialSum| sum.terms().map(|(monomial, _)| monomial.exponent(&RADIUS)).min();
        let has_origin = least(numerator) > least(denominator);
        let in_z = |sum: &MonomialSum| -> MonomialSum {
            let terms = sum.terms().map(|(monomial, c)| {
                let [a, k] = [&RADIUS, &turn].map(|atom| monomial.exponent(atom) >> 1u32);
                (monomial.keeping(|atom| !atom.varies()).with(&Z[0], &a + &k).with(&Z[1], a - k), c.clone())
            });
            terms.collect()
        };
        let (numerator, denominator) = (in_z(numerator), (denominator.len() > 1).then(|| in_z(denominator)));
        let terms = denominator.iter().chain([&numerator]).flat_map(MonomialSum::terms);
        let powers: Vec<_> = terms.map(|(monomial, _)| monomial.exponent(&Z[0])).collect();
        let sheets = powers.iter().map(|power| (power - &powers[0]).into_denominator());
        Some(Self { sheets: sheets.fold(Natural::from(1u32), Lcm::lcm), numerator, denominator, has_origin })
    }

    /// The degree of its norms, or the number of its sheets if that is greater; at most `usize::MAX`.
    pub fn degree(&self) -> usize {
        let sums = lowered([self.numerator.clone(), self.denominator.clone().unwrap_or_default()], &Z);
        let degrees = sums.iter().flat_map(MonomialSum::terms).map(|(monomial, _)| degree_in(monomial, &Z));
        let degree = degrees.fold(Rational::from(1), Ord::max) * Rational::from(&self.sheets);
        usize::try_from(&degree).unwrap_or(usize::MAX)
    }

    /// The equation in x and y. Check the [degree](Self::degree) first.
    pub fn cartesian<E>(&self, multiply: Multiply<E>) -> Result<Cleared, E> {
        let sheets = i64::try_from(&self.sheets).expect("a degree that was checked");
        let mut equation = |sum: &MonomialSum| in_x_and_y(&norm(sum, sheets, multiply)?, multiply);
        let mut zero = equation(&self.numerator)?;
        // A factor cancels as often as numerator and denominator share it on the same sheet. So does one of the
        // norm of numerator + λ denominator, but for at most one λ on each sheet.
        let mut poles = Vec::new();
        if let Some(denominator) = &self.denominator {
            for lambda in 1..=sheets + 1 {
                poles.push(equation(
                    &denominator.times(&Number::from(lambda).into()).plus(self.numerator.clone()),
                )?);
            }
        } else {
            poles.push(MonomialSum::one());
        }
        if self.has_origin && zero.terms().any(|(monomial, _)| !monomial.varies()) {
            zero = multiply(&zero, &squared_radius())?;
        }
        Ok(Cleared { zero, poles })
    }
}

/// The product of a sum over all sheets, but for a monomial, by Newton's identities.
fn norm<E>(sum: &MonomialSum, sheets: i64, multiply: Multiply<E>) -> Result<MonomialSum, E> {
    let Some((first, _)) = sum.terms().next() else { return Ok(sum.clone()) };
    let sum = sum.times(&first.keeping(Atom::varies).pow(&Rational::from(-1)).into());
    let (mut power, mut traces, mut symmetric) = (MonomialSum::one(), Vec::new(), vec![MonomialSum::one()]);
    for k in 1..=sheets {
        power = multiply(&power, &sum)?;
        // Over all sheets, the terms with fractional powers add up to zero.
        let whole = power.terms().filter(|(monomial, _)| *monomial.exponent(&Z[0]).denominator_ref() == 1u32);
        let factor = Number::from(if k % 2 == 0 { -sheets } else { sheets });
        traces.push(whole.map(|(monomial, c)| (monomial.clone(), c * &factor)).collect::<MonomialSum>());
        let mut next = MonomialSum::default();
        for (trace, earlier) in traces.iter().zip(symmetric.iter().rev()) {
            next = next.plus(multiply(trace, earlier)?);
        }
        symmetric.push(next.times(&Number::from(Rational::from_signeds(1, k)).into()));
    }
    let [norm] = lowered([symmetric.pop().unwrap_or_default()], &Z);
    Ok(norm)
}

/// A real multiple of a polynomial in z and z̄ that has one.
fn in_x_and_y<E>(sum: &MonomialSum, multiply: Multiply<E>) -> Result<MonomialSum, E> {
    let [x, y] = XY.map(|atom| MonomialSum::from(Monomial::of(atom)));
    let bases = [x.plus(y.times(&Monomial::I.into())), squared_radius()];
    let (mut powers, mut total) = ([(); 2].map(|()| vec![MonomialSum::one()]), MonomialSum::default());
    for (monomial, c) in sum.terms() {
        let [j, k] = Z.map(|atom| usize::try_from(&monomial.exponent(&atom)).expect("a whole power"));
        for ((powers, base), exponent) in powers.iter_mut().zip(&bases).zip([j.abs_diff(k), j.min(k)]) {
            while powers.len() <= exponent {
                powers.push(multiply(&powers[powers.len() - 1], base)?);
            }
        }
        let turning = if j < k { powers[0][k - j].conjugate() } else { powers[0][j - k].clone() };
        let rest = MonomialSum::term(monomial.keeping(|atom| !atom.varies()), c.clone());
        total = total.plus(multiply(&turning, &powers[1][j.min(k)].times(&rest))?);
    }
    Ok(Some(total.real_part()).filter(|part| !part.is_zero()).unwrap_or_else(|| total.imaginary_part()))
}

fn squared_radius() -> MonomialSum {
    XY.into_iter().map(|atom| (Monomial::of(atom).pow(&Rational::from(2)), 1.into())).collect()
}
