//! The account of a rational curve.

mod closed;
mod comparison;
mod explanation;
mod formulas;
mod json;
mod listing;
mod parameter;
mod prose;
mod words;

pub use comparison::{between_segments, similarities};
use curvesym_algebra::readable::Notation;
use curvesym_engine::parametric::Analysis;
use curvesym_model::{Label, Reading};
use listing::Listing;
pub use parameter::Parameters;
pub use prose::finite_curve;
pub use words::hint;
use words::{curve_words, part_words};

use super::account::{Account, Row, Section};
use super::remarks::conic;
use super::writer::Writer;

pub struct Curve<'a> {
    reading: Reading,
    analysis: &'a Analysis,
    parameters: Parameters,
    /// Empty for a line or a circle.
    whole: Listing,
    /// Empty if there is no part, or it has infinitely many symmetries.
    part: Listing,
}

impl<'a> Curve<'a> {
    pub fn new(label: Label, analysis: &'a Analysis) -> Self {
        let parameters = Parameters::new(
            label.parameter,
            analysis.curve.substitution.clone(),
            analysis.substitution.is_some(),
        );
        let [whole, mut part] = [analysis.maps(), analysis.maps_of_part()]
            .map(|maps| Listing::new(maps, &analysis.proper.field(), &parameters));
        let row =
            |(isometry, phi)| Row { isometry, step: None, moebius: Some((parameters.proper.clone(), phi)) };
        part.rows.extend(analysis.enclosed_symmetries().into_iter().flatten().map(row));
        Self { reading: label.reading, analysis, parameters, whole, part }
    }
}

impl Account for Curve<'_> {
    fn words(&self) -> String {
        curve_words(self.analysis)
    }

    fn facts(&self, writer: &Writer) -> Vec<String> {
        let facts = [
            Some(self.nature(writer)),
            Some(self.parameters.reading(self.reading)),
            self.covering(writer),
            self.extent(writer),
        ];
        facts.into_iter().flatten().collect()
    }

    fn conic(&self) -> Option<&'static str> {
        // Its points at infinity are the real roots of its denominator.
        let name = conic([0, 1, 2].map(|power| self.analysis.proper.denominator().coefficient(power)));
        (self.analysis.proper.degree() == 2 && self.analysis.group.order().is_some()).then_some(name)
    }

    fn substitutions(&self) -> Vec<String> {
        let (writer, Parameters { rational, proper, .. }) =
            (Writer::new(Notation::Unicode), &self.parameters);
        let inner = self.analysis.substitution.as_ref().and_then(|inner| writer.functions(inner, rational));
        self.parameters
            .substitution()
            .into_iter()
            .chain(inner.map(|formula| format!("{proper} = {formula}")))
            .collect()
    }

    fn whole(&self) -> &[Row] {
        &self.whole.rows
    }

    fn part(&self) -> Option<(String, &[Row])> {
        Some((part_words(self.analysis)?, &self.part.rows))
    }

    fn sections(&self) -> Vec<Section<'_>> {
        let (Some(part), Some((words, rows))) = (&self.analysis.part, self.part()) else {
            return vec![Section::new(None, self.whole())];
        };
        // Infinite groups have no list, and the hint has said all there is to say.
        if rows.is_empty() {
            return Vec::new();
        }
        let section = |heading: String, rows| Section::new(Some(heading), rows);
        let mut sections = vec![section(format!("The traced part: {} · {words}", part.group), rows)];
        sections.extend(match self.whole().len() {
            0 => None,
            order if order == rows.len() => {
                Some(section("The whole curve has the same symmetries.".into(), &[]))
            }
            _ => Some(section(
                format!("The whole curve: {} · {}", self.analysis.group, self.words()),
                self.whole(),
            )),
        });
        sections
    }

    fn json(&self, curve: &mut crate::json::Curve) {
        self.add_keys(curve);
    }

    fn explanation(&self, writer: &Writer) -> Vec<(&'static str, Vec<String>)> {
        self.steps(writer)
    }
}
