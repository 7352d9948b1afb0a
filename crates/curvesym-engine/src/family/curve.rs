//! The generators of a parametrized family's general group.

use curvesym_algebra::{Multivariate, Number, RationalMap};
use curvesym_model::Family;

use super::frame::Frame;
use super::normal::NormalForm;
use super::ring::{Ring, Vector, columns, degree_in, is_zero, pairs};
use super::{fixed_points, terms};
use crate::parametric;

#[derive(Clone, Debug)]
pub struct Generators {
    /// The proper parametrization: three numerators, of which the last is zero in the plane, and the denominator.
    pub proper: Vector,
    /// The equation of its plane, if it is a flat curve in space.
    pub plane: Option<Vector>,
    /// Absent if the identity is the only Möbius map.
    pub form: Option<NormalForm>,
    pub turns: usize,
    pub reversal: Option<Vector>,
}

/// Generators that would give the family as many symmetries as it has at the sample. `search` allows the slow
/// search that curves with many poles may need.
pub fn candidates<'a>(
    family: &'a Family,
    sample: &'a parametric::Analysis,
    values: &'a [Number],
    search: bool,
    mut test: impl FnMut(Generators) -> bool,
) -> Option<()> {
    let (ring, dimension) = (Ring::new(family), family.polynomials().len() - 1);
    let own = match &sample.substitution {
        Some(u) => outer(family, u)?,
        None => family.polynomials().to_vec(),
    };
    if degree_in(&own, 0) != sample.proper.degree() {
        return None;
    }
    let mut proper = own.clone();
    if dimension == 2 {
        proper.insert(2, Multivariate::zero());
    }
    let is_flat = |curve: &[Multivariate]| {
        dimension == 3 && sample.group.order().is_some() && plane(curve, &ring).is_some()
    };
    let at_sample: Vector = proper.iter().map(|p| Family::put(p, values)).collect();
    let plane = if is_flat(&at_sample) { Some(plane(&proper, &ring)?) } else { None };
    let count = sample.group.order().map_or(0, |order| order / if plane.is_some() { 2 } else { 1 });
    let bare = Generators { proper, plane, form: None, turns: 1, reversal: None };
    if count == 1 || sample.proper.degree() == 1 {
        return test(bare).then_some(());
    }
    let mut try_frame = |frame| bare.with_frame(frame, count).is_some_and(&mut test);
    match Frame::of_poles(&bare.proper, &ring) {
        Some(frame) => try_frame(frame),
        None => (fixed_points::quadratics(&own, values).take(if search { usize::MAX } else { 1 }))
            .any(|quadratic| try_frame(Frame::of_quadratic(&quadratic, &ring))),
    }
    .then_some(())
}

impl Generators {
    /// With `count` Möbius maps, if they can be the turns and reversals of this frame.
    pub fn with_frame(&self, frame: Frame, count: usize) -> Option<Self> {
        if frame.determinant().is_zero() {
            return None;
        }
        let form = NormalForm::new(&self.proper, frame);
        let turns = terms::turns(&form.terms);
        let reversal = match count {
            _ if count == turns => None,
            _ if count == 2 * turns => Some(terms::reversal(&form.terms, form.ring())?),
            _ => return None,
        };
        Some(Self { form: Some(form), turns, reversal, ..self.clone() })
    }
}

/// The y with y ∘ u for the family. As in `parametric::proper`, the products pʲ q^(n − j) peel off in turn.
fn outer(family: &Family, u: &RationalMap) -> Option<Vector> {
    let is_in_field = u.field() == family.field() || u.polynomials().all(|p| p.as_rational().is_some());
    let (p, q) = (u.numerators()[0].clone(), u.denominator().clone());
    let [p, q] = [p, q]
        .map(|p| Multivariate::from_univariate(&p.as_rational().map_or(p.clone(), |p| p.clone().into()), 0));
    let degree = Some(degree_in(family.polynomials(), 0) / u.degree()).filter(|_| is_in_field)?;
    let peel = |polynomial: &Multivariate| {
        let (mut rest, mut outer) = (polynomial.clone(), Multivariate::zero());
        for power in (0..=degree).rev() {
            let product = p.pow(power as u64) * q.pow((degree - power) as u64);
            let coefficient = rest.coefficients_in(0).get(product.degree()).cloned().unwrap_or_default();
            rest = rest - product * &coefficient;
            outer = outer * Multivariate::variable(0) + coefficient;
        }
        rest.is_zero().then_some(outer)
    };
    family.polynomials().iter().map(peel).collect()
}

/// The linear relation among three numerators and their denominator, if there is just one.
fn plane(curve: &[Multivariate], ring: &Ring) -> Option<Vector> {
    let columns: Vec<_> = columns(curve, 0).into_iter().filter(|column| !is_zero(column)).collect();
    let without = |column: &Vector, i: usize| [&column[..i], &column[i + 1..]].concat();
    let (first, others) = columns.split_first()?;
    let cofactors = |(b, c): (&Vector, &Vector)| -> Vector {
        let minor = |i| ring.dot(&without(first, i), &ring.cross(&without(b, i), &without(c, i)));
        (0..4).map(|i| if i % 2 == 0 { minor(i) } else { -&minor(i) }).collect()
    };
    let relation = pairs(others).map(cofactors).find(|relation| !is_zero(relation))?;
    ring.dot(&relation, curve).is_zero().then(|| Multivariate::cancelled(&relation))
}
