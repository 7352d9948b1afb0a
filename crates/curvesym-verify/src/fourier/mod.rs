//! Curves made of sines and cosines, as `docs/claims/fourier.md` specifies and proves.
//!
//! Each symmetry of such a curve is t ↦ ±t + a, so the products of its coefficients decide the whole group.

mod coefficients;
mod comparison;
mod equations;
mod group;
mod numbers;
mod places;
mod products;
mod series;

pub use comparison::{ByProducts, Comparison, Map};
use serde::{Deserialize, Serialize};
pub use series::{Series, Term};

use self::coefficients::Coefficients;
use self::numbers::Numbers;
use self::products::Products;
use crate::arithmetic::Ring;
use crate::decimals::placed;
use crate::format::Field;
use crate::v2::Claim;
use crate::{Budget, Check, Group, Rule, Verdict, within};

const FORMAT: Rule = Rule::new(Check::Format, "claims/fourier.md#format");
const NUMBERS: Rule = Rule::new(Check::Reduction, "claims/fourier.md#numbers");
const PROPER: Rule = Rule::new(Check::Curve, "claims/fourier.md#properness");
const PRODUCTS: Rule = Rule::new(Check::Reduction, "claims/fourier.md#products");
const SHIFTS: Rule = Rule::new(Check::Completeness, "claims/fourier.md#shifts");
const EQUATIONS: Rule = Rule::new(Check::Identity, "claims/fourier.md#equations");
const REFUTED: Rule = Rule::new(Check::Completeness, "claims/fourier.md#equations");
const GROUP: Rule = Rule::new(Check::Reduction, "claims/fourier.md#the-group");
const COMPARISON: Rule = Rule::new(Check::Completeness, "claims/fourier.md#comparisons");

/// The greatest degree.
const DEGREE: usize = 1 << 16;
/// The greatest order of the root of unity.
const PHASES: usize = 100_000;

/// A curve, and what its checker cannot find without a search.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Fourier {
    /// The curve.
    pub curve: Curve,
    /// The prime that shows what is not zero.
    pub prime: u64,
    /// A value of e^(iωt), modulo the prime, at which the curve does not cross itself.
    pub base_point: u64,
    /// The λ of the symmetries t ↦ a − t, if there are any.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reversal: Option<Angle>,
}

/// The values of numerators / denominator for all real t.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Curve {
    /// The number theta, if the amplitudes are not rational.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub field: Option<Field>,
    /// One for each coordinate.
    pub numerators: Vec<Series>,
    /// Their common denominator.
    pub denominator: Series,
}

/// Constants [a, b, c] for the point λ = (a + ib)/c of the unit circle.
pub type Angle = [Series; 3];

impl Curve {
    /// The hash that ties a certificate to its source.
    pub fn digest(&self) -> String {
        let field = self.field.as_ref().map(Field::digest_lines).unwrap_or_default();
        let numerators: String =
            self.numerators.iter().map(|series| format!("numerator {series}\n")).collect();
        crate::digest(&format!("curvesym-fourier 1\n{field}{numerators}denominator {}\n", self.denominator))
    }

    fn series(&self) -> impl Iterator<Item = &Series> + Clone {
        self.numerators.iter().chain([&self.denominator])
    }
}

impl Claim for Fourier {
    fn digest(&self) -> String {
        self.curve.digest()
    }

    fn check(&self, budget: &Budget) -> Verdict<Option<Group>> {
        let series = self.curve.series().chain(self.reversal.iter().flatten());
        let numbers = Numbers::new(self.curve.field.as_ref(), series, self.prime, budget)?;
        let curve =
            within("/curve", || Coefficients::new(&self.curve, &numbers, &numbers.powers_of_theta()))?;
        curve.check_proper(self.base_point)?;
        let products = within("/curve", || Products::new(&curve))?;
        let keeps_poles = curve.is_polynomial || products.shifts != 1;
        SHIFTS.require(
            keeps_poles,
            "/curve",
            "a curve with a denominator needs a shift among its symmetries",
        )?;
        if products.shifts == 0 {
            SHIFTS.require(self.reversal.is_none(), "/reversal", "a circle needs none")?;
            return Ok(Some(Group::infinite()));
        }
        let equations = products.equations(None, -1);
        let reversal = within("/reversal", || match &self.reversal {
            Some(angle) => equations::solves(angle, &equations, &numbers).map(Some),
            None => equations::refute(&equations, &numbers).map(|()| None),
        })?;
        group::name(&products, reversal.as_ref(), self.curve.numerators.len()).map(Some)
    }

    fn subject(&self) -> String {
        "is a curve of sines and cosines that".into()
    }

    fn statement(&self) -> Vec<String> {
        let coordinate = |(name, series): (char, &Series)| match self.curve.denominator.to_string().as_str() {
            "1" => format!("{name} = {series}"),
            denominator => format!("{name} = ({series}) / ({denominator})"),
        };
        let coordinates = "xyz".chars().zip(&self.curve.numerators).map(coordinate);
        let places = placed(self.curve.field.as_ref(), |field| places::lines(self, field.ring.budget()));
        coordinates.chain(self.curve.field.iter().map(Field::statement)).chain(places).collect()
    }
}
