//! The interesting part of an unbounded curve.
//!
//! A curve is dull where its tangent has little turning left to do on the way to infinity. That
//! measure depends neither on the parametrization nor on the curve's position and size.

use curvesym_algebra::cancel::checkpoint;
use curvesym_algebra::{Polynomial, Rational, RealRoot};
use malachite_base::num::logic::traits::SignificantBits;

use super::bezier::{Piece, subdivide};
use super::half::{Half, roots_from_zero};
use super::point::Point;
use crate::picture::chart::Chart;
use crate::picture::vector::Vector;
use crate::picture::wide::Wide;

/// The core of the curve has this much turning left, or this share of an average branch's.
const CORE: (f64, f64) = (50f64.to_radians(), 0.3);
/// The same for its surroundings.
const SURROUNDINGS: (f64, f64) = (12f64.to_radians(), 0.1);
/// The surroundings are shown out to this many radii of the core: in the plane, and in space.
const SURROUNDINGS_RADII: [f64; 2] = [4.0, 1.7];
/// The middle of every branch, however straight, is shown out to this many.
const BRANCH_RADII: f64 = 15.0;
/// About as many points as are worth evaluating exactly.
const MOST_POINTS: usize = 300;

/// A value of a half's parameter, and how far the tangent has turned on the way there.
struct Station<'a> {
    half: &'a Half,
    z: Rational,
    turned: f64,
}

/// The tangent directions of one half.
struct Hodograph<'a> {
    half: &'a Half,
    forms: [Polynomial; 4],
    cusps: Vec<RealRoot>,
}

#[derive(Default)]
struct Survey<'a> {
    stations: Vec<Station<'a>>,
    cusps: Vec<Point>,
    /// How far the tangent has turned at each pole.
    poles: Vec<f64>,
    turned: f64,
    /// Whether the last station is followed by the first.
    is_closed: bool,
}

/// A chart, and the points that the picture should hold. One half is an arc, and two are the whole curve.
pub fn find(halves: &[Half], dimension: usize) -> (Chart, Vec<Vector>) {
    let mut survey = Survey::fine_enough(halves);
    let mut core = survey.points_beyond(CORE);
    core.append(&mut survey.cusps);
    if let [arc] = halves {
        core.extend([arc.point(&0.into()), arc.end()].into_iter().flatten());
    }

    // Without a core the curve is a line, or too intricate to survey. Any point of it will do.
    let first = core.pop().or_else(|| (1..).find_map(|z| halves[0].point(&z.into())));
    let first = first.expect("a curve has few poles");
    let ways: Vec<_> = core.iter().map(|point| first.way_to(point)).collect();
    let bits = ways.iter().flatten().filter(|c| !c.is_zero()).map(|c| c.exponent).max().unwrap_or(0);
    let coordinates = first.coordinates();
    let chart = Chart::near(&coordinates, bits);
    let (base, length) = (chart.locate(&coordinates), chart.length(bits));
    let locate = |way: &[Wide; 3]| base + Vector(way.map(|c| c.over(bits))) * length;

    let mut points: Vec<_> = ways.iter().map(locate).chain([base]).collect();
    let middle = Vector::middle_of(&points);
    let radius = middle.reach(&points);
    let surroundings = (survey.points_beyond(SURROUNDINGS), SURROUNDINGS_RADII[dimension - 2]);
    for (others, radii) in [surroundings, (survey.branch_middles(), BRANCH_RADII)] {
        let located = others.iter().map(|point| locate(&first.way_to(point)));
        points.extend(located.filter(|&point| (point - middle).length() <= radii * radius));
    }
    (chart, points)
}

impl<'a> Hodograph<'a> {
    fn new(half: &'a Half) -> Self {
        let weight = half.weight();
        let velocity =
            [0, 1, 2].map(|i| half.forms[i].derivative() * weight - &half.forms[i] * weight.derivative());
        let common = Polynomial::gcd_of(&velocity.each_ref());
        let [x, y, z] = velocity.map(|form| form.exact_div(&common).expect("a gcd divides"));
        let stops = common.squarefree();
        let cusps = roots_from_zero(&stops.div_rem(&stops.gcd(weight)).0);
        Self { half, forms: [x, y, z, Polynomial::zero()], cusps }
    }
}

impl<'a> Survey<'a> {
    /// Shortens the step until even a nearly straight curve has many stations.
    fn fine_enough(halves: &'a [Half]) -> Self {
        let hodographs: Vec<_> = halves.iter().map(Hodograph::new).collect();
        let mut step = 4f64.to_radians();
        loop {
            let mut survey = Self { is_closed: halves.len() == 2, ..Self::default() };
            let walked: Vec<_> = hodographs.iter().map(|hodograph| survey.walk(hodograph, step)).collect();
            if survey.turned > 20.0 * step || step < 1e-7 || walked.contains(&false) {
                return survey;
            }
            step /= 8.0;
        }
    }

    /// It says whether it has seen all of the half.
    fn walk(&mut self, hodograph: &Hodograph<'a>, step: f64) -> bool {
        let (half, known) = (hodograph.half, self.stations.len());
        let is_complete = subdivide(&hodograph.forms, |piece| {
            let Some(tangents) = tangents(piece, step) else { return false };
            for (&(share, from), &(_, to)) in tangents.iter().zip(&tangents[1..]) {
                // Where the parameter is crowded, thousands of pieces hardly turn.
                if self.stations[known..].last().is_none_or(|last| self.turned - last.turned > step / 8.0) {
                    self.stations.push(Station { half, z: piece.place.at(share), turned: self.turned });
                }
                self.turned += from.angle_to(to);
            }
            true
        });

        let stations = &self.stations[known..];
        for pole in half.poles() {
            let next = stations.partition_point(|station| pole.compare(&station.z).is_gt());
            self.poles.push(stations.get(next).map_or(self.turned, |station| station.turned));
        }
        if half.end().is_none() {
            self.poles.push(self.turned);
        }
        let bits = stations.iter().map(|station| station.z.significant_bits()).max().unwrap_or(0);
        let near = |cusp: &RealRoot| half.point(&cusp.bounds(bits + 32).low());
        self.cusps.extend(hodograph.cusps.iter().filter_map(near));
        is_complete
    }

    /// The turning from a station to the nearest pole.
    fn turning_left(&self, station: &Station) -> f64 {
        let gaps = self.poles.iter().map(|pole| (pole - station.turned).abs());
        gaps.map(|gap| if self.is_closed { gap.min(self.turned - gap) } else { gap }).fold(f64::MAX, f64::min)
    }

    /// Points that have enough turning left.
    fn points_beyond(&self, (angle, share): (f64, f64)) -> Vec<Point> {
        let enough = angle.min(share * self.turned / self.poles.len() as f64);
        let beyond: Vec<_> =
            self.stations.iter().filter(|station| self.turning_left(station) >= enough).collect();
        beyond.iter().step_by(beyond.len() / MOST_POINTS + 1).filter_map(|station| station.point()).collect()
    }

    /// Points that have more turning left than their neighbours.
    fn branch_middles(&self) -> Vec<Point> {
        let left: Vec<_> = self.stations.iter().map(|station| self.turning_left(station)).collect();
        let count = left.len();
        let is_peak =
            |&i: &usize| left[i] > left[(i + count - 1) % count] && left[i] >= left[(i + 1) % count];
        (0..count).filter(is_peak).filter_map(|i| self.stations[i].point()).collect()
    }
}

/// The tangents at some shares of a piece of a hodograph, if they tell its turning to within a step.
fn tangents(piece: &Piece, step: f64) -> Option<Vec<(f64, Vector)>> {
    let [first, last] = [piece.points.first()?, piece.points.last()?].map(|&point| Vector::new(point));
    if piece.points.iter().all(|&point| first.angle_to(Vector::new(point)) <= step) {
        return Some(vec![(0.0, first), (1.0, last)]);
    }
    let tangents: Vec<_> =
        piece.outline()?.iter().map(|&(share, point)| (share, Vector::new(point))).collect();
    let error = (0..3).map(|axis| piece.outline_error(|point| point[axis])).sum::<f64>();
    let is_long = |(_, tangent): &(f64, Vector)| error <= step / 2.0 * tangent.dot(tangent.unit());
    tangents.iter().all(is_long).then_some(tangents)
}

impl Station<'_> {
    fn point(&self) -> Option<Point> {
        checkpoint();
        self.half.point(&self.z)
    }
}
