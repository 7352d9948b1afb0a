//! What a map does to the parameter: to the proper one, and to the user's own where that is simple.

use curvesym_algebra::readable::{AtRoot, Readable};
use curvesym_algebra::{Polynomial, Rational};
use curvesym_engine::parametric::Analysis;
use curvesym_model::{Frequency, Substitution, Turn};

use crate::describe::account::Step;
use crate::escape::plain;

/// The names of a curve's parameters. Those that are the same variable have the same name.
pub struct Parameters<'a> {
    /// The user's.
    pub own: String,
    /// The one in which the formula is rational.
    pub rational: String,
    /// The one in which the curve is traced once.
    pub proper: String,
    pub substitution: &'a Substitution,
}

/// The entries p, q, r, s of φ(t) = (p t + q) / (r t + s), with s = 1, or else r = 1.
pub fn moebius([[p, q], [r, s]]: &[[Polynomial; 2]; 2], at: &AtRoot) -> [Readable; 4] {
    let unit = if at.sign(s).is_ne() { s } else { r };
    [p, q, r, s].map(|entry| at.read(entry, unit))
}

impl<'a> Parameters<'a> {
    pub fn new(own: &str, analysis: &'a Analysis) -> Self {
        let substitution = &analysis.curve.substitution;
        let other = |name: &str| if name == own { "w" } else { name }.to_string();
        let rational = if *substitution == Substitution::None { plain(own) } else { other("s") };
        let proper = if analysis.substitution.is_some() { other("u") } else { rational.clone() };
        Self { own: plain(own), rational, proper, substitution }
    }

    /// A Möbius map of a group of this order in the user's parameter, if it is a simple map of an angle
    /// or of an exponent.
    pub fn step(&self, [[p, q], [r, s]]: &[[Polynomial; 2]; 2], at: &AtRoot, order: usize) -> Option<Step> {
        let vanish = |polynomials: &[&Polynomial]| polynomials.iter().all(|p| at.sign(p).is_eq());
        let (zero, half) = (Rational::from(0), Rational::from_signeds(1, 2));
        let step = |reverses, shift| Some(Step { reverses, shift, logarithm: None });
        match self.substitution {
            _ if self.proper != self.rational => None,
            Substitution::None | Substitution::Root(_) => None,
            _ if vanish(&[q, r, &(p - s)]) => step(false, zero.into()),
            Substitution::Tangent(frequency) => {
                // The addition formula for tangents: q / s is the tangent of half the shift of ωt.
                let reverses = !vanish(&[&(p - s), &(q + r)]);
                let turn = match reverses {
                    true if !vanish(&[&(p + s), &(q - r)]) => return None,
                    _ if vanish(&[s]) => half,
                    true => at.arctangent(q, s).map(|x| if x < zero { x + Rational::from(1) } else { x })?,
                    false => {
                        let turn = Turn::nearest(2.0 * at.approximate(q, s).to_f64().atan(), order);
                        Rational::from_unsigneds(turn.numerator, turn.denominator)
                    }
                };
                match frequency {
                    Frequency::Rational(omega) => {
                        step(reverses, Readable::times_pi(&((turn << 1u32) / omega)))
                    }
                    Frequency::TimesPi(omega) => step(reverses, ((turn << 1u32) / omega).into()),
                    Frequency::Other { .. } => {
                        step(reverses, Some(turn).filter(|turn| *turn == zero)?.into())
                    }
                }
            }
            Substitution::Exponential(_) if !vanish(&[p, s]) || at.sign(q) != at.sign(r) => None,
            Substitution::Exponential(_) if vanish(&[&(q - r)]) => step(true, zero.into()),
            Substitution::Exponential(Frequency::Rational(omega)) => {
                let logarithm = Some(Some(at.read(q, r)).filter(Readable::is_closed)?);
                Some(Step { reverses: true, shift: (Rational::from(1) / omega).into(), logarithm })
            }
            Substitution::Exponential(_) => None,
        }
    }
}
