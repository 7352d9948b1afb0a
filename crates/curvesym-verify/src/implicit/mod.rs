//! Curves given by an equation, as `docs/claims/implicit.md` specifies and proves.

mod centre;
mod comparison;
mod equation;
mod format;
mod group;
mod modular;
mod picture;
mod terms;

use equation::{Equation, point};
pub use format::*;

use crate::arithmetic::NumberField;
use crate::format::Field;
use crate::text::Multivariate;
use crate::v2::Claim;
use crate::{Budget, Check, Group, Rule, Verdict, within};

/// The greatest degree of an equation.
pub const DEGREE: usize = 128;

const FORMAT: Rule = Rule::new(Check::Format, "claims/implicit.md#format");
const LIMIT: Rule = Rule::new(Check::Limit, "claims/implicit.md#format");

/// The hash that ties a certificate to its equation.
pub fn digest(field: Option<&Field>, equation: &Multivariate) -> String {
    let field = field.map(Field::digest_lines).unwrap_or_default();
    crate::digest(&format!("curvesym-implicit 1\n{field}equation {equation}\n"))
}

impl Implicit {
    /// The group that it proves, if it is accepted.
    pub(crate) fn stated_group(&self) -> Group {
        match &self.proof {
            Proof::Cyclic { terms, .. } => Group::plane(group::turns(terms), false),
            Proof::Dihedral { terms, .. } => Group::plane(group::turns(terms), true),
            Proof::Lines { .. } | Proof::Circles {} => Group::infinite(),
        }
    }
}

impl Claim for Implicit {
    fn digest(&self) -> String {
        digest(self.field.as_ref(), &self.equation)
    }

    fn check(&self, budget: &Budget) -> Verdict<Option<Group>> {
        let field = within("/field", || NumberField::new(self.field.as_ref(), budget))?;
        let equation = Equation::read(&field, &self.equation, "/equation")?;
        within("/squarefree", || self.squarefree.check(&equation))?;
        let centre = point(&field, &self.centre, "/centre")?;
        let is_straight = centre::check(&equation, &centre)?;
        let group = within("/proof", || self.proof.check(&equation, &centre, is_straight))?;
        if let Some(picture) = &self.picture {
            within("/picture", || picture.check(self, &equation))?;
        }
        Ok(Some(group))
    }

    fn subject(&self) -> String {
        "is an equation that".into()
    }

    fn statement(&self) -> Vec<String> {
        let place = |[x, y, denominator]: &Point| match denominator.to_string().as_str() {
            "1" => format!("({x}, {y})"),
            denominator => format!("({x}, {y}) / ({denominator})"),
        };
        let mut lines = vec![format!("{} = 0", self.equation)];
        lines.extend(self.field.as_ref().map(Field::statement));
        let centre = place(&self.centre);
        lines.extend(match &self.proof {
            Proof::Lines { mirror: true } => {
                Some(format!("parallel lines, with a mirror along them through {centre}"))
            }
            Proof::Lines { mirror: false } => Some("parallel lines, with no mirror along them".into()),
            Proof::Circles {} => Some(format!("circles about {centre}")),
            Proof::Cyclic { terms, .. } => {
                (group::turns(terms) > 1).then(|| format!("the turns are about {centre}"))
            }
            Proof::Dihedral { terms, point, direction: [re, im] } => Some(format!(
                "the mirrors pass through {}, at the angles (atan2({im}, {re}) + k*pi) / {}",
                place(point),
                group::turns(terms)
            )),
        });
        lines.push(match self.picture {
            Some(_) => "its real points have exactly these symmetries".into(),
            None => "its real points may have more symmetries, and there may be none".into(),
        });
        lines
    }
}
