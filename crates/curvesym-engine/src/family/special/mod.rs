//! The values of one constant at which a family has another group than its general one.
//!
//! `roles` finds the one constant that matters. `guards` or `resultants` gives polynomials that vanish at every
//! special value of it, and an ordinary analysis decides each of their real roots.

mod guards;
mod resultants;
mod roles;

use curvesym_algebra::cancel::within;
use curvesym_algebra::readable::{Angle, Readable};
use curvesym_algebra::{Embedding, Extension, Field, Number, Polynomial, Rational, RealRoot};
use curvesym_model::{Code, Constant, Family, Figure, Groups};
use curvesym_verify::family::Instance;
use curvesym_verify::limits::FIELD_DEGREE;
use malachite_base::num::arithmetic::traits::{PowerOf2, Reciprocal};
pub use roles::Role;

use super::frame::Frame;
use super::ring::{Ring, columns};
use super::{Analysis, Generators, accept, equation, member, write};
use crate::Error;
use crate::analysis::Symmetries;

/// The most values that are tried.
const TRIALS: usize = 64;
/// A value is tried only up to this product of its degree and the curve's.
const SIZE: usize = 256;

/// What the search for special values found.
#[derive(Clone, Debug)]
pub struct Special {
    /// The index of the constant that matters.
    pub constant: usize,
    /// What each of the others does. It is held at the value that [`Role::value`] gives.
    pub others: Vec<(usize, Role)>,
    /// The values with another group, or with no curve, in increasing order. If another constant is the unit,
    /// its value 0 may follow, with the first held at 1.
    pub values: Vec<Value>,
    /// If the constant is a phase, the values repeat with this period.
    pub period: Option<Readable>,
    /// Values that may be special, at which no analysis was possible.
    pub undecided: Vec<f64>,
    /// Whether the verifier has accepted that there are no others.
    pub is_complete: bool,
}

/// A special value.
#[derive(Clone, Debug)]
pub struct Value {
    /// The index of its constant.
    pub constant: usize,
    /// The value; for a phase, the angle.
    pub number: Readable,
    /// The verified symmetries there; `None` if there is no curve.
    pub analysis: Option<crate::Analysis>,
}

impl Value {
    /// The groups there; `None` if there is no curve.
    pub fn groups(&self) -> Option<Groups> {
        self.analysis.as_ref()?.groups()
    }
}

/// Decides candidates, and keeps what they show.
struct Trials<'a> {
    general: &'a Analysis,
    special: Special,
    /// For the certificate, each with whether its group is another.
    instances: Vec<(bool, Instance)>,
}

impl Analysis {
    /// The same with its special values, and their certificates in its own. `None` if it has no single
    /// constant that matters, or is too large for the search.
    pub(crate) fn with_special_values(&self) -> Option<Self> {
        within(Family::STEPS, || self.search()).flatten()
    }

    fn search(&self) -> Option<Self> {
        let (family, name) = (&self.family, &self.certificate.name);
        let is_variable = |own: &Constant| matches!(own, Constant::Free(_) | Constant::Tangent(_, Some(_)));
        let are_independent =
            family.constants().iter().all(is_variable) && family.free().len() == family.constants().len();
        let (constant, others) = roles::find(family).filter(|_| are_independent && self.special.is_none())?;
        let slice = match others.is_empty() {
            true => self.clone(),
            false => super::analyze(name, &roles::slice(family, constant, &others)).ok()?,
        };
        let (generators, polynomials) = slice.candidates().filter(|_| slice.groups() == self.groups())?;

        let special = Special {
            constant,
            others,
            values: Vec::new(),
            period: None,
            undecided: Vec::new(),
            is_complete: false,
        };
        let mut trials = Trials { general: self, special, instances: Vec::new() };
        for (index, root) in real_roots(polynomials, &family.field()).iter().enumerate() {
            if index >= TRIALS || trials.at_root(root).is_none() {
                trials.special.undecided.push(trials.reading(&root.bounds(64).low().into()).to_f64());
            }
        }
        trials.at_infinity()?;
        let Trials { mut special, instances, .. } = trials;

        // A complete list also holds the candidates that turned out to have the general group.
        let attempt = |is_complete: bool| {
            let mut claim = self.claim().clone();
            claim.special =
                instances.iter().filter(|own| own.0 || is_complete).map(|own| own.1.clone()).collect();
            if is_complete {
                (claim.complete, claim.proof) =
                    (true, write::proof(family, &self.sample, generators.as_ref()?));
            }
            accept(name, &self.sample, claim).ok()
        };
        let may_be_complete =
            special.others.is_empty() && special.undecided.is_empty() && special.period.is_none();
        let complete = may_be_complete.then(|| attempt(true)).flatten();
        special.is_complete = complete.is_some();
        Some(Self {
            certificate: complete.or_else(|| attempt(false))?,
            special: Some(special),
            ..self.clone()
        })
    }

    /// Polynomials in the one constant that have all special values among their roots; and the generators
    /// with which the verifier may be able to prove that.
    fn candidates(&self) -> Option<(Option<Generators>, Vec<Polynomial>)> {
        let order = self.whole().order();
        match &self.generators {
            Generators::Equation(_) => Some((
                None,
                guards::of_equation(&self.family, &equation::Generators::new(&self.family, order, true)?)?,
            )),
            Generators::Curve(own) if order.is_none() => Some((None, guards::of_line_or_circle(&own.proper))),
            Generators::Curve(own) => {
                let count = own.turns * if own.reversal.is_some() { 2 } else { 1 };
                let frame = Frame::of_poles(&own.proper, &Ring::new(&self.family));
                let framed = frame.and_then(|frame| own.with_frame(frame, count));
                match framed.as_ref().and_then(|framed| guards::of_curve(framed, self.sample.dimension())) {
                    Some(polynomials) => Some((framed.map(Generators::Curve), polynomials)),
                    None => Some((None, resultants::candidates(&own.proper, count)?)),
                }
            }
        }
    }
}

impl Trials<'_> {
    /// `None` if no analysis is possible there.
    fn at_root(&mut self, root: &RealRoot) -> Option<()> {
        let (family, own) = (&self.general.family, self.general.family.field());
        let degree = root.polynomial().degree() * own.degree();
        let fits = degree == 1 || (degree <= FIELD_DEGREE && degree * self.general.degree()? <= SIZE);
        let Extension { field, value, embedding } = own.adjoin(Some(root).filter(|_| fits)?).ok()?;
        let values = self.held(&value);
        let analysis = self.decide(family, &values, &embedding)?;
        self.certify(&values, &field, &embedding, analysis.as_ref());
        self.list(self.special.constant, self.reading(&value), analysis);
        Some(())
    }

    /// No root stands for the value 0 of a unit, or for a phase whose tangent is infinite.
    fn at_infinity(&mut self) -> Option<()> {
        let (family, constant) = (&self.general.family, self.special.constant);
        let (field, mut values) = (family.field(), self.held(&1.into()));
        let identity = Embedding::identity(&field);
        if let Some(unit) = self.special.unit() {
            values[unit] = 0.into();
            let analysis = self.decide(family, &values, &identity)?;
            self.certify(&values, &field, &identity, analysis.as_ref());
            self.list(unit, 0.into(), analysis);
        } else if let Constant::Tangent(multiple, _) = &family.constants()[constant] {
            let leading = |list: &[_]| columns(list, Family::FIRST + constant).pop().unwrap_or_default();
            let analysis =
                self.decide(&family.changed(family.constants().into(), leading), &values, &identity)?;
            let period = multiple.reciprocal();
            self.list(constant, Readable::times_pi(&(&period >> 1u32)), analysis);
            self.special.values.sort_by(|a, b| a.number.approximation().cmp(b.number.approximation()));
            self.special.period = Some(Readable::times_pi(&period));
        }
        Some(())
    }

    /// The values of all constants, with this one for the constant that matters.
    fn held(&self, value: &Number) -> Vec<Number> {
        let mut values = vec![value.clone(); self.general.values.len()];
        self.special.others.iter().for_each(|(index, role)| values[*index] = role.value());
        values
    }

    /// What the source's constant is at a value of the family's. A phase is taken in its first period.
    fn reading(&self, value: &Number) -> Readable {
        let Constant::Tangent(multiple, _) = &self.general.family.constants()[self.special.constant] else {
            return value.into();
        };
        let side = Number::from(if value.sign().is_lt() { -1 } else { 1 });
        Angle::argument(&side, &(value * &side), 1).to_radians() * Readable::from(multiple.reciprocal())
    }

    /// The ordinary analysis, or within it `None` if there is no curve.
    fn decide(
        &self,
        family: &Family,
        values: &[Number],
        embedding: &Embedding,
    ) -> Option<Option<crate::Analysis>> {
        match member(&self.general.certificate.name, family, values, embedding) {
            Ok(analysis) => Some(Some(analysis)),
            Err(Error::Refused(Code::NotACurve, _) | Error::NotACurve) => Some(None),
            Err(_) => None,
        }
    }

    fn is_special(&self, analysis: Option<&crate::Analysis>) -> bool {
        let names =
            |groups: Option<Groups>| groups.map(|groups| (groups.whole.name(), groups.traced().name()));
        names(analysis.and_then(crate::Analysis::groups)) != names(self.general.groups())
    }

    fn certify(
        &mut self,
        values: &[Number],
        field: &Field,
        embedding: &Embedding,
        analysis: Option<&crate::Analysis>,
    ) {
        let family = &self.general.family;
        if can_be_nested(family, values, embedding, analysis) {
            let instance = write::instance(&family.field(), values, field, embedding, analysis);
            self.instances.push((self.is_special(analysis), instance));
        }
    }

    fn list(&mut self, constant: usize, number: Readable, analysis: Option<crate::Analysis>) {
        if self.is_special(analysis.as_ref()) {
            self.special.values.push(Value { constant, number, analysis });
        }
    }
}

impl Special {
    /// The index of the constant that the values are multiples of, if there is one.
    pub fn unit(&self) -> Option<usize> {
        self.others.iter().find(|(_, role)| *role == Role::IsUnit).map(|(index, _)| *index)
    }
}

/// An equation that has no real branch has no certificate. One that has lost a repeated factor has a certificate,
/// but not of the same polynomial.
fn can_be_nested(
    family: &Family,
    values: &[Number],
    embedding: &Embedding,
    analysis: Option<&crate::Analysis>,
) -> bool {
    let [equation] = family.polynomials() else { return true };
    let degree = Family::put(&equation.map(|c| embedding.number(c)), values).degree();
    matches!(analysis.map(crate::Analysis::figure), Some(Figure::Implicit(own)) if own.equation().degree() == degree)
}

/// Each real root once, with its irreducible polynomial, in increasing order.
fn real_roots(polynomials: Vec<Polynomial>, field: &Field) -> Vec<RealRoot> {
    let mut factors = Vec::new();
    for polynomial in polynomials.iter().filter(|p| p.degree() > 0) {
        let new =
            factors.iter().fold(polynomial.squarefree(), |rest, known| rest.exact_div(known).unwrap_or(rest));
        if new.degree() > 0 && !new.real_roots().is_empty() {
            factors.extend(new.over(field).factors());
        }
    }
    let mut roots: Vec<_> = factors.iter().flat_map(Polynomial::real_roots).collect();
    roots.sort_by_cached_key(|root| root.floor_times(&Rational::power_of_2(256i64)));
    roots
}
