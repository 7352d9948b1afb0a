//! The account of a family: its general group, and the values at which that changes.

mod explanation;
mod sliders;
mod special;

use curvesym_algebra::Number;
use curvesym_algebra::readable::{Notation, Readable};
use curvesym_engine::family::{Analysis, Formulas};
use curvesym_model::{Constant, Formula, Group, Infinite, Isometry, Label};
pub use sliders::{Slider, sliders};
pub use special::lines as special_lines;

use super::Description;
use super::account::{Account, Row, Section};
use super::json::symmetries;
use super::words::group_words;
use super::writer::Writer;
use crate::json;

pub struct Family<'a> {
    label: Label<'a>,
    found: &'a Analysis,
    whole: Vec<Row>,
    part: Vec<Row>,
    abbreviations: Vec<(&'static str, Readable)>,
}

impl<'a> Family<'a> {
    pub fn new(label: Label<'a>, analysis: &curvesym_engine::Analysis, found: &'a Analysis) -> Self {
        let rows = |isometries: Vec<Isometry>| isometries.into_iter().map(Row::from).collect();
        let Formulas { isometries, abbreviations } = found.formulas();
        Self {
            label,
            found,
            whole: rows(isometries),
            part: rows(analysis.isometries_of_part()),
            abbreviations,
        }
    }

    /// The group of the whole curve in words.
    fn group(&self) -> String {
        let sample = self.found.sample();
        match sample.groups().map(|groups| groups.whole) {
            Some(group) if group.order().is_some() => group_words(group),
            _ => Description::new(self.label, sample).account.words(),
        }
    }

    /// What is claimed for numbers such as π.
    fn numbers(&self) -> Option<String> {
        let family = self.found.family();
        let numbers: Vec<_> =
            family.constants().iter().filter(|own| own.free().is_empty()).map(name).collect();
        match (&numbers[..], family.unrelated().is_empty()) {
            ([], _) => None,
            ([number], true) => Some(format!(
                "Its coefficients depend on {number}, which is transcendental, so the answer is exact."
            )),
            _ => Some(format!(
                "This is the group with free constants in place of {}. For those numbers themselves it is not proved.",
                numbers.join(" and ")
            )),
        }
    }
}

fn name(constant: &Constant) -> String {
    if *constant == Constant::Pi { "π".into() } else { constant.to_string() }
}

/// Like `for general a, b`: the free constants, and numbers that are not known to be independent.
pub fn generality(found: &Analysis) -> Option<String> {
    let free = found.family().free().into_iter().map(String::from);
    let open: Vec<_> = free.chain(found.family().unrelated().into_iter().map(name)).collect();
    (!open.is_empty()).then(|| format!("for general {}", open.join(", ")))
}

/// A member's groups, short enough for a hint.
fn short(member: &curvesym_engine::Analysis) -> Option<String> {
    let groups = member.groups()?;
    Some(match (groups.whole, groups.part, member.degree()?) {
        (Group::Infinite(Infinite::Circle | Infinite::Cylinder), None, 2) => "a circle".into(),
        (Group::Infinite(Infinite::Circle), None, _) => "circular".into(),
        (Group::Infinite(Infinite::Line | Infinite::UnevenLines | Infinite::LineInSpace), ..) => {
            "straight".into()
        }
        _ => groups.to_string(),
    })
}

/// Like `D1 for general a, b, c` or `D1 for general a; D3 at a = 2`.
pub fn hint(found: &Analysis) -> String {
    let Some((group, generality)) = short(found.sample()).zip(generality(found)) else {
        return super::hint(found.sample());
    };
    [vec![format!("{group} {generality}")], special::hints(found)].concat().join("; ")
}

/// The constants without a value of their own, each with its value at the sample.
fn sampled(found: &Analysis) -> impl Iterator<Item = (&Constant, &Number)> {
    found.family().constants().iter().zip(found.values()).filter(|(own, _)| own.to_f64().is_none())
}

/// The values of the free constants at the sample, like `a = 3, b = 2`; `None` if there are none.
pub fn sample(found: &Analysis) -> Option<String> {
    let writer = Writer::new(Notation::Unicode);
    let values: Vec<_> =
        sampled(found).map(|(own, value)| format!("{own} = {}", writer.number(&value.into()))).collect();
    (!values.is_empty()).then(|| values.join(", "))
}

fn assigned((constant, value): (&Constant, &Number)) -> json::Assignment {
    let text = Readable::from(value).plain().unwrap_or_default();
    json::Assignment { constant: constant.to_string(), value: text, approx: value.to_f64() }
}

impl Account for Family<'_> {
    fn words(&self) -> String {
        [self.group()].into_iter().chain(generality(self.found)).collect::<Vec<_>>().join(", ")
    }

    fn facts(&self, writer: &Writer) -> Vec<String> {
        let (family, sample) = (self.found.family(), self.found.sample());
        let (free, degree) = (family.free(), sample.degree().unwrap_or(0));
        let is_equation = matches!(family.formula(), Formula::Equation(_));
        let place = if sample.dimension() == 2 { "plane" } else { "space" };
        let mut facts = vec![match (is_equation, free.is_empty()) {
            (false, true) => format!("A {place} curve of degree {degree}."),
            (false, false) => format!("A family of {place} curves of degree {degree}: {}.", self.group()),
            (true, true) => format!("An equation of degree {degree}."),
            (true, false) => format!("A family of equations of degree {degree}: {}.", self.group()),
        }];
        facts.extend(self.found.centre().map(|centre| format!("Its centre is {}.", writer.tuple(&centre))));
        if !free.is_empty() {
            let verb = if free.len() == 1 { "has" } else { "have" };
            facts.push(format!(
                "{} {verb} no definition. General values are all but the zeros of some polynomial.",
                free.join(", ")
            ));
        }
        facts.extend(self.numbers());
        if is_equation {
            facts.push(
                "These are the symmetries of the equation. Its real points, where it has any, may have more."
                    .into(),
            );
        }
        if self.whole.is_empty() && sample.groups().is_some_and(|groups| groups.whole.order().is_some()) {
            facts.push("No formulas were found for its symmetries.".into());
        }
        facts.extend(
            self.abbreviations.iter().map(|(name, value)| format!("Let {name} = {}.", writer.number(value))),
        );
        facts.extend(self.found.special().into_iter().flat_map(|_| special_lines(self.found, writer)));
        facts
    }

    fn whole(&self) -> &[Row] {
        &self.whole
    }

    fn part(&self) -> Option<(String, &[Row])> {
        Some((group_words(self.found.sample().groups()?.part?), &self.part))
    }

    fn sections(&self) -> Vec<Section<'_>> {
        let Some((groups, (words, rows))) = self.found.sample().groups().zip(self.part()) else {
            return vec![Section::new(None, &self.whole)];
        };
        vec![
            Section::new(Some(format!("The traced part: {} · {words}", groups.traced())), rows),
            Section::new(Some(format!("The whole curve: {} · {}", groups.whole, self.group())), &self.whole),
        ]
    }

    fn json(&self, curve: &mut json::Curve) {
        let (found, family) = (self.found, self.found.family());
        let at_sample = Description::new(self.label, found.sample()).json();
        (curve.form, curve.parameter, curve.substitution) =
            (at_sample.form, at_sample.parameter, at_sample.substitution);
        curve.traced = at_sample.traced.map(|part| json::Part {
            symmetries: symmetries(&self.part),
            families: Vec::new(),
            ..part
        });
        curve.constants = Some(family.free().into_iter().map(String::from).collect());
        curve.unrelated = family.unrelated().into_iter().map(Constant::to_string).collect();
        curve.abbreviations =
            self.abbreviations.iter().map(|(name, value)| ((*name).into(), value.into())).collect();
        curve.sample = sampled(found).map(assigned).collect();
        curve.special_proved =
            (!family.free().is_empty()).then(|| found.special().is_some_and(|special| special.is_complete));
        let Some(special) = found.special() else { return };
        curve.special = Some(special.values.iter().map(|value| special::json(found, value)).collect());
        curve.special_period = special.period.as_ref().map(Into::into);
        curve.special_period_plain = special.period.as_ref().map(Into::into);
        curve.special_undecided = special.undecided.clone();
        curve.held = special
            .others
            .iter()
            .map(|(index, role)| assigned((&family.constants()[*index], &role.value())))
            .collect();
    }

    fn explanation(&self, writer: &Writer) -> Vec<(&'static str, Vec<String>)> {
        explanation::steps(self.label, self.found, writer)
    }
}
