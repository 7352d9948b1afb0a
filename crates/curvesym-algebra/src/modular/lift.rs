//! Rebuilding rationals from their residues.

use malachite_base::num::arithmetic::traits::{AddMulAssign, FloorSqrt, Lcm};
use malachite_base::num::basic::traits::{One, Zero};
use malachite_base::polynomial::Polynomial as _;
use malachite_nz::integer::Integer;
use malachite_nz::natural::Natural;
use malachite_q::Rational;
use malachite_q::rational_polynomial::RationalPolynomial;

use super::{ModPolynomial, PrimeField, Residues};
use crate::{Field, Polynomial};

/// A guess must be this many bits shorter than the modulus, which makes false guesses rare.
const MARGIN: u64 = 20;
/// The number of primes from which a lift is long.
const LONG_LIFT: usize = 128;
/// The bits of a short denominator.
const SHORT: u64 = 256;

/// Chinese remaindering of a list of rationals. Its guesses are likely, not certain: callers confirm them.
#[derive(Debug, Default)]
pub struct Lift {
    modulus: Natural,
    values: Vec<Natural>,
    primes: usize,
    next_guess: usize,
    /// Until this many primes, only short denominators are sought.
    next_full_guess: usize,
}

impl Lift {
    /// Takes the residues modulo one more prime, and guesses the rationals if it can.
    /// A list of another length than before starts the lift again.
    pub fn extend(&mut self, prime: PrimeField, residues: &[u64]) -> Option<Vec<Rational>> {
        if self.primes == 0 || residues.len() != self.values.len() {
            *self = Self {
                modulus: Natural::ONE,
                values: vec![Natural::ZERO; residues.len()],
                ..Self::default()
            };
        }
        let inverse = prime.inverse(&prime.element(&[prime.remainder(&self.modulus)]))?;
        for (value, residue) in self.values.iter_mut().zip(residues) {
            let step = prime.mul(&prime.sub(residue, &prime.remainder(value)), &inverse);
            value.add_mul_assign(&self.modulus, Natural::from(step));
        }
        self.modulus *= Natural::from(prime.modulus());
        self.primes += 1;
        if self.primes < self.next_guess {
            return None;
        }
        self.next_guess = self.primes + self.primes / 8;
        // Finding a long denominator costs as much as a gcd, so in a long lift it is seldom tried.
        let is_full = self.primes < LONG_LIFT || self.primes >= self.next_full_guess;
        if is_full {
            self.next_full_guess = self.primes + self.primes / 2;
        }
        self.guess(is_full)
    }

    /// [`Lift::extend`] for polynomials over `field`.
    pub fn extend_polynomials<R: Residues>(
        &mut self,
        field: &Field,
        images: &[ModPolynomial<'_, R>],
    ) -> Option<Vec<Polynomial>> {
        let ring = images.first()?.ring();
        let residues: Vec<_> =
            images.iter().flat_map(ModPolynomial::coefficients).flat_map(|c| ring.coordinates(c)).collect();
        let mut values = self.extend(ring.prime(), &residues)?.into_iter();
        let polynomial = |image: &ModPolynomial<'_, R>| {
            let mut parts = vec![Vec::new(); field.degree()];
            for (index, value) in
                values.by_ref().take(image.coefficients().len() * field.degree()).enumerate()
            {
                parts[index % field.degree()].push(value);
            }
            Polynomial::from_parts(
                field,
                parts.into_iter().map(RationalPolynomial::from_coefficients_asc).collect(),
            )
        };
        Some(images.iter().map(polynomial).collect())
    }

    /// Neighbours tend to share a denominator, so each value is first tried over the one before.
    fn guess(&self, is_full: bool) -> Option<Vec<Rational>> {
        let small = &self.modulus >> MARGIN;
        let bound = (&small).floor_sqrt();
        let mut denominator = Natural::ONE;
        let rational = |value: &Natural| {
            let scaled = value * &denominator % &self.modulus;
            let negated = &self.modulus - &scaled;
            if scaled < small || negated < small {
                let numerator = Integer::from_sign_and_abs(scaled < small, scaled.min(negated));
                return Some(Rational::from_integers(numerator, Integer::from(&denominator)));
            }
            let within = |above: &Natural, below: &Natural| {
                Rational::reconstruct_with_bounds_ref(value, &self.modulus, above, below)
            };
            let short =
                (self.primes >= LONG_LIFT).then(|| within(&(&small >> SHORT), &(Natural::ONE << SHORT)));
            let found = short.flatten().or_else(|| is_full.then(|| within(&bound, &bound))?)?;
            denominator = (&denominator).lcm(found.denominator_ref());
            Some(found)
        };
        self.values.iter().map(rational).collect()
    }
}
