//! Measuring, thinning and cutting polylines.

use super::vector::Vector;

pub type Polyline = Vec<Vector>;

pub fn segments(lines: &[Polyline]) -> impl Iterator<Item = [Vector; 2]> {
    lines.iter().flat_map(|line| line.windows(2)).map(|pair| [pair[0], pair[1]])
}

pub fn length(lines: &[Polyline]) -> f64 {
    segments(lines).map(|[start, end]| (end - start).length()).sum()
}

/// Fewer points that stay within a tolerance of the line, chosen greedily.
pub fn thinned(line: &[Vector], tolerance: f64) -> Polyline {
    let (mut kept, mut anchor) = (vec![line[0]], 0);
    for (next, &end) in line.iter().enumerate().skip(2) {
        if line[anchor..next].iter().any(|point| point.distance_to_segment(line[anchor], end) > tolerance) {
            anchor = next - 1;
            kept.push(line[anchor]);
        }
    }
    kept.extend(line.last());
    kept
}

/// The parts inside a ball.
pub fn in_ball(lines: &[Polyline], centre: Vector, radius: f64) -> Vec<Polyline> {
    clip(lines, |start, step| {
        let (offset, square) = (start - centre, step.dot(step).max(f64::MIN_POSITIVE));
        let nearest = -offset.dot(step) / square;
        let room = radius * radius - (offset + step * nearest).length().powi(2);
        let half = (room / square).abs().sqrt().copysign(room);
        (nearest - half, nearest + half)
    })
}

/// The parts on which one coordinate is at least `low`, and less than `high`.
pub fn in_slab(lines: &[Polyline], axis: usize, low: f64, high: f64) -> Vec<Polyline> {
    clip(lines, |start, step| match (start.0[axis], step.0[axis]) {
        (level, 0.0) => (0.0, if (low..high).contains(&level) { 1.0 } else { 0.0 }),
        (level, rise) if rise > 0.0 => ((low - level) / rise, (high - level) / rise),
        (level, rise) => ((high - level) / rise, (low - level) / rise),
    })
}

/// `inside(start, step)` is the range of s for which start + s · step is in the region.
fn clip(lines: &[Polyline], inside: impl Fn(Vector, Vector) -> (f64, f64)) -> Vec<Polyline> {
    let mut parts: Vec<Polyline> = Vec::new();
    for [from, to] in segments(lines) {
        let step = to - from;
        let (enters, leaves) = inside(from, step);
        if enters.max(0.0) < leaves.min(1.0) {
            let start = if enters <= 0.0 { from } else { from + step * enters };
            let end = if leaves >= 1.0 { to } else { from + step * leaves };
            match parts.last_mut().filter(|part| part.last() == Some(&start)) {
                Some(part) => part.push(end),
                None => parts.push(vec![start, end]),
            }
        }
    }
    parts
}
