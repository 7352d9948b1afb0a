//! That a point is the centre, which every symmetry fixes.

use malachite_base::num::arithmetic::traits::Factorial;
use malachite_nz::natural::Natural;

use super::equation::{Equation, Form, Point};
use crate::arithmetic::Ring;
use crate::{Check, Rule, Verdict};

const CENTRE: Rule = Rule::new(Check::Identity, "claims/implicit.md#the-centre");

/// Returns whether the equation is straight. Then the centre is fixed only across its lines.
pub fn check<'k>(equation: &Equation<'k>, centre: &Point<'k>) -> Verdict<bool> {
    let (n, ring) = (equation.degree, &equation.field.ring);
    let is_nonzero = |number: &Form| Ok(equation.field.number(&number.value()).sign()?.is_ne());
    let require_least = |degree: usize, change: &Form<'k>| {
        let is_least = bombieri(&equation.about(centre, degree)[degree], change, degree).is_zero();
        CENTRE.require(is_least, "/centre", "this is not the centre")
    };
    let [p, q] = gradient(&equation.forms[n], n);
    require_least(n - 1, &p)?;
    require_least(n - 1, &q)?;

    let [pp, pq, qq] = [(&p, &p), (&p, &q), (&q, &q)].map(|(a, b)| bombieri(a, b, n - 1));
    if is_nonzero(&(pp * &qq - &pq * &pq))? {
        return Ok(false);
    }
    let [v1, v2] = if is_nonzero(&qq)? { [qq, pq.times(-1)] } else { [0, 1].map(|c| ring.integers([c])) };
    let along = (0..n).rev().map(|m| {
        let [by_x, by_y] = gradient(&equation.forms[m + 1], m + 1);
        (m, &v1 * by_x + &v2 * by_y)
    });
    let Some((m, top)) = along.into_iter().find(|(_, form)| !form.is_zero()) else { return Ok(true) };
    CENTRE.require(is_nonzero(&bombieri(&top, &top, m))?, "/equation", "a form is zero at theta")?;
    require_least(m, &top)?;
    Ok(false)
}

/// The derivatives by x and by y.
fn gradient<'k>(form: &Form<'k>, degree: usize) -> [Form<'k>; 2] {
    let by_y = form.derivative();
    [form.times(degree) - form.ring.integers([0, 1]) * &by_y, by_y]
}

/// The inner product of two forms that orthogonal maps keep.
fn bombieri<'k>(a: &Form<'k>, b: &Form<'k>, degree: usize) -> Form<'k> {
    let weight = |j: usize| Natural::factorial(j as u64) * Natural::factorial((degree - j) as u64);
    let product = |j| (a.coefficient(j) * b.coefficient(j)).times(weight(j));
    (0..=degree).fold(a.ring.integers([0]), |sum, j| sum + product(j))
}
