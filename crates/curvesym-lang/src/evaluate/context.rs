//! The state of one evaluation: its number field, its allowance of work, and its place in the text.

use curvesym_algebra::symbolic::logarithms::Logarithms;
use curvesym_algebra::{Extension, Field, Number, Polynomial, Rational, TooLarge, cancel};
use curvesym_model::{Code, Diagnostic, Fallible, Implicit, Span};
use malachite_base::num::logic::traits::SignificantBits;

use super::chart::Domain;
use super::monomial::{Atom, Monomial};
use super::sum::bits;
use crate::limits;

/// Why an evaluation ends early.
pub(super) enum Stop {
    Error(Box<Diagnostic>),
    /// The field grew or a logarithm came apart, so the values so far are written in the wrong terms. That
    /// happens rarely, and starting over is simpler than carrying every value across.
    Restart,
    /// A root has changed the [`Domain`], so the formula must be worked out again.
    Reparametrize,
}

pub(super) type Outcome<T> = Result<T, Stop>;

impl From<Diagnostic> for Stop {
    fn from(error: Diagnostic) -> Self {
        Self::Error(error.into())
    }
}

/// An algebraic number by its description.
#[derive(PartialEq)]
pub(super) enum Algebraic {
    /// The real n-th root of a number, with its n.
    Root(Number, u64),
    /// The cosine of this multiple of π.
    Cos(Rational),
    /// A real root of a rational polynomial, counted from 0 in increasing order.
    RootOf(Polynomial, usize),
}

pub(super) struct Context {
    pub field: Field,
    known: Vec<(Algebraic, Number)>,
    pub logarithms: Logarithms,
    /// The work left, in estimated nanoseconds, so that a refusal never depends on the machine.
    allowance: u64,
    /// The text that is being evaluated.
    pub span: Span,
    /// The interval of the curve, or else the curve.
    pub interval_span: Span,
    pub domain: Domain,
    /// Whether the figure is an equation, which has a lower limit of degree.
    pub is_equation: bool,
    /// If roots of unity are kept as unknowns: into how many equal parts those so far divide a turn.
    pub turn_parts: Option<u64>,
    /// Where each free or transcendental constant first arose.
    origins: Vec<(Atom, Span)>,
    pub warnings: Vec<Diagnostic>,
}

impl Context {
    pub(super) fn new(domain: Domain) -> Self {
        let (known, origins, warnings) = (Vec::new(), Vec::new(), Vec::new());
        Self {
            field: Field::rationals(),
            known,
            logarithms: Logarithms::default(),
            allowance: limits::WORK,
            span: 0..0,
            interval_span: 0..0,
            domain,
            is_equation: false,
            turn_parts: None,
            origins,
            warnings,
        }
    }

    /// Runs `work` until it ends without a restart.
    pub(super) fn settle<T>(&mut self, mut work: impl FnMut(&mut Self) -> Outcome<T>) -> Fallible<T> {
        loop {
            self.origins.clear();
            self.warnings.clear();
            match work(self) {
                Ok(value) => return Ok(value),
                Err(Stop::Error(error)) => return Err(*error),
                Err(Stop::Restart) if matches!(self.domain, Domain::Interval(_) | Domain::Chart(_)) => {
                    self.domain = Domain::Wanted;
                }
                Err(Stop::Restart | Stop::Reparametrize) => {}
            }
        }
    }

    pub(super) fn error(&self, code: Code, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(code, self.span.clone(), message)
    }

    pub(super) fn division_by_zero(&self) -> Stop {
        self.error(Code::DivisionByZero, "this divides by zero").help("the divisor simplifies to 0").into()
    }

    pub(super) fn degree_too_high(&self) -> Stop {
        let (limit, of) =
            if self.is_equation { (Implicit::MAX_DEGREE, " for an equation") } else { (limits::DEGREE, "") };
        self.error(Code::Limit, format!("the degree here is above the limit of {limit}{of}")).into()
    }

    pub(super) fn too_large(&self) -> Stop {
        self.error(Code::Limit, "this formula is too large to expand")
            .help("lower its degree or its numbers")
            .into()
    }

    pub(super) fn field_too_large(&self) -> Stop {
        let message =
            format!("the constants here need a number field of degree above {}", limits::FIELD_DEGREE);
        self.error(Code::Limit, message).help("use fewer different roots and angles").into()
    }

    /// Long formulas may take long: the allowance is there for short ones that expand.
    pub(super) fn allow(&mut self, work: u64) {
        self.allowance = self.allowance.saturating_add(work);
    }

    pub(super) fn spend(&mut self, work: u64) -> Outcome<()> {
        cancel::checkpoint();
        self.allowance = self.allowance.checked_sub(work).ok_or_else(|| self.too_large())?;
        Ok(())
    }

    pub(super) fn check_bits(&self, bits: u64) -> Outcome<()> {
        if bits > limits::BITS {
            return Err(self
                .error(Code::Limit, format!("the numbers here have over {} bits", limits::BITS))
                .into());
        }
        Ok(())
    }

    pub(super) fn check_field(&self, degree: usize, field_degree: usize) -> Outcome<()> {
        if degree * field_degree > limits::DEGREE_TIMES_FIELD_DEGREE {
            let message = format!(
                "degree {degree} over a number field of degree {field_degree} is too much: the product may be at most {}",
                limits::DEGREE_TIMES_FIELD_DEGREE,
            );
            return Err(self.error(Code::Limit, message).into());
        }
        Ok(())
    }

    /// Exponents are never worked out, so they may be large, but not so large as to slow each product.
    pub(super) fn check_exponents(&self, monomial: &Monomial) -> Outcome<()> {
        let is_long = |(_, exponent): &(Atom, Rational)| exponent.significant_bits() > limits::EXPONENT_BITS;
        if monomial.powers().iter().any(is_long) { Err(self.degree_too_high()) } else { Ok(()) }
    }

    pub(super) fn note_origin(&mut self, atom: &Atom) {
        if !atom.varies() && self.origins.len() < limits::VARIABLES && self.origin(atom).is_none() {
            self.origins.push((atom.clone(), self.span.clone()));
        }
    }

    pub(super) fn origin(&self, atom: &Atom) -> Option<Span> {
        self.origins.iter().find(|(known, _)| known == atom).map(|(_, span)| span.clone())
    }

    /// The number, in the field, which grows if it must.
    pub(super) fn algebraic(&mut self, wanted: Algebraic) -> Outcome<Number> {
        self.spend(50 * self.known.len() as u64)?;
        if let Some((_, value)) = self.known.iter().find(|(known, _)| *known == wanted) {
            return Ok(value.clone());
        }
        let extension =
            self.adjoin(&wanted)?.ok().filter(|grown| grown.field.degree() <= limits::FIELD_DEGREE);
        let Extension { field, value, embedding } = extension.ok_or_else(|| self.field_too_large())?;
        // Rational numbers belong to every field as they are.
        let must_restart = self.field.degree() > 1 && field.degree() > self.field.degree();
        self.known.push((wanted, 0.into()));
        for (known, value) in self.known.iter_mut().filter(|_| must_restart) {
            *value = embedding.number(value);
            if let Algebraic::Root(radicand, _) = known {
                *radicand = embedding.number(radicand);
            }
        }
        self.known.last_mut().into_iter().for_each(|(_, last)| last.clone_from(&value));
        self.field = field;
        if must_restart { Err(Stop::Restart) } else { Ok(value) }
    }

    fn adjoin(&mut self, wanted: &Algebraic) -> Outcome<Result<Extension, TooLarge>> {
        let (degree, size) = match wanted {
            Algebraic::Root(radicand, index) => (*index, bits(radicand)),
            Algebraic::Cos(_) => (2, 1),
            Algebraic::RootOf(polynomial, _) => {
                (polynomial.degree() as u64, polynomial.coefficients().iter().map(bits).max().unwrap_or(1))
            }
        };
        let generator = self.field.minimal_polynomial().iter().map(SignificantBits::significant_bits).max();
        let degree = degree.min(limits::FIELD_DEGREE as u64) * self.field.degree() as u64;
        let words = (size + generator.unwrap_or(0)) / 64 + 1;
        self.spend((degree * degree).saturating_mul(5_000 + 100 * words * words))?;
        Ok(match wanted {
            Algebraic::Root(radicand, index) => self.field.adjoin_root(radicand, *index),
            Algebraic::Cos(multiple) => self.field.adjoin_cos(multiple),
            Algebraic::RootOf(polynomial, index) => {
                let roots = polynomial.squarefree().real_roots();
                let message = format!("this polynomial has only {} real roots", roots.len());
                self.field.adjoin(roots.get(*index).ok_or_else(|| self.error(Code::NotACurve, message))?)
            }
        })
    }
}
