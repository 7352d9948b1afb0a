//! Vectors and matrices of complex numbers, in three dimensions. Products are bilinear.

use curvesym_algebra::readable::Readable;
use curvesym_algebra::{Cyclotomic, Number};

pub type Vector = [Cyclotomic; 3];
/// By rows.
pub type Matrix = [Vector; 3];

pub fn axis(index: usize) -> Vector {
    [0, 1, 2].map(|i| i64::from(i == index).into())
}

pub fn dot(a: &Vector, b: &Vector) -> Cyclotomic {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

pub fn cross(a: &Vector, b: &Vector) -> Vector {
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| &a[i] * &b[j] - &a[j] * &b[i])
}

pub fn scaled(vector: &Vector, factor: &Cyclotomic) -> Vector {
    vector.each_ref().map(|entry| entry * factor)
}

/// a · x + b · y.
pub fn combination(a: &Cyclotomic, x: &Vector, b: &Cyclotomic, y: &Vector) -> Vector {
    [0, 1, 2].map(|i| a * &x[i] + b * &y[i])
}

pub fn is_zero(vector: &Vector) -> bool {
    vector.iter().all(Cyclotomic::is_zero)
}

/// A real vector along one that is a complex multiple of such, and not zero. It is as short to write as is easy.
pub fn real_direction(vector: &Vector) -> Vector {
    let lead = vector.iter().find(|entry| !entry.is_zero()).expect("the vector is not zero");
    let parts = [Cyclotomic::re, Cyclotomic::im].map(|part| vector.each_ref().map(part));
    let real = parts[usize::from(lead.re().is_zero())]
        .each_ref()
        .map(|x| if x.is_zero() { 0.into() } else { x.clone() });
    match real.iter().filter(|entry| !entry.is_zero()).count() {
        1 => real.map(|entry| i64::from(!entry.is_zero()).into()),
        _ => {
            let unit = real.iter().flat_map(Cyclotomic::terms).find_map(|(_, c)| c.inverse());
            scaled(&real, &unit.unwrap_or_else(|| 1.into()).into())
        }
    }
}

/// The direction of the columns of a matrix of rank one.
pub fn column(matrix: &Matrix) -> Vector {
    let mut columns = (0..3).map(|j| matrix.each_ref().map(|row| row[j].clone()));
    real_direction(&columns.find(|column| !is_zero(column)).expect("the matrix is not zero"))
}

/// The real part of `above`, over a real number that is not zero.
pub fn quotient(above: &Cyclotomic, below: &Cyclotomic) -> Readable {
    if let Some(inverse) = below.as_number().as_ref().and_then(Number::inverse) {
        return Readable::real_part(&(above * Cyclotomic::from(inverse)));
    }
    match multiple(&above.re(), below) {
        Some(multiple) => Readable::real_part(&multiple.into()),
        None => Readable::real_part(above) / Readable::real_part(below),
    }
}

/// The element of the real field that is a / b, if their first terms show one.
pub fn multiple(a: &Cyclotomic, b: &Cyclotomic) -> Option<Number> {
    let first = |sum: &Cyclotomic| sum.terms().next().map(|(_, c)| c.clone());
    let guess = if a.is_zero() { 0.into() } else { first(a)? * first(b)?.inverse()? };
    (a - b * Cyclotomic::from(guess.clone())).is_zero().then_some(guess)
}
