//! The irrational numbers that a proof needs beyond the drawing's own.

use std::cmp::Ordering;

use curvesym_algebra::{Embedding, Extension, Field, Number, Polynomial, RealRoot, TooLarge};
use malachite_base::num::arithmetic::traits::CheckedSqrt;

/// Why the search for the exact group stopped.
pub enum Stop {
    /// It has to start again in this larger field.
    Grow(Box<Extension>),
    /// No exact group can be proved, for this reason.
    Impossible(&'static str),
}

pub type Found<T> = Result<T, Stop>;

pub const TOO_LARGE: &str = "its ends or centres need too many irrational numbers";

impl From<TooLarge> for Stop {
    fn from(_: TooLarge) -> Self {
        Self::Impossible(TOO_LARGE)
    }
}

/// The working field, and the numbers in it that the verifier will be told.
#[derive(Default)]
pub struct Roots {
    pub field: Field,
    pub listed: Vec<Number>,
}

impl Roots {
    /// A square root that the verifier can have already.
    pub fn known_square_root(&self, square: &Number) -> Option<Number> {
        let rational = square.as_rational().and_then(CheckedSqrt::checked_sqrt).map(Number::from);
        rational.or_else(|| {
            self.listed.iter().find(|&root| root * root == *square && root.sign().is_ge()).cloned()
        })
    }

    pub fn square_root(&mut self, square: &Number) -> Found<Number> {
        match self.known_square_root(square) {
            Some(root) => Ok(root),
            None => self.list(self.field.adjoin_root(&Embedding::identity(&self.field).number(square), 2)?),
        }
    }

    pub fn value(&mut self, root: &RealRoot) -> Found<Number> {
        let is_it =
            |number: &&Number| root.polynomial().evaluate(number).is_zero() && compare(root, number).is_eq();
        match self.listed.iter().find(is_it) {
            Some(number) => Ok(number.clone()),
            None => self.list(self.field.adjoin(root)?),
        }
    }

    fn list(&mut self, extension: Extension) -> Found<Number> {
        if extension.field != self.field {
            return Err(Stop::Grow(extension.into()));
        }
        self.listed.push(extension.value.clone());
        Ok(extension.value)
    }
}

/// How a root compares with a number of the field.
pub fn compare(root: &RealRoot, number: &Number) -> Ordering {
    root.sign_of(&(Polynomial::variable() - Polynomial::from(number.clone())))
}
