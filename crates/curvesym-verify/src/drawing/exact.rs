//! The exact group: every candidate that the marks leave is tried on the maximal arcs.

use std::collections::BTreeSet;

use super::arcs::Arcs;
use super::number::{Real, Reals};
use super::piece::{Isometry, Piece, Point, difference, dot, product};
use super::{CARRIERS, Exact, LABEL, MARKS};
use crate::group::Group;
use crate::{Verdict, within};

pub fn check<'k>(claim: &Exact, pieces: &[Piece<'k>], reals: &'k Reals<'k>) -> Verdict<Group> {
    let point = |[x, y]: &[String; 2]| within("/exact", || Ok([reals.read(x)?, reals.read(y)?]));
    let roots = within("/exact/roots", || claim.roots.iter().map(|root| reals.read(root)).collect());
    let (roots, stated): (Vec<_>, _) = (roots?, point(&claim.centre)?);
    let mirror =
        claim.mirror.as_ref().map(point).transpose()?.map(|factor| Isometry::about(&stated, factor, true));

    let arcs = Arcs::new(pieces, &roots)?;
    let ends = arcs.ends();
    CARRIERS.require(
        arcs.lone.is_empty() || ends.len() > 1,
        "/exact/roots",
        "an ellipse's centre is missing",
    )?;
    let centre = centre(&arcs, &ends).ok_or_else(|| MARKS.failed("/exact", "the drawing has no centre"))?;
    let Some((marks, weight)) = marks(&arcs, &ends, &centre) else {
        MARKS.require(arcs.are_whole_conics(), "/exact", "the drawing has no marks")?;
        LABEL.require(
            stated == centre && mirror.is_none(),
            "/exact",
            "this is not the circles' centre alone",
        )?;
        return Ok(Group::infinite());
    };

    let mut symmetries: [Vec<Isometry>; 2] = [Vec::new(), Vec::new()];
    for is_mirror in [false, true] {
        for factor in candidates(&marks, weight, is_mirror, &roots)? {
            let is_identity = !is_mirror && factor[0] == factor[0].whole(1);
            // A map is a symmetry if it becomes one when a known turn follows it.
            let is_known = |factor| symmetries[usize::from(is_mirror)].iter().any(|map| map.factor == factor);
            let is_product = symmetries[0].iter().any(|turn| is_known(product(&turn.factor, &factor, false)));
            let map = Isometry::about(&centre, factor, is_mirror);
            if is_identity || is_product || arcs.are_kept_by(&map)? {
                symmetries[usize::from(is_mirror)].push(map);
            }
        }
    }
    let [turns, mirrors] = symmetries;
    MARKS.require(mirror.is_some() || mirrors.is_empty(), "/exact", "a mirror is left out")?;
    LABEL.require(mirror.is_none_or(|map| mirrors.contains(&map)), "/exact/mirror", "this is no symmetry")?;
    LABEL.require(turns.len() == 1 || stated == centre, "/exact/centre", "this is not the centre")?;
    Ok(Group::plane(turns.len(), !mirrors.is_empty()))
}

fn centre<'k>(arcs: &Arcs<'_, 'k>, ends: &BTreeSet<Point<'k>>) -> Option<Point<'k>> {
    let mean = |points: &BTreeSet<Point<'k>>| {
        let sum = points.iter().cloned().reduce(|[a, b], [c, d]| [a + c, b + d])?;
        Some(sum.map(|sum| &sum / sum.whole(points.len() as i64)))
    };
    let centres = arcs.carriers.keys().filter_map(|(_, [a, b, c, d, e, _])| {
        let determinant = a * c - b * b;
        (!determinant.is_zero()).then(|| [(b * e - c * d) / &determinant, (b * d - a * e) / &determinant])
    });
    mean(ends).or_else(|| mean(&centres.collect()))
}

/// The marks and their weight.
fn marks<'k>(
    arcs: &Arcs<'_, 'k>,
    ends: &BTreeSet<Point<'k>>,
    centre: &Point<'k>,
) -> Option<(BTreeSet<Point<'k>>, u8)> {
    let [x, y] = centre;
    let of_conics = |vector: &dyn Fn(&[Real<'k>; 6]) -> Point<'k>| {
        let traces = arcs.carriers.keys().map(|(_, conic)| (conic, &conic[0] + &conic[2]));
        traces
            .filter(|(_, trace)| !trace.is_zero())
            .map(|(conic, trace)| vector(conic).map(|v| v / &trace))
            .collect()
    };
    let usable = |marks: BTreeSet<Point<'k>>, weight| {
        marks.iter().flatten().any(|v| !v.is_zero()).then_some((marks, weight))
    };
    usable(ends.iter().map(|end| difference(end, centre)).collect(), 1)
        .or_else(|| usable(of_conics(&|[a, b, c, d, e, _]| [a * x + b * y + d, b * x + c * y + e]), 1))
        .or_else(|| usable(of_conics(&|[a, b, c, ..]| [a - c, b + b]), 2))
}

/// The factors ω of the turns, or of the mirrors, that take marks to marks.
fn candidates<'k>(
    marks: &BTreeSet<Point<'k>>,
    weight: u8,
    is_mirror: bool,
    roots: &[Real<'k>],
) -> Verdict<Vec<Point<'k>>> {
    let lengths: Vec<_> = marks.iter().map(|mark| (dot(mark, mark), mark)).collect();
    let Some((length, longest)) = lengths.iter().max() else { return Ok(Vec::new()) };
    let mut factors = Vec::new();
    for (_, other) in lengths.iter().filter(|(own, _)| own == length) {
        let ratio = product(other, longest, !is_mirror).map(|part| part / length);
        if !marks.iter().all(|mark| marks.contains(&product(&ratio, mark, is_mirror))) {
            continue;
        }
        if weight == 1 {
            factors.push(ratio);
            continue;
        }
        let (x, y) = (&ratio[0] + length.whole(1), &ratio[1]);
        let size = (&x + &x).square_root(roots);
        let size =
            size.ok_or_else(|| CARRIERS.failed("/exact/roots", "the root that halves an angle is missing"))?;
        let half = if x.is_zero() { [x.whole(0), x.whole(1)] } else { [&x / &size, y / &size] };
        factors.extend([half.each_ref().map(|part| -part), half]);
    }
    Ok(factors)
}
