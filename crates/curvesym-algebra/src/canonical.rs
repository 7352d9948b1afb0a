//! The smallest field that holds given numbers, with a generator that depends on them alone.

use malachite_base::num::logic::traits::SignificantBits;
use malachite_base::polynomial::Polynomial as _;
use malachite_q::Rational;

use crate::generator::{integral_multiple, root_within};
use crate::quotient::{DualBasis, Quotient};
use crate::{Embedding, Field, Multivariate, Number, Polynomial, RationalMap};

/// How many of the numbers compete to give the simplest generator.
const CANDIDATES: usize = 8;

/// Rewrites a map and some numbers, all over one field, over the smallest field that holds them.
///
/// Its generator is a function of the real values alone, so equal values get identical data
/// however their field was built. A quadratic field gets √d, with d free of small squares.
pub fn canonical_field(map: &RationalMap, numbers: &[Number]) -> (RationalMap, Vec<Number>) {
    let irrational = map.polynomials().filter(|p| p.as_rational().is_none());
    let values = irrational.flat_map(Polynomial::coefficients).chain(numbers.iter().cloned());
    let projection = smallest_field(&values.filter(|c| c.as_rational().is_none()).collect::<Vec<_>>());
    (projection.map(map), numbers.iter().map(|number| projection.number(number)).collect())
}

impl Embedding {
    /// Rewrites these numbers over the field that [`canonical_field`] picks for them.
    pub fn onto_canonical_field<'a>(numbers: impl Iterator<Item = &'a Number>) -> Self {
        smallest_field(&numbers.filter(|number| number.as_rational().is_none()).cloned().collect::<Vec<_>>())
    }
}

impl Multivariate {
    /// The same polynomial over the field that [`canonical_field`] picks for its coefficients.
    pub fn over_canonical_field(&self) -> Self {
        let irrational = self.terms().map(|(_, c)| c.clone()).filter(|c| c.as_rational().is_none());
        let projection = smallest_field(&irrational.collect::<Vec<_>>());
        self.map(|c| projection.number(c))
    }
}

/// A linear map onto the smallest field that holds the irrational `values`, which it leaves as they are.
fn smallest_field(values: &[Number]) -> Embedding {
    let Some(field) = values.first().map(Number::field) else {
        return Embedding::identity(&Field::rationals());
    };
    let ring = Quotient::of_field(field);
    let candidate = |value: &Number| Candidate::new(&ring, value);
    let mut distinct: Vec<&Number> = Vec::new();
    for value in values {
        if distinct.len() < CANDIDATES && !distinct.iter().any(|known| are_affine(known, value)) {
            distinct.push(value);
        }
    }
    let mut simplest: Vec<_> = distinct.into_iter().map(candidate).collect();
    simplest.sort_by_key(Candidate::size);

    let mut subfield = Subfield::new(&ring, simplest[0].clone());
    for value in simplest.iter().map(|candidate| &candidate.value).chain(values) {
        if subfield.holds(value) {
            continue;
        }
        let (old, new) = (subfield.generator.value.clone(), candidate(value));
        let sums = (1..).map(|k| candidate(&(&old + &new.value * Number::from(k))));
        let mut fields = [new.clone()].into_iter().chain(sums).map(|next| Subfield::new(&ring, next));
        subfield =
            fields.find(|next| next.holds(&old) && next.holds(value)).expect("only finitely many fail");
    }
    subfield.projection
}

/// Whether one irrational is a rational multiple of the other, plus a rational.
fn are_affine(a: &Number, b: &Number) -> bool {
    let top = |x: &Number| Number::from(x.value().coefficient(x.value().len() - 1));
    (a * top(b) - b * top(a)).as_rational().is_some()
}

/// A positive algebraic integer that generates the same field as some number.
#[derive(Clone)]
struct Candidate {
    value: Number,
    minimal: Polynomial,
}

impl Candidate {
    /// A multiple of the number, or of its difference from the mean of its conjugates.
    fn new(ring: &Quotient, number: &Number) -> Self {
        let x = Polynomial::variable();
        let minimal = ring.characteristic(&number.clone().into()).squarefree();
        let shifted = |shift: Number| {
            let value = number - &shift;
            let sign = Number::from(value.sign() as i64);
            let moved = x.scale(&sign) + Polynomial::from(shift);
            let moved = minimal.substitute(&moved, &Polynomial::one(), minimal.degree()).monic();
            let (scale, minimal) = integral_multiple(&moved);
            Self { value: value * sign * Number::from(scale), minimal }
        };
        let centred = shifted((ring.field_trace(number) / Rational::from(ring.dimension())).into());
        if minimal.degree() == 2 {
            centred
        } else {
            std::cmp::min_by_key(centred, shifted(0.into()), Self::size)
        }
    }

    /// Roughly the bits of its polynomial for each unit of degree.
    fn size(&self) -> u64 {
        let terms = self.minimal.parts()[0].numerator_ref().coefficients_asc();
        64 * terms.iter().map(SignificantBits::significant_bits).max().unwrap_or(0)
            / self.minimal.degree() as u64
    }
}

/// The field of a candidate, with the ways into it and out of it.
struct Subfield {
    generator: Candidate,
    /// The mean of the conjugates over the subfield.
    projection: Embedding,
    /// `None` if the subfield is the whole field.
    inclusion: Option<Embedding>,
}

impl Subfield {
    fn new(ring: &Quotient, generator: Candidate) -> Self {
        let whole = generator.value.field();
        if generator.value == whole.generator() {
            return Self { projection: Embedding::identity(whole), inclusion: None, generator };
        }
        let field = Field::generated_by(root_within(&generator.minimal, |bits| generator.value.bounds(bits)));
        let (dual, share) =
            (DualBasis::new(&field), Rational::from_unsigneds(field.degree(), whole.degree()));
        let powers = std::iter::successors(Some(Number::from(share)), |power| Some(power * &generator.value));
        let theta = whole.generator().into();
        let traces: Vec<_> = powers
            .take(field.degree())
            .map(|power| ring.traces(&power.into(), &theta, whole.degree()))
            .collect();
        let images =
            (0..whole.degree()).map(|i| dual.number(traces.iter().map(|row| row[i].clone()).collect()));
        let inclusion =
            (field.degree() < whole.degree()).then(|| Embedding::new(&field, whole, &generator.value));
        Self { projection: Embedding::linear(&field, images.collect()), inclusion, generator }
    }

    fn holds(&self, value: &Number) -> bool {
        self.inclusion
            .as_ref()
            .is_none_or(|inclusion| inclusion.number(&self.projection.number(value)) == *value)
    }
}
