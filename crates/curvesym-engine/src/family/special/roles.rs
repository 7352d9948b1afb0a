//! The constants that only move or scale a curve, and so cannot change its group.

use curvesym_algebra::{Monomial, Multivariate, Number};
use curvesym_model::{Constant, Family, Formula};

use crate::family::ring::integer;

/// What a constant does that leaves the group as it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// It translates the curve.
    Moves,
    /// It scales the curve, unless it is zero.
    Scales,
    /// Only the ratio to it of the constant that matters changes the shape.
    IsUnit,
}

impl Role {
    /// The value at which it is held.
    pub fn value(self) -> Number {
        i64::from(self != Self::Moves).into()
    }
}

/// The one constant that may change the group, and the roles of all others.
pub fn find(family: &Family) -> Option<(usize, Vec<(usize, Role)>)> {
    let (mut polynomials, mut others) = (family.polynomials().to_vec(), Vec::new());
    let mut open: Vec<_> = (0..family.constants().len()).collect();
    // With an arc, a change of the parameter would change what is traced.
    let shifts = if matches!(family.formula(), Formula::Curve { arc: Some(_), .. }) { 0 } else { 1 };
    let is_plain = |index: &usize| matches!(family.constants()[*index], Constant::Free(_));
    while open.len() > 1 {
        let with_role = |role: Role, test: &dyn Fn(usize) -> bool| {
            open.iter()
                .rposition(|index| is_plain(index) && test(Family::FIRST + index))
                .map(|place| (place, role))
        };
        let all: Vec<_> = open.iter().map(|index| Family::FIRST + index).collect();
        let (place, role) = with_role(Role::Moves, &|variable| moves(&polynomials, variable, shifts))
            .or_else(|| with_role(Role::Scales, &|variable| scales(&polynomials, &[variable], shifts)))
            .or_else(|| {
                with_role(Role::IsUnit, &|_| {
                    all.len() == 2 && open.iter().all(is_plain) && scales(&polynomials, &all, shifts)
                })
            })?;
        let index = open.remove(place);
        polynomials.iter_mut().for_each(|p| *p = p.at(Family::FIRST + index, &role.value()));
        others.push((index, role));
    }
    others.sort_by_key(|(index, _)| *index);
    Some((open[0], others))
}

/// The family with all constants but one held at their values.
pub fn slice(family: &Family, constant: usize, others: &[(usize, Role)]) -> Family {
    let mut images: Vec<_> =
        (0..Family::FIRST + family.constants().len()).map(Multivariate::variable).collect();
    images[Family::FIRST + constant] = Multivariate::variable(Family::FIRST);
    others.iter().for_each(|(index, role)| images[Family::FIRST + index] = role.value().into());
    let held = |list: &[Multivariate]| list.iter().map(|p| p.substitute(&images)).collect();
    family.changed(vec![family.constants()[constant].clone()], held)
}

/// Whether the derivative by a constant is that of a translation, perhaps with a shift of the parameter.
fn moves(polynomials: &[Multivariate], variable: usize, shifts: i64) -> bool {
    let slope = |p: &Multivariate, own: usize, speed: i64| {
        p.derivative(variable) - p.derivative(own) * integer(speed)
    };
    match polynomials {
        [f] => (0..2).any(|axis| [1, -1].into_iter().any(|speed| slope(f, axis, speed).is_zero())),
        [numerators @ .., w] => (-shifts..=shifts).any(|speed| {
            let (square, drift) = (w * w, slope(w, 0, speed));
            let is_steady = |x: &Multivariate| {
                (slope(x, 0, speed) * w - x * &drift).exact_div(&square).is_some_and(|v| v.degree_in(0) == 0)
            };
            numerators.iter().all(is_steady)
        }),
        [] => false,
    }
}

/// Whether multiplying some constants by one factor scales the curve: whether it is homogeneous in them, with
/// some weight for its own variables.
fn scales(polynomials: &[Multivariate], variables: &[usize], shifts: i64) -> bool {
    let weights = if polynomials.len() == 1 { 2 } else { shifts };
    (-weights..=weights).any(|weight| {
        let degree = |m: &Monomial| {
            variables.iter().map(|&v| m.exponent(v) as i64).sum::<i64>()
                + weight * (m.exponent(0) + m.exponent(1)) as i64
        };
        let is_homogeneous = |list: &[Multivariate]| {
            let mut degrees = list.iter().flat_map(Multivariate::terms).map(|(monomial, _)| degree(monomial));
            degrees.next().is_none_or(|first| degrees.all(|other| other == first))
        };
        let (numerators, last) = polynomials.split_at(polynomials.len() - 1);
        is_homogeneous(numerators) && is_homogeneous(last)
    })
}
