//! Which symmetries a line, a circle or any other figure of revolution has.

use curvesym_algebra::{Embedding, Field, Number, Rational};
use curvesym_model::Stated;

use crate::Error;

/// A figure that every turn about an axis, and every mirror through it, keeps. A plane figure lies in z = 0.
pub(crate) struct Revolution {
    /// A point of the axis.
    pub point: Vec<Number>,
    pub axis: Vec<Number>,
    pub reversals: Reversals,
}

/// Where the figure has mirrors and half-turns across its axis.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Reversals {
    Nowhere,
    AtItsPoint,
    Everywhere,
}

impl Revolution {
    pub fn has(&self, stated: &Stated) -> Result<bool, Error> {
        let own = self.point.iter().chain(&self.axis);
        let (_, into_own, into_stated) = Embedding::join(&widest(own), &field_of(stated))?;
        let [point, axis] = [&self.point, &self.axis].map(|vector| in_space(vector, &into_own));
        let reverses = |is_at_point: bool| match self.reversals {
            Reversals::Nowhere => false,
            Reversals::AtItsPoint => is_at_point,
            Reversals::Everywhere => true,
        };
        Ok(match stated {
            Stated::Mirror { normal, offset } => {
                let normal = in_space(normal, &into_stated);
                let holds_point = dot(&normal, &point) == into_stated.number(offset);
                (holds_point && dot(&normal, &axis).is_zero())
                    || (are_parallel(&normal, &axis) && reverses(holds_point))
            }
            Stated::Turn { turn, point: through, axis: about } => {
                let about = in_space(about.as_deref().unwrap_or(&[0, 0, 1].map(Number::from)), &into_stated);
                let through = in_space(through, &into_stated);
                let gap = [0, 1, 2].map(|i| &through[i] - &point[i]);
                let is_across = dot(&about, &axis).is_zero() && dot(&cross(&about, &axis), &gap).is_zero();
                match order_of(turn) {
                    Some(1) => true,
                    Some(2) if is_across => reverses(dot(&gap, &axis).is_zero()),
                    _ => are_parallel(&about, &axis) && are_parallel(&gap, &axis),
                }
            }
        })
    }
}

/// How often a turn must be repeated to come back; `None` if more often than any group has members.
pub(crate) fn order_of(turn: &Rational) -> Option<usize> {
    usize::try_from(turn.denominator_ref()).ok()
}

/// The field of the numbers of a stated symmetry.
pub(crate) fn field_of(stated: &Stated) -> Field {
    match stated {
        Stated::Mirror { normal, offset } => widest(normal.iter().chain([offset])),
        Stated::Turn { point, axis, .. } => widest(point.iter().chain(axis.iter().flatten())),
    }
}

fn widest<'a>(numbers: impl Iterator<Item = &'a Number>) -> Field {
    numbers.map(Number::field).max_by_key(|field| field.degree()).cloned().unwrap_or_default()
}

fn in_space(vector: &[Number], embedding: &Embedding) -> [Number; 3] {
    [0, 1, 2].map(|i| vector.get(i).map_or(0.into(), |entry| embedding.number(entry)))
}

fn dot(a: &[Number; 3], b: &[Number; 3]) -> Number {
    &a[0] * &b[0] + &a[1] * &b[1] + &a[2] * &b[2]
}

fn cross(a: &[Number; 3], b: &[Number; 3]) -> [Number; 3] {
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| &a[i] * &b[j] - &a[j] * &b[i])
}

fn are_parallel(a: &[Number; 3], b: &[Number; 3]) -> bool {
    cross(a, b).iter().all(Number::is_zero)
}
