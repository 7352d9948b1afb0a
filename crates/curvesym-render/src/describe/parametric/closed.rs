//! Closed forms from the structure of a group, for numbers that have none when they are read one by one.
//!
//! The turns about the main axis are known from their angles. Every other member is one of them times the
//! simplest member of its coset, and all members fix the centre.

use curvesym_algebra::cancel::checkpoint;
use curvesym_algebra::readable::{Function, Readable};
use curvesym_model::{Element, Isometry, Kind, Turn};

use super::listing::Listing;

type Matrix = Vec<Vec<Readable>>;

/// The isometries of a listing with their best numbers; `None` if all are closed as they stand.
pub fn isometries(listing: &Listing) -> Option<Vec<Isometry>> {
    let listed = listing.rows.iter().map(|row| &row.isometry);
    listed.clone().flat_map(numbers).find(|number| !number.is_closed())?;
    let mut members: Vec<Isometry> = listed.cloned().collect();
    let turns = main_turns(&members);
    let mut is_done = vec![false; members.len()];
    while let Some(first) = is_done.iter().position(|is_done| !is_done) {
        let products = turns.iter().map(|turn| product_in(&members, turn, first));
        let coset: Vec<usize> = products.chain([first]).collect();
        let simplest = simplest(&mut members, &coset, listing);
        for turn in &turns {
            checkpoint();
            let index = product_in(&members, turn, simplest);
            if !members[index].matrix.iter().flatten().all(Readable::is_closed) {
                let product = product(turn, &members[simplest].matrix);
                improve(members[index].matrix.iter_mut().flatten(), product.into_iter().flatten());
            }
        }
        coset.into_iter().for_each(|index| is_done[index] = true);
    }
    members.iter_mut().for_each(place);
    Some(members)
}

fn numbers(isometry: &Isometry) -> impl Iterator<Item = &Readable> {
    let (vector, offset) = match &isometry.element {
        Some(Element::Axis { direction, .. }) => (&direction[..], None),
        Some(Element::Mirror { normal, offset, .. }) => (&normal[..], Some(offset)),
        _ => (&[][..], None),
    };
    isometry.matrix.iter().flatten().chain(&isometry.translation).chain(vector).chain(offset)
}

/// The rotations about the axis of the highest order, by Rodrigues' formula; none if that has no exact form.
fn main_turns(members: &[Isometry]) -> Vec<Matrix> {
    let rotations = members.iter().filter(|member| member.kind == Kind::Rotation);
    let orders = rotations.filter_map(|member| Some((member.turn?.denominator, member)));
    let Some((order, main)) = orders.max_by_key(|(order, _)| *order) else { return Vec::new() };
    let axis = match &main.element {
        Some(Element::Axis { direction, .. }) if direction.iter().all(Readable::is_exact) => {
            direction.clone()
        }
        Some(Element::Axis { .. }) => return Vec::new(),
        _ => [0, 0, 1].map(Readable::from).into(),
    };
    let (square, dimension) = (dot(&axis, &axis), main.matrix.len());
    let length = square.sqrt();
    let turn = |steps| {
        let angle = Turn::new(steps, order).over_pi();
        let [cos, sin] = [Function::Cos, Function::Sin].map(|function| Readable::of_angle(function, &angle));
        let (along, across) = ((Readable::from(1) - &cos) / &square, sin / &length);
        let entry = |i: usize, j: usize| {
            let rest = match (3 + j - i) % 3 {
                0 => cos.clone(),
                1 => -&(&axis[3 - i - j] * &across),
                _ => &axis[3 - i - j] * &across,
            };
            &axis[i] * &axis[j] * &along + rest
        };
        (0..dimension).map(|i| (0..dimension).map(|j| entry(i, j)).collect()).collect()
    };
    (0..order).map(turn).collect()
}

/// The index of the product of a turn and a member. It is a member, and doubles tell the members apart.
fn product_in(members: &[Isometry], turn: &Matrix, member: usize) -> usize {
    let (matrix, dimension) = (&members[member].matrix, turn.len());
    let entry =
        |i: usize, j: usize| (0..dimension).map(|k| turn[i][k].to_f64() * matrix[k][j].to_f64()).sum();
    let wanted: Vec<f64> = (0..dimension * dimension).map(|k| entry(k / dimension, k % dimension)).collect();
    let is_wanted = |member: &Isometry| {
        member.matrix.iter().flatten().zip(&wanted).all(|(own, wanted)| (own.to_f64() - wanted).abs() < 1e-9)
    };
    members.iter().position(is_wanted).expect("a group holds the products of its members")
}

/// The member of a coset with the best matrix. If none is exact, one is read again with more effort.
fn simplest(members: &mut [Isometry], coset: &[usize], listing: &Listing) -> usize {
    let indices = coset.iter().copied();
    let exact =
        indices.clone().filter(|&index| members[index].matrix.iter().flatten().all(Readable::is_exact));
    if let Some(index) = exact.min_by_key(|&index| cost(members[index].matrix.iter().flatten())) {
        return index;
    }
    let index = indices.min_by_key(|&index| listing.thorough(index).1.degree()).expect("a coset has members");
    let (family, at) = listing.thorough(index);
    let entries = family.matrix.iter().flatten().map(|entry| at.read(entry, &family.denominator));
    improve(members[index].matrix.iter_mut().flatten(), entries);
    index
}

/// Works out the translation, and the mirror or the axis of a half-turn, from the matrix and the centre.
fn place(member: &mut Isometry) {
    checkpoint();
    if numbers(member).all(Readable::is_closed) {
        return;
    }
    let Isometry { matrix, translation, element: Some(element), turn, .. } = member else { return };
    // Row i of Q + shift · I, scaled so that its entry i is 1.
    let row = |i: usize, shift: i32| {
        let pivot = &matrix[i][i] + Readable::from(shift);
        let scaled = move |(j, entry): (usize, &Readable)| if i == j { 1.into() } else { entry / &pivot };
        matrix[i].iter().enumerate().map(scaled).collect::<Vec<Readable>>()
    };
    let centre = match element {
        Element::Centre(point) => point,
        Element::Axis { point, direction } => {
            let first = direction.iter().position(|entry| !entry.is_zero());
            if let Some(i) = first.filter(|_| *turn == Some(Turn::HALF)) {
                improve(direction, row(i, 1));
            }
            point
        }
        Element::Mirror { point, normal, offset } => {
            if let Some(i) = normal.iter().rposition(|entry| !entry.is_zero()) {
                improve(&mut *normal, row(i, -1));
            }
            improve([offset], [dot(normal, point)]);
            point
        }
    };
    improve(translation, matrix.iter().zip(&*centre).map(|(row, own)| own - dot(row, centre)));
}

/// Replaces each number that is not closed by an equal one, if that has a better form.
fn improve<'a>(
    numbers: impl IntoIterator<Item = &'a mut Readable>,
    equal: impl IntoIterator<Item = Readable>,
) {
    for (number, equal) in numbers.into_iter().zip(equal) {
        if !number.is_closed() && cost([&equal]) < cost([&*number]) {
            *number = equal;
        }
    }
}

/// Exact forms are better than decimals, closed ones better than roots, and short ones better than long.
fn cost<'a>(numbers: impl IntoIterator<Item = &'a Readable>) -> (bool, bool, usize) {
    numbers.into_iter().fold((false, false, 0), |(has_decimal, has_root, length), number| {
        (
            has_decimal || !number.is_exact(),
            has_root || !number.is_closed(),
            length + number.to_string().len(),
        )
    })
}

fn product(left: &Matrix, right: &Matrix) -> Matrix {
    let columns: Matrix =
        (0..right.len()).map(|j| right.iter().map(|row| row[j].clone()).collect()).collect();
    left.iter().map(|row| columns.iter().map(|column| dot(row, column)).collect()).collect()
}

fn dot(a: &[Readable], b: &[Readable]) -> Readable {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
