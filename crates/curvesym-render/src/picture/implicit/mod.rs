//! The zeros of an equation as polylines. A coarse, wide `search` finds where the curve is, and a fine one draws it.

mod exact;
mod patch;
mod search;

use std::cell::Cell;
use std::collections::HashMap;
use std::f64::consts::TAU;

use curvesym_algebra::symbolic::sum::bits;
use curvesym_algebra::{Multivariate, Number, Rational};
use curvesym_engine::implicit::Analysis;
use curvesym_model::{Element, Group, Infinite, Isometry};
use exact::Exact;
use malachite_base::num::arithmetic::traits::Floor;
use search::{Search, is_closed, middle};

use super::chart::Chart;
use super::polyline::{Polyline, in_ball, segments, thinned};
use super::tracer::{Sampled, Tracer, Window};
use super::vector::Vector;

/// The least squares of the coarse search and of the fine one, in radii.
const COARSE: f64 = 1.0 / 64.0;
const FINE: f64 = 1.0 / 768.0;
/// The radius of the dot that stands for an isolated point, in the same unit.
const DOT: f64 = 1.0 / 100.0;
/// The bits of the centre, times the degree, up to which the equation is moved there exactly.
const CENTRE_BITS: u64 = 4096;

pub struct Curve<'a> {
    analysis: &'a Analysis,
    chart: Chart,
    /// The equation in the chart.
    exact: Exact,
    landmarks: Vec<Vector>,
    is_bounded: bool,
    has_dots: Cell<bool>,
}

impl<'a> Curve<'a> {
    pub fn new(analysis: &'a Analysis) -> Self {
        let equation = analysis.curve().equation();
        let (centre, own) = centred(equation, analysis.centre());
        let [least, greatest] = own.radii();

        // In the coarse search, the centre is the origin and the greatest radius is near 1.
        let (bits, octaves) = (greatest.round() as i64, (400 / equation.degree()).min(20) as f64);
        let unit = Rational::from(1) << bits;
        let [least, greatest] =
            [least.max(greatest - octaves), greatest].map(|radius| (radius - bits as f64).exp2());
        let window = Window { centre: Vector::new([]), radius: least, reach: greatest * octaves.exp2() };
        let (landmarks, is_bounded) = landmarks(&own.moved(&Default::default(), &unit), &window, greatest);

        let in_plane = |point: Vector| -> [Number; 3] {
            let step =
                |axis: usize| Number::from(Rational::try_from(point.0[axis]).unwrap_or_default() * &unit);
            [&centre[0] + step(0), &centre[1] + step(1), 0.into()]
        };
        let middle = Vector::middle_of(&landmarks);
        let chart =
            Chart::near(&in_plane(middle), bits + middle.reach(&landmarks).max(1e-9).log2().floor() as i64);
        let (origin, scale) = (chart.locate(&in_plane(middle)), chart.length(bits));
        let landmarks = landmarks.iter().map(|&point| origin + (point - middle) * scale).collect();
        let corner = [0, 1].map(|axis| rounded(&(&chart.origin()[axis] - &centre[axis]), &chart.unit()));
        let exact = own.moved(&corner, &chart.unit());
        Self { analysis, chart, exact, landmarks, is_bounded, has_dots: Cell::new(false) }
    }
}

/// The points that a picture should hold, and whether they span the whole curve.
fn landmarks(exact: &Exact, window: &Window, least_radius: f64) -> (Vec<Vector>, bool) {
    let mut search = Search::new(exact, window, COARSE);
    let is_far = |point: &Vector| point.length() > window.reach / 2.0;
    let (mut features, mut lines) = (search.turns(&search.lines).collect::<Vec<_>>(), search.lines.clone());
    for knot in search.knots() {
        lines.extend(knot.iter().flat_map(search::Cell::star));
        if !knot.iter().any(|cell| is_far(&cell.square.at([0.5; 2]))) && search.holds_feature(&knot) {
            features.push(middle(&knot));
        }
    }
    let is_bounded = !lines.is_empty() && !lines.iter().flatten().any(is_far);
    if !is_bounded {
        let radius = 1.25 * window.centre.reach(&features).max(least_radius);
        lines = in_ball(&lines, window.centre, radius);
        // Straight lines span no area, and an empty picture nothing at all.
        features.extend(
            [[1.0, 0.0], [-1.0, 0.0], [0.0, 1.0], [0.0, -1.0]].map(|way| Vector::new(way) * (radius / 2.0)),
        );
    }
    ([features, lines.concat()].concat(), is_bounded)
}

/// The centre, or a point near it if it is long, and the equation about that point.
fn centred(equation: &Multivariate, centre: &[Number; 2]) -> ([Number; 2], Exact) {
    let is_short = centre.iter().all(|c| bits(c) * equation.degree() as u64 <= CENTRE_BITS);
    // A rounded centre would miss a tiny curve, and give crossing lines a size.
    if is_short && centre.iter().any(|c| c.as_rational().is_none()) {
        let moved =
            [0, 1].map(|axis| Multivariate::variable(axis) + Multivariate::from(centre[axis].clone()));
        return (centre.clone(), Exact::new(&equation.substitute(&moved).primitive()));
    }
    let point = centre
        .each_ref()
        .map(|c| c.as_rational().filter(|_| is_short).unwrap_or_else(|| rounded(c, &1.into())));
    let exact = Exact::new(equation).moved(&point, &1.into());
    (point.map(Number::from), exact)
}

/// A length to far more digits than a picture in this unit has.
fn rounded(length: &Number, unit: &Rational) -> Rational {
    let grain = unit >> 64u32;
    Rational::from((length.approximation(1024) / &grain).floor()) * grain
}

impl Tracer for Curve<'_> {
    fn chart(&self) -> &Chart {
        &self.chart
    }

    fn landmarks(&self) -> &[Vector] {
        &self.landmarks
    }

    fn is_bounded(&self) -> bool {
        self.is_bounded
    }

    fn lines(&self, window: &Window) -> [Sampled; 2] {
        let reach = if self.is_bounded { 2.0 } else { 10.0 } * window.radius;
        let window = Window { reach: reach.min(window.reach), ..*window };
        let mut search = Search::new(&self.exact, &window, FINE);
        let (mut pieces, mut dots) = (std::mem::take(&mut search.lines), Vec::new());
        for knot in search.knots() {
            if !is_closed(&knot) {
                pieces.extend(knot.iter().flat_map(search::Cell::star));
            } else if search.holds_feature(&knot) {
                dots.push(middle(&knot));
            }
        }
        let tolerance = window.radius * FINE / 4.0;
        let size = DOT * window.radius;
        let lines = joined(pieces, tolerance / 16.0);
        let dots = apart(&lines, dots, size);
        self.has_dots.set(!dots.is_empty());
        let rings = dots.iter().flat_map(|&dot| [size, size / 2.0].map(|radius| ring(dot, radius)));
        let lines = lines.iter().map(|line| thinned(line, tolerance)).chain(rings).collect();
        [
            Sampled { lines, is_complete: search.is_complete() },
            Sampled { lines: Vec::new(), is_complete: true },
        ]
    }

    /// Their numbers have too few digits to place a tiny curve, but they all fix its centre.
    fn isometries(&self, analysis: &curvesym_engine::Analysis) -> [Vec<Isometry<f64>>; 2] {
        let centre = self.chart.locate(self.analysis.centre());
        let mut maps: Vec<_> = analysis.isometries().iter().map(Isometry::to_f64).collect();
        for element in maps.iter_mut().filter_map(|map| map.element.as_mut()) {
            let (Element::Centre(point) | Element::Axis { point, .. } | Element::Mirror { point, .. }) =
                element;
            *point = centre.0[..2].into();
        }
        [maps, Vec::new()]
    }

    fn circle(&self) -> Option<[Vector; 2]> {
        let is_round = self.analysis.placed().group == Group::Infinite(Infinite::Circle);
        is_round.then(|| [self.chart.locate(self.analysis.centre()), Vector::Z])
    }

    fn notes(&self) -> Vec<String> {
        self.has_dots
            .get()
            .then(|| "A dot is an isolated point, or an oval too small to draw.".into())
            .into_iter()
            .collect()
    }
}

/// Of some points, and of the lines that are smaller than `size`, those that touch no longer line. The others
/// are pieces of a crossing or of a cusp, and may touch it by way of one another.
fn apart(lines: &[Polyline], mut points: Vec<Vector>, size: f64) -> Vec<Vector> {
    let (specks, long): (Vec<_>, Vec<_>) = lines.iter().cloned().partition(|line| line[0].reach(line) < size);
    points.extend(specks.iter().map(|speck| Vector::middle_of(speck)));
    let touches = |point: &Vector| segments(&long).any(|[a, b]| point.distance_to_segment(a, b) < size);
    let (mut attached, mut loose): (Vec<_>, Vec<_>) = points.into_iter().partition(touches);
    while let Some(point) = attached.pop() {
        attached.extend(loose.extract_if(.., |other| (*other - point).length() < 2.0 * size));
    }
    loose
}

fn ring(centre: Vector, radius: f64) -> Polyline {
    let angles = (0..=24).map(|k| f64::from(k) * TAU / 24.0);
    angles.map(|angle| centre + Vector::new([angle.cos(), angle.sin()]) * radius).collect()
}

/// Fewer lines, by joining those whose ends meet.
fn joined(mut pieces: Vec<Polyline>, grain: f64) -> Vec<Polyline> {
    let key = |point: &Vector| point.0.map(|c| (c / grain).round() as i64);
    let mut ends = HashMap::<_, Vec<usize>>::new();
    for (index, piece) in pieces.iter().enumerate() {
        [&piece[0], &piece[piece.len() - 1]]
            .into_iter()
            .for_each(|end| ends.entry(key(end)).or_default().push(index));
    }
    let mut lines = Vec::new();
    for first in 0..pieces.len() {
        let mut line = std::mem::take(&mut pieces[first]);
        for _ in 0..2 {
            while let Some(end) = line.last().map(key)
                && let Some(&next) = ends[&end].iter().find(|&&index| !pieces[index].is_empty())
            {
                let mut piece = std::mem::take(&mut pieces[next]);
                if key(&piece[0]) != end {
                    piece.reverse();
                }
                line.extend(&piece[1..]);
            }
            line.reverse();
        }
        lines.extend(Some(line).filter(|line| !line.is_empty()));
    }
    lines
}
