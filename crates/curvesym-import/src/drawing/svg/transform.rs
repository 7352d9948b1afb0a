//! Transforms, as attributes and CSS write them.

use curvesym_algebra::{Number, Rational};
use curvesym_model::drawing::Affine;
use curvesym_model::{Code, Diagnostic, Fallible, Span, quote};
use roxmltree::Node;

use super::style::Style;
use super::viewport::{Along, Viewport};
use super::xml;
use crate::drawing::angles;
use crate::drawing::canvas::{Canvas, scale_and_shift};
use crate::drawing::path::Pair;
use crate::drawing::scanner::Scanner;

/// The map from an element's coordinates to those in which `outer` ends.
pub fn apply(
    node: Node,
    style: &Style,
    outer: &Affine,
    viewport: &Viewport,
    canvas: &mut Canvas,
) -> Fallible<Affine> {
    if style.is("transform", "none") {
        return Ok(outer.clone());
    }
    let place = xml::place(node);
    if !style.is("transform-box", "view-box") {
        let message =
            format!("`transform-box` is {}; only `view-box` is read", quote(style.get("transform-box")));
        return Err(Diagnostic::error(Code::Unsupported, place, message));
    }
    let map = style.read(node, "transform", |text| list(text, viewport, canvas))?;
    let origin = style.read(node, "transform-origin", |text| origin(text, viewport))?;
    canvas.compose(outer, &about(map, origin), &place)
}

fn list(text: &str, viewport: &Viewport, canvas: &mut Canvas) -> Fallible<Affine> {
    let (mut scanner, mut map) = (Scanner::new(text), Affine::identity());
    while scanner.peek().is_some() {
        let place = scanner.here();
        let name = scanner.word().to_ascii_lowercase();
        if name.is_empty() || !scanner.eat('(') {
            return Err(scanner.expected("a transform like `rotate(45)`"));
        }
        let mut arguments = Vec::new();
        while !scanner.eat(')') && arguments.len() <= 6 {
            arguments.push(match (name.as_str(), arguments.len()) {
                ("rotate" | "skewx" | "skewy", 0) => angle(&mut scanner)?,
                ("translate" | "translatex", 0) => viewport.length(&mut scanner, Along::Width)?,
                ("translate" | "translatey", _) => viewport.length(&mut scanner, Along::Height)?,
                _ => scanner.number()?,
            });
            scanner.eat(',');
        }
        let next = function(&name, &arguments, canvas, &place)?;
        map = canvas.compose(&map, &next, &place)?;
        scanner.eat(',');
    }
    Ok(map)
}

fn function(name: &str, arguments: &[Rational], canvas: &mut Canvas, place: &Span) -> Fallible<Affine> {
    let (zero, one) = (&Rational::from(0), &Rational::from(1));
    let [a, b, c, d, e, f] = match (name, arguments) {
        ("matrix", [a, b, c, d, e, f]) => [a, b, c, d, e, f],
        ("translate", [x, y]) => [one, zero, zero, one, x, y],
        ("translate" | "translatex", [x]) => [one, zero, zero, one, x, zero],
        ("translatey", [y]) => [one, zero, zero, one, zero, y],
        ("scale", [x, y]) => [x, zero, zero, y, zero, zero],
        ("scale", [both]) => [both, zero, zero, both, zero, zero],
        ("scalex", [x]) => [x, zero, zero, one, zero, zero],
        ("scaley", [y]) => [one, zero, zero, y, zero, zero],
        ("rotate", [degrees]) => return Ok(canvas.angles.rotation(degrees)),
        ("rotate", [degrees, x, y]) => {
            return Ok(about(canvas.angles.rotation(degrees), [x.clone(), y.clone()]));
        }
        ("skewx", [degrees]) => return skew(degrees, 0, canvas, place),
        ("skewy", [degrees]) => return skew(degrees, 1, canvas, place),
        _ => {
            let message = format!("{} with these numbers is not a plane transform", quote(name));
            return Err(Diagnostic::syntax(place.clone(), message));
        }
    };
    Ok(Affine::new([[a, c, e], [b, d, f]].map(|row| row.map(|entry| Number::from(entry.clone())))))
}

/// The shear along one axis.
fn skew(degrees: &Rational, axis: usize, canvas: &mut Canvas, place: &Span) -> Fallible<Affine> {
    let angles::Direction { vector: [cos, sin], error } = canvas.angles.axis(degrees);
    let is_upright = (&cos * &cos - Number::from(Rational::from(1) >> 32u32)).sign().is_lt();
    let Some(secant) = cos.inverse().filter(|_| !is_upright) else {
        return Err(Diagnostic::syntax(place.clone(), "a skew by a right angle has no image"));
    };
    let mut map = Affine::identity();
    map.rows[axis][1 - axis] = sin * secant;
    // The tangent's error is below 4 / cos² times that of the cosine and sine.
    map.error = error << 34u32;
    Ok(map)
}

/// The map that does about `centre` what `map` does about the origin.
fn about(map: Affine, centre: Pair) -> Affine {
    if centre == Pair::default() {
        return map;
    }
    let back = scale_and_shift([1, 1], centre.each_ref().map(|coordinate| -coordinate));
    scale_and_shift([1, 1], centre).after(&map).after(&back)
}

/// An angle in degrees.
fn angle(scanner: &mut Scanner) -> Fallible<Rational> {
    let (place, number) = (scanner.here(), scanner.number()?);
    let degrees = match scanner.word().to_ascii_lowercase().as_str() {
        "" | "deg" => Some(number),
        "grad" => Some(number * Rational::from_unsigneds(9u32, 10)),
        "turn" => Some(number * Rational::from(360)),
        "rad" => angles::degrees(&number),
        _ => None,
    };
    degrees.ok_or_else(|| Diagnostic::syntax(place, "expected an angle"))
}

fn origin(text: &str, viewport: &Viewport) -> Fallible<Pair> {
    let mut words: Vec<&str> = text.split_whitespace().chain(["center"; 2]).take(2).collect();
    if ["top", "bottom"].contains(&words[0]) || ["left", "right"].contains(&words[1]) {
        words.reverse();
    }
    let length = |word, along| {
        let length = match word {
            "left" | "top" => "0",
            "center" => "50%",
            "right" | "bottom" => "100%",
            length => length,
        };
        Scanner::whole(length, |scanner| viewport.length(scanner, along)).map_err(|error| error.at(0..0))
    };
    Ok([length(words[0], Along::Width)?, length(words[1], Along::Height)?])
}
