//! Looking for groups that move a drawing by no more than a limit.

use std::collections::HashSet;
use std::f64::consts::{FRAC_PI_4, PI, TAU};

use curvesym_algebra::cancel::checkpoint;
use curvesym_model::Group;
use kurbo::{Affine, Point, Vec2};

use super::fit::{Aim, Gauge, MEASURED_TURNS, Measured};
use super::placement::Placement;

/// The most turns of a finite group.
pub const MAX_TURNS: usize = 10_000;

/// A map that moves a set by ε moves its Steiner point by at most 4ε/π. So the same map, shifted to fix that
/// point, moves the set by at most this many ε.
const OFF_CENTRE: f64 = 1.0 + 4.0 / PI;

pub struct Search {
    pub gauge: Gauge,
    centre: Point,
}

impl Search {
    pub fn new(gauge: Gauge) -> Self {
        let ends = gauge.chords.lines.iter().flat_map(|line| [line.p0, line.p1]).collect();
        Self { centre: steiner_point(ends), gauge }
    }

    /// Offers `take` the groups that properly contain `known` and seem to fit, the closest fits first. After one
    /// for which it returns true, only groups that properly contain that one are offered.
    pub fn run(&mut self, mut known: Group, limit: f64, aim: Aim, mut take: impl FnMut(Measured) -> bool) {
        let (Group::Dihedral(step) | Group::Cyclic(step)) = known else { return };
        let circular = Placement::new(self.centre, None, None);
        if self.gauge.score(&circular, OFF_CENTRE * limit) <= OFF_CENTRE * limit
            && self.fit(circular, limit, aim).is_some_and(&mut take)
        {
            return;
        }
        for turns in self.likely_turns(step, limit) {
            let is_larger = |group: Group| group != known && group.contains(known);
            let mut cyclic = None;
            if !is_larger(Group::Dihedral(turns)) {
                continue;
            } else if turns > 1 {
                cyclic = self.fit(Placement::new(self.centre, Some(turns), None), limit, aim);
            }
            let centre = cyclic.map(|cyclic| cyclic.placement.centre).or((turns == 1).then_some(self.centre));
            if centre.and_then(|centre| self.with_mirror(centre, turns, limit, aim)).is_some_and(&mut take) {
                known = Group::Dihedral(turns);
            } else if is_larger(Group::Cyclic(turns)) && cyclic.is_some_and(&mut take) {
                known = Group::Cyclic(turns);
            }
        }
    }

    /// The best place that is found for a group, however badly it fits.
    pub fn place(&mut self, group: Group, aim: Aim) -> Placement {
        let turns =
            if let Group::Dihedral(turns) | Group::Cyclic(turns) = group { Some(turns) } else { None };
        let mut best = Placement::new(self.centre, turns, None);
        if turns != Some(1) {
            best = self.gauge.refine(best, aim);
        }
        if let Group::Dihedral(turns) = group {
            let mut tried = Vec::new();
            for _ in 0..3 {
                let mirror = self.likely_mirror(best.centre, turns, 4.0 * self.gauge.radius);
                let placement = self
                    .gauge
                    .refine(Placement { mirror: mirror.or(Some(Vec2::new(0.0, 1.0))), ..best }, aim);
                tried.push(self.gauge.measure(placement, MEASURED_TURNS, f64::INFINITY));
            }
            best = tried
                .iter()
                .min_by(|a, b| a.worst.distance.total_cmp(&b.worst.distance))
                .map_or(best, |m| m.placement);
        }
        best
    }

    /// A few multiples of `step`, and then `step`. A drawing that is nearly a ring lets most numbers of turns
    /// pass the probes, so the largest are taken at each level of strictness, the strictest first.
    fn likely_turns(&mut self, step: usize, limit: f64) -> Vec<usize> {
        let most = (PI * self.gauge.radius / limit).clamp(12.0, MAX_TURNS as f64) as usize;
        let score = |turns| {
            (turns, self.gauge.score(&Placement::new(self.centre, Some(turns), None), OFF_CENTRE * limit))
        };
        let scores: Vec<_> = (2..=most).rev().filter(|turns| turns % step == 0).map(score).collect();
        let passing = |share: f64| {
            scores.iter().filter(move |(_, score)| *score <= share * limit).take(3).map(|(turns, _)| *turns)
        };
        let mut seen = HashSet::new();
        let levels = [1.0 / 64.0, 1.0 / 8.0, 1.0, OFF_CENTRE].into_iter();
        levels.flat_map(passing).chain([step]).filter(|turns| seen.insert(*turns)).collect()
    }

    /// A failed fit leaves a probe that tells against it, so that the next try finds another mirror.
    fn with_mirror(&mut self, centre: Point, turns: usize, limit: f64, aim: Aim) -> Option<Measured> {
        let mut tried = Vec::new();
        while tried.len() < 6 {
            let mirror = self
                .likely_mirror(centre, turns, OFF_CENTRE * limit)
                .filter(|mirror| !tried.contains(mirror))?;
            tried.push(mirror);
            if let Some(found) = self.fit(Placement::new(centre, Some(turns), Some(mirror)), limit, aim) {
                return Some(found);
            }
        }
        None
    }

    /// The mirror that does best on the probes, if it is within `limit`. A probe that misses by much rules out
    /// the neighbouring angles too, since its image moves along a circle.
    fn likely_mirror(&mut self, centre: Point, turns: usize, mut limit: f64) -> Option<Vec2> {
        let (mut best, radius) = (None, self.gauge.radius);
        let mut try_angle = |angle: f64| {
            let along = Vec2::from_angle(angle);
            let worst = self.gauge.probe(&[Affine::reflect(centre, along)], limit);
            if worst.distance < limit {
                (best, limit) = (Some(along), worst.distance);
            }
            let room =
                (worst.distance - limit / 2.0) / (2.0 * worst.point.distance(centre).max(radius * 1e-3));
            // A mirror that fits this well cannot be bettered.
            if limit <= self.gauge.slack(0.0) { PI } else { room.max(1e-5) }
        };
        [2.0, 0.0, 1.0, 3.0].into_iter().for_each(|eighths| _ = try_angle(eighths * FRAC_PI_4));
        let mut angle = 0.0;
        while angle < PI / turns as f64 {
            checkpoint();
            angle += try_angle(angle);
        }
        best
    }

    /// Refines a placement until it fits, or plainly will not.
    fn fit(&mut self, mut placement: Placement, limit: f64, aim: Aim) -> Option<Measured> {
        placement = self.gauge.refine(placement, Aim::Sum);
        let hopeless = if aim == Aim::Sum { limit } else { 3.0 * limit };
        for _ in 0..4 {
            let measured = self.gauge.measure(placement, MEASURED_TURNS, hopeless);
            if measured.worst.distance > hopeless || measured.worst.is_partial {
                break;
            } else if measured.worst.distance <= limit {
                return Some(measured);
            }
            placement = self.gauge.refine(placement, aim);
            if self.gauge.score(&placement, limit) > limit {
                break;
            }
        }
        None
    }
}

/// The mean of the corners of the convex hull, each weighted by its outer angle. Unlike a centroid, it does not
/// care what is drawn twice.
fn steiner_point(mut points: Vec<Point>) -> Point {
    points.sort_unstable_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
    points.dedup();
    let mut sum = Vec2::ZERO;
    for side in [1.0, -1.0] {
        let mut hull: Vec<Point> = Vec::new();
        for &point in &points {
            while matches!(hull[..], [.., a, b] if side * (b - a).cross(point - b) <= 0.0) {
                hull.pop();
            }
            hull.push(point);
        }
        let slopes = hull.windows(2).map(|edge| side * (edge[1] - edge[0]).atan2());
        let angles: Vec<_> = [-PI / 2.0].into_iter().chain(slopes).chain([PI / 2.0]).collect();
        sum += hull
            .iter()
            .zip(angles.windows(2))
            .map(|(&corner, pair)| (corner - points[0]) * (pair[1] - pair[0]))
            .sum::<Vec2>();
    }
    points[0] + sum / TAU
}
