//! Factoring modulo a prime, by Cantor and Zassenhaus's method.

use malachite_base::num::factorization::traits::IsPrime;

use crate::modular::{ModPolynomial, PrimeField, Residues};

type Image<'p> = ModPolynomial<'p, PrimeField>;

/// Primes that are 1 modulo `step`, small enough to make the powers x^p cheap.
pub fn small_primes(step: u64) -> impl Iterator<Item = PrimeField> {
    (1000 / step + 1..).map(move |k| k * step + 1).filter(IsPrime::is_prime).map(PrimeField::of)
}

/// The degrees that a factor can have, given the degrees of the factors modulo some primes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FactorDegrees(Vec<bool>);

impl FactorDegrees {
    /// All degrees up to that of the polynomial.
    pub fn any(degree: usize) -> Self {
        Self(vec![true; degree + 1])
    }

    /// Keeps the degrees that are sums of some of `parts`.
    pub fn restrict(&mut self, parts: &[usize]) {
        let mut sums = vec![false; self.0.len()];
        sums[0] = true;
        for &part in parts {
            (part..sums.len()).rev().for_each(|sum| sums[sum] |= sums[sum - part]);
        }
        self.0.iter_mut().zip(sums).for_each(|(possible, sum)| *possible &= sum);
    }

    /// The least that is positive.
    pub fn least(&self) -> usize {
        (1..self.0.len()).find(|&degree| self.0[degree]).unwrap_or(0)
    }
}

/// A squarefree polynomial, with its factors of each degree still multiplied together.
pub struct Splitter<'p> {
    /// The matrix of a ↦ a^p, each row reversed for [`Residues::convolve`].
    frobenius: Vec<Vec<u64>>,
    products: Vec<(usize, Image<'p>)>,
}

impl<'p> Splitter<'p> {
    /// `None` unless the image is squarefree and has kept its `degree`.
    pub fn new(image: &Image<'p>, degree: usize) -> Option<Self> {
        if image.degree() != degree || gcd(image, &image.derivative()).degree() > 0 {
            return None;
        }
        let (mut rest, x) = (image.monic()?, Image::from_integers(image.ring(), &[0, 1]));
        let step = power(&x, image.ring().modulus(), &rest);
        let one = Image::from_integers(image.ring(), &[1]);
        let powers: Vec<_> =
            std::iter::successors(Some(one), |p| Some(p * &step % &rest)).take(degree).collect();
        let frobenius =
            (0..degree).map(|i| powers.iter().rev().map(|p| p.coefficient(i)).collect()).collect();
        let mut splitter = Self { frobenius, products: Vec::new() };
        let (mut conjugate, mut size) = (x.clone(), 1);
        while 2 * size <= rest.degree() {
            conjugate = splitter.conjugate(&conjugate);
            let product = gcd(&rest, &(&conjugate - &x));
            if product.degree() > 0 {
                rest = rest.div_rem(&product)?.0;
                splitter.products.push((size, product));
            }
            size += 1;
        }
        if rest.degree() > 0 {
            splitter.products.push((rest.degree(), rest));
        }
        Some(splitter)
    }

    /// The degree of each irreducible factor.
    pub fn degrees(&self) -> Vec<usize> {
        self.products.iter().flat_map(|(size, product)| vec![*size; product.degree() / size]).collect()
    }

    /// The monic irreducible factors.
    pub fn factors(&self) -> Vec<Image<'p>> {
        let split_product = |(size, product): &(usize, Image<'p>)| {
            split(product.clone(), *size, |a| {
                (1..*size).fold(a.clone(), |trace, _| self.conjugate(&trace) + a)
            })
        };
        self.products.iter().flat_map(split_product).collect()
    }

    fn conjugate(&self, a: &Image<'p>) -> Image<'p> {
        let terms = a.coefficients();
        let term = |row: &Vec<u64>| a.ring().convolve(terms, &row[row.len() - terms.len()..]);
        Image::new(a.ring(), self.frobenius.iter().map(term).collect())
    }
}

impl Image<'_> {
    /// The degrees of the irreducible factors, if it is squarefree.
    pub fn factor_degrees(&self) -> Option<Vec<usize>> {
        Splitter::new(self, self.degree()).map(|splitter| splitter.degrees())
    }

    /// The roots of a monic polynomial, if they are as many as its degree.
    pub fn all_roots(&self) -> Option<Vec<u64>> {
        let x = Image::from_integers(self.ring(), &[0, 1]);
        (power(&x, self.ring().modulus(), self) == x % self).then(|| roots(self))
    }
}

/// The roots of a monic polynomial.
pub fn roots(image: &Image<'_>) -> Vec<u64> {
    let (prime, x) = (image.ring(), Image::from_integers(image.ring(), &[0, 1]));
    let product = gcd(image, &(power(&x, prime.modulus(), image) - &x));
    split(product, 1, Image::clone).iter().map(|linear| prime.sub(&0, &linear.coefficient(0))).collect()
}

/// Splits a product of factors of degree `size`. A trace is constant modulo each factor, and a
/// square modulo about half of them.
fn split<'p>(product: Image<'p>, size: usize, trace: impl Fn(&Image<'p>) -> Image<'p>) -> Vec<Image<'p>> {
    let prime = product.ring();
    let mut state = 1u64;
    let mut random = || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        prime.integer((state >> 33) as i64)
    };
    let (mut factors, mut pending) = (Vec::new(), vec![product]);
    while let Some(part) = pending.pop() {
        if part.degree() == size {
            factors.push(part);
        } else if part.degree() > size {
            let constants = trace(&Image::new(prime, (0..part.degree()).map(|_| random()).collect()));
            let signs = power(&(constants % &part), prime.modulus() / 2, &part);
            let half = gcd(&part, &(signs - Image::from_integers(prime, &[1])));
            pending.extend([part.div_rem(&half).expect("a monic divisor").0, half]);
        }
    }
    factors
}

fn gcd<'p>(a: &Image<'p>, b: &Image<'p>) -> Image<'p> {
    a.gcd(b).expect("a prime field has no zero divisors")
}

fn power<'p>(base: &Image<'p>, exponent: u64, modulus: &Image<'p>) -> Image<'p> {
    (0..exponent.ilog2()).rev().fold(base % modulus, |result, bit| {
        let square = &result * &result % modulus;
        if exponent >> bit & 1 == 1 { square * base % modulus } else { square }
    })
}
