//! The constants of a family: free names, and numbers that are not algebraic.

use std::fmt;

use curvesym_algebra::symbolic::grid::Grid;
use curvesym_algebra::symbolic::monomial::{Atom, Monomial};
use curvesym_algebra::symbolic::sum::MonomialSum;
use curvesym_algebra::symbolic::text;
use curvesym_algebra::{Field, Number, Rational};

/// What a variable of a family stands for. It displays as source text.
#[derive(Clone, Debug, PartialEq)]
pub enum Constant {
    /// A name without a value.
    Free(String),
    /// π
    Pi,
    /// The tangent of a rational number, or of that multiple of a free constant. A phase is written with it.
    Tangent(Rational, Option<String>),
    /// Any other function of numbers and free constants, such as e or ln 2.
    Other {
        /// Its source text.
        text: String,
        /// The free constants in it.
        free: Vec<String>,
        /// Its value, if there are none.
        approx: Option<f64>,
        /// Whether it is a number that is known to be transcendental.
        is_transcendental: bool,
    },
}

impl Constant {
    /// What the variable of a grid stands for: its atom to the power of its step, or the tangent of half that angle.
    pub fn of(field: &Field, Grid { atom, step, .. }: &Grid) -> Self {
        let power: MonomialSum = Monomial::default().with(atom, step.clone()).into();
        let inside = if let Atom::Exp(unit, _) = atom { unit.real() } else { Monomial::default() };
        let name = |(atom, _): &(Atom, Rational)| {
            if let Atom::Constant(name) = atom { Some(name.to_string()) } else { None }
        };
        let (free, half): (Vec<_>, _) = (inside.powers().iter().filter_map(name).collect(), step >> 1u32);
        let angle = atom
            .exponent(field)
            .filter(|_| atom.is_circular())
            .map(|exponent| exponent.imaginary_part().times(&Number::from(half.clone()).into()));
        match (atom, inside.powers(), angle) {
            (Atom::Constant(name), ..) => Self::Free(name.to_string()),
            (Atom::Pi, ..) if *step == 1u32 => Self::Pi,
            (Atom::Exp(_, 0), [], Some(_)) => Self::Tangent(half, None),
            (Atom::Exp(_, 0), [(Atom::Constant(name), power)], Some(_)) if *power == 1u32 => {
                // `angles::within_degree` names an angle by its value.
                match name.parse::<Rational>() {
                    Ok(angle) => Self::Tangent(half * angle, None),
                    Err(()) => Self::Tangent(half, Some(name.to_string())),
                }
            }
            (.., angle) => {
                let exponent = atom.exponent(field).and_then(|exponent| text::approximate(&exponent));
                let approx = match (&angle, exponent) {
                    (Some(angle), _) => text::approximate(angle).map(f64::tan),
                    (_, Some(exponent)) => Some((exponent * Number::from(step.clone()).to_f64()).exp()),
                    _ => text::approximate(&power),
                };
                let text = angle.map_or_else(
                    || text::text(field, &power, "t"),
                    |angle| format!("tan({})", text::sum(&angle, "t")),
                );
                // By Lindemann: π, the logarithm of a rational and the exponential of an algebraic number.
                Self::Other { text, free, approx, is_transcendental: inside.is_one() }
            }
        }
    }

    /// The free constants that it depends on.
    pub fn free(&self) -> &[String] {
        match self {
            Self::Free(name) => std::slice::from_ref(name),
            Self::Pi => &[],
            Self::Tangent(_, name) => name.as_slice(),
            Self::Other { free, .. } => free,
        }
    }

    /// Its value, if it has one.
    pub fn to_f64(&self) -> Option<f64> {
        match self {
            Self::Pi => Some(std::f64::consts::PI),
            Self::Tangent(angle, None) => Some(Number::from(angle.clone()).to_f64().tan()),
            Self::Other { approx, .. } => *approx,
            Self::Free(_) | Self::Tangent(..) => None,
        }
    }
}

impl fmt::Display for Constant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Free(text) | Self::Other { text, .. } => f.write_str(text),
            Self::Pi => f.write_str("pi"),
            Self::Tangent(angle, None) => write!(f, "tan({angle})"),
            Self::Tangent(multiple, Some(name)) => {
                let (above, below) = multiple.numerator_and_denominator_ref();
                let above = if *above == 1u32 { String::new() } else { format!("{above}*") };
                let below = if *below == 1u32 { String::new() } else { format!("/{below}") };
                write!(f, "tan({above}{name}{below})")
            }
        }
    }
}
