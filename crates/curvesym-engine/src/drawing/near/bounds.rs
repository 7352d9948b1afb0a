//! From a measured placement to claims that leave the verifier enough margin.

use std::f64::consts::TAU;

use curvesym_verify::drawing::{Fit, Miss, Motif};
use curvesym_verify::format::Decimal;
use kurbo::{Affine, Line, Point, Vec2};

use super::Outline;
use super::chords::{Chords, Spare, Worst};
use super::fit::{Aim, Gauge, MEASURED_TURNS, Measured};
use super::placement::{Placement, significant};
use crate::drawing::write::decimal;

/// A group with more turns is proved through a motif if that will do, since each map costs a pass over the drawing.
const DIRECT_TURNS: usize = 16;

/// A drawing, at the fineness that one claim needs.
pub struct Prover<'a> {
    outline: &'a Outline,
    /// How far the true drawing may be from the outline.
    error: f64,
    flatness: f64,
    gauge: Gauge,
    spare: Spare,
}

impl<'a> Prover<'a> {
    pub fn new(outline: &'a Outline, error: f64, flatness: f64, spare: &Spare) -> Self {
        let flatness = flatness.max(finest(outline));
        Self { outline, error, flatness, gauge: Gauge::new(outline, flatness, spare), spare: spare.clone() }
    }

    /// The same with eight times the precision, if there can be more.
    pub fn finer(&self) -> Option<Self> {
        let helps = self.gauge.chords.error > finest(self.outline) && self.gauge.chords.lines.len() < 300_000;
        helps.then(|| Self::new(self.outline, self.error, self.flatness / 8.0, &self.spare))
    }

    /// Refines a placement, and rounds its numbers as far as leaves it nearly as good and within `limit`.
    pub fn polish(&mut self, placement: Placement, aim: Aim, limit: f64) -> Placement {
        let (gauge, mut best) = (&mut self.gauge, None::<Measured>);
        for round in 0..if aim == Aim::Sum { 1 } else { 3 } {
            let start = best.map_or(placement, |best| best.placement);
            let refined = gauge.refine(start, aim);
            if round > 0 && refined == start {
                break;
            }
            let next = gauge.measure(refined, MEASURED_TURNS, f64::INFINITY);
            best = best.filter(|best| best.worst.distance < next.worst.distance).or(Some(next));
            if next.worst.distance <= 1.1 * gauge.score(&refined, f64::INFINITY)
                && next.worst.distance < limit / 2.0
            {
                break;
            }
        }
        let Some(Measured { placement, worst: Worst { distance, .. }, .. }) = best else { return placement };
        let noise = 2.0 * gauge.slack(distance);
        let (shift, allowed) = match aim {
            Aim::Sum => (distance / 4.0 + noise, 1.25 * distance + noise),
            Aim::Greatest => (distance + noise, (2.0 * distance + noise).min((distance + limit) / 2.0)),
        };
        let rounded = placement.rounded(gauge.radius, shift);
        let fits = |rounded: &&Placement| {
            gauge.score(rounded, allowed) <= allowed
                && gauge.measure(**rounded, MEASURED_TURNS, allowed).worst.distance <= allowed
        };
        rounded.iter().find(fits).copied().unwrap_or(placement)
    }

    pub fn measure(&mut self, placement: Placement) -> Measured {
        self.gauge.measure(placement, DIRECT_TURNS, f64::INFINITY)
    }

    /// A claim that the placement moves the drawing by at most some bound, which is no more than `limit`.
    pub fn fit(&mut self, mut measured: Measured, limit: f64) -> Option<Fit> {
        let placement = measured.placement;
        if placement.only.is_none() && placement.turns.is_none_or(|turns| turns > DIRECT_TURNS) {
            let through_motif = self.fit_by_motif(&measured, limit);
            let Some(turns) = placement.turns.filter(|_| through_motif.is_none()) else {
                return through_motif;
            };
            if measured.worst.distance < limit && turns * self.gauge.chords.lines.len() < 2_000_000 {
                measured = self.gauge.measure(placement, turns, limit);
            } else {
                return None;
            }
        }
        if measured.worst.is_partial {
            return None;
        }
        let needed = self.at_most(measured.worst.distance) + 2.0 * self.error;
        let (bound, room) = self.leave_room(needed, limit)?;
        Some(claim(&placement, bound, room, None))
    }

    fn fit_by_motif(&self, measured: &Measured, limit: f64) -> Option<Fit> {
        let (placement, chords) = (measured.placement, &self.gauge.chords);
        let centre = placement.centre;
        let (mut motif, mut model) =
            (Motif { reach: decimal(0.0), pieces: Vec::new(), radii: Vec::new() }, Vec::new());
        if let Some(turns) = placement.turns {
            let unit =
                wedge(&chords.lines, centre, TAU / turns as f64, self.at_most(measured.worst.distance));
            let maps = placement.members(turns).into_iter().map(|member| placement.map(member));
            if unit.is_empty() || unit.len() * turns > 1_000_000 {
                return None;
            }
            model.extend(
                maps.chain([Affine::IDENTITY]).flat_map(|map| unit.iter().map(move |line| map * *line)),
            );
            let text = |&Line { p0, p1 }: &Line| {
                [p0.x, p0.y, p1.x, p1.y]
                    .iter()
                    .fold("bezier".to_owned(), |text, x| format!("{text} {}", decimal(*x)))
            };
            motif.pieces = unit.iter().map(text).collect();
        } else {
            for radius in rings(&chords.lines, centre, self.at_most(measured.worst.distance))? {
                let steps = (TAU * (radius / (8.0 * self.flatness)).sqrt()).ceil().max(8.0);
                let at = |i: usize| centre + radius * Vec2::from_angle(TAU * i as f64 / steps);
                model.extend((0..steps as usize).map(|i| Line::new(at(i), at(i + 1))));
                motif.radii.push(decimal(radius));
            }
        }
        let model = Chords::new(model, if motif.radii.is_empty() { 0.0 } else { self.flatness }, &self.spare);
        let [reach, back] = [(&model, chords), (chords, &model)].map(|(target, source)| {
            let (mut worst, slack) = (Worst::default(), self.gauge.slack(measured.worst.distance));
            target.measure(&source.lines, Affine::IDENTITY, slack, limit, &mut worst);
            (!worst.is_partial)
                .then(|| worst.distance + slack + chords.error + model.error + finest(self.outline))
        });
        let (reach, back) = (reach?, back?);
        let (bound, room) = self.leave_room(reach + back + 2.0 * self.error + 4.0 * model.error, limit)?;
        let room = room / 2.0 + 2.0 * model.error;
        motif.reach = decimal(significant(reach + room, 8, f64::round));
        Some(claim(&placement, bound, 0.99 * room, Some(motif)))
    }

    /// An upper bound on a distance between the curves, from its measure on their chords.
    fn at_most(&self, distance: f64) -> f64 {
        distance + self.gauge.slack(distance) + 2.0 * self.gauge.chords.error + finest(self.outline)
    }

    /// A round bound between `needed` and `limit`, and by how much it is above the first.
    fn leave_room(&self, needed: f64, limit: f64) -> Option<(f64, f64)> {
        // The verifier flattens to an eighth of the margin, so a small margin is dear for curves.
        let least = (2.0 * self.gauge.chords.error).max(finest(self.outline));
        let wanted = needed + (2.0 * least).max(needed / 64.0);
        let short = Some(significant(wanted, 1, f64::ceil)).filter(|short| *short < 1.15 * wanted);
        let bound = short.unwrap_or_else(|| significant(wanted, 2, f64::ceil)).min(limit);
        (bound - needed >= least).then_some((bound, bound - needed))
    }

    /// A claim that the worst member takes the worst point more than `floor` away from the drawing.
    pub fn miss(&self, Measured { placement, member, worst }: Measured, floor: f64) -> Option<Miss> {
        let error = self.gauge.chords.error;
        let margin = (1.5 * error).max((worst.distance - floor) / 256.0).max(finest(self.outline));
        let margin = significant(margin, 1, f64::ceil);
        let exponent = (margin / 8.0).log10().floor() as i32;
        let at = [worst.point.x, worst.point.y]
            .map(|x| super::placement::on_grid((x / 10f64.powi(exponent)).round(), exponent));
        let gap = worst.distance - error - 3.25 * margin - 2.0 * self.error;
        let digits = (3..12).find(|digits| gap > 0.0 && significant(gap, *digits, f64::floor) >= floor)?;
        Some(Miss {
            centre: pair(placement.centre.to_vec2()),
            turn: member.turn.map(|part| part as u64),
            mirror: placement.mirror.filter(|_| member.is_mirror).map(pair),
            at: at.map(decimal),
            gap: decimal(significant(gap, digits, f64::floor)),
            margin: decimal(margin),
        })
    }
}

/// The least length that doubles and the verifier's grid can both be relied on for.
pub fn finest(outline: &Outline) -> f64 {
    (1e-9 * outline.diagonal()).max(1e-14 * outline.extent())
}

fn pair(vector: Vec2) -> [Decimal; 2] {
    [vector.x, vector.y].map(decimal)
}

fn claim(placement: &Placement, bound: f64, room: f64, motif: Option<Motif>) -> Fit {
    Fit {
        centre: pair(placement.centre.to_vec2()),
        turns: placement.turns.map(|turns| turns as u64),
        mirror: placement.mirror.map(pair),
        only: placement.only.map(|steps| steps as u64),
        bound: decimal(bound),
        margin: decimal(significant(room, 2, f64::floor)),
        motif,
    }
}

/// The chords that come within `slack` of the wedge between the x axis and an acute angle.
fn wedge(lines: &[Line], centre: Point, angle: f64, slack: f64) -> Vec<Line> {
    let edge = Vec2::from_angle(angle);
    let meets = |line: &&Line| {
        let [a, b] = [line.p0, line.p1].map(|end| end - centre);
        a.x.max(b.x) >= -slack && a.y.max(b.y) >= -slack && a.cross(edge).max(b.cross(edge)) >= -slack
    };
    lines.iter().filter(meets).copied().collect()
}

/// Radii of circles that pass through every band of the chords, at most `spacing` apart within a band.
fn rings(lines: &[Line], centre: Point, spacing: f64) -> Option<Vec<f64>> {
    let band = |line: &Line| {
        [
            super::chords::foot(*line, centre).distance(centre),
            line.p0.distance(centre).max(line.p1.distance(centre)),
        ]
    };
    let mut bands: Vec<_> = lines.iter().map(band).collect();
    bands.sort_unstable_by(|a, b| a[0].total_cmp(&b[0]));
    bands.dedup_by(|next, band| {
        let joins = next[0] <= band[1] || next[1] <= band[0] + spacing;
        band[1] = if joins { band[1].max(next[1]) } else { band[1] };
        joins
    });
    let radii = bands.into_iter().flat_map(|[low, high]| {
        let count = ((high - low) / (1.5 * spacing)).ceil().max(1.0);
        (0..count as usize).map(move |i| low + (high - low) * (i as f64 + 0.5) / count)
    });
    Some(radii.take(1001).collect::<Vec<_>>()).filter(|radii| radii.len() <= 1000)
}
