//! Reading quotients of polynomials at the real roots of one polynomial. Conjugate roots share the work.

use std::cell::OnceCell;
use std::cmp::Ordering;

use malachite_base::num::arithmetic::traits::{Abs, Sign};
use malachite_base::num::basic::traits::Zero;
use malachite_q::Rational;
use malachite_q::rational::arithmetic::traits::Approximate;

use super::evaluator::{BITS, Evaluator, settled};
use super::factor::{Effort, Factor};
use super::memo::Memo;
use super::pattern::Pattern;
use super::trigonometry::{DENOMINATOR_PER_DEGREE, Function};
use super::{Form, Readable};
use crate::number::raise_precision;
use crate::{Field, Polynomial, RealRoot};

/// Reads numbers at the roots of one squarefree polynomial. It does no work until it is asked.
pub struct Reader {
    polynomial: Polynomial,
    field: Field,
    effort: Effort,
    /// The same reader with more effort.
    thorough: OnceCell<Box<Reader>>,
    evaluator: Evaluator,
    factors: OnceCell<Vec<Factor>>,
    /// By the index of a factor, a numerator and a denominator.
    findings: Memo<(usize, [Polynomial; 2]), Finding>,
    /// Likewise, the n for which each value is the tangent of a multiple of π/n.
    tangents: Memo<(usize, [Polynomial; 2]), Option<u64>>,
}

/// What a quotient is at all the roots of one factor.
enum Finding {
    Constant(Readable),
    Conjugates(Pattern),
    /// The function at a multiple of π/n.
    Angle(Function, u64),
    Nothing,
}

/// A [`Reader`] at one root. A denominator must not vanish there.
pub struct AtRoot<'a> {
    reader: &'a Reader,
    root: &'a RealRoot,
    values: Memo<Polynomial, Rational>,
    factor: OnceCell<usize>,
}

impl Reader {
    /// A reader for the roots of `polynomial`. All polynomials are rational or over `field`.
    pub fn new(polynomial: &Polynomial, field: &Field) -> Self {
        Self {
            polynomial: polynomial.clone(),
            field: field.clone(),
            effort: Effort::QUICK,
            thorough: OnceCell::new(),
            evaluator: Evaluator::new(),
            factors: OnceCell::new(),
            findings: Memo::new(),
            tangents: Memo::new(),
        }
    }

    /// The reader at one of the roots.
    pub fn at<'a>(&'a self, root: &'a RealRoot) -> AtRoot<'a> {
        AtRoot { reader: self, root, values: Memo::new(), factor: OnceCell::new() }
    }

    /// The monic factors over the field, which are irreducible where finding those is quick.
    pub fn factors(&self) -> impl Iterator<Item = &Polynomial> {
        self.all_factors().iter().map(|factor| &factor.polynomial)
    }

    fn all_factors(&self) -> &[Factor] {
        self.factors.get_or_init(|| Factor::all(&self.polynomial, &self.field, self.effort))
    }
}

impl AtRoot<'_> {
    /// The same, searching much longer before it settles for a decimal.
    pub fn thorough(&self) -> Self {
        let Reader { polynomial, field, thorough, .. } = self.reader;
        let new = || Box::new(Reader { effort: Effort::THOROUGH, ..Reader::new(polynomial, field) });
        thorough.get_or_init(new).at(self.root)
    }

    /// A bound on the degree of every number that is read here.
    pub fn degree(&self) -> usize {
        self.factor().dimension()
    }

    /// The exact sign of a polynomial.
    pub fn sign(&self, polynomial: &Polynomial) -> Ordering {
        self.value(polynomial).sign()
    }

    /// A quotient as a decimal. This takes no search.
    pub fn approximate(&self, above: &Polynomial, below: &Polynomial) -> Readable {
        Readable { form: Form::Decimal, value: settled(self.value(above) / self.value(below)) }
    }

    /// A quotient in the best form that is quick to find.
    pub fn read(&self, above: &Polynomial, below: &Polynomial) -> Readable {
        // The entries of an orthogonal matrix come with both signs.
        if above.leading().sign().is_lt() {
            return -&self.read(&-above, below);
        }
        let decimal = self.approximate(above, below);
        if decimal.is_zero() {
            return Rational::ZERO.into();
        }
        let (quotient, approx) = ([above, below], decimal.to_f64());
        match &*self.reader.findings.get(&self.key(quotient), || self.find(quotient, approx)) {
            Finding::Constant(constant) => constant.clone(),
            Finding::Conjugates(pattern) => pattern.read(
                &|precision| self.reader.evaluator.bounds(quotient, self.root, precision),
                decimal.value,
            ),
            Finding::Angle(function, n) => Readable::closed(function.form(approx, *n), decimal.value),
            Finding::Nothing => {
                self.simple_fraction(quotient, &decimal.value).map_or(decimal, Readable::from)
            }
        }
    }

    /// The square root of a positive quotient.
    pub fn square_root(&self, above: &Polynomial, below: &Polynomial) -> Readable {
        let root = |precision: u64| {
            self.reader.evaluator.bounds([above, below], self.root, 2 * precision)?.square_root()
        };
        let value = settled(raise_precision(|precision| root(precision)?.value_to(BITS)));
        let element = self.factor().quotient([above, below]);
        let Some(of_square) = element.and_then(|element| self.factor().minimal_polynomial(&element)) else {
            return Readable { form: Form::Decimal, value };
        };
        let square = Polynomial::variable().pow(2);
        let factors = of_square.substitute(&square, &Polynomial::one(), of_square.degree()).factors();
        let minimal = raise_precision(|precision| {
            let bounds = root(precision)?;
            let mut possible =
                factors.iter().filter(|factor| factor.bounds_at(&bounds).sign().is_none_or(Ordering::is_eq));
            possible.next().filter(|_| possible.next().is_none())
        });
        match minimal.degree() {
            1 => (&-&minimal.coefficient(0)).into(),
            _ => Pattern::of(minimal.clone()).read(&root, value),
        }
    }

    /// The multiple of π, between −1/2 and 1/2, whose tangent is the quotient, if it is a rational one.
    pub fn arctangent(&self, above: &Polynomial, below: &Polynomial) -> Option<Rational> {
        let approx = self.approximate(above, below).to_f64();
        Some(Function::Tan.exact_angle(approx, self.tangent_denominator([above, below], approx)?))
    }

    fn value(&self, polynomial: &Polynomial) -> Rational {
        Rational::clone(&self.values.get(polynomial, || self.reader.evaluator.value(polynomial, self.root)))
    }

    fn factor_index(&self) -> usize {
        *self.factor.get_or_init(|| {
            let others = self.reader.all_factors().split_last().map_or(&[][..], |(_, others)| others);
            others.iter().take_while(|factor| !self.root.is_root_of_factor(&factor.polynomial)).count()
        })
    }

    fn factor(&self) -> &Factor {
        &self.reader.all_factors()[self.factor_index()]
    }

    fn key(&self, quotient: [&Polynomial; 2]) -> (usize, [Polynomial; 2]) {
        (self.factor_index(), quotient.map(Polynomial::clone))
    }

    fn find(&self, quotient: [&Polynomial; 2], approx: f64) -> Finding {
        let Some(element) = self.factor().quotient(quotient) else { return Finding::Nothing };
        if element.degree() == 0 {
            return Finding::Constant((&element.leading()).into());
        }
        if let Some(minimal) = self.factor().minimal_polynomial(&element) {
            return Finding::Conjugates(Pattern::of(minimal));
        }
        let cosine =
            self.guess_denominator(Function::Cos.angle(approx) / 2.0).filter(|_| approx.abs() <= 1.0);
        match cosine.filter(|n| self.factor().is_cosine(&element, *n)) {
            Some(n) => Finding::Angle(Function::Cos, n),
            None => self
                .tangent_denominator(quotient, approx)
                .map_or(Finding::Nothing, |n| Finding::Angle(Function::Tan, n)),
        }
    }

    /// A quotient can be rational at one root of a polynomial that was too large to factor.
    fn simple_fraction(&self, [above, below]: [&Polynomial; 2], value: &Rational) -> Option<Rational> {
        let guess = value.approximate(&1_000_000u32.into());
        let is_near = !self.factor().is_irreducible && (&guess - value).abs() << 60u32 < value.abs();
        (is_near && self.sign(&(above - below.scale(&guess.clone().into()))).is_eq()).then_some(guess)
    }

    /// An n for which the quotient is the tangent of a multiple of π/n, by the cosine of twice that angle.
    fn tangent_denominator(&self, [above, below]: [&Polynomial; 2], approx: f64) -> Option<u64> {
        *self.reader.tangents.get(&self.key([above, below]), || {
            let n = self.guess_denominator(Function::Tan.angle(approx))?;
            let (above, below) = (above * above, below * below);
            let cosine = self.factor().quotient([&(&below - &above), &(&below + &above)])?;
            self.factor().is_cosine(&cosine, n).then_some(n)
        })
    }

    /// The denominator that a fraction seems to have, among those that the factor's degree allows.
    fn guess_denominator(&self, fraction: f64) -> Option<u64> {
        let is_whole = |multiple: f64| (multiple - multiple.round()).abs() < 1e-9;
        (1..DENOMINATOR_PER_DEGREE * self.factor().dimension() as u64)
            .find(|n| is_whole(fraction * *n as f64))
    }
}
