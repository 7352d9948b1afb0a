//! A finite group in its place. A few numbers give all of its isometries, however many they are.

use std::mem::discriminant;

use curvesym_algebra::cancel::checkpoint;
use curvesym_algebra::readable::{Angle, Function, Line, Readable};

use crate::{Element, Group, Isometry, Kind, Member, sort_members};

/// A finite group with its centre and its directions.
#[derive(Clone, Debug)]
pub struct PointGroup {
    group: Group,
    centre: Vec<Readable>,
    /// Orthonormal vectors, of which the third is the main axis.
    frame: [[Readable; 3]; 3],
    /// From the frame's first vector to the first half-turn axis, or without those to the first mirror.
    first: Angle,
}

impl PointGroup {
    /// A plane group. `first_mirror` is the direction of any of its mirrors, if it has one.
    ///
    /// If the group fixes more than one point, `centre` should be the one nearest the origin.
    pub fn plane(group: Group, centre: [Readable; 2], first_mirror: Angle) -> Self {
        let frame = [0, 1, 2].map(|i| [0, 1, 2].map(|j| i32::from(i == j).into()));
        Self { group, centre: centre.into(), frame, first: first_mirror }
    }

    /// A group in space. The rows of `frame` are orthonormal and right-handed, and the third is the main
    /// axis; for Cs, the normal of the mirror. `first` is the angle from the first row to a half-turn axis
    /// across the main one, or if there is none to a mirror through it.
    pub fn space(group: Group, centre: [Readable; 3], frame: [[Readable; 3]; 3], first: Angle) -> Self {
        Self { group, centre: centre.into(), frame, first }
    }

    /// The group, apart from its place.
    pub fn group(&self) -> Group {
        self.group
    }

    /// A point that every member fixes.
    pub fn centre(&self) -> &[Readable] {
        &self.centre
    }

    /// Every member, in the order of listing.
    pub fn isometries(&self) -> Vec<Isometry> {
        self.first_isometries(usize::MAX)
    }

    /// So many members of each sort, and the inversion if there is one, in the order of listing.
    pub fn first_isometries(&self, each: usize) -> Vec<Isometry> {
        let all = self.group.members();
        let across = |member: &Member| match member {
            Member::HalfTurn(turn) | Member::Mirror(turn) => Some(*turn),
            Member::Turn(_) | Member::TurnAndReflect(_) => None,
        };
        // The mirrors and the axes across the main one are among so many evenly spaced lines.
        let count = all.iter().filter_map(across).map(|turn| turn.denominator.div_ceil(2)).max().unwrap_or(1);
        let sorts =
            all.chunk_by(|a, b| discriminant(a) == discriminant(b)).flat_map(|sort| sort.iter().enumerate());
        let is_wanted =
            |(index, member): &(usize, &Member)| *index < each || member.kind().0 == Kind::Inversion;
        let members: Vec<_> = sorts.filter(is_wanted).map(|(_, member)| member).collect();
        let wanted: Vec<_> = members.iter().filter_map(|member| across(member)).collect();
        let numbers = wanted.iter().map(|turn| 2 * turn.numerator * count / turn.denominator);
        let lines = if wanted.is_empty() { Vec::new() } else { self.first.some_lines(count, numbers) };
        let mut lines = lines.iter();
        let isometry = |member: &Member| self.isometry(*member, across(member).and_then(|_| lines.next()));
        let mut isometries = members.into_iter().map(isometry).collect();
        sort_members(&mut isometries, |isometry| isometry);
        isometries
    }

    fn isometry(&self, member: Member, line: Option<&Line>) -> Isometry {
        checkpoint();
        let (kind, mut turn) = member.kind();
        let (point, dimension) = (self.centre.clone(), self.centre.len());
        let [zero, one] = [0, 1].map(Readable::from);
        let (block, vector) = match (member, line) {
            (Member::Turn(turn) | Member::TurnAndReflect(turn), _) => {
                let [cos, sin] =
                    [Function::Cos, Function::Sin].map(|f| Readable::of_angle(f, &turn.over_pi()));
                ([[cos.clone(), -&sin], [sin, cos]], [zero.clone(), zero, one])
            }
            (_, line) => {
                let Line { slope, doubled: [cos, sin] } =
                    line.expect("one for each mirror and half-turn").clone();
                let [x, y] = slope.map_or([zero.clone(), one.clone()], |slope| [one, slope]);
                let vector = if kind == Kind::Reflection { [-&y, x, zero] } else { [x, y, zero] };
                ([[cos.clone(), sin.clone()], [sin, -&cos]], vector)
            }
        };
        let keeps_axis = matches!(member, Member::Turn(_) | Member::Mirror(_));
        let matrix = self.matrix(&block, if keeps_axis { 1 } else { -1 });
        let vector: Vec<_> = (0..dimension).map(|i| self.in_space(&vector, i)).collect();
        // A long formula may be zero unseen, so nothing is divided by one that is tiny beside the others.
        let size = vector.iter().map(|entry| entry.to_f64().abs()).fold(0.0, f64::max);
        let is_sure = |entry: &Readable| entry.as_rational().is_some() || entry.to_f64().abs() > 1e-12 * size;
        let mut entries =
            vector.iter().filter(|entry| !entry.is_zero() && (dimension == 2 || is_sure(entry)));
        let scaled = |unit: &Readable| vector.iter().map(|entry| entry / unit).collect::<Vec<_>>();
        let element = match (kind, dimension) {
            (Kind::Identity, _) => None,
            (Kind::Reflection, _) => entries.next_back().map(scaled).map(|normal| Element::Mirror {
                offset: dot(&normal, &point),
                point: point.clone(),
                normal,
            }),
            (Kind::Inversion, _) | (_, 2) => Some(Element::Centre(point.clone())),
            _ => entries.next().map(|unit| {
                turn = turn.map(|turn| if unit.is_negative() { turn.reversed() } else { turn });
                Element::Axis { point: point.clone(), direction: scaled(unit) }
            }),
        };
        let translation = matrix.iter().zip(&point).map(|(row, own)| own - dot(row, &point)).collect();
        Isometry { kind, turn, element, matrix, translation }
    }

    /// The matrix that is `block` across the main axis, and `sign` along it.
    fn matrix(&self, [[a, b], [c, d]]: &[[Readable; 2]; 2], sign: i32) -> Vec<Vec<Readable>> {
        // A multiple of the identity is split off, as arithmetic may not see that the frame is orthonormal.
        let (across, along) = (d - a, Readable::from(sign) - a);
        let entry = |i: usize, j: usize| {
            let [x, y, z] = self.frame.each_ref().map(|vector| &vector[j]);
            let rest = self.in_space(&[b * y, c * x + &across * y, z * &along], i);
            if i == j { a + rest } else { rest }
        };
        (0..self.centre.len()).map(|i| (0..self.centre.len()).map(|j| entry(i, j)).collect()).collect()
    }

    /// One coordinate of a vector that is given in the frame.
    fn in_space(&self, vector: &[Readable; 3], coordinate: usize) -> Readable {
        vector.iter().zip(&self.frame).map(|(length, axis)| length * &axis[coordinate]).sum()
    }
}

fn dot(a: &[Readable], b: &[Readable]) -> Readable {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
