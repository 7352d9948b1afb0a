//! A Fourier curve to polylines, by summing its terms in doubles about its centre.

use std::f64::consts::PI;

use curvesym_algebra::cancel::checkpoint;
use curvesym_algebra::{Cyclotomic, Number, Rational};
use curvesym_engine::fourier::Analysis;

use super::chart::Chart;
use super::polyline::{Polyline, thinned};
use super::tracer::{Sampled, Tracer, Window};
use super::vector::Vector;
use super::wide::Wide;

/// The first samples, for each period of the fastest term.
const SAMPLES: usize = 8;
/// How often a step may be halved.
const DEPTH: u32 = 14;
/// The most terms that one pass may sum, beyond those of the first samples.
const WORK: usize = 1 << 24;
/// How far a chord may be from the curve, as a share of the picture's radius.
const TOLERANCE: f64 = 2e-4;
/// A curve that goes this many times further than its median point is framed as if it were unbounded.
const FAR: f64 = 12.0;

pub struct Curve {
    chart: Chart,
    centre: Vector,
    /// Each index from 0 on, with what multiplies its cosine and its sine in the numerators and the denominator.
    terms: Vec<(f64, [[f64; 2]; 4])>,
    samples: usize,
    landmarks: Vec<Vector>,
    is_bounded: bool,
    circle: Option<[Vector; 2]>,
}

/// A parameter, with its point and the sign of the denominator there.
type Sample = (f64, Vector, bool);

impl Curve {
    pub fn new(analysis: &Analysis) -> Self {
        let (centred, to_number) =
            (analysis.centred(), |x: &Cyclotomic, bits| Number::from(x.approximation(bits)));
        let magnitude = |x: &Cyclotomic| Wide::new(&to_number(x, 8)).exponent;
        let weight_bits = magnitude(&centred.weight);
        let bits = (magnitude(&centred.size) - 3 * weight_bits) / 2;
        let centre = centred.centre.each_ref().map(|entry| {
            let precision = (magnitude(entry) - weight_bits - bits).max(0) as u64 + 60;
            Number::from(entry.approximation(precision) / centred.weight.approximation(precision))
        });
        let chart = Chart::near(&centre, bits);
        let below = Rational::from(1) >> (weight_bits / 2);
        let above = &below / centred.weight.approximation(60) / chart.unit();
        let term = |k: i64| {
            let ([x, y, z], twice) = (centred.y(k), if k == 0 { 1.0 } else { 2.0 });
            let parts = [(x, &above), (y, &above), (z, &above), (centred.w(k), &below)].map(|(c, scale)| {
                [&c, &-&c.im()]
                    .map(|part| twice * (to_number(part, 60) * Number::from(scale.clone())).to_f64())
            });
            (k as f64, parts)
        };
        let terms = centred.indices().filter(|k| *k >= 0).map(term).collect();
        let (centre, samples) =
            (chart.locate(&centre), (SAMPLES * analysis.curve().degree() / 2).max(256) + 1);
        let circle = analysis.circle().map(|circle| {
            [
                centre,
                circle
                    .normal
                    .map_or(Vector::Z, |normal| Vector::new(normal.iter().map(|x| x.to_f64())).unit()),
            ]
        });
        let mut curve =
            Self { chart, centre, terms, samples, landmarks: Vec::new(), is_bounded: true, circle };

        let first = curve.first_samples();
        let mut distances: Vec<_> = first.iter().map(|(_, point, _)| (*point - centre).length()).collect();
        distances.sort_by(f64::total_cmp);
        let (median, furthest) = (distances[distances.len() / 2], distances[distances.len() - 1]);
        let has_pole = first.iter().any(|(.., sign)| *sign != first[0].2);
        curve.is_bounded =
            analysis.curve().denominator().len() == 1 || (!has_pole && furthest <= FAR * median);
        curve.landmarks = match curve.is_bounded {
            true => curve.sample(&Window { centre, radius: furthest, reach: f64::INFINITY }).lines.concat(),
            false => first
                .iter()
                .map(|(_, point, _)| *point)
                .filter(|p| (*p - centre).length() <= 2.0 * median)
                .collect(),
        };
        curve
    }

    /// At the parameter ωt/2, which runs from 0 to π.
    fn at(&self, half: f64) -> Sample {
        let mut sums = [0.0; 4];
        for (k, parts) in &self.terms {
            let (sin, cos) = (k * half).sin_cos();
            sums.iter_mut().zip(parts).for_each(|(sum, [a, b])| *sum += a * cos + b * sin);
        }
        let below = sums[3].abs().max(1e-100).copysign(sums[3]);
        (half, self.centre + Vector::new(sums) * below.recip(), below > 0.0)
    }

    fn first_samples(&self) -> Vec<Sample> {
        let sample = |i: usize| {
            checkpoint();
            self.at(PI * i as f64 / self.samples as f64)
        };
        (0..=self.samples).map(sample).collect()
    }

    /// Halves each step until its chord is near the curve, or it is out of reach.
    fn sample(&self, window: &Window) -> Sampled {
        let (mut lines, mut is_complete, first) = (vec![Polyline::new()], true, self.first_samples());
        let distance = |point: Vector| (point - window.centre).length();
        // Each step gets an equal share, so that a curve that is too intricate is coarse all round.
        let share = (WORK / self.terms.len() / self.samples).max(1);
        for pair in first.windows(2) {
            checkpoint();
            let (mut pending, mut left) = (vec![(pair[0], pair[1], 0)], share);
            while let Some((start, end, depth)) = pending.pop() {
                let middle = self.at((start.0 + end.0) / 2.0);
                let is_far = [start, middle, end].iter().all(|sample| distance(sample.1) > window.reach);
                let is_broken = start.2 != end.2 || start.2 != middle.2;
                let tolerance = TOLERANCE * distance(middle.1).max(window.radius);
                let is_near = |point: Vector| point.distance_to_segment(start.1, end.1) <= tolerance;
                // Around an inflection the middle lies on the chord.
                let is_straight =
                    !is_broken && is_near(middle.1) && is_near(self.at((start.0 + middle.0) / 2.0).1);
                left = left.saturating_sub(1);
                if !is_far && !is_straight && depth < DEPTH && left > 0 {
                    pending.extend([(middle, end, depth + 1), (start, middle, depth + 1)]);
                } else if is_far || is_broken {
                    is_complete &= is_far || left > 0;
                    lines.push(Polyline::new());
                } else if let Some(line) = lines.last_mut() {
                    line.extend(line.is_empty().then_some(start.1).into_iter().chain([middle.1, end.1]));
                }
            }
        }
        let lines = lines
            .iter()
            .filter(|line| !line.is_empty())
            .map(|line| thinned(line, TOLERANCE * window.radius / 2.0));
        Sampled { lines: lines.collect(), is_complete }
    }
}

impl Tracer for Curve {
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
        let whole = |lines| Sampled { lines, is_complete: true };
        [
            if self.is_bounded { whole(vec![self.landmarks.clone()]) } else { self.sample(window) },
            whole(Vec::new()),
        ]
    }

    fn circle(&self) -> Option<[Vector; 2]> {
        self.circle
    }
}
