//! What a teacher would say of a curve beside its group, and where its mirrors and its centre are.

use std::cmp::Ordering;

use curvesym_algebra::readable::Notation;
use curvesym_algebra::{Number, Rational};
use curvesym_model::{Element, Isometry, Reading, Stated};

use super::Description;
use super::writer::Writer;
use crate::escape::plain;

/// A picture of a larger group has no room for labels.
const LABELLED: usize = 16;
/// The most characters of a label.
const LABEL: usize = 26;

/// The conic whose points at infinity are the zeros of the quadratic form with these coefficients.
pub(super) fn conic([a, b, c]: [Number; 3]) -> &'static str {
    match (&b * &b - a * c * Number::from(4)).sign() {
        Ordering::Less => "an ellipse",
        Ordering::Equal => "a parabola",
        Ordering::Greater => "a hyperbola",
    }
}

impl Description<'_> {
    /// The values that its constants were given, which conic it is, and whether a graph is that of an even or an odd function.
    pub fn remarks(&self) -> Vec<String> {
        let whole = if self.account.part().is_some() { "whole " } else { "" };
        let conic = self.account.conic().map(|name| format!("The {whole}curve is {name}."));
        let values: Vec<_> =
            self.values.iter().map(|(name, value)| format!("{name} = {}", plain(value))).collect();
        let values = (!values.is_empty()).then(|| format!("With {}.", values.join(", ")));
        values
            .into_iter()
            .chain(conic)
            .chain(self.parity().map(|parity| format!("The function is {parity}.")))
            .collect()
    }

    /// The sentences about the figure that every form for people shares.
    pub(super) fn facts(&self, writer: &Writer) -> Vec<String> {
        let near = self.analysis.near().map(super::near::facts).unwrap_or_default();
        [self.account.facts(writer), self.remarks(), near].concat()
    }

    fn parity(&self) -> Option<&'static str> {
        if self.label.reading != Reading::Graph || self.analysis.dimension() != 2 {
            return None;
        }
        let vector = |entries: &[i64]| entries.iter().map(|&entry| Number::from(entry)).collect();
        let mirror = Stated::Mirror { normal: vector(&[1, 0, 0]), offset: 0.into() };
        let half_turn =
            Stated::Turn { turn: Rational::from_signeds(1, 2), point: vector(&[0, 0]), axis: None };
        let has = |stated| self.analysis.has(stated).unwrap_or(false);
        has(&mirror).then_some("even").or_else(|| has(&half_turn).then_some("odd"))
    }

    /// The symmetries of a plane figure, each with the equation of its mirror or the coordinates of its centre.
    pub(crate) fn places(&self) -> Vec<(Isometry<f64>, String)> {
        let (writer, part) = (Writer::new(Notation::Unicode), self.account.part().map(|(_, rows)| rows));
        let groups = [self.account.whole(), part.unwrap_or_default()]
            .into_iter()
            .filter(|rows| rows.len() <= LABELLED);
        let place = |isometry: &Isometry| match isometry
            .element
            .as_ref()
            .filter(|_| isometry.translation.len() == 2)?
        {
            Element::Mirror { normal, offset, .. } => Some(writer.equation(normal, offset)),
            Element::Centre(point) | Element::Axis { point, .. } => Some(writer.tuple(point)),
        };
        let places = groups.flatten().filter_map(|row| Some((row.isometry.to_f64(), place(&row.isometry)?)));
        let near = self.analysis.near().into_iter().flat_map(super::near::places);
        places.chain(near).filter(|(_, place)| place.chars().count() <= LABEL).collect()
    }
}
