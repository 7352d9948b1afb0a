//! Whether a stated mirror or turn is among the verified maps.

use curvesym_algebra::{Embedding, Number, Polynomial, Rational};
use curvesym_model::{Group, Infinite, Stated};

use super::part::by_family;
use super::{Analysis, Kind, Map, Shape, analyze};
use crate::Error;
use crate::revolution::{Reversals, Revolution, field_of, order_of};

pub fn has(analysis: &Analysis, stated: &Stated) -> Result<bool, Error> {
    let revolution = |point: &[Number], axis: &[Number], reversals| {
        Revolution { point: point.into(), axis: axis.into(), reversals }.has(stated)
    };
    match (&analysis.part, &analysis.shape) {
        (None, Shape::Finite(maps)) => is_among(maps, stated),
        (None, Shape::Line { point, direction }) => revolution(point, direction, Reversals::Everywhere),
        (None, Shape::Circle { centre, normal, .. }) => revolution(
            centre,
            normal.as_deref().unwrap_or(&[0, 0, 1].map(Number::from)),
            Reversals::AtItsPoint,
        ),
        // Only a map that reverses the segment depends on its ends.
        (Some(part), Shape::Line { point, direction }) if part.enclosure.is_some() => {
            Ok(revolution(point, direction, Reversals::Nowhere)?
                || revolution(point, direction, Reversals::Everywhere)?
                    && has(&analyze("", &analysis.curve)?, stated)?)
        }
        (Some(part), Shape::Line { point, direction }) if part.symmetries.is_none() => {
            match [&part.arc.start, &part.arc.end].map(|end| analysis.proper.evaluate(end.as_ref())) {
                [Some(start), Some(end)] if part.group == Group::Infinite(Infinite::Cylinder) => {
                    let half = Number::from(Rational::from_signeds(1, 2));
                    let middle: Vec<_> = start.iter().zip(end).map(|(a, b)| (a + b) * &half).collect();
                    revolution(&middle, direction, Reversals::AtItsPoint)
                }
                _ => revolution(point, direction, Reversals::Nowhere),
            }
        }
        (Some(part), _) => is_among(part.symmetries.as_deref().unwrap_or_default(), stated),
    }
}

fn is_among(group: &[Map], stated: &Stated) -> Result<bool, Error> {
    let mut count = 0;
    for members in by_family(group) {
        let family = &members[0].family;
        let (_, into_own, into_stated) = Embedding::join(&family.field(), &field_of(stated))?;
        let below = into_own.polynomial(&family.denominator);
        // The entries of Q x + weight · v − sign · x, times the denominator.
        let misses = |x: &[Number], weight: i64, sign: i64| -> Vec<Polynomial> {
            let x: Vec<_> = x.iter().map(|entry| into_stated.number(entry)).collect();
            let entry = |((row, shift), own): ((&Vec<Polynomial>, &Polynomial), &Number)| {
                let start = into_own.polynomial(shift).scale(&weight.into())
                    - below.scale(&(own * Number::from(sign)));
                row.iter().zip(&x).fold(start, |sum, (q, x)| sum + into_own.polynomial(q).scale(x))
            };
            family.matrix.iter().zip(&family.translation).zip(&x).map(entry).collect()
        };
        let (kind, conditions) = match stated {
            Stated::Mirror { normal, offset } => {
                let length = normal.iter().fold(Number::from(0), |sum, entry| sum + entry * entry);
                let Some(scale) = length.inverse() else { return Ok(false) };
                let foot: Vec<_> = normal.iter().map(|entry| entry * offset * &scale).collect();
                (Kind::Reflection, [misses(&foot, 1, 1), misses(normal, 0, -1)].concat())
            }
            Stated::Turn { point, axis, .. } => {
                let along = axis.iter().flat_map(|axis| misses(axis, 0, 1));
                (Kind::Rotation, misses(point, 1, 1).into_iter().chain(along).collect())
            }
        };
        let holds = |map: &&Map| {
            let root = into_own.root(&map.root);
            conditions.iter().all(|condition| root.sign_of(condition).is_eq())
        };
        count += members.iter().filter(|map| map.kind == kind).filter(holds).count();
    }
    Ok(match stated {
        Stated::Mirror { .. } => count > 0,
        // With the identity, the turns about one axis are a cyclic group.
        Stated::Turn { turn, .. } => order_of(turn).is_some_and(|order| (count + 1).is_multiple_of(order)),
    })
}
