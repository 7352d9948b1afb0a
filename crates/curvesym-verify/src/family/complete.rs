//! That a curve with one or two poles has its general group at every value that is not listed.

use malachite_base::num::arithmetic::traits::{Abs, Gcd};
use malachite_nz::integer::Integer;
use malachite_nz::natural::Natural;

use super::Family;
use super::curve::NormalForm;
use super::ring::{FIRST_CONSTANT, Ring, Values};
use super::terms::{Term, Terms};
use crate::arithmetic::{Integers, NumberField, Poly, Ring as _, Sparse};
use crate::format::Certificate;
use crate::{Budget, Check, Rule, Verdict};

const COMPLETE: Rule = Rule::new(Check::Completeness, "claims/family.md#a-complete-list-of-special-values");

/// Tests guards: lists of elements that must not all vanish at a value that is not listed.
struct Guards<'a, 'k> {
    ring: &'a Ring<'k>,
    integers: Integers,
    listed: Vec<Values<'a>>,
}

pub fn check<'k>(
    family: &Family,
    sample: &Certificate,
    normal: Option<(&NormalForm<'k>, &Terms<'k>)>,
    ring: &Ring<'k>,
    budget: &Budget,
) -> Verdict {
    let unfit = || COMPLETE.failed("/complete", "this cannot be proved for such a family");
    let (form, terms) = normal.ok_or_else(unfit)?;
    let (proof, k, d) = (&family.proof, form.pivot, sample.degree);
    let vector = |j: usize| {
        [0, 1, 2].map(|i| {
            form.columns[j].split_last().and_then(|(_, x)| x.get(i)).cloned().unwrap_or(ring.field.integer(0))
        })
    };
    let is_simple = family.constants.len() == 1 && family.field.is_none() && sample.traced.is_none();
    let is_centred = 2 * k == d || (k == 0 && ring.dot(&vector(d), &vector(d - 1)).is_zero());
    if !(is_simple && sample.order.is_some() && form.is_monomial && is_centred) {
        return Err(unfit());
    }
    let fields = family.special.iter().map(|instance| NumberField::new(instance.field(family), budget));
    let fields = fields.collect::<Verdict<Vec<_>>>()?;
    let listed = family.special.iter().zip(&fields).map(|(instance, field)| instance.values(family, field));
    let guards = Guards { ring, integers: Integers::new(budget), listed: listed.collect::<Verdict<_>>()? };
    COMPLETE.require(guards.listed.is_sorted_by(is_below), "/special", "the values must increase")?;

    let ratio = proof.reversal.as_ref().map(|ratio| ring.pair(ratio, "")).transpose()?;
    for element in [&form.determinant, &terms.pivots[0]].into_iter().chain(ratio.iter().flatten()) {
        guards.hold([element.clone()], "a generator degenerates")?;
    }
    for end in if k == 0 { vec![d] } else { vec![0, d] } {
        guards.hold(vector(end), "the degree drops")?;
    }

    let cross = |a: &[Sparse<'k>; 3], b: &[Sparse<'k>; 3]| {
        [(1, 2), (2, 0), (0, 1)].map(|(i, j)| ring.reduce(&a[i] * &b[j] - &a[j] * &b[i]))
    };
    let vectors: Vec<_> =
        (0..=d).filter(|&j| j != k).map(vector).filter(|x| !x.iter().all(Sparse::is_zero)).collect();
    let normals = pairs(&vectors).map(|(a, b)| cross(a, b));
    if form.columns[0].len() == 4 && proof.plane.is_none() {
        let volumes = normals.flat_map(|normal| vectors.iter().map(move |x| ring.dot(&normal, x)));
        guards.hold(volumes, "the curve is flat")?;
    } else {
        guards.hold(normals.flatten(), "the curve is straight")?;
    }
    if let Some(plane) = &proof.plane {
        guards.hold(ring.read_all(plane, 0, "")?, "the plane degenerates")?;
    }

    for prime in (2..=2 * d).filter(|q| (2..*q).all(|divisor| q % divisor != 0)) {
        let broken = terms.list.iter().filter(|term| term.weight.unsigned_abs() % (prime * proof.turns) != 0);
        guards.hold(broken.map(|term| term.values[0].clone()), "there are more turns")?;
    }
    if k > 0 && ratio.is_none() {
        let positive: Vec<_> =
            terms.list.iter().filter(|term| term.weight > 0 && !term.values[0].is_zero()).collect();
        guards.hold(pairs(&positive).map(|(a, b)| disagreement(a, b, ring)), "there is a reversal")?;
    }

    let (ends, improper) = (cross(&vector(0), &vector(d)), "the curve is traced more than once");
    if k > 0 && !ends.iter().all(Sparse::is_zero) {
        return guards.hold(ends, improper);
    }
    let mut common = 0;
    for axis in 0..3 {
        let occurs = |j: &usize| *j == k || !vector(*j)[axis].is_zero();
        let ends = [(0..=d).find(occurs), (0..=d).rfind(occurs)].map(|end| end.unwrap_or(k));
        common = common.gcd(ends[1] - ends[0]);
        for end in ends.into_iter().filter(|&end| end != k) {
            guards.hold([vector(end)[axis].clone()], improper)?;
        }
    }
    if common <= 2 { Ok(()) } else { Err(unfit()) }
}

fn pairs<T>(list: &[T]) -> impl Iterator<Item = (&T, &T)> {
    list.iter().enumerate().flat_map(move |(index, a)| list[..index].iter().map(move |b| (a, b)))
}

/// It vanishes if one reversal suits both terms.
fn disagreement<'k>(a: &Term<'k>, b: &Term<'k>, ring: &Ring<'k>) -> Sparse<'k> {
    let [m, n] = [a, b].map(|term| term.weight.unsigned_abs());
    let side = |own: usize| {
        let power = ring.times_power(&ring.field.integer(1), &a.values[own], n / m.gcd(n));
        ring.times_power(&power, &b.values[1 - own], m / m.gcd(n))
    };
    side(0) - side(1)
}

fn is_below(a: &Values, b: &Values) -> bool {
    let corners = |v: &Values| [v.numerators[0].enclose(320), v.denominator.enclose(320)];
    let ([n, d], [other_n, other_d]) = (corners(a), corners(b));
    let is_less = |n: &Integer, d: &Integer| other_n.iter().all(|p| other_d.iter().all(|q| n * q < p * d));
    d[0] > 0 && other_d[0] > 0 && n.iter().all(|n| d.iter().all(|d| is_less(n, d)))
}

impl<'k> Guards<'_, 'k> {
    /// The common roots only get fewer, so the first elements often settle a guard.
    fn hold(&self, guard: impl IntoIterator<Item = Sparse<'k>>, event: &str) -> Verdict {
        let mut common = self.integers.integers([0]);
        for element in guard {
            let (mut a, mut b) =
                (self.ring.norm(&element).dense(&self.integers, FIRST_CONSTANT), common.clone());
            while !b.is_zero() {
                (b, a) = (remainder(a, &b), b);
            }
            let is_news = !a.is_zero() && (common.is_zero() || a.degree() < common.degree());
            if is_news && real_roots(&a) == self.listed.iter().filter(|value| is_root(&a, value)).count() {
                return Ok(());
            }
            common = a;
        }
        Err(COMPLETE.failed("/special", format!("a value may be missing, at which {event}")))
    }
}

/// A positive multiple of the remainder, with no common factor in its coefficients.
fn remainder<'r>(mut a: Poly<'r, Integers>, b: &Poly<'r, Integers>) -> Poly<'r, Integers> {
    let lead = b.leading().value();
    while !a.is_zero() && a.degree() >= b.degree() {
        let digit = if lead < 0 { -a.leading().value() } else { a.leading().value() };
        let shifted =
            a.ring.integers(vec![Integer::from(0); a.degree() - b.degree()].into_iter().chain([digit]));
        a = a.times((&lead).abs()) - shifted * b;
    }
    let content =
        Integer::from(a.terms.iter().fold(Natural::from(0u32), |common, c| common.gcd(c.unsigned_abs_ref())));
    a.ring.integers(a.terms.iter().map(|c| c / &content))
}

/// The number of different real roots, by Sturm's theorem.
fn real_roots(p: &Poly<Integers>) -> usize {
    let (mut a, mut b, mut count) = (p.clone(), p.derivative(), 0isize);
    while !b.is_zero() {
        // The signs of two neighbours differ at exactly one end of the line if their degrees differ in parity.
        if (a.degree() - b.degree()) % 2 == 1 {
            count += if (a.leading().value() > 0) == (b.leading().value() > 0) { 1 } else { -1 };
        }
        (b, a) = (remainder(a, &b).times(-1), b);
    }
    count.unsigned_abs()
}

fn is_root(p: &Poly<Integers>, value: &Values) -> bool {
    let field = value.denominator.field;
    let mut polynomial = field.integer(0);
    for c in p.terms.iter().rev() {
        polynomial = polynomial * field.variable(FIRST_CONSTANT) + field.integer(c.clone());
    }
    value.put(vec![polynomial])[0].is_zero()
}
