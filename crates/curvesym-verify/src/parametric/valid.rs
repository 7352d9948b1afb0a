//! That a claim has the right shape and is within the limits, before any arithmetic. Later checks index freely.

use std::ops::Deref;

use malachite_base::num::logic::traits::SignificantBits;

use super::rules::SHAPE;
use crate::format::{
    Certificate, Comparison, Constant, Decimal, Family, Field, InT, Maps, Part, Polynomial, Proof, Reason,
    Traced,
};
use crate::limits::{self, DEGREE, DEGREE_TIMES_FIELD, FIELD_DEGREE, SIZE, at_most};
use crate::{Verdict, within};

/// A certificate or a comparison of the right shape. The checks start from nothing else.
pub struct Valid<'a, T> {
    claim: &'a T,
    survey: Survey,
}

impl<'a> Valid<'a, Certificate> {
    pub fn certificate(claim: &'a Certificate) -> Verdict<Self> {
        Ok(Self { claim, survey: Survey::of(claim)? })
    }
}

impl<'a> Valid<'a, Comparison> {
    pub fn comparison(claim: &'a Comparison, pair: [&Valid<Certificate>; 2]) -> Verdict<Self> {
        Ok(Self { claim, survey: Survey::of_comparison(&claim.proof, pair)? })
    }
}

impl<T> Valid<'_, T> {
    /// The work that checking it may take.
    pub fn allowance(&self) -> u64 {
        limits::work_for_bits(self.survey.bits)
    }

    /// The most places in a decimal that signs are decided with.
    pub fn places(&self) -> usize {
        self.survey.places
    }
}

impl<T> Deref for Valid<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.claim
    }
}

/// A walk over all that a claim holds.
#[derive(Clone, Copy, Default)]
struct Survey {
    /// The length of its coefficients.
    bits: u64,
    places: usize,
    dimension: usize,
    field_degree: usize,
}

impl Survey {
    fn of(certificate: &Certificate) -> Verdict<Self> {
        let Certificate { curve, extension, theta, proper, proof, traced, .. } = certificate;
        let mut survey = Self { dimension: curve.numerators.len(), ..Self::default() };
        SHAPE.require(
            matches!(survey.dimension, 2 | 3),
            "/curve/numerators",
            "a curve has two or three coordinates",
        )?;
        survey.field("/curve/field", curve.field.as_ref())?;
        let mut degree = within("/curve", || survey.parametrization(&curve.numerators, &curve.denominator))?;
        survey.polynomials("/curve/arc", curve.arc.iter().flatten().flatten())?;
        if let Some(extension) = extension {
            survey.field("/extension/field", Some(&extension.field))?;
            let is_paired = extension.image.is_some() == curve.field.is_some();
            SHAPE.require(is_paired, "/extension", "an image goes with a curve that has a field")?;
            if let Some([numerator, denominator]) = &extension.image {
                survey.polynomials("/extension/image/0", [numerator])?;
                survey.positive("/extension/image/1", denominator)?;
            }
        }
        SHAPE.require(
            theta.is_some() == certificate.field().is_some(),
            "/theta",
            "theta and a field go together",
        )?;
        survey.decimals(theta.iter().flatten());
        if let Some(proper) = proper {
            let y = within("/proper", || survey.parametrization(&proper.numerators, &proper.denominator))?;
            degree = degree
                .max(y.max(1) * survey.polynomials("/proper/substitution", &proper.substitution)?.max(1));
        }
        at_most(SIZE, DEGREE, degree, "/curve", "the degree")?;
        at_most(
            SIZE,
            DEGREE_TIMES_FIELD,
            degree * survey.field_degree,
            "/curve",
            "the degree times that of the field",
        )?;
        match proof {
            Proof::Line {} => {}
            Proof::Circle(circle) => {
                survey.vector("/proof/circle/centre", &circle.centre)?;
                survey.polynomials("/proof/circle/radius_squared", [&circle.radius_squared])?;
                survey.positive("/proof/circle/denominator", &circle.denominator)?;
            }
            Proof::Finite(finite) => within("/proof/finite/maps", || survey.maps(&finite.maps))?,
        }
        let is_needed = curve.arc.is_some() || proper.is_some();
        SHAPE.require(traced.is_some() == is_needed, "/traced", "this goes with an arc or a substitution")?;
        match traced {
            None => {}
            Some(Traced::Whole(whole)) => {
                survey.polynomials("/traced/whole", whole.points.iter().chain(&whole.cuts).flatten())?;
            }
            Some(Traced::Part(part)) => within("/traced/part", || survey.part(part))?,
        }
        Ok(survey)
    }

    fn of_comparison(reason: &Reason, [first, second]: [&Valid<Certificate>; 2]) -> Verdict<Self> {
        SHAPE.require(
            first.field() == second.field(),
            "/second",
            "the two proofs work in different fields",
        )?;
        let (first, second) = (first.survey, second.survey);
        let (bits, dimension) = (first.bits + second.bits, first.dimension.max(second.dimension));
        let mut survey = Self { bits, dimension, ..first };
        within(reason.place(), || match reason {
            Reason::Certificates {} => Ok(()),
            Reason::Maps(maps) | Reason::Arcs(maps) => {
                SHAPE.require(maps.fixed_points.is_none(), "/fixed_points", "only symmetries have these")?;
                survey.maps(maps)
            }
            Reason::Invariants(invariants) => {
                let Some(complex) = &invariants.complex else {
                    return survey.base_point(&invariants.base_point);
                };
                survey.positive("/complex/polynomial", &complex.polynomial)?;
                survey.polynomials("/complex/cuts", complex.cuts.iter().flatten())?;
                survey.base_point(&invariants.base_point)
            }
        })?;
        Ok(survey)
    }

    fn part(&mut self, part: &Part) -> Verdict {
        self.polynomials("/ends", part.ends.as_flattened())?;
        for (index, bound) in part.bounds.iter().enumerate() {
            within(format_args!("/bounds/{index}"), || {
                self.polynomials("", [&bound.square, &bound.rest])?;
                self.polynomials("/cuts", bound.cuts.iter().flatten())?;
                self.positive("/scale", &bound.scale)
            })?;
        }
        within("/maps", || self.maps(&part.maps))
    }

    fn maps<L>(&mut self, maps: &Maps<L>) -> Verdict {
        self.base_point(&maps.base_point)?;
        if let Some(quadratic) = &maps.fixed_points {
            SHAPE.require(quadratic.degree() == 2, "/fixed_points", "this must be a quadratic")?;
            self.positive("/fixed_points", quadratic)?;
        }
        maps.for_each_family(|Family { polynomial, moebius, matrix, translation, denominator, members }| {
            self.positive("/polynomial", polynomial)?;
            let is_right = (1..=polynomial.degree()).contains(&members.len());
            SHAPE.require(is_right, "/members", "there must be at least one, and no more than the degree")?;
            self.decimals(members.iter().flat_map(|member| &member.interval));
            self.polynomials("/moebius", moebius.as_flattened())?;
            self.polynomials("/denominator", [denominator])?;
            SHAPE.require(matrix.len() == self.dimension, "/matrix", "this does not match the dimension")?;
            matrix.iter().try_for_each(|row| self.vector("/matrix", row))?;
            self.vector("/translation", translation)
        })
    }

    /// Theta now means this field's generator.
    fn field(&mut self, place: &str, field: Option<&Field>) -> Verdict {
        self.field_degree = field.map_or(1, Field::degree);
        at_most(SIZE, FIELD_DEGREE, self.field_degree, place, "the degree")
    }

    /// Returns the degree.
    fn parametrization(&mut self, numerators: &[InT], denominator: &InT) -> Verdict<usize> {
        self.vector("/numerators", numerators)?;
        self.positive("/denominator", denominator)?;
        Ok(numerators.iter().map(InT::degree).fold(denominator.degree(), usize::max))
    }

    fn base_point(&mut self, point: &Constant) -> Verdict {
        SHAPE.require(point.terms().all(|term| term.1 == 0), "/base_point", "this must be an integer")
    }

    fn vector<const V: char>(&mut self, place: &str, entries: &[Polynomial<V>]) -> Verdict {
        self.polynomials(place, entries)?;
        SHAPE.require(entries.len() == self.dimension, place, "this does not match the dimension")
    }

    fn positive<const V: char>(&mut self, place: &str, polynomial: &Polynomial<V>) -> Verdict {
        self.polynomials(place, [polynomial])?;
        let is_positive = polynomial.terms().next_back().is_some_and(|(_, theta, c)| theta == 0 && *c > 0);
        SHAPE.require(is_positive, place, "the leading coefficient must be a positive integer")
    }

    /// Returns the highest degree.
    fn polynomials<'a, const V: char>(
        &mut self,
        place: &str,
        polynomials: impl IntoIterator<Item = &'a Polynomial<V>>,
    ) -> Verdict<usize> {
        polynomials.into_iter().flat_map(Polynomial::terms).try_fold(
            0,
            |degree, (power, theta, coefficient)| {
                SHAPE.require(
                    theta < self.field_degree,
                    place,
                    "a power of theta reaches the degree of the field",
                )?;
                self.bits += coefficient.significant_bits();
                Ok(degree.max(power))
            },
        )
    }

    fn decimals<'a>(&mut self, ends: impl Iterator<Item = &'a Decimal>) {
        self.places = ends.map(|end| end.places).fold(self.places, usize::max);
    }
}

impl<L> Maps<L> {
    /// Runs a check on each family, in its place.
    pub(super) fn for_each_family<'a>(&'a self, mut check: impl FnMut(&'a Family<L>) -> Verdict) -> Verdict {
        let mut families = self.families.iter().enumerate();
        families.try_for_each(|(index, family)| within(format_args!("/families/{index}"), || check(family)))
    }
}

impl Reason {
    pub(super) fn place(&self) -> &'static str {
        match self {
            Self::Maps(_) => "/proof/maps",
            Self::Certificates {} => "/proof/certificates",
            Self::Arcs(_) => "/proof/arcs",
            Self::Invariants(_) => "/proof/invariants",
        }
    }
}
