//! The names of groups, as people and certificates write them.

use std::fmt;
use std::str::FromStr;

use super::{Group, Series};

/// A name like `D3`. It stands for a group only once the dimension is known: D3 has mirrors in the plane,
/// and half-turns in space.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum GroupName {
    /// A series, and the number of turns about the main axis.
    Finite(Series, usize),
    /// Any infinite group.
    Infinite,
}

impl GroupName {
    /// The finite group of this name, if there is one in this dimension.
    pub fn finite(self, dimension: usize) -> Option<Group> {
        match (self, dimension) {
            (Self::Finite(Series::C, n), 2) => Some(Group::Cyclic(n)),
            (Self::Finite(Series::D, n), 2) => Some(Group::Dihedral(n)),
            (Self::Finite(series, n), 3) => Some(Group::axial(series, n)),
            _ => None,
        }
    }
}

impl FromStr for GroupName {
    type Err = ();

    /// Reads `D3` or `D_3`, `C2h`, `Cs`, `infinite` and the like.
    fn from_str(written: &str) -> Result<Self, ()> {
        let name = written.replace('_', "");
        let (letter, rest) = match name.as_str() {
            "infinite" => return Ok(Self::Infinite),
            "Cs" => ("C", "1h"),
            "Ci" => ("S", "2"),
            name => name.split_at_checked(1).ok_or(())?,
        };
        let suffix = rest.trim_start_matches(|c: char| c.is_ascii_digit());
        let index = rest[..rest.len() - suffix.len()].parse::<u32>().map_err(drop)? as usize;
        let (series, n) = match (letter, suffix) {
            ("C", "") => (Series::C, index),
            ("C", "v") => (Series::Cv, index),
            ("C", "h") => (Series::Ch, index),
            ("S", "") if index.is_multiple_of(2) => (Series::S, index / 2),
            ("D", "") => (Series::D, index),
            ("D", "d") => (Series::Dd, index),
            ("D", "h") => (Series::Dh, index),
            _ => return Err(()),
        };
        if n > 0 { Ok(Self::Finite(series, n)) } else { Err(()) }
    }
}

impl fmt::Display for GroupName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self::Finite(series, n) = *self else { return f.write_str("infinite") };
        match (series, n) {
            (Series::Ch, 1) => f.write_str("Cs"),
            (Series::S, 1) => f.write_str("Ci"),
            (Series::C, _) => write!(f, "C{n}"),
            (Series::Cv, _) => write!(f, "C{n}v"),
            (Series::Ch, _) => write!(f, "C{n}h"),
            (Series::S, _) => write!(f, "S{}", 2 * n),
            (Series::D, _) => write!(f, "D{n}"),
            (Series::Dd, _) => write!(f, "D{n}d"),
            (Series::Dh, _) => write!(f, "D{n}h"),
        }
    }
}
