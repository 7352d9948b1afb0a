//! Arithmetic over a few rings, which shares nothing with the engine's.

mod complex;
mod convolution;
mod euclid;
mod interval;
mod number_field;
mod polynomial;
mod quotient;
mod residues;
mod sparse;
#[cfg(test)]
mod tests;

pub use complex::Complex;
pub use interval::{Interval, Intervals};
use malachite_base::num::arithmetic::traits::AddMulAssign;
use malachite_nz::integer::Integer;
pub use number_field::NumberField;
pub use polynomial::{Poly, determinant, dot};
pub use quotient::Quotient;
pub use residues::Residues;
pub use sparse::{Sparse, power};

use crate::Budget;
use crate::format::Polynomial;

/// A commutative ring that Z\[theta\] maps into.
pub trait Ring: Clone {
    /// An element in normal form, or a sum on its way there. The default is zero.
    type Element: Clone + Default + PartialEq;
    /// The work of starting one product.
    const STEP: u64 = 16;

    /// What pays for its arithmetic.
    fn budget(&self) -> &Budget;
    /// The image of Σ coordinates\[i\] theta^i.
    fn number(&self, coordinates: &[Integer]) -> Self::Element;
    /// sum += a · b, for `a` and `b` in normal form.
    fn add_product(&self, sum: &mut Self::Element, a: &Self::Element, b: &Self::Element);
    /// Brings a sum into normal form.
    fn normalize(&self, _sum: &mut Self::Element) {}

    /// sum += a · b on lists of coefficients. The sum is long enough.
    fn add_list_product(&self, sum: &mut [Self::Element], a: &[Self::Element], b: &[Self::Element]) {
        polynomial::add_by_terms(self, sum, a, b);
    }

    /// Pays for multiplying lists of these lengths, apart from what each product costs.
    fn spend_on_lists(&self, a: usize, b: usize) {
        self.budget().spend((a as u64 + 1) * (b as u64 + 2) * Self::STEP);
    }

    fn integer(&self, value: impl Into<Integer>) -> Self::Element {
        self.number(&[value.into()])
    }

    fn multiply(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        let mut product = Self::Element::default();
        self.add_product(&mut product, a, b);
        self.normalize(&mut product);
        product
    }

    /// The image of a polynomial of the certificate.
    fn poly<const V: char>(&self, polynomial: &Polynomial<V>) -> Poly<'_, Self> {
        Poly::new(self, polynomial.rows().iter().map(|row| self.number(row)).collect())
    }

    /// The polynomial with these integer coefficients, constant first.
    fn integers<T: Into<Integer>>(&self, coefficients: impl IntoIterator<Item = T>) -> Poly<'_, Self> {
        Poly::new(self, coefficients.into_iter().map(|c| self.integer(c)).collect())
    }
}

/// Z\[theta\] itself.
pub trait Exact: Ring {
    /// The inverse of [`Ring::number`].
    fn coordinates<'a>(&self, element: &'a Self::Element) -> &'a [Integer];
    /// All of this ring modulo a prime, whichever factor of its polynomial the real theta belongs to.
    fn modulo(&self, residues: &Residues) -> impl Modular;
}

/// Z\[theta\] modulo a prime.
pub trait Modular: Ring {
    /// The inverse of a unit.
    fn inverse(&self, element: &Self::Element) -> Option<Self::Element>;
    /// The integers modulo the prime.
    fn residues(&self) -> &Residues;
    /// How many of those make an element: the coefficients of the powers of one generator.
    fn width(&self) -> usize;
    /// Those of an element. Zeros at the end may be left out.
    fn entries(element: &Self::Element) -> &[u64];
    /// The element that is this polynomial in the generator, in normal form.
    fn with_entries(&self, entries: impl Iterator<Item = u64>) -> Self::Element;
}

/// The integers, for curves without a field.
#[derive(Clone)]
pub struct Integers(Budget);

impl Integers {
    pub fn new(budget: &Budget) -> Self {
        Self(budget.clone())
    }
}

impl Ring for Integers {
    type Element = Integer;

    fn budget(&self) -> &Budget {
        &self.0
    }

    fn number(&self, coordinates: &[Integer]) -> Integer {
        coordinates.first().cloned().unwrap_or_default()
    }

    fn add_product(&self, sum: &mut Integer, a: &Integer, b: &Integer) {
        self.0.spend_on(a, b);
        sum.add_mul_assign(a, b);
    }
}

impl Exact for Integers {
    fn coordinates<'a>(&self, element: &'a Integer) -> &'a [Integer] {
        std::slice::from_ref(element)
    }

    fn modulo(&self, residues: &Residues) -> impl Modular {
        residues.clone()
    }
}

/// Implements +, − and · for every mix of owned and borrowed operands.
macro_rules! operators {
    ([$($generics:tt)*] $type:ty, |$a:ident, $b:ident| $sum:expr, $difference:expr, $product:expr) => {
        operators!(Add::add [$($generics)*] $type, |$a, $b| $sum);
        operators!(Sub::sub [$($generics)*] $type, |$a, $b| $difference);
        operators!(Mul::mul [$($generics)*] $type, |$a, $b| $product);
    };
    ($trait:ident::$method:ident [$($generics:tt)*] $type:ty, |$a:ident, $b:ident| $body:expr) => {
        impl<$($generics)*, B: std::borrow::Borrow<$type>> std::ops::$trait<B> for &$type {
            type Output = $type;
            fn $method(self, other: B) -> $type {
                let ($a, $b): (&$type, &$type) = (self, other.borrow());
                $body
            }
        }
        impl<$($generics)*, B: std::borrow::Borrow<Self>> std::ops::$trait<B> for $type {
            type Output = Self;
            fn $method(self, other: B) -> Self {
                std::ops::$trait::$method(&self, other)
            }
        }
    };
}
pub(crate) use operators;
