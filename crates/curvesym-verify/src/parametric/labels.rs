//! The kind of each symmetry, and the name of the group.

use super::members::Map;
use super::rules::KIND;
use crate::format::Kind;
use crate::{Group, Verdict};

/// What the determinant and the trace of a symmetry's matrix say.
pub struct Motion {
    kind: Kind,
    is_turn: bool,
    is_half_turn: bool,
}

/// Right only if the maps are a group, as other checks show.
pub fn motions(maps: &[Map<Kind>]) -> Verdict<Vec<Motion>> {
    let scale = (maps.len() as i64).pow(2);
    let motion = |map: &Map<Kind>| {
        let ([trace, denominator], dimension) = (&map.trace, map.family.matrix.len() as i64);
        let is_turn = map.keeps_orientation;
        if dimension == 2 && !is_turn {
            return Ok(Motion { kind: Kind::Reflection, is_turn, is_half_turn: false });
        }
        // R = ±Q turns by a multiple of π / order. So its trace is at an extreme, or 4 / order² from it at least.
        let trace = trace.times(if is_turn { scale } else { -scale });
        let exceeds =
            |bound: i64| map.is_positive(&(&trace - denominator.times(bound)), "the trace less its bound");
        let (no_turn, half_turn) = (exceeds(dimension * scale - 1)?, !exceeds((dimension - 4) * scale + 1)?);
        let kind = match (is_turn, no_turn, half_turn) {
            (true, true, _) => Kind::Identity,
            (true, false, _) => Kind::Rotation,
            (false, true, _) => Kind::Inversion,
            (false, false, true) => Kind::Reflection,
            (false, false, false) => Kind::Rotoreflection,
        };
        Ok(Motion { kind, is_turn, is_half_turn: is_turn && half_turn })
    };
    maps.iter().map(motion).collect()
}

/// Checks the kinds, and returns the group.
pub fn check(maps: &[Map<Kind>], motions: &[Motion]) -> Verdict<Group> {
    for (map, Motion { kind, .. }) in maps.iter().zip(motions) {
        KIND.require(map.member.kind == *kind, &map.place, &format!("the kind is {kind:?}").to_lowercase())?;
    }
    let count = |test: fn(&&Motion) -> bool| motions.iter().filter(test).count();
    let (turns, mirrors) = (count(|motion| motion.is_turn), count(|motion| motion.kind == Kind::Reflection));
    Ok(if maps.first().is_some_and(|map| map.family.matrix.len() == 2) {
        Group::plane(turns, mirrors > 0)
    } else {
        Group::space(motions.len(), turns, count(|motion| motion.is_half_turn), mirrors)
    })
}
