//! A drawing, with the group that fits it, and its image where a map fails.

use curvesym_algebra::{Number, Rational};
use curvesym_engine::drawing::{Flaw, Near, Outline, Placement};
use curvesym_engine::{Analysis, Form};
use curvesym_model::{Element, Figure, Isometry};

use super::chart::Chart;
use super::elements::{self, ElementBuilder, Key, Pen};
use super::polyline::Polyline;
use super::scene::Scene;
use super::symmetries::{self, Symmetry};
use super::tracer::{Sampled, Tracer, Window};
use super::vector::Vector;
use crate::describe;

pub struct Drawing<'a> {
    near: &'a Near,
    chart: Chart,
    /// The chart's origin and unit.
    scale: ([f64; 2], f64),
    lines: Vec<Polyline>,
    /// The image of the lines under the map that fails.
    image: Vec<Polyline>,
    landmarks: Vec<Vector>,
    /// If every turn about it fits.
    centre: Option<Vector>,
    flaw: Option<&'a Flaw>,
}

impl<'a> Drawing<'a> {
    pub fn new(analysis: &'a Analysis, near: &'a Near, flaw: Option<&'a Flaw>) -> Self {
        let exact = if let Form::Drawing(found) = analysis.form() { found.exact().ok() } else { None };
        let number = |x: f64| Number::from(Rational::try_from(x).unwrap_or_default());
        let middle = match (near.outline(), exact) {
            (Some(outline), _) => [outline.bounds.center().x, outline.bounds.center().y].map(number),
            (None, exact) => exact.map_or([0.into(), 0.into()], |exact| exact.centre.clone()),
        };
        let size = near.outline().map_or(1.0, Outline::diagonal);
        let chart =
            Chart::near(&[middle[0].clone(), middle[1].clone(), 0.into()], size.log2().floor() as i64 - 1);
        let scale = ([0, 1].map(|i| chart.origin()[i].to_f64()), Number::from(chart.unit()).to_f64());
        let centre = match (near.fit(), exact) {
            (Some(fit), _) => Some(locate(scale, fit.placement.centre.into())),
            (None, exact) => exact.map(|exact| chart.locate(&exact.centre)),
        };
        let polylines = near.outline().map(|outline| outline.polylines(size / 4000.0).0).unwrap_or_default();
        let lines: Vec<Polyline> =
            polylines.iter().map(|line| line.iter().map(|&p| locate(scale, p.into())).collect()).collect();
        let moved = |flaw: &Flaw| {
            polylines
                .iter()
                .map(|line| line.iter().map(|&p| locate(scale, (flaw.map * p).into())).collect())
                .collect()
        };
        let image: Vec<Polyline> = flaw.map(moved).unwrap_or_default();
        let mut landmarks: Vec<_> = lines.iter().chain(&image).flatten().copied().collect();
        if landmarks.is_empty() {
            landmarks.push(chart.locate(&middle));
        }
        Self {
            near,
            centre: centre.filter(|_| near.group().order().is_none()),
            chart,
            scale,
            lines,
            image,
            landmarks,
            flaw,
        }
    }

    fn in_chart(&self, placement: &Placement) -> Vec<Isometry<f64>> {
        let mut maps = placement.isometries();
        for element in maps.iter_mut().flat_map(|map| &mut map.element) {
            let (Element::Centre(point) | Element::Axis { point, .. } | Element::Mirror { point, .. }) =
                element;
            *point = locate(self.scale, placement.centre.into()).0[..2].into();
        }
        maps
    }

    /// Turns a scene of it the right way up, and marks the flaw.
    pub fn finish(&self, analysis: &Analysis, mut scene: Scene) -> Scene {
        if matches!(analysis.figure(), Figure::Drawing(drawing) if drawing.is_y_down) {
            // Seen from behind, with x still to the right.
            scene.view.basis = [Vector::X, -Vector::Y, -Vector::Z];
        }
        let Some(flaw) = self.flaw else { return scene };
        let [a, b, c, d, ..] = flaw.map.as_coeffs();
        let is_it = |map: &Isometry<f64>| {
            map.matrix.concat().iter().zip([a, c, b, d]).all(|(x, y)| (x - y).abs() < 1e-9)
        };
        let mut map = symmetries::all(
            [self.in_chart(&flaw.placement).into_iter().filter(is_it).collect(), Vec::new()],
            false,
        );
        let builder = ElementBuilder { frame: &scene.frame, is_plane: true, reach: 8.0 * scene.frame.radius };
        let element =
            builder.elements(&mut map).into_iter().map(|element| elements::faded(element, "that fails"));
        let spots = [flaw.at, flaw.map * flaw.at].map(|point| locate(self.scale, point.into()));
        let added: Vec<_> = element.chain([elements::flaw(spots.into())]).collect();
        scene.legend.push(Key {
            pen: Pen::Rest,
            opacity: 1.0,
            glyph: String::new(),
            text: "image of the drawing".into(),
        });
        scene.legend.extend(elements::legend(&added, &scene.frame));
        // The preview can then play the map that fails.
        scene.symmetries.extend(map.into_iter().map(|map| Symmetry {
            label: format!("almost: {}", map.label),
            element: scene.elements.len(),
            ..map
        }));
        scene.elements.extend(added);
        scene
    }
}

fn locate((origin, unit): ([f64; 2], f64), (x, y): (f64, f64)) -> Vector {
    Vector([(x - origin[0]) / unit, (y - origin[1]) / unit, 0.0])
}

impl Tracer for Drawing<'_> {
    fn chart(&self) -> &Chart {
        &self.chart
    }

    fn landmarks(&self) -> &[Vector] {
        &self.landmarks
    }

    fn is_bounded(&self) -> bool {
        true
    }

    fn shows_rest(&self) -> bool {
        false
    }

    fn lines(&self, _: &Window) -> [Sampled; 2] {
        [&self.lines, &self.image]
            .map(|lines| Sampled { lines: joined(lines), is_complete: self.near.outline().is_some() })
    }

    fn isometries(&self, analysis: &Analysis) -> [Vec<Isometry<f64>>; 2] {
        let is_part = analysis.groups().is_some_and(|groups| groups.part.is_some());
        let maps = self.near.fit().map(|fit| self.in_chart(&fit.placement)).unwrap_or_else(|| {
            let exact = if is_part { analysis.isometries_of_part() } else { analysis.isometries() };
            exact.iter().map(|map| symmetries::in_chart(map, &self.chart)).collect()
        });
        [maps, Vec::new()]
    }

    fn circle(&self) -> Option<[Vector; 2]> {
        self.centre.map(|centre| [centre, Vector::Z])
    }

    fn notes(&self) -> Vec<String> {
        self.flaw.map(|flaw| format!("The image fits, {}.", describe::but_for(flaw))).into_iter().collect()
    }
}

/// Fewer lines with the same points: each is appended to the one before, if it starts where that ends.
fn joined(lines: &[Polyline]) -> Vec<Polyline> {
    let mut joined: Vec<Polyline> = Vec::new();
    for line in lines {
        match joined
            .last_mut()
            .filter(|last| last.last().map(|end| end.0) == line.first().map(|start| start.0))
        {
            Some(last) => last.extend(&line[1..]),
            None => joined.push(line.clone()),
        }
    }
    joined
}
