//! What a certificate file of version 1 holds. These types never change. Nothing in it is trusted until it is checked.

mod comparison;
mod maps;
mod traced;

pub use comparison::{Comparison, Complex, Invariants, Orientation, Reason, Relation};
pub use maps::{Family, Kind, Maps, Member};
use serde::{Deserialize, Serialize};
pub use traced::{Nonnegative, Part, Traced, Whole};

pub use crate::text::{Decimal, Polynomial};

/// The value of the key `format`.
pub const FORMAT: &str = "curvesym-certificate";
/// The version of the format that these types hold.
pub const VERSION: u64 = 1;

/// A polynomial in the curve's parameter t and the field's generator theta.
pub type InT = Polynomial<'t'>;
/// A polynomial in a family's root b and the field's generator theta.
pub type InB = Polynomial<'b'>;
/// A polynomial in theta alone.
pub type Constant = Polynomial<'_'>;
/// A vector (n, d), which stands for the parameter n / d. One point precedes another if
/// n₂ d₁ − n₁ d₂ > 0, and the arc between them is that of their combinations with weights ≥ 0.
pub type Point = [Constant; 2];

/// A certificate file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct File {
    /// [`FORMAT`].
    pub format: String,
    /// [`VERSION`].
    pub version: u64,
    /// One for each curve.
    pub certificates: Vec<Certificate>,
    /// Claims about pairs of those curves.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub comparisons: Vec<Comparison>,
}

/// The claim "this curve has exactly these symmetries", with its proof.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Certificate {
    /// What the source calls the curve. It is a handle, not a claim.
    pub name: String,
    /// The symmetry group, such as `D3`, `C2v` or `infinite`.
    pub group: String,
    /// The number of symmetries; null when infinite. The key is required.
    #[serde(deserialize_with = "Option::deserialize")]
    pub order: Option<usize>,
    /// The degree of the curve, which is that of a proper parametrization.
    pub degree: usize,
    /// The curve.
    pub curve: Curve,
    /// [`Curve::digest`].
    pub digest: String,
    /// A larger field than the curve's. Theta means its generator in all that follows.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub extension: Option<Extension>,
    /// A narrow interval around theta, for deciding signs. Present exactly when there is a field.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub theta: Option<[Decimal; 2]>,
    /// A proper parametrization, when the curve's own is not one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub proper: Option<Proper>,
    /// The proof, which is about the proper parametrization.
    pub proof: Proof,
    /// What the formula traces. Present exactly when there is an arc or a substitution.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub traced: Option<Traced>,
}

/// The curve x(t) = numerators / denominator.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Curve {
    /// The number theta, when the coefficients are not all rational.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub field: Option<Field>,
    /// Two or three.
    pub numerators: Vec<InT>,
    /// Its leading coefficient is a positive integer.
    pub denominator: InT,
    /// The ends of the arc that t runs over, if not over the whole projective line.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub arc: Option<[Point; 2]>,
}

/// A real algebraic integer theta.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Field {
    /// A monic polynomial. It need not be irreducible.
    pub polynomial: Constant,
    /// Theta is its only root here.
    pub interval: [Decimal; 2],
}

/// A field that holds the curve's.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Extension {
    /// Its generator.
    pub field: Field,
    /// The generator of the curve's field, if it has one, as a numerator over a positive integer.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub image: Option<[Constant; 2]>,
}

/// A parametrization y and a substitution u with x(t) = y(u(t)).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Proper {
    /// The numerators of y.
    pub numerators: Vec<InT>,
    /// The denominator of y. Its leading coefficient is a positive integer.
    pub denominator: InT,
    /// The numerator and the denominator of u.
    pub substitution: [InT; 2],
}

/// Why the group is what it is.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "snake_case")]
pub enum Proof {
    /// The proper parametrization has degree one.
    Line {},
    /// The curve is a circle.
    Circle(Circle),
    /// The symmetries, and that there are no others.
    Finite(Finite),
}

/// The identity ‖denominator · y(t) − centre‖² = radius_squared.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Circle {
    /// The centre, times the denominator.
    pub centre: Vec<Constant>,
    /// The squared radius, times the squared denominator.
    pub radius_squared: Constant,
    /// A positive integer.
    pub denominator: Constant,
}

/// A complete list of symmetries.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Finite {
    /// The prime modulo which the symmetries are counted.
    pub prime: u64,
    /// The symmetries, the identity included.
    pub maps: Maps,
}

impl File {
    /// A file of version 1.
    pub fn new(certificates: Vec<Certificate>) -> Self {
        Self { format: FORMAT.into(), version: VERSION, certificates, comparisons: Vec::new() }
    }
}

impl Certificate {
    /// The field that the proof works in.
    pub(crate) fn field(&self) -> Option<&Field> {
        self.extension.as_ref().map(|extension| &extension.field).or(self.curve.field.as_ref())
    }

    /// The claim about the traced part, unless the formula traces the whole curve.
    pub(crate) fn part(&self) -> Option<&Part> {
        if let Some(Traced::Part(part)) = &self.traced { Some(part) } else { None }
    }
}

impl Curve {
    /// The BLAKE3 hash of the curve's canonical text, in hexadecimal.
    pub fn digest(&self) -> String {
        let mut text = String::from("curvesym-curve 1\n");
        text.extend(self.field.as_ref().map(Field::digest_lines));
        for numerator in &self.numerators {
            text += &format!("numerator {numerator}\n");
        }
        text += &format!("denominator {}\n", self.denominator);
        for [numerator, denominator] in self.arc.iter().flatten() {
            text += &format!("end {numerator}, {denominator}\n");
        }
        crate::digest(&text)
    }
}
