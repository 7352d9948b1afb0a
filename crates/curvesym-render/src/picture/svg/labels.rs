//! The equations of mirrors and the coordinates of centres, written where they cross no line.

use super::drawing::Drawing;
use super::markup::{Ink, text};
use crate::picture::elements::DrawnElement;
use crate::picture::polyline::{self, Polyline};
use crate::picture::vector::Vector;

/// The least distance in pixels from the middle of a label's letters to a line, and one that is ample.
const ROOM: [f64; 2] = [6.5, 10.0];
/// A mirror's label may move this many steps of so many pixels inwards from where the mirror leaves the picture.
const STEPS: (u32, f64) = (8, 12.0);

impl Drawing<'_> {
    /// The labels that found room, and a sentence for the caption about each that did not.
    pub fn labels(&self) -> (String, Vec<String>) {
        let elements = &self.scene.elements;
        let mirrors: Vec<_> = elements.iter().map(|element| element.line.clone()).collect();
        let mut taken =
            [&self.scene.traced, &self.scene.rest, &mirrors].map(|lines| self.lines(lines)).concat();
        let (mut written, mut crowded) = (String::new(), [Vec::new(), Vec::new()]);
        for element in elements {
            let Some(words) = &element.label else { continue };
            let (half, is_mirror) = (3.0 * words.chars().count() as f64 + 2.0, element.marks.is_empty());
            let places = self.places(element, half).into_iter().map(|at| (at, clearance(at, half, &taken)));
            match places.reduce(|best, next| if next.1 > best.1 { next } else { best }) {
                Some((at, room)) if room >= ROOM[0] => {
                    taken.extend([-4.0, 4.0].map(|y| [-half, half].map(|x| at + Vector([x, y, 0.0])).into()));
                    let (ink, style) = (
                        if is_mirror { Ink::MIRROR } else { Ink::AXIS },
                        r#" font-size="11" text-anchor="middle""#,
                    );
                    written += &text([at.0[0], at.0[1] + 4.0], words, ink, style);
                }
                _ => crowded[usize::from(is_mirror)].push(words.as_str()),
            }
        }
        let [centres, mirrors] = crowded;
        let centres = centres.iter().map(|point| format!("The centre is {point}."));
        let mirrors =
            (!mirrors.is_empty()).then(|| format!("Mirrors without a label: {}.", mirrors.join(", ")));
        (written, centres.chain(mirrors).collect())
    }

    /// Where the middle of a label could stand inside the picture, the best first: beside a centre, or beside
    /// a mirror near one of its ends.
    fn places(&self, element: &DrawnElement, half: f64) -> Vec<Vector> {
        let mut anchors: Vec<_> = element.marks.iter().map(|&mark| self.project(mark)).collect();
        for line in self.lines(std::slice::from_ref(&element.line)) {
            let ends = [line[0], line[line.len() - 1]];
            let along = (ends[1] - ends[0]).unit();
            let steps = (0..STEPS.0).map(|step| along * (STEPS.1 * f64::from(step)));
            anchors.extend(steps.flat_map(|step| [ends[1] - step, ends[0] + step]));
        }
        let (across, down) = (half + 7.0, 11.0);
        let offsets = [
            [across, -down],
            [-across, -down],
            [across, down],
            [-across, down],
            [across + 3.0, 0.0],
            [-across - 3.0, 0.0],
        ];
        let is_inside = |Vector([x, y, _]): &Vector| {
            (half..self.size[0] - half).contains(x) && (6.0..self.size[1] - 6.0).contains(y)
        };
        let around = |anchor: Vector| offsets.map(|[x, y]| anchor + Vector([x, y, 0.0]));
        anchors.into_iter().flat_map(around).filter(is_inside).collect()
    }
}

/// How far a label of this half width is from some lines, as far as that matters.
fn clearance(middle: Vector, half: f64, lines: &[Polyline]) -> f64 {
    let ends = [-1.0, 1.0].map(|side| middle + Vector::X * (side * (half - 3.0)));
    let distance = |[start, end]: [Vector; 2]| {
        let [above, below] = [start, end].map(|point| point.0[1] - middle.0[1]);
        let crossing = start + (end - start) * (above / (above - below));
        let crosses = above * below < 0.0 && (crossing.0[0] - middle.0[0]).abs() < half;
        let to_line = ends.map(|point| point.distance_to_segment(start, end));
        let to_label = [start, end].map(|point| point.distance_to_segment(ends[0], ends[1]));
        if crosses { 0.0 } else { to_line.into_iter().chain(to_label).fold(f64::MAX, f64::min) }
    };
    polyline::segments(lines).map(distance).fold(ROOM[1], f64::min)
}
