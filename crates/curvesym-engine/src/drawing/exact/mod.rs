//! The exact group. Symmetries permute the ends of the maximal arcs, which leaves few maps to try.

// A number's field caches digits of its generator. No hash depends on them.
#![allow(clippy::mutable_key_type)]

mod arcs;
mod carrier;
mod roots;

use std::collections::HashSet;

use curvesym_algebra::readable::{Angle, Readable};
use curvesym_algebra::{Embedding, Field, Number, Rational};
use curvesym_model::drawing::{Affine, Drawing, Piece, Point};
use curvesym_model::{Group, Infinite, PointGroup, Stated};

use crate::Error;
use crate::revolution::{field_of, order_of};
use arcs::Arcs;
use roots::{Found, Roots, Stop, TOO_LARGE};

/// The greatest degree of a field that is built for a rational drawing.
const MAX_DEGREE: usize = 16;

/// The exact group in its place.
#[derive(Clone, Debug)]
pub struct Exact {
    /// The group.
    pub group: Group,
    /// The point nearest the origin that it fixes.
    pub centre: Point,
    /// The number of maximal arcs.
    pub arcs: usize,
    /// The number of their ends and of isolated dots.
    pub ends: usize,
    /// The cosine and the sine of twice the angle of one mirror.
    pub(super) mirror: Option<Point>,
    pub(super) field: Field,
    pub(super) roots: Vec<Number>,
}

/// The group, or why none can be proved.
pub fn find(drawing: &Drawing) -> Result<Exact, &'static str> {
    if drawing.error != 0 {
        return Err("some of its numbers can only be enclosed");
    }
    let mut roots = Roots { field: drawing.field(), listed: Vec::new() };
    let is_rational = roots.field.degree() == 1;
    loop {
        match search(&drawing.pieces, is_rational, &mut roots) {
            Ok(exact) => return Ok(exact),
            Err(Stop::Impossible(reason)) => return Err(reason),
            // The digest names the field of an irrational drawing, so that field cannot grow.
            Err(Stop::Grow(larger)) if is_rational && larger.field.degree() <= MAX_DEGREE => {
                let listed = roots.listed.iter().map(|root| larger.embedding.number(root));
                roots = Roots {
                    listed: listed.chain([larger.value.clone()]).collect(),
                    field: larger.field.clone(),
                };
            }
            Err(Stop::Grow(_)) => return Err(TOO_LARGE),
        }
    }
}

fn search(pieces: &[Piece], is_rational: bool, roots: &mut Roots) -> Found<Exact> {
    let arcs = Arcs::new(pieces, roots)?;
    // The verifier takes an arc for lone only if no listed root gives its centre.
    let is_outdated =
        |roots: &Roots| arcs.lone.iter().any(|arc| roots.known_square_root(&arc.weights().1).is_some());
    let with_centres = |roots: &mut Roots| {
        arcs.lone.iter().try_for_each(|arc| roots.square_root(&arc.weights().1).map(drop))?;
        search(pieces, is_rational, roots)
    };
    let ends = arcs.ends();
    if !arcs.lone.is_empty() && (!is_rational || ends.len() < 2 || is_outdated(roots)) {
        return with_centres(roots);
    }
    let unmarked = || Stop::Impossible("it has only closed curves of high degree, and no ends");
    let centre =
        mean(&ends).or_else(|| mean(&arcs.conics().filter_map(centre_of).collect())).ok_or_else(unmarked)?;
    let found = |group, centre, mirror, roots: &Roots| {
        Ok(Exact {
            group,
            centre,
            mirror,
            arcs: arcs.count(),
            ends: ends.len(),
            field: roots.field.clone(),
            roots: roots.listed.clone(),
        })
    };
    let Some((marks, is_doubled)) = marks(&arcs, &ends, &centre) else {
        return if arcs.are_whole_conics() {
            found(Group::Infinite(Infinite::Circle), centre, None, roots)
        } else {
            Err(unmarked())
        };
    };

    let mut factors = [Vec::new(), Vec::new()];
    for is_mirror in [false, true] {
        for factor in candidates(&marks, is_doubled, is_mirror, roots)? {
            let map = about(&centre, &factor, is_mirror);
            if !arcs.lone.is_empty() && map.rows.iter().flatten().any(|entry| entry.as_rational().is_none()) {
                return with_centres(roots);
            }
            let same_kind: &Vec<Point> = &factors[usize::from(is_mirror)];
            let is_product = factors[0].iter().any(|turn| same_kind.contains(&product(turn, &factor, false)));
            if map == Affine::identity() || is_product || arcs.are_kept_by(&map, roots)? {
                factors[usize::from(is_mirror)].push(factor);
            }
        }
    }
    let [turns, mirrors] = factors;
    let mirror = mirrors.into_iter().max_by(|a, b| (&a[0] - &b[0]).sign().then((&a[1] - &b[1]).sign()));
    let origin = [0, 0].map(Number::from);
    let nearest = match (turns.len(), &mirror) {
        (1, None) => origin,
        (1, Some(mirror)) => about(&centre, mirror, true).apply(&origin).map(|x| x * fraction(2)),
        _ => centre,
    };
    found(Group::plane(turns.len(), mirror.is_some()), nearest, mirror, roots)
}

fn fraction(denominator: usize) -> Number {
    Rational::from_unsigneds(1, denominator).into()
}

fn mean(points: &HashSet<Point>) -> Option<Point> {
    let sum = points.iter().cloned().reduce(|[a, b], [c, d]| [a + c, b + d])?;
    Some(sum.map(|sum| sum * fraction(points.len())))
}

fn centre_of([a, b, c, d, e, _]: &[Number; 6]) -> Option<Point> {
    let scale = (a * c - b * b).inverse()?;
    Some([(b * e - c * d) * &scale, (b * d - a * e) * &scale])
}

/// Vectors that each symmetry permutes, and whether they turn by twice its angle.
fn marks(arcs: &Arcs, ends: &HashSet<Point>, [x, y]: &Point) -> Option<(HashSet<Point>, bool)> {
    let of_conics = |vector: &dyn Fn(&[Number; 6]) -> Point| {
        let scaled = |conic: &[Number; 6]| {
            (&conic[0] + &conic[2]).inverse().map(|scale| vector(conic).map(|v| v * &scale))
        };
        arcs.conics().filter_map(scaled).collect()
    };
    let usable = |marks: HashSet<Point>, is_doubled| {
        marks.iter().flatten().any(|v| !v.is_zero()).then_some((marks, is_doubled))
    };
    usable(ends.iter().map(|[a, b]| [a - x, b - y]).collect(), false)
        .or_else(|| usable(of_conics(&|[a, b, c, d, e, _]| [a * x + b * y + d, b * x + c * y + e]), false))
        .or_else(|| usable(of_conics(&|[a, b, c, ..]| [a - c, b + b]), true))
}

/// The unit complex factors of the turns, or of the mirrors, that take marks to marks.
fn candidates(
    marks: &HashSet<Point>,
    is_doubled: bool,
    is_mirror: bool,
    roots: &mut Roots,
) -> Found<Vec<Point>> {
    let mut lengths: Vec<_> = marks.iter().map(|mark @ [x, y]| (x * x + y * y, mark)).collect();
    let length =
        lengths.iter().map(|(length, _)| length.clone()).max_by(|a, b| (a - b).sign()).unwrap_or(0.into());
    lengths.retain(|(own, _)| *own == length);
    let scale = length.inverse().unwrap_or(length);
    let ratios =
        lengths.iter().map(|(_, other)| product(other, lengths[0].1, !is_mirror).map(|x| x * &scale));
    let mut ratios: Vec<_> = ratios
        .filter(|ratio| marks.iter().all(|mark| marks.contains(&product(ratio, mark, is_mirror))))
        .collect();
    // The order of a hash set must not reach the certificate.
    ratios.sort_by(|a, b| (&a[0] - &b[0]).sign().then((&a[1] - &b[1]).sign()));
    if !is_doubled {
        return Ok(ratios);
    }
    let mut halves = Vec::new();
    for [x, y] in ratios {
        let x = x + Number::from(1);
        let half = roots
            .square_root(&(&x + &x))?
            .inverse()
            .map_or([0, 1].map(Number::from), |scale| [x * &scale, y * &scale]);
        halves.extend([half.each_ref().map(|part| -part), half]);
    }
    Ok(halves)
}

/// The complex product, with the second factor conjugated if asked.
fn product([a, b]: &Point, [c, d]: &Point, conjugate: bool) -> Point {
    if conjugate { [a * c + b * d, b * c - a * d] } else { [a * c - b * d, b * c + a * d] }
}

fn about(centre: &Point, factor @ [cos, sin]: &Point, is_mirror: bool) -> Affine {
    let [x, y] = product(factor, centre, is_mirror);
    let [b, d] = if is_mirror { [sin.clone(), -cos] } else { [-sin, cos.clone()] };
    Affine::new([[cos.clone(), b, &centre[0] - x], [sin.clone(), d, &centre[1] - y]])
}

impl Exact {
    /// The group with its place, unless it is infinite.
    pub fn point_group(&self) -> Option<PointGroup> {
        let first = self.mirror.as_ref().map_or(Angle::of_pi(0.into()), |[x, y]| Angle::argument(x, y, 2));
        self.group
            .order()
            .map(|_| PointGroup::plane(self.group, self.centre.each_ref().map(Readable::from), first))
    }

    /// Whether a stated symmetry of the plane is one of its members.
    pub fn has(&self, stated: &Stated) -> Result<bool, Error> {
        let (_, into_own, into_stated) = Embedding::join(&self.field, &field_of(stated))?;
        let own = |point: &Point| point.each_ref().map(|x| into_own.number(x));
        let given = |vector: &[Number]| [0, 1].map(|i| into_stated.number(&vector[i]));
        let centre = own(&self.centre);
        Ok(match (stated, self.group) {
            (Stated::Turn { turn, point, .. }, group) => {
                order_of(turn).map_or(group.order().is_none(), |order| group.contains(Group::Cyclic(order)))
                    && (order_of(turn) == Some(1) || given(point) == centre)
            }
            (Stated::Mirror { normal, offset }, group) => {
                let [a, b] = given(normal);
                // Two mirrors differ by a turn, whose n-th power is real and positive exactly if it is one of ours.
                let is_ours = |turns: usize, mirror: &Point| {
                    let turn = product(&[&b * &b - &a * &a, -&(&a * &b + &a * &b)], &own(mirror), true);
                    let [x, y] = (1..turns).fold(turn.clone(), |power, _| product(&power, &turn, false));
                    y.is_zero() && x.sign().is_gt()
                };
                &a * &centre[0] + &b * &centre[1] == into_stated.number(offset)
                    && group
                        .order()
                        .is_none_or(|order| self.mirror.iter().any(|mirror| is_ours(order / 2, mirror)))
            }
        })
    }
}
