//! A curve given by rational functions of one parameter.

use std::fmt;

use curvesym_algebra::readable::Readable;
use curvesym_algebra::{Field, ProjectiveArc, Rational, RationalMap};
use malachite_base::num::conversion::traits::RoundingFrom;
use malachite_base::rounding_modes::RoundingMode::Nearest;

/// A curve x(s) in the plane or in space, made rational.
#[derive(Clone, Debug, PartialEq)]
pub struct Parametric {
    /// Two or three functions of the rational parameter s, not all constant, over the canonical field.
    pub map: RationalMap,
    /// The values that s takes, unless it takes all. The ends lie in the map's field.
    pub arc: Option<ProjectiveArc>,
    /// How s depends on the user's parameter t.
    pub substitution: Substitution,
}

impl Parametric {
    /// The greatest degree.
    pub const DEGREE: usize = 1000;
    /// The greatest degree before factors cancel.
    pub const UNCANCELLED_DEGREE: usize = 4000;
    /// The greatest degree of the field.
    pub const FIELD_DEGREE: usize = 32;
    /// The greatest product of the two degrees.
    pub const DEGREE_TIMES_FIELD_DEGREE: usize = 2048;

    /// Whether a curve of this degree over this field is within the limits.
    pub fn fits(degree: usize, field: &Field) -> bool {
        degree <= Self::DEGREE
            && field.degree() <= Self::FIELD_DEGREE
            && degree * field.degree() <= Self::DEGREE_TIMES_FIELD_DEGREE
    }

    /// A curve whose own parameter is the rational one.
    pub fn new(map: RationalMap, arc: Option<ProjectiveArc>) -> Self {
        Self { map, arc, substitution: Substitution::None }
    }

    /// The field of the coefficients and of the arc's ends.
    pub fn field(&self) -> Field {
        let ends = self.arc.iter().flat_map(|arc| [&arc.start, &arc.end]).flatten();
        let fields = ends.map(|end| end.field().clone()).chain([self.map.field()]);
        fields.max_by_key(Field::degree).unwrap_or_default()
    }
}

/// How the rational parameter s depends on the user's parameter t.
#[derive(Clone, Debug, PartialEq)]
pub enum Substitution {
    /// s = t
    None,
    /// s = tan(ωt/2)
    Tangent(Frequency),
    /// s = e^(ωt)
    Exponential(Frequency),
    /// t is this rational function of s, in the plain language, so that a root of t is rational too.
    Root(String),
}

/// The positive ω of a substitution. It displays as source text.
#[derive(Clone, Debug, PartialEq)]
pub enum Frequency {
    /// This rational number.
    Rational(Rational),
    /// This rational number times π.
    TimesPi(Rational),
    /// Another number, such as √2 or ln 2.
    Other {
        /// The number as source text.
        exact: String,
        /// Its approximate value.
        approx: f64,
    },
}

impl Frequency {
    /// A positive rational multiple of it.
    pub fn times(&self, factor: &Rational) -> Self {
        match self {
            Self::Rational(value) => Self::Rational(value * factor),
            Self::TimesPi(multiple) => Self::TimesPi(multiple * factor),
            Self::Other { .. } if *factor == 1u32 => self.clone(),
            Self::Other { exact, approx } => Self::Other {
                exact: format!("{factor}*({exact})"),
                approx: approx * f64::rounding_from(factor, Nearest).0,
            },
        }
    }

    /// The approximate value.
    pub fn to_f64(&self) -> f64 {
        match self {
            Self::Rational(value) => f64::rounding_from(value, Nearest).0,
            Self::TimesPi(multiple) => f64::rounding_from(multiple, Nearest).0 * std::f64::consts::PI,
            Self::Other { approx, .. } => *approx,
        }
    }
}

impl fmt::Display for Frequency {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Rational(value) => write!(f, "{value}"),
            Self::TimesPi(multiple) => f.write_str(&Readable::times_pi(multiple).plain().unwrap_or_default()),
            Self::Other { exact, .. } => f.write_str(exact),
        }
    }
}
