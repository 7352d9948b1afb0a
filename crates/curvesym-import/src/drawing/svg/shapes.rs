//! The outlines of paths and basic shapes.

use curvesym_algebra::{Number, Rational};
use curvesym_model::Fallible;
use roxmltree::Node;

use super::viewport::{Along, Frame, Viewport};
use super::xml;
use crate::drawing::angles::Angles;
use crate::drawing::canvas::Canvas;
use crate::drawing::path::{self, Pair, Subpath, point};
use crate::drawing::scanner::Scanner;

pub const NAMES: [&str; 7] = ["path", "rect", "circle", "ellipse", "line", "polyline", "polygon"];

/// The subpaths of an element, in its own coordinates. A shape of no size has none.
pub fn outline(node: Node, viewport: &Viewport, angles: &mut Angles) -> Fallible<Vec<Subpath>> {
    let subpath = match xml::name(node) {
        "path" => {
            let parse =
                |text: &str| if text.trim() == "none" { Ok(Vec::new()) } else { path::parse(text, angles) };
            return Ok(xml::read(node, "d", parse)?.unwrap_or_default());
        }
        "rect" => {
            let frame = Frame {
                corner: viewport.pair(node, ["x", "y"])?,
                size: viewport.pair(node, ["width", "height"])?,
            };
            let radii = radii(node, viewport)?;
            rounded(&frame, [0, 1].map(|i| (&frame.size[i] >> 1u32).min(radii[i].clone())))
        }
        "circle" => {
            let radius = viewport.attribute(node, "r", Along::Diagonal)?.unwrap_or_default();
            ellipse(viewport.pair(node, ["cx", "cy"])?, [radius.clone(), radius])
        }
        "ellipse" => ellipse(viewport.pair(node, ["cx", "cy"])?, radii(node, viewport)?),
        "line" => through(&[viewport.pair(node, ["x1", "y1"])?, viewport.pair(node, ["x2", "y2"])?], false),
        name => through(&xml::read(node, "points", points)?.unwrap_or_default(), name == "polygon"),
    };
    Ok(subpath.into_iter().collect())
}

/// `rx` and `ry`, of which each stands in for the other.
fn radii(node: Node, viewport: &Viewport) -> Fallible<Pair> {
    let [x, y] = viewport.optional_pair(node, ["rx", "ry"])?;
    Ok([x.clone().or(y.clone()), y.or(x)].map(Option::unwrap_or_default))
}

fn points(text: &str) -> Fallible<Vec<Pair>> {
    let (mut scanner, mut points) = (Scanner::new(text), Vec::new());
    while scanner.peek().is_some() {
        Canvas::require_room(points.len(), &scanner.here())?;
        points.push([scanner.listed()?, scanner.listed()?]);
    }
    Ok(points)
}

fn through(points: &[Pair], closed: bool) -> Option<Subpath> {
    let (first, rest) = points.split_first().filter(|(_, rest)| closed || !rest.is_empty())?;
    let mut subpath = Subpath::new(point(first));
    rest.iter().for_each(|next| subpath.curve_to([point(next)]));
    if closed {
        subpath.close();
    }
    Some(subpath)
}

fn ellipse([x, y]: Pair, radii: Pair) -> Option<Subpath> {
    let ends = [point(&[&x + &radii[0], y.clone()]), point(&[x - &radii[0], y])];
    let mut subpath = Subpath::new(ends[1].clone());
    for end in ends {
        subpath.arc_to(end, &point(&radii), &[1, 0].map(Number::from), false, true);
    }
    subpath.close();
    radii.iter().all(|radius| *radius != 0).then_some(subpath)
}

/// A rectangle with rounded corners. They are sharp if either radius is zero.
fn rounded(frame: &Frame, radii: Pair) -> Option<Subpath> {
    if frame.size.contains(&Rational::default()) {
        return None;
    }
    if radii.contains(&Rational::default()) {
        return through(&frame.corners(), true);
    }
    // The direction of the side that leads to each corner, and of the side that leaves the last.
    const SIDES: [[i32; 2]; 5] = [[0, -1], [1, 0], [0, 1], [-1, 0], [0, -1]];
    let corners = frame.corners();
    let beside = |corner: usize, side: [i32; 2], sign: i32| {
        point(&[0, 1].map(|i| &corners[corner][i] + &radii[i] * Rational::from(sign * side[i])))
    };
    let mut subpath = Subpath::new(beside(0, SIDES[0], -1));
    for corner in 0..4 {
        subpath.curve_to([beside(corner, SIDES[corner], -1)]);
        subpath.arc_to(
            beside(corner, SIDES[corner + 1], 1),
            &point(&radii),
            &[1, 0].map(Number::from),
            false,
            true,
        );
    }
    subpath.close();
    Some(subpath)
}
