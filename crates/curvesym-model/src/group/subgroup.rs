//! Which groups lie inside which, wherever their centres and axes are.

use super::{Group, GroupName, Infinite, Series};

impl Group {
    /// Whether some of its members make up a group of this name.
    pub fn has(self, name: GroupName) -> bool {
        match name {
            GroupName::Infinite => self.order().is_none(),
            _ => name.finite(self.dimension()).is_some_and(|other| self.contains(other)),
        }
    }

    /// Whether some of its members make up a copy of a finite group.
    pub fn contains(self, other: Self) -> bool {
        match (self, other) {
            (Self::Cyclic(n) | Self::Dihedral(n), Self::Cyclic(m)) => n.is_multiple_of(m),
            (Self::Dihedral(n), Self::Dihedral(m)) => n.is_multiple_of(m),
            (Self::Axial(series, n), Self::Axial(inner, m)) => contains_axial((series, n), (inner, m)),
            (Self::Infinite(infinite), Self::Cyclic(m) | Self::Dihedral(m)) => match infinite {
                Infinite::Circle => true,
                Infinite::Line => m <= 2,
                Infinite::UnevenLines => m == 1,
                _ => false,
            },
            (Self::Infinite(Infinite::Cone), Self::Axial(inner, m)) => {
                matches!((inner, m), (Series::C | Series::Cv, _) | (Series::Ch, 1))
            }
            (Self::Infinite(Infinite::Cylinder | Infinite::LineInSpace), Self::Axial(..)) => true,
            _ => false,
        }
    }
}

/// The inner group shares the main axis, unless it has at most one half-turn to line up.
fn contains_axial((series, n): (Series, usize), (inner, m): (Series, usize)) -> bool {
    let divides = n.is_multiple_of(m);
    let (evenly, oddly) = (n.is_multiple_of(2 * m), divides && !n.is_multiple_of(2 * m));
    let (through, across) = (series.has_mirrors_through(), series.has_mirror_across());
    match inner {
        Series::C => divides || (m == 2 && series.has_half_turns()),
        Series::Cv => (through && divides) || (m == 2 && series == Series::Dh),
        Series::Ch => {
            (across && divides) || (m == 1 && through) || (m == 2 && series == Series::Dd && n % 2 == 1)
        }
        Series::S => (across && evenly) || (series.is_staggered() && oddly),
        Series::D => series.has_half_turns() && divides,
        Series::Dd => (series == Series::Dh && evenly) || (series == Series::Dd && oddly),
        Series::Dh => series == Series::Dh && divides,
    }
}
