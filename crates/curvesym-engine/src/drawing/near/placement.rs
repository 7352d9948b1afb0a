//! A group of the plane in its place, in doubles.

use std::f64::consts::{FRAC_PI_4, PI, TAU};

use curvesym_model::{Element, Group, Infinite, Isometry, Kind, Turn};
use kurbo::{Affine, Point, Vec2};

/// So many turns stand in for all of them. It has every small divisor.
const MANY: usize = 720;

/// A group, or with `only` one turn and its inverse.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Placement {
    /// The point that it fixes.
    pub centre: Point,
    /// How many turns it has; `None` for all turns and mirrors.
    pub turns: Option<usize>,
    /// A vector along one mirror.
    pub mirror: Option<Vec2>,
    /// Narrows it to the turn by so many steps.
    pub only: Option<usize>,
}

/// A member of a placement: its mirror or not, and then a fraction of a turn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Member {
    /// Whether the mirror acts.
    pub is_mirror: bool,
    /// The numerator and the denominator.
    pub turn: [usize; 2],
}

impl Placement {
    pub(in crate::drawing) fn new(centre: Point, turns: Option<usize>, mirror: Option<Vec2>) -> Self {
        Self { centre, turns, mirror, only: None }
    }

    /// The group, apart from its place.
    pub fn group(&self) -> Group {
        self.turns
            .map_or(Group::Infinite(Infinite::Circle), |turns| Group::plane(turns, self.mirror.is_some()))
    }

    /// Its members but the identity. If it has more than `turns` turns, only so many, evenly spread.
    pub(super) fn members(&self, turns: usize) -> Vec<Member> {
        let count = self.turns.unwrap_or(MANY);
        let spread = |i: usize| {
            if i < 2 {
                i * count / 2
            } else {
                1 + (((i - 2) as f64 * 0.381_966).fract() * (count - 1) as f64) as usize
            }
        };
        let steps: Vec<_> = match self.only {
            Some(steps) => vec![steps, count - steps],
            None if count <= turns => (0..count).collect(),
            None => (0..turns).map(spread).collect(),
        };
        let all = [false, true]
            .into_iter()
            .flat_map(|is_mirror| steps.iter().map(move |&k| Member { is_mirror, turn: [k, count] }));
        all.filter(|member| if member.is_mirror { self.mirror.is_some() } else { member.turn[0] > 0 })
            .collect()
    }

    /// The map that a member is.
    pub fn map(&self, Member { is_mirror, turn: [steps, count] }: Member) -> Affine {
        let turn = Affine::rotate_about(TAU * steps as f64 / count as f64, self.centre);
        self.mirror
            .filter(|_| is_mirror)
            .map_or(turn, |direction| turn * Affine::reflect(self.centre, direction))
    }

    /// Its turns and then its mirrors; none if they are infinitely many.
    pub fn isometries(&self) -> Vec<Isometry<f64>> {
        let Some(turns) = self.turns else { return Vec::new() };
        let identity = Member { is_mirror: false, turn: [0, 1] };
        let isometry = |member: Member| {
            let [a, b, c, d, x, y] = self.map(member).as_coeffs().map(|entry| entry + 0.0);
            let (turn, point) =
                (Turn::new(member.turn[0], member.turn[1]), vec![self.centre.x, self.centre.y]);
            let (kind, turn, element) = match self.mirror.filter(|_| member.is_mirror) {
                Some(along) => {
                    let half = Vec2::from_angle(PI * member.turn[0] as f64 / turns as f64);
                    let normal = (half * along.x + half.turn_90() * along.y).turn_90().normalize();
                    let normal = if (normal.y, normal.x) < (0.0, 0.0) { -normal } else { normal };
                    let offset = normal.dot(self.centre.to_vec2());
                    (
                        Kind::Reflection,
                        None,
                        Some(Element::Mirror { point, normal: vec![normal.x + 0.0, normal.y + 0.0], offset }),
                    )
                }
                None if member == identity => (Kind::Identity, None, None),
                None => (Kind::Rotation, Some(turn), Some(Element::Centre(point))),
            };
            Isometry { kind, turn, element, matrix: vec![vec![a, c], vec![b, d]], translation: vec![x, y] }
        };
        [identity].into_iter().chain(self.members(turns)).map(isometry).collect()
    }

    /// Placements in round numbers, the roundest first, that move no point within `radius` by more than `shift`.
    pub(super) fn rounded(&self, radius: f64, shift: f64) -> Vec<Self> {
        let coarsest = (radius / 5.0).log10().floor() as i32;
        let steps = (0..14).flat_map(|i| [(1.0, coarsest - i), (5.0, coarsest - i - 1)]);
        let mut found = Vec::new();
        for mirror in self.round_mirrors(shift / radius) {
            for (multiple, exponent) in steps.clone() {
                let round =
                    |x: f64| on_grid((x / multiple / 10f64.powi(exponent)).round() * multiple, exponent);
                let mut centre = Point::new(round(self.centre.x), round(self.centre.y));
                let mut moved = centre.distance(self.centre);
                // One mirror alone fixes a whole line, so one coordinate is free.
                if let (Some(1), Some(along)) = (self.turns, mirror) {
                    if along.x == 1.0 {
                        centre.y = round(self.centre.y + (centre.x - self.centre.x) * along.y);
                    } else {
                        centre.x = round(self.centre.x + (centre.y - self.centre.y) * along.x);
                    }
                    moved = (centre - self.centre).cross(along).abs() / along.length();
                }
                let next = Self { centre, mirror, ..*self };
                if moved <= shift && !found.contains(&next) {
                    found.push(next);
                    if moved < shift / 64.0 {
                        break;
                    }
                }
            }
        }
        found
    }

    /// The direction of the mirror that is nearest to level, upright or diagonal: first as exactly that, if it
    /// is within `slack` of it, and then in as few digits as come close.
    fn round_mirrors(&self, slack: f64) -> Vec<Option<Vec2>> {
        let (Some(direction), Some(turns)) = (self.mirror, self.turns) else { return vec![None] };
        let off = |angle: &f64| (angle - (angle / FRAC_PI_4).round() * FRAC_PI_4).abs();
        let angles = (0..turns).map(|k| direction.atan2() + PI * k as f64 / turns as f64);
        let along = Vec2::from_angle(angles.min_by(|a, b| off(a).total_cmp(&off(b))).unwrap_or_default());
        let is_level = along.x.abs() > along.y.abs();
        let slope = if is_level { along.y / along.x } else { along.x / along.y };
        let exponent = (slack / 32.0).log10().floor().clamp(-15.0, -1.0) as i32;
        let plain = Some(slope.round()).filter(|plain| (plain - slope).abs() <= slack);
        let slopes = plain.into_iter().chain([on_grid((slope / 10f64.powi(exponent)).round(), exponent)]);
        slopes
            .map(|slope| Some(if is_level { Vec2::new(1.0, slope) } else { Vec2::new(slope, 1.0) }))
            .collect()
    }
}

/// The double that prints as a whole number times a power of ten.
pub fn on_grid(whole: f64, exponent: i32) -> f64 {
    format!("{whole}e{exponent}").parse::<f64>().unwrap_or(whole) + 0.0
}

/// A positive number to so many significant digits, by a rule for rounding such as [`f64::ceil`].
pub fn significant(value: f64, digits: i32, round: fn(f64) -> f64) -> f64 {
    let exponent = value.log10().floor().max(-300.0) as i32 + 1 - digits;
    // The last digits of a double must not carry it over a whole number.
    on_grid(round((value / 10f64.powi(exponent) * 1e8).round() / 1e8), exponent)
}
