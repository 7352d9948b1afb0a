//! A family and its generators, as a certificate spells them.

use curvesym_algebra::{Embedding, Field, Multivariate, Number};
use curvesym_model::{Family, Formula};
use curvesym_verify::family as claim;
use curvesym_verify::format::Constant;
use curvesym_verify::text;

use super::Generators;
use crate::{Form, parametric};

/// The polynomials, all times one positive integer.
fn spelt(list: &[Multivariate], family: &Family) -> Vec<text::Multivariate> {
    let own = if let Formula::Curve { .. } = family.formula() { ["t", "s"] } else { ["x", "y"] };
    let variables = [&own[..], &claim::CONSTANTS[..family.constants().len()], &["delta"]].concat();
    let spell = |p: &Multivariate| {
        let terms = p.terms().flat_map(|(monomial, c)| {
            let exponents: Vec<_> =
                (0..variables.len()).map(|variable| monomial.exponent(variable)).collect();
            let coordinates = c.value().numerator_ref().coefficients_asc().iter().enumerate();
            coordinates.map(move |(theta, c)| (exponents.clone(), theta, c.clone()))
        });
        text::Multivariate::new(&variables, terms)
    };
    Multivariate::cleared(list).iter().map(spell).collect()
}

fn array<const N: usize>(list: &[Multivariate], family: &Family) -> [text::Multivariate; N] {
    spelt(list, family).try_into().expect("as many polynomials as the format has")
}

fn figure(family: &Family) -> claim::Figure {
    let mut polynomials = spelt(family.polynomials(), family);
    let last = polynomials.pop().expect("a denominator or an equation");
    match family.formula() {
        Formula::Equation(_) => claim::Figure::Equation(last),
        Formula::Curve { arc, .. } => claim::Figure::Curve(claim::Curve {
            numerators: polynomials,
            denominator: last,
            arc: arc.as_ref().map(parametric::write::ends),
        }),
    }
}

fn names(family: &Family) -> Vec<String> {
    family.constants().iter().map(ToString::to_string).collect()
}

pub fn digest(family: &Family) -> String {
    figure(family).digest(parametric::write::field(&family.field()).as_ref(), &names(family))
}

/// The claim about the general group, with no special values.
pub fn claim(
    family: &Family,
    values: &[Number],
    sample: &crate::Analysis,
    generators: &Generators,
) -> claim::Family {
    let field = family.field();
    claim::Family {
        field: parametric::write::field(&field),
        constants: names(family),
        figure: figure(family),
        sample: instance(&field, values, &field, &Embedding::identity(&field), Some(sample)),
        proof: proof(family, sample, generators),
        special: Vec::new(),
        complete: false,
    }
}

pub fn proof(family: &Family, sample: &crate::Analysis, generators: &Generators) -> claim::Proof {
    match generators {
        Generators::Curve(own) => {
            let is_improper =
                matches!(sample.form(), Form::Parametric(found) if found.substitution.is_some());
            let proper = [&own.proper[..sample.dimension()], &own.proper[3..]].concat();
            let radicand = own.form.as_ref().and_then(|form| form.ring().radicand());
            claim::Proof {
                proper: is_improper.then(|| spelt(&proper, family)),
                radicand: radicand.map(|radicand| spelt(std::slice::from_ref(radicand), family).remove(0)),
                frame: own
                    .form
                    .as_ref()
                    .map(|form| form.frame.points.each_ref().map(|point| array(point, family))),
                plane: own.plane.as_ref().map(|plane| array(plane, family)),
                turns: own.turns,
                reversal: own.reversal.as_ref().map(|ratio| array(ratio, family)),
                ..Default::default()
            }
        }
        Generators::Equation(own) => claim::Proof {
            centre: own.centre.as_ref().map(|centre| array(centre, family)),
            direction: own.direction.as_ref().map(|direction| array(direction, family)),
            turns: own.turns,
            reversal: own.reversal.as_ref().map(|ratio| array(ratio, family)),
            ..Default::default()
        },
    }
}

/// The family at `values`, which lie in `field`. `embedding` takes the family's field `own` there.
pub fn instance(
    own: &Field,
    values: &[Number],
    field: &Field,
    embedding: &Embedding,
    analysis: Option<&crate::Analysis>,
) -> claim::Instance {
    let image = (field != own && own.degree() > 1).then(|| embedding.number(&own.generator()));
    let numbers: Vec<_> =
        values.iter().cloned().chain(image.clone()).chain([1.into()]).map(Multivariate::from).collect();
    let constant = |p: &Multivariate| {
        let number = p.as_constant().expect("a number");
        Constant::new(
            number
                .value()
                .numerator_ref()
                .coefficients_asc()
                .iter()
                .enumerate()
                .map(|(theta, c)| (0, theta, c.clone())),
        )
    };
    let mut values: Vec<_> = Multivariate::cleared(&numbers).iter().map(constant).collect();
    claim::Instance {
        field: parametric::write::field(field).filter(|_| field != own),
        denominator: values.pop().unwrap_or_default(),
        image: image.and_then(|_| values.pop()),
        values,
        result: match analysis.map(crate::Analysis::form) {
            Some(Form::Parametric(found)) => claim::Outcome::Curve(Box::new((*found.certificate).clone())),
            Some(Form::Implicit(found)) => claim::Outcome::Equation(found.claim().clone().into()),
            _ => claim::Outcome::None {},
        },
    }
}
