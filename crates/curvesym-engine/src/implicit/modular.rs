//! Lines that show, modulo a prime, that no factor is repeated or that a polynomial is one component.

use curvesym_algebra::cancel::checkpoint;
use curvesym_algebra::modular::{ExtensionField, FactorDegrees, ModPolynomial, PrimeField, Residues};
use curvesym_algebra::{Field, Polynomial};
use curvesym_verify::implicit::{Irreducible, Line, Squarefree};
use curvesym_verify::limits::PRIMES;
use malachite_base::num::factorization::traits::IsPrime;

use super::signs::Rows;

/// The chance that so many lines leave a component unproved is below one in a million.
const LINES: usize = 32;
/// The primes among which to look for one that has all conjugates of a field's generator.
const SPLITTING_PRIMES: usize = 20_000;

pub fn squarefree(rows: &Rows, field: &Field) -> Option<Squarefree> {
    fn is_simple<R: Residues>(ring: &R, rows: &Rows, line: Line) -> Option<bool> {
        let images: Vec<_> = rows.rows.iter().map(|row| ring.polynomial(row)).collect::<Option<_>>()?;
        let h = on_line(&images, line);
        Some(h.degree() == rows.degree && h.monic()?.gcd(&h.derivative())?.degree() == 0)
    }
    let (prime, line) = primes().zip(lines()).find(|&(prime, line)| {
        Some(true)
            == match field.degree() {
                1 => is_simple(&prime, rows, line),
                _ => is_simple(&ExtensionField::new(prime, field), rows, line),
            }
    })?;
    Some(Squarefree { prime: prime.modulus(), line })
}

/// A proof that the polynomial is irreducible over the complex numbers. Each attempt has its own prime.
pub fn irreducible(rows: &Rows, field: &Field, attempt: usize) -> Option<Irreducible> {
    let split = |prime: PrimeField| match field.degree() {
        1 => Some((prime, vec![0])),
        _ => Some((prime, prime.polynomial(&field.modulus())?.all_roots()?)),
    };
    let (prime, roots) = primes().take(SPLITTING_PRIMES).filter_map(split).nth(attempt)?;
    let mut needed = Vec::new();
    for root in &roots {
        let image = |row: &Polynomial| {
            let zero = ModPolynomial::from_integers(&prime, &[]);
            let mut parts = row.parts().iter().rev().map(|part| prime.polynomial(&part.clone().into()));
            parts.try_fold(zero, |higher, part| Some(higher.scale(root) + part?))
        };
        needed.extend(telling_lines(&rows.rows.iter().map(image).collect::<Option<Vec<_>>>()?, rows.degree)?);
    }
    let mut roots: Vec<_> =
        roots.iter().filter(|_| field.degree() > 1).map(|r| prime.coordinates(r)[0]).collect();
    roots.sort_unstable();
    needed.sort_unstable();
    needed.dedup();
    Some(Irreducible { prime: prime.modulus(), roots, lines: needed })
}

/// Lines whose factors leave no degree for a factor of the whole, and of which one has a simple root.
fn telling_lines(rows: &[ModPolynomial<'_, PrimeField>], degree: usize) -> Option<Vec<Line>> {
    let (mut known, mut needed) = ((FactorDegrees::any(degree), false), Vec::new());
    for line in lines().take(LINES) {
        let h = on_line(rows, line);
        let Some(pattern) = Some(h).filter(|h| h.degree() == degree).and_then(|h| h.factor_degrees()) else {
            continue;
        };
        let before = known.clone();
        known.0.restrict(&pattern);
        known.1 |= pattern.contains(&1);
        needed.extend((known != before).then_some(line));
        if known.1 && known.0.least() == degree {
            return Some(needed);
        }
    }
    None
}

fn on_line<'r, R: Residues>(rows: &[ModPolynomial<'r, R>], [a, b]: Line) -> ModPolynomial<'r, R> {
    let [zero, y] =
        [&[][..], &[b as i64, a as i64]].map(|terms| ModPolynomial::from_integers(rows[0].ring(), terms));
    rows.iter().rev().fold(zero, |higher, row| higher * &y + row)
}

fn primes() -> impl Iterator<Item = PrimeField> {
    PRIMES.filter(IsPrime::is_prime).map(PrimeField::of).inspect(|_| checkpoint())
}

/// Lines with short numbers and no pattern.
fn lines() -> impl Iterator<Item = Line> {
    let states = std::iter::successors(Some(1u64), |state| Some(state * 48_271 % 2_147_483_647));
    states.skip(2).map(|state| [state % 997, state / 997 % 997])
}
