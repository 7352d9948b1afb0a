//! The geometry of a verified map: its angle, and its centre, axis or mirror.
//!
//! Every number here is a quotient of sums of a family's polynomials, so nothing swells.

use curvesym_algebra::readable::{AtRoot, Function, Readable};
use curvesym_algebra::{Field, Number, Polynomial};
use curvesym_model::{self as model, Element, Isometry, Turn, sort_members};

use super::centre::fixed_point;
use super::{Family, Kind, Map, Readers};

/// A map in readable numbers.
pub struct Reading<'a> {
    /// What it does to the curve.
    pub isometry: Isometry,
    /// The map itself.
    pub map: &'a Map,
    /// The index of its family among the readers.
    pub family: usize,
    /// Reads other numbers at its root.
    pub at: AtRoot<'a>,
}

/// A group in the shortest forms that are quick to find, in the order of listing.
pub fn read<'a>(group: &'a [Map], readers: &'a Readers) -> Vec<Reading<'a>> {
    let centre = centre(readers, |number| number.into());
    let reading = |map| {
        let (family, at) = readers.at(map);
        let mut isometry = isometry(map, &at, AtRoot::read, &centre, group.len());
        name_cosines(&mut isometry);
        Reading { isometry, map, family, at }
    };
    let mut readings = group.iter().map(reading).collect();
    sort_members(&mut readings, |reading: &Reading| &reading.isometry);
    readings
}

/// A group in doubles, in the same order. It takes no search for closed forms.
pub fn approximate(group: &[Map]) -> Vec<Isometry<f64>> {
    let readers = Readers::new(group, &Field::rationals());
    let centre = centre(&readers, Readable::in_powers);
    let find = |map| isometry(map, &readers.at(map).1, AtRoot::approximate, &centre, group.len());
    let mut isometries: Vec<_> = group.iter().map(find).collect();
    sort_members(&mut isometries, |isometry| isometry);
    isometries.iter().map(Isometry::to_f64).collect()
}

/// The point that the families fix.
fn centre(readers: &Readers, read: fn(&Number) -> Readable) -> Vec<Readable> {
    let dimension = readers.iter().next().map_or(0, |(family, _)| family.translation.len());
    fixed_point(readers.iter().map(|(family, _)| family), dimension).iter().map(read).collect()
}

/// A map of a group of this `order` and `centre`, with its numbers as `read` gives them.
fn isometry<'a>(
    map: &Map,
    at: &AtRoot<'a>,
    read: fn(&AtRoot<'a>, &Polynomial, &Polynomial) -> Readable,
    centre: &[Readable],
    order: usize,
) -> Isometry {
    let Family { matrix: q, translation: v, denominator, .. } = &*map.family;
    let over = |row: &[Polynomial], below: &Polynomial| row.iter().map(|p| read(at, p, below)).collect();
    let double = |p: &Polynomial| at.approximate(p, denominator).to_f64();
    let (dimension, point) = (v.len(), centre.to_vec());
    // Row i of `matrix` − shift · I, for the first i at which it is not zero on the diagonal.
    let pivot = |entry: &dyn Fn(usize, usize) -> Polynomial, shift: &Polynomial, mut rows: Vec<usize>| {
        rows.retain(|&i| at.sign(&(entry(i, i) - shift)).is_ne());
        let i = rows[0];
        let row = (0..dimension).map(|j| if i == j { entry(i, i) - shift } else { entry(i, j) });
        (i, row.collect::<Vec<_>>())
    };
    let (turn, element) = match (map.kind, dimension) {
        (Kind::Identity, _) => (None, None),
        (Kind::Inversion, _) => (None, Some(Element::Centre(point))),
        (Kind::Reflection, _) => {
            // Q − I is −2 n nᵀ.
            let (i, row) = pivot(&|i, j| q[i][j].clone(), denominator, (0..dimension).rev().collect());
            let (normal, offset) = (over(&row, &row[i]), read(at, &-&v[i], &row[i]));
            (None, Some(Element::Mirror { point, normal, offset }))
        }
        (_, 2) => {
            let angle = double(&q[1][0]).atan2(double(&q[0][0]));
            (Some(Turn::nearest(angle, order)), Some(Element::Centre(point)))
        }
        (turning, _) => {
            // Q + Qᵀ − 2 cos θ · I is a multiple of a aᵀ, and Q − Qᵀ holds 2 sin θ · a.
            let determinant = Number::from(if turning == Kind::Rotation { 1 } else { -1 });
            let twice_cosine = &q[0][0] + &q[1][1] + &q[2][2] - denominator.scale(&determinant);
            let (i, row) = pivot(&|i, j| &q[i][j] + &q[j][i], &twice_cosine, vec![0, 1, 2]);
            let (j, k) = ((i + 1) % 3, (i + 2) % 3);
            let angle = (double(&twice_cosine) / 2.0).clamp(-1.0, 1.0).acos();
            let is_clockwise = at.approximate(&(&q[k][j] - &q[j][k]), denominator).is_negative();
            let turn = Turn::nearest(if is_clockwise { -angle } else { angle }, order);
            (Some(turn), Some(Element::Axis { point, direction: over(&row, &row[i]) }))
        }
    };
    let matrix = q.iter().map(|row| over(row, denominator)).collect();
    Isometry { kind: kind(map.kind), turn, element, matrix, translation: over(v, denominator) }
}

fn kind(certified: Kind) -> model::Kind {
    match certified {
        Kind::Identity => model::Kind::Identity,
        Kind::Rotation => model::Kind::Rotation,
        Kind::Reflection => model::Kind::Reflection,
        Kind::Inversion => model::Kind::Inversion,
        Kind::Rotoreflection => model::Kind::Rotoreflection,
    }
}

/// The angle alone gives the matrix of a turn in a coordinate plane, however large its family is.
fn name_cosines(isometry: &mut Isometry) {
    let (Some(turn), Some(element)) = (isometry.turn, &isometry.element) else { return };
    let axis = if let Element::Axis { .. } = element { element.coordinate_axis() } else { Some(2) };
    let Some((i, j)) = axis.map(|axis| ((axis + 1) % 3, (axis + 2) % 3)) else { return };
    let (angle, cos, sin) = (turn.over_pi(), Function::Cos, Function::Sin);
    for (row, column, function, angle) in
        [(i, i, cos, &angle), (j, j, cos, &angle), (i, j, sin, &-&angle), (j, i, sin, &angle)]
    {
        isometry.matrix[row][column] = isometry.matrix[row][column].written_as(function, angle);
    }
}
