//! The members of a finite group, in a frame whose third axis is the group's main axis.

use super::{Group, Series};
use crate::{Kind, Turn};

/// One member. The plane has only turns and mirrors.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Member {
    /// A turn about the main axis; by nothing for the identity.
    Turn(Turn),
    /// The half-turn about an axis across the main one, at this turn from the frame's first axis.
    HalfTurn(Turn),
    /// The reflection in a mirror through the main axis, at this turn from the frame's first axis.
    Mirror(Turn),
    /// A turn about the main axis, followed by the reflection across it.
    TurnAndReflect(Turn),
}

impl Member {
    /// What sort of isometry it is, with its angle if it has one.
    pub fn kind(self) -> (Kind, Option<Turn>) {
        match self {
            Self::Turn(Turn::NONE) => (Kind::Identity, None),
            Self::Turn(turn) => (Kind::Rotation, Some(turn)),
            Self::HalfTurn(_) => (Kind::Rotation, Some(Turn::HALF)),
            Self::Mirror(_) | Self::TurnAndReflect(Turn::NONE) => (Kind::Reflection, None),
            Self::TurnAndReflect(Turn::HALF) => (Kind::Inversion, None),
            Self::TurnAndReflect(turn) => (Kind::Rotoreflection, Some(turn)),
        }
    }
}

impl Group {
    /// Every member, the identity first; none for an infinite group.
    pub fn members(self) -> Vec<Member> {
        let (series, n) = match self {
            Self::Cyclic(n) => (Series::C, n),
            Self::Dihedral(n) => (Series::Cv, n),
            Self::Axial(series, n) => (series, n),
            Self::Infinite(_) => return Vec::new(),
        };
        // Where a group is staggered, what reverses orientation lies halfway between the rest.
        let halfway = usize::from(series.is_staggered());
        let has_reflected_turns = series.is_staggered() || series.has_mirror_across();
        let sorts: [(bool, &dyn Fn(usize) -> Member); 4] = [
            (true, &|k| Member::Turn(Turn::new(k, n))),
            (series.has_half_turns(), &|k| Member::HalfTurn(Turn::new(k, 2 * n))),
            (series.has_mirrors_through(), &|k| Member::Mirror(Turn::new(2 * k + halfway, 4 * n))),
            (has_reflected_turns, &|k| Member::TurnAndReflect(Turn::new(2 * k + halfway, 2 * n))),
        ];
        sorts
            .into_iter()
            .filter(|(is_present, _)| *is_present)
            .flat_map(|(_, sort)| (0..n).map(sort))
            .collect()
    }
}
