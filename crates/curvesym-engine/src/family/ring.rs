//! Polynomials in the constants with square roots adjoined, each root as one more variable.

use curvesym_algebra::Multivariate;
use curvesym_model::Family;

pub type Vector = Vec<Multivariate>;

#[derive(Clone, Debug)]
pub struct Ring {
    /// The variable of the first root, which follows those of the constants.
    first: usize,
    radicands: Vec<Multivariate>,
}

impl Ring {
    pub fn new(family: &Family) -> Self {
        Self { first: Family::FIRST + family.constants().len(), radicands: Vec::new() }
    }

    /// For products in which no root occurs.
    pub fn rational() -> Self {
        Self { first: Family::FIRST + Family::MAX_CONSTANTS, radicands: Vec::new() }
    }

    /// The ring with a square root of a polynomial in the constants, and that root.
    pub fn with_root(&self, radicand: Multivariate) -> (Self, Multivariate) {
        let root = Multivariate::variable(self.first + self.radicands.len());
        (Self { first: self.first, radicands: [&self.radicands[..], &[radicand]].concat() }, root)
    }

    /// The first root.
    pub fn root(&self) -> Multivariate {
        Multivariate::variable(self.first)
    }

    /// The square of the first root.
    pub fn radicand(&self) -> Option<&Multivariate> {
        self.radicands.first()
    }

    /// Replaces the square of each root by its radicand.
    pub fn reduce(&self, p: Multivariate) -> Multivariate {
        (self.first..).zip(&self.radicands).fold(p, |p, (variable, radicand)| {
            if p.degree_in(variable) < 2 {
                return p;
            }
            let root = Multivariate::variable(variable);
            p.coefficients_in(variable).chunks(2).rev().fold(Multivariate::zero(), |higher, pair| {
                higher * radicand + &pair[0] + pair.get(1).map(|odd| odd * &root).unwrap_or_default()
            })
        })
    }

    /// factor · base^exponent.
    pub fn times_power(&self, factor: &Multivariate, base: &Multivariate, exponent: usize) -> Multivariate {
        (0..exponent).fold(factor.clone(), |power, _| self.reduce(power * base))
    }

    pub fn dot(&self, a: &[Multivariate], b: &[Multivariate]) -> Multivariate {
        self.reduce(a.iter().zip(b).fold(Multivariate::zero(), |sum, (a, b)| sum + a * b))
    }

    pub fn cross(&self, a: &[Multivariate], b: &[Multivariate]) -> Vector {
        [(1, 2), (2, 0), (0, 1)].map(|(i, j)| self.reduce(&a[i] * &b[j] - &a[j] * &b[i])).into()
    }

    pub fn scaled(&self, vector: &[Multivariate], factor: &Multivariate) -> Vector {
        vector.iter().map(|entry| self.reduce(entry * factor)).collect()
    }

    /// The element with the first root negated.
    pub fn conjugate(&self, p: &Multivariate) -> Multivariate {
        let even = p.at(self.first, &0.into());
        &even + &even - p
    }

    /// A polynomial in the constants that vanishes where the element does, for either sign of the first root.
    pub fn norm(&self, p: &Multivariate) -> Multivariate {
        if p.degree_in(self.first) == 0 { p.clone() } else { self.reduce(p * self.conjugate(p)) }
    }

    /// The same ratios in lowest terms, with the first root cleared from the last entry.
    pub fn rationalized(&self, list: &[Multivariate]) -> Vector {
        match list.last().filter(|last| last.degree_in(self.first) > 0) {
            Some(last) => Multivariate::cancelled(&self.scaled(list, &self.conjugate(last))),
            None => Multivariate::cancelled(list),
        }
    }

    /// The list without its common factor in the constants. One with roots must stay: it may divide zero.
    pub fn without_content(&self, list: &[Multivariate]) -> Vector {
        let roots = self.first..self.first + self.radicands.len();
        let parts = roots.fold(list.to_vec(), |parts, root| columns(&parts, root).concat());
        let content = Multivariate::gcd_of(&parts);
        list.iter().map(|p| p.exact_div(&content).unwrap_or_default()).collect()
    }

    /// For a multiple of a vector without roots, that vector in lowest terms; `None` if it is zero.
    pub fn direction(&self, vector: &[Multivariate]) -> Option<Vector> {
        let roots = self.first..self.first + self.radicands.len();
        let part = roots.fold(vector.to_vec(), |part, variable| {
            let top = part.iter().map(|p| p.degree_in(variable)).max().unwrap_or(0);
            part.iter().map(|p| p.coefficients_in(variable).get(top).cloned().unwrap_or_default()).collect()
        });
        (!is_zero(&part)).then(|| Multivariate::cancelled(&part))
    }

    /// Each polynomial with p / q for one variable, times q to their highest degree in it.
    pub fn forms_at(&self, list: &[Multivariate], variable: usize, [p, q]: [&Multivariate; 2]) -> Vector {
        let rows: Vec<_> = list.iter().map(|polynomial| polynomial.coefficients_in(variable)).collect();
        let (mut images, mut power) = (vec![Multivariate::zero(); list.len()], Multivariate::one());
        for index in (0..=degree_in(list, variable)).rev() {
            for (image, row) in images.iter_mut().zip(&rows) {
                *image = self.reduce(&*image * p + row.get(index).map(|c| c * &power).unwrap_or_default());
            }
            power = self.reduce(power * q);
        }
        images
    }
}

pub fn integer(value: i64) -> Multivariate {
    curvesym_algebra::Number::from(value).into()
}

pub fn is_zero(vector: &[Multivariate]) -> bool {
    vector.iter().all(Multivariate::is_zero)
}

pub fn degree_in(list: &[Multivariate], variable: usize) -> usize {
    list.iter().map(|p| p.degree_in(variable)).max().unwrap_or(0)
}

/// For each power of a variable, its coefficients in all the polynomials.
pub fn columns(list: &[Multivariate], variable: usize) -> Vec<Vector> {
    let rows: Vec<_> = list.iter().map(|p| p.coefficients_in(variable)).collect();
    let column =
        |power| rows.iter().map(|row: &Vector| row.get(power).cloned().unwrap_or_default()).collect();
    (0..=degree_in(list, variable)).map(column).collect()
}

/// Every two items, each pair once.
pub fn pairs<T>(list: &[T]) -> impl Iterator<Item = (&T, &T)> {
    list.iter().enumerate().flat_map(move |(index, a)| list[..index].iter().map(move |b| (a, b)))
}
