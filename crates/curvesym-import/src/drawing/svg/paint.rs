//! Which outlines of a shape are painted, and where paint could hide or break a symmetry of the outlines.

use std::collections::HashMap;

use curvesym_algebra::Number;
use curvesym_model::drawing::{Drawing, Piece};
use curvesym_model::{Fallible, Span, quote};
use roxmltree::Node;
use svgtypes::{Length, Paint, PaintFallback};

use super::viewport::Along;
use super::{Context, Reader, shapes, xml};
use crate::drawing::scanner::Scanner;

/// For each aspect of paint, how the first shape that has it looks.
pub type Looks = HashMap<&'static str, String>;

impl Reader<'_, '_> {
    /// Draws the outlines of what a shape paints.
    pub(super) fn shape(&mut self, node: Node, context: &Context) -> Fallible<()> {
        let (style, place) = (&context.style, xml::place(node));
        if style.is("visibility", "hidden") || style.is("visibility", "collapse") {
            return Ok(());
        }
        let has_width = style.get("stroke-width").parse::<Length>().map_or(true, |width| width.number != 0.0);
        let fill = self.ink("fill", context, &place);
        let stroke = self.ink("stroke", context, &place).filter(|_| has_width);
        if ["marker", "marker-start", "marker-mid", "marker-end"].iter().any(|name| !style.is(name, "none")) {
            self.canvas.warn(&place, "markers are left out");
        }
        if fill.is_none() && stroke.is_none() {
            return Ok(());
        }
        let (mut shape, mut has_area, mut has_ends, mut has_joins) =
            (Drawing::default(), false, false, false);
        for mut subpath in shapes::outline(node, &context.viewport, &mut self.canvas.angles)? {
            let is_flat = subpath.is_flat();
            has_area |= !is_flat;
            has_ends |= !subpath.closed;
            has_joins |= subpath.drawing.pieces.len() > 1;
            if fill.is_some() && !is_flat {
                if stroke.is_some() && subpath.start != subpath.end {
                    self.canvas.warn(&place, "a fill closes this outline, though its stroke stays open");
                }
                subpath.close();
            } else if stroke.is_none() {
                continue;
            } else if subpath.drawing.pieces.is_empty() && !style.is("stroke-linecap", "butt") {
                subpath.drawing.pieces.push(Piece::bezier(vec![subpath.start]));
            }
            shape.append(subpath.drawing);
        }
        if shape.pieces.is_empty() {
            return Ok(());
        }
        if has_area {
            self.compare("fill", fill.unwrap_or_default(), &place);
        }
        if stroke.is_some() {
            let has_corners = has_joins && !["circle", "ellipse"].contains(&xml::name(node));
            self.compare_pen(
                context,
                [("stroke-linecap", has_ends), ("stroke-linejoin", has_corners)],
                &place,
            );
        }
        self.compare("stroke", stroke.unwrap_or_default(), &place);
        self.canvas.add(shape, &context.map, &place)
    }

    /// How the fill or the stroke looks, in words to compare, unless it paints nothing.
    fn ink(&mut self, property: &str, context: &Context, place: &Span) -> Option<String> {
        let style = &context.style;
        let opacity = context.opacity * style.opacity(&format!("{property}-opacity"));
        let value = style.get(if style.is(property, "currentcolor") { "color" } else { property });
        let is_keyword = |word: &str| value.eq_ignore_ascii_case(word);
        let colour = match Paint::from_str(value) {
            _ if opacity == 0.0 || is_keyword("none") => return None,
            _ if is_keyword("currentcolor") => "current".into(),
            Ok(Paint::Color(colour)) if colour.alpha == 0 => return None,
            Ok(Paint::Color(colour)) => format!("{colour:?}"),
            Ok(Paint::FuncIRI(id, None | Some(PaintFallback::None))) if !self.ids.contains_key(id) => {
                self.canvas.warn(place, format!("no paint has the id {}, so it paints nothing", quote(id)));
                return None;
            }
            Ok(Paint::FuncIRI(..)) => {
                self.canvas.warn(place, "a gradient or pattern is taken as a plain colour");
                value.into()
            }
            // Newer ways to write a colour, which the parser does not know.
            _ if ["color(", "oklch(", "oklab(", "lab(", "lch(", "hwb("]
                .iter()
                .any(|name| value.starts_with(name))
                && !value.contains('/') =>
            {
                value.into()
            }
            _ => {
                self.canvas.warn(place, format!("the paint {} is taken as a plain colour", quote(value)));
                value.into()
            }
        };
        Some(format!("{colour} {opacity}"))
    }

    /// Compares a stroke with the first one, in those of the `aspects` that show.
    fn compare_pen(&mut self, context: &Context, aspects: [(&'static str, bool); 2], place: &Span) {
        let style = &context.style;
        for (aspect, _) in aspects.into_iter().filter(|(_, shows)| *shows) {
            self.compare(aspect, style.get(aspect).to_ascii_lowercase(), place);
        }
        if !style.is("stroke-dasharray", "none") && !style.is("stroke-dasharray", "0") {
            self.canvas.warn(place, "a dashed stroke is taken as unbroken");
        }
        let [[a, b, _], [c, d, _]] = match style.is("vector-effect", "non-scaling-stroke") {
            true => [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0]],
            false => context.map.rows.each_ref().map(|row| row.each_ref().map(Number::to_f64)),
        };
        let area = (a * d - b * c).abs();
        if a * a + b * b + c * c + d * d > 2.0002 * area {
            self.canvas.warn(
                place,
                "a transform makes this stroke wider in one direction; only its middle line counts",
            );
        }
        let written = style.get("stroke-width");
        let width = match Scanner::whole(written, |scanner| context.viewport.length(scanner, Along::Diagonal))
        {
            Ok(width) => format!("{:.2e}", Number::from(width).to_f64() * area.sqrt()),
            Err(_) => format!("{written} {area:.2e}"),
        };
        self.compare("stroke-width", width, place);
    }

    fn compare(&mut self, aspect: &'static str, look: String, place: &Span) {
        if *self.looks.entry(aspect).or_insert_with(|| look.clone()) != look {
            self.canvas.warn(
                place,
                format!("the shapes differ in `{aspect}`, which a symmetry of their outlines may not keep"),
            );
        }
    }
}
