//! What lines show modulo a prime: that no factor is repeated, and that a factor is one component.

use malachite_nz::integer::Integer;

use super::equation::Equation;
use super::{FORMAT, Irreducible, LIMIT, Line, Squarefree};
use crate::arithmetic::{Exact, Poly, Residues, Ring, dot};
use crate::format::Field;
use crate::limits::at_most;
use crate::{Check, Rule, Verdict};

const SQUAREFREE: Rule = Rule::new(Check::Reduction, "claims/implicit.md#no-repeated-factor");
const COMPONENT: Rule = Rule::new(Check::Reduction, "claims/implicit.md#the-picture");

/// The most lines for one factor.
const LINES: usize = 256;

impl Squarefree {
    pub(super) fn check(&self, equation: &Equation) -> Verdict {
        let residues = residues(self.prime, &[self.line], equation)?;
        let ring = equation.field.ring.modulo(&residues);
        let h = equation.on_line(&ring, |number| ring.number(number), self.line);
        let holds =
            h.is_unit_at(equation.degree) && h.gcd(&h.derivative()).is_some_and(|gcd| gcd.degree() == 0);
        SQUAREFREE.require(holds, "/line", "this line does not show that no factor is repeated")
    }
}

impl Irreducible {
    pub(super) fn check(&self, factor: &Equation, field: Option<&Field>) -> Verdict {
        at_most(LIMIT, LINES, self.lines.len(), "/lines", "the number of lines")?;
        let ring = residues(self.prime, &self.lines, factor)?;
        let is_root = |&root: &u64| {
            root < self.prime && field.is_some_and(|field| field.polynomial_over(&ring).evaluate(&root) == 0)
        };
        let are_all =
            self.roots.len() == field.map_or(0, Field::degree) && self.roots.is_sorted_by(|a, b| a < b);
        COMPONENT.require(
            are_all && self.roots.iter().all(is_root),
            "/roots",
            "these are not all the roots",
        )?;

        for root in if field.is_some() { &self.roots[..] } else { &[0] } {
            let image = |number: &[Integer]| ring.integers(number.to_vec()).evaluate(root);
            let (d, mut has_smooth_point) = (factor.degree, false);
            // The degrees that a factor could have.
            let mut possible = vec![true; d + 1];
            let images = self.lines.iter().map(|&line| factor.on_line(&ring, image, line));
            for pattern in images.filter(|h| h.degree() == d).filter_map(|h| pattern(&h, self.prime)) {
                has_smooth_point |= pattern.contains(&1);
                let mut sums: Vec<_> = (0..=d).map(|sum| sum == 0).collect();
                for part in pattern {
                    (part..=d).rev().for_each(|sum| sums[sum] |= sums[sum - part]);
                }
                possible.iter_mut().zip(sums).for_each(|(possible, is_sum)| *possible &= is_sum);
            }
            let holds = has_smooth_point && !possible[1..d].contains(&true);
            COMPONENT.require(holds, "/lines", "these do not show that the factor is one component")?;
        }
        Ok(())
    }
}

fn residues(prime: u64, lines: &[Line], equation: &Equation) -> Verdict<Residues> {
    FORMAT.require(
        lines.as_flattened().iter().all(|&c| c < prime),
        "",
        "a line's numbers reach the prime",
    )?;
    Residues::new(prime, equation.field.ring.budget())
        .ok_or_else(|| FORMAT.failed("/prime", "this is not a prime in the allowed range"))
}

/// The degrees of the irreducible factors, if none is repeated. Those of degree k divide x^(p^k) − x.
fn pattern(h: &Poly<Residues>, prime: u64) -> Option<Vec<usize>> {
    h.gcd(&h.derivative()).filter(|gcd| gcd.degree() == 0)?;
    let (ring, x) = (h.ring, h.ring.integers([0, 1]));
    let mut step = ring.integers([1]);
    for bit in (0..=prime.ilog2()).rev() {
        step = (&step * &step * x.pow((prime >> bit & 1) as usize)).divide(h)?.1;
    }
    // The p-th power is linear, and these are its values at 1, x, x², …
    let images = std::iter::successors(Some(x.pow(0)), |image| Some((image * &step).divide(h)?.1));
    let images: Vec<_> = images.take(h.degree() + 1).collect();
    let (mut rest, mut power, mut pattern, mut k) = (h.clone(), x.clone(), Vec::new(), 1);
    while 2 * k <= rest.degree() {
        let coefficients: Vec<_> = (0..=power.degree()).map(|i| power.coefficient(i)).collect();
        power = dot(coefficients.iter().zip(&images), ring);
        let common = rest.gcd(&(&power - &x))?;
        pattern.extend(vec![k; common.degree() / k]);
        (rest, k) = (rest.divide(&common)?.0, k + 1);
    }
    pattern.extend(Some(rest.degree()).filter(|&degree| degree > 0));
    Some(pattern)
}
