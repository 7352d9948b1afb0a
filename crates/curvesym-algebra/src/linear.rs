//! Linear changes of the variable, on lists of integers. They run in place, and need no gcd.

use malachite_base::num::arithmetic::traits::{AddMulAssign, NegAssign};

use crate::Integer;
use crate::cancel::checkpoint;

/// x ↦ x + 1.
pub fn shift(terms: &mut [Integer]) {
    for start in (1..terms.len()).rev() {
        for power in start..terms.len() {
            let (lower, upper) = terms.split_at_mut(power);
            lower[power - 1] += &upper[0];
        }
    }
}

/// x ↦ −x.
pub fn mirror(terms: &mut [Integer]) {
    terms.iter_mut().skip(1).step_by(2).for_each(NegAssign::neg_assign);
}

/// The form of this degree at two linear polynomials, by Horner's rule.
pub fn substitute(
    terms: &[Integer],
    above: &[Integer; 2],
    below: &[Integer; 2],
    degree: usize,
) -> Vec<Integer> {
    let (mut sum, mut power) = (vec![terms.get(degree).cloned().unwrap_or_default()], vec![Integer::from(1)]);
    for index in (0..degree).rev() {
        checkpoint();
        multiply(&mut sum, above);
        multiply(&mut power, below);
        sum.resize(sum.len().max(power.len()), Integer::default());
        if let Some(term) = terms.get(index) {
            sum.iter_mut().zip(&power).for_each(|(sum, power)| sum.add_mul_assign(term, power));
        }
    }
    sum
}

fn multiply(terms: &mut Vec<Integer>, [constant, slope]: &[Integer; 2]) {
    terms.extend((*slope != 0u32).then(Integer::default));
    for power in (0..terms.len()).rev() {
        let (lower, upper) = terms.split_at_mut(power);
        upper[0] *= constant;
        if let Some(lower) = lower.last() {
            upper[0].add_mul_assign(lower, slope);
        }
    }
}
