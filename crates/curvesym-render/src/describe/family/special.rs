//! The values at which a family's group changes, in words.

use curvesym_algebra::readable::{Notation, Readable};
use curvesym_engine::family::{Analysis, Role, Value};

use super::short;
use crate::describe::{self, writer::Writer};
use crate::json;

/// A hint names at most this many special values.
const HINTED: usize = 4;

/// The source's name for a constant; for the tangent of a phase, that of the phase.
pub fn name(found: &Analysis, constant: usize) -> &str {
    &found.family().constants()[constant].free()[0]
}

/// Like `a = 2`, `a = ±1` or `a = 2b`, for values of one constant.
fn assignment(found: &Analysis, values: &[&Value], writer: &Writer) -> String {
    let unit = found.special().and_then(|special| special.unit());
    let unit = unit.map_or(1.into(), |index| Readable::named(name(found, index), 1.into()));
    let text = |value: &Readable| writer.number(&(value * &unit));
    let texts = match values {
        [low, high] if text(&-&low.number) == text(&high.number) && !text(&high.number).contains(' ') => {
            vec![format!("±{}", text(&high.number))]
        }
        _ => values.iter().map(|value| text(&value.number)).collect(),
    };
    format!("{} = {}", name(found, values[0].constant), texts.join(", "))
}

/// Like `D3 at a = 2`, for each of the first few groups.
pub fn hints(found: &Analysis) -> Vec<String> {
    let values = found.special().into_iter().flat_map(|special| &special.values);
    let named: Vec<_> = values.filter_map(|value| Some((short(value.analysis.as_ref()?)?, value))).collect();
    let mut by_group: Vec<(&str, Vec<&Value>)> = Vec::new();
    for (group, value) in named.iter().take(HINTED) {
        match by_group.iter_mut().find(|known| known.0 == group && known.1[0].constant == value.constant) {
            Some((_, values)) => values.push(value),
            None => by_group.push((group, vec![value])),
        }
    }
    let writer = Writer::new(Notation::Unicode);
    let hints =
        by_group.iter().map(|(group, values)| format!("{group} at {}", assignment(found, values, &writer)));
    hints.chain((named.len() > HINTED).then(|| "…".into())).collect()
}

/// What the search has found, and how much of that is certified; or why there was none.
pub fn lines(found: &Analysis, writer: &Writer) -> Vec<String> {
    let Some(special) = found.special() else {
        return vec![match found.family().constants().len() {
            1 => "Its special values were not sought: the family is too large, or its constant is inside a function.",
            _ => "Its special values were not sought: that takes a small family in which one constant changes the shape. Set the others to list them.",
        }.into()];
    };
    let own = name(found, special.constant);
    let role = |&(index, role): &(usize, Role)| match (role, name(found, index)) {
        (Role::Moves, other) => format!("{other} only moves the curve."),
        (Role::Turns, other) => format!("{other} only turns the curve, and is held at 0."),
        (Role::Scales, other) => format!("{other} only scales the curve, unless it is 0."),
        (Role::IsUnit, other) => {
            format!("Only the ratio of {own} to {other} changes the shape, unless both are 0.")
        }
    };
    let line = |value: &Value| {
        let result = value.analysis.as_ref().map_or("no curve".into(), describe::hint);
        format!("At {}: {result}.", assignment(found, &[value], writer))
    };
    let undecided =
        |value| format!("At {own} ≈ {value:.6} the group may differ; that value is too complicated to try.");
    let mut lines: Vec<_> = special.others.iter().map(role).chain(special.values.iter().map(line)).collect();
    lines.extend(special.undecided.iter().map(undecided));
    let period = special.period.as_ref().filter(|_| !special.values.is_empty());
    lines.extend(period.map(|period| format!("These repeat with the period {}.", writer.number(period))));
    lines.push(match (special.is_complete, special.values.is_empty()) {
        (true, true) => format!("It has this group at every real {own}; that is certified."),
        (true, false) => format!("At every other real {own} it has the general group; that is certified."),
        (false, true) => {
            format!("No value of {own} with another group was found; that there is none is not certified.")
        }
        (false, false) => "Each group is certified; that this list is complete is not.".into(),
    });
    lines
}

pub fn json(found: &Analysis, value: &Value) -> json::Special {
    let groups = value.groups();
    json::Special {
        constant: name(found, value.constant).into(),
        value: (&value.number).into(),
        plain: value.number.plain(),
        approx: value.number.to_f64(),
        group: groups.map(|groups| groups.whole.into()),
        traced: groups.and_then(|groups| groups.part).map(Into::into),
    }
}
