//! SVG path data.

use curvesym_algebra::{Number, Rational};
use curvesym_model::drawing::{Affine, Drawing, Piece, Point};
use curvesym_model::{Fallible, Span};
use malachite_base::num::arithmetic::traits::{Abs, Ceiling};

use super::angles::{self, Angles};
use super::canvas::Canvas;
use super::scanner::Scanner;

pub type Pair = [Rational; 2];

/// Pieces that each start where the last one ends. None of them is a single point.
pub struct Subpath {
    pub start: Point,
    pub end: Point,
    pub drawing: Drawing,
    /// Whether it ends with `z`.
    pub closed: bool,
    /// Where it starts in the path data.
    place: Span,
}

impl Subpath {
    pub fn new(start: Point) -> Self {
        Self { end: start.clone(), start, drawing: Drawing::default(), closed: false, place: 0..0 }
    }

    /// Goes on along a Bézier curve, given its control points after the first.
    pub fn curve_to(&mut self, rest: impl IntoIterator<Item = Point>) {
        let points: Vec<Point> = std::iter::once(self.end.clone()).chain(rest).collect();
        if points.iter().any(|point| *point != self.end) {
            self.end = points[points.len() - 1].clone();
            self.drawing.pieces.push(Piece::bezier(points));
        }
    }

    /// Goes on along an arc, as [`Piece::arc`] takes it.
    pub fn arc_to(&mut self, end: Point, radii: &Point, axis: &Point, large: bool, sweep: bool) {
        let from = std::mem::replace(&mut self.end, end.clone());
        self.drawing.pieces.extend(Piece::arc(from, end, radii, axis, large, sweep));
    }

    pub fn close(&mut self) {
        self.curve_to([self.start.clone()]);
        self.closed = true;
    }

    /// Whether it lies on one line, so that a fill paints nothing.
    pub fn is_flat(&self) -> bool {
        let mut along: Option<Point> = None;
        self.drawing.pieces.iter().all(|piece| match piece {
            Piece::Arc(_) => false,
            Piece::Bezier { points, .. } => {
                points.iter().filter(|point| **point != self.start).all(|point| {
                    let [x, y] = [0, 1].map(|i| &point[i] - &self.start[i]);
                    let [u, v] = along.get_or_insert_with(|| [x.clone(), y.clone()]);
                    &x * &*v == &y * &*u
                })
            }
        })
    }
}

/// Draws path data that stands alone. It has no paint, so it is open where it is written open.
pub fn draw(text: &str, canvas: &mut Canvas) -> Fallible<()> {
    for subpath in parse(text, &mut canvas.angles)? {
        if subpath.drawing.pieces.is_empty() {
            canvas.warn(&subpath.place, "a subpath of no length is left out");
        }
        canvas.add(subpath.drawing, &Affine::identity(), &subpath.place)?;
    }
    Ok(())
}

/// The subpaths that have a command after their `M`.
pub fn parse(text: &str, angles: &mut Angles) -> Fallible<Vec<Subpath>> {
    let mut parser = Parser {
        scanner: Scanner::new(text),
        angles,
        at: Pair::default(),
        start: Pair::default(),
        smooth: None,
    };
    let (mut subpaths, mut open): (Vec<Subpath>, bool) = (Vec::new(), false);
    let (mut previous, mut count) = (None, 0);
    while let Some(next) = parser.scanner.peek() {
        let place = parser.scanner.here();
        let command = match (previous, next) {
            (None, 'M' | 'm') => next,
            (None, _) => return Err(parser.scanner.expected("`M` at the start of the path")),
            _ if "MZLHVCSQTA".contains(next.to_ascii_uppercase()) => next,
            (Some('M'), '0'..='9' | '.' | '+' | '-') => 'L',
            (Some('m'), '0'..='9' | '.' | '+' | '-') => 'l',
            (Some(repeated), '0'..='9' | '.' | '+' | '-') if !"Zz".contains(repeated) => repeated,
            _ => return Err(parser.scanner.expected("a path command")),
        };
        parser.scanner.eat(command);
        previous = Some(command);
        if command.eq_ignore_ascii_case(&'m') {
            parser.at = parser.point(command)?;
            (parser.start, parser.smooth, open) = (parser.at.clone(), None, false);
            continue;
        }
        count += 1;
        Canvas::require_room(count, &place)?;
        let mut subpath = subpaths
            .pop_if(|last| open && !last.closed)
            .unwrap_or_else(|| Subpath { place, ..Subpath::new(point(&parser.at)) });
        parser.follow(command, &mut subpath)?;
        subpaths.push(subpath);
        open = true;
    }
    Ok(subpaths)
}

struct Parser<'a> {
    scanner: Scanner<'a>,
    angles: &'a mut Angles,
    at: Pair,
    /// The start of the subpath.
    start: Pair,
    /// The degree of the last piece and its last control point but one, which `S` and `T` reflect.
    smooth: Option<(usize, Pair)>,
}

impl Parser<'_> {
    /// Reads the numbers of a command that draws.
    fn follow(&mut self, command: char, subpath: &mut Subpath) -> Fallible<()> {
        let points = match command.to_ascii_uppercase() {
            'Z' => {
                subpath.closed = true;
                vec![self.start.clone()]
            }
            'H' => vec![[self.coordinate(command, 0)?, self.at[1].clone()]],
            'V' => vec![[self.at[0].clone(), self.coordinate(command, 1)?]],
            'L' => vec![self.point(command)?],
            'Q' => vec![self.point(command)?, self.point(command)?],
            'T' => vec![self.reflected(2), self.point(command)?],
            'C' => vec![self.point(command)?, self.point(command)?, self.point(command)?],
            'S' => vec![self.reflected(3), self.point(command)?, self.point(command)?],
            _ => return self.arc(command, subpath),
        };
        subpath.curve_to(points.iter().map(point));
        let degree = points.len();
        let mut backwards = points.into_iter().rev();
        self.at = backwards.next().unwrap_or_default();
        self.smooth = backwards.next().map(|control| (degree, control));
        Ok(())
    }

    fn arc(&mut self, command: char, subpath: &mut Subpath) -> Fallible<()> {
        let radii = [self.scanner.listed()?.abs(), self.scanner.listed()?.abs()];
        let (tilt, large, sweep) = (self.scanner.listed()?, self.flag()?, self.flag()?);
        let end = self.point(command)?;
        let tilt_matters = radii[0] != radii[1] && radii.iter().all(|radius| *radius != 0) && end != self.at;
        let axis = self.angles.axis(&if tilt_matters { tilt } else { Rational::default() });
        if axis.error != 0 {
            let chord = (&end[0] - &self.at[0]).abs() + (&end[1] - &self.at[1]).abs();
            subpath.drawing.append(Drawing { error: tilt_error(&radii, chord), ..Drawing::default() });
        }
        subpath.arc_to(point(&end), &point(&radii), &axis.vector, large, sweep);
        (self.at, self.smooth) = (end, None);
        Ok(())
    }

    /// One digit, which needs nothing between it and the next number.
    fn flag(&mut self) -> Fallible<bool> {
        let set = self.scanner.eat('1');
        if !set && !self.scanner.eat('0') {
            return Err(self.scanner.expected("an arc's flag, 0 or 1"));
        }
        self.scanner.eat(',');
        Ok(set)
    }

    fn reflected(&self, degree: usize) -> Pair {
        match &self.smooth {
            Some((last, control)) if *last == degree => [0, 1].map(|i| (&self.at[i] << 1u32) - &control[i]),
            _ => self.at.clone(),
        }
    }

    fn point(&mut self, command: char) -> Fallible<Pair> {
        Ok([self.coordinate(command, 0)?, self.coordinate(command, 1)?])
    }

    fn coordinate(&mut self, command: char, axis: usize) -> Fallible<Rational> {
        let number = self.scanner.listed()?;
        Ok(if command.is_ascii_lowercase() { number + &self.at[axis] } else { number })
    }
}

pub fn point(pair: &Pair) -> Point {
    pair.clone().map(Number::from)
}

/// How far an arc with fixed ends moves when its axis is off by δ = 2^-BITS in each coordinate.
///
/// Let κ be the ratio of the radii. Where the ellipse is a unit circle, the chord changes by at most 2δκ of its
/// length. That moves a circular arc by less than 16 √(δκ) of its radius: the root is needed near a half circle.
/// Back in the plane, that radius is at most the longer one, or κ times the chord if it had to be scaled up.
fn tilt_error(radii: &Pair, chord: Rational) -> Rational {
    let (short, long) = ((&radii[0]).min(&radii[1]), (&radii[0]).max(&radii[1]));
    let ratio = Rational::from((long / short).ceiling());
    ((long + &ratio * chord) * ratio) >> (angles::BITS / 2 - 5)
}
