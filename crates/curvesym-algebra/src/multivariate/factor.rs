//! Factoring in two variables: factor on a line, and lift each factor off it.
//!
//! By Hilbert's irreducibility theorem, most lines split no factor. So a piece that does not lift is not
//! combined with others: it waits for the next line.

use super::{Monomial, Multivariate};
use crate::modular::{ExtensionField, Lift, ModPolynomial, PrimeField, Residues, primes};
use crate::{Field, Number, Polynomial};

impl Multivariate {
    /// The monic irreducible factors over `field` of a squarefree polynomial in the variables 0 and 1.
    pub fn factors(&self, field: &Field) -> Vec<Self> {
        let (mut factors, mut rest) = (Vec::new(), self.monic());
        let [x, y] = [0, 1].map(Self::variable);
        for attempt in 0i64.. {
            if rest.degree() <= 1 {
                break;
            }
            let line = x.scale(&attempt.into()) + Self::from(Number::from(7 * attempt * attempt + 3));
            let sheared = rest.substitute(&[x.clone(), &y + &line]).monic();
            let rows: Vec<_> =
                sheared.coefficients_in(1).iter().filter_map(|row| row.as_univariate(0)).collect();
            if rows[0].squarefree().degree() < rest.degree() {
                continue;
            }
            let mut pieces = rows[0].over(field).factors();
            pieces.sort_by_key(Polynomial::degree);
            for piece in &pieces {
                if piece.degree() == rest.degree() {
                    return [factors, vec![rest]].concat();
                }
                let divide = |lifted: Self| {
                    let factor = lifted.substitute(&[x.clone(), &y - &line]).monic();
                    Some((rest.exact_div(&factor)?, factor))
                };
                let found = match field.degree() {
                    1 => lift::<PrimeField, _>(&rows, piece, field, attempt as u64, divide),
                    _ => lift::<ExtensionField, _>(&rows, piece, field, attempt as u64, divide),
                };
                if let Some((quotient, factor)) = found {
                    factors.push(factor);
                    rest = quotient;
                }
            }
        }
        factors.extend(Some(rest).filter(|rest| rest.degree() > 0));
        factors
    }
}

/// Finds modulo primes the factor of Σ rows\[k\] yᵏ that is `piece` at y = 0, until `confirm` takes it.
fn lift<R: Residues, T>(
    rows: &[Polynomial],
    piece: &Polynomial,
    field: &Field,
    seed: u64,
    confirm: impl Fn(Multivariate) -> Option<T>,
) -> Option<T> {
    let mut lift = Lift::default();
    for prime in primes(seed) {
        let ring = R::new(prime, field);
        let images: Vec<_> = rows.iter().map(|row| ring.polynomial(row)).collect::<Option<_>>()?;
        let Some(lifted) = lift.extend_polynomials(field, &hensel(&images, ring.polynomial(piece)?)?) else {
            continue;
        };
        let terms = lifted.iter().enumerate().flat_map(|(j, row)| {
            row.coefficients().into_iter().enumerate().map(move |(i, c)| (Monomial::new([i, j]), c))
        });
        if let Some(confirmed) = confirm(Multivariate::from_terms(terms)) {
            return Some(confirmed);
        }
    }
    None
}

/// The rows of the factor that starts with `piece`, unless its power series is no polynomial of that degree.
fn hensel<'r, R: Residues>(
    rows: &[ModPolynomial<'r, R>],
    piece: ModPolynomial<'r, R>,
) -> Option<Vec<ModPolynomial<'r, R>>> {
    let (degree, zero) = (piece.degree(), ModPolynomial::from_integers(piece.ring(), &[]));
    let mut cofactor = vec![rows[0].div_rem(&piece)?.0];
    let inverse = cofactor[0].inverse_modulo(&piece)?;
    let mut factor = vec![piece];
    for k in 1..=rows[0].degree() {
        let row = rows.get(k).unwrap_or(&zero).clone();
        let error = (1..factor.len()).fold(row, |error, i| error - &factor[i] * &cofactor[k - i]);
        let next = &error % &factor[0] * &inverse % &factor[0];
        if !next.is_zero() && next.degree() + k > degree {
            return None;
        }
        cofactor.push((error - &next * &cofactor[0]).div_rem(&factor[0])?.0);
        factor.extend(Some(next).filter(|_| k <= degree));
    }
    Some(factor)
}
