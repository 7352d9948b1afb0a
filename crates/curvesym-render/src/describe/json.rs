//! The keys that every figure has in JSON.

use curvesym_algebra::Field;
use curvesym_algebra::readable::{Notation, Readable};
use curvesym_model::{Element, Group, Isometry};

use super::Description;
use super::account::Row;
use super::writer::Writer;
use crate::json::{self, Exact, matrix, moebius, vector};

impl Description<'_> {
    /// For scripts.
    pub fn json(&self) -> json::Curve {
        let (analysis, groups) = (self.analysis, self.analysis.groups());
        let group = groups.map(|groups| groups.whole);
        let is_part = groups.is_some_and(|groups| groups.part.is_some());
        let mut curve = json::Curve {
            name: self.label.name.into(),
            dimension: analysis.dimension(),
            degree: analysis.degree(),
            group: group.map(Into::into),
            order: group.and_then(Group::order),
            words: self.account.words(),
            traces: if is_part { json::Extent::Part } else { json::Extent::Whole },
            digest: analysis.digest().into(),
            reading: self.label.reading.into(),
            symmetries: symmetries(self.account.whole()),
            set: self.values.iter().cloned().map(Into::into).collect(),
            ..Default::default()
        };
        self.account.json(&mut curve);
        if let Some(near) = analysis.near() {
            let traced = self.account.part().map_or(self.account.whole(), |(_, rows)| rows);
            super::near::json(near, traced.iter().map(|row| row.isometry.to_f64()), &mut curve);
        }
        curve
    }
}

pub(super) fn symmetries(rows: &[Row]) -> Vec<json::Symmetry> {
    let writer = Writer::new(Notation::Unicode);
    rows.iter().map(|row| symmetry(row, &writer)).collect()
}

fn symmetry(row: &Row, writer: &Writer) -> json::Symmetry {
    let (exact, doubles) = (&row.isometry, row.isometry.to_f64());
    let phi = row.moebius.as_ref().map(|(_, entries)| entries);
    let approx = json::Approximate { moebius: phi.map(moebius), ..numbers(&doubles) };
    let (centre, axis, mut mirror) = element(exact.element.as_ref());
    if let (Some(mirror), Some(Element::Mirror { normal, offset, .. })) = (&mut mirror, &exact.element) {
        mirror.equation = Some(writer.equation(normal, offset));
    }
    json::Symmetry {
        kind: exact.kind,
        description: writer.phrase(exact),
        turn: exact.turn.map(|turn| turn.to_string()),
        centre,
        axis,
        mirror,
        parameter_map: row.step.as_ref().map(|(t, step)| writer.maps_to(t, &writer.step(step, t))),
        moebius: phi.map(moebius),
        matrix: matrix(&exact.matrix),
        translation: vector(&exact.translation),
        plain: json::Numbers { moebius: phi.map(moebius), ..numbers(exact) },
        approx,
        formulas: None,
    }
}

pub(super) fn numbers<'a, T, U: From<&'a T>>(isometry: &'a Isometry<T>) -> json::Numbers<U> {
    let (centre, axis, mirror) = element(isometry.element.as_ref());
    let (matrix, translation) = (matrix(&isometry.matrix), vector(&isometry.translation));
    json::Numbers { matrix, translation, moebius: None, centre, axis, mirror }
}

type Place<U> = (Option<Vec<U>>, Option<json::Line<U>>, Option<json::Mirror<U>>);

/// The centre, the axis or the mirror.
fn element<'a, T, U: From<&'a T>>(element: Option<&'a Element<T>>) -> Place<U> {
    match element {
        None => (None, None, None),
        Some(Element::Centre(point)) => (Some(vector(point)), None, None),
        Some(Element::Axis { point, direction }) => {
            (None, Some(json::Line { point: vector(point), direction: vector(direction) }), None)
        }
        Some(Element::Mirror { normal, offset, .. }) => {
            (None, None, Some(json::Mirror { normal: vector(normal), offset: offset.into(), equation: None }))
        }
    }
}

/// The number α, if the field is not the rationals.
pub(super) fn generator(field: &Field) -> Option<String> {
    field.root().and_then(|_| Exact::from(&Readable::generator(field)).0)
}
