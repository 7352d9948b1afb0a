//! What an accepted claim proves, in words. No verdict depends on this file.

use malachite_base::num::logic::traits::SignificantBits;

use super::{Implicit, Point, Proof, group};
use crate::arithmetic::{Intervals, Ring};
use crate::decimals::{placed, point, sharpen};
use crate::format::{Constant, Field};

pub fn lines(claim: &Implicit) -> Vec<String> {
    let mut lines = vec![format!("{} = 0", claim.equation)];
    lines.extend(claim.field.as_ref().map(Field::statement));
    lines.extend(placed(claim.field.as_ref(), |field| {
        let place = |[x, y, denominator]: &Point| {
            sharpen(field, |reals| point(&[reals.poly(x), reals.poly(y)], &reals.poly(denominator)))
        };
        Ok(match &claim.proof {
            Proof::Lines { mirror } => {
                let along = if *mirror {
                    format!("a mirror along them through {}", place(&claim.centre)?)
                } else {
                    "no mirror along them".into()
                };
                vec![format!("parallel lines, with {along}")]
            }
            Proof::Cyclic { terms, .. } if group::turns(terms) == 1 => Vec::new(),
            Proof::Cyclic { .. } | Proof::Circles {} => vec![format!("centre {}", place(&claim.centre)?)],
            Proof::Dihedral { terms, point, direction } => {
                let (point, turns) = (place(point)?, group::turns(terms));
                let first =
                    sharpen(field, |reals| Some(degrees(argument(direction, reals)? / turns as f64)))?;
                let step = degrees(180.0 / turns as f64);
                match turns {
                    1 => vec![format!("mirror through {point} at {first} degrees to the x axis")],
                    _ => vec![
                        format!("centre {point}"),
                        format!(
                            "mirrors through it at {first} degrees to the x axis, and every {step} from there"
                        ),
                    ],
                }
            }
        })
    }));
    lines.push(match claim.picture {
        Some(_) => "its real points have exactly these symmetries".into(),
        None => "its real points may have more symmetries, and there may be none".into(),
    });
    lines
}

/// The angle of a line along a vector, from 0 to 180 degrees, if the intervals are narrow enough.
fn argument(vector: &[Constant; 2], reals: &Intervals) -> Option<f64> {
    let ends = vector.each_ref().map(|entry| reals.poly(entry).value().ends());
    let excess = ends.as_flattened().iter().map(|end| end.significant_bits()).max()?.checked_sub(52)?;
    let [x, y] = ends.map(|[low, high]| {
        i64::try_from(&(&high >> excess)).ok().filter(|_| (high - low).significant_bits() <= excess)
    });
    Some((y? as f64).atan2(x? as f64).to_degrees().rem_euclid(180.0))
}

fn degrees(angle: f64) -> String {
    ((angle * 1e6).round() / 1e6 + 0.0).to_string()
}
