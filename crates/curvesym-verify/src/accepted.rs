//! Values that the verifier has accepted.

use std::ops::Deref;
use std::rc::Rc;

use crate::v2::{Entry, File};
use crate::{Cancellation, Verdict};

/// A certificate or a file that has passed every check. Only a check makes one, and it cannot be changed.
#[derive(Clone, Debug, PartialEq)]
pub struct Accepted<T>(T);

/// What the verifier can check. Other crates cannot implement it.
pub trait Checkable: Sealed {
    /// Places in a rejection are relative to the value.
    fn check_unless(&self, is_cancelled: &Cancellation) -> Verdict;
}

/// Public in a private module, so that no other crate can name it.
pub trait Sealed {}

impl Sealed for crate::format::Certificate {}
impl Sealed for crate::format::File {}
impl<C> Sealed for crate::v2::Certificate<C> {}
impl Sealed for Entry {}
impl Sealed for File {}

/// Checks every claim in a certificate or a file.
pub fn accept<T: Checkable>(value: T) -> Verdict<Accepted<T>> {
    accept_unless(value, || false)
}

/// Like [`accept`], but asks `is_cancelled` every few milliseconds, and rejects once it says yes.
pub fn accept_unless<T: Checkable>(
    value: T,
    is_cancelled: impl Fn() -> bool + 'static,
) -> Verdict<Accepted<T>> {
    value.check_unless(&(Rc::new(is_cancelled) as Cancellation))?;
    Ok(Accepted(value))
}

impl<T> Accepted<T> {
    /// The value, without its seal.
    pub fn into_inner(self) -> T {
        self.0
    }

    /// A copy of a certificate, as one of any kind.
    pub fn to_entry(&self) -> Accepted<Entry>
    where
        T: Clone + Into<Entry>,
    {
        Accepted(self.0.clone().into())
    }

    /// A copy of a file, as one of any version.
    pub fn to_file(&self) -> Accepted<File>
    where
        T: Clone + Into<File>,
    {
        Accepted(self.0.clone().into())
    }
}

impl<T> Deref for Accepted<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}
