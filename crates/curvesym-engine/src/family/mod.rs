//! Curves with free constants.
//!
//! An ordinary analysis at a `sample` of the constants says how many symmetries to look for. `curve` and
//! `equation` find generators for as many in terms of the constants, by the weights of `terms`. If the verifier
//! rejects them the sample was special, and the next is tried. `geometry` places the group, and `special` finds
//! the values at which it changes.

mod curve;
mod equation;
mod fixed_points;
mod frame;
mod geometry;
mod normal;
mod reading;
mod ring;
mod sample;
mod special;
mod terms;
mod write;

use curvesym_algebra::cancel::within;
use curvesym_algebra::readable::Readable;
use curvesym_algebra::{Embedding, Number};
use curvesym_model::{Code, Diagnostic, Family, Group, GroupName, Groups, Infinite, Isometry, Stated};
use curvesym_verify::v2::{Certificate, Entry};
use curvesym_verify::{Accepted, Check, family as claim};
use geometry::Placement;
pub use reading::Formulas;
pub use special::{Role, Special, Value};
pub(crate) use write::digest;

use crate::analysis::Symmetries;
use crate::{Error, Form};

/// A family with its verified general group.
#[derive(Clone, Debug)]
pub struct Analysis {
    family: Family,
    values: Vec<Number>,
    sample: crate::Analysis,
    generators: Generators,
    special: Option<Special>,
    certificate: Accepted<Certificate<claim::Family>>,
}

#[derive(Clone, Debug)]
enum Generators {
    Curve(curve::Generators),
    Equation(equation::Generators),
}

pub(crate) fn analyze(name: &str, family: &Family) -> Result<Analysis, Error> {
    within(Family::STEPS, || search(name, family)).unwrap_or_else(|| {
        let advice = if family.free().is_empty() {
            "write them with fewer places"
        } else {
            "give some of them values"
        };
        Err(Error::Limit(format!("the formulas in this curve's constants grow too long; {advice}")))
    })
}

fn search(name: &str, family: &Family) -> Result<Analysis, Error> {
    let (mut searched, mut failure) = (Vec::new(), None);
    for values in sample::values(family) {
        let sample = match member(name, family, &values, &Embedding::identity(&family.field())) {
            Ok(sample) => sample,
            Err(error @ (Error::Refused(Code::NotACurve, _) | Error::NotACurve)) => {
                failure.get_or_insert(error);
                continue;
            }
            Err(error) => return Err(error),
        };
        let mut outcome = None;
        let mut test = |generators: Generators| {
            let claim = write::claim(family, &values, &sample, &generators);
            outcome = match accept(name, &sample, claim) {
                Ok(certificate) => Some(Ok((generators, certificate))),
                Err(Error::Unproved(Some(rejection))) if rejection.check == Check::Arc => {
                    Some(Err(needs_values(family, "the group of this arc cannot be given")))
                }
                Err(Error::Unproved(_)) => None,
                Err(error) => Some(Err(error)),
            };
            outcome.is_some()
        };
        let order = sample.groups().and_then(|groups| groups.whole.order());
        match sample.form() {
            Form::Parametric(found) => {
                curve::candidates(family, found, &values, !searched.contains(&order), |own| {
                    test(Generators::Curve(own))
                })
            }
            _ => equation::Generators::new(family, order, false)
                .and_then(|own| test(Generators::Equation(own)).then_some(())),
        };
        if let Some(outcome) = outcome {
            let (generators, certificate) = outcome?;
            return Ok(Analysis {
                family: family.clone(),
                values,
                sample,
                generators,
                special: None,
                certificate,
            });
        }
        searched.push(order);
    }
    Err(match failure.filter(|_| searched.is_empty()) {
        Some(error) if family.free().is_empty() => error,
        Some(_) => needs_values(family, "no real branch of this equation was found"),
        None => needs_values(family, "no proof of this curve's group was found"),
    })
}

/// The ordinary analysis at some values, which lie in the field that `embedding` takes the family's to.
fn member(
    name: &str,
    family: &Family,
    values: &[Number],
    embedding: &Embedding,
) -> Result<crate::Analysis, Error> {
    crate::analysis::analyze_form(
        name,
        &family.at(values, embedding).ok_or(Error::NotACurve)?,
        &Default::default(),
    )
}

fn accept(
    name: &str,
    sample: &crate::Analysis,
    claim: claim::Family,
) -> Result<Accepted<Certificate<claim::Family>>, Error> {
    Ok(crate::verdict::accept(Certificate::new(name, sample.certificate().group(), claim))?)
}

/// The groups of an accepted claim that states the group `name`.
pub(crate) fn stated_groups(claim: &claim::Family, name: &str) -> Option<Groups> {
    match &claim.sample.result {
        claim::Outcome::Curve(sample) => crate::parametric::stated_groups(sample),
        claim::Outcome::Equation(sample) => {
            let whole = name.parse::<GroupName>().ok()?.finite(2);
            Some(Groups {
                whole: whole.unwrap_or_else(|| crate::implicit::infinite_group(&sample.proof)),
                part: None,
            })
        }
        claim::Outcome::None {} => None,
    }
}

/// A refusal that says how to get an answer.
pub fn needs_values(family: &Family, reason: &str) -> Error {
    match family.free().first() {
        Some(name) => Error::Refused(
            Code::UndefinedName,
            format!(
                "{reason} while `{name}` is free; give it a value, as in `{name} = 2`, or with `--set {name}=2`"
            ),
        ),
        None => Error::Refused(
            Code::TranscendentalConstant,
            format!("{reason}, as a coefficient is not algebraic"),
        ),
    }
}

impl Analysis {
    /// The family.
    pub fn family(&self) -> &Family {
        &self.family
    }

    /// The value of each constant at the sample. For a constant such as π it is a close fraction.
    pub fn values(&self) -> &[Number] {
        &self.values
    }

    /// The curve at the sample, where it has the general group.
    pub fn sample(&self) -> &crate::Analysis {
        &self.sample
    }

    /// The values at which the group changes, if they have been sought and the family allows the search.
    pub fn special(&self) -> Option<&Special> {
        self.special.as_ref()
    }

    /// The centre, if the curve is a circle or concentric circles.
    pub fn centre(&self) -> Option<Vec<Readable>> {
        let placement = self.placement().filter(|_| self.whole().order().is_none())?;
        Some(reading::Writer::new(self).point(&placement.centre)[..self.dimension()].into())
    }

    /// Its symmetries in terms of the constants; none if they are infinitely many, or no formulas are found.
    pub fn formulas(&self) -> Formulas {
        within(Family::STEPS, || reading::formulas(self)).unwrap_or_default()
    }

    /// The accepted claim.
    pub fn claim(&self) -> &claim::Family {
        &self.certificate.claim
    }

    fn whole(&self) -> Group {
        self.sample.groups().expect("a curve has a group").whole
    }

    /// `None` for lines, which have no centre.
    fn placement(&self) -> Option<Placement> {
        let is_straight = matches!(
            self.whole(),
            Group::Infinite(Infinite::Line | Infinite::UnevenLines | Infinite::LineInSpace)
        );
        (!is_straight).then(|| match &self.generators {
            Generators::Curve(own) => Placement::of_curve(own, self.sample.dimension()),
            Generators::Equation(own) => Placement::of_equation(own),
        })
    }
}

impl Symmetries for Analysis {
    fn certificate(&self) -> Accepted<Entry> {
        self.certificate.to_entry()
    }

    fn groups(&self) -> Option<Groups> {
        self.sample.groups()
    }

    fn degree(&self) -> Option<usize> {
        self.sample.degree()
    }

    fn isometries(&self) -> Vec<Isometry> {
        self.formulas().isometries
    }

    fn isometries_of_part(&self) -> Vec<Isometry> {
        let kept = reading::Known::new(&self.sample.isometries_of_part());
        let all = self.groups().and_then(|groups| groups.part).map(|_| self.isometries());
        all.into_iter().flatten().filter(|own| kept.has(own)).collect()
    }

    fn has(&self, stated: &Stated) -> Result<bool, Error> {
        if !self.sample.has(stated)? {
            return Ok(false);
        }
        let verdict =
            within(Family::STEPS, || self.placement()).flatten().map(|own| own.keeps(stated, &self.family));
        verdict
            .transpose()?
            .flatten()
            .ok_or_else(|| needs_values(&self.family, "this symmetry cannot be checked"))
    }

    fn warnings(&self) -> Vec<Diagnostic> {
        self.sample.warnings()
    }
}
