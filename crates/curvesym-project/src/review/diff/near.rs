//! What a change did to the group that fits within the tolerance.

use curvesym_engine::Analysis;
use curvesym_engine::drawing::{Flaw, Goal, Tolerance, Within};
use curvesym_model::Group;
use curvesym_render::describe::but_for;

use super::shift::Shift;

/// The difference between the near groups of two drawings or Bézier curves.
pub struct NearShift {
    pub shift: Shift,
    /// The former group, and where it now breaks.
    pub broken: Option<(Group, Flaw)>,
}

impl NearShift {
    /// `None` unless both have a near group.
    pub fn between(old: &Analysis, new: &Analysis, tolerance: &Tolerance) -> Option<Self> {
        let (was, is) = (old.near()?.group(), new.near()?.group());
        let (mut shift, mut broken) = (Shift::between(was, is), None);
        if !shift.lost.is_empty() {
            // Two groups can fit although neither holds the other, so the former one is tried by itself.
            match new.within(Goal::Group(was), tolerance) {
                Ok(Within::Holds) => shift.lost = Shift::between(was, was).lost,
                Ok(Within::Fails(flaw)) => broken = Some((was, flaw)),
                Ok(Within::TooClose(_)) | Err(_) => {}
            }
        }
        Some(Self { shift, broken })
    }

    pub fn phrases(&self) -> impl Iterator<Item = String> {
        self.shift
            .phrases()
            .chain(self.broken.iter().map(|(group, flaw)| format!("{group} {}", but_for(flaw))))
    }
}
