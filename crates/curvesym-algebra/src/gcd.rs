//! Greatest common divisors: found modulo primes, confirmed by exact division.

use crate::modular::{ExtensionField, Lift, PrimeField, Residues, primes};
use crate::{Field, Polynomial};

impl Polynomial {
    /// The monic greatest common divisor; zero if both are zero.
    pub fn gcd(&self, other: &Self) -> Self {
        Self::gcd_of(&[self, other])
    }

    /// The monic greatest common divisor of them all; zero if all are zero.
    pub fn gcd_of(polynomials: &[&Self]) -> Self {
        let nonzero: Vec<_> = polynomials.iter().copied().filter(|p| !p.is_zero()).collect();
        let irrational = nonzero.iter().filter(|p| p.as_rational().is_none());
        let field = irrational.fold(Field::rationals(), |field, p| field.shared_with(p.field()));
        match nonzero[..] {
            [] => Self::zero(),
            [only] => only.monic(),
            _ if nonzero.iter().any(|p| p.degree() == 0) => Self::one(),
            _ if field.degree() == 1 => modular_gcd::<PrimeField>(&nonzero, &field),
            _ => modular_gcd::<ExtensionField>(&nonzero, &field),
        }
    }

    /// The monic squarefree f, with their e, for which it is a multiple of Π fᵉ.
    pub fn squarefree_factors(&self) -> Vec<(Self, i64)> {
        let (mut factors, mut rest, mut radical) = (Vec::new(), self.clone(), self.squarefree());
        for exponent in 1..=self.degree() as i64 {
            rest = rest.div_rem(&radical).0;
            let repeated = radical.gcd(&rest);
            factors.extend(
                (repeated.degree() < radical.degree()).then(|| (radical.div_rem(&repeated).0, exponent)),
            );
            radical = repeated;
        }
        factors
    }

    /// The monic polynomial with the same roots, each once.
    pub fn squarefree(&self) -> Self {
        self.exact_div(&self.gcd(&self.derivative())).unwrap_or_default().monic()
    }
}

fn modular_gcd<R: Residues>(polynomials: &[&Polynomial], field: &Field) -> Polynomial {
    let (mut lift, mut least_degree) = (Lift::default(), usize::MAX);
    let attempt = |prime| {
        let ring = R::new(prime, field);
        let mut common = ring.polynomial(&Polynomial::zero())?;
        for polynomial in polynomials {
            // Reduction can only raise the degree of the gcd, provided that no degree drops.
            common = common.gcd(
                &ring
                    .polynomial(polynomial)
                    .filter(|image| image.degree() == polynomial.degree() && !image.is_zero())?,
            )?;
            if common.degree() == 0 {
                return Some(Polynomial::one());
            }
        }
        if common.degree() < least_degree {
            (lift, least_degree) = (Lift::default(), common.degree());
        }
        let candidate =
            lift.extend_polynomials(field, &[Some(common).filter(|c| c.degree() == least_degree)?])?.pop()?;
        polynomials.iter().all(|p| p.exact_div(&candidate).is_some()).then_some(candidate)
    };
    primes(0).find_map(attempt).expect("the primes never end")
}
