//! The name of the group, from the eigenvalues of a shift and the mean trace of the reversals.

use super::GROUP;
use super::coefficients::{Vector, cross, dot};
use super::numbers::{Residue, times_power};
use super::products::Products;
use crate::arithmetic::Ring;
use crate::{Group, Verdict};

/// The group of a curve with finitely many shifts, and with the reversals that λ gives, if any.
pub fn name(curve: &Products, reversal: Option<&Residue>, dimension: usize) -> Verdict<Group> {
    let (n, half, pivot) = (curve.shifts, curve.shifts / 2, curve.families[1].basis[0]);
    let exponents: Vec<_> = curve.families[0].basis.iter().map(|j| (j - pivot) / 2).collect();
    let is_improper = exponents.iter().sum::<i64>() % n != 0;
    let is_level = is_improper && n % 4 == 2 && exponents.iter().any(|e| e % 2 == 0);
    let undecided = || GROUP.failed("/prime", "this prime does not show what the reversals are");
    let trace =
        |class| reversal.and_then(|lambda| trace(curve, lambda, &exponents, class)).ok_or_else(undecided);
    let mean = || {
        let mean = trace(0)?;
        (-3..=1).find(|value| (mean.ring.integers([*value]) - &mean).is_zero()).ok_or_else(undecided)
    };
    let has_inversion = || match trace(1)? {
        odd if odd.is_zero() || odd.is_unit_at(0) => Ok(!odd.is_zero()),
        _ => Err(undecided()),
    };
    let name = match (curve.rank(), reversal.map(|_| mean()).transpose()?) {
        (2, None) if is_improper => "D1".into(),
        (2, Some(-2)) if n == 1 => "C2".into(),
        (2, Some(_)) => format!("D{n}"),
        (_, None) if !is_improper => format!("C{n}"),
        (_, None) if n == 2 => if is_level { "Cs" } else { "Ci" }.into(),
        (_, None) if is_level => format!("C{half}h"),
        (_, None) => format!("S{n}"),
        (_, Some(-1)) if n == 1 => "C2".into(),
        (_, Some(mean)) if n == 1 => if mean == 1 { "Cs" } else { "Ci" }.into(),
        (_, Some(mean)) if is_improper && n == 2 => if is_level && mean == 0 { "C2v" } else { "C2h" }.into(),
        (_, Some(_)) if is_improper => format!("D{half}{}", if is_level { 'h' } else { 'd' }),
        (_, Some(1)) => format!("C{n}v"),
        (_, Some(_)) if n == 2 && has_inversion()? => "C2h".into(),
        (_, Some(_)) => format!("D{n}"),
    };
    let order = n as usize * (1 + usize::from(reversal.is_some()));
    Ok(match name.as_str() {
        _ if curve.rank() == dimension => Group::new(name, Some(order)),
        "C1" => Group::new("Cs", Some(2)),
        "D1" => Group::new("C2v", Some(4)),
        _ => Group::new(name + "h", Some(2 * order)),
    })
}

/// The part of a reversal's trace that comes from the frame's vectors whose exponent is `class` modulo n.
fn trace<'n>(
    curve: &Products<'n>,
    lambda: &Residue<'n>,
    exponents: &[i64],
    class: i64,
) -> Option<Residue<'n>> {
    let ([above, below], n) = (&curve.families, curve.shifts);
    let mut frame: Vec<Vector> = above.basis.iter().map(|j| above.vectors[j].clone()).collect();
    frame.push(cross(&frame[0], &frame[1]));
    let dual = |i: usize| cross(&frame[(i + 1) % 3], &frame[(i + 2) % 3]);
    let mut sum = lambda.times(0);
    for (i, e) in exponents.iter().enumerate().filter(|(_, e)| e.rem_euclid(n) == class) {
        let minor = dot(&dual(i), &above.vectors[&-above.basis[i]]);
        sum = sum + times_power(&minor.residue(), lambda, -e.div_euclid(n))?;
    }
    let [pivot, opposite] = [1, -1].map(|sign| &below.vectors[&(sign * below.basis[0])][0]);
    times_power(&(sum * pivot.residue()), &(dot(&dual(0), &frame[0]) * opposite).residue(), -1)
}
