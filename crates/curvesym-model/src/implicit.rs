//! A plane curve given by an equation.

use curvesym_algebra::{Field, Multivariate};

/// The real zeros of a polynomial in x and y, which are its variables 0 and 1.
#[derive(Clone, Debug, PartialEq)]
pub struct Implicit {
    equation: Multivariate,
}

impl Implicit {
    /// The greatest degree of an equation.
    pub const MAX_DEGREE: usize = 128;

    /// The curve on which a polynomial vanishes; `None` if it is constant, or has a third variable.
    pub fn new(polynomial: &Multivariate) -> Option<Self> {
        let is_plane = (1..=2).contains(&polynomial.variables());
        is_plane.then(|| Self { equation: polynomial.squarefree().over_canonical_field().primitive() })
    }

    /// The same, written over the field that the polynomial is in. A family's certificate needs that.
    pub fn in_its_field(polynomial: &Multivariate) -> Option<Self> {
        (1..=2)
            .contains(&polynomial.variables())
            .then(|| Self { equation: polynomial.squarefree().primitive() })
    }

    /// The polynomial: each factor once, over the canonical field, with the least integer coordinates.
    pub fn equation(&self) -> &Multivariate {
        &self.equation
    }

    /// The field of the coefficients.
    pub fn field(&self) -> Field {
        self.equation.field()
    }
}
