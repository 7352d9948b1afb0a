//! The outline of each kind of entity, in the coordinates that its record uses.

use curvesym_algebra::{Number, Rational};
use curvesym_model::Fallible;
use curvesym_model::drawing::{Affine, Drawing, Piece, Point, Spline};
use malachite_base::num::arithmetic::traits::{Abs, Floor, Mod};

use super::records::Record;
use crate::drawing::angles;
use crate::drawing::canvas::Canvas;

/// An entity seen from above, and the heights of its points.
pub struct Outline {
    pub drawing: Drawing,
    pub heights: Vec<Rational>,
}

pub fn line(record: &Record) -> Fallible<Outline> {
    let (from, to) = (record.point(10)?, record.point(11)?);
    let segment = (flat(&from) != flat(&to)).then(|| Piece::segment(flat(&from), flat(&to)));
    Ok(Outline {
        drawing: Drawing::new(segment.into_iter().collect()),
        heights: vec![from[2].clone(), to[2].clone()],
    })
}

/// A `CIRCLE` or an `ARC`.
pub fn circle(record: &Record, canvas: &mut Canvas) -> Fallible<Outline> {
    let (centre, radius) = (record.point(10)?, Number::from(record.number(40)?));
    if radius.sign().is_lt() {
        return Err(record.error("has a negative radius"));
    }
    let ends =
        if record.kind == "ARC" { [record.number(50)?, record.number(51)?] } else { [0.into(), 360.into()] };
    let axes = [[radius.clone(), 0.into()], [0.into(), radius]];
    Ok(Outline { drawing: arc(record, flat(&centre), axes, ends, canvas), heights: vec![centre[2].clone()] })
}

/// An `ELLIPSE`, whose parameter runs clockwise if it faces down.
pub fn ellipse(record: &Record, faces_down: bool, canvas: &mut Canvas) -> Fallible<Outline> {
    let (centre, major, ratio) = (record.point(10)?, record.point(11)?, record.number(40)?);
    let (ratio, [x, y]) = (Number::from(if faces_down { -ratio } else { ratio }), flat(&major));
    let minor = [-&y * &ratio, &x * &ratio];
    let degrees = |radians: Rational| {
        let degrees =
            angles::degrees(&radians).ok_or_else(|| record.error("has a parameter that is too large"))?;
        // No decimal is a multiple of π, so a file can only come close to a whole or a half ellipse.
        let quarters =
            Rational::from((&degrees / Rational::from(90) + Rational::from_unsigneds(1u32, 2)).floor());
        let right = quarters * Rational::from(90);
        Fallible::Ok(if (&degrees - &right).abs() * Rational::from(20_000) < 1 { right } else { degrees })
    };
    let end = if record.text(42).is_empty() { 360.into() } else { degrees(record.number(42)?)? };
    let drawing =
        arc(record, flat(&centre), [[x, y], minor], [degrees(record.number_or(41, 0)?)?, end], canvas);
    Ok(Outline { drawing, heights: vec![&centre[2] + &major[2], centre[2].clone()] })
}

/// The points centre + u cos t + v sin t, for t rising from `start` to `end` degrees, modulo a turn.
fn arc(
    record: &Record,
    centre: Point,
    [u, v]: [Point; 2],
    [start, end]: [Rational; 2],
    canvas: &mut Canvas,
) -> Drawing {
    let (quarter, turn) = (Rational::from(90), Rational::from(360));
    let (mut at, end) = match (&end - &start).mod_op(&turn) {
        sweep if sweep == 0 && start != end => (Rational::default(), turn),
        sweep => (start.clone(), start + sweep),
    };
    // An arc of at most a quarter moves little more than its ends do, if those are only enclosed.
    let mut unit = Drawing::default();
    while at < end {
        let next = (Rational::from((&at / &quarter).floor()) * &quarter + &quarter).min(end.clone());
        let [from, to] = [&at, &next].map(|degrees| canvas.angles.direction(degrees));
        let piece = Piece::arc_of_form(from.vector, to.vector, [1, 0, 1].map(Number::from), false, true);
        unit.append(Drawing {
            pieces: piece.into_iter().collect(),
            error: from.error.max(to.error) << 3u32,
            ..Drawing::default()
        });
        at = next;
    }
    let image =
        unit.transformed(&Affine::new([0, 1].map(|i| [u[i].clone(), v[i].clone(), centre[i].clone()])));
    image.filter(|image| !image.pieces.is_empty()).unwrap_or_else(|| {
        canvas.warn(&record.place, format!("a degenerate `{}` is left out", record.kind));
        Drawing::default()
    })
}

pub fn light_polyline(record: &Record, canvas: &mut Canvas) -> Fallible<Outline> {
    warn_of_width(record, canvas)?;
    let drawing = bulged(&record.points_with(42)?, record.integer(70)? & 1 != 0);
    Ok(Outline { drawing, heights: vec![record.number_or(38, 0)?] })
}

/// A `POLYLINE`, given the records that follow it.
pub fn polyline(
    record: &Record,
    following: &[Record],
    in_space: bool,
    canvas: &mut Canvas,
) -> Fallible<Outline> {
    const SPLINE_FRAME: i64 = 16;
    warn_of_width(record, canvas)?;
    let mut heights = if in_space { Vec::new() } else { vec![record.number_or(30, 0)?] };
    let mut vertices = Vec::new();
    for vertex in following.iter().take_while(|next| next.kind == "VERTEX") {
        if vertex.integer(70)? & SPLINE_FRAME == 0 {
            warn_of_width(vertex, canvas)?;
            let [x, y, z] = vertex.point(10)?;
            heights.extend(in_space.then_some(z));
            vertices.push([x, y, vertex.number_or(42, 0)?]);
        }
    }
    Ok(Outline { drawing: bulged(&vertices, record.integer(70)? & 1 != 0), heights })
}

fn warn_of_width(record: &Record, canvas: &mut Canvas) -> Fallible<()> {
    for group in record.groups.iter().filter(|group| [40, 41, 43].contains(&group.code)) {
        if group.number()? != 0 {
            canvas.warn(&record.place, "a polyline has a width; only its middle line counts");
        }
    }
    Ok(())
}

/// Joins vertices `[x, y, bulge]`. A bulge is the tangent of a quarter of the arc to the next vertex.
fn bulged(vertices: &[[Rational; 3]], closed: bool) -> Drawing {
    let ends = vertices.iter().skip(1).chain(vertices.first().filter(|_| closed));
    let pieces =
        vertices.iter().zip(ends).filter(|(from, to)| from[..2] != to[..2]).filter_map(|(from, to)| {
            let (bulge, square) = (&from[2], |number: &Rational| number * number);
            if *bulge == 0 {
                return Some(Piece::segment(flat(from), flat(to)));
            }
            let chord = square(&(&to[0] - &from[0])) + square(&(&to[1] - &from[1]));
            let curvature = Number::from(
                (square(bulge) << 4u32) / (chord * square(&(square(bulge) + Rational::from(1)))),
            );
            Piece::arc_of_form(
                flat(from),
                flat(to),
                [curvature.clone(), 0.into(), curvature],
                square(bulge) > 1,
                *bulge > 0,
            )
        });
    Drawing::new(pieces.collect())
}

pub fn spline(record: &Record, canvas: &mut Canvas) -> Fallible<Outline> {
    let points = record.points_with(30)?;
    let heights = points.iter().map(|point| point[2].clone()).collect();
    if points.is_empty() {
        canvas.warn(
            &record.place,
            "a `SPLINE` with no control points is left out: programs differ on the curve through fit points",
        );
        return Ok(Outline { drawing: Drawing::default(), heights });
    }
    let numbers = |code| Fallible::Ok(record.numbers(code)?.into_iter().map(Number::from).collect());
    let degree = usize::try_from(record.integer(71)?).unwrap_or_default();
    let spline = Spline {
        degree,
        points: points.iter().map(flat).collect(),
        knots: numbers(40)?,
        weights: numbers(41)?,
    };
    canvas.spend(spline.cost().saturating_mul(4), &record.place)?;
    let pieces = spline.pieces().map_err(|error| error.at(record.place.clone()))?;
    Ok(Outline { drawing: Drawing::new(pieces), heights })
}

fn flat([x, y, _]: &[Rational; 3]) -> Point {
    [x.clone().into(), y.clone().into()]
}
