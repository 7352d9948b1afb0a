//! What an accepted claim proves, in words. No verdict depends on this file.

use super::{Implicit, Proof, group};
use crate::Verdict;
use crate::arithmetic::NumberField;
use crate::decimals::{placed, plane_mirrors, plane_point};
use crate::format::{Constant, Field};

pub fn lines(claim: &Implicit) -> Vec<String> {
    let mut lines = vec![format!("{} = 0", claim.equation)];
    lines.extend(claim.field.as_ref().map(Field::statement));
    lines.extend(placed(claim.field.as_ref(), |field| elements(claim, field)));
    lines.push(match claim.picture {
        Some(_) => "its real points have exactly these symmetries".into(),
        None => "its real points may have more symmetries, and there may be none".into(),
    });
    lines
}

fn elements(claim: &Implicit, field: &NumberField) -> Verdict<Vec<String>> {
    let number = |constant: &Constant| {
        constant.terms().fold(vec![0.into(); field.degree()], |mut all, (_, theta, c)| {
            all[theta] = c.clone();
            all
        })
    };
    let centre = || plane_point(field, &claim.centre.each_ref().map(number));
    Ok(match &claim.proof {
        Proof::Lines { mirror: true } => {
            vec![format!("parallel lines, with a mirror along them through {}", centre()?)]
        }
        Proof::Lines { mirror: false } => vec!["parallel lines, with no mirror along them".into()],
        Proof::Cyclic { terms, .. } if group::turns(terms) == 1 => Vec::new(),
        Proof::Cyclic { .. } | Proof::Circles {} => vec![format!("centre {}", centre()?)],
        Proof::Dihedral { terms, point, direction } => {
            let turns = group::turns(terms);
            let mut lines = plane_mirrors(
                field,
                &point.each_ref().map(number),
                &direction.each_ref().map(number),
                [turns; 2],
            )?;
            if turns > 1 {
                lines.insert(0, format!("centre {}", centre()?));
            }
            lines
        }
    })
}
