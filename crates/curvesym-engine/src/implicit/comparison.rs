//! The similarities between two curves, of which one at least is given by an equation.

use curvesym_algebra::readable::{Angle, Readable, Reader};
use curvesym_algebra::{Embedding, Field, Multivariate, Polynomial, RationalMap};
use curvesym_model::{Code, Group, Similarity};
use curvesym_verify::Accepted;
use curvesym_verify::format::Relation;
use curvesym_verify::implicit::{self as claim, Picture, Reason, Side};
use curvesym_verify::limits::FIELD_DEGREE;
use curvesym_verify::v2::{self, File};

use super::forms::{Forms, Pair, denominator, reciprocal};
use super::group::{GLANCE, find};
use super::powers::{Solutions, Values, solve};
use super::terms::{Complex, Term};
use super::write;
use crate::parametric::proper::decompose;
use crate::verdict::accept;
use crate::{Analysis, Error, Form};

/// The greatest degree of a parametrization whose equation is worked out.
const IMPLICITIZED_DEGREE: usize = 24;

/// How two curves are related.
#[derive(Clone, Debug)]
pub struct Comparison {
    /// The degrees of the curves.
    pub degrees: [usize; 2],
    /// What their terms show, unless the degrees differ or one is only a part of a curve.
    pub reason: Option<Box<Reason>>,
    /// One similarity, if there is any.
    pub map: Option<Box<Map>>,
}

/// The similarity z ↦ λ z or z ↦ λ z̄ from one centre to the other.
#[derive(Clone, Debug)]
pub struct Map {
    centres: [Pair; 2],
    is_opposite: bool,
    /// For λ / |λ|.
    angle: Solutions,
    /// For |λ|².
    size: Solutions,
    /// The first curve's equation, in the field of the other numbers.
    first: Multivariate,
}

pub(crate) fn compare(pair: [&Analysis; 2]) -> Result<(Accepted<File>, Comparison), Error> {
    let fields = [field_of(pair[0])?, field_of(pair[1])?];
    let degrees = pair.map(|analysis| analysis.degree().unwrap_or(0));
    let has_part = pair.iter().any(|analysis| analysis.groups().is_some_and(|groups| groups.part.is_some()));
    let (claim, map) = match has_part || degrees[0] != degrees[1] {
        true => (claim::Comparison::Outline {}, None),
        false => by_terms(pair, &fields)?,
    };
    let order = pair[0].groups().and_then(|groups| groups.whole.order());
    let (relation, count) = match &map {
        None => (Relation::Different, Some(0)),
        Some(map) if map.size.exponent == 0 => (Relation::Congruent, None),
        Some(map) if map.size.value == Complex::real(1.into()) => (Relation::Congruent, order),
        Some(_) => (Relation::Similar, order),
    };
    let entries = pair.map(|analysis| analysis.certificate().into_inner());
    let [first, second] = entries.each_ref().map(|entry| entry.name().to_string());
    let reason =
        if let claim::Comparison::Terms { reason, .. } = &claim { Some(reason.clone()) } else { None };
    let comparison = v2::Comparison { first, second, relation, count, claim: claim.into() };
    let file = accept(File::new(entries.into(), vec![comparison.into()], 2))?;
    Ok((file, Comparison { degrees, reason, map }))
}

/// The field that a curve's certificate states it in, if the curve can be compared.
fn field_of(analysis: &Analysis) -> Result<Field, Error> {
    let refusal = match analysis.form() {
        Form::Implicit(found) if matches!(found.claim().picture, Some(Picture::Factors { .. })) => {
            return Ok(found.curve.field());
        }
        Form::Parametric(found) if analysis.dimension() == 2 => return Ok(found.curve.field()),
        Form::Implicit(_) => {
            "not all of its factors are proved to have real branches, so it may not stand for its picture"
        }
        _ => "an equation is compared only with another, or with a rational curve in the plane",
    };
    Err(Error::Refused(
        Code::Unsupported,
        format!("`{}` cannot be compared: {refusal}", analysis.certificate().name()),
    ))
}

fn by_terms(
    pair: [&Analysis; 2],
    fields: &[Field; 2],
) -> Result<(claim::Comparison, Option<Box<Map>>), Error> {
    let (field, into_first, into_second) = Embedding::join(&fields[0], &fields[1])?;
    if field.degree() > FIELD_DEGREE {
        return Err(Error::Limit(format!(
            "the two curves need a number field of degree above {FIELD_DEGREE}"
        )));
    }
    let embeddings = [into_first, into_second];
    let equations = [equation(pair[0], &embeddings[0])?, equation(pair[1], &embeddings[1])?];
    let forms = equations.each_ref().map(Forms::new);
    let centres = forms.each_ref().map(|forms| forms.centre().point);
    let common = denominator(centres.as_flattened());
    let relate = |lowest| relate([0, 1].map(|i| forms[i].about(&centres[i], &common, lowest).terms()));

    let side = |i: usize| Side {
        image: write::image(&fields[i], &embeddings[i]),
        equation: matches!(pair[i].form(), Form::Parametric(_)).then(|| write::equation(&equations[i])),
        centre: write::point_over(&centres[i], &common),
    };
    let sides = [0, 1].map(side).into();
    let (reason, map) = match relate(forms[0].degree().saturating_sub(GLANCE)).and_then(|_| relate(0)) {
        Err(reason) => (reason, None),
        Ok((is_opposite, angle, size)) => {
            let (scale, direction) = (write::fraction(&size.value.0[0]), write::vector(&angle.value.0));
            let [first, _] = equations;
            let map = Map { centres, is_opposite, angle, size, first };
            (Reason::Similar { opposite: is_opposite, scale, direction }.into(), Some(map.into()))
        }
    };
    Ok((claim::Comparison::Terms { field: write::field(&field), sides, reason }, map))
}

fn equation(analysis: &Analysis, embedding: &Embedding) -> Result<Multivariate, Error> {
    match (analysis.form(), analysis.degree()) {
        (Form::Implicit(found), _) => Ok(found.curve.equation().map(|c| embedding.number(c))),
        (Form::Parametric(found), Some(..=IMPLICITIZED_DEGREE)) => {
            Ok(implicitize(&embedding.map(&found.curve.map)))
        }
        _ => Err(Error::Limit(format!(
            "a parametrization is compared with an equation up to degree {IMPLICITIZED_DEGREE}"
        ))),
    }
}

/// The irreducible equation of a rational curve in the plane.
pub fn implicitize(map: &RationalMap) -> Multivariate {
    let map = decompose(map, 0).0;
    let [a, b] = [0, 1].map(|i| {
        let coordinate = RationalMap::new(vec![map.numerators()[i].clone()], map.denominator().clone());
        let coordinate = coordinate.expect("a denominator that is not zero");
        let [above, below] = [&coordinate.numerators()[0], coordinate.denominator()];
        Multivariate::from_univariate(below, 2) * Multivariate::variable(i)
            - Multivariate::from_univariate(above, 2)
    });
    a.resultant(&b, 2).primitive()
}

/// The λ for which b λʲ λ̄ᵏ is one real multiple of a, or else of ā, for all terms a and b.
fn relate([a, b]: [Vec<Term>; 2]) -> Result<(bool, Solutions, Solutions), Box<Reason>> {
    let lacks = |terms: &[Term], term: &Term| terms.iter().all(|own| own.powers != term.powers);
    if let Some(term) = a.iter().find(|term| lacks(&b, term)).or(b.iter().find(|term| lacks(&a, term))) {
        return Err(Reason::Missing(term.powers).into());
    }
    let combined = |value: fn(&Complex, &Complex) -> Complex| {
        let terms =
            a.iter().zip(&b).map(|(a, b)| Term { powers: a.powers, value: value(&a.value, &b.value) });
        terms.collect::<Vec<_>>()
    };
    let sizes = combined(|a, b| Complex::real(a.norm() * reciprocal(&b.norm())));
    let size =
        solve(&sizes, Term::degree, Values::Sizes).map_err(|conflict| Reason::Sizes(conflict.sides()))?;
    match solve(&combined(|a, b| a.times(&b.conjugate())), Term::weight, Values::Rays) {
        Ok(angle) => Ok((false, angle, size)),
        Err(direct) => match solve(&combined(|a, b| a.times(b).conjugate()), Term::weight, Values::Rays) {
            Ok(angle) => Ok((true, angle, size)),
            Err(opposite) => Err(Reason::Angles([direct.balanced(), opposite.balanced()]).into()),
        },
    }
}

impl Map {
    /// The factor by which it changes lengths.
    pub fn ratio(&self) -> Readable {
        let (t, power) = (Polynomial::variable(), &self.size.value.0[0]);
        let binomial = t.pow(2 * self.size.exponent.max(1) as u64) - Polynomial::from(power.clone());
        let root = binomial.real_roots().pop().expect("a positive number has roots");
        Reader::new(&binomial, power.field()).at(&root).read(&t, &Polynomial::one())
    }

    /// It after each symmetry of the first curve; it alone if there are infinitely many.
    pub fn similarities(&self) -> Vec<Similarity> {
        let (placed, ratio, turns) = (find(&self.first).placed, self.ratio(), self.angle.exponent.max(1));
        let mut kinds = vec![(self.is_opposite, self.angle.value.clone())];
        if let (Group::Dihedral(_), Some(mirror)) = (placed.group, placed.direction) {
            let mirror = if self.is_opposite { Complex(mirror).conjugate() } else { Complex(mirror) };
            kinds.push((!self.is_opposite, self.angle.value.times(&mirror.pow(2))));
        }
        let [from, to] = self.centres.each_ref().map(|centre| centre.each_ref().map(Readable::from));
        let mut maps = Vec::new();
        for (is_opposite, Complex([x, y])) in kinds {
            // The angles of λ are twice those of these lines.
            for line in Angle::argument(&x, &y, 2 * turns).lines(turns) {
                let [cos, sin] = line.doubled.map(|entry| entry * &ratio);
                let matrix = if is_opposite {
                    [[cos.clone(), sin.clone()], [sin, -&cos]]
                } else {
                    [[cos.clone(), -&sin], [sin, cos]]
                };
                let translation =
                    [0, 1].map(|i| &to[i] - (&matrix[i][0] * &from[0] + &matrix[i][1] * &from[1]));
                maps.push(Similarity {
                    is_direct: !is_opposite,
                    matrix: matrix.map(Vec::from).into(),
                    translation: translation.into(),
                });
            }
        }
        if self.size.exponent == 0 || placed.group.order().is_none() {
            maps.truncate(1);
        }
        maps
    }
}
