//! The exact group of a drawing.

use curvesym_engine::drawing::Analysis;
use curvesym_model::Group;

use super::account::{Account, Row};
use super::writer::Writer;
use super::{count, group_words, near};
use crate::json;

pub struct Drawing<'a> {
    analysis: &'a Analysis,
    rows: Vec<Row>,
}

impl<'a> Drawing<'a> {
    pub fn new(analysis: &'a Analysis) -> Self {
        let group = analysis.exact().ok().and_then(|exact| exact.point_group());
        Self { analysis, rows: group.iter().flat_map(|group| group.isometries()).map(Row::from).collect() }
    }

    /// What the list of symmetries cannot say.
    fn without_list(&self, writer: &Writer) -> Option<String> {
        match self.analysis.exact() {
            Ok(exact) if exact.group.order().is_some() => None,
            Ok(exact) => Some(format!(
                "Every turn about {}, and every mirror through it, keeps it.",
                writer.point(&exact.centre)
            )),
            Err(reason) => Some(format!("No exact group is claimed, because {reason}.")),
        }
    }
}

/// Unless a larger group fits within the tolerance.
pub fn hint(analysis: &Analysis) -> String {
    match analysis.exact() {
        Ok(exact) => format!("{} · {}", exact.group, words(exact.group)),
        Err(_) if analysis.near().is_searched() => {
            format!("no symmetry found within {} (no exact group)", near::number(analysis.near().tolerance()))
        }
        Err(_) => "no exact group".into(),
    }
}

fn words(group: Group) -> String {
    match group.order() {
        Some(_) => group_words(group),
        None => "every turn and mirror about one centre".into(),
    }
}

impl Account for Drawing<'_> {
    fn words(&self) -> String {
        self.analysis.exact().map_or("no exact group".into(), |exact| words(exact.group))
    }

    fn facts(&self, writer: &Writer) -> Vec<String> {
        let pieces = format!("A drawing of {}.", count(self.analysis.near().pieces(), "piece"));
        [pieces].into_iter().chain(self.without_list(writer)).collect()
    }

    fn whole(&self) -> &[Row] {
        &self.rows
    }

    fn sections(&self) -> Vec<super::account::Section<'_>> {
        let is_beside_near = self.analysis.near().fit().is_some() && self.rows.len() > 1;
        let heading = is_beside_near.then(|| format!("Exactly: {}", self.words()));
        vec![super::account::Section::new(heading, &self.rows)]
    }

    fn json(&self, curve: &mut json::Curve) {
        curve.form = json::Form::Drawing;
    }

    fn explanation(&self, writer: &Writer) -> Vec<(&'static str, Vec<String>)> {
        let pieces = count(self.analysis.near().pieces(), "piece");
        let drawing = vec![format!(
            "It is the set of points on {pieces}. How they are cut, ordered or overdrawn does not matter."
        )];
        let mut exact = Vec::new();
        if let Ok(found) = self.analysis.exact() {
            let [arcs, ends] =
                [(found.arcs, "maximal arc"), (found.ends, "end")].map(|(n, noun)| count(n, noun));
            exact.push(format!("Pieces that lie on one algebraic curve and touch are merged. That leaves {arcs}, with {ends}."));
            exact.push("A symmetry permutes the arcs, so it fixes the mean of their ends, or the centre of whole conics.".into());
            exact.push("It takes a farthest end to another, which leaves finitely many maps. Each was tried, exactly.".into());
            exact.push(format!("The group is {}: {}.", found.group, words(found.group)));
            exact.extend(self.rows.iter().skip(1).map(|row| format!("  {}", writer.phrase(&row.isometry))));
        }
        exact.extend(self.without_list(writer));
        vec![("The drawing", drawing), ("The exact group", exact)]
    }
}
