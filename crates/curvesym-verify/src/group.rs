//! The names of groups of isometries.

use crate::{Check, Rule, Verdict};

const NAME: Rule = Rule::new(Check::Label, "certificate.md#kinds-and-the-group");

/// A group of symmetries, as a certificate states it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Group {
    /// `Cn` or `Dn` in the plane, a Schoenflies name such as `C3v` in space, or `infinite`.
    pub name: String,
    /// The number of symmetries; `None` if infinite.
    pub order: Option<usize>,
}

#[doc(hidden)]
impl Group {
    /// The group of this name and order, which nothing has checked.
    pub fn new(name: impl Into<String>, order: Option<usize>) -> Self {
        Self { name: name.into(), order }
    }

    /// Any infinite group.
    pub fn infinite() -> Self {
        Self::new("infinite", None)
    }

    /// The plane group with this many turns, the identity included, and as many mirrors or none.
    pub fn plane(turns: usize, has_mirrors: bool) -> Self {
        let (letter, order) = if has_mirrors { ('D', 2 * turns) } else { ('C', turns) };
        Self::new(format!("{letter}{turns}"), Some(order))
    }

    /// The group in space with these numbers of members. `turns` counts all that keep orientation.
    /// It must be cyclic, dihedral or axial, as that of a rational curve is.
    pub fn space(order: usize, turns: usize, half_turns: usize, mirrors: usize) -> Self {
        let (only_turns, is_dihedral) = (turns == order, half_turns > 1);
        let name = match (turns, mirrors) {
            _ if is_dihedral && only_turns => format!("D{}", turns / 2),
            _ if is_dihedral && mirrors == turns / 2 => format!("D{}d", turns / 2),
            _ if is_dihedral => format!("D{}h", turns / 2),
            _ if only_turns => format!("C{turns}"),
            (1, 0) => "Ci".into(),
            (1, _) => "Cs".into(),
            (_, 0) => format!("S{}", 2 * turns),
            (_, 1) => format!("C{turns}h"),
            _ => format!("C{turns}v"),
        };
        Self::new(name, Some(order))
    }

    /// That the keys `group` and `order` state this group.
    pub(crate) fn check_stated(&self, name: &str, order: Option<usize>) -> Verdict {
        NAME.require(order == self.order, "/order", "this is not the number of symmetries")?;
        NAME.require(name == self.name, "/group", &format!("the group is {}", self.name))
    }

    /// What follows "has" in a statement.
    pub(crate) fn words(&self) -> String {
        match self.order {
            None => "infinitely many symmetries".into(),
            Some(1) => format!("no symmetry but the identity: group {}", self.name),
            Some(order) => format!("exactly {order} symmetries: group {}", self.name),
        }
    }
}
