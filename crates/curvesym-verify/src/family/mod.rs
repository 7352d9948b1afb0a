//! The claim about a curve with free constants, which `docs/claims/family.md` specifies and proves.
//!
//! An ordinary certificate at a sample value shows that the general group is no larger than claimed.
//! Generators that hold identically in the constants show that it is no smaller.

mod complete;
mod curve;
mod equation;
mod instance;
mod ring;
mod statement;
mod terms;

use serde::{Deserialize, Serialize};

use self::ring::Ring;
use crate::arithmetic::NumberField;
use crate::format::{self, Constant, Field, Point};
use crate::implicit::Implicit;
use crate::text::Multivariate;
use crate::v2::Claim;
use crate::{Budget, Check, Group, Rule, Verdict, within};

const FORMAT: Rule = Rule::new(Check::Format, "claims/family.md#format");

/// The variables that stand for the constants. A family has no more than these.
pub const CONSTANTS: [&str; 16] =
    ["a1", "a2", "a3", "a4", "a5", "a6", "a7", "a8", "a9", "a10", "a11", "a12", "a13", "a14", "a15", "a16"];

/// The claim "for general values of the constants, this curve has this group".
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Family {
    /// The number theta, when the coefficients are not all rational.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub field: Option<Field>,
    /// What the source calls the variables `a1`, `a2`, …
    pub constants: Vec<String>,
    /// The curve.
    pub figure: Figure,
    /// Values at which the curve has its general group.
    pub sample: Instance,
    /// The generators of the general group.
    pub proof: Proof,
    /// Other values, each with its own result.
    pub special: Vec<Instance>,
    /// Whether the curve has its general group at all values but those.
    pub complete: bool,
}

/// A figure whose coefficients are polynomials in the constants.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "snake_case")]
pub enum Figure {
    /// A parametrization in t.
    Curve(Curve),
    /// A polynomial in x and y.
    Equation(Multivariate),
}

/// The curve numerators / denominator.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Curve {
    /// Two or three.
    pub numerators: Vec<Multivariate>,
    /// Their common denominator.
    pub denominator: Multivariate,
    /// The ends of the arc that t runs over, if not over the whole projective line.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub arc: Option<[Point; 2]>,
}

/// The family at some values of its constants.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Instance {
    /// The field of the values, if the family's does not hold them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub field: Option<Field>,
    /// The family's theta in that field, times the denominator.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub image: Option<Constant>,
    /// The values, times the denominator.
    pub values: Vec<Constant>,
    /// A positive number.
    pub denominator: Constant,
    /// What the family is there.
    pub result: Outcome,
}

/// What a family is at some values.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "snake_case")]
pub enum Outcome {
    /// The curve of this certificate.
    Curve(Box<format::Certificate>),
    /// The equation of this certificate.
    Equation(Box<Implicit>),
    /// A single point, or nothing.
    None {},
}

/// Coordinates in which the generators are plain, and the generators.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Proof {
    /// The numerators and the denominator of a proper parametrization, if the curve's own is not one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub proper: Option<Vec<Multivariate>>,
    /// The square of the variable `delta`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub radicand: Option<Multivariate>,
    /// The two values of t that every symmetry fixes or swaps, as vectors.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub frame: Option<[[Multivariate; 2]; 2]>,
    /// For an equation, the point that every symmetry fixes, with its denominator last.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub centre: Option<[Multivariate; 3]>,
    /// For an equation, a direction in which its form of highest degree is constant.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub direction: Option<[Multivariate; 2]>,
    /// The coefficients of the plane of a flat curve in space.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub plane: Option<[Multivariate; 4]>,
    /// The number n of turns; 0 for infinitely many.
    pub turns: usize,
    /// The numerator and the denominator of ωⁿ, for the reversals ω.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reversal: Option<[Multivariate; 2]>,
}

impl Figure {
    /// The hash of the figure's canonical text.
    pub fn digest(&self, field: Option<&Field>, constants: &[String]) -> String {
        let mut text = String::from("curvesym-family 1\n");
        text.extend(field.map(Field::digest_lines));
        text.extend(constants.iter().map(|name| format!("constant {name}\n")));
        match self {
            Self::Curve(Curve { numerators, denominator, arc }) => {
                text.extend(numerators.iter().map(|numerator| format!("numerator {numerator}\n")));
                text += &format!("denominator {denominator}\n");
                text.extend(arc.iter().flatten().map(|[n, d]| format!("end {n}, {d}\n")));
            }
            Self::Equation(equation) => text += &format!("equation {equation}\n"),
        }
        crate::digest(&text)
    }
}

impl Curve {
    fn polynomials(&self) -> impl Iterator<Item = &Multivariate> {
        self.numerators.iter().chain([&self.denominator])
    }
}

impl Claim for Family {
    fn digest(&self) -> String {
        self.figure.digest(self.field.as_ref(), &self.constants)
    }

    fn check(&self, budget: &Budget) -> Verdict<Option<Group>> {
        let is_name = |name: &String| !name.chars().any(char::is_control);
        let are_names =
            (1..=CONSTANTS.len()).contains(&self.constants.len()) && self.constants.iter().all(is_name);
        FORMAT.require(are_names, "/constants", "there must be 1 to 16 names, without control characters")?;
        FORMAT.require(
            self.sample.field.is_none(),
            "/sample/field",
            "the sample is in the family's field",
        )?;
        let field = within("/field", || NumberField::new(self.field.as_ref(), budget))?;
        let group = within("/sample", || self.sample.check(self, budget))?;
        let group = group.ok_or_else(|| FORMAT.failed("/sample/result", "the sample must be a curve"))?;
        for (index, instance) in self.special.iter().enumerate() {
            within(format_args!("/special/{index}"), || instance.check(self, budget))?;
        }
        match (&self.figure, &self.sample.result) {
            (Figure::Curve(curve), Outcome::Curve(sample)) => {
                curve::check(self, curve, sample, Ring::new(self, &field, &["t", "s"])?, budget)?
            }
            (Figure::Equation(equation), _) => {
                equation::check(self, equation, group.order, Ring::new(self, &field, &["x", "y"])?)?
            }
            _ => return Err(FORMAT.failed("/sample/result", "this is another kind of figure")),
        }
        Ok(Some(group))
    }

    fn subject(&self) -> String {
        "is a family that, for general values of its constants,".into()
    }

    fn statement(&self) -> Vec<String> {
        statement::lines(self)
    }

    fn traced(&self) -> Option<Group> {
        let Outcome::Curve(sample) = &self.sample.result else { return None };
        sample.part().map(|part| Group::new(&part.group, part.order))
    }
}
