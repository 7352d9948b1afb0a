//! Which group some symmetries make up.

use crate::parametric::part::by_family;
use crate::parametric::{Kind, Map};

use curvesym_model::{Group, GroupName, Groups, Infinite, Series};
use curvesym_verify::format::{Certificate, Proof, Traced};

use crate::parametric::Shape;

/// The group of a whole curve.
pub fn of_shape(shape: &Shape, dimension: usize) -> Group {
    match (shape, dimension) {
        (Shape::Finite(maps), _) => of_maps(maps, dimension),
        (Shape::Line { .. }, 2) => Group::Infinite(Infinite::Line),
        (Shape::Line { .. }, _) => Group::Infinite(Infinite::LineInSpace),
        (Shape::Circle { .. }, 2) => Group::Infinite(Infinite::Circle),
        (Shape::Circle { .. }, _) => Group::Infinite(Infinite::Cylinder),
    }
}

/// A finite group is cyclic or dihedral in the plane, and axial in space.
pub fn of_maps(maps: &[Map], dimension: usize) -> Group {
    let count = |kind: Kind| maps.iter().filter(|map| map.kind == kind).count();
    let (turns, mirrors) = (1 + count(Kind::Rotation), count(Kind::Reflection));
    let is_chiral = turns == maps.len();
    if dimension == 2 {
        return Group::plane(turns, !is_chiral);
    }
    let half_turns: usize =
        by_family(maps).filter(|members| members[0].kind == Kind::Rotation).map(half_turns).sum();
    match (half_turns > 1, mirrors) {
        (true, _) if is_chiral => Group::axial(Series::D, turns / 2),
        (true, _) if mirrors == turns / 2 => Group::axial(Series::Dd, turns / 2),
        (true, _) => Group::axial(Series::Dh, turns / 2),
        _ if is_chiral => Group::axial(Series::C, turns),
        (_, 0) => Group::axial(Series::S, turns),
        (_, 1) => Group::axial(Series::Ch, turns),
        _ => Group::axial(Series::Cv, turns),
    }
}

/// The groups that a certificate states. Its name for an infinite part does not tell a ray from a segment,
/// so that part gets the smaller group of the two.
pub fn stated_groups(certificate: &Certificate) -> Option<Groups> {
    let dimension = certificate.curve.numerators.len();
    let finite = |name: &str| name.parse::<GroupName>().ok()?.finite(dimension);
    let whole = match (&certificate.proof, dimension) {
        (Proof::Finite(_), _) => finite(&certificate.group)?,
        (Proof::Line {}, 2) => Group::Infinite(Infinite::Line),
        (Proof::Line {}, _) => Group::Infinite(Infinite::LineInSpace),
        (Proof::Circle(_), 2) => Group::Infinite(Infinite::Circle),
        (Proof::Circle(_), _) => Group::Infinite(Infinite::Cylinder),
    };
    let part = match &certificate.traced {
        Some(Traced::Part(part)) => Some(finite(&part.group).unwrap_or(Group::Infinite(Infinite::Cone))),
        _ => None,
    };
    Some(Groups { whole, part })
}

/// A rotation is a half-turn exactly when its Möbius map has trace zero.
fn half_turns(members: &[Map]) -> usize {
    let family = &members[0].family;
    family.polynomial.gcd(&(&family.moebius[0][0] + &family.moebius[1][1])).degree()
}
