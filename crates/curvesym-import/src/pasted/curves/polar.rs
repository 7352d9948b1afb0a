//! Curves that are given by a radius, perhaps with an angle and a height.

use std::collections::HashMap;

use curvesym_model::{Code, Diagnostic, quote};

use super::draft::{Assembly, Draft, Finder};
use crate::pasted::program::{Coordinates, ItemId};

/// The definitions of θ and φ, if they vary.
type Angles = [Option<ItemId>; 2];

fn radii(finder: &Finder) -> Vec<ItemId> {
    finder.statements().filter(|&id| matches!(finder.name(id), "r" | "ρ") && finder.is_real(id)).collect()
}

fn angles(finder: &Finder) -> Angles {
    ["θ", "φ"].map(|name| {
        finder
            .statements()
            .filter(|&id| finder.name(id) == name && (finder.varies(id) || finder.facts[id].is_broken))
            .last()
    })
}

/// The curves of the radii that nothing uses. A lone `z` next to one is taken out of `groups`.
pub(super) fn curves<'a>(finder: &Finder<'_, 'a>, groups: &mut [Coordinates]) -> Vec<Draft<'a>> {
    let (angles, mut drafts) = (angles(finder), Vec::new());
    let height = |(at, group): (usize, &Coordinates)| match *group {
        [None, None, Some(z)] if !finder.used[z] && finder.is_real(z) => Some((z, at)),
        _ => None,
    };
    let mut heights: HashMap<_, _> = groups.iter().enumerate().filter_map(height).collect();
    let is_other_curve = |id: &ItemId| finder.is_curve(*id) || finder.name(*id) == "y";
    let other_curve = angles[0]
        .filter(|&theta| finder.used[theta])
        .and_then(|theta| (theta..finder.used.len()).find(is_other_curve));
    for radius in radii(finder).into_iter().filter(|&id| !finder.used[id]) {
        // Only the angle may stand between them.
        let next = (radius + 1..).find(|&id| !angles.contains(&Some(id))).unwrap_or(radius);
        let height = [next, radius.wrapping_sub(1)].into_iter().find(|id| heights.contains_key(id));
        if finder.varies(radius) || height.is_some_and(|z| finder.varies(z)) {
            if other_curve.is_some_and(|id| id < radius) {
                let message = "the angle of this curve is the θ that is defined above another curve";
                finder.snippet.warn(
                    finder.span(radius),
                    message,
                    "write `polar(radius, angle)` to say which angle you mean",
                );
            }
            height.and_then(|z| heights.remove(&z)).into_iter().for_each(|group| groups[group] = [None; 3]);
            drafts.push(curve(finder, radius, angles, height));
        }
    }
    drafts
}

/// The curves of the constant radii.
pub(super) fn circles<'a>(finder: &Finder<'_, 'a>) -> Vec<Draft<'a>> {
    let angles = angles(finder);
    radii(finder)
        .into_iter()
        .filter(|&id| !finder.used[id])
        .map(|radius| curve(finder, radius, angles, None))
        .collect()
}

fn curve<'a>(
    finder: &Finder<'_, 'a>,
    radius: ItemId,
    [theta, phi]: Angles,
    height: Option<ItemId>,
) -> Draft<'a> {
    let phi = phi.filter(|&phi| is_angle_of(finder, radius, phi, theta));
    let members = [Some(radius), theta.or(phi), height].into_iter().flatten().collect();
    let mut draft =
        finder.draft(members, if height.is_some() { Assembly::Cylindrical } else { Assembly::Polar });
    if phi.is_some_and(|phi| !finder.used[phi] && (theta.is_some() || draft.parameter == "θ")) {
        let message = "this radius has two angles, θ and φ, and books disagree about which is which";
        draft.fault = finder.report(
            Diagnostic::error(Code::Ambiguous, draft.span.clone(), message)
                .help("write `x`, `y` and `z` in terms of them"),
        );
    }
    // In `r = cos t, α = 2t` the definition after the radius is probably meant as its angle.
    let next = Some(radius + 1).filter(|&id| finder.used.get(id) == Some(&false) && finder.is_real(id));
    if let Some(next) = next.filter(|_| theta.or(phi).is_none() && draft.parameter != "θ")
        && !["", "r", "ρ", "x", "y", "z"].contains(&finder.name(next))
        && (finder.varies(next) || finder.name(next) == "θ")
    {
        let message = format!(
            "nothing uses {}: the angle of `r` is {}",
            quote(finder.name(next)),
            quote(draft.parameter)
        );
        finder.snippet.warn(finder.span(next), message, "to give an angle, write `polar(radius, angle)`");
    }
    draft
}

/// φ names many things, so it is an angle only beside the radius, and in the same parameter. With
/// `φ = 3θ`, the angle of `r = cos φ` is still θ.
fn is_angle_of(finder: &Finder, radius: ItemId, phi: ItemId, theta: Option<ItemId>) -> bool {
    let parameter = |id| finder.draft(vec![id], Assembly::Polar).parameter;
    let is_beside = (radius.min(phi) + 1..radius.max(phi)).all(|id| Some(id) == theta);
    let is_helper = finder.used[phi] && parameter(radius) == "θ";
    is_beside
        && finder.is_real(phi)
        && !is_helper
        && (!finder.varies(radius) || parameter(radius) == parameter(phi))
}

/// A second `where r = 3` comes too late: the formula above it has taken the first `r`.
pub(super) fn warn_of_late_radii(finder: &Finder, drafts: &[Draft]) {
    let constants: Vec<_> =
        radii(finder).into_iter().filter(|&id| !finder.varies(id) && !finder.facts[id].is_broken).collect();
    let Some(&[earlier, last]) = constants.last_chunk() else { return };
    let is_taken = drafts.iter().any(|draft| draft.members.contains(&last));
    if finder.used[earlier] && !finder.used[last] && !is_taken && finder.name(earlier) == finder.name(last) {
        let message = "nothing uses this value: each formula takes the nearest one above it";
        finder.snippet.warn(finder.span(last), message, "move it above the formulas that need it");
    }
}
