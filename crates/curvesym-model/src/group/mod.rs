//! Symmetry groups, apart from where they act.

mod members;
mod name;
mod subgroup;

use std::fmt;

pub use members::Member;
pub use name::GroupName;

/// The symmetry group of a figure. It displays as its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Group {
    /// In the plane, this many turns about a centre.
    Cyclic(usize),
    /// In the plane, this many turns and as many mirrors.
    Dihedral(usize),
    /// In space, with this many turns about the main axis. Make it with [`Group::axial`].
    Axial(Series, usize),
    /// Infinitely many symmetries.
    Infinite(Infinite),
}

/// The seven series of finite groups in space that keep an axis, by Schoenflies' letters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Series {
    /// Turns alone.
    C,
    /// With mirrors through the axis.
    Cv,
    /// With a mirror across the axis.
    Ch,
    /// The powers of one rotoreflection. With n turns, its name is S2n.
    S,
    /// With half-turns across the axis.
    D,
    /// With half-turns, and mirrors between their axes.
    Dd,
    /// With half-turns, and mirrors through their axes and across the main one.
    Dh,
}

/// The infinite groups, each named for a figure that has it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Infinite {
    /// A line in the plane, or parallel lines that have a mirror along them.
    Line,
    /// Parallel lines that have no mirror along them.
    UnevenLines,
    /// A circle in the plane, or concentric circles.
    Circle,
    /// A line in space.
    LineInSpace,
    /// A circle or a segment in space.
    Cylinder,
    /// A ray in space.
    Cone,
}

impl Group {
    /// The plane group with this many turns, with or without mirrors.
    pub fn plane(turns: usize, has_mirrors: bool) -> Self {
        if has_mirrors { Self::Dihedral(turns) } else { Self::Cyclic(turns) }
    }

    /// A group in space. The smallest belong to two series, and are put in the one of their usual name.
    pub fn axial(series: Series, turns: usize) -> Self {
        match (series, turns) {
            (Series::Cv, 1) => Self::Axial(Series::Ch, 1),
            (Series::D, 1) => Self::Axial(Series::C, 2),
            (Series::Dd, 1) => Self::Axial(Series::Ch, 2),
            (Series::Dh, 1) => Self::Axial(Series::Cv, 2),
            _ => Self::Axial(series, turns),
        }
    }

    /// Two in the plane, three in space.
    pub fn dimension(self) -> usize {
        match self {
            Self::Axial(..) | Self::Infinite(Infinite::LineInSpace | Infinite::Cylinder | Infinite::Cone) => {
                3
            }
            _ => 2,
        }
    }

    /// The number of symmetries; `None` if infinite.
    pub fn order(self) -> Option<usize> {
        match self {
            Self::Cyclic(n) | Self::Axial(Series::C, n) => Some(n),
            Self::Axial(Series::Dd | Series::Dh, n) => Some(4 * n),
            Self::Dihedral(n) | Self::Axial(_, n) => Some(2 * n),
            Self::Infinite(_) => None,
        }
    }

    /// Its usual name.
    pub fn name(self) -> GroupName {
        match self {
            Self::Cyclic(n) => GroupName::Finite(Series::C, n),
            Self::Dihedral(n) => GroupName::Finite(Series::D, n),
            Self::Axial(series, n) => GroupName::Finite(series, n),
            Self::Infinite(_) => GroupName::Infinite,
        }
    }

    /// Whether this is one of its names.
    pub fn is_named(self, name: GroupName) -> bool {
        self.name() == name || name.finite(self.dimension()) == Some(self)
    }
}

impl Series {
    /// Whether it has half-turns about axes across the main one.
    pub fn has_half_turns(self) -> bool {
        matches!(self, Self::D | Self::Dd | Self::Dh)
    }

    /// Whether it has mirrors through the main axis.
    pub fn has_mirrors_through(self) -> bool {
        matches!(self, Self::Cv | Self::Dd | Self::Dh)
    }

    /// Whether it has a mirror across the main axis.
    pub fn has_mirror_across(self) -> bool {
        matches!(self, Self::Ch | Self::Dh)
    }

    /// Whether it has a rotoreflection by half of its least turn.
    pub fn is_staggered(self) -> bool {
        matches!(self, Self::S | Self::Dd)
    }
}

impl fmt::Display for Group {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.name().fmt(f)
    }
}

/// The groups of a figure and of the part that its formula traces. They display as `D1 (part of D3)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Groups {
    /// Of the whole figure.
    pub whole: Group,
    /// Of the traced part, unless that is the whole.
    pub part: Option<Group>,
}

impl Groups {
    /// The group of what the formula traces.
    pub fn traced(self) -> Group {
        self.part.unwrap_or(self.whole)
    }
}

impl From<Group> for Groups {
    fn from(whole: Group) -> Self {
        Self { whole, part: None }
    }
}

impl fmt::Display for Groups {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.part, self.whole) {
            (None, whole) => whole.fmt(f),
            (Some(part), Group::Infinite(Infinite::Circle | Infinite::Cylinder)) => {
                write!(f, "{part} (part of a circle)")
            }
            (Some(part), Group::Infinite(_)) => write!(f, "{part} (part of a line)"),
            (Some(part), whole) => write!(f, "{part} (part of {whole})"),
        }
    }
}
