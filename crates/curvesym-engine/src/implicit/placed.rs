//! The group of an equation in its place: its members, and whether a stated symmetry is one.

use curvesym_algebra::readable::{Angle, Readable};
use curvesym_algebra::{Embedding, Number};
use curvesym_model::{Group, Infinite, Isometry, PointGroup, Stated};

use super::forms::Pair;
use super::terms::Complex;
use crate::Error;
use crate::revolution::{Reversals, Revolution, field_of, order_of};

/// A group in its place.
#[derive(Clone, Debug)]
pub struct Placed {
    /// The group.
    pub group: Group,
    /// A point that is fixed, or for parallel lines kept on its line. On a lone mirror it is the one nearest
    /// the origin.
    pub point: Pair,
    /// For parallel lines, their direction. For Dn, the u whose argument over n is the angle of a mirror.
    pub direction: Option<Pair>,
}

impl Placed {
    /// Every member; none if they are infinitely many.
    pub fn isometries(&self) -> Vec<Isometry> {
        let Placed { group, point, direction } = self;
        let first_mirror = match (group, direction) {
            (Group::Infinite(_), _) => return Vec::new(),
            (Group::Dihedral(turns), Some([x, y])) => Angle::argument(x, y, *turns),
            _ => Angle::of_pi(0.into()),
        };
        // The identity has no centre, and that of an equation with no symmetry is long.
        let centre =
            point.each_ref().map(|c| if *group == Group::Cyclic(1) { 0.into() } else { Readable::from(c) });
        PointGroup::plane(*group, centre, first_mirror).isometries()
    }

    /// Whether the group holds a symmetry.
    pub fn has(&self, stated: &Stated) -> Result<bool, Error> {
        let turns = match self.group {
            Group::Cyclic(turns) | Group::Dihedral(turns) => turns,
            group => {
                let axis = self.direction.clone().map_or([0, 0, 1].map(Number::from).into(), Vec::from);
                let reversals =
                    if self.direction.is_some() { Reversals::Everywhere } else { Reversals::AtItsPoint };
                let figure = Revolution { point: self.point.to_vec(), axis, reversals };
                // Uneven lines keep only the identity and the mirrors across them.
                let fits = match (group, stated) {
                    (Group::Infinite(Infinite::UnevenLines), Stated::Turn { turn, .. }) => {
                        order_of(turn) == Some(1)
                    }
                    (Group::Infinite(Infinite::UnevenLines), Stated::Mirror { .. }) => {
                        let [a, b] = self.direction.as_ref().expect("lines have a direction");
                        let beside = vec![&self.point[0] - b, &self.point[1] + a];
                        Revolution { point: beside, axis: figure.axis.clone(), reversals }.has(stated)?
                    }
                    _ => true,
                };
                return Ok(fits && figure.has(stated)?);
            }
        };
        let numbers = self.point.iter().chain(self.direction.iter().flatten());
        let own = numbers.map(Number::field).max_by_key(|field| field.degree()).cloned().unwrap_or_default();
        let (_, into_own, into_stated) = Embedding::join(&own, &field_of(stated))?;
        let [x, y] = self.point.each_ref().map(|c| into_own.number(c));
        Ok(match (stated, &self.direction) {
            (Stated::Turn { turn, point, .. }, _) => order_of(turn).is_some_and(|order| {
                order == 1
                    || (turns.is_multiple_of(order)
                        && [x, y] == [0, 1].map(|i| into_stated.number(&point[i])))
            }),
            (Stated::Mirror { .. }, None) => false,
            (Stated::Mirror { normal, offset }, Some(direction)) => {
                let [a, b] = [0, 1].map(|i| into_stated.number(&normal[i]));
                let u = Complex(direction.each_ref().map(|c| into_own.number(c)));
                &a * x + &b * y == into_stated.number(offset)
                    && Complex([-&b, a]).pow(turns).times(&u.conjugate()).0[1].is_zero()
            }
        })
    }
}
