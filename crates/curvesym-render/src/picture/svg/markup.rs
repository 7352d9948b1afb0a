//! SVG elements. Attributes give the light colours, for converters that know no CSS.

use std::fmt::Write;

use crate::escape;
use crate::picture::elements::Pen;
use crate::picture::polyline::Polyline;

/// A named colour.
#[derive(Clone, Copy)]
pub struct Ink {
    name: &'static str,
    light: &'static str,
    dark: &'static str,
    neutral: &'static str,
}

impl Ink {
    pub const PAPER: Self = Self { name: "paper", light: "#ffffff", dark: "#1f1f1f", neutral: "none" };
    pub const TEXT: Self = Self { name: "text", light: "#1b1b1b", dark: "#e6e6e6", neutral: "#808080" };
    pub const NOTE: Self = Self { name: "note", light: "#555555", dark: "#adadad", neutral: "#808080" };
    pub const GUIDE: Self = Self { name: "guide", light: "#dddddd", dark: "#3d3d3d", neutral: "#808080" };
    pub const CURVE: Self = Self { name: "curve", light: "#123f8c", dark: "#8cc2ff", neutral: "#3a86e0" };
    pub const MIRROR: Self = Self { name: "mirror", light: "#c2570c", dark: "#f0a35e", neutral: "#d9772b" };
    pub const AXIS: Self = Self { name: "axis", light: "#8a2d8f", dark: "#dba6f5", neutral: "#b062c7" };

    pub fn fill(self) -> String {
        format!(r#"class="fill-{}" fill="{}""#, self.name, self.light)
    }

    pub fn stroke(self, width: f64) -> String {
        format!(
            r#"class="stroke-{}" fill="none" stroke="{}" stroke-width="{width:.2}""#,
            self.name, self.light
        )
    }
}

const INKS: [Ink; 7] = [Ink::PAPER, Ink::TEXT, Ink::NOTE, Ink::GUIDE, Ink::CURVE, Ink::MIRROR, Ink::AXIS];

/// The dark colours, for a screen that prefers them.
pub fn adaptive_style() -> String {
    format!("@media screen and (prefers-color-scheme:dark){{{}}}", rules(|ink| ink.dark))
}

/// The dark colours, whatever the screen prefers. They replace the light ones, so converters get them too.
pub fn darkened(document: &str) -> String {
    let darken = |document: String, ink: &Ink| {
        let (name, light, dark) = (ink.name, ink.light, ink.dark);
        let [fill, stroke] = [
            format!(r#"class="fill-{name}" fill=""#),
            format!(r#"class="stroke-{name}" fill="none" stroke=""#),
        ];
        document
            .replace(&format!("{fill}{light}"), &format!("{fill}{dark}"))
            .replace(&format!("{stroke}{light}"), &format!("{stroke}{dark}"))
    };
    INKS.iter().fold(document.into(), darken)
}

/// Colours that read on any background. An image cannot learn an editor's theme.
pub fn neutral_style() -> String {
    rules(|ink| ink.neutral)
}

/// Inside HTML these rules are global, hence the class of the document.
fn rules(colour: fn(Ink) -> &'static str) -> String {
    let rule = |ink: Ink| {
        let (name, colour) = (ink.name, colour(ink));
        format!(".curvesym .fill-{name}{{fill:{colour}}}.curvesym .stroke-{name}{{stroke:{colour}}}")
    };
    INKS.map(rule).concat()
}

/// The attributes of a pen's lines. Widths and dashes tell the pens apart without colour.
pub fn stroke(pen: Pen, weight: f64, opacity: f64) -> String {
    let (ink, width, opacity, pattern) = match pen {
        Pen::Curve => (Ink::CURVE, 2.0, opacity, r#"stroke-linecap="round""#),
        Pen::Rest => (Ink::CURVE, 1.1, 0.35 * opacity, r#"stroke-linecap="butt""#),
        Pen::Mirror => (Ink::MIRROR, 1.0, opacity, r#"stroke-dasharray="6 4""#),
        Pen::Axis | Pen::Centre => (Ink::AXIS, 1.0, opacity, r#"stroke-dasharray="10 3 2 3""#),
    };
    format!(r#"{} {pattern} opacity="{opacity:.2}""#, ink.stroke(width * weight))
}

/// Nothing, if there is no data.
pub fn path(data: &str, attributes: &str) -> String {
    if data.is_empty() { String::new() } else { format!("<path {attributes} d=\"{data}\"/>\n") }
}

/// The body, with a stroke of some width cut out of it.
pub fn masked(body: &str, stroke: &str, width: f64, name: &str, [across, down]: [f64; 2]) -> String {
    let cut = path(stroke, &format!(r#"fill="none" stroke="black" stroke-width="{width:.2}""#));
    let area = format!(r#"x="0" y="0" width="{across}" height="{down}""#);
    format!(
        "<mask id=\"{name}\" maskUnits=\"userSpaceOnUse\" {area}><rect {area} fill=\"white\"/>{cut}</mask>\n<g mask=\"url(#{name})\">{body}</g>\n"
    )
}

/// The data of a path through the first two coordinates.
pub fn data(lines: &[Polyline]) -> String {
    let mut data = String::new();
    for (index, point) in lines.iter().flat_map(|line| line.iter().enumerate()) {
        let [x, y] = [0, 1].map(|axis| (point.0[axis] * 100.0).round() / 100.0);
        write!(data, "{}{x} {y}", if index == 0 { 'M' } else { ' ' }).expect("a string takes any text");
    }
    data
}

pub fn glyph(data: &str, [x, y]: [f64; 2], scale: f64, opacity: f64) -> String {
    let place = format!(r#"transform="translate({x:.2} {y:.2}) scale({scale})""#);
    path(data, &format!(r#"{} opacity="{opacity:.2}" {place}"#, Ink::AXIS.fill()))
}

pub fn text([x, y]: [f64; 2], words: &str, ink: Ink, attributes: &str) -> String {
    format!("<text x=\"{x:.1}\" y=\"{y:.1}\" {}{attributes}>{}</text>\n", ink.fill(), escape::html(words))
}
