//! Polynomials in named variables, and the curves and families that they give.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use curvesym_algebra::{
    self as algebra, Monomial, Multivariate, ProjectiveArc, RationalMap, canonical_field,
};
use curvesym_lang::{Builtin, is_free_constant};
use curvesym_model::{Code, Constant, Fallible, Family, Figure, Implicit, Parametric, Substitution, quote};

use crate::Number;
use crate::number::{Values, error};

/// A polynomial in `t`, or in `x` and `y`. Any other letter is a free constant, and makes its figure a family.
///
/// The default is zero.
#[derive(Clone, Debug, Default)]
pub struct Polynomial(Vec<(Number, Vec<(String, usize)>)>);

impl Polynomial {
    /// The polynomial in `t` with these coefficients, from the constant term up.
    pub fn in_t(coefficients: impl IntoIterator<Item = impl Into<Number>>) -> Self {
        coefficients
            .into_iter()
            .enumerate()
            .fold(Self::default(), |sum, (power, c)| sum.plus(c, &[("t", power)]))
    }

    /// Adds a coefficient times powers of variables: `plus(-3, &[("a", 1), ("x", 2)])` adds −3ax².
    #[must_use]
    pub fn plus(mut self, coefficient: impl Into<Number>, powers: &[(&str, usize)]) -> Self {
        let powers = powers.iter().filter(|(_, power)| *power > 0).map(|&(name, power)| (name.into(), power));
        self.0.push((coefficient.into(), powers.collect()));
        self
    }

    pub(crate) fn numbers(&self) -> impl Iterator<Item = &Number> {
        self.0.iter().map(|(coefficient, _)| coefficient)
    }
}

/// The values that free constants were given.
pub(crate) type Given = [(String, Number)];

/// The curve with these numerators and this last polynomial for their denominator, between two ends.
pub(crate) fn parametric(
    polynomials: &[Polynomial],
    ends: Option<&[Number; 2]>,
    given: &Given,
    values: &Values,
) -> Fallible<Figure> {
    let (constants, exact) = expanded(polynomials, &["t"], Parametric::UNCANCELLED_DEGREE, given, values)?;
    let arc = ends.map(|ends| arc(ends.each_ref().map(|end| values.get(end)))).transpose()?;
    if constants.is_empty() {
        let in_t =
            exact.iter().map(|polynomial| polynomial.as_univariate(0).expect("t is the only variable"));
        return rational(in_t.collect(), arc);
    }
    require_curve(exact.len(), exact.last().is_none_or(Multivariate::is_zero))?;
    Family::curve(constants, &exact, arc, Substitution::None).map(Figure::Family).ok_or_else(single_point)
}

/// The same, of polynomials in the parameter alone.
pub(crate) fn rational(
    mut polynomials: Vec<algebra::Polynomial>,
    arc: Option<ProjectiveArc>,
) -> Fallible<Figure> {
    require_curve(polynomials.len(), polynomials.last().is_none_or(algebra::Polynomial::is_zero))?;
    let map = polynomials.pop().and_then(|denominator| RationalMap::new(polynomials, denominator));
    let map = map.filter(|map| map.degree() > 0).ok_or_else(single_point)?;
    let ends: Vec<_> = arc.into_iter().flat_map(|arc| [arc.start, arc.end]).flatten().collect();
    let (map, mut ends) = canonical_field(&map, &ends);
    let arc = ends.pop().map(|end| ProjectiveArc { start: ends.pop(), end: Some(end) });
    let curve = Parametric::new(map, arc);
    require_size(curve.map.degree(), &curve.field())?;
    Ok(Figure::Parametric(curve))
}

/// The curve on which a polynomial vanishes.
pub(crate) fn equation(polynomial: &Polynomial, given: &Given, values: &Values) -> Fallible<Figure> {
    let polynomials = std::slice::from_ref(polynomial);
    let (constants, exact) = expanded(polynomials, &["x", "y"], Implicit::MAX_DEGREE, given, values)?;
    let constant = || error(Code::NotACurve, "this equation does not depend on the point");
    if exact[0].degree_in(0) + exact[0].degree_in(1) == 0 {
        return Err(constant());
    }
    if !constants.is_empty() {
        return Family::equation(constants, &[exact[0].clone(), Multivariate::one()])
            .map(Figure::Family)
            .ok_or_else(constant);
    }
    let curve = Implicit::new(&exact[0]).ok_or_else(constant)?;
    require_size(curve.equation().degree(), &curve.field())?;
    Ok(Figure::Implicit(curve))
}

/// The free constants of some polynomials, and the polynomials in the variables of a family. Their degree in
/// their `own` variables, and in each constant, may be at most `degree`.
fn expanded(
    polynomials: &[Polynomial],
    own: &[&str],
    degree: usize,
    given: &Given,
    values: &Values,
) -> Fallible<(Vec<Constant>, Vec<Multivariate>)> {
    let value =
        |name: &str| given.iter().rfind(|(known, _)| known == name).map(|(_, value)| values.get(value));
    let names =
        polynomials.iter().flat_map(|p| &p.0).flat_map(|(_, powers)| powers).map(|(name, _)| name.as_str());
    let free: BTreeSet<_> = names.filter(|name| !own.contains(name) && value(name).is_none()).collect();
    if let Some(name) = free.iter().find(|name| !is_free_constant(name) || Builtin::find(name).is_some()) {
        let message =
            format!("{} is neither {} nor a free constant like `a` or `k_1`", quote(name), own.join(", "));
        return Err(error(Code::UndefinedName, message));
    }
    if free.len() > Family::MAX_CONSTANTS {
        return Err(error(
            Code::Limit,
            format!("a curve may have at most {} constants", Family::MAX_CONSTANTS),
        ));
    }
    let term = |(coefficient, powers): &(Number, Vec<(String, usize)>)| {
        let power = |name: &str| {
            powers
                .iter()
                .filter(|(known, _)| known == name)
                .fold(0, |sum: usize, (_, k)| sum.saturating_add(*k))
        };
        let own = [0, 1].map(|variable| own.get(variable).map_or(0, |name| power(name)));
        if own[0].saturating_add(own[1]) > degree || powers.iter().any(|(name, _)| power(name) > degree) {
            return Err(error(Code::Limit, format!("the degree here is above the limit of {degree}")));
        }
        let factors = powers.iter().filter_map(|(name, power)| Some(value(name)?.pow(*power as u64)));
        let monomial = Monomial::new(own.into_iter().chain(free.iter().map(|name| power(name))));
        Ok((monomial, factors.fold(values.get(coefficient), |product, factor| product * factor)))
    };
    let expand =
        |p: &Polynomial| p.0.iter().map(term).collect::<Fallible<Vec<_>>>().map(Multivariate::from_terms);
    let exact = polynomials.iter().map(expand).collect::<Fallible<_>>()?;
    Ok((free.iter().map(|name| Constant::Free(name.to_string())).collect(), exact))
}

/// The values between two numbers.
pub(crate) fn arc([a, b]: [algebra::Number; 2]) -> Fallible<ProjectiveArc> {
    let (start, end) = match (&b - &a).sign() {
        Ordering::Equal => return Err(error(Code::NotACurve, "the interval is a single point")),
        Ordering::Greater => (a, b),
        Ordering::Less => (b, a),
    };
    Ok(ProjectiveArc { start: Some(start), end: Some(end) })
}

/// `count` includes the denominator.
fn require_curve(count: usize, divides_by_zero: bool) -> Fallible<()> {
    match count {
        3 | 4 if divides_by_zero => Err(error(Code::DivisionByZero, "the denominator is zero")),
        3 | 4 => Ok(()),
        _ => Err(curvesym_engine::Error::NotACurve.into()),
    }
}

fn require_size(degree: usize, field: &algebra::Field) -> Fallible<()> {
    let message = format!(
        "degree {degree} over a number field of degree {} is too much: the degree may be at most {}, and the \
         product {}",
        field.degree(),
        Parametric::DEGREE,
        Parametric::DEGREE_TIMES_FIELD_DEGREE,
    );
    if Parametric::fits(degree, field) { Ok(()) } else { Err(error(Code::Limit, message)) }
}

fn single_point() -> curvesym_model::Diagnostic {
    error(Code::NotACurve, "this is a single point, not a curve")
}
