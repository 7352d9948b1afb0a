//! What an accepted claim proves, for a reviewer.

use super::{Drawing, Exact, Figure, Fit, Miss};
use crate::Group;
use crate::format::Field;

/// The most pieces that are listed. The digest stands for them all.
const LISTED: usize = 8;

pub fn lines(
    Drawing { figure: Figure { field, pieces, error }, exact, near, almost, miss }: &Drawing,
) -> Vec<String> {
    let mut lines: Vec<_> = pieces.iter().take(LISTED).map(|piece| format!("piece {piece}")).collect();
    lines.extend(pieces.get(LISTED).map(|_| format!("and so on, to {} pieces", pieces.len())));
    lines
        .extend(field.iter().map(|field| Field::statement(field) + ", and a:b:c is a + b*theta + c*theta^2"));
    lines.extend(error.iter().map(|error| format!("the drawing is within {error} of these pieces")));
    lines.extend(exact.iter().map(|Exact { centre: [x, y], mirror, .. }| match mirror {
        Some([cos, _]) if cos == "-1" => format!("each symmetry fixes ({x}, {y}), and x = {x} is a mirror"),
        Some([cos, _]) if cos == "1" => format!("each symmetry fixes ({x}, {y}), and y = {y} is a mirror"),
        Some([cos, sin]) => {
            format!("each symmetry fixes ({x}, {y}), and a mirror is at half the angle of ({cos}, {sin})")
        }
        None => format!("each symmetry fixes ({x}, {y})"),
    }));
    for Fit { centre: [x, y], turns, mirror, only, bound, .. } in near.iter().chain(almost) {
        let maps = match (turns, only) {
            (None, _) => "each turn and mirror".into(),
            (Some(turns), Some(k)) => format!("the turn by {k}/{turns}"),
            (Some(turns), None) => {
                format!("each map of {}", Group::plane(*turns as usize, mirror.is_some()).name)
            }
        };
        let along =
            mirror.as_ref().map(|[x, y]| format!(" with a mirror along ({x}, {y})")).unwrap_or_default();
        lines.push(format!("{maps} about ({x}, {y}){along} moves it by at most {bound}"));
    }
    lines.extend(near.as_ref().or(almost.as_ref()).map(|_| "a larger group may fit as well".into()));
    lines.extend(miss.iter().map(
        |Miss { centre: [x, y], turn: [k, n], mirror, at: [u, v], gap, .. }| {
            let map = match mirror {
                Some([a, b]) if *k == 0 => format!("the mirror along ({a}, {b}) through"),
                Some([a, b]) => {
                    format!("the mirror along ({a}, {b}) and then the turn by {k}/{n}, both about")
                }
                None => format!("the turn by {k}/{n} about"),
            };
            format!("under {map} ({x}, {y}), a point near ({u}, {v}) lands more than {gap} away from it")
        },
    ));
    lines
}
