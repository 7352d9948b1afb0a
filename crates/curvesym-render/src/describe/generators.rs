//! A few symmetries that give the whole group.

use curvesym_algebra::readable::Readable;
use curvesym_engine::Analysis;
use curvesym_model::{Element, Group, Isometry, Kind, Series};

/// The least turn about the main axis, a half-turn across it, and a map that reverses orientation,
/// as far as the group has them. One rotoreflection gives all of S2n. The `members` are in the order of listing.
pub fn generators<T>(group: Group, members: &[T], kind: impl Fn(&T) -> Kind) -> Vec<&T> {
    let kind = &kind;
    let of = |wanted: Kind| members.iter().filter(move |member| kind(member) == wanted);
    if let Group::Axial(Series::S, 2..) = group {
        return of(Kind::Rotoreflection).take(1).collect();
    }
    let is_dihedral = matches!(group, Group::Axial(series, _) if series.has_half_turns());
    let across = of(Kind::Rotation).skip(1).filter(|_| is_dihedral).last();
    let opposite = of(Kind::Reflection).chain(of(Kind::Inversion)).next();
    [of(Kind::Rotation).next(), across, opposite].into_iter().flatten().collect()
}

/// The generators of what is traced, as they follow `expect c has`; `None` for one that has no such form.
pub fn stated_generators(analysis: &Analysis) -> Vec<Option<String>> {
    let Some(groups) = analysis.groups() else { return Vec::new() };
    let members = if groups.part.is_some() { analysis.isometries_of_part() } else { analysis.isometries() };
    generators(groups.traced(), &members, |member| member.kind).into_iter().map(stated).collect()
}

fn stated(Isometry { kind, turn, element, .. }: &Isometry) -> Option<String> {
    match (kind, element.as_ref()?) {
        (Kind::Reflection, Element::Mirror { normal, offset, .. }) => {
            Some(format!("mirror {}", equation(normal, offset)?))
        }
        (Kind::Rotation, Element::Centre(point)) => {
            Some(format!("turn {} about {}", (*turn)?, tuple(point)?))
        }
        (Kind::Rotation, Element::Axis { point, direction }) => {
            Some(format!("turn {} about axis {} through {}", (*turn)?, tuple(direction)?, tuple(point)?))
        }
        _ => None,
    }
}

/// Solved for the last coordinate that it has, whose coefficient is 1.
fn equation(normal: &[Readable], offset: &Readable) -> Option<String> {
    const COORDINATES: [&str; 3] = ["x", "y", "z"];
    let last = normal.iter().rposition(|entry| !entry.is_zero())?;
    let terms = normal[..last].iter().map(|entry| -entry).zip(COORDINATES).chain([(offset.clone(), "")]);
    let term = |(factor, coordinate): (Readable, &str)| {
        Some(match (number(&factor)?.as_str(), coordinate) {
            (text, "") => text.to_string(),
            ("1", _) => coordinate.into(),
            ("-1", _) => format!("-{coordinate}"),
            (text, _) if text.contains([' ', '/']) => format!("({text})*{coordinate}"),
            (text, _) => format!("{text}*{coordinate}"),
        })
    };
    let terms: Vec<_> = terms.filter(|(factor, _)| !factor.is_zero()).map(term).collect::<Option<_>>()?;
    let right = if terms.is_empty() { "0".into() } else { terms.join(" + ").replace("+ -", "- ") };
    Some(format!("{} = {right}", COORDINATES[last]))
}

fn tuple(numbers: &[Readable]) -> Option<String> {
    Some(format!("({})", numbers.iter().map(number).collect::<Option<Vec<_>>>()?.join(", ")))
}

fn number(number: &Readable) -> Option<String> {
    number.plain()
}
