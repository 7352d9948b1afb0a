//! A curve made ready for the search: proper, with its traced part known, over one working field.

use curvesym_algebra::{Embedding, Field, Number, Polynomial, RationalMap};
use curvesym_verify::{format, limits};

use crate::Error;
use crate::parametric::projective::{Cone, cone, embedded};
use crate::parametric::statement;
use crate::parametric::trace::{self, Path, Trace};
use crate::parametric::{attempt, proper};
use curvesym_model::Parametric;

#[derive(Clone)]
pub struct Problem {
    pub curve: Parametric,
    /// The curve as a certificate states it, over its own field.
    pub statement: format::Curve,
    pub digest: String,
    /// The field of all that follows.
    pub field: Field,
    /// The curve's own field, and its generator in the working field.
    pub own: (Field, Number),
    pub proper: RationalMap,
    pub substitution: RationalMap,
    pub domain: Option<Cone>,
    /// Known if there is a domain or a substitution.
    pub trace: Option<Trace>,
}

impl Problem {
    pub fn new(curve: &Parametric) -> Result<Self, Error> {
        Self::untraced(curve)?.traced()
    }

    /// What it traces is not yet known.
    pub fn untraced(curve: &Parametric) -> Result<Self, Error> {
        if !matches!(curve.map.dimension(), 2 | 3) || curve.map.degree() == 0 {
            return Err(Error::NotACurve);
        }
        let field = curve.field();
        check_limits(curve.map.degree(), &field)?;
        let statement = statement(curve);
        let digest = statement.digest();
        let (proper, substitution) = proper::decompose(&curve.map, attempt::seed(&digest));
        Ok(Self {
            curve: curve.clone(),
            statement,
            digest,
            own: (field.clone(), field.generator()),
            field,
            proper,
            substitution: substitution.unwrap_or_else(trace::identity),
            domain: curve.arc.as_ref().map(cone),
            trace: None,
        })
    }

    /// The problem with its trace, over a field that holds the ends of that.
    pub fn traced(self) -> Result<Self, Error> {
        if self.substitution.degree() == 1 && self.domain.is_none() {
            return Ok(self);
        }
        let traced = self.path().trace(&self.field).and_then(|(trace, field, embedding)| {
            Ok(Self { trace: Some(trace), ..self.embedded(&field, &embedding)? })
        });
        traced.map_err(|error| match error {
            Error::Limit(cause) => Error::Limit(format!(
                "the formula turns back before it has traced its curve, at points that are too complicated \
                 ({cause}); give a parametrization that passes each point once"
            )),
            other => other,
        })
    }

    /// The same problem over a field that holds the working field.
    pub fn embedded(self, field: &Field, embedding: &Embedding) -> Result<Self, Error> {
        check_limits(self.proper.degree() * self.substitution.degree(), field)?;
        Ok(Self {
            field: field.clone(),
            own: (self.own.0, embedding.number(&self.own.1)),
            proper: embedding.map(&self.proper),
            substitution: embedding.map(&self.substitution),
            domain: self.domain.map(|ends| ends.each_ref().map(|end| embedded(end, embedding))),
            trace: self.trace.map(|trace| trace.embedded(embedding)),
            ..self
        })
    }

    pub fn path(&self) -> Path<'_> {
        Path { u: &self.substitution, domain: self.domain.as_ref() }
    }

    /// The traced values of the proper parameter, unless they are all.
    pub fn part(&self) -> Option<Cone> {
        let Some(Trace::Part(ends)) = &self.trace else { return None };
        Some(ends.each_ref().map(|t| self.path().vector(t)))
    }

    /// The proper parametrization, with a third coordinate of zero if `dimension` calls for it.
    pub fn proper_in(&self, dimension: usize) -> RationalMap {
        let mut numerators = self.proper.numerators().to_vec();
        numerators.resize(dimension, Polynomial::zero());
        RationalMap::new(numerators, self.proper.denominator().clone()).expect("the same denominator")
    }
}

/// Refuses before the search what the verifier would refuse after it.
fn check_limits(degree: usize, field: &Field) -> Result<(), Error> {
    let limits = [
        ("the degree", degree, limits::DEGREE),
        ("the degree of the number field", field.degree(), limits::FIELD_DEGREE),
        ("the degree times that of the number field", degree * field.degree(), limits::DEGREE_TIMES_FIELD),
    ];
    match limits.into_iter().find(|(_, value, limit)| value > limit) {
        Some((what, value, limit)) => {
            Err(Error::Limit(format!("{what} is {value}, and at most {limit} is allowed")))
        }
        None => Ok(()),
    }
}
