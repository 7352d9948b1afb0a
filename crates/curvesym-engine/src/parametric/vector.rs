//! Vectors of numbers or of polynomials.

use std::ops::{Add, Mul, Sub};

/// Anything that adds, subtracts and multiplies.
pub trait Scalar:
    Clone + Add<Self, Output = Self> + Sub<Self, Output = Self> + Mul<Self, Output = Self>
{
}

impl<T: Clone + Add<T, Output = T> + Sub<T, Output = T> + Mul<T, Output = T>> Scalar for T {}

/// The inner product of vectors that are not empty.
pub fn dot<T: Scalar>(a: &[T], b: &[T]) -> T {
    let products = a.iter().zip(b).map(|(a, b)| a.clone() * b.clone());
    products.reduce(|sum, product| sum + product).expect("a vector has coordinates")
}

pub fn cross<T: Scalar>(a: &[T], b: &[T]) -> Vec<T> {
    let minor = |i: usize, j: usize| a[i].clone() * b[j].clone() - a[j].clone() * b[i].clone();
    vec![minor(1, 2), minor(2, 0), minor(0, 1)]
}

pub fn difference<T: Scalar>(a: &[T], b: &[T]) -> Vec<T> {
    a.iter().zip(b).map(|(a, b)| a.clone() - b.clone()).collect()
}

pub fn scaled<T: Scalar>(a: &[T], factor: &T) -> Vec<T> {
    a.iter().map(|a| a.clone() * factor.clone()).collect()
}

/// For points (n, d) of the projective line: positive if `a` precedes `b`, zero if they are one point.
pub fn gap<T: Scalar>(a: &[T; 2], b: &[T; 2]) -> T {
    b[0].clone() * a[1].clone() - a[0].clone() * b[1].clone()
}

/// The determinant of a matrix of two or three rows.
pub fn determinant<T: Scalar>(rows: &[Vec<T>]) -> T {
    match rows {
        [a, b, c] => dot(a, &cross(b, c)),
        _ => rows[0][0].clone() * rows[1][1].clone() - rows[0][1].clone() * rows[1][0].clone(),
    }
}
