//! Rational parametrizations: the claims of version 1, whose types are in `format`.
//!
//! The checks are called here, in the order of the specification.

mod chain;
mod comparison;
mod completeness;
mod curve;
mod difference;
pub mod enclosed;
mod forms;
mod identity;
mod labels;
mod members;
mod numbers;
mod rules;
mod statement;
mod traced;
mod valid;

use curve::{Formula, Parametrization};
use members::Map;
use numbers::Numbers;
use rules::{DEGREE, DIGEST};
pub use statement::{statement, subject};
use valid::Valid;

use crate::accepted::Checkable;
use crate::arithmetic::{Exact, Integers};
use crate::budget::never_cancelled;
use crate::format::{Certificate, Finite, Kind, Proof, Traced};
use crate::{Budget, Cancellation, Group, Verdict, within};

impl Certificate {
    /// Checks every claim in the certificate. Places in a rejection are relative to it.
    pub fn check(&self) -> Verdict {
        self.check_unless(&never_cancelled())
    }

    /// The same, as a step of another claim.
    pub(crate) fn check_within(&self, budget: &Budget) -> Verdict {
        Valid::certificate(self)?.check_all(budget)
    }
}

impl Checkable for Certificate {
    fn check_unless(&self, is_cancelled: &Cancellation) -> Verdict {
        let valid = Valid::certificate(self)?;
        Budget::run(valid.allowance(), is_cancelled, |budget| valid.check_all(budget))
    }
}

impl Valid<'_, Certificate> {
    fn check_all(&self, budget: &Budget) -> Verdict {
        DIGEST.require(
            self.digest == self.curve.digest(),
            "/digest",
            "this is not the digest of the curve",
        )?;
        numbers::check_fields(self, budget)?;
        match self.field() {
            None => self.check_over(&Numbers::new(Integers::new(budget), self, self.places())),
            Some(field) => self.check_over(&Numbers::new(field.ring(budget), self, self.places())),
        }
    }

    fn check_over<R: Exact>(&self, numbers: &Numbers<R>) -> Verdict {
        numbers::check_image(self, numbers)?;
        let x = Formula::new(self, numbers);
        let y = x.parametrization(self);
        x.check(self, &y)?;
        let whole = match &self.proof {
            Proof::Line {} => within("/proof/line", || curve::check_line(&y)).and(Ok(None))?,
            Proof::Circle(circle) => {
                within("/proof/circle", || curve::check_circle(circle, &y)).and(Ok(None))?
            }
            Proof::Finite(finite) => Some(within("/proof/finite", || check_finite(finite, &y))?),
        };
        let (group, whole) = whole.unzip();
        DEGREE.require(self.degree == y.degree, "/degree", &format!("the degree is {}", y.degree))?;
        group.unwrap_or_else(Group::infinite).check_stated(&self.group, self.order)?;
        match &self.traced {
            None => Ok(()),
            Some(Traced::Whole(whole)) => within("/traced/whole", || traced::check_whole(whole, &x)),
            Some(Traced::Part(part)) => {
                within("/traced/part", || traced::check_part(part, &x, &y, whole.as_deref()))
            }
        }
    }
}

/// Returns the group and its members.
fn check_finite<'a, R: Exact>(
    finite: &'a Finite,
    y: &Parametrization<'a, R>,
) -> Verdict<(Group, Vec<Map<'a, Kind>>)> {
    let maps = within("/maps", || members::check(&finite.maps, y.numbers))?;
    let motions = within("/maps", || labels::motions(&maps))?;
    completeness::check(finite, maps.len(), y)?;
    within("/maps", || identity::check(&finite.maps, [y, y], true))?;
    Ok((within("/maps", || labels::check(&maps, &motions))?, maps))
}
