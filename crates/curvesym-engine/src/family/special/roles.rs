//! The constants that only move, turn or scale a curve, and so cannot change its group.

use curvesym_algebra::{Monomial, Multivariate, Number};
use curvesym_model::{Constant, Family, Formula};

use crate::family::ring::integer;

/// What a constant does that leaves the group as it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// It translates the curve.
    Moves,
    /// It is a phase that turns the curve, or only shifts its parameter.
    Turns,
    /// It scales the curve, unless it is zero.
    Scales,
    /// Only the ratio to it of the constant that matters changes the shape.
    IsUnit,
}

impl Role {
    /// The value at which it is held.
    pub fn value(self) -> Number {
        i64::from(matches!(self, Self::Scales | Self::IsUnit)).into()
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
        let all: Vec<_> = open.iter().map(|index| Family::FIRST + index).collect();
        let has_role = |role, index: &usize| match role {
            Role::Turns => !is_plain(index) && turns(&polynomials, Family::FIRST + index, shifts),
            _ if !is_plain(index) => false,
            Role::Moves => moves(&polynomials, Family::FIRST + index, shifts),
            Role::Scales => scales(&polynomials, &[Family::FIRST + index], shifts),
            Role::IsUnit => all.len() == 2 && open.iter().all(is_plain) && scales(&polynomials, &all, shifts),
        };
        let (place, role) = [Role::Moves, Role::Turns, Role::Scales, Role::IsUnit]
            .into_iter()
            .find_map(|role| Some((open.iter().rposition(|index| has_role(role, index))?, role)))?;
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

/// Whether, at some arbitrary values, the derivative by a constant is a sum of those of the motions and of the
/// changes of parameter, or of an equation's factor.
fn turns(polynomials: &[Multivariate], variable: usize, shifts: i64) -> bool {
    let values: Vec<_> = (0..Family::MAX_CONSTANTS as i64).map(|k| Number::from(101 + k * k * k)).collect();
    let put = |p: &Multivariate| Family::put(p, &values);
    let (own, slopes): (Vec<_>, Vec<_>) =
        polynomials.iter().map(|p| (put(p), put(&p.derivative(variable)))).unzip();
    let ([x, y], last) = ([0, 1].map(Multivariate::variable), own.len() - 1);
    let w = &own[last];
    if last == 0 {
        let [across, up] = [0, 1].map(|axis| w.derivative(axis));
        return spans([&across * y - &up * x, across, up, w.clone()], slopes[0].clone());
    }
    // The powers of the spare variable stand for the axes, and all is multiplied by w².
    let along = |axis: usize, p: Multivariate| p * y.pow(axis as u64);
    let velocity = |slopes: &[Multivariate]| {
        (0..last).fold(integer(0), |sum, i| sum + along(i, &slopes[i] * w - &own[i] * &slopes[last]))
    };
    let tangent = velocity(&own.iter().map(|p| p.derivative(0)).collect::<Vec<_>>());
    let changes = (0..3 * shifts as u64).map(|power| &tangent * x.pow(power));
    let rotations = (0..last)
        .flat_map(|i| (0..i).map(move |j| (i, j)))
        .map(|(i, j)| along(i, &own[j] * w) - along(j, &own[i] * w));
    spans(changes.chain(rotations).chain((0..last).map(|i| along(i, w * w))), velocity(&slopes))
}

/// Whether a polynomial is a sum of numbers times others.
fn spans(basis: impl IntoIterator<Item = Multivariate>, target: Multivariate) -> bool {
    let reduce = |p: Multivariate, by: &Multivariate| match by.terms().next_back() {
        Some((top, _)) => &p - by.scale(&p.coefficient(top)),
        None => p,
    };
    let mut reduced = Vec::new();
    basis.into_iter().for_each(|p| reduced.push(reduced.iter().fold(p, reduce).monic()));
    reduced.iter().fold(target, reduce).is_zero()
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
