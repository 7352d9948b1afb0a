//! Curves given by an equation, as `docs/claims/implicit.md` specifies and proves.

mod centre;
mod comparison;
mod equation;
mod format;
mod group;
mod modular;
mod picture;
mod statement;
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
        statement::lines(self)
    }
}
