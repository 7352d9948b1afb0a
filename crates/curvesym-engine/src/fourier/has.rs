//! Whether a stated isometry is a symmetry, exactly.

use curvesym_algebra::{Cyclotomic, Embedding, Number};
use curvesym_model::{Fourier, Group, Stated};

use super::centred::Centred;
use super::unit::solve;
use super::vector::{Vector, axis, combination, cross, dot, is_zero, scaled};
use crate::Error;
use crate::revolution::{field_of, order_of};

pub fn has(curve: &Fourier, group: Group, stated: &Stated) -> Result<bool, Error> {
    let (_, into_own, into_stated) = Embedding::join(&curve.field(), &field_of(stated))?;
    let curve = Centred::new(&curve.embedded(&into_own)).ok_or(Error::NotACurve)?;
    let number = |x: &Number| Cyclotomic::from(into_stated.number(x));
    let vector = |entries: &[Number]| [0, 1, 2].map(|i| entries.get(i).map(number).unwrap_or_default());
    match stated {
        Stated::Mirror { normal, offset } => {
            let normal = vector(normal);
            let holds_centre = (dot(&normal, &curve.centre) - number(offset) * &curve.weight).is_zero();
            Ok(holds_centre && has_involution(&curve, &normal, 1)?)
        }
        Stated::Turn { turn, point, axis: about } => {
            let about = about.as_deref().map_or(axis(2), vector);
            let gap = combination(&curve.weight, &vector(point), &(-1).into(), &curve.centre);
            let turns = match group {
                Group::Cyclic(n) | Group::Dihedral(n) | Group::Axial(_, n) => n,
                Group::Infinite(_) => 0,
            };
            Ok(match order_of(turn) {
                Some(1) => true,
                _ if !is_zero(&cross(&gap, &about)) => false,
                Some(2) => has_involution(&curve, &about, -1)?,
                order => {
                    let is_main = curve.turning().is_some_and(|(_, main)| is_zero(&cross(&main, &about)));
                    is_main && turns.is_multiple_of(order.unwrap_or(usize::MAX))
                }
            })
        }
    }
}

/// Whether the reflection across `vector` through the centre, times `sign`, is some map t ↦ ±t + a.
fn has_involution(curve: &Centred, vector: &Vector, sign: i64) -> Result<bool, Error> {
    let length = dot(vector, vector) * Cyclotomic::from(sign);
    let image =
        |y: &Vector| combination(&dot(vector, vector), y, &(dot(vector, y) * Cyclotomic::from(-2)), vector);
    for direction in [1, -1] {
        let [pivot, other] = [1, direction].map(|side| curve.w(side * curve.pivot));
        let equations = curve.indices().flat_map(|k| {
            let above = scaled(&image(&curve.y(k)), &other)
                .into_iter()
                .zip(scaled(&curve.y(direction * k), &(&pivot * &length)));
            let below = (curve.w(k) * &other, curve.w(direction * k) * &pivot);
            above.chain([below]).map(move |(a, b)| (curve.exponent(k), a, b))
        });
        if solve(equations)?.is_some() {
            return Ok(true);
        }
    }
    Ok(false)
}
