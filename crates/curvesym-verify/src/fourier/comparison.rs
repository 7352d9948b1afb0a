//! How a Fourier curve is related to another curve.

use malachite_nz::integer::Integer;
use serde::{Deserialize, Serialize};

use super::coefficients::Coefficients;
use super::equations::{refute, solves};
use super::numbers::Numbers;
use super::products::Products;
use super::{Angle, COMPARISON, Curve};
use crate::arithmetic::{Poly, Ring};
use crate::format::{Constant, Decimal, Field, Relation};
use crate::v2::{AnyClaim, Certificate, Entry, PairClaim};
use crate::{Budget, Verdict, within};

const DIFFERENT: (Relation, Option<usize>) = (Relation::Different, Some(0));

/// The proof of a relation.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Comparison {
    /// The degrees differ.
    Degrees {},
    /// The products of the coefficients decide.
    Products(Box<ByProducts>),
}

/// Two Fourier curves over one field, with a similarity if there is one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ByProducts {
    /// It holds the numbers of both.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub field: Option<Field>,
    /// The theta of each curve that has one, as a quotient in that field.
    pub images: Vec<[Constant; 2]>,
    /// The prime that shows what is not zero.
    pub prime: u64,
    /// What a similarity does to the parameter.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub map: Option<Map>,
}

/// The maps t ↦ ±t + a that share one λ.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Map {
    /// Whether the sign is minus.
    pub reverses: bool,
    /// λ.
    pub angle: Angle,
}

impl PairClaim for Comparison {
    fn check(&self, pair: [&Entry; 2], budget: &Budget) -> Verdict<(Relation, Option<usize>)> {
        let curves = pair.map(|entry| match entry {
            Entry::Claimed(Certificate { claim: AnyClaim::Fourier(claim), .. }) => Some(&claim.curve),
            _ => None,
        });
        let degree = |i: usize| match pair[i] {
            Entry::Parametric(certificate) => Some(certificate.degree),
            Entry::Claimed(_) => Some(curves[i]?.degree().ok()?.0),
        };
        match (self, curves) {
            (Self::Degrees {}, [Some(_), _] | [_, Some(_)]) => {
                let differ = degree(0).zip(degree(1)).is_some_and(|(first, second)| first != second);
                COMPARISON.require(differ, "", "the degrees do not differ").map(|()| DIFFERENT)
            }
            (Self::Products(proof), [Some(first), Some(second)]) => {
                let count = pair.iter().filter_map(|entry| entry.group()?.order).max();
                let relation = within("/products", || proof.relation([first, second], budget))?;
                Ok(if relation == Relation::Different { DIFFERENT } else { (relation, count) })
            }
            _ => Err(COMPARISON.failed("", "this proof is not for these kinds of certificate")),
        }
    }
}

impl ByProducts {
    fn relation(&self, curves: [&Curve; 2], budget: &Budget) -> Verdict<Relation> {
        let series =
            curves.iter().flat_map(|curve| curve.series()).chain(self.map.iter().flat_map(|map| &map.angle));
        let numbers = Numbers::new(self.field.as_ref(), series, self.prime, budget)?;
        let fields = curves.iter().filter(|curve| curve.field.is_some()).count();
        COMPARISON.require(self.images.len() == fields, "/images", "each field has one image")?;
        let mut images = self.images.iter();
        let mut read = |curve: &Curve| -> Verdict<_> {
            let embedding = curve.field.as_ref().and_then(|field| Some((field, images.next()?)));
            let powers = embedding
                .map_or(Ok(vec![vec![1.into()]]), |(field, image)| powers(field, image, &numbers))?;
            let coefficients = Coefficients::new(curve, &numbers, &powers)?;
            Ok((coefficients.degree, Products::new(&coefficients)?))
        };
        let [(first_degree, first), (second_degree, second)] = [read(curves[0])?, read(curves[1])?];
        COMPARISON.require(first.shifts != 0 && second.shifts != 0, "", "this proof is not for circles")?;
        let are_alike =
            (first_degree, first.rank(), first.shifts) == (second_degree, second.rank(), second.shifts);
        let Some(Map { reverses, angle }) = &self.map else {
            for sign in [1, -1].into_iter().filter(|_| are_alike) {
                refute(&first.equations(Some(&second), sign), &numbers)?;
            }
            return Ok(Relation::Different);
        };
        COMPARISON.require(are_alike, "/map", "their degrees, ranks or numbers of shifts differ")?;
        let equations = first.equations(Some(&second), if *reverses { -1 } else { 1 });
        within("/map/angle", || solves(angle, &equations, &numbers))?;
        let ([s, w], [other_s, other_w]) = (&first.families, &second.families);
        match &other_s.norm * w.norm.pow(3) - &s.norm * other_w.norm.pow(3) {
            excess if excess.is_zero() => Ok(Relation::Congruent),
            excess => COMPARISON
                .require(excess.is_unit(), "/prime", "the sizes are not shown to differ")
                .map(|()| Relation::Similar),
        }
    }
}

/// The powers of a field's theta in the larger field, all times one positive integer.
fn powers(field: &Field, image: &[Constant; 2], numbers: &Numbers) -> Verdict<Vec<Vec<Integer>>> {
    let (larger, ring) = (&numbers.field, &numbers.field.ring);
    let (above, below) = (larger.constant(&image[0], "/images")?, larger.constant(&image[1], "/images")?);
    let side = |end: &Decimal| (above.times(end.denominator()) - below.times(end.digits.clone())).sign();
    let quotient = image.each_ref().map(|part| ring.poly(part));
    let is_theta = matches!(quotient[1].value().as_slice(), [integer] if *integer > 0)
        && field.polynomial_over(ring).at(&quotient, field.degree()).is_zero()
        && side(&field.interval[0])?.is_gt()
        && side(&field.interval[1])?.is_lt();
    COMPARISON.require(is_theta, "/images", "this is not the curve's theta")?;
    let power = |e: usize| Poly::value(&(quotient[0].pow(e) * quotient[1].pow(field.degree() - 1 - e)));
    Ok((0..field.degree()).map(power).collect())
}
