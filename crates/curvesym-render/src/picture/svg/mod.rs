//! Scenes as SVG documents.

mod drawing;
mod guides;
mod labels;
mod markup;
mod ticks;

use std::iter::once;

use drawing::Drawing;
use guides::GUTTER;
use markup::{Ink, glyph, path, stroke, text};

use super::elements::{Key, Pen};
use super::scene::Scene;
use crate::escape;

/// The width of a panel, and of the margin inside it.
const PANEL: f64 = 420.0;
const MARGIN: f64 = 16.0;
const LINE_HEIGHT: f64 = 18.0;
/// The characters that fit on a line of a panel.
const LINE_LENGTH: usize = 54;
const FORMULA_LINES: usize = 4;
const COLUMNS: usize = 3;
const THUMBNAIL: f64 = 132.0;
/// VS Code cuts a hover off at 100,000 characters, and a data URI adds a third or more.
const THUMBNAIL_BYTES: usize = 40_000;

/// How a picture is coloured.
#[derive(Clone, Copy, Debug, Default)]
pub struct Style {
    /// Its colours.
    pub theme: Theme,
    /// Whether it has no background.
    pub is_transparent: bool,
}

/// A set of colours.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Theme {
    /// Dark lines, for paper and white slides.
    #[default]
    Light,
    /// Light lines.
    Dark,
    /// Whichever the screen prefers.
    Auto,
}

impl Style {
    /// For a page that follows the screen's own theme.
    pub const FOR_SCREEN: Self = Self { theme: Theme::Auto, is_transparent: false };
}

/// An SVG document with a panel and a legend for each scene. It can also stand inside HTML.
pub fn svg(scenes: &[Scene], style: Style) -> String {
    let (mut body, mut top) = (String::new(), 0.0);
    let side = PANEL - 2.0 * MARGIN - GUTTER[0];
    for (line, row) in scenes.chunks(COLUMNS).enumerate() {
        let height = row.iter().map(|scene| Drawing::height(scene, side)).fold(0.0, f64::max).round();
        let mut tallest: f64 = 0.0;
        for (column, scene) in row.iter().enumerate() {
            let mut drawing = Drawing::new(scene, [side, height], 1.0);
            drawing.masks = style.is_transparent.then(|| format!("gap-{line}-{column}"));
            let (labels, unlabelled) = drawing.labels();
            let (caption, caption_height) = caption(scene, &unlabelled);
            let picture = at(GUTTER[0], 0.0, &[drawing.guides(), drawing.figure(), labels].concat());
            let panel = picture + &at(0.0, height + GUTTER[1], &caption);
            body += &at(column as f64 * PANEL + MARGIN, top + MARGIN, &panel);
            tallest = tallest.max(height + GUTTER[1] + caption_height + 2.0 * MARGIN);
        }
        top += tallest;
    }
    let size = [scenes.len().clamp(1, COLUMNS) as f64 * PANEL, top.max(MARGIN).ceil()];
    if !style.is_transparent {
        body.insert_str(
            0,
            &format!("<rect width=\"{}\" height=\"{}\" {}/>\n", size[0], size[1], Ink::PAPER.fill()),
        );
    }
    match style.theme {
        Theme::Light => document(scenes, size, "", &body),
        Theme::Dark => document(scenes, size, "", &markup::darkened(&body)),
        Theme::Auto => document(scenes, size, &markup::adaptive_style(), &body),
    }
}

/// A small SVG document without words or a background, for a hover.
pub fn thumbnail(scene: &Scene) -> String {
    let size = [THUMBNAIL, Drawing::height(scene, THUMBNAIL)];
    let drawing = Drawing::new(scene, size, 0.7);
    let sketches = [0.25, 0.5, 1.0, 2.0, 4.0].into_iter().map(|tolerance| drawing.sketch(tolerance));
    let body = once(drawing.figure()).chain(sketches).find(|body| body.len() < THUMBNAIL_BYTES);
    document(std::slice::from_ref(scene), size, &markup::neutral_style(), &body.unwrap_or_default())
}

fn document(scenes: &[Scene], size: [f64; 2], style: &str, body: &str) -> String {
    let [width, height] = size.map(f64::ceil);
    let style = if style.is_empty() { String::new() } else { format!("<style>{style}</style>\n") };
    let titles: Vec<_> = scenes.iter().map(|scene| format!("{}: {}", scene.name, scene.summary)).collect();
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"curvesym\" role=\"img\" width=\"{width}\" \
         height=\"{height}\" viewBox=\"0 0 {width} {height}\" font-family=\"sans-serif\" font-size=\"12\" \
         stroke-linejoin=\"round\" fill-rule=\"evenodd\">\n<title>{}</title>\n{style}{body}</svg>\n",
        escape::html(&titles.join("; ")),
    )
}

fn at(x: f64, y: f64, body: &str) -> String {
    format!("<g transform=\"translate({x:.0} {y:.0})\">\n{body}</g>\n")
}

/// The name, the group, the legend and the notes, and their height.
fn caption(scene: &Scene, unlabelled: &[String]) -> (String, f64) {
    let mut name: String = scene.name.chars().take(40).collect();
    if name.len() < scene.name.len() {
        name.push('…');
    }
    let mut lines = vec![text([0.0, 0.0], &name, Ink::TEXT, r#" font-size="15" font-weight="bold""#)];
    let mut formula = wrapped(scene.formula.as_deref().unwrap_or_default());
    if formula.len() > FORMULA_LINES {
        formula.truncate(FORMULA_LINES);
        formula[FORMULA_LINES - 1] += " …";
    }
    lines.extend(formula.iter().map(|line| text([0.0, 0.0], line, Ink::TEXT, r#" font-style="italic""#)));
    lines.extend(wrapped(&scene.summary).iter().map(|line| text([0.0, 0.0], line, Ink::TEXT, "")));
    lines.extend(scene.legend.iter().map(key));
    let notes = unlabelled.iter().chain(&scene.notes).flat_map(|note| wrapped(note));
    lines.extend(notes.map(|line| text([0.0, 0.0], &line, Ink::NOTE, "")));
    let placed = (1..).zip(&lines).map(|(row, line)| at(0.0, f64::from(row) * LINE_HEIGHT, line));
    (placed.collect(), lines.len() as f64 * LINE_HEIGHT)
}

fn key(key: &Key) -> String {
    let sample = match key.pen {
        Pen::Centre => String::new(),
        pen => path("M0 -4H30", &stroke(pen, 1.0, key.opacity)),
    };
    sample + &glyph(&key.glyph, [15.0, -4.0], 0.9, key.opacity) + &text([38.0, 0.0], &key.text, Ink::NOTE, "")
}

fn wrapped(words: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    let words: Vec<Vec<char>> = words.split_whitespace().map(|word| word.chars().collect()).collect();
    for word in words.iter().flat_map(|word| word.chunks(LINE_LENGTH)).map(String::from_iter) {
        match lines.last_mut().filter(|line| line.chars().count() + word.chars().count() < LINE_LENGTH) {
            Some(line) => *line += &format!(" {word}"),
            None => lines.push(word),
        }
    }
    lines
}
