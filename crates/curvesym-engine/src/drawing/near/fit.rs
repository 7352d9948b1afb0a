//! How well a placement fits a drawing, and moving it to fit better.

use kurbo::{Affine, Point, Vec2};

use super::Outline;
use super::chords::{Chords, Spare, Worst, foot};
use super::placement::{Member, Placement};

const PROBES: usize = 96;
/// Of a large group, so many turns are tried on the probes, and so many on the whole drawing.
const PROBED_TURNS: usize = 4;
pub const MEASURED_TURNS: usize = 8;

/// A drawing as chords, with a few of its points that stand in for it.
pub struct Gauge {
    pub chords: Chords,
    /// Those that have told against a placement come first.
    probes: Vec<Point>,
    /// Half of the diagonal.
    pub radius: f64,
    /// The last measure that ran to its end, and over how many members.
    last: Option<(Measured, usize)>,
}

/// A placement, with its worst member and point.
#[derive(Clone, Copy, Debug)]
pub struct Measured {
    pub placement: Placement,
    pub member: Member,
    pub worst: Worst,
}

/// What a fit makes small.
#[derive(Clone, Copy, PartialEq)]
pub enum Aim {
    /// The sum of the distances. A dent then stays where it is, and does not tilt the rest.
    Sum,
    /// The greatest distance.
    Greatest,
}

impl Gauge {
    pub fn new(outline: &Outline, flatness: f64, spare: &Spare) -> Self {
        let chords = Chords::of(outline, flatness, spare);
        let lines = &chords.lines;
        let lengths: Vec<_> = lines
            .iter()
            .scan(0.0, |sum, line| Some(*sum + line.length()).inspect(|next| *sum = *next))
            .collect();
        // Two in three are spread by length. The third is a chord's end, so that small details are seen.
        let probe = |i: usize| {
            let share = (0.3 + i as f64 * 0.618_033_988_75).fract();
            let along = share * lengths[lines.len() - 1];
            let index = lengths.partition_point(|length| *length < along).min(lines.len() - 1);
            let line = lines[index];
            match i % 3 {
                0 | 1 if line.length() > 0.0 => {
                    line.p1.lerp(line.p0, (lengths[index] - along) / line.length())
                }
                _ => lines[(share * lines.len() as f64) as usize].p0,
            }
        };
        Self {
            probes: (0..PROBES).map(probe).collect(),
            chords,
            radius: outline.diagonal() / 2.0,
            last: None,
        }
    }

    fn maps(placement: &Placement) -> Vec<(bool, Affine)> {
        placement
            .members(PROBED_TURNS)
            .into_iter()
            .map(|member| (member.is_mirror, placement.map(member)))
            .collect()
    }

    /// The worst of the probes under some maps, or the first that is past `limit`.
    pub fn probe(&mut self, maps: &[Affine], limit: f64) -> Worst {
        let mut worst = Worst::default();
        for (index, &point) in self.probes.iter().enumerate() {
            for &map in maps {
                let distance = self.chords.nearest(map * point).1;
                if distance > limit {
                    self.probes[..=index].rotate_right(1);
                    return Worst { distance, point, is_partial: false };
                } else if distance > worst.distance {
                    worst = Worst { distance, point, is_partial: false };
                }
            }
        }
        worst
    }

    /// A quick lower bound on how far a placement moves the drawing.
    pub fn score(&mut self, placement: &Placement, limit: f64) -> f64 {
        self.probe(&Self::maps(placement).into_iter().map(|(_, map)| map).collect::<Vec<_>>(), limit).distance
    }

    /// What [`Self::measure`] may fall short by, on the chords.
    pub fn slack(&self, distance: f64) -> f64 {
        self.chords.error.max(distance / 1024.0).max(self.radius * 1e-9)
    }

    /// How far a placement moves the whole drawing, or some distance past `limit`. Its worst point becomes a probe.
    pub fn measure(&mut self, placement: Placement, turns: usize, limit: f64) -> Measured {
        let members = placement.members(turns);
        if let Some((last, _)) =
            self.last.filter(|(last, count)| last.placement == placement && *count == members.len())
        {
            return last;
        }
        let mut found = Measured {
            placement,
            member: Member { is_mirror: false, turn: [0, 1] },
            worst: Worst::default(),
        };
        let score = self.score(&placement, limit);
        let slack = self.slack(score);
        for &member in &members {
            let before = found.worst.distance;
            self.chords.measure(&self.chords.lines, placement.map(member), slack, limit, &mut found.worst);
            if found.worst.distance > before {
                found.member = member;
            }
            if found.worst.distance > limit || found.worst.is_partial {
                break;
            }
        }
        if found.worst.distance > 0.0 && !self.probes.contains(&found.worst.point) {
            self.probes.insert(0, found.worst.point);
        }
        self.last = (found.worst.distance <= limit).then_some((found, members.len()));
        found
    }

    /// Moves the centre and the mirror by Gauss and Newton's method, reweighted for the aim.
    pub fn refine(&mut self, mut placement: Placement, aim: Aim) -> Placement {
        for _ in 0..8 {
            let (step, score) = self.step(&placement, aim);
            let mirror =
                placement.mirror.map(|along| Vec2::from_angle(along.atan2() + step[2] / self.radius));
            let next =
                Placement { centre: placement.centre + Vec2::new(step[0], step[1]), mirror, ..placement };
            let size = step.iter().map(|x| x.abs()).sum::<f64>();
            if !size.is_finite() || (aim == Aim::Greatest && self.score(&next, score) >= score) {
                break;
            }
            placement = next;
            if size <= self.slack(score * 16.0) {
                break;
            }
        }
        placement
    }

    /// The change of the centre, and of the mirror's angle times the radius, that is best to first order; and the
    /// score before it.
    fn step(&self, placement: &Placement, aim: Aim) -> ([f64; 3], f64) {
        let mut rows = Vec::new();
        for (is_mirror, map) in Self::maps(placement) {
            let [a, b, c, d, ..] = map.as_coeffs();
            for &probe in &self.probes {
                let image = map * probe;
                let (chord, distance) = self.chords.nearest(image);
                let away = if distance > self.radius * 1e-9 {
                    image - foot(chord, image)
                } else {
                    (chord.p1 - chord.p0).turn_90()
                };
                let Vec2 { x, y } = if away.hypot2() > 0.0 { away.normalize() } else { Vec2::ZERO };
                let swing = if is_mirror {
                    2.0 * (image - placement.centre).cross(Vec2::new(x, y)) / self.radius
                } else {
                    0.0
                };
                rows.push(([x - a * x - b * y, y - c * x - d * y, swing], distance, 1.0));
            }
        }
        let score = rows.iter().map(|row| row.1).fold(0.0, f64::max);
        let floor = self.slack(score);
        let mut step = [0.0; 3];
        for _ in 0..if aim == Aim::Sum { 6 } else { 24 } {
            step = least_squares(&rows);
            for (slope, distance, weight) in &mut rows {
                let left = (*distance + slope[0] * step[0] + slope[1] * step[1] + slope[2] * step[2]).abs();
                // For the greatest distance this is Lawson's rule.
                *weight =
                    if aim == Aim::Sum { floor / (left + floor) } else { *weight * left / (1024.0 * floor) };
            }
        }
        (step, score)
    }
}

/// The x that makes Σ weight · (slope · x + value)² least. A direction that nothing decides stays at zero.
fn least_squares(rows: &[([f64; 3], f64, f64)]) -> [f64; 3] {
    let mut system = [[0.0; 4]; 3];
    for &([a, b, c], value, weight) in rows {
        for (equation, factor) in system.iter_mut().zip([a, b, c]) {
            equation.iter_mut().zip([a, b, c, -value]).for_each(|(sum, term)| *sum += weight * factor * term);
        }
    }
    let damping = 1e-6 * (system[0][0] + system[1][1] + system[2][2]) + f64::MIN_POSITIVE;
    (0..3).for_each(|i| system[i][i] += damping);
    for i in 0..3 {
        let pivot = system[i].map(|entry| entry / system[i][i]);
        system = system.map(|equation| std::array::from_fn(|j| equation[j] - equation[i] * pivot[j]));
        system[i] = pivot;
    }
    system.map(|equation| equation[3])
}
