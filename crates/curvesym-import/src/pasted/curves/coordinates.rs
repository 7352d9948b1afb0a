//! Curves that are given one coordinate at a time.

use std::collections::BTreeMap;

use curvesym_model::{Code, Diagnostic};

use super::draft::{Assembly, Draft, Finder};
use crate::pasted::program::{Coordinates, ItemId};

/// The axis and the number of `y_2` or `y2`.
fn numbered(name: &str) -> Option<(usize, u32)> {
    let (axis, rest) =
        (0..).zip(['x', 'y', 'z']).find_map(|(axis, letter)| Some((axis, name.strip_prefix(letter)?)))?;
    Some((axis, rest.trim_start_matches('_').parse().ok()?))
}

/// `x_1` goes with `y_1`; if there is no such `y` at all, it goes with `x_2` and `x_3`.
pub(super) fn numbered_groups(finder: &Finder) -> Vec<Coordinates> {
    let mut groups = BTreeMap::<u32, Coordinates>::new();
    for id in finder.statements() {
        if let Some((axis, number)) = numbered(finder.name(id)) {
            groups.entry(number).or_default()[axis] = Some(id);
        }
    }
    let only_x = groups.iter().all(|(number, group)| group[1..] == [None, None] && (1..=3).contains(number));
    let groups = match only_x {
        true => vec![[1, 2, 3].map(|number| groups.get(&number).and_then(|group| group[0]))],
        false => groups.into_values().collect(),
    };
    let is_curve = |group: &Coordinates| {
        let members = || group.iter().flatten();
        group[..2].iter().all(Option::is_some)
            && members().all(|&id| finder.is_real(id) && !finder.used[id])
            && members().any(|&id| finder.varies(id))
    };
    groups.into_iter().filter(is_curve).collect()
}

/// The curve of a group, if it is one. If `is_alone`, the file has nothing else that could be a curve.
pub(super) fn curve<'a>(finder: &Finder<'_, 'a>, group: Coordinates, is_alone: bool) -> Option<Draft<'a>> {
    let are_used = |group: &[Option<ItemId>]| group.iter().flatten().all(|&id| finder.used[id]);
    // A complex `z` is no third coordinate, but `x = (e^(it) + e^(-it))/2` beside a `y` may be real.
    let is_scalar = |id: Option<ItemId>| id.is_some_and(|id| finder.facts[id].shape.reading.is_none());
    let is_pair = is_scalar(group[0]) && is_scalar(group[1]) && !are_used(&group[..2]);
    let group: Coordinates =
        std::array::from_fn(|axis| group[axis].filter(|&id| finder.is_real(id) || is_pair && axis < 2));
    let members: Vec<_> = group.into_iter().flatten().collect();
    let is_broken = members.iter().any(|&id| finder.facts[id].is_broken);
    if are_used(&group) || !is_broken && !members.iter().any(|&id| finder.varies(id)) {
        return None;
    }
    if let [Some(x), Some(_), Some(z)] = group
        && !finder.varies(z)
        && finder.used[z]
        && z < x
    {
        let message = "this `z` is read as the third coordinate, as well as a constant of the others";
        finder.snippet.warn(finder.span(z), message, "give the constant another name");
    }
    let draft = finder.draft(members, Assembly::Coordinates);
    let is_in = |name| draft.parameter.eq_ignore_ascii_case(name);
    let missing = match group {
        [Some(_), Some(_), _] => return Some(draft),
        [None, Some(_), _] if is_in("x") => return Some(Draft { assembly: Assembly::GraphOverX, ..draft }),
        [Some(_), None, None] if is_in("y") => {
            return Some(Draft { assembly: Assembly::GraphOverY, ..draft });
        }
        _ if is_broken => return None,
        [None, Some(_), None] if is_alone => return Some(Draft { assembly: Assembly::GraphOverX, ..draft }),
        [None, None, Some(z)] if finder.facts[z].free.iter().any(|free| free.name == "y") => {
            let error = Diagnostic::error(Code::NotACurve, draft.span, "this is a surface, not a curve");
            finder.report(
                error.help("for one of its levels, write an equation in `x` and `y`, like `x^2 + y^2 = 1`"),
            );
            return None;
        }
        [None, ..] => "x",
        _ => "y",
    };
    let error = Diagnostic::error(
        Code::NotACurve,
        draft.span,
        format!("this coordinate has no `{missing}` to go with it"),
    );
    finder.report(
        error.help("define `x` and `y` next to each other, or write a graph in `x`, as in `y = x^2`"),
    );
    None
}
