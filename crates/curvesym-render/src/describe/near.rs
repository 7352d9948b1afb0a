//! What holds within a tolerance. It is never worded as exact or as complete.

use curvesym_engine::Analysis;
use curvesym_engine::drawing::{Fit, Flaw, Near, Placement, significant};
use curvesym_model::{Group, Groups, Isometry, Kind};

use super::json::numbers;
use crate::json;

/// The whole hint if a larger group than the exact one fits, and else `exact` with what almost fits.
pub fn hint(analysis: &Analysis, exact: String) -> String {
    let Some(near) = analysis.near() else { return exact };
    match (near.fit(), near.almost()) {
        (Some(_), _) => label(analysis),
        (None, Some((fit, _))) if is_drawing(analysis) => {
            format!("{exact} (almost {})", fit.placement.group())
        }
        _ => exact,
    }
}

/// Its groups in a few signs, like `D6` or `D5 within 0.0004 (exactly: D1)`.
pub fn label(analysis: &Analysis) -> String {
    if let (curvesym_engine::Form::Family(found), Some(groups)) = (analysis.form(), analysis.groups())
        && let Some(generality) = super::family::generality(found)
    {
        return format!("{groups} {generality}");
    }
    let Some(Fit { placement, bound }) = analysis.near().and_then(Near::fit) else {
        return analysis.groups().map_or("no symmetry found".into(), |groups| groups.to_string());
    };
    let own = analysis.groups().map(Groups::traced);
    let own = own.map_or("no exact group".into(), |group| format!("exactly: {group}"));
    format!("{} within {} ({own})", placement.group(), number(*bound))
}

fn is_drawing(analysis: &Analysis) -> bool {
    analysis.degree().is_none()
}

pub fn facts(near: &Near) -> Vec<String> {
    let fit = near.fit().map(|Fit { placement, bound }| {
        format!("Within {}: {}. A larger group is not ruled out.", number(*bound), place(placement))
    });
    let almost = near.almost().map(|(fit, flaw)| {
        format!("Almost {}: {}, {}.", fit.placement.group(), place(&fit.placement), but_for(flaw))
    });
    let unsearched = (!near.is_searched())
        .then(|| "Its sizes or weights are too extreme to look for near symmetries.".into());
    [fit, almost, unsearched].into_iter().flatten().collect()
}

/// The step of `explain`, if there is anything to say.
pub fn explanation(name: &str, analysis: &Analysis) -> Option<(&'static str, Vec<String>)> {
    let near = analysis.near().filter(|near| is_drawing(analysis) || !facts(near).is_empty())?;
    let mut lines = vec![format!("The tolerance is {}.", number(near.tolerance()))];
    lines.extend(facts(near));
    match near.fit() {
        Some(fit) => lines.push(format!("Floating point found this group. The verifier proved, in integers, that each of its maps leaves every point within {} of the figure.", number(fit.bound))),
        None if near.group().order().is_some() => lines.push("No larger group was found within it. That is not a proof that none fits.".into()),
        None => {}
    }
    lines.extend(near.almost().map(|(Fit { placement, bound }, flaw)| {
        let (group, bound, gap) = (placement.group(), number(*bound), number(flaw.gap));
        format!("It proved that {group}, so placed, moves the figure by at most {bound}, and that point by more than {gap}.")
    }));
    lines.extend(near_expectation(name, analysis).map(|line| format!("To keep it: {line}")));
    Some(("Within a tolerance", lines))
}

/// An `expect` line for the group that fits within the tolerance, if that is larger than the exact one.
pub fn near_expectation(name: &str, analysis: &Analysis) -> Option<String> {
    let Fit { placement, bound } = analysis.near()?.fit()?;
    // The next of 1, 2, 5, 10, … that leaves a proof some room.
    let unit = 10f64.powf(bound.log10().floor());
    let within = [2.0, 5.0, 10.0, 20.0]
        .into_iter()
        .map(|digit| significant(digit * unit, 1, f64::round))
        .find(|round| *round >= 1.25 * bound)?;
    let is_round = |line: &String| line.len() < 16;
    let what = mirror(placement)
        .filter(|line| placement.turns == Some(1) && is_round(line))
        .map(|line| format!("mirror {line}"));
    Some(format!(
        "expect {name} has {} within {within}",
        what.unwrap_or_else(|| placement.group().to_string())
    ))
}

/// The first turn and the first mirror of the group that fits, each with its place.
pub fn places(near: &Near) -> Vec<(Isometry<f64>, String)> {
    let Some(Fit { placement, .. }) = near.fit() else { return Vec::new() };
    let maps = placement.isometries();
    let labelled = |(kind, place): (Kind, Option<String>)| {
        Some((maps.iter().find(|map| map.kind == kind)?.clone(), place?.replace('-', "−")))
    };
    let wanted = [(Kind::Rotation, Some(centre(placement))), (Kind::Reflection, mirror(placement))];
    wanted.into_iter().filter_map(labelled).collect()
}

fn centre(Placement { centre, .. }: &Placement) -> String {
    format!("({}, {})", number(centre.x), number(centre.y))
}

/// A group in its place, like "a mirror at x = 12".
pub fn place(placement: &Placement) -> String {
    let centre = centre(placement);
    match (placement.group(), mirror(placement).map(|line| line.replace('-', "−"))) {
        (Group::Dihedral(1), Some(line)) => format!("a mirror at {line}"),
        (Group::Dihedral(n), Some(line)) => format!("{n} mirrors through {centre}, one at {line}"),
        (Group::Cyclic(2), _) => format!("a half-turn about {centre}"),
        (Group::Cyclic(n), _) => format!("turns by 1/{n} about {centre}"),
        _ => format!("every turn about {centre}"),
    }
}

/// Like "but for 0.3 at (4, 9.3)".
pub fn but_for(flaw: &Flaw) -> String {
    // A digit more is shown where rounding would take the size below what was proved.
    let size =
        (2..12).map(|digits| significant(flaw.size, digits, f64::round)).find(|size| *size >= flaw.gap);
    let exponent = (flaw.size / 10.0).log10().floor().min(0.0);
    let [x, y] =
        [flaw.at.x, flaw.at.y].map(|x| number(format!("{x:.*}", -exponent as usize).parse().unwrap_or(x)));
    format!("but for {} at ({x}, {y})", number(size.unwrap_or(flaw.size)))
}

/// The equation of its first mirror, in plain syntax.
fn mirror(Placement { centre, mirror, .. }: &Placement) -> Option<String> {
    let along = (*mirror)?;
    let (left, right, slope, height) = if along.x.abs() >= along.y.abs() {
        ("y", "x", along.y / along.x, centre.y - centre.x * along.y / along.x)
    } else {
        ("x", "y", along.x / along.y, centre.x - centre.y * along.x / along.y)
    };
    let term = match short(slope).as_str() {
        "0" => return Some(format!("{left} = {}", short(height))),
        "1" => right.into(),
        "-1" => format!("-{right}"),
        factor => format!("{factor}{right}"),
    };
    Some(match short(height).as_str() {
        "0" => format!("{left} = {term}"),
        _ => format!("{left} = {term} {} {}", if height < 0.0 { '-' } else { '+' }, short(height.abs())),
    })
}

/// Without the last digits of a double, which arithmetic has spoilt.
fn short(value: f64) -> String {
    (format!("{value:.11e}").parse::<f64>().unwrap_or(value) + 0.0).to_string()
}

pub fn number(value: f64) -> String {
    short(value).replace('-', "−")
}

/// Adds `near` and `almost`. The maps of what is traced are `exact`.
pub fn json(near: &Near, exact: impl Iterator<Item = Isometry<f64>>, curve: &mut json::Curve) {
    let listed = |maps: Vec<Isometry<f64>>| {
        maps.iter().map(|map| json::NearSymmetry { kind: map.kind, approx: numbers(map) }).collect()
    };
    let identity = Placement { centre: Default::default(), turns: Some(1), mirror: None, only: None };
    curve.near = Some(json::Near {
        group: near.group().into(),
        order: near.group().order(),
        tolerance: near.tolerance(),
        deviation: near.fit().map_or(0.0, |fit| fit.bound),
        symmetries: listed(match (near.fit(), near.group()) {
            (Some(fit), _) => fit.placement.isometries(),
            (None, Group::Cyclic(1)) => identity.isometries(),
            (None, _) => exact.collect(),
        }),
    });
    curve.almost = near.almost().map(|(Fit { placement, bound }, flaw)| json::Almost {
        group: placement.group().into(),
        order: placement.group().order(),
        deviation: *bound,
        gap: flaw.gap,
        worst: [flaw.at.x, flaw.at.y],
        image: [(flaw.map * flaw.at).x, (flaw.map * flaw.at).y],
        symmetries: listed(placement.isometries()),
    });
}
